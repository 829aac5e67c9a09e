//! An entry of the table of notes, and how a staff plays it.

use super::note_techniques::StoredTechniques;
use super::percussion::StoredHit;
use super::staves::ScoreStaff;
use super::xml::Node;
use crate::decode::units;
use crate::song::{
    Fret, NewNote, NoteTechnique, NoteValue, Pitch, Placement, StringNumber, TrackKind, TrackSetup,
    Trill,
};

/// The id of the extended property that says how many pulses each note of a trill takes.
const TRILL_SPEED: u32 = 688_062_467;

/// A note as it is stored. Many beats, on any staff, may refer to it.
#[derive(Default)]
pub(super) struct StoredNote {
    /// Its string, counted from 0 for the bottom line.
    above_bottom: Option<usize>,
    fret: Option<i32>,
    pitch: Option<Pitch>,
    hit: StoredHit,
    is_tied: bool,
    trill: Option<StoredTrill>,
    how_played: StoredTechniques,
}

#[derive(Clone, Copy)]
struct StoredTrill {
    /// The MIDI key of the other note.
    other_key: u8,
    speed: NoteValue,
}

/// The fret is negative for a note that lies below the open string.
#[derive(Clone, Copy)]
struct StringAndFret {
    string: StringNumber,
    fret: i32,
}

impl StoredNote {
    pub(super) fn read(node: Node) -> Self {
        let mut note = Self {
            is_tied: node.at("Tie").has_true_attribute("destination"),
            trill: read_trill(node),
            how_played: StoredTechniques::read(node),
            ..Self::default()
        };
        note.hit.articulation = node.at("InstrumentArticulation").integer();
        for property in node.properties() {
            let value = property.first_child();
            match property.attribute("name").as_ref() {
                "String" => note.above_bottom = value.integer(),
                "Fret" => note.fret = value.integer(),
                "Midi" => note.pitch = read_midi_key(value),
                "Element" => note.hit.element = value.integer(),
                "Variation" => note.hit.variation = value.integer().unwrap_or(0),
                _ => {}
            }
        }
        if note.pitch.is_none() {
            note.pitch = read_octave_and_step(node);
        }
        note
    }

    /// The note as a staff plays it. Returns `None` if it has no pitch there.
    pub(super) fn played_on(&self, staff: &ScoreStaff) -> Option<NewNote> {
        let setup = staff.track.setup();
        let mut techniques = self.how_played.techniques;
        if staff.lets_all_ring {
            techniques.add(NoteTechnique::LetRing);
        }
        let placement = match setup.kind {
            TrackKind::Drums => Placement::of_pitch(staff.drums.key_of(self.hit, self.pitch)?),
            TrackKind::Pitched => Placement::of_pitch(self.pitch?),
            TrackKind::Strings => {
                let StringAndFret { string, fret } = self.string_and_fret_on(setup)?;
                if fret < 0 {
                    techniques.add(NoteTechnique::Dead);
                }
                let fret = Fret::new(units::clamp_to_midi_range(fret));
                Placement::Fretted { string, fret }
            }
        };

        let mut details = self.how_played.details.clone();
        if let Some(trill) = self.trill {
            details.trill = Some(trill.on_note(placement, staff.track.pitch_of(placement)));
        }
        let mut note = NewNote::new(placement);
        note.is_tied = self.is_tied;
        note.techniques = techniques;
        note.set_details(details);
        Some(note)
    }

    /// Its stored string and fret, if a hand can play them and they give its pitch.
    pub(super) fn playable_placement(&self, setup: &TrackSetup) -> Option<Placement> {
        const HIGHEST_FRET: u8 = 36;

        let string = setup.tuning.strings().nth_back(self.above_bottom?)?;
        let fret = Fret::new(u8::try_from(self.fret?).ok()?);
        let agrees = self
            .pitch
            .is_none_or(|pitch| pitch == setup.pitch_at(string, fret));
        if !agrees || fret.number() > HIGHEST_FRET {
            return None;
        }
        Some(Placement::Fretted { string, fret })
    }

    fn string_and_fret_on(&self, setup: &TrackSetup) -> Option<StringAndFret> {
        if let Some(above_bottom) = self.above_bottom
            && let Some(string) = setup.tuning.strings().nth_back(above_bottom)
            && let Some(fret) = self.fret
        {
            return Some(StringAndFret { string, fret });
        }
        lowest_fret_for(self.pitch?, setup)
    }
}

/// The string with the lowest fret for a pitch. A pitch below all strings goes on the nearest.
fn lowest_fret_for(pitch: Pitch, setup: &TrackSetup) -> Option<StringAndFret> {
    let candidates = setup.tuning.strings().map(|string| {
        let above_open = pitch.semitones_above(setup.tuning.pitch_of(string));
        let fret = above_open - i32::from(setup.capo.number());
        StringAndFret { string, fret }
    });
    // Any playable fret sorts before a negative one.
    candidates.min_by_key(|candidate| (candidate.fret.is_negative(), candidate.fret.abs()))
}

impl StoredTrill {
    /// The trill on a note that has this placement and pitch.
    fn on_note(self, placement: Placement, pitch: Pitch) -> Trill {
        let open_string = pitch.lowered(placement.fret().map_or(0, Fret::number));
        let fret = i32::from(self.other_key) - i32::from(open_string.midi_key());
        Trill {
            fret: Fret::new(units::clamp_to_midi_range(fret)),
            speed: self.speed,
        }
    }
}

fn read_midi_key(value: Node) -> Option<Pitch> {
    let key = units::within_midi_range(value.integer::<u8>()?)?;
    Some(Pitch::new(key))
}

/// This is how Guitar Pro 6 stores the pitch on an instrument without strings.
fn read_octave_and_step(note: Node) -> Option<Pitch> {
    let octave: u8 = note.property("Octave").first_child().integer()?;
    let step = note.property("Tone").at("Step").integer().unwrap_or(0);
    let c_of_octave = Pitch::new(octave.saturating_mul(Pitch::SEMITONES_PER_OCTAVE));
    Some(c_of_octave.raised(step))
}

/// The speed is rounded to a note value from an eighth to a 64th.
fn read_trill(note: Node) -> Option<StoredTrill> {
    const PULSES_OF_SIXTEENTH: f64 = 120.0;

    let other_key = note.at("Trill").integer()?;
    let pulses = note.extended_property(TRILL_SPEED);
    let per_quarter = f64::from(units::PULSES_PER_QUARTER) / pulses.unwrap_or(PULSES_OF_SIXTEENTH);
    let halvings = per_quarter.log2().round() as i8;
    Some(StoredTrill {
        other_key,
        speed: units::note_value(halvings).clamp(NoteValue::Eighth, NoteValue::SixtyFourth),
    })
}
