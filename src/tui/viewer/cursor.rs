//! Where the reader is, and the moves that need no layout.
//!
//! The cursor is a moment in the song, and not a place on the page. So it survives any change of
//! the track or of the window.

use super::markers::{NO_MARKERS, section_start_from};
use super::reply::Reply;
use crate::analysis::Section;
use crate::play::{PlayIndex, Playhead};
use crate::song::{MeasureIndex, Position, Song, TrackIndex};
use crate::store::Bookmark;
use crate::tui::input::StepDirection;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub(super) struct Cursor {
    pub(super) track: TrackIndex,
    pub(super) position: Position,
    /// How far into the play order it was last heard. It tells the passes of a repeat apart.
    play_index: PlayIndex,
}

impl Cursor {
    pub(super) fn at_start_of(track: TrackIndex) -> Self {
        Self {
            track,
            ..Self::default()
        }
    }

    /// The song may have changed since, so the cursor may lie outside it.
    pub(super) fn at_bookmark(bookmark: Bookmark) -> Self {
        let measure = MeasureIndex::from_number(bookmark.measure).unwrap_or_default();
        Self {
            track: TrackIndex::from_number(bookmark.track).unwrap_or_default(),
            position: Position::start_of(measure),
            ..Self::default()
        }
    }

    pub(super) fn measure(self) -> MeasureIndex {
        self.position.measure
    }

    pub(super) fn playhead(self) -> Playhead {
        Playhead {
            position: self.position,
            play_index: self.play_index,
        }
    }

    pub(super) fn set_playhead(&mut self, playhead: Playhead) {
        self.position = playhead.position;
        self.play_index = playhead.play_index;
    }

    pub(super) fn keep_within(&mut self, song: &Song) {
        if self.track.index() >= song.tracks().len() {
            self.track = first_track_with_notes(song);
        }
        self.position.measure = self.measure().min(song.all_measures().last());
    }

    pub(super) fn go_to(&mut self, measure: MeasureIndex) {
        self.position = Position::start_of(measure);
    }

    /// If the measure is repeated, playing will start with its first pass.
    pub(super) fn go_to_first_pass_of(&mut self, position: Position) {
        self.position = position;
        self.play_index = PlayIndex::FIRST;
    }

    pub(super) fn step_measure(&mut self, direction: StepDirection, song: &Song) {
        let index = direction.advance(self.measure().index(), 1, song.measure_count());
        self.go_to(MeasureIndex::new(index));
    }

    pub(super) fn go_to_end(&mut self, direction: StepDirection, song: &Song) {
        self.go_to(MeasureIndex::new(direction.end(song.measure_count())));
    }

    pub(super) fn step_section(
        &mut self,
        direction: StepDirection,
        sections: &[Section],
        reply: &mut Reply,
    ) {
        if let Some(measure) = section_start_from(self.measure(), direction, sections) {
            self.go_to(measure);
        } else if sections.is_empty() {
            reply.say(NO_MARKERS);
        } else {
            reply.say(match direction {
                StepDirection::Back => "no marker before this",
                StepDirection::Forward => "no marker after this",
            });
        }
    }

    pub(super) fn step_track(&mut self, direction: StepDirection, song: &Song) {
        let index = direction.next_wrapping(self.track.index(), song.tracks().len());
        self.track = TrackIndex::new(index);
    }

    pub(super) fn go_to_track(&mut self, track: TrackIndex, song: &Song, reply: &mut Reply) {
        let count = song.tracks().len();
        if track.index() < count {
            self.track = track;
        } else {
            let number = track.number();
            reply.say(format!("there is no track {number}: this song has {count}"));
        }
    }
}

fn first_track_with_notes(song: &Song) -> TrackIndex {
    let mut tracks = song.track_indexes();
    tracks
        .find(|&track| song.track(track).has_notes())
        .unwrap_or_default()
}
