//! A library with its workers, as the event loop runs it, but without a terminal.

use super::{History, Library, LibraryInput, LibraryKind, LibraryNews, ReadOptions, Workers};
use crate::layout::Glyphs;
use crate::tui::app::App;
use crate::tui::request::Request;
use crate::tui::theme::Theme;
use ratatui::layout::Size;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) struct LibraryBench {
    pub(crate) app: App,
    workers: Workers,
    news: Receiver<LibraryNews>,
}

impl LibraryBench {
    pub(crate) fn start(inputs: Vec<LibraryInput>, kind: LibraryKind, window: Size) -> Self {
        let library = Library::new(kind, History::default(), window);
        let (sender, news) = mpsc::channel();
        let tell = move |news| {
            sender.send(news).ok();
        };
        let workers = Workers::start(inputs, kind, library.query(), ReadOptions::default(), tell);

        let mut app = App::new(window, Theme::dark());
        app.library = Some(library);
        Self { app, workers, news }
    }

    pub(crate) fn hand_out_jobs(&mut self) {
        for job in self.library().next_jobs(Glyphs::Ascii) {
            self.workers.take_on(job);
        }
    }

    pub(crate) fn take_next_news(&mut self) -> Option<Request> {
        self.hand_out_jobs();
        let news = self.news.recv_timeout(PATIENCE).unwrap();
        self.library().take_news(news)
    }

    /// Whether all songs are found, and the table is that of the filter.
    pub(crate) fn is_listed(&mut self) -> bool {
        let library = self.library();
        library.catalogue.is_complete() && library.has_caught_up()
    }

    /// Waits until the workers have nothing more to do. Returns what their news has led to.
    pub(crate) fn settle(&mut self) -> Vec<Request> {
        let mut requests = Vec::new();
        self.hand_out_jobs();
        while !self.library().is_at_rest() {
            requests.extend(self.take_next_news());
            self.hand_out_jobs();
        }
        requests
    }

    fn library(&mut self) -> &mut Library {
        self.app.library.as_mut().unwrap()
    }
}
