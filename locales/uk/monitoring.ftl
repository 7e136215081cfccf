monitoring-new-stimulus = Стимул { $number }
monitoring-new-variant = Варіант { $number }
monitoring-new-check = перевірка { $number }
monitoring-variant = Варіант
monitoring-mean = Середня вірогідність
monitoring-before = Вірогідність перед тестом
monitoring-longest = Найдовший період
monitoring-target = Цільова вірогідність
monitoring-period = Період
monitoring-test-coverage = Повнота тесту
monitoring-unit-rate = Відмови пристрою
monitoring-unit-coverage = Явні відмови пристрою
monitoring-checker-rate = Відмови контролю
monitoring-checker-coverage = Явні відмови контролю
monitoring-object-entropy = Інформація про об’єкт
monitoring-entropy-after = Ентропія після тесту
monitoring-entropy-before = Ентропія перед тестом
monitoring-right-verdict = Правильне рішення
monitoring-beta = β, 1/год
monitoring-any-period = будь-який
monitoring-no-period = немає
monitoring-no-figure = не визначено

monitoring-no-states = Об’єкт повинен мати хоча б один стан.
monitoring-too-large = { $value } перевищує межу 1e100.
monitoring-too-many-variants =
    Уже є { $limit } { $limit ->
        [one] варіант
        [few] варіанти
       *[many] варіантів
    }, і це межа. Спершу видаліть один на вкладці «Порівняння».
monitoring-bits-missing = Клітинка порожня. Введіть кількість бітів.
monitoring-totals-skipped = Останній рядок містить підсумки решти, тому його пропущено.
monitoring-lost-too-much = Втрачено { $lost } біт, а надійшло лише { $given }. Перевірка не може втратити більше, ніж надійшло.

monitoring-answer = Тестуйте з періодом { $period }, щоб вірогідність була вищою за { $target }.
monitoring-always = Вірогідність не падає нижче за { $target }, хоч як рідко тестувати.
monitoring-never = Жоден період не втримає вірогідність вищою за { $target }, хоч як часто тестувати.
monitoring-undefined = Вірогідність не визначена: об’єкт має лише один можливий стан, тож немає інформації, яку можна втратити.
monitoring-period-keeps = За періоду { $period } вона падає до { $validity }: ціль досягнуто.
monitoring-period-misses = За періоду { $period } вона падає до { $validity }: цілі не досягнуто.
monitoring-mostly-wrong = Моніторингу не можна довіряти: перед тестом його мовчання частіше помилкове, ніж правильне. Вірогідність прийнято за 0.
monitoring-clamped = Перед тестом моніторинг додає більше невизначеності, ніж має сам об’єкт. Вірогідність була б від’ємною, тому показано 0.
monitoring-line-stretched = Пряма зі статті чинна лише до { $hours } год, а ці значення виходять за цю межу.
monitoring-no-root = Пряма зі статті перевищує 1 біт, тому ймовірність правильного рішення з неї не визначити.
monitoring-always-alarm = Перед кожним тестом тривога неминуча, тож немає рішення, яке було б правильним чи помилковим.
monitoring-test-too-long = Тест триває довше за період між тестами.

monitoring-test-answer = Тест виявляє { $coverage } прихованих відмов за { $duration }.
monitoring-test-blind = Тест не виявляє прихованих відмов.
monitoring-order = Найкращий порядок: { $names }. Він виявляє відмову в середньому за { $best }, а ваш — за { $listed }.
monitoring-order-is-best = Ваш порядок найкращий. Він виявляє відмову в середньому за { $best }.
monitoring-no-beta = β не визначено: для гладкої кривої потрібні щонайменше два стимули, що збільшують повноту.

monitoring-best-variant = Найкращий варіант — «{ $name }» із середньою вірогідністю { $validity }. Наступний — «{ $other }»: { $next }.
monitoring-variants-tie = Варіанти «{ $name }» і «{ $other }» рівноцінні: середня вірогідність — { $validity }.
monitoring-one-variant = Середня вірогідність варіанта «{ $name }» — { $validity }.
monitoring-best-lever =
    Найвигідніше зменшити вдвічі: { $names }. { $count ->
        [1] Це скоротить втрати інформації
       *[many] Кожна зміна скоротить втрати інформації приблизно
    } на { $saving }.
monitoring-no-lever = Жодна окрема зміна не скорочує втрат інформації.
monitoring-change = Зменшити вдвічі
monitoring-saving = Скорочення втрат
monitoring-lever-unit-rate = відмови пристрою
monitoring-lever-unit-coverage = приховані відмови пристрою
monitoring-lever-checker-rate = відмови контролю
monitoring-lever-checker-coverage = приховані відмови контролю
monitoring-lever-masking = маскування
monitoring-lever-period = період
monitoring-lever-test = пропуски тесту

monitoring-checks-answer =
    За { $count } { $count ->
        [one] перевірку
        [few] перевірки
       *[many] перевірок
    } дійшло { $validity } інформації.
monitoring-checks-empty = У цих перевірках не надійшло інформації, тому їхня середня вірогідність не визначена.
