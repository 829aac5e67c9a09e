//! What the legend explains besides the marks of techniques.

use enumset::EnumSetType;

/// The variants are in the order of the legend.
#[derive(Debug, EnumSetType)]
pub(crate) enum Sign {
    Guess,
    Dot,
    Rest,
    Tuplet,
    Counting,
    Voices,
    Grace,
    NoteNames,
    NamedBend,
    BendPath,
    HiddenNote,
    Drums,
    Repeat,
    Ending,
    Return,
    Reference,
    Simile,
    Overfull,
    Underfull,
    Dynamic,
    DynamicRange,
    Mix,
    Pedal,
    Throughout,
}

impl Sign {
    pub(crate) fn example(self) -> &'static str {
        match self {
            Self::Guess => "(G) (Part A)",
            Self::Dot => "q.",
            Self::Rest => "(q)",
            Self::Tuplet => "[-3-]",
            Self::Counting => "1 e & a",
            Self::Voices => "voices",
            Self::Grace => "{4}5",
            Self::NoteNames => "F# Bb",
            Self::NamedBend => "D(bE,rD)",
            Self::BendPath => "D4(0,+2)",
            Self::HiddenNote => "+7@3",
            Self::Drums => "x o X g f",
            Self::Repeat => "||: :||",
            Self::Ending => "[1-3.-]",
            Self::Return => "(= 1-8)",
            Self::Reference => "a-b = c-d",
            Self::Simile => "%",
            Self::Overfull => "(+)",
            Self::Underfull => "(-)",
            Self::Dynamic => "mf",
            Self::DynamicRange => "p..f",
            Self::Mix => "<...>",
            Self::Pedal => "Ped. *",
            Self::Throughout => "throughout",
        }
    }

    /// The first phrase of its meaning, or all of it if the rest explains another sign.
    pub(super) fn brief_meaning(self) -> &'static str {
        let meaning = self.meaning();
        match self {
            Self::Simile | Self::NamedBend => meaning,
            _ => meaning.split([':', ';']).next().unwrap_or(meaning),
        }
    }

    pub(crate) fn meaning(self) -> &'static str {
        match self {
            Self::Guess => "a chord or section in round brackets is a guess",
            Self::Dot => "dotted: half as long again",
            Self::Rest => "rest; (w) alone fills any measure",
            Self::Tuplet => "triplet; [-5-] is 5 notes in the time of 4, [-4:3-] 4 in that of 3",
            Self::Counting => "the count; 1 & a in threes; a dot falls between the words",
            Self::Voices => "each has a rhythm row of its own, the upper voice first",
            Self::Grace => "grace note",
            Self::NoteNames => "notes as they sound; they take the marks shown here on frets",
            Self::NamedBend => {
                "bend: b to that note (+ is a quarter tone up), r release, pb pre-bend"
            }
            Self::BendPath => "bend: its path, in semitones from the note",
            Self::HiddenNote => "another voice has fret 7 on string 3 here",
            Self::Drums => "on drums, cymbal, drum or open hi-hat, accent, ghost note, flam",
            Self::Repeat => "repeat: play twice in all, or as often as x3 says",
            Self::Ending => "ending: play it on those passes only",
            Self::Return => "from here it goes as in those measures; x3 is three times",
            Self::Reference => "for measures a to b, play c to d; x3 is three times",
            Self::Simile => "the same as the measure before; %% as two before",
            Self::Overfull => "the measure holds more than its time signature",
            Self::Underfull => "the measure holds less than its time signature",
            Self::Dynamic => "dynamic, from ppp to fff, until the next; f if none is given",
            Self::DynamicRange => "mixed dynamics: the notes go up and down within this range",
            Self::Mix => "change of instrument or mix",
            Self::Pedal => "sustain pedal down, and up",
            Self::Throughout => "on every note, to the end or through the section or measure named",
        }
    }
}
