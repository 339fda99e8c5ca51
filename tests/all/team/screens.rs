//! Team work at the keyboard.

use std::time::{Duration, Instant};

use hra_workshop::{
    analysis::team::merge::merge,
    model::{Level, Psf},
    tui::{command::Command, page::Workshop, terminal::Input},
};

use super::{DRIVE_OFF, Folder, edited, lacks, session};
use crate::workshop::rig::Rig;

fn until<'a>(rig: &'a mut Rig, text: &str) -> &'a mut Rig {
    let deadline = Instant::now() + Duration::from_secs(60);
    while !rig.input(Input::Wake).screen().contains(text) && Instant::now() < deadline {
        std::thread::sleep(Duration::from_millis(5));
    }
    rig.sees(text)
}

fn typed(folder: &Folder, name: &str) -> String {
    format!("{}<Enter>", folder.path(name).display())
}

#[test]
fn no_screen_shows_another_score_to_an_analyst_who_scores_alone() {
    let mut rig = Rig::example();
    rig.palette("Independent scoring")
        .keys("<Enter>")
        .enter("First")
        .keys("<Enter>")
        .enter("A private reason")
        .score("3")
        .command(Command::Finish);
    let total = rig.app.context().solution().failure.shown();
    rig.keys("<Enter>")
        .enter("Second")
        .sees("Second scores alone")
        .keys("<Enter>")
        .sees("not scored");
    let mut shown = String::new();
    rig.app.each_page(|context, _, page| {
        shown += &format!("{} {}\n", page.title, page.summary);
        for row in &page.rows {
            let paras = row
                .paras(context)
                .into_iter()
                .chain(page.footer.clone())
                .map(|para| para.text);
            let field = row
                .field
                .iter()
                .chain(row.reason.iter().map(|reason| &reason.field))
                .map(|field| field.text.to_string());
            shown.extend(
                paras
                    .chain(field)
                    .chain([row.label.clone(), row.value.clone()])
                    .map(|text| text + "\n"),
            );
        }
    });
    let sheets = rig
        .scenario()
        .events
        .iter()
        .filter_map(|event| event.petro_hra.as_ref());
    let reasons: Vec<&str> = sheets
        .flat_map(|sheet| sheet.ratings())
        .map(|(_, one)| &*one.why)
        .filter(|why| why.len() > 40)
        .collect();
    assert!(reasons.len() > 9 && shown.contains("Second alone"));
    lacks(&shown, &reasons);
    lacks(&shown, &["A private reason", &total]);
    for screen in ["Consensus", "Who changed which score", "HEP overview"] {
        rig.palette(screen).sees("Hidden while you score alone");
    }
    rig.command(Command::ReportStep)
        .sees("Hidden while you score alone");
}

#[test]
fn scores_made_in_two_plain_copies_meet_on_the_consensus_screen() {
    let theirs = edited(
        DRIVE_OFF,
        &[(
            "attitudes: nominal",
            "attitudes: {level: moderate-negative, why: Fear of blame}",
        )],
    );
    let folder = Folder::with(&[("scribe.yaml", &theirs)]);
    let mut rig = Rig::yaml(DRIVE_OFF);
    rig.command(Command::Analysts)
        .keys("<Down><Enter>")
        .keys(&typed(&folder, "scribe.yaml"))
        .sees("Took the scores of scribe")
        .keys("<Enter>");
    rig.sees("1 of 1 difference to agree")
        .sees("? nominal")
        .sees("> Attitudes")
        .score("2")
        .sees("Fear of blame");
    rig.sees("0 of 1 difference");
    let agreed = rig
        .scenario()
        .events
        .at(1)
        .unwrap()
        .petro_hra
        .clone()
        .unwrap();
    assert_eq!(agreed.level(Psf::Attitudes), Some(Level::ModerateNegative));
    assert_eq!(
        &*agreed.rating(Psf::Attitudes).unwrap().why,
        "Fear of blame"
    );
    let own = rig
        .scenario()
        .scorings
        .at(0)
        .unwrap()
        .worksheets
        .get(&"diagnose".into())
        .unwrap();
    assert_eq!(own.level(Psf::Attitudes), Some(Level::Nominal));
}

#[test]
fn a_changed_score_is_recorded_and_shown_on_the_worksheet() {
    let mut rig = Rig::yaml(DRIVE_OFF);
    rig.command(Command::ScoreStep)
        .row("not recognised")
        .keys("<Enter>")
        .palette("who is at the keyboard")
        .enter("AB");
    rig.row("Procedures").enter("and more");
    assert!(
        rig.scenario().score_changes.is_empty(),
        "a reason is no score"
    );
    rig.row("Procedures")
        .score("n")
        .row("Procedures")
        .sees("AB, 2015-04-17 09:00: low negative")
        .command(Command::ScoreChanges)
        .sees("Procedures, low negative to nominal");
    rig.keys("<C-z>");
    assert!(rig.scenario().score_changes.is_empty());
    (&mut rig.app as &mut dyn Workshop).edit_scenario("change", |scenario| {
        scenario
            .events
            .at_mut(0)?
            .given
            .as_mut()
            .map(|given| given.probability = "0.02".parse().ok())
    });
    rig.palette("Who changed which score")
        .sees("given probability, 0.01 to 0.02");
}

#[test]
fn each_operator_estimates_unseen_and_then_they_are_shown_together() {
    let mut rig = Rig::yaml(
        "
format: 1
participants: [{id: a, role: DPO A}, {id: b, role: DPO B}, {id: c, role: DPO C}]
scenarios: [{id: s, timeline: {available: 77 s, steps: [{id: stop, title: Stop}]}}]",
    );
    rig.palette("Timeline")
        .command(Command::Blind)
        .command(Command::Estimates)
        .keys("<Enter><Enter>")
        .enter("11")
        .keys("]")
        .sees("DPO B")
        .sees_no("11");
    rig.keys("<Enter>")
        .enter("20/25/50")
        .enter("]")
        .enter("14")
        .keys("<Esc>")
        .sees_no("25")
        .row("together")
        .keys("<Enter>");
    rig.sees("11 s")
        .sees("25 s (20–50)")
        .sees("14 s")
        .sees("provisional")
        .sees_no("77");
    rig.command(Command::Use).sees("Required 14 s (11–50)");
}

#[test]
fn a_conflict_is_settled_in_the_workshop() {
    let side = |level: &str| {
        session(&edited(
            DRIVE_OFF,
            &[("attitudes: nominal", &format!("attitudes: {level}"))],
        ))
    };
    let mut rig = Rig::of(
        merge(
            Some(&session(DRIVE_OFF)),
            &side("low-positive"),
            &side("not-applicable"),
        )
        .unwrap(),
    );
    rig.sees("1 to settle")
        .command(Command::ScoreStep)
        .row("not recognised")
        .keys("<Enter>")
        .sees("0.0625 provisional");
    rig.command(Command::Conflicts)
        .keys("<Enter>")
        .row("Take the other")
        .keys("<Enter>")
        .sees("none to settle")
        .command(Command::Overview)
        .sees("Total 0.257")
        .sees_no("provisional");
    rig.keys("<C-z>")
        .command(Command::Overview)
        .sees("1 to settle");
}

#[test]
fn another_copy_is_merged_in_the_workshop() {
    let folder = Folder::with(&[(
        "stick.yaml",
        &format!("{DRIVE_OFF}    notes: [{{id: n, text: From the scribe}}]"),
    )]);
    let mut rig = Rig::yaml(DRIVE_OFF);
    rig.palette("Merge conflicts")
        .keys("<Enter>")
        .keys(&typed(&folder, "stick.yaml"))
        .keys("<Enter>")
        .sees("no conflict");
    assert_eq!(
        &*rig.scenario().notes.at(0).unwrap().text,
        "From the scribe"
    );
}

#[test]
fn a_reused_scenario_is_provisional_until_every_part_is_confirmed() {
    let old = format!(
        "{DRIVE_OFF}    assumptions: [{{id: manned, text: Two on the bridge, status: confirmed}}]"
    );
    let folder = Folder::with(&[("old.yaml", &old), ("bad.yaml", "format: 9")]);
    let mut rig = Rig::blank();
    rig.palette("Library of past")
        .row("Folder")
        .keys("<Enter><C-u>")
        .keys(&typed(&folder, ""))
        .keys("<Home><Enter>")
        .enter("shallow");
    until(&mut rig, "scenario: Fast drive-off")
        .sees("Cannot read bad.yaml")
        .row("scenario: Fast")
        .keys("<Enter><Enter>");
    rig.sees("from Drive-off of a")
        .sees("7 to confirm")
        .keys("<Enter>")
        .score("yyyyyyyyy")
        .keys("<Esc>");
    rig.row("Loss of position")
        .command(Command::Yes)
        .command(Command::Yes)
        .command(Command::Yes)
        .command(Command::Yes)
        .sees("2 to confirm");
    assert_eq!(rig.app.context().total(), "Total 0.257 provisional");
    rig.command(Command::Yes);
    assert_eq!(rig.app.context().total(), "Total 0.257");
    rig.row("The timeline")
        .keys("<Enter>")
        .sees("provisional")
        .command(Command::Yes)
        .sees("Required 45 s (43–53)");
}

#[test]
fn similar_events_are_shown_on_request() {
    let folder = Folder::with(&[("old.yaml", DRIVE_OFF)]);
    let mut rig = Rig::yaml(
        "format: 1\nscenarios: [{id: s, events: [{id: e, title: Failure to recognise a drive-off}]}]",
    );
    rig.palette("Library of past")
        .row("Folder")
        .keys("<Enter><C-u>")
        .keys(&typed(&folder, ""))
        .command(Command::ScoreStep)
        .keys("<Enter><C-p>")
        .enter("similar");
    until(&mut rig, "1 similar event")
        .row("not recognised")
        .sees("0.125")
        .sees("No drill covers a drive-off");
}
