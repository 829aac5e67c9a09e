//! A song, or a part of it, as a sequence of blocks.

use super::blocks::{Block, afterword, chord_shapes, song_heading, track_heading, unused_chords};
use super::notation::Legend;
use super::pipeline::Layout;
use super::request::{Extent, LayoutRequest, Stacking};
use crate::song::{Song, TrackIndex};

/// What to show of a song.
#[derive(Debug, Clone)]
pub(crate) struct Page {
    pub(crate) music: LayoutRequest,
    pub(crate) stacking: Stacking,
    pub(crate) extent: Extent,
}

impl Page {
    /// All of a song, track after track.
    pub(crate) fn whole(song: &Song, width: usize) -> Self {
        Self {
            music: LayoutRequest::whole(song, width),
            stacking: Stacking::TrackAfterTrack,
            extent: Extent::WholeSong,
        }
    }

    /// Hands over the blocks from the top down, and stops at the first error.
    ///
    /// Each is made only when its turn comes, so a long song is never held as a whole page.
    pub(crate) fn each_block<E>(
        &self,
        song: &Song,
        mut take: impl FnMut(Block) -> Result<(), E>,
    ) -> Result<(), E> {
        take(Block::Text(song_heading(song, self.extent)))?;

        let mut legend = Legend::default();
        for tracks in self.groups_of_tracks() {
            for &track in tracks {
                take(Block::Text(track_heading(
                    song,
                    track,
                    &self.music.measures,
                )))?;
                let chords = chord_shapes(song.track(track), &self.music.measures);
                take(Block::Diagrams { title: "", chords })?;
            }
            let Some(layout) = self.lay_out(song, tracks) else {
                continue;
            };
            for system in 0..layout.system_count() {
                let layout = &layout;
                take(Block::System { layout, system })?;
            }
            legend.merge(layout.legend(song));
        }

        if self.extent == Extent::WholeSong {
            take(Block::Diagrams {
                title: "Other chords",
                chords: unused_chords(song),
            })?;
            for text in afterword(song) {
                take(Block::Text(text))?;
            }
        }
        take(Block::Legend(legend))
    }

    /// The tracks of each group share their systems.
    fn groups_of_tracks(&self) -> impl Iterator<Item = &[TrackIndex]> {
        let tracks = &self.music.tracks;
        tracks.chunks(match self.stacking {
            Stacking::TrackAfterTrack => 1,
            Stacking::Score => tracks.len().max(1),
        })
    }

    /// Returns `None` if none of the tracks has anything to put on a staff.
    fn lay_out(&self, song: &Song, tracks: &[TrackIndex]) -> Option<Layout> {
        let mut request = self.music.clone();
        request.tracks = tracks.to_vec();
        request
            .tracks
            .retain(|&track| song.track(track).has_content());
        if request.tracks.is_empty() {
            return None;
        }
        Some(Layout::new(song, &request))
    }
}
