//! The model: music only, the same for every generation of Guitar Pro.

mod beat;
mod chord;
pub mod drums;
mod effects;
pub mod instruments;
mod lyrics;
mod measure;
mod mix;
mod order;
pub mod pitch;
mod time;
mod track;

pub use beat::*;
pub use chord::*;
pub use effects::*;
pub use lyrics::*;
pub use measure::*;
pub use mix::*;
pub use order::*;
pub use time::*;
pub use track::*;

/// A whole song.
#[derive(Debug, Default)]
pub struct Song {
    pub(crate) credits: Credits,
    pub(crate) notice: String,
    /// The tempo that the song starts from.
    pub(crate) tempo: Tempo,
    pub(crate) tempo_label: String,
    /// In the order of the page.
    pub(crate) tempo_changes: Vec<TempoChange>,
    pub(crate) measures: Vec<Measure>,
    pub(crate) tracks: Vec<Track>,
    pub(crate) verses: Vec<Verse>,
    /// Diagrams that the author saved with the song, used or not.
    pub(crate) chord_list: Vec<Chord>,
}

/// Who made the song and the tab. What is unknown is empty.
#[derive(Debug, Default, Clone)]
pub struct Credits {
    pub title: String,
    pub subtitle: String,
    pub artist: String,
    pub album: String,
    pub words: String,
    pub music: String,
    pub copyright: String,
    pub tabber: String,
    pub instructions: String,
}

impl Credits {
    /// Every credit after its name.
    pub fn named(&self) -> [(&'static str, &str); 9] {
        [
            ("Title", &self.title),
            ("Subtitle", &self.subtitle),
            ("Artist", &self.artist),
            ("Album", &self.album),
            ("Words", &self.words),
            ("Music", &self.music),
            ("Copyright", &self.copyright),
            ("Tab", &self.tabber),
            ("Instructions", &self.instructions),
        ]
    }

    pub fn texts_mut(&mut self) -> [&mut String; 9] {
        let Self {
            title,
            subtitle,
            artist,
            album,
            words,
            music,
            copyright,
            tabber,
            instructions,
        } = self;
        [
            title,
            subtitle,
            artist,
            album,
            words,
            music,
            copyright,
            tabber,
            instructions,
        ]
    }
}

/// What is known of the file that a song came from.
#[derive(Debug, Clone)]
pub struct Origin {
    pub format: &'static str,
    pub encoding: &'static str,
    pub damage: Option<String>,
}

/// Whether a text may hold line breaks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lines {
    One,
    Many,
}

impl Song {
    /// The title, empty if the file has none.
    pub fn title(&self) -> &str {
        &self.credits.title
    }

    /// The artist, empty if the file names none.
    pub fn artist(&self) -> &str {
        &self.credits.artist
    }

    /// The opening tempo, in quarter notes a minute.
    pub fn tempo(&self) -> f32 {
        self.tempo.0
    }

    /// The number of measures as written, which every track shares.
    pub fn measure_count(&self) -> usize {
        self.measures.len()
    }

    /// The tracks. Each staff of a piano is a track of its own.
    pub fn tracks(&self) -> &[Track] {
        &self.tracks
    }

    /// The tempo with which the page arrives at a measure.
    pub(crate) fn tempo_before(&self, measure: usize) -> Tempo {
        let earlier = self
            .tempo_changes
            .partition_point(|change| change.measure < measure);
        self.tempo_changes[..earlier]
            .last()
            .map_or(self.tempo, |change| change.tempo)
    }

    pub(crate) fn tempo_changes_in(&self, measure: usize) -> &[TempoChange] {
        of_measure(&self.tempo_changes, measure, |change| change.measure)
    }

    /// The measures that carry a marker, and its name.
    pub(crate) fn markers(&self) -> impl DoubleEndedIterator<Item = (usize, &str)> {
        let named = self
            .measures
            .iter()
            .enumerate()
            .map(|(index, measure)| (index, measure.marker.as_str()));
        named.filter(|(_, marker)| !marker.is_empty())
    }

    /// The first track that has words under its notes.
    pub(crate) fn singer(&self) -> Option<usize> {
        self.tracks
            .iter()
            .position(|track| !track.syllables.is_empty())
    }

    /// Visits every text that came from the file.
    pub(crate) fn edit_texts(&mut self, mut edit: impl FnMut(&mut String, Lines)) {
        let mut line = |text: &mut String| edit(text, Lines::One);
        self.credits.texts_mut().into_iter().for_each(&mut line);
        line(&mut self.tempo_label);
        self.tempo_changes
            .iter_mut()
            .for_each(|change| line(&mut change.label));
        self.measures
            .iter_mut()
            .for_each(|measure| line(&mut measure.marker));
        self.chord_list
            .iter_mut()
            .for_each(|chord| line(&mut chord.name));
        for track in &mut self.tracks {
            line(&mut track.name);
            track
                .chords
                .iter_mut()
                .for_each(|chord| line(&mut chord.name));
            track
                .beat_details
                .iter_mut()
                .for_each(|detail| line(&mut detail.text));
            track
                .syllables
                .iter_mut()
                .for_each(|syllable| line(&mut syllable.text));
        }
        edit(&mut self.notice, Lines::Many);
        self.verses
            .iter_mut()
            .for_each(|verse| edit(&mut verse.text, Lines::Many));
    }
}

/// The part of a list, sorted by measure, that falls in one measure.
fn of_measure<T>(sorted: &[T], measure: usize, measure_of: impl Fn(&T) -> usize) -> &[T] {
    let rest = &sorted[sorted.partition_point(|item| measure_of(item) < measure)..];
    &rest[..rest
        .iter()
        .take_while(|item| measure_of(item) == measure)
        .count()]
}

/// Text that is safe for a terminal: what would steer it becomes a space, and what would reorder a line is dropped.
pub fn printable(text: &str) -> String {
    let reorders = |c: &char| matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}');
    let steers = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}');
    text.chars()
        .filter(|c| !reorders(c))
        .map(|c| if steers(c) { ' ' } else { c })
        .collect()
}
