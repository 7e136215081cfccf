use super::*;
use crate::probability::largest;
use crate::sensors::arbitrary::{self, every_reading, likelihood, model_of};
use proptest::prelude::*;

fn sampled(code: &Code) -> Assessment {
    conclude(code, sample::totals(code, MOST_SAMPLES, &mut Watch::silent()))
}

proptest! {
    #![proptest_config(crate::testing::seeded(150))]

    #[test]
    fn enumeration_follows_the_definitions(model in arbitrary::model(7, 1..=7)) {
        let code = model.code();
        let priors = code.priors();
        let (mut right, mut information) = (0.0, 0.0);
        for reading in every_reading(code.channels().len()) {
            let joint = code.by_state(code.rows().iter().map(|row| row.weight * likelihood(code, row, &reading)));
            let total: f64 = joint.iter().sum();
            right += largest(&joint);
            information += joint
                .iter()
                .zip(&priors)
                .filter(|(joint, _)| **joint > 0.0)
                .map(|(joint, prior)| joint * (joint / total / prior).log2())
                .sum::<f64>();
        }
        let assessment = assess(code, &mut Watch::silent());
        let diagonal: f64 =
            assessment.confusion.unwrap().iter().enumerate().map(|(state, row)| priors[state] * row[state]).sum();
        prop_assert!((assessment.wrong_diagnosis.value + right - 1.0).abs() < 1e-12);
        prop_assert!((wrong_diagnosis(code).value + right - 1.0).abs() < 1e-12);
        prop_assert!((assessment.information.value - information).abs() < 1e-12);
        prop_assert!((diagonal - right).abs() < 1e-9);
    }
}

proptest! {
    #![proptest_config(crate::testing::seeded(12))]

    #[test]
    fn sampling_agrees_with_enumeration(model in arbitrary::model(6, 5..=9)) {
        let (exact, sampled) = (assess(model.code(), &mut Watch::silent()), sampled(model.code()));
        for (exact, sampled) in
            [(exact.wrong_diagnosis, sampled.wrong_diagnosis), (exact.information, sampled.information)]
        {
            // The interval's whole width is four standard errors.
            let [low, high] = sampled.interval.unwrap();
            let slack = high - low + 1e-9 * exact.value + 1e-13;
            prop_assert!((sampled.value - exact.value).abs() <= slack, "{sampled:?} against {exact:?}");
        }
    }
}

#[test]
fn sampling_sees_a_mistake_that_takes_sixteen_wrong_readings() {
    let code = model_of("state,a\nA,0\nB,1", None).fitted(&[31]);
    let binomial = |k: i32| (0..k).map(|i| f64::from(31 - i) / f64::from(i + 1)).product::<f64>();
    let majority_wrong: f64 = (16..=31).map(|k| binomial(k) * 0.01f64.powi(k) * 0.99f64.powi(31 - k)).sum();
    let estimate = assess(&code, &mut Watch::silent()).wrong_diagnosis;
    let [low, high] = estimate.interval.unwrap();
    assert!(majority_wrong < 1e-23 && high - low < 0.1 * majority_wrong);
    assert!((estimate.value - majority_wrong).abs() < high - low);
}

#[test]
fn no_sensors_leave_the_likeliest_state() {
    let code = model_of("state,probability,a\nA,0.75,0\nB,0.25,1", None).fitted(&[0]);
    let assessment = assess(&code, &mut Watch::silent());
    assert_eq!((assessment.distance, assessment.wrong_diagnosis.value), (0, 0.25));
}
