//! The neck: the beat's notes, the rest of the measure faint, and the capo.

use super::Canvas;
use crate::old_layout::{Role, string_names};
use crate::old_song::pitch::Spelling;
use crate::old_song::{Beat, Effects, Note};
use crate::old_tui::viewer::Viewer;
use ratatui::layout::Rect;

const INLAYS: [usize; 10] = [3, 5, 7, 9, 12, 15, 17, 19, 21, 24];
/// For a string's name, and for its open note.
const NAME: usize = 3;
const OPEN: usize = 4;
/// A note's name and the fret wire.
const NARROWEST_FRET: usize = 3;

/// Where frets are, counted from the nut whatever the capo.
struct Neck {
    first: usize,
    count: usize,
    fret_width: usize,
    mirrored: bool,
}

impl Neck {
    fn width(&self) -> usize {
        NAME + OPEN + self.count * self.fret_width
    }

    /// Turns the left end of something `width` wide round, for a left hand.
    fn place(&self, x: usize, width: usize) -> usize {
        if self.mirrored {
            self.width().saturating_sub(x + width)
        } else {
            x
        }
    }

    /// Of something `width` wide, in the middle of a fret's space.
    fn at_fret(&self, fret: usize, width: usize) -> Option<usize> {
        let Some(nth) = fret.checked_sub(self.first) else {
            return (fret == 0).then(|| self.place(NAME, width));
        };
        (nth < self.count).then(|| {
            self.place(
                NAME + OPEN
                    + nth * self.fret_width
                    + (self.fret_width - 1).saturating_sub(width).div_ceil(2),
                width,
            )
        })
    }
}

pub fn draw(canvas: &mut Canvas, viewer: &Viewer, area: Rect) {
    if area.is_empty() {
        return;
    }
    let (track, measure) = (viewer.current_track(), viewer.cursor.measure);
    let notes = |beat: &Beat| track.notes(beat).iter();
    let all: Vec<&Note> = track.beats_in(measure).iter().flat_map(notes).collect();
    let now: Vec<&Note> = track
        .sounding_at(measure, viewer.beat_start())
        .filter(|beat| beat.is_timed())
        .flat_map(notes)
        .collect();
    let position = |note: &Note| {
        usize::from(track.capo)
            + usize::from(if note.has(Effects::DEAD) {
                0
            } else {
                note.fret
            })
    };
    let highest = |notes: &[&Note]| notes.iter().map(|note| position(note)).max().unwrap_or(0);

    let room = usize::from(area.width).saturating_sub(NAME + OPEN + 1);
    let count = (room / 4)
        .clamp(12, 24)
        .max(highest(&all))
        .min(room / NARROWEST_FRET)
        .max(1);
    let first = (highest(&now) + 1).saturating_sub(count).max(1);
    let neck = Neck {
        first,
        count,
        fret_width: (room / count).clamp(NARROWEST_FRET, 6),
        mirrored: viewer.settings.left_handed,
    };
    let glyphs = viewer.glyphs();
    let (string, wire, nut) = glyphs.pick(("-", "|", "#"), ("─", "┼", "╟"));
    let nut = if neck.mirrored {
        glyphs.pick(nut, "╢")
    } else {
        nut
    };

    for (line, name) in string_names(&track.tuning).iter().enumerate() {
        let y = line + 1;
        canvas.put(area, neck.place(1, name.len()), y, name, Role::Plain);
        canvas.put(
            area,
            neck.place(NAME + OPEN, count * neck.fret_width),
            y,
            &string.repeat(count * neck.fret_width),
            Role::StaffLine,
        );
        for nth in 0..=count {
            let (glyph, role) = if nth == 0 && first == 1 {
                (nut, Role::BarLine)
            } else {
                (wire, Role::StaffLine)
            };
            canvas.put(
                area,
                neck.place(NAME + OPEN - 1 + nth * neck.fret_width, 1),
                y,
                glyph,
                role,
            );
        }
        if let Some(x) = neck
            .at_fret(track.capo.into(), 1)
            .filter(|_| track.capo > 0)
        {
            canvas.put(area, x, y, glyphs.pick("#", "█"), Role::Structure);
        }
    }
    let capo = usize::from(track.capo);
    if let Some(x) = neck.at_fret(capo, 4).filter(|_| capo > 0) {
        canvas.put(area, x.saturating_sub(1), 0, "capo", Role::Structure);
    }
    for fret in (first..first + count).filter(|fret| INLAYS.contains(fret) || *fret == first) {
        let number = fret.to_string();
        canvas.put(
            area,
            neck.at_fret(fret, number.len()).unwrap_or(0),
            track.tuning.len() + 1,
            &number,
            Role::Faint,
        );
    }
    let spelling = Spelling::of_key(viewer.song().measures[measure].key);
    for (notes, style) in [
        (&all, canvas.style(Role::Faint)),
        (&now, canvas.reversed(Role::Technique).bold()),
    ] {
        for note in notes {
            let name = if note.has(Effects::DEAD) {
                "x"
            } else {
                spelling.name(note.pitch)
            };
            if let Some(x) = neck.at_fret(position(note), name.len()) {
                canvas.text(area, x, usize::from(note.string) + 1, name, style);
            }
        }
    }
}
