//! The real program on a disk that fills up and in a folder that it may not write to.

use std::{
    fs::{self, Permissions},
    os::unix::fs::PermissionsExt,
    path::PathBuf,
};

use super::{
    can_run,
    pty::{Desk, HRA, Pty},
    workshop::{FILE, QUIT, READY, STUDY, command, desk, half_type, notes, notes_in, open},
};

#[test]
fn a_full_disk_is_shown_until_there_is_room_again() {
    // A small disk that only this process sees.
    let mount = "mkdir disk && mount -t tmpfs -o size=256k none disk";
    if !can_run(&["unshare", "-Urm", "mount", "-t", "tmpfs", "none", "/tmp"]) {
        return;
    }
    let desk = desk();
    let script = format!("{mount} && cp {FILE} disk && cd disk && exec \"$0\" {FILE}");
    let mut hra = Pty::spawn(
        desk.command("unshare", &["-Urm", "sh", "-c", &script, HRA]),
        80,
        24,
    );
    let disk = PathBuf::from(format!("/proc/{}/cwd", hra.wait_for(READY).id()));
    assert!(fs::write(disk.join("ballast"), vec![1; 1 << 20]).is_err());

    half_type(&mut hra, "first")
        .send("\r")
        .wait_for("disk is full");
    half_type(&mut hra, "second")
        .send("\r")
        .wait_for("disk is full");
    assert_eq!(fs::read_to_string(disk.join(FILE)).unwrap(), STUDY);
    fs::remove_file(disk.join("ballast")).unwrap();
    hra.wait_for_no("disk is full");
    assert_eq!(notes_in(&disk.join(FILE)), ["first", "second"]);
}

fn set_folder_mode(desk: &Desk, mode: u32) {
    fs::set_permissions(desk.folder.path(), Permissions::from_mode(mode)).unwrap();
}

/// With a note typed that cannot be saved. Root obeys permissions once it has given up its capabilities.
fn failing_in_read_only_folder(desk: &Desk) -> Option<Pty> {
    let as_anyone = ["setpriv", "--bounding-set=-all", "--inh-caps=-all", HRA];
    let words = if rustix::process::geteuid().is_root() {
        &as_anyone[..]
    } else {
        &[HRA]
    };
    can_run(&[words, &["--version"]].concat()).then(|| {
        set_folder_mode(desk, 0o555);
        let mut hra = Pty::spawn(
            desk.command(words[0], &[&words[1..], &[FILE]].concat()),
            80,
            24,
        );
        half_type(hra.wait_for(READY), "kept anyway")
            .send("\r")
            .wait_for("no permission");
        hra
    })
}

#[test]
fn work_in_a_read_only_folder_is_rescued_and_comes_back() {
    let desk = desk();
    let Some(mut hra) = failing_in_read_only_folder(&desk) else {
        return;
    };
    assert_eq!(hra.send(QUIT).wait_for_exit(), 2);
    assert!(String::from_utf8_lossy(&hra.received).contains("rescue.yaml"));
    assert_eq!(desk.read(FILE), STUDY);
    set_folder_mode(&desk, 0o755);
    assert_eq!(
        open(&desk).wait_for("Recovered").send(QUIT).wait_for_exit(),
        0
    );
    assert_eq!(notes(&desk), ["kept anyway"]);
}

#[test]
fn work_in_a_read_only_folder_can_carry_on_elsewhere() {
    let desk = desk();
    let elsewhere = Desk::new();
    let Some(mut hra) = failing_in_read_only_folder(&desk) else {
        return;
    };
    command(&mut hra, "save as")
        .send("\x15")
        .paste(elsewhere.path(FILE).to_str().unwrap())
        .send("\r");
    assert_eq!(
        half_type(hra.wait_for_no("no permission"), "and more")
            .send(QUIT)
            .wait_for_exit(),
        0
    );
    assert_eq!(notes(&elsewhere), ["kept anyway", "and more"]);
    set_folder_mode(&desk, 0o755);
}
