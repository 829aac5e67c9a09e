//! A track's sound, and changes to it.

/// A knob of the mixer. Its level runs from 0 to 127, as in MIDI.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Knob {
    Volume,
    Pan,
    Chorus,
    Reverb,
    Phaser,
    Tremolo,
}

impl Knob {
    pub const ALL: [Self; 6] = [
        Self::Volume,
        Self::Pan,
        Self::Chorus,
        Self::Reverb,
        Self::Phaser,
        Self::Tremolo,
    ];

    pub fn name(self) -> &'static str {
        ["volume", "pan", "chorus", "reverb", "phaser", "tremolo"][self as usize]
    }

    /// As in `volume 75%` or `pan left 50%`.
    pub fn describe(self, level: u8) -> String {
        let percent = |part: u8, whole: u32| (u32::from(part) * 100 + whole / 2) / whole;
        match (self, level) {
            (Self::Pan, 64) => "pan centre".into(),
            (Self::Pan, ..64) => format!("pan left {}%", percent(64 - level, 64)),
            (Self::Pan, _) => format!("pan right {}%", percent(level - 64, 63)),
            _ => format!("{} {}%", self.name(), percent(level, 127)),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Mix {
    /// The General MIDI program, from 0.
    pub program: u8,
    /// One for each knob.
    pub levels: [u8; 6],
}

impl Mix {
    pub fn apply(&mut self, change: MixChange) {
        self.program = change.program.unwrap_or(self.program);
        change
            .turns()
            .for_each(|(knob, turn)| self.levels[knob as usize] = turn.level);
    }
}

impl Default for Mix {
    fn default() -> Self {
        Self {
            program: 25,
            levels: [104, 64, 0, 0, 0, 0],
        }
    }
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct MixChange {
    pub program: Option<u8>,
    /// One for each knob.
    pub turns: [Option<Turn>; 6],
}

/// A knob's move to a new level.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Turn {
    pub level: u8,
    /// The quarter notes that it takes.
    pub over: u8,
    pub all_tracks: bool,
}

impl MixChange {
    pub fn turns(&self) -> impl Iterator<Item = (Knob, Turn)> + use<> {
        Knob::ALL
            .into_iter()
            .zip(self.turns)
            .filter_map(|(knob, turn)| Some((knob, turn?)))
    }

    /// `None` if it changes nothing.
    pub fn if_any(self) -> Option<Self> {
        (self != Self::default()).then_some(self)
    }
}
