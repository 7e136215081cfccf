use super::*;
use crate::progress::{Deadline, Watch};
use crate::sensors::SensorCopy;
use crate::sensors::read::Kind;
use crate::sensors::select::{Choice, choose};
use crate::testing::close;
use crate::testing::table;

fn model(inputs: &Inputs) -> Model {
    inputs.model(&mut Findings::default()).unwrap()
}

fn choice(inputs: &Inputs) -> Choice {
    choose(&model(inputs), inputs.aim(), Deadline::after(None), &mut Watch::silent())
}

fn import(inputs: &mut Inputs, text: &str) -> (bool, Findings) {
    let (table, mut findings) = (table(text), Findings::default());
    (inputs.import(Kind::of(&table), &table, &mut findings), findings)
}

fn costs(inputs: &Inputs) -> Vec<f64> {
    model(inputs).fittings().iter().map(|fitting| fitting.cost).collect()
}

#[test]
fn every_sample_reads_without_a_word_of_warning() {
    for inputs in Sample::ALL.map(Sample::inputs).into_iter().chain([Inputs::blank()]) {
        let mut findings = Findings::default();
        let model = inputs.model(&mut findings).unwrap();
        if let Some(file) = &inputs.readings {
            readings::read(&file.table(), &model, &mut findings);
        }
        assert_eq!(findings, Findings::default());
        assert!(inputs.is_well_formed());
    }
}

#[test]
fn settings_follow_a_sensor_that_is_renamed_or_moved() {
    let mut inputs = Inputs::blank();
    import(&mut inputs, "state,a,b\nA,0,1\nB,1,0");
    import(&mut inputs, "sensor,cost\nB,7\na,5");
    inputs.choose(&model(&inputs), &[2, 0]);

    let mut sheet = inputs.signatures().clone();
    sheet.set(0, 2, "renamed");
    inputs.set_signatures(sheet.clone());
    sheet.insert_column(2, "new", "1");
    inputs.set_signatures(sheet);
    assert_eq!((costs(&inputs), inputs.chosen(&model(&inputs))), (vec![1.0, 5.0, 7.0], Some(vec![0, 2, 0])));

    import(&mut inputs, "state,b,other,renamed\nA,0,1,1\nB,1,0,1");
    assert_eq!((costs(&inputs), inputs.chosen(&model(&inputs))), (vec![7.0, 1.0, 5.0], None));
}

#[test]
fn settings_do_not_leak_into_another_plants_table() {
    let mut inputs = Sample::Pump.inputs();
    import(&mut inputs, "state,flow\nA,0\nB,1");
    assert_eq!(costs(&inputs), [1.0]);
    import(&mut inputs, "sensor,cost\nflow,9");
    import(&mut inputs, "state,flow\nC,0\nD,1");
    assert_eq!(costs(&inputs), [1.0]);
}

#[test]
fn crosses_become_bits_but_measured_values_stay() {
    let mut inputs = Inputs::blank();
    let (taken, findings) = import(&mut inputs, "a,heat,State,Notes\nx,1,A,as built\n,93,B,");
    assert!(taken && !findings.is_clean());
    assert_eq!(crate::files::delimited::write(inputs.signatures()), "state,probability,a,heat\nA,,1,1\nB,,0,93\n");
}

#[test]
fn a_list_that_does_not_fit_is_not_taken_in_part() {
    let mut inputs = Sample::Pump.inputs();
    let (taken, _) = import(&mut inputs, "sensor,cost\nflow,1\nflaw,2");
    assert!(!taken);
    assert_eq!(inputs, Sample::Pump.inputs());
}

#[test]
fn the_remedy_makes_a_selection_possible_and_keeps_the_priors() {
    let mut twins = Inputs::blank();
    import(&mut twins, "state,a\nA,0\nB,0\nC,1");
    import(&mut twins, "true_state,a\nB,0\nb,0");
    for inputs in [&mut Sample::OilSystem.inputs(), &mut twins] {
        let Choice::Impossible(impasse) = choice(inputs) else { panic!() };
        inputs.apply(&model(inputs), &impasse.remedy.unwrap());
        assert!(matches!(choice(inputs), Choice::Found(_)));
    }
    assert!(close(model(&twins).code().priors()[0], 2.0 / 3.0));
    let log = twins.readings.unwrap().sheet;
    assert_eq!([log.cell(1, 0), log.cell(2, 0)], ["A / B"; 2]);
}

#[test]
fn a_measured_value_is_read_against_the_limits() {
    let model = model(&Sample::Transformer.inputs());
    let (copies, second) = ([2, 0, 0, 0, 0, 0, 0], SensorCopy { sensor: 0, number: 2 });
    let mut entry = Entry::default();
    let readings = ["85", "85,5", "hot", ""].map(|text| {
        entry.set_measured(&model, second, text);
        entry.reading(&model, &copies).text()
    });
    assert_eq!(readings, ["11", "10", "1?", "11"]);
}

#[test]
fn a_misspelt_probability_column_is_mended_by_renaming_it() {
    let mut inputs = Inputs::blank();
    import(&mut inputs, "state,chance,a\nA,0.75,0\nB,0.25,1");
    let mut sheet = inputs.signatures().clone();
    sheet.set(0, 2, "Probability");
    inputs.set_signatures(sheet);
    assert_eq!(model(&inputs).code().priors(), [0.75, 0.25]);
}

#[test]
fn generated_states_follow_their_elements() {
    let mut inputs = Sample::OilSystem.inputs();
    inputs.edit_elements(|inputs| inputs.failures = 1);
    assert_eq!(model(&inputs).code().states().len(), 6);
}

#[test]
fn generated_states_follow_their_elements_through_a_slip_and_a_renaming() {
    let mut inputs = Sample::OilSystem.inputs();
    let mut list = inputs.sensors().clone();
    list.set(1, Field::Cost as usize, "7");
    inputs.set_sensors(list);
    for (row, column, text) in [(2, 1, "most"), (2, 1, "0.5"), (0, 2, "renamed")] {
        inputs.edit_elements(|inputs| inputs.elements.as_mut().unwrap().set(row, column, text));
    }
    assert_eq!(*inputs.signatures(), inputs.generated(&mut Findings::default()).unwrap().signatures);
    assert_eq!((model(&inputs).name(0), costs(&inputs)[0]), ("renamed", 7.0));
}

#[test]
fn measured_elements_opened_over_a_sample_wait_for_their_limits_and_take_none_of_its_settings() {
    let mut inputs = Sample::Pump.inputs();
    let (_, findings) = import(&mut inputs, "element,sound,flow,heat\nok,,1,60\nfan,0.9,0,95");
    assert!(!findings.is_clean() && inputs.is_well_formed());
    import(&mut inputs, "sensor,high\nheat,80");
    assert_eq!(costs(&inputs), [1.0, 1.0]);
    assert!(close(model(&inputs).code().priors()[0], 0.9));
}

#[test]
fn columns_that_change_places_in_a_paste_keep_their_own_settings() {
    let mut inputs = Inputs::blank();
    import(&mut inputs, "state,a,b\nA,0,1\nB,1,0");
    import(&mut inputs, "sensor,cost\na,5\nb,7");
    inputs.set_signatures(table("state,probability,b,a\nA,,1,0\nB,,0,1").sheet);
    assert_eq!(costs(&inputs), [7.0, 5.0]);
}

#[test]
fn the_entered_reading_outlasts_a_removed_row_and_a_renamed_sensor() {
    let mut inputs = Sample::Pump.inputs();
    let reading = |inputs: &Inputs| inputs.reading.reading(&model(inputs), &vec![2; costs(inputs).len()]);
    let (before, mut sheet) = (reading(&inputs), inputs.signatures().clone());
    sheet.remove_row(2);
    inputs.set_signatures(sheet.clone());
    let discharge = sheet.headings().position(|heading| heading == "discharge").unwrap();
    sheet.set(0, discharge, "outlet");
    inputs.set_signatures(sheet);
    assert_eq!(reading(&inputs), before);
}

#[test]
fn a_new_version_of_the_table_keeps_the_readings() {
    let mut inputs = Inputs::blank();
    for text in ["state,a\nA,0\nB,1", "true_state,a\nB,0", "state,b,a\nA,1,0\nB,0,1"] {
        import(&mut inputs, text);
    }
    assert!(inputs.readings.is_some());
}

#[test]
fn a_prohibitive_cost_gives_no_false_proof() {
    let cheapest = |most: u8| {
        let mut inputs = Inputs { goal: Goal::Cheapest, ..Inputs::blank() };
        import(&mut inputs, "state,a,b,c\nA,0,0,0\nB,1,1,1");
        import(&mut inputs, &format!("sensor,cost,max_copies\na,400,1\nb,50,1\nc,1e15,{most}"));
        let Choice::Found(found) = choice(&inputs) else { panic!() };
        found.proved.then_some(found.best.cost)
    };
    assert_eq!([0, 1].map(cheapest), [Some(50.0), None]);
}

#[test]
fn each_new_version_of_the_elements_generates_the_states_again() {
    let mut inputs = Sample::Pump.inputs();
    let priors = ["most", "0.9", "0.8"].map(|sound| {
        import(&mut inputs, &format!("element,sound,flow\nok,,1\nfan,{sound},0"));
        model(&inputs).code().priors()[0]
    });
    assert!(close(priors[1], 0.9) && close(priors[2], 0.8));
}
