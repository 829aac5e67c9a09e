//! Songs for tests, benchmarks, the fuzzer and the demo.
//!
//! A test types a song in [`shorthand`], which gives a plain [`Song`], and writes that as the
//! bytes of a file of any generation:
//!
//! ```text
//! Song::guitar("e:3.5,h 3.7 q:2.8 h:r | w:1.0").form("open | close=3").gp4()
//! ```
//!
//! Nothing here uses the crate under test, so the writers are a check on its decoders.

#![allow(dead_code, reason = "each program uses only some of this")]

pub(crate) mod campfire;
pub(crate) mod collection;
mod constructors;
pub(crate) mod demo;
mod description;
pub(crate) mod forms;
mod gp1_2;
mod gp3_5;
pub(crate) mod gp6_8;
pub(crate) mod notation;
mod output;
pub(crate) mod programs;
pub(crate) mod random;
pub(crate) mod shapes;
mod shorthand;
pub(crate) mod values;
pub(crate) mod zips;

#[allow(unused_imports, reason = "each program uses only some of this")]
pub(crate) use self::{
    constructors::{BASS, GUITAR},
    description::{Beat, Chord, Measure, Note, Song, Track},
    gp3_5::Version,
};
