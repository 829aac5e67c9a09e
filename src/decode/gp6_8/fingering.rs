//! Whether the strings and frets of a staff can be read as tab.
//!
//! A piano or a voice has a dummy tuning, on which its frets may be negative and the notes of a
//! chord may share a string. But some authors finger a violin or a piano with care.

use super::beat::StoredBeat;
use super::tables::ScoreTables;
use super::xml::Node;
use crate::decode::limits::{ItemCount, OverLimit};
use crate::song::{Placement, TrackSetup};
use std::collections::HashSet;

pub(super) struct FingeringCheck<'a> {
    tables: &'a ScoreTables,
    master_bars: &'a [Node<'a>],
    looked_at: ItemCount,
}

impl<'a> FingeringCheck<'a> {
    pub(super) fn new(tables: &'a ScoreTables, master_bars: &'a [Node<'a>]) -> Self {
        Self {
            tables,
            master_bars,
            looked_at: ItemCount::default(),
        }
    }

    /// `staff` counts the staves of the score from 0, and `setup` has its tuning.
    pub(super) fn is_playable(
        &mut self,
        staff: usize,
        setup: &TrackSetup,
    ) -> Result<bool, OverLimit> {
        let tables = self.tables;
        for master_bar in self.master_bars {
            let bar_id = master_bar.at("Bars").integers().nth(staff).flatten();
            for voice_id in tables.bar(bar_id).voice_ids {
                let beat_ids = tables.voice(voice_id);
                self.looked_at.add(1 + beat_ids.len())?;
                for beat in beat_ids.iter().filter_map(|&id| tables.beat(id)) {
                    self.looked_at.add(beat.note_ids.len())?;
                    if !self.is_playable_beat(beat, setup) {
                        return Ok(false);
                    }
                }
            }
        }
        Ok(true)
    }

    fn is_playable_beat(&self, beat: &StoredBeat, setup: &TrackSetup) -> bool {
        let mut strings = HashSet::new();
        for note in beat.note_ids.iter().filter_map(|&id| self.tables.note(id)) {
            match note.playable_placement(setup) {
                Some(Placement::Fretted { string, .. }) if strings.insert(string) => {}
                _ => return false,
            }
        }
        true
    }
}
