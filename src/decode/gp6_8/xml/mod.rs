//! A small tree over the score's XML.

mod document;
mod node;
mod values;

pub(super) use document::{ParseUntil, XmlDocument};
pub(super) use node::Node;
pub(super) use values::{look_up, parse_integer, parse_number};
