//! The equipment and nodes of an SCL file, taken from its XML as it goes by.

use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::Message;
use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use std::collections::HashSet;

const CONTAINERS: [&str; 5] = ["Substation", "VoltageLevel", "Bay", "Line", "Process"];
const NODE_PATH: [&str; 4] = ["substationName", "voltageLevelName", "bayName", "cNodeName"];
const GROUND: &str = "grounded";
/// More than any equipment can use, so those that are kept show that there are too many.
const MOST_TERMINALS: usize = 32;

#[derive(PartialEq)]
pub enum Terminal {
    Node(String),
    Ground,
    Loose,
}

pub struct Equipment {
    pub line: usize,
    pub path: String,
    /// The `type` attribute; `PTR` for a power transformer.
    pub code: String,
    pub terminals: Vec<Terminal>,
}

#[derive(Default)]
pub struct Document {
    pub equipment: Vec<Equipment>,
    pub declared_nodes: HashSet<String>,
}

/// What an open element is to its children.
#[derive(Clone)]
enum Scope {
    Container {
        path: String,
    },
    /// The last piece of equipment, or one of its windings.
    Equipment,
    Other,
}

fn attribute(element: &BytesStart, name: &str) -> Result<Option<String>, quick_xml::Error> {
    let found = element.try_get_attribute(name)?;
    let value = found.map(|found| found.normalized_value(XmlVersion::Implicit1_0)).transpose()?;
    Ok(value.map(|value| value.trim().to_owned()).filter(|value| !value.is_empty()))
}

fn terminal(element: &BytesStart) -> Result<Terminal, quick_xml::Error> {
    let parts = NODE_PATH.iter().map(|part| attribute(element, part)).collect::<Result<Vec<_>, _>>()?;
    let is_ground = |name: &String| name.rsplit('/').next().is_some_and(|last| last.eq_ignore_ascii_case(GROUND));
    let node = attribute(element, "connectivityNode")?;
    if node.iter().chain(&parts[3]).any(is_ground) {
        return Ok(Terminal::Ground);
    }
    let node = node.or_else(|| Some(parts.into_iter().collect::<Option<Vec<_>>>()?.join("/")));
    Ok(node.map_or(Terminal::Loose, Terminal::Node))
}

impl Document {
    pub fn read(name: &str, text: &str, findings: &mut Findings) -> Option<Self> {
        let (mut document, mut reader) = (Self::default(), quick_xml::Reader::from_str(text));
        let (mut open, mut line, mut counted) = (Vec::new(), 1, 0);
        let cause: Message = loop {
            let start = reader.buffer_position() as usize;
            line += text.as_bytes()[counted..start].iter().filter(|&&byte| byte == b'\n').count();
            counted = start;
            let step = match reader.read_event() {
                Ok(Event::Start(element)) => document.enter(&element, open.last(), line).map(|scope| open.push(scope)),
                Ok(Event::Empty(element)) => document.enter(&element, open.last(), line).map(drop),
                Ok(Event::End(_)) => {
                    open.pop();
                    Ok(())
                }
                Ok(Event::Eof) if open.is_empty() => return Some(document),
                Ok(Event::Eof) => break message!("xml-cut-short"),
                other => other.map(drop),
            };
            if let Err(error) = step {
                break message!("xml-damaged", reason = crate::files::values::shortened(&error.to_string()));
            } else if open.len() > limits::XML_NESTING {
                break message!("xml-too-deep", limit = limits::XML_NESTING);
            } else if document.equipment.len() > limits::SCHEME_ITEMS {
                break message!("too-many-items", limit = limits::SCHEME_ITEMS);
            } else if document.declared_nodes.len() > limits::SCL_NODES {
                break message!("too-many-nodes", limit = limits::SCL_NODES);
            }
        };
        findings.refuse(Place::line(name, line), cause);
        None
    }

    fn enter(&mut self, element: &BytesStart, parent: Option<&Scope>, line: usize) -> Result<Scope, quick_xml::Error> {
        let tag = element.local_name().into_inner();
        match (parent, tag) {
            (None, _) => Ok(Scope::Container { path: String::new() }),
            (Some(Scope::Equipment), "TransformerWinding") => Ok(Scope::Equipment),
            (Some(Scope::Equipment), "Terminal") => {
                let terminal = terminal(element)?;
                if let Some(last) = self.equipment.last_mut().filter(|last| last.terminals.len() < MOST_TERMINALS) {
                    last.terminals.push(terminal);
                }
                Ok(Scope::Other)
            }
            (Some(Scope::Container { path }), _) => self.enter_container(element, path, line),
            _ => Ok(Scope::Other),
        }
    }

    fn enter_container(&mut self, element: &BytesStart, within: &str, line: usize) -> Result<Scope, quick_xml::Error> {
        let tag = element.local_name().into_inner();
        let name = crate::files::values::shortened(&attribute(element, "name")?.unwrap_or_else(|| tag.to_owned()));
        let path = if within.is_empty() { name } else { format!("{within}/{name}") };
        let code = match tag {
            "ConductingEquipment" => attribute(element, "type")?.unwrap_or_default(),
            "PowerTransformer" => "PTR".to_owned(),
            "ConnectivityNode" => {
                self.declared_nodes.insert(attribute(element, "pathName")?.unwrap_or(path));
                return Ok(Scope::Other);
            }
            _ if CONTAINERS.contains(&tag) => return Ok(Scope::Container { path }),
            _ => return Ok(Scope::Other),
        };
        self.equipment.push(Equipment { line, path, code, terminals: Vec::new() });
        Ok(Scope::Equipment)
    }
}
