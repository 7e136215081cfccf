availability = Готовность
availability-question = Каков коэффициент готовности этой установки?
availability-pitch = Нечёткая модель с точным расчётом: двигайте ползунки и следите за ходом вывода. Открывает и сохраняет файлы MATLAB, fuzzylite и МЭК 61131-7, ранжирует парк установок и подгоняется под ваши данные.
tab-assess = Оценка
tab-map = Карта
tab-terms = Термы
tab-rules = Правила
tab-fleet = Парк
tab-fit = Подгонка
sample-metering = Учёт электроэнергии
sample-metering-shows = Реконструкция модели из статьи.
blank-model-shows = Один вход, один выход, правил нет.
own-model = Ваша модель
opened-model = Открыта модель { $name }. { $size }
opened-fleet =
    Открыт парк { $name }: { $rows ->
        [one] { $rows } установка
        [few] { $rows } установки
       *[many] { $rows } установок
    }.
output-shown = Выход
inputs = Входы
outputs = Выходы
unfit = непригодна
fit-for-service = пригодна
default = По умолчанию

no-inputs = У модели нет входов. Добавьте вход на вкладке «Термы».
value-of = Значение «{ $name }»
terms-of = Термы «{ $name }»
evaluating = Идёт расчёт…
work-evaluating = Расчёт
as-matlab = Как в MATLAB
as-fuzzylite = Как в fuzzylite
no-result = Для «{ $name }» результата нет: { $remark }.
result = Здесь «{ $name }» = { $value }.
result-graded = Здесь «{ $name }» = { $value }, то есть «{ $grade }».
result-remarked = Здесь «{ $name }» = { $value }: { $remark }.
badge-look = Требует внимания
no-result-hint = Добавьте правило для этих входных значений на вкладке «Правила».
result-outside = Это вне диапазона выхода (от { $low } до { $high }), проверьте модель.
badge-fit = Пригодна · { $how }
badge-unfit = Непригодна · { $how }
result-fit = { $result } При пороге { $threshold } установка пригодна к эксплуатации.
result-unfit = { $result } При пороге { $threshold } установка непригодна к эксплуатации.
because = Главная причина: «{ $name }» — «{ $term }» со степенью принадлежности { $degree }.
because-of-all = Ни один вход в отдельности заметно этого не изменит.
for-values = При { $values }.
aggregate-title = Что дают правила вместе
fired-title =
    { $count ->
        [0] Не срабатывает ни одно правило
        [one] Срабатывает { $count } правило
        [few] Срабатывают { $count } правила
       *[many] Срабатывают { $count } правил
    } из { $rules }
rule-number = правило { $number }
threshold = Порог
unfit-when = Непригодна, если
at-or-below = Не выше порога
at-or-above = Не ниже порога
sampling = Расчёт
sampling-hint = Порог отделяет пригодные установки от непригодных. Другие программы считают выход по точкам и потому немного расходятся с точным результатом. Выберите одну из них, чтобы получить свои прежние числа.
paper-title = Эта модель — реконструкция
paper-reconstruction = Она оценивает коэффициент готовности системы учёта электроэнергии по среднему сроку эксплуатации в годах, отклонению измерительного тока в процентах и числу точек учёта. В нашей копии статьи нет рисунков, поэтому термы построены по напечатанным границам. Три таблицы правил в ней одинаковы, так что до подгонки модели число точек мало на что влияет.
paper-agreement =
    Расхождение с оценкой из статьи не превышает { $within } для { $close } из { $rows ->
        [one] { $rows } станции
        [few] { $rows } станций
       *[many] { $rows } станций
    }, наибольшее — { $worst }. Ни одна из двух оценок не ближе к данным эксплуатации, чем константа.
paper-estimate = Оценка
paper-error = Средняя ошибка по данным эксплуатации
paper-ours = Эта реконструкция
paper-theirs = Из статьи
paper-constant = Медиана остальных

along = По входу
across = По горизонтали
up = По вертикали
down = По вертикали
curve-description = Результат в зависимости от «{ $input }»
curve-silent = Ни при каком значении «{ $input }» правила не срабатывают.
curve-span = В зависимости от «{ $input }» выход «{ $output }» меняется от { $low } до { $high }.
curve-level = При любом значении «{ $input }» выход «{ $output }» остаётся около { $value }.
curve-fit = { $span } На этой кривой установка всюду пригодна.
curve-unfit = { $span } Установка непригодна при значениях «{ $input }» { $stretches }.
stretch-all = во всём диапазоне
stretch-up-to = до { $end }
stretch-from = от { $start } и выше
stretch-between = от { $start } до { $end }
surface-title = Карта отклика
work-mapping = Построение карты
band = от { $low } до { $high }
key-no-rule = правила не срабатывают
key-fleet = парк (прочие входы у него другие)
key-inputs = ваши значения

variables = Переменные
variable = Переменная
add-input = Добавить вход
add-output = Добавить выход
remove-variable = Удалить переменную
variable-removed = Удалена переменная «{ $name }» и всё, что говорилось о ней в правилах.
variable-name = Название переменной
range-from = Диапазон от
range-to = Диапазон до
range-stretches = В правилах её пока нет, поэтому термы растягиваются вместе с диапазоном.
range-leaves-terms = При изменении диапазона термы остаются на месте.
clamped = Ограничивать диапазоном
defuzzifier = Дефаззификация
aggregation = Аккумуляция
default-when-silent = Если правила не сработали
keeps-last = Сначала брать результат предыдущей строки
terms-hint = Нажмите на терм, затем перетащите его вершины или введите их.
add-term = Добавить терм
remove-term = Удалить терм
term-removed =
    Удалён терм «{ $name }»{ $rules ->
        [0] { "" }
        [1] , а с ним и правило, которому он был нужен
        [one] , а с ним и { $rules } правило, где он был нужен
        [few] , а с ним и { $rules } правила, где он был нужен
       *[many] , а с ним и { $rules } правил, где он был нужен
    }.
term-name = Название терма
shape = Форма
height = Высота
corner = Вершина
centre = Центр
width = Ширина
slope = Крутизна
degree = Степень
factor-of = × { $name }
add-point = Добавить точку
remove-point = Удалить последнюю
shape-triangle = Треугольник
shape-trapezoid = Трапеция
shape-rectangle = Прямоугольник
shape-ramp = Склон
shape-points = Ломаная
shape-gaussian = Гауссова
shape-two-sided = Двусторонняя гауссова
shape-bell = Колокол
shape-sigmoid = Сигмоида
shape-sigmoid-difference = Разность сигмоид
shape-sigmoid-product = Произведение сигмоид
shape-s = S
shape-z = Z
shape-pi = Π
shape-concave = Вогнутая
shape-cosine = Косинус
shape-spike = Пик
shape-constant = Константа
shape-linear = Линейная
centroid = Центр тяжести
bisector = Центр площади
mean-of-maximum = Средний максимум
smallest-of-maximum = Левый максимум
largest-of-maximum = Правый максимум
weighted-average = Взвешенное среднее
weighted-sum = Взвешенная сумма

rules-title =
    { $count ->
        [0] Правил пока нет
        [one] { $count } правило
        [few] { $count } правила
       *[many] { $count } правил
    }
view-matrix = Матрица
view-list = Список
matrix-hint = Выберите терм «{ $name }», затем нажимайте на ячейки, чтобы задать им это заключение.
matrix-others =
    { $count ->
        [one] { $count } правило с ИЛИ, НЕ или модификатором показано
        [few] { $count } правила с ИЛИ, НЕ или модификаторами показаны
       *[many] { $count } правил с ИЛИ, НЕ или модификаторами показаны
    } только в списке.
cell-label = { $down }, { $across }: { $term }
no-rule = нет правила
where-input-is = При «{ $name }»
add-rule = Добавить правило
remove-rule = Удалить правило
find-rule = Найти правила
if = Если
then = То
is = это
connective = Связка
all-of = все условия
any-of = любое из условий
add-condition = Добавить условие
add-conclusion = Добавить заключение
remove-part = Убрать «{ $name }» из правила
hedge-of = Модификатор для «{ $name }»
term-for = Терм «{ $name }»
weight = Вес
operators = Операторы
block-number = Блок { $number }
and-operator = И
or-operator = ИЛИ
implication = Импликация
norm-minimum = Минимум
norm-product = Произведение
norm-bounded-difference = Ограниченная разность
norm-einstein = Эйнштейна
norm-hamacher = Хамахера
norm-drastic = Драстическая
norm-nilpotent = Нильпотентная
norm-maximum = Максимум
norm-algebraic-sum = Алгебраическая сумма
norm-bounded-sum = Ограниченная сумма
norm-sum = Сумма
norm-normalized-sum = Нормированная сумма
rule-checks = Проверки
work-checking = Проверка

format-fis = MATLAB и Octave
format-fll = fuzzylite
format-fcl = МЭК 61131-7, jFuzzyLogic
export-differs = Чего не передать в файле .{ $ending }
export-impossible = Эту модель нельзя записать в файл .{ $ending }
export-anyway = Всё равно сохранить

fleet-table = Установки
fleet-pitch = Откройте или перетащите таблицу: по строке на установку и столбцы { $inputs }.
installation = Установка
new-installation = установка { $number }
new-column = столбец { $number }
judgement = Вывод
input-missing = не задан один из входов
fleet-silent = Ни для одной строки нет результата.
fleet-lowest =
    Из { $rows ->
        [one] { $rows } установки
        [few] { $rows } установок
       *[many] { $rows } установок
    } наименьший результат у «{ $row }»: «{ $name }» = { $value }.
fleet-worst =
    Из { $rows ->
        [one] { $rows } установки
        [few] { $rows } установок
       *[many] { $rows } установок
    } { $unfit ->
        [0] непригодных нет
        [one] непригодна { $unfit }
        [few] непригодны { $unfit }
       *[many] непригодны { $unfit }
    }{ $unknown ->
        [0] { "" }
       *[other] , для { $unknown } результата нет
    }. Худшая — «{ $row }»: «{ $name }» = { $value }.
worst-first = Сначала худшие
ranking-tap = Нажмите на строку, чтобы увидеть причину.
measured-column = Измеренные значения
measured = Измерено
model-result = Результат модели
agreement-title = Сравнение с измерениями
agreement-pitch = Выберите столбец с измеренными значениями.
agreement =
    По { $rows ->
        [one] { $rows } строке
        [few] { $rows } строкам
       *[many] { $rows } строкам
    } средняя ошибка модели — { $mean }, наибольшая — { $worst }. Ошибка медианы остальных строк — { $constant }.
already-fitted = Модель подогнана под эти самые строки, поэтому ошибки на них занижены.

fit-hint = Подгоняет заключения правил и положение термов под измеренные значения парка. Результат остаётся близким к вашей модели, порядок термов сохраняется.
seed = Начальное число
seed-hint = С другим начальным числом генератора подгонка выйдет немного иной. Если выбрать число с наименьшей ошибкой, эта ошибка окажется заниженной.
fit-needs-fleet = Для подгонки нужен парк с измеренными значениями.
fit-needs-column = Выберите столбец измеренных значений.
go-to-fleet = Перейти к парку
fitting = Идёт подгонка и её проверка на отложенных строках…
work-fitting = Подгонка
standing-working = Идёт расчёт
standing-validated = Перекрёстная проверка
error-validated = После подгонки
error-validated-remark = на отложенных строках
error-before = До подгонки
error-constant = Константа
error-fitted = На своих строках
error-fitted-remark = занижена
fit-accept = Принять
fit-discard = Отклонить
fit-accepted = Модель заменена подогнанной.
fit-in-use = Модель уже подогнана под этот парк. Вторую подгонку нельзя было бы честно проверить на тех же строках.
fit-discarded = Подгонка отклонена, модель не изменилась.
fit-again = Подогнать снова
changes-hint = Штриховые линии — термы до подгонки.
changes-none = Ни одно изменение не оправдало отхода от вашей модели.
number = Номер
rule-heading = Правило

fleet-on-sample = { $name }, по модели из примера
