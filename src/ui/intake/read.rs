//! From the browser's files to text.

use super::plan::Source;
use crate::files::link::Link;
use crate::files::{stream, text};
use crate::findings::{Findings, Place};
use crate::limits;
use crate::words::Message;
use gloo::file::{Blob, File};

pub fn decoded(name: String, bytes: &[u8], findings: &mut Findings) -> Option<Source> {
    Some(Source { text: text::decode(&name, bytes, findings)?, name, file: None })
}

pub fn link(text: &str, findings: &mut Findings) -> Option<Source> {
    let project = Link::of(text).ok_or(message!("link-damaged")).and_then(|link| link.project());
    let text = findings.check(project, || Place::whole(&say!("link")))?;
    Some(Source { name: say!("link"), text, file: None })
}

async fn bytes(blob: &Blob) -> Result<Vec<u8>, Message> {
    text::check_size(blob.size())?;
    let bytes = gloo::file::futures::read_as_bytes(blob).await;
    bytes.map_err(|error| message!("file-unreadable", reason = error.to_string()))
}

/// A large log is left in its file, for the worker to read piece by piece.
async fn large_log(file: &File, is_log: &dyn Fn(&str) -> bool) -> Option<Source> {
    let blob: &Blob = file;
    if blob.size() <= limits::KEPT_LOG_MEGABYTES as u64 * 1_000_000 || text::check_size(blob.size()).is_err() {
        return None;
    }
    let start = bytes(&blob.slice(0, text::BYTES_SNIFFED as u64)).await.ok()?;
    let source = decoded(file.name(), text::whole_lines(&start), &mut Findings::default())?;
    is_log(&source.text).then(|| Source { file: Some(stream::Source::Blob(blob.clone().into())), ..source })
}

/// `is_log` tells from the start of a file whether it is one.
pub async fn files(files: Vec<File>, is_log: &dyn Fn(&str) -> bool, findings: &mut Findings) -> Vec<Source> {
    let mut sources = Vec::new();
    for file in files {
        if let Some(log) = large_log(&file, is_log).await {
            sources.push(log);
        } else if let Some(bytes) = findings.check(bytes(&file).await, || Place::whole(&file.name())) {
            sources.extend(decoded(file.name(), &bytes, findings));
        }
    }
    sources
}
