//! Names of pitches and tunings.

/// Which name the black keys go by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Sharps,
    Flats,
}

impl Spelling {
    pub fn of_key(key: super::Key) -> Self {
        if key.sharps < 0 {
            Self::Flats
        } else {
            Self::Sharps
        }
    }

    /// Players say Eb and Bb, but F# and C#; the first two decide for the other strings.
    pub fn of_tuning(tuning: &[u8]) -> Self {
        if tuning.iter().any(|pitch| matches!(pitch % 12, 3 | 10)) {
            Self::Flats
        } else {
            Self::Sharps
        }
    }

    pub fn name(self, pitch: u8) -> &'static str {
        const SHARPS: [&str; 12] = [
            "C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B",
        ];
        const FLATS: [&str; 12] = [
            "C", "Db", "D", "Eb", "E", "F", "Gb", "G", "Ab", "A", "Bb", "B",
        ];
        (if self == Self::Flats { FLATS } else { SHARPS })[usize::from(pitch % 12)]
    }

    /// With its octave: middle C is `C4`.
    pub fn full_name(self, pitch: u8) -> String {
        format!("{}{}", self.name(pitch), (pitch / 12).saturating_sub(1))
    }
}

/// Low string first, as in `E A D G B E`.
pub fn tuning_notes(tuning: &[u8]) -> String {
    let spelling = Spelling::of_tuning(tuning);
    tuning
        .iter()
        .rev()
        .map(|&pitch| spelling.name(pitch))
        .collect::<Vec<_>>()
        .join(" ")
}

/// What players call a tuning, top string first, if they have a name for it.
pub fn tuning_name(tuning: &[u8]) -> Option<String> {
    const GUITARS_AND_BASSES: [&[u8]; 6] = [
        &[64, 59, 55, 50, 45, 40],
        &[64, 59, 55, 50, 45, 40, 35],
        &[64, 59, 55, 50, 45, 40, 35, 30],
        &[43, 38, 33, 28],
        &[43, 38, 33, 28, 23],
        &[48, 43, 38, 33, 28, 23],
    ];
    const OTHERS: [(&[u8], &str); 11] = [
        (&[62, 57, 55, 50, 45, 38], "DADGAD"),
        (&[62, 59, 55, 50, 45, 38], "double drop D"),
        (&[62, 57, 54, 50, 45, 38], "open D"),
        (&[62, 57, 53, 50, 45, 38], "open D minor"),
        (&[64, 59, 56, 52, 47, 40], "open E"),
        (&[62, 59, 55, 50, 43, 38], "open G"),
        (&[64, 61, 57, 52, 45, 40], "open A"),
        (&[64, 60, 55, 48, 43, 36], "open C"),
        (&[62, 59, 55, 50, 67], "banjo open G"),
        (&[69, 64, 60, 67], "ukulele"),
        (&[76, 69, 62, 55], "mandolin"),
    ];
    if let Some((_, name)) = OTHERS.iter().find(|(known, _)| *known == tuning) {
        return Some((*name).into());
    }
    let (&lowest, upper) = tuning.split_last()?;
    let lowest_name = Spelling::of_tuning(tuning).name(lowest);
    GUITARS_AND_BASSES
        .iter()
        .filter(|standard| standard.len() == tuning.len())
        .find_map(|standard| {
            let lowered = standard[0]
                .checked_sub(tuning[0])
                .filter(|&semitones| semitones <= 7)?;
            let alike = upper
                .iter()
                .zip(*standard)
                .all(|(pitch, standard)| *pitch == standard - lowered);
            match (standard[upper.len()] - lowered)
                .checked_sub(lowest)
                .filter(|_| alike)?
            {
                0 if lowered == 0 => Some("standard".into()),
                0 => Some(format!("{lowest_name} standard")),
                2 => Some(format!("drop {lowest_name}")),
                _ => None,
            }
        })
}

/// As in `drop D tuning (D A D G B E)`.
pub fn describe_tuning(tuning: &[u8]) -> String {
    match tuning_name(tuning) {
        Some(name) => format!("{name} tuning ({})", tuning_notes(tuning)),
        None => format!("tuning {}", tuning_notes(tuning)),
    }
}

#[cfg(test)]
mod tests {
    use super::describe_tuning;

    #[test]
    fn tunings_are_named_and_spelled_as_players_do() {
        assert_eq!(
            describe_tuning(&[63, 58, 54, 49, 44, 39]),
            "Eb standard tuning (Eb Ab Db Gb Bb Eb)"
        );
        assert_eq!(
            describe_tuning(&[61, 56, 52, 47, 42, 35]),
            "drop B tuning (B F# B E G# C#)"
        );
        assert_eq!(
            describe_tuning(&[43, 38, 33, 28]),
            "standard tuning (E A D G)"
        );
        assert_eq!(
            describe_tuning(&[62, 57, 54, 50, 45, 38]),
            "open D tuning (D A D F# A D)"
        );
        assert_eq!(describe_tuning(&[60, 50]), "tuning D C");
    }
}
