//! A PDF file of one song, or a songbook of several.

use super::bookmarks::{OutlineEntry, SongPages, write_bookmarks};
use super::contents::{ContentsLink, contents_pages};
use super::fonts::{SystemFonts, Typesetter, embed_font};
use super::objects::Objects;
use super::page_size::{PageSize, SIDE_MARGIN, TOP_MARGIN};
use super::pagination::{break_into_pages, tops_on_page};
use super::painting::Painter;
use super::part::{BookPart, SongTitle};
use super::running_head::{page_number, running_head};
use crate::layout::{Drawing, Point, TypeArea, width_of_columns};
use pdf_writer::types::{AnnotationType, PageMode};
use pdf_writer::{Name, Rect, Ref, TextStr};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::io;

const BODY_ORIGIN: Point = Point::new(SIDE_MARGIN, TOP_MARGIN);

pub(crate) struct Book {
    pub(super) size: PageSize,
    /// How much larger than usual all is printed.
    pub(super) zoom: f32,
    typesetter: RefCell<Typesetter>,
    objects: Objects,
    songs: Vec<SongPages>,
    /// The content of each page of the songs, but for its number.
    bodies: Vec<Ref>,
}

/// A page whose number is not yet known.
struct LoosePage {
    id: Ref,
    body: Ref,
    links: Vec<ContentsLink>,
}

impl Book {
    /// `columns` is the width of the layout, if the user chose one. The print is scaled to fit it.
    pub(crate) fn new(size: PageSize, columns: Option<usize>, system_fonts: SystemFonts) -> Self {
        Self {
            size,
            zoom: columns.map_or(1.0, |columns| size.body_width() / width_of_columns(columns)),
            typesetter: RefCell::new(Typesetter::new(system_fonts)),
            objects: Objects::new(),
            songs: Vec::new(),
            bodies: Vec::new(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.songs.is_empty()
    }

    /// The characters that no font had, since this was last called. They show as boxes.
    pub(crate) fn take_undrawn(&mut self) -> BTreeSet<char> {
        self.typesetter.get_mut().take_undrawn()
    }

    /// The body of a page, for figures that are printed at a scale.
    pub(super) fn area(&self, scale: f32) -> TypeArea<'_> {
        TypeArea {
            metrics: &self.typesetter,
            width: self.size.body_width() / scale,
        }
    }

    /// A song's first part must have figures.
    pub(super) fn add_part(
        &mut self,
        title: &SongTitle,
        mut part: BookPart,
        place: PartPlace,
    ) -> io::Result<()> {
        let first_page = self.bodies.len();
        let room = self.size.body_height();
        for figure in &mut part.figures {
            // Smaller print is better than a system that is split or cut off.
            figure.scale = figure.scale.min(room / figure.figure.height);
        }

        let head = running_head(self.area(1.0), title, &part);
        for page in break_into_pages(&part.figures, room) {
            let mut painter = Painter::new(self.typesetter.get_mut(), self.size);
            // The first page of a song says all that in large print.
            if place == PartPlace::Later || page.start > 0 {
                painter.paint(&head, BODY_ORIGIN, 1.0);
            }
            let figures = &part.figures[page];
            for (scaled, top) in figures.iter().zip(tops_on_page(figures, room)) {
                painter.paint(
                    &scaled.figure.drawing,
                    BODY_ORIGIN.moved(0.0, top),
                    scaled.scale,
                );
            }
            let body = self.objects.add_stream(&painter.finish(), |_| {})?;
            self.bodies.push(body);
        }

        let bookmark = OutlineEntry {
            title: part.name,
            page: first_page,
        };
        match self.songs.last_mut() {
            Some(song) if place == PartPlace::Later => song.parts.push(bookmark),
            _ => self.songs.push(SongPages {
                title: title.clone(),
                first_page,
                parts: vec![bookmark],
            }),
        }
        Ok(())
    }

    /// Returns the bytes of the file.
    pub(crate) fn finish(mut self) -> io::Result<Vec<u8>> {
        let mut pages = self.paint_contents()?;
        let mut song_page_ids = Vec::new();
        for &body in &self.bodies {
            let id = self.objects.new_id();
            song_page_ids.push(id);
            let links = Vec::new();
            pages.push(LoosePage { id, body, links });
        }

        let tree = self.objects.new_id();
        for (index, page) in pages.iter().enumerate() {
            self.write_page(page, index + 1, tree, &song_page_ids);
        }
        self.write_page_tree(tree, &pages)?;
        self.write_catalogue(tree, &song_page_ids);
        Ok(self.objects.pdf.finish())
    }

    fn is_songbook(&self) -> bool {
        self.songs.len() > 1
    }

    fn painted(&mut self, drawing: &Drawing) -> Vec<u8> {
        let mut painter = Painter::new(self.typesetter.get_mut(), self.size);
        painter.paint(drawing, BODY_ORIGIN, 1.0);
        painter.finish()
    }

    fn paint_contents(&mut self) -> io::Result<Vec<LoosePage>> {
        let mut pages = Vec::new();
        if !self.is_songbook() {
            return Ok(pages);
        }
        for page in contents_pages(self.area(1.0), self.size, &self.songs) {
            let content = self.painted(&page.drawing);
            pages.push(LoosePage {
                id: self.objects.new_id(),
                body: self.objects.add_stream(&content, |_| {})?,
                links: page.links,
            });
        }
        Ok(pages)
    }

    fn write_page(&mut self, page: &LoosePage, number: usize, tree: Ref, song_page_ids: &[Ref]) {
        let foot = self.objects.new_id();
        let content = self.painted(&page_number(self.area(1.0), self.size, number));
        self.objects.pdf.stream(foot, &content);

        let mut links = Vec::new();
        for link in &page.links {
            links.push(self.write_link(link, song_page_ids[link.page]));
        }
        let mut object = self.objects.pdf.page(page.id);
        object.parent(tree).contents_array([page.body, foot]);
        if !links.is_empty() {
            object.annotations(links);
        }
    }

    fn write_link(&mut self, link: &ContentsLink, target: Ref) -> Ref {
        let body_top = self.size.height - TOP_MARGIN;
        let right = self.size.width - SIDE_MARGIN;
        let id = self.objects.new_id();
        let mut annotation = self.objects.pdf.annotation(id);
        annotation
            .subtype(AnnotationType::Link)
            .rect(Rect::new(
                SIDE_MARGIN,
                body_top - link.y.end,
                right,
                body_top - link.y.start,
            ))
            .border(0.0, 0.0, 0.0, None);
        annotation
            .insert(Name(b"Dest"))
            .array()
            .item(target)
            .item(Name(b"Fit"));
        id
    }

    /// All pages inherit their size and their fonts from it.
    fn write_page_tree(&mut self, tree: Ref, pages: &[LoosePage]) -> io::Result<()> {
        let mut fonts = Vec::new();
        for (index, font) in self.typesetter.get_mut().drawn_fonts() {
            fonts.push((index.resource_name(), embed_font(font, &mut self.objects)?));
        }
        let mut object = self.objects.pdf.pages(tree);
        object
            .kids(pages.iter().map(|page| page.id))
            .count(pages.len() as i32)
            .media_box(Rect::new(0.0, 0.0, self.size.width, self.size.height));
        let named = fonts.iter().map(|(name, id)| (Name(name.as_bytes()), *id));
        object.resources().fonts().pairs(named);
        Ok(())
    }

    fn write_catalogue(&mut self, tree: Ref, song_page_ids: &[Ref]) {
        let outline = write_bookmarks(&self.songs, song_page_ids, &mut self.objects);
        let mode = if self.is_songbook() {
            PageMode::UseOutlines
        } else {
            PageMode::UseNone
        };
        let catalogue = self.objects.new_id();
        self.objects
            .pdf
            .catalog(catalogue)
            .pages(tree)
            .outlines(outline)
            .page_mode(mode);

        let id = self.objects.new_id();
        let mut info = self.objects.pdf.document_info(id);
        info.creator(TextStr("gp4view"));
        match &self.songs[..] {
            [song] => info
                .title(TextStr(&song.title.title))
                .author(TextStr(&song.title.artist)),
            _ => info.title(TextStr("Songbook")),
        };
    }
}

/// Where in its song a part is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum PartPlace {
    First,
    Later,
}
