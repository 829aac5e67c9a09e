//! The examples of `docs/notation.md`, which between them use every mark.

use super::description::{Song, Track};
use super::gp6_8::{SCORE, gp};

pub(crate) struct Example {
    /// The name of its part in the document.
    pub(crate) name: &'static str,
    pub(crate) file: Vec<u8>,
}

pub(crate) fn examples() -> Vec<Example> {
    let files = [
        ("rhythm", rhythm().gp4()),
        ("slurs", slurs().gp4()),
        ("bends", bends().gp4()),
        ("harmonics", harmonics().gp4()),
        ("hands", hands().gp4()),
        ("newer", gp(&newer_effects().gpif())),
        ("structure", structure().gp5()),
        ("chords", chords().gp4()),
        ("voices", voices().gp5()),
        ("drums", drums().gp4()),
        ("piano", gp(SCORE)),
    ];
    files.map(|(name, file)| Example { name, file }).into()
}

/// A bass keeps an example short, since it has only four strings.
fn bass(music: &str) -> Song {
    Song::of([Track::bass("Bass", music)])
}

pub(crate) fn rhythm() -> Song {
    bass(
        "q.:3.5 e:3.7 r s:2.5 2.7 e3:2.5 2.7 2.x
       | h:1.5 1.=
       | 1.= q:1.7,ghost r",
    )
}

fn slurs() -> Song {
    bass(
        "e:2.5,h 2.7,h 2.5,h 2.5 2.5,slide 2.7,slide 2.5,slide=1 2.7
       | 2.7,slide=1 2.5 h.:r
       | q:2.5,slide=4 2.5,slide=3 2.5,slide=-1 2.5,slide=-2
       | 1.5,grace=4/1 1.5,grace=4/3 1.7,grace=5/2 1.5,trill=7",
    )
}

fn bends() -> Song {
    bass(
        "q:1.7,b=0/100 1.7,b=0/25 1.7,b=0/100/0 1.7,b=100/0
       | 1.7,b=0/100 1.=,b=100/0 1.7,v 1.7;wide
       | w:1.7;whammy=0/-100/0",
    )
}

fn harmonics() -> Song {
    bass(
        "q:1.12,harmonic=1 1.5,harmonic=22 1.5,harmonic=17 1.5,harmonic=4
       | 1.5,harmonic=3 h.:1.5,harmonic=5",
    )
}

fn hands() -> Song {
    bass(
        "e:4.0,pm,accent 4.0,pm 4.0,pm 4.0,staccato 4.0;slap 2.2;pop q:1.12;tap
       | 3.2+2.2;strum=down 3.2+2.2;strum=up e:3.2;pick=down 3.2;pick=up q:3.2+2.2;rasgueado
       | h:4.0,tremolo=2 q:3.2,ring,fingers=1/0 2.4,ring,fingers=3/1,dyn=3;fade",
    )
}

/// What only Guitar Pro 6 to 8 can say.
fn newer_effects() -> Song {
    bass(
        "q:1.5,Accent=4 1.5,Accent=16 1.5,LeftHandTapped=Enable/ r;DeadSlapped=
       | 1.5+2.5;Arpeggio=Down 1.5;Golpe=Thumb 1.5;Wah=Open 1.5;Wah=Closed
       | 4.x,Slide=Flags/64 4.x,Slide=Flags/128 1.5;Fadding=FadeOut 1.5;Fadding=VolumeSwell
       | 1.5,Ornament=Turn 1.5,Ornament=InvertedTurn
         1.5,Ornament=UpperMordent 1.5,Ornament=LowerMordent
       | h:1.5,HarmonicType=HType/Feedback 1.5;BarreFret=Fret/5
       | q:1.5;Hairpin=Crescendo 1.5;Hairpin=Crescendo
         1.5;Hairpin=Decrescendo 1.5;Hairpin=Decrescendo
       | h:1.5;Legato= 1.7;Legato=",
    )
}

fn structure() -> Song {
    let music = "w:4.0;text=Softly | 4.1 | 4.3;tempo=90;volume=8 | | | h.:4.5;program=35";
    let form = "[Verse] open key=1 direction=Segno | ending=1/2/3 close=4 | ending=4 | |
              | 3/4 double direction=DalSegno";
    let mut song = bass(music).form(form);
    song.swing = true;
    song
}

fn chords() -> Song {
    let music = "h:5.3+4.2+3.0;chord=C/x32010/x32x1x 6.7+5.9+4.9;chord=Bm/799777/134111";
    Song::guitar(music).sung(1, &[(1, "Hel-lo"), (1, "Good-bye")])
}

fn voices() -> Song {
    Song::guitar("q:1.0 1.1 h:3.2 // h:5.3 3.5")
}

fn drums() -> Song {
    let music = "e:49+36 42 42+38,accent s:42 38,ghost e:42+36 46 q:38,grace=38/0";
    Song::of([Track::drums(music)])
}
