//! The viewer: it holds the components, gives each its area, and draws them.

use super::areas::{ViewerAreas, WantedRows};
use super::arranging::Arranging;
use super::chord_sheet::{ChordSheetView, Following, SheetSubject};
use super::cursor::Cursor;
use super::drag::Drag;
use super::fretboard::Fretboard;
use super::header::Header;
use super::hints::Focus;
use super::opening::{MusicView, OpenedFrom, Opening};
use super::panels::Panel;
use super::playback::Playback;
use super::practice::{NamedLoops, loop_from_stored, practice_from_stored, to_stored};
use super::prompt::Prompt;
use super::reply::Reply;
use super::scene::{Redraw, Scene};
use super::search::Search;
use super::selection::Selection;
use super::staff::{PageTurning, StaffView};
use super::standing::Standing;
use super::strip::Strip;
use super::{beat_line, status_line};
use crate::decode::SongLocation;
use crate::layout::{Glyphs, PageOptions};
use crate::play::{LoopedPassage, PlayerReport};
use crate::store::{Bookmark, SongMemory, StoredPractice, ViewSettings};
use crate::tui::drawing::Canvas;
use crate::tui::input::Keymap;
use crate::tui::open_song::OpenSong;
use crate::tui::request::Request;
use crate::tui::theme::Highlight;
use ratatui::layout::Size;
use std::sync::Arc;

pub(crate) struct Viewer {
    pub(super) from: OpenedFrom,
    pub(crate) standing: Standing,
    pub(super) keys: Arc<Keymap>,
    pub(super) areas: ViewerAreas,
    pub(super) cursor: Cursor,
    /// It shows until the next action.
    pub(super) message: Option<String>,

    /// It holds the song.
    pub(super) arranging: Arranging,
    pub(super) staff: StaffView,
    /// While there is one, it takes the place of the staff.
    pub(super) chord_sheet: Option<ChordSheetView>,
    pub(super) fretboard: Fretboard,
    pub(super) panel: Option<Panel>,
    pub(super) prompt: Option<Prompt>,
    pub(super) search: Search,
    pub(super) selection: Selection,
    pub(super) drag: Option<Drag>,
    pub(super) playback: Playback,
    pub(super) named_loops: NamedLoops,
    /// The loop that Esc has ended, until another key is pressed.
    pub(super) loop_just_closed: Option<LoopedPassage>,
    /// A remembered loop that the viewer did not open in. It stays remembered.
    loop_elsewhere: Option<LoopedPassage>,
    /// As it was at the opening or the last save. Only a change to it is remembered.
    saved_practice: Option<StoredPractice>,
}

impl Viewer {
    pub(crate) fn new(original: OpenSong, mut opening: Opening, window: Size) -> Self {
        let keys = opening.keys.clone();
        let mut reply = Reply::new(keys.clone());
        if let Some(damage) = original.damage() {
            reply.say(damage);
        }
        let arranging = Arranging::new(&original, &opening, &mut reply);
        let shown = arranging.shown();

        let map = &arranging.song().map;
        let mut cursor = opening.cursor_in(&original);
        cursor.track = map.arranged(cursor.track);
        opening.asked.tracks = map.all_arranged(&opening.asked.tracks);
        opening.asked.muted = map.all_arranged(&opening.asked.muted);

        let stored = opening.remembered.practice.take().unwrap_or_default();
        let practice = practice_from_stored(&stored, arranging.song());
        let stored_loop = stored
            .looped
            .and_then(|looped| loop_from_stored(looped, &shown.song));
        // A flag may have asked for another place.
        let looped = stored_loop.filter(|looped| looped.measures.contains(cursor.measure()));
        let loop_elsewhere = if looped.is_none() { stored_loop } else { None };
        let mut playback = Playback::new(shown.song.clone(), practice, looped);
        playback.start_as_asked(&opening.asked, opening.practice);

        let fretboard = Fretboard::new(opening.settings);
        let areas = ViewerAreas::new(window, wanted_rows(&fretboard, &arranging, cursor));
        let view = opening.view;
        let mut viewer = Self {
            named_loops: NamedLoops::new(opening.remembered.loops.clone()),
            loop_just_closed: None,
            loop_elsewhere,
            saved_practice: to_stored(
                playback.practice(),
                playback.looped().or(loop_elsewhere),
                arranging.song(),
            ),
            from: opening.from,
            standing: Standing {
                place: opening.place,
                is_favourite: opening.remembered.favourite,
            },
            keys,
            areas,
            cursor,
            message: reply.message,
            staff: StaffView::new(shown, opening, cursor, areas.staff),
            fretboard,
            panel: None,
            prompt: None,
            search: Search::default(),
            selection: Selection::default(),
            drag: None,
            playback,
            arranging,
            chord_sheet: None,
        };
        if view == MusicView::ChordSheet {
            let mut reply = Reply::new(viewer.keys.clone());
            viewer.show_chord_sheet(&mut reply);
            viewer.message = reply.message.or(viewer.message.take());
            viewer.refresh_layout(window);
        }
        viewer
    }

    pub(crate) fn location(&self) -> Option<&SongLocation> {
        self.arranging.shown().location.as_ref()
    }

    /// The bookmark names a track of the original, since a merge is not remembered.
    pub(crate) fn remember_in(&self, memory: &mut SongMemory) {
        memory.bookmark = Some(Bookmark {
            track: self
                .arranging
                .song()
                .original_of(self.cursor.track)
                .number(),
            measure: self.cursor.measure().number(),
        });
        self.arranging.remember_in(memory);
        self.named_loops.remember_in(&mut memory.loops);
        let practice = self.stored_practice();
        if practice != self.saved_practice {
            memory.practice = practice;
        }
    }

    /// What [`Self::remember_in`] gives now has been saved.
    pub(crate) fn note_saved(&mut self) {
        self.saved_practice = self.stored_practice();
    }

    fn stored_practice(&self) -> Option<StoredPractice> {
        let playback = &self.playback;
        to_stored(
            playback.practice(),
            playback.looped().or(self.loop_elsewhere),
            self.arranging.song(),
        )
    }

    pub(crate) fn settings(&self) -> ViewSettings {
        ViewSettings {
            unicode: self.staff.glyphs() == Glyphs::Unicode,
            stacked: self.staff.is_stacked(),
            fretboard: self.fretboard.is_wanted(),
            left_handed: self.fretboard.is_left_handed(),
        }
    }

    pub(crate) fn page_options(&self) -> PageOptions {
        self.staff.options()
    }

    pub(crate) fn view(&self) -> MusicView {
        match self.chord_sheet {
            Some(_) => MusicView::ChordSheet,
            None => MusicView::Tab,
        }
    }

    pub(super) fn show_chord_sheet(&mut self, reply: &mut Reply) {
        match ChordSheetView::new(self.sheet_subject()) {
            Ok(mut sheet) => {
                sheet.put_at_top(self.cursor);
                self.chord_sheet = Some(sheet);
            }
            Err(why) => reply.say(why.to_string()),
        }
    }

    fn sheet_subject(&self) -> SheetSubject<'_> {
        SheetSubject {
            opened: self.arranging.shown(),
            track: self.cursor.track,
            width: self.staff.shown_music().request.width,
        }
    }

    /// After a jump, all that follows the cursor is to be seen.
    pub(super) fn put_cursor_at_top(&mut self) {
        self.staff.put_at_top(self.cursor);
        if let Some(sheet) = &mut self.chord_sheet {
            sheet.put_at_top(self.cursor);
        }
    }

    pub(crate) fn say(&mut self, message: &str) {
        self.message = Some(message.to_string());
    }

    pub(crate) fn take_report(&mut self, report: PlayerReport) -> Redraw {
        let before = self.scene().playback_display();
        if let Some(message) = self.playback.take_report(report, &mut self.cursor) {
            self.message = Some(message);
        }
        self.rest_on_beat_if_stopped();

        if self.scene().playback_display() == before {
            return Redraw::NotNeeded;
        }
        self.refresh_layout(self.areas.window);
        Redraw::Needed
    }

    pub(crate) fn resize(&mut self, window: Size) {
        self.refresh_layout(window);
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas) {
        let scene = self.scene();
        let areas = &self.areas;
        Header::new(&scene).draw(canvas, &scene);
        self.draw_music(canvas, &scene);
        self.fretboard
            .draw(&mut canvas.within(areas.fretboard), &scene);
        self.arranging
            .draw(&mut canvas.within(areas.arranging), self.cursor.track);
        if let Some(panel) = &self.panel {
            panel.draw(canvas);
        }
        Strip::new(&scene).draw(&mut canvas.within(areas.strip));
        self.draw_last_rows(canvas, &scene);
    }

    fn draw_music(&self, canvas: &mut Canvas, scene: &Scene) {
        let Some(sheet) = &self.chord_sheet else {
            self.staff.draw(canvas, scene);
            return;
        };
        let looped = self.playback.looped().map(|passage| passage.measures);
        let tints = [
            (looped, Highlight::Loop),
            (scene.selection, Highlight::Selection),
        ];
        sheet.draw(canvas, self.areas, self.cursor, &tints);
    }

    fn draw_last_rows(&self, canvas: &mut Canvas, scene: &Scene) {
        let areas = &self.areas;
        let share_a_row = areas.beat_line == areas.status_line;
        let has_urgent_words = self.prompt.is_some() || self.message.is_some();

        let mut focus = Focus::Music;
        if let Some(prompt) = &self.prompt {
            focus = Focus::Prompt;
            prompt.draw(&mut canvas.within(areas.beat_line));
        } else if has_urgent_words || !share_a_row {
            beat_line::draw(&mut canvas.within(areas.beat_line), scene);
        }
        if !(share_a_row && has_urgent_words) {
            status_line::draw(&mut canvas.within(areas.status_line), scene, focus);
        }
    }

    /// Whether a panel lies over the staff.
    pub(super) fn has_panel(&self) -> bool {
        self.panel.is_some()
    }

    pub(super) fn scene(&self) -> Scene<'_> {
        Scene {
            opened: self.arranging.shown(),
            from: self.from,
            standing: self.standing,
            keys: &self.keys,
            areas: self.areas,
            cursor: self.cursor,
            beat: self.staff.beat_of(self.cursor),
            glyphs: self.staff.glyphs(),
            chord_sheet: self.chord_sheet.as_ref(),
            selection: self.selection.measures(self.cursor),
            playback: &self.playback,
            named_loops: &self.named_loops,
            message: self.message.as_deref(),
        }
    }

    /// Runs a change of the state. Then the sound and the screen follow the cursor.
    pub(super) fn apply(&mut self, change: impl FnOnce(&mut Self, &mut Reply)) -> Vec<Request> {
        let playhead_before = self.cursor.playhead();
        let mut reply = Reply::new(self.keys.clone());
        change(self, &mut reply);

        // A change that has asked for sound has put the player in the right place itself.
        let has_moved = self.cursor.playhead() != playhead_before;
        if has_moved && !reply.has_sound_request() {
            self.playback.follow(&mut self.cursor, &mut reply);
        }
        self.message = reply.message;
        self.refresh_layout(self.areas.window);
        reply.requests
    }

    /// The sound may stop between two beats, and the cursor must not be left there.
    pub(super) fn rest_on_beat_if_stopped(&mut self) {
        if !self.playback.is_playing() {
            self.cursor.position = self.staff.beat_of(self.cursor);
        }
    }

    /// Brings the areas, the staff and the open panel in line with the window and the cursor.
    fn refresh_layout(&mut self, window: Size) {
        let wanted = wanted_rows(&self.fretboard, &self.arranging, self.cursor);
        self.areas = ViewerAreas::new(window, wanted);

        let turning = match self.playback.upcoming(self.cursor) {
            Some(measures) => PageTurning::Ahead(measures),
            None => PageTurning::WhenNeeded,
        };
        self.staff.follow(self.cursor, self.areas.staff, turning);

        let following = if self.playback.is_playing() {
            Following::Playback
        } else {
            Following::Reader
        };
        match self
            .chord_sheet
            .take()
            .map(|sheet| sheet.refreshed(self.sheet_subject()))
        {
            Some(Ok(mut sheet)) => {
                sheet.follow(self.cursor, self.areas.staff.height.into(), following);
                self.chord_sheet = Some(sheet);
            }
            Some(Err(why)) => self.message = Some(why.to_string()),
            None => {}
        }

        if let Some(panel) = self.panel.take() {
            match panel.refreshed(&self.scene()) {
                Ok(panel) => self.panel = Some(panel),
                Err(why) => self.message = Some(why),
            }
        }
    }
}

fn wanted_rows(fretboard: &Fretboard, arranging: &Arranging, cursor: Cursor) -> WantedRows {
    WantedRows {
        fretboard: fretboard.rows_for(arranging.shown().song.track(cursor.track)),
        arranging: arranging.panel_rows(),
    }
}
