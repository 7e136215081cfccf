//! The fields of what is selected, and of the model as a whole.

use crate::ui::units::session::Session;
use crate::ui::units::{group_form, unit_form};
use crate::ui::widgets::{Button, Card, Icon, Look, form};
use crate::units::Flow;
use crate::units::edit::Edit;
use crate::units::model::Block;
use yew::prelude::*;

/// `flow` is the present model's, if it is known yet.
pub fn selected(session: &Session, flow: Option<&Flow>, on_edit: &Callback<Edit>) -> Html {
    let (structure, selection) = (&session.model().structure, &session.selection);
    let (title, fields) = match selection.block(structure) {
        Some(Block::Unit(unit)) => (say!("units-unit"), unit_form::fields(session, &selection.path, unit)),
        Some(group @ Block::Group(kind, members)) => {
            let index = structure.blocks().position(|block| std::ptr::eq(block, group));
            let limit = flow.zip(index).and_then(|(flow, index)| flow.passages[index].limit);
            (group_form::described(*kind)[0].clone(), group_form::fields(session, *kind, members.len(), limit))
        }
        None => (
            say!("units-selected", count = selection.count),
            html! { <p class="hint">{ say!("units-selected-hint") }</p> },
        ),
    };
    let button = |edit: Edit, label: String, icon: Option<Icon>| {
        let on_press = on_edit.reform(move |()| edit);
        structure.allows(edit, selection).then(|| html! { <Button {label} {icon} {on_press} /> })
    };
    let buttons = [
        button(Edit::AddBranch, say!("units-add-branch"), Some(Icon::Plus)),
        button(Edit::Unwrap, say!("units-unwrap"), None),
    ];
    let actions = selection.parent().map(|parent| {
        let on_press = session.select.reform(move |()| parent.clone());
        html! { <Button label={say!("units-select-group")} look={Look::Quiet} {on_press} /> }
    });
    html! {
        <Card {title} actions={actions.unwrap_or_default()}>
            // A half-typed figure must not follow the selection to another block.
            <div class="stack tight" key={format!("{:?}", selection.path)}>{ fields }</div>
            if buttons.iter().any(Option::is_some) { <div class="actions">{ for buttons.into_iter().flatten() }</div> }
        </Card>
    }
}

pub fn model(session: &Session) -> Html {
    let model = session.form();
    let on_name = model.typed(|model, name| model.name = name);
    html! {
        <Card title={say!("units-model")}>
            { form::name(say!("units-model-name"), &model.value.name, on_name) }
            { session.time_field() }
            { unit_form::shares(
                [say!("units-input-flagged"), say!("units-input-unnoticed")],
                model.value.input,
                &model.typed(|model, input| model.input = input),
            ) }
            <p class="hint">{ say!("units-input-hint") }</p>
        </Card>
    }
}
