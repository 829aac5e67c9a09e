//! What one note asks of the neck. Moments whose notes want the same have the same grips.

use super::neck::{Neck, StringSet};
use super::part::{JoinKind, PartNote};
use crate::song::{Fret, Harmonic, Note, NoteTechnique, OCTAVE, Pitch, StringNumber, Touch};

/// From the nearest. Between them they reach any pitch from any neck.
pub(super) const OCTAVES: [i8; 17] = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8, -8];

/// The frets over which a string is touched for a natural harmonic, from the clearest.
const NODE_FRETS: [u8; 7] = [12, 7, 5, 4, 3, 6, 2];
/// How far above the fretted note a string is touched for an artificial harmonic.
const ARTIFICIAL_FRETS: [u8; 3] = [12, 7, 5];
/// An open string does not match a phrase that the author played from this fret up.
pub(super) const FRET_FAR_FROM_NUT: Fret = Fret::new(6);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Want {
    /// The pitch that is fretted or, for a natural harmonic, the one that is heard.
    pub(super) pitch: Pitch,
    /// By how many octaves it was moved, beyond the whole part, to get it on the neck.
    pub(super) octaves: i8,
    pub(super) sounding: Sounding,
    /// The strings that can play it and all that is tied or slurred to it.
    pub(super) strings: StringSet,
    pub(super) home: Option<Home>,
    pub(super) is_tapped: bool,
    pub(super) needs_finger: bool,
    /// Whether it is tied, slurred, bent or trilled, so that it cannot change its octave alone.
    pub(super) is_bound: bool,
    /// Whether the author wrote it on the same string and fret as the note before it.
    pub(super) is_twin: bool,
    /// Whether it has no part of its own to play, so that another note of its name will do.
    pub(super) is_plain: bool,
    /// Whether it is a note of a chord that may take another shape.
    pub(super) is_strummed: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Sounding {
    Fretted,
    /// It holds the author's node.
    NaturalHarmonic(Node),
    /// A natural harmonic without a node, which is touched so far above a fretted note.
    MadeArtificial(Fret),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Node {
    pub(super) fret: Fret,
    semitones_up: i32,
}

/// The string that takes the place of the author's, and the fret that the author wrote.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Home {
    pub(super) string: StringNumber,
    pub(super) fret: Fret,
}

impl Want {
    /// A note that is moved by some semitones. If that is off the neck, it has no strings.
    pub(super) fn new(neck: &Neck, part_note: &PartNote, semitones: i32) -> Self {
        let PartNote { note, struck, .. } = *part_note;
        let mut want = Self {
            is_tapped: note.has(NoteTechnique::Tap),
            needs_finger: needs_finger(note),
            is_bound: is_bound(part_note),
            is_plain: is_plain(part_note),
            ..Self::plain(struck.pitch().transposed(semitones))
        };
        let Some(node) = node_of(struck) else {
            return want.with_strings_for(note, neck);
        };

        let heard = struck.sounding_pitch().transposed(semitones);
        want.pitch = heard;
        want.sounding = Sounding::NaturalHarmonic(node);
        want = want.with_strings_for(note, neck);
        for touched in ARTIFICIAL_FRETS.map(Fret::new) {
            if want.strings.is_empty() {
                want.pitch = heard.lowered(Touch::above(touched).semitones_up());
                want.sounding = Sounding::MadeArtificial(touched);
                want = want.with_strings_for(note, neck);
            }
        }
        want
    }

    /// A plain note, in the nearest octave that the neck has.
    pub(super) fn of_pitch(neck: &Neck, pitch: Pitch) -> Self {
        let in_octave = |octaves: i8| pitch.transposed(OCTAVE * i32::from(octaves));
        let mut all_octaves = OCTAVES.into_iter();
        let octaves = all_octaves.find(|&octaves| neck.has_pitch(in_octave(octaves)));
        Self {
            octaves: octaves.unwrap_or(0),
            strings: octaves.map_or(StringSet::default(), |_| StringSet::ALL),
            ..Self::plain(in_octave(octaves.unwrap_or(0)))
        }
    }

    fn plain(pitch: Pitch) -> Self {
        Self {
            pitch,
            octaves: 0,
            sounding: Sounding::Fretted,
            strings: StringSet::default(),
            home: None,
            is_tapped: false,
            needs_finger: false,
            is_bound: false,
            is_twin: false,
            is_plain: true,
            is_strummed: false,
        }
    }

    pub(super) fn fret_on(&self, neck: &Neck, string: StringNumber) -> Option<Fret> {
        let Sounding::NaturalHarmonic(authors) = self.sounding else {
            return neck.fret_for(string, self.pitch);
        };
        let semitones_up = self.pitch.semitones_above(neck.open_pitch(string));
        if semitones_up == authors.semitones_up {
            return Some(authors.fret);
        }
        let mut frets = NODE_FRETS.into_iter().map(Fret::new);
        frets.find(|&fret| i32::from(Touch::above(fret).semitones_up()) == semitones_up)
    }

    pub(super) fn is_fretted_on(&self, string: StringNumber) -> bool {
        self.sounding == Sounding::Fretted && self.strings.contains(string)
    }

    /// Its pitch if the neck had no ends.
    pub(super) fn unmoved_pitch(&self) -> Pitch {
        self.pitch.transposed(-OCTAVE * i32::from(self.octaves))
    }

    /// Whether the author's string and fret still give it.
    pub(super) fn is_as_written(&self, neck: &Neck) -> bool {
        self.home
            .is_some_and(|home| self.fret_on(neck, home.string) == Some(home.fret))
    }

    fn with_strings_for(mut self, note: Note, neck: &Neck) -> Self {
        self.strings = StringSet::default();
        for string in neck.strings() {
            let Some(fret) = self.fret_on(neck, string) else {
                continue;
            };
            let is_bent_open = fret.is_open() && is_bent_by_finger(note);
            let other_note = self.pitch.transposed(trill_interval(note));
            let has_trill = note.trill().is_none() || neck.fret_for(string, other_note).is_some();
            if !is_bent_open && has_trill {
                self.strings = self.strings.with(string);
            }
        }
        self
    }
}

/// How many semitones the other note of a trill is above the note, or 0.
pub(super) fn trill_interval(note: Note) -> i32 {
    let other = note.trill_pitch();
    other.map_or(0, |other| other.semitones_above(note.pitch()))
}

fn node_of(note: Note) -> Option<Node> {
    if note.harmonic() != Some(Harmonic::Natural) {
        return None;
    }
    let fret = note.fret().filter(|fret| !fret.is_open())?;
    let open = note.pitch().lowered(fret.number());
    Some(Node {
        fret,
        semitones_up: note.sounding_pitch().semitones_above(open),
    })
}

/// An author who bends an open string means the whammy bar, or a push behind the nut.
fn is_bent_by_finger(note: Note) -> bool {
    let is_bent = !note.bend().is_empty() || note.has(NoteTechnique::BendToNext);
    is_bent && note.fret() != Some(Fret::OPEN)
}

fn needs_finger(note: Note) -> bool {
    const OF_A_FINGER: [NoteTechnique; 8] = [
        NoteTechnique::Vibrato,
        NoteTechnique::WideVibrato,
        NoteTechnique::SlideInFromBelow,
        NoteTechnique::SlideInFromAbove,
        NoteTechnique::SlideOutDown,
        NoteTechnique::SlideOutUp,
        NoteTechnique::Tap,
        NoteTechnique::LeftHandTap,
    ];

    if note.fret() == Some(Fret::OPEN) {
        return false;
    }
    note.fret() >= Some(FRET_FAR_FROM_NUT)
        || note.slide().is_some()
        || OF_A_FINGER.into_iter().any(|technique| note.has(technique))
}

fn is_bound(part_note: &PartNote) -> bool {
    let note = part_note.note;
    part_note.follows.is_some()
        || part_note.leads_on
        || note.is_held()
        || !note.bend().is_empty()
        || note.trill().is_some()
}

fn is_plain(part_note: &PartNote) -> bool {
    let is_linked_to = part_note
        .follows
        .is_some_and(|join| join.kind == JoinKind::Link);
    let note = part_note.note;
    !is_linked_to
        && !part_note.leads_on
        && !note.has(NoteTechnique::Tap)
        && note.bend().is_empty()
        && note.trill().is_none()
        && part_note.struck.harmonic().is_none()
}
