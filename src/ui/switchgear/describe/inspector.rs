//! The form for the item or node that was tapped.

use super::{SchemeProps, field_title, placeholder};
use crate::files::{Sheet, values};
use crate::findings::Findings;
use crate::switchgear::inputs::Tables;
use crate::switchgear::read::columns::{self, Field};
use crate::switchgear::{Kind, Scheme, Symbol, brief, edit};
use crate::ui::switchgear::drawing::Target;
use crate::ui::widgets::{Button, Card, Icon, Look, NumberField, Toggle, choice, form, labelled};
use crate::words::Message;
use yew::prelude::*;

impl SchemeProps {
    /// Makes an edit, unless it would leave the scheme faulty.
    fn tries<V: 'static>(
        &self,
        gesture: &str,
        change: impl Fn(&mut Sheet, &Scheme, V) -> Result<(), Message> + 'static,
    ) -> Callback<V, Result<(), Message>> {
        let (sheet, model) = (self.sheet.clone(), self.plant.model.clone());
        let on_sound = self.session.types(gesture, |inputs, edited: Sheet| inputs.edit_scheme(|sheet| *sheet = edited));
        Callback::from(move |value| {
            let (mut sheet, mut findings) = (sheet.clone(), Findings::default());
            model.scheme().map_or(Ok(()), |scheme| change(&mut sheet, scheme, value))?;
            Tables::Scheme(sheet.clone()).model(&mut findings);
            findings.problems.into_iter().next().map_or_else(
                || {
                    on_sound.emit(sheet);
                    Ok(())
                },
                |problem| Err(problem.cause),
            )
        })
    }

    pub fn changes<V: 'static>(&self, change: impl Fn(&mut Sheet, &Scheme, V) + 'static) -> Callback<V> {
        let model = self.plant.model.clone();
        self.session.edits(move |inputs, value| {
            model
                .scheme()
                .into_iter()
                .zip([value])
                .for_each(|(scheme, value)| inputs.edit_scheme(|sheet| change(sheet, scheme, value)));
        })
    }

    fn attach_button(&self, kind: Kind, place: &str) -> Html {
        let place = place.to_owned();
        let on_press = self.changes(move |sheet, _, ()| edit::attach(sheet, kind, &place));
        html! { <Button label={columns::kind_title(kind)} icon={Icon::Plus} look={Look::Quiet} {on_press} /> }
    }

    /// Picks one of `words` for a cell.
    fn choice(&self, item: usize, field: Field, words: Vec<String>, options: Vec<String>, current: &str) -> Html {
        let chosen = words.iter().position(|word| word == current);
        let on_choose = self.changes(move |sheet, _, index: usize| edit::set(sheet, item, field, &words[index]));
        choice(field_title(field), options, chosen, on_choose)
    }

    fn number(&self, item: usize, kind: Kind, field: Field) -> Html {
        let accept = self.tries(&format!("{item} {field:?}"), move |sheet, _, text: String| {
            // The table's other cells must not decide what a comma typed here means.
            let number = Some(text.trim()).filter(|text| !text.is_empty()).map(values::typed_number).transpose()?;
            edit::set(sheet, item, field, &number.map(values::unambiguous).unwrap_or_default());
            Ok(())
        });
        let title = match (field, kind) {
            (Field::Probability, Kind::Source) => say!("chance-live"),
            (Field::Probability, Kind::Load) => say!("chance-drawing"),
            (Field::Probability, _) => say!("chance-closed"),
            (Field::Error, _) => say!("chance-of-error"),
            _ => field_title(field),
        };
        let (text, placeholder) = (self.sheet.cell(item + 1, field as usize).to_owned(), placeholder(field, kind));
        labelled(title, |label| html! { <NumberField {label} {text} {placeholder} {accept} /> })
    }

    fn close_button(&self) -> Html {
        html! {
            <Button
                label={say!("dismiss")}
                icon={Icon::Close}
                look={Look::IconOnly}
                on_press={self.on_select.reform(|()| None)}
            />
        }
    }
}

pub fn item(props: &SchemeProps, scheme: &Scheme, index: usize) -> Html {
    let (item, kind) = (&scheme.items[index], scheme.items[index].kind);
    let accept = props.tries(&format!("{index} name"), move |sheet, scheme, name: String| {
        edit::rename(sheet, scheme, index, name.trim());
        Ok(())
    });
    let kinds = Kind::ALL
        .into_iter()
        .filter(|&other| other.is_branch() == kind.is_branch() && (other == Kind::Current) == (kind == Kind::Current));
    let (words, names): (Vec<_>, Vec<_>) =
        kinds.map(|kind| (kind.word().to_owned(), columns::kind_title(kind))).unzip();
    let ends = [Field::From, Field::To].into_iter().zip(item.ends).filter(|(field, _)| field.applies_to(kind));
    let ends = ends.map(|(field, node)| {
        let (places, current): (Vec<String>, _) = match item.branch {
            Some(branch) => {
                (scheme.branches().map(|(_, item)| item.name.clone()).collect(), &scheme.items[branch].name)
            }
            None => {
                let free = (0..scheme.nodes.len()).filter(|&other| other == node || !item.ends.contains(&other));
                (free.map(|other| scheme.nodes[other].clone()).collect(), &scheme.nodes[node])
            }
        };
        let short = brief(&Vec::from_iter(places.iter().map(String::as_str)));
        let target = item.branch.map_or(Target::Node(node), Target::Item);
        let on_press = props.on_select.reform(move |()| Some(target));
        html! {
            <div class="with-button">
                { props.choice(index, field, places, short, current) }
                <Button label={say!("go-to", name = current)} icon={Icon::Arrow} look={Look::IconOnly} {on_press} />
            </div>
        }
    });
    let has_use = |field: &Field| field.applies_to(kind) && (*field == Field::Probability || item.channel.is_some());
    let numbers = [Field::Probability, Field::Error, Field::Weight, Field::Threshold].into_iter().filter(has_use);
    let symbols = vec![say!("symbol-line"), say!("symbol-transformer"), say!("symbol-wire")];
    let on_signalled = props
        .changes(move |sheet, _, is_on: bool| edit::set(sheet, index, Field::Signalled, if is_on { "" } else { "no" }));
    let on_remove = props.changes(move |sheet, scheme, ()| edit::remove(sheet, scheme, index)).reform({
        let on_select = props.on_select.clone();
        move |()| on_select.emit(None)
    });
    html! {
        <Card key={format!("item {index}")} title={columns::kind_title(kind)} actions={props.close_button()}>
            <div class="fields halves">
                { form::text(say!("name"), &item.name, accept) }
                { props.choice(index, Field::Kind, words, names, kind.word()) }
                { for ends }
                { for numbers.map(|field| props.number(index, kind, field)) }
                if kind == Kind::Link {
                    { props.choice(
                        index,
                        Field::Symbol,
                        Symbol::ALL.map(|symbol| symbol.word().to_owned()).to_vec(),
                        symbols,
                        item.symbol.word(),
                    ) }
                }
            </div>
            if kind.is_switch() {
                <Toggle label={say!("position-signalled")} is_on={item.channel.is_some()} on_change={on_signalled} />
            }
            <div class="actions">
                if kind.is_branch() { { props.attach_button(Kind::Current, &item.name) } }
                <Button label={say!("remove")} icon={Icon::Minus} look={Look::Quiet} on_press={on_remove} />
            </div>
        </Card>
    }
}

pub fn node(props: &SchemeProps, scheme: &Scheme, node: usize) -> Html {
    let name = &scheme.nodes[node];
    let accept = props.tries(&format!("node {node}"), move |sheet, scheme, name: String| {
        // Typing through another node's name on the way must not join the two.
        match scheme.nodes.iter().position(|other| other == name.trim()).filter(|&other| other != node) {
            Some(_) => Err(message!("name-repeated", name = name)),
            None => {
                edit::rename_node(sheet, scheme, node, name.trim());
                Ok(())
            }
        }
    });
    html! {
        <Card key={format!("node {node}")} title={say!("node")} hint={say!("node-hint")} actions={props.close_button()}>
            { form::text(say!("name"), name, accept) }
            <div class="actions">
                for kind in [Kind::Voltage, Kind::Earthing, Kind::Source, Kind::Load] {
                    { props.attach_button(kind, name) }
                }
            </div>
        </Card>
    }
}
