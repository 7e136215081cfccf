rule = Якщо { $condition }, то { $conclusions }.
rule-weighted = Якщо { $condition }, то { $conclusions } (вага { $weight }).
rule-numbered = Правило { $number }: { $text }
proposition = { $variable } — { $term }
word-and = і
word-or = або
always = що завгодно
any-term = будь-який
hedge-not = не
hedge-very = дуже
hedge-somewhat = дещо
hedge-extremely = надзвичайно
hedge-seldom = зрідка
hedge-power = (у степені { $exponent })
term-of = { $variable }: { $term }
term-low = низький
term-medium = середній
term-high = високий
new-input = вхід { $number }
new-output = вихід { $number }
new-term = терм { $number }
model-size =
    { $inputs ->
        [0] Без входів
        [one] { $inputs } вхід
        [few] { $inputs } входи
       *[many] { $inputs } входів
    }, { $outputs } { $outputs ->
        [one] вихід
        [few] виходи
       *[many] виходів
    }, { $rules ->
        [0] без правил
        [one] { $rules } правило
        [few] { $rules } правила
       *[many] { $rules } правил
    }.

outcome-no-rule = жодне правило не спрацьовує
outcome-empty = правила, що спрацювали, дають нульову площу в межах діапазону
outcome-infinite = результат нескінченний
outcome-default = жодне правило не дає результату, тож це типове значення моделі
outcome-kept = жодне правило не дає результату, тож збережено попереднє значення
rows-remark =
    { $name }, { $count ->
        [1] рядок { $first }
        [one] { $count } рядок, перший — { $first }
        [few] { $count } рядки, перший — { $first }
       *[many] { $count } рядків, перший — { $first }
    }: { $remark }.

concerns =
    { $count ->
        [0] У правилах немає прогалин, суперечностей чи невикористаних термів.
        [one] До правил є { $count } зауваження.
        [few] До правил є { $count } зауваження.
       *[many] До правил є { $count } зауважень.
    }
about = приблизно { $figure }
gaps = Жодне правило не визначає «{ $name }» для { $share } усіх вхідних значень, зокрема: { $regions }.
gaps-everywhere = Жодне правило не визначає «{ $name }» за жодних вхідних значень.
gaps-at-edges = Жодне правило не визначає «{ $name }» саме в таких точках: { $regions }.
gaps-probed = Прогалини шукали пробними точками, тож малу могли пропустити.
region-at = { $name } = { $value }
region-between = { $name } від { $low } до { $high }
conflict = Правила { $first } і { $second } дають різні висновки, коли { $condition }.
duplicate = Правило { $second } повторює правило { $first }.
more-rule-pairs =
    Ще { $count } { $count ->
        [one] правило суперечить іншим або повторює
        [few] правила суперечать іншим або повторюють
       *[many] правил суперечать іншим або повторюють
    } їх.
unused-terms = У жодному правилі не вжито: { $terms }.
reach = Для «{ $name }» знайдено результати від { $low } до { $high } за діапазону від { $from } до { $to }.

fit = { $verdict } На рядках, яких модель не бачила, її середня похибка — { $fitted } проти { $before } до навчання та { $constant } для константи.
fit-beats-both = Навчання допомагає.
fit-beats-unfitted = Навчання допомагає, але модель не краща за константу.
fit-beats-nothing = Навчання не допомагає.
left-out-singly =
    Кожен із { $rows } { $rows ->
        [one] рядка
        [few] рядків
       *[many] рядків
    } оцінено моделлю, навченою на решті, включно з добором штрафу. Константа — їхня медіана.
left-out-in-folds =
    { $rows } { $rows ->
        [one] рядок
        [few] рядки
       *[many] рядків
    } поділено на { $folds } { $folds ->
        [one] частину
        [few] частини
       *[many] частин
    }, і кожну оцінено моделлю, навченою на решті, включно з добором штрафу. Константа — їхня медіана.
with-rows-unanswered = { $method } Для рядка без результату береться константа; у ненавченої моделі таких рядків: { $count }.
rules-without-data =
    { $count } з { $rules } { $rules ->
        [one] правила
        [few] правил
       *[many] правил
    } не { $count ->
        [one] спрацьовує
        [few] спрацьовують
       *[many] спрацьовують
    } на жодному рядку. Дані про { $count ->
        [1] нього
       *[many] них
    } нічого не кажуть.
what-changed = Що змінилося
before = До
after = Після
