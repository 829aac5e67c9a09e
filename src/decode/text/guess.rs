//! Guesses the Windows code page of a song's text.
//!
//! The detector is made for web pages: plenty of text, all in one encoding, never cut inside a
//! character. Songs offer a few words in fields of fixed size, so its answer is only taken when it
//! is plausible.

use super::code_page::CodePage;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, IBM866, ISO_8859_2, ISO_8859_6, ISO_8859_7, ISO_8859_8, SHIFT_JIS,
    WINDOWS_874, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254,
    WINDOWS_1255, WINDOWS_1256, WINDOWS_1257, WINDOWS_1258,
};

const WESTERN: &Encoding = WINDOWS_1252;
const CYRILLIC: &Encoding = WINDOWS_1251;

/// The pages that add accented letters to ASCII.
const LATIN_PAGES: [&Encoding; 5] = [
    WINDOWS_1250,
    WESTERN,
    WINDOWS_1254,
    WINDOWS_1257,
    WINDOWS_1258,
];

/// The pages for Cyrillic, Greek, Hebrew, Arabic and Thai.
const OTHER_ALPHABET_PAGES: [&Encoding; 5] = [
    CYRILLIC,
    WINDOWS_1253,
    WINDOWS_1255,
    WINDOWS_1256,
    WINDOWS_874,
];

/// The pages for Chinese and Korean. Where two fit a text equally well, the later one wins.
const DOUBLE_BYTE_PAGES: [&Encoding; 3] = [BIG5, GBK, EUC_KR];

/// Guitar Pro ran on Windows, which has its own page for the alphabet of each of these.
const WINDOWS_TWINS: [(&Encoding, &Encoding); 4] = [
    (ISO_8859_2, WINDOWS_1250),
    (ISO_8859_7, WINDOWS_1253),
    (ISO_8859_8, WINDOWS_1255),
    (ISO_8859_6, WINDOWS_1256),
];

/// With this share of everyday characters, a double-byte page is a candidate.
const PLAUSIBLE_SHARE: f32 = 0.75;
/// With this share, the detector's choice of a double-byte page is not questioned.
const CONVINCING_SHARE: f32 = 0.9;
/// Hangul lies within the range of everyday Chinese, so it takes this many characters to tell.
const FEWEST_HANGUL: usize = 6;

/// The caller leaves out the lines that are plain ASCII.
pub(super) fn guess_code_page(lines: &[Vec<u8>]) -> CodePage {
    if lines.is_empty() {
        return CodePage(WESTERN);
    }
    if is_utf8(lines) {
        return CodePage::UTF_8;
    }
    let detected = detect(lines);
    CodePage(correct(detected, lines))
}

/// Guesses for the names in a zip, which Windows writes in the code pages of DOS.
///
/// Returns `None` for cp437, the Western one.
pub(in crate::decode) fn guess_for_file_names(names: &[Vec<u8>]) -> Option<CodePage> {
    const LAST_ACCENTED_LETTER_OF_CP437: u8 = 0xA5;

    if names.is_empty() {
        return None;
    }
    let detected = detect(names);
    let mut bytes = names.iter().flatten();
    let fits_cp437 = bytes.all(|&byte| byte <= LAST_ACCENTED_LETTER_OF_CP437);
    let is_latin = WordCounts::of(names).foreign == 0 && detected != SHIFT_JIS;
    if fits_cp437 && is_latin {
        return None;
    }
    if detected == IBM866 {
        return Some(CodePage(IBM866));
    }
    Some(CodePage(correct(detected, names)))
}

/// Returns the detected page, or a better one if that is implausible.
fn correct(detected: &'static Encoding, lines: &[Vec<u8>]) -> &'static Encoding {
    if detected == SHIFT_JIS {
        return detected;
    }

    if DOUBLE_BYTE_PAGES.contains(&detected) {
        let is_doubtful = PairCounts::of(lines, detected).everyday_share() < CONVINCING_SHARE;
        if is_doubtful {
            return best_double_byte_page(lines).unwrap_or(detected);
        }
        return detected;
    }

    let words = WordCounts::of(lines);
    let is_mostly_foreign = words.foreign > words.accented;

    if LATIN_PAGES.contains(&detected) {
        // Words in a Latin alphabet seldom have a run of accented letters.
        if is_mostly_foreign {
            return best_double_byte_page(lines).unwrap_or(detected);
        }
        return detected;
    }

    if OTHER_ALPHABET_PAGES.contains(&detected) {
        // Letters that only occur inside Latin words are accented Latin letters.
        let is_all_latin = words.foreign == 0 && words.accented > 0;
        if is_all_latin {
            return WESTERN;
        }
        return detected;
    }

    // Windows did not use the page that was detected.
    let fallback = if is_mostly_foreign { CYRILLIC } else { WESTERN };
    best_double_byte_page(lines).unwrap_or(fallback)
}

/// A field of fixed size may cut a line inside its last character, but one line must be whole.
fn is_utf8(lines: &[Vec<u8>]) -> bool {
    let mut has_whole_line = false;
    for line in lines {
        match str::from_utf8(line) {
            Ok(_) => has_whole_line = true,
            Err(error) => {
                let is_only_cut = error.error_len().is_none();
                if !is_only_cut {
                    return false;
                }
            }
        }
    }
    has_whole_line
}

fn detect(lines: &[Vec<u8>]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let is_end_of_stream = false;
    for line in lines {
        detector.feed(line, is_end_of_stream);
        detector.feed(b"\n", is_end_of_stream);
    }
    let detected = detector.guess(None, Utf8Detection::Deny);
    for (iso, windows) in WINDOWS_TWINS {
        if detected == iso {
            return windows;
        }
    }
    detected
}

/// The words that have bytes outside ASCII, by kind.
#[derive(Default)]
struct WordCounts {
    /// Those with a few such bytes among Latin letters.
    accented: usize,
    /// Those with a run of such bytes.
    foreign: usize,
}

impl WordCounts {
    fn of(lines: &[Vec<u8>]) -> Self {
        let mut counts = Self::default();
        for line in lines {
            for word in line.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic()) {
                counts.add(word);
            }
        }
        counts
    }

    fn add(&mut self, word: &[u8]) {
        const SHORTEST_RUN: usize = 3;

        let mut runs = word.split(u8::is_ascii);
        if runs.any(|run| run.len() >= SHORTEST_RUN) {
            self.foreign += 1;
        } else if !word.is_ascii() && word.iter().any(u8::is_ascii) {
            self.accented += 1;
        }
    }
}

/// The characters of a text, when it is read in a double-byte page.
#[derive(Default)]
struct PairCounts {
    all: usize,
    everyday: usize,
}

impl PairCounts {
    fn of(lines: &[Vec<u8>], page: &Encoding) -> Self {
        let mut counts = Self::default();
        for line in lines {
            let mut bytes = line.iter().copied();
            while let Some(lead) = bytes.find(|byte| !byte.is_ascii()) {
                let trail = bytes.next().unwrap_or(0);
                counts.all += 1;
                if is_everyday([lead, trail], page) {
                    counts.everyday += 1;
                }
            }
        }
        counts
    }

    fn everyday_share(&self) -> f32 {
        self.everyday as f32 / self.all as f32
    }
}

/// Whether a pair of bytes is punctuation or one of the common characters of a page.
fn is_everyday(pair: [u8; 2], page: &Encoding) -> bool {
    let is_punctuation = matches!(pair, [0xA1..=0xA3, 0xA1..=0xFE]);
    let is_common_character = if page == EUC_KR {
        matches!(pair, [0xB0..=0xC8, 0xA1..=0xFE])
    } else if page == GBK {
        matches!(pair, [0xB0..=0xD7, 0xA1..=0xFE])
    } else {
        // The only other double-byte page is Big5.
        matches!(pair, [0xA1..=0xC6, 0x40..=0x7E | 0xA1..=0xFE])
    };
    is_punctuation || is_common_character
}

/// The double-byte page in which the text is most nearly all everyday characters, if in any.
fn best_double_byte_page(lines: &[Vec<u8>]) -> Option<&'static Encoding> {
    let mut best_page = None;
    let mut share_to_match = PLAUSIBLE_SHARE;
    for page in DOUBLE_BYTE_PAGES {
        let counts = PairCounts::of(lines, page);
        let is_too_short = page == EUC_KR && counts.all < FEWEST_HANGUL;
        if counts.everyday_share() >= share_to_match && !is_too_short {
            best_page = Some(page);
            share_to_match = counts.everyday_share();
        }
    }
    best_page
}
