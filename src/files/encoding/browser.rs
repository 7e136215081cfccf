use web_sys::{TextDecodeOptions, TextDecoder};

pub struct Decoder(TextDecoder);

impl Decoder {
    pub fn new(encoding: &str) -> Self {
        Self(TextDecoder::new_with_label(encoding).expect("every browser has the standard's encodings"))
    }

    /// A character may be split between calls. What is not valid becomes U+FFFD.
    pub fn decode(&mut self, bytes: &[u8], is_last: bool) -> String {
        let options = TextDecodeOptions::new();
        options.set_stream(!is_last);
        self.0.decode_with_u8_array_and_options(bytes, &options).unwrap_or_default()
    }
}
