//! Every technique, described once: the page, the legend and the explanation of a beat all read these tables.

use crate::old_song::Effects;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// Instead of the fret.
    Head,
    Before,
    /// The sign opens, and this closes.
    Around(&'static str),
    After,
    /// After, and touching the next note.
    Link,
    Above,
    /// Above, with a line over all the beats that it lasts for.
    Span,
    Below,
}
use Place::*;

#[derive(Debug, PartialEq, Eq)]
pub struct Mark {
    /// It applies if any of these is there, with all of `with` and none of `without`.
    pub effects: Effects,
    with: Effects,
    without: Effects,
    pub place: Place,
    /// What is written. Some marks go on with a fret, a depth or a speed.
    pub sign: &'static str,
    /// How the legend shows it.
    pub example: &'static str,
    pub name: &'static str,
    /// What the legend adds to the name.
    pub hint: &'static str,
}

impl Mark {
    pub fn applies(&self, effects: Effects) -> bool {
        effects.intersects(self.effects)
            && effects.contains(self.with)
            && !effects.intersects(self.without)
    }

    const fn like(self, example: &'static str) -> Self {
        Self { example, ..self }
    }

    const fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    const fn rising(self) -> Self {
        Self {
            without: Effects::FALLING,
            ..self
        }
    }

    const fn falling(self) -> Self {
        Self {
            with: Effects::FALLING,
            ..self
        }
    }
}

const fn mark(effects: Effects, place: Place, sign: &'static str, name: &'static str) -> Mark {
    Mark {
        effects,
        with: Effects::empty(),
        without: Effects::empty(),
        place,
        sign,
        example: sign,
        name,
        hint: "",
    }
}

/// What is written on a note's string, in the order of writing.
#[rustfmt::skip]
pub static ON_STRING: [Mark; 20] = [
    mark(Effects::TIE, Head, "=", "tied").like("5=== =5").hint("held, not struck again, even where its fret is repeated after ="),
    mark(Effects::DEAD, Head, "x", "dead note"),
    mark(Effects::SLIDE_IN_BELOW, Before, "/", "slide in from below").like("/5"),
    mark(Effects::SLIDE_IN_ABOVE, Before, "\\", "slide in from above").like("\\5"),
    mark(Effects::GHOST, Around(")"), "(", "ghost note").like("(5)"),
    mark(Effects::NATURAL_HARMONIC, Around(">"), "<", "natural harmonic").like("<12>"),
    mark(Effects::FRETTED_HARMONICS, Around("]"), "[", "harmonic").like("[5]").hint("of the kind written above it"),
    mark(Effects::BEND, After, "", "bend").like("7b9r7").hint("b to the pitch of that fret (.5 is a quarter tone), r release, pb pre-bend"),
    mark(Effects::TRILL, After, "tr", "trill").like("5tr7").hint("with that fret"),
    mark(Effects::VIBRATO, After, "~~", "vibrato").like("5~~"),
    mark(Effects::SLIDE_OUT_UP, After, "/", "slide out upwards").like("5/"),
    mark(Effects::SLIDE_OUT_DOWN, After, "\\", "slide out downwards").like("5\\"),
    mark(Effects::BEND_TO_NEXT, After, "b", "bent up to the next note").like("{5b}7"),
    mark(Effects::HAMMER_ON, Link, "h", "hammer-on").like("5h7"),
    mark(Effects::PULL_OFF, Link, "p", "pull-off").like("7p5"),
    mark(Effects::SLUR, Link, "^", "slur").like("5^5").hint("hammer-on or pull-off"),
    mark(Effects::SHIFT_SLIDE, Link, "s/", "shift slide up").rising().like("5s/7").hint("strike again"),
    mark(Effects::SHIFT_SLIDE, Link, "s\\", "shift slide down").falling().like("7s\\5").hint("strike again"),
    Mark { without: Effects::FALLING.union(Effects::SHIFT_SLIDE), ..mark(Effects::SLIDE, Link, "/", "slide up").like("5/7") },
    Mark { without: Effects::SHIFT_SLIDE, ..mark(Effects::SLIDE, Link, "\\", "slide down").falling().like("7\\5") },
];

/// What is written over or under a beat, nearest to the staff first.
#[rustfmt::skip]
pub static AROUND_STAFF: [Mark; 44] = [
    mark(Effects::STACCATO, Above, ".", "staccato"),
    mark(Effects::TENUTO, Above, "_", "tenuto"),
    Mark { without: Effects::HEAVY_ACCENT, ..mark(Effects::ACCENT, Above, ">", "accent") },
    mark(Effects::HEAVY_ACCENT, Above, ">>", "heavy accent"),
    mark(Effects::STRUM_DOWN, Above, "Dn", "strum down").hint("low string first"),
    mark(Effects::STRUM_UP, Above, "Up", "strum up").hint("high string first"),
    mark(Effects::ARPEGGIO, Above, "arp", "arpeggio").hint("roll the chord"),
    mark(Effects::PICK_DOWN, Above, "d", "pick down"),
    mark(Effects::PICK_UP, Above, "u", "pick up"),
    mark(Effects::RASGUEADO, Above, "rasg", "rasgueado"),
    mark(Effects::TAP, Above, "T", "tap"),
    mark(Effects::LEFT_HAND_TAP, Above, "LT", "left-hand tap"),
    mark(Effects::SLAP, Above, "S", "slap"),
    mark(Effects::POP, Above, "P", "pop"),
    mark(Effects::DEAD_SLAP, Above, "Sx", "slap on muted strings"),
    mark(Effects::GOLPE, Above, "golpe", "golpe").hint("tap on the body"),
    mark(Effects::ARTIFICIAL_HARMONIC, Above, "AH", "artificial harmonic").hint("touched 12 frets up, or as in AH+7"),
    mark(Effects::PINCH_HARMONIC, Above, "PH", "pinch harmonic"),
    mark(Effects::TAPPED_HARMONIC, Above, "TH", "tapped harmonic").hint("tapped 12 frets up, or as in TH+7"),
    mark(Effects::SEMI_HARMONIC, Above, "SH", "semi-harmonic"),
    mark(Effects::FEEDBACK, Above, "fdbk", "feedback"),
    mark(Effects::SCRAPE_DOWN, Above, "scrape\\", "pick scrape down"),
    mark(Effects::SCRAPE_UP, Above, "scrape/", "pick scrape up"),
    mark(Effects::WHAMMY, Above, "bar", "whammy bar").like("bar(0,-2,0)").hint("its path, in frets from the note"),
    mark(Effects::WIDE_VIBRATO, Above, "~W~", "wide vibrato"),
    mark(Effects::TURN, Above, "turn", "turn"),
    mark(Effects::INVERTED_TURN, Above, "inv.turn", "inverted turn"),
    mark(Effects::UPPER_MORDENT, Above, "mord", "upper mordent"),
    mark(Effects::LOWER_MORDENT, Above, "low.mord", "lower mordent"),
    mark(Effects::FADE_IN, Above, "fade<", "fade in"),
    mark(Effects::FADE_OUT, Above, "fade>", "fade out"),
    mark(Effects::SWELL, Above, "fade<>", "volume swell"),
    mark(Effects::WAH_OPEN, Above, "wah(o)", "wah open"),
    mark(Effects::WAH_CLOSED, Above, "wah(+)", "wah closed"),
    mark(Effects::FERMATA, Above, "hold", "fermata"),
    mark(Effects::PALM_MUTE, Span, "PM", "palm mute").like("PM---|"),
    mark(Effects::LET_RING, Span, "let ring", "let ring").like("let ring-|").hint("the notes sound on; LR where room is short"),
    mark(Effects::TREMOLO_PICKING, Span, "TP", "tremolo picking").like("TP16").hint("in notes of that value"),
    mark(Effects::BARRE, Span, "barre", "barre").like("barre5").hint("at that fret"),
    mark(Effects::LEGATO, Span, "legato", "legato").like("legato-|"),
    mark(Effects::CRESCENDO, Span, "cresc.", "crescendo").like("cresc.-|"),
    mark(Effects::DECRESCENDO, Span, "dim.", "diminuendo").like("dim.-|"),
    mark(Effects::LEFT_FINGER, Below, "L", "left hand").like("L1").hint("fingers 1 to 4, T thumb; top string first"),
    mark(Effects::RIGHT_FINGER, Below, "R", "right hand").like("Ri").hint("fingers p i m a c; top string first"),
];

/// The marks around the staff that apply, in the order of the table. Each has one effect, so none need be searched for.
pub fn around_staff(effects: Effects) -> impl Iterator<Item = &'static Mark> {
    /// For each bit of the effects, the bit of its row.
    const ROWS: [u64; 64] = {
        let (mut rows, mut row) = ([0; 64], 0);
        while row < AROUND_STAFF.len() {
            (
                rows[AROUND_STAFF[row].effects.bits().trailing_zeros() as usize],
                row,
            ) = (1 << row, row + 1);
        }
        rows
    };
    let ones = |word: u64| {
        let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
        rests
            .take_while(|&rest| rest != 0)
            .map(|rest| rest.trailing_zeros() as usize)
    };
    ones(ones(effects.bits()).map(|bit| ROWS[bit]).sum())
        .map(|row| &AROUND_STAFF[row])
        .filter(move |mark| mark.applies(effects))
}

/// What stands for a span's sign where that would reach past the span's end.
pub fn brief(sign: &str) -> &str {
    if sign == "let ring" { "LR" } else { sign }
}

pub fn all() -> impl Iterator<Item = &'static Mark> {
    ON_STRING.iter().chain(&AROUND_STAFF)
}

/// The effects that the first table writes.
pub const STRING_EFFECTS: Effects = {
    let (mut all, mut row) = (Effects::HELD.union(Effects::FALLING), 0);
    while row < ON_STRING.len() {
        (all, row) = (all.union(ON_STRING[row].effects), row + 1);
    }
    all
};

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_effect_has_a_mark() {
        let marked: Effects = all().map(|mark| mark.effects | mark.with).collect();
        assert_eq!(Effects::all() - marked, Effects::HELD);
        assert!(
            AROUND_STAFF
                .iter()
                .all(|mark| around_staff(mark.effects).eq([mark]))
        );
    }
}
