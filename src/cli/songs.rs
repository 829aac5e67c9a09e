//! The songs that the command line names, one after the other.

use super::failure::Failure;
use super::source::SongSource;
use crate::decode::{DecodeOptions, Decoded, SongFile};
use std::iter;

pub(super) struct NamedSong {
    /// What titles and messages call it.
    pub(super) name: String,
    /// The zip that holds it, if that holds others too.
    pub(super) shared_zip: Option<SharedZip>,
    pub(super) decoded: Result<Decoded, Failure>,
}

#[derive(Clone)]
pub(super) struct SharedZip {
    pub(super) name: String,
    pub(super) song_count: usize,
}

type Songs<'a> = Box<dyn Iterator<Item = NamedSong> + 'a>;

/// Each song is read when its turn comes. A file that cannot be opened counts as one song.
pub(super) fn songs_in_order<'a>(
    sources: &'a [SongSource],
    options: &'a DecodeOptions,
) -> impl Iterator<Item = NamedSong> + 'a {
    sources.iter().flat_map(|source| {
        songs_of(source, options).unwrap_or_else(|failure| {
            Box::new(iter::once(NamedSong {
                name: source.name(),
                shared_zip: None,
                decoded: Err(failure),
            }))
        })
    })
}

fn songs_of<'a>(source: &SongSource, options: &'a DecodeOptions) -> Result<Songs<'a>, Failure> {
    let mut file = SongFile::open(&source.input()?)?;
    let locations = file.songs(options)?;
    let shared_zip = (locations.len() > 1).then(|| SharedZip {
        name: source.name(),
        song_count: locations.len(),
    });
    let songs = locations.into_iter().map(move |location| NamedSong {
        name: location.to_string(),
        shared_zip: shared_zip.clone(),
        decoded: file.decode(&location, options).map_err(Failure::from),
    });
    Ok(Box::new(songs))
}
