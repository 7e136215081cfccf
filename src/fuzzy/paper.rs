//! The paper's model, as reconstructed, and its 23 pumping stations.

use super::fleet::{self, Agreement, Fleet, Threshold};
use super::formats::{self, Dialect};
use super::infer::Sampling;
use super::model::System;
use crate::files::{Table, delimited};
use crate::findings::Findings;
use crate::progress::Watch;

pub const THRESHOLD: Threshold = Threshold { value: 0.95, unfit_above: false };
pub const MEASURED: &str = "measured";
/// An estimate this close to the paper's counts as the same, which prints three decimals.
pub const CLOSE: f64 = 0.0015;

pub fn system() -> System {
    let text = include_str!("../../samples/availability/metering.fis");
    formats::read("metering.fis", text, Dialect::Usual, &mut Findings::default()).expect("a test reads the sample")
}

pub fn stations() -> Table {
    let text = include_str!("../../samples/availability/stations.csv");
    delimited::read("stations.csv", text, &mut Findings::default()).expect("a test reads the sample")
}

/// The reconstruction and the paper's own estimates, against each other and against the service records.
#[derive(Clone, Copy)]
pub struct Comparison {
    pub reconstruction: Agreement,
    pub published: Agreement,
    pub with_each_other: Agreement,
    pub close: usize,
}

pub fn comparison() -> Option<Comparison> {
    let (system, table, findings) = (system(), stations(), &mut Findings::default());
    let outcomes =
        fleet::evaluate(&system, &Fleet::read(&table, &system, findings)?, Sampling::Exact, &mut Watch::silent());
    let ours: Vec<_> = outcomes[0].iter().map(|outcome| outcome.and_then(|outcome| outcome.value())).collect();
    let mut column = |name| fleet::measured(&table, name, &system.outputs[0].variable, findings);
    let (published, measured) = (column("published")?, column(MEASURED)?);
    let both = fleet::pairs(&ours, &published);
    Some(Comparison {
        reconstruction: Agreement::of(&fleet::pairs(&ours, &measured))?,
        published: Agreement::of(&fleet::pairs(&published, &measured))?,
        with_each_other: Agreement::of(&both)?,
        close: both.iter().filter(|[ours, theirs]| (ours - theirs).abs() <= CLOSE).count(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_reconstruction_compares_as_documented() {
        let Comparison { reconstruction, published, with_each_other, close } = comparison().unwrap();
        let figures = [
            reconstruction.mean_error,
            published.mean_error,
            reconstruction.constant_error,
            with_each_other.worst_error,
        ];
        assert_eq!(figures.map(|figure| format!("{figure:.4}")), ["0.0070", "0.0054", "0.0040", "0.0133"]);
        assert_eq!((close, reconstruction.rows), (18, 23));
    }
}
