//! One word of the shorthand, such as `pm` or `b=0/100`.

use super::super::values::{Xml, XmlElement, XmlProperty};
use std::str::FromStr;

/// `NAME` or `NAME=VALUE`.
pub(super) struct Word<'a> {
    pub(super) name: &'a str,
    /// Empty if there is none.
    pub(super) value: &'a str,
}

impl<'a> Word<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        match text.split_once('=') {
            Some((name, value)) => Self { name, value },
            None => Self {
                name: text,
                value: "",
            },
        }
    }

    /// Adds an effect of Guitar Pro 6 to 8: `Element=Text` or `Property=Child/Text`.
    pub(super) fn add_to(&self, xml: &mut Xml) {
        let name = self.name.to_string();
        assert!(
            name.starts_with(char::is_uppercase),
            "there is no effect {name:?}"
        );

        match self.value.split_once('/') {
            Some((child, text)) => xml.properties.push(XmlProperty {
                name,
                child: child.into(),
                text: text.into(),
            }),
            None => xml.elements.push(XmlElement {
                name,
                text: self.value.into(),
            }),
        }
    }
}

pub(super) fn number<T: FromStr>(text: &str) -> T {
    match text.parse() {
        Ok(number) => number,
        Err(_) => panic!("{text:?} is not a number that fits here"),
    }
}

/// Numbers separated by `/`.
pub(super) fn numbers<T: FromStr>(text: &str) -> Vec<T> {
    text.split('/').map(number).collect()
}

/// Two numbers separated by `/`.
pub(super) fn pair<T: FromStr>(text: &str) -> [T; 2] {
    let Some((first, second)) = text.split_once('/') else {
        panic!("{text:?} is not two numbers");
    };
    [number(first), number(second)]
}

/// A word cannot hold a space, so `_` stands for one.
pub(super) fn with_spaces(text: &str) -> String {
    text.replace('_', " ")
}
