//! Connects to a sound server. Every wait has a timeout.

use super::address::ServerAddress;
use super::error::DeviceError;
use crate::play::output::timing::TIMEOUT;
use std::io::{self, Read, Write};
use std::net::TcpStream;
use std::os::unix::net::UnixStream;
use std::sync::mpsc;
use std::thread;

pub(super) trait Socket: Read + Write + Send {}

impl Socket for UnixStream {}
impl Socket for TcpStream {}

pub(super) fn connect_to_first(
    addresses: &[ServerAddress],
) -> Result<Box<dyn Socket>, DeviceError> {
    let mut failure = DeviceError::Missing;
    for address in addresses.iter().cloned() {
        // Connecting has no timeout of its own, so another thread does it.
        let (sender, outcome) = mpsc::channel();
        thread::spawn(move || sender.send(connect(address)).ok());
        match outcome.recv_timeout(TIMEOUT) {
            Ok(Ok(socket)) => return Ok(socket),
            Ok(Err(_)) => {}
            Err(_) => failure = DeviceError::Hangs,
        }
    }
    Err(failure)
}

fn connect(address: ServerAddress) -> io::Result<Box<dyn Socket>> {
    match address {
        ServerAddress::Unix(path) => {
            let socket = UnixStream::connect(path)?;
            socket.set_read_timeout(Some(TIMEOUT))?;
            socket.set_write_timeout(Some(TIMEOUT))?;
            Ok(Box::new(socket))
        }
        ServerAddress::Tcp { host, port } => {
            let socket = TcpStream::connect((host, port))?;
            socket.set_read_timeout(Some(TIMEOUT))?;
            socket.set_write_timeout(Some(TIMEOUT))?;
            socket.set_nodelay(true)?;
            Ok(Box::new(socket))
        }
    }
}
