//! A PulseAudio or PipeWire server, spoken to over its socket. Every wait has an end.

use super::{BUFFER, PATIENCE};
use crate::old_play::band::{Block, pcm};
use crate::old_play::wav::RATE;
use pulseaudio::protocol::{self, Command, ProtocolError};
use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::time::{Duration, Instant};

const BYTES_PER_SECOND: u32 = RATE * 4;

pub struct Device {
    socket: BufReader<UnixStream>,
    version: u16,
    channel: u32,
    /// The bytes that the server has asked for and not yet got.
    wanted: usize,
    /// The bytes that it likes to hold.
    buffer: usize,
    /// From its buffer to the loudspeaker.
    latency: Duration,
}

fn describe(error: ProtocolError) -> String {
    match error {
        ProtocolError::Io(error)
            if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut) =>
        {
            "the sound server hangs".into()
        }
        ProtocolError::Io(_) => "the sound server went away".into(),
        other => format!("the sound server refused: {other}"),
    }
}

/// The crate's own search wants a `unix:` that PulseAudio's tools do without.
fn socket_path() -> Option<PathBuf> {
    let bare = std::env::var_os("PULSE_SERVER")
        .map(PathBuf::from)
        .filter(|path| path.is_absolute());
    bare.or_else(pulseaudio::socket_path_from_env)
}

impl Device {
    pub fn open() -> Result<Self, String> {
        let path = socket_path().ok_or("no sound server")?;
        // Connecting has no timeout of its own.
        let (done, outcome) = std::sync::mpsc::channel();
        std::thread::spawn(move || done.send(UnixStream::connect(path)).ok());
        let socket = outcome
            .recv_timeout(PATIENCE)
            .map_err(|_| "the sound server hangs")?
            .map_err(|_| "no sound server")?;
        Self::start(socket).map_err(describe)
    }

    fn start(socket: UnixStream) -> Result<Self, ProtocolError> {
        socket.set_read_timeout(Some(PATIENCE))?;
        socket.set_write_timeout(Some(PATIENCE))?;
        let mut socket = BufReader::new(socket);
        let cookie = pulseaudio::cookie_path_from_env()
            .and_then(|path| std::fs::read(path).ok())
            .unwrap_or_else(|| vec![0; 256]);
        let auth = protocol::AuthParams {
            version: protocol::MAX_VERSION,
            supports_shm: false,
            supports_memfd: false,
            cookie,
        };
        let granted: protocol::AuthReply =
            ask(&mut socket, Command::Auth(auth), protocol::MAX_VERSION)?;
        let version = granted.version.min(protocol::MAX_VERSION);

        let mut props = protocol::Props::new();
        props.set(protocol::Prop::ApplicationName, c"gp4view");
        ask::<protocol::SetClientNameReply>(&mut socket, Command::SetClientName(props), version)?;

        let mut params = protocol::PlaybackStreamParams {
            sample_spec: protocol::SampleSpec {
                format: protocol::SampleFormat::S16Le,
                channels: 2,
                sample_rate: RATE,
            },
            channel_map: protocol::ChannelMap::stereo(),
            ..Default::default()
        };
        params.props.set(protocol::Prop::MediaName, c"Song");
        params.buffer_attr.target_length = (BUFFER.as_secs_f32() * BYTES_PER_SECOND as f32) as u32;
        params.flags.adjust_latency = true;
        let stream: protocol::CreatePlaybackStreamReply =
            ask(&mut socket, Command::CreatePlaybackStream(params), version)?;
        Ok(Self {
            socket,
            version,
            channel: stream.channel,
            wanted: stream.requested_bytes as usize,
            buffer: stream.buffer_attr.target_length as usize,
            latency: Duration::from_micros(stream.stream_latency).min(PATIENCE),
        })
    }

    pub fn rate(&self) -> u32 {
        RATE
    }

    pub fn delay(&self) -> Duration {
        self.latency
            + Duration::from_secs_f64(
                self.buffer.saturating_sub(self.wanted) as f64 / f64::from(BYTES_PER_SECOND),
            )
    }

    pub fn write(&mut self, blocks: &[Block]) -> Result<(), String> {
        let bytes: Vec<u8> = blocks.iter().flat_map(pcm).collect();
        let (mut rest, start) = (&bytes[..], Instant::now());
        while !rest.is_empty() {
            if self.wanted == 0 {
                self.listen(start).map_err(describe)?;
                continue;
            }
            let now;
            (now, rest) = rest.split_at(rest.len().min(self.wanted));
            protocol::write_memblock(self.socket.get_mut(), self.channel, now, 0)
                .map_err(describe)?;
            self.wanted -= now.len();
        }
        Ok(())
    }

    /// Takes one message. Only requests for more sound matter; one that cannot be parsed is skipped whole.
    fn listen(&mut self, since: Instant) -> Result<(), ProtocolError> {
        let length = protocol::read_descriptor(&mut self.socket)?.length;
        let mut message = self.socket.by_ref().take(length.into());
        match Command::read_tag_prefixed(&mut message, self.version) {
            Ok((_, Command::Request(request))) => self.wanted += request.length as usize,
            Ok((_, Command::PlaybackStreamKilled(_))) => {
                return Err(io::Error::from(ErrorKind::BrokenPipe).into());
            }
            _ if since.elapsed() > PATIENCE => {
                return Err(io::Error::from(ErrorKind::TimedOut).into());
            }
            _ => {}
        }
        Ok(io::copy(&mut message, &mut io::sink()).map(drop)?)
    }
}

fn ask<T: protocol::CommandReply>(
    socket: &mut BufReader<UnixStream>,
    command: Command,
    version: u16,
) -> Result<T, ProtocolError> {
    protocol::write_command_message(socket.get_mut(), 0, &command, version)?;
    socket.fill_buf()?;
    Ok(protocol::read_reply_message(socket, version)?.1)
}
