monitoring = Мониторинг
monitoring-question = Как часто нужно тестировать сам мониторинг?
monitoring-pitch = Мониторинг тоже отказывает, и часть его отказов остаётся скрытой. Узнайте, сколько верной информации доходит между тестами, при каком наибольшем периоде держится норма и какое изменение даст больше всего.
monitoring-tab-test = Тест
monitoring-tab-compare = Сравнение
monitoring-tab-checks = История
monitoring-sample-transformer = Мониторинг трансформатора
monitoring-sample-transformer-shows = Три варианта с ежесуточным самотестированием. Интенсивности отказов условные.
monitoring-sample-relay = Реле защиты фидера
monitoring-sample-relay-shows = Тестируется раз в два года, а это слишком редко. Интенсивности отказов условные.
monitoring-sample-blank = Пустая система
monitoring-sample-blank-shows = Два состояния, одно воздействие и узел без контроля.
monitoring-size =
    { $states ->
        [one] { $states } состояние
        [few] { $states } состояния
       *[many] { $states } состояний
    } и { $stimuli ->
        [one] { $stimuli } воздействие
        [few] { $stimuli } воздействия
       *[many] { $stimuli } воздействий
    }.
monitoring-validity = Достоверность
monitoring-hours = Часы
monitoring-work = Перебор изменений
opened-monitoring = Открыта система мониторинга { $name }.
opened-checks =
    Открыта история { $name }: { $rows ->
        [one] { $rows } проверка
        [few] { $rows } проверки
       *[many] { $rows } проверок
    }.

monitoring-schedule = Регламент
monitoring-period-field = Период, ч
monitoring-target-low = Норма задаётся в процентах, так что это лишь { $target }.
monitoring-use-target = Задать { $target }
monitoring-unit = Узел
monitoring-unit-hint = Он и ведёт мониторинг. Его явные отказы обнаруживает устройство контроля, остальные скрыты до теста.
monitoring-checker = Устройство контроля
monitoring-checker-hint = Непрерывно следит за узлом.
monitoring-masking = Если оно отказало
monitoring-masking-hint = Вероятность того, что сигнала не будет, когда отказали и узел, и устройство контроля.
monitoring-mask-1 = Оба отказа явные
monitoring-mask-2 = Скрыт только отказ контроля
monitoring-mask-3 = Скрыт только отказ узла
monitoring-mask-4 = Оба скрыты
monitoring-states = Состояния объекта
monitoring-states-hint = То, что мониторинг должен различать.
monitoring-state = Состояние
monitoring-new-state = Состояние { $number }
monitoring-list-waits = Пока это не исправлено, результаты относятся к прежней таблице.

monitoring-longest-remark = при котором держится норма
monitoring-mean-remark = за ваш период
monitoring-verdict-remark = перед самым тестом
monitoring-exact-is = точно: { $value }
monitoring-use-period = Принять { $period }
monitoring-sawtooth = Достоверность между тестами
monitoring-papers-line = Прямая из статьи
monitoring-target-is = Норма { $target }
monitoring-information-hint = Знание состояния объекта даёт { $bits }.
monitoring-moment = Когда
monitoring-just-after = Сразу после теста
monitoring-on-average = В среднем
monitoring-just-before = Перед тестом
monitoring-gets-through = Доходит
monitoring-is-lost = Потери
monitoring-bits-are-lost = потери: { $bits }

monitoring-stimuli = Воздействия
monitoring-stimuli-hint = Шаги теста в вашем порядке. Каждый выявляет долю ещё скрытых отказов.
monitoring-stimulus = Воздействие
monitoring-detects = Выявляет, %
monitoring-minutes = Минуты
monitoring-move = Какое переставить
monitoring-use-order = Принять лучший порядок
monitoring-coverage-title = Полнота по ходу теста
monitoring-which-order = Порядок
monitoring-best-order = Лучший порядок
monitoring-your-order = Ваш порядок
monitoring-fitted = Аппроксимация
monitoring-beta-is = Гладкая кривая из статьи аппроксимирует лучший порядок при β = { $beta } в час.

monitoring-variants = Варианты
monitoring-variants-hint = По убыванию средней достоверности. Скопируйте вариант и измените копию или откройте файл другой системы.
monitoring-edit = Изменить
monitoring-side-by-side = Сводная таблица
monitoring-losses = Средние потери информации
monitoring-lever-table = Достоверность и период после каждого изменения
monitoring-levers = Что больше всего поможет варианту «{ $name }»

monitoring-checks-pitch = Средняя достоверность по истории проверок. Откройте или вставьте таблицу со столбцами time, bits_in и bits_lost либо создайте её здесь.
monitoring-time = Время
monitoring-bits-in = Вход, бит
monitoring-bits-lost = Потери, бит
monitoring-went-in = Поступило
monitoring-worst = Худшая проверка
monitoring-each-check = Достоверность каждой проверки

monitoring-new-system = Моя система
monitoring-new-healthy = Исправен
monitoring-new-faulty = Неисправен
monitoring-below-target = Ниже нормы { $target }
