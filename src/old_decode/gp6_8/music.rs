//! Follows the ids from master bars down to notes, and gives each staff its own copy of what it refers to.

use super::beat::{self, StoredBeat};
use super::measure;
use super::note::StoredNote;
use super::staff::Staff;
use super::xml::{Node, lookup};
use crate::old_decode::error::Cause;
use crate::old_decode::limits::{BEATS, EXPANDED_ITEMS};
use crate::old_song::*;
use std::collections::HashMap;

/// Each entry is read once, however often it is referred to. A dangling id is an empty entry.
struct Tables {
    bars: HashMap<u32, StoredBar>,
    voices: HashMap<u32, Vec<u32>>,
    beats: HashMap<u32, StoredBeat>,
    notes: HashMap<u32, StoredNote>,
}

#[derive(Default, Clone, Copy)]
struct StoredBar {
    voices: [Option<u32>; VOICES],
    simile: Option<Simile>,
}

/// What the references have come to so far: a small file can multiply.
#[derive(Default)]
struct Budget(usize);

impl Budget {
    fn spend(&mut self, items: usize) -> Result<(), Cause> {
        self.0 = EXPANDED_ITEMS.check(self.0 + items)?;
        Ok(())
    }
}

fn table<T>(root: Node, name: &str, read: impl Fn(Node) -> T) -> HashMap<u32, T> {
    root.at(name)
        .children()
        .filter_map(|entry| Some((entry.integer_attribute("id")?, read(entry))))
        .collect()
}

fn stored_bar(node: Node) -> StoredBar {
    const SIMILES: [(&str, Simile); 3] = [
        ("Simple", Simile::OneBack),
        ("FirstOfDouble", Simile::TwoBack),
        ("SecondOfDouble", Simile::TwoBack),
    ];
    let mut voices = node.at("Voices").list();
    StoredBar {
        voices: std::array::from_fn(|_| voices.next().flatten()),
        simile: lookup(&SIMILES, node.at("SimileMark").text()),
    }
}

pub fn fill(root: Node, master_bars: &[Node], staves: &mut [Staff]) -> Result<(), Cause> {
    let rhythms = table(root, "Rhythms", beat::rhythm);
    let tables = Tables {
        bars: table(root, "Bars", stored_bar),
        voices: table(root, "Voices", |voice| {
            voice.at("Beats").list().flatten().collect()
        }),
        beats: table(root, "Beats", |beat| StoredBeat::read(beat, &rhythms)),
        notes: table(root, "Notes", StoredNote::read),
    };
    let mut budget = Budget::default();
    budget.spend(master_bars.len() * staves.len())?;
    // What each staff played in the last measure and in the one before, for simile marks.
    let mut played = vec![[StoredBar::default(); 2]; staves.len()];
    for master_bar in master_bars {
        let fermatas = measure::fermatas(*master_bar);
        let mut ids = master_bar.at("Bars").list::<u32>();
        for (staff, played) in staves.iter_mut().zip(&mut played) {
            let mut bar = ids
                .next()
                .flatten()
                .and_then(|id| tables.bars.get(&id))
                .copied()
                .unwrap_or_default();
            if let Some(simile) = bar.simile {
                bar.voices = played[simile as usize - 1].voices;
            }
            *played = [bar, played[0]];
            tables.add_bar(bar, &fermatas, staff, &mut budget)?;
        }
    }
    Ok(())
}

impl Tables {
    fn add_bar(
        &self,
        stored: StoredBar,
        fermatas: &[Ticks],
        staff: &mut Staff,
        budget: &mut Budget,
    ) -> Result<(), Cause> {
        let mut bar = Bar::starting_at(staff.track.beats.len());
        bar.simile = stored.simile;
        for (voice, id) in stored.voices.into_iter().enumerate() {
            let ids = id
                .and_then(|id| self.voices.get(&id))
                .map_or(&[][..], Vec::as_slice);
            budget.spend(BEATS.check(ids.len())?)?;
            let mut at = Ticks::ZERO;
            for beat in ids.iter().filter_map(|id| self.beats.get(id)) {
                let fermata = Effects::FERMATA
                    .when(beat.beat.is_timed() && fermatas.binary_search(&at).is_ok());
                self.add_beat(beat, fermata, staff, budget)?;
                let sung = (0..)
                    .zip(&beat.syllables)
                    .filter(|(_, text)| !text.is_empty() && stored.simile.is_none());
                let measure = staff.track.bars.len();
                staff
                    .track
                    .syllables
                    .extend(sung.map(|(row, text)| Syllable {
                        measure,
                        at,
                        row,
                        text: text.clone(),
                    }));
                at += beat.beat.length();
            }
            bar.end_voice(voice, staff.track.beats.len());
        }
        staff.track.bars.push(bar);
        Ok(())
    }

    fn add_beat(
        &self,
        stored: &StoredBeat,
        fermata: Effects,
        staff: &mut Staff,
        budget: &mut Budget,
    ) -> Result<(), Cause> {
        let chord = stored
            .detail
            .chord
            .and_then(|id| staff.chords.get(&id))
            .copied();
        let chord_name = chord.map_or("", |index| &staff.track.chords[index as usize].name);
        let letters = stored.detail.text.len()
            + chord_name.len()
            + stored.syllables.iter().map(String::len).sum::<usize>();
        budget.spend(stored.notes.len() + letters)?;
        let referred = stored.notes.iter().filter_map(|id| self.notes.get(id));
        let mut notes: Vec<Note> = referred
            .filter_map(|note| note.on(staff, stored.dynamic, stored.tremolo))
            .collect();
        let effects = notes
            .iter()
            .map(|note| note.effects)
            .chain([stored.beat.effects]);
        budget.spend(
            effects
                .map(|effects| effects.bits().count_ones() as usize)
                .sum(),
        )?;
        // A note may be there twice. The first is the one that is drawn, so it is the one with more to say.
        notes.sort_by_key(|note| {
            (
                note.string,
                std::cmp::Reverse((note.pitch, note.effects.bits().count_ones())),
            )
        });
        let detail = staff.track.keep_beat_detail(BeatDetail {
            chord,
            ..stored.detail.clone()
        });
        staff.track.push_beat(
            Beat {
                detail,
                effects: stored.beat.effects | fermata,
                ..stored.beat
            },
            &notes,
        );
        Ok(())
    }
}
