//! Writes Guitar Pro 1 and 2: notes, ties, triplets, texts, chords, tempo changes and one effect to a note.

use super::{Beat, Bytes, Note, Song, Track, flags};

fn padded(out: &mut Bytes, text: &[u8], size: u8) {
    out.put(&[size]).fixed(text, usize::from(size) - 1);
}

impl Song {
    /// `version` is 100, 102, 103, 104 or 221. Drums go to the eighth track.
    pub fn early(&self, version: u32) -> Vec<u8> {
        let name = match version {
            100 => "GUITARE PRO v1".into(),
            221 => "GUITAR PRO v2.21".into(),
            _ => format!("GUITARE PRO v1.0{}", version - 100),
        };
        let (unused, measures) = (Track::guitar("", ""), self.headers());
        let mut tracks: Vec<&Track> = self
            .tracks
            .iter()
            .filter(|track| !track.tuning.is_empty())
            .collect();
        tracks.resize(7, &unused);
        tracks.push(
            self.tracks
                .iter()
                .find(|track| track.tuning.is_empty())
                .unwrap_or(&unused),
        );
        tracks.truncate(if version >= 103 { 8 } else { 1 });
        let strings = |track: &Track| {
            if track.tuning.is_empty() {
                vec![0; 6]
            } else {
                track.tuning.iter().map(|&pitch| pitch.into()).collect()
            }
        };

        let out = &mut Bytes::default();
        out.fixed(format!("FICHIER {name}").as_bytes(), 30);
        [(&*self.title, 101), (&self.artist, 51), ("", 101)]
            .into_iter()
            .for_each(|(text, size)| padded(out, &self.encode(text), size));
        out.ints(
            &[self.tempo, self.swing.into(), self.key.into()]
                [..1 + usize::from(version >= 102) + usize::from(version >= 103)],
        );
        for track in &tracks {
            out.ints(&[strings(track).len() as i32])
                .ints(&strings(track));
        }
        out.ints(&[measures.len() as i32]);
        for track in &tracks {
            out.ints(&[track.program.into()]);
            if version >= 103 {
                padded(out.ints(&[24]), &self.encode(&track.name), 41);
                out.put(&[0]).ints(&[104, 64, 0, 0, track.capo.into()]);
            }
        }
        out.zeros(if version >= 103 { 10 } else { 0 });
        let mut time = (4, 4);
        for (index, measure) in measures.iter().enumerate() {
            time = measure.time.unwrap_or(time);
            out.put(&[time.0, time.1]).zeros(8);
            for track in &tracks {
                out.ints(&[track.voice(index, 0).len() as i32]).zeros(8);
            }
            out.put(&[flags([
                measure.opens,
                measure.closes.is_some(),
                !measure.ending.is_empty(),
            ])]);
            out.0.extend(
                measure
                    .closes
                    .map(|plays| plays - 1)
                    .into_iter()
                    .chain(measure.ending.last().copied()),
            );
            for track in &tracks {
                track.voice(index, 0).iter().for_each(|beat| {
                    self.early_beat(out, version, beat, strings(track).len() as u8)
                });
            }
        }
        std::mem::take(&mut out.0)
    }

    fn early_beat(&self, out: &mut Bytes, version: u32, beat: &Beat, strings: u8) {
        let (tie, rest, two) = (
            beat.notes.iter().any(|note| note.tie),
            beat.notes.is_empty(),
            version > 200,
        );
        out.zeros(4).put(&[
            beat.value as u8,
            flags([
                !beat.text.is_empty(),
                beat.chord.is_some(),
                beat.fade_in,
                rest,
                beat.dotted,
                beat.tuplet.is_some(),
                tie,
            ]),
        ]);
        if two {
            out.put(&[flags([false, beat.tempo.is_some()])]);
            beat.tempo
                .into_iter()
                .for_each(|tempo| _ = out.put(&[0x20]).ints(&[tempo]).put(&[0]));
        }
        out.0.extend(
            beat.tuplet
                .map(|_| 1)
                .into_iter()
                .chain(beat.fade_in.then_some(4)),
        );
        if let Some(chord) = &beat.chord {
            let name = self.encode(&chord.name);
            let frets: Vec<i32> = (0..6)
                .map(|string| chord.frets.get(string).copied().unwrap_or(-1))
                .collect();
            if version >= 104 {
                _ = out
                    .fixed(&name, name.len())
                    .put(&[0])
                    .ints(&[12, 1])
                    .ints(&frets)
            } else {
                padded(out, &name, 11)
            }
        }
        let text = self.encode(&beat.text);
        if !text.is_empty() {
            if version >= 104 {
                _ = out.fixed(&text, text.len().min(255))
            } else {
                padded(out, &text, 41)
            }
        }
        if tie || rest {
            return;
        }
        let notes: Vec<&Note> = beat
            .notes
            .iter()
            .filter(|note| note.string <= strings)
            .collect();
        let effect = |note: &Note| {
            [
                (note.hammer, 1),
                (note.slide.is_some(), 3),
                (!note.bend.is_empty(), 5),
            ]
            .into_iter()
            .find(|(has, _)| *has)
            .map(|(_, kind)| kind)
        };
        let mask = |has: &dyn Fn(&Note) -> bool| {
            notes
                .iter()
                .filter(|note| has(note) && strings - note.string < 6)
                .map(|note| 1 << (strings - note.string))
                .sum()
        };
        out.put(
            &[
                mask(&|_| true),
                mask(&|note| effect(note).is_some()),
                mask(&|note| note.grace.is_some()),
            ][..2 + usize::from(two)],
        );
        for note in notes.iter().filter(|note| strings - note.string < 6) {
            out.put(
                &[
                    if note.dead { 100 } else { note.fret as u8 },
                    note.dynamic.unwrap_or(6),
                ][..1 + usize::from(two)],
            )
            .put(effect(note).as_slice());
            if effect(note) == Some(5) {
                out.put(&(f64::from(*note.bend.iter().max().unwrap()) / 100.0).to_le_bytes());
            }
            out.0.extend(
                note.grace
                    .filter(|_| two)
                    .iter()
                    .flat_map(|&(fret, _)| [fret as u8, 6, 1]),
            );
        }
    }
}
