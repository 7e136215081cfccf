use encoding_rs::{Encoding, UTF_8};

pub struct Decoder(encoding_rs::Decoder);

impl Decoder {
    pub fn new(encoding: &str) -> Self {
        Self(Encoding::for_label(encoding.as_bytes()).unwrap_or(UTF_8).new_decoder())
    }

    /// A character may be split between calls. What is not valid becomes U+FFFD.
    pub fn decode(&mut self, bytes: &[u8], is_last: bool) -> String {
        let mut text = String::with_capacity(self.0.max_utf8_buffer_length(bytes.len()).unwrap_or_default());
        let _ = self.0.decode_to_string(bytes, &mut text, is_last);
        // The room was for the worst case, three bytes for each one.
        text.shrink_to_fit();
        text
    }
}
