## Where a problem is

finding = { $place }: { $cause }
place-line = line { $line }
place-row = row { $row }
place-header = header
place-column = column “{ $heading }”
place-column-number = column { $column }
did-you-mean = { $cause } Did you mean “{ $name }”?
more-problems = …and { $count } more { $count ->
        [one] problem
       *[other] problems
    }.

## Files

file-unreadable = The file cannot be read: { $reason }
file-changed = it has been changed or moved since it was opened. Open it again.
file-too-large = The file is larger than the limit of { $limit } MB.
file-is-workbook = This is an archive, an older kind of workbook, or one with a password. Save it as .xlsx without a password, or as CSV.
file-not-text = This is not a text file. A table should be CSV, TSV or .xlsx.
file-damaged = The text is not valid { $encoding }. Save the file again as UTF-8.
encoding-guessed = The file does not name its encoding, and was read as { $encoding }. Check that the names look right.
project-foreign = This is not a Telltale project.
project-newer = A newer Telltale saved this project, in format { $version }. This one reads format { $known } and earlier.
project-damaged = The project is damaged at character { $column }: { $reason }.
project-inconsistent = The tables and settings under “{ $part }” do not fit together. The file seems to have been edited elsewhere.

## Tables

table-empty = There is no table here. It needs a header and at least one row below it.
title-skipped = “{ $title }” was taken as a title, not as part of the table.
too-many-rows = The table has more than the limit of { $limit } rows.
too-many-columns = The row has more than the limit of { $limit } columns.
row-too-long = The row has { $found } cells but the header has { $expected }. A value that holds the separator needs quotes round it.
heading-empty = The column needs a name.
name-empty = The row needs a name.
name-repeated = “{ $name }” appears twice. Each needs a name of its own.
column-missing = The table needs a column named “{ $heading }”.
column-ignored = { $cause } The column was left out.

## Values

not-a-number = “{ $value }” is not a number. Write it like 7.5, 7,5 or 1e-3.
ambiguous-number = “{ $value }” could be a fraction or thousands. Write { $small } or { $large }.
not-a-probability = { $value } is not a probability. Write a number from 0 to 1, or a percentage with its sign, like 5%.
not-a-count = { $value } is not a whole number from { $least } to { $most }.
negative = { $value } is negative. It must be 0 or more.
not-a-bit = “{ $value }” is not a bit. Write 0 or 1.
cell-empty = The cell is empty. Write 0 or 1, or a measured value if the sensor has limits.
blanks-are-zeros = The table has ones but no zeros, so its empty cells were read as 0.

## Times

not-a-time = “{ $value }” is not a time. Write it like 2026-03-14 09:05:00, 14.03.2026 09:05 or 3/14/2026 9:05 AM.
time-form-differs = This time is not written in the same form as the first.
date-ambiguous = This date could have the day or the month first, and no other date shows which. Say which it is: under “Dates”, or with --dates.
date-order-unfit = This date does not have its day and month in the same order as the others, or as was set.
times-are-excel = The times are numbers, and were read as Excel’s dates.
times-are-unix = The times are numbers, and were read as Unix times.
times-are-seconds = The times are numbers, and were read as seconds.
log-taken-as-bits = The log has only 0 and 1 for { $channels }. These were read as off and on, not held against a threshold.
times-pass-midnight = The times have no dates, and were taken to run past midnight.

## Signature tables

no-sensors = There is no sensor column. A signature table has the states’ names, then a column for each sensor.
remarks-ignored = The column holds remarks rather than a sensor’s values, and was left out.
too-many-sensors = There are { $found } sensors, and the limit is { $limit }.
too-many-signatures = There are { $found } rows, and the limit is { $limit }.
header-missing = The first row holds bits. The table needs a header that names the sensors.
weights-scaled = The probabilities add up to { $total }, so each was divided by that.
weight-zero = With a probability of 0 this row must still be told apart, but is never diagnosed.
mostly-wrong = This sensor would be wrong more often than right. These are chances of error, not of a right reading.
too-few-states = There is nothing to tell apart. The table needs at least two states.
weight-missing = The probability is missing. Give one in every row, or in none for equally likely states.
weights-all-zero = Every probability is 0. At least one state must be possible.
needs-limits = { $value } is not 0 or 1. If “{ $sensor }” holds measured values, give it a low or a high limit in the sensor list.
limits-unused = The column holds only 0 and 1, which its limits would not tell apart, so they were read as bits.
limits-applied-to-bits = The sensor has limits, so these were read as measured values, although they look like bits.
settings-kept = { $count ->
        [one] One sensor has the same name as before, and keeps its settings.
       *[other] { $count } sensors have the same names as before, and keep their settings.
    }

## Sensor lists

list-unknown-column = A sensor list has no such column. Its columns are { $known }.
sensor-unknown = The signature table has no sensor “{ $name }”.
not-a-cost = { $value } is not a cost. Write a number from 0 to { $limit }.
copies-crossed = min_copies is { $least }, more than max_copies, which is { $most }.
limits-crossed = The low limit { $low } is above the high limit { $high }.

## Elements

healthy-missing = One row must give the healthy signature. Leave its chance of being sound empty.
sound-missing = The chance of being sound is missing. Only the healthy row has none.
elements-missing = There is no element below the healthy signature.
too-many-generated = Up to { $failures } failures at once give more than the limit of { $limit } states. Allow fewer.

## Readings

reading-bad-mark = “{ $mark }” at position { $position } is not 0, 1 or ?.
reading-wrong-length = The reading has { $found } values, and needs { $expected }. Give a 0, 1 or ? for each sensor or channel, in the table’s order.
verified-without-reading = “{ $name }” reads ?, so there is nothing to verify. Enter the value that was found.
readings-without-sensors = No column is named after a sensor. The sensors are { $sensors }.
readings-need-model = Mend the signature table and the sensor list first: readings are checked against them.
state-unknown = The signature table has no state “{ $name }”.
labels-missing = No reading has its true state. Add a column named “true_state”.
