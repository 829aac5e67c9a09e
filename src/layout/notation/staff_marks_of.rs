//! Which marks above and below the staff a beat or a note calls for.

use super::staff_mark::StaffMark;
use crate::song::{
    Beat, BeatTechnique, Fade, Hairpin, Harmonic, Note, NoteTechnique, Ornament, Stroke, Wah,
};
use enumset::EnumSet;

/// The marks of a beat and of all its notes.
pub(crate) fn staff_marks_of_beat(beat: Beat) -> EnumSet<StaffMark> {
    let mut marks = EnumSet::empty();
    for note in beat.notes() {
        marks |= staff_marks_of_note(note);
    }
    marks.extend(beat.techniques().map(of_beat_technique));
    marks.extend(beat.pick().map(of_pick));
    marks.extend(beat.fade().map(of_fade));
    marks.extend(beat.hairpin().map(of_hairpin));
    marks.extend(beat.wah().map(of_wah));
    if !beat.has_details() {
        return marks;
    }

    if let Some(strum) = beat.strum() {
        marks.insert(of_strum(strum.stroke));
        if strum.is_rolled {
            marks.insert(StaffMark::Arpeggio);
        }
    }
    if !beat.whammy().is_empty() {
        marks.insert(StaffMark::Whammy);
    }
    if beat.barre().is_some() {
        marks.insert(StaffMark::Barre);
    }
    marks
}

pub(crate) fn staff_marks_of_note(note: Note) -> EnumSet<StaffMark> {
    let mut marks = EnumSet::empty();
    marks.extend(note.techniques().filter_map(of_note_technique));
    if !note.has_details() {
        return marks;
    }

    marks.extend(note.harmonic().and_then(of_harmonic));
    marks.extend(note.ornament().map(of_ornament));
    if note.tremolo().is_some() {
        marks.insert(StaffMark::TremoloPicking);
    }
    if note.left_finger().is_some() {
        marks.insert(StaffMark::LeftFinger);
    }
    if note.right_finger().is_some() {
        marks.insert(StaffMark::RightFinger);
    }
    marks
}

fn of_note_technique(technique: NoteTechnique) -> Option<StaffMark> {
    match technique {
        NoteTechnique::WideVibrato => Some(StaffMark::WideVibrato),
        NoteTechnique::Accent => Some(StaffMark::Accent),
        NoteTechnique::HeavyAccent => Some(StaffMark::HeavyAccent),
        NoteTechnique::Staccato => Some(StaffMark::Staccato),
        NoteTechnique::Tenuto => Some(StaffMark::Tenuto),
        NoteTechnique::Tap => Some(StaffMark::Tap),
        NoteTechnique::LeftHandTap => Some(StaffMark::LeftHandTap),
        NoteTechnique::ScrapeDown => Some(StaffMark::ScrapeDown),
        NoteTechnique::ScrapeUp => Some(StaffMark::ScrapeUp),
        NoteTechnique::PalmMute => Some(StaffMark::PalmMute),
        NoteTechnique::LetRing => Some(StaffMark::LetRing),
        // These are written on the string.
        NoteTechnique::Dead
        | NoteTechnique::Ghost
        | NoteTechnique::SlideInFromBelow
        | NoteTechnique::SlideInFromAbove
        | NoteTechnique::SlideOutUp
        | NoteTechnique::SlideOutDown
        | NoteTechnique::BendToNext
        | NoteTechnique::Vibrato => None,
    }
}

fn of_harmonic(harmonic: Harmonic) -> Option<StaffMark> {
    match harmonic {
        // Its brackets on the string say it all.
        Harmonic::Natural => None,
        Harmonic::Artificial => Some(StaffMark::ArtificialHarmonic),
        Harmonic::Pinch => Some(StaffMark::PinchHarmonic),
        Harmonic::Tapped => Some(StaffMark::TappedHarmonic),
        Harmonic::Semi => Some(StaffMark::SemiHarmonic),
        Harmonic::Feedback => Some(StaffMark::Feedback),
    }
}

fn of_ornament(ornament: Ornament) -> StaffMark {
    match ornament {
        Ornament::Turn => StaffMark::Turn,
        Ornament::InvertedTurn => StaffMark::InvertedTurn,
        Ornament::UpperMordent => StaffMark::UpperMordent,
        Ornament::LowerMordent => StaffMark::LowerMordent,
    }
}

fn of_beat_technique(technique: BeatTechnique) -> StaffMark {
    match technique {
        BeatTechnique::Fermata => StaffMark::Fermata,
        BeatTechnique::Rasgueado => StaffMark::Rasgueado,
        BeatTechnique::Tap => StaffMark::Tap,
        BeatTechnique::Slap => StaffMark::Slap,
        BeatTechnique::Pop => StaffMark::Pop,
        BeatTechnique::DeadSlap => StaffMark::DeadSlap,
        BeatTechnique::Golpe => StaffMark::Golpe,
        BeatTechnique::WideVibrato => StaffMark::WideVibrato,
        BeatTechnique::Legato => StaffMark::Legato,
    }
}

fn of_pick(stroke: Stroke) -> StaffMark {
    match stroke {
        Stroke::Down => StaffMark::PickDown,
        Stroke::Up => StaffMark::PickUp,
    }
}

fn of_strum(stroke: Stroke) -> StaffMark {
    match stroke {
        Stroke::Down => StaffMark::StrumDown,
        Stroke::Up => StaffMark::StrumUp,
    }
}

fn of_fade(fade: Fade) -> StaffMark {
    match fade {
        Fade::In => StaffMark::FadeIn,
        Fade::Out => StaffMark::FadeOut,
        Fade::Swell => StaffMark::Swell,
    }
}

fn of_hairpin(hairpin: Hairpin) -> StaffMark {
    match hairpin {
        Hairpin::Crescendo => StaffMark::Crescendo,
        Hairpin::Decrescendo => StaffMark::Decrescendo,
    }
}

fn of_wah(wah: Wah) -> StaffMark {
    match wah {
        Wah::Open => StaffMark::WahOpen,
        Wah::Closed => StaffMark::WahClosed,
    }
}
