//! What a caller may choose about decoding.

use super::text::CodePage;

/// How to decode a file. By default the code page of its text is guessed.
#[derive(Debug, Default, Clone)]
#[non_exhaustive]
pub struct DecodeOptions {
    pub(super) code_page: Option<CodePage>,
}

impl DecodeOptions {
    /// Reads the text of Guitar Pro 1 to 5 in this code page. Later generations name their own.
    #[must_use]
    pub fn with_code_page(mut self, code_page: CodePage) -> Self {
        self.code_page = Some(code_page);
        self
    }
}
