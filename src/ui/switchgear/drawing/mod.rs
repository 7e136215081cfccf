//! The single-line scheme, live.

mod glyph;
mod keys;
mod symbols;
mod viewport;

pub use glyph::{Look, Mark};
pub use keys::Key;
pub use viewport::Viewport;

use super::layout::{Layout, Wire};
use crate::code::Reading;
use crate::switchgear::locate::Implied;
use crate::switchgear::{Fact, Kind, Model, Scheme};
use crate::ui::charts::{Anchor, circle, label, rectangle, text_width};
use glyph::Item;
use std::fmt::Write;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Item(usize),
    Node(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Tappable {
    Nothing,
    Channels,
    Everything,
}

/// A scheme with all that is shown on it.
#[derive(Clone, PartialEq)]
pub struct Scene {
    pub model: Rc<Model>,
    pub layout: Rc<Layout>,
    /// One for each item.
    pub looks: Vec<Look>,
    /// Whether each node is live. Empty to leave them all uncoloured.
    pub live: Vec<Option<bool>>,
    /// Numbered places.
    pub pins: Vec<Fact>,
    pub selected_node: Option<usize>,
    pub tappable: Tappable,
}

impl Scene {
    /// The plant as it usually is, uncoloured.
    pub fn plain(model: &Rc<Model>, layout: &Rc<Layout>, scheme: &Scheme) -> Self {
        let facts = scheme.usual_world().facts;
        let look = |item: usize| Look {
            state: Some(facts.get(scheme.index_of(Fact::On(item))) && scheme.items[item].kind.is_switch()),
            ..Look::default()
        };
        let looks = (0..scheme.items.len()).map(look).collect();
        Self {
            model: model.clone(),
            layout: layout.clone(),
            looks,
            live: Vec::new(),
            pins: Vec::new(),
            selected_node: None,
            tappable: Tappable::Nothing,
        }
    }

    /// Channels show `reading`, and the rest what is `implied`.
    pub fn live(
        model: &Rc<Model>,
        layout: &Rc<Layout>,
        scheme: &Scheme,
        reading: &Reading,
        implied: Option<&Implied>,
    ) -> Self {
        // Nothing is drawn as dead against its own indicator, nor merely for want of a source.
        let mut may_be_live = vec![!scheme.has(Kind::Source); scheme.nodes.len()];
        let lit = scheme
            .items
            .iter()
            .filter(|item| item.kind.is_indicator() && item.channel.and_then(|at| reading.get(at)) == Some(true));
        lit.flat_map(|item| item.ends).for_each(|node| may_be_live[node] = true);
        let fact = |fact: Fact| implied.and_then(|implied| implied.facts[scheme.index_of(fact)]);
        let look = |item: usize| {
            let state = scheme.items[item].channel.map_or_else(|| fact(Fact::On(item)), |channel| reading.get(channel));
            Look { state, ..Look::default() }
        };
        Self {
            model: model.clone(),
            layout: layout.clone(),
            looks: (0..scheme.items.len()).map(look).collect(),
            live: (0..scheme.nodes.len())
                .map(|node| fact(Fact::Live(node)).filter(|&is_live| is_live || !may_be_live[node]))
                .collect(),
            pins: Vec::new(),
            selected_node: None,
            tappable: Tappable::Nothing,
        }
    }

    pub fn mark<'a>(&mut self, channels: impl IntoIterator<Item = &'a usize>, mark: Mark) {
        let items: Vec<usize> = self.model.scheme().into_iter().flat_map(Scheme::signalling).collect();
        channels.into_iter().for_each(|&channel| self.looks[items[channel]].mark = mark);
    }

    fn conductors(&self) -> Html {
        const CLASSES: [&str; 4] = ["conductors", "conductors dead", "conductors perhaps", "conductors live"];
        let class_of =
            |node: usize| self.live.get(node).map_or(0, |live| live.map_or(2, |is_live| if is_live { 3 } else { 1 }));
        let whole = |length: &f64| length.round() as i32;
        let mut paths: [[String; 3]; 4] = Default::default();
        let busbars = self.layout.busbars.iter().map(|(wire, _)| (1, wire));
        for (kind, Wire { node, ends: [[x1, y1], [x2, y2]] }) in
            self.layout.wires.iter().map(|wire| (0, wire)).chain(busbars)
        {
            let [x1, y1, x2, y2] = [x1, y1, x2, y2].map(whole);
            let _ = write!(paths[class_of(*node)][kind], "M{x1} {y1}L{x2} {y2}");
        }
        for (node, [x, y]) in &self.layout.dots {
            let _ = write!(paths[class_of(*node)][2], "M{} {}h0", whole(x), whole(y));
        }
        let group = |(class, [wires, busbars, dots]): (&'static str, [String; 3])| {
            html! {
                <g {class}>
                    <path class="wire" d={wires} />
                    <path class="busbar" d={busbars} />
                    <path class="dot" d={dots} />
                </g>
            }
        };
        CLASSES.into_iter().zip(paths).map(group).collect()
    }

    fn item(&self, index: usize) -> Html {
        let (model, layout) = (self.model.clone(), self.layout.clone());
        html! { <Item {model} {layout} {index} look={self.looks[index]} tappable={self.tappable} /> }
    }

    fn busbar_name(&self, scheme: &Scheme, (wire, name): &(Wire, String)) -> Html {
        let ([[x, y], [end, _]], node) = (wire.ends, (self.tappable == Tappable::Everything).then_some(wire.node));
        let left = x - 1.1 * text_width(name) - 12.0;
        html! {
            <g
                class="item"
                data-node={node.map(|node| node.to_string())}
                role={node.map(|_| "button")}
                tabindex={node.map(|_| "0")}
                aria-label={node.map(|node| scheme.nodes[node].clone())}
            >
                { rectangle([left, y - 12.0], [end - left, 24.0], "touch choice") }
                { label([x - 7.0, y], Anchor::End, "strong halo", name) }
            </g>
        }
    }

    pub fn position(&self, target: Target) -> [f64; 2] {
        match target {
            Target::Item(item) => self.layout.glyphs[item].at,
            Target::Node(node) => self.layout.nodes[node],
        }
    }

    pub fn content(&self) -> Html {
        let Some(scheme) = self.model.scheme() else { return html! {} };
        let pins = self.pins.iter().enumerate().map(|(index, &place)| {
            let ([x, y], is_current) = (self.position(place.into()), matches!(place, Fact::Carries(_)));
            pin(if is_current { [x - 16.0, y + 15.0] } else { [x, y] }, index + 1)
        });
        html! {
            <>
                { self.conductors() }
                <g>for busbar in &self.layout.busbars { { self.busbar_name(scheme, busbar) } }</g>
                <g>for index in 0..scheme.items.len() { { self.item(index) } }</g>
                for caption in &self.layout.captions {
                    { if caption.is_title {
                        label(caption.at, Anchor::Start, "strong title", &caption.text)
                    } else {
                        label(caption.at, Anchor::Middle, "muted", &caption.text)
                    } }
                }
                { for pins }
                { self.selected_node.map(|node| circle(self.layout.nodes[node], 11.0, "node-ring")) }
            </>
        }
    }

    /// `content` is that of this scene.
    pub fn svg(&self, scale: f64, content: Html) -> Html {
        let [width, height] = self.layout.size;
        html! {
            <svg
                class="chart scheme"
                role={if self.tappable == Tappable::Nothing { "img" } else { "group" }}
                aria-label={say!("single-line-scheme")}
                width={format!("{:.0}", (width * scale).floor())}
                height={format!("{:.0}", (height * scale).floor())}
                viewBox={format!("0 0 {width:.0} {height:.0}")}
            >
                { content }
            </svg>
        }
    }
}

impl From<Fact> for Target {
    fn from(fact: Fact) -> Self {
        match fact {
            Fact::Live(node) => Self::Node(node),
            Fact::Carries(item) | Fact::On(item) => Self::Item(item),
        }
    }
}

fn pin(at: [f64; 2], number: usize) -> Html {
    html! { <g class="pin">{ circle(at, 9.5, "") }{ label(at, Anchor::Middle, "on-state", number.to_string()) }</g> }
}
