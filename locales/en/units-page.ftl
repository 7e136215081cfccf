## The tool

units = Checked units
units-question = How often does a wrong result go unnoticed?
units-pitch = Draw your chain of units and checkers, with votes, spares and loops. See how much comes out right, flagged or silently wrong, where the weak point is, and whether a checker or a duplicate pays.
units-tab-diagram = Diagram
units-tab-time = Over time
units-tab-weak = Weak points
units-tab-unit = One unit
units-sample-channel = Vibration channel
units-sample-channel-shows = Four checked units in series. The rates are illustrative.
units-sample-controller = Vibration test controller
units-sample-controller-shows = A loop with a spare sensor. The rates are illustrative.
units-sample-trip = Two-out-of-three trip
units-sample-trip-shows = Three channels, a vote and a relay. The rates are illustrative.
units-sample-blank-shows = One unit with no checker.
units-size = { $count } { $count ->
        [one] unit
       *[other] units
    }.
units-work = Calculating
units-misses-target = Misses the target
units-right-remark = and passed as right
units-flagged-remark = an error is signalled
units-unnoticed-remark = wrong, with no signal
units-trust = Trustworthiness
units-trust-remark = right or flagged
opened-units = Opened the model of checked units { $name }.

## Diagram

units-tools = Edit the diagram
units-add-unit = Add unit
units-add-branch = Add branch
units-wrap = Wrap in
units-wrap-hint = In a parallel group, a single block gets copies beside it.
units-unwrap = Unwrap
units-select-several = Select several
units-select-group = Select its group
units-selected = { $count } blocks
units-selected-hint = Wrap, move, copy or remove them together.
units-checked = with a checker
units-unchecked = no checker
units-diagram-hint = A band narrows by the same step for each factor of ten, down to 1e-12. Inside a loop the shares are those of its last cycle.
units-not-drawn = A model of more than { $limit } blocks is not drawn. Its units can be edited under “One unit”.
units-every-link = The shares after each block
units-model = Whole model
units-model-name = Model’s name
units-time-field = Time, hours
units-input-flagged = Input flagged
units-input-unnoticed = Input unnoticed
units-input-hint = Shares from 0 to 1. The rest of the input is right.

## Groups

units-series = Series
units-series-does = Each block’s output is the next one’s input.
units-all-does = In parallel. A flag or a wrong result in any branch spoils the whole.
units-first-does = In parallel. The first branch that is not flagged is used.
units-vote = Vote
units-vote-does = In parallel. Enough branches must agree, or the result is flagged.
units-loop = Loop
units-loop-does = The output is the next cycle’s input. Between cycles a flagged result may be recovered.
units-join = How the branches join
units-need = Must agree, of { $count }
units-cycles = Cycles
units-recovery = Recovered
units-limit = Without end it settles at { $right } right, { $flagged } flagged and { $unnoticed } unnoticed.

## A unit’s fields

units-rate = Failures
units-works-field = Chance that it works
units-has-checker = It has a checker
units-detects-sound = Errors caught, own and upstream
units-checker-cost = Checker’s cost
units-checker-rate = Checker’s failures
units-self-check = Own failures that it reports
units-announced-field = Failed and says so
units-silent-field = Failed silently
units-more = More
units-detects-announced = Caught once it has failed and says so
units-detects-silent = Caught once it has failed silently
units-direct-unit = Give the unit a chance, not a rate
units-direct-checker = Give the checker chances, not a rate

## Over time

units-time = Time
units-target = Target
units-target-field = Target: most unnoticed
units-target-hint = A share of the results: 0.0001 is 1 in 10,000.
units-use-longest = Go to the longest time
units-curves = The output over time
units-share = Share

## Weak points

units-perfect-unit = If a unit never failed
units-perfect-unit-hint = Share of the unnoticed errors that would go.
units-perfect-checker = If its checker were perfect
units-perfect-checker-hint = It would catch every error, those from upstream too.
units-ranking = Ranking
units-ranking-hint = Tap a unit to compare the ways of checking it.

## One unit

units-comparison = Left unnoticed
units-comparison-hint = The figures are for the whole model’s output. A duplicate’s comparator is taken as perfect and free.
units-no-checker-to-compare = Give it a checker to compare that too.
units-matrix = What it does to its input
units-matrix-hint = The chance of each output, for each input.
units-truth = Truth table
units-truth-hint = Every combination of events, with its chance for that input. The rows add up to the table above.
units-tap-hint = Tap a block to edit it.
units-new-model = My model
