//! What speaks against a fingering. Only the ratios matter.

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
pub(super) const SKIPPED_STRING: Cost = 30;
/// The higher of two notes is on the lower string.
pub(super) const CROSSED_NOTES: Cost = 10;
/// An open string where the note needs a finger: for vibrato, a slide, or to match its phrase.
pub(super) const AWKWARD_OPEN_STRING: Cost = 30;

// Moving the hand. After a rest, or to a strummed chord, it costs half.
pub(super) const SHIFT: Cost = 10;
pub(super) const SHIFTED_FRET: Cost = 12;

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
/// A string of a strummed chord is struck again, where the old shape tied it.
pub(super) const BROKEN_TIE_IN_STRUM: Cost = 15;

// The shape of a strummed chord.
pub(super) const OTHER_SHAPE: Cost = 10;
pub(super) const UNUSUAL_SHAPE: Cost = 32;
/// The author's chord had open strings, and this is none of the usual open chords.
pub(super) const NO_OPEN_CHORD: Cost = 30;
/// For each semitone between the top note of the shape and that of the chord.
pub(super) const OTHER_TOP_NOTE: Cost = 2;
/// For each fret by which it leaves the part of the neck where the author's chord lay.
pub(super) const FRET_FROM_AUTHORS: Cost = 7;
/// The root takes the place of the fifth in the bass, or the fifth that of the root.
pub(super) const ALTERNATE_BASS: Cost = 22;
pub(super) const STRING_MORE: Cost = 3;
/// By how many strings fewer the shape has than the chord.
pub(super) const STRINGS_FEWER: [Cost; 3] = [0, 4, 34];
/// For each string above the shape, which the author's strum did not miss.
pub(super) const UNPLAYED_TOP_STRING: Cost = 16;
/// For each string in the midst of a strum that it must not sound.
pub(super) const UNSTRUMMED_STRING: Cost = 20;
/// For each note of a moment that could have been played from the chord that is held.
pub(super) const LEAVES_HELD_SHAPE: Cost = 10;
/// For each string by which a partial strum starts or ends elsewhere in its chord.
pub(super) const OTHER_STROKE: Cost = 8;
