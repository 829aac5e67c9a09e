//! The viewer's keys, named for what they do.

pub(super) const NEXT_MEASURE: &str = "l";
pub(super) const PREVIOUS_MEASURE: &str = "h";
#[cfg(target_os = "linux")]
pub(super) const TO_START: &str = "g";
pub(super) const TO_END: &str = "G";
pub(super) const SELECT: &str = "v";
pub(super) const COPY: &str = "y";
pub(super) const FRETBOARD: &str = "f";
pub(super) const SEARCH: &str = "/";
pub(super) const OVERVIEW: &str = "o";
pub(super) const TRACK_LIST: &str = "t";
pub(super) const MARKER_LIST: &str = "m";
pub(super) const INFO: &str = "i";
pub(super) const CHORDS: &str = "c";
pub(super) const TOGGLE_UNICODE: &str = "u";
pub(super) const MUTE: &str = "M";
pub(super) const SOLO: &str = "S";
pub(super) const HELP: &str = "?";
pub(super) const PLAY_OR_PAUSE: &str = " ";
pub(super) const SLOWER: &str = "-";
pub(super) const MIXER: &str = "P";
pub(super) const LOOP_LIST: &str = "'";
pub(super) const SEMITONE_UP: &str = ">";
pub(super) const SEMITONE_DOWN: &str = "<";
pub(super) const ORIGINAL: &str = "O";
pub(super) const NEXT_SONG: &str = "}";
pub(super) const PREVIOUS_SONG: &str = "{";
pub(super) const FAVOURITE: &str = "*";
pub(super) const FAVOURITE_IN_LIBRARY: &str = "\x13";
pub(super) const EXPORT: &str = "x";
pub(super) const QUIT: &str = "q";

/// The rhythm guitar is the second track of the demo.
pub(super) const TO_RHYTHM_TRACK: &str = "2";
/// The bass is the fourth track of the demo.
pub(super) const TO_BASS_TRACK: &str = "4";
