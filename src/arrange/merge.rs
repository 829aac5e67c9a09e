//! Puts several tracks on one staff, as its voices.

use super::arrangement::{Arrangement, Staves};
use super::draft::{BeatDraft, TrackDraft};
use super::error::ArrangeError;
use super::fingering::{Freedom, Job, finger};
use super::instrument::Instrument;
use super::rebuild::add_beat;
use crate::song::{
    Adaptation, Beat, MeasureIndex, NewBeat, Song, SongBuilder, Track, TrackBuilder, TrackIndex,
    TrackKind, TrackSetup, VoiceIndex,
};

/// Where the tracks of a song are once it is arranged.
#[derive(Debug, Default, Clone)]
pub(crate) struct TrackMap {
    /// The tracks that become one. It takes the place and the instrument of the first.
    merged: Vec<TrackIndex>,
}

impl TrackMap {
    /// The arrangement names only tracks that the song has.
    pub(crate) fn new(song: &Song, arrangement: &Arrangement) -> Self {
        if arrangement.staves == Staves::Apart {
            return Self::default();
        }
        let mut merged = each_once(arrangement.tracks.iter().copied());
        if merged.is_empty() {
            merged.extend(song.track_indexes().filter(|&index| {
                let track = song.track(index);
                track.kind() != TrackKind::Drums && track.has_notes()
            }));
        }
        // Frets are worth keeping, so an instrument that has them goes first.
        merged.sort_by_key(|&index| {
            let instrument = Instrument::of(song.track(index));
            (
                !instrument.is_fretted(),
                instrument == Instrument::Unfretted,
            )
        });
        Self { merged }
    }

    /// Where a track of the original is in the arranged song.
    pub(crate) fn arranged(&self, track: TrackIndex) -> TrackIndex {
        let kept = if self.is_gone(track) {
            self.merged[0]
        } else {
            track
        };
        let gone_before = self
            .merged
            .iter()
            .skip(1)
            .filter(|&&gone| gone < kept)
            .count();
        TrackIndex::new(kept.index() - gone_before)
    }

    /// Where some tracks of the original are. Those that are merged come only once.
    #[cfg(feature = "cli")]
    pub(crate) fn all_arranged(&self, tracks: &[TrackIndex]) -> Vec<TrackIndex> {
        each_once(tracks.iter().map(|&track| self.arranged(track)))
    }

    /// Where a track of the arranged song is in the original. For a merged one, that is its first.
    #[cfg(feature = "cli")]
    pub(crate) fn original(&self, arranged: TrackIndex) -> TrackIndex {
        let mut kept = (0..)
            .map(TrackIndex::new)
            .filter(|&track| !self.is_gone(track));
        kept.nth(arranged.index()).unwrap_or(arranged)
    }

    fn is_gone(&self, track: TrackIndex) -> bool {
        self.merged.iter().skip(1).any(|&gone| gone == track)
    }
}

/// They keep the order in which they first come.
fn each_once(tracks: impl Iterator<Item = TrackIndex>) -> Vec<TrackIndex> {
    let mut found = Vec::new();
    for track in tracks {
        if !found.contains(&track) {
            found.push(track);
        }
    }
    found
}

/// The voices are not yet fingered for one hand.
pub(super) fn merge(song: &Song, map: &TrackMap) -> Result<Song, ArrangeError> {
    let [lead, _, ..] = map.merged[..] else {
        return Err(ArrangeError::TooFewToMerge);
    };
    let sources: Vec<&Track> = map.merged.iter().map(|&track| song.track(track)).collect();

    let mut builder = SongBuilder::for_tracks_of(song);
    for index in song.track_indexes() {
        if index == lead {
            builder.tracks.push(merge_tracks(song, &sources)?);
        } else if !map.is_gone(index) {
            builder
                .tracks
                .push(TrackBuilder::copy_of(song.track(index)));
        }
    }
    for verse in &mut builder.verses {
        verse.singer = verse.singer.map(|singer| map.arranged(singer));
    }
    Ok(builder.finish())
}

/// One of the tracks, with its notes on the merged track's strings.
struct MergedTrack<'a> {
    track: &'a Track,
    /// They are taken as the beats are copied.
    beats: std::vec::IntoIter<BeatDraft>,
    /// The voices in which it plays anything.
    voices: Vec<VoiceIndex>,
    /// The mix is that of the first track.
    is_lead: bool,
}

fn merge_tracks(song: &Song, tracks: &[&Track]) -> Result<TrackBuilder, ArrangeError> {
    let voices = tracks.iter().map(|track| used_voices(track).len()).sum();
    let most = VoiceIndex::COUNT;
    if voices > most {
        return Err(ArrangeError::TooManyVoices { voices, most });
    }

    let titles: Vec<&str> = tracks.iter().map(|track| track.title()).collect();
    let setup = TrackSetup {
        name: titles.join(" + "),
        ..tracks[0].setup().clone()
    };
    let mut adaptation = Adaptation {
        merged_tracks: tracks.len() - 1,
        ..Adaptation::default()
    };
    let mut sources = Vec::new();
    for track in tracks {
        let draft = draft_on(track, &setup);
        adaptation.compromises.extend(draft.compromises);
        sources.push(MergedTrack {
            track,
            beats: draft.beats.into_iter(),
            voices: used_voices(track),
            is_lead: sources.is_empty(),
        });
    }

    let mut builder = TrackBuilder::for_music_of(tracks[0], setup);
    if !tracks[0].has_lyrics()
        && let Some(singer) = tracks.iter().find(|track| track.has_lyrics())
    {
        for syllable in singer.syllables() {
            builder.add_syllable(syllable.clone());
        }
    }
    for measure in song.all_measures().iter() {
        for source in &mut sources {
            source.copy_bar(measure, &mut builder);
        }
        builder.end_bar(None);
    }
    builder.set_adaptation(adaptation);
    Ok(builder)
}

/// A track with nothing but words or chords still takes one.
fn used_voices(track: &Track) -> Vec<VoiceIndex> {
    let is_used = |&voice: &VoiceIndex| track.bars().any(|bar| bar.voice(voice).is_played());
    let mut voices: Vec<VoiceIndex> = VoiceIndex::ALL.into_iter().filter(is_used).collect();
    if voices.is_empty() {
        voices.push(VoiceIndex::FIRST);
    }
    voices
}

fn draft_on(track: &Track, setup: &TrackSetup) -> TrackDraft {
    let own = track.setup();
    if own.tuning == setup.tuning
        && own.capo == setup.capo
        && own.partial_capo == setup.partial_capo
    {
        return TrackDraft::with_same_frets(track, 0);
    }
    let freedom = if Instrument::of(track).is_fretted() {
        Freedom::Usual
    } else {
        Freedom::Fresh
    };
    let job = Job {
        track,
        setup,
        semitones: 0,
        freedom,
    };
    finger(job).draft
}

impl MergedTrack<'_> {
    fn copy_bar(&mut self, measure: MeasureIndex, builder: &mut TrackBuilder) {
        let bar = self.track.bar(measure);
        for voice in VoiceIndex::ALL {
            let is_used = self.voices.contains(&voice);
            for beat in bar.voice(voice).beats() {
                let draft = self.beats.next().unwrap_or_default();
                if is_used {
                    let new_beat = self.copy_of(beat, builder);
                    add_beat(new_beat, draft, builder);
                }
            }
            if is_used {
                builder.end_voice();
            }
        }
    }

    fn copy_of(&self, beat: Beat, builder: &mut TrackBuilder) -> NewBeat {
        let mut new_beat = NewBeat::like(beat);
        if let Some(chord) = beat.chord() {
            let mut chord = chord.clone();
            // A diagram for other strings would mislead.
            if self.track.tuning() != builder.track().tuning() {
                chord.strings.clear();
                chord.barres.clear();
            }
            new_beat.details_mut().chord = Some(builder.add_chord(chord));
        }
        if !self.is_lead && beat.mix_change().is_some() {
            new_beat.details_mut().mix_change = None;
        }
        new_beat
    }
}
