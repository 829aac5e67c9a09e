//! How things are written: the tables of marks, a note's text, and the legend.
//!
//! Each technique is described once, in `string_mark` or `staff_mark`. The page, the legend and
//! the explanation of a beat all read those tables.

mod adaptation;
mod bend_text;
mod curve;
mod explain;
mod explain_techniques;
mod fingers;
mod held_bends;
mod kit;
mod legend;
mod mark;
mod naming;
mod note_text;
mod numbers;
mod rhythm;
mod sign;
mod spelling;
mod staff_mark;
mod staff_marks_of;
mod string_mark;
mod string_names;
mod syllables;

pub(crate) use adaptation::{arrangement_in_words, describe_adaptation, interval_in_words};
pub(crate) use explain::explain;
pub(crate) use legend::Legend;
pub(crate) use spelling::TrackSpelling;
pub(crate) use string_names::string_names;

pub(super) use curve::{QuarterTones, path_of, turns_of};
pub(super) use explain::turn_in_words;
pub(super) use fingers::{left_hand_letter, right_hand_letter};
pub(super) use held_bends::HeldBends;
pub(super) use kit::{KitUse, drum_abbreviation, head_letter};
pub(super) use legend::Wording;
pub(super) use naming::Naming;
pub(super) use note_text::{
    LONGEST_LEAD, NoteStyle, NoteText, TIE, TieLine, digit_count, fret_or_name, is_bare_fret,
    marks_to_write, trill_partner,
};
pub(super) use numbers::numbers_of;
pub(super) use rhythm::{Beam, Stem, letter_of, stem_of};
pub(super) use sign::Sign;
pub(super) use staff_mark::{Reach, StaffMark, shortened};
pub(super) use staff_marks_of::staff_marks_of_beat;
pub(super) use string_mark::StringMark;
pub(super) use syllables::running_text;
