//! Whether two bars hold the same music. Dynamics, words, chord names and the mix do not count.

use super::bar::Bar;
use super::beat::Beat;

impl Bar<'_> {
    /// Bars with the same music have the same fingerprint. Others seldom do.
    pub(crate) fn fingerprint(self) -> u64 {
        /// A large odd number, which spreads each value over all the bits.
        const MIXER: u64 = 0x9E37_79B9_7F4A_7C15;

        let mut fingerprint: u64 = 0;
        let mut add =
            |value: u64| fingerprint = (fingerprint.rotate_left(5) ^ value).wrapping_mul(MIXER);
        for beat in self.beats().filter(|beat| !beat.is_placeholder()) {
            add(beat.rhythm().value as u64);
            for note in beat.notes() {
                add(note.pitch().midi_key().into());
            }
        }
        fingerprint
    }

    pub(crate) fn has_same_music(self, other: Self) -> bool {
        let mut ours = self.beats().filter(|beat| !beat.is_placeholder());
        let mut theirs = other.beats().filter(|beat| !beat.is_placeholder());
        let all_are_alike =
            ours.all(|beat| theirs.next().is_some_and(|their| are_alike(beat, their)));
        all_are_alike && theirs.next().is_none()
    }
}

/// Each voice starts at zero, so comparing the starts also compares how beats are shared among voices.
fn are_alike(one: Beat, other: Beat) -> bool {
    let mut note_pairs = one.notes().zip(other.notes());
    one.start() == other.start()
        && one.is_played_like(other)
        && one.notes().len() == other.notes().len()
        && note_pairs.all(|(note, other_note)| note.is_played_like(other_note))
}
