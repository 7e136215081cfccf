//! A model as JSON. Its file and a project hold it in the same form.

use super::model::{self, Block, Checker, Health, Kind, Life, MOST_BLOCKS, Model, Unit};
use crate::files::json::{self, Node, Object, object};
use crate::files::{names, values};
use crate::findings::Findings;
use crate::probability::Probability;
use crate::probability::lifetime::check_rate;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

const ALL_RIGHT: [f64; 3] = [1.0, 0.0, 0.0];

pub fn is_model_file(text: &str) -> bool {
    json::is_model_with(text, &["structure", "time"])
}

pub fn read(file: &str, text: &str, findings: &mut Findings) -> Option<Model> {
    let model = json::read(file, text, read_model, findings)?;
    Some(if model.name.is_empty() { Model { name: json::stem(file), ..model } } else { model })
}

pub fn write(model: &Model) -> String {
    json::write(&written(model))
}

fn read_model(node: &Node) -> Model {
    let model = node.object(&["name", "time", "input", "target", "structure"]);
    let name = model.name().unwrap_or_default();
    let time = model.get("time").checked(model::check_time).unwrap_or_default();
    let input = model.optional("input").and_then(|input| read_shares(&input)).unwrap_or(ALL_RIGHT);
    let target = model.optional("target").and_then(|target| read_target(&target));
    let structure = read_block(&model.get("structure"), &mut 0);
    model.get("structure").check(structure.check_size());
    Model { name, time, input, target, structure }
}

fn read_shares(node: &Node) -> Option<[f64; 3]> {
    node.check(model::check_shares(node.probabilities()?))
}

fn read_target(node: &Node) -> Option<Probability> {
    let target = node.probability()?;
    if target.get() > 0.5 {
        node.warn(message!("units-target-is-not-trust"));
    }
    Some(target)
}

/// `units` counts those read so far, to number any without a name.
fn read_block(node: &Node, units: &mut usize) -> Block {
    const KINDS: [&str; 4] = ["unit", "series", "parallel", "loop"];
    let block = node.object(&KINDS);
    match block.one_of(&KINDS) {
        Some("unit") => {
            *units += 1;
            Block::Unit(read_unit(&block.get("unit"), *units))
        }
        Some("series") => Block::Group(Kind::Series, read_members(&block.get("series"), units)),
        Some("parallel") => {
            let parallel = block.get("parallel").object(&["join", "need", "branches"]);
            let branches = read_members(&parallel.get("branches"), units);
            Block::Group(read_join(&parallel, branches.len()).unwrap_or(Kind::All), branches)
        }
        Some(_) => {
            let cycle = block.get("loop").object(&["cycles", "recovery", "body"]);
            let cycles = cycle.get("cycles");
            let cycles = cycles.number().and_then(|count| cycles.check(model::check_cycles(count))).unwrap_or(1);
            let recovery = cycle.optional("recovery").and_then(|recovery| recovery.probability()).unwrap_or_default();
            Block::Group(Kind::Loop { cycles, recovery }, vec![read_block(&cycle.get("body"), units)])
        }
        None => Block::Group(Kind::Series, Vec::new()),
    }
}

fn read_members(node: &Node, units: &mut usize) -> Vec<Block> {
    let Some(members) = node.list(MOST_BLOCKS) else { return Vec::new() };
    if members.is_empty() {
        node.refuse(message!("units-empty-group"));
    }
    members.iter().map(|member| read_block(member, units)).collect()
}

fn read_join(parallel: &Object, branches: usize) -> Option<Kind> {
    let (join, need) = (parallel.get("join"), parallel.get("need"));
    let word = join.text()?;
    let kind = match names::key(word).as_str() {
        "all" => Kind::All,
        "first" => Kind::First,
        "vote" if branches == 0 => return None,
        "vote" => return Some(Kind::Vote { need: need.check(model::check_need(need.number()?, branches))? }),
        _ => return join.check(Err(message!("units-join-unknown", value = values::shortened(word)))),
    };
    if parallel.optional("need").is_some() {
        need.refuse(message!("units-need-without-vote"));
    }
    Some(kind)
}

fn read_unit(node: &Node, number: usize) -> Unit {
    let unit = node.object(&["name", "failure_rate", "works", "checker", "cost"]);
    let name = unit.name().unwrap_or_else(|| say!("units-new-unit", number = number));
    let life = unit.one_of(&["failure_rate", "works"]).and_then(|key| match key {
        "works" => unit.get(key).probability().map(Life::Works),
        _ => unit.get(key).checked(check_rate).map(Life::Rate),
    });
    let checker = unit.optional("checker").and_then(|checker| read_checker(&checker));
    Unit { name, life: life.unwrap_or(Life::Rate(0.0)), checker, cost: read_cost(&unit) }
}

fn read_checker(node: &Node) -> Option<Checker> {
    let checker = node.object(&["failure_rate", "self_check", "states", "detects", "cost"]);
    let health = checker.one_of(&["failure_rate", "states"]).and_then(|key| {
        if key == "states" {
            checker.optional("self_check").iter().for_each(|idle| idle.refuse(message!("units-self-check-unused")));
            return read_shares(&checker.get(key)).map(Health::States);
        }
        let (failure_rate, self_check) =
            (checker.get(key).checked(check_rate), checker.get("self_check").probability());
        Some(Health::Rate { failure_rate: failure_rate?, self_check: self_check? })
    });
    let (detects, cost) = (checker.get("detects").probabilities(), read_cost(&checker));
    Some(Checker { health: health?, detects: detects?, cost })
}

fn read_cost(part: &Object) -> Option<f64> {
    part.optional("cost")?.checked(model::check_cost)
}

fn written(model: &Model) -> Value {
    object(vec![
        ("name", Some(model.name.as_str()).filter(|name| !name.is_empty()).into()),
        ("time", model.time.into()),
        ("input", model.input.as_slice().into()),
        ("target", model.target.map(Probability::get).into()),
        ("structure", written_block(&model.structure)),
    ])
}

fn written_block(block: &Block) -> Value {
    let members = || block.members().iter().map(written_block).collect::<Value>();
    let parallel = |join: &str, need: Option<usize>| {
        ("parallel", object(vec![("join", join.into()), ("need", need.into()), ("branches", members())]))
    };
    object(vec![match *block {
        Block::Unit(ref unit) => ("unit", written_unit(unit)),
        Block::Group(Kind::Series, _) => ("series", members()),
        Block::Group(Kind::All, _) => parallel("all", None),
        Block::Group(Kind::First, _) => parallel("first", None),
        Block::Group(Kind::Vote { need }, _) => parallel("vote", Some(need)),
        Block::Group(Kind::Loop { cycles, recovery }, ref body) => {
            let body = written_block(&body[0]);
            ("loop", object(vec![("cycles", cycles.into()), ("recovery", recovery.get().into()), ("body", body)]))
        }
    }])
}

fn written_unit(unit: &Unit) -> Value {
    let life = match unit.life {
        Life::Rate(rate) => ("failure_rate", rate.into()),
        Life::Works(works) => ("works", works.get().into()),
    };
    let checker = unit.checker.map(|Checker { health, detects, cost }| {
        let mut entries = match health {
            Health::Rate { failure_rate, self_check } => {
                vec![("failure_rate", failure_rate.into()), ("self_check", self_check.get().into())]
            }
            Health::States(states) => vec![("states", states.as_slice().into())],
        };
        entries.extend([("detects", detects.map(Probability::get).as_slice().into()), ("cost", cost.into())]);
        object(entries)
    });
    object(vec![("name", unit.name.as_str().into()), life, ("cost", unit.cost.into()), ("checker", checker.into())])
}

impl Serialize for Model {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        json::store(serializer, &written(self))
    }
}

impl<'de> Deserialize<'de> for Model {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        json::restore(deserializer, read_model)
    }
}
