use super::theme::ThemeChoice;
use crate::files::project::Project;
use crate::ui::download;
use crate::ui::intake::{Replacement, use_intake};
use crate::ui::route::{AvailabilityTab, MonitoringTab, Route, SensorsTab, SwitchgearTab, UnitsTab};
use crate::ui::store::autosave::Saving;
use crate::ui::store::{Action, Store};
use crate::ui::widgets::{Button, FileButton, Icon, Look, Menu};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct HeaderProps {
    pub store: Store,
    pub route: Route,
    pub saving: Saving,
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    let Store { project, editor, can_undo, can_redo, .. } = props.store.clone();
    let intake = use_intake();
    let start_again = intake.replaces(Replacement {
        notice: say!("project-reset"),
        change: Rc::new(|project| *project = Project::default()),
        loses_work: Project::has_own_work,
        route: None,
    });
    let saving = match props.saving {
        Saving::Saved => say!("saved"),
        Saving::Pending => say!("saving"),
        Saving::Failed => say!("not-saved"),
    };
    let tools = [
        (Route::Sensors(SensorsTab::Choose), say!("sensors")),
        (Route::Switchgear(SwitchgearTab::Locate), say!("switchgear")),
        (Route::Monitoring(MonitoringTab::Period), say!("monitoring")),
        (Route::Units(UnitsTab::Diagram), say!("units")),
        (Route::Availability(AvailabilityTab::Assess), say!("availability")),
    ];
    let is_open = |tool: &Route| std::mem::discriminant(tool) == std::mem::discriminant(&props.route);
    html! {
        <header class="top">
            <a class="brand" href={Route::Home.href()}>
                <svg viewBox="0 0 32 32" aria-hidden="true">
                    <rect width="32" height="32" rx="8" />
                    <path d="M7 21a9 9 0 0 1 18 0M16 21l4.5-7" />
                </svg>
                <span>{ say!("product") }</span>
            </a>
            <nav aria-label={say!("tools")}>
                for (tool, name) in tools {
                    <a href={tool.href()} aria-current={is_open(&tool).then_some("page")}>{ name }</a>
                }
            </nav>
            <span class="save-state">{ saving }</span>
            <Button
                label={say!("undo")}
                icon={Icon::Undo}
                look={Look::IconOnly}
                disabled={!can_undo}
                on_press={editor.sends(|| Action::Undo)}
            />
            <Button
                label={say!("redo")}
                icon={Icon::Redo}
                look={Look::IconOnly}
                disabled={!can_redo}
                on_press={editor.sends(|| Action::Redo)}
            />
            <Menu label={say!("project")}>
                <FileButton label={say!("project-open")} look={Look::MenuItem} on_files={intake.files(None)} />
                <Button
                    label={say!("project-save")}
                    icon={Icon::Download}
                    look={Look::MenuItem}
                    on_press={move |()| download::project(&project.write())}
                />
                <Button label={say!("project-new")} icon={Icon::Plus} look={Look::MenuItem} on_press={start_again} />
                <ThemeChoice />
            </Menu>
        </header>
    }
}
