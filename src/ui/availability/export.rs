//! Saving the model for another tool. What that format cannot say is told before anything is saved.

use crate::fuzzy::formats::{Format, Written};
use crate::fuzzy::model::System;
use crate::ui::download;
use crate::ui::widgets::{Button, Dialog, Look, Menu, MenuItem, Note, Tone};
use crate::words::{Message, word};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ExportProps {
    pub system: Rc<System>,
}

#[component]
pub fn Export(ExportProps { system }: &ExportProps) -> Html {
    let pending = use_state(|| None::<(Format, Rc<Result<Written, Message>>)>);
    let stem = if system.name.is_empty() { "model".to_owned() } else { system.name.clone() };
    let save = Callback::from(move |(format, text): (Format, String)| {
        download::file(&format!("{stem}.{}", format.extension()), "application/octet-stream", &text)
    });
    let item = |format: Format, description: String| {
        let (system, pending, save) = (system.clone(), pending.clone(), save.clone());
        let on_press = move |()| match format.write(&system) {
            Ok(written) if written.losses.is_empty() && written.remarks.is_empty() => save.emit((format, written.text)),
            written => pending.set(Some((format, Rc::new(written)))),
        };
        html! { <MenuItem label={format!(".{}", format.extension())} {description} {on_press} /> }
    };
    let dialog = (*pending).clone().map(|(format, written)| {
        let pending = pending.clone();
        let on_cancel = Callback::from(move |()| pending.set(None));
        let (notes, on_save): (Vec<_>, _) = match &*written {
            Ok(written) => {
                let (save, text) = (save.clone(), written.text.clone());
                let notes = written
                    .losses
                    .iter()
                    .map(|loss| (Tone::Flagged, word(loss)))
                    .chain(written.remarks.iter().map(|remark| (Tone::Neutral, word(remark))));
                (notes.collect(), Some(on_cancel.reform(move |()| save.emit((format, text.clone())))))
            }
            Err(refusal) => (vec![(Tone::Wrong, word(refusal))], None),
        };
        let title = if on_save.is_some() {
            say!("export-differs", ending = format.extension())
        } else {
            say!("export-impossible", ending = format.extension())
        };
        let buttons = html! {
            <>
                <Button label={say!("cancel")} on_press={on_cancel.clone()} />
                if let Some(on_press) = on_save {
                    <Button label={say!("export-anyway")} look={Look::Primary} {on_press} />
                }
            </>
        };
        html! { <Dialog {title} {on_cancel} {buttons}>for (tone, text) in notes { <Note {tone} {text} /> }</Dialog> }
    });
    html! {
        <>
            <Menu label={say!("export")}>
                { item(Format::Fis, say!("format-fis")) }
                { item(Format::Fll, say!("format-fll")) }
                { item(Format::Fcl, say!("format-fcl")) }
            </Menu>
            { dialog }
        </>
    }
}
