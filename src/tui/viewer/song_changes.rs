//! Takes every component on to another song: the file has changed, or the arrangement.

use super::reply::Reply;
use super::state::Viewer;
use super::track_changes::TrackMoves;
use crate::tui::open_song::OpenSong;
use crate::tui::request::Request;

impl Viewer {
    /// A file that is half written leaves the last good song on screen.
    pub(crate) fn reload(&mut self, song: Result<OpenSong, String>) -> Vec<Request> {
        let current = &self.arranging.song().original;
        let checked = song.and_then(|newer| current.check_replacement(newer));
        self.apply(|viewer, reply| match checked {
            Ok(newer) => viewer.show_reloaded(&newer, reply),
            Err(why) => reply.say(format!("not reloaded: {why}")),
        })
    }

    /// The measures are the same, so the selection stays. With no moves, the song is the same too.
    pub(super) fn show_rearranged(&mut self, moves: Option<TrackMoves>, reply: &mut Reply) {
        let Some(moves) = moves else {
            return;
        };
        if let Some(&track) = moves.follow([&self.cursor.track]).first() {
            self.cursor.track = track;
        }
        self.follow_song(&moves, reply);
        if let Some(panel) = self.panel.take() {
            self.panel = panel.rearranged(&self.scene()).ok();
        }
    }

    fn show_reloaded(&mut self, newer: &OpenSong, reply: &mut Reply) {
        let track_in_file = self.arranging.song().original_of(self.cursor.track);
        let moves = self.arranging.reload(newer, reply);
        self.cursor.track = self.arranging.song().map.arranged(track_in_file);
        self.selection.clear();
        self.drag = None;
        self.panel = None;
        self.follow_song(&moves, reply);
    }

    fn follow_song(&mut self, moves: &TrackMoves, reply: &mut Reply) {
        let shown = self.arranging.shown();
        self.cursor.keep_within(&shown.song);
        self.staff.replace_song(shown, moves, self.cursor);
        self.playback
            .replace_song(shown.song.clone(), moves, &mut self.cursor, reply);
    }
}
