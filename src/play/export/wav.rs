//! A WAV file: 16-bit stereo at 44.1 kHz.

use crate::play::synth::{
    AtEnd, BLOCK_FRAMES, FontError, Mixer, PCM_BITS, PCM_CHANNELS, PCM_FRAME_BYTES, Practice,
    SampleRate, SoundFont, Transport, append_pcm, guarded,
};
use crate::play::timeline::Timeline;
use std::io::{self, Write};

const RATE: SampleRate = SampleRate::CD;
/// The last notes die away for this long.
const TAIL_SECONDS: f64 = 1.0;
/// So many blocks are rendered between two reports of progress.
const BATCH_BLOCKS: u64 = 256;

#[derive(Debug, thiserror::Error)]
pub(crate) enum WavError {
    #[error(
        "the song is too long for a WAV file, which ends at 4 GiB: choose some of it with --measures"
    )]
    TooLong,
    #[error(transparent)]
    Font(#[from] FontError),
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// `progress` is told the share that is done, from 0 to 1. It may stop the work with an error.
pub(crate) fn write_wav(
    timeline: &Timeline,
    font: &SoundFont,
    mut out: impl Write,
    mut progress: impl FnMut(f32) -> io::Result<()>,
) -> Result<(), WavError> {
    let blocks = block_count(timeline);
    out.write_all(&header(blocks)?)?;

    let mixer = Mixer::new(timeline, font, RATE)?;
    let mut transport = Transport::new(mixer, Practice::default(), AtEnd::Stop, 0);
    let mut done = 0;
    while done < blocks {
        progress(done as f32 / blocks as f32)?;
        let batch = BATCH_BLOCKS.min(blocks - done);
        let bytes = guarded(|| render(&mut transport, batch))?;
        out.write_all(&bytes)?;
        done += batch;
    }
    out.flush()?;
    Ok(())
}

fn block_count(timeline: &Timeline) -> u64 {
    let seconds = timeline.clock().length().as_secs_f64() + TAIL_SECONDS;
    let frames = seconds * f64::from(RATE.0);
    (frames / BLOCK_FRAMES as f64).ceil() as u64
}

/// All that comes before the samples. It gives their size, so the file can go into a pipe.
fn header(blocks: u64) -> Result<Vec<u8>, WavError> {
    /// The bytes from `WAVE` up to the samples.
    const REST_OF_HEADER_BYTES: u32 = 36;
    const FORMAT_BYTES: u32 = 16;
    const PCM_FORMAT: u16 = 1;

    let data_size = blocks * BLOCK_FRAMES as u64 * u64::from(PCM_FRAME_BYTES);
    let riff_size = data_size + u64::from(REST_OF_HEADER_BYTES);
    let riff_size = u32::try_from(riff_size).map_err(|_| WavError::TooLong)?;

    let mut header = Vec::new();
    header.extend(b"RIFF");
    header.extend(riff_size.to_le_bytes());
    header.extend(b"WAVE");

    header.extend(b"fmt ");
    header.extend(FORMAT_BYTES.to_le_bytes());
    header.extend(PCM_FORMAT.to_le_bytes());
    header.extend(u16::from(PCM_CHANNELS).to_le_bytes());
    header.extend(RATE.0.to_le_bytes());
    header.extend(RATE.pcm_bytes_per_second().to_le_bytes());
    header.extend(u16::from(PCM_FRAME_BYTES).to_le_bytes());
    header.extend(u16::from(PCM_BITS).to_le_bytes());

    header.extend(b"data");
    header.extend((riff_size - REST_OF_HEADER_BYTES).to_le_bytes());
    Ok(header)
}

fn render(transport: &mut Transport, blocks: u64) -> Vec<u8> {
    let mut bytes = Vec::new();
    for _ in 0..blocks {
        append_pcm(&transport.render(), &mut bytes);
    }
    bytes
}
