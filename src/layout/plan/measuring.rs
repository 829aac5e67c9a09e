//! Finds the width of each column, from what is written in it and from how long it lasts.

use super::bar::PageBar;
use super::column::{Cell, CellKind, ColumnIndex};
use super::music::Plan;
use super::widths::{Clearance, ColumnWidth, Join, Widths};
use crate::layout::notation::{Naming, NoteStyle, NoteText, TieLine, digit_count, is_bare_fret};
use crate::song::{Beat, Note, Song, Spelling, Ticks, Track, TrackKind, VoiceIndex};

/// The dash between a note and whatever follows it.
const GAP: usize = 1;

pub(crate) fn measure_columns(song: &Song, plan: &Plan) -> Widths {
    let mut columns = Vec::with_capacity(plan.column_count());
    for bar in &plan.bars {
        let spelling = Spelling::of_key(song.measure(bar.measures.start).key);
        for column in bar.columns.iter() {
            columns.push(measure_column(song, plan, column, spelling));
        }

        let widths = &mut columns[bar.columns.indexes()];
        let mut cells = plan.cells_in(bar.columns).iter();
        if !cells.any(|cell| cell.is_drawn()) {
            // A whole rest stands in an unwritten measure.
            widths[0].needs.grow_to("(".len(), "w)".len() + GAP);
        }
        set_ideal_widths(plan, bar, widths);
    }
    Widths { columns }
}

fn measure_column(
    song: &Song,
    plan: &Plan,
    column: ColumnIndex,
    spelling: Spelling,
) -> ColumnWidth {
    let mut width = ColumnWidth::default();
    width.needs.grow_to(0, 1);
    for cell in plan.cells_of(column).iter().filter(|cell| cell.is_drawn()) {
        let track = song.track(plan.staff(cell.staff).track);
        let beat = track.beat(cell.beat);
        fit_rhythm(&mut width.needs, beat);
        if track.kind() == TrackKind::Drums {
            continue;
        }
        if beat.is_grace() {
            width.join = Join::Grace;
        }
        let style = NoteStyle {
            naming: plan.staff(cell.staff).naming,
            spelling,
            room: plan.frame.note_room(),
        };
        for note in beat.notes() {
            if cell.kind == CellKind::BareFrets || is_bare_fret(beat, note, style.naming) {
                let digits = note.fingered_fret().map_or(0, digit_count);
                width.needs.grow_to(0, digits + GAP);
            } else if has_whole_tie_line(plan, track, column, *cell, note) {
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
    if note.has_link() && text.touches_next && has_target(beat, note) {
        width.join = width.join.max(Join::Link);
    }
}

fn fit_text(needs: &mut Clearance, text: &NoteText) {
    let gap = if text.touches_next { 0 } else { GAP };
    needs.grow_to(text.lead(), text.body() + gap);
}

/// Whether the next beat has a note on the same string.
fn has_target(beat: Beat, note: Note) -> bool {
    let next = beat.next();
    next.is_some_and(|next| next.note_on(note.line()).is_some())
}

/// Whether a tie line is sure to run up to a note: it comes from the column just before, and no
/// other voice can have cut it.
fn has_whole_tie_line(
    plan: &Plan,
    track: &Track,
    column: ColumnIndex,
    cell: Cell,
    note: Note,
) -> bool {
    let beat = track.beat(cell.beat);
    let is_stacked = plan.staff(cell.staff).naming == Naming::StackedNames;
    if note.is_struck() || !beat.is_timed() || is_stacked {
        return false;
    }
    let mut voices = track.bar(beat.position().measure).voices();
    if plan.starts_bar(column) || voices.any(|voice| voice.index() != VoiceIndex::FIRST) {
        return false;
    }

    let earlier_cells = column
        .previous()
        .map_or(&[][..], |before| plan.cells_of(before));
    for earlier in earlier_cells {
        if earlier.staff == cell.staff && earlier.beat.is_just_before(cell.beat) {
            let origin = track.beat(earlier.beat).note_on(note.line());
            return origin.is_some_and(Note::is_held);
        }
    }
    false
}

/// A column that is joined to the next has no ideal width, so that their notes touch. The next free
/// column gains a share of what the last joined one would have had.
fn set_ideal_widths(plan: &Plan, bar: &PageBar, widths: &mut [ColumnWidth]) {
    const SHARE_DIVISOR: u16 = 3;

    let mut handed_on = 0;
    for (column, width) in bar.columns.iter().zip(widths) {
        let end = if column == bar.columns.last() {
            bar.length
        } else {
            plan.column(column.next()).at
        };
        let own = ideal_width(end - plan.column(column).at);
        if width.join == Join::Free {
            width.ideal = own + handed_on;
            handed_on = 0;
        } else {
            handed_on = own / SHARE_DIVISOR;
        }
    }
}

/// The room that a length asks for, in sixteenths of a character.
///
/// It grows with the square root of the length, as in engraved music.
fn ideal_width(length: Ticks) -> u16 {
    const FOR_A_QUARTER: f32 = 5.0 * 16.0;
    const MOST_QUARTERS: f32 = 8.0;

    let quarters = (length.quarters() as f32).min(MOST_QUARTERS);
    (FOR_A_QUARTER * quarters.sqrt()) as u16
}
