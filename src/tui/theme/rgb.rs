//! A true colour: its contrast with another, and the nearest of a terminal's 256.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Rgb(pub(crate) [u8; 3]);

// Colours 16 to 231 are a cube with these levels in each channel. Greys follow.
const FIRST_OF_CUBE: u8 = 16;
const CUBE_LEVELS: [u8; 6] = [0, 95, 135, 175, 215, 255];
const FIRST_GREY: u8 = 232;

impl Rgb {
    pub(super) const BLACK: Self = Self::hex(0x000000);
    pub(super) const WHITE: Self = Self::hex(0xffffff);

    pub(super) const fn hex(digits: u32) -> Self {
        let [_, red, green, blue] = digits.to_be_bytes();
        Self([red, green, blue])
    }

    /// The ratio of WCAG 2, from 1 to 21.
    pub(super) fn contrast(self, other: Self) -> f32 {
        const FLARE: f32 = 0.05;

        let one = self.luminance() + FLARE;
        let other = other.luminance() + FLARE;
        one.max(other) / one.min(other)
    }

    /// Whether white reads better on it than black.
    pub(super) fn is_dark(self) -> bool {
        self.contrast(Self::WHITE) > self.contrast(Self::BLACK)
    }

    /// The colour that lies `share` of the way to another.
    pub(super) fn mixed_with(self, other: Self, share: f32) -> Self {
        let mut mixed = self.0;
        for (level, target) in mixed.iter_mut().zip(other.0) {
            let step = (f32::from(target) - f32::from(*level)) * share;
            *level = (f32::from(*level) + step).round() as u8;
        }
        Self(mixed)
    }

    /// The colour that differs from `new` as this one does from `old`.
    pub(super) fn moved(self, old: Self, new: Self) -> Self {
        Self(std::array::from_fn(|channel| {
            let difference = i16::from(self.0[channel]) - i16::from(old.0[channel]);
            (i16::from(new.0[channel]) + difference).clamp(0, 255) as u8
        }))
    }

    /// It is never one of the first 16, since each terminal has its own.
    pub(super) fn nearest_index(self) -> u8 {
        let [red, green, blue] = self.0.map(nearest_cube_step);
        let in_cube = FIRST_OF_CUBE + 36 * red + 6 * green + blue;

        let mut nearest = in_cube;
        for grey in FIRST_GREY..=u8::MAX {
            if self.distance(Self::of_index(grey)) < self.distance(Self::of_index(nearest)) {
                nearest = grey;
            }
        }
        nearest
    }

    /// The index must not be one of the first 16.
    pub(super) fn of_index(index: u8) -> Self {
        if let Some(step) = index.checked_sub(FIRST_GREY) {
            return Self([8 + 10 * step; 3]);
        }
        let in_cube = usize::from(index - FIRST_OF_CUBE);
        Self([in_cube / 36, in_cube / 6 % 6, in_cube % 6].map(|step| CUBE_LEVELS[step]))
    }

    fn luminance(self) -> f32 {
        let [red, green, blue] = self.0.map(linear_light);
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }

    fn distance(self, other: Self) -> u32 {
        let channels = self.0.into_iter().zip(other.0);
        channels
            .map(|(one, other)| u32::from(one.abs_diff(other)).pow(2))
            .sum()
    }
}

fn nearest_cube_step(level: u8) -> u8 {
    let steps = (0..).zip(CUBE_LEVELS);
    let nearest = steps.min_by_key(|&(_, of_step)| of_step.abs_diff(level));
    nearest.map_or(0, |(step, _)| step)
}

/// Undoes the curve of sRGB.
fn linear_light(level: u8) -> f32 {
    let share = f32::from(level) / 255.0;
    if share <= 0.04045 {
        share / 12.92
    } else {
        ((share + 0.055) / 1.055).powf(2.4)
    }
}
