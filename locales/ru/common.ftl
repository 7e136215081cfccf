list-and = { $others } и { $last }
list-cut = { $names } и ещё { $more }
percent = { $value } %
nearly-certain = > 99,9999999999 %
above = > { $figure }
quoted = «{ $name }»
one-in = 1 из { $cases }
bits = { $value } бит
exact = точно
estimated = оценка; 95 % интервал от { $low } до { $high }
name = Название
none = нет
remove = Удалить
blank-model = Пустая модель
name-blank = Нужно название.
export = Экспорт
row = Строка
rank = Место
cost = Стоимость
probability = Вероятность

product = Telltale
page-title = { $tool } · Telltale
home-question = Можно ли верить моему мониторингу?
home-lead = Ответы для инженеров по КИП, релейной защите и надёжности. Всё считается в этом браузере, и ваши данные его не покидают.
home-files = Перетащите таблицу, модель или проект в любое место страницы или
tools = Инструменты
open-tool = Открыть: { $tool }
samples = Примеры
settings = Настройки
view = Вид
undo = Отменить
redo = Вернуть
cancel = Отмена
dismiss = Закрыть
theme = Тема
theme-system = Системная
theme-light = Светлая
theme-dark = Тёмная
how-calculated = Как это рассчитано
formulas = Формулы
formulas-exact = Точные
formulas-published = Как в статье
beside-exact = { $published } (точно: { $exact })

project = Проект
project-open = Открыть файл…
project-save = Сохранить в файл
saved = Сохранено в браузере
saving = Сохранение…
not-saved = Не сохранено
save-failed = Браузер не сохранил вашу работу: при закрытии страницы она пропадёт.
stored-project = Сохранённый проект
stored-unreadable = { $reason } Он оставлен в списке проектов без изменений, а вместо него открыт новый.
stored-download = Скачать его

open = Открыть
open-file = Открыть файл
drop-here = Отпустите, чтобы открыть
pasted = Вставленная таблица
paste-title = Вставить таблицу
paste-hint = Скопируйте ячейки электронной таблицы вместе с шапкой и вставьте сюда.
paste-open = Открыть эту таблицу
opened-project = Открыт проект { $name }.
opened-sample = Открыто: «{ $name }».
two-of-a-kind = Среди этих файлов есть ещё один того же вида. Открывайте их по одному.
import-problems =
    В открываемых данных { $count ->
        [one] { $count } ошибка
        [few] { $count } ошибки
       *[many] { $count } ошибок
    }
import-mendable = Ваша работа не изменилась. Укажите, как читать таблицу, или всё же откройте её и исправьте отмеченные ячейки.
import-refused = Ничего не открыто, ваша работа не изменилась.
replace = Заменить
replace-title = Заменить вашу работу?
replace-hint = Кнопка «Отменить» вернёт её, пока страница не закрыта и не перезагружена. Чтобы не потерять её и после этого, сначала сохраните её в файл.
keep-my-work = Оставить как есть
open-and-mend = Открыть и исправить
more-warnings = …и ещё { $count }.

answer = Ответ
standing-proved = Доказано
standing-exact = Точно
standing-searching = Идёт поиск
standing-so-far = Пока лучший
standing-stopped = Прервано
standing-impossible = Невозможно
standing-doubtful = Под сомнением
standing-tie = Поровну
standing-mistake = Есть ошибки
mend-first =
    Нужно исправить { $count ->
        [1] одно значение. Оно отмечено
        [one] { $count } значение. Они отмечены
        [few] { $count } значения. Они отмечены
       *[many] { $count } значений. Они отмечены
    } ниже.
mend-it = Исправить
results-outdated = { $problem } Пока это не исправлено, результаты относятся к прежней таблице.
work-running = { $task }… { $seconds } с
work-stop = Стоп
work-stopped = { $task }: остановлено.
work-again = Повторить
work-failed = Расчёт не удался: возможно, не хватило памяти. Ваша работа цела.

export-csv = CSV
export-svg = SVG
show-more = Показать ещё ({ $hidden })
step-down = { $name }: на единицу меньше
step-up = { $name }: на единицу больше
grid-field = Ячейка
add-row = Добавить строку
add-column = Добавить столбец
remove-row = Удалить строку
remove-column = Удалить столбец
paste-too-large =
    Ничего не вставлено: начиная с этой ячейки не помещается блок из { $rows ->
        [one] { $rows } строки
        [few] { $rows } строк
       *[many] { $rows } строк
    } и { $columns ->
        [one] { $columns } столбца
        [few] { $columns } столбцов
       *[many] { $columns } столбцов
    }.
paste-locked = Ничего не вставлено: во вставке стоит «{ $found }» там, где в этой таблице «{ $expected }». Чтобы сопоставить строки по названиям, выберите «Вставить таблицу».
## What all tools share

sample = Пример
table-start = Создать таблицу
table-remove = Удалить таблицу
home-answers = Ответы этого проекта
home-answers-of = Ответы проекта «{ $name }»
home-sample-answers = Пять примеров и ответы для них

## From one tool into another

join = Что дальше
join-monitoring = В «Мониторинг»
join-explorer = Анализ расстояний
join-states-hint = Возьмите эти состояния и их вероятности как объект мониторинга и узнайте, как часто его тестировать.
join-unit-hint = Возьмите интенсивности отказов и полноту контроля узла «{ $name }» и узнайте, как часто его тестировать.
join-scheme-hint = Откройте непротиворечивые состояния в «Датчиках». При расстоянии 1 между состояниями ложный сигнал незаметен, при 3 его можно исправить.
join-states-of = { $name }: состояния
join-likeliest-of = { $name }: вероятнейшие состояния
join-refused = Ничего не изменилось.
join-one-state = Найдено меньше двух непротиворечивых состояний, поэтому расстояний нет.
joined-variant = Открыт вариант «{ $name }». Остальные его данные взяты из «{ $base }».
joined-sample = Они взяты из примера, поэтому введите свои.
joined-states = Открыты все непротиворечивые состояния ({ $count }); каждый канал стал датчиком.
joined-likeliest = Все состояния не перечислить, поэтому открыты вероятнейшие ({ $count }). Другие могут лежать ближе.
