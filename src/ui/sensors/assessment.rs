//! The figures that go with any set of sensors.

use super::states;
use crate::code::Code;
use crate::engine::Assess;
use crate::sensors::read::list::DEFAULT_ERROR;
use crate::sensors::select::{Selection, tolerance_of};
use crate::sensors::wording;
use crate::ui::charts::{Chart, ChartExports, Matrix, MatrixCell, SHADES};
use crate::ui::widgets::{Figure, Figures, Note, Tone, Work};
use crate::ui::worker::{Job, use_job};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

/// A chance of a wrong diagnosis from here up is pointed out, whatever the distance.
const POOR: f64 = 0.05;

pub fn has_default_rates(code: &Code) -> bool {
    !code.channels().is_empty() && code.channels().iter().all(|channel| channel.misread == [DEFAULT_ERROR; 2])
}

#[hook]
pub fn use_assessment(code: &Rc<Code>) -> Job<Assess> {
    let question = Assess { code: code.clone() };
    let is_quick = question.is_quick();
    use_job(Some(question), is_quick)
}

#[derive(PartialEq, Properties)]
pub struct SetFiguresProps {
    pub selection: Selection,
    pub code: Rc<Code>,
    pub assessment: Job<Assess>,
    /// If it is known sooner than the assessment.
    #[prop_or_default]
    pub distance: Option<u32>,
}

/// Distance alone can mislead, so the chance of a wrong diagnosis always comes first.
#[component]
pub fn SetFigures(props: &SetFiguresProps) -> Html {
    let SetFiguresProps { selection, code, .. } = props;
    let assessment = props.assessment.current();
    let waiting = || ["…".to_owned(), String::new()];
    let wrong = assessment.map(|found| found.wrong_diagnosis);
    let distance = props.distance.or(assessment.map(|found| found.distance));
    let survives = |distance| {
        tolerance_of(distance).map_or_else(|| say!("states-alike"), |tolerance| say!("survives", tolerance = tolerance))
    };
    let figures = [
        (
            say!("wrong-diagnosis"),
            wrong.map_or_else(waiting, |wrong| [figures::odds(wrong.value), wording::certainty(wrong, figures::odds)]),
        ),
        (say!("distance"), distance.map_or_else(waiting, |distance| [distance.to_string(), survives(distance)])),
        (say!("reliability"), [figures::percent_short_of_one(selection.unreliability()), say!("reliability-remark")]),
        (say!("cost"), [figures::plain(selection.cost), say!("cost-remark", count = selection.count)]),
    ];
    let is_poor = wrong.is_some_and(|wrong| wrong.value >= POOR) && selection.count > 0;
    html! {
        <>
            <Figures figures={figures.map(|(label, [value, remark])| Figure { label, value, remark }).to_vec()} />
            if is_poor { <Note tone={Tone::Flagged} text={say!("often-wrong")} /> }
            if has_default_rates(code) { <p class="hint">{ say!("default-rates") }</p> }
            <Work label={say!("work-assessing")} status={props.assessment.status.clone()} />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct ConfusionProps {
    pub code: Rc<Code>,
    /// A row for each true state. A column past the last state is for undecided readings.
    pub matrix: Rc<Vec<Vec<f64>>>,
    pub is_counted: bool,
}

#[component]
pub fn Confusion(props: &ConfusionProps) -> Html {
    let node = use_node_ref();
    let (code, matrix, is_counted) = (props.code.clone(), props.matrix.clone(), props.is_counted);
    let data = {
        let (code, matrix) = (code.clone(), matrix.clone());
        move |()| wording::confusion_sheet(&code, &matrix, |cell| figures::ungrouped(cell, 10))
    };
    html! {
        <>
            <Chart node={node.clone()} draw={move |width| confusion_matrix(&code, &matrix, is_counted).draw(width)} />
            <div class="actions"><ChartExports stem="confusion" {node} {data} /></div>
        </>
    }
}

fn confusion_matrix(code: &Code, matrix: &[Vec<f64>], is_counted: bool) -> Matrix {
    let cells = matrix.iter().enumerate().flat_map(|(truth, row)| {
        let total: f64 = row.iter().sum();
        row.iter().enumerate().map(move |(diagnosis, &value)| {
            let share = if total > 0.0 { value / total } else { 0.0 };
            let shade = if value > 0.0 { 1 + (share * (SHADES - 2) as f64).round() as usize } else { 0 };
            MatrixCell { place: [truth, diagnosis], shade, is_marked: diagnosis != truth && share >= OFTEN, value }
        })
    });
    let columns =
        (0..matrix[0].len()).map(|state| if state < matrix.len() { states::number(state) } else { "?".to_owned() });
    let keys = [
        (Some(1), say!("key-rarely")),
        (Some(SHADES - 1), say!("key-always")),
        (None, say!("key-mistaken", share = figures::percent(OFTEN))),
    ];
    Matrix {
        description: say!("confusion-matrix"),
        captions: [
            say!("true-state"),
            if matrix[0].len() > matrix.len() { say!("diagnosed-or-undecided") } else { say!("diagnosed-as") },
        ],
        rows: states::numbered(code).collect(),
        columns: columns.collect(),
        cells: cells.collect(),
        figure: if is_counted { figures::plain } else { short_percent },
        keys: keys.into(),
        chosen: None,
        on_pick: None,
    }
}

/// A mistake that befalls this share of a state's readings is marked.
const OFTEN: f64 = 0.1;

fn short_percent(chance: f64) -> String {
    match chance {
        0.0 | 1.0 => figures::percent(chance),
        ..0.001 => format!("<{}", figures::percent(0.001)),
        0.995.. => format!(">{}", figures::percent(0.99)),
        _ => say!("percent", value = figures::significant(100.0 * chance, if chance < 0.01 { 1 } else { 2 })),
    }
}
