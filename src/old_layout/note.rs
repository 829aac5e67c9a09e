//! How one note is written on its line.

use super::marks::{Mark, ON_STRING, Place, STRING_EFFECTS};
use crate::old_song::pitch::Spelling;
use crate::old_song::*;
use std::fmt::{self, Write};

/// A bend is followed for so many turns; `~` stands for the rest.
const TURNS: usize = 3;

/// The most that is written before a fret.
pub const LONGEST_LEAD: usize = 3;

/// A distance in quarter tones, written in frets: `7`, `7.5`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct HalfFrets(pub i32);

impl fmt::Display for HalfFrets {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let sign = if self.0 < 0 {
            "-"
        } else if f.sign_plus() && self.0 > 0 {
            "+"
        } else {
            ""
        };
        write!(
            f,
            "{sign}{}{}",
            self.0.abs() / 2,
            if self.0 % 2 == 0 { "" } else { ".5" }
        )
    }
}

/// Where a curve starts, each height at which it turns, and where it ends.
pub fn turns(curve: &[BendPoint]) -> Vec<HalfFrets> {
    let mut turns: Vec<HalfFrets> = Vec::new();
    for point in curve {
        // The smallest bend still shows.
        let cents = i32::from(point.cents);
        let height = HalfFrets(((cents.abs() + 25) / 50).max(1) * cents.signum());
        match turns[..] {
            [.., last] if last == height => {}
            [.., before, ref mut last] if (before < *last) == (*last < height) => *last = height,
            _ => turns.push(height),
        }
    }
    turns
}

/// A curve as the heights that it passes through: `(0,-2,0)`.
pub fn write_path(out: &mut String, curve: &[BendPoint]) {
    let turns = turns(curve);
    let heights: Vec<String> = turns
        .iter()
        .take(TURNS + 2)
        .map(|height| format!("{height:+}"))
        .collect();
    write!(
        out,
        "({}{})",
        heights.join(","),
        if turns.len() > heights.len() { "~" } else { "" }
    )
    .ok();
}

/// What a note's text depends on, besides the note.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub track: &'a Track,
    pub spelling: Spelling,
    /// The most that a note may take from its fret on. Marks that would pass it are left out.
    pub room: usize,
}

/// A note's text. Its head (the fret) is what stands in the beat's column.
#[derive(Default)]
pub struct NoteText {
    pub text: String,
    pub head: std::ops::Range<usize>,
    /// It ends in a sign that may touch the next note.
    pub touches_next: bool,
}

/// Whether a note with these effects is written as its bare fret.
pub fn is_plain(track: &Track, beat: &Beat, effects: Effects) -> bool {
    !effects.intersects(STRING_EFFECTS - Effects::HELD)
        && track.kind == TrackKind::Strings
        && !beat.is_grace()
}

pub fn digits(fret: u8) -> usize {
    1 + usize::from(fret >= 10) + usize::from(fret >= 100)
}

impl NoteText {
    /// `joined` tells that a tie line runs up to the note, so that it need not repeat its fret.
    pub fn write(&mut self, setting: Setting, beat: &Beat, note: &Note, joined: bool) {
        let (open, close) = if beat.is_grace() {
            ("{", "}")
        } else {
            ("", "")
        };
        let on_tie = if note.is_struck() {
            Effects::empty()
        } else {
            Effects::SLIDE_IN_BELOW | Effects::SLIDE_IN_ABOVE
        };
        let effects = note.effects
            - on_tie
            - Effects::BEND
                .union(Effects::TRILL)
                .when(note.has(Effects::DEAD));
        // A bare tie is the commonest case by far, and the table has nothing to add to it.
        let table =
            if effects.intersects(STRING_EFFECTS - Effects::TIE - Effects::HELD - Effects::DEAD) {
                &ON_STRING[..]
            } else {
                &[]
            };
        let marks = || table.iter().filter(|mark| mark.applies(effects));
        self.text.clear();
        self.touches_next = false;
        if joined && self.write_held(setting, note, effects) {
            return;
        }
        self.text.push_str(open);
        self.text.push_str(if note.is_struck() { "" } else { "=" });
        let places = LONGEST_LEAD - self.text.len();
        let opening = || {
            marks()
                .filter(|mark| matches!(mark.place, Place::Before | Place::Around(_)))
                .take(places)
        };
        opening().for_each(|mark| self.text.push_str(mark.sign));
        let start = self.text.len();
        write_head(&mut self.text, setting, note, note.fret);
        self.head = start..self.text.len();
        for mark in opening() {
            if let Place::Around(closing) = mark.place {
                self.text.insert_str(self.head.end, closing);
            }
        }
        for mark in marks().filter(|mark| mark.place == Place::After) {
            let before = self.text.len();
            self.text.push_str(mark.sign);
            write_argument(&mut self.text, setting, note, mark);
            if self.text.len() - start + close.len() > setting.room {
                self.text.truncate(before);
            }
        }
        self.text.push_str(close);
        self.touches_next = beat.is_grace();
        for mark in marks().filter(|mark| mark.place == Place::Link) {
            if self.text.len() - start + mark.sign.len() <= setting.room {
                self.text.push_str(mark.sign);
                self.touches_next = true;
            }
        }
    }

    /// A tied note with nothing new to say is only the end of its line; so is one that goes on from a held bend.
    fn write_held(&mut self, setting: Setting, note: &Note, effects: Effects) -> bool {
        let said_before =
            Effects::TIE | Effects::HELD | Effects::DEAD | Effects::GHOST | Effects::HARMONICS;
        let turns = turns(&setting.track.note_detail(note).bend);
        let held_bend = setting.track.kind == TrackKind::Strings
            && turns.first().is_some_and(|first| first.0 > 0);
        if effects.intersects(
            STRING_EFFECTS - said_before - Effects::VIBRATO - Effects::BEND.when(held_bend),
        ) {
            return false;
        }
        write_moves(&mut self.text, note.fret, &turns);
        self.text
            .insert_str(0, if self.text.is_empty() { "=" } else { "" });
        self.text
            .push_str(if note.has(Effects::VIBRATO) { "~~" } else { "" });
        self.head = 0..0;
        let fits = self.text.len() + "127pb127.5".len() <= setting.room || self.text == "=";
        self.text.truncate(if fits { self.text.len() } else { 0 });
        fits
    }
}

fn write_head(out: &mut String, setting: Setting, note: &Note, fret: u8) {
    if note.has(Effects::DEAD) {
        out.push('x');
    } else if setting.track.kind == TrackKind::Strings {
        write_number(out, fret.into());
    } else {
        out.push_str(
            &setting
                .spelling
                .full_name(note.pitch.saturating_sub(note.fret).saturating_add(fret)),
        );
    }
}

/// Numbers are most of a page, and `write!` is slow at them.
pub fn write_number(out: &mut String, number: usize) {
    if number >= 10 {
        write_number(out, number / 10);
    }
    out.push(char::from(b'0' + (number % 10) as u8));
}

fn write_argument(out: &mut String, setting: Setting, note: &Note, mark: &Mark) {
    let detail = setting.track.note_detail(note);
    match mark.effects {
        Effects::BEND if setting.track.kind != TrackKind::Strings => write_path(out, &detail.bend),
        Effects::BEND => {
            let turns = turns(&detail.bend);
            match turns[..] {
                [HalfFrets(0)] => write_move(out, "b", note.fret, HalfFrets(0)),
                [start, ..] if start.0 != 0 => write_move(out, "pb", note.fret, start),
                _ => {}
            }
            write_moves(out, note.fret, &turns);
        }
        Effects::TRILL => detail
            .trill
            .iter()
            .for_each(|trill| write_head(out, setting, note, trill.fret)),
        _ => {}
    }
}

fn write_moves(out: &mut String, fret: u8, turns: &[HalfFrets]) {
    for pair in turns.windows(2).take(TURNS) {
        write_move(
            out,
            if pair[1].0.abs() > pair[0].0.abs() {
                "b"
            } else {
                "r"
            },
            fret,
            pair[1],
        );
    }
    out.push_str(if turns.len() > TURNS + 1 { "~" } else { "" });
}

fn write_move(out: &mut String, sign: &str, fret: u8, height: HalfFrets) {
    write!(
        out,
        "{sign}{}",
        HalfFrets((i32::from(fret) * 2 + height.0).max(0))
    )
    .ok();
}
