//! What a book takes of a song.

use crate::layout::Figure;
use crate::song::Song;

/// What the contents, the bookmarks and the running heads call a song.
#[derive(Debug, Clone)]
pub(crate) struct SongTitle {
    pub(super) title: String,
    pub(super) artist: String,
    /// The contents warn of a song whose file is cut or damaged.
    pub(crate) is_incomplete: bool,
}

impl SongTitle {
    /// The name of its file stands for a title that is missing.
    pub(crate) fn of(song: &Song, file_name: &str) -> Self {
        let title = match song.title().trim() {
            "" => file_name,
            title => title,
        };
        Self {
            title: on_one_line(title),
            artist: on_one_line(song.artist()),
            is_incomplete: false,
        }
    }

    /// As in `Harbour Lights – The Founders`.
    pub(super) fn with_artist(&self) -> String {
        if self.artist.is_empty() {
            return self.title.clone();
        }
        format!("{} – {}", self.title, self.artist)
    }
}

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<&str>>().join(" ")
}

/// A track, a score or a chord sheet. It starts a new page.
#[derive(Default)]
pub(super) struct BookPart {
    /// As in `2. Rhythm`.
    pub(super) name: String,
    /// Its tuning and capo.
    pub(super) setup: String,
    pub(super) figures: Vec<ScaledFigure>,
}

pub(super) struct ScaledFigure {
    pub(super) figure: Figure,
    pub(super) scale: f32,
}

impl ScaledFigure {
    pub(super) fn height(&self) -> f32 {
        self.figure.height * self.scale
    }

    pub(super) fn gap(&self) -> f32 {
        self.figure.gap * self.scale
    }
}

impl BookPart {
    pub(super) fn add(&mut self, figures: Vec<Figure>, scale: f32) {
        for figure in figures {
            self.figures.push(ScaledFigure { figure, scale });
        }
    }
}
