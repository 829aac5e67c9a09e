//! The outputs that are files: `sound` and `pdf`. Both write through `output_file`.

mod extension;
mod interruption;
mod output_file;
mod pdf;
mod sound;

pub(super) use pdf::export_pdf;
pub(super) use sound::export_sound;
