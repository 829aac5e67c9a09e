//! Waits for anything to happen, tells the state, carries out its requests, and draws.

use super::background::AnswerFilter;
use super::clipboard::Clipboard;
use super::exporter::Exporter;
use super::inbox::{Inbox, Incoming};
use super::locale::glyphs_of_locale;
use super::neighbour::find_neighbour;
use super::options::{Start, ViewOptions};
use super::player_control::PlayerControl;
use super::readers;
use super::remembering::{SongIdentity, recall, remember, save_favourite};
use super::terminal::Screen;
use super::watch::FileWatch;
#[cfg(unix)]
use super::{hang_up, signals};
use crate::decode::SongLocation;
use crate::layout::{Glyphs, PageOptions};
use crate::store::{Memory, SongMemory, ViewSettings};
use crate::tui::app::App;
use crate::tui::input::{Exit, StepDirection};
use crate::tui::library::{History, Library, LibraryInput, LibraryKind, Reading, Workers};
use crate::tui::open_song::OpenSong;
use crate::tui::request::{Clipping, ExportRequest, Request};
use crate::tui::viewer::{AskedPlace, OpenedFrom, Opening, Redraw, Viewer};
use crossterm::event::Event as TerminalEvent;
use std::collections::VecDeque;
use std::io::{self, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

/// Up to this many waiting messages are handled before the next frame, so a held key never lags.
const MOST_MESSAGES_PER_FRAME: usize = 256;

/// When a terminal closes, its SIGHUP may come this long after the first error from it.
const SIGHUP_DELAY: Duration = Duration::from_millis(100);

/// While the mouse is held at the edge of the staff, it scrolls this often.
const EDGE_SCROLL_INTERVAL: Duration = Duration::from_millis(400);

/// Takes over the terminal until the user quits. An error is always the terminal's.
pub(crate) fn run(start: Start, options: ViewOptions) -> io::Result<()> {
    let (sender, messages) = mpsc::channel();
    let inbox = Inbox::new(sender);
    #[cfg(unix)]
    signals::forward_signals(inbox.clone())?;

    let mut memory = recall();
    let mut event_loop = EventLoop::new(options, memory.settings, inbox.clone())?;
    match start {
        Start::Song { opened, asked } => event_loop.show_song(*opened, asked, &mut memory),
        Start::Library { inputs, kind } => event_loop.show_library(inputs, kind, &memory),
    }
    #[cfg(unix)]
    hang_up::watch_for_hang_up(inbox.clone())?;
    readers::read_terminal(event_loop.ask_for_background()?, inbox);

    let outcome = event_loop.run(&messages);
    // The place is saved even if the terminal has failed.
    let saved = event_loop.close_song();
    // What is written before the screen is given back would vanish with it.
    drop(event_loop);
    if let Err(why) = saved {
        writeln!(io::stderr(), "gp4view: {why}").ok();
    }
    if outcome.is_err() && quit_signal_follows(&messages) {
        return Ok(());
    }
    outcome
}

/// Closing the window is an ordinary way to quit, and no error.
fn quit_signal_follows(messages: &Receiver<Incoming>) -> bool {
    let deadline = Instant::now() + SIGHUP_DELAY;
    while let Some(time_left) = deadline.checked_duration_since(Instant::now()) {
        if let Ok(Incoming::QuitSignal) = messages.recv_timeout(time_left) {
            return true;
        }
    }
    false
}

struct EventLoop {
    app: App,
    screen: Screen,
    options: ViewOptions,
    locale_glyphs: Glyphs,
    /// The settings with which the song on screen was opened, or the next one will be.
    settings: ViewSettings,
    /// They carry over to the next song, but not to the next run.
    page_options: PageOptions,
    inbox: Inbox,
    /// What the terminal has sent, and the state is not ready for yet.
    events: VecDeque<TerminalEvent>,
    workers: Option<Workers>,
    watch: Option<FileWatch>,
    /// That of the song on screen.
    identity: Option<SongIdentity>,
    player: PlayerControl,
    /// It starts with the first copy.
    clipboard: Option<Clipboard>,
    /// There is one while an export runs. Quitting drops it, which gives the export up.
    exporter: Option<Exporter>,
    next_edge_scroll: Option<Instant>,
    needs_drawing: bool,
    has_quit: bool,
}

impl EventLoop {
    fn new(options: ViewOptions, remembered: ViewSettings, inbox: Inbox) -> io::Result<Self> {
        let screen = Screen::enter()?;
        let mut app = App::new(screen.size()?, options.appearance.theme(None));
        app.keys = options.keys.clone();
        app.mistakes = options.mistakes.clone();
        Ok(Self {
            app,
            screen,
            settings: ViewSettings {
                unicode: options.force_unicode || remembered.unicode,
                stacked: options.force_stacked || remembered.stacked,
                ..remembered
            },
            page_options: options.page_options,
            player: PlayerControl::new(options.soundfont.clone(), inbox.clone()),
            options,
            locale_glyphs: glyphs_of_locale(),
            inbox,
            events: VecDeque::new(),
            workers: None,
            watch: None,
            identity: None,
            clipboard: None,
            exporter: None,
            next_edge_scroll: None,
            needs_drawing: true,
            has_quit: false,
        })
    }

    fn run(&mut self, messages: &Receiver<Incoming>) -> io::Result<()> {
        loop {
            self.hand_out_jobs();
            if self.needs_drawing {
                let glyphs = self.glyphs();
                self.screen.draw(|buffer| self.app.draw(buffer, glyphs))?;
                self.needs_drawing = false;
            }

            let first = self.wait_for_message(messages);
            let piled_up = messages.try_iter().take(MOST_MESSAGES_PER_FRAME);
            for incoming in first.into_iter().chain(piled_up) {
                for request in self.tell_app(incoming)? {
                    self.carry_out(request)?;
                }
                self.handle_events()?;
                if self.has_quit {
                    self.finish_copying(messages);
                    return Ok(());
                }
            }
        }
    }

    /// The console of Windows does not pass an answer on in a form that crossterm reads.
    fn ask_for_background(&mut self) -> io::Result<AnswerFilter> {
        if cfg!(unix) && self.options.appearance.depends_on_background() {
            return self.screen.ask_for_background();
        }
        Ok(AnswerFilter::default())
    }

    fn wait_for_message(&mut self, messages: &Receiver<Incoming>) -> Option<Incoming> {
        let viewer = self.app.viewer.as_ref();
        if !viewer.is_some_and(Viewer::is_held_at_edge) {
            self.next_edge_scroll = None;
            return messages.recv().ok();
        }
        let now = Instant::now();
        let due = *self
            .next_edge_scroll
            .get_or_insert(now + EDGE_SCROLL_INTERVAL);
        if now < due
            && let Ok(incoming) = messages.recv_timeout(due - now)
        {
            return Some(incoming);
        }
        self.next_edge_scroll = None;
        Some(Incoming::HeldAtEdge)
    }

    /// A copy that was asked for just before quitting is still made.
    fn finish_copying(&mut self, messages: &Receiver<Incoming>) {
        let Some(clipboard) = self.clipboard.take() else {
            return;
        };
        clipboard.finish();
        for incoming in messages.try_iter() {
            if let Incoming::Copied {
                clipping,
                destination,
            } = incoming
            {
                self.end_copy(&clipping, destination).ok();
            }
        }
    }

    /// A text that no tool took goes to the terminal, which never tells whether it has copied it.
    fn end_copy(&mut self, clipping: &Clipping, destination: Option<&str>) -> io::Result<()> {
        let subject = &clipping.subject;
        let message = match destination {
            Some(destination) => format!("copied {subject} to {destination}"),
            None => {
                self.screen.copy(&clipping.text)?;
                format!("sent {subject} to the terminal, for its clipboard")
            }
        };
        if let Some(viewer) = &mut self.app.viewer {
            viewer.say(&message);
            self.needs_drawing = true;
        }
        Ok(())
    }

    fn handle_events(&mut self) -> io::Result<()> {
        while !self.has_quit
            && !self.app.is_behind()
            && let Some(event) = self.events.pop_front()
        {
            for request in self.app.handle(event) {
                self.carry_out(request)?;
            }
            self.needs_drawing = true;
        }
        Ok(())
    }

    /// Behind a song, the library leaves the processor to the sound.
    fn hand_out_jobs(&mut self) {
        if self.app.viewer.is_none()
            && let Some(library) = &mut self.app.library
            && let Some(workers) = &self.workers
        {
            let staves = if self.settings.unicode {
                Glyphs::Unicode
            } else {
                Glyphs::Ascii
            };
            for job in library.next_jobs(staves) {
                workers.take_on(job);
            }
        }
    }

    /// What borders and the like are drawn with. Asking for Unicode overrules the locale.
    fn glyphs(&self) -> Glyphs {
        let settings = match &self.app.viewer {
            Some(viewer) => viewer.settings(),
            None => self.settings,
        };
        if settings.unicode {
            Glyphs::Unicode
        } else {
            self.locale_glyphs
        }
    }

    fn tell_app(&mut self, incoming: Incoming) -> io::Result<Vec<Request>> {
        let mut requests = Vec::new();
        match incoming {
            Incoming::Background(colour) => {
                self.app.theme = self.options.appearance.theme(Some(colour));
                self.needs_drawing = true;
            }
            Incoming::Terminal(event) => self.events.push_back(event),
            Incoming::TerminalFailed(error) => return Err(error),
            Incoming::QuitSignal => self.has_quit = true,
            #[cfg(unix)]
            Incoming::StopSignal { pause } => {
                self.suspend()?;
                drop(pause);
            }
            Incoming::Library(news) => {
                requests.extend(self.app.take_library_news(news));
                self.needs_drawing = true;
            }
            Incoming::FileChanged { location, song } => {
                if let Some(viewer) = &mut self.app.viewer
                    && viewer.location() == Some(&location)
                {
                    if let Some(identity) = &mut self.identity {
                        identity.refresh(&location);
                    }
                    let guessing = self.options.guessing;
                    requests = viewer.reload(song.map(|newer| newer.with_guessing(guessing)));
                    self.needs_drawing = true;
                }
            }
            Incoming::FileGone(location) => {
                if let Some(viewer) = &mut self.app.viewer
                    && viewer.location() == Some(&location)
                {
                    viewer.say("the file is gone: the song is shown as it was last read");
                    self.needs_drawing = true;
                }
            }
            Incoming::Copied {
                clipping,
                destination,
            } => self.end_copy(&clipping, destination)?,
            Incoming::Exported(outcome) => {
                self.exporter = None;
                self.app.say(&outcome);
                self.needs_drawing = true;
            }
            Incoming::HeldAtEdge => {
                if let Some(viewer) = &mut self.app.viewer {
                    requests = viewer.scroll_at_edge();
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
        Ok(requests)
    }

    fn carry_out(&mut self, request: Request) -> io::Result<()> {
        match request {
            Request::Leave(Exit::Quit) => self.has_quit = true,
            Request::Leave(Exit::Suspend) => {
                // Windows has no job control.
                #[cfg(unix)]
                signals::send_stop_signal()?;
            }
            Request::Open(location) => self.open_from_library(&location),
            Request::BackToLibrary => {
                let saved = self.close_song();
                self.refresh_history();
                self.show_failure(saved);
            }
            Request::Remember => {
                let saved = self.remember_song();
                self.show_failure(saved);
            }
            Request::Copy(clipping) => {
                let start = || Clipboard::start(self.inbox.clone());
                self.clipboard.get_or_insert_with(start).copy(clipping);
            }
            Request::OpenNeighbour(direction) => self.open_neighbour(direction),
            Request::SetFavourite {
                location,
                is_favourite,
            } => self.set_favourite(&location, is_favourite),
            Request::Sound(request) => self.player.carry_out(request),
            Request::Export(request) => self.export(request),
        }
        Ok(())
    }

    fn export(&mut self, request: ExportRequest) {
        if self.exporter.is_some() {
            return self.app.say("the last export is still being written");
        }
        let font = self.player.font();
        self.exporter = Some(Exporter::start(request, font, self.inbox.clone()));
        self.app
            .say("exporting to a WAV file; quitting gives it up");
    }

    #[cfg(unix)]
    fn suspend(&mut self) -> io::Result<()> {
        self.screen.suspend();
        if signals::stop_job()? == signals::AfterStop::Quit {
            self.has_quit = true;
            return Ok(());
        }
        self.screen.resume()?;
        // The window may have changed while the program was stopped.
        self.app.resize(self.screen.size()?);
        self.needs_drawing = true;
        Ok(())
    }

    fn show_library(&mut self, inputs: Vec<LibraryInput>, kind: LibraryKind, memory: &Memory) {
        let library = Library::new(kind, History::of(memory), self.app.size);
        let reading = Reading {
            decoding: self.options.decoding.clone(),
            guessing: self.options.guessing,
        };
        let inbox = self.inbox.clone();
        let tell = move |news| inbox.send(Incoming::Library(news));
        self.workers = Some(Workers::start(inputs, kind, library.query(), reading, tell));
        self.app.library = Some(library);
    }

    fn open_from_library(&mut self, location: &SongLocation) {
        match OpenSong::read(location, &self.options.decoding) {
            Ok(opened) => self.show_song(opened, AskedPlace::default(), &mut recall()),
            Err(why) => self.app.say(&format!("{}: {why}", location.file_name())),
        }
    }

    fn open_neighbour(&mut self, direction: StepDirection) {
        let Some(library) = &mut self.app.library else {
            return;
        };
        let neighbour = match find_neighbour(library, direction, &self.options.decoding) {
            Ok(neighbour) => neighbour,
            Err(why) => return self.app.say(&why),
        };
        library.pick(neighbour.row);
        let saved = self.close_song();
        self.show_song(neighbour.opened, AskedPlace::default(), &mut recall());
        if let Some(remark) = neighbour.remark {
            self.app.say(&remark);
        }
        self.show_failure(saved);
    }

    fn show_failure(&mut self, saved: Result<(), String>) {
        if let Err(why) = saved {
            self.app.say(&why);
        }
    }

    /// The screen shows a favourite only once it is saved.
    fn set_favourite(&mut self, location: &SongLocation, is_favourite: bool) {
        if let Err(why) = save_favourite(location, is_favourite) {
            return self.app.say(&why);
        }
        match &mut self.app.viewer {
            Some(viewer) => viewer.standing.is_favourite = is_favourite,
            None => self.refresh_history(),
        }
    }

    fn refresh_history(&mut self) {
        if let Some(library) = &mut self.app.library {
            library.set_history(History::of(&recall()));
        }
    }

    fn show_song(&mut self, opened: OpenSong, asked: AskedPlace, memory: &mut Memory) {
        let mut remembered = SongMemory::default();
        if let Some(location) = &opened.location {
            self.identity = SongIdentity::of(location);
            if let Some(identity) = &self.identity {
                remembered = identity.look_up(memory);
            }
            let decoding = self.options.decoding.clone();
            self.watch = readers::read_changes(location.clone(), decoding, self.inbox.clone());
        }

        let opening = Opening {
            asked,
            practice: self.options.practice,
            arrangement: self.options.arrangement.clone(),
            remembered,
            settings: self.settings,
            page_options: self.page_options,
            max_width: self.options.max_width,
            keys: self.app.keys.clone(),
            place: self.app.library.as_ref().map(Library::place),
            from: match self.app.library {
                Some(_) => OpenedFrom::Library,
                None => OpenedFrom::CommandLine,
            },
        };
        let opened = opened.with_guessing(self.options.guessing);
        self.app.viewer = Some(Viewer::new(opened, opening, self.app.size));
    }

    fn remember_song(&mut self) -> Result<(), String> {
        match &mut self.app.viewer {
            Some(viewer) => remember(viewer, self.identity.as_ref(), self.settings),
            None => Ok(()),
        }
    }

    /// The error says why the user's work on the song is not saved.
    fn close_song(&mut self) -> Result<(), String> {
        self.watch = None;
        self.player.stop();
        let saved = self.remember_song();
        self.identity = None;
        if let Some(viewer) = self.app.viewer.take() {
            self.settings = viewer.settings();
            self.page_options = viewer.page_options();
        }
        saved
    }
}
