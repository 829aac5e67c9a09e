//! Whether the terminal can be expected to show Unicode.

use crate::layout::Glyphs;
use std::env;

/// The first of these that is not empty names the character set.
const VARIABLES: [&str; 3] = ["LC_ALL", "LC_CTYPE", "LANG"];

pub(super) fn glyphs_of_locale() -> Glyphs {
    // The console of Windows takes Unicode whatever its code page is.
    if cfg!(windows) || names_utf8(&locale_name()) {
        Glyphs::Unicode
    } else {
        Glyphs::Ascii
    }
}

fn locale_name() -> String {
    for variable in VARIABLES {
        if let Some(name) = env::var_os(variable)
            && !name.is_empty()
        {
            return name.to_string_lossy().into_owned();
        }
    }
    "C".to_string()
}

/// Systems spell it differently: `en_US.UTF-8`, `de_DE.utf8@euro`, or just `UTF-8`.
fn names_utf8(locale: &str) -> bool {
    locale.to_lowercase().replace('-', "").contains("utf8")
}
