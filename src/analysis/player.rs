//! Who plays a track, as far as its name tells.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Player {
    Singer,
    Guitarist,
    Bassist,
    /// Keys, strings, winds and the like.
    Other,
}

/// How words in a track's name start, in lower case. The first row that fits wins, so that
/// `Bass guitar` is a bass and `Lead vocals` a voice.
#[rustfmt::skip]
const NAMES: [(Player, &[&str]); 4] = [
    (Player::Bassist, &["bass", "bajo", "baixo", "бас", "贝司", "贝斯"]),
    (Player::Guitarist, &[
        "guit", "gtr", "gitar", "chitarr", "violão", "violao", "kytar", "гитар", "吉他",
    ]),
    (Player::Singer, &[
        "voc", "vok", "voice", "voix", "voz", "vox", "sing", "chant", "canto", "gesang", "choir",
        "lyric", "вокал", "голос", "主唱", "演唱", "人声",
    ]),
    (Player::Other, &[
        "piano", "key", "synth", "organ", "clavier", "teclado", "strings", "violin", "cello",
        "sax", "flute", "trumpet", "horn", "brass", "harmonica", "banjo", "mandolin",
    ]),
];

pub(super) fn player_named(name: &str) -> Option<Player> {
    let name = name.to_lowercase();
    for (player, starts) in NAMES {
        if starts.iter().any(|start| has_word_from(&name, start)) {
            return Some(player);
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
    use super::{Player, player_named};

    #[test]
    fn a_name_tells_the_player() {
        assert_eq!(player_named("Lead Vocals"), Some(Player::Singer));
        assert_eq!(player_named("Bass Guitar"), Some(Player::Bassist));
        assert_eq!(player_named("节奏吉他"), Some(Player::Guitarist));
        assert_eq!(player_named("Keyboard 2"), Some(Player::Other));
        assert_eq!(player_named("Whiskey Closing"), None);
    }
}
