//! The real program in a pseudo-terminal.

// What these tests share.
mod home;
mod keys;
mod pty;

// The tests.
#[cfg(target_os = "linux")]
mod aplay;
mod arranging;
mod background;
#[cfg(target_os = "linux")]
mod clipboard;
mod controls;
mod endings;
mod environment;
mod exports;
mod favourites;
mod files;
mod guessing;
mod jobs;
mod memory;
mod pasting;
mod practice;
mod set_lists;
mod settings;
mod sound;
mod zips;
