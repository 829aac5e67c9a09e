//! The mistakes in the settings. They lie over the foot of the first screen until a key is pressed.

use super::drawing::Canvas;
use crate::decode::printable;
use crate::layout::{MIN_WIDTH, Role, Sheet};
use crate::store::Mistake;

const MOST_SHOWN: usize = 3;
const STATUS_ROWS: usize = 1;

pub(super) fn draw_mistakes(canvas: &mut Canvas, mistakes: &[Mistake]) {
    let width = canvas.width();
    let mut sheet = Sheet::new(width.saturating_sub(2).max(MIN_WIDTH));
    for mistake in mistakes.iter().take(MOST_SHOWN) {
        sheet.paragraph(&printable(&mistake.to_string()), Role::Plain);
    }
    if mistakes.len() > MOST_SHOWN {
        let more = mistakes.len() - MOST_SHOWN;
        sheet.paragraph(
            &format!("and {more} more, listed after you quit"),
            Role::Plain,
        );
    }

    let height = usize::from(canvas.area().height);
    let top = height.saturating_sub(STATUS_ROWS + sheet.height());
    for (row, text) in sheet.text().lines().enumerate() {
        let padded = format!(" {text:width$}");
        canvas.put(0, top + row, &padded, Role::Warning);
    }
}
