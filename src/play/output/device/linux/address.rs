//! PulseAudio's server strings, such as `{machine-id}unix:/run/pulse/native tcp:studio:4713`.

use std::path::PathBuf;

const USUAL_PORT: u16 = 4713;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum ServerAddress {
    Unix(PathBuf),
    Tcp { host: String, port: u16 },
}

/// Leaves out what is meant for another machine, and what makes no sense.
pub(super) fn parse_list(list: &str, machine_id: Option<&str>) -> Vec<ServerAddress> {
    let mut addresses = Vec::new();
    for entry in list.split_whitespace() {
        if let Some(address) = for_this_machine(entry, machine_id) {
            addresses.extend(parse(address));
        }
    }
    addresses
}

/// An entry without its `{machine-id}`, unless that names another machine.
fn for_this_machine<'a>(entry: &'a str, machine_id: Option<&str>) -> Option<&'a str> {
    match entry.strip_prefix('{') {
        Some(rest) => rest.strip_prefix(machine_id?)?.strip_prefix('}'),
        None => Some(entry),
    }
}

fn parse(address: &str) -> Option<ServerAddress> {
    if address.starts_with('/') {
        return Some(ServerAddress::Unix(address.into()));
    }
    match address.split_once(':') {
        Some(("unix", path)) => Some(ServerAddress::Unix(path.into())),
        Some(("tcp" | "tcp4" | "tcp6", rest)) => parse_host_and_port(rest),
        _ => parse_host_and_port(address),
    }
}

fn parse_host_and_port(text: &str) -> Option<ServerAddress> {
    // The colons of an IPv6 address stand within brackets.
    let ends_in_host = text.ends_with(']');
    match text.rsplit_once(':') {
        Some((host, port)) if !ends_in_host => tcp_address(host, port.parse().ok()?),
        _ => tcp_address(text, USUAL_PORT),
    }
}

fn tcp_address(host: &str, port: u16) -> Option<ServerAddress> {
    let host = host.trim_matches(['[', ']']).to_string();
    (!host.is_empty()).then_some(ServerAddress::Tcp { host, port })
}
