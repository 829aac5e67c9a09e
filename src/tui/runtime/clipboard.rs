//! Hands copied text to the system's clipboard, through the first of its tools that works.
//!
//! The tools run on another thread. The text goes to their stdin, and never into their arguments.

use super::inbox::{Inbox, Incoming};
use crate::tui::request::Clipping;
use std::env;
use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// A tool that takes longer has failed, as when its display does not answer.
const PATIENCE: Duration = Duration::from_secs(2);
const POLL_INTERVAL: Duration = Duration::from_millis(5);

#[derive(Clone, Copy)]
enum Desktop {
    Mac,
    Wayland,
    X11,
    Windows,
    Tmux,
}

struct Tool {
    desktop: Desktop,
    program: &'static str,
    arguments: &'static [&'static str],
}

#[rustfmt::skip]
static TOOLS: [Tool; 6] = [
    Tool { desktop: Desktop::Mac,     program: "pbcopy",   arguments: &[] },
    Tool { desktop: Desktop::Wayland, program: "wl-copy",  arguments: &["--type", "text/plain"] },
    Tool { desktop: Desktop::X11,     program: "xclip",    arguments: &["-selection", "clipboard"] },
    Tool { desktop: Desktop::X11,     program: "xsel",     arguments: &["--input", "--clipboard"] },
    Tool { desktop: Desktop::Windows, program: "clip.exe", arguments: &[] },
    Tool { desktop: Desktop::Tmux,    program: "tmux",     arguments: &["load-buffer", "-w", "-"] },
];

impl Desktop {
    fn is_here(self) -> bool {
        // Over SSH, this machine's own clipboard is not the user's.
        let is_local = !is_set("SSH_CONNECTION");
        match self {
            Self::Mac => cfg!(target_os = "macos") && is_local,
            Self::Wayland => is_set("WAYLAND_DISPLAY"),
            Self::X11 => is_set("DISPLAY"),
            Self::Windows => (cfg!(windows) || is_set("WSL_DISTRO_NAME")) && is_local,
            Self::Tmux => is_set("TMUX"),
        }
    }

    /// Tmux passes the text on to the terminal, which may ignore it. Only its buffer is sure.
    fn destination(self) -> &'static str {
        match self {
            Self::Tmux => "tmux's buffer",
            Self::Mac | Self::Wayland | Self::X11 | Self::Windows => "the clipboard",
        }
    }

    fn encode(self, text: &str) -> Vec<u8> {
        match self {
            // It would take UTF-8 for the console's code page.
            Self::Windows if !text.is_ascii() => {
                text.encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            _ => text.as_bytes().to_vec(),
        }
    }
}

fn is_set(variable: &str) -> bool {
    env::var_os(variable).is_some_and(|value| !value.is_empty())
}

/// One thread makes all copies, so that the last one stays on the clipboard.
pub(super) struct Clipboard {
    clippings: Sender<Clipping>,
    worker: JoinHandle<()>,
}

impl Clipboard {
    pub(super) fn start(inbox: Inbox) -> Self {
        let (clippings, waiting) = mpsc::channel::<Clipping>();
        let worker = thread::spawn(move || {
            for clipping in waiting {
                let mut tools = TOOLS.iter().filter(|tool| tool.desktop.is_here());
                let tool = tools.find(|tool| tool.takes(&clipping.text));
                let destination = tool.map(|tool| tool.desktop.destination());
                inbox.send(Incoming::Copied {
                    clipping,
                    destination,
                });
            }
        });
        Self { clippings, worker }
    }

    /// The inbox is told how it went.
    pub(super) fn copy(&self, clipping: Clipping) {
        self.clippings.send(clipping).ok();
    }

    /// Waits for the copies that are under way.
    pub(super) fn finish(self) {
        drop(self.clippings);
        self.worker.join().ok();
    }
}

impl Tool {
    fn takes(&self, text: &str) -> bool {
        let Ok(mut child) = self.command().spawn() else {
            return false;
        };
        if let Some(mut stdin) = child.stdin.take() {
            // A tool that does not read would block this for ever.
            let bytes = self.desktop.encode(text);
            thread::spawn(move || stdin.write_all(&bytes));
        }
        succeeds_in_time(&mut child)
    }

    fn command(&self) -> Command {
        let mut command = Command::new(self.program);
        command.args(self.arguments);
        command.stdin(Stdio::piped());
        command.stdout(Stdio::null());
        command.stderr(Stdio::null());
        if let Desktop::Mac = self.desktop {
            command.env("LC_ALL", "en_US.UTF-8");
        }
        // Some tools stay behind to serve the text, and must not be stopped along with the viewer.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        command
    }
}

fn succeeds_in_time(child: &mut Child) -> bool {
    let start = Instant::now();
    while start.elapsed() < PATIENCE {
        if let Ok(Some(status)) = child.try_wait() {
            return status.success();
        }
        thread::sleep(POLL_INTERVAL);
    }
    child.kill().ok();
    child.wait().ok();
    false
}
