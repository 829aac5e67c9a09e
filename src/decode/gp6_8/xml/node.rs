//! Asks an element of the score for its children, text and attributes.
//!
//! Any element may be missing, so asking a missing one is no error: it has no children and no text.

use super::values::{parse_integer, parse_number};
use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;
use std::borrow::Cow;

pub(super) struct XmlElement<'a> {
    pub(super) tag: BytesStart<'a>,
    pub(super) text: Cow<'a, str>,
    /// It counts the element itself and all its descendants.
    pub(super) subtree_size: usize,
}

/// An element, or the lack of one.
#[derive(Clone, Copy, Default)]
pub(in crate::decode::gp6_8) struct Node<'a> {
    /// The element, and after it its descendants.
    subtree: &'a [XmlElement<'a>],
}

impl<'a> Node<'a> {
    pub(super) fn new(subtree: &'a [XmlElement<'a>]) -> Self {
        Self { subtree }
    }

    pub(in crate::decode::gp6_8) fn exists(self) -> bool {
        !self.subtree.is_empty()
    }

    /// This node, or the other if this one is missing.
    pub(in crate::decode::gp6_8) fn or(self, other: Self) -> Self {
        if self.exists() { self } else { other }
    }

    pub(in crate::decode::gp6_8) fn name(self) -> &'a str {
        let element = self.subtree.first();
        element.map_or("", |element| element.tag.name().into_inner())
    }

    pub(in crate::decode::gp6_8) fn children(self) -> impl Iterator<Item = Self> {
        let descendants = self.subtree.get(1..).unwrap_or_default();
        Siblings { rest: descendants }
    }

    pub(in crate::decode::gp6_8) fn first_child(self) -> Self {
        self.children().next().unwrap_or_default()
    }

    pub(in crate::decode::gp6_8) fn children_named(self, name: &str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.name() == name)
    }

    /// The first element down a path such as `Key/Mode`.
    pub(in crate::decode::gp6_8) fn at(self, path: &str) -> Self {
        let mut node = self;
        for name in path.split('/') {
            node = node.children_named(name).next().unwrap_or_default();
        }
        node
    }

    pub(in crate::decode::gp6_8) fn text(self) -> &'a str {
        let element = self.subtree.first();
        element.map_or("", |element| element.text.trim())
    }

    pub(in crate::decode::gp6_8) fn number(self) -> Option<f64> {
        parse_number(self.text())
    }

    pub(in crate::decode::gp6_8) fn integer<T: TryFrom<i64>>(self) -> Option<T> {
        parse_integer(self.text())
    }

    /// Its text as a list of integers. One that does not fit the type is `None`.
    pub(in crate::decode::gp6_8) fn integers<T: TryFrom<i64>>(
        self,
    ) -> impl Iterator<Item = Option<T>> {
        self.text().split_ascii_whitespace().map(parse_integer)
    }

    /// The value of an attribute, which is empty if it is missing.
    pub(in crate::decode::gp6_8) fn attribute(self, name: &str) -> Cow<'a, str> {
        let Some(element) = self.subtree.first() else {
            return Cow::Borrowed("");
        };
        let mut attributes = element.tag.attributes();
        // The check for duplicates would allocate for each element.
        attributes.with_checks(false);
        for attribute in attributes.map_while(Result::ok) {
            if attribute.key.into_inner() == name {
                let normalized = attribute.normalized_value(XmlVersion::Implicit1_0);
                return normalized.unwrap_or(attribute.value);
            }
        }
        Cow::Borrowed("")
    }

    pub(in crate::decode::gp6_8) fn integer_attribute<T: TryFrom<i64>>(
        self,
        name: &str,
    ) -> Option<T> {
        parse_integer(&self.attribute(name))
    }

    /// Whether an attribute says `true`.
    pub(in crate::decode::gp6_8) fn has_true_attribute(self, attribute: &str) -> bool {
        self.attribute(attribute) == "true"
    }

    /// Each `Properties/Property`. They differ by their attribute `name`.
    pub(in crate::decode::gp6_8) fn properties(self) -> impl Iterator<Item = Self> {
        self.at("Properties").children()
    }

    pub(in crate::decode::gp6_8) fn property(self, name: &str) -> Self {
        self.properties()
            .find(|property| property.attribute("name") == name)
            .unwrap_or_default()
    }

    /// Whether it is a property that is switched on.
    pub(in crate::decode::gp6_8) fn is_enabled(self) -> bool {
        self.at("Enable").exists()
    }

    /// The value of an `XProperties/XProperty`, which has an id in place of a name.
    pub(in crate::decode::gp6_8) fn extended_property(self, id: u32) -> Option<f64> {
        let mut properties = self.at("XProperties").children();
        let property = properties.find(|property| property.integer_attribute("id") == Some(id))?;
        property.at("Int").number()
    }
}

/// Steps from each element to the next that has the same parent.
struct Siblings<'a> {
    rest: &'a [XmlElement<'a>],
}

impl<'a> Iterator for Siblings<'a> {
    type Item = Node<'a>;

    fn next(&mut self) -> Option<Node<'a>> {
        let size = self.rest.first()?.subtree_size;
        self.rest.split_off(..size).map(Node::new)
    }
}
