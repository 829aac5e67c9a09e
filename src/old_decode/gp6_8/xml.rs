//! A small tree over the score's XML. Any element may be missing, so asking a missing one is no error: it has no
//! children and no text.

use crate::old_decode::error::Cause;
use crate::old_decode::limits::{XML_DEPTH, XML_ELEMENTS};
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion, escape::resolve_xml_entity};
use std::borrow::Cow;

/// The elements in document order.
pub struct Document<'a>(Vec<Element<'a>>);

struct Element<'a> {
    tag: BytesStart<'a>,
    text: Cow<'a, str>,
    /// With all its descendants.
    size: usize,
}

/// An element followed by its descendants, or nothing.
#[derive(Clone, Copy, Default)]
pub struct Node<'a>(&'a [Element<'a>]);

impl<'a> Document<'a> {
    /// Reads to the end of the root, or of its child named `until`.
    pub fn parse(xml: &'a str, until: Option<&str>) -> Result<Self, Cause> {
        let mut reader = Reader::from_str(xml);
        reader.config_mut().allow_dangling_amp = true;
        reader.config_mut().expand_empty_elements = true;
        let (mut elements, mut open) = (Vec::<Element>::new(), Vec::new());
        loop {
            let event = reader.read_event();
            let broken = || {
                Cause::Broken(format!(
                    "its XML breaks off at byte {}",
                    reader.buffer_position()
                ))
            };
            let text = match event.map_err(|_| broken())? {
                Event::Start(tag) => {
                    open.push(XML_ELEMENTS.check(elements.len())?);
                    XML_DEPTH.check(open.len())?;
                    elements.push(Element {
                        tag,
                        text: Cow::Borrowed(""),
                        size: 1,
                    });
                    continue;
                }
                Event::End(tag) => {
                    let index = open.pop().ok_or_else(broken)?;
                    elements[index].size = elements.len() - index;
                    if open.is_empty() || (open.len() == 1 && Some(&*tag) == until) {
                        elements[0].size = elements.len();
                        return Ok(Self(elements));
                    }
                    continue;
                }
                Event::Text(text) => text.into_inner(),
                Event::CData(text) => text.into_inner(),
                Event::GeneralRef(name) => {
                    match (name.resolve_char_ref(), resolve_xml_entity(&name)) {
                        (Ok(Some(letter)), _) => letter.to_string().into(),
                        (_, Some(text)) => text.into(),
                        _ => format!("&{};", &*name).into(),
                    }
                }
                Event::Eof => return Err(broken()),
                _ => continue,
            };
            // Text between child elements is only indentation.
            if let Some(&index) = open.last().filter(|&&index| index + 1 == elements.len()) {
                elements[index].text += text;
            }
        }
    }

    pub fn root(&self) -> Node<'_> {
        Node(&self.0)
    }
}

impl<'a> Node<'a> {
    pub fn exists(self) -> bool {
        !self.0.is_empty()
    }

    /// This node, or if it is missing the other.
    pub fn or(self, other: Self) -> Self {
        if self.exists() { self } else { other }
    }

    pub fn name(self) -> &'a str {
        self.0
            .first()
            .map_or("", |element| element.tag.name().into_inner())
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let mut rest = self.0.get(1..).unwrap_or_default();
        std::iter::from_fn(move || {
            let child;
            (child, rest) = rest.split_at(rest.first()?.size);
            Some(Self(child))
        })
    }

    pub fn all(self, name: &str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.name() == name)
    }

    /// The first element down a path such as `Key/Mode`.
    pub fn at(self, path: &str) -> Self {
        path.split('/')
            .fold(self, |node, name| node.all(name).next().unwrap_or_default())
    }

    pub fn text(self) -> &'a str {
        self.0.first().map_or("", |element| element.text.trim())
    }

    pub fn attribute(self, name: &str) -> Cow<'a, str> {
        let attributes = self.0.first().map(|element| element.tag.attributes());
        let found = attributes.and_then(|mut all| {
            all.with_checks(false)
                .map_while(Result::ok)
                .find(|one| one.key.0 == name)
        });
        found.map_or(Cow::Borrowed(""), |found| {
            found
                .normalized_value(XmlVersion::Implicit1_0)
                .unwrap_or(found.value)
        })
    }

    pub fn number(self) -> Option<f64> {
        number(self.text())
    }

    pub fn integer<T: TryFrom<i64>>(self) -> Option<T> {
        integer(self.text())
    }

    pub fn integer_attribute<T: TryFrom<i64>>(self, name: &str) -> Option<T> {
        integer(&self.attribute(name))
    }

    /// Its text as a list of numbers. What does not fit the type is `None`.
    pub fn list<T: TryFrom<i64>>(self) -> impl Iterator<Item = Option<T>> {
        self.text().split_ascii_whitespace().map(integer)
    }

    /// Each `Properties/Property` after its name.
    pub fn properties(self) -> impl Iterator<Item = (Cow<'a, str>, Self)> {
        self.at("Properties")
            .children()
            .map(|property| (property.attribute("name"), property))
    }

    pub fn property(self, name: &str) -> Self {
        self.properties()
            .find(|(other, _)| other == name)
            .map(|(_, property)| property)
            .unwrap_or_default()
    }

    pub fn is_enabled(self) -> bool {
        self.at("Enable").exists()
    }

    /// An extended property, which goes by a number.
    pub fn extended(self, id: u32) -> Option<f64> {
        self.at("XProperties")
            .children()
            .find(|property| property.integer_attribute("id") == Some(id))?
            .at("Int")
            .number()
    }
}

pub fn number(text: &str) -> Option<f64> {
    text.trim()
        .parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
}

/// Whole numbers may be written with decimals, and -1 as the largest `u32`.
pub fn integer<T: TryFrom<i64>>(text: &str) -> Option<T> {
    let whole = number(text)?.round() as i64;
    T::try_from(if whole == i64::from(u32::MAX) {
        -1
    } else {
        whole
    })
    .ok()
}

/// The value beside a word in a table.
pub fn lookup<T: Copy>(table: &[(&str, T)], word: &str) -> Option<T> {
    table
        .iter()
        .find(|(known, _)| *known == word)
        .map(|(_, value)| *value)
}
