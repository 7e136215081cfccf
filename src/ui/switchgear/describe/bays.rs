//! Adding a bay from a template.

use super::SchemeProps;
use crate::switchgear::brief;
use crate::switchgear::edit::{self, Template};
use crate::ui::widgets::{Button, Card, Icon, Look, choice};
use yew::prelude::*;

#[component]
pub fn AddBay(SchemeProps { session, plant, sheet, .. }: &SchemeProps) -> Html {
    let (template, picks) = (use_state(|| Template::Feeder), use_state(|| [None::<String>, None]));
    let Some(scheme) = plant.scheme() else { return html! {} };
    let known: Vec<&str> = plant.layout.busbars.iter().map(|(wire, _)| scheme.nodes[wire.node].as_str()).collect();
    let (short, fresh) = (brief(&known), edit::unused_busbar(sheet, ""));
    let firsts: Vec<&str> = known.iter().copied().chain([fresh.as_str()]).collect();
    let picked = |side: usize, among: &[&str]| among.iter().position(|&name| picks[side].as_deref() == Some(name));
    let first = picked(0, &firsts).unwrap_or(0);

    // An empty name stands for no second busbar.
    let second_fresh = edit::unused_busbar(sheet, firsts[first]);
    let none = Some("").filter(|_| !template.joins_two_busbars());
    let others = known.iter().copied().filter(|&name| name != firsts[first]);
    let seconds: Vec<&str> = none.into_iter().chain(others).chain([second_fresh.as_str()]).collect();
    let second = picked(1, &seconds).unwrap_or(if *template == Template::Transformer { seconds.len() - 1 } else { 0 });

    let busbar_choice = |label: String, side: usize, names: &[&str], chosen: usize| {
        let shown = |&name: &&str| match known.iter().position(|&other| other == name) {
            Some(busbar) => short[busbar].clone(),
            None if name.is_empty() => say!("none"),
            None => say!("busbar-to-be", name = name),
        };
        let (options, picks): (Vec<String>, _) = (names.iter().map(shown).collect(), picks.clone());
        let names: Vec<String> = names.iter().map(|&name| name.to_owned()).collect();
        let on_choose = move |index: usize| {
            let mut both = (*picks).clone();
            both[side] = Some(names[index].clone());
            picks.set(both);
        };
        choice(label, options, Some(chosen), on_choose.into())
    };
    let (kind, ends) = (*template, [firsts[first], seconds[second]].map(str::to_owned));
    let on_press = session.edits(move |inputs, ()| {
        inputs.edit_scheme(|sheet| {
            edit::add_bay(sheet, kind, &ends[0], Some(ends[1].as_str()).filter(|name| !name.is_empty()))
        });
    });
    let options = vec![say!("bay-incomer"), say!("bay-feeder"), say!("bay-coupler"), say!("bay-transformer")];
    let on_choose = Callback::from(move |index: usize| template.set(Template::ALL[index]));
    let second_label = if kind.joins_two_busbars() { say!("to-busbar") } else { say!("second-busbar") };
    html! {
        <Card title={say!("add-a-bay")}>
            <div class="fields halves">
                { choice(say!("bay"), options, Some(kind as usize), on_choose) }
                { busbar_choice(say!("on-busbar"), 0, &firsts, first) }
                { busbar_choice(second_label, 1, &seconds, second) }
                <Button label={say!("add-bay")} icon={Icon::Plus} look={Look::Primary} {on_press} />
            </div>
        </Card>
    }
}
