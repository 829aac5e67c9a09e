//! The list of songs, and its filter.

mod scan;

pub use scan::{Progress, scan};

use super::app::Effect;
use super::keys::{self, Action, Way};
use super::viewer::{Opened, fold};
use crate::old_song::{Credits, printable};
use crossterm::event::{KeyEvent, MouseButton, MouseEvent, MouseEventKind};
use nucleo_matcher::pattern::{AtomKind, CaseMatching, Normalization, Pattern};
use nucleo_matcher::{Matcher, Utf32Str};
use ratatui::layout::{Rect, Size};
use std::path::{Path, PathBuf};

pub struct Entry {
    pub path: PathBuf,
    pub artist: String,
    /// Or failing that, the name of the file.
    pub title: String,
    /// Why it cannot be read.
    pub problem: Option<String>,
    /// Artist, title and file name, folded: what is sorted and matched.
    words: String,
}

impl Entry {
    fn new(credits: Result<Credits, String>, path: PathBuf) -> Self {
        let file = printable(&path.file_name().unwrap_or_default().to_string_lossy());
        let problem = credits.as_ref().err().cloned();
        let Credits { artist, title, .. } = credits.unwrap_or_default();
        let words = fold(&format!("{artist}  {title}  {file}"))
            .trim_start()
            .into();
        Self {
            path,
            artist,
            title: if title.is_empty() { file } else { title },
            problem,
            words,
        }
    }
}

#[derive(Default)]
pub struct Library {
    /// In the order found.
    pub entries: Vec<Entry>,
    /// The entries that pass the filter with their scores, best first.
    shown: Vec<(u32, usize)>,
    pub filter: String,
    /// Both are places in `shown`.
    pub selected: usize,
    pub top: usize,
    pub complete: bool,
    /// The song that was last asked for, once it is read.
    pub preview: Option<Result<Opened, String>>,
    asked: Option<usize>,
    size: Size,
    matcher: Matcher,
}

impl Library {
    pub fn new(size: Size) -> Self {
        Self {
            size,
            ..Self::default()
        }
    }

    /// The list and the preview, between the filter's row and the status line.
    pub fn areas(&self) -> (Rect, Rect) {
        let Size { width, height } = self.size;
        let body = Rect::new(0, 1.min(height), width, height.saturating_sub(2));
        if width >= 100 {
            let list = width * 3 / 5;
            (
                Rect {
                    width: list,
                    ..body
                },
                Rect {
                    x: list,
                    width: width - list,
                    ..body
                },
            )
        } else {
            let list = body.height - if height >= 16 { 8 } else { 0 };
            (
                Rect {
                    height: list,
                    ..body
                },
                Rect {
                    y: body.y + list,
                    height: body.height - list,
                    ..body
                },
            )
        }
    }

    pub fn count(&self) -> usize {
        self.shown.len()
    }

    pub fn entry(&self, place: usize) -> Option<&Entry> {
        Some(&self.entries[self.shown.get(place)?.1])
    }

    pub fn resize(&mut self, size: Size) {
        self.size = size;
        self.scroll();
    }

    /// A song that the user has moved to stays selected while others arrive.
    pub fn add(&mut self, progress: Progress, effects: &mut Vec<Effect>) {
        let Progress::Found(found) = progress else {
            self.complete = true;
            return;
        };
        let kept = self
            .shown
            .get(self.selected)
            .copied()
            .filter(|_| self.selected > 0);
        let first_new = self.entries.len();
        self.entries.extend(found);
        self.show_matching(first_new);
        let place = self
            .shown
            .iter()
            .position(|shown| Some(*shown) == kept)
            .unwrap_or(0);
        self.top = (self.top + place).saturating_sub(self.selected);
        self.select(place, effects);
    }

    /// Adds the entries from `first` on that pass the filter.
    fn show_matching(&mut self, first: usize) {
        let pattern = Pattern::new(
            &fold(&self.filter),
            CaseMatching::Ignore,
            Normalization::Never,
            AtomKind::Fuzzy,
        );
        let (entries, mut letters) = (&self.entries, Vec::new());
        let scored = |index: usize| {
            Some((
                pattern.score(
                    Utf32Str::new(&entries[index].words, &mut letters),
                    &mut self.matcher,
                )?,
                index,
            ))
        };
        self.shown.extend((first..entries.len()).filter_map(scored));
        let order = |&(score, index): &(u32, usize)| {
            let entry = &entries[index];
            (
                std::cmp::Reverse(score),
                entry.problem.is_some(),
                entry.artist.is_empty(),
                &entry.words,
                index,
            )
        };
        self.shown.sort_by(|a, b| order(a).cmp(&order(b)));
    }

    fn select(&mut self, place: usize, effects: &mut Vec<Effect>) {
        self.selected = place.min(self.count().saturating_sub(1));
        self.scroll();
        let index = self.shown.get(self.selected).map(|&(_, index)| index);
        if std::mem::replace(&mut self.asked, index) != index {
            self.preview = None;
            effects.extend(index.map(|index| Effect::Preview(self.entries[index].path.clone())));
        }
    }

    fn scroll(&mut self) {
        let rows = usize::from(self.areas().0.height).max(1);
        self.top = self
            .top
            .min(self.count().saturating_sub(rows))
            .clamp((self.selected + 1).saturating_sub(rows), self.selected);
    }

    pub fn previewed(&mut self, path: &Path, song: Result<Opened, String>) {
        if let Some(entry) = self
            .asked
            .map(|index| &mut self.entries[index])
            .filter(|entry| entry.path == path)
        {
            entry.problem = song.as_ref().err().cloned();
            self.preview = Some(song);
        }
    }

    pub fn type_key(&mut self, key: KeyEvent, effects: &mut Vec<Effect>) {
        if keys::edit(&mut self.filter, key) {
            self.refilter(effects);
        }
    }

    fn refilter(&mut self, effects: &mut Vec<Effect>) {
        self.shown.clear();
        self.show_matching(0);
        self.select(0, effects);
    }

    pub fn act(&mut self, action: Action, effects: &mut Vec<Effect>) {
        let (way, steps) = match action {
            Action::System(way) => (way, 1),
            Action::Page(way) => (way, self.areas().0.height.into()),
            Action::End(way) => (way, usize::MAX),
            Action::Choose => {
                return effects.extend(
                    self.entry(self.selected)
                        .map(|entry| Effect::Open(entry.path.clone())),
                );
            }
            Action::Close if self.filter.is_empty() => return effects.push(Effect::Quit),
            Action::Close => {
                self.filter.clear();
                return self.refilter(effects);
            }
            _ => return,
        };
        self.select(way.steps(self.selected, steps, self.count()), effects);
    }

    /// A click selects a song, and a click on the selected one opens it.
    pub fn mouse(&mut self, mouse: MouseEvent, effects: &mut Vec<Effect>) {
        let list = self.areas().0;
        match mouse.kind {
            MouseEventKind::ScrollDown => {
                self.select(Way::On.steps(self.selected, 3, self.count()), effects)
            }
            MouseEventKind::ScrollUp => {
                self.select(Way::Back.steps(self.selected, 3, self.count()), effects)
            }
            MouseEventKind::Down(MouseButton::Left)
                if list.contains((mouse.column, mouse.row).into()) =>
            {
                match self.top + usize::from(mouse.row - list.y) {
                    place if place == self.selected => self.act(Action::Choose, effects),
                    place => self.select(place, effects),
                }
            }
            _ => {}
        }
    }
}
