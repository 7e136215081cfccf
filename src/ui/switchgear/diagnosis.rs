//! One reading, explained and drawn: what Locate and an audit's episode share.

use super::drawing::{Mark, Scene, Target};
use super::session::Plant;
use crate::code::{Formulas, Reading};
use crate::engine::{Imply, Locate};
use crate::files::Sheet;
use crate::switchgear::locate::{Explanation, Implied, Located};
use crate::switchgear::wording;
use crate::ui::widgets::{Note, ShowMore, Tone};
use crate::ui::worker::{Answered, Job, use_job};
use crate::words::figures;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Diagnosis {
    pub plant: Plant,
    pub reading: Reading,
    pub job: Job<Locate>,
    /// Perhaps of an earlier reading, but always of this plant.
    pub located: Option<Rc<Answered<Locate>>>,
    implied: Option<Rc<Answered<Imply>>>,
    /// The wrong channels of the explanation that the user has chosen to see.
    pub chosen: Option<Vec<usize>>,
    pub on_choose: Callback<Option<Vec<usize>>>,
}

#[hook]
pub fn use_diagnosis(plant: &Plant, reading: Reading, formulas: Formulas) -> Diagnosis {
    let model = plant.model.clone();
    let question = Locate { model: model.clone(), reading: reading.clone(), formulas };
    let choice = use_state(|| None::<(Locate, Vec<usize>)>);
    let chosen = choice.as_ref().filter(|(asked, _)| *asked == question).map(|(_, wrong)| wrong.clone());
    let job = use_job(Some(question.clone()), plant.is_quick);
    let located = job.shown().filter(|shown| shown.question.model == model).cloned();

    let possible = located.as_ref().map(|shown| match &chosen {
        Some(wrong) => vec![shown.question.reading.corrected(wrong)],
        None => shown.answer.credible(&shown.question.reading),
    });
    let implying = use_job(possible.map(|readings| Imply { model: model.clone(), readings }), plant.is_quick);
    let implied = implying.shown().filter(|shown| shown.question.model == model).cloned();
    let on_choose =
        Callback::from(move |wrong: Option<Vec<usize>>| choice.set(wrong.map(|wrong| (question.clone(), wrong))));
    Diagnosis { plant: plant.clone(), reading, job, located, implied, chosen, on_choose }
}

pub fn suspect_sheet(located: Option<&Answered<Locate>>) -> Sheet {
    let Some(Answered { question: Locate { model, reading, formulas }, answer }) = located else {
        return Sheet::of([say!("channel")], [[""; 0]; 0]);
    };
    let by_significance = (*formulas == Formulas::Exact).then_some(&**model);
    wording::suspect_sheet(model, reading, &answer.ranked_suspects(by_significance), *formulas)
}

/// With every digit, for export.
pub fn whole_suspect_sheet(located: Option<Rc<Answered<Locate>>>) -> Callback<(), Sheet> {
    Callback::from(move |()| suspect_sheet(located.as_deref()))
}

impl Diagnosis {
    pub fn found(&self) -> Option<&Located> {
        self.located.as_ref().map(|shown| &shown.answer)
    }

    pub fn implied(&self) -> Option<&Implied> {
        self.implied.as_ref().map(|shown| &shown.answer)
    }

    /// The channels that are shown as false.
    pub fn blamed(&self) -> &[usize] {
        let best = || Some(&self.found()?.explanations.first()?.wrong);
        self.chosen.as_ref().or_else(best).map_or(&[], |wrong| wrong)
    }

    /// As reported, or as it would really be if an explanation is chosen.
    pub fn shown_reading(&self) -> Reading {
        self.reading.corrected(self.chosen.as_deref().unwrap_or_default())
    }

    pub fn marks(&self) -> [(Vec<usize>, Mark); 3] {
        let clashing = self.found().filter(|_| self.chosen.is_none()).map(|found| found.clashes.concat());
        [
            (self.implied().map(|implied| implied.unchecked.clone()).unwrap_or_default(), Mark::Unchecked),
            (clashing.unwrap_or_default(), Mark::Flagged),
            (self.blamed().to_vec(), Mark::False),
        ]
    }

    pub fn scene(&self) -> Option<Scene> {
        let Plant { model, layout, .. } = &self.plant;
        let mut scene = Scene::live(model, layout, model.scheme()?, &self.shown_reading(), self.implied());
        self.marks().iter().for_each(|(channels, mark)| scene.mark(channels, *mark));
        Some(scene)
    }

    pub fn focus(&self) -> Option<Target> {
        self.plant.item_of(*self.blamed().first()?).map(Target::Item)
    }

    pub fn clashes(&self) -> Html {
        let Some(shown) = &self.located else { return html! {} };
        let texts =
            shown.answer.clashes.iter().map(|clash| wording::clash(&self.plant.spoken, &shown.question.reading, clash));
        let caveat = wording::standing_caveat(shown.answer.standing);
        texts
            .chain(wording::doubts(&self.plant.spoken, &shown.answer))
            .chain(caveat)
            .map(|text| html! { <Note tone={Tone::Flagged} {text} /> })
            .collect()
    }

    /// Choosing one shows the plant as it would then be, and choosing it again goes back.
    pub fn explanations(&self) -> Html {
        let Some(shown) = self.located.clone() else { return html! {} };
        let distinct: Vec<Explanation> = shown.answer.distinct().cloned().collect();
        let (Self { plant, chosen, on_choose, .. }, count) = (self.clone(), distinct.len());
        let item = move |index: usize| {
            let (found, is_chosen) = (&distinct[index], chosen.as_ref() == Some(&distinct[index].wrong));
            let wrong = (!is_chosen).then(|| found.wrong.clone());
            html! {
                <li>
                    <button
                        type="button"
                        aria-pressed={is_chosen.to_string()}
                        onclick={on_choose.reform(move |_| wrong.clone())}
                    >
                        <span class="members">
                            { wording::explanation(&plant.spoken, &shown.question.reading, found) }
                        </span>
                        <strong>{ figures::percent(found.probability) }</strong>
                    </button>
                </li>
            }
        };
        html! { <ShowMore class="ranking explanations" {count} first=3 {item} /> }
    }
}
