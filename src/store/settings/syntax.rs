//! TOML refuses a whole file for one slip. Here a slip costs only the setting that it is in.

use super::mistake::Mistake;
use toml::de::DeTable;

/// A file with more slips is taken to be something other than settings.
const MOST_SLIPS: usize = 20;
/// The start of a faulty setting is looked for so many lines above the fault.
const LONGEST_SETTING: usize = 50;

/// Returns valid TOML, in which the lines of each faulty setting are empty.
pub(super) fn without_slips(text: &str, mistakes: &mut Vec<Mistake>) -> String {
    let mut lines: Vec<&str> = text.lines().collect();
    for _ in 0..=MOST_SLIPS {
        let text = lines.join("\n");
        let Err(error) = DeTable::parse(&text) else {
            return text;
        };
        let offset = error.span().map_or(0, |span| span.start);
        let faulty = line_at(offset, &text) - 1;
        let start = start_of_setting(faulty, &lines);
        mistakes.push(Mistake::in_line(start + 1, in_plain_words(error.message())));
        empty_setting(&mut lines[start..]);
    }
    mistakes.push(Mistake::of_file("too many mistakes, so none of it is used"));
    String::new()
}

/// Leaving out the quotes is by far the commonest slip.
fn in_plain_words(message: &str) -> &str {
    if message.contains("must be quoted") {
        return "expected a value in quotes, as in play = \"p\"";
    }
    message
}

/// The line that a byte is in, counting from 1.
pub(super) fn line_at(offset: usize, text: &str) -> usize {
    let before = text.bytes().take(offset);
    before.filter(|&byte| byte == b'\n').count() + 1
}

/// A list that is never closed is only noticed some lines further down. All above its start is valid.
fn start_of_setting(faulty: usize, lines: &[&str]) -> usize {
    for start in (0..=faulty).rev().take(LONGEST_SETTING) {
        if DeTable::parse(&lines[..start].join("\n")).is_ok() {
            return start;
        }
    }
    faulty
}

/// Empties the first line, and the rest of a list that begins in it.
fn empty_setting(lines: &mut [&str]) {
    for (index, line) in lines.iter_mut().enumerate() {
        let text = line.trim_start();
        let may_be_in_list = text.is_empty() || text.starts_with(['"', '\'', ']', '#']);
        if index > 0 && !may_be_in_list {
            return;
        }
        *line = "";
    }
}
