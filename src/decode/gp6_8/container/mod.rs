//! Gets the score's XML out of its container.

mod bcfz;
mod gpx;
mod part_configuration;
mod zip_archive;

pub(super) use gpx::score_of_gpx;
pub(super) use part_configuration::PartConfiguration;
pub(super) use zip_archive::score_of_zip;
