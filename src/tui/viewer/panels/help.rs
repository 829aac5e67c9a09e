//! The text of the help: the keys, in as many columns as fit, and then the legend.

use crate::layout::{Legend, Role, Sheet, draw_legend};
use crate::tui::input::HelpGroup;
use crate::tui::viewer::opening::OpenedFrom;
use crate::tui::viewer::scene::Scene;

const KEYS_WIDTH: usize = 15;
const COLUMN_WIDTH: usize = 38;
const MOST_COLUMNS: usize = 3;

enum HelpLine {
    Heading(&'static str),
    Binding { keys: String, help: &'static str },
}

pub(super) fn help_sheet(scene: &Scene, width: usize) -> Sheet {
    let mut groups = scene.keys.viewer.help();
    if scene.from == OpenedFrom::Library {
        groups.extend(scene.keys.library.help());
    }
    let lines: Vec<HelpLine> = groups.iter().flat_map(lines_of).collect();

    let mut sheet = Sheet::new(width);
    write_in_columns(&lines, &mut sheet);
    sheet.end_row();
    sheet.paragraph("Legend", Role::Marker);
    draw_legend(&Legend::full(), scene.glyphs, &mut sheet);
    sheet
}

fn lines_of(group: &HelpGroup) -> Vec<HelpLine> {
    let mut lines = vec![HelpLine::Heading(group.title)];
    for row in &group.rows {
        lines.push(HelpLine::Binding {
            keys: row.keys.join(" "),
            help: row.help,
        });
    }
    lines
}

/// No column ends with a heading.
fn split_into_columns(mut lines: &[HelpLine], count: usize) -> Vec<&[HelpLine]> {
    let mut columns = Vec::new();
    for columns_left in (1..=count).rev() {
        let mut rows = lines.len().div_ceil(columns_left);
        if let Some(HelpLine::Heading(_)) = lines[..rows].last() {
            rows -= 1;
        }
        let (column, rest) = lines.split_at(rows);
        columns.push(column);
        lines = rest;
    }
    columns
}

/// The lines run down the first column, and then down the next.
fn write_in_columns(lines: &[HelpLine], sheet: &mut Sheet) {
    const HELP_WIDTH: usize = COLUMN_WIDTH - KEYS_WIDTH;

    let count = (sheet.width() / COLUMN_WIDTH).clamp(1, MOST_COLUMNS);
    let columns = split_into_columns(lines, count);
    let rows = columns.iter().map(|column| column.len()).max().unwrap_or(0);
    for row in 0..rows {
        for column in &columns {
            match column.get(row) {
                None => sheet.pad(COLUMN_WIDTH),
                Some(HelpLine::Heading(title)) => {
                    sheet.push(&format!("{title:COLUMN_WIDTH$}"), Role::Marker)
                }
                Some(HelpLine::Binding { keys, help }) => {
                    sheet.push(&format!("{keys:KEYS_WIDTH$}"), Role::Technique);
                    sheet.push(&format!("{help:HELP_WIDTH$}"), Role::Plain);
                }
            }
        }
        sheet.end_row();
    }
}
