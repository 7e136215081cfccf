## Rules

rule = If { $condition }, then { $conclusions }.
rule-weighted = If { $condition }, then { $conclusions } (weight { $weight }).
rule-numbered = Rule { $number }: { $text }
proposition = { $variable } is { $term }
word-and = and
word-or = or
always = anything
any-term = any
hedge-not = not
hedge-very = very
hedge-somewhat = somewhat
hedge-extremely = extremely
hedge-seldom = seldom
hedge-power = (to the power { $exponent })
term-of = { $variable }: { $term }
term-low = low
term-medium = medium
term-high = high
new-input = input { $number }
new-output = output { $number }
new-term = term { $number }
model-size =
    { $inputs ->
        [0] No inputs
        [one] One input
       *[other] { $inputs } inputs
    }, { $outputs ->
        [one] one output
       *[other] { $outputs } outputs
    } and { $rules ->
        [0] no rules
        [one] one rule
       *[other] { $rules } rules
    }.

## Results

outcome-no-rule = no rule fires
outcome-empty = the rules that fire have no area within the range
outcome-infinite = the result is infinite
outcome-default = no rule gives a result, so this is the model’s default
outcome-kept = no rule gives a result, so the last value is kept
rows-remark =
    { $name }, { $count ->
        [one] row { $first }
       *[other] { $count } rows, first row { $first }
    }: { $remark }.

## Checks

concerns =
    { $count ->
        [0] The rules have no gaps, conflicts or unused terms.
        [one] The rules have one thing to look at.
       *[other] The rules have { $count } things to look at.
    }
about = about { $figure }
gaps = No rule gives { $name } for { $share } of all inputs, among them: { $regions }.
gaps-everywhere = No rule gives { $name } for any inputs.
gaps-at-edges = No rule gives { $name } exactly at: { $regions }.
gaps-probed = Gaps were looked for by probing, so a small one may have been missed.
region-at = { $name } = { $value }
region-between = { $name } { $low } to { $high }
conflict = Rules { $first } and { $second } conclude different things when { $condition }.
duplicate = Rule { $second } repeats rule { $first }.
more-rule-pairs = { $count } more rules conflict or repeat.
unused-terms = No rule says { $terms }.
reach = Results for { $name } were found from { $low } to { $high }, in a range of { $from } to { $to }.

## Fitting

fit = { $verdict } On rows that it has not seen it is off by { $fitted } on average, against { $before } unfitted and { $constant } for a constant.
fit-beats-both = The fit helps.
fit-beats-unfitted = The fit helps, but is no better than the constant.
fit-beats-nothing = The fit does not help.
left-out-singly = Each of the { $rows } rows was estimated by a fit to all the others, tuning included. The constant is their median.
left-out-in-folds = { $rows } rows were split in { $folds }, and each part estimated by a fit to the others, tuning included. The constant is their median.
with-rows-unanswered = { $method } A row without a result is scored as the constant; the unfitted model has { $count }.
rules-without-data = No row fires { $count } of the { $rules } rules. The data says nothing about those.
what-changed = What changed
before = Before
after = After
