//! Exports among modes, links, descriptors and signals.

use crate::songs::Song;
use crate::support::{BINARY, FAILURE, SUCCESS, send_signal};
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::Duration;
use tempfile::TempDir;

/// A temporary folder with `song.gp4`, in which lines of shell run.
struct Shell {
    folder: TempDir,
}

impl Shell {
    fn new() -> Self {
        Self::with("w:1.0")
    }

    /// Its WAV file takes long enough to be interrupted.
    fn with_a_long_song() -> Self {
        Self::with(&["w:1.0"; 2000].join(" | "))
    }

    fn with(music: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("song.gp4"), Song::guitar(music).gp4()).unwrap();
        Self { folder }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn write_old(&self, name: &str, mode: u32) {
        fs::write(self.path(name), "old").unwrap();
        fs::set_permissions(self.path(name), Permissions::from_mode(mode)).unwrap();
    }

    fn file_count(&self) -> usize {
        fs::read_dir(&self.folder).unwrap().count()
    }

    fn start(&self, line: &str) -> Child {
        Command::new("/bin/sh")
            .args(["-c", &line.replace("gp4view", &format!("'{BINARY}'"))])
            .current_dir(&self.folder)
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    }

    /// Returns once the export has made its draft.
    fn start_export(&self, line: &str) -> Child {
        let count_before = self.file_count();
        let mut export = self.start(line);
        while self.file_count() == count_before {
            assert_eq!(export.try_wait().unwrap(), None);
            thread::sleep(Duration::from_millis(2));
        }
        export
    }

    /// Returns what was said on stderr.
    #[track_caller]
    fn run(&self, line: &str, status: i32) -> String {
        let output = self.start(line).wait_with_output().unwrap();
        let stderr = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(status), "{line}: {stderr}");
        stderr
    }
}

#[test]
fn a_read_only_file_is_refused() {
    let shell = Shell::new();
    shell.write_old("out.mid", 0o444);

    let message = shell.run("gp4view song.gp4 --midi out.mid", FAILURE);

    assert_eq!(
        message,
        "gp4view: out.mid: cannot write it: it is read-only\n"
    );
    assert_eq!(shell.read("out.mid"), b"old");
}

#[test]
fn a_file_keeps_its_mode_whatever_the_umask() {
    for mode in [0o600, 0o664, 0o755] {
        let shell = Shell::new();
        shell.write_old("out.mid", mode);

        shell.run("umask 027; gp4view song.gp4 --midi out.mid", SUCCESS);

        let found = shell.path("out.mid").metadata().unwrap();
        assert_eq!(found.permissions().mode() & 0o777, mode);
        assert!(shell.read("out.mid").starts_with(b"MThd"));
    }
}

#[test]
fn a_chain_of_links_is_written_through_whether_or_not_it_dangles() {
    let shell = Shell::new();
    fs::create_dir(shell.path("inner")).unwrap();
    symlink("inner/second", shell.path("first")).unwrap();
    symlink("end", shell.path("inner/second")).unwrap();

    shell.run("gp4view song.gp4 --midi first", SUCCESS);
    assert!(shell.read("inner/end").starts_with(b"MThd"));
    shell.run("gp4view song.gp4 --wav first", SUCCESS);
    assert!(shell.read("inner/end").starts_with(b"RIFF"));

    assert!(shell.path("first").is_symlink());
    assert!(shell.path("inner/second").is_symlink());
}

#[test]
fn a_circle_of_links_is_refused() {
    let shell = Shell::new();
    symlink("circle", shell.path("circle")).unwrap();

    let message = shell.run("gp4view song.gp4 --midi circle", FAILURE);

    assert!(message.contains("in a circle"), "{message}");
    assert!(shell.path("circle").is_symlink());
}

#[cfg(target_os = "linux")]
#[test]
fn a_log_behind_a_descriptor_is_added_to() {
    let shell = Shell::new();
    symlink("/dev/stdout", shell.path("link")).unwrap();
    shell.run("gp4view song.gp4 --midi alone", SUCCESS);
    let expected = [b"old".to_vec(), shell.read("alone")].concat();

    for output in [
        "- >> log",
        "/dev/stdout >> log",
        "/dev/stderr 2>> log",
        "/dev/fd/1 >> log",
        "/dev/fd/7 7>> log",
        "/proc/self/fd/7 7>> log",
        "/proc/thread-self/fd/1 >> log",
        "link >> log",
    ] {
        shell.write_old("log", 0o644);
        shell.run(&format!("gp4view song.gp4 --midi {output}"), SUCCESS);
        assert_eq!(shell.read("log"), expected, "{output}");
    }

    let group = "{ printf old; gp4view song.gp4 --midi /dev/stdout; printf end; } > log";
    shell.run(group, SUCCESS);
    assert_eq!(shell.read("log"), [&expected[..], b"end"].concat());
}

#[cfg(target_os = "linux")]
#[test]
fn a_descriptor_that_is_not_open_for_writing_is_refused() {
    let shell = Shell::new();
    shell.write_old("log", 0o644);

    for output in ["/dev/stdin < log", "/dev/fd/7 7< log", "/dev/fd/7 7>&-"] {
        let message = shell.run(&format!("gp4view song.gp4 --midi {output}"), FAILURE);
        assert!(message.ends_with("not open for writing\n"), "{message}");
        assert_eq!(shell.read("log"), b"old");
    }
}

#[test]
fn a_signal_removes_the_draft_and_is_the_cause_of_death() {
    for signal in [SIGHUP, SIGINT, SIGTERM] {
        // The export would rightly inherit this from whatever has started the tests.
        let probe = Shell::new().start(&format!("kill -{signal} $$")).wait();
        let is_ignored_here = probe.unwrap().success();
        if is_ignored_here && signal != SIGTERM {
            continue;
        }
        let shell = Shell::with_a_long_song();
        shell.write_old("out.wav", 0o644);
        let export = shell.start_export("exec gp4view song.gp4 --wav out.wav");

        send_signal(signal, export.id());

        let output = export.wait_with_output().unwrap();
        assert_eq!(output.status.signal(), Some(signal));
        assert_eq!(output.stderr, b"");
        assert_eq!(shell.read("out.wav"), b"old");
        assert_eq!(shell.file_count(), 2);
    }
}

#[test]
fn a_limit_on_the_size_of_files_leaves_no_draft() {
    let shell = Shell::new();
    let mut export = shell.start("ulimit -c 0; ulimit -f 1; exec gp4view --wav out.wav song.gp4");

    assert_eq!(export.wait().unwrap().signal(), Some(SIGXFSZ));
    assert_eq!(shell.file_count(), 1);
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let shell = Shell::with_a_long_song();
    let line = "trap '' HUP INT; exec gp4view song.gp4 --measures 1-20 --wav out.wav";
    let mut export = shell.start_export(line);

    send_signal(SIGHUP, export.id());
    send_signal(SIGINT, export.id());

    assert!(export.wait().unwrap().success());
    assert!(shell.read("out.wav").starts_with(b"RIFF"));
}

#[test]
fn a_signal_ends_an_export_that_waits_for_its_reader() {
    let shell = Shell::with_a_long_song();
    let mut export = shell.start("exec gp4view song.gp4 --wav -");
    let pipe = export.stdout.as_mut().unwrap();
    pipe.read_exact(&mut [0]).unwrap();

    send_signal(SIGTERM, export.id());

    assert_eq!(export.wait().unwrap().signal(), Some(SIGTERM));
}
