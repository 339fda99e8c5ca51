use hra_workshop::{model::privacy::for_publication, store};

fn published(note: &str) -> String {
    let people = "[{id: a, alias: DPO A, name: Kari Nordmann}, {id: b, role: Driller, name: \"Åge Nordmann, Aagie\"}, {id: c, name: Per Hansen, may_name: true}]";
    let text =
        format!("format: 1\nparticipants: {people}\nscenarios: [{{id: s, notes: [{{id: n, text: \"{note}\"}}]}}]");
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
        ("Nordmann disagreed with Aagie", "a participant disagreed with Driller"),
        ("kari.nordmann@example.org", "DPO A@example.org"),
        ("Per Hansen saw the karibu", "Per Hansen saw the karibu"),
    ] {
        assert_eq!(published(typed), printed);
    }
}
