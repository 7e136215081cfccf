## Lists and figures

list-and = { $others } and { $last }
list-cut = { $names } and { $more } more
percent = { $value }%
nearly-certain = > 99.9999999999%
above = > { $figure }
quoted = “{ $name }”
one-in = 1 in { $cases }
bits = { $value } bits
exact = exact
estimated = estimated; 95% interval { $low } to { $high }
name = Name
none = none
remove = Remove
blank-model = Empty model
name-blank = It needs a name.
export = Export
row = Row
rank = Rank
cost = Cost
probability = Probability

## The shell

product = Telltale
page-title = { $tool } · Telltale
home-question = Can I trust what my monitoring tells me?
home-lead = Answers for instrumentation, protection and reliability engineers. Everything is worked out in this browser, and your data never leaves it.
home-files = Drop a table, a model or a project anywhere on the page, or
tools = Tools
open-tool = Open { $tool }
samples = Samples
settings = Settings
view = View
undo = Undo
redo = Redo
cancel = Cancel
dismiss = Dismiss
theme = Theme
theme-system = System
theme-light = Light
theme-dark = Dark
how-calculated = How this is calculated
formulas = Formulas
formulas-exact = Exact
formulas-published = As published
beside-exact = { $published } (exact: { $exact })

## The project

project = Project
project-open = Open a file…
project-save = Save to a file
saved = Saved in this browser
saving = Saving…
not-saved = Not saved
save-failed = This browser would not store your work, so it will be lost when the page closes.
stored-project = The stored project
stored-unreadable = { $reason } It has been left untouched among your projects, and a new one is open instead.
stored-download = Download it

## Opening, dropping and pasting

open = Open
open-file = Open a file
drop-here = Drop to open
pasted = Pasted table
paste-title = Paste a table
paste-hint = Copy the cells in your spreadsheet, header included, and paste them here.
paste-open = Open this table
opened-project = Opened the project { $name }.
opened-sample = Opened “{ $name }”.
two-of-a-kind = Another of these files is of the same kind. Open them one at a time.
import-problems =
    { $count ->
        [one] One problem
       *[other] { $count } problems
    } in what you opened
import-mendable = Your work is as it was. Correct how the table is read, or open it anyway and mend the marked cells.
import-refused = Nothing was opened, and your work is as it was.
replace = Replace
replace-title = Replace your own work?
replace-hint = Undo brings it back until this page is closed or reloaded. To keep it for longer, save it to a file first.
keep-my-work = Keep my work
open-and-mend = Open and mend
more-warnings = …and { $count } more.

## Answers and long work

answer = Answer
standing-proved = Proved
standing-exact = Exact
standing-searching = Searching
standing-so-far = Best so far
standing-stopped = Stopped early
standing-impossible = Impossible
standing-doubtful = In doubt
standing-tie = Tie
standing-mistake = Needs mending
mend-first =
    { $count ->
        [one] One entry needs mending. It is
       *[other] { $count } entries need mending. They are
    } marked below.
mend-it = Mend it
results-outdated = { $problem } Until then, these results are for the table as it was before.
work-running = { $task }… { $seconds } s
work-stop = Stop
work-stopped = { $task }: stopped.
work-again = Run again
work-failed = The calculation failed, perhaps for lack of memory. Your work is safe.

## Widgets

export-csv = CSV
export-svg = SVG
show-more = Show more ({ $hidden })
step-down = { $name }: one less
step-up = { $name }: one more
grid-field = Cell
add-row = Add row
add-column = Add column
remove-row = Remove row
remove-column = Remove column
paste-too-large = Nothing was pasted: { $rows } rows by { $columns } columns do not fit from this cell.
paste-locked = Nothing was pasted: it has “{ $found }” where this table has “{ $expected }”. To match rows by name, use “Paste a table”.
## What all tools share

sample = Sample
table-start = Start a table
table-remove = Remove the table
home-answers = This project’s answers
home-answers-of = Answers for “{ $name }”
home-sample-answers = Five samples, and their answers

## From one tool into another

join = Take it further
join-monitoring = Use in Monitoring
join-explorer = Explore its distances
join-states-hint = Take these states and their probabilities as the monitored object, and see how often its monitoring needs a test.
join-unit-hint = Take the failure rates and coverage of “{ $name }” and its checker, and see how often it needs a test.
join-scheme-hint = Open this plant’s consistent states in Sensors. Two states at a distance of 1 hide a false signal; at 3 it can be corrected.
join-states-of = { $name }: states
join-likeliest-of = { $name }: likeliest states
join-refused = Nothing was changed.
join-one-state = Fewer than two consistent states were found, so there are no distances to show.
joined-variant = This is the variant “{ $name }”. Its other figures are those of “{ $base }”.
joined-sample = Those are a sample’s, so enter your own.
joined-states = Opened all { $count } consistent states, with a sensor for each channel.
joined-likeliest = The plant is too large to list, so these are its { $count } likeliest states. Others may lie closer.
