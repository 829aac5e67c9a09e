//! A zip of songs, as tab sites hand out. A `.gp` is a zip too, but it is one song.
//!
//! `members` reads single files out of it, `survey` finds which of them are songs, and `naming`
//! decodes their names.

mod members;
mod naming;
mod survey;

pub(super) use members::SongZip;
pub(super) use naming::ZipMember;
pub(super) use survey::list_songs;
