//! The work of the playing thread: it renders sound, obeys commands and reports what is heard.

use super::messages::{PlayRequest, PlayTime, PlayerCommand, PlayerReport};
use super::speaker::Speaker;
use crate::play::synth::{AtEnd, FontCache, FontError, Mixer, SoundFont, Transport, guarded};
use crate::play::timeline::{Clock, MidiTick, Playhead, Timeline};
use crate::song::TooLong;
use std::collections::VecDeque;
use std::sync::mpsc::{Receiver, TryRecvError};
use std::time::Duration;

/// Sound is handed over in chunks of so many blocks, which is about 12 ms.
const CHUNK_BLOCKS: usize = 8;
/// The last notes die away for this long.
const TAIL: Duration = Duration::from_millis(400);

#[derive(Debug, thiserror::Error)]
pub(super) enum PlayError {
    #[error(transparent)]
    TooLong(#[from] TooLong),
    #[error(transparent)]
    Font(#[from] FontError),
}

/// Returns when the song is over, or when the `Player` is dropped.
pub(super) fn play(
    request: PlayRequest,
    fonts: &FontCache,
    inbox: Receiver<PlayerCommand>,
    report: &dyn Fn(PlayerReport),
) -> Result<(), PlayError> {
    let song = &request.song;
    let measures = match request.looped {
        Some(passage) => passage.measures,
        None => song.all_measures(),
    };
    let timeline = Timeline::of_all_tracks(song, &song.play_order_of(measures)?)?;
    let font = font_or_built_in(fonts, report);
    let speaker = Speaker::open(report);

    let mixer = Mixer::new(&timeline, &font, speaker.rate())?;
    let at_end = match request.looped {
        Some(_) => AtEnd::Loop,
        None => AtEnd::Stop,
    };
    let from = timeline.clock().tick_of(request.from);
    let mut transport = Transport::new(mixer, request.practice, at_end, from);
    if let Some(passage) = request.looped {
        transport.keep_to(passage.ticks(timeline.clock()));
    }
    let mut session = Session {
        clock: timeline.clock(),
        transport,
        speaker,
        report,
        unheard: VecDeque::new(),
        last_reported: None,
        seeks: 0,
        time_since_end: Duration::ZERO,
    };
    guarded(|| session.run(&inbox))?;
    Ok(())
}

fn font_or_built_in(fonts: &FontCache, report: &dyn Fn(PlayerReport)) -> SoundFont {
    match fonts.get() {
        Ok(font) => font,
        Err(error) => {
            let notice = format!("{error}; playing the built-in sounds");
            report(PlayerReport::Notice(notice));
            SoundFont::BuiltIn
        }
    }
}

struct Session<'a> {
    clock: &'a Clock,
    transport: Transport<'a>,
    speaker: Speaker<'a>,
    report: &'a dyn Fn(PlayerReport),
    /// The start of each chunk that is written but not yet heard to its end, the oldest first.
    unheard: VecDeque<MidiTick>,
    last_reported: Option<MidiTick>,
    seeks: usize,
    /// How much sound has been written since the song ended.
    time_since_end: Duration,
}

impl Session<'_> {
    fn run(&mut self, inbox: &Receiver<PlayerCommand>) {
        while self.time_since_end < TAIL + self.speaker.delay() {
            match inbox.try_recv() {
                Ok(PlayerCommand::Seek(playhead)) => {
                    self.seek(playhead);
                    // A held key sends many seeks, and only the last need be heard.
                    continue;
                }
                Ok(PlayerCommand::SetPractice(practice)) => self.transport.set_practice(practice),
                Err(TryRecvError::Empty) => {}
                Ok(PlayerCommand::Stop) | Err(TryRecvError::Disconnected) => return,
            }
            self.play_chunk();
            self.forget_heard_chunks();
            self.report_playhead();
        }
    }

    fn seek(&mut self, playhead: Playhead) {
        self.transport.seek(self.clock.tick_of(playhead));
        self.unheard.clear();
        self.last_reported = None;
        self.seeks += 1;
    }

    fn play_chunk(&mut self) {
        let speed_before = self.transport.speed();
        let pass_before = self.transport.pass();
        let start = self.transport.tick().min(self.clock.end());
        self.unheard.push_back(start);

        let mut chunk = Vec::with_capacity(CHUNK_BLOCKS);
        for _ in 0..CHUNK_BLOCKS {
            chunk.push(self.transport.render());
        }
        self.speaker.write(&chunk);

        if self.transport.is_over() {
            self.time_since_end += self.chunk_duration();
        } else {
            self.time_since_end = Duration::ZERO;
        }
        if self.transport.pass() != pass_before {
            (self.report)(PlayerReport::Pass(self.transport.pass()));
        }
        if self.transport.speed() != speed_before {
            (self.report)(PlayerReport::Speed(self.transport.speed()));
        }
    }

    /// Keeps as many chunks as the speaker lags behind, and at least the last one.
    fn forget_heard_chunks(&mut self) {
        let lag = self.speaker.delay().div_duration_f64(self.chunk_duration());
        let kept = (lag.round() as usize).max(1);
        while self.unheard.len() > kept {
            self.unheard.pop_front();
        }
    }

    fn report_playhead(&mut self) {
        let Some(&tick) = self.unheard.front() else {
            return;
        };
        if self.last_reported == Some(tick) {
            return;
        }
        self.last_reported = Some(tick);
        (self.report)(PlayerReport::Heard {
            seeks: self.seeks,
            playhead: self.clock.playhead_at(tick),
            time: PlayTime {
                elapsed: self.clock.time_at(tick),
                total: self.clock.length(),
            },
        });
    }

    fn chunk_duration(&self) -> Duration {
        self.speaker.rate().duration_of_blocks(CHUNK_BLOCKS)
    }
}
