//! Follows the ids from the master bars down to the notes, and gives each staff its own copies.

use super::beat::StoredBeat;
use super::measure::read_fermatas;
use super::staves::ScoreStaff;
use super::tables::{ScoreTables, StoredBar};
use super::xml::Node;
use crate::decode::limits::{self, ItemCount, OverLimit};
use crate::song::{
    BeatKind, BeatTechnique, LyricLine, NewBeat, NewNote, Simile, Syllable, Ticks, TrackBuilder,
};
use std::cmp::Reverse;

pub(super) fn fill(
    tables: &ScoreTables,
    master_bars: &[Node],
    staves: &mut [ScoreStaff],
) -> Result<(), OverLimit> {
    let mut copier = MusicCopier {
        tables,
        copied: ItemCount::default(),
    };
    copier.copied.add(master_bars.len() * staves.len())?;

    let mut recent_bars = vec![RecentBars::default(); staves.len()];
    for &master_bar in master_bars {
        let fermatas = read_fermatas(master_bar);
        let mut bar_ids = master_bar.at("Bars").integers();
        for (staff, recent) in staves.iter_mut().zip(&mut recent_bars) {
            let stored = tables.bar(bar_ids.next().flatten());
            copier.add_bar(recent.advance(stored), &fermatas, staff)?;
        }
    }
    Ok(())
}

/// What a staff played in the last two measures.
#[derive(Default, Clone, Copy)]
struct RecentBars {
    one_back: StoredBar,
    two_back: StoredBar,
}

impl RecentBars {
    /// Moves on by a bar. Returns it, with the voices that it repeats if it has a simile mark.
    fn advance(&mut self, mut bar: StoredBar) -> StoredBar {
        match bar.simile {
            Some(Simile::OneBack) => bar.voice_ids = self.one_back.voice_ids,
            Some(Simile::TwoBack) => bar.voice_ids = self.two_back.voice_ids,
            None => {}
        }
        self.two_back = self.one_back;
        self.one_back = bar;
        bar
    }
}

struct MusicCopier<'a> {
    tables: &'a ScoreTables,
    copied: ItemCount,
}

impl MusicCopier<'_> {
    fn add_bar(
        &mut self,
        bar: StoredBar,
        fermatas: &[Ticks],
        staff: &mut ScoreStaff,
    ) -> Result<(), OverLimit> {
        let tables = self.tables;
        for voice_id in bar.voice_ids {
            let beat_ids = tables.voice(voice_id);
            limits::BEATS.check(beat_ids.len())?;
            self.copied.add(beat_ids.len())?;

            for stored in beat_ids.iter().filter_map(|&id| tables.beat(id)) {
                let mut beat = self.copy_beat(stored, staff)?;
                let notes = self.copy_notes(stored, staff)?;

                let start = staff.track.position().at;
                if beat.kind == BeatKind::Timed && fermatas.binary_search(&start).is_ok() {
                    beat.techniques.add(BeatTechnique::Fermata);
                }
                // A bar that repeats another does not repeat its words.
                if bar.simile.is_none() {
                    add_syllables(stored, &mut staff.track);
                }
                staff.track.add_beat(beat, notes);
            }
            staff.track.end_voice();
        }
        staff.track.end_bar(bar.simile);
        Ok(())
    }

    fn copy_beat(&mut self, stored: &StoredBeat, staff: &ScoreStaff) -> Result<NewBeat, OverLimit> {
        let mut beat = stored.beat.clone();
        self.copied
            .add(beat.technique_count() + beat.text().len())?;
        for syllable in &stored.syllables {
            self.copied.add(syllable.len())?;
        }
        if let Some(&chord) = stored.chord_id.and_then(|id| staff.chords.get(&id)) {
            self.copied.add(staff.track.chord(chord).name.len())?;
            beat.details_mut().chord = Some(chord);
        }
        Ok(beat)
    }

    /// Returns the notes from the top line down, and on one line from the highest down.
    fn copy_notes(
        &mut self,
        beat: &StoredBeat,
        staff: &ScoreStaff,
    ) -> Result<Vec<NewNote>, OverLimit> {
        self.copied.add(beat.note_ids.len())?;
        let mut notes = Vec::new();
        for &id in &beat.note_ids {
            let Some(mut note) = self
                .tables
                .note(id)
                .and_then(|stored| stored.played_on(staff))
            else {
                continue;
            };
            note.dynamic = beat.dynamic;
            if beat.tremolo.is_some() {
                note.details_mut().tremolo = beat.tremolo;
            }
            self.copied.add(note.technique_and_tie_count())?;
            notes.push(note);
        }

        // Only the first of two equal notes is drawn, so the one with more techniques goes first.
        notes.sort_by_key(|note| {
            let pitch = staff.track.pitch_of(note.placement);
            let line = note.placement.line();
            (
                line,
                Reverse(pitch),
                Reverse(note.technique_and_tie_count()),
            )
        });
        Ok(notes)
    }
}

/// Adds the syllables of the beat that comes next on a track.
fn add_syllables(beat: &StoredBeat, track: &mut TrackBuilder) {
    for (text, line) in beat.syllables.iter().zip(LyricLine::ALL) {
        if !text.is_empty() {
            track.add_syllable(Syllable {
                position: track.position(),
                line,
                text: text.clone(),
            });
        }
    }
}
