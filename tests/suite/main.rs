//! All tests that use the crate from outside, as one program so that it is linked once.

// What the tests share.
mod doc_parts;
mod pdf_reader;
#[path = "../songs/mod.rs"]
mod songs;
mod staff_reader;
mod support;
mod support_sound;

// The tests.
mod arranging;
mod backing;
mod chord_sheet;
mod chordpro;
mod command;
mod damage;
mod docs;
mod export;
#[cfg(unix)]
mod export_unix;
mod gp1_2;
mod gp3_5;
mod gp6_8;
mod harmony;
mod instruments;
mod layout;
mod marks;
mod midi;
mod order;
mod page_options;
mod pdf;
mod properties;
mod returns;
mod score_encodings;
mod sections;
mod set_lists;
mod spacing;
#[cfg(unix)]
mod terminal;
mod text;
mod words;
mod zips;
