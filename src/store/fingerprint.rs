//! Tells a song by its bytes, so that it is found again under another name.

use serde::{Deserialize, Serialize};

/// The 64-bit FNV-1a hash, in hexadecimal. It is stored, so it must never change.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Fingerprint(String);

impl Fingerprint {
    pub(crate) fn of(bytes: &[u8]) -> Self {
        const OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;
        const PRIME: u64 = 0x100_0000_01b3;

        let mut hash = OFFSET_BASIS;
        for &byte in bytes {
            hash ^= u64::from(byte);
            hash = hash.wrapping_mul(PRIME);
        }
        Self(format!("{hash:016x}"))
    }
}

#[cfg(test)]
mod tests {
    use super::Fingerprint;

    #[test]
    fn it_is_the_published_hash() {
        assert_eq!(Fingerprint::of(b"foobar").0, "85944171f73967e8");
    }
}
