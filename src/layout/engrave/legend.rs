//! The legend on paper. It leaves out what any engraved music has: rests, dots, repeats and the like.

use super::drawing::Point;
use super::figure::PageTurn;
use super::label_markings::style_of;
use super::marking::Marking;
use super::prose::Prose;
use super::samples::{
    SAMPLE_WIDTH, sample_of_grace_note, sample_of_hits, sample_of_staff_mark, sample_of_string_mark,
};
use super::text_style::TextStyle;
use super::type_area::TypeArea;
use crate::layout::notation::{Legend, Sign, StaffMark, StringMark};
use crate::layout::role::Role;

const NARROWEST_COLUMN: f32 = 160.0;
/// Where in its column the meaning of a mark starts.
const MEANING_X: f32 = SAMPLE_WIDTH + 14.0;

struct LegendEntry {
    sample: Marking,
    meaning: String,
}

pub(super) fn engrave_legend(legend: &Legend, prose: &mut Prose) {
    let area = prose.area;
    let entries = entries_of(area, legend);
    if entries.is_empty() {
        return;
    }
    prose.heading("Legend");

    let columns = ((area.width / NARROWEST_COLUMN) as usize).max(1);
    let column_width = area.width / columns as f32;
    let mut entries = entries.into_iter().peekable();
    while entries.peek().is_some() {
        let mut row = Marking::blank(area.width, 0.0);
        let cells: Vec<Marking> = entries
            .by_ref()
            .take(columns)
            .map(|entry| cell_of(area, entry, column_width))
            .collect();
        row.height = cells.iter().map(|cell| cell.height).fold(0.0, f32::max);
        for (index, cell) in cells.into_iter().enumerate() {
            let origin = Point::new(index as f32 * column_width, cell.height - row.height);
            row.drawing.add(cell.drawing, origin);
        }
        prose.add_marking(row, 0.0);
        prose.separate(2.0, PageTurn::Splitting);
    }
}

/// The sample stands beside the first line of its meaning.
fn cell_of(area: TypeArea, entry: LegendEntry, width: f32) -> Marking {
    const HEADROOM: f32 = 5.0;

    let style = TextStyle::SMALL_PRINT;
    let meaning = Marking::wrapped(area, &entry.meaning, style, width - MEANING_X - 8.0);
    let later_lines = meaning.height - style.cap_height() - style.descent();
    let mut cell = Marking::blank(width, meaning.height + HEADROOM);
    cell.drawing
        .add(entry.sample.drawing, Point::new(0.0, -later_lines));
    cell.drawing
        .add(meaning.drawing, Point::new(MEANING_X, 0.0));
    cell
}

fn entries_of(area: TypeArea, legend: &Legend) -> Vec<LegendEntry> {
    let mut entries = Vec::new();
    let mut string_marks = legend.string_marks;
    if !legend.signs.is_disjoint(Sign::NamedBend | Sign::BendPath) {
        string_marks.insert(StringMark::Bend);
    }
    for mark in string_marks {
        let meaning = match mark {
            StringMark::Tie => "tied: held, not struck again".to_string(),
            StringMark::Bend => "bend and release, in tones; straight up is a pre-bend".to_string(),
            StringMark::Trill => "trill with the small fret".to_string(),
            _ => mark.description().meaning(),
        };
        let sample = sample_of_string_mark(area, mark);
        entries.push(LegendEntry { sample, meaning });
    }
    for mark in legend.staff_marks {
        // A strum and a stroke of the pick have one symbol.
        let meaning = match mark {
            StaffMark::PickDown if legend.staff_marks.contains(StaffMark::StrumDown) => continue,
            StaffMark::PickUp if legend.staff_marks.contains(StaffMark::StrumUp) => continue,
            StaffMark::StrumDown | StaffMark::PickDown => "downstroke".to_string(),
            StaffMark::StrumUp | StaffMark::PickUp => "upstroke".to_string(),
            StaffMark::Whammy => "whammy bar, in tones".to_string(),
            _ => mark.description().meaning(),
        };
        let sample = sample_of_staff_mark(area, mark);
        entries.push(LegendEntry { sample, meaning });
    }
    entries.extend(
        legend
            .signs
            .iter()
            .filter_map(|sign| entry_of_sign(area, sign)),
    );
    entries
}

fn entry_of_sign(area: TypeArea, sign: Sign) -> Option<LegendEntry> {
    let written_as = |role: Role| LegendEntry {
        sample: Marking::text(area, sign.example(), style_of(role, sign.example())),
        meaning: sign.meaning().to_string(),
    };
    let drawn = |sample: Marking, meaning: &str| LegendEntry {
        sample,
        meaning: meaning.to_string(),
    };
    Some(match sign {
        Sign::Grace => drawn(sample_of_grace_note(area), sign.meaning()),
        Sign::Drums => drawn(sample_of_hits(area), "on drums: accent, ghost note, flam"),
        Sign::Dynamic | Sign::DynamicRange => written_as(Role::Dynamic),
        Sign::Simile | Sign::Overfull | Sign::Underfull | Sign::Reference => {
            written_as(Role::Structure)
        }
        Sign::Guess
        | Sign::NoteNames
        | Sign::HiddenNote
        | Sign::Return
        | Sign::Mix
        | Sign::Pedal
        | Sign::Throughout => written_as(Role::Technique),
        Sign::Dot
        | Sign::Rest
        | Sign::Tuplet
        | Sign::Counting
        | Sign::Voices
        | Sign::NamedBend
        | Sign::BendPath
        | Sign::Repeat
        | Sign::Ending => return None,
    })
}
