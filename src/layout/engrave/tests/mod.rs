//! What is drawn for small songs. A path is told by its paint and its bounds.

mod notes;
mod rhythm;
mod systems;

use super::drawing::{Drawing, Paint, PathStep, Point};
use super::figure::Figure;
use super::text_style::Typeface;
use super::type_area::{TextMetrics, TypeArea};
use super::{columns_in, engrave_block};
use crate::layout::{Block, Medium, Page};
use crate::song::TrackIndex;
use crate::test_songs::Song;

/// Every character is half as wide as it is high.
struct EvenWidths;

impl TextMetrics for EvenWidths {
    fn width_of(&self, text: &str, _: Typeface) -> f32 {
        text.chars().count() as f32 / 2.0
    }
}

const AREA: TypeArea = TypeArea {
    metrics: &EvenWidths,
    width: 500.0,
};

fn systems(song: &Song) -> Vec<Figure> {
    let song = crate::decode(&song.gp5()).unwrap().song;
    let mut page = Page::whole(&song, columns_in(AREA.width));
    page.request.medium = Medium::Paper;
    let chapter = page.chapter(&song, &[TrackIndex::new(0)]);
    let systems = chapter
        .blocks()
        .filter(|block| matches!(block, Block::System { .. }));
    systems
        .flat_map(|block| engrave_block(AREA, &song, &block))
        .collect()
}

fn drawing_of(music: &str) -> Drawing {
    systems(&Song::guitar(music)).remove(0).drawing
}

fn texts_of(drawing: &Drawing) -> Vec<&str> {
    let letterings = drawing.letterings().iter();
    letterings
        .map(|lettering| lettering.text.as_str())
        .collect()
}

/// Where the left end of a text's baseline is.
#[track_caller]
fn place_of(drawing: &Drawing, text: &str) -> Point {
    let mut letterings = drawing.letterings().iter();
    letterings
        .rfind(|lettering| lettering.text == text)
        .unwrap()
        .at
}

/// The corners of a box around the ends of a path's steps.
#[derive(Debug, Clone, Copy)]
struct Bounds {
    top_left: Point,
    bottom_right: Point,
}

impl Bounds {
    fn of(steps: &[PathStep]) -> Self {
        let mut top_left = Point::new(f32::MAX, f32::MAX);
        let mut bottom_right = Point::new(f32::MIN, f32::MIN);
        for step in steps {
            if let PathStep::Move(end) | PathStep::Line(end) | PathStep::Curve(_, _, end) = step {
                top_left = Point::new(top_left.x.min(end.x), top_left.y.min(end.y));
                bottom_right = Point::new(bottom_right.x.max(end.x), bottom_right.y.max(end.y));
            }
        }
        Self {
            top_left,
            bottom_right,
        }
    }

    fn width(self) -> f32 {
        self.bottom_right.x - self.top_left.x
    }
}

fn filled(drawing: &Drawing, is_wanted: impl Fn(&[PathStep]) -> bool) -> Vec<Bounds> {
    let paths = drawing
        .paths()
        .filter(|(paint, steps)| *paint == Paint::Fill && is_wanted(steps));
    paths.map(|(_, steps)| Bounds::of(steps)).collect()
}

/// Slurs and ties.
fn arcs(drawing: &Drawing) -> Vec<Bounds> {
    filled(drawing, |steps| {
        matches!(steps, [_, PathStep::Curve(..), PathStep::Curve(..)])
    })
}

/// The rectangles that are wider than a thick bar line.
fn beams(drawing: &Drawing) -> Vec<Bounds> {
    let mut rectangles = filled(drawing, |steps| {
        matches!(steps, [_, PathStep::Line(_), _, _, PathStep::Close])
    });
    rectangles.retain(|bounds| bounds.width() > 3.0);
    rectangles
}
