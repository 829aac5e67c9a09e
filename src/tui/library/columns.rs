//! Which columns the table has room for, and where they stand.

use super::sorting::TableColumn;

/// In the order of the table, each with its width. A narrow table loses them from the end.
const FACT_COLUMNS: [(TableColumn, usize); 5] = [
    (TableColumn::Tracks, 6),
    (TableColumn::Length, 6),
    (TableColumn::Tuning, 11),
    (TableColumn::Drums, 5),
    (TableColumn::Words, 5),
];
const FILE_WIDTH: usize = 24;

/// The artist and the title together keep this much room before any fact gets some.
const LEAST_FOR_NAMES: usize = 32;
/// With this much, the columns move apart. With this much after that, the file gets a column.
const AMPLE_FOR_NAMES: usize = 48;
const ARTIST_PERCENT: usize = 40;
const WIDEST_ARTIST: usize = 30;

const NARROW_GAP: usize = 1;
const WIDE_GAP: usize = 2;

#[derive(Debug, Clone, Copy)]
pub(super) struct PlacedColumn {
    pub(super) column: TableColumn,
    pub(super) x: usize,
    pub(super) width: usize,
}

/// Places columns from `left` to `right`. Each has a gap after it, where its heading's arrow goes.
pub(super) fn place_columns(left: usize, right: usize) -> Vec<PlacedColumn> {
    let room = right.saturating_sub(left);
    let room_for_names = |others: &[(TableColumn, usize)], gap: usize| {
        let taken: usize = others.iter().map(|(_, width)| width + gap).sum();
        room.saturating_sub(taken + 2 * gap)
    };

    let mut others = FACT_COLUMNS.to_vec();
    let mut gap = NARROW_GAP;
    if room_for_names(&others, WIDE_GAP) >= AMPLE_FOR_NAMES {
        gap = WIDE_GAP;
    }
    if room_for_names(&others, gap) >= AMPLE_FOR_NAMES + FILE_WIDTH + gap {
        others.push((TableColumn::File, FILE_WIDTH));
    }
    while !others.is_empty() && room_for_names(&others, gap) < LEAST_FOR_NAMES {
        others.pop();
    }

    let names = room_for_names(&others, gap);
    let artist = WIDEST_ARTIST.min(names * ARTIST_PERCENT / 100);
    let mut widths = vec![
        (TableColumn::Artist, artist),
        (TableColumn::Title, names - artist),
    ];
    widths.extend(others);

    let mut placed = Vec::new();
    let mut x = left;
    for (column, width) in widths {
        placed.push(PlacedColumn { column, x, width });
        x += width + gap;
    }
    placed
}
