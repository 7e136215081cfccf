new-busbar = СШ { $number }
new-line = Лінія { $number }
new-export = Видача { $number }
new-load = Споживач { $number }
equipment-table = Обладнання
state-table = Несуперечливі стани
channel-list = Канали

channel = Канал
reads = Показ
reads-unknown = невідомо
reads-open = вимкнено
reads-closed = увімкнено
reads-voltage = є напруга
reads-no-voltage = немає напруги
reads-current = є струм
reads-no-current = немає струму

clash = { $first }, але { $second }.
clash-impossible = { $statements }, а такого в цій установці бути не може.
clash-unlisted = У списку немає стану, у якому { $statements }.
clash-shows =
    { $names } { $count ->
        [1] показує
       *[many] показують
    } «{ $value }»
clash-reads =
    { $names } { $count ->
        [1] сигналізує
       *[many] сигналізують
    } «{ $value }»
clash-earthing =
    { $count ->
        [1] заземлювач { $names } сигналізує
       *[many] заземлювачі { $names } сигналізують
    } «{ $value }»
is-really = { $name } насправді { $value }
should-show = { $name } має показувати «{ $value }»
corrections = { $corrections }
nothing-wrong = Усі сигнали правильні
located-false =
    Сигнали суперечать один одному. Найімовірніше, { $count ->
        [1] хибний сигнал
       *[many] хибні сигнали
    } { $names } ({ $chance }).
located-unfitted =
    Не знайдено стану, що відповідає всім сигналам. Найімовірніше, { $count ->
        [1] хибний сигнал
       *[many] хибні сигнали
    } { $names }.
located-consistent = Сигнали узгоджуються між собою. Імовірність, що всі вони правильні, — { $chance }.
located-doubtful =
    Сигнали узгоджуються, але вказують на малоймовірний стан. Імовірніше, що { $count ->
        [1] хибний сигнал
       *[many] хибні сигнали
    } { $names } ({ $chance }).
located-unexplained = Цих показів ніщо не пояснює: задані ймовірності виключають потрібні для цього помилки. Не задавайте каналам імовірність помилки рівно 0 чи 1.
caveat-best-found = Кожна ймовірність точна, але за такої кількості каналів імовірніше пояснення могло залишитися незнайденим.
caveat-searched = У схемі забагато замкнених контурів, щоб перебрати всі її стани. Переглянуто лише близькі до показів, тож імовірності стосуються тільки їх, а суперечність не доведено.
chance-false = Імовірність хибності
weighted-chance = Імовірність × вага
unchecked = У цьому стані нічим перевірити { $names }.
no-substitute = Це в жодному разі не доводить, що з обладнання знято напругу чи що його заземлено, і не замінює перевірки перед початком робіт.

assessed =
    Коли є хибний сигнал, суперечність виникає в { $share } випадків. { $blind ->
        [0] Сліпих зон немає.
        [one] { $blind } з { $channels } { $channels ->
            [one] каналу
            [few] каналів
           *[many] каналів
        } — сліпа зона.
        [few] { $blind } з { $channels } { $channels ->
            [one] каналу
            [few] каналів
           *[many] каналів
        } — сліпі зони.
       *[many] { $blind } з { $channels } { $channels ->
            [one] каналу
            [few] каналів
           *[many] каналів
        } — сліпі зони.
    }
assessed-never-wrong = За цих імовірностей жоден канал не помиляється, тому E2 не визначено.
assessed-too-meshed = У схемі забагато замкнених контурів, щоб оцінити її цілком. Оцініть її частини окремо.
signals-sampled =
    Це оцінки за вибіркою з { $count } { $count ->
        [one] комбінації
        [few] комбінацій
       *[many] комбінацій
    } показів із фіксованим початковим числом.
too-many-to-count = Комбінацій забагато, щоб їх злічити.
tables-too-large = Комбінації перелічуються, лише якщо каналів не більше за { $limit }.
consistent-count = Несуперечливі комбінації
contradictory-count = Суперечливі комбінації
e1 = E1
e2 = E2
errors-noticed = Виявлено помилок
e2-without = E2 без нього
one-more-indicator = Ще один покажчик
add-current-at = Струм через { $branch }
add-voltage-at = Напруга у вузлі { $node }
add-voltage-beside = Напруга у вузлі { $node }, біля { $beside }
number-sign = №
state-prior = P*(A)
state-probability = P(A)
state-masked = Замасковано, Q(C)
contradiction-probability = Q(B)
reduction = Скорочення
dropped = відкинуто
reduction-none = Настільки малоймовірних суперечливих комбінацій немає, тому нічого не відкинуто.
reduction-result =
    Відкинуто { $dropped } { $dropped ->
        [one] суперечливу комбінацію
        [few] суперечливі комбінації
       *[many] суперечливих комбінацій
    }, залишено { $kept }. Відкинуте має ймовірність { $lost } і залишалося б непоміченим, тож E2 падає з { $before } до { $after }.

audited =
    { $contradictory } з { $snapshots } { $snapshots ->
        [one] зрізу
        [few] зрізів
       *[many] зрізів
    } { $contradictory ->
        [one] суперечливий
        [few] суперечливі
       *[many] суперечливі
    }: { $episodes } { $episodes ->
        [one] епізод
        [few] епізоди
       *[many] епізодів
    }.
audited-blame = { $found } Головний винуватець — { $name }.
audited-clean =
    Перевірено { $snapshots } { $snapshots ->
        [one] зріз
        [few] зрізи
       *[many] зрізів
    }, суперечливих немає.
audited-settled =
    Перевірено { $snapshots } { $snapshots ->
        [one] зріз
        [few] зрізи
       *[many] зрізів
    }; жодна суперечність не триває довше за час усталення.
coding-taken-single = Положення прочитано так: 0 — вимкнено, 1 — увімкнено.
coding-taken-double = Положення прочитано як двопозиційні сигнали: 1 — вимкнено, 2 — увімкнено, 0 і 3 — невідомо.
episodes-ignored =
    Пропущено { $count } { $count ->
        [one] епізод, коротший
        [few] епізоди, коротші
       *[many] епізодів, коротших
    } за час усталення.
episodes-cut =
    Показано лише { $limit } { $limit ->
        [one] найдовший епізод
        [few] найдовші епізоди
       *[many] найдовших епізодів
    }. Провину пораховано за всіма.
snapshots-unexplained =
    У { $count } { $count ->
        [one] зрізі
        [few] зрізах
       *[many] зрізах
    } винного каналу немає, бо канали, що там суперечать один одному, мають імовірність помилки 0.
snapshots = Зрізи
episode-start = Початок
episode-length = Тривалість
chief-suspect = Головний підозрюваний
blame = Провина
error-now = Помилки зараз
error-logged = Помилки за журналом
closed-now = Увімкнено зараз
closed-logged = Увімкнено за журналом
duration-seconds = { $value } с
duration-minutes = { $value } хв
duration-hours = { $value } год
duration-days = { $value } дн.
located-unread = Жоден канал не має показу, перевіряти нічого.
also-suspect = Сигнал { $name } теж цілком може бути хибним ({ $chance }).
add-second = { $place } (другий покажчик)
episode-open = Остання суперечність не зникла до кінця журналу.
