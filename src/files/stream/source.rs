//! Where a table's bytes are.

use crate::files::Corrections;
use serde::{Deserialize, Serialize};
use std::io::{self, Read};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    Text(Rc<str>),
    #[cfg(feature = "cli")]
    Path(std::path::PathBuf),
    /// Can be read only in a worker.
    #[cfg(feature = "web")]
    Blob(#[serde(with = "crate::files::parcel::enclosed")] web_sys::Blob),
    Corrected(Rc<Source>, Corrections),
}

impl Source {
    /// Also gives the size, as far as it is known.
    pub(super) fn open(&self) -> io::Result<(Box<dyn Read + '_>, u64)> {
        Ok(match self {
            Self::Text(text) => (Box::new(text.as_bytes()), text.len() as u64),
            #[cfg(feature = "cli")]
            Self::Path(path) => (Box::new(std::fs::File::open(path)?), path.metadata()?.len()),
            #[cfg(feature = "web")]
            Self::Blob(blob) => (Box::new(BlobReader { blob, position: 0.0 }), blob.size() as u64),
            Self::Corrected(source, _) => source.open()?,
        })
    }

    pub(super) fn corrections(&self) -> Corrections {
        if let Self::Corrected(_, corrections) = self { corrections.clone() } else { Corrections::default() }
    }
}

#[cfg(feature = "web")]
struct BlobReader<'a> {
    blob: &'a web_sys::Blob,
    position: f64,
}

#[cfg(feature = "web")]
impl Read for BlobReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let slice = self.blob.slice_with_f64_and_f64(self.position, self.position + buffer.len() as f64);
        let bytes = slice.and_then(|slice| web_sys::FileReaderSync::new()?.read_as_array_buffer(&slice));
        let bytes = js_sys::Uint8Array::new(&bytes.map_err(|_| io::ErrorKind::StaleNetworkFileHandle)?.into());
        bytes.copy_to(&mut buffer[..bytes.length() as usize]);
        self.position += f64::from(bytes.length());
        Ok(bytes.length() as usize)
    }
}
