//! A WAV file: 16-bit stereo at 44.1 kHz.

use super::clicks::count_in_length;
use crate::play::synth::{
    AtEnd, BLOCK_FRAMES, FontError, Mixer, PCM_BITS, PCM_CHANNELS, PCM_FRAME_BYTES, Practice,
    SampleRate, SoundFont, Transport, append_pcm, guarded,
};
use crate::play::timeline::{MidiTick, Timeline};
use crate::song::TooLong;
use std::io::{self, Write};
use std::ops::Range;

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
    Unplayable(#[from] TooLong),
    #[error(transparent)]
    Font(#[from] FontError),
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// `progress` is told the share that is done, from 0 to 1. It may stop the work with an error.
pub(crate) fn write_wav(
    timeline: &Timeline,
    practice: &Practice,
    font: &SoundFont,
    out: impl Write,
    progress: impl FnMut(f32) -> io::Result<()>,
) -> Result<(), WavError> {
    let ticks = 0..timeline.clock().end();
    write_part(timeline, ticks, practice, font, out, progress)
}

/// The same for some ticks, which start in the first measure.
pub(super) fn write_part(
    timeline: &Timeline,
    ticks: Range<MidiTick>,
    practice: &Practice,
    font: &SoundFont,
    mut out: impl Write,
    mut progress: impl FnMut(f32) -> io::Result<()>,
) -> Result<(), WavError> {
    let blocks = block_count(timeline, &ticks, practice);
    out.write_all(&header(blocks)?)?;

    let mixer = Mixer::new(timeline, font, RATE)?;
    let mut transport = Transport::new(mixer, practice.clone(), AtEnd::Stop, ticks.start);
    transport.keep_to(ticks);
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

fn block_count(timeline: &Timeline, ticks: &Range<MidiTick>, practice: &Practice) -> u64 {
    let clock = timeline.clock();
    let mut count_in_ticks = count_in_length(clock, practice);
    if practice.count_in {
        count_in_ticks += ticks.start;
    }
    let count_in = f64::from(count_in_ticks) / clock.tempo_map().ticks_per_second_at(ticks.start);
    let music = clock.time_at(ticks.end) - clock.time_at(ticks.start);
    let written = count_in + music.as_secs_f64();
    let seconds = written / practice.speed.factor() + TAIL_SECONDS;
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

#[cfg(test)]
mod tests {
    use super::{Practice, write_part, write_wav};
    use crate::play::test_support::{FONT, Recording, timeline_of};
    use crate::play::timeline::QUARTER;
    use crate::test_songs::Song;

    const HEADER_BYTES: usize = 44;

    fn wav_file(music: &str) -> Vec<u8> {
        practised_file(music, &Practice::default())
    }

    fn practised_file(music: &str, practice: &Practice) -> Vec<u8> {
        let timeline = timeline_of(&Song::guitar(music));
        let mut file = Vec::new();
        write_wav(&timeline, practice, &FONT, &mut file, |_| Ok(())).unwrap();
        file
    }

    #[test]
    fn the_header_tells_the_format_and_the_size() {
        let file = wav_file("w:5.0");
        let u16_at = |at: usize| u16::from_le_bytes([file[at], file[at + 1]]);
        let u32_at = |at: usize| u32::from_le_bytes(file[at..at + 4].try_into().unwrap()) as usize;

        assert_eq!(u32_at(4), file.len() - 8, "size of the RIFF chunk");
        assert_eq!(&file[8..16], b"WAVEfmt ");
        assert_eq!(u16_at(20), 1, "PCM");
        assert_eq!(u16_at(22), 2, "channels");
        assert_eq!(u32_at(24), 44_100, "rate");
        assert_eq!(u16_at(34), 16, "bits");
        assert_eq!(u32_at(40), file.len() - HEADER_BYTES, "size of the data");
    }

    #[test]
    fn a_slow_file_has_room_for_its_count_in_and_all_its_notes() {
        let practice = Practice {
            speed: "50".parse().unwrap(),
            count_in: true,
            ..Practice::default()
        };
        let file = practised_file("h.:r q:5.0", &practice);
        let sound = Recording::from_pcm(&file[HEADER_BYTES..]);

        assert!(sound.onset() < 0.01, "{}", sound.onset());
        sound.during(4.0..6.95).assert_silent();
        sound.during(7.1..7.5).assert_pitch(45);
        assert!((sound.seconds() - 9.0).abs() < 0.01, "{}", sound.seconds());
    }

    #[test]
    fn a_part_holds_only_its_beats() {
        let timeline = timeline_of(&Song::guitar("q:5.0 5.2 5.3 5.3"));
        let practice = Practice::default();
        let mut file = Vec::new();
        write_part(
            &timeline,
            QUARTER..2 * QUARTER,
            &practice,
            &FONT,
            &mut file,
            |_| Ok(()),
        )
        .unwrap();
        let sound = Recording::from_pcm(&file[HEADER_BYTES..]);

        sound.during(0.1..0.45).assert_pitch(47);
        assert!(sound.during(1.0..1.5).peak() < 0.1 * sound.peak());
        assert!((sound.seconds() - 1.5).abs() < 0.01, "{}", sound.seconds());
    }

    #[test]
    fn notes_are_on_time_a_bend_is_in_tune_and_the_end_dies_away() {
        let file = wav_file("q:r 5.0 h:3.7,b=0/100/100/100");
        let sound = Recording::from_pcm(&file[HEADER_BYTES..]);

        assert!((sound.onset() - 0.5).abs() < 0.005, "{}", sound.onset());
        sound.during(0.6..0.95).assert_pitch(45);
        sound.during(1.5..1.9).assert_pitch(64);
        assert!((sound.seconds() - 3.0).abs() < 0.01, "{}", sound.seconds());
        sound.during(2.9..3.0).assert_silent();
    }
}
