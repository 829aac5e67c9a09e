//! The chord diagrams of the current track, scrolled to the one that holds at the cursor.

use super::text::ScrolledText;
use crate::layout::{Sheet, chord_shapes, draw_diagrams, is_same_shape};
use crate::song::{Chord, MeasureIndex, MeasureRange, Position, Track};
use crate::tui::viewer::elsewhere::lack_of;
use crate::tui::viewer::scene::Scene;

/// The error says which track has diagrams, if this one has none.
pub(super) fn chord_diagrams(
    scene: &Scene,
    width: usize,
    page_rows: usize,
) -> Result<ScrolledText, String> {
    let measures: Vec<MeasureIndex> = scene.song().all_measures().iter().collect();
    let shapes = chord_shapes(scene.track(), &measures);
    if shapes.is_empty() {
        let has_diagrams = |track: &Track| !chord_shapes(track, &measures).is_empty();
        return Err(lack_of("chord diagrams", scene.song(), has_diagrams));
    }
    let mut current = None;
    if let Some(chord) = chord_at(scene.cursor.position, scene.track()) {
        current = shapes.iter().position(|shape| is_same_shape(shape, chord));
    }

    let mut sheet = Sheet::new(width);
    let row_of_current = draw_diagrams(&shapes, current, scene.glyphs, &mut sheet);
    let mut text = ScrolledText::new(sheet);
    text.scroll_to(row_of_current.unwrap_or(0), page_rows);
    Ok(text)
}

/// The last chord that is written up to a position.
fn chord_at(position: Position, track: &Track) -> Option<&Chord> {
    let so_far = MeasureRange::inclusive(MeasureIndex::FIRST, position.measure);
    for measure in so_far.iter().rev() {
        let beats = track.bar(measure).beats();
        let with_chords =
            beats.filter(|beat| beat.chord().is_some() && beat.position() <= position);
        if let Some(last) = with_chords.max_by_key(|beat| beat.start()) {
            return last.chord();
        }
    }
    None
}
