//! What components have to say and to ask for, while they handle one action.

use crate::tui::request::{Request, SoundRequest};

#[derive(Debug, Default)]
pub(super) struct Reply {
    pub(super) message: Option<String>,
    pub(super) requests: Vec<Request>,
}

impl Reply {
    /// The message shows until the next action.
    pub(super) fn say(&mut self, message: impl Into<String>) {
        self.message = Some(message.into());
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
