//! Gets the score's XML out of its container.

mod bcfz;
mod gpx;
mod part_configuration;
mod zip_archive;

pub(in crate::decode) use gpx::expanded_size_of_gpx;
pub(in crate::decode) use zip_archive::{holds_score, open_zip, size_of_score};

pub(super) use gpx::score_of_gpx;
pub(super) use part_configuration::PartConfiguration;
pub(super) use zip_archive::score_of_zip;
