//! The curve of a bend or of the whammy bar.
//!
//! It has an origin, a middle and a destination, and the middle has a start and an end.

use super::xml::{Node, parse_number};
use crate::decode::units;
use crate::song::BendPoint;

// Where a point lies if the file leaves its offset out, in percent of the note.
const START: f64 = 0.0;
const HALFWAY: f64 = 50.0;
const END: f64 = 100.0;

/// Reads a curve whose fields are properties, named like `BendOriginValue`.
pub(super) fn curve_of_properties(owner: Node, prefix: &str) -> Vec<BendPoint> {
    read_curve(|field| {
        let property = owner.property(&format!("{prefix}{field}"));
        property.at("Float").number()
    })
}

/// Reads a curve whose fields are attributes, named like `originValue`.
pub(super) fn curve_of_attributes(element: Node) -> Vec<BendPoint> {
    read_curve(|field| {
        let (initial, rest) = field.split_at(1);
        let name = initial.to_lowercase() + rest;
        parse_number(&element.attribute(&name))
    })
}

/// `field` gives the value for a name like `OriginValue`.
fn read_curve(field: impl Fn(&str) -> Option<f64>) -> Vec<BendPoint> {
    let height = |name| field(name).map(|height| height.round() as i32);
    let origin = height("OriginValue").unwrap_or(0);
    let destination = height("DestinationValue").unwrap_or(0);

    let mut points = Vec::new();
    add_point(&mut points, field("OriginOffset").unwrap_or(START), origin);
    if let Some(middle) = height("MiddleValue")
        && !is_filler(middle, origin, destination)
    {
        add_point(
            &mut points,
            field("MiddleOffset1").unwrap_or(HALFWAY),
            middle,
        );
        add_point(
            &mut points,
            field("MiddleOffset2").unwrap_or(HALFWAY),
            middle,
        );
    }
    let end = field("DestinationOffset").unwrap_or(END);
    add_point(&mut points, end, destination);
    points
}

/// Guitar Pro 7 and 8 always write a middle. One between the two ends adds nothing to the curve.
fn is_filler(middle: i32, origin: i32, destination: i32) -> bool {
    origin.min(destination) < middle && middle < origin.max(destination)
}

/// Offsets may be out of order, so a point is never put before the last.
fn add_point(points: &mut Vec<BendPoint>, percent: f64, height: i32) {
    let earliest = points.last().map_or(0, |last| last.percent);
    points.push(units::bend_point(earliest.max(percent as u8), height));
}
