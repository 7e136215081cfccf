## Reading models

not-a-model = This is not a fuzzy model in .fis, .fll or .fcl format.
fispro = This is a FisPro model. It shares the ending .fis with MATLAB’s format, but is another, and is not supported.
unsupported = “{ $what }” is not supported here.
unexpected = Found “{ $found }” where { $expected } should be.
ended-early = The text ends where { $expected } should be.
a-name = a name
a-number = a number
end-of-rule = the end of the rule
model-number = “{ $value }” is not a number. A model file writes them like 7.5 or 1e-3.
number-too-large = A number must be finite, and no larger than { $limit }.
not-a-share = { $value } is not from 0 to 1.
not-true-or-false = “{ $value }” is neither true nor false.
name-needed = The variable needs a name.
range-needs-two = A range needs two numbers.
range-crossed = The range { $low } to { $high } is empty. The first number must be the lower.
range-implied = “{ $name }” has no range, so that of its terms is used: { $low } to { $high }.
parameter-count = A { $shape } needs { $expected } numbers, not { $found }.
width-zero = A width cannot be 0.
corners-out-of-order = The corners are out of order: { $earlier } stands before { $later }.
shape-needs-weighted = A { $shape } is a number rather than a shape, and suits only an output with a weighted defuzzifier.
shape-not-weighted = A weighted defuzzifier needs constant, linear or monotone terms, which a { $shape } is not.
surplus-ignored = The shape has one number too many. { $value } was ignored.
term-line = A term is written like MF1='low':'trimf',[0 1 2].
out-of-sequence = “{ $name }” should have the number { $expected }. Rules go by these numbers.
rule-line = A rule needs a term number for each input ({ $inputs }), a comma, one for each output ({ $outputs }), the weight in brackets, a colon, and 1 for AND or 2 for OR.
rule-count-differs = NumRules is { $promised }, but the file has { $found }. All of those were read.
term-number-unknown = “{ $variable }” has no term { $number }; it has { $count }.
variable-unknown = There is no variable “{ $name }”.
term-unknown = “{ $variable }” has no term “{ $name }”.
undeclared = “{ $name }” is not declared in { $section }.
conclusion-missing = A rule must conclude a term of an output.
rule-dangling = A rule refers to something that the model does not have.
output-missing = A model needs at least one output.
operator-none = The rule needs { $operator }, which the file gives as “none”.
operator-and = an AND operator
operator-or = an OR operator
operator-implication = an implication
aggregation-none = This defuzzifier needs an aggregation, not “none”.
accumulations-differ = “{ $name }” already has another ACCU. An output can have only one.
and-before-or = The rule mixes AND with OR without brackets, which tools read differently. AND was taken first.
second-function-block = There is more after END_FUNCTION_BLOCK. A file with several function blocks is not supported.
nested-too-deep = The rule is nested deeper than the limit of { $limit } levels.
too-many-rules = The model has more than the limit of { $limit } rules.
too-many-variables = The model has more than the limit of { $limit } variables.
resolution-out-of-range = The resolution must be a whole number from 1 to { $limit }.

## Writing models

in-rule = Rule { $number }: { $cause }
cannot-flatten = A .fis rule is one list of inputs, each named once, joined by AND or by OR. It has no brackets, and no output in its condition.
cannot-hedge = This format has no way to write the hedge “{ $hedge }”.
cannot-negate-group = An .fll rule has no NOT before brackets, and with these operators it cannot be moved inside them.
cannot-mix-outputs = A .fis file has one defuzzifier and one aggregation for all outputs, and this model’s differ.
cannot-mix-blocks = A .fis file has one set of operators for all rules, and this model’s differ.
loses-clamp = This format cannot hold values to their range, so results may differ for { $names }.
loses-default = A .fis file has no default and no “keep the last value”, so { $names } will have no result where no rule fires.
loses-accumulation = In a .fis file every rule enters the weighted average on its own, so results will differ where rules share a constant.
loses-resolution = This format has no resolution. That matters only when sampling as fuzzylite does.
names-changed = Names were changed to suit the format: { $changes }.
beyond-the-standard = IEC 61131-7 has no { $shapes }. They are written as fuzzylite reads them.
beyond-matlab = MATLAB has no { $shapes }. They are written as fuzzylite reads them.
fis-for-fuzzylite = Heights, “extremely” and “seldom” are written as fuzzylite reads them. MATLAB and Octave would read them otherwise.
fuzzylite-hedges-differ = fuzzylite applies a conclusion’s hedge to the rule’s strength rather than its term, so its own results will differ.
fuzzylite-constants-differ = fuzzylite 6 does not accumulate rules that share a constant, so its own results will differ.

## Tables of installations

input-column-missing = There is no column for the input “{ $name }”.
input-column-misspelt = There is no column for the input “{ $name }”. Is “{ $near }” meant to be it?
input-empty = The cell is empty, so the row has no result.
input-outside = { $name } is { $value }, outside its range of { $low } to { $high }.
input-clamped = { $name } is { $value }, outside its range of { $low } to { $high }, and was held at the end.
and-other-rows =
    { $cause }{ $others ->
        [0] {""}
        [one] {" "}So is one more row.
       *[other] {" "}So are { $others } more rows.
    }
too-few-examples = A fit needs at least { $least } rows with every input and a measured value, and there are { $found }.
