//! A song, or a part of it, as a page of tab.

use super::write_sheet;
use crate::old_layout::legend::Legend;
use crate::old_layout::*;
use crate::old_song::{Song, Track};
use std::io::{self, Write};
use std::sync::mpsc::sync_channel;

/// The sheet is written out whenever it holds this much, so that a long song takes no more memory than a short one.
const FLUSH_BYTES: usize = 12 << 10;

/// Below this, starting a thread costs more than it saves.
const BEATS_WORTH_A_THREAD: usize = 5000;

#[derive(Debug, Clone)]
pub struct Page {
    /// Its tracks follow one another, unless `score` stacks them.
    pub request: Request,
    pub score: bool,
    /// Only some of the measures: credits, notice and unbound lyrics stay out.
    pub excerpt: bool,
    pub glyphs: Glyphs,
    pub coloured: bool,
}

/// What one thread keeps from track to track, for its memory.
#[derive(Default)]
struct Desk {
    layout: Layout,
    engraver: Engraver,
    sheet: Sheet,
}

impl Page {
    /// All of a song, in plain ASCII.
    pub fn whole(song: &Song, width: usize) -> Self {
        let (tracks, measures) = (
            (0..song.tracks.len()).collect(),
            (0..song.measures.len()).collect(),
        );
        let request = Request {
            tracks,
            measures,
            unrolled: false,
            borrow_lyrics: false,
            width: width.clamp(MIN_WIDTH, MAX_WIDTH),
        };
        Self {
            request,
            score: false,
            excerpt: false,
            glyphs: Glyphs::Ascii,
            coloured: false,
        }
    }

    pub fn text(&self, song: &Song) -> String {
        let mut bytes = Vec::new();
        self.write(song, &mut bytes).ok();
        String::from_utf8_lossy(&bytes).into_owned()
    }

    pub fn write(&self, song: &Song, out: &mut impl Write) -> io::Result<()> {
        let (width, mut sheet) = (&self.request.width, Sheet::default());
        prose::heading(song, self.excerpt, *width, &mut sheet);
        write_sheet(out, &sheet, self.coloured)?;
        let legend = self.write_music(song, out)?;
        sheet.clear();
        if !self.excerpt {
            self.unused_chords(song, &mut sheet);
            prose::afterword(song, *width, &mut sheet);
        }
        if !legend.entries(self.glyphs).is_empty() {
            sheet.paragraph("Legend", Role::Title, 0, *width);
            legend.write(self.glyphs, *width, &mut sheet);
        }
        write_sheet(out, &sheet, self.coloured)
    }

    /// In a long song, a second thread sets every other track ahead of its turn.
    fn write_music(&self, song: &Song, out: &mut impl Write) -> io::Result<Legend> {
        let tracks = &self.request.tracks;
        let groups = tracks.chunks(if self.score { tracks.len().max(1) } else { 1 });
        let long = groups.len() > 1
            && tracks
                .iter()
                .map(|&track| song.tracks[track].beats.len())
                .sum::<usize>()
                > BEATS_WORTH_A_THREAD;
        std::thread::scope(|scope| {
            let ((done, set_ahead), others) = (sync_channel(1), groups.clone().skip(1).step_by(2));
            let helper = move || {
                let mut desk = Desk::default();
                others.into_iter().try_for_each(|group| {
                    let mut bytes = Vec::new();
                    let legend = self.write_group(song, group, &mut desk, &mut bytes).ok()?;
                    done.send((bytes, legend)).ok()
                })
            };
            // Without the helper its channel is closed, and all is done here.
            if long {
                drop(std::thread::Builder::new().spawn_scoped(scope, helper))
            } else {
                drop(helper)
            }
            let (mut legend, mut desk) = (Legend::default(), Desk::default());
            for (index, group) in groups.enumerate() {
                legend.merge(match (index % 2 == 1).then(|| set_ahead.recv()) {
                    Some(Ok((bytes, legend))) => out.write_all(&bytes).map(|()| legend)?,
                    _ => self.write_group(song, group, &mut desk, out)?,
                });
            }
            Ok(legend)
        })
    }

    /// One track, or all those of a score.
    fn write_group(
        &self,
        song: &Song,
        tracks: &[usize],
        desk: &mut Desk,
        out: &mut impl Write,
    ) -> io::Result<Legend> {
        let Desk {
            layout,
            engraver,
            sheet,
        } = desk;
        sheet.clear();
        sheet.reserve(2 * FLUSH_BYTES);
        let shown: Vec<usize> = tracks
            .iter()
            .copied()
            .filter(|&track| self.introduce(song, track, sheet))
            .collect();
        if shown.is_empty() {
            return write_sheet(out, sheet, self.coloured).map(|()| Legend::default());
        }
        layout.set(
            song,
            &Request {
                tracks: shown,
                ..self.request.clone()
            },
        );
        for system in 0..layout.system_count() {
            engraver.draw(song, layout, system, self.glyphs, sheet);
            sheet.end_row();
            if sheet.text().len() > FLUSH_BYTES {
                write_sheet(out, sheet, self.coloured)?;
                sheet.clear();
            }
        }
        write_sheet(out, sheet, self.coloured).map(|()| layout.legend)
    }

    /// Writes a track's heading and chords. Returns whether it has anything to put on a staff.
    fn introduce(&self, song: &Song, index: usize, sheet: &mut Sheet) -> bool {
        let (
            track,
            Request {
                measures, width, ..
            },
        ) = (&song.tracks[index], &self.request);
        let shown = has_content(track);
        if shown {
            prose::track_heading(song, index, measures, *width, sheet);
        } else {
            sheet.paragraph(
                &format!("Track {}: {} (empty)", index + 1, track.title()),
                Role::Faint,
                0,
                *width,
            );
        }
        sheet.end_row();
        diagram::write(
            &diagram::shapes(track, measures.iter().copied()),
            None,
            self.glyphs,
            *width,
            sheet,
        );
        shown
    }

    /// The chords that the author saved but put on no beat.
    fn unused_chords(&self, song: &Song, sheet: &mut Sheet) {
        let used = |name: &str| {
            song.tracks
                .iter()
                .flat_map(|track| &track.chords)
                .any(|chord| chord.name == name)
        };
        let unused: Vec<_> = song
            .chord_list
            .iter()
            .filter(|chord| chord.has_shape() && !used(&chord.name))
            .collect();
        if !unused.is_empty() {
            sheet.paragraph("Other chords", Role::Title, 0, self.request.width);
            diagram::write(&unused, None, self.glyphs, self.request.width, sheet);
        }
    }
}

/// Notes, or at least words or chords to show over rests.
pub fn has_content(track: &Track) -> bool {
    track.has_notes()
        || !track.syllables.is_empty()
        || track
            .beat_details
            .iter()
            .any(|detail| !detail.text.is_empty() || detail.chord.is_some())
}
