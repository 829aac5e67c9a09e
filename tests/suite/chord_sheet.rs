//! `--chords`.

use crate::doc_parts::assert_parts;
use crate::songs::gp6_8::{SCORE, gp};
use crate::songs::programs::{PIANO, TENOR_SAX};
use crate::songs::shapes::{strum, strummed};
use crate::songs::{GUITAR, Song, Track, campfire, random};
use crate::staff_reader::staff_line;
use crate::support::{BAD_USAGE, run_on};
use proptest::prelude::ProptestConfig;
use proptest::test_runner::RngSeed;
use proptest::{collection, proptest, sample};
use unicode_width::UnicodeWidthStr;

const C: &str = "x32010";
const G: &str = "320003";
const D: &str = "xx0232";
const A_MINOR: &str = "x02210";
const E_MINOR: &str = "022000";

fn sheet(song: &Song, flags: &[&str]) -> String {
    run_on(&song.gp5(), &[&["--chords"], flags].concat()).success()
}

/// What follows the heading.
fn body(song: &Song, flags: &[&str]) -> String {
    let sheet = sheet(song, flags);
    let (_, body) = sheet.split_once("\n\n").unwrap();
    format!("\n{}", body.trim_end())
}

/// The row under the facts.
fn shapes(song: &Song, flags: &[&str]) -> String {
    sheet(song, flags).lines().nth(1).unwrap().trim().into()
}

/// A whole note for each shape.
fn held(shapes: &[&str]) -> String {
    let bars: Vec<String> = shapes
        .iter()
        .map(|shape| format!("w:{}", strum(shape)))
        .collect();
    bars.join(" | ")
}

fn sung(accompaniment: &str, melody: &str, verses: &[(i32, &str)]) -> Song {
    let voice = Track::new("Voice", &GUITAR, TENOR_SAX, melody);
    Song::of([voice, Track::guitar("Guitar", accompaniment)]).sung(1, verses)
}

/// A whole note for each name, with the name over it.
fn named(names: &[&str]) -> String {
    let bars: Vec<String> = names
        .iter()
        .map(|name| format!("w:r;chord={name}"))
        .collect();
    bars.join(" | ")
}

#[test]
fn the_docs_show_a_sheet_as_it_is_printed() {
    let printed = sheet(&campfire::song(), &[]);
    assert_parts(
        "docs/chord-sheets.md",
        &[("sheet", format!("```text\n{printed}```\n"))],
    );
}

#[test]
fn a_narrow_sheet_keeps_each_chord_over_its_word() {
    assert_eq!(
        body(&campfire::song(), &["-m", "verse", "-w", "20"]),
        "
[Verse]
    strum: Dn - Dn
    Up - Up Dn Up
    Am           F
    Nets are in, the
    tide is low,
    C
    One more boat
    G
    and home we go."
    );
}

#[test]
fn chords_stay_over_wide_letters() {
    let melody = "h:2.1 2.1 | 2.1 2.1";
    let song = sung(&named(&["C", "G"]), melody, &[(1, "月 の 沙 漠")]);
    let printed = run_on(&song.gp5(), &["--chords"]).success();
    assert!(printed.ends_with("    C   G\n    月の沙漠\n"), "{printed}");
}

#[test]
fn a_word_is_drawn_out_under_long_names_and_a_chord_in_a_rest_shows() {
    let melody = "w:2.1 | 2.1 | r | 2.1";
    let song = sung(
        &named(&["Cmaj7", "G", "Am", "F"]),
        melody,
        &[(1, "O-ver now")],
    );
    assert_eq!(
        body(&song, &[]),
        "\n    Cmaj7 G   Am F\n    O-----ver    now"
    );
}

#[test]
fn a_word_that_is_drawn_out_with_dots_or_a_last_letter_is_whole() {
    let melody = "h:2.1 2.1 | 2.1 2.1";
    let song = sung(&named(&["C", "G"]), melody, &[(1, "har... ...bour no-w")]);
    assert_eq!(body(&song, &[]), "\n    C       G\n    harbour now");
}

#[test]
fn a_pickup_goes_with_the_section_that_it_leads_to() {
    let melody = "w:r | r | h.:r q:2.1 | 2.1 2.1 2.1 2.1 | w:2.1";
    let song = sung(
        &named(&["C", "F", "G", "C", "G"]),
        melody,
        &[(1, "And all the roads we walk")],
    );
    assert_eq!(
        body(&song.form("[Intro] ||| [Verse] |"), &[]),
        "
[Intro]
    | C . . . | F . . . | G . . . |

[Verse]
        C                G
    And all the roads we walk"
    );
}

#[test]
fn each_pass_of_a_repeat_sings_its_own_verse() {
    let melody = "q:2.1 2.1 2.1 2.1 | 2.1 2.1 r r";
    let verses = [
        (1, "Nets are in and tide's low."),
        (1, "One more boat and home now."),
    ];
    let song = sung(&named(&["C", "G"]), melody, &verses).form("open | close");
    assert_eq!(
        body(&song, &[]),
        "
    C               G
    Nets are in and tide's low.
    C                 G
    One more boat and home now."
    );
}

#[test]
fn words_with_no_notes_follow_the_music() {
    let song = Song::guitar(&held(&[C, G])).sung(0, &[(1, "Nets are in")]);
    let ending = "Words that the file does not place\n    Nets are in\n";
    assert!(sheet(&song, &[]).ends_with(ending));
}

#[test]
fn bars_that_repeat_are_folded() {
    let eight = [C, G, A_MINOR, E_MINOR, C, G, D, D];
    let song = Song::guitar(&held(&[&eight[..], &eight, &[G; 6]].concat()));
    assert_eq!(
        body(&song.form("[Song]"), &[]),
        "
[Song]
    |: C . . . | G . . . | Am . . . | Em . . . |
    | C . . . | G . . . | D . . . | D . . . :|  x2
    | G . . . |  x6"
    );
}

#[test]
fn a_guess_that_flickers_for_a_beat_is_calmed() {
    let music = format!(
        "q:{0} {0} {1} {0} | w:{2}",
        strum(D),
        strum("xx0233"),
        strum(G)
    );
    assert_eq!(
        body(&Song::guitar(&music), &[]),
        "\n    | D . . . | G . . . |"
    );
}

#[test]
fn names_on_another_track_are_given_as_the_guitar_fingers_them() {
    let bass = "w:3.5;chord=D | 3.0;chord=A | 3.2;chord=Bm | 4.3;chord=G";
    let mut guitar = Track::guitar("Guitar", &held(&[C, G, A_MINOR, "133211"]));
    guitar.capo = 2;
    let song = Song::of([Track::bass("Bass", bass), guitar]);

    let printed = sheet(&song, &[]);
    assert!(
        printed.contains("capo 2") && !printed.contains("guessed"),
        "{printed}"
    );
    assert_eq!(
        body(&song, &[]),
        "\n    | C . . . | G . . . | Am . . . | F . . . |"
    );
    assert_eq!(
        body(&song, &["--capo", "0"]),
        "\n    | D . . . | A . . . | Bm . . . | G . . . |"
    );
}

#[test]
fn a_remark_in_place_of_a_name_is_no_chord() {
    let music = format!(
        "w:{};chord=rallentando | {};chord=G(type2)",
        strum(C),
        strum(G)
    );
    assert_eq!(
        body(&Song::guitar(&music), &[]),
        "\n    | C . . . | G . . . |"
    );
}

#[test]
fn shapes_are_the_tracks_own_or_else_usual_ones() {
    let barres = Song::guitar(&strummed(&["355433", "x57775"]));
    assert_eq!(shapes(&barres, &[]), "G 355433  D x57775");

    let only_names = Song::guitar(&named(&["G", "Bm", "F#7"]));
    assert_eq!(shapes(&only_names, &[]), "G 320003  Bm x24432  F#7 242322");
    let on_ukulele = Song::guitar(&named(&["C", "Am", "F"]));
    assert_eq!(
        shapes(&on_ukulele, &["--tuning", "ukulele"]),
        "C 0003  Am 2000  F 2010"
    );
}

#[test]
fn the_easiest_capo_gives_open_shapes_even_to_a_piano() {
    let in_a_flat = held(&["466544", "x46664", "x68886", "466544"]);
    let song = Song::of([Track::new("Piano", &GUITAR, PIANO, &in_a_flat)]);

    assert!(sheet(&song, &["--capo", "auto"]).contains("capo 1"));
    assert_eq!(
        shapes(&song, &["--capo", "auto"]),
        "G 320003  C x32010  D xx0232"
    );
    assert_eq!(
        shapes(&song, &["--capo", "4"]),
        "E 022100  A x02220  B x24442"
    );
}

#[test]
fn a_transposed_sheet_says_so() {
    let song = Song::guitar(&held(&[G, D]));
    assert!(sheet(&song, &["--transpose", "2"]).contains("It is moved a tone up."));
    assert_eq!(
        body(&song, &["--transpose", "2"]),
        "\n    | A . . . | E . . . |"
    );
}

#[test]
fn a_song_with_no_harmony_says_so() {
    let drums = Song::of([Track::drums("q:36 38 36 38")]);
    let scale = Song::guitar("q:2.1 2.3 2.5 2.6");
    for song in [drums, scale] {
        let expected =
            "    120 bpm, 4/4\n    There are no chords here: none are named, and none are heard.\n";
        assert_eq!(sheet(&song, &[]), expected);
    }
    let unnamed = sheet(&campfire::song(), &["--no-guess"]);
    assert!(unnamed.contains("the author named none") && unnamed.contains("Nets are in"));
}

/// Each measure has one word of each verse that reaches it.
fn verses_over(names: &[&str], form: &str, verses: &[(i32, &str)]) -> Song {
    let melody = vec!["w:2.1"; names.len()].join(" | ");
    sung(&named(names), &melody, verses).form(form)
}

/// The words of a sheet whose words are all in lower case, without its chords and line breaks.
fn words(song: &Song) -> String {
    let body = body(song, &[]);
    let mut words: Vec<&str> = body.split_whitespace().collect();
    words.retain(|word| word.starts_with(char::is_lowercase));
    words.join(" ")
}

#[test]
fn a_second_ending_sings_the_second_verse() {
    let form = "open | ending=1 close | ending=2";
    let verses = [(1, "one uno eins"), (1, "two dos zwei")];
    let song = verses_over(&["C", "G", "F"], form, &verses);
    assert_eq!(
        body(&song, &[]),
        "
    C   G   C   F
    one uno two zwei

Words that the file does not place
    eins
    dos"
    );
}

#[test]
fn a_short_verse_does_not_shift_the_others() {
    let verses = [(1, "one uno"), (1, "two"), (1, "three tres")];
    let song = verses_over(&["C", "G"], "open | close=3", &verses);
    assert_eq!(words(&song), "one uno two three tres");
}

#[test]
fn a_measure_with_one_verse_is_sung_on_every_pass() {
    let song = verses_over(&["C", "G"], "open | close", &[(1, "one hey"), (1, "two")]);
    assert_eq!(words(&song), "one hey two hey");
}

#[test]
fn each_repeat_has_its_own_verses() {
    let verses = [(1, "one"), (1, "two"), (2, "three"), (2, "four")];
    let song = verses_over(&["C", "G"], "open close | open close", &verses);
    assert_eq!(words(&song), "one two three four");
}

#[test]
fn a_dal_segno_sings_the_next_verse() {
    let form = "| direction=Segno | direction=DalSegno";
    let verses = [(1, "oh one uno"), (2, "two dos")];
    let song = verses_over(&["Am", "C", "G"], form, &verses);
    assert_eq!(words(&song), "oh one uno two dos");
}

#[test]
fn a_chord_on_the_last_eighth_moves_to_the_next_bar_only_if_that_is_free() {
    let pushed = |name: &str| format!("h.:r;chord=C e:r r;chord={name}");
    let music = format!(
        "{} | w:r;chord=G | {} | w:r | {}",
        pushed("D"),
        pushed("F"),
        pushed("Am")
    );
    assert_eq!(
        body(&Song::guitar(&music), &["--no-guess"]),
        "
    | C . . D | G . . . | C . . . | F . . . |
    | C . . Am |"
    );

    let repeated = Song::guitar(&pushed("D")).form("open close");
    assert_eq!(body(&repeated, &[]), "\n    | C . . D | C . . D |");
}

#[test]
fn a_section_that_returns_shows_a_strum_that_differs() {
    let printed = body(&campfire::choruses_with_two_strums(), &[]);
    let ending = "
[Chorus]    as before, strum: Dn - Dn Up - Up Dn Up
[Chorus]    as before";
    assert!(printed.ends_with(ending), "{printed}");
}

/// The title of a section in which a guitar plays one bar twice. `@` stands for a chord.
fn strum_title(bar: &str, flags: &[&str]) -> String {
    let bar = bar.replace('@', &strum(C));
    let song = Song::guitar(&format!("{bar} | {bar};chord=C")).form("[A] |");
    body(&song, flags).lines().nth(1).unwrap().into()
}

#[test]
fn a_strum_has_the_authors_directions_muted_strokes_and_triplets() {
    let muted = "1.x+2.x+3.x+4.x";
    assert_eq!(
        strum_title(&format!("q:@ {muted} e:@ @ q:@"), &[]),
        "[A]    strum: Dn - x - Dn Up Dn -"
    );
    assert_eq!(
        strum_title("q:@;strum=up @;pick=up @ @", &[]),
        "[A]    strum: Up - Up - Dn - Dn -"
    );
    assert_eq!(
        strum_title("h:@ e3:@ @ @ q:@", &[]),
        "[A]    strum: Dn - - - - - Dn Up Dn Dn - -"
    );
}

#[test]
fn no_direction_of_a_stroke_is_guessed_if_guessing_is_off() {
    let directed = "q:@;strum=down @;strum=up h:@;strum=down";
    assert_eq!(
        strum_title(directed, &["--no-guess"]),
        "[A]    strum: Dn - Up - Dn - - -"
    );
    assert_eq!(strum_title("q:@;strum=down @ h:@", &["--no-guess"]), "[A]");
}

#[test]
fn a_piano_does_not_strum() {
    let music = format!("q:{0} {0} {0} {0} | {1} {1} {1} {1}", strum(C), strum(G));
    let piano = Song::of([Track::new("Piano", &GUITAR, PIANO, &music)]);
    assert_eq!(body(&piano, &[]), "\n    | C . . . | G . . . |");
    assert!(body(&Song::guitar(&music), &[]).contains("strum: Dn - Dn -"));
}

/// A voice with one line of words typed on each of its bars.
fn typed(lines: &[&str], rhythm: &str) -> Song {
    let bars: Vec<String> = lines
        .iter()
        .map(|line| rhythm.replace('@', &format!("2.1;text={}", line.replace(' ', "_"))))
        .collect();
    let voice = Track::new("Voice", &GUITAR, TENOR_SAX, &bars.join(" | "));
    Song::of([voice, Track::guitar("Guitar", &named(&["C", "G"]))])
}

#[test]
fn a_typed_word_keeps_its_own_hyphens_but_not_those_of_its_syllables() {
    for rhythm in ["w:@", "e:@ 2.1 2.1 2.1 2.1 2.1 2.1 2.1"] {
        let compounds = ["my mother-in-law", "sings rock-n-soul to-mor-row"];
        assert_eq!(
            words(&typed(&compounds, rhythm)),
            "my mother-in-law sings rock-n-soul tomorrow"
        );
        let syllables = ["the har-bour lights", "are shi-ning to-night"];
        assert_eq!(
            words(&typed(&syllables, rhythm)),
            "the harbour lights are shining tonight"
        );
    }
}

#[test]
fn only_the_authors_own_diagram_may_lack_the_third() {
    let no_third = "3x0033";
    let song = Song::guitar(&format!("w:{};chord=G/{no_third}", strum(no_third)));
    assert_eq!(shapes(&song, &[]), "G 3x0033");
    assert_eq!(shapes(&song, &["--tuning", "ukulele"]), "G 0232");
    assert_eq!(shapes(&song, &["--transpose", "2"]), "A x02220");
}

#[test]
fn a_guess_is_spelled_as_the_author_spells_that_chord_or_its_root() {
    let guessed = held(&["x13331", "133211", "x32000", "x13321"]);
    let written = format!(
        "w:{};chord=A# | {};chord=C7M",
        strum("x13331"),
        strum("x32000")
    );
    let song = Song::guitar(&format!("{guessed} | {written}"));
    assert_eq!(
        shapes(&song, &[]),
        "A# x13331  F 133211  C7M x32000  A#m x13321"
    );
}

#[test]
fn another_guitar_stands_in_with_the_chords_that_the_player_has_elsewhere() {
    // A bass that stays on G makes the band's chord a G throughout.
    let bass = Track::bass("Bass", "w:4.3 | 4.3 | 4.3 | 4.3");
    let em7 = "xx2033";
    let player = Track::guitar("Player", &format!("w:r | r | {}", held(&[G, em7])));
    let with_other = |shape: &str| {
        let other = Track::guitar("Other", &format!("{} | r | r", held(&[G, shape])));
        let song = Song::of([player.clone(), other, bass.clone()]);
        body(&song, &["--track", "1"])
    };
    assert_eq!(
        with_other(em7),
        "\n    | G . . . | Em7 . . . | G . . . | Em7 . . . |"
    );
    assert_eq!(
        with_other("320001"),
        "\n    | G . . . | G . . . | G . . . | Em7 . . . |"
    );
}

#[test]
fn a_bass_note_and_a_thin_strum_are_one_chord() {
    let top = strum("xxx033");
    let music = format!("q:4.2 {top} h:{top} | q:5.0 {top} h:{top} | w:{}", strum(G));
    assert_eq!(
        body(&Song::guitar(&music), &[]),
        "\n    | Em7 . . . | A7sus4 . . . | G . . . |"
    );
}

#[test]
fn a_chord_starts_at_the_bar_line_if_the_hand_only_leads_into_it() {
    let guitar = format!("w:{} | q:r r h:{}", strum(C), strum(D));
    let bass = Track::bass("Bass", "w:3.3 | 2.0");
    let song = Song::of([Track::guitar("Guitar", &guitar), bass]);
    assert_eq!(body(&song, &[]), "\n    | C . . . | D . . . |");
}

#[test]
fn the_authors_first_name_starts_at_the_bar_line_if_it_is_heard_there() {
    let music = format!("w:{0} | h:{1} {1};chord=D6", strum(C), strum(D));
    assert_eq!(
        body(&Song::guitar(&music), &[]),
        "\n    | C . . . | D6 . . . |"
    );
}

#[test]
fn an_inversion_ends_where_a_measure_starts_on_the_root() {
    assert_eq!(
        body(&Song::guitar(&held(&[C, "x20003", G])), &[]),
        "\n    | C . . . | G/B . . . | G . . . |"
    );
}

#[test]
fn a_riff_that_is_played_alone_has_the_chords_that_the_band_gives_it_later() {
    let riff = "e:4.14 2.15 3.14 3.12 1.15 3.14 1.14 3.14";
    let lead = Track::guitar("Lead", &format!("{riff} | {riff} | w:r"));
    let rhythm = Track::guitar("Rhythm", &format!("w:r | {}", held(&[C, G])));
    assert_eq!(
        body(&Song::of([lead, rhythm]), &[]),
        "\n    | C . . . | C . . . | G . . . |"
    );
}

#[test]
fn a_section_like_one_of_another_name_refers_to_that() {
    let verse = [C, G, A_MINOR, E_MINOR, D];
    let song = Song::guitar(&held(&[verse, verse].concat())).form("[Verse_1] ||||| [Verse_2] ||||");
    assert!(body(&song, &[]).ends_with("\n[Verse 2]    as Verse 1"));
}

#[test]
fn a_line_that_is_sung_again_is_counted() {
    let melody = "q:2.1 2.1 2.1 2.1 | 2.1 2.1 r r";
    let song = sung(
        &named(&["C", "G"]),
        melody,
        &[(1, "Nets are in and tide's low.")],
    );
    let song = song.form("open | close");
    assert_eq!(
        body(&song, &[]),
        "
    C               G
    Nets are in and tide's low.  x2"
    );
    assert!(body(&song, &["-w", "32"]).ends_with("low.\n      x2"));
    let chordpro = run_on(&song.gp5(), &["--chordpro"]).success();
    assert!(chordpro.contains("[G]tide's low. (x2)\n"), "{chordpro}");
}

#[test]
fn a_second_singer_is_heard_where_the_lead_has_no_words() {
    let lead = "h:2.1;text=nets_are_in q:2.1 2.1 | h:2.1;text=tide_is_low q:2.1 2.1 | w:r | r";
    let backing = "w:2.1;text=ooh_aah | r | 2.1;text=row_home | r";
    let song = Song::of([
        Track::new("Backing Vocals", &GUITAR, TENOR_SAX, backing),
        Track::new("Voice", &GUITAR, TENOR_SAX, lead),
        Track::guitar("Guitar", &named(&["C", "G", "F", "C"])),
    ]);
    assert_eq!(words(&song), "nets are in tide is low row home");
}

#[test]
fn the_easiest_capo_is_for_the_tuning_of_a_chosen_track() {
    let mut guitar = Track::guitar("Guitar", &held(&[G, C, D, G]));
    guitar.tuning = GUITAR.map(|key| key - 1).to_vec();
    let song = Song::of([guitar]);

    let campfire = sheet(&song, &["--capo", "auto"]);
    assert!(
        campfire.contains("capo 4") && !campfire.contains("tuning"),
        "{campfire}"
    );
    assert_eq!(
        body(&song, &["--capo", "auto"]),
        "\n    | D . . . | G . . . | A . . . | D . . . |"
    );

    let of_track = ["--capo", "auto", "--track", "1"];
    let printed = sheet(&song, &of_track);
    assert!(
        printed.contains("Eb standard tuning") && !printed.contains("capo"),
        "{printed}"
    );
    assert_eq!(
        body(&song, &of_track),
        "\n    | G . . . | C . . . | D . . . | G . . . |"
    );
}

#[test]
fn a_partial_capo_is_pointed_out_unless_the_sheet_chooses_its_own_capo() {
    let remark = "The track has a partial capo too: see its tab.";
    let printed = |flags: &[&str]| run_on(&gp(SCORE), flags).success();
    assert!(printed(&["--chords"]).contains(remark));
    assert!(!printed(&["--chords", "--capo", "auto"]).contains(remark));
}

#[test]
fn options_of_the_tab_are_refused_by_name() {
    let file = campfire::song().gp5();
    for flag in [
        "--score",
        "--compact",
        "--notes",
        "--beats",
        "--all-marks",
        "--unroll",
    ] {
        for sheet in ["--chords", "--chordpro"] {
            let outcome = run_on(&file, &[sheet, flag]);
            assert_eq!(outcome.status, BAD_USAGE);
            assert!(outcome.stderr.contains(flag), "{outcome:?}");
        }
    }
}

const WORDS: [&str; 6] = [
    "ж",
    "жук,",
    "Щи-",
    "月",
    "и\u{301}",
    "жжжжжжжжжжжжжжжжжжжжжжжжжжжжжж.",
];

/// The letters of those words, which nothing else on a sheet has.
fn letters_of_words(text: &str) -> String {
    text.chars()
        .filter(|&letter| "жукЩи月\u{301}".contains(letter))
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 40,
        rng_seed: RngSeed::Fixed(16),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_sheet_fits_its_width_and_loses_no_word(
        words in collection::vec(sample::select(WORDS.to_vec()), 1..30),
        rhythms in collection::vec(sample::select(vec!["w:r", "w:2.1", "q:r 2.1 2.1 2.1", "h.:r q:2.1"]), 12),
        names in collection::vec(sample::select(vec!["C", "F#m7b5", "Bbmaj7add13"]), 12),
        width in 20..60usize,
    ) {
        // A number makes each word its own, so that no line is folded into another.
        let numbered = words.iter().enumerate().map(|(index, word)| format!("{index}{word}"));
        let text = numbered.collect::<Vec<_>>().join(" ");
        let song = sung(&named(&names), &rhythms.join(" | "), &[(1, &text)]).form("[A] |||| [B] ||| [C]");
        let printed = run_on(&song.gp5(), &["--chords", "-w", &width.to_string()]).success();

        assert_eq!(letters_of_words(&printed), letters_of_words(&text));
        assert!(printed.lines().all(|row| row.width() <= width), "{printed}");
    }

    #[test]
    fn any_song_has_a_sheet_with_no_staff_line(seed: u64, width in 20..100usize) {
        let printed = sheet(&random::song(seed, 3, 2), &["-w", &width.to_string()]);
        for row in printed.lines() {
            assert!(row.width() <= width && staff_line(row).is_none(), "{row}");
        }
    }
}
