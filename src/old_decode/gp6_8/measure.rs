//! Master bars and tempo: what all tracks share.

use super::xml::{Node, integer, lookup, number};
use crate::old_song::*;

/// In the order of [`Direction::ALL`].
#[rustfmt::skip]
const DIRECTIONS: [&str; Direction::ALL.len()] = [
    "Coda", "DoubleCoda", "Segno", "SegnoSegno", "Fine",
    "DaCapo", "DaCapoAlCoda", "DaCapoAlDoubleCoda", "DaCapoAlFine",
    "DaSegno", "DaSegnoAlCoda", "DaSegnoAlDoubleCoda", "DaSegnoAlFine",
    "DaSegnoSegno", "DaSegnoSegnoAlCoda", "DaSegnoSegnoAlDoubleCoda", "DaSegnoSegnoAlFine",
    "DaCoda", "DaDoubleCoda",
];

pub fn read_all(master_bars: &[Node]) -> Vec<Measure> {
    let mut time = TimeSignature::default();
    let measure = |bar: &Node| {
        let halves = bar
            .at("Time")
            .text()
            .split_once('/')
            .map(|(beats, unit)| (integer(beats), integer(unit)));
        if let Some((Some(beats @ 1..), Some(unit @ 1..))) = halves {
            time = TimeSignature { beats, unit };
        }
        read(*bar, time)
    };
    master_bars.iter().map(measure).collect()
}

fn read(bar: Node, time: TimeSignature) -> Measure {
    let repeat = bar.at("Repeat");
    let plays = repeat
        .integer_attribute("count")
        .filter(|&count| count > 0)
        .unwrap_or(2);
    let mut directions = Directions::default();
    for word in bar.at("Directions").children().map(Node::text) {
        DIRECTIONS
            .iter()
            .position(|known| *known == word)
            .into_iter()
            .for_each(|row| directions.insert(Direction::ALL[row].0));
    }
    let section = [
        bar.at("Section/Letter").text(),
        bar.at("Section/Text").text(),
    ];
    Measure {
        time,
        key: Key::new(
            bar.at("Key/AccidentalCount").integer().unwrap_or(0),
            bar.at("Key/Mode").text().eq_ignore_ascii_case("minor"),
        ),
        swing: swing(bar.at("TripletFeel").text()),
        marker: section.join(if section.contains(&"") { "" } else { ": " }),
        opens_repeat: repeat.attribute("start") == "true",
        closes_repeat: (repeat.attribute("end") == "true").then_some(plays),
        ending: Passes::of(bar.at("AlternateEndings").list().flatten()),
        directions,
        double_bar: bar.at("DoubleBar").exists(),
        free_time: bar.at("FreeTime").exists(),
        pickup: None,
    }
}

fn swing(word: &str) -> Option<Swing> {
    let (feel, value) = word.split_at(word.find(|letter: char| letter.is_ascii_digit())?);
    Some(Swing {
        feel: lookup(
            &[
                ("Triplet", Feel::Triplet),
                ("Dotted", Feel::Dotted),
                ("Scottish", Feel::Scottish),
            ],
            feel,
        )?,
        value: lookup(
            &[("8th", NoteValue::Eighth), ("16th", NoteValue::Sixteenth)],
            value,
        )?,
    })
}

/// The moments of a measure's fermatas, in order.
pub fn fermatas(bar: Node) -> Vec<Ticks> {
    let offset = |fermata: Node| {
        let (count, parts) = fermata.at("Offset").text().split_once('/')?;
        Some(
            Ticks::QUARTER * integer::<u16>(count)?.into()
                / integer::<u16>(parts).filter(|&parts| parts > 0)?.into(),
        )
    };
    let mut moments: Vec<Ticks> = bar.at("Fermatas").children().filter_map(offset).collect();
    moments.sort();
    moments
}

/// A share of a measure's length.
pub fn share_of(length: Ticks, share: f64) -> Ticks {
    Ticks::from_quarters(length.quarters() * share.clamp(0.0, 1.0))
}

/// `lengths` are those of the measures, or of their longest voice where that is longer.
pub fn read_tempos(automations: Node, lengths: &[Ticks], song: &mut Song) {
    /// Quarter notes in each unit: none, eighth, quarter, dotted quarter, half, dotted half.
    const UNITS: [f64; 6] = [1.0, 0.5, 1.0, 1.5, 2.0, 3.0];
    let change = |automation: Node| {
        let mut value = automation.at("Value").text().split_ascii_whitespace();
        let (count, unit) = (
            number(value.next()?)?,
            value.next().and_then(integer::<usize>).unwrap_or(0),
        );
        let measure = automation.at("Bar").integer::<usize>()?;
        Some(TempoChange {
            measure,
            at: share_of(
                *lengths.get(measure)?,
                automation.at("Position").number().unwrap_or(0.0),
            ),
            tempo: Tempo::new((count * UNITS.get(unit).unwrap_or(&1.0)) as f32)?,
            label: automation.at("Text").text().into(),
            glide: if automation.at("Linear").text() == "true" {
                Glide::ToNext
            } else {
                Glide::None
            },
        })
    };
    song.tempo_changes = automations
        .children()
        .filter(|one| one.at("Type").text() == "Tempo")
        .filter_map(change)
        .collect();
    if let Some(first) = song
        .tempo_changes
        .iter()
        .min_by_key(|change| (change.measure, change.at))
    {
        song.tempo = first.tempo;
    }
}
