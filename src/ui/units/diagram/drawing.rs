//! The block diagram. Buttons lie over the picture, so that it works by keyboard and exports cleanly.

use super::layout::{Area, LINK, Layout, Link, Source};
use crate::ui::charts::{Anchor, fitted, label, line, rectangle, svg};
use crate::ui::units::ribbon;
use crate::units::edit::Selection;
use crate::units::model::{Block, Kind};
use crate::units::{Flow, Model, wording};
use web_sys::Element;
use yew::prelude::*;

/// For the words at the two ends.
const CAPTION: f64 = 22.0;

/// A block's path, and whether Shift was down.
pub type Tap = (Vec<usize>, bool);

pub fn draw(model: &Model, flow: &Flow, selection: &Selection, on_tap: &Callback<Tap>, width: f64) -> Html {
    let layout = Layout::new(&model.structure, width, CAPTION);
    let ([drawn, height], axis) = (layout.size, layout.links[0].top[0]);
    let blocks = || model.structure.blocks().zip(&layout.nodes);
    let is_in_series = |path: &[usize]| {
        path.split_last().is_some_and(|(_, group)| model.structure.at(group).kind() == Some(Kind::Series))
    };
    let outlines = blocks().filter_map(|(block, node)| {
        let class = match block.kind()? {
            _ if selection.holds(&node.path) => "group chosen",
            Kind::Series if is_in_series(&node.path) => "group",
            _ => return None,
        };
        Some(rectangle(node.whole.corner, node.whole.size, class))
    });
    let faces = blocks().filter_map(|(block, node)| Some(face(block, node.face?, selection.holds(&node.path))));
    let (key, bottom) = ribbon::key(height + CAPTION + 4.0, width);
    let content = html! {
        <>
            { for outlines }
            { label([axis, CAPTION / 2.0], Anchor::Middle, "muted", say!("units-input")) }
            { for layout.links.iter().map(|each| link(each, flow)) }
            { for layout.forks.iter().map(|&[left, right]| line(left, right, "fork")) }
            { for layout.returns.iter().map(way_back) }
            { for faces }
            { label([axis, height + CAPTION / 2.0], Anchor::Middle, "muted", say!("units-output")) }
            { key }
        </>
    };
    let buttons = blocks().filter_map(|(block, node)| {
        let (Area { corner: [left, top], size: [width, height] }, path) = (node.face?, node.path.clone());
        Some(html! {
            <button
                type="button"
                style={format!("left:{left:.1}px;top:{top:.1}px;width:{width:.1}px;height:{height:.1}px")}
                aria-label={wording::name(block)}
                aria-pressed={selection.holds(&path).to_string()}
                onclick={on_tap.reform(move |event: MouseEvent| (path.clone(), event.shift_key()))}
            />
        })
    });
    let chosen = layout.nodes.iter().find(|node| selection.holds(&node.path));
    html! {
        <Viewport keep={chosen.map_or(axis, |node| node.whole.middle()[0])}>
            { svg([drawn, bottom], &say!("units-tab-diagram"), content) }
            { for buttons }
        </Viewport>
    }
}

#[derive(PartialEq, Properties)]
struct ViewportProps {
    /// The place across the diagram to keep in view.
    keep: f64,
    children: Html,
}

/// A wide diagram scrolls sideways, and follows the selection when that is out of sight.
#[component]
fn Viewport(props: &ViewportProps) -> Html {
    let node = use_node_ref();
    use_effect_with((props.keep as i32, node.clone()), |(keep, node)| {
        let Some(view) = node.cast::<Element>() else { return };
        if !(0..view.client_width()).contains(&(keep - view.scroll_left())) {
            view.set_scroll_left(keep - view.client_width() / 2);
        }
    });
    html! { <div ref={node} class="overlaid block-diagram">{ props.children.clone() }</div> }
}

fn face(block: &Block, area: Area, is_chosen: bool) -> Html {
    let ([x, y], name) = (area.middle(), fitted(&wording::name(block), area.size[0] - 16.0));
    let check =
        block.unit().map(|unit| if unit.checker.is_some() { say!("units-checked") } else { say!("units-unchecked") });
    let class = classes!("block", check.is_none().then_some("join"), is_chosen.then_some("chosen"));
    html! {
        <>
            { rectangle(area.corner, area.size, class) }
            { label([x, if check.is_some() { y - 7.0 } else { y }], Anchor::Middle, "block-name", name) }
            { for check.map(|check| label([x, y + 9.0], Anchor::Middle, "muted small", check)) }
        </>
    }
}

fn link(&Link { top: [x, y], length, source, has_figures }: &Link, flow: &Flow) -> Html {
    let shares = match source {
        Source::Entering(block) => flow.passages[block].entering,
        Source::Leaving(block) => flow.passages[block].leaving,
    };
    let figure = |(index, text): (usize, String)| {
        let middle = y + LINK / 2.0 + (index as f64 - 1.0) * 12.5;
        html! {
            <>
                { label([x + 23.0, middle], Anchor::Middle, ribbon::FIGURES[index], ribbon::SIGNS[index]) }
                { label([x + 30.0, middle], Anchor::Start, ribbon::FIGURES[index], text) }
            </>
        }
    };
    html! {
        <>
            { ribbon::down([x, y], length, shares) }
            if has_figures { { for wording::shares(shares).into_iter().enumerate().map(figure) } }
        </>
    }
}

fn way_back(corners: &[[f64; 2]; 4]) -> Html {
    let tip @ [x, y] = corners[3];
    let barbs = [-4.0, 4.0].map(|spread| line([x - 6.0, y + spread], tip, "way-back"));
    corners.windows(2).map(|ends| line(ends[0], ends[1], "way-back")).chain(barbs).collect()
}
