//! Runs the passes that make a chord sheet.

use super::chords::PlayedChords;
use super::heading::{SheetHeading, remark_on_guesses};
use super::lines::LineSetter;
use super::performance::Performance;
use super::returns::{fold_sung_lines, name_returns};
use super::sections::{keep_only_words, set_sections};
use super::sheet::ChordSheet;
use super::verses::words_left_over;
use crate::analysis::{Analysis, CapoWish, Guessing};
use crate::layout::blocks::readable_lyrics;
use crate::layout::request::Returns;
use crate::song::{Chord, MeasureRange, Song, TooLong, TrackIndex};
use std::collections::HashSet;

const NO_HARMONY: &str = "There are no chords here: none are named, and none are heard.";
const NO_NAMES: &str = "There are no chords here: the author named none.";

/// What to make a chord sheet of.
#[derive(Debug, Clone)]
pub(crate) struct ChordSheetRequest<'a> {
    pub(crate) analysis: &'a Analysis,
    /// The one of them that plays the most chords gives the shapes, the capo and the strum.
    pub(crate) tracks: &'a [TrackIndex],
    pub(crate) measures: MeasureRange,
    pub(crate) capo: CapoWish,
    pub(crate) returns: Returns,
}

impl ChordSheet {
    pub(crate) fn new(song: &Song, request: &ChordSheetRequest) -> Result<Self, TooLong> {
        let order = song.play_order_of(request.measures)?;
        let all_tracks: Vec<TrackIndex> = song.track_indexes().collect();
        song.check_unrolled_size(&all_tracks, &order)?;
        let performance = Performance::new(song, &order);

        let analysis = request.analysis;
        let accompaniment = analysis.accompaniment(song, request.tracks, request.capo);
        let chords = PlayedChords::new(&accompaniment, &performance);
        let mut seen = HashSet::new();
        let names = chords
            .names()
            .filter(|name| seen.insert(accompaniment.text_of(name)));
        let shapes: Vec<Chord> = names.map(|name| accompaniment.shape_of(name)).collect();

        let setter = LineSetter {
            performance: &performance,
            chords: &chords,
        };
        let mut sections = set_sections(song, analysis, &setter, accompaniment.strummer);
        let mut heading = SheetHeading::new(song, request.measures, &accompaniment);
        if shapes.is_empty() {
            keep_only_words(&mut sections);
            let remark = match analysis.guessing() {
                Guessing::On => NO_HARMONY,
                Guessing::Off => NO_NAMES,
            };
            heading.remarks.push(remark.to_string());
        }
        heading.remarks.extend(remark_on_guesses(&sections));
        if request.returns == Returns::Referenced {
            fold_sung_lines(&mut sections);
            name_returns(&mut sections);
        }

        let mut other_words = Vec::new();
        if request.measures == song.all_measures() {
            let texts = words_left_over(song, analysis.sung_words(song), &performance);
            other_words.extend(texts.iter().map(|text| readable_lyrics(text)));
        }
        Ok(Self {
            heading,
            shapes,
            sections,
            other_words,
            setup: accompaniment.setup.clone(),
            performance,
        })
    }
}
