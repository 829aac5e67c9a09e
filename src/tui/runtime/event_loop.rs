//! Waits for anything to happen, tells the state, carries out its requests, and draws.

use super::inbox::{Inbox, Incoming};
use super::options::{Start, ViewOptions};
use super::player_control::PlayerControl;
use super::readers;
use super::remembering::{recall, remember};
use super::terminal::Screen;
use super::watch::FileWatch;
use crate::decode::{InputFile, SongLocation};
use crate::store::{Memory, ViewSettings};
use crate::tui::app::App;
use crate::tui::input::Exit;
use crate::tui::library::Library;
use crate::tui::open_song::OpenSong;
use crate::tui::request::Request;
use crate::tui::viewer::{AskedPlace, OpenedFrom, Opening, Redraw, Viewer};
use std::io;
use std::sync::mpsc::{self, Receiver, Sender};

/// Up to this many waiting messages are handled before the next frame, so a held key never lags.
const MOST_MESSAGES_PER_FRAME: usize = 256;

/// Takes over the terminal until the user quits.
pub(crate) fn run(start: Start, options: ViewOptions) -> io::Result<()> {
    let (sender, messages) = mpsc::channel();
    let inbox = Inbox::new(sender);
    #[cfg(unix)]
    super::signals::forward_signals(inbox.clone())?;

    let memory = recall();
    let mut event_loop = EventLoop::new(options, memory.settings, inbox.clone())?;
    match start {
        Start::Song { opened, asked } => event_loop.show_song(opened, asked, &memory),
        Start::Library(inputs) => event_loop.show_library(inputs),
    }
    readers::read_terminal(inbox);
    event_loop.run(&messages)
}

struct EventLoop {
    app: App,
    screen: Screen,
    options: ViewOptions,
    /// The settings with which the song on screen was opened, or the next one will be.
    settings: ViewSettings,
    inbox: Inbox,
    previews: Option<Sender<SongLocation>>,
    watch: Option<FileWatch>,
    player: PlayerControl,
    needs_drawing: bool,
    has_quit: bool,
}

impl EventLoop {
    fn new(options: ViewOptions, remembered: ViewSettings, inbox: Inbox) -> io::Result<Self> {
        let screen = Screen::enter()?;
        Ok(Self {
            app: App::new(screen.size()?, options.theme),
            screen,
            settings: ViewSettings {
                unicode: options.force_unicode || remembered.unicode,
                stacked: options.force_stacked || remembered.stacked,
                ..remembered
            },
            player: PlayerControl::new(options.soundfont.clone(), inbox.clone()),
            options,
            inbox,
            previews: None,
            watch: None,
            needs_drawing: true,
            has_quit: false,
        })
    }

    fn run(&mut self, messages: &Receiver<Incoming>) -> io::Result<()> {
        loop {
            if self.needs_drawing {
                self.screen.draw(|buffer| self.app.draw(buffer))?;
                self.needs_drawing = false;
            }

            // `iter` waits for a message, and `try_iter` does not.
            let first = messages.iter().take(1);
            let piled_up = messages.try_iter().take(MOST_MESSAGES_PER_FRAME);
            for incoming in first.chain(piled_up) {
                for request in self.tell_app(incoming) {
                    self.carry_out(request)?;
                }
                if self.has_quit {
                    return Ok(());
                }
            }
        }
    }

    fn tell_app(&mut self, incoming: Incoming) -> Vec<Request> {
        let mut requests = Vec::new();
        match incoming {
            Incoming::Terminal(event) => {
                requests = self.app.handle(event);
                self.needs_drawing = true;
            }
            Incoming::Leave(exit) => requests.push(Request::Leave(exit)),
            Incoming::Scanned(progress) => {
                if let Some(library) = &mut self.app.library {
                    requests.extend(library.take_progress(progress));
                    self.needs_drawing |= self.app.viewer.is_none();
                }
            }
            Incoming::Previewed { location, song } => {
                if let Some(library) = &mut self.app.library {
                    library.show_preview(&location, song);
                    self.needs_drawing = true;
                }
            }
            Incoming::FileChanged { location, song } => {
                if let Some(viewer) = &mut self.app.viewer
                    && viewer.location() == Some(&location)
                {
                    requests = viewer.reload(song);
                    self.needs_drawing = true;
                }
            }
            Incoming::Played { player, report } => {
                if let Some(viewer) = &mut self.app.viewer
                    && self.player.is_current(player)
                {
                    self.needs_drawing |= viewer.take_report(report) == Redraw::Needed;
                }
            }
        }
        requests
    }

    fn carry_out(&mut self, request: Request) -> io::Result<()> {
        match request {
            Request::Leave(Exit::Quit) => {
                self.close_song();
                self.has_quit = true;
            }
            Request::Leave(Exit::Suspend) => self.suspend()?,
            Request::Open(location) => self.open_from_library(location),
            Request::BackToLibrary => self.close_song(),
            Request::Preview(location) => {
                if let Some(previews) = &self.previews {
                    previews.send(location).ok();
                }
            }
            Request::Copy(text) => self.screen.copy(&text)?,
            Request::Sound(request) => self.player.carry_out(request),
        }
        Ok(())
    }

    fn suspend(&mut self) -> io::Result<()> {
        self.screen.suspend()?;
        // The window may have changed while the program was stopped.
        self.app.resize(self.screen.size()?);
        self.needs_drawing = true;
        Ok(())
    }

    fn show_library(&mut self, inputs: Vec<InputFile>) {
        let decoding = &self.options.decoding;
        self.app.library = Some(Library::new(self.app.size));
        self.previews = Some(readers::read_previews(decoding.clone(), self.inbox.clone()));
        readers::scan_library(inputs, decoding.clone(), self.inbox.clone());
    }

    /// If the song cannot be read, its preview says why.
    fn open_from_library(&mut self, location: SongLocation) {
        match OpenSong::read(&location, &self.options.decoding) {
            Ok(opened) => self.show_song(opened, AskedPlace::default(), &recall()),
            Err(why) => self.inbox.send(Incoming::Previewed {
                location,
                song: Err(why),
            }),
        }
    }

    fn show_song(&mut self, opened: OpenSong, asked: AskedPlace, memory: &Memory) {
        let mut bookmark = None;
        if let Some(location) = &opened.location {
            if let Some(name) = location.lasting_name() {
                bookmark = memory.bookmark_in(&name);
            }
            let decoding = self.options.decoding.clone();
            self.watch = readers::read_changes(location.clone(), decoding, self.inbox.clone());
        }

        let opening = Opening {
            asked,
            bookmark,
            settings: self.settings,
            max_width: self.options.max_width,
            from: match self.app.library {
                Some(_) => OpenedFrom::Library,
                None => OpenedFrom::CommandLine,
            },
        };
        self.app.viewer = Some(Viewer::new(opened, opening, self.app.size));
    }

    fn close_song(&mut self) {
        self.watch = None;
        self.player.stop();
        if let Some(viewer) = self.app.viewer.take() {
            remember(&viewer, self.settings);
            self.settings = viewer.settings();
        }
    }
}
