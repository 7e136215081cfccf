//! The heat map of distances between states.

use super::pair::Pair;
use crate::engine::MapDistances;
use crate::files::Sheet;
use crate::ui::charts::{Chart, ChartExports, Matrix, MatrixCell, SHADES};
use crate::ui::sensors::session::{Session, WorkingSet};
use crate::ui::sensors::states;
use crate::ui::widgets::Card;
use crate::ui::worker::Answered;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct MapProps {
    pub session: Session,
    pub set: WorkingSet,
    pub map: Rc<Answered<MapDistances>>,
}

#[component]
pub fn Map(MapProps { session, set, map }: &MapProps) -> Html {
    let node = use_node_ref();
    // Until the user picks a cell, the weakest is shown.
    let picked = use_state_eq(|| None::<[usize; 2]>);
    let chosen = picked
        .filter(|place| place.iter().all(|&along| along < map.answer.side))
        .or_else(|| map.answer.weakest.map(|(place, _)| place));
    let closest = chosen.and_then(|[down, across]| map.answer.cell(down, across));
    let hint = match map.answer.states_per_cell {
        1 => say!("map-hint"),
        states => say!("map-hint-blocks", states = states),
    };

    let exported = map.clone();
    let actions = html! { <ChartExports stem="distances" node={node.clone()} data={move |()| sheet(&exported)} /> };
    let on_pick = Callback::from(move |place| picked.set(Some(place)));
    let on_copies = {
        // Mending a pair must not make the view jump to the next weakest.
        let on_pick = on_pick.clone();
        session.sets_copies(set).reform(move |change| {
            chosen.into_iter().for_each(|place| on_pick.emit(place));
            change
        })
    };
    let draw = {
        let map = map.clone();
        move |width| Matrix { chosen, on_pick: Some(on_pick.clone()), ..distance_matrix(&map) }.draw(width)
    };
    html! {
        <Card title={say!("map-title")} {hint} {actions}>
            <div class={classes!("map-and-pair", (map.answer.side > 10).then_some("large"))}>
                <Chart {node} {draw} />
                if let Some(closest) = closest {
                    <Pair set={set.clone()} rows={closest.rows} demand={map.question.demand} {on_copies} />
                } else {
                    <p class="hint">{ say!("pair-none") }</p>
                }
            </div>
        </Card>
    }
}

/// The nearer two states are, the darker their cell.
pub fn distance_matrix(Answered { question, answer: map }: &Answered<MapDistances>) -> Matrix {
    let demand = question.demand;
    let farthest = map.farthest.max(demand);
    let per_shade = (farthest - demand + 1).div_ceil(SHADES as u32 - 1);
    let shade = |distance: u32| SHADES - 2 - (distance.saturating_sub(demand) / per_shade) as usize;
    let cells = map.cells().map(|(place, closest)| MatrixCell {
        place,
        shade: shade(closest.distance),
        is_marked: closest.distance < demand,
        value: closest.distance.into(),
    });
    let ranges = (demand..=farthest).step_by(per_shade as usize).map(|from| {
        (Some(shade(from)), if per_shade == 1 { from.to_string() } else { format!("{from}–{}", from + per_shade - 1) })
    });
    let rows: Vec<_> = states::numbered(question.model.code()).step_by(map.states_per_cell).collect();
    Matrix {
        description: say!("map-title"),
        captions: [say!("state"), say!("map-across")],
        columns: rows.iter().map(|(number, _)| number.clone()).collect(),
        rows,
        cells: cells.collect(),
        figure: |distance| distance.to_string(),
        keys: [(None, say!("key-too-close", demand = demand))].into_iter().chain(ranges).collect(),
        chosen: None,
        on_pick: None,
    }
}

fn sheet(Answered { question, answer: map }: &Answered<MapDistances>) -> Sheet {
    let names: Vec<&String> = question.model.code().states().iter().step_by(map.states_per_cell).collect();
    let rows = names.iter().enumerate().map(|(down, &name)| {
        let distances = (0..map.side)
            .map(move |across| map.cell(down, across).map(|closest| closest.distance.to_string()).unwrap_or_default());
        std::iter::once(name.clone()).chain(distances)
    });
    Sheet::of([&say!("state")].into_iter().chain(names.iter().copied()), rows)
}
