//! A short song with words and strummed chords, for the chord sheet.

use super::constructors::GUITAR;
use super::description::{Song, Track};
use super::programs::TENOR_SAX;
use super::shapes::strum;

const A_MINOR: &str = "x02210";
const F: &str = "133211";
const C: &str = "x32010";
const G: &str = "320003";

/// An intro that is repeated, a verse with a pickup, and a chorus on each side of a break.
pub(crate) fn song() -> Song {
    let intro = [A_MINOR, F, C, G];
    let verse = [A_MINOR, F, C, G];
    let chorus = [F, C, G, A_MINOR];
    let shapes = [&intro[..], &verse, &chorus, &[F, G], &chorus].concat();
    let bars: Vec<String> = shapes.into_iter().map(folk_strum).collect();
    let mut guitar = Track::guitar("Guitar", &bars.join(" | "));
    guitar.capo = 2;

    let chorus = "q:2.3 2.3 2.3 2.3 | h:2.3 r | h.:r q:2.3 | q:2.3 2.3 h:2.3";
    let melody = format!(
        "w:r | r | r | r | q:1.2 1.2 h:1.2 | q:1.2 1.2 1.2 e:1.2 r | \
         q:2.3 2.3 h:2.3 | q:2.5 2.5 2.5 e:2.5 r | {chorus} | w:r | r | {chorus}"
    );
    let voice = Track::new("Voice", &GUITAR, TENOR_SAX, &melody);

    let words = "Nets are in, the tide is low, One more boat and home we go. \
                 Har-bour lights are near, Oh, guide us home. \
                 Har-bour lights are near, Oh, guide us home.";
    let mut song = Song::of([voice, guitar])
        .titled("Harbour Lights", "The Founders")
        .form("[Intro] open ||| close | [Verse] |||| [Chorus] |||| [Break] || [Chorus] |||")
        .sung(1, &[(5, words)]);
    song.tempo = 96;
    song
}

/// Down, down, up, up, down, up.
fn folk_strum(shape: &str) -> String {
    format!("q:{0} e:{0} q:{0} e:{0} {0} {0}", strum(shape))
}

/// A chorus in quarter notes, a bridge, and the chorus twice more: in the folk strum, and as at first.
pub(crate) fn choruses_with_two_strums() -> Song {
    let plain = |shape: &str| format!("q:{0} {0} {0} {0}", strum(shape));
    let bars = [
        [C, G].map(plain),
        [F, A_MINOR].map(plain),
        [C, G].map(folk_strum),
        [C, G].map(plain),
    ];
    Song::guitar(&bars.concat().join(" | ")).form("[Chorus] || [Bridge] || [Chorus] || [Chorus] |")
}
