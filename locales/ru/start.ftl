## Needed before the module runs, or after it has failed. Each is one plain line.

loading = Telltale загружается…
crash-title = Telltale остановился
crash-text = Программа не загрузилась или дала сбой. Сохранённые проекты не пострадали, их можно скачать здесь.
crash-download = Скачать
crash-download-open = Скачать открытый проект
crash-untitled = Проект без названия
crash-reload = Повторить
crash-afresh = Начать с нового проекта
