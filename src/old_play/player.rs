//! Plays on a thread of its own, so that nothing about sound can hold up the screen.

use super::MidiTick;
use super::band::{BLOCK, Band, Block};
use super::clock::Place;
use super::font::{self, Font, FontError, guarded};
use super::output::Output;
use super::timeline::Timeline;
use super::transport::{Practice, Speed, Transport};
use crate::old_song::{Song, TooLong};
use std::collections::VecDeque;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, Sender, TryRecvError, channel};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

/// Sound is handed over in chunks of so many blocks: about 12 ms.
const CHUNK: usize = 8;
/// The last notes die away for this long.
const TAIL: Duration = Duration::from_millis(400);

/// The SoundFont, which is only loaded when it is first heard, and then kept.
#[derive(Debug, Default)]
pub struct Sound {
    path: Option<PathBuf>,
    font: OnceLock<Result<Font, FontError>>,
}

impl Sound {
    pub fn new(path: Option<PathBuf>) -> Self {
        Self {
            path,
            font: OnceLock::new(),
        }
    }
}

/// What to play.
#[derive(Debug, Clone)]
pub struct Session {
    pub song: Arc<Song>,
    pub looped: Option<Range<usize>>,
    pub from: Place,
    pub practice: Practice,
}

/// What the playing thread tells.
#[derive(Debug, Clone, PartialEq)]
pub enum Report {
    /// After so many seeks.
    Heard {
        seeks: usize,
        place: Place,
        elapsed: Duration,
        total: Duration,
    },
    /// The trainer has raised the speed.
    Speed(Speed),
    /// Why nothing is heard. Time goes on.
    Trouble(String),
    /// Why the chosen font is not heard, or why playing ends.
    Notice(String),
    Ended,
}

enum Command {
    Seek(Place),
    Practice(Practice),
}

/// Playing stops when this is dropped.
pub struct Player {
    commands: Sender<Command>,
}

impl Player {
    /// `report` is called from another thread.
    pub fn start(
        session: Session,
        sound: Arc<Sound>,
        report: impl Fn(Report) + Send + 'static,
    ) -> Self {
        let (commands, inbox) = channel();
        std::thread::spawn(move || {
            if let Err(error) = play(session, &sound, &inbox, &report) {
                report(Report::Notice(error.to_string()));
            }
            report(Report::Ended);
        });
        Self { commands }
    }

    pub fn seek(&self, place: Place) {
        self.commands.send(Command::Seek(place)).ok();
    }

    pub fn set_practice(&self, practice: Practice) {
        self.commands.send(Command::Practice(practice)).ok();
    }
}

#[derive(Debug, thiserror::Error)]
enum PlayError {
    #[error(transparent)]
    TooLong(#[from] TooLong),
    #[error(transparent)]
    Font(#[from] FontError),
}

fn play(
    session: Session,
    sound: &Sound,
    inbox: &Receiver<Command>,
    report: &impl Fn(Report),
) -> Result<(), PlayError> {
    let song = &session.song;
    let order = song.play_order(session.looped.clone().unwrap_or(0..song.measures.len()))?;
    let timeline = Timeline::new(song, &(0..song.tracks.len()).collect::<Vec<_>>(), &order)?;
    let font = sound
        .font
        .get_or_init(|| font::load(sound.path.as_deref()))
        .clone()
        .or_else(|error| {
            report(Report::Notice(format!(
                "{error}; playing the built-in sounds"
            )));
            font::built_in()
        })?;
    let mut output = Output::open(|why| report(Report::Trouble(format!("silent: {why}"))));
    let band = Band::new(&font, &timeline, output.rate())?;
    let transport = Transport::new(
        &timeline,
        band,
        session.practice,
        session.looped.is_some(),
        timeline.clock.tick_of(session.from),
    );
    Ok(guarded(|| {
        run(&timeline, transport, &mut output, inbox, report)
    })?)
}

fn run(
    timeline: &Timeline,
    mut transport: Transport,
    output: &mut Output<impl Fn(String)>,
    inbox: &Receiver<Command>,
    report: &impl Fn(Report),
) {
    let clock = &timeline.clock;
    let chunk_time = Duration::from_secs_f64((CHUNK * BLOCK) as f64 / f64::from(output.rate()));
    // The start of each chunk that is written but not yet heard.
    let mut on_the_way: VecDeque<MidiTick> = VecDeque::new();
    let (mut told, mut seeks, mut over_for) = (None, 0, Duration::ZERO);
    while over_for < TAIL + output.delay() {
        match inbox.try_recv() {
            Ok(Command::Seek(place)) => {
                transport.seek(clock.tick_of(place));
                on_the_way.clear();
                (told, seeks) = (None, seeks + 1);
                continue;
            }
            Ok(Command::Practice(practice)) => transport.set_practice(practice),
            Err(TryRecvError::Empty) => {}
            Err(TryRecvError::Disconnected) => return,
        }
        let speed = transport.speed();
        on_the_way.push_back(transport.tick().min(clock.end));
        let chunk: [Block; CHUNK] = std::array::from_fn(|_| transport.render());
        output.write(&chunk);
        over_for = if transport.is_over() {
            over_for + chunk_time
        } else {
            Duration::ZERO
        };
        if transport.speed() != speed {
            report(Report::Speed(transport.speed()));
        }
        let unheard = output.delay().div_duration_f64(chunk_time).round().max(1.0) as usize;
        on_the_way.drain(..on_the_way.len().saturating_sub(unheard));
        if let Some(&tick) = on_the_way
            .front()
            .filter(|&&tick| told.replace(tick) != Some(tick))
        {
            report(Report::Heard {
                seeks,
                place: clock.place_at(tick),
                elapsed: Duration::from_secs_f64(clock.seconds_at(tick)),
                total: clock.length(),
            });
        }
    }
}
