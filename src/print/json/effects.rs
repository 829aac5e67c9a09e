//! The names in the `effects` of a note and of a beat, in the order in which they are listed.

use crate::song::{
    Beat, BeatTechnique, Fade, Hairpin, Harmonic, Note, NoteTechnique, Ornament, SlideKind, Slope,
    Slur, Stroke, Wah,
};

pub(super) fn effects_of_note(note: Note) -> Vec<&'static str> {
    // Most notes have no effects, and need not go through the table.
    if note.technique_count() == 0 {
        return Vec::new();
    }
    let slide_kind = note.slide().map(|slide| slide.kind);
    let slide_slope = note.slide().map(|slide| slide.slope);

    #[rustfmt::skip]
    let effects = [
        ("ghost",               note.has(NoteTechnique::Ghost)),
        ("hammer_on",           note.slur() == Some(Slur::HammerOn)),
        ("pull_off",            note.slur() == Some(Slur::PullOff)),
        ("slur",                note.slur() == Some(Slur::Unknown)),
        ("slide",               slide_kind == Some(SlideKind::Legato)),
        ("shift_slide",         slide_kind == Some(SlideKind::Shift)),
        ("falling",             slide_slope == Some(Slope::Falling)),
        ("slide_in_below",      note.has(NoteTechnique::SlideInFromBelow)),
        ("slide_in_above",      note.has(NoteTechnique::SlideInFromAbove)),
        ("slide_out_up",        note.has(NoteTechnique::SlideOutUp)),
        ("slide_out_down",      note.has(NoteTechnique::SlideOutDown)),
        ("bend",                !note.bend().is_empty()),
        ("bend_to_next",        note.has(NoteTechnique::BendToNext)),
        ("vibrato",             note.has(NoteTechnique::Vibrato)),
        ("trill",               note.trill().is_some()),
        ("natural_harmonic",    note.harmonic() == Some(Harmonic::Natural)),
        ("artificial_harmonic", note.harmonic() == Some(Harmonic::Artificial)),
        ("pinch_harmonic",      note.harmonic() == Some(Harmonic::Pinch)),
        ("tapped_harmonic",     note.harmonic() == Some(Harmonic::Tapped)),
        ("semi_harmonic",       note.harmonic() == Some(Harmonic::Semi)),
        ("feedback",            note.harmonic() == Some(Harmonic::Feedback)),
        ("accent",              note.has(NoteTechnique::Accent)),
        ("heavy_accent",        note.has(NoteTechnique::HeavyAccent)),
        ("staccato",            note.has(NoteTechnique::Staccato)),
        ("tenuto",              note.has(NoteTechnique::Tenuto)),
        ("tap",                 note.has(NoteTechnique::Tap)),
        ("left_hand_tap",       note.has(NoteTechnique::LeftHandTap)),
        ("tremolo_picking",     note.tremolo().is_some()),
        ("scrape_down",         note.has(NoteTechnique::ScrapeDown)),
        ("scrape_up",           note.has(NoteTechnique::ScrapeUp)),
        ("wide_vibrato",        note.has(NoteTechnique::WideVibrato)),
        ("turn",                note.ornament() == Some(Ornament::Turn)),
        ("inverted_turn",       note.ornament() == Some(Ornament::InvertedTurn)),
        ("upper_mordent",       note.ornament() == Some(Ornament::UpperMordent)),
        ("lower_mordent",       note.ornament() == Some(Ornament::LowerMordent)),
        ("palm_mute",           note.has(NoteTechnique::PalmMute)),
        ("let_ring",            note.has(NoteTechnique::LetRing)),
    ];
    names_that_apply(&effects)
}

pub(super) fn effects_of_beat(beat: Beat) -> Vec<&'static str> {
    let strum_stroke = beat.strum().map(|strum| strum.stroke);

    #[rustfmt::skip]
    let effects = [
        ("fermata",      beat.has(BeatTechnique::Fermata)),
        ("strum_down",   strum_stroke == Some(Stroke::Down)),
        ("strum_up",     strum_stroke == Some(Stroke::Up)),
        ("arpeggio",     beat.strum().is_some_and(|strum| strum.is_rolled)),
        ("pick_down",    beat.pick() == Some(Stroke::Down)),
        ("pick_up",      beat.pick() == Some(Stroke::Up)),
        ("rasgueado",    beat.has(BeatTechnique::Rasgueado)),
        ("tap",          beat.has(BeatTechnique::Tap)),
        ("slap",         beat.has(BeatTechnique::Slap)),
        ("pop",          beat.has(BeatTechnique::Pop)),
        ("dead_slap",    beat.has(BeatTechnique::DeadSlap)),
        ("golpe",        beat.has(BeatTechnique::Golpe)),
        ("whammy",       !beat.whammy().is_empty()),
        ("wide_vibrato", has_own_wide_vibrato(beat)),
        ("fade_in",      beat.fade() == Some(Fade::In)),
        ("fade_out",     beat.fade() == Some(Fade::Out)),
        ("swell",        beat.fade() == Some(Fade::Swell)),
        ("wah_open",     beat.wah() == Some(Wah::Open)),
        ("wah_closed",   beat.wah() == Some(Wah::Closed)),
        ("barre",        beat.barre().is_some()),
        ("legato",       beat.has(BeatTechnique::Legato)),
        ("crescendo",    beat.hairpin() == Some(Hairpin::Crescendo)),
        ("decrescendo",  beat.hairpin() == Some(Hairpin::Decrescendo)),
    ];
    names_that_apply(&effects)
}

/// A beat does not list a wide vibrato that one of its notes lists.
fn has_own_wide_vibrato(beat: Beat) -> bool {
    let is_on_a_note = beat
        .notes()
        .any(|note| note.has(NoteTechnique::WideVibrato));
    beat.has(BeatTechnique::WideVibrato) && !is_on_a_note
}

fn names_that_apply(effects: &[(&'static str, bool)]) -> Vec<&'static str> {
    let mut names = Vec::new();
    for &(name, applies) in effects {
        if applies {
            names.push(name);
        }
    }
    names
}
