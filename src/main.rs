//! The `gp4view` command.

fn main() -> std::process::ExitCode {
    gp4view::run()
}
