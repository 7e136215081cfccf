//! The fleet's answer, and its rows from the worst to the best.

use crate::engine::EvaluateFleet;
use crate::files::Sheet;
use crate::fuzzy::fleet::{Threshold, worst_first};
use crate::fuzzy::infer::Outcome;
use crate::fuzzy::model::Variable;
use crate::fuzzy::wording;
use crate::ui::availability::session::Session;
use crate::ui::availability::verdict::judged;
use crate::ui::route::{AvailabilityTab, Route};
use crate::ui::widgets::grid::Results;
use crate::ui::widgets::{Answer, Card, Note, Tone};
use crate::ui::worker::Answered;
use std::rc::Rc;
use yew::prelude::*;

/// The export has every row.
const ROWS_SHOWN: usize = 2_000;

#[derive(PartialEq, Properties)]
pub struct RankingProps {
    pub session: Session,
    pub results: Rc<Answered<EvaluateFleet>>,
    pub sheet: Sheet,
    pub is_outdated: bool,
    /// Stands beside the ranking.
    pub children: Html,
}

pub struct Ranked {
    results: Rc<Answered<EvaluateFleet>>,
    sheet: Sheet,
    output: usize,
    threshold: Option<Threshold>,
    order: Vec<usize>,
}

impl Ranked {
    pub fn of(
        results: &Rc<Answered<EvaluateFleet>>,
        sheet: &Sheet,
        output: usize,
        threshold: Option<Threshold>,
    ) -> Self {
        let order = worst_first(&results.answer[output], threshold.is_some_and(|threshold| threshold.unfit_above));
        Self { results: results.clone(), sheet: sheet.clone(), output, threshold, order }
    }

    fn variable(&self) -> &Variable {
        &self.results.question.system.outputs[self.output].variable
    }

    fn value(&self, row: usize) -> Option<f64> {
        self.results.answer[self.output][row].and_then(Outcome::value)
    }

    /// The first cell that is no input's, or else the row's number.
    fn name(&self, row: usize) -> String {
        let named = Some(self.sheet.cell(row + 1, 0))
            .filter(|name| !name.is_empty() && !self.results.question.fleet.columns.contains(&0));
        named.map_or_else(|| say!("place-row", row = (row + 1).to_string()), str::to_owned)
    }

    fn judgement(&self, row: usize) -> String {
        let verdict = self
            .threshold
            .zip(self.value(row))
            .map(|(threshold, value)| if threshold.is_unfit(value) { say!("unfit") } else { say!("fit-for-service") });
        let remark = self.results.answer[self.output][row].map_or_else(|| Some(say!("input-missing")), wording::remark);
        [verdict, remark].into_iter().flatten().collect::<Vec<_>>().join("; ")
    }

    pub fn sentence(&self) -> (String, Tone) {
        let (rows, name) = (self.order.len(), &self.variable().name);
        let Some((worst, value)) = self.order.iter().find_map(|&row| Some((row, self.value(row)?))) else {
            return (say!("fleet-silent"), Tone::Flagged);
        };
        let (row, value) = (self.name(worst), wording::value(self.variable(), value));
        let Some(threshold) = self.threshold else {
            return (say!("fleet-lowest", rows = rows, row = row, name = name, value = value), Tone::Neutral);
        };
        let unfit = (0..rows).filter_map(|row| self.value(row)).filter(|&value| threshold.is_unfit(value)).count();
        let unknown = (0..rows).filter(|&row| self.value(row).is_none()).count();
        let tone = if unfit > 0 {
            Tone::Wrong
        } else if unknown > 0 {
            Tone::Flagged
        } else {
            Tone::Right
        };
        (
            say!("fleet-worst", unfit = unfit, rows = rows, unknown = unknown, row = row, name = name, value = value),
            tone,
        )
    }

    fn summary(&self) -> Sheet {
        let rows = self.order.iter().take(ROWS_SHOWN).map(|&row| {
            [
                self.name(row),
                self.value(row).map(|value| wording::value(self.variable(), value)).unwrap_or_default(),
                self.judgement(row),
            ]
        });
        Sheet::of([say!("installation"), self.variable().name.clone(), say!("judgement")], rows)
    }

    /// The whole table with every output, at full precision.
    fn whole(&self) -> Sheet {
        let header =
            wording::headings(&self.results.question.system, &self.sheet).into_iter().chain([say!("judgement")]);
        let rows = self.order.iter().map(|&row| {
            let results = self.results.answer.iter().map(move |outcomes| {
                outcomes[row].and_then(Outcome::value).map(|value| value.to_string()).unwrap_or_default()
            });
            self.sheet.rows()[row + 1]
                .cells()
                .take(self.sheet.width())
                .map(str::to_owned)
                .chain(results)
                .chain([self.judgement(row)])
        });
        Sheet::of(header, rows)
    }
}

#[component]
pub fn Ranking(RankingProps { session, results, sheet, is_outdated, children }: &RankingProps) -> Html {
    let wanted = (results.clone(), sheet.clone(), session.inputs.evaluator().output, session.inputs.threshold());
    let ranked =
        use_memo(wanted, |(results, sheet, output, threshold)| Ranked::of(results, sheet, *output, *threshold));
    let (sentence, tone) = ranked.sentence();
    let (picked, exported) = (ranked.clone(), ranked.clone());
    let on_row = session.edits(move |inputs, place: usize| {
        let values = picked.results.question.fleet.row(picked.order[place]).unwrap_or_default();
        values.into_iter().enumerate().for_each(|(input, value)| inputs.set_value(input, value));
    });
    let on_row = on_row.reform(|place| {
        Route::Availability(AvailabilityTab::Assess).go();
        place
    });
    let hint = if ranked.order.len() > ROWS_SHOWN {
        format!("{} {}", say!("ranking-tap"), say!("batch-cut", shown = ROWS_SHOWN))
    } else {
        say!("ranking-tap")
    };
    html! {
        <>
            <Answer {sentence} standing={judged(results.question.sampling, tone)} {tone} is_outdated={*is_outdated}>
                for text in wording::remarks(ranked.variable(), &results.answer[ranked.output]) {
                    <Note tone={Tone::Flagged} {text} />
                }
            </Answer>
            <div class="two-columns">
                <Card title={say!("worst-first")} {hint} class="short-grid">
                    <Results
                        label={say!("worst-first")}
                        stem="fleet-results"
                        sheet={ranked.summary()}
                        whole={Callback::from(move |()| exported.whole())}
                        {on_row}
                    />
                </Card>
                { children.clone() }
            </div>
        </>
    }
}
