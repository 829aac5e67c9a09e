//! Music and form as text. A mistake in the text panics.
//!
//! # Music
//!
//! ```text
//! e:3.5,h 3.7 q:2.8,b=0/100,v;text=slowly h:r | w:1.0+2.1 // h:5.3 5.2
//! ```
//!
//! `|` separates bars, `//` the two voices of a bar, and spaces separate beats. A beat is
//! `RHYTHM:NOTES;EFFECT;EFFECT`, and only its notes must be given.
//!
//! ## Rhythm
//!
//! A rhythm holds until the next one, across voices and bars. A track starts in quarter notes.
//!
//! | Word | Meaning |
//! |---|---|
//! | `w` `h` `q` `e` `s` `t` `x` | whole, half, quarter, eighth, 16th, 32nd and 64th note |
//! | `q.` | dotted |
//! | `e3` | in a triplet; any other number gives another tuplet |
//!
//! ## Notes
//!
//! `+` joins the notes of a beat. Each is followed by its own effects: `3.5,h,v+2.5,ghost`.
//!
//! | Word | Meaning |
//! |---|---|
//! | `3.5` | string 3, fret 5; string 1 is the highest |
//! | `3.x` | a dead note |
//! | `3.=` | a tie from the last note on that string |
//! | `38` | a drum, by its MIDI key |
//! | `r` | a rest, in place of all notes |
//! | `_` | a placeholder, which takes no time, in place of all notes |
//!
//! ## Effects of a note, each after `,`
//!
//! | Word | Meaning |
//! |---|---|
//! | `h` | hammer-on or pull-off to the next note |
//! | `v` | vibrato |
//! | `pm` | palm mute |
//! | `ring` | let ring |
//! | `ghost` | ghost note |
//! | `accent` | accent |
//! | `staccato` | staccato |
//! | `b=0/100/0` | a bend through these heights, evenly spread; 100 is a whole tone |
//! | `dyn=4` | dynamic: 1 ppp, 2 pp, 3 p, 4 mp, 5 mf, 6 f, 7 ff, 8 fff |
//! | `slide` | legato slide to the next note |
//! | `slide=1` | 1 shift, 2 legato, 3 out down, 4 out up, -1 in from below, -2 in from above |
//! | `harmonic=1` | 0 none, 1 natural, 3 tapped, 4 pinch, 5 semi; 15, 17, 22 artificial, 5, 7, 12 frets up |
//! | `trill=7` | trill with fret 7 |
//! | `tremolo=2` | tremolo picking: 1 eighths, 2 16ths, 3 32nds |
//! | `grace=4/1` | grace note on fret 4 (-1 is dead), then 0 nothing, 1 slide, 2 bend, 3 hammer |
//! | `fingers=1/0` | the fingers of the left and the right hand; 0 is the thumb, -1 none |
//!
//! ## Effects of a beat, each after `;`
//!
//! | Word | Meaning |
//! |---|---|
//! | `text=very_slow` | a text; `_` stands for a space |
//! | `chord=C` | a chord's name |
//! | `chord=C/x32010` | with its frets, lowest string first; `x` is not played, `a` is fret 10 |
//! | `chord=F/133211/134211` | with its fingers too; finger 1 on several strings is a barre |
//! | `tap` `slap` `pop` | tapped, slapped, popped |
//! | `whammy=0/-100/0` | the whammy bar, with heights as in a bend |
//! | `strum=down` `strum=up` | a strum |
//! | `pick=down` `pick=up` | the way that the pick moves |
//! | `rasgueado` | rasgueado |
//! | `fade` | fade in |
//! | `wide` | wide vibrato |
//! | `tempo=90` | a change of tempo |
//! | `program=30` | a change of instrument, by General MIDI number from 0 |
//! | `volume=8` | a change of volume, from 0 to 16 |
//! | `over=2` | the change of tempo or volume takes two beats |
//! | `all` | the change of volume is for all tracks |
//!
//! ## Effects of Guitar Pro 6 to 8
//!
//! An effect of a note or a beat that starts with a capital goes into the XML as it is.
//!
//! | Word | XML |
//! |---|---|
//! | `Wah=Open` | `<Wah>Open</Wah>` |
//! | `Slide=Flags/64` | `<Property name="Slide"><Flags>64</Flags></Property>` |
//! | `Legato=` | `<Legato origin="true"/>` |
//!
//! # Form
//!
//! ```text
//! 3/4 [Verse] open | ending=1/2 close=3 | ending=3 double
//! ```
//!
//! `|` separates measures, and spaces separate the words of one.
//!
//! | Word | Meaning |
//! |---|---|
//! | `3/4` | a time signature |
//! | `[First_verse]` | a marker; `_` stands for a space |
//! | `open` | a repeat starts |
//! | `close` `close=3` | a repeat ends, and is played twice or three times in all |
//! | `ending=1/2` | an ending for these passes; before Guitar Pro 5 only the last is stored |
//! | `key=-2` `key=1m` | a key by its sharps, or flats if negative; `m` is minor |
//! | `double` | a double bar line |
//! | `direction=DalSegnoAlCoda` | a sign or a jump, named as in `values::Direction` |

mod beat;
mod chord;
mod form;
mod note;
mod word;

pub(super) use beat::bars;
pub(super) use chord::chord;
pub(super) use form::measures;
