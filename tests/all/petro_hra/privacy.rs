use hra_workshop::{model::privacy::for_publication, store, tui::command::Command};

fn published(note: &str) -> String {
    let people = "[{id: a, alias: DPO A, name: Kari Nordmann}, {id: b, role: Driller, name: \"Åge Nordmann, Aagie\"}, {id: c, name: Ola Müller, may_name: true}, {id: d, alias: CRO, name: Per Ø. Müller}]";
    let text = format!(
        "format: 1\nparticipants: {people}\nscenarios: [{{id: s, notes: [{{id: n, text: \"{note}\"}}]}}]"
    );
    for_publication(&store::parse(text.as_bytes(), "test.yaml").unwrap())
        .scenarios
        .at(0)
        .unwrap()
        .notes
        .at(0)
        .unwrap()
        .text
        .to_string()
}

#[test]
fn a_typed_name_becomes_the_alias_unless_it_may_be_printed() {
    for (typed, printed) in [
        ("Kari Nordmann said so", "DPO A said so"),
        ("ask KARI, or åge", "ask DPO A, or Driller"),
        ("Kari's desk and Karis mug", "DPO A's desk and DPO A's mug"),
        (
            "Nordmann disagreed with Aagie",
            "a participant disagreed with Driller",
        ),
        ("kari.nordmann@example.org", "DPO A@example.org"),
        ("Ola Müller saw the karibu", "Ola Müller saw the karibu"),
        (
            "Per says 2 leaks per year in Ø 200 pipe",
            "CRO says 2 leaks per year in Ø 200 pipe",
        ),
        (
            "ask Muller, or knordmann@example.org",
            "ask CRO, or a participant@example.org",
        ),
    ] {
        assert_eq!(published(typed), printed);
    }
}

#[test]
fn what_cannot_be_replaced_is_warned_of() {
    let text = "format: 1\nparticipants: [{id: a, name: Per Nordmann}]\nscenarios: [{id: s, summary: twice per shift, events: [{id: call-nordmann}], interviews: [{id: i, answers: [{id: q, text: said}]}]}]";
    let warnings = hra_workshop::model::privacy::warnings(
        &store::parse(text.as_bytes(), "test.yaml").unwrap(),
    )
    .join(" ");
    assert!(
        ["call-nordmann", "twice per shift", "permission to quote: 1"]
            .iter()
            .all(|part| warnings.contains(part)),
        "{warnings}"
    );
}

fn with_name(name: &str, said: &str) -> (String, String) {
    let text =
        format!("format: 1\nscope: {said}\nparticipants: [{{id: a, name: {name}, alias: CRO}}]");
    let session = store::parse(text.as_bytes(), "test.yaml").unwrap();
    let warnings = hra_workshop::model::privacy::warnings(&session).concat();
    (
        hra_workshop::model::privacy::for_publication(&session)
            .scope
            .to_string(),
        warnings,
    )
}

#[test]
fn a_nordic_name_is_found_however_it_is_typed() {
    for typed in [
        "Bjørn Håland",
        "Bjorn Haland",
        "BjornHaland",
        "Bjoern Haaland",
        "Björn",
        "Saether",
        "Sather",
        "Sæther",
    ] {
        assert_eq!(
            with_name("Bjørn Sæther Håland", &format!("Ask {typed} first")).0,
            "Ask CRO first",
            "{typed}"
        );
    }
}

#[test]
fn a_name_that_is_also_a_word_is_left_to_the_analyst() {
    let (text, warnings) = with_name("Kari Time", "There is little time to act, says Kari Time");
    assert_eq!(text, "There is little time to act, says CRO");
    assert!(warnings.contains("little time to act"), "{warnings}");
}

#[test]
fn a_place_is_settled_by_keys() {
    let mut rig = crate::workshop::rig::Rig::yaml(
        "format: 1\nscope: We asked time about it\nparticipants: [{id: a, name: Kari Time, alias: CRO}]\nscenarios: [{id: s}]",
    );
    rig.command(Command::NamePlaces)
        .sees("We asked time about it")
        .command(Command::Yes);
    assert!(rig.report().contains("We asked CRO about it"));
    assert_eq!(
        hra_workshop::model::privacy::warnings(rig.app.session()),
        Vec::<String>::new()
    );
}
