//! The lines of a track's staff, and their names.

use crate::old_song::drums::{self, Head, KIT};
use crate::old_song::pitch::Spelling;
use crate::old_song::*;

/// A set of a staff's lines: bit 0 is the top line.
pub type LineSet = u128;

#[derive(Debug)]
pub struct Staff {
    pub track: usize,
    /// The track whose words stand under it.
    pub singer: Option<usize>,
    /// From the top. A system of drums, or of notes without strings, draws only those that it needs.
    pub names: Vec<String>,
    /// The lines that every system draws.
    pub always: LineSet,
    /// For drums: the line and the head of each MIDI key.
    kit: Vec<(u8, Head)>,
}

impl Staff {
    pub fn new(song: &Song, index: usize, measures: &[usize]) -> Self {
        let track = &song.tracks[index];
        let mut staff = Self {
            track: index,
            singer: None,
            names: Vec::new(),
            always: 1,
            kit: Vec::new(),
        };
        match track.kind {
            TrackKind::Strings if !track.tuning.is_empty() => {
                staff.names = string_names(&track.tuning);
                staff.always = (1 << staff.names.len()) - 1;
            }
            TrackKind::Drums => staff.set_up_kit(track, measures),
            _ => {
                let in_voices = |bar: &Bar| {
                    (0..VOICES)
                        .filter_map(|voice| {
                            track.beats[bar.voice(voice)]
                                .iter()
                                .map(|beat| usize::from(beat.note_count))
                                .max()
                        })
                        .sum()
                };
                let most: usize = track.bars.iter().map(in_voices).max().unwrap_or(0);
                staff.names = (1..=most.clamp(1, 99))
                    .map(|line| line.to_string())
                    .collect();
            }
        }
        staff
    }

    /// Pieces that most measures play keep their line where they are silent, so that the eye finds them in one place.
    fn set_up_kit(&mut self, track: &Track, measures: &[usize]) {
        let plays = measures_playing(track, measures);
        self.kit = vec![(0, Head::Round); plays.len()];
        let busiest = plays.iter().copied().max().unwrap_or(0);
        self.always = 0;
        for key in kit_order(&plays) {
            let name = drum_label(key);
            if self.names.last() != Some(&name) {
                self.names.push(name);
            }
            let line = self.names.len() - 1;
            self.kit[usize::from(key)] = (
                line as u8,
                drums::piece(key).map_or(Head::Round, |piece| piece.head),
            );
            self.always |= LineSet::from(plays[usize::from(key)] * 2 > busiest) << line;
        }
        if self.names.is_empty() {
            (self.names, self.always) = (vec![drum_label(38)], 1);
        }
    }

    pub fn name_width(&self) -> usize {
        self.names.iter().map(String::len).max().unwrap_or(1)
    }

    pub fn drum(&self, key: u8) -> (usize, Head) {
        let (line, head) = self.kit[usize::from(key)];
        (line.into(), head)
    }
}

/// A guitar's top string is written small, to tell it from the bottom one.
pub fn string_names(tuning: &[u8]) -> Vec<String> {
    let spelling = Spelling::of_tuning(tuning);
    let name = |(string, &pitch): (usize, &u8)| {
        let guitar_top = string == 0 && tuning.len() >= 6 && pitch > 52;
        if guitar_top {
            spelling.name(pitch).to_lowercase()
        } else {
            spelling.name(pitch).into()
        }
    };
    tuning.iter().enumerate().map(name).collect()
}

/// For each MIDI key, how many of the measures play it.
pub fn measures_playing(track: &Track, measures: &[usize]) -> [usize; 128] {
    let (mut plays, mut last_in) = ([0; 128], [usize::MAX; 128]);
    for (index, &measure) in measures.iter().enumerate() {
        for note in track
            .beats_in(measure)
            .iter()
            .flat_map(|beat| track.notes(beat))
        {
            let key = usize::from(note.pitch);
            plays[key] += usize::from(std::mem::replace(&mut last_in[key], index) != index);
        }
    }
    plays
}

/// The keys that are played, from the top line down. Keys with no name go above the toms.
pub fn kit_order(plays: &[usize; 128]) -> Vec<u8> {
    const HIGH_TOM: u8 = 50;
    let row = |key: u8| KIT.iter().position(|piece| piece.key == key);
    let mut keys: Vec<u8> = (0..128)
        .filter(|&key| plays[usize::from(key)] > 0)
        .collect();
    keys.sort_by_cached_key(|&key| (row(key).or(row(HIGH_TOM)), row(key).is_some()));
    keys
}

pub fn drum_label(key: u8) -> String {
    drums::piece(key).map_or_else(|| key.to_string(), |piece| piece.label.into())
}
