## Terms

glossary = What the words mean
term-signature = Signature
means-signature = What every sensor truly shows in one state, as a row of 0s and 1s.
means-distance = How many readings two states differ on. A set’s distance is that of its closest two states.
means-tolerance = How many sensors may be wrong at once while the true state is still the nearest.
term-copies = Copies
means-copies = Several sensors that measure the same thing, so that they can outvote a wrong one.
means-one-as-zero = The chance that a sensor shows 0 when the truth is 1. The opposite mistake has its own column.
means-wrong-diagnosis = How often the most probable state is not the true one, at the sensors’ error rates.
means-reliability = The chance that no sensor in the set is wrong. It falls with each one that is added.
means-proved = Every other set has been ruled out.
means-nearest = The one that needs the fewest wrong sensors. A commoner state can still be more probable.
term-bits = Bits
means-bits = A measure of information. One bit settles a choice between two equally likely states.
means-channel = One two-valued signal: a switch’s position, or the presence of voltage or current.
term-contradiction = Contradiction
means-contradiction = Signals that the plant cannot really give together, so at least one is false. All others are consistent.
means-node = A point where equipment is joined. Items that name the same node are connected.
means-weight = How much a channel’s error matters, γ. A weightier suspect is listed sooner.
means-explanation = Each is a set of channels which, if false, would account for all the signals.
term-unchecked = Cannot be checked
means-unchecked = In this state the channel could be false and contradict nothing.
term-false-calm = False calm
means-false-calm = False signals that look like a consistent state, so that nobody notices. They are said to be masked.
means-efficiency = How well false signals are noticed. E1 counts every combination alike; E2 goes by how likely each is.
means-blind-spot = Channels whose errors mostly cause no contradiction.
means-published = The source paper’s formulas, which simplify. Use them to match its figures.
means-episode = A stretch of the log during which the signals contradict each other.
means-settling = Shorter contradictions are taken for a switch on its way, and ignored.
means-validity = The share of what there is to know about the object that gets through the monitoring.
term-hidden-fault = Hidden fault
means-hidden-fault = A failure of the monitoring that raises no alarm, and stays until a test finds it.
means-unit-coverage = The checker’s coverage: the share of the unit’s faults that it catches at once.
means-test-coverage = The share of hidden faults that the test finds.
means-stimulus = One step of the test, such as a reference signal.
means-right-verdict = The chance that the monitoring is right, given that it raises no alarm about itself.
term-rates = FIT and MTBF
means-rates = Failures in a billion hours, and the mean time between failures. 1,000 FIT is one failure in 114 years.
means-unnoticed = A wrong result that passes as right. This is the dangerous case.
means-flagged = A result that comes with an error signal, so that nobody relies on it.
means-trust = The share of results that mislead nobody: those that are right or flagged.
means-checker = What watches a unit’s output and flags errors. It can fail too, openly or silently.
means-time = How long it has been since everything was known to be sound. Nothing is repaired meanwhile.
means-duplication = Two copies of the unit. The result is flagged if they disagree.
means-availability = The share of the time for which an installation can do its job. Your own model may estimate anything else.
means-term = A word such as “old”, with a shape that says how well it suits each value.
means-degree = How well a term suits a value, from 0 for not at all to 1 for fully.
means-rule = “If these terms hold, then that one does.” It fires when its condition has a degree above 0.
means-centroid = The point at which the shaded area would balance. It is the result.
means-defuzzifier = How what the rules add up to becomes one number.
means-implication = How a rule’s strength lowers its output term: the minimum cuts it, and the product shrinks it.
means-aggregation = How the conclusions of several rules are joined.
term-hedge = Hedge
means-hedge = A word such as “very” or “somewhat”, which sharpens or softens a term.
means-constant = Guessing the median of the other rows. A model is useful only if it does better.
means-validated = Each row is predicted by a model that was fitted without it.

## How each tool calculates

monitoring-method-between = Between tests
monitoring-method-between-text = After t hours the unit is sound (P), has a fault that shows (Q₀), or a hidden one (Qₙ); so is its checker (p, g₀, gₙ). If both have failed, a₁…a₄ are the chances of no alarm. There is no alarm with a right verdict (G), with a wrong one (B), and given a hidden fault (K).

method-distance = A set has c(t) copies of each sensor t. The distance of two signatures a and b counts the copies that they differ on. If it is at least 2h + 1 between all states, h wrong readings still leave the true state nearest.
method-reliability = A signature a has the probability w(a), and e(t, b) is the chance that sensor t misreads a true b. Errors are taken to be independent of each other and of the state; copies that fail together are worth less than this says.
method-search = The search is a branch and bound over all sets. “Proved” means that every other set has been ruled out. A stopped search gives its best set, and a bound that no set can beat.
method-posterior = Bayes’ rule scores each signature against the reading y, and the scores are summed by state. A sensor with no reading is left out. A verified one rules out the signatures that disagree with it. The next check is the sensor whose true value is expected to lower the state’s entropy most.
method-assessment = The chance that the most probable state s is not the true one, summed over all readings y. Past 22 sensors it is estimated from a sample with a fixed seed, and has an interval.
method-source = After Д. В. Мередин, “Monitoring the states of a system by sensors with random distortion of readings”, 1977 (in Russian).

method-consistent = Consistent and contradictory
method-consistent-text = A world fixes every switch, source and load. A node is live if closed switches join it to a live source, and a branch carries current if it lies on a path from a live source to a drawing load. No earthing switch is closed on a live node. Signals that no such world gives are contradictory.
method-explanations = Explanations and suspects
method-explanations-text = Each consistent combination A is scored by its probability P* and the chance T that it is read as X. The exact T has q for each channel that differs and 1 − q for each that agrees; the paper’s has γ·q and 1. An explanation is a set of false channels. A suspect’s chance is the sum over all explanations that include it. Channels are taken to err independently.
method-efficiency = E1 and E2
method-efficiency-text = E1 counts combinations: M are contradictory, and T consistent ones can mask an error. E2 weighs them: of all false readings, the share that is contradictory rather than masked. Q(B) is the chance of a contradictory combination, and Q(C) that of a masked one.
method-large = Large schemes
method-large-text = A substation comes apart at a few busbars, so its worlds can be summed part by part, exactly, without being listed. Above 18 channels the assessment is sampled, and says so.
method-logs = Logs
method-logs-text = Each different snapshot is solved once. A channel’s blame is its chance of being false, summed over the contradictory snapshots. The estimates weigh every snapshot by how long it held.
switchgear-source = After В. А. Анищенко and А. Л. Шутов, “Quantitative characteristics of a model for diagnosing errors in the position signals of switching apparatus” (2000).

monitoring-method-validity = The share of the object’s information that gets through. The object’s states have an entropy, and the monitoring adds its own, H(t), because its silence may be right or wrong. Validity is not the chance of a right verdict, which is given beside it.
monitoring-method-exact = The unit and its checker fail at constant rates. A test restores the checker, and a unit that raises an alarm or fails a test is repaired; faults that tests miss are carried over. In the steady state, g and b are the chances of no alarm with a right and a wrong verdict, and h is the entropy of a choice between two. A test of coverage C leaves a hidden fault with the chance u, for which B and K are taken at the period’s end.
monitoring-method-published = The paper fits a straight line to the first 100 hours after a test, and carries no faults over from earlier periods. Its missing minus signs and one misprinted fraction are mended.
monitoring-method-test = Each stimulus finds a fault with its own chance d, independently. The order does not change the coverage C, but running those first that find most per minute finds a fault soonest.
monitoring-method-checks = All the information that came out, over all that went in.
monitoring-method-source = After В. М. Кутін, М. О. Ілюхін and М. В. Кутіна, “Assessing the effectiveness of a diagnostic monitoring system for electrical complexes”, 2005.

units-method-conditions = Three conditions
units-method-conditions-text = A result is right, flagged, or wrong and unnoticed. Each block is a 3 × 3 matrix from the condition of its input to that of its output. Small shares are never found by subtracting from 1, so even 1e-18 keeps its digits.
units-method-unit = A unit and its checker fail at constant rates. The checker is sound, has failed and says so, or has failed silently, with the chances k; in each state it catches an error with the chance l. One that reports its own failure flags even a right result. The unit works with the chance s. Rows are inputs and columns outputs: right, flagged, unnoticed.
units-method-groups = Series and parallel
units-method-groups-text = A series multiplies its matrices. Parallel branches all get the same input, so they are combined for each of its conditions separately. In a vote, wrong results are taken to agree, which is the cautious choice.
units-method-loop = The body M runs for n cycles, with the recovery R between them. For the units inside, the time is the length of one cycle.
units-method-weak = The whole model is solved with each unit, and each checker, made perfect in turn. Savings need not add up to 100%. One can be negative: a failure that raises a flag also stops a wrong result further on.
units-method-source = After a conference paper on the trustworthiness of vibration monitoring systems by the logical-probabilistic method (in Russian). It gives the single unit; the formulas for groups are Telltale’s.

method-degrees = Degrees and rules
method-degrees-text = Each input belongs to each of its terms to a degree from 0 to 1. A rule’s strength is the degree of its condition, times its weight. With the usual AND, rule r of weight w has this strength at the inputs x:
method-aggregate = The result
method-aggregate-text = Each rule that fires cuts its output term at its strength, and the cuts are joined into the aggregate μ. The result is usually its centroid. Straight edges are integrated in closed form, and curves numerically, split at every kink. Sugeno and Tsukamoto outputs weigh one number from each rule instead. With the usual operators, and ν for a rule’s output term:
method-cause = Mostly because
method-cause-text = Each input is swept over its range with the others held. The one whose own value takes the result farthest from that sweep’s mean is named, with its truest term.
method-fit-text = Changes are tried one at a time, and kept if they save more error than a price for departing from your model. That price is itself chosen by cross-validation, inside each fold of the one that is reported.
method-fuzzy-source = After М. Ю. Косинский and В. А. Шихин, “A method for the operational assessment of the reliability of electricity metering systems” (in Russian).
