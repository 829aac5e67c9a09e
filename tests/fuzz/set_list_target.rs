//! The fuzz target for set lists.

#![no_main]

use gp4view::fuzzing::exercise_set_list;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| exercise_set_list(bytes));
