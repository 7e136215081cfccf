units-new-unit = Пристрій { $number }
units-right = Правильно
units-flagged = Виявлено
units-unnoticed = Не помічено
units-unit = Пристрій
units-checker = Контроль
units-input = Вхід
units-output = Вихід
units-hours = Години
units-after = Після
units-series-of = Послідовно: { $count }
units-all = Потрібні всі
units-first = Резерв
units-vote-of = Голосування, { $need } з { $count }
units-loop-of =
    Цикл, { $cycles } { $cycles ->
        [one] прохід
        [few] проходи
       *[many] проходів
    }
units-endless = Той самий цикл без кінця

units-too-many-blocks = Пристроїв і груп у моделі може бути щонайбільше { $limit }.
units-too-many-voters =
    Голосування може мати щонайбільше { $limit } { $limit ->
        [one] гілку
        [few] гілки
       *[many] гілок
    }.
units-too-deep = Глибина вкладення груп — щонайбільше { $limit }.
units-empty-group = Група порожня. Потрібен хоча б один блок.
units-no-majority = { $value } — не більшість із { $branches }. Потрібне ціле число від { $least } до { $branches }.
units-shares-total = Сума трьох часток дорівнює { $total }, а має дорівнювати 1.
units-join-unknown = «{ $value }» — не спосіб об’єднання. Укажіть all, first або vote.
units-need-without-vote = Ключ «need» є лише в голосування. Видаліть його або задайте для «join» значення vote.
units-self-check-unused = «states» уже визначає, як часто засіб контролю повідомляє про власну відмову. Видаліть «self_check».
units-target-is-not-trust = Ціль — це найбільша частка непомічених помилок. Для достовірності 0,999 введіть 0,001.
units-unit-unknown = У моделі немає пристрою «{ $name }».

units-none-unnoticed = Жоден хибний результат не залишається непоміченим.
units-odds-unnoticed = Непомічену помилку має { $odds } результатів
units-share-unnoticed = Частка результатів із непоміченою помилкою — { $share }
units-percent-unnoticed = Непомічену помилку мають { $percent } результатів
units-answer = { $finding }.
units-answer-mostly = { $finding }; більшість таких помилок дає «{ $name }».
units-answer-partly = { $finding }; найбільше таких помилок дає «{ $name }».
units-assumptions = Через { $time }. Відмови пристроїв вважаються незалежними.
units-assumptions-loop = Через { $time }; усередині циклу це один прохід. Відмови пристроїв вважаються незалежними, зокрема в різних проходах.

units-no-target = Задайте ціль, щоб дізнатися, як довго вона виконується.
units-longest = Частка непомічених помилок не перевищує { $target } протягом { $time }.
units-always = Частка непомічених помилок ніколи не перевищує { $target }.
units-never = Частка непомічених помилок від самого початку перевищує { $target }.

units-weakest = Якби пристрій «{ $name }» не відмовляв, зникло б { $saving } непомічених помилок.
units-no-weakest = Відмови жодного окремого пристрою не додають непомічених помилок.
units-adds = додає { $percent }
units-perfect-unit-saves = Ідеальний пристрій усуває
units-perfect-unit-leaves = і залишає
units-perfect-checker-saves = Ідеальний контроль усуває
units-perfect-checker-leaves = і залишає

units-scheme = Контроль
units-no-check = Без контролю
units-with-checker = Засіб контролю
units-duplicated = Дублювання
units-no-cost = не задано
units-checker-is-best = Для «{ $name }» найкраще підходить засіб контролю: непомічених помилок { $with } проти { $without } без контролю.
units-duplication-is-best = Для «{ $name }» найкраще підходить дублювання: непомічених помилок { $with } проти { $without } без контролю.
units-no-check-helps = Контроль пристрою «{ $name }» майже або зовсім не впливає на вихід.
units-at-a-cost = { $sentence } Це на { $extra } дорожче, ніж без контролю.
units-in-out = Вхід \ вихід
units-would-catch = Помилку
units-works = справний
units-failed = відмовив
units-sound = справний
units-announced = явна відмова
units-silent = прихована відмова
units-catches = виявлено
units-misses = пропущено
