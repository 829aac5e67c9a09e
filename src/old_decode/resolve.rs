//! Derives, once, what files leave unsaid: the frets of ties, hammer or pull, the direction of slides, how far endings
//! reach, and where syllables fall.

use super::format::Format;
use super::gp3_5::Version;
use super::limits;
use crate::old_song::*;

pub fn finish(song: &mut Song, format: Format) {
    for track in &mut song.tracks {
        resolve_notes(track, format);
    }
    extend_endings(&mut song.measures);
    song.tempo_changes
        .sort_by_key(|change| (change.measure, change.at));
    // Several tracks often store the same change. The last one has the say.
    song.tempo_changes.dedup_by(|later, earlier| {
        let together = (later.measure, later.at) == (earlier.measure, earlier.at);
        if together {
            std::mem::swap(later, earlier);
        }
        together
    });
    song.deal_lyrics();
}

/// Only an ending's first measure is marked. It lasts to the next repeat close; the last ending has no end, and is
/// left at one measure.
fn extend_endings(measures: &mut [Measure]) {
    let mut start = None;
    for index in 0..measures.len() {
        let measure = &measures[index];
        if !measure.ending.is_empty() || measure.opens_repeat {
            // A last ending may open the next repeat, whose close is then not its own.
            let is_last = measure.opens_repeat && !measure.ending.contains(1);
            start = Some(index).filter(|_| !measure.ending.is_empty() && !is_last);
        }
        if let Some(start) = start.take_if(|_| measure.closes_repeat.is_some()) {
            let passes = measures[start].ending;
            measures[start..=index]
                .iter_mut()
                .for_each(|measure| measure.ending = passes);
        }
    }
}

/// The latest note on a string.
#[derive(Clone, Copy)]
struct Latest {
    note: usize,
    /// How many timed beats of the voice came before the one that would follow it directly.
    followed_at: usize,
}

/// What a voice has played so far.
#[derive(Clone, Copy)]
struct History {
    /// Grace notes are left out: ties reach past them.
    timed: [Option<Latest>; SLOTS],
    /// Notes whose slur or slide waits for the next note.
    linking: [Option<Latest>; SLOTS],
    beats: usize,
}

/// A slot for each string, or where there are none for each MIDI key.
const SLOTS: usize = 128;
const _: () = assert!(limits::STRINGS.most <= SLOTS);

fn resolve_notes(track: &mut Track, format: Format) {
    let stores_pitches = matches!(format, Format::Gp6 | Format::Gp7);
    let by_pitch = stores_pitches && track.kind != TrackKind::Strings;
    // Before Guitar Pro 4, one flag stands for sliding to the next note and for sliding away.
    let vague_slides = matches!(
        format,
        Format::Gp1To2(_)
            | Format::Gp3To5 {
                version: Version::V3,
                ..
            }
    );
    let mut notes = std::mem::take(&mut track.notes);
    for voice in 0..VOICES {
        if track.bars.iter().all(|bar| bar.voice(voice).is_empty()) {
            continue;
        }
        let mut history = History {
            timed: [None; SLOTS],
            linking: [None; SLOTS],
            beats: 0,
        };
        for beat in track
            .bars
            .iter()
            .flat_map(|bar| &track.beats[bar.voice(voice)])
        {
            let followed_at = history.beats + usize::from(beat.is_timed());
            for index in beat.note_range() {
                let slot = usize::from(if by_pitch {
                    notes[index].pitch
                } else {
                    notes[index].string
                }) % SLOTS;
                let link_slot = if track.kind == TrackKind::Strings {
                    slot
                } else {
                    0
                };
                if let Some(origin) = history.timed[slot].filter(|_| !notes[index].is_struck()) {
                    tie(
                        &mut notes,
                        origin.note,
                        index,
                        stores_pitches,
                        origin.followed_at == history.beats,
                    );
                }
                if !stores_pitches {
                    let note = &mut notes[index];
                    note.pitch = if track.kind == TrackKind::Drums {
                        note.fret
                    } else {
                        track.pitch_at(note.string, note.fret)
                    };
                }
                if let Some(from) =
                    history.linking[link_slot].take_if(|from| from.note < beat.note_range().start)
                {
                    link(
                        &mut notes,
                        from.note,
                        Some((index, from.followed_at == history.beats)),
                        vague_slides,
                    );
                }
                let latest = Some(Latest {
                    note: index,
                    followed_at,
                });
                if notes[index].has(Effects::LINKS) {
                    history.linking[link_slot] = latest;
                }
                if beat.is_timed() {
                    history.timed[slot] = latest;
                }
            }
            history.beats = followed_at;
        }
        history
            .linking
            .iter()
            .flatten()
            .for_each(|from| link(&mut notes, from.note, None, vague_slides));
    }
    for beat in &mut track.beats {
        beat.effects = notes[beat.note_range()]
            .iter()
            .fold(beat.effects, |all, note| all | note.effects);
    }
    track.notes = notes;
}

fn tie(notes: &mut [Note], origin: usize, tied: usize, stores_pitches: bool, adjacent: bool) {
    let earlier = notes[origin];
    if !stores_pitches {
        notes[tied].fret = earlier.fret;
    }
    if notes[tied].fret == earlier.fret {
        notes[tied].effects |= earlier.effects & Effects::DEAD;
        notes[origin].effects |= Effects::HELD.when(adjacent);
    }
}

/// Settles the slur or slide of a note, given the next note on its string and whether that follows directly.
fn link(notes: &mut [Note], from: usize, next: Option<(usize, bool)>, vague_slides: bool) {
    let note = notes[from];
    if let Some((tied, _)) =
        next.filter(|&(next, _)| note.has(Effects::HELD) && !notes[next].is_struck())
    {
        // The hand moves when the tie is over.
        let moved = note.effects & (Effects::LINKS | Effects::FALLING);
        notes[from].effects -= moved;
        notes[tied].effects |= moved;
        return;
    }
    let target = next
        .map(|(next, _)| notes[next])
        .filter(|target| !target.has(Effects::DEAD));
    let rise = target.map(|target| i16::from(target.pitch) - i16::from(note.pitch));
    let adjacent = next.is_some_and(|(_, adjacent)| adjacent);
    let effects = &mut notes[from].effects;
    if let Some(rise) = rise.filter(|&rise| rise != 0 && adjacent && note.has(Effects::SLUR)) {
        *effects = (*effects - Effects::SLUR)
            | if rise > 0 {
                Effects::HAMMER_ON
            } else {
                Effects::PULL_OFF
            };
    }
    if !note.has(Effects::SLIDES) {
        return;
    }
    // Guitar Pro 1 and 2 store the direction, which stands in for the way out as well.
    let stored = note.effects & (Effects::SLIDE_OUT_UP | Effects::SLIDE_OUT_DOWN);
    if !vague_slides {
        *effects |= Effects::FALLING.when(rise.is_none_or(|rise| rise < 0));
    } else if adjacent && rise.is_some_and(|rise| rise != 0) {
        let falls = if stored.is_empty() {
            rise < Some(0)
        } else {
            stored == Effects::SLIDE_OUT_DOWN
        };
        *effects = (*effects - stored) | Effects::FALLING.when(falls);
    } else {
        *effects = (*effects - Effects::SLIDES) | Effects::SLIDE_OUT_DOWN.when(stored.is_empty());
    }
}
