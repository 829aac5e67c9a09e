//! What the tests of sound share.

/// The frequency in some mono sound, found by autocorrelation within a third of what is expected.
pub fn frequency(samples: &[f32], rate: f32, near: f32) -> f32 {
    let likeness = |lag: usize| {
        samples
            .iter()
            .zip(&samples[lag..])
            .take(samples.len() / 2)
            .map(|(a, b)| a * b)
            .sum::<f32>()
    };
    let peak = |from: f32, to: f32| {
        let lag = (from as usize..=to as usize + 1)
            .max_by(|&a, &b| likeness(a).total_cmp(&likeness(b)))
            .unwrap();
        let (before, at, after) = (likeness(lag - 1), likeness(lag), likeness(lag + 1));
        lag as f32 + 0.5 * (before - after) / (before - 2.0 * at + after)
    };
    // Several periods away, the same error is a smaller share.
    let period = peak(rate / near / 1.26, rate / near * 1.26);
    rate * 4.0 / peak(period * 3.8, period * 4.2)
}

pub fn hertz(key: u8) -> f32 {
    440.0 * 2f32.powf((f32::from(key) - 69.0) / 12.0)
}

pub fn cents(heard: f32, expected: f32) -> f32 {
    1200.0 * (heard / expected).log2()
}

/// 16-bit stereo as mono.
pub fn mono(pcm: &[u8]) -> Vec<f32> {
    let sample = |bytes: &[u8]| f32::from(i16::from_le_bytes([bytes[0], bytes[1]])) / 65536.0;
    pcm.chunks_exact(4)
        .map(|frame| sample(frame) + sample(&frame[2..]))
        .collect()
}
