units = Узлы с контролем
units-question = Как часто неверный результат остаётся незамеченным?
units-pitch = Нарисуйте цепочку узлов и устройств контроля с голосованием, резервом и контурами. Узнайте, какая доля результатов верна, сколько ошибок обнаружено и сколько пропущено, где слабое место и что выгоднее: контроль или дублирование.
units-tab-diagram = Схема
units-tab-time = Во времени
units-tab-weak = Слабые места
units-tab-unit = Один узел
units-sample-channel = Канал виброконтроля
units-sample-channel-shows = Четыре узла с контролем, соединённых последовательно. Интенсивности отказов условные.
units-sample-controller = Управление виброиспытаниями
units-sample-controller-shows = Контур с резервным датчиком. Интенсивности отказов условные.
units-sample-trip = Защита «два из трёх»
units-sample-trip-shows = Три канала, голосование и реле. Интенсивности отказов условные.
units-sample-blank-shows = Один узел без контроля.
units-size =
    { $count ->
        [one] { $count } узел
        [few] { $count } узла
       *[many] { $count } узлов
    }.
units-work = Расчёт
units-misses-target = Норма нарушена
units-right-remark = и признано верным
units-flagged-remark = есть сигнал об ошибке
units-unnoticed-remark = ошибка без сигнала
units-trust = Достоверность
units-trust-remark = верно или обнаружено
opened-units = Открыта модель узлов с контролем { $name }.

units-tools = Правка схемы
units-add-unit = Добавить узел
units-add-branch = Добавить ветвь
units-wrap = В группу
units-wrap-hint = В параллельной группе рядом с одиночным блоком появятся его копии.
units-unwrap = Разгруппировать
units-select-several = Выбрать несколько
units-select-group = Выбрать группу
units-selected =
    { $count ->
        [one] { $count } блок
        [few] { $count } блока
       *[many] { $count } блоков
    }
units-selected-hint = Их можно вместе сгруппировать, сдвинуть, скопировать или удалить.
units-checked = с контролем
units-unchecked = без контроля
units-diagram-hint = С каждым порядком величины полоса сужается на один шаг, вплоть до 1e-12. Внутри контура показаны доли в его последнем цикле.
units-not-drawn =
    Модель, в которой больше { $limit ->
        [one] { $limit } блока
        [few] { $limit } блоков
       *[many] { $limit } блоков
    }, не рисуется. Её узлы можно изменять на вкладке «Один узел».
units-every-link = Доли после каждого блока
units-model = Вся модель
units-model-name = Название модели
units-time-field = Время, ч
units-input-flagged = Обнаружено на входе
units-input-unnoticed = Пропущено на входе
units-input-hint = Доли от 0 до 1. Остальные входные данные верны.

units-series = Цепочка
units-series-does = Последовательно. Выход каждого блока — вход следующего.
units-all-does = Параллельно. Сигнал об ошибке или неверный результат в любой ветви портит общий результат.
units-first-does = Параллельно. Используется первая ветвь без сигнала об ошибке.
units-vote = Голосование
units-vote-does = Параллельно. Должно совпасть достаточно ветвей, иначе выдаётся сигнал об ошибке.
units-loop = Контур
units-loop-does = Выход служит входом следующего цикла. Между циклами обнаруженная ошибка может быть исправлена.
units-join = Объединение ветвей
units-need = Совпадений из { $count }
units-cycles = Циклы
units-recovery = Исправляется
units-limit = В пределе устанавливается: верно — { $right }, обнаружено — { $flagged }, пропущено — { $unnoticed }.

units-rate = Отказы
units-works-field = Вероятность исправной работы
units-has-checker = Есть устройство контроля
units-detects-sound = Обнаружение своих и входных ошибок
units-checker-cost = Стоимость контроля
units-checker-rate = Отказы контроля
units-self-check = Явные отказы контроля
units-announced-field = Явный отказ
units-silent-field = Скрытый отказ
units-more = Ещё
units-detects-announced = Обнаружение при явном отказе
units-detects-silent = Обнаружение при скрытом отказе
units-direct-unit = Задать для узла вероятность, а не интенсивность
units-direct-checker = Задать для контроля вероятности, а не интенсивность

units-time = Время
units-target = Норма
units-target-field = Норма: предел пропусков
units-target-hint = Доля результатов: 0,0001 — это 1 из 10 000.
units-use-longest = К наибольшему времени
units-curves = Выход во времени
units-share = Доля

units-perfect-unit = Если бы узел не отказывал
units-perfect-unit-hint = Доля пропущенных ошибок, которая исчезла бы.
units-perfect-checker = Если бы его контроль был идеальным
units-perfect-checker-hint = Он обнаруживал бы все ошибки, в том числе от предыдущих узлов.
units-ranking = Ранжирование
units-ranking-hint = Нажмите на узел, чтобы сравнить способы его контроля.

units-comparison = Пропущенные ошибки
units-comparison-hint = Значения даны для выхода всей модели. Схема сравнения при дублировании считается идеальной и бесплатной.
units-no-checker-to-compare = Добавьте узлу устройство контроля, чтобы сравнить и этот способ.
units-matrix = Что узел делает со входом
units-matrix-hint = Вероятность каждого выхода при каждом входе.
units-truth = Таблица истинности
units-truth-hint = Все сочетания событий и их вероятности при данном входе. В сумме строки дают таблицу выше.

units-tap-hint = Нажмите на блок, чтобы изменить его.
units-new-model = Моя модель
