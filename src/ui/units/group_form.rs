//! The fields of a series, a parallel group and a loop.

use super::session::Session;
use crate::ui::widgets::{Segments, form};
use crate::units::matrix::{Shares, UNNOTICED};
use crate::units::model::{Block, Kind, check_cycles, check_need, majority};
use crate::units::wording;
use yew::prelude::*;

/// What a kind of group is called, and what it does.
pub fn described(kind: Kind) -> [String; 2] {
    match kind {
        Kind::Series => [say!("units-series"), say!("units-series-does")],
        Kind::All => [say!("units-all"), say!("units-all-does")],
        Kind::First => [say!("units-first"), say!("units-first-does")],
        Kind::Vote { .. } => [say!("units-vote"), say!("units-vote-does")],
        Kind::Loop { .. } => [say!("units-loop"), say!("units-loop-does")],
    }
}

/// `limit` is a loop's, if it is known yet.
pub fn fields(session: &Session, kind: Kind, members: usize, limit: Option<Shares>) -> Html {
    let form = session.block_form(&session.selection.path, kind, |block, changed| {
        if let Block::Group(kind, _) = block {
            *kind = changed;
        }
    });
    let (typed, [_, meaning]) = (form.typed(|kind, changed| *kind = changed), described(kind));
    let vote = if let Kind::Vote { .. } = kind { kind } else { Kind::Vote { need: majority(members) } };
    let joins = [Kind::All, Kind::First, vote];
    let settings = match kind {
        Kind::Vote { need } => {
            let on_need = typed.reform(|need| Kind::Vote { need });
            form::number(
                say!("units-need", count = members),
                need as f64,
                move |need| check_need(need, members),
                on_need,
            )
        }
        Kind::Loop { cycles, recovery } => {
            let on_cycles = typed.reform(move |cycles| Kind::Loop { cycles, recovery });
            let on_recovery = typed.reform(move |recovery| Kind::Loop { cycles, recovery });
            html! {
                <div class="field-pair">
                    { form::number(say!("units-cycles"), cycles as f64, check_cycles, on_cycles) }
                    { form::percent(say!("units-recovery"), recovery, on_recovery) }
                </div>
            }
        }
        _ => html! {},
    };
    let limit = limit.map(|limit| {
        let [right, flagged, _] = wording::shares(limit);
        say!("units-limit", right = right, flagged = flagged, unnoticed = wording::chance(limit[UNNOTICED]))
    });
    html! {
        <>
            if kind.is_parallel() {
                <Segments
                    label={say!("units-join")}
                    options={joins.map(|join| described(join)[0].clone()).to_vec()}
                    chosen={joins.iter().position(|&join| join == kind)}
                    on_choose={form.chosen(|kind, chosen| *kind = chosen).reform(move |index: usize| joins[index])}
                />
            }
            <p class="hint">{ meaning }</p>
            { settings }
            if let Some(limit) = limit { <p>{ limit }</p> }
        </>
    }
}
