//! How near a shape is to those that every guitarist knows.

use super::cost::{self, Cost};
use super::hand::Frets;
use super::neck::Neck;
use crate::analysis::{MOVABLE_SHAPES, OPEN_SHAPES, SHAPE_STRINGS, SMALL_BARRES, ShapeText};
use crate::song::{Fret, StringNumber};

/// What speaks against strumming a shape, beyond the effort of holding it.
pub(super) fn cost_of_strumming(neck: &Neck, frets: &Frets, authors: &Frets) -> Cost {
    if neck.is_reentrant() {
        return cost_on_ukulele(neck, frets);
    }
    let is_usual = is_usual(frets);
    let mut total = 0;
    if !is_usual && !is_moved_copy(frets, authors) {
        total += cost::UNUSUAL_SHAPE;
    }
    if authors.has_open_string() && !(is_usual && frets.has_open_string()) {
        total += cost::NO_OPEN_CHORD;
    }
    let skipped = frets.more_skipped_than(authors);
    let unplayed = frets
        .strings_above()
        .saturating_sub(authors.strings_above());
    total
        + cost::UNSTRUMMED_STRING * skipped as Cost
        + cost::UNPLAYED_TOP_STRING * unplayed as Cost
        + cost::FRET_FROM_AUTHORS * Cost::from(frets_from_authors(frets, authors))
}

/// Its usual shapes are simply the lowest ones that use every string.
fn cost_on_ukulele(neck: &Neck, frets: &Frets) -> Cost {
    let unplayed = neck.string_count() - frets.played().count();
    let highest = frets.highest().number();
    cost::UNSTRUMMED_STRING * unplayed as Cost + cost::SHIFTED_FRET * Cost::from(highest)
}

/// A chord near the nut may go down to it, but one that lay high on the neck should stay there.
fn frets_from_authors(frets: &Frets, authors: &Frets) -> u8 {
    const HIGH_ON_THE_NECK: u8 = 10;
    /// A barre lies so many frets above the open chord that it stands for.
    const SLACK: u8 = 3;

    let now = frets.highest().number();
    let before = authors.highest().number();
    if before >= HIGH_ON_THE_NECK {
        return now.abs_diff(before).saturating_sub(SLACK);
    }
    now.saturating_sub(before + SLACK)
}

pub(super) fn is_usual(frets: &Frets) -> bool {
    let mut lower_strings = (SHAPE_STRINGS..2 * SHAPE_STRINGS).map(StringNumber::from_index);
    if lower_strings.any(|string| frets.on(string).is_some()) {
        return false;
    }
    let at_nut = text_of(frets, Fret::OPEN);
    let behind_barre = text_of(frets, lowest_fret(frets));
    is_among(&at_nut, &OPEN_SHAPES)
        || is_among(&behind_barre, &MOVABLE_SHAPES)
        || (!frets.has_open_string() && is_among(&behind_barre, &SMALL_BARRES))
}

/// A strum may stop short of the top strings.
fn is_among(text: &ShapeText, shapes: &[&ShapeText]) -> bool {
    let top = text.iter().rposition(|&letter| letter != b'x');
    let played = &text[..top.map_or(0, |top| top + 1)];
    shapes.iter().any(|shape| shape.starts_with(played))
}

/// Whether it is the author's own shape, which has no open strings, at another fret.
fn is_moved_copy(frets: &Frets, authors: &Frets) -> bool {
    !authors.has_open_string()
        && text_of(frets, lowest_fret(frets)) == text_of(authors, lowest_fret(authors))
}

fn lowest_fret(frets: &Frets) -> Fret {
    frets.played().min().unwrap_or(Fret::OPEN)
}

/// The frets count from `nut`, which none of them is below.
fn text_of(frets: &Frets, nut: Fret) -> ShapeText {
    let mut text = [b'x'; SHAPE_STRINGS];
    for (index, letter) in text.iter_mut().rev().enumerate() {
        if let Some(fret) = frets.on(StringNumber::from_index(index)) {
            *letter = b'0' + (fret.number() - nut.number()).min(9);
        }
    }
    text
}
