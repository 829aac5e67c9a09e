//! The outline that a reader shows beside the pages (ISO 32000-1, 12.3.3).

use super::objects::Objects;
use super::part::SongTitle;
use pdf_writer::{Ref, TextStr};

/// Where a song and its parts are. Pages count from 0, and the contents do not count.
pub(super) struct SongPages {
    pub(super) title: SongTitle,
    pub(super) first_page: usize,
    pub(super) parts: Vec<OutlineEntry>,
}

pub(super) struct OutlineEntry {
    pub(super) title: String,
    pub(super) page: usize,
}

/// A bookmark for each song, and folded under it one for each of several parts.
pub(super) fn write_bookmarks(songs: &[SongPages], pages: &[Ref], objects: &mut Objects) -> Ref {
    let root = objects.new_id();
    let mut writer = BookmarkWriter { pages, objects };
    let top = writer.new_level(root, songs.len());
    for (index, song) in songs.iter().enumerate() {
        let parts = if song.parts.len() > 1 {
            &song.parts[..]
        } else {
            &[]
        };
        let under_song = writer.new_level(top.ids[index], parts.len());
        for (index, part) in parts.iter().enumerate() {
            writer.write(part, &under_song, index, &[]);
        }
        let bookmark = OutlineEntry {
            title: song.title.with_artist(),
            page: song.first_page,
        };
        writer.write(&bookmark, &top, index, &under_song.ids);
    }

    let mut outline = objects.pdf.outline(root);
    if let (Some(&first), Some(&last)) = (top.ids.first(), top.ids.last()) {
        outline.first(first).last(last).count(top.ids.len() as i32);
    }
    root
}

/// The bookmarks under one parent.
struct OutlineLevel {
    parent: Ref,
    ids: Vec<Ref>,
}

struct BookmarkWriter<'a> {
    pages: &'a [Ref],
    objects: &'a mut Objects,
}

impl BookmarkWriter<'_> {
    fn new_level(&mut self, parent: Ref, count: usize) -> OutlineLevel {
        let ids = (0..count).map(|_| self.objects.new_id()).collect();
        OutlineLevel { parent, ids }
    }

    fn write(
        &mut self,
        bookmark: &OutlineEntry,
        siblings: &OutlineLevel,
        index: usize,
        children: &[Ref],
    ) {
        let mut item = self.objects.pdf.outline_item(siblings.ids[index]);
        item.title(TextStr(&bookmark.title)).parent(siblings.parent);
        if let Some(before) = index.checked_sub(1) {
            item.prev(siblings.ids[before]);
        }
        if let Some(&next) = siblings.ids.get(index + 1) {
            item.next(next);
        }
        if let (Some(&first), Some(&last)) = (children.first(), children.last()) {
            // A negative count says that they are folded.
            item.first(first).last(last).count(-(children.len() as i32));
        }
        item.dest().page(self.pages[bookmark.page]).fit();
    }
}
