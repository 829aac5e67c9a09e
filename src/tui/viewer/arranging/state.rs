//! Arranging as a component: the song that shows, and the keys that change it.
//!
//! Every arrangement is made from the original. A method that may change the song returns where
//! its tracks have moved, or `None` if the song that shows is still the same.

use super::arranged_song::{ArrangedSong, without_idle_tracks};
use super::panel::ArrangingPanel;
use super::report::outcome;
use super::setting::{Offers, Setting};
use super::stored::{from_stored, to_stored};
use crate::arrange::{Arrangement, Staves, TuningChoice};
use crate::song::TrackIndex;
use crate::store::{SongMemory, StoredArrangement};
use crate::tui::drawing::Canvas;
use crate::tui::input::{Action, ArrangingAction, Motion, StepDirection};
use crate::tui::open_song::OpenSong;
use crate::tui::viewer::opening::Opening;
use crate::tui::viewer::reply::Reply;
use crate::tui::viewer::track_changes::TrackMoves;
use ratatui::layout::{Position as ScreenPoint, Rect};
use std::sync::Arc;

const ORIGINAL: Action = Action::Arranging(ArrangingAction::Original);

pub(crate) struct Arranging {
    song: ArrangedSong,
    /// What the user has last asked for in this run. Without any, what is remembered stays.
    chosen: Option<Arrangement>,
    /// The tuning that the song was opened with. The panel can return to it, even if it has no name.
    typed_tuning: Option<TuningChoice>,
    panel: Option<ArrangingPanel>,
}

impl Arranging {
    /// Starts with the first of these that fits: the flags, what is remembered, and the original.
    pub(crate) fn new(original: &OpenSong, opening: &Opening, reply: &mut Reply) -> Self {
        let mut arranging = Self {
            song: ArrangedSong::as_written(original),
            chosen: None,
            typed_tuning: None,
            panel: None,
        };
        match (&opening.arrangement, &opening.remembered.arrangement) {
            (Some(flags), remembered) => arranging.follow_flags(flags, remembered.as_ref(), reply),
            (None, Some(remembered)) => arranging.recall(remembered, reply),
            (None, None) => {}
        }
        arranging.typed_tuning = arranging.song.arrangement.tuning.clone();
        arranging
    }

    pub(crate) fn song(&self) -> &ArrangedSong {
        &self.song
    }

    pub(crate) fn shown(&self) -> &OpenSong {
        &self.song.shown
    }

    pub(crate) fn remember_in(&self, memory: &mut SongMemory) {
        if let Some(chosen) = &self.chosen {
            memory.arrangement = to_stored(chosen);
        }
    }

    pub(crate) fn has_panel(&self) -> bool {
        self.panel.is_some()
    }

    /// The rows that the panel wants. It is 0 while that is closed.
    pub(crate) fn panel_rows(&self) -> u16 {
        match self.panel {
            Some(_) => ArrangingPanel::ROWS,
            None => 0,
        }
    }

    pub(crate) fn close_panel(&mut self) {
        self.panel = None;
    }

    /// Whether the open panel has a use for a motion. The others move the cursor as always.
    pub(crate) fn takes(&self, motion: Motion) -> bool {
        self.has_panel() && matches!(motion, Motion::System(_) | Motion::Measure(_))
    }

    pub(crate) fn act(
        &mut self,
        action: ArrangingAction,
        track: TrackIndex,
        reply: &mut Reply,
    ) -> Option<TrackMoves> {
        match action {
            ArrangingAction::Transpose(direction) => {
                self.step(Setting::Key, direction, track, reply)
            }
            ArrangingAction::TogglePanel => {
                self.panel = match self.panel {
                    Some(_) => None,
                    None => Some(ArrangingPanel::default()),
                };
                None
            }
            ArrangingAction::Original => {
                let original_track = self.song.original_of(track);
                let moves = self.choose(ArrangedSong::as_written(&self.song.original));
                self.tell_outcome(original_track, reply);
                moves
            }
        }
    }

    /// Up and down choose a row of the panel. Left and right change it.
    pub(crate) fn take_motion(
        &mut self,
        motion: Motion,
        track: TrackIndex,
        reply: &mut Reply,
    ) -> Option<TrackMoves> {
        let panel = self.panel.as_mut()?;
        if let Motion::System(direction) = motion {
            panel.mark_next(direction);
        } else if let Motion::Measure(direction) = motion {
            let setting = panel.marked();
            return self.step(setting, direction, track, reply);
        }
        None
    }

    pub(crate) fn click(
        &mut self,
        point: ScreenPoint,
        area: Rect,
        track: TrackIndex,
        reply: &mut Reply,
    ) -> Option<TrackMoves> {
        let panel = self.panel.as_mut()?;
        let direction = panel.click(point, area)?;
        let setting = panel.marked();
        self.step(setting, direction, track, reply)
    }

    /// Goes on with a newer version of the file.
    pub(crate) fn reload(&mut self, newer: &OpenSong, reply: &mut Reply) -> TrackMoves {
        let next = match self.song.carried_over_to(newer) {
            Ok(next) => {
                reply.say("reloaded");
                // The chosen tracks have other numbers now, and so must those that are remembered.
                if to_stored(&next.arrangement) != to_stored(&self.song.arrangement) {
                    self.chosen = Some(next.arrangement.clone());
                }
                next
            }
            Err(why) => {
                reply.say(format!("reloaded as written: {why}"));
                ArrangedSong::as_written(newer)
            }
        };
        let moves = self.song.moves_to(&next);
        self.song = next;
        moves
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, track: TrackIndex) {
        if let Some(panel) = &self.panel {
            panel.draw(canvas, &self.song, track);
        }
    }

    fn follow_flags(
        &mut self,
        flags: &Arrangement,
        remembered: Option<&StoredArrangement>,
        reply: &mut Reply,
    ) {
        match ArrangedSong::new(&self.song.original, without_idle_tracks(flags.clone())) {
            Ok(song) => {
                let is_only_a_merge = flags.staves == Staves::Merged && to_stored(flags).is_none();
                if !is_only_a_merge {
                    self.chosen = Some(song.arrangement.clone());
                }
                self.song = song;
            }
            Err(why) => {
                if let Some(remembered) = remembered {
                    self.recall(remembered, reply);
                }
                reply.say(format!("not arranged as asked: {why}"));
            }
        }
    }

    fn recall(&mut self, remembered: &StoredArrangement, reply: &mut Reply) {
        match self.arranged_as(remembered) {
            Ok(song) => {
                self.song = song;
                reply.say_with_hint("arranged as last time", ORIGINAL, "returns to the original");
            }
            Err(why) => reply.say(format!("not arranged as last time: {why}")),
        }
    }

    fn arranged_as(&self, stored: &StoredArrangement) -> Result<ArrangedSong, String> {
        let arrangement = from_stored(stored).map_err(|error| error.to_string())?;
        let arrangement = without_idle_tracks(arrangement);
        ArrangedSong::new(&self.song.original, arrangement).map_err(|error| error.to_string())
    }

    /// A value that the song refuses is passed over, or those beyond it could not be reached.
    fn step(
        &mut self,
        setting: Setting,
        direction: StepDirection,
        track: TrackIndex,
        reply: &mut Reply,
    ) -> Option<TrackMoves> {
        let offers = Offers {
            typed_tuning: self.typed_tuning.as_ref(),
            this_track: self.song.original_of(track),
        };
        let steps = match setting.steps_from(&self.song.arrangement, direction, offers) {
            Ok(steps) => steps,
            Err(why) => {
                reply.say_with_hint(why, ORIGINAL, "ends it");
                return None;
            }
        };

        let mut first_refusal = None;
        for arrangement in steps {
            match ArrangedSong::new(&self.song.original, arrangement) {
                Ok(song) => {
                    let moves = self.choose(song);
                    match first_refusal {
                        Some(why) => reply.say(format!("skipped: {why}")),
                        None => self.tell_outcome(track, reply),
                    }
                    return moves;
                }
                Err(why) => first_refusal = first_refusal.or(Some(why)),
            }
        }
        reply.say(first_refusal?.to_string());
        None
    }

    fn choose(&mut self, next: ArrangedSong) -> Option<TrackMoves> {
        let is_same_song = Arc::ptr_eq(&self.song.shown.song, &next.shown.song);
        let moves = self.song.moves_to(&next);
        self.chosen = Some(next.arrangement.clone());
        self.song = next;
        if is_same_song { None } else { Some(moves) }
    }

    /// An open panel tells it already.
    fn tell_outcome(&self, track: TrackIndex, reply: &mut Reply) {
        if !self.has_panel() {
            reply.say(outcome(&self.song, track));
        }
    }
}
