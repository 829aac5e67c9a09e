//! What comes most often.

/// The item that comes most often. Of several, it is the first.
pub(crate) fn commonest<T: Clone + PartialEq>(items: impl Iterator<Item = T>) -> Option<T> {
    /// A song has few chords, shapes and tempos. The limit keeps a strange file quick.
    const MOST_KINDS: usize = 64;

    let mut counts: Vec<(T, usize)> = Vec::new();
    for item in items {
        if let Some((_, count)) = counts.iter_mut().find(|(kind, _)| *kind == item) {
            *count += 1;
        } else if counts.len() < MOST_KINDS {
            counts.push((item, 1));
        }
    }
    let (kind, _) = counts.into_iter().rev().max_by_key(|&(_, count)| count)?;
    Some(kind)
}
