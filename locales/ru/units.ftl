units-new-unit = Узел { $number }
units-right = Верно
units-flagged = Обнаружено
units-unnoticed = Пропущено
units-unit = Узел
units-checker = Контроль
units-input = Вход
units-output = Выход
units-hours = Часы
units-after = После
units-series-of = Цепочка из { $count }
units-all = Нужны все
units-first = Резерв
units-vote-of = Голосование { $need } из { $count }
units-loop-of =
    Контур, { $cycles ->
        [one] { $cycles } цикл
        [few] { $cycles } цикла
       *[many] { $cycles } циклов
    }
units-endless = Тот же контур в пределе

units-too-many-blocks = Узлов и групп в модели может быть не больше { $limit }.
units-too-many-voters =
    В голосовании может быть не больше { $limit ->
        [one] { $limit } ветви
        [few] { $limit } ветвей
       *[many] { $limit } ветвей
    }.
units-too-deep = Глубина вложенности групп — не больше { $limit }.
units-empty-group = Группа пуста. Нужен хотя бы один блок.
units-no-majority = { $value } — не большинство из { $branches }. Нужно целое число от { $least } до { $branches }.
units-shares-total = Сумма трёх долей равна { $total }, а должна быть равна 1.
units-join-unknown = «{ $value }» — не способ объединения. Укажите all, first или vote.
units-need-without-vote = Ключ «need» бывает только у голосования. Удалите его или задайте для «join» значение vote.
units-self-check-unused = В «states» уже сказано, как часто устройство контроля сообщает о своём отказе. Удалите «self_check».
units-target-is-not-trust = Норма — это наибольшая доля пропущенных ошибок. Для достоверности 0,999 укажите 0,001 (в JSON — 0.001).
units-unit-unknown = В модели нет узла «{ $name }».

units-none-unnoticed = Ни один неверный результат не остаётся незамеченным.
units-odds-unnoticed = Доля результатов с пропущенной ошибкой — { $odds }
units-share-unnoticed = Доля результатов с пропущенной ошибкой — { $share }
units-percent-unnoticed = Доля результатов с пропущенной ошибкой — { $percent }
units-answer = { $finding }.
units-answer-mostly = { $finding }; большую часть таких ошибок даёт узел «{ $name }».
units-answer-partly = { $finding }; наибольший вклад вносит узел «{ $name }».
units-assumptions = Через { $time }. Отказы узлов считаются независимыми.
units-assumptions-loop = Через { $time }; внутри контура это один цикл. Отказы узлов считаются независимыми, в том числе от цикла к циклу.

units-no-target = Задайте норму, чтобы узнать, как долго она соблюдается.
units-longest = Доля пропущенных ошибок не превышает { $target } в течение { $time }.
units-always = Доля пропущенных ошибок никогда не превышает { $target }.
units-never = Доля пропущенных ошибок с самого начала выше, чем { $target }.

units-weakest = Если бы узел «{ $name }» не отказывал, пропущенных ошибок стало бы меньше на { $saving }.
units-no-weakest = Нет узла, отказы которого сами по себе добавляли бы пропущенных ошибок.
units-adds = рост на { $percent }
units-perfect-unit-saves = Идеальный узел уберёт
units-perfect-unit-leaves = и оставит
units-perfect-checker-saves = Идеальный контроль уберёт
units-perfect-checker-leaves = и оставит

units-scheme = Способ
units-no-check = Без контроля
units-with-checker = Свой контроль
units-duplicated = Дублирование
units-no-cost = не задана
units-checker-is-best = Для узла «{ $name }» лучше всего его устройство контроля: доля пропусков { $with } против { $without } без контроля.
units-duplication-is-best = Для узла «{ $name }» лучше всего дублирование: доля пропусков { $with } против { $without } без контроля.
units-no-check-helps = Контроль узла «{ $name }» почти или совсем не сказывается на выходе.
units-at-a-cost = { $sentence } Это на { $extra } дороже, чем без контроля.
units-in-out = Вход \ выход
units-would-catch = Ошибка
units-works = исправен
units-failed = отказал
units-sound = исправен
units-announced = явный отказ
units-silent = скрытый отказ
units-catches = обнаружена
units-misses = пропущена
