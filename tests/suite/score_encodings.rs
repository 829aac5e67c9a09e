//! Scores of Guitar Pro 6 to 8 that are not in plain UTF-8.

use crate::songs::gp6_8::{bcfs, encoded_scores, zip};
use crate::support::{json, refusal};

#[test]
fn a_score_is_read_in_any_encoding_and_after_any_opening() {
    for score in encoded_scores() {
        for file in [zip("Content/score.gpif", &score.bytes), bcfs(&score.bytes)] {
            let song = json(&file);
            assert_eq!(song["title"], score.title, "{}", score.case);
            assert_eq!(song["encoding"], score.encoding, "{}", score.case);
        }
    }
}

#[test]
fn a_locked_score_that_happens_to_start_like_text_is_still_locked() {
    let starts: [&[u8]; 5] = [b"\xff\xfe", b"\xfe\xff", b"<\0", b"\0<", b" <"];
    for start in starts {
        let encrypted = [start, &[0x9c; 62]].concat();
        let message = refusal(&zip("Content/score.gpif", &encrypted));
        assert!(message.starts_with("this file is locked"), "{message}");
    }
}

#[test]
fn an_empty_score_is_damaged_and_not_locked() {
    let message = "the file is damaged or cut short: its score is empty";
    assert_eq!(refusal(&zip("Content/score.gpif", b"")), message);
}
