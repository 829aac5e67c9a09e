//! Guesses the Windows code page of a song's text.
//!
//! The detector is made for web pages: plenty of text, all in one encoding, never cut inside a character. Songs offer a
//! few words in fields of fixed size, so its answer is only taken when it is plausible.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::*;

pub fn guess(lines: &[Vec<u8>]) -> &'static Encoding {
    if lines.is_empty() {
        return WINDOWS_1252;
    }
    if is_utf8(lines) {
        return UTF_8;
    }
    let (mixed, foreign) = runs(lines);
    let detected = detect(lines);
    let double_byte = || commonest_double_byte(lines);
    if [GBK, BIG5, EUC_KR].contains(&detected) && common_share(lines, detected).0 < 0.9 {
        double_byte().unwrap_or(detected)
    } else if [GBK, BIG5, EUC_KR, SHIFT_JIS].contains(&detected) {
        detected
    } else if [
        WINDOWS_1250,
        WINDOWS_1252,
        WINDOWS_1254,
        WINDOWS_1257,
        WINDOWS_1258,
    ]
    .contains(&detected)
    {
        // No word of a Latin alphabet is all accents.
        double_byte()
            .filter(|_| foreign > mixed)
            .unwrap_or(detected)
    } else if [
        WINDOWS_1251,
        WINDOWS_1253,
        WINDOWS_1255,
        WINDOWS_1256,
        WINDOWS_874,
    ]
    .contains(&detected)
    {
        // Nor does another alphabet stand inside Latin words.
        if foreign == 0 && mixed > 0 {
            WINDOWS_1252
        } else {
            detected
        }
    } else {
        double_byte().unwrap_or(if foreign > mixed {
            WINDOWS_1251
        } else {
            WINDOWS_1252
        })
    }
}

fn is_utf8(lines: &[Vec<u8>]) -> bool {
    let whole = lines
        .iter()
        .filter(|line| str::from_utf8(line).is_ok())
        .count();
    let cut = lines
        .iter()
        .filter(|line| str::from_utf8(line).is_err_and(|error| error.error_len().is_none()))
        .count();
    whole > 0 && whole + cut == lines.len()
}

fn detect(lines: &[Vec<u8>]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    for line in lines {
        detector.feed(line, false);
        detector.feed(b"\n", false);
    }
    let detected = detector.guess(None, Utf8Detection::Deny);
    // Guitar Pro ran on Windows, which has its own page for each of these alphabets.
    let twins = [
        (ISO_8859_2, WINDOWS_1250),
        (ISO_8859_7, WINDOWS_1253),
        (ISO_8859_8, WINDOWS_1255),
        (ISO_8859_6, WINDOWS_1256),
    ];
    twins
        .into_iter()
        .find(|(iso, _)| *iso == detected)
        .map_or(detected, |(_, windows)| windows)
}

/// Counts the words that mix Latin letters with a few high bytes, and those that have a run of three or more.
fn runs(lines: &[Vec<u8>]) -> (usize, usize) {
    let words = lines
        .iter()
        .flat_map(|line| line.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic()));
    words
        .filter(|word| !word.is_ascii())
        .fold((0, 0), |(mixed, foreign), word| {
            let has_run = word.split(u8::is_ascii).any(|run| run.len() >= 3);
            (
                mixed + usize::from(!has_run && word.iter().any(u8::is_ascii)),
                foreign + usize::from(has_run),
            )
        })
}

/// The share of a text's pairs of bytes that are everyday characters of a double-byte page, and how many pairs it has.
fn common_share(lines: &[Vec<u8>], page: &Encoding) -> (f32, usize) {
    let common = |pair: [u8; 2]| match pair {
        [0xA1..=0xA3, 0xA1..=0xFE] => true,
        [0xB0..=0xC8, 0xA1..=0xFE] if page == EUC_KR => true,
        [0xB0..=0xD7, 0xA1..=0xFE] if page == GBK => true,
        [0xA1..=0xC6, 0x40..=0x7E | 0xA1..=0xFE] => page == BIG5,
        _ => false,
    };
    let (mut pairs, mut hits) = (0, 0);
    for line in lines {
        let mut bytes = line.iter().copied();
        while let Some(lead) = bytes.find(|byte| !byte.is_ascii()) {
            pairs += 1;
            hits += usize::from(common([lead, bytes.next().unwrap_or(0)]));
        }
    }
    (hits as f32 / pairs as f32, pairs)
}

/// The double-byte page in which the text is most nearly all everyday characters, if in any.
fn commonest_double_byte(lines: &[Vec<u8>]) -> Option<&'static Encoding> {
    // Hangul lies within the range of everyday Chinese, so it takes some length to tell, and then wins a tie.
    let shares = [BIG5, GBK, EUC_KR].map(|page| (page, common_share(lines, page)));
    let likely = shares
        .into_iter()
        .filter(|&(page, (share, pairs))| share >= 0.75 && (page != EUC_KR || pairs >= 6));
    likely
        .max_by(|(_, (one, _)), (_, (other, _))| one.total_cmp(other))
        .map(|(page, _)| page)
}
