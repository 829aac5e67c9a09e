//! Finds sections by a measure, or by what a user typed: a name, a part of one, or `chorus:2`
//! for the second.

use super::section::Section;
use crate::song::MeasureIndex;

/// The section that a measure lies in.
pub(crate) fn section_of(measure: MeasureIndex, sections: &[Section]) -> Option<&Section> {
    let started = sections.partition_point(|section| section.measure <= measure);
    sections[..started].last()
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum SectionLookupError {
    #[error("no marker is named \"{name}\"")]
    NoSuchName { name: String },
    #[error("there is no \"{name}:{asked}\": this song has only {count} of that name")]
    TooFew {
        name: String,
        asked: String,
        count: usize,
    },
    #[error("there is no \"{name}:0\": sections count from 1")]
    Zeroth { name: String },
}

/// The indexes of the sections that are meant, in order. There is at least one.
///
/// Names are compared after `fold`, which takes away what does not matter, such as case.
pub(crate) fn sections_named(
    typed: &str,
    sections: &[Section],
    fold: fn(&str) -> String,
) -> Result<Vec<usize>, SectionLookupError> {
    // A marker may itself be named `Solo:2`.
    let found = indexes_named(typed, sections, fold);
    if !found.is_empty() {
        return Ok(found);
    }
    let Some(numbered) = NumberedName::parse(typed) else {
        let name = typed.to_string();
        return Err(SectionLookupError::NoSuchName { name });
    };

    let found = indexes_named(numbered.name, sections, fold);
    let name = numbered.name.to_string();
    if found.is_empty() {
        return Err(SectionLookupError::NoSuchName { name });
    }
    // Digits only fail to parse when they overflow.
    let number: usize = numbered.digits.parse().unwrap_or(usize::MAX);
    let Some(index) = number.checked_sub(1) else {
        return Err(SectionLookupError::Zeroth { name });
    };
    match found.get(index) {
        Some(&section) => Ok(vec![section]),
        None => Err(SectionLookupError::TooFew {
            name,
            asked: numbered.digits.to_string(),
            count: found.len(),
        }),
    }
}

/// As in `chorus:2`.
struct NumberedName<'a> {
    name: &'a str,
    digits: &'a str,
}

impl<'a> NumberedName<'a> {
    fn parse(typed: &'a str) -> Option<Self> {
        let (name, digits) = typed.rsplit_once(':')?;
        let name = name.trim();
        let digits = digits.trim();
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        (is_number && !name.is_empty()).then_some(Self { name, digits })
    }
}

/// The sections that have this name, or else those whose names contain it.
fn indexes_named(name: &str, sections: &[Section], fold: fn(&str) -> String) -> Vec<usize> {
    let wanted = fold(name);
    let mut exact = Vec::new();
    let mut partial = Vec::new();
    for (index, section) in sections.iter().enumerate() {
        // The letter alone is a name too, or `a` would be found in every `Part`.
        let has_letter = section
            .letter()
            .is_some_and(|letter| fold(letter) == wanted);
        if has_letter || fold(&section.name) == wanted {
            exact.push(index);
        } else if fold(&section.listed_name()).contains(&wanted) {
            partial.push(index);
        }
    }
    if exact.is_empty() { partial } else { exact }
}
