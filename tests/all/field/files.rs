//! Files as people save and type them give the clean file's session.

use std::fs;

use hra_workshop::{
    model::Session,
    store::{self, recent, starters},
};

pub const CLEAN: &str = "\
format: 1
title: Blåbær – øvelse
date: 2015-04-17
scenarios:
  - id: leak
    timeline:
      steps:
        - {id: æ, title: Gå, duration: 90 s}
    events:
      - {id: horn, hardware: true, given: {probability: 0.05, source: Håndbok}}
      - id: act
        title: Valve stays open
        petro_hra:
          time: very-high-negative
";

pub fn parse(text: &str) -> Session {
    store::parse(text.as_bytes(), "study.yaml").unwrap_or_else(|error| panic!("{error}"))
}

#[test]
fn every_encoding_and_line_end_gives_the_same_session() {
    for text in [
        CLEAN.to_owned(),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
    ] {
        let marked = format!("\u{feff}{text}");
        let wide = |text: &str, order: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(order).collect::<Vec<_>>()
        };
        let western = |text| encoding_rs::WINDOWS_1252.encode(text).0.into_owned();
        let (head, tail) = text.split_at(text.find("events").unwrap());
        let mut files = vec![
            marked.clone().into_bytes(),
            western(&text),
            (text.clone() + "\x1a").into_bytes(),
        ];
        files.extend(
            [&text, &marked]
                .into_iter()
                .flat_map(|text| [wide(text, u16::to_le_bytes), wide(text, u16::to_be_bytes)]),
        );
        if text.contains('\n') {
            files.push([head.as_bytes(), &western(tail)].concat());
        }
        for (index, bytes) in files.iter().enumerate() {
            assert_eq!(store::parse(bytes, ""), Ok(parse(CLEAN)), "file {index}");
        }
    }
}

#[test]
fn other_spellings_give_the_same_session() {
    for (clean, typed) in [
        ("0.05", "0,05"),
        ("0.05", "5E-02"),
        ("0.05", "5,0E-02"),
        ("0.05", "'0,05'"),
        ("0.05", "5 %"),
        ("90 s", "1,5 min"),
        ("90 s", "1:30"),
        ("90 s", "90"),
        ("90 s", "1,5/1,5/1,5 min"),
        ("90 s", "{low: 1,5 min, likely: 1,5 min, high: 90}"),
        ("2015-04-17", "17.04.2015"),
        ("2015-04-17", "17 April 2015"),
        ("true", "Yes"),
        ("true", "TRUE"),
        ("very-high-negative", "Very High  Negative"),
        ("very-high-negative", "VERY_HIGH_NEGATIVE #agreed by all"),
        ("very-high-negative", "{level: very high negative, why: }"),
        ("stays open", "stays open # a comment"),
        (
            "stays open",
            "stays open\n        description:\n        given: ~",
        ),
        ("id: act", "id: act #comment"),
        ("format: 1", "# blåbær 漢字 🛢\n---\nformat: \"1\"  "),
        ("Blåbær – øvelse", ">-\n  Bla\u{30a}bær\n  – øvelse"),
        ("Valve stays", "Val\x1bve\u{b}stays"),
        ("Valve stays open", "\"Valve\\e\\x9b stays open\""),
        ("source: Håndbok}}", "source: Håndbok\n      }}"),
    ] {
        // With a decimal comma last, a miscounted place in any earlier line would show.
        let text = CLEAN.replace(clean, typed).replace("0.05", "0,05");
        assert_eq!(parse(&text), parse(CLEAN), "{typed}");
    }
}

#[test]
fn text_stays_as_typed() {
    for title in [
        "1.10",
        "007",
        "no",
        "1e3",
        "0x1F",
        "true",
        "12:30",
        "Pump #2 trips",
        "Hard to hear #hmi @x",
    ] {
        assert_eq!(
            &*parse(&format!("format: 1\ntitle: {title}\n")).title,
            title
        );
    }
    assert_eq!(
        &*parse("format: 1\ntitle: #hmi is poor\nclient: x").title,
        "#hmi is poor"
    );
    let steps =
        "format: 1\nscenarios: [{id: s, timeline: {steps: [{id: 1.10}, {id: b, after: 1.10}]}}]";
    let session = parse(steps);
    assert_eq!(
        &*session
            .scenarios
            .at(0)
            .unwrap()
            .timeline
            .steps
            .at(1)
            .unwrap()
            .after[0],
        "1.10"
    );
}

#[test]
fn aliases_and_merge_keys_repeat_a_worksheet() {
    let events = |second: &str| {
        parse(&format!(
            "format: 1\nscenarios:\n- id: s\n  events:\n  - {{id: a, petro_hra: &usual {{time: nominal, hmi: nominal}}}}\n  - {{id: b, petro_hra: {second}}}\n"
        ))
    };
    assert_eq!(events("*usual"), events("{time: nominal, hmi: nominal}"));
    assert_eq!(
        events("{<<: *usual, hmi: low-positive}"),
        events("{time: nominal, hmi: low-positive}")
    );
}

#[test]
fn built_in_sessions_read_the_same_as_users_files() {
    let starters = starters::all();
    let files = fs::read_dir("templates/starters")
        .unwrap()
        .flatten()
        .filter(|entry| entry.path().is_file());
    assert_eq!(starters.len(), files.count());
    for starter in starters {
        let mut text =
            fs::read_to_string(format!("templates/starters/{}.yaml", starter.name)).unwrap();
        if starter.name.ends_with("-maintenance") {
            text += &fs::read_to_string("templates/starters/parts/maintenance-tasks.yaml").unwrap();
        }
        assert_eq!(store::parse(text.as_bytes(), ""), Ok(starter.session));
    }
    assert_eq!(
        store::load("sessions/drive-off.yaml".as_ref()),
        Ok(starters::example())
    );
}

#[test]
fn creating_never_overwrites() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("study.yaml");
    store::create(&path, &parse(CLEAN)).unwrap();
    assert!(
        store::create(&path, &Session::new())
            .unwrap_err()
            .to_string()
            .contains("already exists")
    );
    assert_eq!(store::load(&path), Ok(parse(CLEAN)));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn nearby_files_are_sessions_only() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("a.YML", CLEAN),
        ("ci.yaml", "format: json\n"),
        (".hidden.yaml", CLEAN),
        ("a.txt", CLEAN),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    assert_eq!(recent::nearby(folder.path()), [folder.path().join("a.YML")]);
}

#[test]
fn a_stray_byte_spoils_nothing_and_another_code_page_is_refused() {
    assert_eq!(
        store::decode(&["Blåbær".as_bytes(), b"\x92s"].concat()).unwrap(),
        "Blåbær’s"
    );
    for western in ["«æøåÆØÅ» – 5 °C…", "Informação, coração", "«PÅ»", "¯¯¯¯¯¯"]
    {
        assert_eq!(
            store::decode(&encoding_rs::WINDOWS_1252.encode(western).0).unwrap(),
            western
        );
    }
    for (encoding, text) in [
        (encoding_rs::WINDOWS_1251, "Утечка газа"),
        (encoding_rs::GBK, "气体泄漏"),
        (encoding_rs::SHIFT_JIS, "ガス漏れ"),
    ] {
        let refusal = store::decode(&encoding.encode(&format!("a\n{text}")).0)
            .unwrap_err()
            .to_string();
        assert!(
            refusal.contains("line 2") && refusal.contains("UTF-8"),
            "{refusal}"
        );
    }
}

#[test]
fn several_merged_maps_and_json_s_surrogate_pairs_are_read() {
    let yaml = "format: 1\nscenarios:\n- &a {id: a, title: First}\n- &b {id: b, title: Second, goal: Stop}\n- {<<: [*a, *b], id: c}";
    let session = hra_workshop::store::parse(yaml.as_bytes(), "").unwrap();
    let third = session.scenarios.at(2).unwrap();
    assert_eq!(
        [&*third.id, &*third.title, &*third.goal],
        ["c", "First", "Stop"]
    );
    let json =
        r#"{"format": 1, "scenarios": [{"id": "a", "title": "\ud83d\udd25 \\ud83d\\udd25"}]}"#;
    let session = hra_workshop::store::parse(json.as_bytes(), "").unwrap();
    assert_eq!(
        &*session.scenarios.at(0).unwrap().title,
        "🔥 \\ud83d\\udd25"
    );
}
