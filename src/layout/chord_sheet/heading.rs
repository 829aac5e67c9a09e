//! What a player must know before the first chord.

use super::model::{ChordMarkKind, SheetSection};
use crate::analysis::{Accompaniment, commonest};
use crate::layout::blocks::is_placeholder;
use crate::layout::notation::interval_in_words;
use crate::song::{Fret, MeasureRange, Pitch, STANDARD_GUITAR, Song, Tempo, TimeSignature, Tuning};

/// More sections than this are not listed by name.
const MOST_LISTED: usize = 6;

#[derive(Debug, Clone)]
pub(crate) struct SheetHeading {
    /// It may be empty, and so may the artist.
    pub(crate) title: String,
    pub(crate) artist: String,
    pub(crate) tuning: Tuning,
    pub(crate) capo: Fret,
    pub(crate) tempo: Tempo,
    pub(crate) time: TimeSignature,
    /// The home chord as it is fingered, such as `Em`. It is a guess.
    pub(crate) key: Option<String>,
    /// Whole sentences: how the song was arranged, which chords are guessed, or that it has none.
    pub(crate) remarks: Vec<String>,
}

impl SheetHeading {
    pub(super) fn new(song: &Song, measures: MeasureRange, accompaniment: &Accompaniment) -> Self {
        let mut remarks = Vec::new();
        let adaptation = song.tracks().iter().find_map(|track| track.adaptation());
        if let Some(adaptation) = adaptation.filter(|adaptation| adaptation.semitones != 0) {
            let interval = interval_in_words(adaptation.semitones);
            remarks.push(format!("It is moved {interval}."));
        }
        let setup = &accompaniment.setup;
        if setup.partial_capo.is_some() {
            remarks.push("The track has a partial capo too: see its tab.".to_string());
        }

        let times = measures
            .iter()
            .map(|index| song.measure(index).time_signature());
        let tempos = measures.iter().map(|index| song.tempo_before(index.next()));
        let artist = Some(song.artist()).filter(|artist| !is_placeholder(artist));
        Self {
            title: song.title().to_string(),
            artist: artist.unwrap_or_default().to_string(),
            tuning: setup.tuning.clone(),
            capo: setup.capo,
            tempo: commonest(tempos).unwrap_or(song.opening_tempo()),
            time: commonest(times).unwrap_or_default(),
            key: accompaniment.key.clone(),
            remarks,
        }
    }

    /// As in `Harbour Lights - The Founders`. It may be empty.
    pub(crate) fn title_and_artist(&self) -> String {
        let mut names = vec![self.title.as_str(), self.artist.as_str()];
        names.retain(|name| !name.is_empty());
        names.join(" - ")
    }

    /// It is `None` for a guitar in standard tuning, in whichever octave.
    pub(crate) fn unusual_tuning(&self) -> Option<String> {
        let standard = Tuning::of_keys(&STANDARD_GUITAR);
        let notes = self.tuning.pitches().map(Pitch::class);
        let is_standard = notes.eq(standard.pitches().map(Pitch::class));
        (!is_standard).then(|| self.tuning.describe())
    }

    /// As in `capo 2`, `96 bpm`, `4/4` and `(key of Em)`.
    pub(crate) fn facts(&self) -> Vec<String> {
        let mut facts = Vec::from_iter(self.unusual_tuning());
        if !self.capo.is_open() {
            facts.push(format!("capo {}", self.capo));
        }
        facts.push(format!("{} bpm", self.tempo));
        facts.push(self.time.to_string());
        if let Some(key) = &self.key {
            facts.push(format!("(key of {key})"));
        }
        facts
    }
}

/// Says which chords are guessed. Brackets round each of them would be noise.
pub(super) fn remark_on_guesses(sections: &[SheetSection]) -> Option<String> {
    let mut has_authors = false;
    let mut guessed_in: Vec<&str> = Vec::new();
    for section in sections {
        let has_mark = |kind| section.lines().iter().any(|line| line.has_mark(kind));
        has_authors |= has_mark(ChordMarkKind::Written);
        let name = section
            .name
            .as_ref()
            .map_or("the opening", |name| name.name.trim_end_matches(['.', ':']));
        let is_new = guessed_in.len() <= MOST_LISTED && !guessed_in.contains(&name);
        if is_new && has_mark(ChordMarkKind::Guessed) {
            guessed_in.push(name);
        }
    }

    if guessed_in.is_empty() {
        return None;
    }
    Some(if !has_authors {
        "The chords are guessed from the notes.".to_string()
    } else if guessed_in.len() > MOST_LISTED || sections.len() == 1 {
        "Where the author named no chords, they are guessed from the notes.".to_string()
    } else {
        format!(
            "Some chords are guessed from the notes, in {}.",
            guessed_in.join(", ")
        )
    })
}
