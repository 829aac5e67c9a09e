//! Adds up the band and the metronome, at an even loudness and without clipping.

use super::built_in::Band;
use super::font::{FontError, SoundFont};
use super::limiter::Limiter;
use super::loudness::gain_for;
use super::metronome::Click;
use super::sampled_band::SampledBand;
use super::samples::{SampleBlock, SampleRate};
use crate::play::timeline::{Channel, ChannelMessage, MidiEvent, Timeline, Velocity};
use crate::song::TrackIndex;

/// The click must cut through a band.
const CLICK_GAIN: f32 = 1.6;

enum Players {
    BuiltIn(Box<Band>),
    Sampled(SampledBand),
}

pub(crate) struct Mixer<'a> {
    timeline: &'a Timeline,
    players: Players,
    song_gain: f32,
    /// The metronome is a band of one, so that neither a seek nor the song's mix affects it.
    metronome: Band,
    limiter: Limiter,
    rate: SampleRate,
}

impl<'a> Mixer<'a> {
    pub(crate) fn new(
        timeline: &'a Timeline,
        font: &SoundFont,
        rate: SampleRate,
    ) -> Result<Self, FontError> {
        let tracks = timeline.tracks();
        Ok(Self {
            timeline,
            players: match font {
                SoundFont::BuiltIn => {
                    let mut band = Band::new(tracks.len(), rate);
                    band.prepare_drums(timeline.events());
                    Players::BuiltIn(Box::new(band))
                }
                SoundFont::File(samples) => {
                    Players::Sampled(SampledBand::new(tracks, samples, rate)?)
                }
            },
            song_gain: gain_for(timeline),
            metronome: Band::new(1, rate),
            limiter: Limiter::new(rate),
            rate,
        })
    }

    /// The timeline whose events it can play.
    pub(super) fn timeline(&self) -> &'a Timeline {
        self.timeline
    }

    pub(super) fn rate(&self) -> SampleRate {
        self.rate
    }

    pub(super) fn send(&mut self, event: &MidiEvent) {
        let track = event.track.index();
        match &mut self.players {
            Players::BuiltIn(band) => band.send(track, event.channel, event.message),
            Players::Sampled(band) => band.send(track, event.channel, event.message),
        }
    }

    pub(super) fn click(&mut self, click: Click) {
        let hit = ChannelMessage::NoteOn(click.drum(), Velocity::HARDEST);
        self.metronome.send(0, Channel::DRUMS, hit);
    }

    /// At 1, a track is as loud as the song has it.
    pub(super) fn set_track_gain(&mut self, track: TrackIndex, gain: f32) {
        let mut played = self.timeline.tracks().iter();
        let Some(index) = played.position(|played| played.source == track) else {
            return;
        };
        match &mut self.players {
            Players::BuiltIn(band) => band.set_gain(index, gain),
            Players::Sampled(band) => band.set_gain(index, gain),
        }
    }

    pub(super) fn set_click_gain(&mut self, gain: f32) {
        self.metronome.set_gain(0, gain);
    }

    /// Lets go of every note of the song, centres its bends and ends its fades.
    pub(super) fn reset(&mut self) {
        match &mut self.players {
            Players::BuiltIn(band) => band.reset(),
            Players::Sampled(band) => band.reset(),
        }
    }

    pub(super) fn render(&mut self) -> SampleBlock {
        let mut block = match &mut self.players {
            Players::BuiltIn(band) => band.render(),
            Players::Sampled(band) => band.render(),
        };
        let clicks = self.metronome.render();
        for (sample, click) in block
            .as_flattened_mut()
            .iter_mut()
            .zip(clicks.as_flattened())
        {
            *sample = self.song_gain * *sample + CLICK_GAIN * click;
        }
        self.limiter.next(block)
    }
}
