use super::BYTES_SNIFFED;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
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
        text
    }
}

pub fn guess(bytes: &[u8]) -> &'static str {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, bytes.len() < BYTES_SNIFFED);
    detector.guess(None, Utf8Detection::Deny).name()
}
