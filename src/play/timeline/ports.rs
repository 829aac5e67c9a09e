//! Gives each track channels of its own, and opens another MIDI port when one is full.

use super::event::{Channel, Port};
use crate::song::TrackKind;

/// A track's channels, which are all on one port.
pub(super) struct Allocation {
    pub(super) port: Port,
    pub(super) channels: Vec<Channel>,
}

#[derive(Default)]
pub(super) struct PortAllocator {
    /// For each open port, the melodic channels that no track has taken.
    free: Vec<Vec<Channel>>,
    drum_kits: usize,
}

impl PortAllocator {
    /// `count` must fit on one port.
    pub(super) fn allocate(&mut self, kind: TrackKind, count: usize) -> Allocation {
        match kind {
            TrackKind::Drums => self.allocate_drums(count),
            TrackKind::Strings | TrackKind::Pitched => self.allocate_melodic(count),
        }
    }

    /// Kits are spread over the open ports. None opens a port, as simple players would ignore it.
    fn allocate_drums(&mut self, count: usize) -> Allocation {
        let port = self.drum_kits % self.free.len().max(1);
        self.drum_kits += 1;
        Allocation {
            port: Port(port as u8),
            channels: vec![Channel::DRUMS; count],
        }
    }

    fn allocate_melodic(&mut self, count: usize) -> Allocation {
        let port = match self.free.iter().position(|free| free.len() >= count) {
            Some(port) => port,
            None => self.open_port(),
        };
        Allocation {
            port: Port(port as u8),
            channels: self.free[port].drain(..count).collect(),
        }
    }

    /// Returns the index of the new port.
    fn open_port(&mut self) -> usize {
        let channels = (0..Channel::COUNT).map(Channel);
        let melodic = channels.filter(|&channel| channel != Channel::DRUMS);
        self.free.push(melodic.collect());
        self.free.len() - 1
    }
}
