//! Looks among the fonts of the system for a character that the built-in fonts lack.

use super::font::FontFile;
use fontdb::{Database, FaceInfo, ID, Stretch, Style, Weight};
use rustybuzz::ttf_parser::Face;
use std::collections::HashSet;
use subsetter::GlyphRemapper;

/// Each search may open every font of the system, so a run makes no more than these.
const MOST_SEARCHES: usize = 64;
/// Each font that is found stays in memory.
const MOST_FONTS: usize = 12;

/// They are only listed when the first character is looked for.
#[derive(Default)]
pub(crate) struct SystemFonts {
    database: Option<Database>,
    /// Every character that some font has. It is gathered after the first search that fails.
    coverage: Option<HashSet<u32>>,
    searches: usize,
    found: usize,
}

impl SystemFonts {
    /// Stands in for the fonts of a system.
    #[cfg(any(test, fuzzing))]
    pub(crate) fn of_files(files: &[&[u8]]) -> Self {
        let mut database = Database::new();
        for file in files {
            database.load_font_data(file.to_vec());
        }
        Self {
            database: Some(database),
            ..Self::default()
        }
    }

    /// The plainest font that has a character and may be embedded.
    pub(super) fn find(&mut self, letter: char) -> Option<FontFile> {
        if self.searches == MOST_SEARCHES || self.found == MOST_FONTS {
            return None;
        }
        if let Some(coverage) = &self.coverage
            && !coverage.contains(&u32::from(letter))
        {
            return None;
        }
        self.searches += 1;
        let database = self.database.get_or_insert_with(installed_fonts);

        let mut faces: Vec<&FaceInfo> = database.faces().collect();
        // The name decides between equals, since a folder lists its files in any order.
        faces.sort_by_key(|face| (oddness(face), &face.post_script_name));
        let mut ids = faces.iter().map(|face| face.id);
        let Some(id) = ids.find(|&id| can_embed(database, id, letter)) else {
            self.coverage.get_or_insert_with(|| coverage_of(database));
            return None;
        };
        self.found += 1;
        database.with_face_data(id, |bytes, face_index| FontFile {
            // A shaper borrows its font, and needs it until the process ends.
            bytes: bytes.to_vec().leak(),
            face_index,
        })
    }
}

fn installed_fonts() -> Database {
    let mut database = Database::new();
    database.load_system_fonts();
    database
}

fn coverage_of(database: &Database) -> HashSet<u32> {
    let mut coverage = HashSet::new();
    for info in database.faces() {
        database.with_face_data(info.id, |bytes, face_index| {
            if let Ok(face) = Face::parse(bytes, face_index) {
                add_characters(&face, &mut coverage);
            }
        });
    }
    coverage
}

fn add_characters(face: &Face, coverage: &mut HashSet<u32>) {
    let tables = face.tables();
    let has_outlines = tables.glyf.is_some() || tables.cff.is_some() || tables.cff2.is_some();
    if !has_outlines || !allows_embedding(face) {
        return;
    }
    for subtable in tables.cmap.iter().flat_map(|cmap| cmap.subtables) {
        if subtable.is_unicode() {
            subtable.codepoints(|code| {
                coverage.insert(code);
            });
        }
    }
}

fn allows_embedding(face: &Face) -> bool {
    face.is_outline_embedding_allowed() && face.is_subsetting_allowed()
}

/// How far a face is from a plain one for running text.
fn oddness(face: &FaceInfo) -> u16 {
    const FOR_EACH_TRAIT: u16 = 1000;

    let traits = [
        face.style != Style::Normal,
        face.stretch != Stretch::Normal,
        face.monospaced,
    ];
    let count = traits.into_iter().filter(|&is_odd| is_odd).count() as u16;
    count * FOR_EACH_TRAIT + face.weight.0.abs_diff(Weight::NORMAL.0).min(FOR_EACH_TRAIT)
}

/// A font of coloured pictures has no outlines, and some fonts forbid embedding.
fn can_embed(database: &Database, id: ID, letter: char) -> bool {
    let check = |bytes: &[u8], face_index: u32| {
        let face = Face::parse(bytes, face_index).ok()?;
        let glyph = face.glyph_index(letter)?;
        if !letter.is_whitespace() {
            face.glyph_bounding_box(glyph)?;
        }
        if !allows_embedding(&face) {
            return None;
        }
        subsetter::subset(
            bytes,
            face_index,
            &GlyphRemapper::new_from_glyphs(&[glyph.0]),
        )
        .ok()
    };
    database.with_face_data(id, check).flatten().is_some()
}
