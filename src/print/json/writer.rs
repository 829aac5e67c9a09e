//! Writes JSON piece by piece, so that a long song is never held in memory.
//!
//! A method whose name starts with `optional` leaves its key out when there is nothing to say.

use serde::{Serialize, Serializer};
use std::io::{self, Write};

pub(super) struct JsonWriter<W> {
    out: W,
    /// Whether a value has just ended, so that a comma must come before the next.
    needs_comma: bool,
}

impl<W: Write> JsonWriter<W> {
    pub(super) fn new(out: W) -> Self {
        Self {
            out,
            needs_comma: false,
        }
    }

    /// Writes an object, whose keys and values `write_fields` writes.
    pub(super) fn object(
        &mut self,
        write_fields: impl FnOnce(&mut Self) -> io::Result<()>,
    ) -> io::Result<()> {
        self.open(b"{")?;
        write_fields(self)?;
        self.close(b"}")
    }

    /// Writes a list. `write_item` writes one value for each item.
    pub(super) fn list<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        write_item: impl Fn(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        self.open(b"[")?;
        for item in items {
            write_item(self, item)?;
        }
        self.close(b"]")
    }

    /// Writes a list of objects. `write_fields` writes the keys and values of one item.
    pub(super) fn objects<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        write_fields: impl Fn(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        self.list(items, |json, item| {
            json.object(|json| write_fields(json, item))
        })
    }

    /// Writes a key, which one value must follow. The key is not escaped.
    pub(super) fn key(&mut self, key: &'static str) -> io::Result<&mut Self> {
        self.open(b"\"")?;
        self.out.write_all(key.as_bytes())?;
        self.out.write_all(b"\":")?;
        Ok(self)
    }

    /// Writes a key with a number, a text, or a list of those.
    pub(super) fn field(&mut self, key: &'static str, value: impl Serialize) -> io::Result<()> {
        self.key(key)?;
        serde_json::to_writer(&mut self.out, &value)?;
        self.needs_comma = true;
        Ok(())
    }

    pub(super) fn optional_field(
        &mut self,
        key: &'static str,
        value: Option<impl Serialize>,
    ) -> io::Result<()> {
        match value {
            Some(value) => self.field(key, value),
            None => Ok(()),
        }
    }

    pub(super) fn optional_flag(&mut self, key: &'static str, value: bool) -> io::Result<()> {
        if !value {
            return Ok(());
        }
        self.field(key, value)
    }

    pub(super) fn optional_text(&mut self, key: &'static str, text: &str) -> io::Result<()> {
        if text.is_empty() {
            return Ok(());
        }
        self.field(key, text)
    }

    /// Writes a key with a list of numbers or texts.
    pub(super) fn optional_values(
        &mut self,
        key: &'static str,
        values: impl IntoIterator<Item: Serialize>,
    ) -> io::Result<()> {
        let values: Vec<_> = values.into_iter().collect();
        if values.is_empty() {
            return Ok(());
        }
        self.field(key, values)
    }

    pub(super) fn optional_object<T>(
        &mut self,
        key: &'static str,
        item: Option<T>,
        write_fields: impl FnOnce(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        match item {
            Some(item) => self.key(key)?.object(|json| write_fields(json, item)),
            None => Ok(()),
        }
    }

    pub(super) fn optional_objects<T>(
        &mut self,
        key: &'static str,
        items: impl IntoIterator<Item = T>,
        write_fields: impl Fn(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut items = items.into_iter().peekable();
        if items.peek().is_none() {
            return Ok(());
        }
        self.key(key)?.objects(items, write_fields)
    }

    /// Starts an object, a list or a key, after a comma if one is due.
    fn open(&mut self, delimiter: &[u8]) -> io::Result<()> {
        if self.needs_comma {
            self.out.write_all(b",")?;
        }
        self.needs_comma = false;
        self.out.write_all(delimiter)
    }

    fn close(&mut self, delimiter: &[u8]) -> io::Result<()> {
        self.needs_comma = true;
        self.out.write_all(delimiter)
    }
}

/// A number that is written to four decimal places at most, and with none if it is whole.
pub(super) struct Decimal(pub(super) f64);

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        const FOUR_PLACES: f64 = 10_000.0;
        let rounded = (self.0 * FOUR_PLACES).round() / FOUR_PLACES;
        if rounded.fract() == 0.0 {
            serializer.serialize_i64(rounded as i64)
        } else {
            serializer.serialize_f64(rounded)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Decimal, JsonWriter};

    #[test]
    fn commas_part_the_values_and_empty_keys_are_left_out() {
        let mut out = Vec::new();
        let written = JsonWriter::new(&mut out).object(|json| {
            json.optional_text("artist", "")?;
            json.field("title", "a \"b\"")?;
            json.optional_flag("minor", false)?;
            json.optional_objects("beats", [1.0, 1.0 / 3.0], |json, at| {
                json.field("at", Decimal(at))
            })?;
            json.optional_values("ending", [1, 2])
        });

        written.unwrap();
        assert_eq!(
            String::from_utf8(out).unwrap(),
            r#"{"title":"a \"b\"","beats":[{"at":1},{"at":0.3333}],"ending":[1,2]}"#
        );
    }
}
