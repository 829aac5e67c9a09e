//! The real binary in a pseudo-terminal.

use crate::songs::{GUITAR, Song, Track, demo};
use crate::support::BINARY;
use crate::support_sound::{cents, frequency, hertz, mono};
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(30);

struct Terminal {
    master: Box<dyn MasterPty>,
    keys: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    child: Box<dyn Child + Send + Sync>,
    parser: vt100::Parser,
    bytes: Vec<u8>,
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize {
        cols,
        rows,
        ..PtySize::default()
    }
}

fn count(cells: u16) -> std::num::NonZeroU16 {
    cells.try_into().unwrap()
}

impl Terminal {
    /// Runs a line of shell in a folder, which is also its home. Any sound server is at `socket` there.
    fn run(home: &Path, line: &str) -> Self {
        let pair = native_pty_system().openpty(size(80, 24)).unwrap();
        let mut command = CommandBuilder::new("/bin/sh");
        command.args(["-c", &line.replace("gp4view", &format!("exec '{BINARY}'"))]);
        command.env_clear();
        command.env("HOME", home);
        command.env("TERM", "xterm");
        command.env("PULSE_SERVER", format!("unix:{}/socket", home.display()));
        command.cwd(home);
        let (child, mut reader, (sender, output)) = (
            pair.slave.spawn_command(command).unwrap(),
            pair.master.try_clone_reader().unwrap(),
            channel(),
        );
        std::thread::spawn(move || {
            let mut buffer = [0; 4096];
            while let Ok(read @ 1..) = reader.read(&mut buffer) {
                sender.send(buffer[..read].to_vec()).ok();
            }
        });
        Self {
            keys: pair.master.take_writer().unwrap(),
            master: pair.master,
            output,
            child,
            parser: vt100::Parser::new(count(24), count(80), 0),
            bytes: Vec::new(),
        }
    }

    fn until(&mut self, what: &str, holds: impl Fn(&Self) -> bool) -> &mut Self {
        let start = Instant::now();
        while !holds(self) {
            let bytes = self
                .output
                .recv_timeout(PATIENCE.saturating_sub(start.elapsed()));
            let bytes = bytes
                .unwrap_or_else(|_| panic!("no {what} in:\n{}", self.parser.screen().contents()));
            self.parser.process(&bytes);
            self.bytes.extend(bytes);
        }
        self
    }

    fn shows(&mut self, text: &str) -> &mut Self {
        self.until(text, |terminal| {
            terminal.parser.screen().contents().contains(text)
        })
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        self.keys.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn signal(&mut self, name: &str) -> &mut Self {
        assert!(
            Command::new("/bin/sh")
                .args([
                    "-c",
                    &format!("kill -{name} {}", self.child.process_id().unwrap())
                ])
                .status()
                .unwrap()
                .success()
        );
        self
    }

    fn is_given_back(&mut self) -> &mut Self {
        self.until("plain screen", |terminal| {
            let screen = terminal.parser.screen();
            !screen.alternate_screen()
                && !screen.hide_cursor()
                && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
        })
    }

    fn ends(&mut self) -> u32 {
        let status = self.is_given_back().child.wait().unwrap().exit_code();
        assert!(format!("{:?}", self.master.get_termios().unwrap().local_flags).contains("ICANON"));
        status
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.child.kill().ok();
    }
}

fn home_with(song: &Song) -> tempfile::TempDir {
    let home = tempfile::tempdir().unwrap();
    std::fs::write(home.path().join("song.gp4"), song.gp4()).unwrap();
    home
}

fn state_file(home: &Path) -> PathBuf {
    let folder = home
        .join(if cfg!(target_os = "macos") {
            "Library/Application Support"
        } else {
            ".local/state"
        })
        .join("gp4view");
    std::fs::create_dir_all(&folder).unwrap();
    folder.join("state.json")
}

#[test]
fn keys_mouse_and_resizing_work_with_the_song_on_stdin() {
    let home = home_with(&demo::song());
    let mut terminal = Terminal::run(home.path(), "gp4view - < song.gp4");
    terminal
        .shows("Track 1/5  Measure 1/19")
        .shows("5h7")
        .press(":10\n\t\x1b[C")
        .shows("Track 2/5  Measure 11/19");
    terminal
        .press("\x1b[1;2C")
        .shows("eighth note, pick down")
        .press("\x1b[<0;30;1M")
        .shows("Track 4/5");
    terminal
        .press("?")
        .shows("next system")
        .press("?y")
        .until("copy", |terminal| {
            terminal
                .bytes
                .windows(7)
                .any(|bytes| bytes == b"\x1b]52;c;")
        });
    terminal.master.resize(size(140, 50)).unwrap();
    terminal.parser.screen_mut().set_size(count(50), count(140));
    terminal.until("wide status line", |terminal| {
        terminal
            .parser
            .screen()
            .rows(0, 140)
            .nth(49)
            .is_some_and(|row| row.contains("Measure 11/19"))
    });
    assert_eq!(terminal.press("q").ends(), 0);
}

#[test]
fn suspending_and_signals_give_the_terminal_back() {
    let home = home_with(&demo::song());
    let mut terminal = Terminal::run(home.path(), "gp4view --demo");
    terminal.shows("Measure 1/19").press("\x1a").is_given_back();
    // The viewer stops itself only after it has given the terminal back, so one signal could come too early.
    while terminal
        .signal("CONT")
        .output
        .recv_timeout(Duration::from_millis(200))
        .map(|bytes| terminal.parser.process(&bytes))
        .is_err()
    {}
    terminal.shows("5h7").press("l").shows("Measure 2/19");
    assert_eq!(terminal.signal("TERM").ends(), 0);
}

#[test]
fn a_changed_file_is_reloaded_and_a_damaged_one_ends_with_status_3() {
    let mut song = demo::song();
    let home = home_with(&song);
    let mut terminal = Terminal::run(home.path(), "gp4view song.gp4");
    terminal.shows("1 Lead").press("ll").shows("Measure 3/19");
    song.tracks[0].name = "Changed".into();
    std::fs::write(home.path().join("song.gp4"), song.gp4()).unwrap();
    terminal.shows("1 Changed");
    std::fs::write(home.path().join("song.gp4"), &song.gp4()[..5000]).unwrap();
    assert_eq!(
        terminal
            .shows("not reloaded")
            .shows("Measure 3/19")
            .press("\x03")
            .ends(),
        0
    );
    assert_eq!(
        Terminal::run(home.path(), "gp4view song.gp4")
            .shows("damaged file")
            .press("q")
            .ends(),
        3
    );
}

#[test]
fn the_library_opens_a_song_and_comes_back() {
    let home = tempfile::tempdir().unwrap();
    crate::library::fill(home.path());
    let mut terminal = Terminal::run(home.path(), "gp4view");
    terminal
        .shows("7 songs")
        .shows("! unreadable")
        .press("harb")
        .shows("Overdriven Guitar")
        .press("\r")
        .shows("Measure 1/19");
    assert_eq!(
        terminal.press("\x1b").shows("> harb").press("\x03").ends(),
        0
    );
}

#[test]
fn the_place_and_the_view_are_remembered_but_flags_win_and_are_not() {
    let home = home_with(&demo::song());
    std::fs::write(state_file(home.path()), "{\"version\": 1, \"songs\": [{").unwrap();
    Terminal::run(home.path(), "gp4view song.gp4")
        .shows("Measure 1/19")
        .press("4Gfq")
        .ends();
    Terminal::run(home.path(), "gp4view song.gp4")
        .shows("Track 4/5  Measure 19/19")
        .shows("#---|")
        .press("q")
        .ends();
    Terminal::run(home.path(), "gp4view --unicode -t 2 -m solo song.gp4")
        .shows("Track 2/5  Measure 14/19")
        .shows("┼")
        .press("q")
        .ends();
    Terminal::run(home.path(), "gp4view song.gp4")
        .shows("Measure 14/19")
        .shows("e|-")
        .press("q")
        .ends();
}

#[test]
fn stored_version_1_opens_and_a_later_version_is_left_alone() {
    let home = home_with(&demo::song());
    let (file, song) = (
        state_file(home.path()),
        home.path().canonicalize().unwrap().join("song.gp4"),
    );
    for version in [1, 2] {
        let stored = format!(
            r#"{{"version": {version}, "settings": {{"unicode": true, "stacked": true, "fretboard": true, "left_handed": true}},
                "songs": [{{"path": {song:?}, "track": 2, "measure": 7}}]}}"#
        );
        std::fs::write(&file, &stored).unwrap();
        Terminal::run(home.path(), "gp4view song.gp4")
            .shows("Track 2/5  Measure 7/19")
            .shows("2. Rhythm")
            .shows("╢")
            .press("q")
            .ends();
        assert_eq!(
            std::fs::read_to_string(&file).unwrap() == stored,
            version == 2
        );
    }
}

#[test]
fn a_state_file_that_cannot_be_written_stops_nothing() {
    let home = home_with(&demo::song());
    std::fs::create_dir(state_file(home.path())).unwrap();
    assert_eq!(
        Terminal::run(home.path(), "gp4view song.gp4")
            .shows("Measure 1/19")
            .press("lq")
            .ends(),
        0
    );
}

#[cfg(target_os = "linux")]
#[test]
fn without_sound_the_cursor_still_follows_and_the_status_line_says_why() {
    use std::os::unix::net::UnixListener;
    let home = home_with(&Song {
        tempo: 400,
        ..demo::song()
    });
    let mut terminal = Terminal::run(home.path(), "gp4view --soundfont song.gp4 song.gp4");
    terminal
        .shows("Measure 1/19")
        .press(" ")
        .shows("the SoundFont is damaged")
        .shows("silent: no sound server")
        .shows("Measure 3/19")
        .press(" ")
        .shows("paused");

    let server = UnixListener::bind(home.path().join("socket")).unwrap();
    terminal.press("g ");
    let hanging = server.accept().unwrap();
    terminal
        .press("2")
        .shows("Track 2/5")
        .shows("the sound server hangs")
        .shows("Measure 3/19")
        .press(" g ");
    drop((hanging, server.accept().unwrap()));
    assert_eq!(
        terminal
            .shows("the sound server went away")
            .shows("Measure 3/19")
            .press("q")
            .ends(),
        0
    );
}

/// `PULSE_SERVER` is a server whose default sink is a null sink named `test`.
#[test]
#[ignore = "needs a sound server, which .ci/run starts"]
fn a_real_server_gets_the_right_pitch() {
    let server = std::env::var("PULSE_SERVER").unwrap();
    let home = home_with(&Song::of([Track::new(
        "Organ",
        &GUITAR,
        19,
        "w:1.5 | 1.= | r",
    )]));
    let recording = home.path().join("recording");
    let mut recorder = Command::new("parec")
        .args([
            "--device=test.monitor",
            "--format=s16le",
            "--rate=44100",
            "--channels=2",
            "--latency-msec=20",
        ])
        .stdout(Stdio::from(std::fs::File::create(&recording).unwrap()))
        .spawn()
        .unwrap();
    let mut terminal = Terminal::run(
        home.path(),
        &format!("export PULSE_SERVER='{server}'; gp4view song.gp4"),
    );
    terminal
        .shows("Measure 1/3")
        .press(" ")
        .shows("Measure 3/3");
    assert!(!terminal.parser.screen().contents().contains("silent"));
    terminal.press("q").ends();
    recorder.kill().and_then(|()| recorder.wait()).unwrap();

    let sound = mono(&std::fs::read(recording).unwrap());
    let loud: Vec<&[f32]> = sound
        .chunks(4410)
        .filter(|tenth| tenth.iter().any(|sample| sample.abs() > 0.02))
        .collect();
    assert!(
        (36..=44).contains(&loud.len()),
        "{} tenths of a second were heard",
        loud.len()
    );
    let in_tune = loud
        .iter()
        .filter(|tenth| {
            tenth.len() == 4410
                && cents(frequency(tenth, 44_100.0, hertz(69)), hertz(69)).abs() < 5.0
        })
        .count();
    assert!(in_tune >= 30, "{in_tune} tenths of a second were in tune");
}
