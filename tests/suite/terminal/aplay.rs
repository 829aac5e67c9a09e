//! Playing with no sound server, through a script that stands in for `aplay`.

use super::home::Home;
use super::keys::PLAY_OR_PAUSE;
use super::pty::Terminal;
use crate::songs::programs::CHURCH_ORGAN;
use crate::songs::{GUITAR, Song, Track};
use crate::support_sound::{cents, frequency, hertz, mono};
use std::fs;
use std::path::Path;
use std::thread;
use std::time::Duration;

const A_440: u8 = 69;

/// Starts to play a long A. The stand-in notes its process and arguments, and then runs the command.
fn play_through(last_command: &str, home: &Home) -> Terminal {
    let music = format!("w:1.5{}", " | 1.=".repeat(29));
    let organ = Track::new("Organ", &GUITAR, CHURCH_ORGAN, &music);
    home.write_song(&Song::of([organ]).gp4());

    // It ignores the hangup at the end of the test, so only the viewer can end it.
    let script = format!(
        "trap '' HUP; echo $$ > pid; echo \"$@\" > arguments\n\
         echo NOISE; echo NOISE >&2\nexec {last_command}"
    );
    home.write_script("aplay", &script);

    let mut terminal = Terminal::run(home, "export PATH=$HOME:/usr/bin:/bin; gp4view song.gp4");
    terminal.expect("Measure 1/30");
    terminal.press(PLAY_OR_PAUSE);
    terminal
}

#[track_caller]
fn assert_aplay_ends(home: &Home) {
    let pid = home.read_text("pid");
    let command_line = Path::new("/proc").join(pid.trim()).join("cmdline");
    for _ in 0..500 {
        // One that has ended, but has not been waited for, has an empty command line.
        if fs::read(&command_line).unwrap_or_default().is_empty() {
            return;
        }
        thread::sleep(Duration::from_millis(10));
    }
    panic!("aplay is still running");
}

#[test]
fn aplay_gets_the_sound_and_stays_off_the_screen() {
    const RATE: usize = 44_100;

    let home = Home::empty();
    let mut terminal = play_through("cat > recording", &home);
    terminal.expect("Measure 2/30");
    assert!(!terminal.screen().contains("silent"));
    assert!(!terminal.screen().contains("NOISE"));
    terminal.press(PLAY_OR_PAUSE);
    terminal.expect("paused");
    assert_aplay_ends(&home);
    terminal.quit();

    let arguments = home.read_text("arguments");
    assert_eq!(arguments, "-q -t raw -f S16_LE -c 2 -r 44100 -B 100000\n");
    let sound = mono(&fs::read(home.path().join("recording")).unwrap());
    let heard = frequency(&sound[RATE / 2..RATE], RATE as f32, hertz(A_440));
    assert!(cents(heard, hertz(A_440)).abs() < 5.0, "{heard} Hz");
}

#[test]
fn quitting_ends_an_aplay_that_does_not_read() {
    let home = Home::empty();
    let mut terminal = play_through("sleep 60", &home);
    terminal.expect("0:01");
    terminal.quit();

    assert_aplay_ends(&home);
}

#[test]
fn the_cursor_follows_when_aplay_fails_or_hangs() {
    for (command, reason) in [("false", "aplay failed"), ("sleep 60", "aplay hangs")] {
        let home = Home::empty();
        let mut terminal = play_through(command, &home);
        terminal.expect(reason);
        assert_aplay_ends(&home);
        terminal.expect("Measure 3/30");
        terminal.quit();
    }
}
