use super::*;
use crate::code::{Reading, Word};
use crate::switchgear::{DEFAULT_ERROR, Role, Signal, arbitrary};
use crate::testing::{close, seeded};
use proptest::prelude::*;

fn assessed(model: &Rc<Model>, formulas: Formulas) -> Assessment {
    assess(model, formulas, &mut Watch::silent())
}

/// E2 by the paper's sums over every pair of a truth and a reading.
fn plain_e2(model: &Model, formulas: Formulas) -> Option<f64> {
    let (states, count) = (arbitrary::states(model), model.signals.len());
    let mut sums = [0.0; 2];
    for bits in 0..1u32 << count {
        let word: Word = (0..count).map(|channel| bits >> channel & 1 == 1).collect();
        let reading = Reading::complete(word.clone(), count);
        for (truth, prior) in states.iter().filter(|(truth, _)| **truth != word) {
            sums[usize::from(states.contains_key(&word))] +=
                prior * arbitrary::transition(model, truth, &reading, formulas);
        }
    }
    share(sums[0], sums[0] + sums[1])
}

/// A list of the same worlds, seen through other channels.
fn seen_through(model: &Model, channels: Vec<(usize, Signal)>) -> Model {
    let (facts, signals): (Vec<usize>, Vec<Signal>) = channels.into_iter().unzip();
    let mut states = std::collections::BTreeMap::new();
    for world in model.scheme().unwrap().every_world() {
        *states.entry(world.facts.pick(&facts)).or_insert(0.0) += world.ln_prior.exp();
    }
    let total: f64 = states.values().sum();
    Model { signals, plant: Plant::States(states.into_iter().map(|(word, weight)| (word, weight / total)).collect()) }
}

fn channels(model: &Model) -> Vec<(usize, Signal)> {
    model.scheme().unwrap().reported_facts().into_iter().zip(model.signals.clone()).collect()
}

fn agree(a: Option<f64>, b: Option<f64>) -> bool {
    a.zip(b).map_or(a == b, |(a, b)| close(a, b))
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn exact_figures_agree_with_the_papers_sums(
        model in arbitrary::meshed().prop_filter("small", |model| model.signals.len() <= 7),
        formulas in arbitrary::formulas(),
    ) {
        let (found, states) = (assessed(&model, formulas), arbitrary::states(&model));
        prop_assert!(agree(found.e2.map(|e2| e2.value), plain_e2(&model, formulas)));
        prop_assert_eq!(found.consistent, Some(states.len() as u32));
        for (channel, figures) in found.channels.iter().enumerate() {
            let mut others = channels(&model);
            others.remove(channel);
            prop_assert!(agree(figures.e2_without, plain_e2(&seen_through(&model, others), formulas)));
            let is_noticed = |word: &Word| {
                let mut word = word.clone();
                word.flip(channel);
                !states.contains_key(&word)
            };
            let noticed = states.iter().filter(|(word, _)| is_noticed(word)).map(|(_, prior)| prior).sum();
            prop_assert!(agree(figures.noticed, Some(noticed)));
        }
        let extra = Signal { name: String::new(), role: Role::Voltage, misread: [DEFAULT_ERROR; 2], weight: 1.0, limits: None };
        for &(place, e2) in &found.additions {
            let more = [channels(&model), vec![(model.scheme().unwrap().index_of(place), extra.clone())]].concat();
            prop_assert!(agree(Some(e2), plain_e2(&seen_through(&model, more), formulas)));
        }
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn sampling_agrees_with_enumeration(
        scheme in arbitrary::meshed().prop_filter("small", |model| (2..=12).contains(&model.signals.len())),
        formulas in arbitrary::formulas(),
        is_listed: bool,
    ) {
        let mut lopsided = channels(&scheme);
        lopsided[0].1.misread = [0.002, 0.1];
        let model = if is_listed { Rc::new(seen_through(&scheme, lopsided)) } else { scheme };
        let (exact, sampled) = (assessed(&model, formulas), sample::assess(&model, formulas, &mut Watch::silent()));
        let [low, high] = sampled.e2.unwrap().interval.unwrap();
        // Twice the interval, so that chance alone all but never fails this.
        prop_assert!((exact.e2.unwrap().value - low.midpoint(high)).abs() <= high - low);
        let near = |a: Option<f64>, b: Option<f64>, slack: f64| (a.unwrap() - b.unwrap()).abs() < slack;
        prop_assert!(exact.consistent == Some(1) || near(exact.e1.map(|e| e.value), sampled.e1.map(|e| e.value), 0.02));
        for (exact, sampled) in exact.channels.iter().zip(&sampled.channels) {
            prop_assert!(near(exact.noticed, sampled.noticed, 0.04) && near(exact.e2_without, sampled.e2_without, 0.08));
        }
        prop_assert_eq!(exact.additions.len(), sampled.additions.len());
        for (place, e2) in sampled.additions {
            prop_assert!(exact.additions.iter().any(|&(other, exact)| other == place && (exact - e2).abs() < 0.02));
        }
    }
}

#[test]
fn the_papers_table_3_and_its_reduction() {
    let inputs = crate::switchgear::samples::Sample::PapersStates.inputs();
    let model = Rc::new(inputs.plant().model(&mut Default::default()).unwrap());
    let found = assessed(&model, Formulas::Published);
    let (tables, six) = (found.tables.unwrap(), |value: f64| format!("{value:.6}"));
    let state = tables.states.iter().find(|state| state.combination == 0b11011).unwrap();
    let figures = [found.e1.unwrap().value, found.e2.unwrap().value, state.probability, state.masked];
    assert_eq!(figures.map(six), ["0.500000", "0.422084", "0.685246", "0.001379"]);
    let first = tables.contradictions[..6].iter().map(|&(_, chance)| six(chance));
    assert!(first.eq(["0.000640", "0.000640", "0.000081", "0.000060", "0.000060", "0.000403"]));
    let reduction = tables.reduced(inputs.drop_below);
    assert!(reduction.dropped == 3 && (reduction.lost - (0.000081 + 0.000060 + 0.000060)).abs() < 1.5e-6);
}

#[test]
fn one_state_masks_nothing_and_flawless_channels_have_no_e2() {
    let model = arbitrary::model("name,kind,from,probability,error\nS,source,bus,1\nV,voltage,bus,,0");
    let found = assessed(&model, Formulas::Exact);
    assert_eq!((found.e1, found.e2, found.channels[0].noticed), (Some(Estimate::exact(1.0)), None, Some(1.0)));
    assert_eq!(assessed(&arbitrary::lattice(8), Formulas::Exact), Assessment::default());
}
