//! How the event loop copies a text: through the `clipboard`, or else through the terminal.

use super::clipboard::Clipboard;
use super::event_loop::EventLoop;
use super::inbox::Incoming;
use crate::tui::request::Clipping;
use std::io;
use std::sync::mpsc::Receiver;

impl EventLoop {
    pub(super) fn start_copy(&mut self, clipping: Clipping) {
        let start = || Clipboard::start(self.inbox.clone());
        self.clipboard.get_or_insert_with(start).copy(clipping);
    }

    /// A copy that was asked for just before quitting is still made.
    pub(super) fn finish_copying(&mut self, messages: &Receiver<Incoming>) {
        let Some(clipboard) = self.clipboard.take() else {
            return;
        };
        clipboard.finish();
        for incoming in messages.try_iter() {
            if let Incoming::Copied {
                clipping,
                destination,
            } = incoming
            {
                self.end_copy(&clipping, destination).ok();
            }
        }
    }

    /// A text that no tool took goes to the terminal, which never tells whether it has copied it.
    pub(super) fn end_copy(
        &mut self,
        clipping: &Clipping,
        destination: Option<&str>,
    ) -> io::Result<()> {
        let subject = &clipping.subject;
        let message = match destination {
            Some(destination) => format!("copied {subject} to {destination}"),
            None => {
                self.screen.copy(&clipping.text)?;
                format!("sent {subject} to the terminal, for its clipboard")
            }
        };
        if let Some(viewer) = &mut self.app.viewer {
            viewer.say(&message);
            self.needs_drawing = true;
        }
        Ok(())
    }
}
