//! The real program behind a real sshd on loopback, with keys made for the occasion.

use std::{net::TcpListener, process::Command};

use rustix::process::Signal;

use super::{
    can_run,
    pty::{Desk, HRA, Pty, eventually},
    workshop::{FILE, READY, desk, half_type, notes},
};

const SSHD: &str = "/usr/sbin/sshd";
/// As root, sshd wants a folder in `/run`, which it gets in a view of its own.
const WITH_OWN_RUN: [&str; 5] = [
    "unshare",
    "-m",
    "sh",
    "-c",
    "mount -t tmpfs none /run && mkdir -m 755 /run/sshd && exec \"$0\" \"$@\"",
];

#[test]
fn a_client_killed_in_the_middle_of_a_note_loses_nothing() {
    let server = if rustix::process::geteuid().is_root() {
        [&WITH_OWN_RUN[..], &[SSHD]].concat()
    } else {
        vec![SSHD]
    };
    if !can_run(&["ssh", "-V"]) || !can_run(&[&server[..], &["-V"]].concat()) {
        return;
    }
    let desk = desk();
    let keys = Desk::new();
    for name in ["host", "user"] {
        let made = Command::new("ssh-keygen")
            .args(["-q", "-t", "ed25519", "-N", "", "-f"])
            .arg(keys.path(name))
            .status();
        assert!(made.unwrap().success());
    }
    let port = TcpListener::bind("127.0.0.1:0")
        .unwrap()
        .local_addr()
        .unwrap()
        .port();
    let [work, state, at] =
        [&desk.folder, &desk.state, &keys.folder].map(|folder| folder.path().display());
    keys.write(
        "known",
        format!("[127.0.0.1]:{port} {}", keys.read("host.pub")),
    );
    keys.write(
        "server",
        format!(
            "ListenAddress 127.0.0.1:{port}\nHostKey {at}/host\nAuthorizedKeysFile {at}/user.pub\nPidFile none\n\
             StrictModes no\nAuthenticationMethods publickey\nDisableForwarding yes\nPermitUserRC no\n\
             ForceCommand HRA_STATE='{state}' exec '{HRA}' '{work}/{FILE}'\n"
        ),
    );
    keys.write(
        "client",
        format!(
            "Port {port}\nIdentityFile {at}/user\nIdentitiesOnly yes\nIdentityAgent none\nBatchMode yes\n\
             UserKnownHostsFile {at}/known\nStrictHostKeyChecking yes\n"
        ),
    );
    let settings = format!("{at}/server");
    let mut sshd = Pty::spawn(
        keys.command(
            server[0],
            &[&server[1..], &["-D", "-e", "-f", &settings]].concat(),
        ),
        200,
        24,
    );
    sshd.wait_for("Server listening");

    let mut client = Pty::spawn(
        keys.command("ssh", &["-F", "client", "-tt", "127.0.0.1"]),
        80,
        24,
    );
    half_type(client.wait_for(READY), "filed").send("\r");
    half_type(&mut client, "cut off in mid").signal(Signal::KILL);
    eventually("the far end lets go of the file", || {
        !desk.path(".study.yaml.hra/lock").exists()
    });
    assert_eq!(notes(&desk), ["filed", "cut off in mid"]);
}
