//! The real program in a pseudo-terminal.

// What these tests share.
mod home;
mod keys;
mod pty;

// The tests.
mod controls;
mod files;
mod memory;
mod sound;
mod zips;
