## Names

units-new-unit = Unit { $number }
units-right = Right
units-flagged = Flagged
units-unnoticed = Unnoticed
units-unit = Unit
units-checker = Checker
units-input = Input
units-output = Output
units-hours = Hours
units-after = After
units-series-of = Series of { $count }
units-all = All needed
units-first = Standby
units-vote-of = Vote, { $need } of { $count }
units-loop-of = Loop, { $cycles } { $cycles ->
        [one] cycle
       *[other] cycles
    }
units-endless = That loop without end

## Problems

units-too-many-blocks = A model may have { $limit } units and groups at most.
units-too-many-voters = A vote may have { $limit } branches at most.
units-too-deep = Groups may be nested { $limit } deep at most.
units-empty-group = The group is empty. It needs at least one block.
units-no-majority = { $value } is no majority of { $branches }. It must be a whole number, at least { $least } and at most { $branches }.
units-shares-total = The three shares add up to { $total }. They must add up to 1.
units-join-unknown = “{ $value }” is no join. Write all, first or vote.
units-need-without-vote = Only a vote has a “need”. Remove it, or set “join” to vote.
units-self-check-unused = “states” already says how often the checker reports its own failure. Remove “self_check”.
units-target-is-not-trust = The target is the largest share of unnoticed errors. For a trustworthiness of 0.999, write 0.001.
units-unit-unknown = The model has no unit “{ $name }”.

## The answer

units-none-unnoticed = No wrong result goes unnoticed.
units-odds-unnoticed = { $odds } results is wrong without anyone noticing
units-share-unnoticed = A share of { $share } of the results is wrong without anyone noticing
units-percent-unnoticed = { $percent } of the results are wrong without anyone noticing
units-answer = { $finding }.
units-answer-mostly = { $finding }; most of that comes from “{ $name }”.
units-answer-partly = { $finding }; the largest part comes from “{ $name }”.
units-assumptions = After { $time }. Units are taken to fail independently.
units-assumptions-loop = After { $time }, which inside a loop is one cycle. Units are taken to fail independently, also from cycle to cycle.

## Over time

units-no-target = Set a target to learn how long it is kept.
units-longest = Unnoticed errors stay within { $target } for { $time }.
units-always = Unnoticed errors stay within { $target } at any time.
units-never = Unnoticed errors are above { $target } from the start.

## Weak points

units-weakest = If “{ $name }” never failed, { $saving } of the unnoticed errors would go.
units-no-weakest = No single unit’s failures add to the unnoticed errors.
units-adds = adds { $percent }
units-perfect-unit-saves = Perfect unit saves
units-perfect-unit-leaves = and leaves
units-perfect-checker-saves = Perfect checker saves
units-perfect-checker-leaves = and leaves

## One unit

units-scheme = Check
units-no-check = No check
units-with-checker = Its checker
units-duplicated = Duplication
units-no-cost = not given
units-checker-is-best = “{ $name }” does best with its checker: { $with } unnoticed, against { $without } with no check.
units-duplication-is-best = “{ $name }” does best duplicated: { $with } unnoticed, against { $without } with no check.
units-no-check-helps = Checking “{ $name }” makes little or no difference at the output.
units-at-a-cost = { $sentence } That costs { $extra } more than having none.
units-in-out = In \ out
units-would-catch = An error is
units-works = works
units-failed = failed
units-sound = sound
units-announced = failed, says so
units-silent = failed silently
units-catches = caught
units-misses = missed
