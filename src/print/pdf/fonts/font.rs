//! One font: it shapes text, and remembers which of its glyphs are drawn.

use compact_str::CompactString;
use rustybuzz::ttf_parser::{GlyphId, Tag};
use rustybuzz::{BufferClusterLevel, Direction, Face, Feature, Script, ShapePlan, UnicodeBuffer};
use std::collections::BTreeMap;
use subsetter::GlyphRemapper;

/// The bytes of a font file, and which of its faces is meant.
#[derive(Clone, Copy)]
pub(super) struct FontFile {
    pub(super) bytes: &'static [u8],
    pub(super) face_index: u32,
}

pub(crate) struct Font {
    pub(super) file: FontFile,
    pub(super) face: Face<'static>,
    /// A plan takes much longer to make than to follow.
    plans: Vec<KnownPlan>,
    /// It gives each glyph that is drawn its number in the subset.
    pub(super) subset: GlyphRemapper,
    /// What each number stands for, so that the text can be searched and copied.
    pub(super) meanings: BTreeMap<u16, CompactString>,
}

struct KnownPlan {
    script: Script,
    direction: Direction,
    plan: ShapePlan,
}

/// All lengths are fractions of the font's size.
#[derive(Debug, Clone)]
pub(crate) struct ShapedGlyph {
    id: u16,
    text: CompactString,
    pub(crate) advance: f32,
    /// What kerning adds to the advance that the font file gives.
    pub(crate) kerning: f32,
    pub(crate) shift_right: f32,
    pub(crate) shift_up: f32,
}

impl Font {
    pub(super) fn open(file: FontFile) -> Option<Self> {
        Some(Self {
            file,
            face: Face::from_slice(file.bytes, file.face_index)?,
            plans: Vec::new(),
            subset: GlyphRemapper::new(),
            meanings: BTreeMap::new(),
        })
    }

    pub(super) fn has(&self, letter: char) -> bool {
        self.face.glyph_index(letter).is_some()
    }

    pub(super) fn is_drawn(&self) -> bool {
        !self.meanings.is_empty()
    }

    /// A length in the font's own units, as a fraction of its size.
    pub(super) fn fraction(&self, units: i32) -> f32 {
        units as f32 / self.face.units_per_em() as f32
    }

    pub(super) fn plain_advance(&self, glyph: u16) -> f32 {
        let units = self.face.glyph_hor_advance(GlyphId(glyph)).unwrap_or(0);
        self.fraction(units.into())
    }

    /// Returns the number by which a page draws a glyph.
    pub(super) fn number_of(&mut self, glyph: &ShapedGlyph) -> u16 {
        let number = self.subset.remap(glyph.id);
        self.meanings
            .entry(number)
            .or_insert_with(|| glyph.text.clone());
        number
    }

    /// The glyphs of a text, from left to right.
    pub(super) fn shape(&mut self, text: &str, direction: Direction) -> Vec<ShapedGlyph> {
        let mut buffer = UnicodeBuffer::new();
        buffer.push_str(text);
        buffer.set_direction(direction);
        buffer.set_cluster_level(BufferClusterLevel::MonotoneCharacters);
        buffer.guess_segment_properties();
        let script = buffer.script();
        buffer.set_script(script);
        let plan = self.plan_for(script, direction);
        let shaped = rustybuzz::shape_with_plan(&self.face, &self.plans[plan].plan, buffer);

        let mut cluster_starts: Vec<usize> = shaped
            .glyph_infos()
            .iter()
            .map(|info| info.cluster as usize)
            .collect();
        cluster_starts.sort_unstable();
        let mut glyphs = Vec::new();
        for (info, position) in shaped.glyph_infos().iter().zip(shaped.glyph_positions()) {
            let start = info.cluster as usize;
            let next = cluster_starts.partition_point(|&other| other <= start);
            let end = cluster_starts.get(next).copied().unwrap_or(text.len());
            let id = info.glyph_id as u16;
            let advance = self.fraction(position.x_advance);
            glyphs.push(ShapedGlyph {
                id,
                text: self.meaning_of(id, &text[start..end]),
                advance,
                kerning: advance - self.plain_advance(id),
                shift_right: self.fraction(position.x_offset),
                shift_up: self.fraction(position.y_offset),
            });
        }
        glyphs
    }

    /// A glyph has one meaning in the whole file, so that of a single letter is preferred.
    fn meaning_of(&self, glyph: u16, cluster: &str) -> CompactString {
        /// In text that runs from right to left, each of these is drawn with its partner's glyph.
        const MIRRORED: &str = "()[]{}<>«»‹›";

        let is_mirrored = cluster.contains(|letter| MIRRORED.contains(letter));
        let partners = if is_mirrored { MIRRORED } else { "" };
        let mut letters = cluster.chars().chain(partners.chars());
        match letters.find(|&letter| self.face.glyph_index(letter) == Some(GlyphId(glyph))) {
            Some(letter) => [letter].into_iter().collect(),
            None => cluster.into(),
        }
    }

    /// Returns its index among the plans.
    fn plan_for(&mut self, script: Script, direction: Direction) -> usize {
        let mut known = self.plans.iter();
        if let Some(index) =
            known.position(|known| known.script == script && known.direction == direction)
        {
            return index;
        }
        // Some readers cannot find a word that is set with a ligature.
        let no_ligatures = Feature::new(Tag::from_bytes(b"liga"), 0, ..);
        let plan = ShapePlan::new(&self.face, direction, Some(script), None, &[no_ligatures]);
        self.plans.push(KnownPlan {
            script,
            direction,
            plan,
        });
        self.plans.len() - 1
    }
}
