//! Lays a scheme out as engineers draw it: level busbars, upright bays.
//!
//! Every node is a level line and every item an upright one, which can draw any graph. Lines may
//! cross, without a dot, but never run along each other.

mod bay;
mod boards;
mod names;
mod pack;
#[cfg(test)]
mod tests;

use crate::order::Order as _;
use crate::switchgear::{Kind, Scheme, Symbol};
use crate::ui::charts::{fitted, text_width};
use bay::{End, Leg};
use boards::Boards;
use pack::{Packed, Placed};
use std::collections::HashMap;
use yew::AttrValue;

type Point = [f64; 2];

/// The height of one symbol with its leads, which is also that of a fingertip.
pub const ROW: f64 = 46.0;
/// From a symbol's centre to where its leads begin.
pub const REACH: f64 = 12.0;
const NARROWEST_COLUMN: f64 = 52.0;
const BUSBAR_SPACING: f64 = 24.0;
/// How far a busbar goes on past its last tap.
const OVERHANG: f64 = 14.0;
const MARGIN: f64 = 10.0;
const CAPTION: f64 = 22.0;

#[derive(Debug, PartialEq)]
pub struct Wire {
    pub node: usize,
    pub ends: [Point; 2],
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Glyph {
    pub at: Point,
    /// Its bay stands on the busbar, so that its free end is up.
    pub is_upright: bool,
    /// `None` for a bare conductor.
    pub label: Option<AttrValue>,
}

#[derive(Debug, PartialEq)]
pub struct Caption {
    pub at: Point,
    pub text: String,
    /// A substation's name, rather than a bay's.
    pub is_title: bool,
}

#[derive(Debug, Default, PartialEq)]
pub struct Layout {
    pub size: Point,
    /// The width of a column.
    pub pitch: f64,
    pub wires: Vec<Wire>,
    /// Each with its name, which stands to its left.
    pub busbars: Vec<(Wire, String)>,
    pub dots: Vec<(usize, Point)>,
    /// One for each item.
    pub glyphs: Vec<Glyph>,
    /// A point on each node.
    pub nodes: Vec<Point>,
    pub captions: Vec<Caption>,
}

// No figure is NaN. Saying so lets `Rc` compare two handles to one layout at once.
impl Eq for Layout {}

/// Where an island's columns, zones and busbars are.
struct Frame {
    left: f64,
    pitch: f64,
    /// With busbars one above another, taps from above and below must not share a line.
    is_staggered: bool,
    /// The top and bottom of each zone.
    zones: Vec<[f64; 2]>,
    busbars: HashMap<usize, f64>,
}

impl Frame {
    fn x(&self, zone: usize, column: isize) -> f64 {
        self.left + (column as f64 + if self.is_staggered && zone.is_multiple_of(2) { 0.5 } else { 0.0 }) * self.pitch
    }

    fn y(&self, bay: &Placed, row: f64) -> f64 {
        let [top, bottom] = self.zones[bay.zone];
        if bay.is_upright { bottom - row * ROW } else { top + row * ROW }
    }

    fn y_of(&self, bay: &Placed, end: End) -> f64 {
        end.row.map_or_else(|| self.busbars[&end.node], |row| self.y(bay, row as f64))
    }
}

struct Draughtsman<'a> {
    scheme: &'a Scheme,
    boards: &'a Boards,
    layout: Layout,
}

impl Layout {
    pub fn of(scheme: &Scheme) -> Self {
        let boards = Boards::of(scheme);
        let glyph = |item: &crate::switchgear::Item| {
            let is_bare = item.kind == Kind::Link && item.symbol == Symbol::Wire;
            Glyph { label: (!is_bare).then(|| names::item_label(&item.name).into()), ..Glyph::default() }
        };
        let glyphs: Vec<Glyph> = scheme.items.iter().map(glyph).collect();
        let widths = scheme.items.iter().zip(&glyphs).map(|(item, glyph)| {
            // These are named beyond their end, and the others at their side.
            let beside = if matches!(item.kind, Kind::Source | Kind::Load) { 2.0 } else { 2.0 * REACH + 7.0 };
            beside + text_width(glyph.label.as_deref().unwrap_or_default())
        });
        let pitch = (widths.fold(NARROWEST_COLUMN, f64::max) / 2.0).ceil() * 2.0;
        let layout = Self { pitch, glyphs, nodes: vec![[0.0; 2]; scheme.nodes.len()], ..Self::default() };
        let mut draughtsman = Draughtsman { scheme, boards: &boards, layout };
        boards.islands.iter().for_each(|island| draughtsman.island(island));
        draughtsman.layout
    }
}

impl Draughtsman<'_> {
    fn name_width(&self, board: usize) -> f64 {
        let widths =
            self.boards.boards[board].busbars.iter().map(|&node| text_width(&names::busbar_label(self.scheme, node)));
        widths.fold(0.0, f64::max) * 1.15 + OVERHANG + 2.0 * MARGIN
    }

    /// The bay's name, if its items' names are paths that agree on one.
    fn caption_of(&self, bay: &Placed) -> Option<&str> {
        let mut bays = bay.plan.legs.iter().filter_map(|leg| names::bay_of(&self.scheme.items[leg.item?].name));
        let first = bays.next().filter(|_| bay.plan.legs.len() > 1)?;
        let hangs_free = bay.plan.legs.iter().all(|leg| leg.far.is_none_or(|far| far.row.is_some()));
        (hangs_free && bays.all(|other| other == first)).then_some(first)
    }

    fn frame(&self, packed: &Packed, top: f64) -> Frame {
        let (pitch, tier) = (self.layout.pitch, |board: usize| self.boards.boards[board].tier);
        let mut heights = vec![0.0; packed.spans.keys().map(|&board| tier(board) + 2).max().unwrap_or(0)];
        for bay in &packed.bays {
            let height = bay.plan.rows as f64 * ROW + if self.caption_of(bay).is_some() { CAPTION } else { 0.0 };
            heights[bay.zone] = f64::max(heights[bay.zone], height + MARGIN);
        }
        // Boards of one tier share a line, unless they would overlap.
        let mut spans: Vec<_> = packed.spans.iter().collect();
        spans.order_by_key(|&(_, span)| span);
        let mut lines: Vec<Vec<f64>> = vec![Vec::new(); heights.len()];
        let (mut line_of, mut left) = (Vec::new(), pitch / 2.0 + MARGIN);
        for (&board, &[first, last]) in spans {
            let (ends, busbars) = (&mut lines[tier(board)], &self.boards.boards[board].busbars);
            let start = first as f64 * pitch - self.name_width(board);
            let is_free = |line: &usize| ends.iter().skip(*line).take(busbars.len()).all(|&end| end <= start);
            let line = (0..=ends.len()).find(is_free).unwrap_or_default();
            ends.resize(ends.len().max(line + busbars.len()), f64::NEG_INFINITY);
            ends[line..line + busbars.len()].fill((last as f64 + 0.5) * pitch + OVERHANG);
            line_of.extend(busbars.iter().enumerate().map(|(offset, &busbar)| (busbar, tier(board), line + offset)));
            left = left.max(-start);
        }
        let (mut zones, mut y) = (Vec::new(), top);
        for (height, ends) in heights.into_iter().zip(&lines) {
            zones.push([y, y + height.max(MARGIN)]);
            y += height.max(MARGIN) + ends.len().saturating_sub(1) as f64 * BUSBAR_SPACING;
        }
        let busbars =
            line_of.into_iter().map(|(busbar, tier, line)| (busbar, zones[tier][1] + line as f64 * BUSBAR_SPACING));
        Frame { left, pitch, is_staggered: lines.iter().any(|ends| ends.len() > 1), busbars: busbars.collect(), zones }
    }

    fn island(&mut self, island: &[usize]) {
        let name_room = |board: usize| (self.name_width(board) / self.layout.pitch + 0.3).ceil() as isize;
        let packed = pack::pack(self.scheme, self.boards, island, &name_room);
        let mut top = self.layout.size[1] + MARGIN;
        let items = packed.bays.iter().flat_map(|bay| &bay.plan.legs).filter_map(|leg| leg.item);
        if let Some(title) = items.into_iter().find_map(|item| names::substation_of(&self.scheme.items[item].name)) {
            self.layout.captions.push(Caption {
                at: [MARGIN, top + MARGIN],
                text: fitted(title, 300.0),
                is_title: true,
            });
            top += CAPTION + MARGIN;
        }
        let frame = self.frame(&packed, top);
        let mut taps: HashMap<usize, Vec<f64>> = HashMap::new();
        for bay in &packed.bays {
            self.bay(&frame, bay);
            for leg in &bay.plan.legs {
                let x = frame.x(bay.zone, leg.column);
                leg.busbars().for_each(|busbar| taps.entry(busbar).or_default().push(x));
                self.layout.size[0] = self.layout.size[0].max(x + frame.pitch);
            }
        }
        for &board in packed.spans.keys() {
            let busbars = &self.boards.boards[board].busbars;
            let xs = || busbars.iter().flat_map(|busbar| &taps[busbar]).copied();
            let [first, last] = [xs().fold(f64::MAX, f64::min) - OVERHANG, xs().fold(0.0, f64::max) + OVERHANG];
            for &node in busbars {
                let y = frame.busbars[&node];
                self.layout.dots.extend(taps[&node].iter().map(|&x| (node, [x, y])));
                self.layout.nodes[node] = [last, y];
                self.layout
                    .busbars
                    .push((Wire { node, ends: [[first, y], [last, y]] }, names::busbar_label(self.scheme, node)));
            }
        }
        self.layout.size[1] = frame.zones.last().map_or(top, |zone| zone[1]) + MARGIN;
    }

    fn bay(&mut self, frame: &Frame, bay: &Placed) {
        bay.plan.legs.iter().for_each(|leg| self.leg(frame, bay, leg));
        let mut meetings: HashMap<([usize; 2], isize), usize> = HashMap::new();
        for leg in &bay.plan.legs {
            let levels = [Some(leg.near), leg.far].into_iter().filter_map(|end| Some([end?.row?, end?.node]));
            levels.for_each(|level| *meetings.entry((level, leg.column)).or_default() += 1);
        }
        for (level @ [row, node], [first, last]) in bay.plan.levels() {
            let at = |column: isize| [frame.x(bay.zone, column), frame.y(bay, row as f64)];
            self.layout.nodes[node] = at(first);
            self.layout.wires.extend((first < last).then(|| Wire { node, ends: [at(first), at(last)] }));
            // Three lines or more make a junction, and one alone is an open end.
            let lines = |column: isize| {
                meetings.get(&(level, column)).unwrap_or(&0) + usize::from(column > first) + usize::from(column < last)
            };
            self.layout
                .dots
                .extend((first..=last).filter(|&column| lines(column) != 2).map(|column| (node, at(column))));
        }
        if let Some((text, [first, .., last])) = self.caption_of(bay).zip(Some(&bay.plan.legs[..])) {
            let [left, right] = [first, last].map(|leg| frame.x(bay.zone, leg.column));
            let at = [left.midpoint(right), frame.y(bay, bay.plan.rows as f64 + 0.4)];
            self.layout.captions.push(Caption { at, text: fitted(text, right - left + frame.pitch), is_title: false });
        }
    }

    fn leg(&mut self, frame: &Frame, bay: &Placed, leg: &Leg) {
        let (x, onwards) = (frame.x(bay.zone, leg.column), if bay.is_upright { -REACH } else { REACH });
        let middle = |step: usize| frame.y(bay, (leg.near.row.unwrap_or(0) + step) as f64 + 0.5);
        let has_symbol = leg.item.is_some_and(|item| self.layout.glyphs[item].label.is_some());
        let gap = if has_symbol { onwards } else { 0.0 };
        let mut wire = |end: End, y: f64| {
            self.layout.wires.push(Wire { node: end.node, ends: [[x, frame.y_of(bay, end)], [x, y]] })
        };
        wire(leg.near, middle(0) - gap);
        leg.far.into_iter().for_each(|far| wire(far, middle(0) + gap));
        let Some(item) = leg.item else { return };
        let indicators = self.boards.indicators[item].iter().zip(usize::from(has_symbol)..);
        for (&item, step) in [(&item, 0)].into_iter().chain(indicators) {
            let glyph = &mut self.layout.glyphs[item];
            (glyph.at, glyph.is_upright) = ([x, middle(step)], bay.is_upright);
        }
    }
}
