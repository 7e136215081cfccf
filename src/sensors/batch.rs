//! Decoding a whole file of readings.

use super::decode::{Verdict, verdict};
use super::read::readings::Readings;
use super::{Model, SensorCopy};
use crate::progress::Watch;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    pub verdicts: Vec<Verdict>,
    /// The chosen copies that the file has no column for.
    pub absent: Vec<String>,
    /// `None` unless the file names true states.
    pub score: Option<Score>,
}

/// A tie is not a right answer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Score {
    pub labelled: usize,
    pub most_probable_right: usize,
    pub nearest_right: usize,
    /// A true state, its diagnosis (`None` for a tie or an impossible reading), and how often.
    pub confusion: Vec<(usize, Option<usize>, usize)>,
}

impl Score {
    pub fn accuracy(&self) -> f64 {
        self.most_probable_right as f64 / self.labelled as f64
    }

    pub fn nearest_accuracy(&self) -> f64 {
        self.nearest_right as f64 / self.labelled as f64
    }
}

pub fn decode_all(model: &Model, copies: &[u8], readings: &Readings, watch: &mut Watch<Batch>) -> Batch {
    let code = model.fitted(copies);
    let columns: Vec<_> = SensorCopy::all(copies).collect();
    let verdicts: Vec<_> = (readings.through(&columns).enumerate())
        .map(|(done, reading)| {
            watch.share(done, readings.len());
            verdict(&code, &reading)
        })
        .collect();

    let mut score = Score::default();
    let mut confusion = BTreeMap::new();
    for (truth, verdict) in readings.truths().zip(&verdicts).filter_map(|(truth, verdict)| Some((truth?, verdict))) {
        score.labelled += 1;
        score.most_probable_right += usize::from(verdict.most_probable == [truth]);
        score.nearest_right += usize::from(verdict.nearest == [truth]);
        let diagnosis = verdict.most_probable.first().copied().filter(|_| verdict.most_probable.len() == 1);
        *confusion.entry((truth, diagnosis)).or_insert(0) += 1;
    }
    score.confusion = confusion.into_iter().map(|((truth, diagnosis), count)| (truth, diagnosis, count)).collect();

    let absent = columns.iter().zip(code.channels()).filter(|(copy, _)| readings.column_of(**copy).is_none());
    let absent = absent.map(|(_, channel)| channel.name.clone()).collect();
    Batch { verdicts, absent, score: (score.labelled > 0).then_some(score) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::findings::Findings;
    use crate::sensors::arbitrary::model_of;
    use crate::sensors::read::readings;
    use crate::testing::table;

    #[test]
    fn copies_ties_and_unlabelled_rows_are_each_counted_rightly() {
        let model = model_of("state,a,heat\nA,0,20\nB,1,90", Some("sensor,high\nheat,80"));
        let file = table("true_state,a#2,a,heat\nA,0,0,95\nB,1,?,\nB,1,0,\nA,1,1,20\n,1,1,99");
        let readings = readings::read(&file, &model, &mut Findings::default()).unwrap();
        let batch = decode_all(&model, &[3, 1], &readings, &mut Watch::silent());
        let score = batch.score.unwrap();
        assert_eq!((batch.verdicts.len(), batch.absent), (5, vec!["a#3".to_owned()]));
        assert_eq!((score.labelled, score.accuracy()), (4, 0.5));
        assert_eq!(score.confusion, [(0, Some(0), 1), (0, Some(1), 1), (1, None, 1), (1, Some(1), 1)]);
    }
}
