use super::plan::Plan;
use super::source::Source;
use super::{Wanted, template};
use crate::files::delimited;
use crate::files::project::Project;
use crate::files::values::DecimalMark;
use crate::fuzzy;
use crate::sensors::read::Kind;
use crate::switchgear::samples::Sample;
use crate::ui::route::{AvailabilityTab, Route, SensorsTab, SwitchgearTab};
use crate::words::Language;
use std::rc::Rc;

const TRIP: &str = include_str!("../../../samples/units/trip.json");

fn source(text: &str) -> Source {
    Source::of_bytes("t.csv".to_owned(), text.into())
}

fn plan(texts: &[&str], route: Route) -> Plan {
    Plan::new(texts.iter().copied().map(source).collect(), &Project::default(), route)
}

#[test]
fn files_that_belong_together_may_come_in_any_order() {
    let files = ["true_state,heat\nB,99", "sensor,high\nheat,80", "state,heat\nA,20\nB,90"];
    let together = plan(&files, Route::Home);
    assert!(together.findings.is_clean() && together.project.sensors.readings.is_some());

    let alone = plan(&files[2..], Route::Home);
    assert!(!alone.findings.is_clean() && alone.can_be_applied);
    assert_eq!(alone.route, Route::Sensors(SensorsTab::Describe));
}

#[test]
fn one_unreadable_file_or_two_of_a_kind_refuse_the_lot() {
    let table = "state,a\nA,0\nB,1";
    assert!(!plan(&[table, "{"], Route::Home).can_be_applied);
    for file in [table, &Project::default().write(), TRIP] {
        assert!(plan(&[file], Route::Home).can_be_applied && !plan(&[file, file], Route::Home).can_be_applied);
    }
}

#[test]
fn measured_elements_may_come_with_their_limits() {
    let together = plan(&["sensor,high\nheat,80", "element,sound,heat\nok,,60\nfan,0.9,95"], Route::Home);
    assert!(together.findings.is_clean() && together.can_be_applied, "{:?}", together.findings);
}

#[test]
fn a_model_file_asks_before_it_replaces_what_was_built_on_the_page() {
    let mut own = Project::default();
    Rc::make_mut(&mut Rc::make_mut(&mut own.units).model).time = 5.0;
    own.availability = Rc::new(fuzzy::inputs::Inputs::of(fuzzy::model::System::blank()));
    for file in [TRIP, include_str!("../../../samples/availability/metering.fis")] {
        let asks = |project: &Project| Plan::new(vec![source(file)], project, Route::Home).overwrites_work_in(project);
        assert_eq!([asks(&Project::default()), asks(&own)], [false, true]);
    }
}

#[test]
fn a_table_is_known_by_its_content_wherever_it_is_dropped() {
    let tables = [
        ("name,Points,age,deviation\nnorth,4,3,20", Wanted::Fleet),
        ("датчик;стоимость\nflow;3", Wanted::Sensors(Kind::List)),
        ("element,sound,flow\nok,,1\npump,0.9,0", Wanted::Sensors(Kind::Elements)),
        ("true_state,flow\nhealthy,1", Wanted::Sensors(Kind::Readings)),
        ("name,kind,from\nTV,voltage,bus", Wanted::Scheme),
        ("Время;Сигнал;Значение\n9:00;В-1;вкл", Wanted::Log),
        ("time,QA1,TVA [kV]\n9:00,1,1", Wanted::Log),
        ("time,bits_in,bits_lost\nMay,1,0", Wanted::Checks),
        ("Sensor,Reads 1 as 0 (%),Cost (EUR)\nflow,0.2,300", Wanted::Sensors(Kind::List)),
        ("Обозначение;Тип;От\nТН-1;трансформатор напряжения;шины", Wanted::Scheme),
        ("Воздействие;Выявляет, %;Минуты\nГаз;60;5", Wanted::Stimuli),
        ("state,probability\nsound,0.9\nworn,0.1", Wanted::ObjectStates),
        ("Unit,Failure rate (FIT),Coverage %\nCPU,2500,99", Wanted::Units),
        ("Site,Age (years),Deviation (%),Points\nnorth,4,3,20", Wanted::Fleet),
    ];
    let routes = [
        Route::Home,
        Route::Sensors(SensorsTab::Diagnose),
        Route::Switchgear(SwitchgearTab::Audit),
        Route::Availability(AvailabilityTab::Fleet),
    ];
    for ((text, kind), route) in tables.into_iter().flat_map(|table| routes.map(|route| (table, route))) {
        assert_eq!(plan(&[text], route).kinds, [Some(kind)], "{text} at {route:?}");
    }
}

#[test]
fn known_states_and_sensors_are_readings_to_someone_diagnosing() {
    let readings = |route| plan(&["state,flow\nhealthy,1\ncavitation,0"], route).project.sensors.readings.is_some();
    assert_eq!([Route::Sensors(SensorsTab::Diagnose), Route::Home].map(readings), [true, false]);
}

#[test]
fn every_template_opens_without_a_remark_in_every_language() {
    for language in Language::ALL {
        language.make_current();
        for wanted in Wanted::ALL {
            let mut project = Project::default();
            project.switchgear = Sample::PapersStates.inputs().into();
            let text = delimited::write_for_spreadsheet(&template::template(wanted, &project), DecimalMark::Comma);
            let is_switchgears = matches!(wanted, Wanted::States | Wanted::Channels);
            let route = if is_switchgears { Route::Switchgear(SwitchgearTab::Scheme) } else { Route::Home };
            let Plan { kinds, findings, .. } = Plan::new(vec![source(&text)], &project, route);
            assert_eq!((kinds, findings), (vec![Some(wanted)], Default::default()), "{text}");
        }
    }
    Language::English.make_current();
}

#[test]
fn a_corrected_log_is_kept_with_its_corrections_and_its_lines() {
    let mut log = source("Export\n\nWhen;Operator;What;Now\n9:00;A. N.;QA1;open\n\n9:05;A. N.;QA1;closed");
    log.wanted = Some(Wanted::Log);
    let refused = Plan::new(vec![log.clone()], &Project::default(), Route::Home);
    assert!(!refused.can_be_applied);
    log.corrections.headings = ["time", "", "signal", "value"].map(str::to_owned).into_iter().enumerate().collect();
    let kept = refused.with_source(0, log).project.switchgear.log.clone().unwrap().text.unwrap();
    assert_eq!(&*kept, "\n\ntime\tsignal\tvalue\n9:00\tQA1\topen\n\n9:05\tQA1\tclosed\n");
}
