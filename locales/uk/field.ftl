## Projects

close = Закрити
language = Мова
projects = Проєкти
projects-open = Усі проєкти…
projects-hint = Проєкти зберігаються лише в цьому браузері, а він може очистити свої дані. Важливі проєкти експортуйте.
projects-unsaved = Браузер не може зберегти більше даних або у відкритому проєкті є незбережені зміни, тому він лишається відкритим. Розберіться з ними або звільніть місце, видаливши інші проєкти.
projects-refused = Сховище браузера відхилило операцію. Нічого не втрачено.
project-untitled = Проєкт без назви
project-name = Назва відкритого проєкту
project-new = Новий проєкт
project-new-name = Новий проєкт
project-started = Новий проєкт починається з прикладів.
project-import = Імпорт
project-duplicate = Створити копію «{ $name }»
project-export = Експортувати «{ $name }»
project-delete = Видалити «{ $name }»
project-deleted = Проєкт «{ $name }» видалено.
project-recovered = { $name } (відновлено)
followed-other-tab = Проєкт змінили в іншій вкладці; тут його оновлено.
tab-conflict = Цей проєкт уже збережено з іншої вкладки, тому ваші зміни тут не зберігаються.
conflict-keep = Зберегти мої як копію
conflict-yield = Узяти з іншої вкладки

## Links

link = Посилання
link-open = Відкрити посилання…
link-open-title = Відкрити посилання
link-open-hint = Вставте посилання, створене в Telltale. Воно відкриється як новий проєкт.
link-copy = Копіювати посилання
link-copied = Скопійовано
link-damaged = Це не ціле посилання Telltale. Можливо, його обрізали під час пересилання; попросіть надіслати файл проєкту.
link-too-large = Посилання вміщує не більше { $limit } МБ. Скористайтеся файлом проєкту.
link-long = Посилання довге (символів: { $length }), і деякі програми його обріжуть. Надійніше надіслати файл проєкту.
opened-link = Посилання відкрито як новий проєкт.
share-open = Поділитися посиланням…
share-title = Поділитися посиланням
share-hint = Дані містяться в самому посиланні: їх побачить кожен, хто його має. На сервер нічого не надсилається.
share-tool = Цей інструмент
share-project = Увесь проєкт

## Offline

offline-ready = Готовий до роботи без мережі.
offline-not-ready = Ще не збережений для роботи без мережі.
offline-single-file = Цьому файлу мережа не потрібна.
single-file-download = Завантажити Telltale одним файлом
update-waiting = Готова нова версія Telltale. Проєкти залишаться без змін.
update-now = Оновити
update-later = Пізніше
version = Версія { $number } ({ $build }).

## The report

report = Звіт
report-contents = Склад звіту
report-print = Друк або PDF
report-hint = Перед друком дочекайтеся завершення розрахунків нижче.
report-made = Складено в Telltale { $date }. { $version }
report-covers = Розділи: { $tools }.
report-table-cut = Надруковано лише початок (рядків: до { $rows }, стовпців: до { $columns }). Решта є в CSV цієї таблиці.
chart-table = Показати дані таблицею
chart-data = Дані діаграми
terms-as-table = Усі терми таблицею
term-heading = Терм
parameters = Параметри
project-downloaded-instead = Браузер не зміг знову зберегти «{ $name }», тому проєкт завантажено файлом.
unsaved-left = Роботу з минулого разу зберегти не вдалося, і тут її не відкрито.
