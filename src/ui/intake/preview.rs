//! How a table was read, with the means to correct that.

use super::Wanted;
use super::roles::Roles;
use super::source::{Glance, Source};
use crate::files::project::Project;
use crate::files::{Table, delimited, text, values};
use crate::findings::Finding;
use crate::sensors::read::signatures;
use crate::ui::widgets::{Dropdown, Segments, choice, labelled};
use yew::prelude::*;

const ROWS_SHOWN: usize = 5;
const COLUMNS_SHOWN: usize = 60;
/// A plant may have thousands of channels.
const MOST_ROLES: usize = 300;

/// What choosing one of a setting's options does.
type Change = Box<dyn Fn(&mut Source, usize)>;

pub struct Preview<'a> {
    pub source: &'a Source,
    pub wanted: Wanted,
    /// With the names that columns may stand for.
    pub project: &'a Project,
    pub problems: &'a [Finding],
    pub on_change: Callback<Source>,
}

impl Preview<'_> {
    fn changes(&self, change: Change) -> Callback<usize> {
        let source = self.source.clone();
        self.on_change.reform(move |choice| {
            let mut source = source.clone();
            change(&mut source, choice);
            source
        })
    }

    fn choice(
        &self,
        name: String,
        options: Vec<String>,
        chosen: Option<usize>,
        change: fn(&mut Source, usize),
    ) -> Html {
        choice(name, options, chosen, self.changes(Box::new(change)))
    }

    /// `first` goes before the settings.
    pub fn view(&self, first: Html) -> Html {
        let glance = self.source.glance();
        let runs_across = self.wanted.has_states().then(|| {
            let seems_to = || glance.as_ref().is_some_and(|glance| signatures::runs_across(&glance.corrected));
            self.source.runs_across.unwrap_or_else(seems_to)
        });
        html! {
            <div class="preview">
                <div class="fields">{ first }{ self.settings(runs_across) }</div>
                if let Some(glance) = &glance {
                    if runs_across == Some(true) { { self.turned(glance) } } else { { self.with_roles(glance) } }
                }
            </div>
        }
    }

    fn settings(&self, runs_across: Option<bool>) -> Html {
        let (source, mut settings) = (self.source, Vec::new());
        if source.sheets.len() > 1 {
            settings.push(self.choice(
                say!("sheet"),
                source.sheets.clone(),
                Some(source.sheet()),
                Source::choose_sheet,
            ));
        }
        // Only the start of a large log has been read, which is too little for any other use.
        if source.file.is_none() {
            let (kinds, chosen) = (Wanted::ALL.map(Wanted::name).into(), Some(self.wanted.position()));
            settings.push(self.choice(say!("read-as"), kinds, chosen, |source, kind| {
                (source.wanted, source.corrections.headings) = (Some(Wanted::ALL[kind]), Vec::new());
            }));
        }
        if let Some(code_page) = source.code_page() {
            let chosen = text::CODE_PAGES.iter().position(|&other| other == code_page);
            settings.push(self.choice(
                say!("encoding"),
                text::CODE_PAGES.map(str::to_owned).into(),
                chosen,
                |source, page| {
                    source.choose_code_page(text::CODE_PAGES[page]);
                },
            ));
        }
        if source.sheets.is_empty() {
            let names = vec![
                say!("separator-tab"),
                say!("separator-semicolon"),
                say!("separator-comma"),
                say!("separator-bar"),
            ];
            let separator = source.separator();
            let chosen = delimited::SEPARATORS.iter().position(|&other| other == separator);
            settings.push(self.choice(say!("separator"), names, chosen, |source, separator| {
                source.choose_separator(delimited::SEPARATORS[separator]);
            }));
        }
        if let Some(runs_across) = runs_across {
            let (options, chosen) =
                (vec![say!("states-down"), say!("states-sideways")], Some(usize::from(runs_across)));
            let on_choose = self.changes(Box::new(|source, way| {
                (source.runs_across, source.corrections.headings) = (Some(way == 1), Vec::new());
            }));
            settings.push(labelled(
                say!("states-run"),
                |label| html! { <Segments {label} {options} {chosen} {on_choose} /> },
            ));
        }
        settings.into_iter().collect()
    }

    fn turned(&self, glance: &Glance) -> Html {
        let table = glance.corrected.turned();
        let columns: Vec<_> = (0..table.sheet.width()).map(|column| (column, Some(column))).collect();
        self.table(&table, &columns, html! {})
    }

    fn with_roles(&self, glance: &Glance) -> Html {
        let roles = Roles::of(self.wanted, &glance.corrected, self.project);
        let as_read = |column: usize| (column, glance.columns.binary_search(&column).ok());
        let columns: Vec<_> = glance.written.sheet.filled_columns().into_iter().map(as_read).collect();
        let choices = columns.iter().take(COLUMNS_SHOWN).map(|&(column, as_read)| {
            html! { <td>{ self.role(&roles, column, as_read, glance.written.sheet.cell(0, column)) }</td> }
        });
        self.table(&glance.written, &columns, html! { <tr class="roles">{ for choices }</tr> })
    }

    /// `as_read` is the column's place among those that are not left out.
    fn role(&self, roles: &Roles, column: usize, as_read: Option<usize>, heading: &str) -> Html {
        let is_own = |held: Option<usize>| held.is_some() && held == as_read;
        let offered = roles.known.iter().enumerate().filter(|(index, role)| *index < MOST_ROLES || is_own(role.column));
        let offered: Vec<_> = offered.map(|(_, role)| role).collect();
        let is_used = as_read.is_some_and(|own| roles.sensors.as_ref().is_none_or(|sensors| sensors.contains(&own)));
        let chosen = offered.iter().position(|role| is_own(role.column)).map_or(usize::from(!is_used), |role| role + 2);
        let mut options =
            vec![if roles.sensors.is_some() { say!("sensor") } else { say!("role-own") }, say!("role-none")];
        let mut headings = vec![None, Some(String::new())];
        for role in offered {
            options.push(role.title.clone());
            // The sign says what the figures are in, whether the file has it or the user chooses it.
            let is_in_percent =
                [heading, &role.title].iter().any(|text| text.contains('%')) && self.wanted.knows_percent();
            headings.push(Some(format!("{}{}", role.heading, if is_in_percent { ", %" } else { "" })));
        }
        let on_choose =
            self.changes(Box::new(move |source, role| source.corrections.set_heading(column, headings[role].clone())));
        let name = if heading.is_empty() { (column + 1).to_string() } else { values::shortened(heading) };
        html! { <Dropdown label={say!("role-of", column = name)} {options} chosen={Some(chosen)} {on_choose} /> }
    }

    /// Each column comes with its place in the table that is read, if it has one.
    fn table(&self, table: &Table, columns: &[(usize, Option<usize>)], roles: Html) -> Html {
        let name = self.source.name();
        let places = || self.problems.iter().map(|problem| &problem.place).filter(|place| place.source == name);
        let row = |row: usize| {
            let cell = |&(column, as_read): &(usize, Option<usize>)| {
                let mut faulty =
                    places().filter(|place| place.row == Some(row)).filter_map(|place| place.column.as_ref());
                let is_wrong = faulty.any(|faulty| Some(faulty.index) == as_read);
                let class = if is_wrong { Some("wrong") } else { as_read.is_none().then_some("left-out") };
                let text = values::shortened(table.sheet.cell(row, column));
                html! { <@{if row == 0 { "th" } else { "td" }} {class}>{ text }</@> }
            };
            html! { <tr>{ for columns.iter().take(COLUMNS_SHOWN).map(cell) }</tr> }
        };
        html! {
            <>
                <div class="preview-table" tabindex="0" role="group" aria-label={say!("preview")}>
                    <table>
                        <thead>{ roles }{ row(0) }</thead>
                        <tbody>{ for (1..table.sheet.height()).take(ROWS_SHOWN).map(row) }</tbody>
                    </table>
                </div>
                if columns.len() > COLUMNS_SHOWN {
                    <p class="hint">{ say!("preview-cut", columns = COLUMNS_SHOWN) }</p>
                }
            </>
        }
    }
}
