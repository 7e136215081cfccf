json-place = { $file }, { $path }
json-stored = у його моделі
json-empty = Файл порожній.
json-damaged = JSON пошкоджено на символі { $column }: { $reason }.
json-too-deep = Завелика вкладеність у файлі: межа — 127 дужок одна в одній.
json-key-repeated = Ключ «{ $key }» трапляється в одному об’єкті двічі. Залиште один.
json-key-unknown = Ключа «{ $key }» тут не передбачено.
json-key-foreign = Ключа «{ $key }» тут не передбачено. Можливі ключі: { $known }.
json-one-of = Укажіть рівно один із цих ключів: { $keys }.
json-missing = Значення пропущено. Тут має бути { $wanted }.
json-wrong-kind = Тут має бути { $wanted }, а не { $found }.
json-number = число
json-text = текст у лапках
json-list = список
json-object = об’єкт
json-the-text = текст «{ $text }»
json-the-value = { $value }
json-wrong-length =
    Список має містити { $wanted } { $wanted ->
        [one] число
        [few] числа
       *[many] чисел
    }, а не { $found }.
json-list-too-long =
    У списку { $found } { $found ->
        [one] елемент
        [few] елементи
       *[many] елементів
    }, а межа — { $limit }.
json-name-too-long =
    Назва може містити щонайбільше { $limit } { $limit ->
        [one] символ
        [few] символи
       *[many] символів
    }.

chance-out-of-range = { $value } — не ймовірність. Введіть число від 0 до 1.
life-rate-too-high = Інтенсивність відмов перевищує межу: { $limit } за годину.
life-not-positive = { $value } — замало. Потрібне значення, більше за 0.
life-hours-out-of-range = Час має бути від 1e-9 до 1e12 год.
life-per-hour = за годину
life-per-year = за рік
life-fit = FIT
life-hours-between = MTBF, годин
life-years-between = MTBF, років
life-rate-in = { $name } ({ $unit })
life-never = без відмов
life-seconds = { $count } с
life-minutes = { $count } хв
life-hours = { $count } год
life-days =
    { $hours } год ({ $count } { $count ->
        [one] доба
        [few] доби
        [other] доби
       *[many] діб
    })
life-years =
    { $hours } год ({ $count } { $count ->
        [one] рік
        [few] роки
        [other] року
       *[many] років
    })

form-in-percent = { $name }, %
form-measured-in = { $name }: одиниця
form-not-a-percentage = { $value } — не відсоток від 0 до 100.
form-copy = Копіювати
form-earlier = Раніше
form-later = Пізніше
