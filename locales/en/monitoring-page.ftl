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
monitoring-target-low = The target is in percent, so this is only { $target }.
monitoring-use-target = Use { $target }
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
monitoring-time = Time
monitoring-bits-in = Bits in
monitoring-bits-lost = Bits lost
monitoring-went-in = Went in
monitoring-worst = Worst check
monitoring-each-check = Validity of each check
monitoring-new-system = My system
monitoring-new-healthy = Healthy
monitoring-new-faulty = Faulty
monitoring-below-target = Below the target of { $target }
