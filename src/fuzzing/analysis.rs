//! Asks for all of a song's analysis, whatever an output would show of it.

use crate::analysis::{Analysis, ChordChange, PassageFinder, sections_named};
use crate::song::{Song, TrackIndex};

pub(super) fn check_analysis(song: &Song, analysis: &Analysis) {
    check_chords(analysis.harmony(song));
    check_sections(song, analysis);
    for track in song.track_indexes() {
        check_chords(analysis.fingered_chords(song, track));
        check_words(song, analysis, track);
    }
    if let Some(track) = analysis.main_track(song) {
        assert!(song.track(track).has_notes(), "the main track is silent");
        check_passages(song, track);
    }
}

fn check_chords(changes: &[ChordChange]) {
    let is_in_order = changes.is_sorted_by_key(|change| change.position);
    assert!(is_in_order, "chords are out of order: {changes:?}");
    for change in changes {
        assert!(!change.name.to_string().is_empty(), "a chord has no name");
    }
}

fn check_sections(song: &Song, analysis: &Analysis) {
    let sections = analysis.sections(song);
    let is_in_order = sections.is_sorted_by(|one, next| one.measure < next.measure);
    assert!(is_in_order, "sections are out of order: {sections:?}");

    if let Some(last) = sections.last() {
        assert!(song.all_measures().contains(last.measure));
        let found = sections_named(&last.name, sections, str::to_lowercase);
        let found = found.expect("a section is found by its name");
        assert!(found.contains(&(sections.len() - 1)));
    }
}

fn check_words(song: &Song, analysis: &Analysis, track: TrackIndex) {
    let words = analysis.sung_words(song).of(track);
    let mut in_measures = 0;
    for measure in song.all_measures().iter() {
        in_measures += words.syllables_in(measure).len();
    }
    assert_eq!(in_measures, words.syllables().len(), "syllables are lost");
}

/// A passage that returns has the music of its source, which lies before it.
fn check_passages(song: &Song, index: TrackIndex) {
    let track = song.track(index);
    let mut rest = song.all_measures();
    let finder = PassageFinder::new(song, &[index], rest);
    while rest.len() > 0 {
        let Some(passage) = finder.longest_at(rest) else {
            rest.start = rest.start.next();
            continue;
        };
        assert!(passage.source.end <= passage.measures.start);
        let sources = (0..passage.times()).flat_map(|_| passage.source.iter());
        for (measure, source) in passage.measures.iter().zip(sources) {
            let bar = track.bar(measure);
            assert!(!bar.is_played() || bar.has_same_music(track.bar(source)));
        }
        rest.start = passage.measures.end;
    }
}
