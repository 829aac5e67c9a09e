//! Which General MIDI key a percussion note sounds.

use super::xml::{Node, look_up};
use crate::song::Pitch;

/// For each element of an instrument, the key of each of its variations.
type ElementKeys = &'static [&'static [u8]];

const DRUM_KIT: ElementKeys = &[
    &[36],         // kick
    &[38, 38, 37], // snare: hit, rim shot, side stick
    &[56],         // low cowbell
    &[56],         // middle cowbell
    &[56],         // high cowbell
    &[43],         // very low tom
    &[45],         // low tom
    &[47],         // middle tom
    &[48],         // high tom
    &[50],         // very high tom
    &[42, 46, 46], // hi-hat: closed, half open, open
    &[44],         // hi-hat pedal
    &[57],         // first crash
    &[49],         // second crash
    &[55],         // splash
    &[51, 51, 53], // ride: middle, edge, bell
    &[52],         // china
];

/// The percussion instruments of Guitar Pro 6.
const INSTRUMENTS: [(&str, ElementKeys); 22] = [
    ("drmkt", DRUM_KIT),
    ("hclap", &[&[39]]),
    ("tmbrn", &[&[54]]),
    ("vbrslp", &[&[58]]),
    ("bngKit", &[&[60], &[61]]),
    ("cngKit", &[&[64, 64, 63]]),
    ("tmblKit", &[&[65], &[66]]),
    ("agogoKit", &[&[67], &[68]]),
    ("cbs", &[&[69]]),
    ("mrcs", &[&[70]]),
    ("whstlKit", &[&[71], &[72]]),
    ("guiro", &[&[73]]),
    ("clvs", &[&[75]]),
    ("wdblckKit", &[&[76], &[77]]),
    ("cuicaKit", &[&[78], &[79]]),
    ("trngl", &[&[81]]),
    ("shkr", &[&[82]]),
    ("jngl-bell", &[&[83]]),
    ("bell-tree", &[&[84]]),
    ("cstnt", &[&[85]]),
    ("surdo", &[&[86]]),
    ("conbon", &[&[63]]),
];

/// An instrument that is not in the table sounds as a wood block.
const UNKNOWN_INSTRUMENT: ElementKeys = &[&[76]];

const LAST_MIDI_DRUM: u8 = 87;

/// What a note says of the piece that it hits.
#[derive(Default, Clone, Copy)]
pub(super) struct StoredHit {
    /// Guitar Pro 7 and 8 give this.
    pub(super) articulation: Option<usize>,
    /// Guitar Pro 6 gives this, and the variation.
    pub(super) element: Option<usize>,
    pub(super) variation: usize,
}

/// The keys of a track's percussion.
pub(super) struct DrumMap {
    /// The key that each articulation of Guitar Pro 7 and 8 puts out.
    articulations: Vec<Option<u8>>,
    elements: ElementKeys,
}

impl DrumMap {
    pub(super) fn of(track: Node) -> Self {
        let mut articulations = Vec::new();
        for element in track.at("InstrumentSet/Elements").children() {
            for articulation in element.at("Articulations").children() {
                articulations.push(articulation.at("OutputMidiNumber").integer());
            }
        }
        let instrument = track.at("Instrument").attribute("ref");
        Self {
            articulations,
            elements: look_up(&INSTRUMENTS, &instrument).unwrap_or(UNKNOWN_INSTRUMENT),
        }
    }

    /// Returns `None` for a note that makes no sound.
    pub(super) fn key_of(&self, hit: StoredHit, stored_pitch: Option<Pitch>) -> Option<Pitch> {
        self.by_articulation(hit)
            .or_else(|| by_stored_pitch(stored_pitch?))
            .or_else(|| self.by_element(hit))
            .map(Pitch::new)
    }

    fn by_articulation(&self, hit: StoredHit) -> Option<u8> {
        let index = hit.articulation?;
        let output = self.articulations.get(index).copied().flatten()?;
        // An output beyond MIDI's drums is one of the kit's own numbers, and needs translating.
        if output <= LAST_MIDI_DRUM {
            Some(output)
        } else {
            Some(general_midi_key(output))
        }
    }

    /// An element or a variation that is not in the table is taken as the first.
    fn by_element(&self, hit: StoredHit) -> Option<u8> {
        let variations = self.elements.get(hit.element?).or(self.elements.first())?;
        let key = variations.get(hit.variation).or(variations.first())?;
        Some(*key)
    }
}

fn by_stored_pitch(pitch: Pitch) -> Option<u8> {
    match pitch.midi_key() {
        0 => None,
        key => Some(general_midi_key(key)),
    }
}

/// A kit has numbers of its own for rim shots, chokes and the like.
fn general_midi_key(kit_number: u8) -> u8 {
    match kit_number {
        33 => 37,                  // side stick
        34 | 91 => 38,             // snare
        31 => 40,                  // electric snare
        114 => 43,                 // high floor tom
        92 => 46,                  // open hi-hat
        30 | 97 | 115 | 116 => 49, // crash cymbal
        93 | 94 => 51,             // ride cymbal
        96 => 52,                  // china cymbal
        123 => 53,                 // ride bell
        111..=113 => 54,           // tambourine
        95 => 55,                  // splash cymbal
        99..=103 => 56,            // cowbell
        98 => 57,                  // crash cymbal 2
        29 | 126.. => 59,          // ride cymbal 2
        104 | 105 => 60,           // high bongo
        106 | 107 => 61,           // low bongo
        124 | 125 => 62,           // muted high conga
        110 => 63,                 // open high conga
        108 | 109 => 64,           // low conga
        117 => 69,                 // cabasa
        118..=120 => 70,           // maracas
        122 => 82,                 // shaker
        _ => kit_number,
    }
}
