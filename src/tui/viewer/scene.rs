//! What a component may know of the rest of the viewer, when it draws or fills itself.

use super::areas::ViewerAreas;
use super::chord_sheet::{ChordSheetView, SheetPlace};
use super::cursor::Cursor;
use super::opening::OpenedFrom;
use super::playback::{Playback, Readout};
use super::practice::NamedLoops;
use super::standing::Standing;
use crate::layout::Glyphs;
use crate::play::PlayTime;
use crate::print::minutes_and_seconds;
use crate::song::{MeasureRange, Position, Song, Spelling, Track};
use crate::tui::input::Keymap;
use crate::tui::open_song::OpenSong;

pub(super) struct Scene<'a> {
    pub(super) opened: &'a OpenSong,
    pub(super) from: OpenedFrom,
    pub(super) standing: Standing,
    pub(super) keys: &'a Keymap,
    pub(super) areas: ViewerAreas,
    pub(super) cursor: Cursor,
    /// The start of the beat that the cursor is in.
    pub(super) beat: Position,
    pub(super) glyphs: Glyphs,
    /// There is one while it is shown in place of the staff.
    pub(super) chord_sheet: Option<&'a ChordSheetView>,
    pub(super) selection: Option<MeasureRange>,
    pub(super) playback: &'a Playback,
    pub(super) named_loops: &'a NamedLoops,
    pub(super) message: Option<&'a str>,
}

impl<'a> Scene<'a> {
    pub(super) fn song(&self) -> &'a Song {
        &self.opened.song
    }

    /// The track of the cursor.
    pub(super) fn track(&self) -> &'a Track {
        self.song().track(self.cursor.track)
    }

    /// How the notes at the cursor are named.
    pub(super) fn spelling(&self) -> Spelling {
        let key = self.song().measure(self.beat.measure).key;
        self.opened.spelling_of(self.cursor.track).in_key(key)
    }

    /// The cursor's time in the whole song, at the written tempo.
    pub(super) fn time(&self) -> Option<PlayTime> {
        let clock = self.opened.clock()?;
        Some(PlayTime {
            elapsed: clock.time_at(clock.tick_of(self.cursor.playhead())),
            total: clock.length(),
        })
    }

    pub(super) fn playback_display(&self) -> PlaybackDisplay {
        PlaybackDisplay {
            beat: self.beat,
            on_sheet: self
                .chord_sheet
                .and_then(|sheet| sheet.place_of(self.cursor)),
            time: self.time().map(|time| minutes_and_seconds(time.elapsed)),
            readout: self.playback.readout(),
            message: self.message.map(String::from),
        }
    }
}

/// All that a report of the player can change on screen. Most reports change none of it.
#[derive(PartialEq)]
pub(super) struct PlaybackDisplay {
    beat: Position,
    on_sheet: Option<SheetPlace>,
    time: Option<String>,
    readout: Readout,
    message: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Redraw {
    Needed,
    NotNeeded,
}
