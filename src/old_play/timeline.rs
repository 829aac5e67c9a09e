//! All that a song does, in the order of time.

use super::clock::{Clock, ticks};
use super::{MidiTick, channels, mixing, tones};
use crate::old_song::*;

const MOST_EVENTS: usize = 4_000_000;
const DRUM_CHANNEL: u8 = 9;
const MELODIC_CHANNELS: [u8; 15] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12, 13, 14, 15];

/// The semitones of the widest pitch bend.
pub const BEND_RANGE: u8 = 24;

pub fn check_size(events: usize) -> Result<(), TooLong> {
    if events <= MOST_EVENTS {
        Ok(())
    } else {
        Err(TooLong {
            most: MOST_EVENTS,
            of: "events",
        })
    }
}

/// Of those at one tick, they come in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Message {
    Off { key: u8 },
    Program(u8),
    Control { controller: u8, value: u8 },
    Bend { cents: i16 },
    On { key: u8, velocity: u8 },
}

impl Message {
    fn rank(self) -> u8 {
        match self {
            Self::Off { .. } => 0,
            Self::On { .. } => 2,
            _ => 1,
        }
    }

    /// As MIDI, with the range of the bend set by [`mixing::SET_BEND_RANGE`].
    pub fn midi(self) -> midly::MidiMessage {
        use midly::MidiMessage::*;
        match self {
            Self::Off { key } => NoteOff {
                key: key.into(),
                vel: 64.into(),
            },
            Self::On { key, velocity } => NoteOn {
                key: key.into(),
                vel: velocity.into(),
            },
            Self::Program(program) => ProgramChange {
                program: program.into(),
            },
            Self::Control { controller, value } => Controller {
                controller: controller.into(),
                value: value.into(),
            },
            Self::Bend { cents } => PitchBend {
                bend: midly::PitchBend::from_f32(
                    f32::from(cents) / (100.0 * f32::from(BEND_RANGE)),
                ),
            },
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Event {
    pub tick: MidiTick,
    /// An index into the timeline's parts.
    pub part: u16,
    pub channel: u8,
    pub message: Message,
}

/// A track that is played. A MIDI port has sixteen channels, so a large band takes several.
#[derive(Debug, Clone, Copy)]
pub struct Part {
    pub track: usize,
    pub port: u8,
}

#[derive(Debug, Clone, Copy)]
pub struct Click {
    pub tick: MidiTick,
    pub first_of_measure: bool,
}

#[derive(Debug)]
pub struct Timeline {
    pub clock: Clock,
    pub parts: Vec<Part>,
    pub events: Vec<Event>,
    /// The time signature of each measure played.
    pub times: Vec<TimeSignature>,
}

impl Timeline {
    pub fn new(song: &Song, tracks: &[usize], order: &[usize]) -> Result<Self, TooLong> {
        let times = order
            .iter()
            .map(|&measure| song.measures[measure].time)
            .collect();
        let mut timeline = Self {
            clock: Clock::new(song, order)?,
            parts: Vec::new(),
            events: Vec::new(),
            times,
        };
        let (mut ports, shared) = (Ports::default(), mixing::shared_changes(song));
        for (part, &index) in tracks.iter().enumerate() {
            let track = &song.tracks[index];
            let (tones, fades) = tones::of_track(track, &timeline.clock, timeline.events.len())?;
            let (notes, lanes) = channels::share_out(tones, timeline.clock.end);
            let (port, channels) = ports.take(track.kind, lanes);
            let mut controls = if lanes == 0 {
                Vec::new()
            } else {
                mixing::messages(song, index, &shared, &timeline.clock)?
            };
            controls.extend(
                fades
                    .into_iter()
                    .filter(|(tick, _)| *tick <= timeline.clock.end),
            );
            check_size(timeline.events.len() + notes.len() + controls.len() * lanes)?;
            let event = |tick, lane: usize, message| Event {
                tick,
                part: part as u16,
                channel: channels[lane],
                message,
            };
            timeline
                .events
                .extend(controls.iter().flat_map(|&(tick, message)| {
                    (0..lanes).map(move |lane| event(tick, lane, message))
                }));
            timeline.events.extend(
                notes
                    .into_iter()
                    .map(|(tick, lane, message)| event(tick, lane, message)),
            );
            timeline.parts.push(Part { track: index, port });
        }
        timeline
            .events
            .sort_by_key(|event| (event.tick, event.message.rank()));
        Ok(timeline)
    }

    /// The metronome's first click at or after a tick.
    pub fn click_from(&self, tick: MidiTick) -> Option<Click> {
        let turn = self
            .clock
            .played
            .partition_point(|played| played.start + played.length <= tick);
        let (played, pulse) = (
            self.clock.played.get(turn)?,
            ticks(self.times[turn].pulse()).max(1),
        );
        let within = (tick - played.start)
            .next_multiple_of(pulse)
            .min(played.length);
        Some(Click {
            tick: played.start + within,
            first_of_measure: within % played.length == 0,
        })
    }
}

/// How many melodic channels of each port are taken.
#[derive(Default)]
struct Ports {
    taken: Vec<usize>,
    kits: usize,
}

impl Ports {
    fn take(&mut self, kind: TrackKind, lanes: usize) -> (u8, Vec<u8>) {
        if kind == TrackKind::Drums {
            // Kits share a port, rather than open one that simple players would ignore.
            self.kits += 1;
            return (
                ((self.kits - 1) % self.taken.len().max(1)) as u8,
                vec![DRUM_CHANNEL; lanes],
            );
        }
        let port = self
            .taken
            .iter()
            .position(|taken| taken + lanes <= MELODIC_CHANNELS.len())
            .unwrap_or_else(|| {
                self.taken.push(0);
                self.taken.len() - 1
            });
        self.taken[port] += lanes;
        (
            port as u8,
            MELODIC_CHANNELS[self.taken[port] - lanes..self.taken[port]].to_vec(),
        )
    }
}
