availability = Готовність
availability-question = Яка готовність цієї установки?
availability-pitch = Точна нечітка модель, що показує хід висновку, поки ви рухаєте повзунки. Відкриває та зберігає файли MATLAB, fuzzylite і IEC 61131-7, ранжує парк установок і навчається на ваших даних.
tab-assess = Оцінка
tab-map = Карта
tab-terms = Терми
tab-rules = Правила
tab-fleet = Парк
tab-fit = Навчання
sample-metering = Облік електроенергії
sample-metering-shows = Реконструкція моделі зі статті.
blank-model-shows = Один вхід, один вихід, без правил.
own-model = Ваша модель
opened-model = Відкрито модель { $name }. { $size }
opened-fleet =
    Відкрито { $name } як парк із { $rows } { $rows ->
        [one] установки
        [few] установок
       *[many] установок
    }.
output-shown = Вихід
inputs = Входи
outputs = Виходи
unfit = непридатна
fit-for-service = придатна
default = Типове значення

no-inputs = Модель не має входів. Додайте вхід на вкладці «Терми».
value-of = Значення «{ $name }»
terms-of = Терми змінної «{ $name }»
evaluating = Триває обчислення…
work-evaluating = Обчислення
as-matlab = Як у MATLAB
as-fuzzylite = Як у fuzzylite
no-result = Для «{ $name }» немає результату: { $remark }.
result = Тут «{ $name }» дорівнює { $value }.
result-graded = Тут «{ $name }» дорівнює { $value }, тобто «{ $grade }».
result-remarked = Тут «{ $name }» дорівнює { $value }: { $remark }.
badge-look = Потребує уваги
no-result-hint = Додайте правило для цих значень на вкладці «Правила».
result-outside = Це поза діапазоном виходу (від { $low } до { $high }), тож перевірте модель.
badge-fit = Придатна · { $how }
badge-unfit = Непридатна · { $how }
result-fit = { $result } За порога { $threshold } установка придатна.
result-unfit = { $result } За порога { $threshold } установка непридатна.
because = Головна причина: «{ $name }» — «{ $term }» зі ступенем належності { $degree }.
because-of-all = Жоден окремий вхід суттєво цього не змінив би.
for-values = Для значень: { $values }.
aggregate-title = Що дають правила разом
fired-title =
    { $count ->
        [0] Не спрацьовує жодне
        [one] Спрацьовує { $count }
        [few] Спрацьовують { $count }
       *[many] Спрацьовують { $count }
    } з { $rules } { $rules ->
        [one] правила
        [few] правил
       *[many] правил
    }
rule-number = правило { $number }
threshold = Поріг
unfit-when = Непридатна, якщо
at-or-below = Не вище
at-or-above = Не нижче
sampling = Обчислення
sampling-hint = Поріг відділяє придатні установки від непридатних. Інші програми дискретизують вихід, тому їхній результат трохи відрізняється від точного. Виберіть потрібну, щоб відтворити свої попередні числа.
paper-title = Ця модель — реконструкція
paper-reconstruction = Вона оцінює коефіцієнт готовності системи обліку електроенергії за її середнім віком у роках, відхиленням вимірюваного струму у відсотках і кількістю точок обліку. У нашій копії статті немає рисунків, тому терми побудовано за надрукованими межами. Три її таблиці правил однакові, тож до навчання моделі кількість точок майже не впливає.
paper-agreement =
    Для { $close } з { $rows } { $rows ->
        [one] станції
        [few] станцій
       *[many] станцій
    } вона відхиляється від оцінки зі статті не більш ніж на { $within }, а в найгіршому разі — на { $worst }. Жодна з цих оцінок не ближча до експлуатаційних даних, ніж константа.
paper-estimate = Оцінка
paper-error = Середня похибка щодо даних
paper-ours = Ця реконструкція
paper-theirs = Зі статті
paper-constant = Медіана решти

along = Уздовж
across = По горизонталі
up = По вертикалі
down = По вертикалі
curve-description = Залежність результату від «{ $input }»
curve-silent = За жодного значення «{ $input }» правила не спрацьовують.
curve-span = Зі зміною «{ $input }» вихід «{ $output }» змінюється в межах від { $low } до { $high }.
curve-level = Зі зміною «{ $input }» вихід «{ $output }» залишається близьким до { $value }.
curve-fit = { $span } На цій кривій установка всюди придатна.
curve-unfit = { $span } Установка непридатна, коли «{ $input }» має значення { $stretches }.
stretch-all = в усьому діапазоні
stretch-up-to = до { $end }
stretch-from = від { $start }
stretch-between = від { $start } до { $end }
surface-title = Карта відгуку
work-mapping = Побудова карти
band = від { $low } до { $high }
key-no-rule = правила не спрацьовують
key-fleet = парк (решта входів відрізняється)
key-inputs = ваші значення

variables = Змінні
variable = Змінна
add-input = Додати вхід
add-output = Додати вихід
remove-variable = Видалити змінну
variable-removed = Видалено змінну «{ $name }» і згадки про неї в правилах.
variable-name = Назва змінної
range-from = Діапазон від
range-to = Діапазон до
range-stretches = Змінної ще немає в правилах, тож її терми розтягуються разом із діапазоном.
range-leaves-terms = Зміна діапазону не зсуває термів.
clamped = Обмежувати значення діапазоном
defuzzifier = Дефазифікація
aggregation = Агрегування
default-when-silent = Якщо правила не спрацюють
keeps-last = Спершу брати результат попереднього рядка
terms-hint = Торкніться терма, а тоді перетягніть його вершини або введіть їх.
add-term = Додати терм
remove-term = Видалити терм
term-removed =
    Видалено терм «{ $name }»{ $rules ->
        [0] {""}
        [one] {" "}і { $rules } правило з ним
        [few] {" "}і { $rules } правила з ним
       *[many] {" "}і { $rules } правил із ним
    }.
term-name = Назва терма
shape = Форма
height = Висота
corner = Вершина
centre = Центр
width = Ширина
slope = Крутість
degree = Належність
factor-of = × { $name }
add-point = Додати точку
remove-point = Видалити останню точку
shape-triangle = Трикутник
shape-trapezoid = Трапеція
shape-rectangle = Прямокутник
shape-ramp = Схил
shape-points = Точки
shape-gaussian = Гаусова
shape-two-sided = Двобічна гаусова
shape-bell = Дзвін
shape-sigmoid = Сигмоїда
shape-sigmoid-difference = Різниця сигмоїд
shape-sigmoid-product = Добуток сигмоїд
shape-s = S
shape-z = Z
shape-pi = Π
shape-concave = Увігнута
shape-cosine = Косинус
shape-spike = Пік
shape-constant = Константа
shape-linear = Лінійна
centroid = Центр ваги
bisector = Центр площі
mean-of-maximum = Середній максимум
smallest-of-maximum = Лівий максимум
largest-of-maximum = Правий максимум
weighted-average = Зважене середнє
weighted-sum = Зважена сума

rules-title =
    { $count ->
        [0] Правил ще немає
        [one] { $count } правило
        [few] { $count } правила
       *[many] { $count } правил
    }
view-matrix = Матриця
view-list = Список
matrix-hint = Виберіть терм змінної «{ $name }» і торкайтеся клітинок, щоб задати їм цей висновок.
matrix-others =
    { $count } { $count ->
        [one] правило
        [few] правила
       *[many] правил
    } з АБО, НЕ чи модифікаторами є лише в списку.
cell-label = { $down }, { $across }: { $term }
no-rule = немає правила
where-input-is = Коли «{ $name }» є
add-rule = Додати правило
remove-rule = Видалити правило
find-rule = Знайти правила
if = Якщо
then = То
is = є
connective = Зв’язка
all-of = усі умови
any-of = будь-яка з умов
add-condition = Додати умову
add-conclusion = Додати висновок
remove-part = Видалити «{ $name }» з правила
hedge-of = Модифікатор для «{ $name }»
term-for = Терм змінної «{ $name }»
weight = Вага
operators = Операції
block-number = Блок { $number }
and-operator = І
or-operator = АБО
implication = Імплікація
norm-minimum = Мінімум
norm-product = Добуток
norm-bounded-difference = Обмежена різниця
norm-einstein = За Ейнштейном
norm-hamacher = За Гамахером
norm-drastic = Драстична
norm-nilpotent = Нільпотентна
norm-maximum = Максимум
norm-algebraic-sum = Алгебраїчна сума
norm-bounded-sum = Обмежена сума
norm-sum = Сума
norm-normalized-sum = Нормована сума
rule-checks = Перевірки
work-checking = Перевірка

format-fis = MATLAB і Octave
format-fll = fuzzylite
format-fcl = IEC 61131-7, jFuzzyLogic
export-differs = Чого не передасть файл .{ $ending }
export-impossible = Цю модель не можна записати у файл .{ $ending }
export-anyway = Усе одно експортувати

fleet-table = Установки
fleet-pitch = Відкрийте або перетягніть таблицю з рядком для кожної установки та стовпцями { $inputs }.
installation = Установка
new-installation = установка { $number }
new-column = стовпець { $number }
judgement = Висновок
input-missing = бракує вхідного значення
fleet-silent = Жоден рядок не має результату.
fleet-lowest = Найнижчий результат із { $rows } має «{ $row }»: { $name } = { $value }.
fleet-worst =
    { $unfit ->
        [0] Непридатних немає серед
        [one] Непридатна { $unfit } з
        [few] Непридатні { $unfit } з
       *[many] Непридатні { $unfit } з
    } { $rows } { $rows ->
        [one] установки
        [few] установок
       *[many] установок
    }{ $unknown ->
        [0] {""}
        [one] , а { $unknown } не має результату
        [few] , а { $unknown } не мають результату
       *[many] , а { $unknown } не мають результату
    }. Найгірша — «{ $row }»: { $name } = { $value }.
worst-first = Спершу найгірші
ranking-tap = Торкніться рядка, щоб побачити причину.
measured-column = Виміряні значення
measured = Виміряно
model-result = Результат моделі
agreement-title = Порівняння з виміряним
agreement-pitch = Виберіть стовпець із виміряними значеннями.
agreement =
    На { $rows } { $rows ->
        [one] рядку
        [few] рядках
       *[many] рядках
    } середня похибка моделі — { $mean }, найбільша — { $worst }. Похибка медіани решти рядків — { $constant }.
already-fitted = Модель навчено саме на цих рядках, тому похибки на них занижені.

fit-hint = Налаштовує висновки правил і положення термів за виміряними значеннями парку. Не відходить далеко від вашої моделі та зберігає порядок термів.
seed = Початкове число
seed-hint = Інше початкове число генератора дає трохи інший результат. Якщо вибрати число з найменшою похибкою, вона буде заниженою.
fit-needs-fleet = Для навчання потрібен парк із виміряними значеннями.
fit-needs-column = Виберіть стовпець виміряних значень.
go-to-fleet = До парку
fitting = Навчання та перевірка на рядках, яких модель не бачила…
work-fitting = Навчання
standing-working = Обчислення
standing-validated = Перехресно перевірено
error-validated = Після навчання
error-validated-remark = на нових для неї рядках
error-before = До навчання
error-constant = Константа
error-fitted = На своїх рядках
error-fitted-remark = занижена
fit-accept = Прийняти
fit-discard = Відхилити
fit-accepted = Тепер діє навчена модель.
fit-in-use = Модель уже навчено на цьому парку. Повторне навчання не вдалося б чесно перевірити на тих самих рядках.
fit-discarded = Результат навчання відхилено, модель не змінилася.
fit-again = Навчити знову
changes-hint = Штрихові лінії — терми до навчання.
changes-none = Жодна зміна не виправдала відходу від вашої моделі.
number = Номер
rule-heading = Правило

fleet-on-sample = { $name }, за моделлю з прикладу
