//! `--chordpro`.

use crate::songs::{Song, campfire};
use crate::support::{FAILURE, run, run_on};
use std::fs;

#[test]
fn a_song_has_its_directives_shapes_verses_and_grids() {
    insta::assert_snapshot!(run_on(&campfire::song().gp5(), &["--chordpro"]).success());
}

#[test]
fn a_shape_up_the_neck_counts_from_its_base_fret() {
    let file = Song::guitar("w:r;chord=D/x57775").gp5();
    let text = run_on(&file, &["--chordpro"]).success();
    assert!(
        text.contains("{define: D base-fret 5 frets x 1 3 3 3 1}\n"),
        "{text}"
    );
}

#[test]
fn a_songs_text_is_never_a_chord_or_a_directive() {
    let music = "w:2.1;chord=C]{ns} | 2.1;chord=G";
    let song = Song::guitar(music)
        .titled("a} {new_song", "%{title} <b>")
        .form("[x}[Am]] |");
    let song = song.sung(1, &[(1, "{soc} end\\ \n#one\n{eoc}\n[D]")]);
    let text = run_on(&song.gp5(), &["--chordpro"]).success();

    let expected = "\
{title: a) (new_song}
{artist: %(title) ‹b›}
{key: C}
{tempo: 120}
{time: 4/4}
{define: G base-fret 1 frets 3 2 0 0 0 3}

{start_of_verse: x)(Am)}
[*C)(ns)](soc) [G]end/
{end_of_verse}

{comment: Words that the file does not place}
♯one
(eoc)
(D)
";
    assert_eq!(text, expected);
}

#[test]
fn several_songs_are_parted_by_a_directive_and_a_bad_one_leaves_no_trace() {
    let folder = tempfile::tempdir().unwrap();
    let good = folder.path().join("good.gp5");
    let bad = folder.path().join("bad.gp5");
    fs::write(&good, campfire::song().gp5()).unwrap();
    fs::write(&bad, "no song").unwrap();
    let [good, bad] = [&good, &bad].map(|path| path.to_str().unwrap());

    let one = run(&["--chordpro", good], b"").success();
    let several = run(&["--chordpro", bad, good, bad, good], b"");
    assert_eq!(several.stdout, format!("{one}\n{{new_song}}\n{one}"));
    assert_eq!(several.status, FAILURE);
}

#[test]
fn a_section_that_returns_is_a_comment_with_a_strum_that_differs() {
    let text = run_on(&campfire::choruses_with_two_strums().gp5(), &["--chordpro"]).success();
    let ending = "
{comment: Chorus: as before}
{comment_italic: strum: Dn - Dn Up - Up Dn Up}

{comment: Chorus: as before}
";
    assert!(text.ends_with(ending), "{text}");
}

#[test]
fn a_chorus_is_known_by_a_whole_word_of_its_name() {
    let cases = [
        ("Final_Chorus", "chorus"),
        ("1er_refrain", "chorus"),
        ("CHORUS2", "chorus"),
        ("Corona", "verse"),
        ("Pre-Chorus", "verse"),
        ("Prechorus", "verse"),
        ("Bridge_to_chorus", "verse"),
    ];
    for (name, environment) in cases {
        let song = Song::guitar("w:2.1;chord=C").form(&format!("[{name}]"));
        let text = run_on(&song.sung(1, &[(1, "oh")]).gp5(), &["--chordpro"]).success();
        let ending = format!("[C]oh\n{{end_of_{environment}}}\n");
        assert!(text.ends_with(&ending), "{text}");
    }
}
