use super::*;
use crate::code::Formulas;
use crate::files::project::Project;
use crate::findings::Findings;
use crate::monitoring::inputs::{Inputs, MOST_VARIANTS};
use crate::monitoring::{self, System};
use crate::probability::Probability;
use crate::progress::Watch;
use crate::switchgear::samples::Sample;
use crate::testing::{close, seeded, table};
use crate::units::matrix::Matrix;
use crate::{sensors, switchgear, units};
use proptest::prelude::*;
use std::rc::Rc;

fn blank() -> System {
    (*monitoring::samples::Sample::Blank.variants()[0]).clone()
}

fn plant(sample: Sample) -> Rc<switchgear::Model> {
    sample.inputs().plant().model(&mut Findings::default()).unwrap().into()
}

fn scheme(text: &str) -> switchgear::Model {
    switchgear::read::scheme::read(&table(text), &mut Findings::default()).unwrap()
}

fn explored(plant: &switchgear::Model) -> (sensors::Model, bool) {
    let joined = signatures(plant, &plant.usual_reading()).unwrap();
    assert!(joined.inputs.is_well_formed());
    (joined.inputs.model(&mut Findings::default()).unwrap(), joined.is_complete)
}

fn survives_saving(project: Project) -> bool {
    Project::read("p.json", &project.write(), &mut Findings::default()) == Some(project)
}

#[test]
fn a_states_signatures_add_up_to_its_probability() {
    let text = format!("state,probability,a,b\nfine,4,1,1\nleak,1,0,1\nleak,1,0,0\n{},2,1,0", "x".repeat(300));
    let model = sensors::read::model(&table(&text), None, &mut Findings::default()).unwrap();
    let system = with_states(&blank(), model.code());
    let states: Vec<_> = system.states.iter().map(|state| (state.name.as_deref(), state.weight)).collect();
    assert_eq!(states, [(Some("fine"), 0.5), (Some("leak"), 0.25), (None, 0.25)]);
    assert_eq!(System { states: blank().states, ..system }, blank());
}

#[test]
fn a_derived_variant_replaces_a_sample_and_stands_beside_own_work() {
    let (mut inputs, every) = (Inputs::default(), |hours: usize| System { period: hours as f64, ..blank() });
    inputs.derive(every(1)).unwrap();
    assert_eq!(inputs.variants().len(), 1);
    for hours in (2..=MOST_VARIANTS).chain([2]) {
        inputs.derive(every(hours)).unwrap();
    }
    assert_eq!((inputs.variants().len(), inputs.shown()), (MOST_VARIANTS, 1));
    let full = inputs.clone();
    assert!(inputs.derive(every(99)).is_err());
    assert_eq!(inputs, full);
}

#[test]
fn the_papers_scheme_and_its_list_give_the_same_sixteen_signatures() {
    let words = [Sample::PapersScheme, Sample::PapersStates].map(|sample| {
        let (model, is_complete) = explored(&plant(sample));
        assert!(is_complete && model.code().states().len() == 16);
        model.code().rows().iter().map(|row| row.word.clone()).collect::<std::collections::BTreeSet<_>>()
    });
    assert_eq!(words[0], words[1]);
}

#[test]
fn states_are_named_by_their_switches_and_channels_keep_their_error_rates() {
    let rows = "G,source,a,,1,\nQ,breaker,a,b,0.75,0.02\nV,voltage,b,,,0.125";
    let (model, _) = explored(&scheme(&format!("name,kind,from,to,probability,error\n{rows}")));
    assert_eq!(model.code().states(), ["Usual state", "Q: open"]);
    assert_eq!(model.code().priors(), [0.75, 0.25]);
    assert_eq!(Vec::from_iter(model.code().channels().iter().map(|each| each.misread[0].get())), [0.02, 0.125]);
}

#[test]
fn a_large_scheme_gives_its_likeliest_states_and_its_reading() {
    let (plant, inputs) = (plant(Sample::DoubleBus), Sample::DoubleBus.inputs());
    let joined = signatures(&plant, &inputs.reading_of(&plant)).unwrap();
    let model = joined.inputs.model(&mut Findings::default()).unwrap();
    let rows = model.code().rows();
    assert_eq!((joined.is_complete, model.code().states().len()), (false, 24));
    assert_eq!(rows[0].word.text(plant.signals.len()), plant.usual_reading().text());
    assert_eq!(joined.inputs.reading.reading(&model, &model.code().one_of_each()), inputs.reading_of(&plant));
    let mut project = Project::default();
    project.sensors = joined.inputs.into();
    assert!(survives_saving(project));
}

#[test]
fn the_likeliest_states_are_those_that_lead_the_whole_list() {
    let breaker = |index: u32| format!("\nQ{index},breaker,a,b{index},{}", (f64::from(index) * 0.618_034).fract());
    let plant = scheme(&format!("name,kind,from,to,probability{}", String::from_iter((1..=14).map(breaker))));
    let scheme = plant.scheme().unwrap();
    let mut worlds: Vec<_> = scheme.every_world().collect();
    worlds.sort_by(|a, b| b.ln_prior.total_cmp(&a.ln_prior));
    let expected = worlds[..24].iter().map(|world| world.facts.pick(&scheme.reported_facts()));
    let listing = switchgear::likeliest::consistent_states(&plant);
    assert!(!listing.is_complete && listing.states.into_iter().map(|(word, _)| word).eq(expected));
}

#[test]
fn a_channel_named_like_a_column_of_the_table_still_gives_a_project_that_saves() {
    let plant = scheme("name,kind,from,to\nG,source,a,\nprobability,breaker,a,b\nstate,voltage,b,");
    let mut project = Project::default();
    project.sensors = signatures(&plant, &plant.usual_reading()).unwrap().inputs.into();
    assert!(survives_saving(project));
}

#[test]
fn a_plant_with_one_state_is_refused() {
    let plant = scheme("name,kind,from,probability\nG,source,a,1\nV,voltage,a,");
    assert_eq!(signatures(&plant, &plant.usual_reading()).err(), Some(message!("join-one-state")));
}

proptest! {
    #![proptest_config(seeded(64))]

    /// Both tools then describe one thing: a unit that has run for so long since it was sound.
    #[test]
    fn monitoring_is_silently_wrong_as_often_as_the_checked_unit(model in units::arbitrary::model()) {
        for unit in model.structure.units() {
            let mut system = System { period: model.time, ..with_unit(&blank(), unit, model.time) };
            system.stimuli[0].detects = Probability::CERTAIN;
            let [right, _, unnoticed] = Matrix::of_unit(unit, model.time).0[0];
            if model.time > 0.0 && right > 1e-6 {
                let wrong = monitoring::plan(&system, Formulas::Exact).wrong_verdict.unwrap();
                prop_assert!((wrong - unnoticed / (right + unnoticed)).abs() <= 1e-9 * wrong + 1e-12);
            }
            let mut project = Project::default();
            Rc::make_mut(&mut project.monitoring).derive(with_unit(&blank(), unit, model.time)).unwrap();
            prop_assert!(survives_saving(project));
        }
    }

    #[test]
    fn listed_states_are_those_of_the_assessment(plant in switchgear::arbitrary::meshed()) {
        let listing = switchgear::likeliest::consistent_states(&plant);
        let count = plant.signals.len();
        let assessed = switchgear::assess::assess(&plant, Formulas::Exact, &mut Watch::silent());
        if let Some(tables) = assessed.tables.filter(|_| listing.is_complete) {
            prop_assert_eq!(listing.states.len(), tables.states.len());
            for (word, chance) in &listing.states {
                let combination = u32::from_str_radix(&word.text(count), 2).unwrap();
                let state = tables.states.iter().find(|state| state.combination == combination).unwrap();
                prop_assert!(close(*chance, state.prior));
            }
        }
    }
}
