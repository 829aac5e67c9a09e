//! One song on screen: where the cursor is, what is open, and what each action does to that.

mod cursor;
mod frame;
mod mouse;
pub mod overview;
mod page;
mod panel;
mod practice;
mod search;

pub use frame::{Areas, tabs};
pub use panel::{Content, Panel};
pub use practice::Playback;
pub use search::fold;

use super::app::{Effect, Settings};
use super::keys::{self, Action, Way};
use crate::old_decode::Decoded;
use crate::old_layout::Glyphs;
use crate::old_play::Place;
use crate::old_print::tab::Page;
use crate::old_song::{Origin, Song, Track};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::Size;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Copied tab is no wider than this, to fit wherever it is pasted.
const COPY_WIDTH: usize = 80;

/// A song that has at least one track and one measure.
#[derive(Debug)]
pub struct Opened {
    pub song: Arc<Song>,
    pub origin: Origin,
    pub path: Option<PathBuf>,
}

#[derive(Debug, thiserror::Error)]
#[error("this song has no tracks or no measures, so there is nothing to view")]
pub struct Empty;

impl Opened {
    pub fn new(decoded: Decoded, path: Option<&Path>) -> Result<Self, Empty> {
        if decoded.song.tracks.is_empty() || decoded.song.measures.is_empty() {
            return Err(Empty);
        }
        Ok(Self {
            origin: decoded.origin(),
            song: Arc::new(decoded.song),
            path: path.map(Path::to_path_buf),
        })
    }
}

/// A line being typed.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Prompt {
    GoTo(String),
    Search(String),
}

pub struct Viewer {
    pub opened: Opened,
    pub settings: Settings,
    /// The tracks to stack; all, if there are fewer than two.
    pub chosen: Vec<usize>,
    pub widest: Option<usize>,
    pub from_library: bool,
    pub size: Size,
    pub track: usize,
    pub cursor: Place,
    pub page: page::Page,
    /// The measure at which the selection began.
    anchor: Option<usize>,
    pub panel: Option<Panel>,
    pub prompt: Option<Prompt>,
    query: String,
    /// Shown until the next action.
    pub message: Option<String>,
    pub playback: Playback,
}

impl Viewer {
    /// Nothing is laid out until [`Self::start_at`].
    pub fn new(opened: Opened, settings: Settings) -> Self {
        Self {
            message: opened.origin.damage.clone(),
            opened,
            settings,
            chosen: Vec::new(),
            widest: None,
            from_library: false,
            size: Size::default(),
            track: 0,
            cursor: Place::default(),
            page: page::Page::default(),
            anchor: None,
            panel: None,
            prompt: None,
            query: String::new(),
            playback: Playback::default(),
        }
    }

    /// Without a track, or with one that the song no longer has, it is the first that has notes.
    pub fn start_at(&mut self, track: Option<usize>, measure: usize, size: Size) {
        let tracks = &self.song().tracks;
        self.track = track
            .filter(|&track| track < tracks.len())
            .or_else(|| tracks.iter().position(Track::has_notes))
            .unwrap_or(0);
        self.cursor.measure = measure.min(self.song().measures.len() - 1);
        self.resize(size);
    }

    pub fn song(&self) -> &Song {
        &self.opened.song
    }

    pub fn current_track(&self) -> &Track {
        &self.song().tracks[self.track]
    }

    pub fn glyphs(&self) -> Glyphs {
        Glyphs::unicode_if(self.settings.unicode)
    }

    pub fn selection(&self) -> Option<Range<usize>> {
        self.anchor
            .map(|anchor| anchor.min(self.cursor.measure)..anchor.max(self.cursor.measure) + 1)
    }

    fn selection_or_measure(&self) -> Range<usize> {
        self.selection()
            .unwrap_or(self.cursor.measure..self.cursor.measure + 1)
    }

    pub fn resize(&mut self, size: Size) {
        self.size = size;
        self.settle();
        self.refresh_panel();
    }

    /// A file that is half written leaves the last good song on screen.
    pub fn reload(&mut self, song: Result<Opened, String>, effects: &mut Vec<Effect>) {
        let is_worse = |new: &Opened| {
            self.opened.origin.damage.is_none()
                || new.song.measures.len() < self.song().measures.len()
        };
        let opened = song.and_then(|new| {
            new.origin
                .damage
                .clone()
                .filter(|_| is_worse(&new))
                .map_or(Ok(new), Err)
        });
        self.message = Some(match opened {
            Err(why) => format!("not reloaded: {why}"),
            Ok(opened) => {
                let (measures, tracks) = (opened.song.measures.len(), opened.song.tracks.len());
                (self.opened, self.anchor, self.panel) = (opened, None, None);
                self.chosen.retain(|&track| track < tracks);
                self.playback.looped.take_if(|looped| looped.end > measures);
                self.page.forget();
                self.start_at(Some(self.track), self.cursor.measure, self.size);
                self.restart(effects);
                "reloaded".into()
            }
        });
    }

    /// An open prompt takes every key but those that end or suspend the viewer.
    pub fn takes_as_text(&self, key: KeyEvent) -> bool {
        let leaves = matches!(
            keys::action(key, false),
            Some(Action::Quit | Action::Suspend)
        );
        self.prompt.is_some() && !(leaves && key.modifiers.contains(KeyModifiers::CONTROL))
    }

    pub fn type_key(&mut self, key: KeyEvent, effects: &mut Vec<Effect>) {
        let Some(Prompt::GoTo(line) | Prompt::Search(line)) = &mut self.prompt else {
            return;
        };
        match key.code {
            KeyCode::Enter => self.act(Action::Choose, effects),
            KeyCode::Esc => self.prompt = None,
            KeyCode::Backspace if line.is_empty() => self.prompt = None,
            _ => _ = keys::edit(line, key),
        }
    }

    pub fn act(&mut self, action: Action, effects: &mut Vec<Effect>) {
        let dismisses = action == Action::Close && self.message.is_some() && self.panel.is_none();
        self.change(effects, |viewer, effects| {
            if !dismisses && !viewer.act_in_panel(action) {
                viewer.act_on_song(action, effects);
            }
        });
    }

    /// Whatever the user does, the page, the panel and the sound then follow the cursor.
    fn change(
        &mut self,
        effects: &mut Vec<Effect>,
        change: impl FnOnce(&mut Self, &mut Vec<Effect>),
    ) {
        let (before, track, settings) = (self.cursor, self.track, self.settings);
        self.message = None;
        change(self, effects);
        self.settle();
        if (before, track, settings) != (self.cursor, self.track, self.settings) {
            self.refresh_panel();
        }
        if before != self.cursor {
            self.follow_cursor(effects);
        }
    }

    fn act_on_song(&mut self, action: Action, effects: &mut Vec<Effect>) {
        let (count, settings) = (self.song().tracks.len(), &mut self.settings);
        match action {
            Action::System(way) => self.step_system(way, 1),
            Action::Page(way) => self.turn_page(way),
            Action::Measure(way) => {
                self.go_to(way.steps(self.cursor.measure, 1, self.song().measures.len()))
            }
            Action::End(way) => {
                self.go_to(way.steps(self.cursor.measure, usize::MAX, self.song().measures.len()))
            }
            Action::Beat(way) => self.step_beat(way),
            Action::Marker(way) => self.step_marker(way),
            Action::Track(way) => {
                self.track = (self.track + if way == Way::On { 1 } else { count - 1 }) % count
            }
            Action::TrackNumber(track) if track < count => self.track = track,
            Action::TrackNumber(track) => self.say(format!(
                "there is no track {}: this song has {count}",
                track + 1
            )),
            Action::GoTo => (self.prompt, self.panel) = (Some(Prompt::GoTo(String::new())), None),
            Action::Search => {
                (self.prompt, self.panel) = (Some(Prompt::Search(String::new())), None)
            }
            Action::Match(way) => self.find(way, false),
            Action::Choose => self.enter_prompt(),
            Action::Open(kind) => self.toggle_panel(kind),
            Action::Fretboard => {
                settings.fretboard ^= true;
                self.excuse_fretboard();
            }
            Action::Mirror => {
                (settings.left_handed, settings.fretboard) = (!settings.left_handed, true);
                self.excuse_fretboard();
            }
            Action::Stack => settings.stacked ^= true,
            Action::Unicode => settings.unicode ^= true,
            Action::Select => self.anchor = self.anchor.xor(Some(self.cursor.measure)),
            Action::Copy => self.copy(effects),
            Action::Close if self.anchor.is_some() => self.anchor = None,
            Action::Close if self.playback.looped.is_some() => self.practise(Action::Loop, effects),
            Action::Close if self.from_library => effects.push(Effect::Back),
            Action::Close => settings.fretboard = false,
            _ => self.practise(action, effects),
        }
    }

    fn say(&mut self, message: impl Into<String>) {
        self.message = Some(message.into());
    }

    fn excuse_fretboard(&mut self) {
        if self.settings.fretboard && self.areas().fretboard.is_empty() {
            self.say(if self.current_track().tuning.is_empty() {
                "this track has no strings"
            } else {
                "the fretboard needs a taller window"
            });
        }
    }

    fn enter_prompt(&mut self) {
        let count = self.song().measures.len();
        match self.prompt.take() {
            Some(Prompt::GoTo(line)) => match (line.trim().parse::<usize>(), fold(line.trim())) {
                (Ok(number), _) if (1..=count).contains(&number) => self.go_to(number - 1),
                (Ok(number), _) => self.say(format!(
                    "there is no measure {number}: this song has {count}"
                )),
                (_, asked) if asked.is_empty() => {}
                (_, asked) => {
                    let found = self
                        .song()
                        .markers()
                        .find(|(_, name)| fold(name).contains(&asked));
                    match found {
                        Some((measure, _)) => self.go_to(measure),
                        None => self.say(format!("no marker is named \"{}\"", line.trim())),
                    }
                }
            },
            Some(Prompt::Search(line)) => {
                self.query = if line.trim().is_empty() {
                    std::mem::take(&mut self.query)
                } else {
                    line
                };
                self.find(Way::On, true);
            }
            None => {}
        }
    }

    fn copy(&mut self, effects: &mut Vec<Effect>) {
        let measures = self.selection_or_measure();
        let mut excerpt = Page {
            score: true,
            excerpt: true,
            glyphs: self.glyphs(),
            ..Page::whole(self.song(), COPY_WIDTH)
        };
        (excerpt.request.tracks, excerpt.request.measures) =
            (self.tracks_shown(), measures.clone().collect());
        excerpt.request.borrow_lyrics = true;
        effects.push(Effect::Copy(excerpt.text(self.song())));
        self.anchor = None;
        self.say(format!("copied {}", describe_measures(&measures)));
    }
}

pub fn describe_measures(measures: &Range<usize>) -> String {
    if measures.len() == 1 {
        format!("measure {}", measures.end)
    } else {
        format!("measures {}-{}", measures.start + 1, measures.end)
    }
}
