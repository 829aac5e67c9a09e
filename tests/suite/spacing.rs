//! Space is time, and silence is a line of text.

use crate::songs::{Song, Track};
use crate::staff_reader::{staff_line, struck_frets};
use crate::support::page;

/// The music of the first line that has a name.
fn line_named(page: &str, name: &str) -> String {
    let line = page
        .lines()
        .find(|line| line.starts_with(name) && staff_line(line).is_some());
    staff_line(line.unwrap()).unwrap().to_string()
}

/// The distance from each `sign` to the next.
fn distances(music: &str, sign: char) -> Vec<usize> {
    let places: Vec<usize> = music.match_indices(sign).map(|(x, _)| x).collect();
    places.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

fn staff_line_count(page: &str) -> usize {
    page.lines().filter_map(staff_line).count()
}

#[test]
fn equal_notes_get_equal_room_and_longer_ones_more() {
    let song = Song::guitar("e:3.5,h 3.5 3.5,slide 3.5 q:3.5 3.5");
    for width in [24, 40, 80, 200] {
        let music = line_named(&page(&song.gp5(), width, &[]), "G");
        let [eighth, second, third, fourth, quarter] = distances(&music, '5')[..] else {
            panic!("{music}");
        };
        assert_eq!([second, third, fourth], [eighth; 3], "{music}");
        assert!(quarter > eighth, "{music}");
    }
}

#[test]
fn a_gap_sets_each_beat_of_sixteenths_apart() {
    let song = Song::guitar("s:3.5 3.5 3.5 3.5 3.5 3.5 3.5 3.5 h:r");
    let distances = distances(&line_named(&page(&song.gp5(), 80, &[]), "G"), '5');

    let step = distances[0];
    assert_eq!(distances, [step, step, step, step + 1, step, step, step]);
}

#[test]
fn equal_measures_of_a_system_look_the_same() {
    let song = Song::guitar("q:3.5 e:3.7 3.9 h:3.10").times(3);
    let music = line_named(&page(&song.gp5(), 80, &[]), "G");

    let bars: Vec<&str> = music.trim_end_matches('|').split('|').collect();
    assert_eq!(bars, [bars[0]; 3]);
}

/// How many notes each system has on the G string.
fn notes_in_each_system(page: &str) -> Vec<usize> {
    let lines = page.lines().filter(|line| line.starts_with("G|"));
    lines.map(|line| struck_frets(line).len()).collect()
}

#[test]
fn a_wide_measure_breaks_outside_its_tuplets() {
    // Each quintuplet starts off the beat, and has a beat within it.
    let song = Song::guitar(&format!("e:3.12 s5:{} e:3.12", "3.12 ".repeat(15)));
    for width in 30..50 {
        for flags in [&[][..], &["--compact"]] {
            let page = page(&song.gp5(), width, flags);
            let counts = notes_in_each_system(&page);
            assert!(counts.len() > 1, "{page}");
            let mut printed = 0;
            for count in counts {
                printed += count;
                assert!([1, 6, 11, 16, 17].contains(&printed), "{page}");
            }
        }
    }
}

#[test]
fn a_wide_measure_breaks_between_beats_and_outside_slurs() {
    let beat = "3.12 3.14 3.12 3.14";
    let song = Song::guitar(&format!("s:{beat} {beat},h {beat} {beat}"));
    for width in 32..50 {
        for flags in [&[][..], &["--compact"]] {
            let page = page(&song.gp5(), width, flags);
            let counts = notes_in_each_system(&page);
            assert!(
                matches!(counts[..], [4, 8, 4] | [4, 12] | [12, 4]),
                "{page}"
            );
        }
    }
}

#[test]
fn a_drum_hit_stands_where_time_puts_it() {
    let song = Song::of([Track::drums("q:38 e:38 s:38 38 q.:38 e:38")]);
    let distances = distances(&line_named(&page(&song.gp5(), 80, &[]), "SD"), 'o');

    let sixteenth = distances[2];
    assert_eq!(distances, [4, 2, 1, 1, 6].map(|count| count * sixteenth));
}

#[test]
fn the_only_snare_and_bass_drum_are_called_so() {
    let names = |music| {
        let page = page(&Song::of([Track::drums(music)]).gp5(), 80, &[]);
        let lines = page.lines().filter(|line| staff_line(line).is_some());
        lines.map(|line| line[..2].to_string()).collect::<Vec<_>>()
    };
    assert_eq!(names("h:40 35"), ["SD", "BD"]);
    assert_eq!(names("q:38 40 36 35"), ["SD", "S2", "BD", "B2"]);
}

#[test]
fn the_rows_of_drums_stay_the_same_through_a_section() {
    let drums = Track::drums("q:38 38 38 38 | 38 38 38 49 | 38 38 38 38");
    let song = Song::of([drums]).form("[Verse] | | [Chorus]");

    let page = page(&song.gp5(), 20, &[]);
    let (verse, chorus) = page.split_once("[Chorus]").unwrap();
    assert_eq!(verse.matches("\nCC|").count(), 2, "{page}");
    assert_eq!(staff_line_count(chorus), 1, "{page}");
}

#[test]
fn a_silent_section_is_a_line_of_text_with_all_its_signs() {
    let song =
        Song::guitar("w:3.5 | r | r | r | 3.5").form("[Verse] | [Bridge] open | | close=3 | [End]");

    let page = page(&song.gp5(), 80, &[]);
    assert!(
        page.contains("\n[Bridge]  ||:  2-4 rest  :||  x3\n"),
        "{page}"
    );
    assert_eq!(staff_line_count(&page), 12);
}

#[test]
fn a_score_leaves_out_a_staff_that_is_silent_for_a_system() {
    let tracks = [
        Track::guitar("Guitar", "w:3.5 | 3.5"),
        Track::bass("Bass", "w:r | 3.5"),
    ];
    let song = Song::of(tracks).form("[Intro] | [Verse]");

    let page = page(&song.gp5(), 80, &["--score"]);
    let (intro, verse) = page.split_once("[Verse]").unwrap();
    assert_eq!(staff_line_count(intro), 6, "{page}");
    assert_eq!(staff_line_count(verse), 10, "{page}");
}

#[test]
fn an_excerpt_of_only_silence_keeps_its_staff() {
    let song = Song::guitar("w:r | r | 3.5");

    let page = page(&song.gp5(), 80, &["--measures", "1-2"]);
    assert_eq!(staff_line_count(&page), 6, "{page}");
}
