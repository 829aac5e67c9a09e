//! Runs the steps that find an accompaniment.

use super::author::{author_chords, start_at_bar_lines};
use super::campfire::{easiest_capo, simplify};
use super::guessed::{Hands, guess_pulses};
use super::player::has_shapes;
use super::shapes::PlayedShapes;
use super::spelling::AuthorSpelling;
use super::symbols::symbol_of;
use super::tonic::home_chord;
use super::voicing::{Shape, easiest_voicing};
use crate::analysis::guessing::Guessing;
use crate::analysis::harmony::band::BandChords;
use crate::analysis::harmony::changes::{ChordChange, ChordName, merge_with_author};
use crate::analysis::harmony::symbol::ChordSymbol;
use crate::analysis::harmony::written::shape_names_above_sound;
use crate::song::{
    Bar, Chord, Fret, STANDARD_GUITAR, Song, Track, TrackIndex, TrackKind, TrackSetup, Tuning,
};

/// Where the accompanist's capo goes.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(crate) enum CapoWish {
    /// Where the track has it.
    #[default]
    AsWritten,
    At(Fret),
    /// Where the chords are easiest. They are also made plain.
    Easiest(EasyTuning),
}

/// The guitar on which the chords are to be easy.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum EasyTuning {
    /// Nobody retunes at a campfire.
    Standard,
    OfTrack,
}

/// What an accompaniment is made from.
pub(crate) struct Evidence<'a> {
    pub(crate) song: &'a Song,
    pub(crate) band: &'a BandChords,
    pub(crate) player: Option<TrackIndex>,
    pub(crate) hands: Hands<'a>,
    pub(crate) guessing: Guessing,
}

pub(crate) struct Accompaniment<'song> {
    /// The track that it follows, if that has real strings.
    pub(crate) strummer: Option<&'song Track>,
    /// That of the track, or a guitar in standard tuning if the track has no shapes.
    pub(crate) setup: TrackSetup,
    /// They are in written order, and named as they are fingered.
    pub(crate) changes: Vec<ChordChange>,
    /// The home chord as it is fingered, such as `Em`. It is a guess.
    pub(crate) key: Option<String>,
    spelling: AuthorSpelling,
    played_shapes: PlayedShapes<'song>,
}

impl<'song> Accompaniment<'song> {
    pub(crate) fn find(evidence: Evidence<'song>, wish: CapoWish) -> Self {
        let track = evidence.player.map(|index| evidence.song.track(index));
        let track = track.filter(|track| has_shapes(track));
        let setup = evidence.setup_for(track, wish);
        let strings = strings_as_named(&setup);

        let above_sound = shape_names_above_sound(&setup);
        let scale = evidence.band.scale.transposed(above_sound);
        let mut changes = evidence.chords(above_sound);
        let spelling = AuthorSpelling::of(&changes, scale);
        let mut played_shapes = PlayedShapes::default();
        if let CapoWish::Easiest(_) = wish {
            simplify(&mut changes, scale, &strings, &spelling);
            changes.dedup_by(|next, one| next.name == one.name);
        } else if let Some(track) = track.filter(|track| track.setup().capo == setup.capo) {
            played_shapes = PlayedShapes::of(track, &changes, &spelling);
        }

        let key = match evidence.guessing {
            Guessing::On => home_chord(&changes, scale).map(|chord| spelling.spell(chord)),
            Guessing::Off => None,
        };
        Self {
            strummer: track,
            setup,
            changes,
            key,
            spelling,
            played_shapes,
        }
    }

    /// The name as the sheet prints it.
    pub(crate) fn text_of(&self, name: &ChordName) -> String {
        self.spelling.text_of(name)
    }

    /// The shape that the track plays, or else a usual one, or else only the name.
    pub(crate) fn shape_of(&self, name: &ChordName) -> Chord {
        let strings = strings_as_named(&self.setup);
        let symbol = symbol_of(name);
        let mut usual = Shape::new();
        // An open string under a partial capo is not what a usual shape expects.
        if self.setup.partial_capo.is_none()
            && let Some(voicing) = symbol.and_then(|symbol| easiest_voicing(symbol, &strings))
        {
            usual = voicing.frets;
        }
        self.played_shapes
            .shape_of(self.text_of(name), symbol, &strings, &usual)
    }
}

/// A guitar that is tuned down evenly is named as if it were not.
fn strings_as_named(setup: &TrackSetup) -> Tuning {
    setup.tuning.transposed(setup.tuning.lowered_by().into())
}

impl Evidence<'_> {
    /// The instrument that the names are for. Without a track, it is a guitar in standard tuning.
    fn setup_for(&self, track: Option<&Track>, wish: CapoWish) -> TrackSetup {
        let mut setup = match track {
            Some(track) => track.setup().clone(),
            None => TrackSetup {
                tuning: Tuning::of_keys(&STANDARD_GUITAR),
                ..TrackSetup::default()
            },
        };
        match wish {
            CapoWish::AsWritten => {}
            CapoWish::At(fret) => setup.capo = fret,
            CapoWish::Easiest(tuning) => {
                if tuning == EasyTuning::Standard {
                    setup.tuning = Tuning::of_keys(&STANDARD_GUITAR);
                }
                let lowered = i32::from(setup.tuning.lowered_by());
                let scale = self.band.scale.transposed(lowered);
                let strings = strings_as_named(&setup);
                setup.capo = easiest_capo(&self.chords(lowered), scale, &strings, setup.capo);
                setup.partial_capo = None;
            }
        }
        setup
    }

    /// One line of single notes has no harmony, unless it picks chords or the author names some.
    fn has_harmony(&self, written: &[ChordChange]) -> bool {
        let mut pitched = self
            .song
            .tracks()
            .iter()
            .filter(|track| track.kind() != TrackKind::Drums && track.has_notes());
        let is_polyphonic = |bar: Bar| {
            bar.voices().filter(|voice| voice.is_played()).count() > 1
                || bar.beats().any(|beat| beat.notes().len() > 1)
        };
        !written.is_empty()
            || self
                .hands
                .player
                .is_some_and(|hand| !hand.changes.is_empty())
            || pitched.clone().count() > 1
            || pitched.any(|track| track.bars().any(is_polyphonic))
    }

    /// The author's chords and the guesses between them, named so many semitones above their sound.
    fn chords(&self, above_sound: i32) -> Vec<ChordChange> {
        let mut written = author_chords(self.song, self.band, self.player, above_sound);
        if self.guessing == Guessing::Off || !self.has_harmony(&written) {
            return written;
        }

        let mut authors: Vec<ChordSymbol> = Vec::new();
        for symbol in written.iter().filter_map(|change| symbol_of(&change.name)) {
            authors.push(self.band.spelled(symbol).transposed(-above_sound).symbol);
        }

        let mut guesses = Vec::new();
        for pulse in guess_pulses(self.song, self.band, &self.hands, &authors) {
            let name = match pulse.symbol {
                Some(symbol) => {
                    ChordName::Guessed(self.band.spelled(symbol).transposed(above_sound))
                }
                None => ChordName::NoChord,
            };
            let position = pulse.position;
            guesses.push(ChordChange { position, name });
        }
        start_at_bar_lines(&mut written, self.band, above_sound);
        merge_with_author(guesses, written)
    }
}
