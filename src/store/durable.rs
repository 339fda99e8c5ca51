//! Syncing and renaming on the file systems that laptops meet: network shares, memory sticks, and Windows' own.

use std::{
    fs::{self, File},
    io::{self, ErrorKind},
    path::Path,
    time::Duration,
};

/// Ours. A virus scanner or an indexer lets go within about a second.
const PAUSES_MS: [u64; 6] = [10, 30, 60, 150, 300, 600];

/// On a Mac `sync_all` asks for more than an SMB share can promise.
pub fn sync(file: &File) -> io::Result<()> {
    #[cfg(unix)]
    let weaker = || Ok(rustix::fs::fsync(file)?);
    #[cfg(not(unix))]
    let weaker = || file.sync_data();
    or_weaker(file.sync_all(), weaker)
}

fn or_weaker(synced: io::Result<()>, weaker: impl FnOnce() -> io::Result<()>) -> io::Result<()> {
    let if_unsupported = |error: io::Error| {
        if is_unsupported(&error) {
            Ok(())
        } else {
            Err(error)
        }
    };
    synced.or_else(|error| if_unsupported(error).and_then(|()| weaker().or_else(if_unsupported)))
}

fn is_unsupported(error: &io::Error) -> bool {
    #[cfg(unix)]
    if let Some(number) = rustix::io::Errno::from_io_error(error)
        && [rustix::io::Errno::NOTSUP, rustix::io::Errno::NOTTY].contains(&number)
    {
        return true;
    }
    matches!(
        error.kind(),
        ErrorKind::Unsupported | ErrorKind::InvalidInput
    )
}

/// The standard library's rename takes long Windows paths, which that of `tempfile` does not.
pub fn replace(draft: &Path, target: &Path) -> io::Result<()> {
    let rename = || fs::rename(draft, target);
    if cfg!(windows) {
        until_let_go(rename, std::thread::sleep)
    } else {
        rename()
    }
}

fn until_let_go(
    mut rename: impl FnMut() -> io::Result<()>,
    mut wait: impl FnMut(Duration),
) -> io::Result<()> {
    // Windows' numbers for access denied, a sharing violation and a lock violation.
    let is_held = |error: &io::Error| matches!(error.raw_os_error(), Some(5 | 32 | 33));
    let mut pauses = PAUSES_MS.into_iter();
    loop {
        match (rename(), pauses.next()) {
            (Err(error), Some(pause)) if is_held(&error) => wait(Duration::from_millis(pause)),
            (Err(error), None) if is_held(&error) => {
                return Err(io::Error::other(
                    "another program, such as Word or Excel, has it open, or you may not change it",
                ));
            }
            (result, _) => return result,
        }
    }
}

/// Gives the draft a name that must be free.
pub fn add(draft: &Path, target: &Path) -> io::Result<()> {
    unless_linked(fs::hard_link(draft, target), draft, target)
}

/// FAT and many shares have no links. There an empty file holds the name until the rename.
fn unless_linked(linked: io::Result<()>, draft: &Path, target: &Path) -> io::Result<()> {
    match linked {
        Err(error) if error.kind() != ErrorKind::AlreadyExists => {
            File::create_new(target)?;
            replace(draft, target).inspect_err(|_| drop(fs::remove_file(target)))
        }
        settled => settled,
    }
}

#[cfg(test)]
#[allow(clippy::unwrap_used)]
mod tests {
    use super::*;

    #[test]
    fn a_share_that_refuses_the_full_sync_gets_the_weaker_one_and_a_full_disk_is_still_an_error() {
        let fails = |kind| move || Err::<(), _>(io::Error::from(kind));
        assert!(or_weaker(fails(ErrorKind::Unsupported)(), || Ok(())).is_ok());
        assert!(
            or_weaker(
                fails(ErrorKind::Unsupported)(),
                fails(ErrorKind::StorageFull)
            )
            .is_err()
        );
        assert!(or_weaker(fails(ErrorKind::StorageFull)(), || Ok(())).is_err());
        #[cfg(unix)]
        assert!(or_weaker(Err(rustix::io::Errno::NOTSUP.into()), || Ok(())).is_ok());
    }

    #[test]
    fn a_held_file_is_tried_again_and_then_named_as_held() {
        let held = || Err(io::Error::from_raw_os_error(32));
        let mut outcomes = vec![Ok(()), held(), held()];
        assert!(until_let_go(|| outcomes.pop().unwrap(), drop).is_ok());
        assert!(
            until_let_go(held, drop)
                .unwrap_err()
                .to_string()
                .contains("has it open")
        );
    }

    #[test]
    fn without_links_a_new_file_is_still_never_put_over_an_old_one() {
        let folder = tempfile::tempdir().unwrap();
        let [draft, target] = ["draft", "target"].map(|name| folder.path().join(name));
        let add = |text: &str| {
            fs::write(&draft, text).unwrap();
            unless_linked(Err(ErrorKind::Unsupported.into()), &draft, &target)
                .map_err(|error| error.kind())
        };
        assert_eq!(
            [add("first"), add("second")],
            [Ok(()), Err(ErrorKind::AlreadyExists)]
        );
        assert_eq!(fs::read_to_string(&target).unwrap(), "first");
    }
}
