//! A box over the staff.

use super::{Canvas, overview};
use crate::old_layout::Role;
use crate::old_tui::keys::PanelKind;
use crate::old_tui::viewer::{Content, Panel, Viewer};
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Clear};

pub fn draw(canvas: &mut Canvas, viewer: &Viewer) {
    let Some(Panel { kind, content }) = &viewer.panel else {
        return;
    };
    let (title, hint) = match kind {
        PanelKind::Help => (" Help ", " j k scroll, Esc closes "),
        PanelKind::Info => (" Info ", " j k scroll, Esc closes "),
        PanelKind::Chords => (" Chords ", " j k scroll, h l move on, Esc closes "),
        PanelKind::Tracks => (" Tracks ", " Enter chooses, Esc closes "),
        PanelKind::Markers => (" Markers ", " Enter goes there, Esc closes "),
        PanelKind::Overview => (" Overview ", " arrows move, Enter goes there, Esc closes "),
    };
    let (area, inside) = (viewer.panel_area(), viewer.panel_inside());
    let block = Block::bordered()
        .border_type(BorderType::Rounded)
        .border_style(canvas.style(Role::Faint));
    canvas.widget(area, Clear);
    canvas.widget(
        area,
        block
            .title(Line::styled(title, canvas.style(Role::Title)))
            .title_bottom(Line::from(hint).right_aligned()),
    );
    let (rows, edge) = (
        usize::from(inside.height),
        Rect {
            x: area.right().saturating_sub(1),
            width: 1,
            ..inside
        },
    );
    match content {
        Content::Page { sheet, top } => {
            canvas.sheet(inside, -(*top as isize), 0, sheet);
            canvas.scrollbar(edge, *top..top + rows, sheet.height());
        }
        Content::List {
            rows: list,
            selected,
        } => {
            let top = viewer.list_top(list.len(), *selected);
            for (y, (_, text)) in list.iter().skip(top).take(rows).enumerate() {
                let style = if top + y == *selected {
                    canvas.reversed(Role::Title)
                } else {
                    canvas.style(Role::Plain)
                };
                canvas.text(inside, 0, y, &" ".repeat(inside.width.into()), style);
                canvas.fitted(inside, 0, y, inside.width.into(), text, style);
            }
            canvas.scrollbar(edge, top..top + rows, list.len());
        }
        Content::Overview(state) => overview::draw(canvas, viewer.song(), state, inside),
    }
}
