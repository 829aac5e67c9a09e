//! Playing along: what the viewer knows of the sound, and the keys that steer it.

use super::{Viewer, describe_measures};
use crate::old_play::{Place, Practice, Report, Session, Speed};
use crate::old_print::info::clock;
use crate::old_tui::app::Effect;
use crate::old_tui::keys::{Action, PanelKind, Way};
use std::collections::BTreeSet;
use std::ops::Range;
use std::time::Duration;

#[derive(Debug, Default)]
pub struct Playback {
    pub playing: bool,
    pub practice: Practice,
    pub looped: Option<Range<usize>>,
    /// Elapsed and total, at the written tempo.
    pub time: Option<(Duration, Duration)>,
    /// Why it is silent.
    pub trouble: Option<String>,
    /// Since playing began. What was heard before the last of them is stale.
    seeks: usize,
}

impl Playback {
    /// What follows a track's name.
    pub fn mark(&self, track: usize) -> &'static str {
        match &self.practice {
            practice if practice.soloed.contains(&track) => " [S]",
            practice if practice.muted.contains(&track) => " [M]",
            _ => "",
        }
    }
}

fn toggle(set: &mut BTreeSet<usize>, track: usize) {
    if !set.remove(&track) {
        set.insert(track);
    }
}

impl Viewer {
    pub(super) fn practise(&mut self, action: Action, effects: &mut Vec<Effect>) {
        let practice = &mut self.playback.practice;
        match action {
            Action::Play if self.playback.playing => {
                (self.playback.playing, self.playback.trouble) = (false, None);
                self.cursor.at = self.beat_start();
                return effects.push(Effect::Stop);
            }
            Action::Play => {
                self.playback.playing = true;
                if self
                    .playback
                    .time
                    .take_if(|(elapsed, total)| elapsed >= total)
                    .is_some()
                {
                    self.cursor = Place::default();
                }
                // The cursor is about to move, and would drag a selection along.
                if self.anchor.is_some() {
                    self.playback.looped = None;
                    return self.toggle_loop(effects);
                }
                return self.restart(effects);
            }
            Action::Loop => return self.toggle_loop(effects),
            Action::Speed(Way::On) => practice.speed = practice.speed.faster(),
            Action::Speed(Way::Back) => practice.speed = practice.speed.slower(),
            Action::NormalSpeed => practice.speed = Speed::default(),
            Action::Mute => toggle(&mut practice.muted, self.track),
            Action::Solo => toggle(&mut practice.soloed, self.track),
            Action::Metronome => practice.metronome ^= true,
            Action::CountIn => practice.count_in ^= true,
            Action::Trainer => {
                practice.trainer ^= true;
                if practice.trainer {
                    practice.speed = practice.speed.for_training();
                    self.say("each pass of a loop is 5% faster, up to 100%");
                }
            }
            _ => return,
        }
        effects.push(Effect::Practice(self.playback.practice.clone()));
    }

    /// A selection becomes the loop. Without one, the loop ends, or the cursor's measure becomes it.
    fn toggle_loop(&mut self, effects: &mut Vec<Effect>) {
        let ends = self.playback.looped.is_some() && self.anchor.is_none();
        self.playback.looped = Some(self.selection_or_measure()).filter(|_| !ends);
        self.anchor = None;
        if let Some(looped) = self.playback.looped.clone() {
            self.go_to(looped.start);
            self.cursor.turn = 0;
            self.say(format!(
                "looping {}: r ends the loop",
                describe_measures(&looped)
            ));
        }
        self.restart(effects);
    }

    /// If the song is playing, starts it anew from the cursor.
    pub(super) fn restart(&mut self, effects: &mut Vec<Effect>) {
        if !self.playback.playing {
            return;
        }
        if let Some(looped) = self
            .playback
            .looped
            .clone()
            .filter(|looped| !looped.contains(&self.cursor.measure))
        {
            self.go_to(looped.start);
        }
        (self.playback.trouble, self.playback.seeks) = (None, 0);
        let Playback {
            looped, practice, ..
        } = &self.playback;
        effects.push(Effect::Play(Session {
            song: self.opened.song.clone(),
            looped: looped.clone(),
            from: self.cursor,
            practice: practice.clone(),
        }));
    }

    /// After the user has moved the cursor. Leaving a loop ends it.
    pub(super) fn follow_cursor(&mut self, effects: &mut Vec<Effect>) {
        if effects
            .iter()
            .any(|effect| matches!(effect, Effect::Play(_) | Effect::Stop))
        {
            return;
        }
        let left_loop = self
            .playback
            .looped
            .take_if(|looped| !looped.contains(&self.cursor.measure))
            .is_some();
        if !self.playback.playing {
            (self.playback.time, self.playback.trouble) = (None, None);
        } else if left_loop {
            self.restart(effects);
        } else {
            self.playback.seeks += 1;
            effects.push(Effect::Seek(self.cursor));
        }
    }

    /// Returns whether the screen has changed.
    pub fn hear(&mut self, report: Report) -> bool {
        match report {
            Report::Heard { seeks, .. } if seeks != self.playback.seeks => return false,
            Report::Heard {
                place,
                elapsed,
                total,
                ..
            } => {
                let seen = |viewer: &Self| {
                    (
                        viewer.cursor.measure,
                        viewer.beat_start(),
                        viewer.playback.time.map(|(elapsed, _)| clock(elapsed)),
                    )
                };
                let before = seen(self);
                (self.cursor, self.playback.time) = (place, Some((elapsed, total)));
                if before == seen(self) {
                    return false;
                }
                self.settle();
                if self
                    .panel
                    .as_ref()
                    .is_some_and(|panel| panel.kind == PanelKind::Chords)
                {
                    self.refresh_panel();
                }
            }
            Report::Speed(speed) => self.playback.practice.speed = speed,
            Report::Trouble(why) => self.playback.trouble = Some(why),
            Report::Notice(what) => self.say(what),
            Report::Ended => {
                self.playback.playing = false;
                self.cursor.at = self.beat_start();
            }
        }
        true
    }
}
