//! Writes what is heard to a new WAV file, on a thread of its own.

use super::inbox::{Inbox, Incoming};
use crate::decode::{SongLocation, printable};
use crate::play::{FontCache, WavError, write_heard};
use crate::store::NewFile;
use crate::tui::request::ExportRequest;
use std::io;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{self, JoinHandle};

pub(super) struct Exporter {
    is_given_up: Arc<AtomicBool>,
    thread: Option<JoinHandle<()>>,
}

impl Exporter {
    pub(super) fn start(request: ExportRequest, font: Arc<FontCache>, inbox: Inbox) -> Self {
        let is_given_up = Arc::new(AtomicBool::new(false));
        let seen_by_thread = is_given_up.clone();
        let thread = thread::spawn(move || {
            let outcome = match export(&request, &font, &seen_by_thread) {
                Ok(place) => format!("saved {place}"),
                Err(WavError::TooLong) => {
                    "cannot export: it is too long for a WAV file; loop some of it".to_string()
                }
                Err(error) => format!("cannot export: {error}"),
            };
            inbox.send(Incoming::Exported(printable(&outcome)));
        });
        Self {
            is_given_up,
            thread: Some(thread),
        }
    }
}

/// It waits for the thread, which removes an unfinished file.
impl Drop for Exporter {
    fn drop(&mut self) {
        self.is_given_up.store(true, Ordering::SeqCst);
        if let Some(thread) = self.thread.take() {
            thread.join().ok();
        }
    }
}

/// Returns where the file went, as in `song.wav beside the song`.
fn export(
    request: &ExportRequest,
    font: &FontCache,
    is_given_up: &AtomicBool,
) -> Result<String, WavError> {
    let location = request.location.as_ref();
    let song_folder = location.and_then(SongLocation::path).and_then(Path::parent);
    let (mut file, folder) = match song_folder.map(NewFile::draft_in) {
        Some(Ok(file)) => (file, "beside the song"),
        Some(Err(_)) | None => (NewFile::draft_in(Path::new("."))?, "in the current folder"),
    };

    let font = font.get()?;
    file.fill(|out| {
        write_heard(&request.heard, &font, out, |_| {
            if is_given_up.load(Ordering::SeqCst) {
                return Err(io::Error::other("it was given up"));
            }
            Ok(())
        })
    })?;
    let name = file.finish(&stem_for(location), "wav")?;
    Ok(format!("{name} {folder}"))
}

/// The song's name without its extension, and short enough for any file system.
fn stem_for(location: Option<&SongLocation>) -> String {
    const MOST_CHARACTERS: usize = 60;

    let name = match location {
        Some(location) if location.path().is_some() => printable(&location.file_name()),
        _ => "song".to_string(),
    };
    let stem = Path::new(&name).file_stem().unwrap_or_default();
    stem.to_string_lossy()
        .chars()
        .take(MOST_CHARACTERS)
        .collect()
}
