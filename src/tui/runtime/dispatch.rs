//! Tells the state what has come in, and carries out its requests.

use super::event_loop::EventLoop;
use super::exporter::Exporter;
use super::inbox::Incoming;
#[cfg(unix)]
use super::signals;
use crate::tui::input::Exit;
use crate::tui::request::{ExportRequest, Request};
use crate::tui::viewer::Redraw;
use std::io;

impl EventLoop {
    pub(super) fn tell_app(&mut self, incoming: Incoming) -> io::Result<Vec<Request>> {
        let mut requests = Vec::new();
        match incoming {
            Incoming::Background(colour) => {
                self.app.theme = self.options.appearance.theme(Some(colour));
                self.needs_drawing = true;
            }
            Incoming::Terminal(event) => self.events.push_back(event),
            Incoming::TerminalFailed(error) => return Err(error),
            Incoming::QuitSignal => self.has_quit = true,
            #[cfg(unix)]
            Incoming::StopSignal { pause } => {
                self.suspend()?;
                drop(pause);
            }
            Incoming::Library(news) => {
                requests.extend(self.app.take_library_news(news));
                self.needs_drawing = true;
            }
            Incoming::FileChanged { location, song } => {
                if let Some(viewer) = &mut self.app.viewer
                    && viewer.location() == Some(&location)
                {
                    if let Some(identity) = &mut self.identity {
                        identity.refresh(&location);
                    }
                    let guessing = self.options.guessing;
                    requests = viewer.reload(song.map(|newer| newer.with_guessing(guessing)));
                    self.needs_drawing = true;
                }
            }
            Incoming::FileGone(location) => {
                if let Some(viewer) = &mut self.app.viewer
                    && viewer.location() == Some(&location)
                {
                    viewer.say("the file is gone: the song is shown as it was last read");
                    self.needs_drawing = true;
                }
            }
            Incoming::Copied {
                clipping,
                destination,
            } => self.end_copy(&clipping, destination)?,
            Incoming::Exported(outcome) => {
                self.exporter = None;
                self.app.say(&outcome);
                self.needs_drawing = true;
            }
            Incoming::HeldAtEdge => {
                if let Some(viewer) = &mut self.app.viewer {
                    requests = viewer.scroll_at_edge();
                    self.needs_drawing = true;
                }
            }
            Incoming::Played { player, report } => {
                if let Some(viewer) = &mut self.app.viewer
                    && self.player.is_current(player)
                {
                    self.needs_drawing |= viewer.take_report(report) == Redraw::Needed;
                }
            }
        }
        Ok(requests)
    }

    pub(super) fn carry_out(&mut self, request: Request) -> io::Result<()> {
        match request {
            Request::Leave(Exit::Quit) => self.has_quit = true,
            Request::Leave(Exit::Suspend) => {
                // Windows has no job control.
                #[cfg(unix)]
                signals::send_stop_signal()?;
            }
            Request::Open(location) => self.open_from_library(&location),
            Request::BackToLibrary => {
                let saved = self.close_song();
                self.refresh_history();
                self.show_failure(saved);
            }
            Request::Remember => {
                let saved = self.remember_song();
                self.show_failure(saved);
            }
            Request::Copy(clipping) => self.start_copy(clipping),
            Request::OpenNeighbour(direction) => self.open_neighbour(direction),
            Request::SetFavourite {
                location,
                is_favourite,
            } => self.set_favourite(&location, is_favourite),
            Request::Sound(request) => self.player.carry_out(request),
            Request::Export(request) => self.export(request),
        }
        Ok(())
    }

    fn export(&mut self, request: ExportRequest) {
        if self.exporter.is_some() {
            return self.app.say("the last export is still being written");
        }
        let font = self.player.font();
        self.exporter = Some(Exporter::start(request, font, self.inbox.clone()));
        self.app
            .say("exporting to a WAV file; quitting gives it up");
    }

    #[cfg(unix)]
    fn suspend(&mut self) -> io::Result<()> {
        self.screen.suspend();
        if signals::stop_job()? == signals::AfterStop::Quit {
            self.has_quit = true;
            return Ok(());
        }
        self.screen.resume()?;
        // The window may have changed while the program was stopped.
        self.app.resize(self.screen.size()?);
        self.needs_drawing = true;
        Ok(())
    }
}
