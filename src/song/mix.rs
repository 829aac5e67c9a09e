//! A track's sound in the mixer, and changes to it.

use super::program::{Bank, Program};
use std::cmp::Ordering;

/// How far a knob is turned, from 0 to 127 as in MIDI.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Level(u8);

impl Level {
    pub(crate) const OFF: Self = Self(0);
    pub(crate) const CENTRE: Self = Self(64);
    pub(crate) const FULL: Self = Self(127);

    /// A value past 127 is taken as 127.
    pub(crate) fn new(value: u8) -> Self {
        Self(value).min(Self::FULL)
    }

    pub(crate) fn value(self) -> u8 {
        self.0
    }
}

/// A knob of the mixer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Knob {
    Volume,
    Pan,
    Chorus,
    Reverb,
    Phaser,
    Tremolo,
}

impl Knob {
    pub(crate) const ALL: [Self; 6] = [
        Self::Volume,
        Self::Pan,
        Self::Chorus,
        Self::Reverb,
        Self::Phaser,
        Self::Tremolo,
    ];

    /// Says where it stands, as in `volume 75%` or `pan left 50%`.
    pub(crate) fn describe(self, level: Level) -> String {
        let name = match self {
            Self::Pan => return describe_pan(level),
            Self::Volume => "volume",
            Self::Chorus => "chorus",
            Self::Reverb => "reverb",
            Self::Phaser => "phaser",
            Self::Tremolo => "tremolo",
        };
        format!("{name} {}%", percent(level.0, Level::FULL.0))
    }

    /// Its place in [`Knob::ALL`].
    fn index(self) -> usize {
        self as usize
    }
}

fn describe_pan(level: Level) -> String {
    let centre = Level::CENTRE.0;
    match level.cmp(&Level::CENTRE) {
        Ordering::Equal => "pan centre".to_string(),
        Ordering::Less => format!("pan left {}%", percent(centre - level.0, centre)),
        Ordering::Greater => {
            let full_right = Level::FULL.0 - centre;
            format!("pan right {}%", percent(level.0 - centre, full_right))
        }
    }
}

/// Rounds to the nearest percent.
fn percent(part: u8, whole: u8) -> u32 {
    let whole = u32::from(whole);
    (u32::from(part) * 100 + whole / 2) / whole
}

/// An instrument, and the level of each knob.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Mix {
    pub(crate) program: Program,
    pub(crate) bank: Bank,
    levels: [Level; Knob::ALL.len()],
}

impl Mix {
    pub(crate) fn level(&self, knob: Knob) -> Level {
        self.levels[knob.index()]
    }

    pub(crate) fn set_level(&mut self, knob: Knob, level: Level) {
        self.levels[knob.index()] = level;
    }

    pub(crate) fn apply(&mut self, change: MixChange) {
        if let Some(program) = change.program {
            self.program = program;
        }
        if let Some(bank) = change.bank {
            self.bank = bank;
        }
        for turn in change.turns() {
            self.set_level(turn.knob, turn.level);
        }
    }
}

impl Default for Mix {
    fn default() -> Self {
        const USUAL_VOLUME: Level = Level(104);

        let mut mix = Self {
            program: Program::STEEL_GUITAR,
            bank: Bank::default(),
            levels: Default::default(),
        };
        mix.set_level(Knob::Volume, USUAL_VOLUME);
        mix.set_level(Knob::Pan, Level::CENTRE);
        mix
    }
}

/// A knob's move to a new level.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct KnobTurn {
    pub(crate) knob: Knob,
    pub(crate) level: Level,
    /// How long the move takes.
    pub(crate) over_quarters: u8,
    /// Whether every track's knob moves, and not only that of the track that has the change.
    pub(crate) all_tracks: bool,
}

impl KnobTurn {
    /// A move on one track that takes no time.
    pub(crate) fn at_once(knob: Knob, level: Level) -> Self {
        Self {
            knob,
            level,
            over_quarters: 0,
            all_tracks: false,
        }
    }
}

/// A new instrument, new levels for some of the knobs, or both.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) struct MixChange {
    pub(crate) program: Option<Program>,
    pub(crate) bank: Option<Bank>,
    turns: [Option<KnobTurn>; Knob::ALL.len()],
}

impl MixChange {
    pub(crate) fn turn_of(&self, knob: Knob) -> Option<KnobTurn> {
        self.turns[knob.index()]
    }

    /// The turns come in the order of [`Knob::ALL`].
    pub(crate) fn turns(&self) -> impl Iterator<Item = KnobTurn> + use<> {
        self.turns.into_iter().flatten()
    }

    /// It replaces an earlier turn of the same knob.
    pub(crate) fn add_turn(&mut self, turn: KnobTurn) {
        self.turns[turn.knob.index()] = Some(turn);
    }

    /// Makes it do what a later change does too.
    pub(crate) fn add(&mut self, later: Self) {
        self.program = later.program.or(self.program);
        self.bank = later.bank.or(self.bank);
        for turn in later.turns() {
            self.add_turn(turn);
        }
    }

    /// Returns `None` if it changes nothing.
    pub(crate) fn unless_empty(self) -> Option<Self> {
        (self != Self::default()).then_some(self)
    }
}
