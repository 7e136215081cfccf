units = Пристрої з контролем
units-question = Як часто хибний результат залишається непоміченим?
units-pitch = Накресліть ланцюг пристроїв і засобів контролю з голосуванням, резервом і циклами. Дізнайтеся, яка частка результатів правильна, з виявленою чи непоміченою помилкою, де слабке місце і чи виправдані контроль або дублювання.
units-tab-diagram = Схема
units-tab-time = У часі
units-tab-weak = Слабкі місця
units-tab-unit = Пристрій
units-sample-channel = Канал віброконтролю
units-sample-channel-shows = Чотири послідовні пристрої з контролем. Інтенсивності відмов умовні.
units-sample-controller = Керування вібровипробуваннями
units-sample-controller-shows = Цикл із резервним датчиком. Інтенсивності відмов умовні.
units-sample-trip = Захист «два з трьох»
units-sample-trip-shows = Три канали, голосування та реле. Інтенсивності відмов умовні.
units-sample-blank-shows = Один пристрій без контролю.
units-size =
    { $count } { $count ->
        [one] пристрій
        [few] пристрої
       *[many] пристроїв
    }.
units-work = Обчислення
units-misses-target = Цілі не досягнуто
units-right-remark = і визнано правильним
units-flagged-remark = є сигнал про помилку
units-unnoticed-remark = помилка без сигналу
units-trust = Достовірність
units-trust-remark = правильно або виявлено
opened-units = Відкрито модель пристроїв із контролем { $name }.

units-tools = Редагування схеми
units-add-unit = Додати пристрій
units-add-branch = Додати гілку
units-wrap = Згрупувати
units-wrap-hint = У паралельній групі поруч з одиночним блоком з’являються його копії.
units-unwrap = Розгрупувати
units-select-several = Вибрати кілька
units-select-group = Вибрати групу
units-selected =
    { $count } { $count ->
        [one] блок
        [few] блоки
       *[many] блоків
    }
units-selected-hint = Групуйте, переміщуйте, копіюйте чи видаляйте їх разом.
units-checked = з контролем
units-unchecked = без контролю
units-diagram-hint = Смуга вужчає на однаковий крок із кожним порядком, аж до 1e-12. Усередині циклу показано частки його останнього проходу.
units-not-drawn =
    Модель, що має понад { $limit } { $limit ->
        [one] блок
        [few] блоки
       *[many] блоків
    }, на схемі не показується. Її пристрої можна змінювати на вкладці «Пристрій».
units-every-link = Частки після кожного блока
units-model = Уся модель
units-model-name = Назва моделі
units-time-field = Час, год
units-input-flagged = Виявлені на вході
units-input-unnoticed = Непомічені на вході
units-input-hint = Частки помилок від 0 до 1. Решта вхідних даних правильна.

units-series = Послідовно
units-series-does = Вихід кожного блока є входом наступного.
units-all-does = Паралельно. Сигнал про помилку чи хибний результат у будь-якій гілці псує все.
units-first-does = Паралельно. Береться перша гілка без сигналу про помилку.
units-vote = Голосування
units-vote-does = Паралельно. Має збігтися достатньо гілок, інакше буде сигнал про помилку.
units-loop = Цикл
units-loop-does = Вихід є входом наступного проходу. Між проходами виявлену помилку може бути виправлено.
units-join = Об’єднання гілок
units-need = Має збігтися, із { $count }
units-cycles = Проходи
units-recovery = Виправляється
units-limit = У нескінченному циклі частки усталюються: правильно — { $right }, виявлено — { $flagged }, не помічено — { $unnoticed }.

units-rate = Відмови
units-works-field = Імовірність справності
units-has-checker = Має засіб контролю
units-detects-sound = Виявляє помилок, своїх і вхідних
units-checker-cost = Вартість контролю
units-checker-rate = Відмови контролю
units-self-check = Виявляє власних відмов
units-announced-field = Явна відмова
units-silent-field = Прихована відмова
units-more = Докладніше
units-detects-announced = Виявляє після явної відмови
units-detects-silent = Виявляє після прихованої відмови
units-direct-unit = Задати пристрою ймовірність замість інтенсивності
units-direct-checker = Задати контролю ймовірності замість інтенсивності

units-time = Час
units-target = Ціль
units-target-field = Ціль: макс. непомічених
units-target-hint = Частка результатів: 0,0001 — це 1 з 10 000.
units-use-longest = Задати найдовший час
units-curves = Вихід у часі
units-share = Частка

units-perfect-unit = Якби пристрій не відмовляв
units-perfect-unit-hint = Частка непомічених помилок, що зникла б.
units-perfect-checker = Якби його контроль був ідеальним
units-perfect-checker-hint = Він виявляв би всі помилки, зокрема з попередніх блоків.
units-ranking = Рейтинг
units-ranking-hint = Торкніться пристрою, щоб порівняти способи його контролю.

units-comparison = Залишається непоміченим
units-comparison-hint = Числа стосуються виходу всієї моделі. Компаратор для дублювання вважається ідеальним і безкоштовним.
units-no-checker-to-compare = Додайте засіб контролю, щоб порівняти і його.
units-matrix = Як він перетворює вхід
units-matrix-hint = Імовірність кожного виходу для кожного входу.
units-truth = Таблиця істинності
units-truth-hint = Усі комбінації подій та їхні ймовірності для відповідного входу. Суми рядків дають таблицю вище.

units-tap-hint = Торкніться блока, щоб змінити його.
units-new-model = Моя модель
