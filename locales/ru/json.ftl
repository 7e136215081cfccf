json-place = { $file }, { $path }
json-stored = в его модели
json-empty = Файл пуст.
json-damaged = JSON повреждён в позиции { $column }: { $reason }.
json-too-deep = В файле слишком глубокая вложенность: предел — 127 скобок одна в другой.
json-key-repeated = Ключ «{ $key }» встречается в одном объекте дважды. Оставьте один.
json-key-unknown = Ключа «{ $key }» здесь не бывает.
json-key-foreign = Ключа «{ $key }» здесь не бывает. Допустимые ключи: { $known }.
json-one-of = Укажите ровно один из этих ключей: { $keys }.
json-missing = Значение отсутствует. Здесь ожидается { $wanted }.
json-wrong-kind = Здесь ожидается { $wanted }, а не { $found }.
json-number = число
json-text = текст в кавычках
json-list = список
json-object = объект
json-the-text = текст «{ $text }»
json-the-value = { $value }
json-wrong-length =
    В списке должно быть { $wanted ->
        [one] { $wanted } число
        [few] { $wanted } числа
       *[many] { $wanted } чисел
    }, а не { $found }.
json-list-too-long =
    В списке { $found ->
        [one] { $found } элемент
        [few] { $found } элемента
       *[many] { $found } элементов
    }, а предел — { $limit }.
json-name-too-long =
    Название должно быть не длиннее { $limit ->
        [one] { $limit } символа
        [few] { $limit } символов
       *[many] { $limit } символов
    }.

chance-out-of-range = { $value } — не вероятность. Укажите число от 0 до 1.
life-rate-too-high = Интенсивность отказов превышает предел: { $limit } в час.
life-not-positive = { $value } — слишком мало. Значение должно быть больше 0.
life-hours-out-of-range = Время должно быть от 1e-9 до 1e12 часов.
life-per-hour = в час
life-per-year = в год
life-fit = FIT
life-hours-between = MTBF, ч
life-years-between = MTBF, лет
life-rate-in = { $name } ({ $unit })
life-never = без отказов
life-seconds = { $count } с
life-minutes = { $count } мин
life-hours = { $count } ч
life-days = { $hours } ч ({ $count } сут)
life-years =
    { $hours } ч ({ $count ->
        [one] { $count } год
        [few] { $count } года
       *[many] { $count } лет
        [other] { $count } года
    })

form-in-percent = { $name }, %
form-measured-in = { $name }: единица измерения
form-not-a-percentage = { $value } — не процент от 0 до 100.
form-copy = Копировать
form-earlier = Сдвинуть к началу
form-later = Сдвинуть к концу
