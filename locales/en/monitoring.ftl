## Names

monitoring-new-stimulus = Stimulus { $number }
monitoring-new-variant = Variant { $number }
monitoring-new-check = check { $number }
monitoring-variant = Variant
monitoring-mean = Mean validity
monitoring-before = Validity before a test
monitoring-longest = Longest period
monitoring-target = Target validity
monitoring-period = Period
monitoring-test-coverage = Test’s coverage
monitoring-unit-rate = Unit’s failures
monitoring-unit-coverage = Unit’s faults that show
monitoring-checker-rate = Checker’s failures
monitoring-checker-coverage = Checker’s faults that show
monitoring-object-entropy = Object’s information
monitoring-entropy-after = Entropy after a test
monitoring-entropy-before = Entropy before a test
monitoring-right-verdict = Right verdict
monitoring-beta = β, per hour
monitoring-any-period = any
monitoring-no-period = none
monitoring-no-figure = undefined

## Problems

monitoring-no-states = The object needs at least one state.
monitoring-too-large = { $value } is more than the limit of 1e100.
monitoring-too-many-variants = There are already { $limit } variants, which is the limit. Remove one under Compare first.
monitoring-bits-missing = The cell is empty. Write a number of bits.
monitoring-totals-skipped = The last row holds the totals of the others, and was left out.
monitoring-lost-too-much = { $lost } bits are lost of only { $given }. A check cannot lose more than went in.

## The period

monitoring-answer = Test every { $period } to keep validity above { $target }.
monitoring-always = Validity stays at or above { $target } however seldom you test.
monitoring-never = No period keeps validity above { $target }, however often you test.
monitoring-undefined = Validity is undefined: the object has only one possible state, so there is no information to lose.
monitoring-period-keeps = Tested every { $period }, it falls to { $validity }, which keeps the target.
monitoring-period-misses = Tested every { $period }, it falls to { $validity }, which misses the target.
monitoring-mostly-wrong = The monitoring cannot be trusted: before a test its silence is more often wrong than right. Validity is taken as 0.
monitoring-clamped = Before a test the monitoring adds more uncertainty than the object has. Validity would be negative, and is given as 0.
monitoring-line-stretched = The paper trusts its straight line only up to { $hours } hours, and these figures go beyond that.
monitoring-no-root = The paper’s line passes 1 bit, so it gives no chance of a right verdict.
monitoring-always-alarm = An alarm is certain before each test, so there is no verdict to be right or wrong.
monitoring-test-too-long = The test takes longer than the period between tests.

## The test

monitoring-test-answer = The test finds { $coverage } of hidden faults in { $duration }.
monitoring-test-blind = The test finds no hidden faults.
monitoring-order = The best order is { $names }. It finds a fault after { $best } on average; yours takes { $listed }.
monitoring-order-is-best = Your order is the best. It finds a fault after { $best } on average.
monitoring-no-beta = β is undefined: the smooth curve needs at least two stimuli that add to the coverage.

## Variants and parameters

monitoring-best-variant = “{ $name }” is best, with a mean validity of { $validity }. “{ $other }” follows with { $next }.
monitoring-variants-tie = “{ $name }” and “{ $other }” are equally good, with a mean validity of { $validity }.
monitoring-one-variant = “{ $name }” has a mean validity of { $validity }.
monitoring-best-lever = Best to halve: { $names }. { $count ->
        [one] That saves
       *[other] Each saves about
    } { $saving } of the lost information.
monitoring-no-lever = No single change saves any information.
monitoring-change = If halved
monitoring-saving = Loss saved
monitoring-lever-unit-rate = unit’s failures
monitoring-lever-unit-coverage = unit’s hidden faults
monitoring-lever-checker-rate = checker’s failures
monitoring-lever-checker-coverage = checker’s hidden faults
monitoring-lever-masking = masking
monitoring-lever-period = period
monitoring-lever-test = test’s misses

## Past checks

monitoring-checks-answer = { $count ->
        [one] In one check
       *[other] Across { $count } checks
    }, { $validity } of the information got through.
monitoring-checks-empty = No information went into these checks, so their mean validity is undefined.
