//! Reads the name of a chord as a value.

use crate::analysis::harmony::changes::ChordName;
use crate::analysis::harmony::pitch_class::PitchClass;
use crate::analysis::harmony::quality::Quality;
use crate::analysis::harmony::symbol::ChordSymbol;
use crate::analysis::harmony::written::WrittenName;

/// Other ways to write a suffix, each with ours.
#[rustfmt::skip]
const SYNONYMS: [(&str, &str); 24] = [
    ("M", ""), ("maj", ""), ("Maj", ""), ("min", "m"), ("-", "m"), ("min7", "m7"),
    ("M7", "maj7"), ("7M", "maj7"), ("Maj7", "maj7"), ("7+", "maj7"), ("M9", "maj9"), ("9M", "maj9"),
    ("sus", "sus4"), ("4", "sus4"), ("2", "sus2"), ("7sus", "7sus4"), ("add2", "add9"),
    ("add11", "add4"), ("6/9", "6add9"), ("+", "aug"), ("5+", "aug"), ("°", "dim"),
    ("m7/5-", "m7b5"), ("m7-5", "m7b5"),
];

/// Returns `None` if the notes of the chord are not known.
pub(super) fn symbol_of(name: &ChordName) -> Option<ChordSymbol> {
    match name {
        ChordName::Guessed(chord) => Some(chord.symbol),
        ChordName::NoChord => None,
        ChordName::Written(text) => {
            let written = WrittenName::parse(text)?;
            Some(ChordSymbol {
                root: written.root,
                quality: quality_named(written.suffix)?,
                bass: written.bass.filter(|&bass| bass != written.root),
            })
        }
    }
}

/// The same, but a suffix that is not known stands for its major or minor triad.
pub(super) fn rough_symbol_of(name: &ChordName) -> Option<ChordSymbol> {
    let ChordName::Written(text) = name else {
        return symbol_of(name);
    };
    let written = WrittenName::parse(text)?;
    let triad = ChordSymbol::new(written.root, written.triad());
    Some(symbol_of(name).unwrap_or(triad))
}

fn quality_named(suffix: &str) -> Option<Quality> {
    let bare = suffix.replace(['(', ')'], "");
    let synonym = SYNONYMS.iter().find(|(other, _)| *other == bare);
    let ours = synonym.map_or(bare.as_str(), |(_, ours)| ours);
    let mut qualities = Quality::ALL.iter().copied();
    qualities.find(|quality| quality.suffix == ours)
}

/// The plain major or minor chord on a root that is most at home in the major key of `tonic`.
pub(super) fn triad_in_key(root: PitchClass, tonic: PitchClass) -> ChordSymbol {
    /// The second, third, sixth and seventh degrees, in semitones.
    const MINOR_DEGREES: [i32; 4] = [2, 4, 9, 11];

    let mut minor_roots = MINOR_DEGREES.iter().map(|&degree| tonic.transposed(degree));
    if minor_roots.any(|minor| minor == root) {
        ChordSymbol::new(root, Quality::MINOR)
    } else {
        ChordSymbol::new(root, Quality::MAJOR)
    }
}
