//! `hra merge` as git's merge driver.

use std::{
    io::Write,
    path::{Path, PathBuf},
    process::Command,
};

use super::{Verdict, error::TeamError};
use crate::{model::AnyError, store};

const ATTRIBUTES: &str = ".gitattributes";
const RULE: &str = "*.yaml merge=hra";
const DRIVER: &str = "hra merge %O %A %B -o %A";

/// Done here, because each shell quotes `%` differently, and PowerShell would append the rule in UTF-16.
pub fn set_up(out: &mut dyn Write) -> Result<Verdict, AnyError> {
    let configured = Command::new("git")
        .args(["config", "--local", "merge.hra.driver", DRIVER])
        .output();
    let configured = configured.map_err(|error| TeamError::NoGit { error })?;
    if !configured.status.success() {
        let why = String::from_utf8_lossy(&configured.stderr);
        return Err(TeamError::GitRefused {
            said: why.trim().into(),
        }
        .into());
    }
    let path = Path::new(ATTRIBUTES);
    let bytes = if path.exists() {
        store::read(path)?
    } else {
        Vec::new()
    };
    let mut rules = store::decode(&bytes)
        .map_err(|why| store::Error::new(ATTRIBUTES, why))?
        .to_string();
    if !rules.lines().any(|line| line.trim() == RULE) {
        let start = if rules.is_empty() || rules.ends_with('\n') {
            ""
        } else {
            "\n"
        };
        rules += &format!("{start}{RULE}\n");
    }
    store::write_atomically(path, rules.as_bytes())?;
    writeln!(
        out,
        "Git now merges the sessions here with hra. Commit {ATTRIBUTES}, and run this once in every clone."
    )?;
    Ok(Verdict::Done)
}

/// For copies that cannot be merged as sessions. Left alone, our file would look finished and their work would be lost.
pub fn merge_lines(
    files: [&PathBuf; 3],
    why: &str,
    out: &mut dyn Write,
) -> Result<Verdict, AnyError> {
    let in_plain_lines = |path: &PathBuf| -> Result<Vec<u8>, store::Error> {
        let bytes = std::fs::read(path).map_err(|error| store::Error::reading(path, &error))?;
        let text = store::decode(&bytes).map(|text| text.replace("\r\n", "\n").into_bytes());
        Ok(text.unwrap_or_else(|_| bytes.clone()))
    };
    let [base, ours, theirs] = files.map(in_plain_lines);
    let sides = [base?, ours?, theirs?];
    let merged = diffy::merge_bytes(&sides[0], &sides[1], &sides[2]);
    let (Ok(bytes) | Err(bytes)) = &merged;
    store::write_atomically(files[1], bytes)?;
    let is_a_session = |bytes: &Vec<u8>| store::parse(bytes, "").is_ok();
    if merged.is_ok() && !sides.iter().any(is_a_session) {
        writeln!(
            out,
            "This is no session, so its lines were merged as git would."
        )?;
        return Ok(Verdict::Done);
    }
    writeln!(out, "One copy cannot be merged as a session: {why}")?;
    let left = if merged.is_ok() {
        "Correct that fault"
    } else {
        "Settle the <<<<<<< markers and correct that fault"
    };
    writeln!(
        out,
        "The lines of both copies were merged instead. {left} in an editor, then run `hra check` on it."
    )?;
    Ok(Verdict::NeedsAttention)
}
