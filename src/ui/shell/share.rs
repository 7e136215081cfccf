//! The dialog that makes a link to the open tool or the whole project.

use crate::files::link;
use crate::files::project::Project;
use crate::ui::route::Route;
use crate::ui::widgets::{Button, Dialog, Icon, Look, Note, Segments, Tone};
use crate::words::word;
use gloo::utils::window;
use web_sys::HtmlTextAreaElement;
use yew::platform::spawn_local;
use yew::prelude::*;

/// Mail and chat programs begin to cut links at about this length.
const LONG: usize = 8_000;

#[derive(PartialEq, Properties)]
pub struct ShareProps {
    pub project: Project,
    pub route: Route,
    pub on_close: Callback<()>,
}

#[component]
pub fn Share(ShareProps { project, route, on_close }: &ShareProps) -> Html {
    let (is_whole, copied, area) = (use_state(|| false), use_state(|| None::<String>), use_node_ref());
    let tool = route.tool().filter(|_| !*is_whole);
    let made = use_memo((project.clone(), tool), |(project, tool)| {
        let page = window().location().href().unwrap_or_default();
        link::write(
            &format!("{}{}", page.split('#').next().unwrap_or_default(), route.href()),
            &project.write_only(*tool),
        )
    });
    let text = made.as_ref().clone().unwrap_or_default();
    let on_press = {
        let (text, copied, area) = (text.clone(), copied.clone(), area.clone());
        move |()| {
            // Where there is no clipboard, the selection can still be copied by hand.
            area.cast::<HtmlTextAreaElement>().iter().for_each(HtmlTextAreaElement::select);
            let writing = window().is_secure_context().then(|| window().navigator().clipboard().write_text(&text));
            let (text, copied) = (text.clone(), copied.clone());
            spawn_local(async move {
                if let Some(writing) = writing
                    && writing.await.is_ok()
                {
                    copied.set(Some(text));
                }
            });
        }
    };
    let (label, icon) = if copied.as_ref() == Some(&text) {
        (say!("link-copied"), Icon::Check)
    } else {
        (say!("link-copy"), Icon::Copy)
    };
    let buttons = html! {
        <>
            <Button label={say!("close")} on_press={on_close.clone()} />
            <Button {label} {icon} look={Look::Primary} disabled={made.is_err()} {on_press} />
        </>
    };
    html! {
        <Dialog title={say!("share-title")} on_cancel={on_close.clone()} {buttons}>
            <p class="hint">{ say!("share-hint") }</p>
            if route.tool().is_some() {
                <Segments
                    label={say!("share-title")}
                    options={vec![say!("share-tool"), say!("share-project")]}
                    chosen={usize::from(tool.is_none())}
                    on_choose={move |index: usize| is_whole.set(index == 1)}
                />
            }
            if let Err(cause) = &*made {
                <Note tone={Tone::Wrong} text={word(cause)} />
            } else {
                if text.len() > LONG { <Note tone={Tone::Flagged} text={say!("link-long", length = text.len())} /> }
                <textarea ref={area} rows="4" readonly=true aria-label={say!("link")} value={text} />
            }
        </Dialog>
    }
}
