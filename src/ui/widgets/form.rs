//! Labelled fields that edit the parts of a checked value. What fails a check stays in its field, marked.

use super::{Dropdown, NumberField, labelled, number_field};
use crate::files::project::Project;
use crate::files::{json, values};
use crate::probability::Probability;
use crate::probability::lifetime::RateUnit;
use crate::ui::store::{Action, Editor};
use crate::words::{Message, figures, word};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Undo {
    OwnStep,
    /// One step until the field is left or the handle let go.
    WithGesture,
}

/// Boxed, so that the download holds one copy of the code for each kind of field rather than for each field.
type Change<T, V> = Box<dyn Fn(&mut T, V) -> Undo>;

/// A value as it stood at a render, and the way to put a changed one in its place.
#[derive(Clone, PartialEq)]
pub struct Form<T> {
    pub value: Rc<T>,
    on_change: Callback<(T, Undo)>,
}

impl<T: Clone + 'static> Form<T> {
    pub fn new(value: Rc<T>, editor: &Editor, store: fn(&mut Project, T)) -> Self {
        let editor = editor.clone();
        let on_change = Callback::from(move |(value, undo): (T, Undo)| {
            let gesture = (undo == Undo::WithGesture).then(|| "form".to_owned());
            editor.send(Action::Edit { change: Box::new(move |project| store(project, value)), gesture, notice: None });
        });
        Self { value, on_change }
    }

    fn changing<V: 'static>(&self, change: Change<T, V>) -> Callback<V> {
        let whole = self.value.clone();
        self.on_change.reform(move |part| {
            let mut whole = T::clone(&whole);
            let undo = change(&mut whole, part);
            (whole, undo)
        })
    }

    fn setting<V: 'static>(&self, change: fn(&mut T, V), undo: Undo) -> Callback<V> {
        self.changing(Box::new(move |whole, part| {
            change(whole, part);
            undo
        }))
    }

    /// For a field or a handle.
    pub fn typed<V: 'static>(&self, change: fn(&mut T, V)) -> Callback<V> {
        self.setting(change, Undo::WithGesture)
    }

    /// For a button or a list.
    pub fn chosen<V: 'static>(&self, change: fn(&mut T, V)) -> Callback<V> {
        self.setting(change, Undo::OwnStep)
    }

    pub fn part<P: 'static>(&self, part: P, store: impl Fn(&mut T, P) + 'static) -> Form<P> {
        let on_change = self.changing(Box::new(move |whole, (part, undo)| {
            store(whole, part);
            undo
        }));
        Form { value: Rc::new(part), on_change }
    }
}

pub fn name(name: String, value: &str, on_change: Callback<String>) -> Html {
    let accept = move |text: String| json::check_name(&text).map(|name| on_change.emit(name));
    text(name, value, accept.into())
}

pub fn text(name: String, value: &str, accept: Callback<String, Result<(), Message>>) -> Html {
    labelled(name, |label| html! { <NumberField {label} text={value.to_owned()} is_text=true {accept} /> })
}

pub fn number<V: 'static>(
    name: String,
    value: f64,
    check: impl Fn(f64) -> Result<V, Message> + 'static,
    on_change: Callback<V>,
) -> Html {
    let accept = Callback::from(move |value| check(value).map(|value| on_change.emit(value)));
    labelled(name, |label| number_field(label, value, accept))
}

pub fn optional<V: 'static>(
    name: String,
    value: Option<f64>,
    check: fn(f64) -> Result<V, Message>,
    on_change: Callback<Option<V>>,
) -> Html {
    let accept =
        Callback::from(move |value: Option<f64>| value.map(check).transpose().map(|value| on_change.emit(value)));
    labelled(name, |label| super::optional_number_field(label, value, accept))
}

pub fn percent_text(chance: Probability) -> String {
    figures::shown(100.0 * chance.get(), 15)
}

pub fn from_percent(percent: f64) -> Result<Probability, Message> {
    // Going through text gives 0.999 rather than 0.9990000000000001.
    let chance = format!("{percent}e-2").parse().ok().and_then(Probability::new);
    chance.ok_or_else(|| message!("form-not-a-percentage", value = percent))
}

pub fn read_percent(text: &str) -> Result<Probability, Message> {
    from_percent(values::typed_number(text.trim().trim_end_matches('%'))?)
}

pub fn percent(name: String, value: Probability, on_change: Callback<Probability>) -> Html {
    let accept = move |text: String| read_percent(&text).map(|chance| on_change.emit(chance));
    let field = |label| html! { <NumberField {label} text={percent_text(value)} {accept} /> };
    labelled(say!("form-in-percent", name = name), field)
}

/// The unit only changes how rates are shown and typed.
pub fn rate(name: String, rate: f64, on_rate: Callback<f64>, unit: RateUnit, on_unit: &Callback<RateUnit>) -> Html {
    let accept = move |text: String| {
        let never_fails = unit.is_time_between() && text.trim().is_empty();
        let figure = if never_fails { f64::INFINITY } else { values::typed_number(&text)? };
        unit.rate(figure).map(|rate| on_rate.emit(rate))
    };
    let figure = Some(unit.figure(rate)).filter(|figure| figure.is_finite());
    let text = figure.map(|figure| figures::shown(figure, 7)).unwrap_or_default();
    let placeholder = if unit.is_time_between() { say!("life-never") } else { String::new() };
    labelled(name, |label: String| {
        html! {
            <div class="rate-field">
                <NumberField label={label.clone()} {text} {placeholder} {accept} />
                <Dropdown
                    label={say!("form-measured-in", name = label)}
                    options={RateUnit::ALL.map(|unit| word(&unit.name())).to_vec()}
                    chosen={RateUnit::ALL.iter().position(|&each| each == unit)}
                    on_choose={on_unit.reform(|index: usize| RateUnit::ALL[index])}
                />
            </div>
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_percentage_is_read_as_it_is_shown() {
        for (text, chance) in [("99,9", 0.999), ("68 %", 0.68), ("1e-7", 1e-9), ("100", 1.0)] {
            let read = read_percent(text).unwrap();
            assert_eq!((read.get(), read_percent(&percent_text(read))), (chance, Ok(read)));
        }
        assert!(["101", "-1", "", "many"].iter().all(|text| read_percent(text).is_err()));
    }
}
