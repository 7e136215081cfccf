//! Words and symbols, for `.fcl` files and for rules written as text.

use crate::files::values;
use crate::words::Message;

const SYMBOLS: [&str; 8] = [":=", "..", "(", ")", ",", ";", ":", "|"];
const COMMENTS: [(&str, &str); 4] = [("//", "\n"), ("#", "\n"), ("/*", "*/"), ("(*", "*)")];

/// Reads on demand, so a huge file takes no memory of its own.
#[derive(Clone)]
pub struct Tokens<'a> {
    /// From the next token on.
    rest: &'a str,
    line: usize,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, line: usize) -> Self {
        let mut tokens = Self { rest: text, line };
        tokens.pass(0);
        tokens
    }

    /// Of the next token.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Passes so many bytes, then any space and comments. A comment with no end stays, as a token that fits nowhere.
    fn pass(&mut self, mut length: usize) {
        loop {
            let rest = self.rest[length..].trim_start();
            self.line += self.rest[..self.rest.len() - rest.len()].matches('\n').count();
            self.rest = rest;
            let Some((start, end)) = COMMENTS.into_iter().find(|(start, _)| rest.starts_with(start)) else { return };
            length = match rest[start.len()..].find(end) {
                Some(at) => start.len() + at + end.len(),
                None if end == "\n" => rest.len(),
                None => return,
            };
        }
    }

    /// Empty at the end.
    pub fn peek(&self) -> &'a str {
        let starts = || COMMENTS.iter().map(|(start, _)| start).chain(&SYMBOLS);
        if let Some(symbol) = starts().find(|symbol| self.rest.starts_with(**symbol)) {
            return &self.rest[..symbol.len()];
        }
        let ends_word = |&(at, c): &(usize, char)| {
            c.is_whitespace() || c.is_ascii_punctuation() && starts().any(|symbol| self.rest[at..].starts_with(symbol))
        };
        &self.rest[..self.rest.char_indices().find(ends_word).map_or(self.rest.len(), |(at, _)| at)]
    }

    pub fn take(&mut self) -> &'a str {
        let token = self.peek();
        self.pass(token.len());
        token
    }

    pub fn is_at(&self, words: &[&str]) -> bool {
        let token = self.peek();
        words.iter().any(|word| word.eq_ignore_ascii_case(token))
    }

    /// Takes the next token if it is this one, in any letter case.
    pub fn accept(&mut self, word: &str) -> bool {
        self.is_at(&[word]) && !self.take().is_empty()
    }

    pub fn unexpected(&self, expected: Message) -> Message {
        match self.peek() {
            "" => message!("ended-early", expected = expected),
            found => message!("unexpected", found = values::shortened(found), expected = expected),
        }
    }

    pub fn expect(&mut self, word: &str) -> Result<(), Message> {
        if self.accept(word) { Ok(()) } else { Err(self.unexpected(message!("quoted", name = word))) }
    }

    pub fn name(&mut self) -> Result<&'a str, Message> {
        if self.is_at(&SYMBOLS) || self.is_at(&["", "/*", "(*"]) {
            Err(self.unexpected(message!("a-name")))
        } else {
            Ok(self.take())
        }
    }

    pub fn number(&mut self) -> Result<f64, Message> {
        let number = super::builder::number(self.peek()).map_err(|_| self.unexpected(message!("a-number")))?;
        self.take();
        Ok(number)
    }
}
