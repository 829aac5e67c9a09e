//! Measures the pitch of sound. The unit tests of `src/play` use this file too.

/// The frequency of some mono sound, which must lie within a major third of `expected`.
pub(crate) fn frequency(samples: &[f32], rate: f32, expected: f32) -> f32 {
    const MAJOR_THIRD: f32 = 1.26;
    const PERIODS: f32 = 4.0;
    /// How far the first estimate may be off, in periods, after that many of them.
    const SLACK: f32 = 0.2;

    let guess = rate / expected;
    let period = best_lag(samples, guess / MAJOR_THIRD, guess * MAJOR_THIRD);

    // Several periods away, the same error is a smaller share.
    let shortest = period * (PERIODS - SLACK);
    let longest = period * (PERIODS + SLACK);
    rate * PERIODS / best_lag(samples, shortest, longest)
}

/// The shift, in samples, at which a sound is most like itself.
fn best_lag(samples: &[f32], shortest: f32, longest: f32) -> f32 {
    let likeness = |lag: usize| autocorrelation(samples, lag);
    let lags = shortest as usize..=longest as usize + 1;
    let best = lags
        .max_by(|&a, &b| likeness(a).total_cmp(&likeness(b)))
        .unwrap();

    // The top of a parabola through three neighbours lies between whole samples.
    let before = likeness(best - 1);
    let at = likeness(best);
    let after = likeness(best + 1);
    best as f32 + 0.5 * (before - after) / (before - 2.0 * at + after)
}

fn autocorrelation(samples: &[f32], lag: usize) -> f32 {
    let first_half = &samples[..samples.len() / 2];
    let pairs = first_half.iter().zip(&samples[lag..]);
    pairs.map(|(early, late)| early * late).sum()
}

/// The frequency of a MIDI key.
pub(crate) fn hertz(key: u8) -> f32 {
    const A_440: f32 = 69.0;

    let octaves = (f32::from(key) - A_440) / 12.0;
    440.0 * octaves.exp2()
}

/// How sharp a frequency is, in hundredths of a semitone.
pub(crate) fn cents(heard: f32, expected: f32) -> f32 {
    1200.0 * (heard / expected).log2()
}

/// Mixes 16-bit stereo down to samples from -1 to 1.
pub(crate) fn mono(pcm: &[u8]) -> Vec<f32> {
    const FULL_SCALE: f32 = 32_768.0;

    let mut samples = Vec::new();
    for frame in pcm.chunks_exact(4) {
        let left = f32::from(i16::from_le_bytes([frame[0], frame[1]]));
        let right = f32::from(i16::from_le_bytes([frame[2], frame[3]]));
        samples.push((left + right) / 2.0 / FULL_SCALE);
    }
    samples
}
