//! Saving, conflicts, rescue and versions, without the screens.
#![cfg(unix)]

use std::{
    fs::{self, Permissions},
    os::unix::fs::{PermissionsExt, symlink},
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicUsize, Ordering},
    },
};

use hra_workshop::{
    model::{Item, Scenario, Session, links},
    store::{self, Autosaver, Status},
};

use super::pty::{Desk, eventually};

const FILE: &str = "study.yaml";
const BY_HAND: &str = "# agreed with the rig\nformat: 1\ntitle:   first\n";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write(FILE, BY_HAND);
    desk
}

fn open_at(desk: &Desk, name: &str) -> (Autosaver, Session) {
    Autosaver::open_with_state(&desk.path(name), desk.state.path(), Arc::new(|| {})).unwrap()
}

fn open(desk: &Desk) -> Autosaver {
    open_at(desk, FILE).0
}

fn titled(title: &str) -> Session {
    Session {
        title: title.into(),
        ..super::files::parse("format: 1")
    }
}

fn save(autosaver: &Autosaver, title: &str) -> Status {
    autosaver.save(titled(title));
    autosaver.flush()
}

fn title(desk: &Desk) -> String {
    store::load(&desk.path(FILE)).unwrap().title.to_string()
}

fn version_titles(autosaver: &Autosaver) -> Vec<String> {
    autosaver
        .versions()
        .iter()
        .map(|version| autosaver.read_version(version).unwrap().title.to_string())
        .collect()
}

fn mode(path: &Path) -> u32 {
    path.metadata().unwrap().permissions().mode() & 0o777
}

fn set_mode(desk: &Desk, mode: u32) {
    fs::set_permissions(desk.path(FILE), Permissions::from_mode(mode)).unwrap();
}

#[test]
fn without_an_edit_nothing_changes_and_nothing_is_left_beside_the_file() {
    let desk = desk();
    let (autosaver, session) = open_at(&desk, FILE);
    autosaver.save(session);
    autosaver.set_place("step 6".into());
    assert_eq!(autosaver.status(), Status::Saved);
    autosaver.close().unwrap();
    assert_eq!(
        (
            desk.read(FILE),
            desk.folder.path().read_dir().unwrap().count()
        ),
        (BY_HAND.into(), 1)
    );
    assert_eq!(open(&desk).place().as_deref(), Some("step 6"));
}

#[test]
fn an_edit_is_saved_by_itself_after_the_original_is_kept() {
    let desk = desk();
    let autosaver = open(&desk);
    autosaver.save(titled("second"));
    eventually("it is saved", || autosaver.status() == Status::Saved);
    assert_eq!(desk.read(FILE), "format: 1\ntitle: second\n");
    let original = &autosaver.versions()[0];
    assert!(original.label.contains("original"));
    assert_eq!(fs::read_to_string(&original.path).unwrap(), BY_HAND);
    assert_eq!(
        (save(&autosaver, "first"), desk.read(FILE)),
        (Status::Saved, BY_HAND.into())
    );
}

#[test]
fn a_checkout_with_windows_line_ends_is_no_original() {
    let desk = Desk::new();
    desk.write(FILE, "format: 1\r\ntitle: first\r\n");
    let autosaver = open(&desk);
    save(&autosaver, "second");
    assert!(!autosaver.versions()[0].label.contains("original"));
}

#[test]
fn permissions_and_links_are_kept_and_side_files_are_no_more_open() {
    for (file, folder) in [(0o600, 0o700), (0o640, 0o750), (0o664, 0o775)] {
        let desk = desk();
        set_mode(&desk, file);
        symlink(FILE, desk.path("link.yaml")).unwrap();
        let autosaver = open_at(&desk, "link.yaml").0;
        assert_eq!(
            (save(&autosaver, "second"), title(&desk)),
            (Status::Saved, "second".into())
        );
        assert!(desk.path("link.yaml").is_symlink());
        let side = desk.path(".study.yaml.hra");
        assert_eq!((mode(&desk.path(FILE)), mode(&side)), (file, folder));
        assert!(
            side.read_dir()
                .unwrap()
                .all(|entry| mode(&entry.unwrap().path()) == file)
        );
        assert!(matches!(open(&desk).status(), Status::ReadOnly { .. }));
    }
}

#[test]
fn a_failure_is_told_retried_and_cleared() {
    let desk = desk();
    let wakes = Arc::new(AtomicUsize::new(0));
    let count = Arc::clone(&wakes);
    let waker = Arc::new(move || _ = count.fetch_add(1, Ordering::SeqCst));
    let autosaver = Autosaver::open_with_state(&desk.path(FILE), desk.state.path(), waker)
        .unwrap()
        .0;
    assert_eq!(
        (save(&autosaver, "second"), wakes.load(Ordering::SeqCst)),
        (Status::Saved, 0)
    );
    set_mode(&desk, 0o444);
    assert_eq!(
        save(&autosaver, "third"),
        Status::Failed {
            reason: "the file is write-protected".into()
        }
    );
    set_mode(&desk, 0o644);
    eventually("both changes are told", || {
        wakes.load(Ordering::SeqCst) == 2
    });
    assert_eq!(
        (autosaver.status(), title(&desk)),
        (Status::Saved, "third".into())
    );
    autosaver.close().unwrap();
    assert_eq!(open(&desk).take_notice(), None);
}

#[test]
fn unsavable_work_comes_back_on_reopening() {
    for (outside, status, on_disk) in [
        (BY_HAND, Status::Saved, "mine"),
        ("format: 1\ntitle: theirs", Status::ChangedOutside, "theirs"),
    ] {
        let desk = desk();
        set_mode(&desk, 0o444);
        let autosaver = open(&desk);
        autosaver.save(titled("mine"));
        let message = autosaver.close().unwrap_err().to_string();
        let copy = Path::new(
            message
                .split("is in ")
                .nth(1)
                .unwrap()
                .split(',')
                .next()
                .unwrap(),
        );
        assert_eq!((store::load(copy), mode(copy)), (Ok(titled("mine")), 0o600));

        set_mode(&desk, 0o644);
        desk.write(FILE, outside);
        let (mut autosaver, session) = open_at(&desk, FILE);
        assert_eq!(
            (session, autosaver.status(), title(&desk)),
            (titled("mine"), status, on_disk.into())
        );
        assert!(autosaver.take_notice().unwrap().contains("Recovered"));
    }
}

#[test]
fn save_as_carries_on_elsewhere_and_never_overwrites() {
    let desk = desk();
    set_mode(&desk, 0o400);
    let mut autosaver = open(&desk);
    assert!(matches!(save(&autosaver, "second"), Status::Failed { .. }));
    assert!(
        autosaver
            .save_as(&desk.write("taken.yaml", "mine"))
            .is_err()
    );
    autosaver.save_as(&desk.path("new.yaml")).unwrap();
    assert_eq!(
        (save(&autosaver, "third"), autosaver.path()),
        (Status::Saved, &*desk.path("new.yaml"))
    );
    assert_eq!(
        [FILE, "taken.yaml", "new.yaml"].map(|name| desk.read(name)),
        [BY_HAND, "mine", "format: 1\ntitle: third\n"]
    );
    assert_eq!(
        (mode(autosaver.path()), open(&desk).status()),
        (0o600, Status::Saved)
    );
}

#[test]
fn an_outside_change_is_never_overwritten_and_the_losing_side_is_kept() {
    for (mine_wins, winner, loser) in [(true, "mine", "their"), (false, "their", "mine")] {
        let desk = desk();
        let mut autosaver = open(&desk);
        // The same length, and likely the same time stamp.
        desk.write(FILE, BY_HAND.replace("first", "their"));
        assert_eq!(
            (save(&autosaver, "mine"), title(&desk)),
            (Status::ChangedOutside, "their".into())
        );
        if mine_wins {
            autosaver.keep_mine().unwrap();
        } else {
            assert_eq!(autosaver.load_theirs(), Ok(titled("their")));
        }
        assert_eq!(
            (autosaver.flush(), title(&desk)),
            (Status::Saved, winner.into())
        );
        assert!(version_titles(&autosaver).contains(&loser.into()));
        autosaver.close().unwrap();
        assert_eq!(open_at(&desk, FILE).1, titled(winner));
    }
}

#[test]
fn a_broken_outside_change_cannot_be_loaded_and_costs_nothing() {
    let desk = desk();
    let mut autosaver = open(&desk);
    desk.write(FILE, "format: 1\ntitel: x");
    assert_eq!(save(&autosaver, "mine"), Status::ChangedOutside);
    assert!(
        autosaver
            .load_theirs()
            .unwrap_err()
            .to_string()
            .contains("line 2")
    );
    assert!(
        autosaver
            .close()
            .unwrap_err()
            .to_string()
            .contains("rescue.yaml")
    );
    let refusal = Autosaver::open_with_state(&desk.path(FILE), desk.state.path(), Arc::new(|| {}))
        .err()
        .unwrap();
    assert!(refusal.to_string().contains("rescue.yaml"));
}

#[test]
fn a_deleted_file_is_written_again() {
    let desk = desk();
    set_mode(&desk, 0o600);
    let autosaver = open(&desk);
    fs::remove_file(desk.path(FILE)).unwrap();
    assert_eq!(
        (
            save(&autosaver, "second"),
            title(&desk),
            mode(&desk.path(FILE))
        ),
        (Status::Saved, "second".into(), 0o600)
    );
}

#[test]
fn a_copy_that_cannot_be_reached_is_displaced_and_its_later_work_set_aside() {
    let desk = desk();
    let old = open(&desk);
    let mut new = open(&desk);
    assert!(matches!(new.status(), Status::ReadOnly { holder } if holder.contains(" since ")));
    old.set_place("step 3".into());
    old.save(titled("old"));
    old.flush();
    assert_eq!(
        (new.take_over(), new.place()),
        (Ok(titled("old")), Some("step 3".into()))
    );
    assert!(matches!(save(&old, "late"), Status::ReadOnly { .. }));
    save(&old, "later");
    assert!(old.close().unwrap_err().to_string().contains("_mine.yaml"));
    assert_eq!(
        (save(&new, "new"), title(&desk)),
        (Status::Saved, "new".into())
    );
    assert_eq!(version_titles(&new), ["old", "later", "first"]);
    assert!(matches!(open(&desk).status(), Status::ReadOnly { .. }));
}

#[test]
fn versions_are_thinned_but_the_original_stays() {
    let desk = desk();
    let side = desk.path(".study.yaml.hra");
    fs::create_dir(&side).unwrap();
    fs::write(
        side.join("20150101T080000.000+0100_original.yaml"),
        "format: 1\ntitle: oldest",
    )
    .unwrap();
    for (day, minute) in (1..=28).flat_map(|day| (0..24).map(move |slot| (day, slot * 10))) {
        let name = format!(
            "201504{day:02}T{:02}{:02}00.000+0100_working.yaml",
            8 + minute / 60,
            minute % 60
        );
        fs::write(side.join(name), format!("format: 1\ntitle: day {day}")).unwrap();
    }
    let autosaver = open(&desk);
    save(&autosaver, "second");
    let titles = version_titles(&autosaver);
    // Two originals, the 12 latest, one for each of 12 hours and one for each of 16 days.
    assert_eq!(titles.len(), 42);
    assert_eq!(
        [&titles[0], &titles[1], &titles[40], &titles[41]],
        ["first", "day 28", "day 10", "oldest"]
    );
}

#[test]
fn a_reference_left_dangling_does_not_make_the_file_unreadable() {
    let desk = desk();
    let sound = super::files::parse("format: 1\nscenarios: [{id: s}]");
    let mut session = sound.clone();
    session.scenarios.at_mut(0).unwrap().derived_from = Some("gone".into());
    open(&desk).save(session);
    assert_eq!(store::load(&desk.path(FILE)), Ok(sound));
}

#[test]
fn saving_again_and_again_gives_the_bytes_of_writing_it_whole() {
    let desk = desk();
    let autosaver = open(&desk);
    let edits: [fn(&mut Session); 6] = [
        |_| {},
        |session| session.scenarios.push(Scenario::with_id("second".into())),
        |session| session.scenarios.at_mut(1).unwrap().summary = "two\nlines".into(),
        |session| _ = session.scenarios.shift(0, 1),
        // The unchanged scenario's notes now name speakers who are gone.
        |session| session.participants = Default::default(),
        |session| session.scenarios = Default::default(),
    ];
    let mut session = store::starters::example();
    for edit in edits {
        edit(&mut session);
        autosaver.save(session.clone());
        assert_eq!(autosaver.flush(), Status::Saved);
        let mut sound = session.clone();
        links::cut_dangling(&mut sound);
        assert_eq!(desk.read(FILE), store::to_yaml(&sound));
    }
}
