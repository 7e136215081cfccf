//! Makes a workbook of any XML, for the tests and the fuzzer.

use super::{BOOK, LINKS, STRINGS, STYLES};

const ONE_SHEET: &str = r#"<workbook><sheets><sheet name="Data" r:id="a"/></sheets></workbook>"#;
const ITS_LINK: &str = r#"<all><Relationship Id="a" Type="/worksheet" Target="sheet.xml"/></all>"#;

/// Takes the XML of a sheet, then perhaps of the strings, the styles, the book and its links.
pub fn workbook(parts: &[&[u8]]) -> Vec<u8> {
    let usual = [("xl/sheet.xml", ""), (STRINGS, ""), (STYLES, ""), (BOOK, ONE_SHEET), (LINKS, ITS_LINK)];
    let (mut bytes, mut directory) = (Vec::new(), Vec::new());
    for (index, (name, usual)) in usual.into_iter().enumerate() {
        let part = parts.get(index).copied().unwrap_or(usual.as_bytes());
        let numbers = [crc32fast::hash(part), part.len() as u32, part.len() as u32, name.len() as u32];
        let shared = [&[0; 10], numbers.map(u32::to_le_bytes).as_flattened()].concat();
        let start = (bytes.len() as u32).to_le_bytes();
        directory.extend([b"PK\x01\x02\0\0", &shared[..], &[0; 10], &start, name.as_bytes()].concat());
        bytes.extend([b"PK\x03\x04", &shared[..], name.as_bytes(), part].concat());
    }
    let start = (bytes.len() as u32).to_le_bytes();
    [&bytes[..], &directory, b"PK\x05\x06", &[0; 12], &start, &[0; 2]].concat()
}
