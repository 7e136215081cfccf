//! From the browser's files to sources.

use super::source::Source;
use crate::files::link::Link;
use crate::files::{stream, text};
use crate::limits;
use crate::words::Message;
use gloo::file::{Blob, File};

pub fn link(text: &str) -> Source {
    match Link::of(text).ok_or(message!("link-damaged")).and_then(|link| link.project()) {
        Ok(project) => Source::of_text(say!("link"), project),
        Err(cause) => Source::unreadable(say!("link"), cause),
    }
}

pub fn pasted(text: String) -> Source {
    match text::check_size(text.len() as u64) {
        Ok(()) => Source::of_bytes(say!("pasted"), text.into_bytes()),
        Err(cause) => Source::unreadable(say!("pasted"), cause),
    }
}

async fn bytes(blob: &Blob) -> Result<Vec<u8>, Message> {
    text::check_size(blob.size())?;
    let bytes = gloo::file::futures::read_as_bytes(blob).await;
    bytes.map_err(|error| message!("file-unreadable", reason = error.to_string()))
}

/// A large log is left in its file, for the worker to read piece by piece.
async fn large_log(file: &File, is_log: &dyn Fn(&Source) -> bool) -> Option<Source> {
    let blob: &Blob = file;
    if blob.size() <= limits::KEPT_LOG_MEGABYTES as u64 * 1_000_000 || text::check_size(blob.size()).is_err() {
        return None;
    }
    let start = bytes(&blob.slice(0, text::BYTES_SNIFFED as u64)).await.ok()?;
    let mut source = Source::of_bytes(file.name(), text::whole_lines(&start).to_vec());
    source.file = Some(stream::Source::Blob(blob.clone().into()));
    (source.findings.is_clean() && source.sheets.is_empty() && is_log(&source)).then_some(source)
}

/// `is_log` tells from the start of a file whether it is one.
pub async fn file(file: File, is_log: &dyn Fn(&Source) -> bool) -> Source {
    if let Some(log) = large_log(&file, is_log).await {
        return log;
    }
    match bytes(&file).await {
        Ok(bytes) => Source::of_bytes(file.name(), bytes),
        Err(cause) => Source::unreadable(file.name(), cause),
    }
}
