//! What components have to say and to ask for, while they handle one action.

use crate::tui::input::{Action, Keymap};
use crate::tui::request::{Request, SoundRequest};
use std::sync::Arc;

#[derive(Debug)]
pub(super) struct Reply {
    keys: Arc<Keymap>,
    pub(super) message: Option<String>,
    pub(super) requests: Vec<Request>,
}

impl Reply {
    pub(super) fn new(keys: Arc<Keymap>) -> Self {
        Self {
            keys,
            message: None,
            requests: Vec::new(),
        }
    }

    /// The message shows until the next action.
    pub(super) fn say(&mut self, message: impl Into<String>) {
        self.message = Some(message.into());
    }

    /// The message is followed by the action's key and the words, if the action has a key.
    pub(super) fn say_with_hint(&mut self, message: &str, action: Action, words: &str) {
        self.say(self.keys.viewer.with_hint(message, action, words));
    }

    pub(super) fn request(&mut self, request: Request) {
        self.requests.push(request);
    }

    pub(super) fn request_sound(&mut self, request: SoundRequest) {
        self.request(Request::Sound(request));
    }

    pub(super) fn has_sound_request(&self) -> bool {
        let mut requests = self.requests.iter();
        requests.any(|request| matches!(request, Request::Sound(_)))
    }
}
