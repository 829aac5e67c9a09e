//! The sections whose names the author typed as beat text, in place of markers.

use super::section::Section;
use crate::analysis::guessing::Source;
use crate::analysis::words::typed_section_names;
use crate::song::Song;

/// With fewer, a `Solo` or a `Chorus` is a cue for one player, and not the form of the song.
const FEWEST_SECTIONS: usize = 3;

pub(super) fn typed_sections(song: &Song) -> Vec<Section> {
    let mut names = Vec::new();
    for track in song.tracks() {
        names.extend(typed_section_names(track));
    }
    // The first track that has a name in a measure speaks for all.
    names.sort_by_key(|typed| typed.measure);
    names.dedup_by_key(|typed| typed.measure);
    // A player who enters a measure later is in the same section.
    names.dedup_by(|next, one| {
        next.measure == one.measure.next() && next.name.eq_ignore_ascii_case(one.name)
    });
    if names.len() < FEWEST_SECTIONS {
        return Vec::new();
    }

    let mut sections = Vec::new();
    for typed in names {
        sections.push(Section {
            measure: typed.measure,
            name: typed.name.to_string(),
            source: Source::Author,
        });
    }
    sections
}
