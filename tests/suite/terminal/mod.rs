//! The real program in a pseudo-terminal.

// What these tests share.
mod home;
mod keys;
mod pty;

// The tests.
mod controls;
mod endings;
mod environment;
mod exports;
mod files;
mod jobs;
mod memory;
mod pasting;
mod sound;
mod zips;
