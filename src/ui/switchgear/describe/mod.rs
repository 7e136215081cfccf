//! The Scheme tab: the drawing and its table, or the tables of a plain list of states.

mod bays;
mod inspector;
mod list;

use super::drawing::{Scene, Tappable, Target, Viewport};
use super::session::{Plant, Session, SessionProps};
use crate::files::Sheet;
use crate::limits;
use crate::switchgear::inputs::Tables;
use crate::switchgear::read::columns::{Field, HEADINGS};
use crate::switchgear::{DEFAULT_ERROR, Kind, edit};
use crate::ui::intake::Wanted;
use crate::ui::tool::TableCard;
use crate::ui::widgets::grid::{self, Column, Growth, Shape};
use crate::ui::widgets::{Button, Card, FindingList, Look, Note, ShowMore, Tone};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct SchemeProps {
    session: Session,
    plant: Plant,
    sheet: Sheet,
    on_select: Callback<Option<Target>>,
}

fn field_title(field: Field) -> String {
    crate::switchgear::read::columns::titles()[field as usize].clone()
}

/// What an empty cell stands for.
fn placeholder(field: Field, kind: Kind) -> String {
    let default = match field {
        Field::Probability => kind.default_probability(),
        Field::Error => Some(DEFAULT_ERROR),
        Field::Weight => Some(1.0),
        _ => None,
    };
    default.map_or_else(|| say!("none"), crate::words::figures::plain)
}

fn shape() -> Shape {
    let column = |field: Field| {
        let is_number = matches!(field, Field::Probability | Field::Error | Field::Weight | Field::Threshold);
        Column {
            title: Some(field_title(field)),
            kind: if is_number { grid::Kind::Number } else { grid::Kind::Text },
            ..Column::default()
        }
    };
    let growth = Growth {
        row_name: |number| format!("Q{number}"),
        column_name: |_| String::new(),
        kind: grid::Kind::Text,
        most: [limits::SCHEME_ITEMS + 1, HEADINGS.len()],
    };
    Shape {
        columns: [Field::Name, Field::Kind, Field::From].into_iter().chain(Field::OPTIONAL).map(column).collect(),
        growth: Some(growth),
    }
}

#[component]
pub fn Describe(SessionProps { session }: &SessionProps) -> Html {
    let (selected, shape) = (use_state(|| None::<Target>), use_memo((), |()| shape()));
    let sheet = match session.inputs.plant() {
        Tables::Scheme(sheet) => sheet.clone(),
        Tables::List { states, channels } => return list::tables(session, states, channels),
    };
    let target = *selected;
    let on_select = Callback::from(move |target| selected.set(target));
    let plant = session.plant.clone().filter(|plant| plant.scheme().is_some());
    let props = plant.map(|plant| SchemeProps { session: session.clone(), plant, sheet: sheet.clone(), on_select });
    html! {
        <>
            { import_notes(session) }
            { props.map(|props| drawing(props, target)) }
            <TableCard
                title={say!("equipment-table")}
                hint={say!("equipment-hint")}
                wanted={Wanted::Scheme}
                {sheet}
                {shape}
                problems={session.findings.problems.clone()}
                on_change={session.edits(|inputs, edited: Sheet| inputs.edit_scheme(|sheet| *sheet = edited))}
            />
        </>
    }
}

fn import_notes(session: &Session) -> Html {
    let (notes, count) = (session.inputs.notes.clone(), session.inputs.notes.len());
    let item = move |index: usize| html! { <li>{ &notes[index] }</li> };
    let actions = html! {
        <Button
            label={say!("dismiss")}
            look={Look::Quiet}
            on_press={session.edits(|inputs, ()| inputs.notes.clear())}
        />
    };
    html! {
        if count > 0 {
            <Card title={say!("import-notes", count = count)} {actions}>
                <ShowMore class="import-notes" {count} first=2 {item} />
            </Card>
        }
    }
}

fn drawing(props: SchemeProps, selected: Option<Target>) -> Html {
    let SchemeProps { session, plant, sheet, on_select } = &props;
    let Some(scheme) = plant.scheme() else { return html! {} };
    // While a cell is wrong the drawing is of the table as it was, and its items may be other rows.
    let is_current = session.findings.is_clean();
    let selected = selected.filter(|target| match *target {
        Target::Item(item) => is_current && item < scheme.items.len(),
        Target::Node(node) => is_current && node < scheme.nodes.len(),
    });
    let mut scene = Scene { tappable: Tappable::Everything, ..Scene::plain(&plant.model, &plant.layout, scheme) };
    let form = selected.map(|target| match target {
        Target::Item(item) => {
            scene.looks[item].is_selected = true;
            inspector::item(&props, scheme, item)
        }
        Target::Node(node) => {
            scene.selected_node = Some(node);
            inspector::node(&props, scheme, node)
        }
    });
    let (open_ends, exported) = (edit::open_ends(scheme).len(), sheet.clone());
    html! {
        <div class="workbench screen-only">
            <section class="card workbench-picture" aria-label={say!("single-line-scheme")}>
                <Viewport
                    scene={Rc::new(scene)}
                    focus={selected}
                    on_tap={on_select.reform(Some)}
                    data={move |()| exported.clone()}
                >
                    <p class="hint">{ say!("tap-to-edit") }</p>
                </Viewport>
            </section>
            <div class="stack workbench-side">
                if is_current {
                    { form }
                    <bays::AddBay ..props.clone() />
                    <FindingList findings={session.findings.warnings.clone()} tone={Tone::Flagged} />
                    if open_ends > 0 {
                        <Note text={say!("open-ends", count = open_ends)}>
                            <Button
                                label={say!("end-in-lines")}
                                on_press={props.changes(|sheet, scheme, ()| edit::end_in_lines(sheet, scheme))}
                            />
                        </Note>
                    }
                } else {
                    <Note tone={Tone::Wrong} text={say!("mend-first", count = session.findings.problem_count())} />
                }
            </div>
        </div>
    }
}
