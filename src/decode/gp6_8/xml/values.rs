//! The numbers and words that the score's texts stand for.

pub(in crate::decode::gp6_8) fn parse_number(text: &str) -> Option<f64> {
    let number: f64 = text.trim().parse().ok()?;
    number.is_finite().then_some(number)
}

/// Returns `None` for a number that does not fit the type.
///
/// Whole numbers may be written with decimals, and -1 as the largest `u32`.
pub(in crate::decode::gp6_8) fn parse_integer<T: TryFrom<i64>>(text: &str) -> Option<T> {
    let mut whole = parse_number(text)?.round() as i64;
    if whole == i64::from(u32::MAX) {
        whole = -1;
    }
    T::try_from(whole).ok()
}

/// The value beside a word in a table.
pub(in crate::decode::gp6_8) fn look_up<T: Copy>(table: &[(&str, T)], word: &str) -> Option<T> {
    for &(known, value) in table {
        if known == word {
            return Some(value);
        }
    }
    None
}
