//! A song, or a part of it, as a sequence of blocks: an opening, chapters, and a closing.

use super::blocks::{
    Block, Paragraph, afterword, chord_shapes, describe_form, empty_track_heading, run_together,
    song_heading, track_heading, unused_chords,
};
use super::draw::diagram_row_count;
use super::notation::Legend;
use super::pipeline::Layout;
use super::request::{Extent, LayoutRequest, Returns, Stacking};
use crate::analysis::Section;
use crate::song::{Song, TrackIndex};

/// More rows of chord diagrams would keep the music off the first page, so they follow it.
const MOST_DIAGRAM_ROWS_ON_TOP: usize = 2;

/// What to show of a song.
#[derive(Debug, Clone)]
pub(crate) struct Page {
    pub(crate) request: LayoutRequest,
    pub(crate) stacking: Stacking,
    pub(crate) extent: Extent,
}

/// The headings and the music of one track, or of all the tracks of a score.
pub(crate) struct Chapter<'song> {
    headings: Vec<Block<'song>>,
    /// It is `None` if no track has anything to put on a staff.
    layout: Option<Layout>,
    after_music: Vec<Block<'song>>,
    /// The marks and signs that it uses.
    pub(crate) legend: Legend,
}

impl Page {
    /// All of a song, track after track.
    pub(crate) fn whole(song: &Song, width: usize) -> Self {
        Self {
            request: LayoutRequest::whole(song, width),
            stacking: Stacking::TrackAfterTrack,
            extent: Extent::WholeSong,
        }
    }

    pub(crate) fn opening(&self, song: &Song) -> Block<'static> {
        let mut heading = song_heading(song, self.extent);
        if self.request.returns == Returns::Referenced {
            heading = run_together(heading);
        }
        heading.extend(self.form(song));
        Block::Text(heading)
    }

    /// The sections in a row. Only a compact page has that.
    pub(super) fn form(&self, song: &Song) -> Vec<Paragraph> {
        if self.request.returns != Returns::Referenced {
            return Vec::new();
        }
        let sections = self.request.analysis.sections(song).iter();
        let is_on_page = |section: &&Section| {
            self.request
                .measures
                .binary_search(&section.measure)
                .is_ok()
        };
        let on_page: Vec<&Section> = sections.filter(is_on_page).collect();
        describe_form(&on_page, self.request.width)
    }

    pub(crate) fn tracks_by_chapter(&self) -> Vec<&[TrackIndex]> {
        let tracks = &self.request.tracks;
        let tracks_per_chapter = match self.stacking {
            Stacking::TrackAfterTrack => 1,
            Stacking::Score => tracks.len().max(1),
        };
        tracks.chunks(tracks_per_chapter).collect()
    }

    /// Lays out the chapter of some tracks.
    pub(crate) fn chapter<'song>(
        &self,
        song: &'song Song,
        tracks: &[TrackIndex],
    ) -> Chapter<'song> {
        let measures = &self.request.measures;
        let mut headings = Vec::new();
        let mut after_music = Vec::new();
        for &track in tracks {
            headings.push(Block::Text(self.heading_of(song, track)));
            let chords = chord_shapes(song.track(track), measures);
            if diagram_row_count(&chords, self.request.width) > MOST_DIAGRAM_ROWS_ON_TOP {
                after_music.push(Block::Diagrams {
                    title: "Chords",
                    chords,
                });
            } else {
                headings.push(Block::Diagrams { title: "", chords });
            }
        }

        let layout = self.lay_out(song, tracks);
        let legend = layout.as_ref().map(|layout| layout.legend(song));
        Chapter {
            headings,
            layout,
            after_music,
            legend: legend.unwrap_or_default(),
        }
    }

    /// `legend` is that of all the chapters together.
    pub(crate) fn closing<'song>(&self, song: &'song Song, legend: Legend) -> Vec<Block<'song>> {
        let mut blocks = Vec::new();
        if self.extent == Extent::WholeSong {
            blocks.push(Block::Diagrams {
                title: "Other chords",
                chords: unused_chords(song),
            });
            blocks.extend(afterword(song).into_iter().map(Block::Text));
        }
        blocks.push(match self.request.returns {
            Returns::Printed => Block::Legend(legend),
            Returns::Referenced => Block::BriefLegend(legend),
        });
        blocks
    }

    fn heading_of(&self, song: &Song, track: TrackIndex) -> Vec<Paragraph> {
        if song.track(track).has_content() || self.is_all_empty(song) {
            track_heading(song, track, &self.request)
        } else {
            empty_track_heading(song, track)
        }
    }

    /// If all the page's tracks are empty, the first is still laid out, for the markers and signs.
    fn lay_out(&self, song: &Song, tracks: &[TrackIndex]) -> Option<Layout> {
        let mut request = self.request.clone();
        request.tracks = tracks.to_vec();
        if self.is_all_empty(song) {
            request
                .tracks
                .retain(|&track| track == self.request.tracks[0]);
        } else {
            request
                .tracks
                .retain(|&track| song.track(track).has_content());
        }
        if request.tracks.is_empty() {
            return None;
        }
        Some(Layout::new(song, &request))
    }

    fn is_all_empty(&self, song: &Song) -> bool {
        let mut tracks = self.request.tracks.iter();
        tracks.all(|&track| !song.track(track).has_content())
    }
}

impl Chapter<'_> {
    pub(crate) fn blocks(&self) -> impl Iterator<Item = Block<'_>> {
        let systems = self.layout.iter().flat_map(systems_of);
        let after_music = self.after_music.iter().cloned();
        self.headings
            .iter()
            .cloned()
            .chain(systems)
            .chain(after_music)
    }
}

fn systems_of(layout: &Layout) -> impl Iterator<Item = Block<'_>> {
    (0..layout.system_count()).map(move |system| Block::System { layout, system })
}
