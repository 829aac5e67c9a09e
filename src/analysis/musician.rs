//! Who plays a track, as far as its name tells.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Musician {
    Singer,
    Guitarist,
    Bassist,
    /// Keys, strings, winds and the like.
    Other,
}

/// How words in a track's name start, in lower case. The first row that fits wins, so that
/// `Bass guitar` is a bass and `Lead vocals` a voice.
#[rustfmt::skip]
const NAMES: [(Musician, &[&str]); 4] = [
    (Musician::Bassist, &["bass", "bajo", "baixo", "бас", "贝司", "贝斯"]),
    (Musician::Guitarist, &[
        "guit", "gtr", "gitar", "chitarr", "violão", "violao", "kytar", "гитар", "吉他",
    ]),
    (Musician::Singer, &[
        "voc", "vok", "voice", "voix", "voz", "vox", "sing", "chant", "canto", "gesang", "choir",
        "lyric", "вокал", "голос", "主唱", "演唱", "人声",
    ]),
    (Musician::Other, &[
        "piano", "key", "synth", "organ", "clavier", "teclado", "strings", "violin", "cello",
        "sax", "flute", "trumpet", "horn", "brass", "harmonica", "banjo", "mandolin",
    ]),
];

pub(super) fn musician_named(name: &str) -> Option<Musician> {
    let name = name.to_lowercase();
    for (musician, starts) in NAMES {
        if starts.iter().any(|start| has_word_from(&name, start)) {
            return Some(musician);
        }
    }
    None
}

/// Only a Latin letter counts as the same word, since Chinese has no spaces.
fn has_word_from(name: &str, start: &str) -> bool {
    let mut found = name.match_indices(start);
    found.any(|(offset, _)| !name[..offset].ends_with(|last: char| last.is_ascii_alphabetic()))
}

#[cfg(test)]
mod tests {
    use super::{Musician, musician_named};

    #[test]
    fn a_name_tells_the_musician() {
        assert_eq!(musician_named("Lead Vocals"), Some(Musician::Singer));
        assert_eq!(musician_named("Bass Guitar"), Some(Musician::Bassist));
        assert_eq!(musician_named("节奏吉他"), Some(Musician::Guitarist));
        assert_eq!(musician_named("Keyboard 2"), Some(Musician::Other));
        assert_eq!(musician_named("Whiskey Closing"), None);
    }
}
