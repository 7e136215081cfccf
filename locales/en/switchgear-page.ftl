## The tool

switchgear = Switchgear
switchgear-question = Which of these signals is false?
switchgear-pitch = Draw your substation or import it. When positions, voltages and currents contradict each other, see which signal is to blame.
tab-scheme = Scheme
tab-states = States
tab-locate = Locate
tab-assess-signals = Assess
tab-audit = Audit
own-plant = Your plant
plant-size = { $channels } { $channels ->
        [one] channel
       *[other] channels
    }
sample-double-bus = Double-bus substation
sample-double-bus-shows = Invented, with a simulated log in which one contact sticks.
sample-feeder-bay = Feeder bay
sample-feeder-bay-shows = Invented. One disconnector has no signal.
sample-papers-states = The paper’s example
sample-papers-states-shows = Five channels and their 16 consistent states, listed by hand.
sample-papers-scheme = The paper’s substation
sample-papers-scheme-shows = The same 16 states, derived from its scheme.
blank-scheme = New scheme
blank-scheme-shows = One busbar and one incomer to build on.
opened-scheme = Opened the scheme { $name }.
opened-states = Opened { $name } as a list of consistent states.
opened-channels = Took the channels’ settings from { $name }.
opened-log = Opened the log { $name }.

## The drawing

single-line-scheme = Single-line scheme
scheme-window = Scheme; scroll to pan
zoom-in = Zoom in
zoom-out = Zoom out
zoom-fit = Show the whole scheme
key-live = live
key-perhaps-live = may be live
key-not-live = not shown live
key-clashes = clashes
key-false = likely false
key-unchecked = cannot be checked
key-blind = blind spot: under { $share } of its errors are noticed
key-best-place = place for an indicator

## Describing the plant

tap-to-edit = Tap an item or a busbar to change it.
equipment-hint = A row for each item. Nodes are just names, and a current indicator has its switch or link under From. An empty number takes its default.
field-kind = Kind
field-from = From
field-to = To
field-error = Error
field-weight = Weight
field-signalled = Signalled
field-threshold = Threshold
field-symbol = Symbol
chance-closed = Chance closed
chance-live = Chance live
chance-drawing = Chance drawing
chance-of-error = Error rate
position-signalled = Its position is signalled
kind-breaker = Breaker
kind-disconnector = Disconnector
kind-earthing = Earthing switch
kind-link = Link
kind-source = Source
kind-load = Load
kind-voltage = Voltage indicator
kind-current = Current indicator
symbol-line = Line
symbol-transformer = Transformer
symbol-wire = Bare conductor
go-to = Go to { $name }
node = Node
node-hint = A node with “bus” in its name is always drawn as a busbar.
add-a-bay = Add a bay
add-bay = Add
bay = Bay
bay-incomer = Incomer
bay-feeder = Feeder
bay-coupler = Coupler
bay-transformer = Transformer
on-busbar = On busbar
to-busbar = To busbar
second-busbar = Second busbar
busbar-to-be = New: { $name }
open-ends =
    { $count ->
        [one] One bay ends
       *[other] { $count } bays end
    } in nothing, so no power comes or goes there.
end-in-lines = Add a source and a load to each
import-notes =
    { $count ->
        [one] One remark
       *[other] { $count } remarks
    } on the imported file
state-table-hint = Every combination that the plant can really be in. Any other is a contradiction.
channel-list-hint = How often each channel is wrong, and how much that matters. Limits turn a log’s measured values into bits.

## Locating

signals = Signals
locating = Checking the signals…
work-locating = Locating
standing-contradiction = Contradiction, proved
standing-consistent = Consistent, exact
standing-best-found = Best found
tap-to-set = Tap a switch or an indicator to change what it reports.
showing-explanation = The plant as it would then really be.
show-as-reported = Show as reported
take-as-reading = Take this as the reading
explanations = Explanations
explanations-hint = Each with the chance that just these signals are false. Choose one to see the plant as it would then be.
suspect-channels = Suspects
suspects-hint = Each channel’s chance of being false over all explanations, the most significant first.
whole-reading = The whole reading
whole-reading-hint = A 0, 1 or ? for each channel, in the order of the table.
reading-as-text = Reading
usual-state = Usual state
all-unknown = All unknown
channels-as-list = Channels as a list
by-exact-formulas = By the exact formulas: { $sentence }

## Assessing

assessing-signals = Working out what goes unnoticed…
work-assessing-signals = Assessing
standing-estimated = Estimated
undefined = undefined
remark-with-certainty = { $remark } ({ $certainty })
e2-remark = of the false readings are noticed
e1-remark = of the combinations are contradictory
blind-spots = Blind spots
noticed-shares = Share of each channel’s errors that is noticed
one-more-indicator-hint = Where it would raise E2 most, if it is itself wrong 1% of the time.
e2-becomes = E2 from { $before } to { $after }
add-indicator = Add this indicator: { $place }
each-channel = Channel by channel
each-channel-hint = How often a channel’s error causes a contradiction while all others are right, and E2 if the channel were not there.
combinations = Combinations
combinations-hint = The paper’s tables. Q(C) is the false calm: wrong signals that look like a consistent state.
consistent-and-masked = Consistent and masked
contradictory = Contradictory
drop-below = Drop contradictions below

## Auditing

no-log = Audit a log
log-forms = A log has a “time” column, and then either a column for each channel, or a “signal” and a “value” for each event. Values can be bits, words like open and closed, double points, or measurements.
open-log = Open a log
log-not-kept = { $name } was too large to save with the project. Open it again to audit it.
log-too-large-to-keep = A log over { $limit } MB is read from its file, and is not saved with the project.
auditing = Going through the log…
work-auditing = Auditing
log-refused =
    The log cannot be audited: it has { $count ->
        [one] one problem
       *[other] { $count } problems
    }.
log-span = From { $start } to { $end }.
settling-time = Settling time, s
positions = Positions
dates = Dates
from-the-log = As the log shows
coding-single = 0 open, 1 closed
coding-double = 1 open, 2 closed
day-first = Day first
month-first = Month first
voltage-threshold = Voltage threshold
current-threshold = Current threshold
episodes = Episodes
episode = Episode
episode-timeline = Episodes over time, by chief suspect
other-suspects = others
previous-episode = Previous episode
next-episode = Next episode
episode-of = Episode { $number } of { $count }
episode-lasted = It lasted { $length }{ $snapshots ->
        [one] .
       *[other] , over { $snapshots } snapshots. The one that held longest is shown.
    }
open-in-locate = Open in Locate
episodes-as-table = Episodes as a table
most-to-blame = Most to blame
most-to-blame-hint = The share of the contradictory time for which each channel was false.
estimates = What the log says of each channel
estimates-hint = Shares of the log’s time. A channel that nothing checks stays near its present rate.
accept-estimates = Use these estimates
estimates-accepted = The plant now has the log’s estimates.
estimates-capped = Wrong more often than right: { $names }. The error rate is set to 50%, so that the signal counts for nothing. Check its wiring.
no-reading-yet = No reading has been entered, so this is the plant’s usual state. Tap a signal to set what it reports.
