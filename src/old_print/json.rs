//! The song as JSON. `docs/json.md` describes the keys, which are a promise.
//!
//! The names of effects, fingers and kinds of track, and the keys of a bend's points, come from the model.

#![allow(
    non_camel_case_types,
    reason = "in `object!`, each key names its own type"
)]

use crate::old_song::*;
use serde::{Serialize, Serializer};
use std::io::{self, Write};

const SCHEMA: u8 = 1;

/// A list that is made while it is written.
struct Lazy<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Lazy<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((self.0)())
    }
}

/// Written without a fraction if it has none.
struct Number(f64);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match (self.0 * 1e4).round() / 1e4 {
            whole if whole.fract() == 0.0 => serializer.serialize_i64(whole as i64),
            other => serializer.serialize_f64(other),
        }
    }
}

/// An object. Keys after the `;` are left out when their value is false, zero or empty.
macro_rules! object {
    ($($key:ident: $value:expr),* $(; $($optional:ident: $maybe:expr),*)? $(,)?) => {{
        #[derive(Serialize)]
        struct Object<$($key: Serialize,)* $($($optional: Serialize + Blank,)*)?> {
            $($key: $key,)*
            $($(#[serde(skip_serializing_if = "Blank::is_blank")] $optional: $optional,)*)?
        }
        Object { $($key: $value,)* $($($optional: $maybe,)*)? }
    }};
}

trait Blank {
    fn is_blank(&self) -> bool;
}

impl<T> Blank for Option<T> {
    fn is_blank(&self) -> bool {
        self.is_none()
    }
}

impl<T> Blank for Vec<T> {
    fn is_blank(&self) -> bool {
        self.is_empty()
    }
}

impl Blank for &str {
    fn is_blank(&self) -> bool {
        self.is_empty()
    }
}

impl Blank for bool {
    fn is_blank(&self) -> bool {
        !self
    }
}

pub fn write(
    out: &mut impl Write,
    song: &Song,
    origin: &Origin,
    play_order: &[usize],
) -> io::Result<()> {
    let credits = &song.credits;
    let document = object! {
        schema: SCHEMA,
        format: origin.format,
        encoding: origin.encoding,
        title: &credits.title,
        tempo: Number(song.tempo.0.into()),
        play_order: Lazy(|| play_order.iter().map(|measure| measure + 1)),
        measures: Lazy(|| (0..song.measures.len()).map(|index| measure(song, index))),
        tracks: Lazy(|| song.tracks.iter().map(track));
        damage: origin.damage.as_ref(),
        subtitle: &*credits.subtitle,
        artist: &*credits.artist,
        album: &*credits.album,
        words: &*credits.words,
        music: &*credits.music,
        copyright: &*credits.copyright,
        tabber: &*credits.tabber,
        instructions: &*credits.instructions,
        notice: &*song.notice,
        tempo_label: &*song.tempo_label,
        lyrics: song.verses.iter().map(verse).collect::<Vec<_>>(),
        chord_list: song.chord_list.iter().map(chord).collect::<Vec<_>>()
    };
    serde_json::to_writer(&mut *out, &document)?;
    writeln!(out)
}

fn verse(verse: &Verse) -> impl Serialize {
    object! { line: verse.row + 1, measure: verse.first_measure + 1, text: &verse.text; track: verse.track.map(|track| track + 1) }
}

fn measure(song: &Song, index: usize) -> impl Serialize {
    let measure = &song.measures[index];
    object! {
        time: [measure.time.beats, measure.time.unit],
        key: measure.key.sharps;
        minor: measure.key.minor,
        marker: &*measure.marker,
        repeat_open: measure.opens_repeat,
        repeat_plays: measure.closes_repeat,
        ending: measure.ending.iter().collect::<Vec<_>>(),
        directions: measure.directions.iter().map(|(_, name)| name).collect::<Vec<_>>(),
        double_bar: measure.double_bar,
        swing: measure.swing.map(|swing| swing.to_string()),
        free_time: measure.free_time,
        pickup: measure.pickup.map(|length| Number(length.quarters())),
        tempo_changes: song.tempo_changes_in(index).iter().map(tempo_change).collect::<Vec<_>>()
    }
}

fn tempo_change(change: &TempoChange) -> impl Serialize {
    object! {
        at: Number(change.at.quarters()),
        tempo: Number(change.tempo.0.into());
        label: &*change.label,
        over: if let Glide::Over(quarters) = change.glide { Some(quarters) } else { None },
        glides_to_next: change.glide == Glide::ToNext
    }
}

fn track(track: &Track) -> impl Serialize {
    let [volume, pan, chorus, reverb, phaser, tremolo] = track.mix.levels;
    object! {
        name: &track.name,
        kind: track.kind,
        tuning: &track.tuning,
        capo: track.capo,
        instrument: track.instrument(),
        program: track.mix.program,
        mixer: object! { volume: volume, pan: pan, chorus: chorus, reverb: reverb, phaser: phaser, tremolo: tremolo },
        measures: Lazy(move || (0..track.bars.len()).map(move |measure| bar(track, measure)));
        frets: Some(track.frets).filter(|&frets| frets > 0),
        twelve_string: track.twelve_string,
        banjo: track.banjo,
        partial_capo: track.partial_capo.as_ref().map(|capo| object! {
            fret: capo.fret,
            strings: Lazy(|| capo.strings.iter().map(|string| string + 1)),
        })
    }
}

fn bar(track: &Track, measure: usize) -> impl Serialize {
    let listed = move |voice| {
        track
            .voice(measure, voice)
            .iter()
            .filter(|beat| beat.kind != BeatKind::Placeholder)
    };
    let voices = (1..VOICES)
        .rfind(|&voice| listed(voice).next().is_some())
        .unwrap_or(0)
        + 1;
    let placeholders = track
        .timed_beats(measure)
        .filter(|(_, beat)| beat.kind == BeatKind::Placeholder);
    let annotation = |(at, beat): (Ticks, &Beat)| {
        let detail = track.beat_detail(beat);
        object! { at: Number(at.quarters()); text: &*detail.text, chord: track.chord(beat).map(chord), mix: detail.mix.map(mix_change) }
    };
    let syllable = |syllable: &Syllable| object! { at: Number(syllable.at.quarters()), line: syllable.row + 1, text: syllable.text.clone() };
    object! {
        voices: Lazy(move || (0..voices).map(move |voice| Lazy(move || listed(voice).map(move |one| beat(track, one)))));
        simile: track.bars[measure].simile.map(|simile| simile as u8),
        annotations: placeholders.map(annotation).collect::<Vec<_>>(),
        syllables: track.syllables_in(measure).iter().map(syllable).collect::<Vec<_>>()
    }
}

fn names(effects: Effects) -> Vec<String> {
    // These have keys of their own, or only serve the page.
    let unlisted =
        Effects::TIE | Effects::DEAD | Effects::HELD | Effects::LEFT_FINGER | Effects::RIGHT_FINGER;
    (effects - unlisted)
        .iter_names()
        .map(|(name, _)| name.to_lowercase())
        .collect()
}

fn beat<'a>(track: &'a Track, beat: &'a Beat) -> impl Serialize {
    let (
        detail,
        Rhythm {
            value,
            dots,
            tuplet,
        },
    ) = (track.beat_detail(beat), beat.rhythm);
    let of_notes: Effects = track.notes(beat).iter().map(|note| note.effects).collect();
    object! {
        value: Number(value.denominator().into()),
        notes: Lazy(move || track.notes(beat).iter().map(move |one| note(track, one)));
        dots: Some(dots).filter(|&dots| dots > 0),
        tuplet: tuplet.is_some().then_some([tuplet.count, tuplet.span]),
        grace: beat.is_grace(),
        on_beat: beat.kind == BeatKind::GraceOnBeat,
        effects: names(beat.effects - of_notes),
        text: &*detail.text,
        chord: track.chord(beat).map(chord),
        whammy: detail.whammy.clone(),
        strum: (detail.strum > Ticks::ZERO).then(|| Number(detail.strum.quarters())),
        barre: Some(detail.barre).filter(|&fret| fret > 0),
        mix: detail.mix.map(mix_change)
    }
}

fn note(track: &Track, note: &Note) -> impl Serialize + use<> {
    let (detail, fretted) = (track.note_detail(note), track.kind == TrackKind::Strings);
    let value = |value: NoteValue| Number(value.denominator().into());
    object! {
        pitch: note.pitch,
        dynamic: note.dynamic.name();
        string: fretted.then_some(note.string + 1),
        fret: fretted.then_some(note.fret),
        tie: note.has(Effects::TIE),
        dead: note.has(Effects::DEAD),
        effects: names(note.effects),
        bend: detail.bend.clone(),
        trill: detail.trill.map(|trill| object! { fret: trill.fret, value: value(trill.speed) }),
        tremolo: detail.tremolo.map(value),
        harmonic_pitch: note.has(Effects::HARMONICS).then(|| track.sounding_pitch(note)),
        left_finger: detail.left_finger,
        right_finger: detail.right_finger
    }
}

fn chord(chord: &Chord) -> impl Serialize {
    let barre =
        |barre: &Barre| object! { fret: barre.fret, strings: [barre.first + 1, barre.last + 1] };
    let shape = if chord.has_shape() {
        &chord.strings[..]
    } else {
        &[]
    };
    let fingered = shape.iter().any(|string| string.finger.is_some());
    object! {
        name: &chord.name;
        base_fret: chord.has_shape().then_some(chord.base_fret),
        frets: shape.iter().map(|string| string.fret).collect::<Vec<_>>(),
        fingers: shape.iter().filter(|_| fingered).map(|string| string.finger).collect::<Vec<_>>(),
        barres: chord.barres.iter().map(barre).collect::<Vec<_>>()
    }
}

fn mix_change(change: MixChange) -> impl Serialize {
    let turn = |(knob, turn): (Knob, Turn)| object! { knob: knob.name(), level: turn.level, over: turn.over; all_tracks: turn.all_tracks };
    object! { ; program: change.program, turns: change.turns().map(turn).collect::<Vec<_>>() }
}
