## Workbooks

workbook-damaged = Книгу пошкоджено або обрізано. Відкрийте її в табличному редакторі та збережіть знову.
workbook-too-large = Після розпакування аркуш перевищує межу { $limit } МБ. У форматі CSV він буде меншим.
too-many-sheets = У книзі забагато аркушів: межа — { $limit }.
formula-without-value = Формулу в рядку { $row }, стовпці { $column } не обчислено. Відкрийте книгу в табличному редакторі та збережіть знову.

## Rows and columns

table-is-markup = Це HTML або XML, хоч як названо файл. Відкрийте його в табличному редакторі та збережіть як .xlsx або CSV.
quote-unclosed = Лапки тут не закрито, тож рядки нижче потрапили б в одну клітинку. Закрийте або приберіть їх.
row-too-large = Рядок довший за межу { $limit } МБ. Можливо, не закрито лапки.
too-many-cells = У таблиці забагато клітинок: межа — { $limit }.
too-many-values = У таблиці забагато вхідних значень: межа — { $limit }. Поділіть її на кілька.
total-skipped = Рядок «{ $text }» сприйнято як підсумковий і пропущено.
note-skipped = Рядок «{ $text }» сприйнято як примітку й пропущено.
numbering-ignored = Стовпець лише нумерує рядки, тому його пропущено.
column-misspelt = У таблиці має бути стовпець «{ $heading }». Можливо, це «{ $near }»?
states-across = Стани йдуть зліва направо, тому кожен стовпець прочитано як стан, а кожен рядок — як датчик.
states-spelt-alike = «{ $name }» і «{ $other }» відрізняються лише регістром або пробілами, але вважаються різними станами.
log-unmatched = У перших рядках немає жодного каналу цієї схеми. Перевірте, як сприйнято стовпці.

## Models

too-many-statements = У моделі забагато рядків або операторів: межа — { $limit }. Правил може бути не більше ніж { $rules }.
too-many-nodes = У файлі оголошено забагато вузлів: межа — { $limit }.

## The preview

template = Шаблон
review = Перегляд
preview = Як прочитано таблицю
preview-hint = Перші рядки: { $name }. Виправте те, що прочитано неправильно.
preview-cut = Показано лише перші { $columns } стовпців, але читаються всі.
file = Файл
sheet = Аркуш
encoding = Кодування
separator = Роздільник
separator-tab = Табуляція
separator-semicolon = Крапка з комою
separator-comma = Кома
separator-bar = Вертикальна риска
states-run = Стани йдуть
states-down = Униз
states-sideways = Праворуч
read-as = Що це
read-as-elements = Елементи
read-as-readings = Покази датчиків
read-as-scheme = Схема розподільного пристрою
read-as-channels = Список каналів
read-as-log = Журнал сигналів
read-as-checks = Минулі перевірки
read-as-fleet = Парк установок
role-of = Призначення стовпця { $column }
role-own = За заголовком
role-none = Пропустити
role-date = Дата
role-value = Значення
role-quality = Якість
