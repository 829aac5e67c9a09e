//! The song of `--demo`, written for this project.

use super::{GUITAR, Song, Track};

const AM: &str = "chord=Am/x02210/xx231x";
const F: &str = "chord=F/133211/134211";
const C: &str = "chord=C/x32010/x32x1x";
const G: &str = "chord=G/320003/21xxx3";
const E: &str = "chord=E/022100/x231xx";

pub fn song() -> Song {
    let tracks = [
        Track {
            pan: 10,
            ..Track::new("Lead", &GUITAR, 29, &lead())
        },
        Track {
            pan: 5,
            volume: 10,
            ..Track::guitar("Rhythm", &rhythm())
        },
        Track::new("Voice", &GUITAR, 53, VOICE),
        Track::bass("Bass", BASS),
        Track {
            volume: 12,
            ..Track::drums(&drums())
        },
    ];
    let form = "[Intro] key=0m | | | | [Verse] open | | | ending=1 close | ending=2 | [Chorus] | | | double | [Solo] | | | double | [Outro] |";
    let first = "Nets are in, the tide is low,\nlamps a-long the har-bour glow.  \
                 Leave a light on, leave it burn-ing,\nI'll be home be-fore the morn-ing.";
    let second = "Last boat home and last call rung,\none more song is left un- sung.";
    Song {
        tempo: 96,
        notice: vec!["Written for gp4view, and free for anyone to play, copy and change.".into()],
        ..Song::of(tracks)
            .form(form)
            .titled("Harbour Lights at Closing Time", "gp4view")
            .sung(3, &[(5, first), (5, second)])
    }
}

fn lead() -> String {
    let picked = |notes: &str, chord: &str| {
        let notes: Vec<String> = notes
            .split(' ')
            .map(|note| format!("{note},ring,dyn=4"))
            .collect();
        format!("e:{};{chord} {}", notes[0], notes[1..].join(" "))
    };
    let muted = |strings: &str, chord: &str| {
        let (open, muted) = (
            strings.replace('+', ",accent+") + ",accent",
            strings.replace('+', ",pm+") + ",pm",
        );
        format!("e:{open};{chord} {muted} {muted} {open} {muted} {muted} {strings} {strings}")
    };
    [
        format!("e:3.5,h;{AM} 3.7 2.5 q:2.8,b=0/100/100/0 e:2.5 q:3.7,v"),
        format!("e:3.5;{F} 4.7,slide 4.10 q.:3.10,v q:3.9"),
        format!("e:r;{C} 2.8 1.8 1.7 q:2.8,grace=6/1 e:2.6,h 2.5"),
        format!("q:3.7;{G} e:3.5,h 3.4 h:4.6,v;{E}"),
        picked("5.0 4.2 3.2 2.1 1.0 2.1 3.2 4.2", AM),
        picked("4.3 3.2 2.1 1.1 2.1 3.2 4.3 3.2", F),
        picked("5.3 4.2 3.0 2.1 1.0 2.1 3.0 4.2", C),
        picked("6.3 4.0 3.0 2.0 1.3 2.0 3.0 4.0", G),
        format!("h:6.0+5.2+4.2;{E} q:1.12,harmonic=1+2.12,harmonic=1 e:5.x+6.x 5.x+6.x"),
        muted("6.1+5.3", F),
        muted("6.3+5.5", G),
        muted("6.5+5.7", AM),
        format!("e:5.7+4.9;{E} q:5.7+4.9 e:5.7+4.9 q:5.=+4.= 5.7,slide=3+4.9,slide=3"),
        format!("q:3.7,b=0/100/100;{AM} e3:2.5 1.5 2.8 q.:2.8,b=0/100/100,v e:2.5"),
        format!("s:1.8,h;{F} 1.5 2.8,h 2.5 3.7,h 3.5 4.7 3.5 q:3.5,slide 3.10,v"),
        format!("e3:1.15,h;tap;{C} 1.8,h 1.12 1.15,h;tap 1.8,h 1.12 q:2.13,b=100/100/0 3.12,harmonic=4,v"),
        format!("q:2.12,trill=13;{G} e:2.10 2.8 h:2.9,slide=-1;whammy=0/-50/0;{E}"),
        format!("e:3.5,h;{F} 3.7 2.5 2.6 q:2.5;{E};tempo=72;over=2 3.4"),
        format!("w:3.2,v;{AM}"),
    ]
    .join("|")
}

fn rhythm() -> String {
    let (am, f, c) = (
        ("5.0+4.2+3.2+2.1+1.0", AM),
        ("6.1+5.3+4.3+3.2+2.1+1.1", F),
        ("5.3+4.2+3.0+2.1+1.0", C),
    );
    let (g, e) = (
        ("6.3+5.2+4.0+3.0+2.0+1.3", G),
        ("6.0+5.2+4.2+3.1+2.0+1.0", E),
    );
    let held =
        |(notes, chord): (&str, &str), value: &str| format!("{value}:{notes};strum=down;{chord}");
    let whole = |shape| held(shape, "w");
    let halves = |first, second| format!("{} {}", held(first, "h"), held(second, "h"));
    let strummed = |(notes, chord): (&str, &str)| {
        let high = &notes[notes.len() - 15..];
        format!(
            "q:{notes};pick=down;{chord} e:{notes};pick=down q:{high};pick=up e:{high};pick=up {notes};pick=down {high};pick=up"
        )
    };
    let opening = [
        whole(am),
        whole(f),
        whole(c),
        halves(g, e),
        whole(am),
        whole(f),
        whole(c),
        whole(g),
        whole(e),
    ];
    let ending = [halves(g, e), halves(f, e), whole(am)];
    [
        &opening[..],
        &[f, g, am, e, am, f, c].map(strummed),
        &ending,
    ]
    .concat()
    .join("|")
}

const VOICE: &str = "| | | | q:3.2 2.1 q.:1.0 e:2.3 | q:2.1 3.2 h:3.2 | e:3.0 2.1 q:1.0 1.3 e:1.0 2.1 | h.:2.3 q:r | h.:2.0 q:r \
    | q:1.5 1.5 1.3 1.1 | 1.3 1.3 e:1.1 q.:2.3 | q:1.0 1.0 q.:1.5 e:1.0 | 2.3 2.1 q:2.0 h:2.0";

const BASS: &str = "w:3.0 | 4.1 | 3.3 | h:4.3 4.0 \
    | q.:3.0 e:3.0 q:2.2 3.0 | q.:4.1 e:4.1 q:3.3 4.1 | q.:3.3 e:3.3 q:2.2 3.3 | q.:4.3 e:4.3 q:3.2 4.3 | h:4.0 e:4.0 4.0 4.0,h 4.1 \
    | e:4.1 4.1 4.1 4.1 4.1 4.1 4.1 4.2 | 4.3 4.3 4.3 4.3 4.3 4.3 4.3 4.4 | 4.5 4.5 4.5 4.5 4.5 4.5 2.5 2.7 | 3.7 q:3.7 e:3.7 q:3.= 3.7,slide=3 \
    | q.:3.0 e:3.0 3.x 2.2 q:1.2 | q.:4.1 e:4.1 4.x 3.3 q:2.3 | q.:3.3 e:3.3 3.x 2.5 q:1.5 | h:4.3 4.0 | 4.1 4.0 | w:3.0";

fn drums() -> String {
    let verse = "e:42+36 42 42+38 42 42+36 42+36 42+38 42";
    let turn = "e:42+36 42 42+38 s:42 38,ghost e:42+36 42+36 42+38,accent 46";
    let ride = "e:51+36 51 51+38 51+36 51+36 51 51+38 51";
    let crash = "e:49+36 51 51+38 51+36 51+36 51 51+38 51";
    let fill = "e:42+36 42 38,grace=38/0 36 s:38 38 48 48 45 45 43 43";
    let count_in = "h:r q:r e:38,ghost 38";
    [
        "",
        "",
        "",
        count_in,
        verse,
        verse,
        verse,
        turn,
        fill,
        crash,
        ride,
        ride,
        fill,
        crash,
        ride,
        ride,
        fill,
        "h:49+36 57+36",
        "w:49+36",
    ]
    .join("|")
}
