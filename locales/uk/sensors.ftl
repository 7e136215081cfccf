state = Стан
other-state = Інший стан
true-state = Справжній стан
nearest-state = Найближчий стан
most-probable = Найімовірніший
undecided = не визначено
no-state = жоден стан
sensor = Датчик
sensors = Датчики
copies = Копії
reading = Покази
distance = Відстань
reliability = Усі покази правильні
wrong-diagnosis = Хибний діагноз
entropy = Ентропія стану
information = Інформація в показах
next-check = Наступна перевірка
chance-wrong = Імовірність помилки
expected-gain = Очікуваний виграш
signature-table = Таблиця сигнатур
sensor-list = Список датчиків
element-table = Елементи
new-sensor = датчик { $number }
new-state = несправність { $number }
new-healthy = справний

found =
    { $count ->
        [1] Цей датчик розрізняє
        [one] Цей { $count } датчик розрізняє
        [few] Ці { $count } датчики розрізняють
       *[many] Ці { $count } датчиків розрізняють
    } { $states ->
        [2] обидва стани
        [one] { $states } стан
        [few] всі { $states } стани
       *[many] всі { $states } станів
    }, { $tolerance ->
        [0] якщо жоден не помиляється
        [one] навіть якщо { $tolerance } помиляється
        [few] навіть якщо { $tolerance } помиляються
       *[many] навіть якщо { $tolerance } помиляються
    }.
proved-reliable = Надійнішого набору немає.
proved-fewest = Меншого такого набору немає.
proved-cheapest = Вартість — { $cost }, і дешевшого такого набору немає.
bound-reliable = Надійніший набір може існувати, але жоден не показує правильно частіше, ніж у { $bound } випадків.
bound-fewest = Кращий набір може існувати, але датчиків у ньому не менше за { $bound }.
bound-cheapest = Вартість — { $cost }. Кращий набір може існувати, але коштує він не менше за { $bound }.
impossible =
    Жоден набір цих датчиків не розрізняє всіх станів{ $tolerance ->
        [0] {""}
        [one] , якщо { $tolerance } помиляється
        [few] , якщо { $tolerance } помиляються
       *[many] , якщо { $tolerance } помиляються
    }.
closest-pair =
    { $distance ->
        [0] «{ $first }» і «{ $second }» нерозрізненні.
        [one] «{ $first }» і «{ $second }» різняться лише { $distance } показом, а потрібно { $needed }.
        [few] «{ $first }» і «{ $second }» різняться лише { $distance } показами, а потрібно { $needed }.
       *[many] «{ $first }» і «{ $second }» різняться лише { $distance } показами, а потрібно { $needed }.
    }
more-pairs =
    Ще { $more } { $more ->
        [one] пара надто близька
        [few] пари надто близькі
       *[many] пар надто близькі
    }.
more-pairs-uncounted = Інших надто близьких пар — понад { $more }.
remedy-merge = Об’єднайте { $states } в один стан: жодне дублювання їх не розрізнить.
remedy-copies =
    Дозвольте ще { $count } { $count ->
        [one] копію
        [few] копії
       *[many] копій
    }, щоб вийшло: { $sensors }.
remedy-least = { $remedy } Меншої кількості не вистачить.
remedy-forbidden = Деякі з нерозрізненних станів різняться датчиками, які заборонено через max_copies: { $sensors }.
ranking-complete =
    { $counted ->
        [1] Є один ненадлишковий набір, його й показано.
        [one] Є { $counted } ненадлишковий набір. Показано найкращі: { $shown }.
        [few] Є { $counted } ненадлишкові набори. Показано найкращі: { $shown }.
       *[many] Є { $counted } ненадлишкових наборів. Показано найкращі: { $shown }.
    }
ranking-proved = Ненадлишкових наборів щонайменше { $counted }, усіх не злічити. Показано доведено найкращі: { $shown }.
ranking-stopped = Ненадлишкових наборів щонайменше { $counted }. Показано найкращі з досі знайдених: { $shown }; можуть бути й кращі.

diagnosis = Найімовірніший стан — «{ $state }» ({ $chance }).
diagnosis-tie = Стани { $states } рівноймовірні (по { $chance }).
diagnosis-impossible = Жоден стан із таблиці не може дати таких показів.
nearest =
    { $errors ->
        [0] Покази точно відповідають { $count ->
            [1] стану
           *[many] станам
        } { $states }.
       *[many] { $count ->
            [1] Найближчий стан
           *[many] Найближчі стани
        } — { $states }, на відстані { $errors } { $errors ->
            [one] хибного показу
            [few] хибних показів
           *[many] хибних показів
        }.
    }
nearest-sure = { $nearest } За кодової відстані { $distance } жоден інший стан не може бути так само близьким.
nearest-none = Підтверджені датчики виключають усі стани.
caution-too-many =
    { $tolerance ->
        [0] Помиляється щонайменше один датчик
        [one] Помиляється більш ніж { $tolerance } датчик
        [few] Помиляються більш ніж { $tolerance } датчики
       *[many] Помиляються більш ніж { $tolerance } датчиків
    }, або цього стану немає в таблиці. Ставтеся до ймовірностей обережно, хоч якими переконливими вони здаються.
caution-split = Найближчий стан ({ $nearest }) не є найімовірнішим ({ $probable }): імовірності станів і помилок переважують відстань.
disagreements =
    Серед { $tried } { $tried ->
        [one] комбінації
        [few] комбінацій
       *[many] комбінацій
    } показів на відстані до { $tolerance } від сигнатури { $found ->
        [0] немає таких, для яких
        [one] є { $found } така, для якої
        [few] є { $found } такі, для яких
       *[many] є { $found } таких, для яких
    } найближчий стан не є найімовірнішим.
disagreements-partial = { $summary } Таких комбінацій більше, ніж вдалося перебрати.
batch-unlabelled =
    Декодовано { $count } { $count ->
        [one] запис
        [few] записи
       *[many] записів
    }. Додайте стовпець «true_state», щоб побачити, скільки діагнозів правильні.
batch-labelled =
    Найімовірніший стан правильний для { $accuracy } із { $count } { $count ->
        [one] запису
        [few] записів
       *[many] записів
    } з відомим станом, а найближчий — для { $nearest }.
batch-absent = У файлі немає стовпців, а отже й показів, для таких датчиків: { $sensors }.
confusion-too-large = Якщо станів понад { $limit }, матриця помилок не будується.

rates-unseen = У показах бракує справжнього 0 або справжньої 1 для таких датчиків: { $sensors }. Імовірність, для якої немає даних, не змінюється.
left-out =
    Імовірність більш ніж { $failures } { $failures ->
        [one] відмови
        [few] відмов
       *[many] відмов
    } одночасно, чого таблиця не враховує, — { $chance }.
