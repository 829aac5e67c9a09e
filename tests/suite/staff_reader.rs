//! Reads printed tab back, by the rules of `docs/notation.md`.

/// A line of a staff, such as `G|--5h7--|`, without its name and its first bar line.
///
/// Any other line of a page gives `None`.
pub(crate) fn staff_line(line: &str) -> Option<&str> {
    const LONGEST_NAME: usize = 4;

    let (name, music) = line.split_once('|')?;
    let name = name.trim_end();
    let is_name = (1..=LONGEST_NAME).contains(&name.len()) && !name.contains([' ', '-']);
    if !is_name || music.contains(' ') {
        return None;
    }
    Some(music)
}

/// The frets that are struck on a line of a staff, with `x` for a dead note.
pub(crate) fn struck_frets(line: &str) -> Vec<String> {
    let line = without_grace_notes(line);
    let mut rest = line.as_str();
    let mut frets = Vec::new();
    while let Some(start) = rest.find(starts_fret) {
        let end = start + fret_length(&rest[start..]);
        if is_struck_after(&rest[..start]) {
            frets.push(rest[start..end].to_string());
        }
        rest = &rest[end..];
    }
    frets
}

/// Puts a dash in place of each `{...}`.
fn without_grace_notes(line: &str) -> String {
    let outside_braces: Vec<&str> = line.split(['{', '}']).step_by(2).collect();
    outside_braces.join("-")
}

fn starts_fret(character: char) -> bool {
    character.is_ascii_digit() || character == 'x'
}

/// The length of the fret that a text starts with: `x`, `12` or `7.5`.
fn fret_length(text: &str) -> usize {
    if text.starts_with('x') {
        return 1;
    }
    let in_number = |character: &char| character.is_ascii_digit() || *character == '.';
    text.chars().take_while(in_number).count()
}

/// A fret is not struck if it follows a bend (`b`), a release (`r`), a trill (`tr`) or a tie (`=`).
fn is_struck_after(marks: &str) -> bool {
    let before_brackets = marks.trim_end_matches(['(', '<', '[']);
    !before_brackets.ends_with(['b', 'r', '='])
}
