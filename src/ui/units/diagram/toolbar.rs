//! The edits that apply to the selection.

use crate::probability::Probability;
use crate::ui::units::group_form::described;
use crate::ui::units::session::Session;
use crate::ui::widgets::{Button, Icon, Look, Menu, MenuItem};
use crate::units::edit::Edit;
use crate::units::model::Kind;
use yew::prelude::*;

/// A vote's need is set to a majority once its branches are known.
const GROUPS: [Kind; 5] = [
    Kind::Series,
    Kind::All,
    Kind::First,
    Kind::Vote { need: 0 },
    Kind::Loop { cycles: 10, recovery: Probability::clamped(0.9) },
];

pub fn toolbar(session: &Session, on_edit: &Callback<Edit>, is_extending: &UseStateHandle<bool>) -> Html {
    let button = |edit: Edit, label: String, icon: Option<Icon>, look: Look| {
        let disabled = !session.model().structure.allows(edit, &session.selection);
        html! { <Button {label} {icon} {look} {disabled} on_press={on_edit.reform(move |()| edit)} /> }
    };
    let arrow = |edit: Edit, label: String| button(edit, label, Some(Icon::Arrow), Look::IconOnly);
    let groups = GROUPS.map(|kind| {
        let [label, description] = described(kind);
        html! { <MenuItem {label} {description} on_press={on_edit.reform(move |()| Edit::Wrap(kind))} /> }
    });
    let (pressed, is_extending) = (**is_extending, is_extending.setter());
    html! {
        <div class="actions diagram-tools" role="group" aria-label={say!("units-tools")}>
            { button(Edit::AddUnit, say!("units-add-unit"), Some(Icon::Plus), Look::Primary) }
            <Menu label={say!("units-wrap")}>{ for groups }<p class="hint">{ say!("units-wrap-hint") }</p></Menu>
            { button(Edit::Copy, say!("form-copy"), None, Look::Plain) }
            { button(Edit::Remove, say!("remove"), None, Look::Plain) }
            <span class="points-up">{ arrow(Edit::MoveEarlier, say!("form-earlier")) }</span>
            <span class="points-down">{ arrow(Edit::MoveLater, say!("form-later")) }</span>
            <Button label={say!("units-select-several")} {pressed} on_press={move |()| is_extending.set(!pressed)} />
        </div>
    }
}
