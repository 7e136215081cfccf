## The tool

sensors-question = Which sensors tell my faults apart, even if some are wrong?
sensors-pitch = From a table of fault signatures to a proved best set of sensors, and a decoder that says which state you are in and which sensor is lying.
picture-all = The open table, with one of every sensor.
picture-own = The open table, with your own set of sensors.
tab-describe = Describe
tab-choose = Choose
tab-explore = Explore
tab-diagnose = Diagnose
own-table = Your table
table-size =
    { $states } states, { $sensors ->
        [one] one sensor
       *[other] { $sensors } sensors
    }
signature-of = { $state } (signature { $number })
sample-pump = Pump
sample-pump-shows = Unequal costs and error rates, so the fewest sensors are not the cheapest.
sample-transformer = Transformer
sample-transformer-shows = Measured values with limits, the cube of readings, and a simulated log.
sample-oil = Oil system
sample-oil-shows = States generated from elements. One failure hides another.
blank-table = Empty table
blank-table-shows = Type or paste your own.
opened-signatures = Opened { $name } as a signature table of { $rows } rows.
opened-list = Opened { $name } as a sensor list of { $rows } rows.
opened-readings = Opened { $name } as { $rows } readings.
opened-elements = Opened { $name } as a list of elements, { $rows } rows.

## A set’s figures

survives =
    { $tolerance ->
        [0] survives no wrong reading
        [one] survives one wrong reading
       *[other] survives { $tolerance } wrong readings
    }
states-alike = some states look the same
reliability-remark = the set’s reliability
cost-remark =
    for { $count ->
        [one] one sensor
       *[other] { $count } sensors
    }
default-rates = These figures assume the default error rate of 1%. Enter or estimate the real rates under Describe.
often-wrong = With these error rates the diagnosis is often wrong, whatever the distance. Allow for more wrong readings, or use better sensors.
confusion-matrix = Confusion matrix
diagnosed-as = Diagnosed as state
diagnosed-or-undecided = Diagnosed as state (? is a tie)
key-rarely = rarely
key-always = always
key-mistaken = mistaken { $share } of the time or more
work-assessing = Working out the chance of a wrong diagnosis

## Describe

signature-hint = What each sensor truly shows in each state. Repeat a state’s name for a second signature. Tap a cell, then again to change it.
list-hint = Grey values are the defaults. With a low or high limit, a sensor’s column holds measured values, and those within the limits count as 1.
equal = equal
element = Element
chance-sound = Chance of being sound
new-element = element { $number }
one-as-zero = Reads 1 as 0
zero-as-one = Reads 0 as 1
min-copies = Copies fitted
max-copies = Most copies
low-limit = Low limit
high-limit = High limit
elements-title = States from elements
elements-pitch = Instead of listing every state, list what can fail. Telltale generates the combinations and their probabilities.
elements-hint = The row without a chance is the healthy signature. Each other row is the signature of that element failing alone.
failures-label = Most failures at once
generated = This gives { $count } states. { $left_out }
generated-use = Use as the signature table
generated-in-use = In use
generated-used = The signature table now has the { $count } generated states.
open-readings = Open readings
learn-title = Error rates from readings
learn-hint = Open readings with a column “true_state”, and Telltale estimates how often each sensor misreads.
learnt = In { $name }, { $ones } of true ones were read as 0, and { $zeros } of true zeros as 1.
learnt-use = Use the estimated rates
learnt-in-use = In use
learnt-table = Estimates by sensor
ones-misread = Ones misread
zeros-misread = Zeros misread
tally = { $misread } of { $seen }
work-learning = Estimating

## Choose

tolerance-label = Wrong readings to survive, h
tolerance-axis = Wrong readings survived, h
tolerance-means =
    Every two states must then differ on at least { $distance ->
        [one] one reading
       *[other] { $distance } readings
    }.
goal-label = Best means
goal-reliable = Reliable
goal-fewest = Fewest
goal-cheapest = Cheapest
goal-reliable-means = The highest chance that every sensor reads rightly.
goal-fewest-means = The fewest sensors, copies included; then the most reliable.
goal-cheapest-means = The lowest cost; then the most reliable.
searching = Looking for the best set…
nothing-found = The search ended before it had a set to show.
work-searching = Searching for a proof
explore-set = Explore this set
diagnose-with-set = Diagnose with it
see-remedy = See the remedy
apply-copies = Allow these copies
apply-merge = Merge these states
apply-both = Merge, and allow these copies
remedy-applied = The remedy is now part of the tables under Describe.
settle-for =
    Settle for { $tolerance ->
        [0] no wrong reading
        [one] one wrong reading
       *[other] { $tolerance } wrong readings
    }
no-remedy = Every state looks like another, so neither copies nor merging can help. Add a sensor that they differ on.
inseparable-pairs =
    { $count ->
        [one] The pair that stays too close
       *[other] The { $count } pairs that stay too close
    }
rest-stopped = The chart of costs and the list of other sets were stopped too.
rest-start = Work them out
steps-title = What each further wrong reading costs
steps-hint = Each is the proved best set for its h. Tap one to choose it.
steps-unproved = Tap one to choose it. * marks the best found in { $seconds } s, without a proof.
steps-cost = Cost of the best set
steps-count = Sensors in the best set
steps-risk = Chance of a wrong diagnosis
step-impossible = impossible
work-steps = Trying other numbers of wrong readings
ranking-title = Other sets that work
ranking-hint = { $summary } Irredundant means that no sensor can be dropped. Tap one to explore it.
ranked-figures =
    { $count ->
        [one] one sensor
       *[other] { $count } sensors
    } · cost { $cost } · all read rightly { $reliability }
work-ranking = Ranking other sets

## Explore

measuring = Measuring the distances…
work-measuring = Measuring
standing-too-close = Too close
too-close =
    { $count ->
        [one] One pair of states is
       *[other] { $count } pairs of states are
    } too close. { $pair }
origin-best = Using the best set.
origin-so-far = Using the best set found, which is not proved.
origin-own = Using your own set.
origin-everything = No set is known to work, so all are on.
back-to-best = Back to best
find-sensor = Find a sensor
above-most = the list allows { $most }
below-least = { $least } already fitted
copy-fewer = One copy fewer of { $name }
copy-more = One copy more of { $name }
map-title = Distances between states
map-across = Distance to state
map-hint = How many readings two states differ on. Tap a cell to see which.
map-hint-blocks = Each cell covers { $states } states each way, and shows their closest pair. Tap a cell to see it.
key-too-close = below { $demand }: too close
pair-title = The chosen pair
pair-words = The two words, aligned
pair-none = That is a state against itself. Tap another cell.
pair-short = Distance { $distance }, needs { $needed }
pair-beyond = { $sensor } (over its limit)
pair-enough = Distance { $distance }: enough
pair-cut = Only { $shown } sensors that they differ on are shown.
pair-helpers = Each of these would move them apart by one:
pair-inseparable = No sensor in the table separates these two.
space-title = Where a reading falls
start-from = Set to a state…
view-probable = Most probable
view-nearest = Nearest
view-rings = Rings
cube-hint = Each corner is a possible reading, numbered by the state that it decodes to, and an edge is one wrong sensor. A small cube spans the first three bits; any others are written under it. Tap a corner or a bit.
cube-description = The cube of all readings of { $sensors } sensors
rings-hint = The reading is at the centre, and each state on the ring of its distance. Tap a bit to flip it.
rings-hint-only = The reading is at the centre, and each state on the ring of its distance. Tap a bit to flip it. With { $most } sensors or fewer there is also a cube of all readings.
rings-description = The states by their distance from the reading
rings-hidden = { $count } more states do not fit on their rings.
key-signature = a signature
key-ball = within distance { $tolerance } of one (its ball)
key-beyond = outside every ball
key-tie = a tie
key-current = the reading
key-disc = Shaded: within distance { $tolerance }.
key-outlined = Outlined: the most probable.
confusion-expected = Which states get mistaken for which
information-line = A reading tells { $information } of the state’s { $entropy } bits ({ $certainty }).

## Diagnose

entry-reads = Reads
entry-verified = Verified
entry-hint = ? is no reading. Verified means checked on the spot and found right.
verify = { $name } is verified
probably-wrong = wrong: { $chance }
measured-value = measured
measured-value-of = Measured value of { $name }
limits-between = { $low } to { $high } reads 1
limits-from = ≥ { $low } reads 1
limits-up-to = ≤ { $high } reads 1
set-record = With this set and h = { $tolerance }, the overall chance of a wrong diagnosis is { $chance } ({ $certainty }).
suspects = Probably wrong
suspects-none = No sensor.
suspects-named = { $sensors }.
check-next = { $name }. Checking it should tell most about the state ({ $bits } bits).
check-none = None would change much.
checks-title = All sensors, by the value of checking them
posterior-title = Probability of each state
posterior-hidden =
    { $count ->
        [one] One less likely state is
       *[other] { $count } less likely states are
    } in the CSV file.
formulas-hint = When a verified sensor rules out one of a state’s signatures, the paper gives that signature’s probability to the state’s others. Bayes’ rule does not.
disagreements-title = Readings whose nearest state is not the most probable
tap-to-enter = Tap a row to diagnose it above.
work-decoding = Decoding
batch-title = A file of readings
batch-hint = Open or drop a table with a column for each sensor. With a column “true_state” you also get a confusion matrix.
batch-sensors = Decode with
batch-this-set = This set
batch-all = Every sensor in the file
batch-rows = Decoded readings
batch-cut = The first { $shown } are shown; the CSV file has them all.
batch-poor = Many are wrong. The real error rates may be far from the default of 1%.
batch-learn = Estimate them under Describe
readings-remove = Remove the readings
