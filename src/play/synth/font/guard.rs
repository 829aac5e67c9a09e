//! Turns a panic of the synthesizer into an error.
//!
//! `rustysynth` panics on some damaged fonts, when it loads them or only when it plays them.
//! That must neither end the program nor write over the screen.

use super::error::FontError;
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

thread_local! {
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Does some work that uses a font. If it panics, the font is taken to be damaged.
pub(crate) fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, FontError> {
    static INSTALL_HOOK: Once = Once::new();
    INSTALL_HOOK.call_once(silence_guarded_panics);

    let was_guarded = IS_GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_GUARDED.set(was_guarded);
    outcome.map_err(|_| FontError::Damaged)
}

fn silence_guarded_panics() {
    let usual_hook = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if !IS_GUARDED.get() {
            usual_hook(info);
        }
    }));
}
