//! The fuzzer's ways in. They only exist in a build with `--cfg fuzzing`.
//!
//! Each takes any bytes, and panics if it finds a fault. The programs that call them are in
//! `tests/fuzz/`.

mod analysis;
mod pages;
mod set_list;
mod song;
mod zip;

pub use set_list::exercise_set_list;
pub use song::exercise_song;
pub use zip::exercise_zip;
