use super::*;
use crate::files::delimited;
use crate::findings::Findings;
use crate::switchgear::samples::Sample;
use crate::switchgear::{arbitrary, locate};
use crate::testing::{seeded, table};
use crate::words;
use proptest::prelude::*;

const STATION: &str = include_str!("../../../tests/fixtures/station.ssd");

fn warnings(findings: &Findings) -> Vec<String> {
    findings.warnings.iter().map(words::finding).collect()
}

#[test]
fn every_sample_opens_on_a_contradiction() {
    for sample in Sample::ALL {
        let (inputs, findings) = (sample.inputs(), &mut Findings::default());
        let model = inputs.plant().model(findings).unwrap().into();
        assert!(inputs.is_well_formed() && findings.warnings.is_empty(), "{sample:?}");
        assert!(locate::locate(&model, &inputs.reading_of(&model), inputs.formulas).is_contradictory);
    }
}

#[test]
fn the_papers_scheme_gives_exactly_its_sixteen_states() {
    let [listed, derived] = [Sample::PapersStates, Sample::PapersScheme]
        .map(|sample| arbitrary::states(&sample.inputs().plant().model(&mut Findings::default()).unwrap()));
    assert!(listed.len() == 16 && listed.keys().eq(derived.keys()));
}

#[test]
fn a_scheme_in_russian_is_the_same_scheme() {
    let english =
        arbitrary::model("name,kind,from,to,error\nС,source,a\nВ,breaker,a,b,0.02\nЛ,transformer,b,c\nТТ,current,В");
    let russian = "Тип;Имя;От;До;Ошибка\nИсточник;С;a\nВЫКЛЮЧАТЕЛЬ;В;a;b;2%\nтрансформатор;Л;b;c\nток;ТТ;в";
    assert_eq!(arbitrary::model(russian), english);
}

#[test]
fn likely_slips_are_pointed_out() {
    let text = "name,kind,from,to,probability\nG1,source,a\nG2,source,b\nQ,breaker,a,b\nA,current,Q\n\
                K,link,b,Bus1,0.5\nL,load,bus1\nE,load,b\nT,link,b,1C\nM,load,1С";
    let findings = &mut Findings::default();
    assert!(scheme::read(&table(text), findings).is_some());
    insta::assert_snapshot!(warnings(findings).join("\n"));
}

#[test]
fn a_list_takes_errors_and_weights_by_name() {
    let list = table("weight,sensor,one_as_zero\n4,b,0.2");
    let model = states::read(&table("state,a,b\nonly,0,1"), Some(&list), &mut Findings::default()).unwrap();
    assert_eq!(
        model.signals.iter().map(|signal| (signal.weight, signal.misread[1])).collect::<Vec<_>>(),
        [(1.0, 0.01), (4.0, 0.2)]
    );
}

#[test]
fn an_scl_file_is_imported_with_each_defect_named() {
    let findings = &mut Findings::default();
    let imported = scl::read("station.ssd", STATION, findings).unwrap();
    insta::assert_snapshot!(format!("{}\n{}", delimited::write(&imported.sheet), warnings(findings).join("\n")));
    assert_eq!(scheme::read(&imported, findings).unwrap().signals.len(), 11);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_damaged_scl_file_gives_a_table_or_a_reason(at in 0..STATION.len(), length in 0..60usize, filler in "[<>/\"&; é]{0,2}") {
        let damaged = format!("{}{filler}{}", &STATION[..at], &STATION[(at + length).min(STATION.len())..]);
        let findings = &mut Findings::default();
        let model = scl::read("s", &damaged, findings).and_then(|imported| scheme::read(&imported, findings));
        prop_assert_eq!(model.is_some(), findings.is_clean());
    }

    #[test]
    fn any_table_gives_a_scheme_or_a_reason(
        rows in "([a-d]?,(breaker|link|source|earthing|current|voltage|x),[a-d]?,[a-d]?,(1|0|2|)\n){1,5}",
    ) {
        let findings = &mut Findings::default();
        let model = scheme::read(&table(&format!("name,kind,from,to,probability\n{rows}")), findings);
        prop_assert_eq!(model.is_some(), findings.is_clean());
        if let Some(model) = model.map(std::rc::Rc::new) {
            prop_assert!(!locate::locate(&model, &model.usual_reading(), Default::default()).is_contradictory);
        }
    }
}
