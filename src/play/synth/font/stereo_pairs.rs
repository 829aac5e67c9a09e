//! Keeps both halves of a stereo hi-hat sounding.
//!
//! Samples of one exclusive class stop each other, as a closed hi-hat stops an open one. `rustysynth`
//! applies that to the two halves of one hit too, so only the second is heard. With a class of its
//! own for the right side, each half stops only what came before on its side.

/// The generator's kind and its amount, each of two bytes.
type Generator = [u8; 4];

const PAN: u16 = 17;
/// It is the last generator of each zone.
const SAMPLE: u16 = 53;
const EXCLUSIVE_CLASS: u16 = 57;

/// In tenths of a percent. The far right is 500.
const HARD_RIGHT: i16 = 250;
/// The format's own classes go up to 127.
const CLASSES_OF_RIGHT_SIDE: i16 = 128;

/// `generators` is the body of the chunk `igen`.
pub(super) fn part_stereo_pairs(generators: &mut [u8]) {
    let (generators, _) = generators.as_chunks_mut();
    for zone in generators.split_inclusive_mut(|generator| kind_of(generator) == SAMPLE) {
        let is_on_right = zone
            .iter()
            .any(|one| kind_of(one) == PAN && amount_of(one) >= HARD_RIGHT);
        for generator in zone {
            if is_on_right && kind_of(generator) == EXCLUSIVE_CLASS && amount_of(generator) != 0 {
                let class = amount_of(generator).saturating_add(CLASSES_OF_RIGHT_SIDE);
                generator[2..].copy_from_slice(&class.to_le_bytes());
            }
        }
    }
}

fn kind_of(generator: &Generator) -> u16 {
    u16::from_le_bytes([generator[0], generator[1]])
}

fn amount_of(generator: &Generator) -> i16 {
    i16::from_le_bytes([generator[2], generator[3]])
}
