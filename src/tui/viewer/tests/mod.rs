//! Tests of the viewer as a whole: actions go in, and a place, a screen or requests come out.

mod arranging;
mod chord_sheet;
mod files;
mod frame;
mod guesses;
mod keys;
mod looks;
mod moving;
mod page_options;
mod playing;
mod practising;
mod random_use;
mod scrolling;
mod sections;
mod selecting;
mod support;
