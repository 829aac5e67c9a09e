//! The search that `/` starts, and that `n` and `N` go on with. It goes round at the ends.

use super::cursor::Cursor;
use super::matches::{SearchMatch, is_in_unsung_lyrics, matches_of};
use super::reply::Reply;
use crate::song::Song;
use crate::tui::case_folding::case_folded;
use crate::tui::input::{Action, PanelKind, PromptKind, StepDirection};
use crate::tui::open_song::OpenSong;

#[derive(Debug, Default)]
pub(super) struct Search {
    /// As it was typed.
    query: String,
}

/// Which match a search goes to, seen from the cursor.
#[derive(Clone, Copy)]
enum WhichMatch {
    HereOrNext,
    Next,
    Previous,
}

impl Search {
    /// An empty line repeats the last search.
    pub(super) fn start(
        &mut self,
        typed: &str,
        opened: &OpenSong,
        cursor: &mut Cursor,
        reply: &mut Reply,
    ) {
        if !typed.trim().is_empty() {
            self.query = typed.to_string();
        }
        self.find(WhichMatch::HereOrNext, opened, cursor, reply);
    }

    pub(super) fn step(
        &self,
        direction: StepDirection,
        opened: &OpenSong,
        cursor: &mut Cursor,
        reply: &mut Reply,
    ) {
        let which = match direction {
            StepDirection::Back => WhichMatch::Previous,
            StepDirection::Forward => WhichMatch::Next,
        };
        self.find(which, opened, cursor, reply);
    }

    fn find(&self, which: WhichMatch, opened: &OpenSong, cursor: &mut Cursor, reply: &mut Reply) {
        let query = &self.query;
        let phrase = case_folded(query.trim());
        if phrase.is_empty() {
            let search = Action::Prompt(PromptKind::Search);
            reply.say_with_hint("nothing to find yet", search, "starts a search");
            return;
        }

        let matches = matches_of(&phrase, opened, cursor.track);
        if matches.is_empty() {
            say_why_not_found(query, &phrase, &opened.song, reply);
            return;
        }

        let index = which.index_among(&matches, *cursor);
        cursor.position = matches[index].position;
        cursor.track = matches[index].track;
        reply.say(format!(
            "\"{query}\": match {} of {}",
            index + 1,
            matches.len()
        ));
    }
}

impl WhichMatch {
    /// There is at least one match.
    fn index_among(self, matches: &[SearchMatch], cursor: Cursor) -> usize {
        let count = matches.len();
        let before = matches.partition_point(|found| found.position < cursor.position);
        let up_to_here = matches.partition_point(|found| found.position <= cursor.position);
        match self {
            Self::HereOrNext => before % count,
            Self::Next => up_to_here % count,
            Self::Previous => StepDirection::Back.next_wrapping(before, count),
        }
    }
}

fn say_why_not_found(query: &str, phrase: &str, song: &Song, reply: &mut Reply) {
    if is_in_unsung_lyrics(phrase, song) {
        let message = format!("\"{query}\" is only in lyrics that have no notes");
        reply.say_with_hint(&message, Action::Panel(PanelKind::Info), "shows them");
    } else {
        reply.say(format!(
            "\"{query}\" is in no marker, chord name, text or lyric"
        ));
    }
}
