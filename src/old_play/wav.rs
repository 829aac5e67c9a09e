//! A timeline as a WAV file: 16-bit stereo.

use super::band::{BLOCK, Band, pcm};
use super::font::{Font, FontError, guarded};
use super::timeline::Timeline;
use super::transport::{Practice, Transport};
use std::io::{self, Write};

pub const RATE: u32 = 44_100;
const FRAME_BYTES: u32 = 4;
/// The last notes die away for so many seconds.
const TAIL: f64 = 1.0;

#[derive(Debug, thiserror::Error)]
pub enum WavError {
    #[error(
        "the song is too long for a WAV file, which ends at 4 GiB: choose some of it with --measures"
    )]
    TooLong,
    #[error(transparent)]
    Font(#[from] FontError),
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// `progress` is told the share that is done, and may stop the work with an error.
pub fn write(
    timeline: &Timeline,
    font: &Font,
    mut out: impl Write,
    mut progress: impl FnMut(f32) -> io::Result<()>,
) -> Result<(), WavError> {
    let blocks = ((timeline.clock.length().as_secs_f64() + TAIL) * f64::from(RATE) / BLOCK as f64)
        .ceil() as u64;
    let size = u32::try_from(blocks * BLOCK as u64 * u64::from(FRAME_BYTES) + 36)
        .map_err(|_| WavError::TooLong)?
        - 36;
    let (pcm_format, channels, bits) = (1, 2, 16);
    let format = [
        16,
        pcm_format | channels << 16,
        RATE,
        RATE * FRAME_BYTES,
        FRAME_BYTES | bits << 16,
    ]
    .map(u32::to_le_bytes);
    out.write_all(
        &[
            b"RIFF",
            &(size + 36).to_le_bytes()[..],
            b"WAVEfmt ",
            format.as_flattened(),
            b"data",
            &size.to_le_bytes(),
        ]
        .concat(),
    )?;
    let mut transport = Transport::new(
        timeline,
        Band::new(font, timeline, RATE)?,
        Practice::default(),
        false,
        0,
    );
    let mut bytes = Vec::new();
    for done in (0..blocks).step_by(256) {
        progress(done as f32 / blocks as f32)?;
        bytes.clear();
        guarded(|| {
            (done..blocks.min(done + 256)).for_each(|_| bytes.extend(pcm(&transport.render())))
        })?;
        out.write_all(&bytes)?;
    }
    Ok(out.flush()?)
}
