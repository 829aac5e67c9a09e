//! The song of `--demo`, written for this project. `samples/demo.gp4` is made from it.

use super::constructors::GUITAR;
use super::description::{Song, Track};
use super::programs::{OVERDRIVEN_GUITAR, VOICE_OOHS};

const AM: &str = "chord=Am/x02210/xx231x";
const F: &str = "chord=F/133211/134211";
const C: &str = "chord=C/x32010/x32x1x";
const G: &str = "chord=G/320003/21xxx3";
const E: &str = "chord=E/022100/x231xx";

const FORM: &str = "
    [Intro] key=0m | | | |
    [Verse] open | | | ending=1 close | ending=2 |
    [Chorus] | | | double |
    [Solo] | | | double |
    [Outro] |";

/// The chorus follows the first verse. The two spaces before it skip the second ending's note.
const FIRST_VERSE: &str = "Nets are in, the tide is low,\n\
    lamps a-long the har-bour glow.  Leave a light on, leave it burn-ing,\n\
    I'll be home be-fore the morn-ing.";

const SECOND_VERSE: &str = "Last boat home and last call rung,\n\
    one more song is left un- sung.";

/// The demo as a Guitar Pro 4 file that is cut short in the middle of its music.
pub(crate) fn cut_file() -> Vec<u8> {
    const KEPT_BYTES: usize = 5000;

    song().gp4()[..KEPT_BYTES].to_vec()
}

pub(crate) fn song() -> Song {
    const SINGER: i32 = 3;
    const VERSE_MEASURE: i32 = 5;

    let lead = Track {
        pan: 10,
        ..Track::new("Lead", &GUITAR, OVERDRIVEN_GUITAR, &lead())
    };
    let rhythm = Track {
        pan: 5,
        volume: 10,
        ..Track::guitar("Rhythm", &rhythm())
    };
    let voice = Track::new("Voice", &GUITAR, VOICE_OOHS, &voice());
    let bass = Track::bass("Bass", &bass());
    let drums = Track {
        volume: 12,
        ..Track::drums(&drums())
    };

    let verses = [(VERSE_MEASURE, FIRST_VERSE), (VERSE_MEASURE, SECOND_VERSE)];
    let mut song = Song::of([lead, rhythm, voice, bass, drums])
        .form(FORM)
        .titled("Harbour Lights at Closing Time", "gp4view")
        .sung(SINGER, &verses);
    song.tempo = 96;
    song.notice = vec!["Written for gp4view, and free for anyone to play, copy and change.".into()];
    song
}

fn lead() -> String {
    let bars = [
        // Intro
        format!("e:3.5,h;{AM} 3.7 2.5 q:2.8,b=0/100/100/0 e:2.5 q:3.7,v"),
        format!("e:3.5;{F} 4.7,slide 4.10 q.:3.10,v q:3.9"),
        format!("e:r;{C} 2.8 1.8 1.7 q:2.8,grace=6/1 e:2.6,h 2.5"),
        format!("q:3.7;{G} e:3.5,h 3.4 h:4.6,v;{E}"),
        // Verse
        arpeggio("5.0 4.2 3.2 2.1 1.0 2.1 3.2 4.2", AM),
        arpeggio("4.3 3.2 2.1 1.1 2.1 3.2 4.3 3.2", F),
        arpeggio("5.3 4.2 3.0 2.1 1.0 2.1 3.0 4.2", C),
        arpeggio("6.3 4.0 3.0 2.0 1.3 2.0 3.0 4.0", G),
        format!("h:6.0+5.2+4.2;{E} q:1.12,harmonic=1+2.12,harmonic=1 e:5.x+6.x 5.x+6.x"),
        // Chorus
        power_chords("6.1", "5.3", F),
        power_chords("6.3", "5.5", G),
        power_chords("6.5", "5.7", AM),
        format!("e:5.7+4.9;{E} q:5.7+4.9 e:5.7+4.9 q:5.=+4.= 5.7,slide=3+4.9,slide=3"),
        // Solo
        format!("q:3.7,b=0/100/100;{AM} e3:2.5 1.5 2.8 q.:2.8,b=0/100/100,v e:2.5"),
        format!("s:1.8,h;{F} 1.5 2.8,h 2.5 3.7,h 3.5 4.7 3.5 q:3.5,slide 3.10,v"),
        format!(
            "e3:1.15,h;tap;{C} 1.8,h 1.12 1.15,h;tap 1.8,h 1.12
             q:2.13,b=100/100/0 3.12,harmonic=4,v"
        ),
        format!("q:2.12,trill=13;{G} e:2.10 2.8 h:2.9,slide=-1;whammy=0/-50/0;{E}"),
        // Outro
        format!("e:3.5,h;{F} 3.7 2.5 2.6 q:2.5;{E};tempo=72;over=2 3.4"),
        format!("w:3.2,v;{AM}"),
    ];
    bars.join("|")
}

/// A bar of soft eighth notes that ring on, with the chord over the first.
fn arpeggio(notes: &str, chord: &str) -> String {
    let mut beats = Vec::new();
    for note in notes.split(' ') {
        beats.push(format!("e:{note},ring,dyn=4"));
    }
    beats[0] += &format!(";{chord}");
    beats.join(" ")
}

/// A bar of eighth notes in groups of three, three and two.
fn power_chords(root: &str, fifth: &str, chord: &str) -> String {
    let accented = format!("{root},accent+{fifth},accent");
    let muted = format!("{root},pm+{fifth},pm");
    let plain = format!("{root}+{fifth}");
    format!("e:{accented};{chord} {muted} {muted} {accented} {muted} {muted} {plain} {plain}")
}

/// A chord as the rhythm guitar plays it.
#[derive(Clone, Copy)]
struct Shape {
    chord: &'static str,
    bass_notes: &'static str,
    /// The four highest strings, which are all that an upstroke reaches.
    high_notes: &'static str,
}

impl Shape {
    fn new(chord: &'static str, bass_notes: &'static str, high_notes: &'static str) -> Self {
        Self {
            chord,
            bass_notes,
            high_notes,
        }
    }

    fn all_notes(self) -> String {
        format!("{}+{}", self.bass_notes, self.high_notes)
    }

    /// One strum, held for a note value.
    fn held(self, value: &str) -> String {
        format!("{value}:{};strum=down;{}", self.all_notes(), self.chord)
    }

    /// A bar of down, down-up, up-down-up.
    fn strummed(self) -> String {
        let down = format!("{};pick=down", self.all_notes());
        let up = format!("{};pick=up", self.high_notes);
        format!("q:{down};{} e:{down} q:{up} e:{up} {down} {up}", self.chord)
    }
}

fn rhythm() -> String {
    let am = Shape::new(AM, "5.0", "4.2+3.2+2.1+1.0");
    let f = Shape::new(F, "6.1+5.3", "4.3+3.2+2.1+1.1");
    let c = Shape::new(C, "5.3", "4.2+3.0+2.1+1.0");
    let g = Shape::new(G, "6.3+5.2", "4.0+3.0+2.0+1.3");
    let e = Shape::new(E, "6.0+5.2", "4.2+3.1+2.0+1.0");

    let bars = [
        // Intro
        am.held("w"),
        f.held("w"),
        c.held("w"),
        format!("{} {}", g.held("h"), e.held("h")),
        // Verse
        am.held("w"),
        f.held("w"),
        c.held("w"),
        g.held("w"),
        e.held("w"),
        // Chorus
        f.strummed(),
        g.strummed(),
        am.strummed(),
        e.strummed(),
        // Solo
        am.strummed(),
        f.strummed(),
        c.strummed(),
        format!("{} {}", g.held("h"), e.held("h")),
        // Outro
        format!("{} {}", f.held("h"), e.held("h")),
        am.held("w"),
    ];
    bars.join("|")
}

fn voice() -> String {
    let intro = ["", "", "", ""];
    let verse = [
        "q:3.2 2.1 q.:1.0 e:2.3",
        "q:2.1 3.2 h:3.2",
        "e:3.0 2.1 q:1.0 1.3 e:1.0 2.1",
        "h.:2.3 q:r",
        "h.:2.0 q:r",
    ];
    let chorus = [
        "q:1.5 1.5 1.3 1.1",
        "q:1.3 1.3 e:1.1 q.:2.3",
        "q:1.0 1.0 q.:1.5 e:1.0",
        "e:2.3 2.1 q:2.0 h:2.0",
    ];
    join_sections(&[&intro, &verse, &chorus])
}

fn bass() -> String {
    let intro = ["w:3.0", "w:4.1", "w:3.3", "h:4.3 4.0"];
    let verse = [
        "q.:3.0 e:3.0 q:2.2 3.0",
        "q.:4.1 e:4.1 q:3.3 4.1",
        "q.:3.3 e:3.3 q:2.2 3.3",
        "q.:4.3 e:4.3 q:3.2 4.3",
        "h:4.0 e:4.0 4.0 4.0,h 4.1",
    ];
    let chorus = [
        "e:4.1 4.1 4.1 4.1 4.1 4.1 4.1 4.2",
        "e:4.3 4.3 4.3 4.3 4.3 4.3 4.3 4.4",
        "e:4.5 4.5 4.5 4.5 4.5 4.5 2.5 2.7",
        "e:3.7 q:3.7 e:3.7 q:3.= 3.7,slide=3",
    ];
    let solo = [
        "q.:3.0 e:3.0 3.x 2.2 q:1.2",
        "q.:4.1 e:4.1 4.x 3.3 q:2.3",
        "q.:3.3 e:3.3 3.x 2.5 q:1.5",
        "h:4.3 4.0",
    ];
    let outro = ["h:4.1 4.0", "w:3.0"];
    join_sections(&[&intro, &verse, &chorus, &solo, &outro])
}

/// 36 is the kick, 38 the snare, 42 and 46 the hi-hat, 43 to 48 toms, and 49 to 57 cymbals.
fn drums() -> String {
    let pickup = "h:r q:r e:38,ghost 38";
    let groove = "e:42+36 42 42+38 42 42+36 42+36 42+38 42";
    let turnaround = "e:42+36 42 42+38 s:42 38,ghost e:42+36 42+36 42+38,accent 46";
    let ride = "e:51+36 51 51+38 51+36 51+36 51 51+38 51";
    let crash = "e:49+36 51 51+38 51+36 51+36 51 51+38 51";
    let fill = "e:42+36 42 38,grace=38/0 36 s:38 38 48 48 45 45 43 43";

    let intro = ["", "", "", pickup];
    let verse = [groove, groove, groove, turnaround, fill];
    let chorus = [crash, ride, ride, fill];
    let solo = [crash, ride, ride, fill];
    let outro = ["h:49+36 57+36", "w:49+36"];
    join_sections(&[&intro, &verse, &chorus, &solo, &outro])
}

/// The bars of all sections as one piece of shorthand.
fn join_sections(sections: &[&[&str]]) -> String {
    sections.concat().join("|")
}
