switchgear = Підстанція
switchgear-question = Який із цих сигналів хибний?
switchgear-pitch = Накресліть або імпортуйте схему підстанції. Коли положення апаратів, напруги та струми суперечать одне одному, ви побачите, який сигнал винен.
tab-scheme = Схема
tab-states = Стани
tab-locate = Пошук
tab-assess-signals = Оцінка
tab-audit = Аудит
own-plant = Ваша установка
plant-size =
    { $channels } { $channels ->
        [one] канал
        [few] канали
       *[many] каналів
    }
sample-double-bus = Дві системи шин
sample-double-bus-shows = Вигадана підстанція зі змодельованим журналом, у якому залипає один контакт.
sample-feeder-bay = Лінійне приєднання
sample-feeder-bay-shows = Вигадане. Один роз’єднувач не має сигналізації.
sample-papers-states = Приклад зі статті
sample-papers-states-shows = П’ять каналів і їхні 16 несуперечливих станів, задані списком.
sample-papers-scheme = Підстанція зі статті
sample-papers-scheme-shows = Ті самі 16 станів, виведені з її схеми.
blank-scheme = Нова схема
blank-scheme-shows = Одна система шин і один ввід для початку.
opened-scheme = Відкрито схему { $name }.
opened-states = Відкрито { $name } як список несуперечливих станів.
opened-channels = Налаштування каналів узято з { $name }.
opened-log = Відкрито журнал { $name }.

single-line-scheme = Однолінійна схема
scheme-window = Схема; прокручуйте, щоб пересунути
zoom-in = Збільшити
zoom-out = Зменшити
zoom-fit = Показати всю схему
key-live = під напругою
key-perhaps-live = можлива напруга
key-not-live = напругу не підтверджено
key-clashes = суперечить
key-false = імовірно хибний
key-unchecked = не перевіряється
key-blind = сліпа зона: виявляється менш ніж { $share } помилок
key-best-place = місце для покажчика

tap-to-edit = Торкніться елемента або шин, щоб змінити їх.
equipment-hint = По рядку на елемент. Вузли — це лише назви, а для покажчика струму в стовпці «Від» указують його апарат або перемичку. Замість порожнього числа береться типове.
field-kind = Вид
field-from = Від
field-to = До
field-error = Помилка
field-weight = Вага
field-signalled = Сигнал
field-threshold = Поріг
field-symbol = Символ
chance-closed = Імовірність «увімкнено»
chance-live = Імовірність напруги
chance-drawing = Імовірність споживання
chance-of-error = Імовірність помилки
position-signalled = Є сигналізація положення
kind-breaker = Вимикач
kind-disconnector = Роз’єднувач
kind-earthing = Заземлювач
kind-link = Перемичка
kind-source = Джерело
kind-load = Навантаження
kind-voltage = Покажчик напруги
kind-current = Покажчик струму
symbol-line = Лінія
symbol-transformer = Трансформатор
symbol-wire = Провідник
go-to = Перейти до { $name }
node = Вузол
node-hint = Вузол зі словом «шини», «СШ», «секція» або «bus» у назві завжди зображується як шини.
add-a-bay = Додати приєднання
add-bay = Додати
bay = Приєднання
bay-incomer = Ввід
bay-feeder = Фідер
bay-coupler = Зв’язок шин
bay-transformer = Трансформатор
on-busbar = На шинах
to-busbar = До шин
second-busbar = Другі шини
busbar-to-be = Нові: { $name }
open-ends =
    { $count } { $count ->
        [one] приєднання нічим не закінчується
        [few] приєднання нічим не закінчуються
       *[many] приєднань нічим не закінчуються
    }, тож потужність там не надходить і не відбирається.
end-in-lines = Додати кожному джерело й навантаження
import-notes =
    { $count } { $count ->
        [one] зауваження
        [few] зауваження
       *[many] зауважень
    } до імпортованого файлу
state-table-hint = Усі комбінації, у яких установка справді може перебувати. Будь-яка інша — суперечність.
channel-list-hint = Як часто помиляється кожен канал і наскільки це важливо. Межі перетворюють виміряні значення журналу на біти.

signals = Сигнали
locating = Перевірка сигналів…
work-locating = Пошук
standing-contradiction = Суперечність, доведено
standing-consistent = Узгоджено, точно
standing-best-found = Найкраще зі знайденого
tap-to-set = Торкніться апарата або покажчика, щоб змінити його сигнал.
showing-explanation = Справжній стан установки за цього пояснення.
show-as-reported = Показати за сигналами
take-as-reading = Прийняти за покази
explanations = Пояснення
explanations-hint = Біля кожного — імовірність, що хибні саме ці сигнали. Виберіть пояснення, щоб побачити відповідний стан установки.
suspect-channels = Під підозрою
suspects-hint = Імовірність хибності кожного каналу за всіма поясненнями, від найзначущішого.
whole-reading = Усі покази
whole-reading-hint = 0, 1 або ? для кожного каналу в порядку таблиці.
reading-as-text = Покази
usual-state = Звичайний стан
all-unknown = Усі невідомі
channels-as-list = Канали списком
by-exact-formulas = За точними формулами: { $sentence }

assessing-signals = Обчислення непомічених помилок…
work-assessing-signals = Оцінювання
standing-estimated = Оцінка
undefined = не визначено
remark-with-certainty = { $remark } ({ $certainty })
e2-remark = хибних показів виявляється
e1-remark = комбінацій суперечливі
blind-spots = Сліпі зони
noticed-shares = Частка виявлених помилок кожного каналу
one-more-indicator-hint = Де він найбільше підвищить E2, якщо сам помиляється в 1 % випадків.
e2-becomes = E2 з { $before } до { $after }
add-indicator = Додати цей покажчик: { $place }
each-channel = За каналами
each-channel-hint = Як часто помилка каналу спричиняє суперечність, коли всі інші правильні, і яким був би E2 без цього каналу.
combinations = Комбінації
combinations-hint = Таблиці зі статті. Q(C) — хибний спокій: помилкові сигнали, що виглядають як несуперечливий стан.
consistent-and-masked = Несуперечливі й замасковані
contradictory = Суперечливі
drop-below = Відкинути суперечливі, менші за

no-log = Аудит журналу
log-forms = Журнал має стовпець «time», а далі або по стовпцю на канал, або «signal» і «value» для кожної події. Значеннями можуть бути біти, слова на зразок «вимкнено» й «увімкнено» (open і closed), двопозиційні сигнали або вимірювання.
open-log = Відкрити журнал
log-not-kept = Журнал { $name } завеликий, тому його не збережено з проєктом. Для аудиту відкрийте його знову.
log-too-large-to-keep = Журнал, більший за { $limit } МБ, читається з файлу й не зберігається з проєктом.
auditing = Опрацювання журналу…
work-auditing = Аудит
log-refused =
    Аудит неможливий: у журналі { $count } { $count ->
        [one] помилка
        [few] помилки
       *[many] помилок
    }.
log-span = Від { $start } до { $end }.
settling-time = Час усталення, с
positions = Положення
dates = Дати
from-the-log = За журналом
coding-single = 0 вимк., 1 увімк.
coding-double = 1 вимк., 2 увімк.
day-first = Спершу день
month-first = Спершу місяць
voltage-threshold = Поріг напруги
current-threshold = Поріг струму
episodes = Епізоди
episode = Епізод
episode-timeline = Епізоди в часі за головним підозрюваним
other-suspects = інші
previous-episode = Попередній епізод
next-episode = Наступний епізод
episode-of = Епізод { $number } з { $count }
episode-lasted =
    Тривав { $length }{ $snapshots ->
        [1] {""}
        [one] {" "}і охопив { $snapshots } зріз. Показано найтриваліший
        [few] {" "}і охопив { $snapshots } зрізи. Показано найтриваліший
       *[many] {" "}і охопив { $snapshots } зрізів. Показано найтриваліший
    }.
open-in-locate = Відкрити в «Пошуку»
episodes-as-table = Епізоди таблицею
most-to-blame = Головні винуватці
most-to-blame-hint = Частка часу суперечностей, протягом якої канал був хибним.
estimates = Що журнал каже про кожен канал
estimates-hint = Частки часу журналу. Для каналу, якого ніщо не перевіряє, оцінка залишається близькою до поточної.
accept-estimates = Застосувати оцінки
estimates-accepted = До установки застосовано оцінки з журналу.
estimates-capped = Частіше хибні, ніж правильні: { $names }. Імовірність помилки прийнято за 50 %, і сигнал не враховується. Перевірте його кола.

no-reading-yet = Покази не введено, тому показано звичайний стан. Торкніться сигналу, щоб задати його значення.
