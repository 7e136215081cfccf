//! Random models whose units fail often enough for a simulation to see it.

use super::model::{Block, Checker, Health, Kind, Life, Model, Unit, majority};
use crate::probability::Probability;
use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;

fn chance() -> impl Strategy<Value = Probability> + Clone {
    prop_oneof![1 => Just(0.0), 1 => Just(1.0), 8 => 0.0..1.0].prop_map(Probability::clamped)
}

fn shares() -> impl Strategy<Value = [f64; 3]> {
    (0.0..0.3, 0.0..0.3).prop_map(|(second, third)| [1.0 - second - third, second, third])
}

pub fn unit() -> impl Strategy<Value = Unit> {
    let rate = || 0.0..3e-3;
    let life = prop_oneof![3 => rate().prop_map(Life::Rate), 1 => chance().prop_map(Life::Works)];
    let health = prop_oneof![
        (rate(), chance()).prop_map(|(failure_rate, self_check)| Health::Rate { failure_rate, self_check }),
        shares().prop_map(Health::States),
    ];
    let checker = (health, [chance(), chance(), chance()], option::of(0.0..100.0));
    let checker = option::of(checker.prop_map(|(health, detects, cost)| Checker { health, detects, cost }));
    (life, checker, option::of(0.0..100.0)).prop_map(|(life, checker, cost)| Unit {
        name: "u".into(),
        life,
        checker,
        cost,
    })
}

pub fn model() -> impl Strategy<Value = Model> {
    let structure = unit().prop_map(Block::Unit).prop_recursive(3, 12, 4, |inner| {
        (0..5u8, vec(inner, 1..5), 1..5u64, chance()).prop_map(|(choice, mut members, count, recovery)| {
            let need = (majority(members.len()) + count as usize % 2).min(members.len());
            let kinds = [Kind::Series, Kind::All, Kind::First, Kind::Vote { need }];
            let kind = kinds.get(usize::from(choice)).copied().unwrap_or_else(|| {
                members.truncate(1);
                Kind::Loop { cycles: count, recovery }
            });
            Block::Group(kind, members)
        })
    });
    (structure, shares(), option::of(chance())).prop_map(|(structure, input, target)| Model {
        name: "a".into(),
        time: 100.0,
        input,
        target,
        structure,
    })
}
