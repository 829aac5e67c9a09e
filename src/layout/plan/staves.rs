//! Gives each track a staff: its lines, their names, and whose words stand under it.

use crate::analysis::TrackWords;
use crate::layout::notation::{HeldBends, KitUse, Naming, TrackSpelling, string_names};
use crate::layout::options::Counting;
use crate::layout::request::{LayoutRequest, Lyrics};
use crate::song::{
    Bar, Beat, DrumPiece, MeasureIndex, NoteHead, Pitch, Song, Track, TrackIndex, TrackKind,
};
use std::sync::Arc;

/// Which of a layout's staves, from the top.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct StaffIndex(u16);

impl StaffIndex {
    pub(crate) const TOP: Self = Self(0);

    pub(super) fn index(self) -> usize {
        self.0.into()
    }
}

#[derive(Debug, Default)]
pub(crate) struct Staff {
    pub(crate) index: StaffIndex,
    pub(crate) track: TrackIndex,
    /// The track whose words stand under it.
    pub(crate) singer: Option<TrackIndex>,
    /// What the singer sings. Without a singer, it is empty.
    pub(crate) words: Arc<TrackWords>,
    pub(crate) naming: Naming,
    /// It is only worked out for a staff of names.
    pub(super) spelling: TrackSpelling,
    pub(crate) counting: Counting,
    pub(crate) held_bends: HeldBends,
    /// The names of its lines, from the top.
    pub(crate) names: Vec<String>,
    /// On drums, there is one for each MIDI key.
    hits: Vec<HitPlace>,
}

/// Where and how a piece of the kit is written.
#[derive(Debug, Clone, Copy)]
pub(crate) struct HitPlace {
    pub(crate) line: usize,
    pub(crate) head: NoteHead,
}

pub(crate) fn staves_for(song: &Song, request: &LayoutRequest) -> Vec<Staff> {
    let sung = request.analysis.sung_words(song);
    let mut staves = Vec::new();
    for (index, &track_index) in request.tracks.iter().enumerate() {
        let track = song.track(track_index);
        let naming = Naming::of(track, request.options.heads);
        let mut staff = match track.kind() {
            TrackKind::Strings if naming == Naming::StackedNames => Staff::for_pitches(track),
            TrackKind::Strings => Staff::for_strings(track),
            TrackKind::Drums => Staff::for_drums(track, &request.measures),
            TrackKind::Pitched => Staff::for_pitches(track),
        };
        staff.index = StaffIndex(index as u16);
        staff.track = track_index;
        staff.naming = naming;
        if naming != Naming::Frets {
            staff.spelling = TrackSpelling::of(track);
        }
        staff.counting = request.options.counting;
        if track.kind() != TrackKind::Drums {
            staff.held_bends = HeldBends::of(track);
        }
        if !sung.of(track_index).is_empty() {
            staff.singer = Some(track_index);
            staff.words = sung.of(track_index).clone();
        }
        staves.push(staff);
    }

    let nobody_sings = staves.iter().all(|staff| staff.singer.is_none());
    if request.lyrics == Lyrics::Borrowed
        && nobody_sings
        && let Some(last) = staves.last_mut()
        && let Some(singer) = sung.singer()
    {
        last.singer = Some(singer);
        last.words = sung.of(singer).clone();
    }
    staves
}

impl Staff {
    /// Whether the text of one of its beats stands under it as lyrics, and so not above it.
    pub(crate) fn sings_text_of(&self, beat: Beat) -> bool {
        self.singer == Some(self.track) && self.words.has_text_of(beat)
    }

    /// On a staff of drums, where a key is written.
    pub(crate) fn place_of_hit(&self, key: Pitch) -> HitPlace {
        self.hits[key.index()]
    }

    fn for_strings(track: &Track) -> Self {
        let names = string_names(&track.setup().tuning);
        if names.is_empty() {
            return Self::for_pitches(track);
        }
        Self {
            names,
            ..Self::default()
        }
    }

    /// Notes without strings are stacked from the top, so the largest chord decides the lines.
    fn for_pitches(track: &Track) -> Self {
        const MOST_LINES: usize = 99;

        let most_notes = track.bars().map(most_notes_at_once).max().unwrap_or(0);
        let numbers = 1..=most_notes.clamp(1, MOST_LINES);
        Self {
            names: numbers.map(|number| number.to_string()).collect(),
            ..Self::default()
        }
    }

    fn for_drums(track: &Track, measures: &[MeasureIndex]) -> Self {
        const SNARE: Pitch = Pitch::new(38);
        const UNPLAYED: HitPlace = HitPlace {
            line: 0,
            head: NoteHead::Round,
        };

        let kit_use = KitUse::of(track, measures);
        let mut staff = Self {
            hits: vec![UNPLAYED; Pitch::COUNT],
            ..Self::default()
        };
        for key in kit_use.keys() {
            let name = kit_use.abbreviation(key);
            if staff.names.last() != Some(&name) {
                staff.names.push(name);
            }
            let line = staff.names.len() - 1;
            let head = DrumPiece::of_key(key).map_or(NoteHead::Round, |piece| piece.head);
            staff.hits[key.index()] = HitPlace { line, head };
        }
        if staff.names.is_empty() {
            staff.names.push(kit_use.abbreviation(SNARE));
        }
        staff
    }
}

/// It errs on the high side: it takes the largest chord of each voice, whenever that comes.
fn most_notes_at_once(bar: Bar) -> usize {
    let mut sum = 0;
    for voice in bar.voices() {
        let sizes = voice.beats().map(|beat| beat.notes().len());
        sum += sizes.max().unwrap_or(0);
    }
    sum
}
