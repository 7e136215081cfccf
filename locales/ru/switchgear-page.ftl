switchgear = Подстанция
switchgear-question = Какой из этих сигналов ложный?
switchgear-pitch = Нарисуйте или импортируйте свою подстанцию. Когда положения аппаратов, напряжения и токи противоречат друг другу, узнайте, какой сигнал виноват.
tab-scheme = Схема
tab-states = Состояния
tab-locate = Поиск
tab-assess-signals = Оценка
tab-audit = Аудит
own-plant = Ваша установка
plant-size =
    { $channels ->
        [one] { $channels } канал
        [few] { $channels } канала
       *[many] { $channels } каналов
    }
sample-double-bus = Две системы шин
sample-double-bus-shows = Вымышленная подстанция и смоделированный журнал, в котором залипает один контакт.
sample-feeder-bay = Присоединение фидера
sample-feeder-bay-shows = Вымышленное. У одного разъединителя нет сигнализации.
sample-papers-states = Пример из статьи
sample-papers-states-shows = Пять каналов и 16 их непротиворечивых состояний, заданных списком.
sample-papers-scheme = Подстанция из статьи
sample-papers-scheme-shows = Те же 16 состояний, выведенные из её схемы.
blank-scheme = Новая схема
blank-scheme-shows = Для начала — одна система шин и один ввод.
opened-scheme = Открыта схема { $name }.
opened-states = Открыт список непротиворечивых состояний { $name }.
opened-channels = Настройки каналов взяты из { $name }.
opened-log = Открыт журнал { $name }.

single-line-scheme = Однолинейная схема
scheme-window = Схема; сдвигается прокруткой
zoom-in = Увеличить
zoom-out = Уменьшить
zoom-fit = Показать всю схему
key-live = под напряжением
key-perhaps-live = возможно напряжение
key-not-live = напряжение не подтверждено
key-clashes = в противоречии
key-false = вероятно, ложный
key-unchecked = нельзя проверить
key-blind = слепая зона: обнаруживается менее { $share } ошибок
key-best-place = место для указателя

tap-to-edit = Нажмите на элемент или шины, чтобы изменить их.
equipment-hint = По строке на элемент. Узлы — это просто названия; у указателя тока в столбце «От» стоит его аппарат или связь. Вместо пустого числа берётся значение по умолчанию.
field-kind = Вид
field-from = От
field-to = До
field-error = Ошибка
field-weight = Вес
field-signalled = Сигнал
field-threshold = Порог
field-symbol = Символ
chance-closed = Вероятность «включено»
chance-live = Вероятность питания
chance-drawing = Вероятность потребления
chance-of-error = Вероятность ошибки
position-signalled = Есть сигнал положения
kind-breaker = Выключатель
kind-disconnector = Разъединитель
kind-earthing = Заземлитель
kind-link = Связь
kind-source = Источник
kind-load = Нагрузка
kind-voltage = Указатель напряжения
kind-current = Указатель тока
symbol-line = Линия
symbol-transformer = Трансформатор
symbol-wire = Проводник
go-to = Перейти к { $name }
node = Узел
node-hint = Узел, в названии которого есть «шины», «СШ», «секция» или «bus», всегда рисуется как система шин.
add-a-bay = Добавить присоединение
add-bay = Добавить
bay = Присоединение
bay-incomer = Ввод
bay-feeder = Фидер
bay-coupler = ШСВ или СВ
bay-transformer = Трансформатор
on-busbar = На шинах
to-busbar = К шинам
second-busbar = Вторые шины
busbar-to-be = Новые: { $name }
open-ends =
    { $count ->
        [1] Одно присоединение никуда не ведёт
        [one] { $count } присоединение никуда не ведёт
        [few] { $count } присоединения никуда не ведут
       *[many] { $count } присоединений никуда не ведут
    }, поэтому мощность там не поступает и не уходит.
end-in-lines = Добавить всем источник и нагрузку
import-notes =
    { $count ->
        [one] { $count } замечание
        [few] { $count } замечания
       *[many] { $count } замечаний
    } к импортированному файлу
state-table-hint = Все комбинации, в которых установка действительно может находиться. Любая другая — противоречие.
channel-list-hint = Как часто ошибается каждый канал и насколько это важно. Пределы превращают измеренные значения журнала в биты.

signals = Сигналы
locating = Идёт проверка сигналов…
work-locating = Поиск
standing-contradiction = Противоречие, доказано
standing-consistent = Непротиворечиво, точно
standing-best-found = Лучшее из найденных
tap-to-set = Нажмите на аппарат или указатель, чтобы изменить его сигнал.
showing-explanation = Так установка выглядела бы на самом деле.
show-as-reported = Показать по сигналам
take-as-reading = Принять за показания
explanations = Объяснения
explanations-hint = У каждого указана вероятность того, что ложны именно эти сигналы. Выберите объяснение, чтобы увидеть, какой тогда была бы установка.
suspect-channels = Под подозрением
suspects-hint = Вероятность ложного сигнала в каждом канале по всем объяснениям, начиная с самых значимых.
whole-reading = Все показания
whole-reading-hint = 0, 1 или ? для каждого канала в том же порядке, что в таблице.
reading-as-text = Показания
usual-state = Обычное состояние
all-unknown = Все неизвестны
channels-as-list = Каналы списком
by-exact-formulas = По точным формулам: { $sentence }

assessing-signals = Идёт расчёт того, что остаётся незамеченным…
work-assessing-signals = Оценка
standing-estimated = Приближённо
undefined = не определено
remark-with-certainty = { $remark } ({ $certainty })
e2-remark = ложных показаний обнаруживается
e1-remark = комбинаций противоречивы
blind-spots = Слепые зоны
noticed-shares = Доля обнаруживаемых ошибок каждого канала
one-more-indicator-hint = Где он сильнее всего повысит E2, если сам ошибается в 1 % случаев.
e2-becomes = E2 с { $before } до { $after }
add-indicator = Добавить этот указатель: { $place }
each-channel = По каналам
each-channel-hint = Как часто ошибка канала вызывает противоречие, когда все остальные верны, и значение E2 без этого канала.
combinations = Комбинации
combinations-hint = Таблицы из статьи. Q(C) — «ложное спокойствие»: ошибочные сигналы, которые выглядят как непротиворечивое состояние.
consistent-and-masked = Непротиворечивые и маскирующиеся
contradictory = Противоречивые
drop-below = Отбросить при вероятности ниже

no-log = Аудит журнала
log-forms = В журнале нужен столбец «time», а за ним либо по столбцу на канал, либо «signal» и «value» для каждого события. Значениями могут быть биты, слова вроде open и closed, двухпозиционные сигналы или измерения.
open-log = Открыть журнал
log-not-kept = Журнал { $name } слишком велик и не сохранён с проектом. Для аудита откройте его снова.
log-too-large-to-keep = Журнал больше { $limit } МБ читается из своего файла и с проектом не сохраняется.
auditing = Идёт разбор журнала…
work-auditing = Аудит
log-refused =
    Аудит журнала невозможен: в нём { $count ->
        [one] { $count } ошибка
        [few] { $count } ошибки
       *[many] { $count } ошибок
    }.
log-span = С { $start } по { $end }.
settling-time = Выдержка времени, с
positions = Положения
dates = Даты
from-the-log = По журналу
coding-single = 0 откл., 1 вкл.
coding-double = 1 откл., 2 вкл.
day-first = Сначала день
month-first = Сначала месяц
voltage-threshold = Порог напряжения
current-threshold = Порог тока
episodes = Эпизоды
episode = Эпизод
episode-timeline = Эпизоды во времени, по главному подозреваемому
other-suspects = прочие
previous-episode = Предыдущий эпизод
next-episode = Следующий эпизод
episode-of = Эпизод { $number } из { $count }
episode-lasted =
    Он длился { $length }{ $snapshots ->
        [1] .
        [one] { " " }и охватил { $snapshots } срез. Показан самый долгий.
        [few] { " " }и охватил { $snapshots } среза. Показан самый долгий.
       *[many] { " " }и охватил { $snapshots } срезов. Показан самый долгий.
    }
open-in-locate = Открыть в «Поиске»
episodes-as-table = Эпизоды таблицей
most-to-blame = Главные виновники
most-to-blame-hint = Доля времени противоречий, в течение которой канал был ложным.
estimates = Что журнал говорит о каждом канале
estimates-hint = Доли времени журнала. У канала, который ничем не проверяется, оценка остаётся близкой к нынешней.
accept-estimates = Принять оценки
estimates-accepted = Теперь для установки заданы оценки по журналу.
estimates-capped = Чаще ложны, чем верны: { $names }. Вероятность ошибки принята за 50 %, и сигнал не учитывается. Проверьте его цепи.

no-reading-yet = Показания не введены, поэтому показано обычное состояние. Нажмите на сигнал, чтобы задать его значение.
