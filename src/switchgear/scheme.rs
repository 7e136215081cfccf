//! A single-line scheme: named nodes, and the equipment on and between them.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    Breaker,
    Disconnector,
    Earthing,
    Link,
    Source,
    Load,
    Voltage,
    Current,
}

impl Kind {
    pub const ALL: [Self; 8] = [
        Self::Breaker,
        Self::Disconnector,
        Self::Earthing,
        Self::Link,
        Self::Source,
        Self::Load,
        Self::Voltage,
        Self::Current,
    ];

    /// As it stands in a table.
    pub fn word(self) -> &'static str {
        ["breaker", "disconnector", "earthing", "link", "source", "load", "voltage", "current"][self as usize]
    }

    /// Whether it joins two nodes.
    pub fn is_branch(self) -> bool {
        matches!(self, Self::Breaker | Self::Disconnector | Self::Link)
    }

    pub fn is_switch(self) -> bool {
        matches!(self, Self::Breaker | Self::Disconnector | Self::Earthing)
    }

    pub fn is_indicator(self) -> bool {
        matches!(self, Self::Voltage | Self::Current)
    }

    /// Of being closed, live or drawing. `None` for what has no state of its own.
    pub fn default_probability(self) -> Option<f64> {
        match self {
            Self::Breaker | Self::Disconnector | Self::Load => Some(0.9),
            Self::Earthing => Some(0.05),
            Self::Source => Some(0.99),
            Self::Link | Self::Voltage | Self::Current => None,
        }
    }
}

/// How a link is drawn. It makes no difference to any result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Symbol {
    Line,
    Transformer,
    /// A bare conductor, such as a current transformer's primary.
    Wire,
}

impl Symbol {
    pub const ALL: [Self; 3] = [Self::Line, Self::Transformer, Self::Wire];

    pub fn word(self) -> &'static str {
        ["line", "transformer", "wire"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub name: String,
    pub kind: Kind,
    /// The same node twice for an item that has one. A current indicator has its branch's.
    pub ends: [usize; 2],
    /// The branch that a current indicator is on.
    pub branch: Option<usize>,
    /// Of being closed, live or drawing; 1 for what has no state of its own.
    pub probability: f64,
    pub channel: Option<usize>,
    pub symbol: Symbol,
}

/// One true-or-false thing about the plant, which a channel may report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fact {
    /// Of a node.
    Live(usize),
    /// Of a branch.
    Carries(usize),
    /// An item is closed, live or drawing.
    On(usize),
}

/// Its items are in the order of the table's rows, and at least one world is possible.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scheme {
    pub nodes: Vec<String>,
    pub items: Vec<Item>,
}

impl Scheme {
    pub fn fact_count(&self) -> usize {
        self.nodes.len() + 2 * self.items.len()
    }

    pub fn index_of(&self, fact: Fact) -> usize {
        match fact {
            Fact::Live(node) => node,
            Fact::Carries(item) => self.nodes.len() + item,
            Fact::On(item) => self.nodes.len() + self.items.len() + item,
        }
    }

    /// What an item's channel reports, or would if it had one.
    pub fn reported_by(&self, item: usize) -> Fact {
        match self.items[item] {
            Item { kind: Kind::Voltage, ends: [node, _], .. } => Fact::Live(node),
            Item { branch: Some(branch), .. } => Fact::Carries(branch),
            _ => Fact::On(item),
        }
    }

    /// The item of each channel.
    pub fn signalling(&self) -> impl Iterator<Item = usize> {
        (0..self.items.len()).filter(|&item| self.items[item].channel.is_some())
    }

    /// The index of the fact that each channel reports.
    pub fn reported_facts(&self) -> Vec<usize> {
        self.signalling().map(|item| self.index_of(self.reported_by(item))).collect()
    }

    pub fn branches(&self) -> impl Iterator<Item = (usize, &Item)> {
        self.items.iter().enumerate().filter(|(_, item)| item.kind.is_branch())
    }

    /// For each node, its branches, each with the node at the other end.
    pub fn adjacency(&self) -> Vec<Vec<(usize, usize)>> {
        let mut adjacency = vec![Vec::new(); self.nodes.len()];
        for (index, &Item { ends: [from, to], .. }) in self.branches() {
            adjacency[from].push((index, to));
            adjacency[to].push((index, from));
        }
        adjacency
    }

    /// Wherever an indicator could be fitted.
    pub fn places(&self) -> impl Iterator<Item = Fact> {
        (0..self.nodes.len()).map(Fact::Live).chain(self.branches().map(|(index, _)| Fact::Carries(index)))
    }

    /// The items that can be either on or off.
    pub fn variables(&self) -> Vec<usize> {
        let varies = |&item: &usize| self.items[item].probability > 0.0 && self.items[item].probability < 1.0;
        (0..self.items.len()).filter(varies).collect()
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.items.iter().any(|item| item.kind == kind)
    }
}

/// A scheme has no busbar kind, so a node's name is the only sure sign of one.
pub fn is_named_as_busbar(node: &str) -> bool {
    // In a path, the bay's name says as much as the node's own.
    node.to_lowercase().rsplit('/').take(2).any(|part| {
        let mut words = part.split(|c: char| !c.is_alphabetic());
        words.any(|word| word == "bb" || ["bus", "шин", "сш", "секц"].iter().any(|start| word.starts_with(start)))
    })
}

/// The 110,000 of "North/110 kV/Bus", or 0.
pub fn volts(name: &str) -> u32 {
    let name = name.to_lowercase().replace("кв", "kv").replace(',', ".");
    let figure = |(at, _): (usize, &str)| {
        let before = name[..at].trim_end();
        before[before.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.').len()..].trim_matches('.').parse().ok()
    };
    name.match_indices("kv").find_map(figure).map_or(0, |kilovolts: f64| (kilovolts * 1e3).round() as u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_voltage_is_found_in_a_name() {
        let names = ["North/110 kV/Bus", "10.5kV", "0,69 кВ", "Москва/35 кВ", "Bus 2"];
        assert_eq!(names.map(volts), [110_000, 10_500, 690, 35_000, 0]);
    }

    #[test]
    fn the_usual_state_leaves_closed_an_earthing_switch_that_always_is() {
        let model = crate::switchgear::arbitrary::model(
            "name,kind,from,to,probability\nS,source,a\nQ,breaker,a,b\nE,earthing,b,,1",
        );
        assert_eq!(model.usual_reading().text(), "01");
    }
}
