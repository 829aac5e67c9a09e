//! Checks files that are generated from the code. `GP4VIEW_UPDATE=1 cargo test docs` rewrites them.

use std::{env, fs};

/// Asserts that a file holds exactly these bytes.
pub(crate) fn assert_current(path: &str, expected: &[u8]) {
    if env::var_os("GP4VIEW_UPDATE").is_some() {
        fs::write(path, expected).unwrap();
    }

    let is_current = fs::read(path).unwrap() == expected;
    assert!(
        is_current,
        "{path} is out of date: run `GP4VIEW_UPDATE=1 cargo test docs`"
    );
}

/// Asserts that a Markdown file holds these parts, each given as its name and its text.
///
/// A part stands between `<!-- NAME -->` and `<!-- end -->`.
pub(crate) fn assert_parts(path: &str, parts: &[(&str, String)]) {
    let mut text = fs::read_to_string(path).unwrap();
    for (name, part) in parts {
        let opening = format!("<!-- {name} -->\n");
        let Some(opening_at) = text.find(&opening) else {
            panic!("{path} has no {opening}");
        };
        let start = opening_at + opening.len();
        let length = text[start..].find("<!-- end -->").unwrap();
        text.replace_range(start..start + length, part);
    }
    assert_current(path, text.as_bytes());
}
