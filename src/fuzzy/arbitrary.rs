//! Small random systems for the property tests.

use super::formats::vocabulary::{DEFUZZIFIERS, KINDS, S_NORMS, T_NORMS};
use super::formats::{self, Dialect};
use super::model::*;
use crate::findings::Findings;
use fastrand::Rng;
use proptest::prelude::*;

pub fn read(text: &str) -> System {
    let mut findings = Findings::default();
    formats::read("test", text, Dialect::Usual, &mut findings).unwrap_or_else(|| panic!("{:?}", findings.problems))
}

fn pick<T: Copy>(random: &mut Rng, items: &[T]) -> T {
    items[random.usize(..items.len())]
}

/// Half the time the first, which is the usual one.
fn mostly_first<T: Copy>(random: &mut Rng, items: &[formats::vocabulary::Entry<T>]) -> T {
    items[if random.bool() { 0 } else { random.usize(..items.len()) }].item
}

fn variable(random: &mut Rng, name: String, kinds: &[Kind], inputs: usize) -> Variable {
    let terms = (0..random.usize(2..5)).map(|index| {
        let low = random.f64() * 10.0 - 2.0;
        let mut shape = Shape::spanning(pick(random, kinds), [low, low + 1.0 + random.f64() * 6.0], inputs);
        // Makes it lopsided, sometimes with a vertical edge.
        let handles = shape.handles();
        let (handle, [x, _]) = pick(random, &handles);
        shape.drag(handle, x + random.f64() * 3.0 - 1.5);
        if random.u8(..12) == 0 && !shape.kind.is_crisp() {
            shape.height = 0.75;
        }
        Term { name: format!("term {index}"), shape }
    });
    Variable { name, range: [0.0, 10.0], clamped: false, terms: terms.collect() }
}

fn proposition(random: &mut Rng, system: &System, subject: Subject, is_plain: bool) -> Proposition {
    let hedges: [&[Hedge]; 6] = [
        &[Hedge::Not],
        &[Hedge::VERY],
        &[Hedge::Not, Hedge::SOMEWHAT],
        &[Hedge::Extremely],
        &[Hedge::Seldom],
        &[Hedge::Power(3.0)],
    ];
    let hedges = if is_plain || random.u8(..5) > 0 { &[] } else { pick(random, &hedges) };
    Proposition { subject, hedges: hedges.to_vec(), term: Some(random.usize(..system.variable(subject).terms.len())) }
}

fn rule(random: &mut Rng, system: &System, is_plain: bool) -> Rule {
    let mut parts: Vec<_> = (0..system.inputs.len())
        .map(|input| Condition::Is(proposition(random, system, Subject::Input(input), is_plain)))
        .collect();
    if !is_plain && random.u8(..12) == 0 {
        let nested = Condition::Or(vec![
            parts[0].clone(),
            Condition::Is(proposition(random, system, Subject::Output(0), false)),
        ]);
        parts.push(if random.bool() { Condition::Not(Box::new(nested)) } else { nested });
    }
    let condition = if random.bool() { Condition::And(parts) } else { Condition::Or(parts) };
    let conclusions = (0..system.outputs.len())
        .map(|output| proposition(random, system, Subject::Output(output), is_plain))
        .collect();
    Rule { weight: pick(random, &[1.0, 1.0, 0.6]), ..Rule::new(condition, conclusions) }
}

/// Uses every shape, operator, hedge and defuzzifier; a third have only straight edges.
pub fn system() -> impl Strategy<Value = System> {
    any::<u64>().prop_map(|seed| {
        let random = &mut Rng::with_seed(seed);
        let is_plain = random.u8(..3) == 0;
        let kinds = |allowed: &dyn Fn(Kind) -> bool| -> Vec<Kind> {
            let suits =
                |kind: Kind| !is_plain || kind.is_crisp() || Shape::spanning(kind, [0.0, 1.0], 0).corners().is_some();
            KINDS.iter().map(|entry| entry.item).filter(|&kind| allowed(kind) && suits(kind)).collect()
        };
        let (and, or, implication) =
            (mostly_first(random, &T_NORMS), mostly_first(random, &S_NORMS[..7]), mostly_first(random, &T_NORMS));
        let mut system = System {
            name: "random".into(),
            blocks: vec![Block { and, or, implication, ..Block::default() }],
            ..System::default()
        };
        let inputs = random.usize(1..3);
        system.inputs = (0..inputs)
            .map(|index| variable(random, format!("x{index}"), &kinds(&|kind| !kind.is_crisp()), inputs))
            .collect();
        let (defuzzifier, aggregation) = (pick(random, &DEFUZZIFIERS).item, mostly_first(random, &S_NORMS));
        for index in 0..random.usize(1..3) {
            let variable = variable(random, format!("y{index}"), &kinds(&|kind| defuzzifier.allows(kind)), inputs);
            system.outputs.push(Output {
                defuzzifier,
                aggregation,
                default: (random.u8(..8) == 0).then_some(4.0),
                ..Output::new(variable)
            });
        }
        system.rules = (0..random.usize(1..6)).map(|_| rule(random, &system, is_plain)).collect();
        system
    })
}

pub fn values() -> impl Strategy<Value = [f64; 2]> {
    [0.0..10.0, 0.0..10.0]
}
