//! The text of the help: the keys, in as many columns as fit, and then the legend.

use super::help_topics::by_topic;
use crate::layout::{Entry, Legend, Role, Sheet, draw_legend, text_width};
use crate::tui::input::HelpGroup;
use crate::tui::viewer::opening::OpenedFrom;
use crate::tui::viewer::scene::Scene;

const KEYS_WIDTH: usize = 16;
const COLUMN_WIDTH: usize = 38;
const MOST_COLUMNS: usize = 3;

pub(super) fn help_sheet(scene: &Scene, width: usize) -> Sheet {
    let mut sheet = Sheet::new(width);
    write_in_columns(&by_topic(scene.keys.viewer.help()), &mut sheet);
    if scene.from == OpenedFrom::Library {
        write_in_columns(&scene.keys.library.help(), &mut sheet);
    }
    sheet.paragraph("Legend", Role::Marker);
    draw_legend(&Legend::full(), scene.glyphs, &mut sheet);
    sheet
}

/// The groups run down the first column, and then down the next. None is split.
fn write_in_columns(groups: &[HelpGroup], sheet: &mut Sheet) {
    let count = (sheet.width() / COLUMN_WIDTH).clamp(1, MOST_COLUMNS);
    let height_of = |group: &HelpGroup| group.rows.len() + 1;
    let total_height: usize = groups.iter().map(height_of).sum();

    let mut columns = vec![Sheet::new(COLUMN_WIDTH.min(sheet.width())); count];
    let mut above = 0;
    for group in groups {
        let middle = above + height_of(group) / 2;
        let column = &mut columns[middle * count / total_height];
        // Only a wide window has rows to spare.
        if count == MOST_COLUMNS && column.height() > 0 {
            column.end_row();
        }
        write_group(group, column);
        above += height_of(group);
    }
    columns.retain(|column| column.height() > 0);
    join_columns(&columns, sheet);
    sheet.end_row();
}

fn write_group(group: &HelpGroup, column: &mut Sheet) {
    column.paragraph(group.title, Role::Marker);
    for row in &group.rows {
        column.entry(Entry {
            term: &row.keys.join(" "),
            term_role: Role::Title,
            term_indent: 0,
            definition: row.help,
            definition_indent: KEYS_WIDTH,
        });
    }
}

fn join_columns(columns: &[Sheet], sheet: &mut Sheet) {
    let rows = columns.iter().map(Sheet::height).max().unwrap_or(0);
    for row in 0..rows {
        for column in columns {
            let mut used = 0;
            if row < column.height() {
                for run in column.row(row) {
                    sheet.push(run.text, run.role);
                    used += text_width(run.text);
                }
            }
            sheet.pad(COLUMN_WIDTH.saturating_sub(used));
        }
        sheet.end_row();
    }
}
