//! Waits for anything to happen, has it dispatched, and draws.

use super::background::AnswerFilter;
use super::clipboard::Clipboard;
use super::exporter::Exporter;
use super::inbox::{Inbox, Incoming};
use super::locale::glyphs_of_locale;
use super::options::{Start, ViewOptions};
use super::player_control::PlayerControl;
use super::readers;
use super::remembering::{SongIdentity, recall};
use super::terminal::Screen;
use super::watch::FileWatch;
#[cfg(unix)]
use super::{hang_up, signals};
use crate::layout::{Glyphs, PageOptions};
use crate::store::ViewSettings;
use crate::tui::app::App;
use crate::tui::library::Workers;
use crate::tui::viewer::MusicView;
use crate::tui::viewer::Viewer;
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

pub(super) struct EventLoop {
    pub(super) app: App,
    pub(super) screen: Screen,
    pub(super) options: ViewOptions,
    locale_glyphs: Glyphs,
    /// The settings with which the song on screen was opened, or the next one will be.
    pub(super) settings: ViewSettings,
    /// They carry over to the next song, but not to the next run.
    pub(super) page_options: PageOptions,
    pub(super) view: MusicView,
    pub(super) inbox: Inbox,
    /// What the terminal has sent, and the state is not ready for yet.
    pub(super) events: VecDeque<TerminalEvent>,
    pub(super) workers: Option<Workers>,
    pub(super) watch: Option<FileWatch>,
    /// That of the song on screen.
    pub(super) identity: Option<SongIdentity>,
    pub(super) player: PlayerControl,
    /// It starts with the first copy.
    pub(super) clipboard: Option<Clipboard>,
    /// There is one while an export runs. Quitting drops it, which gives the export up.
    pub(super) exporter: Option<Exporter>,
    next_edge_scroll: Option<Instant>,
    pub(super) needs_drawing: bool,
    pub(super) has_quit: bool,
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
            view: options.view,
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
            let staves = Glyphs::unicode_if(self.settings.unicode);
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
}
