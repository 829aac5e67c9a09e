//! Places beats by time: whatever sounds together shares a column, whose width comes from its content and its length.

use super::legend::Signs;
use super::note::{NoteText, Setting, digits, is_plain};
use super::plan::{Cell, Column, Extent, Join, Label, Lane, Layout, Shape};
use super::{marks, text_width};
use crate::old_song::pitch::Spelling;
use crate::old_song::*;

/// Something that needs a column: a beat, or a syllable that is sung between beats.
#[derive(Clone, Copy)]
struct Event {
    at: Ticks,
    /// Grace beats count down to their main beat, which is 0.
    order: i32,
    cell: Option<Cell>,
}

/// The room that a length asks for. It grows with the square root, as in engraved music.
fn ideal(length: Ticks) -> u16 {
    const QUARTER: f32 = 5.0 * 16.0;
    (QUARTER
        * (length.0 as i64 as f32 / Ticks::QUARTER.0 as f32)
            .min(8.0)
            .sqrt()) as u16
}

pub fn place(song: &Song, layout: &mut Layout) {
    // Enough for any one track, so that none that is laid out next has to move.
    let most = song
        .tracks
        .iter()
        .map(|track| track.beats.len())
        .max()
        .unwrap_or(0)
        + song.measures.len();
    layout.cells.reserve(most);
    layout.columns.reserve(most);
    layout.labels.reserve(most);
    let (mut events, mut text) = (Vec::new(), NoteText::default());
    for bar in 0..layout.bars.len() {
        let (measures, start) = (layout.bars[bar].measures.clone(), layout.columns.len());
        let measure = &song.measures[measures.start];
        events.clear();
        let end = if measures.len() == 1 {
            gather(song, layout, measures.start, &mut events)
        } else {
            Ticks::ZERO
        };
        if !events.is_sorted_by_key(|event| (event.at, event.order)) {
            events.sort_by_key(|event| (event.at, event.order));
        }
        if events.is_empty() {
            events.push(Event {
                at: Ticks::ZERO,
                order: 0,
                cell: None,
            });
        }
        for together in events.chunk_by(|a, b| (a.at, a.order) == (b.at, b.order)) {
            let mut column = Column {
                at: together[0].at,
                cells: [layout.cells.len() as u32; 2],
                bar: bar as u32,
                extent: Extent { lead: 0, body: 1 },
                ..Column::default()
            };
            for cell in together.iter().filter_map(|event| event.cell) {
                layout.cells.push(cell);
                column.cells[1] += 1;
                if cell.drawn {
                    let track = &song.tracks[layout.staves[usize::from(cell.staff)].track];
                    let setting = Setting {
                        track,
                        spelling: Spelling::of_key(measure.key),
                        room: layout.room(),
                    };
                    let follows = layout.columns.len() > start
                        && follows_directly(layout, track, measures.start, cell);
                    fit(setting, cell.beat as usize, follows, &mut column, &mut text);
                    layout.legend.note(track, &track.beats[cell.beat as usize]);
                }
            }
            layout.columns.push(column);
        }
        let end = if end == Ticks::ZERO {
            measure.length()
        } else {
            end
        };
        // Room for the whole rest that stands in an unwritten measure.
        if !layout
            .cells_of(start..layout.columns.len())
            .iter()
            .any(|cell| cell.drawn)
        {
            layout.columns[start].extent.fit(1, 3);
        }
        space(&mut layout.columns[start..], end, measure.time.pulse());
        layout.bars[bar].columns = start..layout.columns.len();
    }
}

/// Returns where the longest voice ends.
fn gather(song: &Song, layout: &mut Layout, measure: usize, events: &mut Vec<Event>) -> Ticks {
    let mut end = Ticks::ZERO;
    for (index, staff) in layout.staves.iter().enumerate() {
        let track = &song.tracks[staff.track];
        let sounds = |voice: usize| {
            track
                .voice(measure, voice)
                .iter()
                .any(|beat| beat.note_count > 0)
        };
        let mut first = true;
        for voice in (0..VOICES).filter(|&voice| !track.voice(measure, voice).is_empty()) {
            // A voice of only rests is noise beside one that plays.
            let shown = sounds(voice) || (std::mem::take(&mut first) && !(0..VOICES).any(sounds));
            let (start, mut at) = (events.len(), Ticks::ZERO);
            for (number, beat) in track.bars[measure]
                .voice(voice)
                .zip(track.voice(measure, voice))
            {
                let drawn = shown
                    && (beat.is_timed() || (beat.is_grace() && track.kind != TrackKind::Drums));
                if drawn || beat.detail.is_some() {
                    let cell = Cell {
                        beat: number as u32,
                        staff: index as u16,
                        voice: voice as u8,
                        drawn,
                    };
                    events.push(Event {
                        at,
                        order: -i32::from(drawn && beat.is_grace()),
                        cell: Some(cell),
                    });
                }
                at += beat.length();
            }
            for later in (start + 1..events.len()).rev() {
                if events[later - 1].order < 0 {
                    events[later - 1].order = events[later].order - 1;
                }
            }
            end = if shown { end.max(at) } else { end };
            layout.legend.signs |= if shown && voice > 0 {
                Signs::VOICES
            } else {
                Signs::empty()
            };
        }
        if track.is_unwritten(measure) {
            layout.legend.signs |= Signs::REST;
        }
        if let Some(singer) = staff.singer.filter(|&singer| singer != staff.track) {
            let syllables = song.tracks[singer].syllables_in(measure).iter();
            events.extend(syllables.map(|syllable| Event {
                at: syllable.at,
                order: 0,
                cell: None,
            }));
        }
    }
    end
}

/// Whether a beat's tie lines are sure to be whole: the beat before it is in the last column, and no other voice can
/// have cut them.
fn follows_directly(layout: &Layout, track: &Track, measure: usize, cell: Cell) -> bool {
    let (bar, beat, count) = (
        &track.bars[measure],
        &track.beats[cell.beat as usize],
        layout.columns.len(),
    );
    beat.effects.contains(Effects::TIE)
        && beat.is_timed()
        && track.kind == TrackKind::Strings
        && bar.beats() == bar.voice(0)
        && layout
            .cells_of(count - 1..count)
            .iter()
            .any(|other| (other.staff, other.beat + 1) == (cell.staff, cell.beat))
}

/// Widens a column for a beat's notes and rhythm.
fn fit(setting: Setting, index: usize, follows: bool, column: &mut Column, text: &mut NoteText) {
    let (track, beat) = (setting.track, &setting.track.beats[index]);
    let rest = usize::from(beat.is_rest());
    column.extent.fit(
        rest,
        if beat.is_grace() {
            1
        } else {
            2 + usize::from(beat.rhythm.dots) + rest
        },
    );
    if track.kind == TrackKind::Drums {
        return;
    }
    column.join = column.join.max(if beat.is_grace() {
        Join::Grace
    } else {
        Join::Free
    });
    let plain = |note: &&Note| is_plain(track, beat, note.effects);
    if let Some(highest) = track
        .notes(beat)
        .iter()
        .filter(plain)
        .map(|note| note.fret)
        .max()
    {
        column.extent.fit(0, digits(highest) + 1);
    }
    if is_plain(track, beat, beat.effects) {
        return;
    }
    for note in track.notes(beat).iter().filter(|note| !plain(note)) {
        let on_string = |other: &Beat| {
            track
                .notes(other)
                .iter()
                .find(|other| other.string == note.string)
        };
        let joined = follows
            && !note.is_struck()
            && on_string(&track.beats[index - 1]).is_some_and(|held| held.has(Effects::HELD));
        let mut fit = |extent: &mut Extent, joined: bool| {
            text.write(setting, beat, note, joined);
            extent.fit(
                text.head.start,
                text.text.len() - text.head.start + usize::from(!text.touches_next),
            );
        };
        if joined {
            fit(&mut column.restated, false);
        }
        fit(&mut column.extent, joined);
        if note.has(Effects::LINKS)
            && text.touches_next
            && track.following(index).and_then(on_string).is_some()
        {
            column.join = column.join.max(Join::Link);
        }
    }
}

/// Linked notes touch. The last of them gets a third of the room that the one before it gave up.
fn space(columns: &mut [Column], end: Ticks, pulse: Ticks) {
    let (mut handed_on, mut next_pulse) = (0, Ticks::ZERO);
    for index in 0..columns.len() {
        let next = columns.get(index + 1).map_or(end, |next| next.at);
        let column = &mut columns[index];
        let own = ideal(next - column.at);
        (column.ideal, handed_on) = if column.join == Join::Free {
            (own + handed_on, 0)
        } else {
            (0, own / 3)
        };
        if next > next_pulse {
            next_pulse = if next <= next_pulse + pulse {
                next_pulse + pulse
            } else {
                pulse * next.0.div_ceil(pulse.0)
            };
        }
        column.ends_pulse = next == next_pulse && next > column.at;
    }
}

/// Spreads the columns under a label until it ends before the next one of its lane, and within its bar.
pub fn widen_for_labels(layout: &mut Layout) {
    let room = layout.room() + 1;
    // Stacked staves have labels in between, but a label that finds no neighbour this near gets a row of its own.
    let near = 8 * layout.staves.len().min(8);
    for (index, label) in layout.labels.iter().enumerate() {
        let width = text_width(&layout.texts[label.text.clone()]);
        let bar_end = layout.bar_of(label.from).columns.end;
        let same_lane = |other: &&Label| (other.staff, other.lane) == (label.staff, label.lane);
        let mut later = layout.labels[index + 1..]
            .iter()
            .take(near)
            .take_while(|other| other.from < bar_end)
            .filter(same_lane);
        let (end, needed) = match (label.lane, label.shape) {
            (Lane::Number, Shape::AtBarStart) => (
                bar_end,
                later
                    .fold(width, |sum, other| sum + 1 + other.text.len())
                    .saturating_sub(1),
            ),
            // A span is long enough to show its end.
            (_, Shape::Line { .. }) if (label.from + 1..bar_end).contains(&label.to) => (
                label.to,
                marks::brief(&layout.texts[label.text.clone()]).len(),
            ),
            (Lane::Under, Shape::AtBeat) if width > 4 => continue,
            // Authors type lyrics as text too, a syllable to a beat.
            (Lane::Text | Lane::Technique, Shape::AtBeat) if width > 8 => continue,
            (
                Lane::Text | Lane::Chord | Lane::Lyric(_) | Lane::Technique | Lane::Under,
                Shape::AtBeat,
            ) => {
                match later.find(|other| other.from > label.from && other.shape == Shape::AtBeat) {
                    Some(next) => (next.from, width + 1),
                    None => (bar_end, width.saturating_sub(1)),
                }
            }
            _ => continue,
        };
        let columns = &mut layout.columns[label.from..end];
        let mut missing = needed.min(room).saturating_sub(
            columns
                .iter()
                .take(needed)
                .map(|column| usize::from(column.extent.body))
                .sum(),
        );
        // Linked notes stay together if any others can give way.
        let any_free = missing > 0 && columns.iter().any(|column| column.join == Join::Free);
        while missing > 0 {
            let narrowest = columns
                .iter_mut()
                .filter(|column| !any_free || column.join == Join::Free)
                .min_by_key(|column| column.extent.body);
            narrowest
                .into_iter()
                .for_each(|column| column.extent.body += 1);
            missing -= 1;
        }
    }
}
