//! As much of the ZIP format as a workbook needs.

use super::{damaged, too_large};
use crate::limits;
use crate::words::Message;
use miniz_oxide::inflate::decompress_to_vec_with_limit;

const DIRECTORY_END: &[u8] = b"PK\x05\x06";
const WIDE_DIRECTORY_END: &[u8] = b"PK\x06\x06";
const DIRECTORY_ENTRY: &[u8] = b"PK\x01\x02";
/// Stands for a number that is given elsewhere in 64 bits. Some exporters do that however small it is.
const WIDE: usize = u32::MAX as usize;
const WIDE_NUMBERS_TAG: usize = 1;
const STORED: usize = 0;
const DEFLATED: usize = 8;

struct Entry<'a> {
    name: &'a [u8],
    method: usize,
    checksum: usize,
    /// As the archive declares it. Unpacking goes no further.
    size: usize,
    packed: &'a [u8],
}

pub struct Archive<'a>(Vec<Entry<'a>>);

/// Little-endian.
fn number(bytes: &[u8], at: usize, length: usize) -> Option<usize> {
    let digits = bytes.get(at..)?.get(..length)?.iter().rev();
    Some(digits.fold(0, |number: usize, &byte| number.saturating_mul(256).saturating_add(byte.into())))
}

fn wide_numbers(mut extra: &[u8]) -> Option<&[u8]> {
    while number(extra, 0, 2)? != WIDE_NUMBERS_TAG {
        extra = extra.get(4 + number(extra, 2, 2)?..)?;
    }
    extra.get(4..)
}

/// Also gives the length of its record in the directory.
fn entry<'a>(bytes: &'a [u8], record: &'a [u8]) -> Option<(Entry<'a>, usize)> {
    let [name_length, extra, comment] = [number(record, 28, 2)?, number(record, 30, 2)?, number(record, 32, 2)?];
    let (name, rest) = record.get(46..)?.split_at_checked(name_length)?;
    let mut wide = wide_numbers(rest.get(..extra)?).unwrap_or_default().chunks(8);
    let mut field = |at: usize| number(record, at, 4).filter(|&own| own != WIDE).or_else(|| number(wide.next()?, 0, 8));
    let [size, packed_size, start] = [field(24)?, field(20)?, field(42)?];
    let header = bytes.get(start..)?;
    let packed = header.get(30 + number(header, 26, 2)? + number(header, 28, 2)?..)?.get(..packed_size)?;
    let entry = Entry { name, method: number(record, 10, 2)?, checksum: number(record, 16, 4)?, size, packed };
    Some((entry, 46 + name_length + extra + comment))
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Option<Self> {
        let last = |mark: &[u8]| Some(&bytes[bytes.windows(mark.len()).rposition(|window| window == mark)?..]);
        let start = number(last(DIRECTORY_END)?, 16, 4).filter(|&start| start != WIDE);
        let mut directory = bytes.get(start.or_else(|| number(last(WIDE_DIRECTORY_END)?, 48, 8))?..)?;
        let mut entries = Vec::new();
        while directory.starts_with(DIRECTORY_ENTRY) && entries.len() < usize::from(u16::MAX) {
            let (entry, length) = entry(bytes, directory)?;
            entries.push(entry);
            directory = directory.get(length..)?;
        }
        Some(Self(entries))
    }

    fn find(&self, name: &str) -> Option<&Entry<'a>> {
        self.0.iter().find(|entry| entry.name.eq_ignore_ascii_case(name.as_bytes()))
    }

    /// Once unpacked; `None` if there is no such part.
    pub fn size(&self, name: &str) -> Option<usize> {
        Some(self.find(name)?.size)
    }

    /// Empty if there is no such part.
    pub fn text(&self, name: &str) -> Result<String, Message> {
        let Some(entry) = self.find(name) else { return Ok(String::new()) };
        let bytes = match entry.method {
            _ if entry.size > limits::FILE_BYTES => return Err(too_large()),
            STORED => entry.packed.to_vec(),
            DEFLATED => decompress_to_vec_with_limit(entry.packed, entry.size + 1).map_err(|_| damaged())?,
            _ => return Err(damaged()),
        };
        let is_whole = bytes.len() == entry.size && crc32fast::hash(&bytes) as usize == entry.checksum;
        String::from_utf8(bytes).ok().filter(|_| is_whole).ok_or_else(damaged)
    }
}
