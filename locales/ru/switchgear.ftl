new-busbar = СШ { $number }
new-line = Линия { $number }
new-export = Отдача { $number }
new-load = Нагрузка { $number }
equipment-table = Оборудование
state-table = Непротиворечивые состояния
channel-list = Каналы

channel = Канал
reads = Сигнал
reads-unknown = неизвестно
reads-open = отключено
reads-closed = включено
reads-voltage = есть напряжение
reads-no-voltage = нет напряжения
reads-current = есть ток
reads-no-current = нет тока

clash = { $first }, но { $second }.
clash-impossible = { $statements }, а такого в этой установке быть не может.
clash-unlisted = Ни в одном состоянии из списка не бывает так, что { $statements }.
clash-shows =
    { $names } { $count ->
        [1] показывает
       *[other] показывают
    } «{ $value }»
clash-reads =
    { $names } { $count ->
        [1] показывает
       *[other] показывают
    } «{ $value }»
clash-earthing =
    { $count ->
        [1] заземлитель { $names } показывает
       *[other] заземлители { $names } показывают
    } «{ $value }»
is-really = { $name }: на самом деле { $value }
should-show = у { $name } должно быть «{ $value }»
corrections = { $corrections }
nothing-wrong = Все сигналы верны
located-false =
    Сигналы противоречат друг другу. Скорее всего, { $count ->
        [1] ложен сигнал
       *[other] ложны сигналы
    } { $names } ({ $chance }).
located-unfitted =
    Не найдено состояния, которое отвечало бы всем сигналам. Скорее всего, { $count ->
        [1] ложен сигнал
       *[other] ложны сигналы
    } { $names }.
located-consistent = Сигналы согласуются друг с другом. Вероятность того, что все они верны, — { $chance }.
located-doubtful =
    Сигналы согласуются, но указывают на маловероятное состояние. Вероятнее, что { $count ->
        [1] ложен сигнал
       *[other] ложны сигналы
    } { $names } ({ $chance }).
located-unexplained = Эти показания ничем не объяснить: заданные вероятности исключают нужные для этого ошибки. Не задавайте каналам вероятность ошибки ровно 0 или 1.
caveat-best-found = Каждая вероятность точна, но при таком числе каналов более вероятное объяснение могло быть упущено.
caveat-searched = В схеме слишком много замкнутых контуров, чтобы перебрать все её состояния. Просмотрены только близкие к показаниям, поэтому вероятности относятся лишь к ним, а противоречие не доказано.
chance-false = Вероятность ошибки
weighted-chance = Вероятность × вес
unchecked = В этом состоянии нечем проверить: { $names }.
no-substitute = Это ни в коем случае не доказывает, что оборудование обесточено или заземлено, и не заменяет проверки отсутствия напряжения перед работой.

assessed =
    Когда есть ложный сигнал, противоречие возникает в { $share } случаев. { $blind ->
        [0] Слепых зон нет.
        [one] В слепой зоне { $blind } канал из { $channels }.
        [few] В слепой зоне { $blind } канала из { $channels }.
       *[many] В слепой зоне { $blind } каналов из { $channels }.
    }
assessed-never-wrong = При таких вероятностях ошибок ни один канал не ошибается, поэтому показатель E2 не определён.
assessed-too-meshed = В схеме слишком много замкнутых контуров, чтобы оценить её целиком. Оцените её по частям.
signals-sampled =
    Это оценки по выборке из { $count ->
        [one] { $count } комбинации
        [few] { $count } комбинаций
       *[many] { $count } комбинаций
    } показаний с фиксированным начальным числом генератора.
too-many-to-count = Комбинаций слишком много, чтобы их сосчитать.
tables-too-large = Комбинации перечисляются, только если каналов не больше { $limit }.
consistent-count = Непротиворечивые комбинации
contradictory-count = Противоречивые комбинации
e1 = E1
e2 = E2
errors-noticed = Обнаружение ошибок
e2-without = E2 без него
one-more-indicator = Ещё один указатель
add-current-at = Ток через { $branch }
add-voltage-at = Напряжение на { $node }
add-voltage-beside = Напряжение на { $node }, рядом с { $beside }
number-sign = №
state-prior = P*(A)
state-probability = P(A)
state-masked = Маскировка, Q(C)
contradiction-probability = Q(B)
reduction = Сокращение
dropped = отброшена
reduction-none = Столь маловероятных противоречивых комбинаций нет, поэтому ничего не отброшено.
reduction-result =
    { $dropped ->
        [one] Отбрасывается { $dropped } противоречивая комбинация
        [few] Отбрасываются { $dropped } противоречивые комбинации
       *[many] Отбрасывается { $dropped } противоречивых комбинаций
    }, остаётся { $kept }. Отброшенное имеет вероятность { $lost } и не будет обнаруживаться, поэтому E2 снижается с { $before } до { $after }.

audited =
    { $contradictory ->
        [one] Противоречив { $contradictory } срез
        [few] Противоречивы { $contradictory } среза
       *[many] Противоречивы { $contradictory } срезов
    } из { $snapshots }, в { $episodes ->
        [1] одном эпизоде
        [one] { $episodes } эпизоде
        [few] { $episodes } эпизодах
       *[many] { $episodes } эпизодах
    }.
audited-blame = { $found } Главный виновник — { $name }.
audited-clean =
    Противоречий в { $snapshots ->
        [one] { $snapshots } срезе
        [few] { $snapshots } срезах
       *[many] { $snapshots } срезах
    } нет.
audited-settled =
    В { $snapshots ->
        [one] { $snapshots } срезе
        [few] { $snapshots } срезах
       *[many] { $snapshots } срезах
    } нет противоречий, которые длились бы дольше выдержки времени.
coding-taken-single = Положения прочитаны так: 0 — отключено, 1 — включено.
coding-taken-double = Положения прочитаны как двухпозиционные сигналы: 1 — отключено, 2 — включено, 0 и 3 — неизвестно.
episodes-ignored =
    { $count ->
        [one] { $count } эпизод короче выдержки времени и не учтён
        [few] { $count } эпизода короче выдержки времени и не учтены
       *[many] { $count } эпизодов короче выдержки времени и не учтены
    }.
episodes-cut =
    В списке только { $limit ->
        [one] { $limit } самый долгий эпизод
        [few] { $limit } самых долгих эпизода
       *[many] { $limit } самых долгих эпизодов
    }. Вина рассчитана по всем.
snapshots-unexplained =
    В { $count ->
        [one] { $count } срезе
        [few] { $count } срезах
       *[many] { $count } срезах
    } виновный канал не назван: у противоречащих друг другу каналов вероятность ошибки равна 0.
snapshots = Срезы
episode-start = Начало
episode-length = Длительность
chief-suspect = Главный подозреваемый
blame = Вина
error-now = Ошибки: задано
error-logged = Ошибки: по журналу
closed-now = Включён: задано
closed-logged = Включён: по журналу
duration-seconds = { $value } с
duration-minutes = { $value } мин
duration-hours = { $value } ч
duration-days = { $value } сут
located-unread = Ни у одного канала нет показания, проверять нечего.
also-suspect = Сигнал { $name } тоже вполне может быть ложным ({ $chance }).
add-second = { $place } (второй указатель)
episode-open = Последнее противоречие не исчезло до конца журнала.
