//! Copying through the system's tools. Scripts stand in for them, and nothing else is on the path.

use super::home::Home;
use super::keys::{COPY, NEXT_MEASURE, QUIT};
use super::pty::Terminal;
use crate::support::{SUCCESS, run};

const OSC_52: &str = "\x1b]52;";

const WORKS: &str = "echo \"$@\" > \"$0.arguments\"; /bin/cat > \"$0.text\"";
const FAILS: &str = "echo no display >&2; exit 1";
const HANGS: &str = "exec /bin/sleep 60";

fn home_with(tools: &[(&str, &str)]) -> Home {
    let home = Home::empty();
    for (name, script) in tools {
        home.write_script(name, script);
    }
    home
}

fn viewer(home: &Home, variables: &str) -> Terminal {
    let line = format!("export PATH=\"$HOME\" {variables}; gp4view --demo");
    let mut terminal = Terminal::run(home, &line);
    terminal.expect("Measure 1/19");
    terminal
}

fn first_measure() -> String {
    run(&["--demo", "-t", "lead", "-m", "1"], b"").success()
}

#[test]
fn the_environment_chooses_the_tool_and_the_text_goes_to_its_stdin() {
    let cases = [
        (
            "WAYLAND_DISPLAY=w DISPLAY=d",
            "wl-copy",
            "--type text/plain",
            "the clipboard",
        ),
        (
            "DISPLAY=d TMUX=t",
            "xclip",
            "-selection clipboard",
            "the clipboard",
        ),
        ("WSL_DISTRO_NAME=w", "clip.exe", "", "the clipboard"),
        ("TMUX=t", "tmux", "load-buffer -w -", "tmux's buffer"),
    ];
    for (variables, tool, arguments, destination) in cases {
        let home = home_with(&["wl-copy", "xclip", "clip.exe", "tmux"].map(|name| (name, WORKS)));
        let mut terminal = viewer(&home, variables);
        terminal.press(COPY);
        terminal.expect(&format!("copied measure 1 to {destination}"));

        assert_eq!(home.read_text(&format!("{tool}.text")), first_measure());
        assert_eq!(
            home.read_text(&format!("{tool}.arguments")).trim(),
            arguments
        );
        assert!(!terminal.all_output().contains(OSC_52));
        terminal.quit();
    }
}

#[test]
fn a_tool_that_hangs_or_fails_gives_way_to_the_next() {
    let home = home_with(&[("wl-copy", HANGS), ("xclip", FAILS), ("xsel", WORKS)]);
    let mut terminal = viewer(&home, "WAYLAND_DISPLAY=w DISPLAY=d");
    terminal.press(&[COPY, NEXT_MEASURE].concat());
    terminal.expect("Measure 2/19");
    terminal.expect("copied measure 1");

    assert_eq!(home.read_text("xsel.text"), first_measure());
    assert!(!terminal.all_output().contains("no display"));
    terminal.quit();
}

#[test]
fn when_no_tool_works_the_text_is_only_said_to_be_sent() {
    let home = home_with(&[("xclip", FAILS)]);
    let mut terminal = viewer(&home, "DISPLAY=d");
    terminal.press(COPY);
    terminal.expect("sent measure 1 to the terminal");

    assert!(terminal.all_output().contains(OSC_52));
    terminal.quit();
}

#[test]
fn quitting_at_once_does_not_lose_the_copy() {
    let home = home_with(&[("xclip", WORKS)]);
    let mut terminal = viewer(&home, "DISPLAY=d");
    terminal.press(&[COPY, QUIT].concat());
    terminal.expect_exit(SUCCESS);

    assert_eq!(home.read_text("xclip.text"), first_measure());
}
