rule = Если { $condition }, то { $conclusions }.
rule-weighted = Если { $condition }, то { $conclusions } (вес { $weight }).
rule-numbered = Правило { $number }: { $text }
proposition = { $variable } — { $term }
word-and = и
word-or = или
always = что угодно
any-term = любой
hedge-not = не
hedge-very = очень
hedge-somewhat = отчасти
hedge-extremely = крайне
hedge-seldom = редко
hedge-power = (в степени { $exponent })
term-of = { $variable }: { $term }
term-low = низкий
term-medium = средний
term-high = высокий
new-input = вход { $number }
new-output = выход { $number }
new-term = терм { $number }
model-size =
    { $inputs ->
        [0] Входов нет
        [one] { $inputs } вход
        [few] { $inputs } входа
       *[many] { $inputs } входов
    }, { $outputs ->
        [one] { $outputs } выход
        [few] { $outputs } выхода
       *[many] { $outputs } выходов
    }, { $rules ->
        [0] правил нет
        [one] { $rules } правило
        [few] { $rules } правила
       *[many] { $rules } правил
    }.

outcome-no-rule = ни одно правило не срабатывает
outcome-empty = у сработавших правил нулевая площадь в пределах диапазона
outcome-infinite = результат бесконечен
outcome-default = правила не дают результата, поэтому взято значение по умолчанию
outcome-kept = правила не дают результата, поэтому оставлено последнее значение
rows-remark =
    { $name }, { $count ->
        [1] строка { $first }
        [one] { $count } строка, начиная со строки { $first }
        [few] { $count } строки, начиная со строки { $first }
       *[many] { $count } строк, начиная со строки { $first }
    }: { $remark }.

concerns =
    { $count ->
        [0] В правилах нет пробелов, противоречий и неиспользуемых термов.
        [one] К правилам есть { $count } замечание.
        [few] К правилам есть { $count } замечания.
       *[many] К правилам есть { $count } замечаний.
    }
about = примерно { $figure }
gaps = Ни одно правило не даёт «{ $name }» для { $share } всех входных значений, в том числе здесь: { $regions }.
gaps-everywhere = Ни одно правило не даёт «{ $name }» ни при каких входных значениях.
gaps-at-edges = Ни одно правило не даёт «{ $name }» ровно при этих значениях: { $regions }.
gaps-probed = Пробелы искались выборочно, поэтому небольшой мог остаться незамеченным.
region-at = { $name } = { $value }
region-between = { $name } от { $low } до { $high }
conflict = Правила { $first } и { $second } дают разные заключения, когда { $condition }.
duplicate = Правило { $second } повторяет правило { $first }.
more-rule-pairs =
    Ещё { $count ->
        [one] { $count } правило противоречит другим или повторяет
        [few] { $count } правила противоречат другим или повторяют
       *[many] { $count } правил противоречат другим или повторяют
    } их.
unused-terms = Ни в одном правиле не сказано: { $terms }.
reach = Найденные значения «{ $name }» лежат от { $low } до { $high } при диапазоне от { $from } до { $to }.

fit = { $verdict } Средняя ошибка на отложенных строках — { $fitted } против { $before } до подгонки и { $constant } у константы.
fit-beats-both = Подгонка помогает.
fit-beats-unfitted = Подгонка помогает, но результат не лучше константы.
fit-beats-nothing = Подгонка не помогает.
left-out-singly =
    Каждая из { $rows ->
        [one] { $rows } строки
        [few] { $rows } строк
       *[many] { $rows } строк
    } оценена подгонкой по всем остальным, включая выбор её параметров. Константа — их медиана.
left-out-in-folds =
    { $rows ->
        [one] { $rows } строка разбита
        [few] { $rows } строки разбиты
       *[many] { $rows } строк разбиты
    } на { $folds ->
        [one] { $folds } часть
        [few] { $folds } части
       *[many] { $folds } частей
    }, и каждая часть оценена подгонкой по остальным, включая выбор её параметров. Константа — их медиана.
with-rows-unanswered = { $method } Для строки без результата берётся константа; у модели до подгонки таких строк { $count }.
rules-without-data =
    Ни на одной строке не { $count ->
        [one] срабатывает { $count } правило
        [few] срабатывают { $count } правила
       *[many] срабатывают { $count } правил
    } из { $rules }. О таких правилах данные ничего не говорят.
what-changed = Что изменилось
before = Было
after = Стало
