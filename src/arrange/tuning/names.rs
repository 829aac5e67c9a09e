//! The names of tunings, and what each means for a guitar and for a bass.

use crate::arrange::instrument::Instrument;
use crate::song::{
    FOURTH, OCTAVE, Pitch, STANDARD_BASS, STANDARD_GUITAR, Spelling, Track, Tuning, WHOLE_TONE,
};

/// Any other note may stand in the place of `eb`, and after `drop`.
pub(super) const KNOWN_NAMES: [&str; 20] = [
    "standard",
    "drop-d",
    "eb",
    "drop-db",
    "d",
    "drop-c",
    "c",
    "b",
    "double-drop-d",
    "dadgad",
    "open-d",
    "open-d-minor",
    "open-e",
    "open-g",
    "open-a",
    "open-c",
    "bass",
    "ukulele",
    "mandolin",
    "banjo",
];

/// Other ways to say a name, without spaces or dashes.
const SYNONYMS: [(&str, &str); 7] = [
    ("standard", "e"),
    ("halfstepdown", "eb"),
    ("wholestepdown", "d"),
    ("baritone", "b"),
    ("opendm", "opendminor"),
    ("uke", "ukulele"),
    ("banjo", "banjoopeng"),
];

/// Which tracks a tuning is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::arrange) enum TuningScope {
    /// Those that it fits. They keep their number of strings.
    WhereItFits,
    /// The player named the track, so it applies whatever the track's strings are.
    ChosenTrack,
}

/// `WholeBand` and `GuitarsOnly` hold the tuning of a six-string guitar.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum NamedTuning {
    /// A standard or a dropped tuning, which the bassist takes too.
    WholeBand(Tuning),
    /// An open tuning or the like, in which only guitars play.
    GuitarsOnly(Tuning),
    AnotherInstrument(Tuning),
}

impl NamedTuning {
    pub(super) fn parse(text: &str) -> Option<Self> {
        let squeezed = squeeze(text);
        let mut name = squeezed.strip_suffix("tuning").unwrap_or(&squeezed);
        if let Some((_, usual)) = SYNONYMS.iter().find(|(synonym, _)| *synonym == name) {
            name = usual;
        }

        match name {
            "guitar" => return Some(Self::AnotherInstrument(Tuning::of_keys(&STANDARD_GUITAR))),
            "bass" => return Some(Self::AnotherInstrument(Tuning::of_keys(&STANDARD_BASS))),
            _ => {}
        }
        if let Some((tuning, _)) = Tuning::named().find(|(_, known)| squeeze(known) == name) {
            if tuning.string_count() == STANDARD_GUITAR.len() {
                return Some(Self::GuitarsOnly(tuning));
            }
            return Some(Self::AnotherInstrument(tuning));
        }
        let tuning = match name.strip_prefix("drop") {
            Some(note) => dropped_to(note)?,
            None => standard_on(name.strip_suffix("standard").unwrap_or(name))?,
        };
        Some(Self::WholeBand(tuning))
    }

    pub(super) fn for_track(&self, track: &Track, scope: TuningScope) -> Option<Tuning> {
        let instrument = Instrument::of(track);
        if scope == TuningScope::ChosenTrack {
            return Some(self.for_usual(instrument));
        }

        let string_count = track.tuning().len();
        match (self, instrument) {
            (Self::WholeBand(_), Instrument::Guitar | Instrument::Bass)
            | (Self::GuitarsOnly(_), Instrument::Guitar) => {
                Some(self.for_own_strings(instrument, string_count))
            }
            (Self::AnotherInstrument(tuning), _) => {
                let is_bass_tuning = tuning.midi_keys() == STANDARD_BASS;
                let taken_by = if is_bass_tuning {
                    Instrument::Bass
                } else {
                    Instrument::Guitar
                };
                (instrument == taken_by).then(|| tuning.clone())
            }
            _ => None,
        }
    }

    /// From B down, a name means the extra low string: drop A on seven strings is A E A D G B E.
    fn for_own_strings(&self, instrument: Instrument, string_count: usize) -> Tuning {
        const LOW_B: Pitch = Pitch::new(35);

        let usual = self.for_usual(instrument);
        let names_extra_string = match self {
            Self::WholeBand(guitar) => guitar.pitches().any(|open| open <= LOW_B),
            Self::GuitarsOnly(_) | Self::AnotherInstrument(_) => false,
        };
        if !names_extra_string || string_count == usual.string_count() {
            return with_more_strings(usual, string_count);
        }
        let mut pitches: Vec<Pitch> = usual.pitches().collect();
        if instrument == Instrument::Guitar {
            // The guitar's one major third moves to stay between its second and third strings.
            pitches[1] = pitches[1].transposed(1);
            pitches.insert(0, pitches[0].transposed(FOURTH));
        }
        while instrument == Instrument::Bass && pitches.len() < string_count {
            pitches.insert(0, pitches[0].transposed(FOURTH));
        }
        with_more_strings(Tuning::new(pitches), string_count)
    }

    /// A bass gets four strings, and anything else a guitar's six.
    fn for_usual(&self, instrument: Instrument) -> Tuning {
        match self {
            Self::WholeBand(guitar) | Self::GuitarsOnly(guitar)
                if instrument == Instrument::Bass =>
            {
                let upper_strings = STANDARD_GUITAR.len() - STANDARD_BASS.len();
                Tuning::new(guitar.pitches().skip(upper_strings)).transposed(-OCTAVE)
            }
            Self::WholeBand(tuning)
            | Self::GuitarsOnly(tuning)
            | Self::AnotherInstrument(tuning) => tuning.clone(),
        }
    }
}

/// In lower case, without spaces or dashes.
fn squeeze(name: &str) -> String {
    name.to_lowercase().replace([' ', '-', '_'], "")
}

/// The standard tuning whose lowest string is a note. Guitars are tuned down far more than up.
fn standard_on(note: &str) -> Option<Tuning> {
    const MOST_RAISED: i32 = 2;

    let standard = Tuning::of_keys(&STANDARD_GUITAR);
    let low_e = standard.pitches().min()?;
    let mut intervals = (MOST_RAISED - OCTAVE + 1)..=MOST_RAISED;
    let semitones = intervals.find(|&semitones| is_named(low_e.transposed(semitones), note))?;
    Some(standard.transposed(semitones))
}

fn dropped_to(note: &str) -> Option<Tuning> {
    let mut pitches: Vec<Pitch> = standard_on(note)?
        .transposed(WHOLE_TONE)
        .pitches()
        .collect();
    let lowest = pitches.last_mut()?;
    *lowest = lowest.transposed(-WHOLE_TONE);
    Some(Tuning::new(pitches))
}

fn is_named(pitch: Pitch, note: &str) -> bool {
    let mut spellings = [Spelling::Sharps, Spelling::Flats].into_iter();
    spellings.any(|spelling| spelling.name(pitch).eq_ignore_ascii_case(note))
}

/// Extra strings go on down in fourths. Only the sixth string of a bass lies on top.
pub(super) fn with_more_strings(usual: Tuning, string_count: usize) -> Tuning {
    const SIX_STRING_BASS: usize = 6;

    let mut pitches: Vec<Pitch> = usual.pitches().collect();
    if pitches.len() == STANDARD_BASS.len() && string_count == SIX_STRING_BASS {
        pitches.insert(0, pitches[0].transposed(FOURTH));
    }
    while pitches.len() < string_count
        && let Some(&lowest) = pitches.last()
    {
        pitches.push(lowest.transposed(-FOURTH));
    }
    Tuning::new(pitches)
}
