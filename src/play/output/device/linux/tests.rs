//! The search for the server, in an environment of the test's own.

use super::address::ServerAddress;
use super::environment::Environment;
use super::search::ServerSearch;
use super::socket::connect_to_first;
use std::fs;
use std::net::TcpListener;
use std::os::unix::net::UnixListener;
use tempfile::TempDir;

const SYSTEM_CONF: &str = "etc/pulse/client.conf";
const USER_CONF: &str = "home/.config/pulse/client.conf";

/// A machine in a temporary folder, whose id is `abc`.
struct Machine {
    root: TempDir,
    environment: Environment,
}

impl Machine {
    fn new() -> Self {
        let root = tempfile::tempdir().unwrap();
        let environment = Environment {
            variables: [("HOME".into(), root.path().join("home").into())].into(),
            root: root.path().into(),
        };
        let machine = Self { root, environment };
        machine.write("etc/machine-id", "abc\n");
        machine
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.root.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn set(&mut self, variable: &str, value: &str) {
        self.environment
            .variables
            .insert(variable.into(), value.into());
    }

    fn set_to_file(&mut self, variable: &str, name: &str) {
        self.set(variable, self.root.path().join(name).to_str().unwrap());
    }

    fn socket(&self, name: &str) -> ServerAddress {
        ServerAddress::Unix(self.root.path().join(name))
    }

    fn search(&self) -> ServerSearch {
        ServerSearch::new(&self.environment)
    }
}

fn unix(path: &str) -> ServerAddress {
    ServerAddress::Unix(path.into())
}

fn tcp(host: &str, port: u16) -> ServerAddress {
    let host = host.into();
    ServerAddress::Tcp { host, port }
}

#[test]
fn the_users_server_comes_before_the_systems() {
    let mut machine = Machine::new();
    let system = machine.socket("var/run/pulse/native");
    let in_home = machine.socket("home/.config/pulse/abc-runtime/native");
    assert_eq!(machine.search().addresses, [in_home, system.clone()]);

    machine.set("XDG_RUNTIME_DIR", "/user");
    machine.set("PULSE_SERVER", "");
    assert_eq!(
        machine.search().addresses,
        [unix("/user/pulse/native"), system.clone()]
    );

    machine.set("PULSE_RUNTIME_PATH", "/chosen");
    assert_eq!(machine.search().addresses, [unix("/chosen/native"), system]);
}

#[test]
fn a_list_keeps_its_order_and_drops_what_is_for_another_machine() {
    let mut machine = Machine::new();
    let list = "{abcd}unix:/other {abc}unix:/a  /b\t{abc}/c {abc tcp:one tcp4:two:1 \
                tcp6:[::1] [::2]:2 three four:port tcp:";
    machine.set("PULSE_SERVER", list);

    let expected = [
        unix("/a"),
        unix("/b"),
        unix("/c"),
        tcp("one", 4713),
        tcp("two", 1),
        tcp("::1", 4713),
        tcp("::2", 2),
        tcp("three", 4713),
    ];
    assert_eq!(machine.search().addresses, expected);
}

#[test]
fn each_nearer_setting_wins() {
    let mut machine = Machine::new();
    for (file, name) in [
        (SYSTEM_CONF, "system"),
        ("etc/pulse/client.conf.d/20.conf", "system-drop-in"),
        ("home/.config/pulse/client.conf.d/20.conf", "user-drop-in"),
        ("home/.config/pulse/client.conf.d/30.conf", "later-drop-in"),
    ] {
        machine.write(
            file,
            &format!("default-server = /{name}\ndefault-sink={name} ; why"),
        );
        assert_eq!(machine.search().addresses, [unix(&format!("/{name}"))]);
        assert_eq!(machine.search().sink.unwrap(), name);
    }

    machine.write(USER_CONF, "default-sink = main");
    machine.write(
        "home/.config/pulse/client.conf.d/40.bak",
        "default-sink = backup",
    );
    assert_eq!(machine.search().sink.unwrap(), "later-drop-in");

    machine.write("chosen.conf", "default-server = /chosen");
    machine.set_to_file("PULSE_CLIENTCONFIG", "chosen.conf");
    assert_eq!(machine.search().addresses, [unix("/chosen")]);
    assert_eq!(machine.search().sink, None);

    machine.set("PULSE_SERVER", "/variable");
    machine.set("PULSE_SINK", "variable");
    assert_eq!(machine.search().addresses, [unix("/variable")]);
    assert_eq!(machine.search().sink.unwrap(), "variable");
}

#[test]
fn the_users_file_hides_the_systems_and_may_include_others_in_a_circle() {
    let machine = Machine::new();
    machine.write(SYSTEM_CONF, "default-sink = system");
    machine.write(USER_CONF, "# default-sink = comment\n.include more");
    machine.write(
        "home/.config/pulse/more",
        ".include client.conf\ndefault-server = /more",
    );

    assert_eq!(machine.search().sink, None);
    assert_eq!(machine.search().addresses, [unix("/more")]);
}

#[test]
fn the_cookie_is_the_nearest_whole_one() {
    let mut machine = Machine::new();
    machine.write(USER_CONF, "cookie-file = configured");
    machine.set_to_file("PULSE_COOKIE", "chosen");
    machine.write("chosen", "too short");
    assert_eq!(machine.search().cookie, [0; 256]);

    for (file, letter) in [
        ("home/.pulse-cookie", "a"),
        ("home/.config/pulse/cookie", "b"),
        ("home/.config/pulse/configured", "c"),
        ("chosen", "d"),
    ] {
        let cookie = letter.repeat(256);
        machine.write(file, &cookie);
        assert_eq!(machine.search().cookie, cookie.as_bytes());
    }
}

#[test]
fn the_first_server_that_listens_is_taken() {
    let machine = Machine::new();
    let on_tcp = TcpListener::bind("127.0.0.1:0").unwrap();
    let on_unix = UnixListener::bind(machine.root.path().join("later")).unwrap();
    on_unix.set_nonblocking(true).unwrap();
    let addresses = [
        machine.socket("missing"),
        tcp("127.0.0.1", on_tcp.local_addr().unwrap().port()),
        machine.socket("later"),
    ];

    let _socket = connect_to_first(&addresses).unwrap();

    assert!(on_unix.accept().is_err());
    assert!(on_tcp.accept().is_ok());
}
