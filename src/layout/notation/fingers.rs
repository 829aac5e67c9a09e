//! The letters and names of fingers.

use crate::song::Finger;

pub(crate) fn left_hand_letter(finger: Finger) -> char {
    match finger {
        Finger::Thumb => 'T',
        Finger::Index => '1',
        Finger::Middle => '2',
        Finger::Ring => '3',
        Finger::Little => '4',
    }
}

pub(crate) fn right_hand_letter(finger: Finger) -> char {
    match finger {
        Finger::Thumb => 'p',
        Finger::Index => 'i',
        Finger::Middle => 'm',
        Finger::Ring => 'a',
        Finger::Little => 'c',
    }
}

pub(super) fn finger_name(finger: Finger) -> &'static str {
    match finger {
        Finger::Thumb => "thumb",
        Finger::Index => "index",
        Finger::Middle => "middle",
        Finger::Ring => "ring",
        Finger::Little => "little",
    }
}
