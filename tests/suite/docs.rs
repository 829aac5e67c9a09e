//! Keeps the demo file, and what the docs show, true. `GP4VIEW_UPDATE=1 cargo test docs` rewrites them.

use crate::doc_parts::{assert_current, assert_parts};
use crate::songs::gp6_8::{SCORE, gp};
use crate::songs::{Song, Track, demo};
use crate::support::{decoded, page};
use gp4view::internals::{BINDINGS, Binding, Glyphs, Group, Legend, marks};

/// A page as a block of code, less the heading of its track.
fn fenced(page: &str) -> String {
    format!("```text\n{}\n```\n", page.split_once("\n\n").unwrap().1)
}

#[test]
fn the_demo_file_is_what_its_source_says() {
    assert_current("samples/demo.gp4", &demo::song().gp4());
}

#[test]
fn the_keys_are_those_of_the_table() {
    let table = |group: Group| {
        let row = |binding: &Binding| {
            format!(
                "| `{}` | {} |\n",
                binding.key_names().join("` `"),
                binding.help
            )
        };
        let rows: String = BINDINGS
            .iter()
            .filter(|binding| binding.group == group)
            .map(row)
            .collect();
        format!(
            "\n## {}\n\n| Key | Action |\n|---|---|\n{rows}",
            group.title()
        )
    };
    assert_parts(
        "docs/keys.md",
        &[("keys", Group::ALL.map(table).concat() + "\n")],
    );
}

#[test]
fn the_readme_shows_what_is_printed() {
    let sample = page(&demo::song().gp4(), 80, |page| {
        (
            page.request.tracks,
            page.request.measures,
            page.request.borrow_lyrics,
            page.excerpt,
        ) = (vec![0], vec![9, 10, 13, 14], true, true);
    });
    assert_parts("README.md", &[("sample", fenced(&sample))]);
}

fn examples() -> Vec<(&'static str, Vec<u8>)> {
    let bass = |music: &str| Song::of([Track::bass("Bass", music)]);
    let newer = |music: &str| gp(&bass(music).gpif());
    let form = "[Verse] open key=1 direction=2 | ending=1/2/3 close=4 | ending=4 | | | 3/4 double direction=9";
    vec![
        ("rhythm", bass("q.:3.5 e:3.7 r s:2.5 2.7 e3:2.5 2.7 2.x | h:1.5 1.= | 1.= q:1.7,ghost r").gp4()),
        ("slurs", bass("e:2.5,h 2.7,h 2.5,h 2.5 2.5,slide 2.7,slide 2.5,slide=1 2.7 | 2.7,slide=1 2.5 h.:r | q:2.5,slide=4 2.5,slide=3 2.5,slide=-1 2.5,slide=-2 | 1.5,grace=4/1 1.5,grace=4/3 1.7,grace=5/2 1.5,trill=7").gp4()),
        ("bends", bass("q:1.7,b=0/100 1.7,b=0/25 1.7,b=0/100/0 1.7,b=100/0 | 1.7,b=0/100 1.=,b=100/0 1.7,v 1.7;wide | w:1.7;whammy=0/-100/0").gp4()),
        ("harmonics", bass("q:1.12,harmonic=1 1.5,harmonic=22 1.5,harmonic=17 1.5,harmonic=4 | 1.5,harmonic=3 h.:1.5,harmonic=5").gp4()),
        ("hands", bass("e:4.0,pm,accent 4.0,pm 4.0,pm 4.0,staccato 4.0;slap 2.2;pop q:1.12;tap | 3.2+2.2;strum=down 3.2+2.2;strum=up e:3.2;pick=down 3.2;pick=up q:3.2+2.2;rasgueado | h:4.0,tremolo=2 q:3.2,ring,fingers=1/0 2.4,ring,fingers=3/1,dyn=3;fade").gp4()),
        ("newer", newer("q:1.5,Accent=4 1.5,Accent=16 1.5,LeftHandTapped=Enable/ r;DeadSlapped= | 1.5+2.5;Arpeggio=Down 1.5;Golpe=Thumb 1.5;Wah=Open 1.5;Wah=Closed | 4.x,Slide=Flags/64 4.x,Slide=Flags/128 1.5;Fadding=FadeOut 1.5;Fadding=VolumeSwell | 1.5,Ornament=Turn 1.5,Ornament=InvertedTurn 1.5,Ornament=UpperMordent 1.5,Ornament=LowerMordent | h:1.5,HarmonicType=HType/Feedback 1.5;BarreFret=Fret/5 | q:1.5;Hairpin=Crescendo 1.5;Hairpin=Crescendo 1.5;Hairpin=Decrescendo 1.5;Hairpin=Decrescendo | h:1.5;Legato= 1.7;Legato=")),
        ("structure", Song { swing: true, ..bass("w:4.0;text=Softly | 4.1 | 4.3;tempo=90;volume=8 | | | h.:4.5;program=35") }.form(form).gp5()),
        ("chords", Song::guitar("h:5.3+4.2+3.0;chord=C/x32010/x32x1x 6.7+5.9+4.9;chord=Bm/799777/134111").sung(1, &[(1, "Hel-lo"), (1, "Good-bye")]).gp4()),
        ("voices", Song::guitar("q:1.0 1.1 h:3.2 // h:5.3 3.5").gp5()),
        ("drums", Song::of([Track::drums("e:49+36 42 42+38,accent s:42 38,ghost e:42+36 46 q:38,grace=38/0")]).gp4()),
        ("piano", gp(SCORE)),
    ]
}

#[test]
fn the_notation_shows_every_mark_as_it_is_printed() {
    let examples = examples();
    let legends: String = examples
        .iter()
        .map(|(_, bytes)| {
            gp4view::tab(&decoded(bytes), 200)
                .split_once("Legend")
                .unwrap()
                .1
                .to_string()
        })
        .collect();
    for mark in marks::all() {
        assert!(
            legends
                .lines()
                .any(|line| line.trim().starts_with(mark.example) && line.contains(mark.name)),
            "no example has {}",
            mark.name
        );
    }
    let shown = |(name, bytes): &(&'static str, Vec<u8>)| {
        (
            *name,
            fenced(&page(bytes, 80, |page| {
                (page.excerpt, page.score) = (true, true)
            })),
        )
    };
    let mut parts: Vec<_> = examples.iter().map(shown).collect();
    parts.push((
        "unicode",
        fenced(&page(&examples[0].1, 80, |page| {
            page.glyphs = Glyphs::Unicode
        })),
    ));
    let row = |(sign, meaning): (String, String)| {
        format!("| `{}` | {meaning} |\n", sign.replace('|', "\\|"))
    };
    let rows: String = Legend::full()
        .entries(Glyphs::Ascii)
        .into_iter()
        .map(row)
        .collect();
    parts.push((
        "legend",
        format!("\n| Mark | Meaning |\n|---|---|\n{rows}\n"),
    ));
    assert_parts("docs/notation.md", &parts);
}
