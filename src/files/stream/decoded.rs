//! Decoding a file piece by piece.

use crate::files::encoding::{self, Decoder, UTF_8};
use crate::files::text;
use crate::words::Message;
use std::io::{self, BufRead, BufReader, Cursor, Read};

/// Gives UTF-8 in which every line, the last included, ends in `\n`.
pub struct Decoded<'a> {
    bytes: BufReader<Box<dyn Read + 'a>>,
    code_page: Option<String>,
    /// Unsettled for as long as the file has been ASCII, which may be most of a long log.
    encoding: Option<(String, Decoder)>,
    ended_in_return: bool,
    has_ended: bool,
    ready: Cursor<String>,
    lines_read: usize,
    pub bytes_read: u64,
    /// For the reader to pass on: a code page that had to be guessed, and the line of a byte that is no text.
    pub guessed: Option<Message>,
    pub damage: Option<(usize, Message)>,
}

impl<'a> Decoded<'a> {
    /// `encoding` is what the start of the file showed, if it showed anything.
    pub fn new(bytes: Box<dyn Read + 'a>, encoding: Option<&str>, code_page: Option<String>) -> Self {
        Self {
            bytes: BufReader::with_capacity(text::BYTES_SNIFFED, bytes),
            code_page,
            encoding: encoding.map(|encoding| (encoding.to_owned(), Decoder::new(encoding))),
            ended_in_return: false,
            has_ended: false,
            ready: Cursor::default(),
            lines_read: 0,
            bytes_read: 0,
            guessed: None,
            damage: None,
        }
    }

    fn next_piece(&mut self) -> io::Result<String> {
        let bytes = self.bytes.fill_buf()?;
        // A piece may end in the middle of a character.
        let is_utf8 = || str::from_utf8(bytes).err().is_none_or(|error| error.error_len().is_none());
        if self.encoding.is_none() && !bytes.is_ascii() {
            let known = is_utf8().then_some(UTF_8).or(encoding::evident(bytes)).or(self.code_page.as_deref());
            let encoding = known.unwrap_or_else(|| encoding::guess(bytes));
            self.guessed = known.is_none().then(|| message!("encoding-guessed", encoding = encoding));
            self.encoding = Some((encoding.to_owned(), Decoder::new(encoding)));
        }
        let mut text = match &mut self.encoding {
            Some((_, decoder)) => decoder.decode(bytes, bytes.is_empty()),
            None => String::from_utf8_lossy(bytes).into_owned(),
        };
        if std::mem::replace(&mut self.ended_in_return, text.ends_with('\r')) && text.starts_with('\n') {
            text.remove(0);
        }
        let text = text::with_plain_line_ends(text);
        if let Some((encoding, _)) = &self.encoding
            && let Some(at) = text.find(char::REPLACEMENT_CHARACTER)
            && !bytes.windows(3).any(|three| three == "\u{fffd}".as_bytes())
        {
            let line = self.lines_read + text[..at].matches('\n').count() + 1;
            self.damage = Some((line, message!("file-damaged", encoding = encoding)));
            return Err(io::ErrorKind::InvalidData.into());
        }
        let length = bytes.len();
        self.bytes.consume(length);
        self.bytes_read += length as u64;
        self.lines_read += text.bytes().filter(|&byte| byte == b'\n').count();
        self.has_ended = length == 0;
        text::check_size(self.bytes_read).map_err(|_| io::ErrorKind::FileTooLarge)?;
        Ok(if self.has_ended { text + "\n" } else { text })
    }
}

impl Read for Decoded<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.ready.fill_buf()?.is_empty() && !self.has_ended {
            self.ready = Cursor::new(self.next_piece()?);
        }
        self.ready.read(buffer)
    }
}
