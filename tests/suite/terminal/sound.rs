//! Playing: with no sound server, with a faulty one, and with a real one.

use super::home::Home;
use super::keys::PLAY_OR_PAUSE;
use super::pty::Terminal;
use crate::songs::programs::CHURCH_ORGAN;
use crate::songs::{GUITAR, Song, Track};
use crate::support_sound::{cents, frequency, hertz, mono};
use std::fs::{self, File};
use std::path::Path;
use std::process::{Child, Command};

const SAMPLE_RATE: usize = 44_100;
const SAMPLES_PER_TENTH: usize = SAMPLE_RATE / 10;

#[cfg(target_os = "linux")]
#[test]
fn without_sound_the_cursor_still_follows_and_the_status_line_says_why() {
    use super::keys::TO_START;
    use crate::songs::demo;
    use std::os::unix::net::UnixListener;

    let home = Home::with(&Song {
        tempo: 400,
        ..demo::song()
    });
    // The song stands in for a SoundFont that is damaged.
    let mut terminal = Terminal::run(&home, "gp4view --soundfont song.gp4 song.gp4");
    terminal.expect("Measure 1/19");

    terminal.press(PLAY_OR_PAUSE);
    terminal.expect("the SoundFont is damaged");
    terminal.expect("silent: no sound server");
    terminal.expect("Measure 3/19");
    terminal.press(PLAY_OR_PAUSE);
    terminal.expect("paused");

    // This server takes the connection and never answers. Keys must still work.
    let server = UnixListener::bind(home.sound_socket()).unwrap();
    terminal.press(&[TO_START, PLAY_OR_PAUSE].concat());
    let unanswered = server.accept().unwrap();
    terminal.press("2");
    terminal.expect("Track 2/5");
    terminal.expect("the sound server hangs");
    terminal.expect("Measure 3/19");

    // Now it hangs up at once.
    terminal.press(&[PLAY_OR_PAUSE, TO_START, PLAY_OR_PAUSE].concat());
    drop(server.accept().unwrap());
    drop(unanswered);
    terminal.expect("the sound server went away");
    terminal.expect("Measure 3/19");
    terminal.quit();
}

/// `PULSE_SERVER` is a server whose default sink is a null sink named `test`.
#[test]
#[ignore = "needs a sound server, which .ci/run starts"]
fn a_real_server_gets_the_right_pitch() {
    const A_440: u8 = 69;

    // The note lasts four seconds.
    let organ = Track::new("Organ", &GUITAR, CHURCH_ORGAN, "w:1.5 | 1.= | r");
    let home = Home::with(&Song::of([organ]));
    let recording = home.path().join("recording");
    let mut recorder = start_recording(&recording);

    let server = std::env::var("PULSE_SERVER").unwrap();
    let line = format!("export PULSE_SERVER='{server}'; gp4view song.gp4");
    let mut terminal = Terminal::run(&home, &line);
    terminal.expect("Measure 1/3");
    terminal.press(PLAY_OR_PAUSE);
    terminal.expect("Measure 3/3");
    assert!(!terminal.screen().contains("silent"));
    terminal.quit();
    recorder.kill().unwrap();
    recorder.wait().unwrap();

    let sound = mono(&fs::read(recording).unwrap());
    let tenths = sound.chunks_exact(SAMPLES_PER_TENTH);
    let heard: Vec<&[f32]> = tenths.filter(|tenth| is_loud(tenth)).collect();
    let count = heard.len();
    assert!(
        (36..=44).contains(&count),
        "{count} tenths of a second were heard"
    );

    let in_tune = heard
        .iter()
        .filter(|tenth| is_in_tune(tenth, A_440))
        .count();
    assert!(in_tune >= 30, "{in_tune} tenths of a second were in tune");
}

fn start_recording(file: &Path) -> Child {
    Command::new("parec")
        .args(["--device=test.monitor", "--latency-msec=20"])
        .args(["--format=s16le", "--channels=2"])
        .arg(format!("--rate={SAMPLE_RATE}"))
        .stdout(File::create(file).unwrap())
        .spawn()
        .unwrap()
}

fn is_loud(samples: &[f32]) -> bool {
    samples.iter().any(|sample| sample.abs() > 0.02)
}

fn is_in_tune(samples: &[f32], key: u8) -> bool {
    const MOST_CENTS_OFF: f32 = 5.0;

    let heard = frequency(samples, SAMPLE_RATE as f32, hertz(key));
    cents(heard, hertz(key)).abs() < MOST_CENTS_OFF
}
