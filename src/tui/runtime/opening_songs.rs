//! How the event loop opens and closes songs and libraries, with what is remembered of them.

use super::event_loop::EventLoop;
use super::inbox::Incoming;
use super::neighbour::find_neighbour;
use super::readers;
use super::remembering::{SongIdentity, recall, remember, save_favourite};
use crate::decode::SongLocation;
use crate::store::{Memory, SongMemory};
use crate::tui::input::StepDirection;
use crate::tui::library::{History, Library, LibraryInput, LibraryKind, ReadOptions, Workers};
use crate::tui::open_song::OpenSong;
use crate::tui::viewer::{AskedPlace, OpenedFrom, Opening, Viewer};

impl EventLoop {
    pub(super) fn show_library(
        &mut self,
        inputs: Vec<LibraryInput>,
        kind: LibraryKind,
        memory: &Memory,
    ) {
        let library = Library::new(kind, History::of(memory), self.app.size);
        let reading = ReadOptions {
            decoding: self.options.decoding.clone(),
            guessing: self.options.guessing,
        };
        let inbox = self.inbox.clone();
        let tell = move |news| inbox.send(Incoming::Library(news));
        self.workers = Some(Workers::start(inputs, kind, library.query(), reading, tell));
        self.app.library = Some(library);
    }

    pub(super) fn open_from_library(&mut self, location: &SongLocation) {
        match OpenSong::read(location, &self.options.decoding) {
            Ok(opened) => self.show_song(opened, AskedPlace::default(), &mut recall()),
            Err(why) => self.app.say(&format!("{}: {why}", location.file_name())),
        }
    }

    pub(super) fn open_neighbour(&mut self, direction: StepDirection) {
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

    pub(super) fn show_failure(&mut self, saved: Result<(), String>) {
        if let Err(why) = saved {
            self.app.say(&why);
        }
    }

    /// The screen shows a favourite only once it is saved.
    pub(super) fn set_favourite(&mut self, location: &SongLocation, is_favourite: bool) {
        if let Err(why) = save_favourite(location, is_favourite) {
            return self.app.say(&why);
        }
        match &mut self.app.viewer {
            Some(viewer) => viewer.standing.is_favourite = is_favourite,
            None => self.refresh_history(),
        }
    }

    pub(super) fn refresh_history(&mut self) {
        if let Some(library) = &mut self.app.library {
            library.set_history(History::of(&recall()));
        }
    }

    pub(super) fn show_song(&mut self, opened: OpenSong, asked: AskedPlace, memory: &mut Memory) {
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
            view: self.view,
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

    pub(super) fn remember_song(&mut self) -> Result<(), String> {
        match &mut self.app.viewer {
            Some(viewer) => remember(viewer, self.identity.as_ref(), self.settings),
            None => Ok(()),
        }
    }

    /// The error says why the user's work on the song is not saved.
    pub(super) fn close_song(&mut self) -> Result<(), String> {
        self.watch = None;
        self.player.stop();
        let saved = self.remember_song();
        self.identity = None;
        if let Some(viewer) = self.app.viewer.take() {
            self.settings = viewer.settings();
            self.page_options = viewer.page_options();
            self.view = viewer.view();
        }
        saved
    }
}
