//! The Substation section of an IEC 61850 SCL file (`.ssd`, `.scd`), as a scheme's table.

mod document;

use super::columns::HEADINGS;
use crate::files::{Row, Table};
use crate::findings::{Findings, Place};
use crate::order::Order as _;
use crate::switchgear::edit::row;
use crate::switchgear::read::columns::Field;
use crate::switchgear::{Kind, Symbol, volts};
use crate::words::Message;
use document::{Document, Equipment, Terminal};
use std::collections::{HashMap, HashSet};

/// The root element comes after no more than a declaration and a few comments.
const CHARACTERS_SNIFFED: usize = 4_000;

pub fn is_scl(text: &str) -> bool {
    let start: String = text.trim_start().chars().take(CHARACTERS_SNIFFED).collect();
    let is_spreadsheet = start.contains("<Workbook") || start.contains("<html");
    start.starts_with('<') && (start.starts_with("<?xml") && !is_spreadsheet || start.contains("SCL"))
}

struct Import<'a> {
    file: &'a str,
    /// Also holds the undeclared nodes that have been reported.
    nodes: HashSet<String>,
    /// Each with the last number that a namesake was given.
    names: HashMap<String, usize>,
    rows: Vec<Row>,
    lines: Vec<usize>,
    findings: &'a mut Findings,
}

/// Each defect is a warning that names the equipment. The table's lines are those of the file.
pub fn read(name: &str, text: &str, findings: &mut Findings) -> Option<Table> {
    let Document { equipment, declared_nodes } = Document::read(name, text, findings)?;
    let (rows, lines) = (vec![Row::from_iter(HEADINGS)], vec![1]);
    let mut import = Import { file: name, nodes: declared_nodes, names: HashMap::new(), rows, lines, findings };
    equipment.iter().for_each(|equipment| import.add(equipment));
    let Import { rows, lines, .. } = import;
    if rows.len() == 1 {
        findings.refuse(Place::whole(name), message!("scl-empty"));
        return None;
    }
    Some(Table::with_lines(name, rows.into_iter().collect(), lines))
}

impl Import<'_> {
    fn warn(&mut self, equipment: &Equipment, cause: Message) {
        self.findings.warn(Place::line(self.file, equipment.line), cause);
    }

    /// Gives the name that the item got.
    fn push(
        &mut self,
        equipment: &Equipment,
        suffix: &str,
        kind: Kind,
        ends: &[&str],
        symbol: Option<Symbol>,
    ) -> String {
        let mut name = format!("{}{suffix}", equipment.path);
        if let Some(&last) = self.names.get(&name) {
            let numbered = |number: usize| format!("{name} #{number}");
            let number = (last + 1..).find(|&number| !self.names.contains_key(&numbered(number))).unwrap_or(last);
            let free = numbered(number);
            self.names.insert(name.clone(), number);
            self.warn(equipment, message!("scl-name-repeated", name = name, renamed = &free));
            name = free;
        }
        self.names.insert(name.clone(), 1);
        let symbol = symbol.map(|symbol| (Field::Symbol, symbol.word()));
        self.rows.push(row(&name, kind, ends, symbol.as_slice()));
        self.lines.push(equipment.line);
        name
    }

    /// Its different nodes, with an open end standing in for each that it lacks.
    fn ends(&mut self, equipment: &Equipment, least: usize, most: usize) -> Vec<String> {
        let mut ends: Vec<String> = Vec::new();
        for terminal in &equipment.terminals {
            let Terminal::Node(node) = terminal else { continue };
            if self.nodes.insert(node.clone()) {
                self.warn(equipment, message!("scl-node-undeclared", node = node, name = &equipment.path));
            }
            if ends.len() <= most && !ends.contains(node) {
                ends.push(node.clone());
            }
        }
        if ends.len() < least {
            self.warn(
                equipment,
                message!("scl-ends-missing", name = &equipment.path, found = ends.len(), expected = least),
            );
        } else if ends.len() > most {
            self.warn(equipment, message!("scl-ends-spare", name = &equipment.path, kept = most));
        }
        ends.truncate(most);
        ends.extend((ends.len()..least).map(|end| format!("{} end {}", equipment.path, end + 1)));
        ends
    }

    fn add(&mut self, equipment: &Equipment) {
        let is_grounded = equipment.terminals.contains(&Terminal::Ground);
        let (kind, symbol) = match equipment.code.to_ascii_uppercase().as_str() {
            "CBR" | "DIS" if is_grounded => (Kind::Earthing, None),
            "CBR" => (Kind::Breaker, None),
            "DIS" => (Kind::Disconnector, None),
            "CTR" => (Kind::Current, Some(Symbol::Wire)),
            "VTR" => (Kind::Voltage, None),
            "LIN" | "CAB" | "GIL" => (Kind::Link, Some(Symbol::Line)),
            "PTR" => (Kind::Link, Some(Symbol::Transformer)),
            "GEN" | "BAT" | "IFL" => (Kind::Source, None),
            "MOT" => (Kind::Load, None),
            _ => {
                return self
                    .warn(equipment, message!("scl-type-unknown", name = &equipment.path, code = &equipment.code));
            }
        };
        let least = 1 + usize::from(kind.is_branch() || kind == Kind::Current);
        let ends = self.ends(equipment, least, if symbol == Some(Symbol::Transformer) { 4 } else { least });
        let mut ends: Vec<&str> = ends.iter().map(String::as_str).collect();
        if kind == Kind::Current {
            let primary = self.push(equipment, " primary", Kind::Link, &ends, symbol);
            self.push(equipment, "", kind, &[&primary], None);
        } else if ends.len() > 2 {
            // The winding that has the symbol is drawn above the star point.
            ends.order_by_key(|end| std::cmp::Reverse(volts(end)));
            let star = format!("{} star", equipment.path);
            self.push(equipment, "", kind, &[ends[0], &star], symbol);
            for (number, end) in (2..).zip(&ends[1..]) {
                self.push(equipment, &format!(" winding {number}"), kind, &[&star, end], Some(Symbol::Wire));
            }
        } else {
            self.push(equipment, "", kind, &ends, symbol);
        }
        if equipment.code.eq_ignore_ascii_case("IFL") {
            self.push(equipment, " load", Kind::Load, &ends, None);
            self.warn(equipment, message!("scl-line-end", name = &equipment.path));
        }
    }
}
