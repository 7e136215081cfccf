problem-line = error: { $problem }
warning-line = warning: { $warning }
help-telltale = Can I trust what my monitoring tells me?
help-json = Print one JSON object
help-formulas = Exact formulas, or the paper’s where they differ

## Sensors

help-sensors = Choose sensors that tell faults apart, and decode their readings
help-select = Find the best set of sensors
help-decode = Diagnose one reading, or a file of them
help-assess = Work out how well a set of sensors diagnoses
help-learn = Estimate error rates from labelled readings, and print a sensor list
help-generate = Print the signature table of a list of elements
help-table = The signature table: a row for each state, a column for each sensor
help-list = The sensor list: error rates, costs, copies and limits
help-tolerate = How many readings may be wrong at once
help-goal = What the best set is best at
help-time-limit = Stop after so many seconds, with the best set so far and a bound
help-all = Also count the irredundant sets, and list the best of them
help-use = Only these sensors, with so many copies [default: one of each]
help-expected-tolerance = How many wrong readings to expect [default: as many as the set survives]
help-reading = A 0, 1 or ? for each sensor, in column order
help-readings = A table with a column for each sensor, and perhaps true_state
help-verified = Sensors that were checked on the spot and read rightly
help-labelled = A table with true_state and a column for each sensor
help-elements = A table with element, sound and a column for each sensor
help-failures = The most elements that fail at once
out-of-time = The search stopped at its limit of { $seconds } s without a proof. Raise --time-limit to go on.
pairs-cut = Only the first { $count } inseparable pairs are listed.
reachable = As they are, the sensors work with --tolerate { $tolerance }.
assessment-sampled = There are too many readings to list, so the chance of a wrong diagnosis and the information are estimates.

## Fuzzy models

help-fuzzy = Evaluate, check, fit and convert fuzzy models
help-eval = Evaluate a model for each row of a table
help-check = Look for gaps, conflicts and unused terms in the rules
help-fit = Tune a model to measured values, and cross-validate that
help-convert = Write a model in another format
help-model = A .fis, .fll or .fcl file
help-data = A table with a column for each input; other columns pass through
help-sampling = Exact, or sampled as that tool does it
help-target = The column of measured values
help-output = The output to fit, if the model has several
help-seed = The same seed gives the same fit
help-out = Where to write the model; the ending picks the format
written = Wrote { $name }.
ending-unknown = The name must end in .fis, .fll or .fcl.
file-unwritable = The file cannot be written: { $reason }
output-unclear = Name one of the model’s outputs: { $names }.

## Switchgear

help-switchgear = Find false signals among switch positions, voltages and currents
help-locate = Explain one reading of all channels
help-assess-signals = Work out how well false signals are noticed, and what would help
help-audit = Find a log’s contradictions and the channels to blame
help-import = Print the scheme table of an IEC 61850 SCL file
help-scl = An .ssd or .scd file
help-plant = A scheme table, a table of consistent states, or an SCL file
help-channel-list = For a table of states: the channels’ error rates, weights and limits
help-signals = A 0, 1 or ? for each channel, in the order of their rows
help-drop-below = Show what is lost by dropping the contradictory combinations less likely than this
help-log = The log: a time and a column for each channel, or a time, a signal and a value
help-settle = Ignore episodes shorter than so many seconds
help-positions = Whether positions are 0 and 1, or double points; by default a 2 or 3 decides
help-dates = What comes first in a date like 3/4/2026
help-voltage-threshold = The least measured voltage that counts as live, where the scheme gives none
help-current-threshold = The least measured current that counts as flowing, where the scheme gives none

## Monitoring

help-entropy = Work out a monitoring system’s validity, and how often to test it
monitoring-help-models = A system in JSON; any more are variants to rank it against
monitoring-help-checks = Past checks: a table with time, bits_in and bits_lost

## Checked units

help-units = Work out how often a wrong result goes unnoticed
units-help-model = Units and their structure, in JSON
units-help-unit = Also compare no check, a checker and duplication for this unit
units-help-over-time = Also list the three shares over time

## Files

help-encoding = The code page of any file that is not Unicode, such as windows-1251; otherwise it is guessed
encoding-unknown = There is no such encoding. Usual ones are { $known }.
sheet-of-text = This is no workbook, so it has no sheets to name after #.
sheet-ambiguous = The workbook has the sheets { $sheets }. Name one after the file, as in "book.xlsx#{ $first }".
sheet-unknown = The workbook has no visible sheet “{ $name }” with anything in it. It has { $sheets }.
copies-unused = The file also has { $sensors }, which went unused. Name the copies with --use.
rows-beyond-tolerance = Readings with more wrong sensors than the { $tolerance } expected: { $count }. Treat their diagnoses with care.
