//! All tests that use the crate from outside, as one program so that it is linked once.

#[path = "../songs/mod.rs"]
mod songs;
mod support;
mod support_sound;
mod support_viewer;

mod command;
mod damage;
mod doc_parts;
mod docs;
mod gp1_2;
mod gp3_5;
mod gp6_8;
mod layout;
mod library;
mod order;
mod properties;
mod sound;
#[cfg(unix)]
mod terminal;
mod text;
mod timeline;
mod viewer;
