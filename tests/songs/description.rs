//! A song as a test describes it. Nothing is checked, so it can hold what no valid file would.

use super::values::{
    Barre, Direction, Fingering, Grace, Harmonic, Key, NoteValue, Slide, Stroke, TimeSignature,
    Touch, Tremolo, Verse, Xml,
};
use encoding_rs::Encoding;

#[derive(Debug, Default, Clone)]
pub(crate) struct Song {
    pub(crate) title: String,
    pub(crate) artist: String,
    pub(crate) album: String,
    pub(crate) notice: Vec<String>,
    pub(crate) swing: bool,
    /// The track that sings the verses, from 1. With 0, none does.
    pub(crate) singer: i32,
    pub(crate) verses: Vec<Verse>,
    pub(crate) tempo: i32,
    /// The number of sharps, or of flats if negative.
    pub(crate) key: i8,
    /// May be fewer than the tracks have bars: see [`Song::all_measures`].
    pub(crate) measures: Vec<Measure>,
    pub(crate) tracks: Vec<Track>,
    /// The chords that Guitar Pro 3 and 4 store after the last beat.
    pub(crate) chord_list: Vec<Chord>,
    /// The code page that the text is written in. The default is UTF-8.
    pub(crate) encoding: Option<&'static Encoding>,
}

impl Song {
    /// The measures, followed by as many plain ones as the longest track needs.
    pub(super) fn all_measures(&self) -> Vec<Measure> {
        let mut measures = self.measures.clone();
        for track in &self.tracks {
            if track.bars.len() > measures.len() {
                measures.resize(track.bars.len(), Measure::default());
            }
        }
        measures
    }
}

/// What all tracks share in one measure.
#[derive(Debug, Default, Clone)]
pub(crate) struct Measure {
    /// Given only where it changes.
    pub(crate) time: Option<TimeSignature>,
    pub(crate) opens_repeat: bool,
    /// How often the repeat that closes here is played in all.
    pub(crate) repeat_plays: Option<u8>,
    /// The passes, from 1, on which the ending that starts here is played.
    pub(crate) ending: Vec<u8>,
    pub(crate) marker: String,
    /// Given only where it changes.
    pub(crate) key: Option<Key>,
    pub(crate) double_bar: bool,
    pub(crate) directions: Vec<Direction>,
}

/// The beats of one voice in one bar.
pub(crate) type Voice = Vec<Beat>;

/// The voices of one track in one measure.
pub(crate) type Bar = Vec<Voice>;

#[derive(Debug, Default, Clone)]
pub(crate) struct Track {
    pub(crate) name: String,
    /// The MIDI pitch of each open string, highest first. Drums have none.
    pub(crate) tuning: Vec<u8>,
    pub(crate) capo: u8,
    /// The General MIDI instrument, from 0.
    pub(crate) program: u8,
    /// The MIDI bank, which Guitar Pro 5 can store.
    pub(crate) bank: u8,
    pub(crate) is_banjo: bool,
    /// From 0 to 16.
    pub(crate) volume: u8,
    /// From 0 at the left to 16 at the right.
    pub(crate) pan: u8,
    pub(crate) bars: Vec<Bar>,
}

impl Track {
    pub(crate) fn is_drums(&self) -> bool {
        self.tuning.is_empty()
    }

    /// The beats of a voice in a measure, both from 0. There are none where nothing is written.
    pub(super) fn beats(&self, measure: usize, voice: usize) -> &[Beat] {
        let Some(bar) = self.bars.get(measure) else {
            return &[];
        };
        match bar.get(voice) {
            Some(beats) => beats,
            None => &[],
        }
    }
}

#[derive(Debug, Default, Clone)]
pub(crate) struct Beat {
    pub(crate) value: NoteValue,
    pub(crate) dotted: bool,
    /// The number of notes in the group: 3 for a triplet.
    pub(crate) tuplet: Option<u8>,
    /// A placeholder has no notes, but unlike a rest it takes no time.
    pub(crate) placeholder: bool,
    /// In the order of their strings.
    pub(crate) notes: Vec<Note>,
    pub(crate) text: String,
    pub(crate) chord: Option<Chord>,
    pub(crate) touch: Option<Touch>,
    /// Heights spread evenly over the beat. A whole tone is 100.
    pub(crate) whammy: Vec<i32>,
    pub(crate) strum: Option<Stroke>,
    pub(crate) pick: Option<Stroke>,
    pub(crate) rasgueado: bool,
    pub(crate) fade_in: bool,
    pub(crate) wide_vibrato: bool,
    pub(crate) mix: MixChange,
    pub(crate) xml: Xml,
}

/// What changes on a beat and holds from then on.
#[derive(Debug, Default, Clone)]
pub(crate) struct MixChange {
    pub(crate) tempo: Option<i32>,
    pub(crate) program: Option<u8>,
    pub(crate) volume: Option<u8>,
    /// The number of beats that the change of tempo or volume takes.
    pub(crate) over: u8,
    /// Whether the change of volume is for every track.
    pub(crate) all_tracks: bool,
}

impl MixChange {
    pub(super) fn is_empty(&self) -> bool {
        self.tempo.is_none() && self.program.is_none() && self.volume.is_none()
    }
}

#[derive(Debug, Default, Clone)]
pub(crate) struct Note {
    /// From 1, the highest.
    pub(crate) string: u8,
    /// For a drum, its MIDI key.
    pub(crate) fret: i8,
    pub(crate) tie: bool,
    pub(crate) dead: bool,
    pub(crate) ghost: bool,
    pub(crate) accent: bool,
    /// From 1 for ppp to 8 for fff.
    pub(crate) dynamic: Option<u8>,
    pub(crate) fingering: Option<Fingering>,
    /// Heights spread evenly over the note. A whole tone is 100.
    pub(crate) bend: Vec<i32>,
    pub(crate) grace: Option<Grace>,
    pub(crate) tremolo: Option<Tremolo>,
    pub(crate) slide: Option<Slide>,
    pub(crate) harmonic: Option<Harmonic>,
    /// The other fret of a trill.
    pub(crate) trill: Option<i8>,
    /// A hammer-on or pull-off to the next note.
    pub(crate) hammer: bool,
    pub(crate) let_ring: bool,
    pub(crate) staccato: bool,
    pub(crate) palm_mute: bool,
    pub(crate) vibrato: bool,
    pub(crate) xml: Xml,
}

#[derive(Debug, Default, Clone)]
pub(crate) struct Chord {
    pub(crate) name: String,
    /// String 1 first. A chord without frets is only a name.
    pub(crate) frets: Vec<i32>,
    /// String 1 first. The thumb is 0.
    pub(crate) fingers: Vec<i32>,
    pub(crate) barre: Option<Barre>,
    /// Whether it is stored in the short layout of early files.
    pub(crate) short: bool,
}

impl Chord {
    /// The fret and the finger of a string that has none.
    pub(super) const UNUSED: i32 = -1;

    /// The frets of exactly so many strings.
    pub(super) fn frets_of(&self, strings: usize) -> Vec<i32> {
        let mut frets = self.frets.clone();
        frets.resize(strings, Self::UNUSED);
        frets
    }
}
