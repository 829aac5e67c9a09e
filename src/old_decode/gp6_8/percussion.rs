//! Which General MIDI key a percussion note sounds.

use super::xml::{Node, lookup};

#[derive(Default)]
pub struct Kit {
    /// From Guitar Pro 7 on: the key of each articulation.
    articulations: Vec<Option<u8>>,
    /// In Guitar Pro 6: for each element, the key of each variation.
    elements: &'static [&'static [u8]],
}

/// What a note may say of the piece that it hits.
#[derive(Default, Clone, Copy)]
pub struct Hit {
    pub articulation: Option<i32>,
    pub element: Option<usize>,
    pub variation: usize,
}

const LAST_MIDI_DRUM: u8 = 87;

#[rustfmt::skip]
const INSTRUMENTS: [(&str, &[&[u8]]); 22] = [
    ("drmkt", &[
        &[36], &[38, 38, 37], &[56], &[56], &[56], &[43], &[45], &[47], &[48], &[50],
        &[42, 46, 46], &[44], &[57], &[49], &[55], &[51, 51, 53], &[52],
    ]),
    ("hclap", &[&[39]]), ("tmbrn", &[&[54]]), ("vbrslp", &[&[58]]), ("bngKit", &[&[60], &[61]]),
    ("cngKit", &[&[64, 64, 63]]), ("tmblKit", &[&[65], &[66]]), ("agogoKit", &[&[67], &[68]]), ("cbs", &[&[69]]),
    ("mrcs", &[&[70]]), ("whstlKit", &[&[71], &[72]]), ("guiro", &[&[73]]), ("clvs", &[&[75]]),
    ("wdblckKit", &[&[76], &[77]]), ("cuicaKit", &[&[78], &[79]]), ("trngl", &[&[81]]), ("shkr", &[&[82]]),
    ("jngl-bell", &[&[83]]), ("bell-tree", &[&[84]]), ("cstnt", &[&[85]]), ("surdo", &[&[86]]), ("conbon", &[&[63]]),
];

impl Kit {
    pub fn of(track: Node) -> Self {
        let articulations = track
            .at("InstrumentSet/Elements")
            .children()
            .flat_map(|element| element.at("Articulations").children());
        Self {
            articulations: articulations
                .map(|articulation| articulation.at("OutputMidiNumber").integer())
                .collect(),
            elements: lookup(&INSTRUMENTS, &track.at("Instrument").attribute("ref"))
                .unwrap_or(&[&[76]]),
        }
    }

    /// `None` for a note that makes no sound.
    pub fn key(&self, hit: Hit, midi: Option<u8>) -> Option<u8> {
        let listed = hit
            .articulation
            .and_then(|index| *self.articulations.get(usize::try_from(index).ok()?)?);
        let by_element = || {
            let variations = self.elements.get(hit.element?).or(self.elements.first())?;
            variations
                .get(hit.variation)
                .or(variations.first())
                .copied()
        };
        // An output that names a real MIDI drum is what Guitar Pro plays; beyond those it only repeats the input.
        let output = listed.map(|key| {
            if key <= LAST_MIDI_DRUM {
                key
            } else {
                general_midi(key)
            }
        });
        output
            .or(midi.filter(|&key| key > 0).map(general_midi))
            .or_else(by_element)
    }
}

/// A kit's own numbers for rim shots, chokes and the like.
fn general_midi(key: u8) -> u8 {
    match key {
        91 | 34 => 38,
        92 => 46,
        93 | 94 => 51,
        95 => 55,
        96 => 52,
        97 | 115 | 116 | 30 => 49,
        98 => 57,
        99..=103 => 56,
        104 | 105 => 60,
        106 | 107 => 61,
        108 | 109 => 64,
        110 => 63,
        111..=113 => 54,
        114 => 43,
        117 => 69,
        118..=120 => 70,
        122 => 82,
        123 => 53,
        124 | 125 => 62,
        126.. | 29 => 59,
        31 => 40,
        33 => 37,
        key => key,
    }
}
