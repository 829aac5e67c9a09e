//! Writes the glyphs that were drawn of a font, as a composite font (ISO 32000-1, 9.7).

use super::font::Font;
use crate::print::pdf::objects::Objects;
use foldhash::fast::FixedState;
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Name, Rect, Ref, Str};
use rustybuzz::ttf_parser::name_id;
use std::hash::BuildHasher;
use std::io;

/// A glyph's number is its place in the subset.
const IDENTITY: SystemInfo = SystemInfo {
    registry: Str(b"Adobe"),
    ordering: Str(b"Identity"),
    supplement: 0,
};
/// A PDF file gives the lengths of a font in thousandths of its size.
const UNITS: f32 = 1000.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Outlines {
    TrueType,
    Compact,
}

pub(crate) fn embed_font(font: &Font, objects: &mut Objects) -> io::Result<Ref> {
    let name = subset_name(font);
    let name = Name(name.as_bytes());
    let outlines = match font.face.tables().glyf {
        Some(_) => Outlines::TrueType,
        None => Outlines::Compact,
    };
    let descriptor = write_descriptor(font, name, outlines, objects)?;
    let glyphs = write_glyphs(font, name, outlines, descriptor, objects);
    let meanings = write_meanings(font, objects)?;

    let id = objects.new_id();
    objects
        .pdf
        .type0_font(id)
        .base_font(name)
        .encoding_predefined(Name(b"Identity-H"))
        .descendant_font(glyphs)
        .to_unicode(meanings);
    Ok(id)
}

/// Six capitals tell it from other subsets of the same font: `QWERTY+DejaVuSans`.
fn subset_name(font: &Font) -> String {
    let mut hash = FixedState::default().hash_one(&font.meanings);
    let mut name = String::new();
    for _ in 0..6 {
        name.push(char::from(b'A' + (hash % 26) as u8));
        hash /= 26;
    }
    let names = font.face.names().into_iter();
    let mut own_names = names.filter(|name| name.name_id == name_id::POST_SCRIPT_NAME);
    let own_name = own_names.find_map(|name| name.to_string());
    format!("{name}+{}", own_name.as_deref().unwrap_or("Unnamed"))
}

fn write_descriptor(
    font: &Font,
    name: Name,
    outlines: Outlines,
    objects: &mut Objects,
) -> io::Result<Ref> {
    /// It only helps a reader to find a stand-in, and no font file has it.
    const STEM_WIDTH: f32 = 80.0;

    let subset = subsetter::subset(font.file.bytes, font.file.face_index, &font.subset)
        .map_err(|error| io::Error::other(format!("a font cannot be embedded: {error}")))?;
    let file = objects.add_stream(&subset, |stream| match outlines {
        Outlines::TrueType => {
            stream.pair(Name(b"Length1"), subset.len() as i32);
        }
        Outlines::Compact => {
            stream.pair(Name(b"Subtype"), Name(b"OpenType"));
        }
    })?;

    let face = &font.face;
    let scaled = |length: i16| (font.fraction(length.into()) * UNITS).round();
    let bounds = face.global_bounding_box();
    let id = objects.new_id();
    let mut descriptor = objects.pdf.font_descriptor(id);
    descriptor
        .name(name)
        .flags(FontFlags::SYMBOLIC)
        .bbox(Rect::new(
            scaled(bounds.x_min),
            scaled(bounds.y_min),
            scaled(bounds.x_max),
            scaled(bounds.y_max),
        ))
        .italic_angle(face.italic_angle())
        .ascent(scaled(face.ascender()))
        .descent(scaled(face.descender()))
        .cap_height(scaled(face.capital_height().unwrap_or(face.ascender())))
        .stem_v(STEM_WIDTH);
    match outlines {
        Outlines::TrueType => descriptor.font_file2(file),
        Outlines::Compact => descriptor.font_file3(file),
    };
    Ok(id)
}

fn write_glyphs(
    font: &Font,
    name: Name,
    outlines: Outlines,
    descriptor: Ref,
    objects: &mut Objects,
) -> Ref {
    let id = objects.new_id();
    let mut glyphs = objects.pdf.cid_font(id);
    glyphs
        .base_font(name)
        .system_info(IDENTITY)
        .font_descriptor(descriptor);
    match outlines {
        Outlines::TrueType => glyphs
            .subtype(CidFontType::Type2)
            .cid_to_gid_map_predefined(Name(b"Identity")),
        Outlines::Compact => glyphs.subtype(CidFontType::Type0),
    };
    let widths = font
        .subset
        .remapped_gids()
        .map(|glyph| font.plain_advance(glyph) * UNITS);
    glyphs.widths().consecutive(0, widths);
    id
}

fn write_meanings(font: &Font, objects: &mut Objects) -> io::Result<Ref> {
    let mut map = UnicodeCmap::new(Name(b"Custom"), IDENTITY);
    for (&number, text) in &font.meanings {
        map.pair_with_multiple(number, text.chars());
    }
    objects.add_stream(&map.finish(), |_| {})
}
