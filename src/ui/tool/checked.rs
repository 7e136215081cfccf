//! A model that outlasts a mistake in its tables.

use crate::findings::Findings;
use std::rc::Rc;
use yew::prelude::*;

/// Reads the tables whenever they change. While they have a mistake it gives the model that they last gave, so that
/// the rest keeps working, unless that came from another source.
#[hook]
pub fn use_checked<Tables, Model, Read>(tables: Tables, source: &str, read: Read) -> (Rc<Findings>, Option<Model>)
where
    Tables: PartialEq + 'static,
    Model: Clone + 'static,
    Read: FnOnce(&mut Findings) -> Option<Model>,
{
    let last_sound = use_mut_ref(|| None::<(String, Model)>);
    let checked = use_memo((tables, source.to_owned()), |(_, source)| {
        let (mut findings, mut last_sound) = (Findings::default(), last_sound.borrow_mut());
        *last_sound = match read(&mut findings) {
            Some(model) => Some((source.clone(), model)),
            None => last_sound.take().filter(|(earlier, _)| earlier == source),
        };
        (Rc::new(findings), last_sound.as_ref().map(|(_, model)| model.clone()))
    });
    (*checked).clone()
}
