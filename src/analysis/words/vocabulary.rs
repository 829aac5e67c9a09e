//! The words in which authors write about the music. All are in lower case.

/// Terms of the trade, which hardly anyone sings.
#[rustfmt::skip]
pub(super) const TRADE_TERMS: &[&str] = &[
    // Sections.
    "intro", "introduction", "introducción", "outro", "verse", "chorus", "prechorus", "interlude",
    "riff", "coda", "couplet", "refrain", "refrão", "estribillo", "estrofa", "strophe",
    "ritornello", "instrumental", "вступление", "куплет", "припев", "проигрыш", "前奏", "间奏",
    "尾奏", "副歌",
    // Playing.
    "pm", "prebend", "vibrato", "tremolo", "trem", "whammy", "harmonic", "harmonics", "tapping",
    "arpeggio", "staccato", "legato", "gliss", "glissando", "strum", "strumming", "fret", "frets",
    "capo", "barre", "triplet", "triplets", "flam", "simile", "tacet", "rasgueado", "pizz",
    // Theory.
    "diminished", "augmented", "pentatonic", "dorian", "phrygian", "lydian", "mixolydian",
    "aeolian", "locrian",
    // Speed and loudness.
    "bpm", "rall", "accel", "ritard", "cresc", "crescendo", "decresc", "rubato", "fadeout",
    // Sound.
    "distortion", "overdrive", "flanger", "phaser", "reverb", "pickup", "tuning", "gtr", "synth",
    "vocals", "midi",
    // Credits.
    "tab", "tabs", "tabbed", "tabber", "transcribed", "http", "https", "www",
];

/// Everyday words that instructions use too. One of them proves nothing, but a track full does.
#[rustfmt::skip]
pub(super) const EVERYDAY_TERMS: &[&str] = &[
    // Sections.
    "solo", "bridge", "break", "ending", "theme", "part", "section", "fill", "fig", "pont",
    "puente", "ponte", "verso", "coro", "tema", "final", "fin", "repeat", "bar", "bars", "measure",
    // Playing.
    "slide", "bend", "release", "hold", "ring", "mute", "muted", "palm", "pick", "picking", "rake",
    "tap", "slap", "hammer", "pull", "finger", "thumb", "string", "strings", "note", "notes",
    "chord", "chords", "octave", "scale", "mode", "major", "minor", "play", "played", "roll",
    "mayor", "menor", "majeur", "mineur",
    // Speed and loudness.
    "tempo", "rit", "fade", "volume", "louder", "softer", "quietly",
    // Sound.
    "clean", "dist", "wah", "delay", "effect", "feedback", "pedal", "acoustic", "electric",
    "guitar", "guitars", "guitare", "guitarra", "bass", "drum", "drums", "piano", "organ", "flute",
    "brass", "keyboard", "lead", "rhythm", "track",
];

/// What a section is called, in English, Spanish, French, Portuguese, German and Italian.
#[rustfmt::skip]
pub(super) const SECTION_NAMES: &[&str] = &[
    "intro", "introduction", "verse", "prechorus", "chorus", "bridge", "solo", "interlude",
    "breakdown", "outro", "ending", "coda",
    "introducción", "introduccion", "estrofa", "verso", "precoro", "coro", "estribillo", "puente",
    "interludio", "final",
    "couplet", "refrain", "pont",
    "introdução", "introducao", "estrofe", "refrão", "refrao", "ponte", "interlúdio",
    "einleitung", "vorspiel", "strophe", "vers", "zwischenspiel", "überleitung", "schluss",
    "introduzione", "strofa", "ritornello", "assolo",
];

/// What may stand beside the name of a section, as in `Pre-chorus` and `Guitar solo`.
#[rustfmt::skip]
pub(super) const SECTION_QUALIFIERS: &[&str] = &[
    "pre", "pré", "post", "main", "part", "guitar", "bass", "drum", "piano", "keyboard",
];

/// Ways to count sections, with the endings of `2nd` and `1er`.
#[rustfmt::skip]
pub(super) const ORDINALS: &[&str] = &[
    "first", "second", "third", "fourth", "last", "one", "two", "three", "four",
    "i", "ii", "iii", "iv", "v", "vi", "a", "b", "c", "d",
    "st", "nd", "rd", "th", "er", "e", "ème", "eme", "º", "ª",
];

/// Names of chords that are words too.
pub(super) const CHORDS_THAT_ARE_WORDS: &[&str] = &["A", "Am", "E", "Em", "Ab", "Ano"];
