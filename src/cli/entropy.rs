//! `telltale entropy`

use super::input;
use super::output::{Report, aligned, labelled};
use crate::code::Formulas;
use crate::engine::{Question, RankParameters};
use crate::findings::Findings;
use crate::monitoring::checks::Checks;
use crate::monitoring::ranking::{Ranked, rank};
use crate::monitoring::{Levers, System, format, wording};
use crate::probability::lifetime::RateUnit;
use crate::words::figures;
use clap::Args;
use serde_json::{Value, json};
use std::path::{Path, PathBuf};
use std::rc::Rc;

#[derive(Args)]
pub struct Command {
    #[arg(required = true, value_name = "MODEL", help = say!("monitoring-help-models"))]
    models: Vec<PathBuf>,
    #[arg(long, default_value = "exact", value_parser = input::formulas(), help = say!("help-formulas"))]
    formulas: Formulas,
    #[arg(long, value_name = "TABLE", help = say!("monitoring-help-checks"))]
    checks: Option<PathBuf>,
}

struct Assessed {
    ranked: Vec<Ranked>,
    /// The rank of the model that was named first, which the report is about.
    first: usize,
    levers: Levers,
    checks: Option<Checks>,
}

fn read(path: &Path, findings: &mut Findings) -> Option<Rc<System>> {
    format::read(&path.display().to_string(), &input::text_file(path, findings)?, findings).map(Rc::new)
}

impl Command {
    pub fn run(self, findings: &mut Findings) -> Option<Report> {
        let Self { models, formulas, checks } = self;
        let variants: Vec<_> = models.iter().filter_map(|path| read(path, findings)).collect();
        let checks = checks.and_then(|path| Checks::read(&input::table(&path, findings)?, findings));
        if !findings.is_clean() {
            return None;
        }
        let ranked = rank(&variants, formulas);
        let first = ranked.iter().position(|variant| variant.index == 0)?;
        let levers = RankParameters { system: variants[0].clone(), formulas }.answer_now();
        let assessed = Assessed { ranked, first, levers, checks };
        let warnings = assessed.warnings(formulas);
        Some(Report::new(assessed, Assessed::text, Assessed::json).warning(warnings))
    }
}

impl Assessed {
    fn warnings(&self, formulas: Formulas) -> Vec<String> {
        let mut warnings = Vec::new();
        for Ranked { system, plan, .. } in &self.ranked {
            let has_period = plan.loss.as_ref().is_some_and(|loss| loss.longest_period.hours().is_some());
            let no_period = (!has_period).then(|| wording::answer(system, plan));
            let remarks = [wording::scaling(system), no_period, wording::why_no_beta(&plan.test)].into_iter().flatten();
            warnings.extend(remarks.chain(wording::cautions(system, plan, formulas)).map(
                |cause| match self.ranked.len() {
                    1 => cause,
                    _ => say!("finding", place = &system.name, cause = cause),
                },
            ));
        }
        warnings.extend(self.checks.iter().filter(|checks| checks.mean_loss().is_none()).map(wording::checks));
        warnings
    }

    fn text(&self) -> Vec<String> {
        let Ranked { system, plan, .. } = &self.ranked[self.first];
        let mut paragraphs = vec![wording::answer(system, plan)];
        let mut rows = vec![
            (say!("monitoring-object-entropy"), wording::bits(plan.object_entropy)),
            (say!("monitoring-entropy-after"), wording::bits(plan.entropy_after_test)),
            (say!("monitoring-entropy-before"), wording::bits(plan.entropy_before_test)),
            (say!("monitoring-right-verdict"), wording::right_verdict(plan)),
        ];
        if let Some(loss) = &plan.loss {
            paragraphs.push(wording::present(system, loss));
            rows.push((say!("monitoring-mean"), wording::validity(loss.mean)));
        }
        rows.extend(plan.test.beta.map(|beta| (say!("monitoring-beta"), figures::significant(beta, 4))));
        paragraphs.extend([labelled(rows), wording::test(&plan.test)]);
        paragraphs.extend(wording::order(system, &plan.test));
        if !self.levers.is_empty() {
            paragraphs.extend([wording::best_lever(&self.levers), aligned(&wording::levers(&self.levers))]);
        }
        if self.ranked.len() > 1 {
            let table = wording::side_by_side(&self.ranked, RateUnit::PerHour);
            paragraphs.extend([wording::best_variant(&self.ranked), aligned(&table)]);
        }
        paragraphs.extend(self.checks.iter().map(wording::checks));
        paragraphs
    }

    fn json(&self) -> Value {
        let levers = self.levers.iter().map(|lever| {
            json!({
                "parameter": lever.key(),
                "mean_validity": 1.0 - lever.mean_loss,
                "longest_period": lever.longest_period.hours(),
            })
        });
        let mut object = variant(&self.ranked[self.first]);
        object["levers"] = levers.collect();
        if self.ranked.len() > 1 {
            object["variants"] = self.ranked.iter().map(variant).collect();
        }
        if let Some(checks) = &self.checks {
            object["checks"] = json!({
                "count": checks.each.len(),
                "bits_in": checks.bits_in,
                "bits_lost": checks.bits_lost,
                "mean_validity": checks.mean_loss().map(|loss| 1.0 - loss),
            });
        }
        object
    }
}

fn variant(Ranked { system, plan, .. }: &Ranked) -> Value {
    let loss = plan.loss.as_ref();
    json!({
        "name": system.name,
        "object_entropy": plan.object_entropy,
        "entropy_after_test": plan.entropy_after_test,
        "entropy_before_test": plan.entropy_before_test,
        "validity_after_test": loss.map(|loss| 1.0 - loss.after_test),
        "validity_before_test": loss.map(|loss| 1.0 - loss.before_test),
        "mean_validity": loss.map(|loss| 1.0 - loss.mean),
        "right_verdict": plan.wrong_verdict.map(|wrong| 1.0 - wrong),
        "test_coverage": plan.test.coverage,
        "test_duration": plan.test.duration,
        "test_order": Vec::from_iter(plan.test.order.iter().map(|&index| &system.stimuli[index].name)),
        "beta": plan.test.beta,
        "target": system.target.get(),
        "longest_period": loss.and_then(|loss| loss.longest_period.hours()),
    })
}
