## Model files in JSON

json-place = { $file }, { $path }
json-stored = in its model
json-empty = The file is empty.
json-damaged = The JSON is damaged at character { $column }: { $reason }.
json-too-deep = The file is nested too deeply: the limit is 127 brackets inside one another.
json-key-repeated = The key “{ $key }” appears twice in one object. Keep one of them.
json-key-unknown = There is no key “{ $key }” here.
json-key-foreign = There is no key “{ $key }” here. The keys are { $known }.
json-one-of = Give exactly one of these keys: { $keys }.
json-missing = This is missing. It must be { $wanted }.
json-wrong-kind = This must be { $wanted }, not { $found }.
json-number = a number
json-text = text in quotes
json-list = a list
json-object = an object
json-the-text = the text “{ $text }”
json-the-value = { $value }
json-wrong-length = The list must have { $wanted } numbers, not { $found }.
json-list-too-long = The list has { $found } entries, and the limit is { $limit }.
json-name-too-long = A name may have { $limit } characters at most.

## Chances, rates and times in a model

chance-out-of-range = { $value } is not a probability. Write a number from 0 to 1.
life-rate-too-high = That is more than the limit of { $limit } failures an hour.
life-not-positive = { $value } is too short. It must be more than 0.
life-hours-out-of-range = A time must be from 1e-9 to 1e12 hours.
life-per-hour = per hour
life-per-year = per year
life-fit = FIT
life-hours-between = MTBF, hours
life-years-between = MTBF, years
life-rate-in = { $name } ({ $unit })
life-never = never fails
life-seconds = { $count } { $count ->
        [one] second
       *[other] seconds
    }
life-minutes = { $count } { $count ->
        [one] minute
       *[other] minutes
    }
life-hours = { $count } { $count ->
        [one] hour
       *[other] hours
    }
life-days = { $hours } hours ({ $count } days)
life-years = { $hours } hours ({ $count } { $count ->
        [one] year
       *[other] years
    })

## Their fields on the page

form-in-percent = { $name }, %
form-measured-in = { $name }: measured in
form-not-a-percentage = { $value } is not a percentage from 0 to 100.
form-copy = Copy
form-earlier = Move earlier
form-later = Move later
