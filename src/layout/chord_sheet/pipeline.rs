//! Runs the passes that make a chord sheet.

use super::chords::PlayedChords;
use super::heading::{SheetHeading, remark_on_guesses};
use super::lines::LineSetter;
use super::model::{ChordMarkKind, LineContent, SectionBody, SheetLine, SheetSection};
use super::performance::Performance;
use super::phrasing::phrases;
use super::returns::{fold_sung_lines, name_returns};
use super::singing::{SungSyllable, sung_syllables};
use super::strumming::steady_strum;
use super::verses::words_left_over;
use crate::analysis::{Accompaniment, Analysis, CapoWish, Guessing, Section, commonest};
use crate::layout::blocks::{is_placeholder, readable_lyrics};
use crate::layout::notation::interval_in_words;
use crate::layout::request::Returns;
use crate::song::{Chord, MeasureRange, Song, Ticks, TooLong, Track, TrackIndex, TrackSetup};
use std::collections::HashSet;
use std::ops::Range;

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

#[derive(Debug, Clone)]
pub(crate) struct ChordSheet {
    pub(crate) heading: SheetHeading,
    /// They are in the order in which they first come. One with no known shape is only a name.
    pub(crate) shapes: Vec<Chord>,
    /// They are in the order in which they are played.
    pub(crate) sections: Vec<SheetSection>,
    /// Verses that the file puts under no notes. Each may have several lines.
    pub(crate) other_words: Vec<String>,
    /// The instrument that the shapes are for.
    pub(crate) setup: TrackSetup,
    /// It turns the times of the sheet into places in the song.
    pub(crate) performance: Performance,
}

impl ChordSheet {
    /// The title over [`Self::other_words`].
    pub(crate) const OTHER_WORDS: &str = "Words that the file does not place";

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
        let mut heading = heading_of(song, request.measures, &accompaniment);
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

fn heading_of(song: &Song, measures: MeasureRange, accompaniment: &Accompaniment) -> SheetHeading {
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
    SheetHeading {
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

/// A run of bars that are played within one section.
struct Visit<'a> {
    section: Option<&'a Section>,
    bars: Range<usize>,
}

fn visits<'a>(sections: &'a [Section], performance: &Performance) -> Vec<Visit<'a>> {
    let mut visits: Vec<Visit> = Vec::new();
    for (index, bar) in performance.bars().iter().enumerate() {
        let started = sections.partition_point(|section| section.measure <= bar.measure);
        let section = sections[..started].last();
        match visits.last_mut() {
            Some(visit) if visit.section == section => visit.bars.end += 1,
            _ => visits.push(Visit {
                section,
                bars: index..index + 1,
            }),
        }
    }
    visits
}

fn set_sections(
    song: &Song,
    analysis: &Analysis,
    setter: &LineSetter,
    strummer: Option<&Track>,
) -> Vec<SheetSection> {
    let performance = setter.performance;
    let played = performance.bars();
    let visits = visits(analysis.sections(song), performance);
    let starts: Vec<Ticks> = visits
        .iter()
        .map(|visit| played[visit.bars.start].start)
        .collect();

    let syllables = sung_syllables(song, analysis.sung_words(song), performance);
    let phrases = phrases(&syllables, performance, &starts);
    let mut phrases_left = phrases.as_slice();

    let mut sections = Vec::new();
    for visit in visits {
        let bars = &played[visit.bars.clone()];
        let end = bars[bars.len() - 1].end;
        let count = phrases_left.partition_point(|phrase| middle_of(phrase, performance) < end);
        let (own, later) = phrases_left.split_at(count);
        phrases_left = later;

        let lines = setter.lines(visit.bars, own);
        sections.push(SheetSection {
            name: visit.section.cloned(),
            strum: strummer.and_then(|track| steady_strum(track, bars, analysis.guessing())),
            body: SectionBody::Lines(lines),
        });
    }
    drop_silent_ends(&mut sections);
    sections
}

/// A line belongs to the section that has its middle, so a pickup goes with what it leads to.
fn middle_of(phrase: &[SungSyllable], performance: &Performance) -> Ticks {
    let first = phrase[0].time;
    let last = &phrase[phrase.len() - 1];
    let held = (last.end - last.time).min(performance.bar_at(last.time).length());
    first + (last.time + held - first) / 2
}

/// Authors leave empty measures before the first section and after the last note.
fn drop_silent_ends(sections: &mut Vec<SheetSection>) {
    let is_silent = |line: &SheetLine| {
        let has_chords =
            line.has_mark(ChordMarkKind::Written) || line.has_mark(ChordMarkKind::Guessed);
        matches!(line.content, LineContent::Grid(_)) && !has_chords
    };
    while let Some(last) = sections.last_mut() {
        if let SectionBody::Lines(lines) = &mut last.body {
            while lines.pop_if(|line| is_silent(line)).is_some() {}
        }
        if !last.lines().is_empty() {
            break;
        }
        sections.pop();
    }
    sections.retain(|section| section.name.is_some() || !section.lines().iter().all(is_silent));
}

/// Without chords, a grid says nothing.
fn keep_only_words(sections: &mut Vec<SheetSection>) {
    for section in sections.iter_mut() {
        section.strum = None;
        let SectionBody::Lines(lines) = &mut section.body else {
            continue;
        };
        lines.retain_mut(|line| match &mut line.content {
            LineContent::Grid(_) => false,
            LineContent::Sung(segments) => {
                for segment in segments {
                    segment.chord = None;
                }
                true
            }
        });
    }
    sections.retain(|section| !section.lines().is_empty());
}
