//! The techniques of a beat in words.

use super::curve::{QuarterTones, path_of, turns_of};
use super::fingers::finger_name;
use super::staff_mark::StaffMark;
use super::staff_marks_of::{staff_marks_of_beat, staff_marks_of_note};
use super::string_mark::StringMark;
use crate::song::{Beat, Note, Spelling, TrackKind, drum_name};
use enumset::EnumSet;

/// One phrase for each mark, in the order of the legend.
pub(super) fn techniques_in_words(beat: Beat, kind: TrackKind, spelling: Spelling) -> Vec<String> {
    let mut phrases = Vec::new();

    let string_marks: EnumSet<StringMark> = beat.notes().flat_map(StringMark::of_note).collect();
    // The kind of a harmonic, which is named below, says all that its brackets do.
    for mark in string_marks - StringMark::FrettedHarmonic {
        let marked = notes_where(beat, |note| StringMark::of_note(note).contains(mark));
        let phrase = string_mark_in_words(mark, marked[0]);
        phrases.push(phrase + &on_which_notes(&marked, beat, kind, spelling));
    }

    for mark in StaffMark::worth_showing(staff_marks_of_beat(beat)) {
        let marked = notes_where(beat, |note| staff_marks_of_note(note).contains(mark));
        let phrase =
            mark.description().name.to_string() + &detail_of(mark, beat).unwrap_or_default();
        phrases.push(phrase + &on_which_notes(&marked, beat, kind, spelling));
    }
    phrases
}

fn notes_where(beat: Beat<'_>, is_marked: impl Fn(Note) -> bool) -> Vec<Note<'_>> {
    beat.notes().filter(|&note| is_marked(note)).collect()
}

/// As in ` on string 2 3`. It is empty for a mark of all the notes, or of the beat itself.
fn on_which_notes(marked: &[Note], beat: Beat, kind: TrackKind, spelling: Spelling) -> String {
    if marked.is_empty() || marked.len() == beat.notes().len() {
        return String::new();
    }
    let mut names = Vec::new();
    for note in marked {
        names.push(match kind {
            TrackKind::Strings => note.line().to_string(),
            TrackKind::Drums => drum_name(note.pitch()),
            TrackKind::Pitched => spelling.full_name(note.pitch()),
        });
    }
    match kind {
        TrackKind::Strings => format!(" on string {}", names.join(" ")),
        TrackKind::Drums | TrackKind::Pitched => format!(" on {}", names.join(" + ")),
    }
}

fn string_mark_in_words(mark: StringMark, note: Note) -> String {
    let name = mark.description().name;
    match (mark, note.trill()) {
        (StringMark::Bend, _) => bend_in_words(&turns_of(note.bend())),
        (StringMark::Trill, Some(trill)) if note.fret().is_some() => {
            format!("{name} with fret {}", note.on_neck(trill.fret))
        }
        _ => name.to_string(),
    }
}

/// What follows the name of a mark: its speed, finger, fret or path.
fn detail_of(mark: StaffMark, beat: Beat) -> Option<String> {
    let mut notes = beat.notes();
    let detail = match mark {
        StaffMark::TremoloPicking => format!(" in {} notes", notes.find_map(Note::tremolo)?.name()),
        StaffMark::LeftFinger => format!(" {}", finger_name(notes.find_map(Note::left_finger)?)),
        StaffMark::RightFinger => format!(" {}", finger_name(notes.find_map(Note::right_finger)?)),
        StaffMark::Barre => format!(" at fret {}", beat.barre()?),
        StaffMark::Whammy => format!(" {} frets", path_of(beat.whammy())),
        _ => return None,
    };
    Some(detail)
}

/// As in `bend a whole tone and release`.
fn bend_in_words(turns: &[QuarterTones]) -> String {
    const MOST_MOVES: usize = 4;

    let mut moves = Vec::new();
    if let Some(&start) = turns.first()
        && start != QuarterTones::ZERO
    {
        moves.push(format!("pre-bend {}", size_in_words(start)));
    }
    for pair in turns.windows(2).take(MOST_MOVES) {
        let height = pair[1];
        moves.push(if height == QuarterTones::ZERO {
            "release".to_string()
        } else if height.is_further_than(pair[0]) {
            format!("bend {}", size_in_words(height))
        } else {
            format!("release to {}", size_in_words(height))
        });
    }
    moves.join(" and ")
}

fn size_in_words(height: QuarterTones) -> String {
    match height.0.abs() {
        1 => "a quarter tone".to_string(),
        2 => "a half tone".to_string(),
        4 => "a whole tone".to_string(),
        quarters => format!("{} tones", quarters as f32 / 4.0),
    }
}
