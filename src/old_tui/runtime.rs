//! The loop: waits for anything to happen, tells the state, carries out its effects, and draws.

use super::app::{App, Effect, Settings};
use super::library::{self, Library, Progress};
use super::memory::Memory;
use super::terminal::Screen;
use super::viewer::{Opened, Viewer};
use super::views;
use super::watch::Watch;
use crate::old_decode as decode;
use crate::old_play::{Player, Report, Sound};
use crossterm::event::Event;
use encoding_rs::Encoding;
use std::io;
use std::ops::{ControlFlow, Range};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{Sender, channel};
use std::thread;

pub enum Start {
    /// No tracks and no measures mean the remembered place.
    Song {
        opened: Opened,
        tracks: Vec<usize>,
        measures: Option<Range<usize>>,
    },
    Library(Vec<PathBuf>),
}

/// What the command line asked for.
pub struct Options {
    pub unicode: bool,
    pub stacked: bool,
    pub coloured: bool,
    pub width: Option<usize>,
    pub encoding: Option<&'static Encoding>,
    pub soundfont: Option<PathBuf>,
}

/// What other threads tell the loop.
enum Input {
    Terminal(Event),
    /// A signal, or a terminal that is gone.
    Demand(Effect),
    Scanned(Progress),
    Previewed(PathBuf, Result<Opened, String>),
    Changed(PathBuf, Result<Opened, String>),
    /// From the player of that number: one that was stopped may still have something to say.
    Played(usize, Report),
}

struct Runtime {
    app: App,
    screen: Screen,
    options: Options,
    /// As the song on screen, or the next one, starts out.
    settings: Settings,
    inbox: Sender<Input>,
    previews: Option<Sender<PathBuf>>,
    watch: Option<Watch>,
    sound: Arc<Sound>,
    player: Option<Player>,
    plays: usize,
}

pub fn run(start: Start, options: Options) -> io::Result<()> {
    let (inbox, inputs) = channel();
    #[cfg(unix)]
    forward_signals(inbox.clone())?;
    let screen = Screen::enter()?;
    let remembered = Memory::recall().settings;
    let mut runtime = Runtime {
        app: App {
            size: screen.size()?,
            coloured: options.coloured,
            ..App::default()
        },
        screen,
        settings: Settings {
            unicode: options.unicode || remembered.unicode,
            stacked: options.stacked || remembered.stacked,
            ..remembered
        },
        sound: Arc::new(Sound::new(options.soundfont.clone())),
        options,
        inbox,
        previews: None,
        watch: None,
        player: None,
        plays: 0,
    };
    runtime.start(start);
    let mut changed = true;
    loop {
        if std::mem::take(&mut changed) {
            runtime
                .screen
                .draw(|buffer| views::draw(&runtime.app, buffer))?;
        }
        // All that has piled up is taken before the next frame, so that a held key never lags.
        for input in inputs.recv().into_iter().chain(inputs.try_iter().take(256)) {
            match runtime.take(input)? {
                ControlFlow::Continue(visibly) => changed |= visibly,
                ControlFlow::Break(()) => return Ok(()),
            }
        }
    }
}

#[cfg(unix)]
fn forward_signals(inbox: Sender<Input>) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    let mut signals =
        signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    let demand = |signal| {
        Input::Demand(if signal == SIGTSTP {
            Effect::Suspend
        } else {
            Effect::Quit
        })
    };
    thread::spawn(move || {
        signals
            .forever()
            .try_for_each(|signal| inbox.send(demand(signal)).ok())
    });
    Ok(())
}

fn open(path: &Path, encoding: Option<&'static Encoding>) -> Result<Opened, String> {
    let decoded = decode::open(path, encoding).map_err(|error| error.to_string())?;
    Opened::new(decoded, Some(path)).map_err(|empty| empty.to_string())
}

/// Opens the songs that are sent to it, skipping those that the selection has already left.
fn preview_songs(
    encoding: Option<&'static Encoding>,
    tell: impl Fn(Input) + Send + 'static,
) -> Sender<PathBuf> {
    let (requests, asked) = channel::<PathBuf>();
    thread::spawn(move || {
        for path in asked
            .iter()
            .map(|first| asked.try_iter().last().unwrap_or(first))
        {
            let song = open(&path, encoding);
            tell(Input::Previewed(path, song));
        }
    });
    requests
}

impl Runtime {
    /// For another thread. Once the loop has ended, what it says goes nowhere.
    fn teller(&self) -> impl Fn(Input) + Clone + Send + Sync + use<> {
        let inbox = self.inbox.clone();
        move |input| drop(inbox.send(input))
    }

    fn start(&mut self, start: Start) {
        let (tell, encoding) = (self.teller(), self.options.encoding);
        match start {
            Start::Song {
                opened,
                tracks,
                measures,
            } => self.show(opened, tracks, measures),
            Start::Library(paths) => {
                self.app.library = Some(Library::new(self.app.size));
                self.previews = Some(preview_songs(encoding, tell.clone()));
                let tell = tell.clone();
                thread::spawn(move || {
                    library::scan(&paths, encoding, |progress| tell(Input::Scanned(progress)))
                });
            }
        }
        thread::spawn(move || {
            while let Ok(event) = crossterm::event::read() {
                tell(Input::Terminal(event));
            }
            tell(Input::Demand(Effect::Quit));
        });
    }

    fn show(&mut self, opened: Opened, tracks: Vec<usize>, measures: Option<Range<usize>>) {
        let remembered = opened
            .path
            .as_ref()
            .and_then(|path| Memory::recall().place_in(path));
        let (tell, encoding) = (self.teller(), self.options.encoding);
        self.watch = opened.path.clone().map(|path| {
            Watch::start(path, move |path| {
                tell(Input::Changed(path.into(), open(path, encoding)))
            })
        });
        let track = tracks
            .first()
            .copied()
            .or(remembered.map(|(track, _)| track));
        let measure = measures
            .as_ref()
            .map(|measures| measures.start)
            .or(remembered.map(|(_, measure)| measure));
        let mut viewer = Viewer::new(opened, self.settings);
        (viewer.chosen, viewer.widest, viewer.from_library) =
            (tracks, self.options.width, self.app.library.is_some());
        viewer.start_at(track, measure.unwrap_or(0), self.app.size);
        self.app.viewer = Some(viewer);
    }

    /// A flag is not remembered, only what was changed in the viewer.
    fn close_song(&mut self) {
        (self.watch, self.player) = (None, None);
        let Some(viewer) = self.app.viewer.take() else {
            return;
        };
        let (before, now) = (
            std::mem::replace(&mut self.settings, viewer.settings),
            viewer.settings,
        );
        if viewer.opened.path.is_none() && before == now {
            return;
        }
        let remember = |memory: &mut Memory| {
            let pick = |field: fn(Settings) -> bool| {
                field(if field(before) == field(now) {
                    memory.settings
                } else {
                    now
                })
            };
            memory.settings = Settings {
                unicode: pick(|s| s.unicode),
                stacked: pick(|s| s.stacked),
                fretboard: pick(|s| s.fretboard),
                left_handed: pick(|s| s.left_handed),
            };
            viewer
                .opened
                .path
                .iter()
                .for_each(|path| memory.mark(path, viewer.track, viewer.cursor.measure));
        };
        Memory::update(remember).ok();
    }

    /// Goes on with whether the screen may have changed.
    fn take(&mut self, input: Input) -> io::Result<ControlFlow<(), bool>> {
        let (mut effects, mut visible) = (Vec::new(), true);
        match (input, &mut self.app.viewer, &mut self.app.library) {
            (Input::Terminal(event), ..) => effects = self.app.handle(event),
            (Input::Demand(effect), ..) => effects.push(effect),
            (Input::Scanned(progress), viewer, Some(library)) => {
                library.add(progress, &mut effects);
                visible = viewer.is_none();
            }
            (Input::Previewed(path, song), _, Some(library)) => library.previewed(&path, song),
            (Input::Changed(path, song), Some(viewer), _)
                if viewer.opened.path.as_ref() == Some(&path) =>
            {
                viewer.reload(song, &mut effects)
            }
            (Input::Played(number, report), Some(viewer), _) if number == self.plays => {
                visible = viewer.hear(report)
            }
            _ => visible = false,
        }
        let quits = effects.iter().any(|effect| matches!(effect, Effect::Quit));
        effects
            .into_iter()
            .try_for_each(|effect| self.carry_out(effect))?;
        Ok(if quits {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(visible)
        })
    }

    fn carry_out(&mut self, effect: Effect) -> io::Result<()> {
        let (tell, encoding) = (self.teller(), self.options.encoding);
        match effect {
            Effect::Quit | Effect::Back => self.close_song(),
            Effect::Suspend => {
                self.screen.suspend()?;
                let size = self.screen.size()?;
                self.app.handle(Event::Resize(size.width, size.height));
            }
            Effect::Open(path) => match open(&path, encoding) {
                Ok(opened) => self.show(opened, Vec::new(), None),
                Err(why) => tell(Input::Previewed(path, Err(why))),
            },
            Effect::Preview(path) => _ = self.previews.as_ref().map(|previews| previews.send(path)),
            Effect::Copy(text) => self.screen.copy(&text)?,
            Effect::Play(session) => {
                self.plays += 1;
                let number = self.plays;
                self.player = Some(Player::start(session, self.sound.clone(), move |report| {
                    tell(Input::Played(number, report))
                }));
            }
            Effect::Stop => (self.player, self.plays) = (None, self.plays + 1),
            Effect::Seek(place) => self.player.iter().for_each(|player| player.seek(place)),
            Effect::Practice(practice) => self
                .player
                .iter()
                .for_each(|player| player.set_practice(practice.clone())),
        }
        Ok(())
    }
}
