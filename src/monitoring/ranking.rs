//! Variants of a system side by side, which is what the paper proposes its measure for.

use super::{Plan, System, plan};
use crate::code::Formulas;
use crate::order::Order as _;
use std::rc::Rc;

#[derive(PartialEq)]
pub struct Ranked {
    /// Its place among the variants as they were given.
    pub index: usize,
    pub system: Rc<System>,
    pub plan: Plan,
}

impl Ranked {
    pub fn mean_loss(&self) -> Option<f64> {
        self.plan.loss.as_ref().map(|loss| loss.mean)
    }
}

/// By falling mean validity. Those that have none come last.
pub fn rank(variants: &[Rc<System>], formulas: Formulas) -> Vec<Ranked> {
    let assess =
        |(index, system): (usize, &Rc<System>)| Ranked { index, system: system.clone(), plan: plan(system, formulas) };
    let mut ranked: Vec<_> = variants.iter().enumerate().map(assess).collect();
    let key = |variant: &Ranked| variant.mean_loss().unwrap_or(f64::INFINITY);
    ranked.order_by(|a, b| key(a).total_cmp(&key(b)));
    ranked
}
