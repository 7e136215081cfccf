## Names for new things. A busbar is drawn as one because of its name.

new-busbar = Bus { $number }
new-line = Line { $number }
new-export = Export { $number }
new-load = Load { $number }
equipment-table = Equipment
state-table = Consistent states
channel-list = Channels

## What channels report

channel = Channel
reads = Reads
reads-unknown = unknown
reads-open = open
reads-closed = closed
reads-voltage = voltage
reads-no-voltage = no voltage
reads-current = current
reads-no-current = no current

## Locating

clash = { $first }, but { $second }.
clash-impossible = { $statements }, which this plant can never show.
clash-unlisted = In no listed state is it true that { $statements }.
clash-shows = { $names } { $count ->
        [one] shows
       *[other] show
    } { $value }
clash-reads = { $names } { $count ->
        [one] reads
       *[other] read
    } { $value }
clash-earthing =
    { $count ->
        [one] the earthing switch { $names } reads
       *[other] the earthing switches { $names } read
    } { $value }
is-really = { $name } is really { $value }
should-show = { $name } should show { $value }
corrections = { $corrections }
nothing-wrong = Every signal is right
located-false = The signals contradict each other. Most likely { $names } { $count ->
        [one] is
       *[other] are
    } false ({ $chance }).
located-unfitted = No state was found that fits all the signals. Most likely { $names } { $count ->
        [one] is
       *[other] are
    } false.
located-consistent = The signals agree with each other. The chance that all are right is { $chance }.
located-doubtful = The signals agree, but on an unlikely state. More likely { $names } { $count ->
        [one] is
       *[other] are
    } false ({ $chance }).
located-unexplained = Nothing explains this reading, because the error rates leave no room for the errors it needs. Give no channel a rate of exactly 0 or 1.
caveat-best-found = Each probability is exact, but with so many channels a likelier explanation may have been missed.
caveat-searched = The scheme is too tightly meshed to go through all its states. Only those near the reading were searched, so the probabilities cover just these, and a contradiction is not proved.
chance-false = Chance of being false
weighted-chance = Chance × weight
unchecked = In this state nothing can check { $names }.
no-substitute = This is never proof that equipment is dead or earthed, and no substitute for testing before work.

## Assessing

assessed = When something is false, the signals contradict each other in { $share } of cases. { $blind ->
        [0] No channel is a blind spot.
        [one] One of the { $channels } channels is a blind spot.
       *[other] { $blind } of the { $channels } channels are blind spots.
    }
assessed-never-wrong = No channel is ever wrong at these error rates, so E2 is undefined.
assessed-too-meshed = The scheme is too tightly meshed to be assessed as a whole. Assess its parts one by one.
signals-sampled = The figures are estimates from { $count } readings, drawn with a fixed seed.
too-many-to-count = There are too many combinations to count.
tables-too-large = The combinations are listed only for up to { $limit } channels.
consistent-count = Consistent combinations
contradictory-count = Contradictory combinations
e1 = E1
e2 = E2
errors-noticed = Its errors noticed
e2-without = E2 without it
one-more-indicator = One more indicator
add-current-at = Current through { $branch }
add-voltage-at = Voltage on { $node }
add-voltage-beside = Voltage on { $node }, beside { $beside }
number-sign = No.
state-prior = P*(A)
state-probability = P(A)
state-masked = Masked, Q(C)
contradiction-probability = Q(B)
reduction = Reduction
dropped = dropped
reduction-none = No contradictory combination is that unlikely, so none is dropped.
reduction-result = This drops { $dropped } contradictory { $dropped ->
        [one] combination
       *[other] combinations
    } and keeps { $kept }. What is dropped has a probability of { $lost } and would go unnoticed, so E2 falls from { $before } to { $after }.

## Auditing

audited = { $contradictory } of { $snapshots } snapshots { $contradictory ->
        [one] is
       *[other] are
    } contradictory, in { $episodes ->
        [one] one episode
       *[other] { $episodes } episodes
    }.
audited-blame = { $found } { $name } is most to blame.
audited-clean = None of the { $snapshots } snapshots is contradictory.
audited-settled = No contradiction in the { $snapshots } snapshots outlasts the settling time.
coding-taken-single = Positions were read as 0 for open and 1 for closed.
coding-taken-double = Positions were read as double points: 1 open, 2 closed, 0 and 3 unknown.
episodes-ignored =
    { $count ->
        [one] One episode was
       *[other] { $count } episodes were
    } shorter than the settling time, and ignored.
episodes-cut = Only the { $limit } longest episodes are listed. The blame covers all of them.
snapshots-unexplained = { $count } of the snapshots blame no channel, because those that clash in them have an error rate of 0.
snapshots = Snapshots
episode-start = Start
episode-length = Length
chief-suspect = Chief suspect
blame = Blame
error-now = Error rate now
error-logged = Error rate in the log
closed-now = Closed now
closed-logged = Closed in the log
duration-seconds = { $value } s
duration-minutes = { $value } min
duration-hours = { $value } h
duration-days = { $value } days
located-unread = No channel has a reading, so there is nothing to check.
also-suspect = { $name } may well be false too ({ $chance }).
add-second = { $place } (a second indicator)
episode-open = The last contradiction was still standing when the log ended.
