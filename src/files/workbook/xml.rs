//! Walks a workbook's XML parts.

use super::damaged;
use crate::limits;
use crate::words::Message;
use quick_xml::XmlVersion;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

/// Names come without their prefixes.
pub enum Step<'a> {
    Open(&'a str, Element<'a>),
    Text(&'a str),
    Close(&'a str),
}

pub struct Element<'a>(&'a BytesStart<'a>);

impl Element<'_> {
    /// Empty if there is no such attribute.
    pub fn get(&self, name: &str) -> String {
        let mut attributes = self.0.attributes();
        let mut sound = attributes.with_checks(false).map_while(Result::ok);
        let found = sound.find(|found| found.key.local_name().into_inner() == name);
        let value = found.and_then(|found| found.normalized_value(XmlVersion::Implicit1_0).ok());
        value.unwrap_or_default().into_owned()
    }
}

/// `text` may be the tail of a part. An entity of the file's own is never expanded.
pub fn walk(text: &str, visit: &mut dyn FnMut(Step) -> Result<(), Message>) -> Result<(), Message> {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(text), 0usize);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_unmatched_ends = true;
    loop {
        match reader.read_event().map_err(|_| damaged())? {
            Event::Start(_) if depth == limits::XML_NESTING => {
                return Err(message!("xml-too-deep", limit = limits::XML_NESTING));
            }
            Event::Start(element) => {
                depth += 1;
                visit(Step::Open(element.local_name().into_inner(), Element(&element)))?;
            }
            Event::End(element) => {
                depth = depth.saturating_sub(1);
                visit(Step::Close(element.local_name().into_inner()))?;
            }
            Event::Text(text) => visit(Step::Text(&text))?,
            Event::CData(text) => visit(Step::Text(&text))?,
            Event::GeneralRef(name) => match name.resolve_char_ref().map_err(|_| damaged())? {
                Some(character) => visit(Step::Text(character.encode_utf8(&mut [0; 4])))?,
                None => visit(Step::Text(resolve_predefined_entity(&name).ok_or_else(damaged)?))?,
            },
            Event::Eof if depth > 0 => return Err(damaged()),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
