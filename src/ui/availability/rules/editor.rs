//! One rule as a form. Brackets in a rule from a file are kept, and its parts edited where they stand.

use crate::fuzzy::model::{Condition, Hedge, Proposition, Rule, Subject, System};
use crate::fuzzy::wording;
use crate::ui::availability::names;
use crate::ui::availability::session::Session;
use crate::ui::availability::terms::system_number;
use crate::ui::widgets::{Button, Dropdown, Icon, Look, Segments};
use yew::prelude::*;

const HEDGES: [&[Hedge]; 7] = [
    &[],
    &[Hedge::Not],
    &[Hedge::VERY],
    &[Hedge::SOMEWHAT],
    &[Hedge::Extremely],
    &[Hedge::Seldom],
    &[Hedge::Not, Hedge::VERY],
];

/// What picking an option from a list does.
type Change = Box<dyn Fn(&mut Proposition, usize)>;

/// Where in a rule a proposition stands.
#[derive(Clone, Copy)]
enum Slot {
    Condition(usize),
    Conclusion(usize),
}

impl Slot {
    fn of(self, rule: &mut Rule) -> &mut Proposition {
        match self {
            Self::Condition(index) => rule.condition.propositions_mut().swap_remove(index),
            Self::Conclusion(index) => &mut rule.conclusions[index],
        }
    }

    fn remove(self, rule: &mut Rule) {
        match self {
            Self::Condition(index) => {
                let mut others = (0..).map(|position| position != index);
                rule.condition = rule
                    .condition
                    .clone()
                    .filtered(&mut |_| others.next() == Some(true))
                    .unwrap_or(Condition::And(Vec::new()));
            }
            Self::Conclusion(index) => _ = rule.conclusions.remove(index),
        }
    }
}

/// The variables that have terms, of the outputs alone for a conclusion.
fn subjects(system: &System, for_conclusion: bool) -> Vec<Subject> {
    let suits = |subject: &Subject| {
        !system.variable(*subject).terms.is_empty() && (!for_conclusion || matches!(subject, Subject::Output(_)))
    };
    system.subjects().filter(suits).collect()
}

/// The first term of a variable that the rule does not yet name, if there is one.
fn another(system: &System, rule: &Rule, for_conclusion: bool) -> Option<Proposition> {
    let subjects = subjects(system, for_conclusion);
    let unnamed = subjects.iter().find(|&&subject| rule.propositions().all(|each| each.subject != subject));
    unnamed.or(subjects.first().filter(|_| !for_conclusion)).map(|&subject| Proposition::plain(subject, 0))
}

fn joined(condition: &Condition, is_or: bool, more: Option<Proposition>) -> Condition {
    let mut parts = match condition {
        Condition::And(parts) | Condition::Or(parts) => parts.clone(),
        other => vec![other.clone()],
    };
    parts.extend(more.map(Condition::Is));
    if is_or { Condition::Or(parts) } else { Condition::And(parts) }
}

pub fn form(session: &Session, number: usize, on_close: Callback<()>) -> Html {
    let (system, rule) = (session.system(), &session.system().rules[number]);
    let conditions = rule.condition.propositions();
    let is_or = matches!(rule.condition, Condition::Or(_));
    let edits_condition = |is_or: Option<bool>, more: Option<Proposition>| {
        session.changes(move |system, chosen: usize| {
            let condition = &mut system.rules[number].condition;
            *condition = joined(condition, is_or.unwrap_or(chosen == 1), more.clone());
        })
    };
    let (more, further) = (another(system, rule, false), another(system, rule, true));
    let has_further = further.is_some();
    let on_conclusion = session.changes(move |system, ()| system.rules[number].conclusions.extend(further.clone()));
    let on_remove =
        session.changes(move |system, ()| _ = system.rules.remove(number)).reform(move |()| on_close.emit(()));
    let on_block = session.changes(move |system, block| system.rules[number].block = block);
    html! {
        <div class="rule-form">
            <div class="actions">
                <b>{ say!("if") }</b>
                if rule.condition.parts().len() > 1 {
                    <Segments
                        label={say!("connective")}
                        options={vec![say!("all-of"), say!("any-of")]}
                        chosen={usize::from(is_or)}
                        on_choose={edits_condition(None, None)}
                    />
                }
            </div>
            { for conditions
                .iter()
                .enumerate()
                .map(|(index, each)| line(session, number, Slot::Condition(index), each, true)) }
            <div class="actions">
                <Button
                    label={say!("add-condition")}
                    icon={Icon::Plus}
                    look={Look::Quiet}
                    disabled={more.is_none()}
                    on_press={edits_condition(Some(is_or), more).reform(|()| 0)}
                />
            </div>
            <b>{ say!("then") }</b>
            { for rule.conclusions.iter().enumerate().map(|(index, each)| {
                line(session, number, Slot::Conclusion(index), each, rule.conclusions.len() > 1)
            }) }
            <div class="fields">
                { system_number(session, say!("weight"), rule.weight, move |system, weight| {
                    system.rules[number].weight = weight
                }) }
                if system.blocks.len() > 1 {
                    { names::choice(
                        say!("operators"),
                        (0..system.blocks.len()).collect(),
                        |block| super::block_name(system, block),
                        rule.block,
                        on_block,
                    ) }
                }
                if has_further {
                    <Button
                        label={say!("add-conclusion")}
                        icon={Icon::Plus}
                        look={Look::Quiet}
                        on_press={on_conclusion}
                    />
                }
                <Button label={say!("remove-rule")} icon={Icon::Minus} look={Look::Quiet} on_press={on_remove} />
            </div>
        </div>
    }
}

fn line(session: &Session, number: usize, slot: Slot, proposition: &Proposition, can_go: bool) -> Html {
    let system = session.system();
    let (variable, subjects) =
        (system.variable(proposition.subject), subjects(system, matches!(slot, Slot::Conclusion(_))));
    let mut hedges: Vec<Vec<Hedge>> = HEDGES.map(<[Hedge]>::to_vec).into();
    hedges.extend((!hedges.contains(&proposition.hedges)).then(|| proposition.hedges.clone()));
    let verb = |hedges: &Vec<Hedge>| {
        hedges.iter().fold(say!("is"), |words, &hedge| format!("{words} {}", wording::hedge(hedge)))
    };
    let list = |label: String, options: Vec<String>, chosen: Option<usize>, change: Change| {
        let on_choose = session.changes(move |system, index| change(slot.of(&mut system.rules[number]), index));
        html! { <Dropdown {label} {options} {chosen} {on_choose} /> }
    };
    let (subject, hedge) = (
        subjects.iter().position(|&each| each == proposition.subject),
        hedges.iter().position(|each| *each == proposition.hedges),
    );
    let (variables, verbs) =
        (subjects.iter().map(|&each| system.variable(each).name.clone()).collect(), hedges.iter().map(verb).collect());
    let terms = variable.terms.iter().map(|term| term.name.clone()).collect();
    html! {
        <div class="proposition">
            { list(
                say!("variable"),
                variables,
                subject,
                Box::new(move |own, index| (own.subject, own.term) = (subjects[index], Some(0))),
            ) }
            { list(
                say!("hedge-of", name = &variable.name),
                verbs,
                hedge,
                Box::new(move |own, index| own.hedges.clone_from(&hedges[index])),
            ) }
            { list(
                say!("term-for", name = &variable.name),
                terms,
                proposition.term,
                Box::new(|own, index| own.term = Some(index)),
            ) }
            <Button
                label={say!("remove-part", name = &variable.name)}
                icon={Icon::Close}
                look={Look::IconOnly}
                disabled={!can_go}
                on_press={session.changes(move |system, ()| slot.remove(&mut system.rules[number]))}
            />
        </div>
    }
}
