## The tool

monitoring = Monitoring
monitoring-question = How often must I test the monitoring itself?
monitoring-pitch = Monitoring fails too, and some of its faults stay hidden. See how much of the truth gets through between tests, the longest period that keeps your target, and which change helps most.
monitoring-tab-test = Test
monitoring-tab-compare = Compare
monitoring-tab-checks = Past checks
monitoring-sample-transformer = Transformer monitor
monitoring-sample-transformer-shows = Three variants with a daily self-test. The rates are illustrative.
monitoring-sample-relay = Feeder relay
monitoring-sample-relay-shows = Tested every two years, which is too seldom. The rates are illustrative.
monitoring-sample-blank = Empty system
monitoring-sample-blank-shows = Two states, one stimulus, and nothing that watches the unit.
monitoring-size = { $states } { $states ->
        [one] state
       *[other] states
    } and { $stimuli } { $stimuli ->
        [one] stimulus
       *[other] stimuli
    }.
monitoring-validity = Validity
monitoring-hours = Hours
monitoring-work = Trying each change
opened-monitoring = Opened the monitoring system { $name }.
opened-checks = Opened { $name }, with { $rows } past { $rows ->
        [one] check
       *[other] checks
    }.

## Forms

monitoring-schedule = Schedule
monitoring-period-field = Period, hours
monitoring-unit = Unit
monitoring-unit-hint = It does the monitoring. Its checker catches the faults that show; the rest stay hidden until a test.
monitoring-checker = Checker
monitoring-checker-hint = It watches the unit all the time.
monitoring-masking = When it has failed
monitoring-masking-hint = The chance of no alarm when both the unit and the checker have failed.
monitoring-mask-1 = Both faults show
monitoring-mask-2 = Only the checker’s is hidden
monitoring-mask-3 = Only the unit’s is hidden
monitoring-mask-4 = Both are hidden
monitoring-states = Object’s states
monitoring-states-hint = What the monitoring must tell apart.
monitoring-state = State
monitoring-new-state = State { $number }
monitoring-list-waits = Until that is mended, the results are for the table as it was before.

## Period

monitoring-longest-remark = that keeps the target
monitoring-mean-remark = over your period
monitoring-verdict-remark = just before a test
monitoring-exact-is = exact: { $value }
monitoring-use-period = Use { $period }
monitoring-sawtooth = Validity between tests
monitoring-papers-line = The paper’s line
monitoring-target-is = Target, { $target }
monitoring-information-hint = Knowing the object’s state is worth { $bits }.
monitoring-moment = When
monitoring-just-after = Just after a test
monitoring-on-average = On average
monitoring-just-before = Just before a test
monitoring-gets-through = Gets through
monitoring-is-lost = Lost
monitoring-bits-are-lost = { $bits } lost

## Test

monitoring-stimuli = Stimuli
monitoring-stimuli-hint = The steps of the test, in your order. Each finds a share of the faults that are still hidden.
monitoring-stimulus = Stimulus
monitoring-detects = Finds, %
monitoring-minutes = Minutes
monitoring-move = Stimulus to move
monitoring-use-order = Use the best order
monitoring-coverage-title = Coverage during the test
monitoring-which-order = Order
monitoring-best-order = Best order
monitoring-your-order = Your order
monitoring-fitted = Fitted curve
monitoring-beta-is = The paper’s smooth curve fits the best order with β = { $beta } per hour.

## Compare

monitoring-variants = Variants
monitoring-variants-hint = Ranked by mean validity. Copy one and edit the copy, or open another system’s file.
monitoring-edit = Edit
monitoring-side-by-side = Side by side
monitoring-losses = Information lost on average
monitoring-lever-table = Validity and period after each change
monitoring-levers = What would help “{ $name }” most

## Past checks

monitoring-checks-pitch = The mean validity of a record of checks. Open or paste a table with the columns time, bits_in and bits_lost, or start one here.
monitoring-checks-start = Start a table
monitoring-checks-remove = Remove the table
monitoring-time = Time
monitoring-bits-in = Bits in
monitoring-bits-lost = Bits lost
monitoring-went-in = Went in
monitoring-worst = Worst check
monitoring-each-check = Validity of each check

## How this is calculated

monitoring-method-validity = The share of the object’s information that gets through. The object’s states have an entropy, and the monitoring adds its own, H(t), because its silence may be right or wrong. Validity is not the chance of a right verdict, which is given beside it.
monitoring-method-exact = The unit and its checker fail at constant rates. A test restores the checker, and a unit that raises an alarm or fails a test is repaired; faults that tests miss are carried over. In the steady state, g and b are the chances of no alarm with a right and a wrong verdict, and h is the entropy of a choice between two.
monitoring-method-published = The paper fits a straight line to the first 100 hours after a test, and carries no faults over from earlier periods. Its missing minus signs and one misprinted fraction are mended.
monitoring-method-test = Each stimulus finds a fault with its own chance d, independently. The order does not change the coverage C, but running those first that find most per minute finds a fault soonest.
monitoring-method-checks = All the information that came out, over all that went in.
monitoring-method-source = After В. М. Кутін, М. О. Ілюхін and М. В. Кутіна, “Assessing the effectiveness of a diagnostic monitoring system for electrical complexes”, 2005.
