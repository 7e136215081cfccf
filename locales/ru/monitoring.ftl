monitoring-new-stimulus = Воздействие { $number }
monitoring-new-variant = Вариант { $number }
monitoring-new-check = проверка { $number }
monitoring-variant = Вариант
monitoring-mean = Средняя достоверность
monitoring-before = Достоверность перед тестом
monitoring-longest = Наибольший период
monitoring-target = Норма достоверности
monitoring-period = Период
monitoring-test-coverage = Полнота теста
monitoring-unit-rate = Отказы узла
monitoring-unit-coverage = Явные отказы узла
monitoring-checker-rate = Отказы контроля
monitoring-checker-coverage = Явные отказы контроля
monitoring-object-entropy = Информация об объекте
monitoring-entropy-after = Энтропия после теста
monitoring-entropy-before = Энтропия перед тестом
monitoring-right-verdict = Верное решение
monitoring-beta = β, 1/ч
monitoring-any-period = любой
monitoring-no-period = нет
monitoring-no-figure = не определено

monitoring-no-states = У объекта должно быть хотя бы одно состояние.
monitoring-too-large = { $value } больше предела 1e100.
monitoring-too-many-variants = Вариантов уже { $limit }, и это предел. Сначала удалите один на вкладке «Сравнение».
monitoring-bits-missing = Ячейка пуста. Укажите число бит.
monitoring-totals-skipped = Последняя строка содержит итоги по остальным и не учтена.
monitoring-lost-too-much = Потеряно { $lost } бит, а поступило только { $given }. Проверка не может потерять больше, чем поступило.

monitoring-answer = Тестируйте раз в { $period }, чтобы достоверность оставалась выше { $target }.
monitoring-always = Достоверность не опускается ниже { $target }, как бы редко вы ни тестировали.
monitoring-never = Достоверность не удержать выше { $target }, как бы часто вы ни тестировали.
monitoring-undefined = Достоверность не определена: у объекта только одно возможное состояние, поэтому терять нечего.
monitoring-period-keeps = При тесте раз в { $period } она падает до { $validity }: норма соблюдена.
monitoring-period-misses = При тесте раз в { $period } она падает до { $validity }: норма нарушена.
monitoring-mostly-wrong = Мониторингу нельзя доверять: перед тестом его молчание чаще ошибочно, чем верно. Достоверность принята равной 0.
monitoring-clamped = Перед тестом мониторинг вносит больше неопределённости, чем есть у объекта. Достоверность вышла бы отрицательной и показана как 0.
monitoring-line-stretched = По статье, прямая применима только до { $hours } ч, а эти значения выходят за этот предел.
monitoring-no-root = Прямая из статьи уходит выше 1 бита и потому не даёт вероятности верного решения.
monitoring-always-alarm = Перед каждым тестом сигнал возникает наверняка, поэтому нет решения, которое могло бы быть верным или ошибочным.
monitoring-test-too-long = Тест длится дольше, чем период между тестами.

monitoring-test-answer = Тест выявляет { $coverage } скрытых отказов за { $duration }.
monitoring-test-blind = Тест не выявляет скрытых отказов.
monitoring-order = Лучший порядок: { $names }. При нём отказ находится в среднем за { $best }, при вашем — за { $listed }.
monitoring-order-is-best = Ваш порядок — лучший. Отказ находится в среднем за { $best }.
monitoring-no-beta = Параметр β не определён: для гладкой кривой нужны хотя бы два воздействия, повышающих полноту.

monitoring-best-variant = Лучший вариант — «{ $name }» со средней достоверностью { $validity }. За ним идёт «{ $other }»: { $next }.
monitoring-variants-tie = Варианты «{ $name }» и «{ $other }» равноценны, их средняя достоверность — { $validity }.
monitoring-one-variant = Средняя достоверность варианта «{ $name }» — { $validity }.
monitoring-best-lever =
    Выгоднее всего уменьшить вдвое: { $names }. { $count ->
        [1] Это сократит потери информации
       *[other] Каждая мера сократит потери информации примерно
    } на { $saving }.
monitoring-no-lever = Ни одно отдельное изменение не сокращает потерь информации.
monitoring-change = Уменьшить вдвое
monitoring-saving = Снижение потерь
monitoring-lever-unit-rate = отказы узла
monitoring-lever-unit-coverage = скрытые отказы узла
monitoring-lever-checker-rate = отказы контроля
monitoring-lever-checker-coverage = скрытые отказы контроля
monitoring-lever-masking = маскирование
monitoring-lever-period = период
monitoring-lever-test = пропуски теста

monitoring-checks-answer =
    За { $count ->
        [1] одну проверку
        [one] { $count } проверку
        [few] { $count } проверки
       *[many] { $count } проверок
    } дошло { $validity } информации.
monitoring-checks-empty = В этих проверках информация не поступала, поэтому их средняя достоверность не определена.
