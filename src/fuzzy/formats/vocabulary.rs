//! What each format calls the operators, defuzzifiers and shapes.

use crate::fuzzy::model::{Defuzzifier, Kind, SNorm, TNorm};

#[derive(Clone, Copy)]
pub struct Entry<T> {
    pub item: T,
    pub fll: &'static str,
    pub fis: &'static str,
    /// For a shape, jFuzzyLogic's name, if it has one.
    pub fcl: &'static str,
}

const fn entry<T>(item: T, fll: &'static str, fis: &'static str, fcl: &'static str) -> Entry<T> {
    Entry { item, fll, fis, fcl }
}

pub const T_NORMS: [Entry<TNorm>; 7] = [
    entry(TNorm::Minimum, "Minimum", "min", "MIN"),
    entry(TNorm::Product, "AlgebraicProduct", "prod", "PROD"),
    entry(TNorm::BoundedDifference, "BoundedDifference", "bounded_difference", "BDIF"),
    entry(TNorm::Einstein, "EinsteinProduct", "einstein_product", "EPROD"),
    entry(TNorm::Hamacher, "HamacherProduct", "hamacher_product", "HPROD"),
    entry(TNorm::Drastic, "DrasticProduct", "drastic_product", "DPROD"),
    entry(TNorm::Nilpotent, "NilpotentMinimum", "nilpotent_minimum", "NMIN"),
];

pub const S_NORMS: [Entry<SNorm>; 9] = [
    entry(SNorm::Maximum, "Maximum", "max", "MAX"),
    entry(SNorm::AlgebraicSum, "AlgebraicSum", "probor", "ASUM"),
    entry(SNorm::BoundedSum, "BoundedSum", "bounded_sum", "BSUM"),
    entry(SNorm::Einstein, "EinsteinSum", "einstein_sum", "ESUM"),
    entry(SNorm::Hamacher, "HamacherSum", "hamacher_sum", "HSUM"),
    entry(SNorm::Drastic, "DrasticSum", "drastic_sum", "DSUM"),
    entry(SNorm::Nilpotent, "NilpotentMaximum", "nilpotent_maximum", "NMAX"),
    entry(SNorm::Sum, "UnboundedSum", "sum", "SUM"),
    entry(SNorm::NormalizedSum, "NormalizedSum", "normalized_sum", "NSUM"),
];

pub const DEFUZZIFIERS: [Entry<Defuzzifier>; 7] = [
    entry(Defuzzifier::Centroid, "Centroid", "centroid", "COG"),
    entry(Defuzzifier::Bisector, "Bisector", "bisector", "COA"),
    entry(Defuzzifier::MeanOfMaximum, "MeanOfMaximum", "mom", "MM"),
    entry(Defuzzifier::SmallestOfMaximum, "SmallestOfMaximum", "som", "LM"),
    entry(Defuzzifier::LargestOfMaximum, "LargestOfMaximum", "lom", "RM"),
    entry(Defuzzifier::WeightedAverage, "WeightedAverage", "wtaver", "COGS"),
    entry(Defuzzifier::WeightedSum, "WeightedSum", "wtsum", "COGSS"),
];

pub const KINDS: [Entry<Kind>; 19] = [
    entry(Kind::Triangle, "Triangle", "trimf", "TRIAN"),
    entry(Kind::Trapezoid, "Trapezoid", "trapmf", "TRAPE"),
    entry(Kind::Rectangle, "Rectangle", "rectmf", ""),
    entry(Kind::Ramp, "Ramp", "rampmf", ""),
    entry(Kind::Points, "Discrete", "discretemf", ""),
    entry(Kind::Gaussian, "Gaussian", "gaussmf", "GAUSS"),
    entry(Kind::TwoSided, "GaussianProduct", "gauss2mf", "GAUSS2"),
    entry(Kind::Bell, "Bell", "gbellmf", "GBELL"),
    entry(Kind::Sigmoid, "Sigmoid", "sigmf", "SIGM"),
    entry(Kind::SigmoidDifference, "SigmoidDifference", "dsigmf", "DSIGM"),
    entry(Kind::SigmoidProduct, "SigmoidProduct", "psigmf", ""),
    entry(Kind::S, "SShape", "smf", ""),
    entry(Kind::Z, "ZShape", "zmf", ""),
    entry(Kind::Pi, "PiShape", "pimf", ""),
    entry(Kind::Concave, "Concave", "concavemf", ""),
    entry(Kind::Cosine, "Cosine", "cosinemf", ""),
    entry(Kind::Spike, "Spike", "spikemf", ""),
    entry(Kind::Constant, "Constant", "constant", ""),
    entry(Kind::Linear, "Linear", "linear", ""),
];

/// Operators have the same meaning under any format's name, in any letter case.
pub fn find<T: Copy>(entries: &[Entry<T>], word: &str) -> Option<T> {
    let word = word.replace('_', "");
    let word = if word.eq_ignore_ascii_case("centroidintegral") { "centroid" } else { &word };
    let is_named = |entry: &&Entry<T>| {
        [entry.fll, entry.fis, entry.fcl].iter().any(|name| !name.is_empty() && name.eq_ignore_ascii_case(word))
    };
    entries.iter().find(is_named).map(|entry| entry.item)
}

pub fn entry_of<T: PartialEq>(entries: &'static [Entry<T>], item: T) -> &'static Entry<T> {
    entries.iter().find(|entry| entry.item == item).unwrap_or(&entries[0])
}

pub fn name(kind: Kind) -> &'static str {
    entry_of(&KINDS, kind).fll
}

/// Which of our parameters each of a `.fis` shape's is. Those past the list keep their place.
pub fn fis_order(kind: Kind) -> &'static [usize] {
    match kind {
        Kind::Gaussian | Kind::Sigmoid | Kind::SigmoidDifference | Kind::SigmoidProduct => &[1, 0],
        Kind::TwoSided => &[1, 0, 3, 2],
        Kind::Bell => &[1, 2, 0],
        _ => &[],
    }
}

/// A shape's name also says in which order its parameters come.
pub fn find_shape(word: &str) -> Option<(Kind, &'static [usize])> {
    let kind = find(&KINDS, word)?;
    let entry = entry_of(&KINDS, kind);
    let has_mean_first = matches!(kind, Kind::Gaussian | Kind::TwoSided) && word.eq_ignore_ascii_case(entry.fcl);
    Some((kind, if word.eq_ignore_ascii_case(entry.fll) || has_mean_first { &[] } else { fis_order(kind) }))
}
