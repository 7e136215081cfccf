## Workbooks

workbook-damaged = Книга повреждена или обрезана. Откройте её в табличном редакторе и сохраните заново.
workbook-too-large = После распаковки лист превышает предел в { $limit } МБ. В формате CSV он будет меньше.
too-many-sheets = В книге слишком много листов: предел — { $limit }.
formula-without-value = Формула в строке { $row }, столбце { $column } не вычислена. Откройте книгу в табличном редакторе и сохраните заново.

## Rows and columns

table-is-markup = Это HTML или XML, как бы ни назывался файл. Откройте его в табличном редакторе и сохраните как .xlsx или CSV.
quote-unclosed = Кавычка здесь не закрыта, и строки ниже попали бы в одну ячейку. Закройте или уберите её.
row-too-large = Строка длиннее предела в { $limit } МБ. Возможно, не закрыта кавычка.
too-many-cells = В таблице слишком много ячеек: предел — { $limit }.
too-many-values = В таблице слишком много входных значений: предел — { $limit }. Разделите её на несколько.
total-skipped = Строка «{ $text }» принята за итоговую и пропущена.
note-skipped = Строка «{ $text }» принята за примечание и пропущена.
numbering-ignored = Столбец лишь нумерует строки, поэтому пропущен.
column-misspelt = В таблице нужен столбец «{ $heading }». Может быть, это «{ $near }»?
states-across = Состояния идут слева направо, поэтому каждый столбец прочитан как состояние, а каждая строка — как датчик.
states-spelt-alike = «{ $name }» и «{ $other }» различаются лишь регистром или пробелами, но считаются разными состояниями.
log-unmatched = В первых строках нет ни одного канала этой схемы. Проверьте, как поняты столбцы.

## Models

too-many-statements = В модели слишком много строк или операторов: предел — { $limit }. Правил может быть не более { $rules }.
too-many-nodes = В файле объявлено слишком много узлов: предел — { $limit }.

## The preview

template = Шаблон
review = Просмотр
preview = Как прочитана таблица
preview-hint = Первые строки: { $name }. Исправьте то, что прочитано неверно.
preview-cut = Показаны только первые { $columns } столбцов, но читаются все.
file = Файл
sheet = Лист
encoding = Кодировка
separator = Разделитель
separator-tab = Табуляция
separator-semicolon = Точка с запятой
separator-comma = Запятая
separator-bar = Вертикальная черта
states-run = Состояния идут
states-down = Вниз
states-sideways = Вправо
read-as = Что это
read-as-elements = Элементы
read-as-readings = Показания датчиков
read-as-scheme = Схема распредустройства
read-as-channels = Список каналов
read-as-log = Журнал сигналов
read-as-checks = Прошлые проверки
read-as-fleet = Парк установок
role-of = Назначение столбца { $column }
role-own = По заголовку
role-none = Пропустить
role-date = Дата
role-value = Значение
role-quality = Качество
