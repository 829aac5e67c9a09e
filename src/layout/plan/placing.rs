//! Places beats by time: whatever sounds together shares a column.

use super::bar::{BarContent, BarLine, PageBar, UnplacedBar};
use super::column::{BeatCell, CellKind, Column, ColumnIndex, ColumnRange};
use super::frame::Frame;
use super::music::Plan;
use super::staves::Staff;
use crate::layout::notation::{Naming, is_bare_fret};
use crate::layout::request::{LayoutRequest, Repeats};
use crate::song::{Beat, Measure, MeasureIndex, Note, Song, Ticks, TrackKind, Voice};
use std::cmp::Reverse;

/// Something that needs a column: a beat, or a syllable that is sung between beats.
#[derive(Debug, Clone, Copy)]
struct Onset {
    moment: ColumnTime,
    cell: Option<BeatCell>,
}

/// They sort in the order of their columns.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct ColumnTime {
    at: Ticks,
    /// Grace beats have the time of their main beat, and count down to it: 2, 1, and then 0.
    countdown: Reverse<u32>,
}

impl Onset {
    fn new(at: Ticks, cell: Option<BeatCell>) -> Self {
        let countdown = Reverse(0);
        Self {
            moment: ColumnTime { at, countdown },
            cell,
        }
    }
}

pub(crate) fn place_beats(
    song: &Song,
    staves: Vec<Staff>,
    bars: &[UnplacedBar],
    request: &LayoutRequest,
) -> Plan {
    let beat_counts = staves
        .iter()
        .map(|staff| song.track(staff.track).beat_count());
    let expected_columns = beat_counts.max().unwrap_or(0) + bars.len();
    let mut plan = Plan {
        frame: Frame::new(request.width, &staves),
        staves,
        bars: Vec::with_capacity(bars.len()),
        is_all_silent: bars.iter().all(|fold| fold.content == BarContent::Silence),
        columns: Vec::with_capacity(expected_columns),
        cells: Vec::with_capacity(expected_columns),
    };

    let sections = request.analysis.sections(song);
    let mut onsets = Vec::new();
    for fold in bars {
        let measures = fold.measures;
        let first = song.measure(measures.start);
        onsets.clear();
        let mut length = Ticks::ZERO;
        if measures.len() == 1 && fold.content != BarContent::Reference {
            for staff in &plan.staves {
                length = length.max(gather_staff(song, staff, measures.start, &mut onsets));
            }
        }
        if length == Ticks::ZERO {
            length = first.length();
        }

        let columns = add_columns(&mut plan, &mut onsets);
        mark_pulses(&mut plan.columns[columns.indexes()], length, first);
        plan.bars.push(PageBar {
            measures,
            content: fold.content,
            passage: fold.passage,
            columns,
            length,
            opens_repeat: first.opens_repeat && request.repeats == Repeats::AsSigns,
            section: sections
                .binary_search_by_key(&measures.start, |section| section.measure)
                .ok(),
            end: bar_line_after(song.measure(measures.last()), request.repeats),
        });
    }

    if let Some(last) = plan.bars.last_mut()
        && last.measures.end == song.all_measures().end
        && last.end == BarLine::Single
    {
        last.end = BarLine::Double;
    }
    plan
}

fn bar_line_after(measure: &Measure, repeats: Repeats) -> BarLine {
    if measure.closes_repeat() && repeats == Repeats::AsSigns {
        BarLine::Repeat
    } else if measure.double_bar {
        BarLine::Double
    } else {
        BarLine::Single
    }
}

/// Adds the onsets of one staff in a measure. Returns where its longest drawn voice ends.
fn gather_staff(
    song: &Song,
    staff: &Staff,
    measure: MeasureIndex,
    onsets: &mut Vec<Onset>,
) -> Ticks {
    let track = song.track(staff.track);
    let bar = track.bar(measure);
    let mut length = Ticks::ZERO;
    for (rank, voice) in bar.voices().enumerate() {
        // A voice of only rests is noise, unless it is the first of a bar in which nothing plays.
        let is_drawn = voice.is_played() || (rank == 0 && !bar.is_played());
        if is_drawn {
            gather_voice(staff, voice, onsets, |beat| {
                kind_of(beat, track.kind(), staff.naming)
            });
            length = length.max(voice.length());
        } else {
            gather_voice(staff, voice, onsets, |_| CellKind::Undrawn);
        }
    }

    if staff.singer != Some(staff.track) {
        for syllable in staff.words.syllables_in(measure) {
            onsets.push(Onset::new(syllable.position.at, None));
        }
    }
    length
}

fn gather_voice(
    staff: &Staff,
    voice: Voice,
    onsets: &mut Vec<Onset>,
    kind_of: impl Fn(Beat) -> CellKind,
) {
    let mut graces_waiting = 0;
    for beat in voice.beats() {
        let cell = BeatCell {
            beat: beat.id(),
            staff: staff.index,
            voice: voice.index(),
            kind: kind_of(beat),
        };
        if !cell.is_drawn() && !beat.has_details() {
            continue;
        }
        if cell.is_drawn() && beat.is_grace() {
            graces_waiting += 1;
        } else {
            count_down(onsets, graces_waiting);
            graces_waiting = 0;
        }
        onsets.push(Onset::new(beat.start(), Some(cell)));
    }
    count_down(onsets, graces_waiting);
}

/// Numbers the last onsets, which are grace beats, down to 1.
fn count_down(onsets: &mut [Onset], graces: u32) {
    for (countdown, onset) in (1..=graces).zip(onsets.iter_mut().rev()) {
        onset.moment.countdown = Reverse(countdown);
    }
}

fn kind_of(beat: Beat, track_kind: TrackKind, naming: Naming) -> CellKind {
    // A drum's grace note makes the next hit a flam, and has no column of its own.
    let is_flam = beat.is_grace() && track_kind == TrackKind::Drums;
    // A drum rings on its own, so a tie says nothing.
    let is_drum_tie =
        track_kind == TrackKind::Drums && beat.has_notes() && beat.notes().all(Note::is_tied);
    if beat.is_placeholder() || is_flam || is_drum_tie {
        CellKind::Undrawn
    } else if beat.notes().all(|note| is_bare_fret(beat, note, naming)) {
        CellKind::BareFrets
    } else {
        CellKind::Notated
    }
}

/// Adds the columns of the next bar. A bar with no onsets gets one empty column.
fn add_columns(plan: &mut Plan, onsets: &mut Vec<Onset>) -> ColumnRange {
    if onsets.is_empty() {
        onsets.push(Onset::new(Ticks::ZERO, None));
    }
    if !onsets.is_sorted_by_key(|onset| onset.moment) {
        onsets.sort_by_key(|onset| onset.moment);
    }

    let start = ColumnIndex::new(plan.columns.len());
    for together in onsets.chunk_by(|one, next| one.moment == next.moment) {
        let first_cell = plan.cells.len() as u32;
        plan.cells
            .extend(together.iter().filter_map(|onset| onset.cell));
        plan.columns.push(Column {
            at: together[0].moment.at,
            ends_pulse: false,
            bar: plan.bars.len() as u32,
            cells: first_cell..plan.cells.len() as u32,
        });
    }
    let end = ColumnIndex::new(plan.columns.len());
    ColumnRange { start, end }
}

fn mark_pulses(columns: &mut [Column], bar_length: Ticks, measure: &Measure) {
    let pulse = measure.time.pulse();
    let missing = measure.missing();
    let mut end = bar_length;
    for column in columns.iter_mut().rev() {
        column.ends_pulse = end > column.at && (missing + end).is_multiple_of(pulse);
        end = column.at;
    }
}
