//! Where libpulse would look for the server, and what it would tell it. Nothing here connects.

use super::address::{self, ServerAddress};
use super::client_conf::ClientConf;
use super::environment::{Environment, read_small_file};
use std::path::PathBuf;

const COOKIE_BYTES: usize = 256;

pub(super) struct ServerSearch {
    /// In the order of trying.
    pub(super) addresses: Vec<ServerAddress>,
    /// Without one, the server chooses.
    pub(super) sink: Option<String>,
    /// The user's secret.
    pub(super) cookie: Vec<u8>,
}

impl ServerSearch {
    /// A variable wins over `client.conf`.
    pub(super) fn new(environment: &Environment) -> Self {
        let conf = ClientConf::read(environment);
        let addresses = match environment.text("PULSE_SERVER").or(conf.default_server) {
            Some(list) => address::parse_list(&list, environment.machine_id().as_deref()),
            None => usual_addresses(environment),
        };
        Self {
            addresses,
            sink: environment.text("PULSE_SINK").or(conf.default_sink),
            cookie: cookie(environment, conf.cookie_file.as_deref()),
        }
    }
}

/// The user's own server, and then one for the whole system.
fn usual_addresses(environment: &Environment) -> Vec<ServerAddress> {
    let mut addresses = Vec::new();
    if let Some(folder) = runtime_folder(environment) {
        addresses.push(ServerAddress::Unix(folder.join("native")));
    }
    let system_socket = environment.root.join("var/run/pulse/native");
    addresses.push(ServerAddress::Unix(system_socket));
    addresses
}

fn runtime_folder(environment: &Environment) -> Option<PathBuf> {
    if let Some(folder) = environment.path("PULSE_RUNTIME_PATH") {
        return Some(folder);
    }
    if let Some(folder) = environment.path("XDG_RUNTIME_DIR") {
        return Some(folder.join("pulse"));
    }
    let link = format!("{}-runtime", environment.machine_id()?);
    Some(environment.pulse_folder()?.join(link))
}

fn cookie(environment: &Environment, configured: Option<&str>) -> Vec<u8> {
    let folder = environment.pulse_folder();
    let files = [
        environment.path("PULSE_COOKIE"),
        configured.map(|name| folder.clone().unwrap_or_default().join(name)),
        folder.map(|folder| folder.join("cookie")),
        environment.in_home(".pulse-cookie"),
    ];
    for file in files.into_iter().flatten() {
        let bytes = read_small_file(&file).unwrap_or_default();
        if let Some(cookie) = bytes.get(..COOKIE_BYTES) {
            return cookie.to_vec();
        }
    }
    // A server that asks for no cookie still wants one of the right length.
    vec![0; COOKIE_BYTES]
}
