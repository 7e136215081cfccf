## Workbooks

workbook-damaged = The workbook is damaged or cut short. Open it in a spreadsheet and save it again.
workbook-too-large = Once unpacked, the sheet is larger than the limit of { $limit } MB. Saved as CSV it would be smaller.
too-many-sheets = The workbook has more than the limit of { $limit } sheets.
formula-without-value = The formula in row { $row }, column { $column } has never been calculated. Open the workbook in a spreadsheet and save it again.

## Rows and columns

table-is-markup = This is HTML or XML, whatever the file is called. Open it in a spreadsheet and save it as .xlsx or CSV.
quote-unclosed = A quotation mark here is not closed, so the rows below would become part of one cell. Close it or remove it.
row-too-large = The row is longer than the limit of { $limit } MB. A quotation mark may have been left open.
too-many-cells = The table has more than the limit of { $limit } cells.
too-many-values = The table has more than the limit of { $limit } input values. Split it into several.
total-skipped = The row “{ $text }” was taken as a total, and left out.
note-skipped = “{ $text }” was taken as a note, and left out.
numbering-ignored = The column only numbers the rows, and was left out.
column-misspelt = The table needs a column named “{ $heading }”. Is “{ $near }” meant to be it?
states-across = The states stand side by side, so each column was read as a state and each row as a sensor.
states-spelt-alike = “{ $name }” and “{ $other }” differ only in letter case or spacing, but count as two states.
log-unmatched = Its first rows name none of this plant’s channels. Check what its columns are taken as.

## Models

too-many-statements = The model has more than the limit of { $limit } lines or statements. It may have { $rules } rules.
too-many-nodes = The file declares more than the limit of { $limit } nodes.

## The preview

template = Template
review = Preview
preview = How the table was read
preview-hint = The first rows of { $name }. Correct anything that looks wrong.
preview-cut = Only the first { $columns } columns are shown. All are read.
file = File
sheet = Sheet
encoding = Encoding
separator = Separator
separator-tab = Tab
separator-semicolon = Semicolon
separator-comma = Comma
separator-bar = Vertical bar
states-run = States run
states-down = Down
states-sideways = Across
read-as = Read as
read-as-elements = Elements
read-as-readings = Sensor readings
read-as-scheme = Switchgear scheme
read-as-channels = Channel list
read-as-log = Signal log
read-as-checks = Past checks
read-as-fleet = Fleet of installations
role-of = Role of column { $column }
role-own = As headed
role-none = Leave out
role-date = Date
role-value = Value
role-quality = Quality

## Lists of stimuli, states and units

stimuli-unknown-column = A list of stimuli has no such column. Its columns are { $known }.
units-unknown-column = A list of units has no such column. Besides the failure rate, its columns are { $known }.
units-rate-column-missing = The table needs a column of failure rates whose heading names their unit and has no factor, such as “Failure rate, FIT”, “Failures per hour” or “MTBF, years”.
units-checkers-assumed = Each checker is taken never to fail, and to catch errors from upstream as it does its own unit’s. Tap a unit to give its checker a failure rate.
object-columns-ignored = Only the states’ names and probabilities were taken.
units-coverage = Coverage
read-as-units = Units in series
opened-stimuli = Opened { $name } as this variant’s test.
opened-object-states = Opened { $name } as this variant’s object.
opened-unit-list = Opened { $name } as units in series. The time is still { $hours } h.

## Units in a fleet's headings

input-unit-unchecked = This is taken as “{ $name }”, as it stands. Check that the model has it in the same unit.
percent-divided = Figures with a percent sign were divided by 100. If the model counts “{ $name }” in percent, remove the signs.
measured-far = Most of these values are far outside the range of “{ $name }”, { $low } to { $high }. Check their unit.
