//! Writes Guitar Pro 3, 4 and 5. What a version cannot hold is left out.

use super::{Beat, Bytes, Chord, Measure, Note, Song, Track, flags};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Version {
    V300,
    V406,
    V500,
    V510,
}
use Version::*;

struct Writer<'a> {
    out: Bytes,
    song: &'a Song,
    version: Version,
}

impl Song {
    pub fn write(&self, version: Version) -> Vec<u8> {
        let mut writer = Writer {
            out: Bytes::default(),
            song: self,
            version,
        };
        writer.song();
        writer.out.0
    }
}

/// Counted from 0 over all ports, leaving out channel 10 unless it is for drums.
fn channel(index: usize, track: &Track) -> usize {
    if track.tuning.is_empty() {
        9
    } else {
        (0..64)
            .filter(|channel| channel % 16 != 9)
            .nth(index % 60)
            .unwrap()
    }
}

impl Writer<'_> {
    fn text(&mut self, text: &str) -> &mut Bytes {
        self.out.text(&self.song.encode(text))
    }

    /// So many zeros from a version on.
    fn since(&mut self, version: Version, zeros: usize) {
        self.out
            .zeros(if self.version >= version { zeros } else { 0 });
    }

    fn empty_texts_since(&mut self, version: Version, count: usize) {
        for _ in 0..if self.version >= version { count } else { 0 } {
            self.text("");
        }
    }

    fn song(&mut self) {
        let (song, measures) = (self.song, self.song.headers());
        self.heading();
        for number in 0..64 {
            let track = song
                .tracks
                .iter()
                .enumerate()
                .find(|(index, track)| channel(*index, track) == number);
            let (program, volume, pan) = track.map_or((25, 13, 8), |(_, track)| {
                (track.program, track.volume, track.pan)
            });
            self.out
                .ints(&[program.into()])
                .put(&[volume, pan, 0, 2, 0, 0, 0, 0]);
        }
        for slot in 0..if self.version >= V500 { 19 } else { 0 } {
            let number = measures
                .iter()
                .position(|measure| measure.directions.contains(&slot))
                .map_or(-1, |index| index as i16 + 1);
            self.out.put(&number.to_le_bytes());
        }
        self.since(V500, 4);
        self.out
            .ints(&[measures.len() as i32, song.tracks.len() as i32]);
        for (index, measure) in measures.iter().enumerate() {
            self.measure(measure, measure.time.or((index == 0).then_some((4, 4))));
        }
        song.tracks
            .iter()
            .enumerate()
            .for_each(|(index, track)| self.track(track, channel(index, track)));
        for measure in 0..measures.len() {
            for track in &song.tracks {
                self.since(V500, 1);
                for voice in 0..if self.version >= V500 { 2 } else { 1 } {
                    let unwritten = [Beat {
                        placeholder: true,
                        ..Beat::default()
                    }];
                    let beats = Some(track.voice(measure, voice))
                        .filter(|beats| !beats.is_empty())
                        .unwrap_or(&unwritten);
                    self.out.ints(&[beats.len() as i32]);
                    beats.iter().for_each(|beat| self.beat(beat));
                }
            }
        }
        if self.version < V500 {
            self.out.ints(&[song.chord_list.len() as i32]);
            song.chord_list.iter().for_each(|chord| self.chord(chord));
        }
    }

    fn heading(&mut self) {
        let song = self.song;
        let name = ["3.00", "4.06", "5.00", "5.10"][self.version as usize];
        self.out
            .fixed(format!("FICHIER GUITAR PRO v{name}").as_bytes(), 30);
        for text in [&song.title, "", &song.artist, &song.album, "", "", "", ""] {
            self.text(text);
        }
        self.empty_texts_since(V500, 1);
        self.out.ints(&[song.notice.len() as i32]);
        for line in &song.notice {
            self.text(line);
        }
        if self.version < V500 {
            self.out.put(&[song.swing.into()]);
        }
        if self.version >= V406 {
            self.out.ints(&[song.singer]);
            for line in 0..5 {
                let (measure, text) = song
                    .verses
                    .get(line)
                    .map_or((1, Vec::new()), |(measure, text)| {
                        (*measure, song.encode(text))
                    });
                self.out.ints(&[measure, text.len() as i32]).put(&text);
            }
        }
        self.since(V510, 19);
        self.since(V500, 30);
        self.empty_texts_since(V500, 11);
        self.out.ints(&[song.tempo]);
        self.since(V510, 1);
        self.out.ints(&[song.key.into()]);
        self.since(V406, 1);
    }

    fn measure(&mut self, measure: &Measure, time: Option<(u8, u8)>) {
        let Measure {
            opens,
            closes,
            ending,
            marker,
            key,
            double_bar,
            ..
        } = measure;
        let timed = time.is_some();
        self.out.put(&[flags([
            timed,
            timed,
            *opens,
            closes.is_some(),
            !ending.is_empty(),
            !marker.is_empty(),
            key.is_some(),
            *double_bar,
        ])]);
        self.out
            .0
            .extend(time.into_iter().flat_map(<[u8; 2]>::from));
        self.out
            .0
            .extend(closes.map(|plays| plays - u8::from(self.version < V500)));
        self.out
            .0
            .extend(ending.last().filter(|_| self.version < V500));
        if !marker.is_empty() {
            self.text(marker).put(&[255, 0, 0, 0]);
        }
        self.out.0.extend(
            key.iter()
                .flat_map(|&(sharps, minor)| [sharps as u8, minor.into()]),
        );
        if self.version >= V500 {
            self.out.zeros(if timed { 4 } else { 0 }).put(&[
                ending.iter().map(|pass| 1 << (pass - 1)).sum(),
                self.song.swing.into(),
                0,
            ]);
        }
    }

    fn track(&mut self, track: &Track, channel: usize) {
        let mut tuning: Vec<i32> = track.tuning.iter().map(|&pitch| pitch.into()).collect();
        let strings = if tuning.is_empty() {
            7
        } else {
            tuning.len() as i32
        };
        tuning.resize(7, 0);
        let (port, channel) = (channel as i32 / 16 + 1, channel as i32 % 16 + 1);
        self.out
            .put(&[track.tuning.is_empty().into()])
            .fixed(&self.song.encode(&track.name), 40)
            .ints(&[strings])
            .ints(&tuning);
        self.out
            .ints(&[port, channel, channel, 24, track.capo.into(), 255]);
        self.since(V500, 45);
        self.since(V510, 4);
        self.empty_texts_since(V510, 2);
    }

    fn beat(&mut self, beat: &Beat) {
        let old = self.version == V300;
        let any_note = |has: fn(&Note) -> bool| old && beat.notes.iter().any(has);
        let touches = beat.touch > 0 || (old && !beat.whammy.is_empty());
        let (natural, artificial) = (
            any_note(|note| note.harmonic == Some(1)),
            any_note(|note| note.harmonic > Some(1)),
        );
        let first = flags([
            any_note(|note| note.vibrato),
            beat.wide_vibrato,
            natural,
            artificial,
            beat.fade_in,
            touches,
            beat.strum.is_some(),
        ]);
        let second = if old {
            0
        } else {
            flags([beat.rasgueado, beat.pick.is_some(), !beat.whammy.is_empty()])
        };
        let mixes = beat.tempo.is_some() || beat.program.is_some() || beat.volume.is_some();
        let silent = beat.notes.is_empty();
        self.out.put(&[flags([
            beat.dotted,
            beat.chord.is_some(),
            !beat.text.is_empty(),
            first | second != 0,
            mixes,
            beat.tuplet.is_some(),
            silent,
        ])]);
        self.out
            .0
            .extend(silent.then_some(if beat.placeholder { 0 } else { 2 }));
        self.out
            .put(&[beat.value as u8])
            .ints(beat.tuplet.map(i32::from).as_slice());
        beat.chord.iter().for_each(|chord| self.chord(chord));
        if !beat.text.is_empty() {
            self.text(&beat.text);
        }
        if first | second != 0 {
            self.out.put(&[first, second][..if old { 1 } else { 2 }]);
            self.out.0.extend(touches.then_some(beat.touch));
            if old {
                self.out.ints(
                    touches
                        .then(|| -beat.whammy.iter().min().unwrap_or(&0))
                        .as_slice(),
                )
            } else {
                self.curve(&beat.whammy)
            };
            self.out.0.extend(beat.strum.into_iter().flat_map(|down| {
                if down == (self.version < V500) {
                    [3, 0]
                } else {
                    [0, 3]
                }
            }));
            self.out
                .0
                .extend(beat.pick.filter(|_| !old).map(|down| 1 + u8::from(down)));
        }
        if mixes {
            self.mix(beat);
        }
        self.out
            .put(&[beat.notes.iter().map(|note| 0x80 >> note.string).sum()]);
        beat.notes.iter().for_each(|note| self.note(note));
        self.since(V500, 2);
    }

    fn mix(&mut self, beat: &Beat) {
        self.out.put(&[beat.program.unwrap_or(255)]);
        self.since(V500, 16);
        self.out
            .put(&[beat.volume.unwrap_or(255), 255, 255, 255, 255, 255]);
        self.empty_texts_since(V500, 1);
        self.out.ints(&[beat.tempo.unwrap_or(-1)]);
        self.out.0.extend(
            beat.volume
                .map(|_| beat.over)
                .into_iter()
                .chain(beat.tempo.map(|_| beat.over)),
        );
        self.since(V510, beat.tempo.is_some().into());
        self.out
            .put(&[beat.all_tracks.into(), 255][..[0, 1, 2, 2][self.version as usize]]);
        self.empty_texts_since(V510, 2);
    }

    fn chord(&mut self, chord: &Chord) {
        let mut frets = chord.frets.clone();
        let base = frets
            .iter()
            .copied()
            .filter(|&fret| fret > 0)
            .min()
            .unwrap_or(1);
        let (name, (fret, first, last)) = (
            self.song.encode(&chord.name),
            chord.barre.unwrap_or_default(),
        );
        frets.resize(7, -1);
        if chord.short {
            let shape = if chord.frets.is_empty() {
                vec![0]
            } else {
                [&[base], &frets[..6]].concat()
            };
            self.out.put(&[0]).text(&name).ints(&shape);
        } else if self.version == V300 {
            self.out
                .put(&[1])
                .zeros(25)
                .fixed(&name, 22)
                .zeros(12)
                .ints(&[base])
                .ints(&frets[..6]);
            self.out
                .ints(&[
                    chord.barre.is_some().into(),
                    fret.into(),
                    0,
                    first.into(),
                    0,
                    last.into(),
                    0,
                ])
                .zeros(8);
        } else {
            self.out
                .put(&[1])
                .zeros(16)
                .fixed(&name, 22)
                .zeros(3)
                .ints(&[base])
                .ints(&frets)
                .put(&[chord.barre.is_some().into()]);
            self.out
                .put(&[fret, 0, 0, 0, 0, first, 0, 0, 0, 0, last, 0, 0, 0, 0])
                .zeros(8);
            self.out.0.extend((0..7).map(|string| {
                chord
                    .fingers
                    .get(string)
                    .map_or(255, |&finger| finger as u8)
            }));
            self.out.put(&[(!chord.fingers.is_empty()).into()]);
        }
    }

    fn curve(&mut self, heights: &[i32]) -> &mut Bytes {
        if !heights.is_empty() {
            self.out.put(&[1]).ints(&[100, heights.len() as i32]);
        }
        for (index, &height) in heights.iter().enumerate() {
            self.out
                .ints(&[(60 * index / (heights.len() - 1).max(1)) as i32, height])
                .put(&[0]);
        }
        &mut self.out
    }

    fn note(&mut self, note: &Note) {
        let (old, new) = (self.version == V300, self.version >= V500);
        let first = flags([
            !note.bend.is_empty(),
            note.hammer,
            note.slide.is_some(),
            note.let_ring,
            note.grace.is_some(),
        ]);
        let more = [
            note.staccato,
            note.palm_mute,
            note.tremolo.is_some(),
            note.slide.is_some(),
            note.harmonic.is_some(),
            note.trill.is_some(),
            note.vibrato,
        ];
        let second = if old { 0 } else { flags(more) };
        self.out.put(&[flags([
            false,
            false,
            note.ghost,
            first | second != 0,
            note.dynamic.is_some(),
            true,
            note.accent,
            note.fingers.is_some(),
        ])]);
        self.out
            .put(&[if note.tie {
                2
            } else {
                1 + 2 * u8::from(note.dead)
            }])
            .put(note.dynamic.as_slice())
            .put(&[note.fret as u8]);
        self.out.0.extend(
            note.fingers
                .iter()
                .flat_map(|&(left, right)| [left as u8, right as u8]),
        );
        self.since(V500, 1);
        if first | second == 0 {
            return;
        }
        self.out.put(&[first, second][..if old { 1 } else { 2 }]);
        self.curve(&note.bend);
        if let Some((fret, transition)) = note.grace {
            self.out
                .put(&[fret as u8, 6, transition, 2])
                .zeros(new.into());
        }
        if !old {
            let slide = |code: i8| {
                if new {
                    1 << (if code < 0 { 3 - code } else { code - 1 })
                } else {
                    code as u8
                }
            };
            self.out
                .0
                .extend(note.tremolo.into_iter().chain(note.slide.map(slide)));
            match note.harmonic {
                Some(15..) if new => self.out.put(&[2, 0, 0, 1]),
                Some(3) if new => self.out.put(&[3, note.fret as u8 + 12]),
                kind => self.out.put(kind.as_slice()),
            };
            self.out
                .0
                .extend(note.trill.iter().flat_map(|&fret| [fret as u8, 2]));
        }
    }
}
