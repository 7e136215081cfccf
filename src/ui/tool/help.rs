//! A tool's terms in plain words, and its method.

use super::formula;
use crate::ui::route::Route;
use crate::ui::widgets::{Card, Fold};
use yew::prelude::*;

/// A word, what it means, and the tabs that show it.
pub struct Term(pub String, pub String, pub &'static [Route]);

/// A part of the method: its name, its explanation, and its formulas in the notation of [`formula`].
pub struct Part(pub String, pub String, pub &'static [&'static str]);

pub struct Help {
    pub terms: Vec<Term>,
    pub method: Vec<Part>,
    pub source: String,
}

impl Help {
    /// Those of one tab, or all.
    fn terms(&self, tab: Option<Route>) -> Html {
        let shown = self.terms.iter().filter(|Term(.., tabs)| tab.is_none_or(|tab| tabs.contains(&tab)));
        html! {
            <dl class="terms-explained">
                for Term(name, meaning, _) in shown {
                    <div><dt>{ name }</dt><dd>{ meaning }</dd></div>
                }
            </dl>
        }
    }

    pub(super) fn glossary(&self, tab: Route) -> Html {
        html! { <Card title={say!("glossary")}>{ self.terms(Some(tab)) }</Card> }
    }

    pub(super) fn method(&self) -> Html {
        let set = |formula: &&str| Html::from_html_unchecked(formula::markup(formula).into());
        html! {
            <Fold title={say!("how-calculated")} is_printed=true>
                <dl class="method">
                    for Part(name, explanation, formulas) in &self.method {
                        <dt>{ name }</dt>
                        <dd>{ explanation }{ for formulas.iter().map(set) }</dd>
                    }
                </dl>
                <p class="hint">{ &self.source }</p>
                <h3>{ say!("glossary") }</h3>
                { self.terms(None) }
            </Fold>
        }
    }
}
