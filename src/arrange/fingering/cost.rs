//! What speaks against a fingering. Moving the hand by one fret costs 10.

pub(super) type Cost = u32;

// Holding a grip.
pub(super) const FINGER: Cost = 3;
pub(super) const BARRE: Cost = 25;
/// A finger other than the first lies across several strings.
pub(super) const FLAT_FINGER: Cost = 8;
/// By the frets from the lowest finger to the highest. High on the neck it costs half.
pub(super) const STRETCH: [Cost; 6] = [0, 0, 2, 10, 36, 60];
/// For each fret up the neck.
pub(super) const HEIGHT: Cost = 1;
/// For each string that a chord passes over.
pub(super) const SKIPPED_STRING: Cost = 5;
/// The higher of two notes is on the lower string.
pub(super) const CROSSED_NOTES: Cost = 10;
/// An open string where the note needs a finger: for vibrato, a slide, or to match its phrase.
pub(super) const AWKWARD_OPEN_STRING: Cost = 30;

// Moving the hand. After a rest, or to a strummed chord, it costs half.
pub(super) const SHIFT: Cost = 10;
pub(super) const SHIFTED_FRET: Cost = 10;

// Leaving what the author wrote.
pub(super) const OTHER_STRING: Cost = 8;
/// The author's string and fret would still have given the note.
pub(super) const NEEDLESS_CHANGE: Cost = 70;
/// A bar that returns is fingered otherwise at this moment.
pub(super) const UNLIKE_ITS_RIFF: Cost = 60;

// Taking a string from a note that is still there.
pub(super) const CUTS_OTHER_VOICE: Cost = 200;
pub(super) const CUTS_LET_RING: Cost = 25;
/// In the author's fingering, the note would have rung on.
pub(super) const CUTS_RINGING_STRING: Cost = 8;

// Changing the music.
pub(super) const DOUBLE_LEFT_OUT: Cost = 90;
pub(super) const NOTE_IN_OTHER_OCTAVE: Cost = 100;
/// It is added if the note that is moved or left out is the lowest of its chord.
pub(super) const OTHER_BASS: Cost = 40;
pub(super) const NOTE_LEFT_OUT: Cost = 300;
pub(super) const BROKEN_LINK: Cost = 600;

// The shape of a strummed chord.
pub(super) const OTHER_SHAPE: Cost = 10;
pub(super) const UNUSUAL_SHAPE: Cost = 24;
/// The author's chord had open strings, and this has none.
pub(super) const CLOSED_SHAPE: Cost = 30;
/// For each semitone between the top note of the shape and that of the chord.
pub(super) const OTHER_TOP_NOTE: Cost = 2;
pub(super) const STRING_MORE: Cost = 3;
/// By how many strings fewer the shape has than the chord.
pub(super) const STRINGS_FEWER: [Cost; 3] = [0, 4, 20];
/// For each string above the shape, which the strum must miss.
pub(super) const UNPLAYED_TOP_STRING: Cost = 6;
