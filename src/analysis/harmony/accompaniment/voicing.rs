//! Finds a shape for a chord on any tuning: one that every guitarist knows, or else an easy one.

use crate::analysis::harmony::known_shapes::{MOVABLE_SHAPES, OPEN_SHAPES, ShapeText};
use crate::analysis::harmony::pitch_class::{Interval, PitchClass, PitchClassSet};
use crate::analysis::harmony::quality::Quality;
use crate::analysis::harmony::symbol::ChordSymbol;
use crate::song::{Fret, Pitch, Tuning};

/// The fret of each string, string 1 first. `None` is a string that is not played.
pub(super) type Shape = Vec<Option<Fret>>;

const HIGHEST_BARRE: u8 = 11;
/// The frets that one hand reaches without moving.
const REACH: u8 = 4;
const FINGERS: usize = 4;
/// The lower strings of a larger instrument stay silent.
const MOST_STRINGS: usize = 6;
/// An instrument with so few strings has no bass, and plays any inversion.
const UKULELE_STRINGS: usize = 4;
/// A shape with fewer strings is only a part of a chord, unless that is a power chord.
pub(super) const FEWEST_STRINGS: usize = 4;

// What makes a shape hard. Each finger and each fret up the neck costs 1.
const BARRE: u32 = 6;
const SILENT_STRING: u32 = 1;
const SILENT_TOP_STRING: u32 = 3;
const UNKNOWN_SHAPE: u32 = 8;

#[derive(Debug, Clone)]
pub(super) struct Voicing {
    pub(super) frets: Shape,
    pub(super) effort: u32,
    pub(super) familiarity: Familiarity,
}

/// Whether every guitarist knows a shape.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Familiarity {
    Known,
    Unknown,
}

impl Voicing {
    /// Whether it is a chord of the first lessons: near the nut, with no barre.
    pub(super) fn is_open(&self) -> bool {
        let highest = self.frets.iter().flatten().max();
        self.frets.contains(&Some(Fret::OPEN)) && highest <= Some(&Fret::new(REACH))
    }
}

/// `strings` are the open strings as the player names them.
pub(super) fn easiest_voicing(symbol: ChordSymbol, strings: &Tuning) -> Option<Voicing> {
    easiest_of(Familiarity::Known, symbol, strings)
        .or_else(|| easiest_of(Familiarity::Unknown, symbol, strings))
}

fn easiest_of(familiarity: Familiarity, symbol: ChordSymbol, strings: &Tuning) -> Option<Voicing> {
    let (shapes, added_effort) = match familiarity {
        Familiarity::Known => (known_shapes(strings), 0),
        Familiarity::Unknown => (possible_shapes(symbol, strings), UNKNOWN_SHAPE),
    };
    let mut voicings = Vec::new();
    for frets in shapes {
        let has_bass = strings.string_count() <= UKULELE_STRINGS
            || lowest_of(&frets, strings) == Some(symbol.bass.unwrap_or(symbol.root));
        if has_bass
            && spells(&frets, symbol, strings)
            && let Some(effort) = effort_of(&frets)
        {
            voicings.push(Voicing {
                frets,
                effort: effort + added_effort,
                familiarity,
            });
        }
    }
    voicings.into_iter().min_by_key(|voicing| voicing.effort)
}

/// Whether a shape has the notes of a chord and no others. A rich chord may lack its fifth.
pub(super) fn spells(frets: &Shape, symbol: ChordSymbol, strings: &Tuning) -> bool {
    let mut played = PitchClassSet::default();
    for pitch in pitches_of(frets, strings) {
        played = played.with(PitchClass::of(pitch));
    }
    let is_rich = symbol.quality.intervals.len() > Quality::MAJOR.intervals.len();
    if is_rich && symbol.quality.has(Interval::Fifth) {
        played = played.with(symbol.root.up(Interval::Fifth));
    }
    played == symbol.tones()
}

/// Whether a shape has the third of a chord, if the chord has one.
pub(super) fn has_third(frets: &Shape, symbol: ChordSymbol, strings: &Tuning) -> bool {
    let mut played = pitches_of(frets, strings).map(PitchClass::of);
    symbol
        .third()
        .is_none_or(|third| played.any(|class| class == third))
}

pub(super) fn lowest_of(frets: &Shape, strings: &Tuning) -> Option<PitchClass> {
    pitches_of(frets, strings).min().map(PitchClass::of)
}

fn pitches_of(frets: &Shape, strings: &Tuning) -> impl Iterator<Item = Pitch> {
    let on_strings = strings.pitches().zip(frets);
    on_strings.filter_map(|(open, &fret)| Some(open.raised(fret?.number())))
}

/// Returns `None` if no hand can hold it.
pub(super) fn effort_of(frets: &Shape) -> Option<u32> {
    let played = frets.iter().flatten().map(|fret| fret.number());
    let pressed: Vec<u8> = played.clone().filter(|&fret| fret > 0).collect();
    let lowest = pressed.iter().copied().min().unwrap_or(0);
    let highest = pressed.iter().copied().max().unwrap_or(0);
    let has_open_string = played.clone().count() > pressed.len();

    let mut effort = u32::from(highest);
    let mut fingers = pressed.len();
    if !has_open_string && fingers >= FINGERS {
        fingers = 1 + pressed.iter().filter(|&&fret| fret > lowest).count();
        effort += BARRE;
    }
    if fingers > FINGERS || highest - lowest >= REACH {
        return None;
    }
    let silent = frets.len() - played.count();
    let silent_on_top = frets.iter().take_while(|fret| fret.is_none()).count();
    effort += SILENT_STRING * silent as u32 + SILENT_TOP_STRING * silent_on_top as u32;
    Some(effort + fingers as u32)
}

fn known_shapes(strings: &Tuning) -> Vec<Shape> {
    /// A root with its fifth and its octave.
    const POWER_SHAPES: [&ShapeText; 3] = [b"022xxx", b"x022xx", b"000xxx"];

    let mut shapes = Vec::new();
    if strings.string_count() < MOST_STRINGS {
        return shapes;
    }
    for text in OPEN_SHAPES {
        shapes.push(frets_of(text, 0, strings));
    }
    for barre in 0..=HIGHEST_BARRE {
        for text in MOVABLE_SHAPES.iter().chain(&POWER_SHAPES) {
            shapes.push(frets_of(text, barre, strings));
        }
    }
    shapes
}

fn frets_of(text: &ShapeText, barre: u8, strings: &Tuning) -> Shape {
    let mut frets = vec![None; strings.string_count()];
    for (fret, letter) in frets.iter_mut().zip(text.iter().rev()) {
        if letter.is_ascii_digit() {
            *fret = Some(Fret::new(letter - b'0' + barre));
        }
    }
    frets
}

/// Every way to play only notes of the chord on the top strings, with the hand in one place.
fn possible_shapes(symbol: ChordSymbol, strings: &Tuning) -> Vec<Shape> {
    let fewest_played = FEWEST_STRINGS.min(strings.string_count());
    let mut shapes = Vec::new();
    for hand in 1..HIGHEST_BARRE {
        let mut begun: Vec<Shape> = vec![Vec::new()];
        for (index, open) in strings.pitches().take(MOST_STRINGS).enumerate() {
            let reached = [0].into_iter().chain(hand..hand + REACH);
            let fitting = reached.filter(|&fret| {
                let class = PitchClass::of(open.raised(fret));
                symbol.tones().contains(class)
            });
            begun = with_next_string(&begun, &fitting.collect::<Vec<_>>());
            if index + 1 >= fewest_played {
                shapes.extend(begun.iter().cloned());
            }
        }
    }
    for shape in &mut shapes {
        shape.resize(strings.string_count(), None);
    }
    shapes
}

fn with_next_string(begun: &[Shape], choices: &[u8]) -> Vec<Shape> {
    let mut longer = Vec::new();
    for shape in begun {
        for &fret in choices {
            let mut shape = shape.clone();
            shape.push(Some(Fret::new(fret)));
            longer.push(shape);
        }
    }
    longer
}
