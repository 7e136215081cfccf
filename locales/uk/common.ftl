list-and = { $others } і { $last }
list-cut = { $names } і ще { $more }
percent = { $value } %
nearly-certain = > 99,9999999999 %
above = > { $figure }
quoted = «{ $name }»
one-in = 1 з { $cases }
bits = { $value } біт
exact = точно
estimated = оцінка; 95 % довірчий інтервал від { $low } до { $high }
name = Назва
none = немає
remove = Видалити
blank-model = Порожня модель
name-blank = Потрібна назва.
export = Експорт
row = Рядок
rank = Місце
cost = Вартість
probability = Імовірність

product = Telltale
page-title = { $tool } · Telltale
home-question = Чи можна вірити моєму моніторингу?
home-lead = Відповіді для інженерів із КВПіА, релейного захисту та надійності. Усе обчислюється в цьому браузері, і ваші дані його не залишають.
home-files = Перетягніть таблицю, модель чи проєкт будь-куди на сторінку або
tools = Інструменти
open-tool = Відкрити «{ $tool }»
samples = Приклади
settings = Налаштування
view = Вигляд
undo = Відмінити
redo = Повторити
cancel = Скасувати
dismiss = Закрити
theme = Тема
theme-system = Системна
theme-light = Світла
theme-dark = Темна
how-calculated = Як це обчислено
formulas = Формули
formulas-exact = Точні
formulas-published = Як у статті
beside-exact = { $published } (точно: { $exact })

project = Проєкт
project-open = Відкрити файл…
project-save = Зберегти у файл
saved = Збережено в браузері
saving = Збереження…
not-saved = Не збережено
save-failed = Браузер не зберіг вашу роботу, тож після закриття сторінки її буде втрачено.
stored-project = Збережений проєкт
stored-unreadable = { $reason } Його залишено в списку проєктів без змін, а натомість відкрито новий.
stored-download = Завантажити його

open = Відкрити
open-file = Відкрити файл
drop-here = Відпустіть, щоб відкрити
pasted = Вставлена таблиця
paste-title = Вставити таблицю
paste-hint = Скопіюйте клітинки з електронної таблиці разом із заголовком і вставте їх сюди.
paste-open = Відкрити цю таблицю
opened-project = Відкрито проєкт { $name }.
opened-sample = Відкрито «{ $name }».
two-of-a-kind = Серед цих файлів є ще один того самого типу. Відкривайте їх по одному.
import-problems =
    { $count } { $count ->
        [one] помилка
        [few] помилки
       *[many] помилок
    } у відкритих даних
import-mendable = Ваша робота не змінилася. Вкажіть, як читати таблицю, або все одно відкрийте її й виправте позначені клітинки.
import-refused = Нічого не відкрито, ваша робота не змінилася.
replace = Замінити
replace-title = Замінити вашу роботу?
replace-hint = Кнопка «Відмінити» поверне її, доки сторінку не закрито й не перезавантажено. Щоб не втратити роботу, спершу збережіть її у файл.
keep-my-work = Залишити мою
open-and-mend = Відкрити й виправити
more-warnings = …і ще { $count }.

answer = Відповідь
standing-proved = Доведено
standing-exact = Точно
standing-searching = Пошук
standing-so-far = Поки найкраще
standing-stopped = Перервано
standing-impossible = Неможливо
standing-doubtful = Під сумнівом
standing-tie = Нарівні
standing-mistake = Треба виправити
mend-first =
    Треба виправити { $count } { $count ->
        [one] запис
        [few] записи
       *[many] записів
    }. { $count ->
        [1] Його
       *[many] Їх
    } позначено нижче.
mend-it = Виправити
results-outdated = { $problem } Доки це не виправлено, результати стосуються попереднього вигляду таблиці.
work-running = { $task }… { $seconds } с
work-stop = Зупинити
work-stopped = { $task }: зупинено.
work-again = Запустити знову
work-failed = Обчислення не вдалося, можливо, через брак пам’яті. Ваша робота не постраждала.

export-csv = CSV
export-svg = SVG
show-more = Показати ще ({ $hidden })
step-down = { $name }: на один менше
step-up = { $name }: на один більше
grid-field = Клітинка
add-row = Додати рядок
add-column = Додати стовпець
remove-row = Видалити рядок
remove-column = Видалити стовпець
paste-too-large =
    Нічого не вставлено: { $rows } { $rows ->
        [one] рядок
        [few] рядки
       *[many] рядків
    } на { $columns } { $columns ->
        [one] стовпець
        [few] стовпці
       *[many] стовпців
    } не вмістити, починаючи з цієї клітинки.
paste-locked = Нічого не вставлено: у даних стоїть «{ $found }» там, де в цій таблиці «{ $expected }». Щоб зіставити рядки за назвами, виберіть «Вставити таблицю».
## What all tools share

sample = Приклад
table-start = Створити таблицю
table-remove = Видалити таблицю
home-answers = Відповіді цього проєкту
home-answers-of = Відповіді проєкту «{ $name }»
home-sample-answers = П’ять прикладів і відповіді для них

## From one tool into another

join = Що далі
join-monitoring = До «Моніторингу»
join-explorer = Аналіз відстаней
join-states-hint = Візьміть ці стани та їхні ймовірності як об’єкт моніторингу й дізнайтеся, як часто його тестувати.
join-unit-hint = Візьміть інтенсивності відмов і повноту контролю пристрою «{ $name }» і дізнайтеся, як часто його тестувати.
join-scheme-hint = Відкрийте несуперечливі стани в «Датчиках». За відстані 1 між станами хибний сигнал непомітний, за 3 його можна виправити.
join-states-of = { $name }: стани
join-likeliest-of = { $name }: найімовірніші стани
join-refused = Нічого не змінилося.
join-one-state = Знайдено менше двох несуперечливих станів, тому відстаней немає.
joined-variant = Відкрито варіант «{ $name }». Решту його даних узято з «{ $base }».
joined-sample = Їх узято з прикладу, тож уведіть власні.
joined-states = Відкрито всі несуперечливі стани ({ $count }); кожен канал став датчиком.
joined-likeliest = Усіх станів не перелічити, тому відкрито найімовірніші ({ $count }). Інші можуть лежати ближче.
