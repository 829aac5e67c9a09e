//! Which tracks each option reaches, and what is refused.

use super::{arranged, beats_of, heading, places_of};
use crate::songs::programs::{FINGERED_BASS, STEEL_GUITAR, VOICE_OOHS};
use crate::songs::{GUITAR, Song, Track};
use crate::support::{BAD_USAGE, items, page, run_on, values_under};
use serde_json::{Value, json};

const E_FLAT: [u8; 6] = [63, 58, 54, 49, 44, 39];
const SEVEN_STRINGS: [u8; 7] = [64, 59, 55, 50, 45, 40, 35];

fn band() -> Song {
    Song::of([
        Track::guitar("Guitar", "w:3.5"),
        Track::bass("Bass", "w:3.5"),
        Track::new("Vocals", &GUITAR, VOICE_OOHS, "w:2.5"),
        Track::drums("w:38"),
    ])
}

fn of_tracks(song: &Value, key: &str) -> Value {
    values_under(items(&song["tracks"]), key)
}

fn first_pitches(song: &Value) -> Value {
    let tracks = items(&song["tracks"]).iter();
    tracks
        .map(|track| beats_of(track)[0]["notes"][0]["pitch"].clone())
        .collect()
}

fn tuning_for(text: &str) -> Value {
    let song = arranged(&Song::guitar("w:3.5"), &["--track", "1", "--tuning", text]);
    song["tracks"][0]["tuning"].clone()
}

#[test]
fn transposing_moves_every_track_but_the_drums() {
    let song = arranged(&band(), &["--transpose", "-3"]);

    assert_eq!(first_pitches(&song), json!([57, 35, 61, 38]));
}

#[test]
fn a_name_fits_each_guitar_and_bass_by_its_kind() {
    let mut song = band();
    song.tracks
        .push(Track::new("Low", &SEVEN_STRINGS, STEEL_GUITAR, "w:7.0"));

    let expected = json!([
        [64, 59, 55, 50, 45, 38],
        [43, 38, 33, 26],
        GUITAR,
        [],
        [64, 59, 55, 50, 45, 38, 33]
    ]);
    assert_eq!(
        of_tracks(&arranged(&song, &["--tuning", "drop-d"]), "tuning"),
        expected
    );
}

#[test]
fn a_name_from_b_down_means_the_extra_low_string() {
    let song = Song::of([
        Track::new("Low", &SEVEN_STRINGS, STEEL_GUITAR, "w:7.0"),
        Track::new("Bass", &[43, 38, 33, 28, 23], FINGERED_BASS, "w:5.0"),
    ]);

    let expected = json!([[64, 59, 55, 50, 45, 40, 33], [43, 38, 33, 28, 21]]);
    assert_eq!(
        of_tracks(&arranged(&song, &["--tuning", "drop-a"]), "tuning"),
        expected
    );
}

#[test]
fn a_capital_b_is_a_note() {
    assert_eq!(items(&tuning_for("EBGDAE")).len(), 6);
}

#[test]
fn a_bass_that_keeps_a_guitars_frets_sounds_an_octave_down() {
    let song = Song::guitar("6.0 6.3 5.5 4.2");

    let options = ["-t", "1", "--tuning", "bass", "--keep-frets"];
    assert_eq!(
        places_of(&arranged(&song, &options)["tracks"][0]),
        "4.0 4.3 3.5 2.2"
    );
    assert_eq!(heading(&song, &options), "an octave down, standard tuning");
}

#[test]
fn a_kept_fret_that_a_capo_pushes_off_the_neck_is_counted() {
    let heading = heading(
        &Song::guitar("h:1.22 1.5"),
        &["--transpose", "5", "--keep-frets"],
    );

    assert_eq!(heading, "5 semitones up, capo 5; 1 note past the last fret");
}

#[test]
fn notes_fit_the_tracks_with_that_many_strings() {
    let song = arranged(&band(), &["--tuning", "D G C F"]);

    assert_eq!(
        of_tracks(&song, "tuning"),
        json!([GUITAR, [41, 36, 31, 26], GUITAR, []])
    );
    assert_eq!(first_pitches(&song), json!([60, 38, 64, 38]));
}

#[test]
fn a_tuning_may_be_typed_in_many_ways() {
    let cases: [(&[&str], Value); 8] = [
        (
            &[
                "standard",
                "E",
                "eadgbe",
                "EADGBe",
                "E2 A2 D3 G3 B3 E4",
                "e,a,d,g,b,e",
            ],
            json!(GUITAR),
        ),
        (
            &[
                "eb",
                "Eb Standard",
                "d#",
                "EbAbDbGbBbEb",
                "ebabdbgbbbeb",
                "EB AB DB GB BB EB",
                "D#G#C#F#A#D#",
                "E♭ A♭ D♭ G♭ B♭ E♭",
            ],
            json!(E_FLAT),
        ),
        (
            &["drop-d", "Drop D", "dropd", "DADGBE", "D2A2D3G3B3E4"],
            json!([64, 59, 55, 50, 45, 38]),
        ),
        (&["drop-a", "A E A D F# B"], json!([59, 54, 50, 45, 40, 33])),
        (&["open-g", "dgdgbd"], json!([62, 59, 55, 50, 43, 38])),
        (&["beadgbe", "B1 E2 A2 D3 G3 B3 E4"], json!(SEVEN_STRINGS)),
        (&["ukulele", "GCEA"], json!([69, 64, 60, 67])),
        (&["bass", "EADG"], json!([43, 38, 33, 28])),
    ];
    for (texts, expected) in cases {
        for text in texts {
            assert_eq!(tuning_for(text), expected, "{text}");
        }
    }
}

#[test]
fn a_chosen_track_of_seven_strings_goes_to_six() {
    let song = Song::of([Track::new(
        "Low",
        &SEVEN_STRINGS,
        STEEL_GUITAR,
        "7.0 6.5 5.7 5.5",
    )]);

    let track = &arranged(&song, &["--track", "low", "--tuning", "standard"])["tracks"][0];
    assert_eq!(track["tuning"], json!(GUITAR));
    assert_eq!(places_of(track), "6.7 6.5 5.7 5.5");
}

#[test]
fn a_capo_goes_on_the_guitars_or_on_the_chosen_tracks() {
    let capos = |options: &[&str]| of_tracks(&arranged(&band(), options), "capo");

    assert_eq!(capos(&["--capo", "2"]), json!([2, 0, 0, 0]));
    assert_eq!(
        capos(&["--capo", "2", "--track", "bass"]),
        json!([0, 2, 0, 0])
    );
}

#[test]
fn with_the_frets_kept_a_band_in_e_flat_plays_a_semitone_up() {
    let mut song = band();
    song.tracks[0].tuning = E_FLAT.into();
    song.tracks[1].tuning = vec![42, 37, 32, 27];

    let song = arranged(&song, &["--tuning", "standard", "--keep-frets"]);
    let places: Vec<String> = items(&song["tracks"])[..3].iter().map(places_of).collect();
    assert_eq!(places, ["3.5", "3.5", "2.5"]);
    assert_eq!(first_pitches(&song), json!([60, 38, 65, 38]));
}

#[test]
fn with_the_frets_kept_up_is_a_capo_and_down_lowers_the_capo_and_then_the_tuning() {
    let mut song = band();
    song.tracks[0].capo = 1;

    let up = arranged(&song, &["--transpose", "2", "--keep-frets"]);
    assert_eq!(of_tracks(&up, "capo"), json!([3, 0, 0, 0]));
    assert_eq!(first_pitches(&up), json!([63, 40, 66, 38]));

    let down = &arranged(&song, &["--transpose", "-2", "--keep-frets"])["tracks"][0];
    assert_eq!(down["capo"], 0);
    assert_eq!(down["tuning"], json!(E_FLAT));
    assert_eq!(places_of(down), "3.5");
}

#[test]
fn with_uneven_tunings_most_frets_are_kept_and_the_rest_fingered_anew() {
    let drop_c = [62, 57, 53, 48, 43, 36];
    let song = Song::of([Track::new(
        "Guitar",
        &drop_c,
        STEEL_GUITAR,
        "6.5 5.5 4.5 3.5",
    )]);

    let options = ["--tuning", "standard", "--keep-frets"];
    assert_eq!(
        places_of(&arranged(&song, &options)["tracks"][0]),
        "6.3 5.5 4.5 3.5"
    );
    assert_eq!(heading(&song, &options), "a tone up, standard tuning");
}

#[test]
fn merged_tracks_are_the_voices_of_one_staff_and_share_no_string() {
    let song = Song::of([
        Track::drums("w:38"),
        Track::guitar("Melody", "h:3.2 1.0"),
        Track::guitar("Low", "w:3.0"),
    ]);

    let merged = arranged(&song, &["--merge"]);
    assert_eq!(of_tracks(&merged, "name"), json!(["Drums", "Melody + Low"]));
    let voices = &merged["tracks"][1]["measures"][0]["voices"];
    let notes = [&voices[0][0]["notes"][0], &voices[1][0]["notes"][0]];
    assert_eq!(notes.map(|note| note["pitch"].clone()), [57, 55]);
    assert_ne!(notes[0]["string"], notes[1]["string"]);

    let page = page(&song.gp5(), 80, &["--merge", "-t", "2", "-t", "3"]);
    assert!(page.starts_with("Track 2: Melody + Low"), "{page}");
    assert_eq!(page.matches("Track ").count(), 1, "{page}");
}

#[test]
fn asking_for_what_the_song_has_changes_nothing() {
    let options = ["--transpose", "0", "--capo", "0", "--tuning", "standard"];

    assert_eq!(
        page(&band().gp5(), 80, &options),
        page(&band().gp5(), 80, &[])
    );
}

#[test]
fn the_sound_follows() {
    let midi = |song: &Song, options: &[&str]| {
        run_on(&song.gp5(), &[&["--midi", "-"], options].concat()).success()
    };

    assert_eq!(
        midi(&Song::guitar("w:3.6"), &["--transpose", "2"]),
        midi(&Song::guitar("w:3.8"), &[])
    );
}

#[test]
fn what_no_neck_has_is_bad_usage_and_is_named() {
    let cases: [(&[&str], &str); 8] = [
        (&["--tuning", "E9 A9 D9"], "no such tuning"),
        (&["--tuning", "nashville"], "standard, drop-d, eb"),
        (&["--transpose", "25"], "'25' for '--transpose <N>'"),
        (&["--capo", "30"], "from 0 to 19, or auto"),
        (&["--capo", "-1"], "from 0 to 19, or auto"),
        (&["--keep-frets"], "--transpose"),
        (&["--capo", "auto", "--keep-frets"], "name its fret"),
        (
            &["--json", "--track", "1", "--transpose", "2"],
            "--json has all tracks",
        ),
    ];
    for (options, message) in cases {
        let outcome = run_on(&band().gp5(), options);
        assert_eq!(outcome.status, BAD_USAGE, "{options:?}");
        assert!(outcome.stderr.contains(message), "{outcome:?}");
    }
}

#[test]
fn what_fits_no_track_fails_and_says_why() {
    let cases: [(&[&str], &str); 4] = [
        (
            &["--tuning", "BEADG"],
            "the tuning BEADG fits no track of this song: choose a track",
        ),
        (
            &["--capo", "2", "-t", "drums"],
            "track 4 is drums, which have no strings and cannot be merged",
        ),
        (
            &["--merge", "-t", "1"],
            "merging takes two pitched tracks or more",
        ),
        (
            &["--transpose", "20", "--keep-frets"],
            "a capo at fret 20 leaves no neck to play on: the highest is 19",
        ),
    ];
    for (options, message) in cases {
        run_on(&band().gp5(), options).assert_failure(&format!("stdin: {message}"));
    }
    let five_guitars = Song::of(vec![Track::new("Bass", &GUITAR, FINGERED_BASS, "w:3.5"); 5]);
    run_on(&five_guitars.gp5(), &["--merge"])
        .assert_failure("stdin: these tracks have 5 voices, and a staff holds 4: choose fewer");
}
