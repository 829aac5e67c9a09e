//! Systems for which there is no sound output.

use crate::old_play::band::Block;
use std::time::Duration;

pub enum Device {}

impl Device {
    pub fn open() -> Result<Self, String> {
        Err("there is no sound output on this system".into())
    }

    pub fn rate(&self) -> u32 {
        match *self {}
    }

    pub fn delay(&self) -> Duration {
        match *self {}
    }

    pub fn write(&mut self, _: &[Block]) -> Result<(), String> {
        match *self {}
    }
}
