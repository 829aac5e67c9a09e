//! Finds the width of each column, from what is written in it and from how long it lasts.

use super::bar::PageBar;
use super::column::{BeatCell, CellKind, ColumnIndex};
use super::music::Plan;
use super::springs::WHOLE;
use super::widths::{Clearance, ColumnWidth, Join, ScaleStyle, Widths};
use crate::layout::notation::{Naming, NoteStyle, NoteText, TieLine, digit_count, is_bare_fret};
use crate::layout::request::Medium;
use crate::song::{Beat, Key, Note, Song, Track, TrackKind, VoiceIndex};

/// The dash between a note and whatever follows it.
const GAP: usize = 1;

pub(crate) fn measure_columns(song: &Song, plan: &Plan, medium: Medium) -> Widths {
    let scale_style = match &plan.staves[..] {
        _ if medium == Medium::Paper => ScaleStyle::Notes,
        [only] if song.track(only.track).kind() == TrackKind::Drums => ScaleStyle::Grid,
        _ => ScaleStyle::Notes,
    };
    let mut columns = Vec::with_capacity(plan.column_count());
    for bar in &plan.bars {
        let key = song.measure(bar.measures.start).key;
        for column in bar.columns.iter() {
            let mut width = measure_column(song, plan, column, key);
            if medium == Medium::Paper && has_slide(song, plan, column) {
                // Its line needs more room than the stroke that stands for it in text.
                width.plain_body += 1;
                width.needs.grow_to(0, width.plain_body.into());
            }
            columns.push(width);
        }

        let widths = &mut columns[bar.columns.indexes()];
        let mut cells = plan.cells_in(bar.columns).iter();
        if !cells.any(|cell| cell.is_drawn()) {
            // A whole rest stands in an unwritten measure.
            widths[0].needs.grow_to("(".len(), "w)".len() + GAP);
        }
        set_lengths(song, plan, bar, scale_style, widths);
    }
    Widths {
        style: scale_style,
        columns,
    }
}

fn measure_column(song: &Song, plan: &Plan, column: ColumnIndex, key: Key) -> ColumnWidth {
    let mut width = ColumnWidth::default();
    width.needs.grow_to(0, 1);
    width.plain_body = 1 + GAP as u16;
    for cell in plan.cells_of(column).iter().filter(|cell| cell.is_drawn()) {
        let track = song.track(plan.staff(cell.staff).track);
        let beat = track.beat(cell.beat);
        if track.kind() == TrackKind::Drums && plan.staves.len() == 1 {
            // The brackets of a rest stand in the gaps, so that the grid stays even.
            width
                .needs
                .grow_to(0, 1 + usize::from(beat.rhythm().dots) + GAP);
            continue;
        }
        fit_rhythm(&mut width.needs, beat);
        if track.kind() == TrackKind::Drums {
            continue;
        }
        if beat.is_grace() {
            width.join = Join::Grace;
        }
        let staff = plan.staff(cell.staff);
        for note in beat.notes() {
            if cell.kind == CellKind::BareFrets || is_bare_fret(beat, note, staff.naming) {
                let digits = note.fingered_fret().map_or(0, digit_count);
                width.needs.grow_to(0, digits + GAP);
                width.plain_body = width.plain_body.max((digits + GAP) as u16);
                continue;
            }
            let style = NoteStyle {
                naming: staff.naming,
                spelling: staff.spelling.in_key(key),
                room: plan.frame.note_room(),
                held_bend: staff.held_bends.at(beat, note),
            };
            if has_whole_tie_line(plan, track, column, *cell, note, style) {
                fit_text(
                    &mut width.needs_at_system_start,
                    &NoteText::new(beat, note, TieLine::Absent, style),
                );
                fit_note(&mut width, beat, note, TieLine::Reaches, style);
            } else {
                fit_note(&mut width, beat, note, TieLine::Absent, style);
            }
        }
    }
    width
}

fn has_slide(song: &Song, plan: &Plan, column: ColumnIndex) -> bool {
    plan.cells_of(column).iter().any(|cell| {
        let beat = song.track(plan.staff(cell.staff).track).beat(cell.beat);
        beat.notes().any(|note| note.slide().is_some())
    })
}

/// Makes room for a beat's letter and dots, and for the brackets of a rest.
fn fit_rhythm(needs: &mut Clearance, beat: Beat) {
    if beat.is_grace() {
        return;
    }
    let letter_and_dots = 1 + usize::from(beat.rhythm().dots);
    if beat.is_rest() {
        needs.grow_to("(".len(), letter_and_dots + ")".len() + GAP);
    } else {
        needs.grow_to(0, letter_and_dots + GAP);
    }
}

fn fit_note(width: &mut ColumnWidth, beat: Beat, note: Note, tie_line: TieLine, style: NoteStyle) {
    let text = NoteText::new(beat, note, tie_line, style);
    fit_text(&mut width.needs, &text);
    if note.has_link() && text.touches_next && beat.next_has_note_on(note.line()) {
        width.join = width.join.max(Join::Link);
    }

    let gap = if text.touches_next { 0 } else { GAP };
    let plain_body = text.head.len() + text.link_length + gap;
    width.plain_body = width.plain_body.max(plain_body as u16);
}

fn fit_text(needs: &mut Clearance, text: &NoteText) {
    let gap = if text.touches_next { 0 } else { GAP };
    needs.grow_to(text.lead(), text.body() + gap);
}

/// Whether a tie line is sure to run up to a note: it comes from the column just before, and no
/// other voice can have cut it.
fn has_whole_tie_line(
    plan: &Plan,
    track: &Track,
    column: ColumnIndex,
    cell: BeatCell,
    note: Note,
    style: NoteStyle,
) -> bool {
    let beat = track.beat(cell.beat);
    let is_stacked = style.naming == Naming::StackedNames;
    if note.is_struck() || !beat.is_timed() || is_stacked {
        return false;
    }
    // A bar keeps room for a repeated fret, so that it looks the same at the start of a system.
    // A held bend is too long for that.
    if plan.starts_bar(column) && style.held_bend.is_none() {
        return false;
    }
    let mut voices = track.bar(beat.position().measure).voices();
    if voices.any(|voice| voice.index() != VoiceIndex::FIRST) {
        return false;
    }

    let earlier_cells = column
        .previous()
        .map_or(&[][..], |before| plan.cells_of(before));
    for earlier in earlier_cells {
        let is_same_voice = earlier.staff == cell.staff && earlier.voice == cell.voice;
        if is_same_voice && earlier.beat.is_just_before(cell.beat) {
            let origin = track.beat(earlier.beat).note_on(note.line());
            return origin.is_some_and(Note::is_held);
        }
    }
    false
}

/// Says how long each column of a bar lasts, and what room that asks for.
fn set_lengths(
    song: &Song,
    plan: &Plan,
    bar: &PageBar,
    style: ScaleStyle,
    widths: &mut [ColumnWidth],
) {
    // A fold is as wide as its label, however long it lasts.
    if bar.is_folded() {
        return;
    }
    let pulse = song.measure(bar.measures.start).time.pulse();
    for (column, width) in bar.columns.iter().zip(widths) {
        let end = if column == bar.columns.last() {
            bar.length
        } else {
            plan.column(column.next()).at
        };
        let length = end - plan.column(column).at;
        width.quarters = length.quarters() as f32;
        width.ideal = ideal_width(width.quarters, style);
        width.is_quick = length * 2 < pulse;
        width.ends_pulse = plan.column(column).ends_pulse;
    }
}

/// The room that a length asks for, in sixteenths of a character.
///
/// It grows with the square root of the length, as in engraved music.
fn ideal_width(quarters: f32, style: ScaleStyle) -> u16 {
    const MOST_QUARTERS: f32 = 8.0;

    let characters_for_a_quarter = match style {
        ScaleStyle::Notes => 4.5,
        ScaleStyle::Grid => 4.0,
    };
    let characters = characters_for_a_quarter * quarters.min(MOST_QUARTERS).sqrt();
    (characters * f32::from(WHOLE)).round() as u16
}
