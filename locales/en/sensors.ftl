## Terms

state = State
other-state = Other state
true-state = True state
nearest-state = Nearest state
most-probable = Most probable
undecided = undecided
no-state = no state
sensor = Sensor
sensors = Sensors
copies = Copies
reading = Reading
distance = Distance
reliability = All read rightly
wrong-diagnosis = Wrong diagnosis
entropy = Entropy of the state
information = Information in a reading
next-check = Next check
chance-wrong = Chance that it is wrong
expected-gain = Expected gain
signature-table = Signature table
sensor-list = Sensor list
element-table = Elements
new-sensor = sensor { $number }
new-state = fault { $number }
new-healthy = healthy

## Choosing

found =
    { $count ->
        [one] This sensor tells
       *[other] These { $count } sensors tell
    } { $states ->
        [2] both states
       *[other] all { $states } states
    } apart { $tolerance ->
        [0] as long as none is wrong
        [one] even if one is wrong
       *[other] even if { $tolerance } are wrong
    }.
proved-reliable = No set is more reliable.
proved-fewest = No smaller set can.
proved-cheapest = The cost is { $cost }, and no cheaper set can.
bound-reliable = A more reliable set may exist, but none reads rightly more than { $bound } of the time.
bound-fewest = A better set may exist, but none has fewer than { $bound }.
bound-cheapest = The cost is { $cost }. A better set may exist, but none costs less than { $bound }.
impossible =
    No set of these sensors tells all states apart{ $tolerance ->
        [0] {""}
        [one] {" "}if one is wrong
       *[other] {" "}if { $tolerance } are wrong
    }.
closest-pair =
    { $distance ->
        [0] “{ $first }” and “{ $second }” look the same.
        [one] “{ $first }” and “{ $second }” differ on only one reading, and need { $needed }.
       *[other] “{ $first }” and “{ $second }” differ on only { $distance } readings, and need { $needed }.
    }
more-pairs =
    { $more ->
        [one] One more pair is too close.
       *[other] { $more } more pairs are too close.
    }
more-pairs-uncounted = Over { $more } more pairs are too close.
remedy-merge = Merge { $states } into one state: no duplication can tell them apart.
remedy-copies =
    Allow { $count ->
        [one] one more copy
       *[other] { $count } more copies
    }, which makes { $sensors }.
remedy-least = { $remedy } No fewer will do.
remedy-forbidden = Some of the states that look the same differ on sensors that max_copies forbids: { $sensors }.
ranking-complete =
    { $counted ->
        [one] There is one irredundant set, shown here.
       *[other] There are { $counted } irredundant sets. These are the best { $shown }.
    }
ranking-proved = There are at least { $counted } irredundant sets, too many to count. These are the best { $shown }, proved.
ranking-stopped = There are at least { $counted } irredundant sets. These are the best { $shown } found so far; others may belong among them.

## Diagnosing

diagnosis = The state is most probably “{ $state }” ({ $chance }).
diagnosis-tie = It is a tie between { $states } ({ $chance } each).
diagnosis-impossible = No state in the table can give this reading.
nearest =
    { $errors ->
        [0] The reading matches { $states } exactly.
       *[other] { $count ->
            [one] The nearest state is
           *[other] The nearest states are
        } { $states }, { $errors ->
            [one] one wrong reading
           *[other] { $errors } wrong readings
        } away.
    }
nearest-sure = { $nearest } With a distance of { $distance }, no other state can be as near.
nearest-none = The verified sensors rule out every state.
caution-too-many =
    { $tolerance ->
        [0] At least one sensor is wrong
        [one] More than one sensor is wrong
       *[other] More than { $tolerance } sensors are wrong
    }, or the state is not in the table. Treat the probabilities with care, however sure they look.
caution-split = The nearest state, { $nearest }, is not the most probable one, { $probable }: the states’ probabilities and the error rates outweigh the distance.
disagreements =
    Of the { $tried } readings within distance { $tolerance } of a signature, { $found ->
        [0] none has
        [one] one has
       *[other] { $found } have
    } a nearest state that is not the most probable one.
disagreements-partial = { $summary } There are more such readings than could be tried.
batch-unlabelled =
    { $count ->
        [one] One reading was decoded.
       *[other] { $count } readings were decoded.
    } Add a column “true_state” to see how many are right.
batch-labelled =
    The most probable state is right for { $accuracy } of { $count } labelled { $count ->
        [one] reading
       *[other] readings
    }, and the nearest state for { $nearest }.
batch-absent = The file has no column for { $sensors }, which therefore gave no reading.
confusion-too-large = The confusion matrix is left out for more than { $limit } states.

## Describing

rates-unseen = The readings never show both a true 0 and a true 1 of { $sensors }. A rate without data stays as it was.
left-out =
    More than { $failures ->
        [one] one failure
       *[other] { $failures } failures
    } at once, which the table leaves out, has a probability of { $chance }.
