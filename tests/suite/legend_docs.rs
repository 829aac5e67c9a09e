//! Keeps `docs/notation.md` complete: it has an example and a row for every mark.

use crate::doc_parts::assert_parts;
use crate::songs::notation;
use crate::support::decoded;
use gp4view::internals::{Glyphs, Legend, marks};

#[test]
fn the_docs_have_an_example_of_every_mark() {
    let mut legends = String::new();
    for example in notation::examples() {
        let page = gp4view::tab(&decoded(&example.file), 200);
        let (_music, legend) = page.split_once("Legend").unwrap();
        legends += legend;
    }

    for mark in marks::all() {
        let is_shown = legends
            .lines()
            .any(|line| line.trim().starts_with(mark.example) && line.contains(mark.name));
        assert!(is_shown, "no example has {}", mark.name);
    }
}

#[test]
fn the_docs_have_the_full_legend() {
    let mut rows = String::new();
    for (sign, meaning) in Legend::full().entries(Glyphs::Ascii) {
        let escaped_sign = sign.replace('|', r"\|");
        rows += &format!("| `{escaped_sign}` | {meaning} |\n");
    }

    let table = format!("\n| Mark | Meaning |\n|---|---|\n{rows}\n");
    assert_parts("docs/notation.md", &[("legend", table)]);
}
