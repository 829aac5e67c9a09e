//! Parses XML into a flat list of elements.

use super::node::{Node, XmlElement};
use crate::decode::error::Cause;
use crate::decode::limits;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use std::borrow::Cow;

/// How much of a document is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::decode::gp6_8) enum ParseUntil<'a> {
    End,
    /// The end of the root's first child with this name.
    EndOfChild(&'a str),
}

#[derive(Default)]
pub(in crate::decode::gp6_8) struct XmlDocument<'a> {
    /// They are in the order of their opening tags.
    elements: Vec<XmlElement<'a>>,
    /// The indexes of the elements that are not closed yet, the innermost last.
    open: Vec<usize>,
}

impl<'a> XmlDocument<'a> {
    pub(in crate::decode::gp6_8) fn parse(xml: &'a str, until: ParseUntil) -> Result<Self, Cause> {
        let mut parser = quick_xml::Reader::from_str(xml);
        parser.config_mut().allow_dangling_amp = true;
        parser.config_mut().expand_empty_elements = true;

        let mut document = Self::default();
        loop {
            match parser.read_event() {
                Ok(Event::Start(tag)) => document.open_element(tag)?,
                Ok(Event::End(tag)) if !document.open.is_empty() => {
                    document.close_element();
                    let is_child_of_root = document.open.len() == 1;
                    if is_child_of_root && until == ParseUntil::EndOfChild(&tag) {
                        document.close_element();
                    }
                    if document.open.is_empty() {
                        return Ok(document);
                    }
                }
                Ok(Event::Text(text)) => document.add_text(text.into_inner()),
                Ok(Event::CData(text)) => document.add_text(text.into_inner()),
                Ok(Event::GeneralRef(reference)) => document.add_text(expand(&reference)),
                Ok(Event::End(_) | Event::Eof) | Err(_) => {
                    let byte = parser.buffer_position();
                    return Err(Cause::Broken(format!("its XML breaks off at byte {byte}")));
                }
                Ok(Event::Empty(_) | Event::Comment(_) | Event::Decl(_)) => {}
                Ok(Event::PI(_) | Event::DocType(_)) => {}
            }
        }
    }

    pub(in crate::decode::gp6_8) fn root(&self) -> Node<'_> {
        Node::new(&self.elements)
    }

    fn open_element(&mut self, tag: BytesStart<'a>) -> Result<(), Cause> {
        limits::XML_ELEMENTS.check(self.elements.len())?;
        self.open.push(self.elements.len());
        limits::XML_DEPTH.check(self.open.len())?;
        self.elements.push(XmlElement {
            tag,
            text: Cow::Borrowed(""),
            subtree_size: 1,
        });
        Ok(())
    }

    fn close_element(&mut self) {
        if let Some(index) = self.open.pop() {
            self.elements[index].subtree_size = self.elements.len() - index;
        }
    }

    fn add_text(&mut self, text: Cow<'a, str>) {
        let Some(&index) = self.open.last() else {
            return;
        };
        // Text between child elements is only indentation.
        let has_children = self.elements.len() > index + 1;
        if !has_children {
            self.elements[index].text += text;
        }
    }
}

/// Expands a character reference or one of the five standard entities. Any other stays as typed.
fn expand(reference: &BytesRef) -> Cow<'static, str> {
    if let Ok(Some(letter)) = reference.resolve_char_ref() {
        return Cow::Owned(letter.to_string());
    }
    let name: &str = reference;
    match resolve_xml_entity(name) {
        Some(text) => Cow::Borrowed(text),
        None => Cow::Owned(format!("&{name};")),
    }
}
