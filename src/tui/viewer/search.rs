//! The search that `/` starts, and that `n` and `N` go on with. It goes round at the ends.

use super::cursor::Cursor;
use super::matches::{SearchMatch, is_in_unsung_lyrics, matches_of};
use super::reply::Reply;
use crate::song::Song;
use crate::tui::folding::folded;
use crate::tui::input::StepDirection;

#[derive(Debug, Default)]
pub(super) struct Search {
    /// As it was typed.
    query: String,
}

/// Which match a search goes to, seen from the cursor.
#[derive(Clone, Copy)]
enum Wanted {
    HereOrNext,
    Next,
    Previous,
}

impl Search {
    /// An empty line repeats the last search.
    pub(super) fn start(
        &mut self,
        typed: &str,
        song: &Song,
        cursor: &mut Cursor,
        reply: &mut Reply,
    ) {
        if !typed.trim().is_empty() {
            self.query = typed.to_string();
        }
        self.find(Wanted::HereOrNext, song, cursor, reply);
    }

    pub(super) fn go_on(
        &self,
        direction: StepDirection,
        song: &Song,
        cursor: &mut Cursor,
        reply: &mut Reply,
    ) {
        let wanted = match direction {
            StepDirection::Back => Wanted::Previous,
            StepDirection::Forward => Wanted::Next,
        };
        self.find(wanted, song, cursor, reply);
    }

    fn find(&self, wanted: Wanted, song: &Song, cursor: &mut Cursor, reply: &mut Reply) {
        let query = &self.query;
        let phrase = folded(query.trim());
        if phrase.is_empty() {
            reply.say("/ starts a search");
            return;
        }

        let matches = matches_of(&phrase, song, cursor.track);
        if matches.is_empty() {
            reply.say(format!("\"{query}\" {}", why_not_found(&phrase, song)));
            return;
        }

        let index = wanted.index_among(&matches, *cursor);
        cursor.position = matches[index].position;
        cursor.track = matches[index].track;
        reply.say(format!(
            "\"{query}\": match {} of {}",
            index + 1,
            matches.len()
        ));
    }
}

impl Wanted {
    /// There is at least one match.
    fn index_among(self, matches: &[SearchMatch], cursor: Cursor) -> usize {
        let count = matches.len();
        let before = matches.partition_point(|found| found.position < cursor.position);
        let up_to_here = matches.partition_point(|found| found.position <= cursor.position);
        match self {
            Self::HereOrNext => before % count,
            Self::Next => up_to_here % count,
            Self::Previous => StepDirection::Back.next_in_circle(before, count),
        }
    }
}

fn why_not_found(phrase: &str, song: &Song) -> &'static str {
    if is_in_unsung_lyrics(phrase, song) {
        "is only in lyrics that have no notes: i shows them"
    } else {
        "is in no marker, chord name, text or lyric"
    }
}
