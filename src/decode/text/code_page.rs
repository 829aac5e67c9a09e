//! The encodings in which Guitar Pro 1 to 5 store text.

use encoding_rs::Encoding;
use std::fmt;
use std::str::FromStr;

/// Windows' own numbers for some code pages, and the labels that the web gives them.
const ALIASES: [(&str, &str); 5] = [
    ("cp874", "windows-874"),
    ("cp932", "sjis"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("cp950", "big5"),
];

/// An encoding of text, such as Windows' code page for Cyrillic.
///
/// It is parsed from a name such as `cp1251`, `gbk`, `shift-jis` or `utf-8`, in any case.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct CodePage(pub(super) &'static Encoding);

impl CodePage {
    /// Unicode, in which Guitar Pro 6 to 8 write all text.
    pub const UTF_8: Self = Self(encoding_rs::UTF_8);

    /// Its standard name, as in `windows-1251`.
    pub fn name(self) -> &'static str {
        self.0.name()
    }

    /// Bytes that mean nothing in this code page become the replacement character.
    pub(in crate::decode) fn decode(self, bytes: &[u8]) -> String {
        let (text, _had_errors) = self.0.decode_without_bom_handling(bytes);
        text.into_owned()
    }
}

impl fmt::Display for CodePage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.name().fmt(f)
    }
}

impl FromStr for CodePage {
    type Err = UnknownCodePage;

    fn from_str(name: &str) -> Result<Self, UnknownCodePage> {
        match Encoding::for_label(web_label(name).as_bytes()) {
            // Guitar Pro's texts are ASCII wherever they can be, which rules out UTF-16.
            Some(encoding) if encoding.is_ascii_compatible() => Ok(Self(encoding)),
            _ => Err(UnknownCodePage),
        }
    }
}

fn web_label(name: &str) -> &str {
    for (alias, label) in ALIASES {
        if name.eq_ignore_ascii_case(alias) {
            return label;
        }
    }
    name
}

/// The error for a name that is no [`CodePage`]. Its text suggests some that are.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("try cp1250 to cp1258, gbk, big5, euc-kr, shift-jis or utf-8")]
#[non_exhaustive]
pub struct UnknownCodePage;

#[cfg(test)]
mod tests {
    use super::{CodePage, UnknownCodePage};

    #[test]
    fn a_code_page_goes_by_its_windows_number_or_its_web_label() {
        let cases = [
            ("cp1251", "windows-1251"),
            ("CP932", "Shift_JIS"),
            ("cp949", "EUC-KR"),
            ("utf-8", "UTF-8"),
        ];
        for (typed, name) in cases {
            assert_eq!(typed.parse().map(CodePage::name), Ok(name));
        }
    }

    #[test]
    fn an_encoding_that_changes_ascii_is_refused() {
        for typed in ["utf-16", "iso-2022-jp", "klingon"] {
            assert_eq!(typed.parse::<CodePage>(), Err(UnknownCodePage));
        }
    }
}
