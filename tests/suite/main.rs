//! All tests that use the crate from outside, as one program so that it is linked once.

#[path = "../songs/mod.rs"]
mod songs;

mod docs;
