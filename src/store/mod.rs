//! What the program keeps on disk: the user's settings, what the viewer remembers, set lists, and
//! any file that is written whole.
//!
//! Nothing here knows of songs or of the terminal.

mod destination;
mod fingerprint;
mod links;
mod lock;
mod memory;
mod memory_file;
mod set_list;
mod settings;
mod song_memory;
mod stored_practice;
#[cfg(test)]
mod tests;
mod view_settings;
mod whole_file;

pub(crate) use destination::Destination;
pub(crate) use fingerprint::Fingerprint;
pub(crate) use memory::Memory;
pub(crate) use memory_file::MemoryFile;
#[cfg(fuzzing)]
pub(crate) use set_list::parse_set_list;
pub(crate) use set_list::{is_set_list, read_set_list};
pub(crate) use settings::{ColourSetting, KeySetting, Mistake, Paper, Settings, ThemeChoice};
pub(crate) use song_memory::{Bookmark, SongMemory, StoredArrangement, StoredCapo};
pub(crate) use stored_practice::{NamedLoop, StoredPassage, StoredPractice};
pub(crate) use view_settings::ViewSettings;
pub(crate) use whole_file::{NewFile, Readers, write_buffered, write_whole};
