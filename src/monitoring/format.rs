//! A system as JSON. Its file and a project hold it in the same form.

use super::system::{self, MOST_STATES, MOST_STIMULI, Part, State, Stimulus, System, USUAL_MASKING};
use crate::files::json::{self, Node, object};
use crate::findings::Findings;
use crate::probability::Probability;
use crate::probability::lifetime::{check_hours, check_rate};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

const USUAL_TARGET: Probability = Probability::clamped(0.98);

pub fn is_model_file(text: &str) -> bool {
    json::is_model_with(text, &["states", "checker", "test"])
}

pub fn read(file: &str, text: &str, findings: &mut Findings) -> Option<System> {
    let system = json::read(file, text, read_system, findings)?;
    Some(if system.name.is_empty() { System { name: json::stem(file), ..system } } else { system })
}

pub fn write(system: &System) -> String {
    json::write(&written(system))
}

fn read_system(node: &Node) -> System {
    let system = node.object(&["name", "states", "target", "unit", "checker", "masking", "test"]);
    let (name, states) = (system.name().unwrap_or_default(), read_states(&system.get("states")).unwrap_or_default());
    let target = system.optional("target").and_then(|target| target.probability()).unwrap_or(USUAL_TARGET);
    let [unit, checker] = ["unit", "checker"].map(|key| read_part(&system.get(key)));
    let masking = system.optional("masking").and_then(|masking| masking.probabilities()).unwrap_or(USUAL_MASKING);
    let test = system.get("test").object(&["period", "stimuli"]);
    let period = test.get("period").checked(check_hours).unwrap_or_default();
    let stimuli = test.get("stimuli").list(MOST_STIMULI).unwrap_or_default();
    let stimuli = stimuli.iter().zip(1..).map(|(stimulus, number)| read_stimulus(stimulus, number)).collect();
    System { name, states, target, unit, checker, masking, period, stimuli }
}

fn read_states(node: &Node) -> Option<Vec<State>> {
    let read = |state: &Node| {
        let named = state.is_object().then(|| state.object(&["name", "probability"]));
        let name = named.as_ref().and_then(|named| named.name());
        let weight = named.map_or_else(|| state.clone(), |named| named.get("probability"));
        Some(State { name, weight: weight.checked(system::check_weight)? })
    };
    let each: Vec<_> = node.list(MOST_STATES)?.iter().map(read).collect();
    let states: Vec<State> = each.into_iter().collect::<Option<_>>()?;
    node.check(system::check_states(&states)).map(|()| states)
}

fn read_part(node: &Node) -> Part {
    let part = node.object(&["failure_rate", "coverage"]);
    Part {
        failure_rate: part.get("failure_rate").checked(check_rate).unwrap_or_default(),
        coverage: part.get("coverage").probability().unwrap_or_default(),
    }
}

fn read_stimulus(node: &Node, number: usize) -> Stimulus {
    let stimulus = node.object(&["name", "detects", "duration"]);
    Stimulus {
        name: stimulus.name().unwrap_or_else(|| say!("monitoring-new-stimulus", number = number)),
        detects: stimulus.get("detects").probability().unwrap_or_default(),
        duration: stimulus.get("duration").checked(check_hours).unwrap_or_default(),
    }
}

fn written(system: &System) -> Value {
    let state = |State { name, weight }: &State| match name {
        Some(name) => object(vec![("name", name.as_str().into()), ("probability", (*weight).into())]),
        None => (*weight).into(),
    };
    let part =
        |part: Part| object(vec![("failure_rate", part.failure_rate.into()), ("coverage", part.coverage.get().into())]);
    let stimulus = |stimulus: &Stimulus| {
        object(vec![
            ("name", stimulus.name.as_str().into()),
            ("detects", stimulus.detects.get().into()),
            ("duration", stimulus.duration.into()),
        ])
    };
    let test = vec![("period", system.period.into()), ("stimuli", system.stimuli.iter().map(stimulus).collect())];
    object(vec![
        ("name", Some(system.name.as_str()).filter(|name| !name.is_empty()).into()),
        ("states", system.states.iter().map(state).collect()),
        ("target", system.target.get().into()),
        ("unit", part(system.unit)),
        ("checker", part(system.checker)),
        ("masking", system.masking.map(Probability::get).as_slice().into()),
        ("test", object(test)),
    ])
}

impl Serialize for System {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        json::store(serializer, &written(self))
    }
}

impl<'de> Deserialize<'de> for System {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        json::restore(deserializer, read_system)
    }
}
