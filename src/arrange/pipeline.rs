//! Runs the steps that arrange a song.

use super::arrangement::{Arrangement, Keep, Staves};
use super::chord_names::BandMove;
use super::error::ArrangeError;
use super::fingering::{Freedom, Job};
use super::instrument::Instrument;
use super::keep_frets::keep_frets;
use super::merge::{TrackMap, merge};
use super::plan::{TrackPlan, plan_tracks};
use super::rebuild::{Rebuilt, rebuild};
use super::refit::{Refitted, refit};
use crate::analysis::HeardKey;
use crate::song::{CapoChange, Key, Song, SongBuilder, Track, TrackBuilder, TrackKind};

/// Fits a song to a player: in another key, in another tuning, with a capo, or on one staff.
///
/// The rhythm never changes. A note that the neck lacks moves by an octave, and the headings of
/// [`tab`](crate::tab) say how many did.
///
/// ```
/// let song = gp4view::decode(&std::fs::read("samples/demo.gp4")?)?.song;
///
/// let mut arrangement = gp4view::Arrangement::default();
/// arrangement.transpose = -2;
/// arrangement.tuning = Some("drop-d".parse()?);
/// let arranged = gp4view::arrange(&song, &arrangement)?;
///
/// assert_eq!(arranged.tracks()[0].tuning(), [64, 59, 55, 50, 45, 38]);
/// assert!(gp4view::tab(&arranged, 80).contains("a tone down, drop D"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the arrangement asks for more than a neck has, or for something that fits no track.
pub fn arrange(song: &Song, arrangement: &Arrangement) -> Result<Song, ArrangeError> {
    arrangement.check()?;
    check_tracks(song, arrangement)?;
    if arrangement.staves == Staves::Apart {
        return arrange_apart(song, arrangement);
    }

    let map = TrackMap::new(song, arrangement);
    let merged = fit_voices_to_one_hand(&merge(song, &map)?);
    let mut rest = arrangement.clone();
    for track in &mut rest.tracks {
        *track = map.arranged(*track);
    }
    arrange_apart(&merged, &rest)
}

fn check_tracks(song: &Song, arrangement: &Arrangement) -> Result<(), ArrangeError> {
    let count = song.tracks().len();
    if let Some(missing) = arrangement
        .tracks
        .iter()
        .find(|track| track.index() >= count)
    {
        let track = missing.number();
        return Err(ArrangeError::NoSuchTrack { track, count });
    }

    let mut drums = arrangement.tracks.clone();
    drums.retain(|&track| song.track(track).kind() == TrackKind::Drums);
    let Some(first_drums) = drums.first() else {
        return Ok(());
    };
    // Drums may be chosen beside a guitar that is retuned, to be printed with it.
    let wants_strings = arrangement.tuning.is_some() || arrangement.capo.is_some();
    let has_no_strings = drums.len() == arrangement.tracks.len();
    if arrangement.staves == Staves::Merged || (wants_strings && has_no_strings) {
        let track = first_drums.number();
        return Err(ArrangeError::Drums { track });
    }
    Ok(())
}

fn arrange_apart(song: &Song, arrangement: &Arrangement) -> Result<Song, ArrangeError> {
    let mut plans = plan_tracks(song, arrangement)?;
    let band = BandMove {
        semitones: match arrangement.keep {
            Keep::Sound => arrangement.transpose,
            Keep::Frets => keep_frets(song, arrangement.transpose, &mut plans)?,
        },
        keep: arrangement.keep,
        key: HeardKey::of(song),
    };

    // The song's own diagrams name no track, and are taken to be for the first guitar.
    let mut instruments = song.tracks().iter().map(Instrument::of);
    let first_guitar = instruments.position(|instrument| instrument == Instrument::Guitar);
    let mut builder = SongBuilder::for_tracks_of(song);
    for (index, (track, plan)) in song.tracks().iter().zip(&plans).enumerate() {
        let Some(mut rebuilt) = arrange_track(track, plan, band) else {
            builder.tracks.push(TrackBuilder::copy_of(track));
            continue;
        };
        if index == first_guitar.unwrap_or(0) {
            for chord in &mut builder.chord_list {
                *chord = rebuilt.chords.of(chord);
            }
        }
        builder.tracks.push(rebuilt.track);
    }

    if has_true_key_signature(song, band.key) {
        for measure in &mut builder.measures {
            measure.key = measure.key.transposed(band.semitones);
        }
    }
    Ok(builder.finish())
}

/// Returns `None` for a track that stays as it is.
fn arrange_track(track: &Track, plan: &TrackPlan, band: BandMove) -> Option<Rebuilt> {
    let old = track.setup();
    let is_fretted = Instrument::of(track).is_fretted();
    let is_retuned = if is_fretted {
        plan.setup.tuning != old.tuning
    } else {
        plan.has_new_tuning
    };
    let capo = match plan.capo {
        CapoChange::Moved if plan.setup.capo == old.capo => CapoChange::None,
        change => change,
    };
    let is_unchanged = band.semitones == 0 && !is_retuned && capo == CapoChange::None;
    if is_unchanged || track.kind() == TrackKind::Drums {
        return None;
    }

    let mut adaptation = track.adaptation().cloned().unwrap_or_default();
    adaptation.semitones += band.semitones;
    adaptation.is_retuned |= is_retuned;
    if capo != CapoChange::None {
        adaptation.capo = capo;
    }
    let refitted = refit(track, plan, band.semitones, band.keep);
    Some(rebuild(track, refitted, band, adaptation))
}

/// Two voices may have been written for the same string, or a hand's span apart.
fn fit_voices_to_one_hand(song: &Song) -> Song {
    let band = BandMove {
        semitones: 0,
        keep: Keep::Sound,
        key: HeardKey::of(song),
    };
    let mut builder = SongBuilder::for_tracks_of(song);
    for track in song.tracks() {
        let adaptation = track.adaptation().cloned().unwrap_or_default();
        if adaptation.merged_tracks == 0 || !Instrument::of(track).is_fretted() {
            builder.tracks.push(TrackBuilder::copy_of(track));
            continue;
        }
        let refitted = Refitted::by_fingering(Job {
            track,
            setup: track.setup(),
            semitones: 0,
            freedom: Freedom::MergedVoices,
        });
        builder
            .tracks
            .push(rebuild(track, refitted, band, adaptation).track);
    }
    builder.finish()
}

/// Most authors leave the signature at C whatever the key. Moving that would print a wrong one.
fn has_true_key_signature(song: &Song, heard: HeardKey) -> bool {
    let mut measures = song.measures().iter();
    heard.sharps() == 0 || measures.any(|measure| measure.key != Key::default())
}
