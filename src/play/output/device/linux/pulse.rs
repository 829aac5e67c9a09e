//! A PulseAudio or PipeWire server, spoken to over its socket. Every wait has a timeout.

use super::error::DeviceError;
use super::search::ServerSearch;
use super::socket::{Socket, connect_to_first};
use crate::play::output::timing::{BUFFER, TIMEOUT};
use crate::play::synth::{PCM_CHANNELS, SampleRate};
use pulseaudio::protocol::{self, Command, CommandReply, ProtocolError};
use std::ffi::CString;
use std::io::{self, BufRead, BufReader, Read};
use std::time::{Duration, Instant};

pub(super) struct PulseStream {
    connection: Connection,
    rate: SampleRate,
    /// The server's number for our stream.
    stream: u32,
    /// What the server has asked for and not yet got.
    wanted_bytes: usize,
    /// What it likes to hold.
    buffer_bytes: usize,
    /// The time from its buffer to the loudspeaker.
    latency: Duration,
}

impl PulseStream {
    pub(super) fn open(search: &ServerSearch, rate: SampleRate) -> Result<Self, DeviceError> {
        let mut connection = Connection::new(connect_to_first(&search.addresses)?);
        connection.authenticate(&search.cookie)?;
        connection.introduce()?;

        let params = stream_params(search.sink.as_deref(), rate);
        let stream: protocol::CreatePlaybackStreamReply =
            connection.ask(Command::CreatePlaybackStream(params))?;
        Ok(Self {
            connection,
            rate,
            stream: stream.channel,
            wanted_bytes: stream.requested_bytes as usize,
            buffer_bytes: stream.buffer_attr.target_length as usize,
            latency: Duration::from_micros(stream.stream_latency).min(TIMEOUT),
        })
    }

    pub(super) fn delay(&self) -> Duration {
        let held_bytes = self.buffer_bytes.saturating_sub(self.wanted_bytes);
        let held_seconds = held_bytes as f64 / f64::from(self.rate.pcm_bytes_per_second());
        self.latency + Duration::from_secs_f64(held_seconds)
    }

    /// Sends only as much as the server asks for, which keeps us in time.
    pub(super) fn write(&mut self, pcm: &[u8]) -> Result<(), DeviceError> {
        let deadline = Instant::now() + TIMEOUT;
        let mut unsent = pcm;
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

fn stream_params(sink: Option<&str>, rate: SampleRate) -> protocol::PlaybackStreamParams {
    let mut params = protocol::PlaybackStreamParams {
        sample_spec: protocol::SampleSpec {
            format: protocol::SampleFormat::S16Le,
            channels: PCM_CHANNELS,
            sample_rate: rate.0,
        },
        channel_map: protocol::ChannelMap::stereo(),
        sink_name: sink.and_then(|name| CString::new(name).ok()),
        ..Default::default()
    };
    let buffer_bytes = BUFFER.as_secs_f32() * rate.pcm_bytes_per_second() as f32;
    params.props.set(protocol::Prop::MediaName, c"Song");
    params.buffer_attr.target_length = buffer_bytes as u32;
    params.flags.adjust_latency = true;
    params
}

struct Connection {
    socket: BufReader<Box<dyn Socket>>,
    /// The newest version of the protocol that both sides are known to speak.
    version: u16,
}

impl Connection {
    fn new(socket: Box<dyn Socket>) -> Self {
        Self {
            socket: BufReader::new(socket),
            version: protocol::MAX_VERSION,
        }
    }

    fn authenticate(&mut self, cookie: &[u8]) -> Result<(), ProtocolError> {
        let params = protocol::AuthParams {
            version: self.version,
            supports_shm: false,
            supports_memfd: false,
            cookie: cookie.to_vec(),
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
