monitoring = Моніторинг
monitoring-question = Як часто тестувати сам моніторинг?
monitoring-pitch = Моніторинг теж відмовляє, і частина його відмов залишається прихованою. Дізнайтеся, скільки інформації доходить між тестами, який найдовший період забезпечує вашу ціль і яка зміна допоможе найбільше.
monitoring-tab-test = Тест
monitoring-tab-compare = Порівняння
monitoring-tab-checks = Перевірки
monitoring-sample-transformer = Моніторинг трансформатора
monitoring-sample-transformer-shows = Три варіанти зі щоденним самотестуванням. Інтенсивності відмов умовні.
monitoring-sample-relay = Реле захисту фідера
monitoring-sample-relay-shows = Тест раз на два роки, а це надто рідко. Інтенсивності відмов умовні.
monitoring-sample-blank = Порожня система
monitoring-sample-blank-shows = Два стани, один стимул, пристрій без контролю.
monitoring-size =
    { $states } { $states ->
        [one] стан
        [few] стани
       *[many] станів
    } і { $stimuli } { $stimuli ->
        [one] стимул
        [few] стимули
       *[many] стимулів
    }.
monitoring-validity = Вірогідність
monitoring-hours = Години
monitoring-work = Перебір змін
opened-monitoring = Відкрито систему моніторингу { $name }.
opened-checks =
    Відкрито { $name }: { $rows } { $rows ->
        [one] минула перевірка
        [few] минулі перевірки
       *[many] минулих перевірок
    }.

monitoring-schedule = Графік тестів
monitoring-period-field = Період, год
monitoring-target-low = Ціль задається у відсотках, тож це лише { $target }.
monitoring-use-target = Задати { $target }
monitoring-unit = Пристрій
monitoring-unit-hint = Він веде моніторинг. Його засіб контролю виявляє явні відмови; решта прихована до тесту.
monitoring-checker = Засіб контролю
monitoring-checker-hint = Він безперервно стежить за пристроєм.
monitoring-masking = Коли він відмовив
monitoring-masking-hint = Імовірність, що тривоги не буде, коли відмовили і пристрій, і засіб контролю.
monitoring-mask-1 = Обидві відмови явні
monitoring-mask-2 = Прихована лише відмова контролю
monitoring-mask-3 = Прихована лише відмова пристрою
monitoring-mask-4 = Обидві приховані
monitoring-states = Стани об’єкта
monitoring-states-hint = Те, що моніторинг має розрізняти.
monitoring-state = Стан
monitoring-new-state = Стан { $number }
monitoring-list-waits = Доки це не виправлено, результати стосуються попереднього вигляду таблиці.

monitoring-longest-remark = що забезпечує ціль
monitoring-mean-remark = за ваш період
monitoring-verdict-remark = перед самим тестом
monitoring-exact-is = точно: { $value }
monitoring-use-period = Задати { $period }
monitoring-sawtooth = Вірогідність між тестами
monitoring-papers-line = Пряма зі статті
monitoring-target-is = Ціль, { $target }
monitoring-information-hint = Знання стану об’єкта дає { $bits }.
monitoring-moment = Коли
monitoring-just-after = Одразу після тесту
monitoring-on-average = У середньому
monitoring-just-before = Перед самим тестом
monitoring-gets-through = Доходить
monitoring-is-lost = Втрачено
monitoring-bits-are-lost = втрачено { $bits }

monitoring-stimuli = Стимули
monitoring-stimuli-hint = Кроки тесту у вашому порядку. Кожен виявляє частку відмов, які ще приховані.
monitoring-stimulus = Стимул
monitoring-detects = Виявляє, %
monitoring-minutes = Хвилини
monitoring-move = Перемістити стимул
monitoring-use-order = Задати найкращий порядок
monitoring-coverage-title = Повнота впродовж тесту
monitoring-which-order = Порядок
monitoring-best-order = Найкращий порядок
monitoring-your-order = Ваш порядок
monitoring-fitted = Апроксимація
monitoring-beta-is = Гладка крива зі статті апроксимує найкращий порядок за β = { $beta } 1/год.

monitoring-variants = Варіанти
monitoring-variants-hint = Упорядковано за середньою вірогідністю. Скопіюйте варіант і змініть копію або відкрийте файл іншої системи.
monitoring-edit = Змінити
monitoring-side-by-side = Зіставлення
monitoring-losses = Середні втрати інформації
monitoring-lever-table = Вірогідність і період після кожної зміни
monitoring-levers = Що найбільше допоможе варіанту «{ $name }»

monitoring-checks-pitch = Середня вірогідність за журналом минулих перевірок. Відкрийте чи вставте таблицю зі стовпцями time, bits_in і bits_lost або створіть її тут.
monitoring-time = Час
monitoring-bits-in = На вході, біт
monitoring-bits-lost = Втрати, біт
monitoring-went-in = Надійшло
monitoring-worst = Найгірша перевірка
monitoring-each-check = Вірогідність кожної перевірки

monitoring-new-system = Моя система
monitoring-new-healthy = Справний
monitoring-new-faulty = Несправний
monitoring-below-target = Нижче цілі { $target }
