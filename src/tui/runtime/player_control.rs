//! Starts, steers and stops the player's thread.

use super::inbox::{Inbox, Incoming, PlayerId};
use crate::play::{FontCache, PlayRequest, Player};
use crate::tui::request::SoundRequest;
use std::path::PathBuf;
use std::sync::Arc;

pub(super) struct PlayerControl {
    /// It outlives the players, so that it is loaded only once.
    font: Arc<FontCache>,
    player: Option<Player>,
    /// Only the player with this id is listened to.
    current: PlayerId,
    inbox: Inbox,
}

impl PlayerControl {
    pub(super) fn new(soundfont: Option<PathBuf>, inbox: Inbox) -> Self {
        Self {
            font: Arc::new(FontCache::new(soundfont)),
            player: None,
            current: PlayerId::default(),
            inbox,
        }
    }

    pub(super) fn font(&self) -> Arc<FontCache> {
        self.font.clone()
    }

    pub(super) fn is_current(&self, player: PlayerId) -> bool {
        player == self.current
    }

    pub(super) fn carry_out(&mut self, request: SoundRequest) {
        match request {
            SoundRequest::Play(request) => self.play(request),
            SoundRequest::Stop => self.stop(),
            SoundRequest::Seek(playhead) => {
                if let Some(player) = &self.player {
                    player.seek(playhead);
                }
            }
            SoundRequest::Adjust(practice) => {
                if let Some(player) = &self.player {
                    player.set_practice(practice);
                }
            }
        }
    }

    pub(super) fn stop(&mut self) {
        self.player = None;
        self.current = self.current.next();
    }

    fn play(&mut self, request: PlayRequest) {
        self.stop();
        let player = self.current;
        let inbox = self.inbox.clone();
        let send_report = move |report| inbox.send(Incoming::Played { player, report });
        self.player = Some(Player::start(request, self.font.clone(), send_report));
    }
}
