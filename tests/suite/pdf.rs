//! `--pdf`: pages, songbooks, and the file.

use crate::pdf_reader::Pdf;
use crate::songs::zips::zip_of;
use crate::songs::{Song, Track, demo, notation, random};
use crate::support::{BAD_USAGE, BINARY, DAMAGED, FAILURE, Outcome, SUCCESS};
use std::fs;
use std::process::Command;
use tempfile::TempDir;

/// A folder in which the program runs, with settings of its own and no fonts of the system.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        let no_fonts = format!(
            "<fontconfig><dir>{}/fonts</dir></fontconfig>",
            folder.0.path().display()
        );
        folder.put("fonts.conf", no_fonts.as_bytes());
        folder
    }

    fn put(&self, name: &str, bytes: &[u8]) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn read(&self, name: &str) -> Option<Vec<u8>> {
        fs::read(self.0.path().join(name)).ok()
    }

    fn run(&self, args: &[&str]) -> Outcome {
        let output = Command::new(BINARY)
            .args(args)
            .current_dir(self.0.path())
            .env("XDG_CONFIG_HOME", self.0.path())
            .env("FONTCONFIG_FILE", self.0.path().join("fonts.conf"))
            .output()
            .unwrap();
        Outcome::of(output)
    }

    fn export(&self, args: &[&str]) -> Outcome {
        self.run(&[&["--pdf", "out.pdf"], args].concat())
    }

    fn pdf(&self) -> Pdf {
        Pdf::new(&self.read("out.pdf").unwrap())
    }
}

fn pdf_of(file: &[u8], flags: &[&str]) -> Pdf {
    let folder = Folder::new();
    folder.put("song.gp5", file);
    folder.export(&[flags, &["song.gp5"]].concat()).success();
    folder.pdf()
}

fn titled(title: &str) -> Vec<u8> {
    Song::guitar("w:1.0").titled(title, "The Founders").gp5()
}

/// The pieces of text on a page that are as large as a fret, from left to right.
fn frets_on_first_page(pdf: &Pdf) -> Vec<String> {
    let mut frets = pdf.pages().remove(0);
    // The page number and the track's heading have that size too.
    frets.retain(|written| written.size == 9.5 && written.y > 40.0 && !written.text.contains(' '));
    frets.sort_by(|one, other| one.x.total_cmp(&other.x));
    frets.into_iter().map(|written| written.text).collect()
}

#[track_caller]
fn assert_within_paper(pdf: &Pdf) {
    for written in pdf.pages().concat() {
        let is_within = (15.0..580.0).contains(&written.x) && (15.0..825.0).contains(&written.y);
        assert!(is_within, "{written:?}");
    }
}

#[test]
fn frets_are_text_and_their_marks_are_not() {
    let song = Song::guitar("3.5,h 3.7,slide 3.12,b=0/100,v 2.x");
    let pdf = pdf_of(&song.gp5(), &[]);
    let text = &pdf.texts()[0];
    let (music, legend) = text.split_once("Legend").unwrap();
    assert!(music.contains(" 5 7 12 full x "), "{music}");
    assert!(legend.contains("hammer-on"));
}

#[test]
fn equal_notes_get_equal_room_and_longer_ones_more() {
    let pdf = pdf_of(&Song::guitar("e:1.7 1.7 1.7 1.7 q:1.7 1.7").gp5(), &[]);
    let page = pdf.pages().remove(0);
    let xs: Vec<f32> = page
        .iter()
        .filter(|written| written.text == "7")
        .map(|written| written.x)
        .collect();
    let steps: Vec<f32> = xs.windows(2).map(|pair| pair[1] - pair[0]).collect();

    assert!(
        steps[..4].iter().all(|step| (step - steps[0]).abs() < 0.1),
        "{steps:?}"
    );
    assert!(steps[4] > steps[0] * 1.3, "{steps:?}");
}

#[test]
fn each_page_names_the_song_the_track_and_itself() {
    let mut song = Song::of([
        Track::guitar("Lead", "1.0 1.1 1.2 1.3"),
        Track::bass("Low", "w:4.0"),
    ]);
    song = song.titled("Nets", "The Founders").times(200);
    let pages = pdf_of(
        &song.gp5(),
        &["--track", "1", "--track", "2", "--capo", "0"],
    )
    .texts();

    assert!(pages.len() > 3);
    for (index, page) in pages.iter().enumerate() {
        assert!(page.starts_with("Nets"), "{page}");
        assert!(page.ends_with(&format!(" {}", index + 1)), "{page}");
        assert_ne!(page.contains("Lead"), page.contains("Low"), "{page}");
        assert!(
            page.contains("standard tuning") && page.contains("no capo"),
            "{page}"
        );
    }
}

#[test]
fn a_score_of_many_tracks_shrinks_to_keep_its_systems_whole() {
    let tracks = (1..=16).map(|number| Track::guitar(&format!("Part{number}"), "1.0 1.1 1.2 1.3"));
    let pdf = pdf_of(&Song::of(tracks).times(20).gp5(), &["--score"]);

    assert_within_paper(&pdf);
    let pages = pdf.texts();
    assert!(pages.iter().any(|page| page.contains(" 16. Part16")));
    assert!(pages.iter().any(|page| page.contains(" 1. Part1 ")));
    for page in pages {
        assert_eq!(
            page.matches(" 1. Part1 ").count(),
            page.matches(" 16. Part16").count()
        );
    }
}

#[test]
fn the_options_of_a_page_and_of_a_guitar_apply() {
    let file = Song::guitar("w:3.5").gp5();
    assert_eq!(
        frets_on_first_page(&pdf_of(&file, &["--transpose", "2", "--notes"])),
        ["D"]
    );
    assert_eq!(
        frets_on_first_page(&pdf_of(&file, &["--capo", "5", "--keep-frets"])),
        ["5"]
    );

    let riff = Song::guitar("1.0 1.1 1.2 1.3 | 1.5 1.6 1.7 1.8")
        .times(4)
        .gp5();
    assert!(pdf_of(&riff, &["--compact"]).texts()[0].contains("3-8 = 1-2 ×3"));
}

#[test]
fn fewer_columns_give_larger_print() {
    let size_of_fret = |flags: &[&str]| {
        let page = pdf_of(&Song::guitar("w:3.17").gp5(), flags)
            .pages()
            .remove(0);
        page.into_iter()
            .find(|written| written.text == "17")
            .unwrap()
            .size
    };
    assert!(size_of_fret(&["--width", "50"]) > 1.9 * size_of_fret(&[]));
}

#[test]
fn a_chord_stands_over_its_syllable() {
    let song = Song::guitar("1.0;chord=Am 1.0 1.0;chord=F 1.0").sung(1, &[(1, "nets are in now")]);
    let page = pdf_of(&song.gp5(), &["--chords"]).pages().remove(0);
    let last = |text: &str| {
        page.iter()
            .rfind(|written| written.text.trim() == text)
            .unwrap()
    };

    for (chord, word) in [("Am", "nets"), ("F", "in")] {
        assert_eq!(last(chord).x, last(word).x);
        assert!((8.0..16.0).contains(&(last(chord).y - last(word).y)));
    }
}

#[test]
fn a_section_that_returns_with_another_strum_has_both_on_paper() {
    let song = crate::songs::campfire::choruses_with_two_strums();
    let text = pdf_of(&song.gp5(), &["--chords"]).texts().join(" ");
    assert_eq!(text.matches("as before").count(), 2, "{text}");
    assert_eq!(text.matches("strum").count(), 3, "{text}");
}

#[test]
fn a_long_chord_sheet_goes_on_one_page_in_two_columns() {
    let words: String = (0..40)
        .map(|number| format!("Verse{number} goes on and on and on.\n"))
        .collect();
    let line = Song::guitar("e:1.0;chord=Am 1.0 1.0 1.0 1.0 1.0 q:1.0 | w:r");
    let song = line.times(40).sung(1, &[(1, &words)]);
    let pages = pdf_of(&song.gp5(), &["--chords"]).pages();

    assert_eq!(pages.len(), 1);
    let x_of = |text: &str| {
        pages[0]
            .iter()
            .find(|written| written.text.starts_with(text))
            .unwrap()
            .x
    };
    assert!(x_of("Verse0") < 100.0 && x_of("Verse39") > 290.0);
}

#[test]
fn a_chord_sheet_of_several_pages_keeps_every_line_in_order() {
    let words: String = (0..150)
        .map(|number| format!("Verse{number} goes on and on and on.\n"))
        .collect();
    let line = Song::guitar("e:1.0;chord=Am 1.0 1.0 1.0 1.0 1.0 q:1.0 | w:r");
    let pdf = pdf_of(
        &line.times(150).sung(1, &[(1, &words)]).gp5(),
        &["--chords"],
    );

    assert_within_paper(&pdf);
    let pages = pdf.texts();
    assert!((2..=3).contains(&pages.len()), "{}", pages.len());
    let text = pages.join(" ");
    let verses = text
        .split(' ')
        .filter_map(|word| word.strip_prefix("Verse")?.parse().ok());
    assert_eq!(verses.collect::<Vec<usize>>(), Vec::from_iter(0..150));
}

#[test]
fn every_mark_and_any_song_stays_on_the_paper() {
    for example in notation::examples() {
        assert_within_paper(&pdf_of(&example.file, &["--beats", "--all-marks"]));
    }
    let folder = Folder::new();
    for seed in 0..12 {
        folder.put("song.gp5", &random::song(seed, 3, 2).gp5());
        let flag = ["--score", "--compact", "--notes", "--chords"][seed as usize % 4];
        assert_eq!(folder.export(&[flag, "song.gp5"]).status, SUCCESS);
        assert_within_paper(&folder.pdf());
    }
}

#[test]
fn a_songs_text_stays_text() {
    let title = r"a) Tj ET (b \ /Kids [ Ελλάδα Привет";
    assert!(pdf_of(&titled(title), &[]).texts()[0].starts_with(title));
}

#[test]
fn a_warning_names_what_no_font_has() {
    let folder = Folder::new();
    folder.put("song.gp5", &titled("月 and moon"));
    let outcome = folder.export(&["song.gp5"]);

    assert_eq!(outcome.status, SUCCESS);
    assert!(folder.pdf().texts()[0].contains(" and moon"));
    // Other systems find their fonts without fontconfig.
    if cfg!(target_os = "linux") {
        let warning = "warning: no installed font has 月 (U+6708); boxes stand in their place";
        assert_eq!(outcome.stderr, format!("gp4view: song.gp5: {warning}\n"));
    }
}

#[test]
fn the_same_input_gives_the_same_bytes() {
    let folder = Folder::new();
    folder.put("song.gp4", &demo::song().gp4());
    folder
        .run(&["--pdf", "first.pdf", "song.gp4", "song.gp4"])
        .success();
    folder
        .run(&["--pdf", "second.pdf", "song.gp4", "song.gp4"])
        .success();
    assert!(folder.read("first.pdf").unwrap() == folder.read("second.pdf").unwrap());
}

#[test]
#[cfg(target_os = "linux")]
fn the_flag_wins_over_the_paper_of_the_settings() {
    let folder = Folder::new();
    let paper_with = |flags: &[&str]| {
        folder.export(&[flags, &["--demo"]].concat()).success();
        folder.pdf().media_box().to_string()
    };
    assert_eq!(paper_with(&[]), "595.28 841.89");
    folder.put("gp4view/config.toml", b"paper = \"letter\"");
    assert_eq!(paper_with(&[]), "612 792");
    assert_eq!(paper_with(&["--paper", "A4"]), "595.28 841.89");
}

#[test]
fn a_folder_makes_a_songbook_in_the_order_of_its_names() {
    let folder = Folder::new();
    folder.put(
        "tabs/a.gp5",
        &Song::guitar("1.0 1.1 1.2 1.3")
            .titled("Long", "")
            .times(40)
            .gp5(),
    );
    folder.put("tabs/B/c.zip", &zip_of(&[("1.gp5", &titled("Zipped"))]));
    folder.put("tabs/d.gp5", &titled(""));
    folder.put("tabs/notes.txt", b"no song");
    folder.put("tabs/photos.zip", &zip_of(&[("a.txt", b"no song")]));
    folder.export(&["tabs"]).success();

    let pdf = folder.pdf();
    let pages = pdf.texts();
    assert_eq!(
        pages[0],
        "Contents Long 2 Zipped The Founders 4 d The Founders 5 1"
    );
    assert_eq!(pdf.bookmarked_pages(), [2, 4, 5]);
    assert_eq!(pdf.linked_pages(), [2, 4, 5]);
    assert!(pages[3].starts_with("Zipped"));
}

#[test]
fn contents_of_several_pages_count_themselves() {
    let folder = Folder::new();
    folder.put("song.gp5", &titled("Nets"));
    folder.put("gig.m3u", "song.gp5\n".repeat(45).as_bytes());
    folder.export(&["gig.m3u"]).success();

    let pdf = folder.pdf();
    assert!(pdf.texts()[0].starts_with("Contents Nets The Founders 3 "));
    assert_eq!(pdf.bookmarked_pages(), Vec::from_iter(3..48));
}

#[test]
fn a_bad_song_is_reported_and_the_rest_go_in() {
    let folder = Folder::new();
    folder.put("one.gp5", &titled("One"));
    folder.put("two.gp5", &titled("Two"));
    folder.put("gig.m3u", b"two.gp5\ngone.gp5\none.gp5\n");
    let outcome = folder.export(&["gig.m3u"]);

    assert_eq!(outcome.status, FAILURE);
    assert!(
        outcome
            .stderr
            .ends_with("gone.gp5: there is no such file\n"),
        "{outcome:?}"
    );
    assert_eq!(
        folder.pdf().texts()[0],
        "Contents Two The Founders 2 One The Founders 3 1"
    );
}

#[test]
fn a_cut_song_goes_in_up_to_the_damage() {
    let folder = Folder::new();
    let file = demo::song().gp4();
    folder.put("cut.gp4", &file[..file.len() / 2]);
    assert_eq!(folder.export(&["cut.gp4"]).status, DAMAGED);
    assert!(folder.pdf().texts()[0].contains("Intro"));

    folder.put("whole.gp4", &file);
    folder.export(&["cut.gp4", "whole.gp4"]);
    assert_eq!(folder.pdf().texts()[0].matches("(incomplete)").count(), 1);
}

#[test]
fn without_a_good_song_the_old_file_stays() {
    let folder = Folder::new();
    folder.put("out.pdf", b"old");
    folder.put("bad.gp5", b"no song");
    let outcome = folder.export(&["bad.gp5"]);

    assert_eq!(outcome.status, FAILURE);
    assert!(outcome.stderr.starts_with("gp4view: bad.gp5: "));
    assert_eq!(outcome.stderr.lines().count(), 1);

    let stderr = folder.export(&["bad.gp5", "gone.gp5"]).stderr;
    assert!(stderr.ends_with("out.pdf: cannot write it: there is no song to put in it\n"));
    assert_eq!(folder.read("out.pdf").unwrap(), b"old");
}

#[test]
fn a_folder_without_songs_is_named() {
    let folder = Folder::new();
    folder.put("empty/notes.txt", b"no song");
    let outcome = folder.export(&["empty"]);

    assert_eq!(outcome.status, FAILURE);
    assert_eq!(
        outcome.stderr,
        "gp4view: empty: there is no song in this folder\n"
    );
}

#[test]
#[cfg(unix)]
fn a_link_in_a_circle_adds_no_song_twice() {
    let folder = Folder::new();
    folder.put("tabs/one.gp5", &titled("One"));
    folder.put("tabs/two.gp5", &titled("Two"));
    std::os::unix::fs::symlink(".", folder.0.path().join("tabs/again")).unwrap();

    folder.export(&["tabs"]).success();
    assert_eq!(folder.pdf().bookmarked_pages(), [2, 3]);
}

#[test]
fn a_wrong_name_for_the_file_is_refused_before_any_song_is_read() {
    let folder = Folder::new();
    folder.put("tabs/notes.txt", b"mine");
    for (name, problem) in [
        ("tabs", "it is a folder: name a file in it"),
        ("nowhere/out.pdf", "there is no such folder"),
        (
            "tabs/notes.txt",
            "cannot write it: a .txt file of that name exists, and a PDF does not replace it",
        ),
    ] {
        let outcome = folder.run(&["--pdf", name, "gone.gp5"]);
        assert_eq!(outcome.status, FAILURE);
        assert_eq!(outcome.stderr, format!("gp4view: {name}: {problem}\n"));
    }
    assert_eq!(folder.read("tabs/notes.txt").unwrap(), b"mine");
}

#[test]
#[cfg(unix)]
fn a_signal_ends_the_wait_for_a_song() {
    use std::io::Write;
    use std::os::unix::process::ExitStatusExt;
    use std::process::Stdio;

    let folder = Folder::new();
    let mut child = Command::new(BINARY)
        .args(["--pdf", "out.pdf", "-"])
        .current_dir(folder.0.path())
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();
    // This is more than a pipe holds, so the program is reading once it is written.
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(&titled("Nets").repeat(200)).unwrap();

    let id = child.id().to_string();
    assert!(Command::new("kill").arg(id).status().unwrap().success());
    assert_eq!(child.wait().unwrap().signal(), Some(15));
    assert_eq!(folder.read("out.pdf"), None);
}

#[test]
fn neither_a_song_nor_a_set_list_is_overwritten() {
    let folder = Folder::new();
    folder.put("one.gp5", &titled("One"));
    folder.put("gig.m3u", b"one.gp5");
    for target in ["one.gp5", "gig.m3u"] {
        let before = folder.read(target);
        let outcome = folder.run(&["--pdf", target, "--demo"]);
        assert_eq!(outcome.status, FAILURE);
        assert!(outcome.stderr.contains("never overwritten"), "{outcome:?}");
        assert_eq!(folder.read(target), before);
    }
}

#[test]
fn options_that_paper_cannot_follow_are_refused_by_name() {
    let folder = Folder::new();
    for flag in [
        "--unicode",
        "--color=always",
        "--click",
        "--soundfont=a",
        "--json",
        "--paper=a5",
    ] {
        let outcome = folder.export(&[flag, "--demo"]);
        assert_eq!(outcome.status, BAD_USAGE);
        assert!(
            outcome.stderr.contains(flag.split('=').next().unwrap()),
            "{outcome:?}"
        );
    }
    assert_eq!(folder.read("out.pdf"), None);
    assert_eq!(folder.run(&["--paper", "a4", "--demo"]).status, BAD_USAGE);
}
