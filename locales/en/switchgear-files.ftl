## Schemes

scheme-unknown-column = A scheme has no such column. Its columns are { $known }.
too-many-items = The scheme has more than the limit of { $limit } items.
kind-unknown = “{ $value }” is not a kind of equipment. The kinds are { $known }.
symbol-unknown = “{ $value }” is not a symbol. Write line, transformer or wire.
not-yes-or-no = “{ $value }” is neither yes nor no.
not-a-weight = { $value } is not a weight. Write a number above 0, up to { $limit }.
not-a-threshold = { $value } is not a threshold. It must be above 0.
channel-mostly-wrong = This channel would be wrong more often than right. The figure is the chance of an error.
cell-unused = This means nothing for the kind “{ $kind }”, and was not used.
node-missing = The item needs the name of a node under “{ $heading }”.
ends-alike = Both ends are on “{ $node }”. A switch or link joins two different nodes.
current-on-nothing = No breaker, disconnector or link is named “{ $name }”. A current indicator has the name of one under “from”.
no-channels = The scheme has no channel. It needs a signalled switch, or a voltage or current indicator.
always-earthed-live = This earthing switch would always be closed on a node that is always live. Give it, the source or a switch between them a probability below 1.
node-lonely = Nothing else is on the node “{ $node }”.
no-source = The scheme has no source, so any voltage or current will be called false. Add one wherever power comes in.
no-load = The scheme has no load, so any current will be called false. Add one wherever power goes out.
sources-without-load = A current indicator lies between sources, and there is no load on the node of { $sources }. If such a source can also take power, add one, or a real current towards it will be called false.
channel-list-unused = This list is for a table of consistent states. A scheme has its error rates in its own “error” column.

## SCL

xml-damaged = The XML is damaged: { $reason }.
xml-cut-short = The file ends before its XML does. It may have been cut short.
xml-too-deep = The XML is nested deeper than the limit of { $limit } levels.
scl-empty = There is no equipment here to make a scheme of. An .ssd or .scd file has it in its Substation section.
scl-type-unknown = { $name } has the type “{ $code }”, which has no place in a scheme, and was left out.
scl-node-undeclared = { $name } is on the node “{ $node }”, which the file does not declare. The node was added.
scl-ends-missing = { $name } is connected to { $found } { $found ->
        [one] node
       *[other] nodes
    } and needs { $expected }. It was given an open end.
scl-ends-spare = { $name } has more terminals than it can use. Only the first { $kept } were kept.
scl-name-repeated = { $name } appears twice, and the second became “{ $renamed }”.
scl-line-end = { $name } is a line end, and became both a source and a load. Remove whichever it is not.

## Logs

events-unknown-column = A log of events has a time, a signal, a value and perhaps a quality.
signal-unknown = The plant has no channel “{ $name }”.
signal-left-out = { $cause } Its values were left out.
log-without-channels = Nothing in the log is named after a channel. It needs a column for each, or the columns “signal” and “value”. The channels are { $channels }.
channels-not-logged = The log never has { $channels }, which therefore count as unknown.
log-sorted = The rows were not in order of time, and were sorted.
log-too-varied = The log’s different snapshots would take more than the limit of { $limit } MB. Audit it in parts.
not-a-signal-value = “{ $value }” is not a value of a signal. Write 0 or 1, open or closed, a measured value, or ? for unknown.
not-a-position = { $value } is not a position. Write 0 and 1; or, as double points, 1 for open, 2 for closed and 0 or 3 for unknown.
not-a-quality = “{ $value }” is not a quality. Write good or invalid, or head a column of bits “valid”.
needs-threshold = { $value } is not 0 or 1. If “{ $channel }” is a measured value, give it a threshold: in the scheme, in the audit’s settings, or with --voltage-threshold or --current-threshold.
node-look-alike = The nodes “{ $node }” and “{ $twin }” look alike, but one has a Latin letter where the other has a Cyrillic one, so they are not joined.
nodes-unfed = No source can reach { $nodes }, so any voltage there will be called false.
