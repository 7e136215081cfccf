//! Random plants and readings for the property tests, and what brute force says of them.

use super::{Model, Plant, read};
use crate::code::{Formulas, Reading, Word};
use crate::findings::Findings;
use crate::testing::table;
use proptest::prelude::*;
use std::collections::BTreeMap;
use std::rc::Rc;

pub fn model(text: &str) -> Rc<Model> {
    let findings = &mut Findings::default();
    Rc::new(read::scheme::read(&table(text), findings).unwrap_or_else(|| panic!("{findings:?}")))
}

/// Up to five nodes with parallel branches, rings, fixed and unsignalled switches, and repeated indicators.
pub fn meshed() -> impl Strategy<Value = Rc<Model>> {
    let pick = |options: &'static [&'static str]| prop::sample::select(options);
    let chance = || pick(&["0.9", "0.5", "0.2", "0.7", "0.97", "0.4", "0.85", "1", "0"]);
    let error = || pick(&["0.01,1", "0.2,2", "0.003,5", "0.05,1"]);
    let kinds = pick(&["breaker", "breaker", "disconnector", "link"]);
    let branch = (kinds, 0..5usize, 1..5usize, chance(), error(), 0..5u8, 0..7u8);
    let single = (pick(&["source", "load", "load", "earthing", "voltage", "voltage"]), 0..5usize, chance(), error());
    let parts = (2..=5usize, prop::collection::vec(branch, 1..8), prop::collection::vec(single, 1..6));
    parts.prop_filter_map("a possible plant", |(nodes, branches, singles)| {
        let mut text = "name,kind,from,to,probability,error,weight,signalled\nS,source,n0,,0.8\n".to_owned();
        for (index, (kind, from, step, chance, error, hidden, currents)) in branches.into_iter().enumerate() {
            let (to, signalled) = ((from + 1 + step % (nodes - 1)) % nodes, hidden > 0);
            text += &format!("Q{index},{kind},n{},n{to},{chance},{error},{signalled}\n", from % nodes);
            (0..currents / 3).for_each(|copy| text += &format!("A{index}{copy},current,Q{index},,,{error}\n"));
        }
        for (index, (kind, node, chance, error)) in singles.into_iter().enumerate() {
            text += &format!("X{index},{kind},n{},,{chance},{error}\n", node % nodes);
        }
        read::scheme::read(&table(&text), &mut Findings::default()).map(Rc::new)
    })
}

pub fn formulas() -> impl Strategy<Value = Formulas> {
    prop_oneof![Just(Formulas::Exact), Just(Formulas::Published)]
}

/// A true combination with about one channel in six wrong, and as many unknown.
pub fn reading(model: &Model, seed: u64) -> Reading {
    let (mut random, states) = (fastrand::Rng::with_seed(seed), states(model));
    let truth = states.keys().nth(random.usize(..states.len())).unwrap();
    let value = |channel| match random.u8(..6) {
        0 => None,
        roll => Some(truth.get(channel) != (roll == 1)),
    };
    Reading::new(&(0..model.signals.len()).map(value).collect::<Vec<_>>())
}

/// `P*` of each consistent combination.
pub fn states(model: &Model) -> BTreeMap<Word, f64> {
    let scheme = match &model.plant {
        Plant::States(states) => return states.iter().cloned().collect(),
        Plant::Scheme(scheme) => scheme,
    };
    let mut states = BTreeMap::new();
    for world in scheme.every_world() {
        *states.entry(world.facts.pick(&scheme.reported_facts())).or_insert(0.0) += world.ln_prior.exp();
    }
    let total: f64 = states.values().sum();
    states.into_iter().map(|(word, weight)| (word, weight / total)).collect()
}

/// `T(A → X)`, as the paper and Bayes define it.
pub fn transition(model: &Model, truth: &Word, reading: &Reading, formulas: Formulas) -> f64 {
    let factor = |(channel, signal): (usize, &super::Signal)| {
        let error = signal.misread[usize::from(truth.get(channel))];
        match (reading.get(channel).map(|read| read == truth.get(channel)), formulas) {
            (None, _) | (Some(true), Formulas::Published) => 1.0,
            (Some(true), Formulas::Exact) => 1.0 - error,
            (Some(false), Formulas::Exact) => error,
            (Some(false), Formulas::Published) => signal.weight * error,
        }
    };
    model.signals.iter().enumerate().map(factor).product()
}

/// The probability of every explanation.
pub fn explanations(model: &Model, reading: &Reading, formulas: Formulas) -> BTreeMap<Vec<usize>, f64> {
    let mut scores = BTreeMap::new();
    for (truth, prior) in states(model) {
        let wrong = (0..model.signals.len()).filter(|&at| reading.get(at) == Some(!truth.get(at))).collect();
        *scores.entry(wrong).or_insert(0.0) += prior * transition(model, &truth, reading, formulas);
    }
    let total: f64 = scores.values().sum();
    scores.into_iter().map(|(wrong, score)| (wrong, score / total)).collect()
}

/// A double busbar with so many bays of seven channels, the first four of them incomers.
pub fn substation(bays: usize) -> Rc<Model> {
    let bay = |n: usize| {
        let end = if n <= 4 { "source" } else { "load" };
        format!(
            "QA{n},disconnector,A,a{n},0.5\nQB{n},disconnector,B,a{n},0.5\nQ{n},breaker,a{n},b{n}\n\
             QL{n},disconnector,b{n},c{n}\nQE{n},earthing,c{n}\nTA{n},current,Q{n}\nTV{n},voltage,c{n}\nL{n},{end},c{n}\n"
        )
    };
    let bays: String = (1..=bays).map(bay).collect();
    model(&format!("name,kind,from,to,probability\nQC,breaker,A,B,0.8\nTVA,voltage,A\nTVB,voltage,B\n{bays}"))
}

/// A square lattice of breakers with current indicators, fed at one corner and loaded at the other.
pub fn lattice(side: usize) -> Rc<Model> {
    let mut text = format!("name,kind,from,to\nS,source,n0\nL,load,n{}\n", side * side - 1);
    for node in 0..side * side {
        text += &format!("V{node},voltage,n{node}\n");
        for next in [node + 1, node + side]
            .into_iter()
            .filter(|&next| next < side * side && (next != node + 1 || next % side > 0))
        {
            text += &format!("Q{node}-{next},breaker,n{node},n{next}\nA{node}-{next},current,Q{node}-{next}\n");
        }
    }
    model(&text)
}
