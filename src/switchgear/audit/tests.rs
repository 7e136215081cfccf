use super::*;
use crate::switchgear::arbitrary;
use crate::switchgear::samples::Sample;
use crate::testing::{close, seeded};
use proptest::prelude::*;

const BAY: &str = "name,kind,from,to\nS,source,bus\nQ,breaker,bus,out\nTA,current,Q\nTV,voltage,out\nL,load,out";
/// The breaker reads open while it carries current: for 1 s, and later for 60 s.
const WIDE: &str = "time,Q,TA,TV\n0,1,1,1\n10,0,1,1\n11,0,0,0\n20,0,1,1\n50,0,1,?\n80,1,1,1";

fn audited(model: &Rc<Model>, log: &str, settings: Settings) -> Audited {
    audit(model, "log", &Source::Text(log.into()), settings, &mut Watch::silent())
}

fn of_bay(log: &str, settings: Settings) -> Audit {
    let Audited { findings, audit } = audited(&arbitrary::model(BAY), log, settings);
    audit.unwrap_or_else(|| panic!("{findings:?}"))
}

#[test]
fn episodes_last_until_the_next_consistent_snapshot_and_short_ones_settle() {
    let spans = |audit: &Audit| audit.episodes.iter().map(|episode| episode.span).collect::<Vec<_>>();
    let all = of_bay(WIDE, Settings::default());
    assert_eq!((spans(&all), all.contradictory, all.different), (vec![[10.0, 11.0], [20.0, 80.0]], 3, 4));
    let settled = of_bay(WIDE, Settings { settling: 2.0, ..Settings::default() });
    assert_eq!((spans(&settled), settled.contradictory, settled.ignored), (vec![[20.0, 80.0]], 2, 1));
    assert_eq!(settled.episodes[0].suspect.unwrap().0, 0);
}

#[test]
fn every_way_of_writing_a_log_gives_the_same_audit() {
    let thresholds = Settings { voltage_threshold: Some(5.0), current_threshold: Some(0.5), ..Settings::default() };
    let forms = [
        "TV [kV];Q;Time;TA (A)\nON;closed;0;yes\n1;Open;10;1\n0;откл;11;0\n1;open;20;1\ninvalid;open;50;1\n1;вкл;80;1",
        "time,Q,TA,TV\n0,2,1,1\n10,1,1,1\n11,1,0,0\n20,01,1,1\n50,1,1,\n80,10,1,1",
        "time;Q;TA;TV\n0;1;-120,5;10,4\n10;0;1;10,5\n11;0;0,01;1\n20;0;80;10\n50;0;80;NaN\n80;1;3;9,9",
        "time,Q,TA,TV,TV.q\n80,1,1,1,\n50,0,1,0,bad\n20,0,1,1,good\n11,0,0,0,\n10,0,1,1,\n0,1,1,1,",
        "time,signal,value,valid\n0,Q,1,1\n0,TA,1,1\n0,TV,1,1\n11,TA,0,1\n11,TV,0,1\n10,Q,0,1\n15,Door,ajar,1\n\
         20,TA,1,1\n20,tv,1,1\n50,TV,0,0\n80,Q,1,1\n80,TV,1,1",
    ];
    let clean = Audit { coding: None, guessed_double_points: false, ..of_bay(WIDE, Settings::default()) };
    for form in forms {
        assert_eq!(Audit { coding: None, guessed_double_points: false, ..of_bay(form, thresholds) }, clean, "{form}");
    }
}

#[test]
fn a_bare_1_is_closed_unless_the_log_or_the_user_says_double_points() {
    let log = "time,Q,TA\n0,1,1";
    let [guessed, set] =
        [None, Some(Coding::Double)].map(|coding| of_bay(log, Settings { coding, ..Settings::default() }));
    assert_eq!((guessed.coding, guessed.contradictory), (Some(Coding::Single), 0));
    assert_eq!((set.coding, set.contradictory), (Some(Coding::Double), 1));
}

#[test]
fn a_day_long_fault_outweighs_many_lags_and_is_kept_though_the_log_ends_on_it() {
    let lags: String = (1..=5).map(|lag| format!("{lag}0,0,1,1\n{lag}6,1,1,1\n")).collect();
    let audit = of_bay(&format!("time,Q,TA,TV\n{lags}100,1,1,0\n86500,1,1,0"), Settings::default());
    assert!(audit.blame[0] > audit.blame[2] && audit.blamed()[0] == 2);
    let last = of_bay("time,Q,TA\n0,1,1\n9,0,1", Settings { settling: 60.0, ..Settings::default() });
    assert!(last.ends_in_contradiction && last.episode_count == 1);
}

#[test]
fn estimates_are_shares_of_the_time() {
    let rows: String = (0..400).map(|row| format!("{},1,1,1\n{},0,1,1\n", 10 * row, 10 * row + 8)).collect();
    let learnt = of_bay(&format!("time,Q,TA,TV\n{rows}"), Settings::default()).estimates;
    assert!((learnt[0].error.unwrap() - 0.2).abs() < 0.005 && (0.99..1.0).contains(&learnt[0].closed.unwrap()));
    assert!(learnt[1].error < Some(0.002) && learnt[1].closed.is_none());
}

#[test]
fn the_samples_stuck_contact_is_blamed_and_its_estimates_can_be_accepted() {
    let mut inputs = Sample::DoubleBus.inputs();
    let model = Rc::new(inputs.plant().model(&mut Findings::default()).unwrap());
    let found = audited(&model, inputs.log.as_ref().unwrap().text.as_ref().unwrap(), inputs.audit).audit.unwrap();
    let stuck = found.blamed()[0];
    assert_eq!((model.signals[stuck].name.as_str(), found.episode_count), ("Q4", 5));
    inputs.accept(&model, &found.estimates);
    let learnt = inputs.plant().model(&mut Findings::default()).unwrap();
    assert!((learnt.signals[stuck].misread[0] / found.estimates[stuck].error.unwrap() - 1.0).abs() < 0.01);
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn blame_agrees_with_solving_every_snapshot_by_enumeration(model in arbitrary::meshed(), seed: u64) {
        let readings: Vec<_> = (0..9).map(|row| arbitrary::reading(&model, seed ^ (row % 6))).collect();
        let mut log = format!("time,{}\n", model.names().collect::<Vec<_>>().join(","));
        let (mut blame, mut contradictory) = (vec![0.0; model.signals.len()], 0);
        for (row, reading) in readings.iter().enumerate() {
            log += &format!("{row}{}\n", reading.text().chars().flat_map(|mark| [',', mark]).collect::<String>());
            let explanations = arbitrary::explanations(&model, reading, Formulas::Exact);
            if !explanations.contains_key(&Vec::new()) {
                contradictory += 1;
                explanations.iter().for_each(|(wrong, chance)| wrong.iter().for_each(|&at| blame[at] += chance));
            }
        }
        let found = audited(&model, &log, Settings::default()).audit.unwrap();
        prop_assert!(found.contradictory == contradictory && found.different <= 6);
        prop_assert!(found.blame.iter().zip(blame).all(|(&found, expected)| close(found, expected)));
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_log_gives_an_audit_or_a_reason(
        header in "time,(Q,TA,TV|signal,value,q|date,Q,Q.q|x)",
        body in "(((0|1|2|7.5|Q|TA|open|bad|\\?|9:05|1/2/26|1e12|\"|é)?,){2,3}[01]?\n){0,5}",
    ) {
        let Audited { findings, audit } = audited(&arbitrary::model(BAY), &format!("{header}\n{body}"), Settings::default());
        prop_assert_eq!(audit.is_some(), findings.is_clean());
    }
}

#[test]
fn an_accepted_error_rate_stops_at_a_half() {
    let mut inputs = Sample::FeederBay.inputs();
    let model = inputs.plant().model(&mut Findings::default()).unwrap();
    inputs.accept(&model, &[0.9, 0.2].map(|error| Learnt { error: Some(error), closed: None }));
    let learnt = inputs.plant().model(&mut Findings::default()).unwrap();
    assert_eq!([0, 1].map(|channel| learnt.signals[channel].misread[0]), [0.5, 0.2]);
}

#[test]
fn episodes_that_last_no_time_still_blame_their_own_suspect() {
    let audit = of_bay("time,Q,TA,TV\n0,1,1,1\n10,1,1,0\n10,1,1,1\n20,1,1,1", Settings::default());
    assert_eq!(audit.blamed()[0], 2);
}

#[test]
fn a_cross_is_refused_and_a_threshold_that_goes_unused_is_pointed_out() {
    let (bay, settings) = (arbitrary::model(BAY), Settings { current_threshold: Some(5.0), ..Settings::default() });
    assert!(audited(&bay, "time,Q,TA\n0,open,0\n10,X,0", settings).audit.is_none());
    let is_questioned = |amperes: u8| {
        let warnings = audited(&bay, &format!("time,Q,TA\n0,0,1\n10,0,{amperes}"), settings).findings.warnings;
        warnings.iter().any(|warning| warning.cause.id == "log-taken-as-bits")
    };
    assert_eq!([0, 2].map(is_questioned), [true, false]);
}
