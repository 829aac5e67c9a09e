//! Where the frets of the neck lie on screen.
//!
//! Frets here count from the nut, wherever the capo is. For a right hand, a string reads:
//!
//! ```text
//!  e    #----|----|----|
//! ^^^             its name
//!    ^^^^         its open note, and the nut
//! ```

use std::ops::Range;

const NAME_WIDTH: usize = 3;
const OPEN_WIDTH: usize = 4;
const HEAD_WIDTH: usize = NAME_WIDTH + OPEN_WIDTH;

// A fret's width includes its wire. The narrowest holds a name such as `F#`.
const NARROWEST_FRET: usize = 3;
const USUAL_FRET: usize = 4;
const WIDEST_FRET: usize = 6;

// So many frets show if the room allows, and more if the measure has a higher note.
const FEWEST_FRETS: usize = 12;
const MOST_FRETS: usize = 24;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Handedness {
    Right,
    /// The nut is at the right.
    Left,
}

/// The highest frets that are played.
#[derive(Debug, Clone, Copy)]
pub(super) struct HighestFrets {
    pub(super) of_measure: usize,
    pub(super) of_beat: usize,
}

pub(super) struct NeckLayout {
    frets: Range<usize>,
    fret_width: usize,
    hand: Handedness,
}

impl NeckLayout {
    /// Where the room is too small for all frets, the neck slides up to show those of the beat.
    pub(super) fn new(width: usize, highest: HighestFrets, hand: Handedness) -> Self {
        let room = width.saturating_sub(HEAD_WIDTH + 1);
        let usual_count = (room / USUAL_FRET).clamp(FEWEST_FRETS, MOST_FRETS);
        let wanted_count = usual_count.max(highest.of_measure);
        let count = wanted_count.min(room / NARROWEST_FRET).max(1);

        let first = 1 + highest.of_beat.saturating_sub(count);
        Self {
            frets: first..first + count,
            fret_width: (room / count).clamp(NARROWEST_FRET, WIDEST_FRET),
            hand,
        }
    }

    pub(super) fn hand(&self) -> Handedness {
        self.hand
    }

    pub(super) fn frets(&self) -> Range<usize> {
        self.frets.clone()
    }

    /// The columns of a note, which leave the wires free.
    pub(super) fn widest_note(&self) -> usize {
        self.fret_width.min(USUAL_FRET) - 1
    }

    /// Where a string runs, over all the frets.
    pub(super) fn string_span(&self) -> Range<usize> {
        let length = self.string_length();
        let x = self.mirrored_if_left_handed(HEAD_WIDTH, length);
        x..x + length
    }

    pub(super) fn x_of_string_name(&self, name: &str) -> usize {
        self.mirrored_if_left_handed(1, name.len())
    }

    /// The wire at the end of a fret that shows, or of the fret just before those.
    pub(super) fn x_of_wire(&self, fret: usize) -> usize {
        let frets_up_to_it = fret + 1 - self.frets.start;
        self.mirrored_if_left_handed(HEAD_WIDTH - 1 + frets_up_to_it * self.fret_width, 1)
    }

    /// Where a text starts that is centred in a fret. Returns `None` if the fret does not show.
    pub(super) fn x_in_fret(&self, fret: usize, text_width: usize) -> Option<usize> {
        if fret == 0 {
            return Some(self.mirrored_if_left_handed(NAME_WIDTH, text_width));
        }
        if !self.frets.contains(&fret) {
            return None;
        }
        let start = HEAD_WIDTH + (fret - self.frets.start) * self.fret_width;
        let between_wires = self.fret_width - 1;
        let margin = between_wires.saturating_sub(text_width).div_ceil(2);
        Some(self.mirrored_if_left_handed(start + margin, text_width))
    }

    fn string_length(&self) -> usize {
        self.frets.len() * self.fret_width
    }

    /// Where something starts that would start at `x` for a right hand.
    fn mirrored_if_left_handed(&self, x: usize, width: usize) -> usize {
        match self.hand {
            Handedness::Right => x,
            Handedness::Left => (HEAD_WIDTH + self.string_length()).saturating_sub(x + width),
        }
    }
}
