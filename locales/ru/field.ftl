## Projects

close = Закрыть
language = Язык
projects = Проекты
projects-open = Все проекты…
projects-hint = Проекты хранятся только в этом браузере, а он может очистить свои данные. Важные проекты экспортируйте.
projects-unsaved = Браузер не может сохранить больше данных или в открытом проекте есть несохранённые изменения, поэтому он остаётся открытым. Разберитесь с ними или освободите место, удалив другие проекты.
projects-refused = Хранилище браузера отклонило операцию. Ничего не потеряно.
project-untitled = Проект без названия
project-name = Название открытого проекта
project-new = Новый проект
project-new-name = Новый проект
project-started = Новый проект начинается с примеров.
project-import = Импорт
project-duplicate = Создать копию «{ $name }»
project-export = Экспортировать «{ $name }»
project-delete = Удалить «{ $name }»
project-deleted = Проект «{ $name }» удалён.
project-recovered = { $name } (восстановлен)
followed-other-tab = Проект изменили в другой вкладке; здесь он обновлён.
tab-conflict = Этот проект уже сохранён из другой вкладки, поэтому ваши изменения здесь не сохраняются.
conflict-keep = Сохранить мои как копию
conflict-yield = Взять из другой вкладки

## Links

link = Ссылка
link-open = Открыть ссылку…
link-open-title = Открыть ссылку
link-open-hint = Вставьте ссылку, созданную в Telltale. Она откроется как новый проект.
link-copy = Копировать ссылку
link-copied = Скопировано
link-damaged = Это не целая ссылка Telltale. Возможно, её обрезали при пересылке; попросите прислать файл проекта.
link-too-large = Ссылка вмещает не более { $limit } МБ. Используйте файл проекта.
link-long = Ссылка длинная (символов: { $length }), и некоторые программы её обрежут. Надёжнее отправить файл проекта.
opened-link = Ссылка открыта как новый проект.
share-open = Поделиться ссылкой…
share-title = Поделиться ссылкой
share-hint = Данные содержатся в самой ссылке: их увидит любой, у кого она есть. На сервер ничего не отправляется.
share-tool = Этот инструмент
share-project = Весь проект

## Offline

offline-ready = Готов к работе без сети.
offline-not-ready = Ещё не сохранён для работы без сети.
offline-single-file = Этому файлу сеть не нужна.
single-file-download = Скачать Telltale одним файлом
update-waiting = Готова новая версия Telltale. Проекты останутся без изменений.
update-now = Обновить
update-later = Позже
version = Версия { $number } ({ $build }).

## The report

report = Отчёт
report-contents = Состав отчёта
report-print = Печать или PDF
report-hint = Перед печатью дождитесь окончания расчётов ниже.
report-made = Составлен в Telltale { $date }. { $version }
report-covers = Разделы: { $tools }.
report-table-cut = Напечатано только начало (строк: до { $rows }, столбцов: до { $columns }). Остальное есть в CSV этой таблицы.
chart-table = Показать данные таблицей
chart-data = Данные диаграммы
terms-as-table = Все термы таблицей
term-heading = Терм
parameters = Параметры
project-downloaded-instead = Браузер не смог снова сохранить «{ $name }», поэтому проект скачан файлом.
unsaved-left = Работу с прошлого раза сохранить не удалось, и здесь она не открыта.
