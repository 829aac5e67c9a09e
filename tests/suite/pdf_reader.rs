//! Reads the text back out of a PDF file that the program wrote, and where it stands.
//!
//! It knows only as much of the format as those files use. CI also has qpdf and poppler read them.

use flate2::read::ZlibDecoder;
use std::collections::BTreeMap;
use std::io::Read;

pub(crate) struct Pdf {
    /// Each byte is the character of the same number.
    source: String,
}

/// A line of text, and its place from the bottom left corner of the page.
#[derive(Debug, Clone)]
pub(crate) struct Written {
    pub(crate) text: String,
    pub(crate) x: f32,
    pub(crate) y: f32,
    pub(crate) size: f32,
}

fn as_characters(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// What follows `start` in a text, up to `end`.
#[track_caller]
fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    let (_, after) = text.split_once(start).unwrap();
    after.split_once(end).unwrap().0
}

/// The object numbers of a list such as `4 0 R 7 0 R`.
fn references(list: &str) -> Vec<&str> {
    list.split_whitespace().step_by(3).collect()
}

impl Pdf {
    pub(crate) fn new(bytes: &[u8]) -> Self {
        assert!(bytes.starts_with(b"%PDF-") && bytes.ends_with(b"%%EOF"));
        Self {
            source: as_characters(bytes),
        }
    }

    /// The width and the height of the paper.
    pub(crate) fn media_box(&self) -> &str {
        between(&self.source, "/MediaBox [0 0 ", "]")
    }

    pub(crate) fn pages(&self) -> Vec<Vec<Written>> {
        let mut pages = Vec::new();
        for page in self.page_ids() {
            let mut written = Vec::new();
            for content in references(between(self.object(page), "/Contents [", "]")) {
                written.extend(self.written_in(&self.stream(content)));
            }
            pages.push(written);
        }
        pages
    }

    /// The text of each page, with a space between its pieces.
    pub(crate) fn texts(&self) -> Vec<String> {
        let text_of = |page: Vec<Written>| {
            let pieces: Vec<String> = page.into_iter().map(|written| written.text).collect();
            pieces.join(" ")
        };
        self.pages().into_iter().map(text_of).collect()
    }

    /// For each bookmark of the top level, the number of its page.
    pub(crate) fn bookmarked_pages(&self) -> Vec<usize> {
        let root = self.object(between(&self.source, "\n  /Outlines ", " "));
        let mut item = self.object(between(root, "/First ", " "));
        let mut numbers = Vec::new();
        loop {
            numbers.push(self.destination_of(item));
            if !item.contains("/Next ") {
                return numbers;
            }
            item = self.object(between(item, "/Next ", " "));
        }
    }

    /// For each link of the first page, the number of the page that it leads to.
    pub(crate) fn linked_pages(&self) -> Vec<usize> {
        let first_page = self.object(self.page_ids()[0]);
        let links = references(between(first_page, "/Annots [", "]")).into_iter();
        links
            .map(|link| self.destination_of(self.object(link)))
            .collect()
    }

    fn destination_of(&self, object: &str) -> usize {
        let page = between(object, "/Dest [", " ");
        self.page_ids().iter().position(|&id| id == page).unwrap() + 1
    }

    fn page_ids(&self) -> Vec<&str> {
        references(between(&self.source, "/Kids [", "]"))
    }

    fn object(&self, id: &str) -> &str {
        between(&self.source, &format!("\n{id} 0 obj\n"), "\nendobj")
    }

    fn stream(&self, id: &str) -> String {
        let object = self.object(id);
        let data = between(object, "stream\n", "\nendstream");
        if !object.contains("/FlateDecode") {
            return data.to_string();
        }
        let deflated: Vec<u8> = data.chars().map(|byte| byte as u8).collect();
        let mut inflated = Vec::new();
        ZlibDecoder::new(&deflated[..])
            .read_to_end(&mut inflated)
            .unwrap();
        as_characters(&inflated)
    }

    /// What each glyph of a font stands for.
    fn meanings_of(&self, font_name: &str) -> BTreeMap<u16, char> {
        let fonts = between(&self.source, "/Font <<", ">>");
        let font = self.object(between(fonts, &format!("{font_name} "), " "));
        let map = self.stream(between(font, "/ToUnicode ", " "));

        let mut meanings = BTreeMap::new();
        let (_, pairs) = map.split_once("endcodespacerange").unwrap();
        for pair in pairs.lines().filter(|line| line.starts_with('<')) {
            let glyph = u16::from_str_radix(&pair[1..5], 16).unwrap();
            let code = u32::from_str_radix(&pair[8..12], 16).unwrap();
            meanings.insert(glyph, char::from_u32(code).unwrap());
        }
        meanings
    }

    /// The program writes one operation to a line.
    fn written_in(&self, content: &str) -> Vec<Written> {
        let mut written: Vec<Written> = Vec::new();
        let mut fonts = BTreeMap::new();
        let mut font = "";
        let mut pen = Written {
            text: String::new(),
            x: 0.0,
            y: 0.0,
            size: 0.0,
        };
        let mut unit = 1.0;
        for line in content.lines() {
            let words: Vec<&str> = line.split(' ').collect();
            let number = |index: usize| words[index].parse::<f32>().unwrap();
            if line.ends_with(" cm") {
                unit = number(0);
                pen.x = number(4);
                pen.y = number(5);
            } else if line.ends_with(" Td") {
                pen.x += number(0) * unit;
                pen.y += number(1) * unit;
                written.push(pen.clone());
            } else if line.ends_with(" Tf") {
                font = words[0];
                pen.size = number(1) * unit;
            } else if line.ends_with("TJ") {
                let meanings = fonts.entry(font).or_insert_with(|| self.meanings_of(font));
                let last = written.last_mut().unwrap();
                last.text
                    .extend(glyphs_in(line).iter().map(|glyph| meanings[glyph]));
                last.size = pen.size;
            }
        }
        written
    }
}

/// The glyph numbers in all the strings of an operation.
fn glyphs_in(operation: &str) -> Vec<u16> {
    let mut bytes = Vec::new();
    let mut rest = operation;
    while let Some(start) = rest.find(['(', '<']) {
        let (opening, after) = rest[start..].split_at(1);
        rest = match opening {
            "<" => read_hexadecimal(after, &mut bytes),
            _ => read_literal(after, &mut bytes),
        };
    }
    bytes
        .chunks(2)
        .map(|pair| u16::from_be_bytes([pair[0], pair[1]]))
        .collect()
}

/// Returns what follows the string.
fn read_hexadecimal<'a>(text: &'a str, bytes: &mut Vec<u8>) -> &'a str {
    let (digits, rest) = text.split_once('>').unwrap();
    for start in (0..digits.len()).step_by(2) {
        bytes.push(u8::from_str_radix(&digits[start..start + 2], 16).unwrap());
    }
    rest
}

/// Returns what follows the string. Brackets within it are either escaped or balanced.
fn read_literal<'a>(mut text: &'a str, bytes: &mut Vec<u8>) -> &'a str {
    let mut depth = 0;
    loop {
        let (byte, length) = match text.as_bytes() {
            [b')', ..] if depth == 0 => return &text[1..],
            [b'\\', b'0'..=b'7', ..] => (u8::from_str_radix(&text[1..4], 8).unwrap(), 4),
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', b'b', ..] => (8, 2),
            [b'\\', b'f', ..] => (12, 2),
            [b'\\', escaped, ..] => (*escaped, 2),
            [byte, ..] => (*byte, 1),
            [] => panic!("a string does not end"),
        };
        if length == 1 {
            depth += i32::from(byte == b'(') - i32::from(byte == b')');
        }
        bytes.push(byte);
        text = &text[length..];
    }
}
