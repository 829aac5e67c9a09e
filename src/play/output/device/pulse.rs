//! A PulseAudio or PipeWire server, spoken to over its socket. Every wait has a timeout.

use crate::play::output::timing::{BUFFER, TIMEOUT};
use crate::play::synth::{PCM_CHANNELS, SampleBlock, SampleRate, append_pcm};
use pulseaudio::protocol::{self, Command, CommandReply, ProtocolError};
use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{env, fs, thread};

const RATE: SampleRate = SampleRate::CD;

#[derive(Debug, thiserror::Error)]
pub(crate) enum DeviceError {
    #[error("no sound server")]
    Missing,
    #[error("the sound server hangs")]
    Hangs,
    #[error("the sound server went away")]
    Gone,
    #[error("the sound server refused: {0}")]
    Refused(ProtocolError),
}

impl From<io::Error> for DeviceError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::WouldBlock | ErrorKind::TimedOut => Self::Hangs,
            _ => Self::Gone,
        }
    }
}

impl From<ProtocolError> for DeviceError {
    fn from(error: ProtocolError) -> Self {
        match error {
            ProtocolError::Io(error) => error.into(),
            other => Self::Refused(other),
        }
    }
}

pub(crate) struct Device {
    connection: Connection,
    /// The server's number for our stream.
    stream: u32,
    /// What the server has asked for and not yet got.
    wanted_bytes: usize,
    /// What it likes to hold.
    buffer_bytes: usize,
    /// The time from its buffer to the loudspeaker.
    latency: Duration,
}

impl Device {
    pub(crate) fn open() -> Result<Self, DeviceError> {
        let path = socket_path().ok_or(DeviceError::Missing)?;
        let mut connection = Connection::new(connect(path)?)?;
        connection.authenticate()?;
        connection.introduce()?;

        let stream: protocol::CreatePlaybackStreamReply =
            connection.ask(Command::CreatePlaybackStream(stream_params()))?;
        Ok(Self {
            connection,
            stream: stream.channel,
            wanted_bytes: stream.requested_bytes as usize,
            buffer_bytes: stream.buffer_attr.target_length as usize,
            latency: Duration::from_micros(stream.stream_latency).min(TIMEOUT),
        })
    }

    pub(crate) fn rate(&self) -> SampleRate {
        RATE
    }

    pub(crate) fn delay(&self) -> Duration {
        let held_bytes = self.buffer_bytes.saturating_sub(self.wanted_bytes);
        let held_seconds = held_bytes as f64 / f64::from(RATE.pcm_bytes_per_second());
        self.latency + Duration::from_secs_f64(held_seconds)
    }

    /// Sends only as much as the server asks for, which keeps us in time.
    pub(crate) fn write(&mut self, blocks: &[SampleBlock]) -> Result<(), DeviceError> {
        let mut bytes = Vec::new();
        for block in blocks {
            append_pcm(block, &mut bytes);
        }
        let deadline = Instant::now() + TIMEOUT;
        let mut unsent = bytes.as_slice();
        while !unsent.is_empty() {
            if self.wanted_bytes == 0 {
                self.wanted_bytes = self.connection.await_request(deadline)?;
                continue;
            }
            let count = unsent.len().min(self.wanted_bytes);
            self.connection.send_sound(self.stream, &unsent[..count])?;
            self.wanted_bytes -= count;
            unsent = &unsent[count..];
        }
        Ok(())
    }
}

/// PulseAudio's tools take a bare path in `PULSE_SERVER`, but the crate wants `unix:` before it.
fn socket_path() -> Option<PathBuf> {
    match env::var_os("PULSE_SERVER").map(PathBuf::from) {
        Some(path) if path.is_absolute() => Some(path),
        _ => pulseaudio::socket_path_from_env(),
    }
}

/// Connecting has no timeout of its own, so another thread does it.
fn connect(path: PathBuf) -> Result<UnixStream, DeviceError> {
    let (sender, outcome) = mpsc::channel();
    thread::spawn(move || sender.send(UnixStream::connect(path)).ok());
    match outcome.recv_timeout(TIMEOUT) {
        Ok(Ok(socket)) => Ok(socket),
        Ok(Err(_)) => Err(DeviceError::Missing),
        Err(_) => Err(DeviceError::Hangs),
    }
}

fn stream_params() -> protocol::PlaybackStreamParams {
    let mut params = protocol::PlaybackStreamParams {
        sample_spec: protocol::SampleSpec {
            format: protocol::SampleFormat::S16Le,
            channels: PCM_CHANNELS,
            sample_rate: RATE.0,
        },
        channel_map: protocol::ChannelMap::stereo(),
        ..Default::default()
    };
    let buffer_bytes = BUFFER.as_secs_f32() * RATE.pcm_bytes_per_second() as f32;
    params.props.set(protocol::Prop::MediaName, c"Song");
    params.buffer_attr.target_length = buffer_bytes as u32;
    params.flags.adjust_latency = true;
    params
}

/// The user's secret. A server that asks for none still wants one of the right length.
fn cookie() -> Vec<u8> {
    const COOKIE_BYTES: usize = 256;

    let stored = pulseaudio::cookie_path_from_env().and_then(|path| fs::read(path).ok());
    stored.unwrap_or_else(|| vec![0; COOKIE_BYTES])
}

struct Connection {
    socket: BufReader<UnixStream>,
    /// The newest version of the protocol that both sides are known to speak.
    version: u16,
}

impl Connection {
    fn new(socket: UnixStream) -> io::Result<Self> {
        socket.set_read_timeout(Some(TIMEOUT))?;
        socket.set_write_timeout(Some(TIMEOUT))?;
        Ok(Self {
            socket: BufReader::new(socket),
            version: protocol::MAX_VERSION,
        })
    }

    fn authenticate(&mut self) -> Result<(), ProtocolError> {
        let params = protocol::AuthParams {
            version: self.version,
            supports_shm: false,
            supports_memfd: false,
            cookie: cookie(),
        };
        let reply: protocol::AuthReply = self.ask(Command::Auth(params))?;
        self.version = self.version.min(reply.version);
        Ok(())
    }

    /// Gives the name under which the system's volume control lists us.
    fn introduce(&mut self) -> Result<(), ProtocolError> {
        let mut props = protocol::Props::new();
        props.set(protocol::Prop::ApplicationName, c"gp4view");
        self.ask::<protocol::SetClientNameReply>(Command::SetClientName(props))?;
        Ok(())
    }

    fn ask<Reply: CommandReply>(&mut self, command: Command) -> Result<Reply, ProtocolError> {
        /// Only one question is ever open, so all can have the same number.
        const SEQUENCE: u32 = 0;

        protocol::write_command_message(self.socket.get_mut(), SEQUENCE, &command, self.version)?;
        // Waiting here makes a timeout come back as an I/O error.
        self.socket.fill_buf()?;
        let (_sequence, reply) = protocol::read_reply_message(&mut self.socket, self.version)?;
        Ok(reply)
    }

    fn send_sound(&mut self, stream: u32, pcm: &[u8]) -> Result<(), ProtocolError> {
        let offset = 0;
        protocol::write_memblock(self.socket.get_mut(), stream, pcm, offset)
    }

    /// Waits until the server asks for more sound, and returns how many bytes it wants.
    fn await_request(&mut self, deadline: Instant) -> Result<usize, DeviceError> {
        loop {
            match self.read_command()? {
                Some(Command::Request(request)) => return Ok(request.length as usize),
                Some(Command::PlaybackStreamKilled(_)) => return Err(DeviceError::Gone),
                _ if Instant::now() > deadline => return Err(DeviceError::Hangs),
                _ => {}
            }
        }
    }

    /// Takes one whole message. Returns `None` if it is no command that the crate can parse.
    fn read_command(&mut self) -> Result<Option<Command>, ProtocolError> {
        let length = protocol::read_descriptor(&mut self.socket)?.length;
        let mut message = self.socket.by_ref().take(length.into());
        let parsed = Command::read_tag_prefixed(&mut message, self.version).ok();
        io::copy(&mut message, &mut io::sink())?;
        Ok(parsed.map(|(_sequence, command)| command))
    }
}
