use super::*;
use crate::findings::Findings;
use crate::switchgear::samples::Sample;
use crate::switchgear::{arbitrary, read};
use crate::testing::{seeded, table};
use proptest::prelude::*;

fn bounds(wire: &Wire) -> [[f64; 2]; 2] {
    [0, 1].map(|axis| [wire.ends[0][axis].min(wire.ends[1][axis]), wire.ends[0][axis].max(wire.ends[1][axis])])
}

fn holds(wire: &Wire, point: Point) -> bool {
    bounds(wire).iter().zip(point).all(|(&[low, high], at)| (low..=high).contains(&at))
}

/// Reads the drawing back: what touches is one node, each node is in one piece, and each symbol has its leads.
fn assert_faithful(scheme: &Scheme) {
    let layout = Layout::of(scheme);
    let wires: Vec<&Wire> = layout.wires.iter().chain(layout.busbars.iter().map(|(wire, _)| wire)).collect();
    let touch = |a: &Wire, b: &Wire| a.ends.iter().any(|&end| holds(b, end)) || b.ends.iter().any(|&end| holds(a, end));
    let is_bare_link = |a: &Wire, b: &Wire| {
        layout.glyphs.iter().any(|glyph| glyph.label.is_none() && holds(a, glyph.at) && holds(b, glyph.at))
    };
    for (index, a) in wires.iter().enumerate() {
        assert!(a.ends.iter().all(|end| (0..2).all(|axis| (0.0..layout.size[axis]).contains(&end[axis]))));
        for b in wires[..index].iter().filter(|b| b.node != a.node) {
            assert!(!touch(a, b) || is_bare_link(a, b), "{a:?} touches {b:?}");
        }
    }
    for node in 0..scheme.nodes.len() {
        let mut apart: Vec<_> = wires.iter().filter(|wire| wire.node == node).collect();
        let mut joined = vec![apart.pop().unwrap()];
        while let Some(next) = apart.iter().position(|a| joined.iter().any(|b| touch(a, b))) {
            joined.push(apart.remove(next));
        }
        assert!(apart.is_empty(), "{} is in pieces", scheme.nodes[node]);
    }
    for (index, (item, glyph)) in
        scheme.items.iter().zip(&layout.glyphs).enumerate().filter(|(_, (_, glyph))| glyph.label.is_some())
    {
        let near = [-REACH, REACH].map(|offset| [glyph.at[0], glyph.at[1] + offset]);
        let has_lead =
            |node: &usize| wires.iter().any(|wire| wire.node == *node && near.iter().any(|&end| holds(wire, end)));
        assert!(
            item.ends.iter().filter(|node| has_lead(node)).count() > usize::from(item.kind != Kind::Current),
            "{}",
            item.name
        );
        assert!(layout.glyphs[..index].iter().all(|other| other.label.is_none() || other.at != glyph.at));
    }
}

#[test]
fn samples_and_imports_are_drawn_faithfully() {
    let findings = &mut Findings::default();
    let imported = read::scl::read("s", include_str!("../../../../tests/fixtures/station.ssd"), findings).unwrap();
    let models = Sample::ALL.map(|sample| sample.inputs().plant().model(findings));
    let models = models.into_iter().chain([read::scheme::read(&imported, findings)]).flatten();
    models.for_each(|model| model.scheme().into_iter().for_each(assert_faithful));
    assert_faithful(arbitrary::lattice(5).scheme().unwrap());
}

#[test]
fn a_double_busbar_has_its_incomers_above_and_its_feeders_below() {
    let model = arbitrary::substation(8);
    let (scheme, layout) = (model.scheme().unwrap(), Layout::of(model.scheme().unwrap()));
    let [(upper, first), (lower, second)] = &layout.busbars[..] else { panic!("{:?}", layout.busbars) };
    assert_eq!([first, second], ["A", "B"]);
    for (item, glyph) in scheme.items.iter().zip(&layout.glyphs) {
        assert!(item.kind != Kind::Source || glyph.at[1] < upper.ends[0][1]);
        assert!(item.kind != Kind::Load || glyph.at[1] > lower.ends[0][1]);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_graph_is_drawn_faithfully(
        nodes in 2..16usize,
        busbars in 0..5usize,
        rows in prop::collection::vec((0..9usize, 0..16usize, 0..15usize, any::<bool>()), 1..26),
    ) {
        let mut text = "name,kind,from,to,symbol\nV,voltage,bus0\n".to_owned();
        let name = |node: usize| format!("{}{node}", if node < busbars { "bus" } else { "n" });
        for (index, (kind, from, step, has_current)) in rows.into_iter().enumerate() {
            let [from, to] = [from % nodes, (from + 1 + step % (nodes - 1)) % nodes].map(name);
            text += &match kind {
                0..4 => format!("X{index},breaker,{from},{to}\n"),
                4..6 => format!("X{index},link,{from},{to},{}\n", ["wire", "line"][kind - 4]),
                _ => format!("X{index},{},{from}\n", ["source", "load", "earthing"][kind - 6]),
            };
            text += &if kind < 6 && has_current { format!("A{index},current,X{index}\n") } else { String::new() };
        }
        assert_faithful(read::scheme::read(&table(&text), &mut Findings::default()).unwrap().scheme().unwrap());
    }
}
