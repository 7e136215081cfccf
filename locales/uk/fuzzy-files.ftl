not-a-model = Це не нечітка модель у форматі .fis, .fll чи .fcl.
fispro = Це модель FisPro. Вона має те саме розширення .fis, що й у MATLAB, але інший формат, який не підтримується.
unsupported = «{ $what }» тут не підтримується.
unexpected = Знайдено «{ $found }» там, де має бути { $expected }.
ended-early = Текст закінчується там, де має бути { $expected }.
a-name = назва
a-number = число
end-of-rule = кінець правила
model-number = «{ $value }» — не число. У файлі моделі числа пишуть так: 7.5 або 1e-3.
number-too-large = Число має бути скінченним і не більшим за { $limit }.
not-a-share = { $value } не лежить у межах від 0 до 1.
not-true-or-false = «{ $value }» — ні true, ні false.
name-needed = Змінній потрібна назва.
range-needs-two = Для діапазону потрібні два числа.
range-crossed = Діапазон від { $low } до { $high } порожній. Перше число має бути меншим.
range-implied = «{ $name }» не має діапазону, тому взято діапазон термів: від { $low } до { $high }.
parameter-count = Кількість чисел для форми { $shape } має бути { $expected }, а не { $found }.
width-zero = Ширина не може дорівнювати 0.
corners-out-of-order = Порушено порядок вершин: { $earlier } стоїть перед { $later }.
shape-needs-weighted = { $shape } — це число, а не форма, тож підходить лише для виходу зі зваженою дефазифікацією.
shape-not-weighted = Для зваженої дефазифікації потрібні сталі, лінійні або монотонні терми, а { $shape } до них не належить.
surplus-ignored = Форма має одне зайве число. { $value } пропущено.
term-line = Терм записують так: MF1='low':'trimf',[0 1 2].
out-of-sequence = «{ $name }» повинен мати номер { $expected }. Правила посилаються на ці номери.
rule-line = Правило має містити номер терма для кожного входу ({ $inputs }), кому, номер для кожного виходу ({ $outputs }), вагу в дужках, двокрапку та 1 для І чи 2 для АБО.
rule-count-differs = NumRules дорівнює { $promised }, але правил у файлі — { $found }. Прочитано всі.
term-number-unknown = Змінна «{ $variable }» не має терма { $number }; усього термів: { $count }.
variable-unknown = Змінної «{ $name }» немає.
term-unknown = Змінна «{ $variable }» не має терма «{ $name }».
undeclared = «{ $name }» не оголошено в { $section }.
conclusion-missing = Висновком правила має бути терм виходу.
rule-dangling = Правило посилається на те, чого в моделі немає.
output-missing = Моделі потрібен хоча б один вихід.
operator-none = Правилу потрібна { $operator }, а у файлі для неї вказано «none».
operator-and = операція І
operator-or = операція АБО
operator-implication = імплікація
aggregation-none = Для цієї дефазифікації потрібне агрегування, а не «none».
accumulations-differ = Для «{ $name }» уже задано інший ACCU. Вихід може мати лише один.
and-before-or = У правилі AND і OR змішано без дужок, а програми читають це по-різному. Пріоритет надано AND.
second-function-block = Після END_FUNCTION_BLOCK є ще текст. Файли з кількома функціональними блоками не підтримуються.
nested-too-deep =
    Вкладеність правила перевищує межу в { $limit } { $limit ->
        [one] рівень
        [few] рівні
       *[many] рівнів
    }.
too-many-rules = У моделі забагато правил: межа — { $limit }.
too-many-variables = У моделі забагато змінних: межа — { $limit }.
resolution-out-of-range = Кількість точок дискретизації має бути цілим числом від 1 до { $limit }.

in-rule = Правило { $number }: { $cause }
cannot-flatten = Правило у .fis — це один список входів без повторів, з’єднаних через І або через АБО. У ньому немає дужок, а в умові — виходів.
cannot-hedge = У цьому форматі не можна записати модифікатор «{ $hedge }».
cannot-negate-group = У правилі .fll не буває НЕ перед дужками, а з цими операціями його не можна внести в дужки.
cannot-mix-outputs = У файлі .fis дефазифікація й агрегування спільні для всіх виходів, а в цій моделі вони різні.
cannot-mix-blocks = У файлі .fis операції спільні для всіх правил, а в цій моделі вони різні.
loses-clamp = Цей формат не обмежує значень діапазоном, тож результати можуть відрізнятися для: { $names }.
loses-default = У файлі .fis немає ні типового значення, ні збереження попереднього, тож там, де правила не спрацьовують, не буде результату для: { $names }.
loses-accumulation = У файлі .fis кожне правило входить у зважене середнє окремо, тож результати відрізнятимуться там, де правила мають спільну константу.
loses-resolution = У цьому форматі немає кількості точок дискретизації. Це важить лише для обчислення як у fuzzylite.
names-changed = Назви змінено під вимоги формату: { $changes }.
beyond-the-standard = В IEC 61131-7 немає таких форм: { $shapes }. Їх записано так, як читає fuzzylite.
beyond-matlab = У MATLAB немає таких форм: { $shapes }. Їх записано так, як читає fuzzylite.
fis-for-fuzzylite = Висоти та модифікатори «надзвичайно» й «зрідка» записано так, як читає fuzzylite. MATLAB і Octave прочитають їх інакше.
fuzzylite-hedges-differ = fuzzylite застосовує модифікатор висновку до сили правила, а не до терма, тож його результати відрізнятимуться.
fuzzylite-constants-differ = fuzzylite 6 не акумулює правил зі спільною константою, тож його результати відрізнятимуться.

input-column-missing = Немає стовпця для входу «{ $name }».
input-column-misspelt = Немає стовпця для входу «{ $name }». Можливо, це «{ $near }»?
input-empty = Клітинка порожня, тому рядок не має результату.
input-outside = «{ $name }» дорівнює { $value }, а це поза діапазоном від { $low } до { $high }.
input-clamped = «{ $name }» дорівнює { $value }, а це поза діапазоном від { $low } до { $high }, тому взято крайнє значення.
and-other-rows =
    { $cause }{ $others ->
        [0] {""}
        [one] {" "}Те саме ще в { $others } рядку.
        [few] {" "}Те саме ще в { $others } рядках.
       *[many] {" "}Те саме ще в { $others } рядках.
    }
too-few-examples =
    Для навчання потрібно щонайменше { $least } { $least ->
        [one] рядок
        [few] рядки
       *[many] рядків
    } з усіма входами та виміряним значенням, а є { $found }.
