//! Settles links: the slurs and slides that lead from a note to the next on its string.
//!
//! Files often leave out which way a link goes. Settling works that out from the next note.

use super::conventions::SlideMeaning;
use super::note_pair::NotePair;
use crate::song::{
    NoteEditor, NoteId, NoteTechnique, NoteTechniques, Slide, SlideKind, Slope, Slur,
};
use std::cmp::Ordering;

/// A slide as a decoder finds it. Its slope is corrected once the next note is known.
pub(in crate::decode) fn unsettled_slide(kind: SlideKind) -> Slide {
    Slide {
        kind,
        slope: Slope::Rising,
    }
}

/// Settles the link from the earlier note of a pair to the later.
pub(super) fn link(notes: &mut NoteEditor, pair: NotePair, meaning: SlideMeaning) {
    let from = notes.note(pair.earlier);
    let to = notes.note(pair.later);
    if from.is_held() && to.is_tied() {
        move_to_end_of_tie(notes, pair);
        return;
    }

    let step = if to.is_dead() {
        PitchStep::Unknown
    } else {
        match to.pitch().cmp(&from.pitch()) {
            Ordering::Greater => PitchStep::Up,
            Ordering::Equal => PitchStep::Level,
            Ordering::Less => PitchStep::Down,
        }
    };
    let direct_slope = if pair.is_adjacent { step.slope() } else { None };

    let techniques = notes.techniques_mut(pair.earlier);
    settle_slur(techniques, direct_slope);
    match meaning {
        SlideMeaning::ToNextNote => aim_slide(techniques, step),
        SlideMeaning::ToNextNoteOrAway => settle_vague_slide(techniques, direct_slope),
    }
}

/// Settles the link of a note that is the last on its string.
pub(super) fn link_to_nothing(notes: &mut NoteEditor, note: NoteId, meaning: SlideMeaning) {
    let techniques = notes.techniques_mut(note);
    match meaning {
        SlideMeaning::ToNextNote => aim_slide(techniques, PitchStep::Unknown),
        SlideMeaning::ToNextNoteOrAway => settle_vague_slide(techniques, None),
    }
}

/// Which way the pitch goes from one note to the next.
#[derive(Clone, Copy)]
enum PitchStep {
    Up,
    Level,
    Down,
    /// The next note is dead, or there is none.
    Unknown,
}

impl PitchStep {
    fn slope(self) -> Option<Slope> {
        match self {
            Self::Up => Some(Slope::Rising),
            Self::Down => Some(Slope::Falling),
            Self::Level | Self::Unknown => None,
        }
    }
}

/// Moves a slur or a slide to the tied note, because it is only played once the tie is over.
fn move_to_end_of_tie(notes: &mut NoteEditor, pair: NotePair) {
    let from = notes.techniques_mut(pair.earlier);
    let slur = from.slur.take();
    let slide = from.slide.take();

    let to = notes.techniques_mut(pair.later);
    to.slur = to.slur.or(slur);
    if let Some(slide) = slide {
        to.add_slide(slide);
    }
}

/// `direct_slope` is the way to the next note, if that follows directly and has another pitch.
fn settle_slur(techniques: &mut NoteTechniques, direct_slope: Option<Slope>) {
    if techniques.slur != Some(Slur::Unknown) {
        return;
    }
    techniques.slur = Some(match direct_slope {
        Some(Slope::Rising) => Slur::HammerOn,
        Some(Slope::Falling) => Slur::PullOff,
        None => Slur::Unknown,
    });
}

fn aim_slide(techniques: &mut NoteTechniques, step: PitchStep) {
    if let Some(slide) = &mut techniques.slide {
        slide.slope = match step {
            PitchStep::Up | PitchStep::Level => Slope::Rising,
            PitchStep::Down | PitchStep::Unknown => Slope::Falling,
        };
    }
}

/// Decides whether a slide leads to the next note or away.
///
/// A file that stores the slide's direction gives the note a slide out in that direction too. Only
/// one of the two is kept.
fn settle_vague_slide(techniques: &mut NoteTechniques, direct_slope: Option<Slope>) {
    let Some(slide) = techniques.slide.take() else {
        return;
    };
    let stored_slope = take_slide_out(techniques);
    match direct_slope {
        Some(direct_slope) => {
            let slope = stored_slope.unwrap_or(direct_slope);
            techniques.slide = Some(Slide { slope, ..slide });
        }
        None if stored_slope == Some(Slope::Rising) => techniques.add(NoteTechnique::SlideOutUp),
        None => techniques.add(NoteTechnique::SlideOutDown),
    }
}

fn take_slide_out(techniques: &mut NoteTechniques) -> Option<Slope> {
    if techniques.remove(NoteTechnique::SlideOutUp) {
        Some(Slope::Rising)
    } else if techniques.remove(NoteTechnique::SlideOutDown) {
        Some(Slope::Falling)
    } else {
        None
    }
}
