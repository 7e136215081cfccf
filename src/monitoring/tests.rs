use super::entropy::Period;
use super::samples::Sample;
use super::stimuli::{Coverage, Test};
use super::system::{Part, State, Stimulus, USUAL_MASKING};
use super::*;
use crate::code::Formulas::{self, Exact, Published};
use crate::findings::Findings;
use crate::probability::Probability;
use crate::probability::search::{Longest, geometric};
use crate::testing::{close, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

fn chance(value: f64) -> Probability {
    Probability::new(value).unwrap()
}

fn part(failure_rate: f64, coverage: f64) -> Part {
    Part { failure_rate, coverage: chance(coverage) }
}

fn states(weights: &[f64]) -> Vec<State> {
    weights.iter().map(|&weight| State { name: None, weight }).collect()
}

fn stimuli(each: &[(f64, f64)]) -> Vec<Stimulus> {
    each.iter().map(|&(detects, duration)| Stimulus { name: "s".into(), detects: chance(detects), duration }).collect()
}

fn ordinary() -> System {
    System {
        name: "a".into(),
        states: states(&[1.0, 1.0]),
        target: chance(0.98),
        unit: part(1e-4, 0.7),
        checker: part(1e-5, 0.8),
        masking: USUAL_MASKING,
        period: 24.0,
        stimuli: stimuli(&[(0.5, 0.1), (0.4, 0.1)]),
    }
}

/// Draws every rate, chance and time from these.
fn systems(
    rates: impl Strategy<Value = f64>,
    chances: impl Strategy<Value = f64> + Clone,
    hours: impl Strategy<Value = f64> + Clone,
) -> impl Strategy<Value = System> {
    let parts = vec((rates, chances.clone()), 2);
    (parts, vec(chances.clone(), 5), hours.clone(), vec((chances, hours), 0..4)).prop_map(
        |(parts, chances, period, test)| System {
            unit: part(parts[0].0, parts[0].1),
            checker: part(parts[1].0, parts[1].1),
            masking: [0, 1, 2, 3].map(|index| chance(chances[index])),
            target: chance(chances[4]),
            period,
            stimuli: stimuli(&test),
            ..ordinary()
        },
    )
}

fn failing_often() -> impl Strategy<Value = System> {
    systems(1e-3..2e-2, 0.05..0.95, 5.0..80.0)
}

fn formulas() -> impl Strategy<Value = Formulas> {
    select(vec![Exact, Published])
}

fn period(system: &System, hours: f64, formulas: Formulas) -> Period<'_> {
    Period::new(system, Coverage::of(&system.stimuli), hours, formulas)
}

fn binary_entropy(chance: f64) -> f64 {
    -chance * chance.log2() - (1.0 - chance) * (1.0 - chance).log2()
}

fn orders(stimuli: Vec<Stimulus>) -> Vec<Vec<Stimulus>> {
    let starting_with = |first: usize| {
        let mut rest = stimuli.clone();
        let first = rest.remove(first);
        orders(rest).into_iter().map(move |order| [vec![first.clone()], order].concat())
    };
    if stimuli.is_empty() { vec![Vec::new()] } else { (0..stimuli.len()).flat_map(starting_with).collect() }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn the_exact_curve_agrees_with_a_simulation(system in failing_often(), share in 0.0..1.2f64, seed: u64) {
        let hours = system.period * share.min(1.0);
        let moment = period(&system, system.period, Exact).at(hours);
        let simulated = simulation::silent_shares(&system, hours, seed);
        for (exact, seen) in [moment.good, moment.bad].into_iter().zip(simulated) {
            // About six standard errors.
            let [low, high] = seen.interval.unwrap();
            prop_assert!((exact - seen.value).abs() <= 1.5 * (high - low), "{exact} {seen:?}");
        }
        let silent = moment.good + moment.bad;
        prop_assert!(close(moment.entropy, silent * binary_entropy(moment.good / silent)));
    }

    #[test]
    fn the_mean_is_that_of_many_moments(system in failing_often(), formulas in formulas()) {
        let period = period(&system, system.period, formulas);
        let losses = (0..20_000).map(|step| period.at((f64::from(step) + 0.5) / 20_000.0 * system.period).loss(1.0));
        prop_assert!((plan(&system, formulas).loss.unwrap().mean - losses.sum::<f64>() / 20_000.0).abs() < 5e-5);
    }

    #[test]
    fn the_longest_period_is_the_first_to_miss_the_target(system in failing_often(), formulas in formulas()) {
        let keeps = |hours| period(&system, hours, formulas).at(hours).loss(1.0) <= system.target.complement();
        match plan(&system, formulas).loss.unwrap().longest_period {
            Longest::Hours(hours) => {
                prop_assert!(geometric(hours / 100.0, hours * 0.999_999, 50.0).all(keeps) && !keeps(hours * 1.000_001))
            }
            Longest::Always => prop_assert!(geometric(1e-2, 1e6, 20.0).all(keeps)),
            Longest::Never => prop_assert!(!keeps(1e-6)),
        }
    }

    #[test]
    fn no_order_finds_faults_sooner_and_no_beta_fits_better(each in vec((0.01..0.95, 0.01..2.0), 2..6)) {
        let test = Test::of(&stimuli(&each));
        let times = orders(stimuli(&each)).into_iter().map(|order| Test::of(&order).times_to_find().unwrap()[1]);
        prop_assert!(close(times.fold(f64::INFINITY, f64::min), test.times_to_find().unwrap()[0]));

        let error = |beta: f64| -> f64 {
            let rise = |hours: f64| 1.0 - (-beta * hours).exp();
            let curve = |hours: f64| test.coverage * rise(hours) / rise(test.duration);
            test.best.iter().map(|&[hours, coverage]| (curve(hours) - coverage).powi(2)).sum()
        };
        prop_assert!(geometric(1e-3, 1e4, 200.0).all(|beta| error(beta) >= error(test.beta.unwrap()) - 1e-12));
    }

    #[test]
    fn a_written_system_is_read_back(system in failing_often()) {
        prop_assert_eq!(format::read("b.json", &format::write(&system), &mut Findings::default()), Some(system));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn extreme_figures_give_numbers_in_range(
        system in systems(
            select(vec![0.0, 5e-324, 1e-300, 1e-6, 1.0, 1e9]),
            select(vec![0.0, 5e-324, 1e-18, 0.5, 1.0]),
            select(vec![1e-9, 24.0, 1e12]),
        ),
        formulas in formulas(),
    ) {
        let plan = plan(&system, formulas);
        let loss = plan.loss.unwrap();
        let shares = [loss.after_test, loss.before_test, loss.mean, plan.wrong_verdict.unwrap_or_default()];
        prop_assert!(shares.iter().all(|share| (0.0..=1.0).contains(share)), "{shares:?}");
        let figures = [plan.entropy_after_test, plan.entropy_before_test, plan.test.beta.unwrap_or_default()];
        prop_assert!(figures.iter().all(|figure| (0.0..f64::INFINITY).contains(figure)), "{figures:?}");
    }
}

fn cautions(system: &System, formulas: Formulas) -> String {
    wording::cautions(system, &plan(system, formulas), formulas).join(" ")
}

#[test]
fn an_object_with_one_possible_state_has_no_validity() {
    let system = System { states: states(&[0.3, 0.0]), ..ordinary() };
    let plan = plan(&system, Exact);
    assert_eq!((plan.object_entropy, &plan.loss, levers(&system, Exact).len()), (0.0, &None, 0));
    assert!(wording::answer(&system, &plan).contains("undefined"));
}

#[test]
fn a_system_that_is_surely_wrong_has_little_entropy_and_no_validity() {
    let system = System { unit: part(0.5, 0.0), ..ordinary() };
    let plan = plan(&system, Exact);
    assert!(plan.entropy_before_test < 1e-3 && plan.wrong_verdict > Some(0.999));
    assert_eq!(plan.loss.unwrap().before_test, 1.0);
    assert!([Exact, Published].iter().all(|&formulas| cautions(&system, formulas).contains("cannot be trusted")));
}

#[test]
fn a_negative_validity_is_clamped_with_a_warning() {
    let system = System { states: states(&[0.9999, 0.0001]), ..ordinary() };
    assert_eq!(plan(&system, Exact).loss.unwrap().before_test, 1.0);
    assert!(cautions(&system, Exact).contains("negative"));
    assert_eq!(cautions(&ordinary(), Exact), "");
}

#[test]
fn a_target_may_be_always_or_never_met() {
    let longest = |system: System| plan(&system, Exact).loss.unwrap().longest_period;
    assert_eq!(longest(System { unit: part(0.0, 0.7), stimuli: Vec::new(), ..ordinary() }), Longest::Always);
    assert_eq!(longest(System { unit: part(1e-4, 1.0), checker: part(0.0, 0.5), ..ordinary() }), Longest::Always);
    assert_eq!(longest(System { target: Probability::NEVER, ..ordinary() }), Longest::Always);
    assert_eq!(longest(System { target: Probability::CERTAIN, ..ordinary() }), Longest::Never);
    assert_eq!(longest(System { stimuli: stimuli(&[(0.0, 1.0)]), ..ordinary() }), Longest::Never);
}

#[test]
fn a_perfect_test_carries_nothing_over() {
    assert_eq!(plan(&System { stimuli: stimuli(&[(1.0, 0.1)]), ..ordinary() }, Exact).entropy_after_test, 0.0);
}

#[test]
fn beta_needs_two_stimuli_that_find_something() {
    for each in [&[][..], &[(0.5, 1.0)], &[(0.0, 1.0), (0.0, 1.0)], &[(1.0, 1.0), (0.5, 1.0)]] {
        assert_eq!(Test::of(&stimuli(each)).beta, None);
    }
    let halving = Test::of(&stimuli(&[(0.5, 2.0); 3]));
    assert!((halving.beta.unwrap() - std::f64::consts::LN_2 / 2.0).abs() < 1e-8);
}

#[test]
fn with_equal_durations_the_order_is_the_papers() {
    assert_eq!(Test::of(&stimuli(&[(0.2, 1.0), (0.6, 1.0), (0.2, 1.0), (0.4, 1.0)])).order, [1, 3, 0, 2]);
}

#[test]
fn the_papers_line_gives_a_verdict_up_to_one_bit_and_warns_beyond_100_hours() {
    let short = plan(&ordinary(), Published);
    assert!(close(binary_entropy(short.wrong_verdict.unwrap()), short.entropy_before_test));
    assert_eq!(cautions(&ordinary(), Published), "");

    let long = System { period: 5000.0, ..ordinary() };
    assert!(plan(&long, Published).entropy_before_test > 1.0);
    assert_eq!(plan(&long, Published).wrong_verdict, None);
    assert!(["100 hours", "1 bit"].iter().all(|words| cautions(&long, Published).contains(words)));
}

#[test]
fn a_tiny_loss_keeps_its_digits() {
    let system = System { unit: part(1e-20, 0.0), period: 1.0, stimuli: stimuli(&[(1.0, 0.1)]), ..ordinary() };
    let system = System { checker: part(0.0, 0.0), ..system };
    assert!(close(plan(&system, Exact).entropy_before_test, 1e-20 * (1e20f64.log2() + std::f64::consts::LOG2_E)));
}

#[test]
fn each_lever_is_the_plan_of_the_changed_system() {
    let levers = levers(&ordinary(), Exact);
    let loss = |key: &str| levers.iter().find(|lever| lever.key() == key).unwrap().mean_loss;
    let changes = [
        ("unit_failure_rate", System { unit: part(5e-5, 0.7), ..ordinary() }),
        ("unit_coverage", System { unit: part(1e-4, 0.85), ..ordinary() }),
        ("checker_failure_rate", System { checker: part(5e-6, 0.8), ..ordinary() }),
        ("checker_coverage", System { checker: part(1e-5, 0.9), ..ordinary() }),
        ("masking", System { masking: [0.0, 0.5, 0.0, 0.5].map(chance), ..ordinary() }),
        ("period", System { period: 12.0, ..ordinary() }),
        ("test_coverage", System { stimuli: stimuli(&[(0.85, 1.0)]), ..ordinary() }),
    ];
    for (key, changed) in changes {
        assert!(close(loss(key), plan(&changed, Exact).loss.unwrap().mean), "{key}");
    }
    assert!(levers.is_sorted_by(|a, b| a.saving >= b.saving));
}

#[test]
fn variants_are_ranked_by_mean_validity() {
    let mut variants = Sample::Transformer.variants();
    variants.insert(0, System { states: states(&[1.0]), ..ordinary() }.into());
    let ranked = ranking::rank(&variants, Exact);
    assert_eq!(ranked.iter().map(|variant| variant.index).collect::<Vec<_>>(), [2, 3, 1, 0]);
}

#[test]
fn a_dip_within_the_period_misses_the_target_though_its_end_does_not() {
    let (unit, checker) = (part(1e-4, 0.5), part(1e-3, 1.0));
    let system = System { unit, checker, period: 4380.0, stimuli: stimuli(&[(0.9, 0.1)]), ..ordinary() };
    let loss = plan::Loss::of(&system, Exact).unwrap();
    assert!(loss.before_test < 0.02 && loss.deepest() > 0.1 && !loss.keeps_target(&system));
}
