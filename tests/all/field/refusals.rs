//! A bad file is refused with its line, its value and the way to fix it.

use hra_workshop::store;

use super::files::CLEAN;

#[track_caller]
fn refused(bytes: impl AsRef<[u8]>, parts: &[&str]) {
    let message = store::parse(bytes.as_ref(), "study.yaml")
        .expect_err(parts[0])
        .to_string();
    assert!(
        message.starts_with("study.yaml") && parts.iter().all(|part| message.contains(part)),
        "{message}"
    );
    assert!(
        !message.contains(char::is_control) && message.len() < 2000,
        "{message:?}"
    );
}

#[test]
fn each_slip_is_named_with_its_line() {
    let cases: [(&str, &str, usize, &[&str]); 32] = [
        ("format: 1", "```yaml\nformat: 1", 1, &["Markdown fence"]),
        ("title: Valve", "title:\u{a0}Valve", 12, &["no-break space"]),
        (
            "title: Valve",
            "titel: Valve",
            12,
            &["scenarios[0].events[1]", "`titel`", "Did you mean `title`"],
        ),
        (
            "stays open",
            "a\n        title: b",
            13,
            &["duplicate key `title`"],
        ),
        (
            "very-high-negative",
            "nominal\n          Time: nominal",
            15,
            &["duplicate key `time`"],
        ),
        ("time: very", "tme: very", 14, &["`tme`", "`time`"]),
        (
            "very-high-negative",
            "low-positive",
            14,
            &["petro_hra.time", "low"],
        ),
        (
            "very-high-negative",
            "nomnal",
            14,
            &["`nomnal`", "`nominal`"],
        ),
        ("0.05", "1.5", 10, &["given.probability", "`1.5`", "0 to 1"]),
        ("0.05", "-0,05", 10, &["`-0,05`"]),
        ("0.05", ".nan", 10, &["`.nan`"]),
        ("0.05", "NaN", 10, &["`NaN`"]),
        ("0.05", "0, 05", 10, &["`05`", "comma"]),
        ("0.05", "[0.05]", 10, &["found a list", "a probability"]),
        ("90 s", "-5 s", 8, &["`-5 s`", "0 or more"]),
        ("90 s", "1,500", 8, &["`1,500`", "ambiguous"]),
        ("90 s", "90 s, after: [gone]", 8, &["`gone`"]),
        ("90 s", "90 s, after: [æ]", 7, &["cycle", "`æ`"]),
        (
            "2015-04-17",
            "04/05/2015",
            3,
            &["`04/05/2015`", "ambiguous"],
        ),
        ("id: act", "id: horn", 11, &["`horn` is used twice"]),
        ("true", "maybe", 10, &["`maybe`", "true or false"]),
        (
            "Gå",
            "Stop, then wait",
            8,
            &["\"Stop, then wait\" in quotes"],
        ),
        ("Gå", "Gå #hmi", 8, &["#hmi", "quotes"]),
        (
            "hardware: true",
            "hardware:true",
            10,
            &["space after the colon"],
        ),
        (
            "title: Valve",
            "title:Valve",
            12,
            &["space after the colon"],
        ),
        ("time: very", "time:very", 13, &["space after the colon"]),
        (
            "        title: Valve",
            "\ttitle: Valve",
            12,
            &["tab", "spaces"],
        ),
        (
            "Valve stays",
            "Valve: stays",
            12,
            &["`Valve: stays open`", "quotes"],
        ),
        ("date", "<<<<<<< HEAD\ndate", 3, &["merge"]),
        ("date", "---\ndate", 4, &["second document"]),
        ("date", "\"\\e[2J\": 1\ndate", 3, &["unknown key"]),
        (
            "format: 1",
            "novelty: {a: b}\nformat: 2",
            2,
            &["`2`", "newer", "Upgrade"],
        ),
    ];
    for (clean, typed, line, parts) in cases {
        refused(
            CLEAN.replace(clean, typed),
            &[parts, &[&format!(", line {line}: ")]].concat(),
        );
    }
}

#[test]
fn what_is_no_session_is_said_to_be_none() {
    refused("", &["`format: 1`"]);
    refused("title: x", &["`format: 1`"]);
    refused("- a\n- b", &["found a list"]);
    refused("format: 1\ntitle: \"open\n", &["Close the quotes"]);
    refused("word ".repeat(10_000), &["expected keys with values"]);
    refused(format!("{CLEAN}\0\0\0\0"), &["line 15", "zero byte"]);
    refused(b"\xff\xfef\0o", &["UTF-16", "cut short"]);
    assert!(
        store::load("no/such.yaml".as_ref())
            .unwrap_err()
            .is_missing()
    );
}

#[test]
fn size_nesting_and_alias_growth_are_limited() {
    refused(vec![b'#'; store::LARGEST as usize + 1], &["32 MB"]);
    refused(format!("title: [{}]", "a,".repeat(2_000_001)), &["2000000"]);
    refused(
        format!("title: [{}]", "&a ".repeat(2_000_001)),
        &["2000000"],
    );
    for opening in ["[", "{a: ", "- ", "? "] {
        refused(opening.repeat(100_000), &["64 levels"]);
    }
    let doubling: String = (1..40)
        .map(|n| format!("k{n}: &a{n} [*a{0}, *a{0}]\n", n - 1))
        .collect();
    refused(format!("k0: &a0 x\n{doubling}"), &["aliases", "16 MB"]);
    refused(
        format!(
            "a: &a {}\nb: [{}]",
            "x".repeat(100_000),
            "*a, ".repeat(2000)
        ),
        &["aliases"],
    );
    let deepening: String = (1..100)
        .map(|n| format!("k{n}: &a{n} [*a{}]\n", n - 1))
        .collect();
    refused(format!("k0: &a0 x\n{deepening}"), &["64 levels"]);
    refused("a: &a [*a]", &["alias"]);
}
