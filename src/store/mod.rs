//! What the program keeps on disk: the user's settings, what the viewer remembers, and any file
//! that is written whole.
//!
//! Nothing here knows of songs or of the terminal.

mod destination;
mod links;
mod lock;
mod memory;
mod memory_file;
mod settings;
mod song_memory;
#[cfg(test)]
mod tests;
mod view_settings;
mod whole_file;

pub(crate) use destination::Destination;
pub(crate) use memory::Memory;
pub(crate) use memory_file::MemoryFile;
pub(crate) use settings::{ColourSetting, KeySetting, Mistake, Settings, ThemeChoice};
pub(crate) use song_memory::{Bookmark, SongMemory, StoredArrangement, StoredCapo};
pub(crate) use view_settings::ViewSettings;
pub(crate) use whole_file::{Readers, write_buffered, write_whole};
