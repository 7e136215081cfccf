## The tool

availability = Availability
availability-question = How available is this installation?
availability-pitch = An exact fuzzy model that shows its reasoning as you drag. It opens and saves MATLAB, fuzzylite and IEC 61131-7 files, ranks a fleet, and fits itself to your records.
tab-assess = Assess
tab-map = Map
tab-terms = Terms
tab-rules = Rules
tab-fleet = Fleet
tab-fit = Fit
sample-metering = Metering
sample-metering-shows = A reconstruction of a paper’s model of electricity metering.
blank-model-shows = One input, one output and no rules.
own-model = Your model
opened-model = Opened the model { $name }. { $size }
opened-fleet = Opened { $name } as a fleet of { $rows }.
output-shown = Output
inputs = Inputs
outputs = Outputs
unfit = unfit
fit-for-service = fit
default = Default

## Assess

no-inputs = The model has no inputs. Add one under Terms.
value-of = Value of { $name }
terms-of = Terms of { $name }
evaluating = Working it out…
work-evaluating = Evaluating
as-matlab = As MATLAB
as-fuzzylite = As fuzzylite
no-result = There is no result for { $name }: { $remark }.
result = Here { $name } is { $value }.
result-graded = Here { $name } is { $value }, “{ $grade }”.
result-remarked = Here { $name } is { $value }: { $remark }.
badge-look = Needs a look
no-result-hint = Add a rule for these inputs under Rules.
result-outside = It lies outside the output’s range of { $low } to { $high }, so check the model.
badge-fit = Fit for service · { $how }
badge-unfit = Unfit · { $how }
result-fit = { $result } That is fit, with a threshold of { $threshold }.
result-unfit = { $result } That is unfit, with a threshold of { $threshold }.
because = Mostly because { $name } is “{ $term }”, to a degree of { $degree }.
because-of-all = No single input would change that much.
for-values = For { $values }.
aggregate-title = What the rules add up to
fired-title =
    { $count ->
        [0] None of the { $rules } rules fires
        [one] One of the { $rules } rules fires
       *[other] { $count } of the { $rules } rules fire
    }
rule-number = rule { $number }
threshold = Threshold
unfit-when = Unfit when
at-or-below = At or below
at-or-above = At or above
sampling = Worked out
sampling-hint = The threshold parts fit from unfit. Other tools sample the output, and so differ a little from the exact result. Choose one to match your old numbers.
paper-title = This model is a reconstruction
paper-reconstruction = It estimates the availability of an electricity metering system from its mean age in years, the deviation of its measuring current in percent, and its number of metering points. Our copy of the paper lacks the figures, so the terms come from the printed bounds. Its three rule tables are identical, so the number of points matters little until the model is fitted.
paper-agreement = It is within { $within } of the paper’s estimate for { $close } of the { $rows } stations, and { $worst } off at worst. Neither is closer to the service records than a constant is.
paper-estimate = Estimate
paper-error = Mean error against the records
paper-ours = This reconstruction
paper-theirs = The paper’s own
paper-constant = The median of the others

## Map

along = Along
across = Across
up = Up
down = Down
curve-description = The result along { $input }
curve-silent = No rule fires anywhere along { $input }.
curve-span = Along { $input }, { $output } runs between { $low } and { $high }.
curve-level = Along { $input }, { $output } stays at about { $value }.
curve-fit = { $span } On this curve it is never unfit.
curve-unfit = { $span } It is unfit for { $input } { $stretches }.
stretch-all = of any value
stretch-up-to = up to { $end }
stretch-from = from { $start } on
stretch-between = from { $start } to { $end }
surface-title = Response map
work-mapping = Mapping
band = { $low } to { $high }
key-no-rule = no rule fires
key-fleet = the fleet, whose other inputs differ
key-inputs = your inputs

## Terms

variables = Variables
variable = Variable
add-input = Add input
add-output = Add output
remove-variable = Remove variable
variable-removed = Removed “{ $name }”, and what the rules said of it.
variable-name = Variable’s name
range-from = Range from
range-to = Range to
range-stretches = No rule uses it yet, so its terms stretch with the range.
range-leaves-terms = Changing the range leaves the terms where they are.
clamped = Hold values to the range
defuzzifier = Defuzzifier
aggregation = Aggregation
default-when-silent = If no rule fires
keeps-last = Keep the row before’s result first
terms-hint = Tap a term, then drag its corners or type them.
add-term = Add term
remove-term = Remove term
term-removed =
    Removed “{ $name }”{ $rules ->
        [0] {""}
        [one] , and the one rule that needed it
       *[other] , and the { $rules } rules that needed it
    }.
term-name = Term’s name
shape = Shape
height = Height
corner = Corner
centre = Centre
width = Width
slope = Slope
degree = Degree
factor-of = × { $name }
add-point = Add point
remove-point = Remove last point
shape-triangle = Triangle
shape-trapezoid = Trapezoid
shape-rectangle = Rectangle
shape-ramp = Ramp
shape-points = Points
shape-gaussian = Gaussian
shape-two-sided = Two-sided Gaussian
shape-bell = Bell
shape-sigmoid = Sigmoid
shape-sigmoid-difference = Sigmoid difference
shape-sigmoid-product = Sigmoid product
shape-s = S
shape-z = Z
shape-pi = Π
shape-concave = Concave
shape-cosine = Cosine
shape-spike = Spike
shape-constant = Constant
shape-linear = Linear
centroid = Centroid
bisector = Bisector
mean-of-maximum = Mean of maximum
smallest-of-maximum = Smallest of maximum
largest-of-maximum = Largest of maximum
weighted-average = Weighted average
weighted-sum = Weighted sum

## Rules

rules-title =
    { $count ->
        [0] No rules yet
        [one] One rule
       *[other] { $count } rules
    }
view-matrix = Matrix
view-list = List
matrix-hint = Pick a term of { $name }, then tap cells to give them that conclusion.
matrix-others =
    { $count ->
        [one] One rule uses OR, NOT or a hedge, and is
       *[other] { $count } rules use OR, NOT or hedges, and are
    } only in the list.
cell-label = { $down }, { $across }: { $term }
no-rule = no rule
where-input-is = Where { $name } is
add-rule = Add rule
remove-rule = Remove rule
find-rule = Find rules
if = If
then = Then
is = is
connective = Joined by
all-of = all of these
any-of = any of these
add-condition = Add condition
add-conclusion = Add conclusion
remove-part = Remove { $name } from the rule
hedge-of = Hedge for { $name }
term-for = Term of { $name }
weight = Weight
operators = Operators
block-number = Block { $number }
and-operator = AND
or-operator = OR
implication = Implication
norm-minimum = Minimum
norm-product = Product
norm-bounded-difference = Bounded difference
norm-einstein = Einstein
norm-hamacher = Hamacher
norm-drastic = Drastic
norm-nilpotent = Nilpotent
norm-maximum = Maximum
norm-algebraic-sum = Algebraic sum
norm-bounded-sum = Bounded sum
norm-sum = Sum
norm-normalized-sum = Normalized sum
rule-checks = Checks
work-checking = Checking

## Export

format-fis = MATLAB and Octave
format-fll = fuzzylite
format-fcl = IEC 61131-7, jFuzzyLogic
export-differs = What an .{ $ending } file cannot say
export-impossible = This model cannot be an .{ $ending } file
export-anyway = Export anyway

## Fleet

fleet-table = Installations
fleet-pitch = Open or drop a table with a row for each installation, and the columns { $inputs }.
installation = Installation
new-installation = installation { $number }
new-column = column { $number }
judgement = Verdict
input-missing = an input is missing
fleet-silent = No row has a result.
fleet-lowest = Of { $rows }, the lowest is { $row }, with { $name } { $value }.
fleet-worst =
    { $unfit ->
        [0] None of the { $rows } is
        [one] One of the { $rows } is
       *[other] { $unfit } of the { $rows } are
    } unfit{ $unknown ->
        [0] {""}
        [one] , and one has no result
       *[other] , and { $unknown } have no result
    }. The worst is { $row }, with { $name } { $value }.
worst-first = Worst first
ranking-tap = Tap a row to see why.
measured-column = Measured values
measured = Measured
model-result = The model’s result
agreement-title = Against measured values
agreement-pitch = Choose the column that holds what was measured.
agreement = Across { $rows } rows the model is off by { $mean } on average, and { $worst } at worst. The median of the other rows is off by { $constant }.
already-fitted = The model has been fitted to these very rows, so errors on them flatter it.

## Fit

fit-hint = Tunes the rules’ conclusions and the terms’ positions to the fleet’s measured values. It stays close to your model, and keeps the terms in order.
seed = Seed
seed-hint = Another seed gives a slightly different fit. Picking the seed with the best error would make that error too hopeful.
fit-needs-fleet = A fit needs a fleet with measured values.
fit-needs-column = Choose the column of measured values.
go-to-fleet = Go to Fleet
fitting = Fitting, and checking the fit on rows that it has not seen…
work-fitting = Fitting
standing-working = Working
standing-validated = Cross-validated
error-validated = Fitted
error-validated-remark = on rows it has not seen
error-before = Unfitted
error-constant = A constant
error-fitted = On its own rows
error-fitted-remark = too hopeful
fit-accept = Accept the fit
fit-discard = Discard
fit-accepted = The model is now the fitted one.
fit-in-use = The model has been fitted to this fleet. A second fit could not be checked fairly on the same rows.
fit-discarded = The fit was discarded, and the model is as it was.
fit-again = Fit again
changes-hint = Dashed lines are the terms before the fit.
changes-none = No change was worth its departure from your model.
number = Number
rule-heading = Rule
fleet-on-sample = { $name }, with the sample’s model
