## Lists and figures

list-and = { $others } and { $last }
list-cut = { $names } and { $more } more
percent = { $value }%
nearly-certain = > 99.9999999999%
one-in = 1 in { $cases }
bits = { $value } bits
exact = exact
estimated = estimated; 95% interval { $low } to { $high }
row = Row
rank = Rank
cost = Cost
probability = Probability
