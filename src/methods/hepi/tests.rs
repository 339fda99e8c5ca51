//! HEPI.

use super::error::HepiError;
use crate::{
    methods::{
        hepi::{self, Term, curves, lines, questionnaire},
        sheet::Flags,
    },
    model::{
        Choice, Session,
        methods::{HepiData, MusterPsf},
    },
    support::methods::{cases, close, example, joined, no_result, study, value, verdict, warns},
    yaml,
};

const ODYSSEY: &str = "points: {q1: 30, q2: 30, q3: 30, q4: 0, q5: 10, q6: 30, q7: 10, q8: 20, q9: 0, q10: 40, q11: 30, q12: 0}";

fn rankings(muster: &str) -> Result<[u32; 6], HepiError> {
    questionnaire::rankings(
        &yaml::parse(&format!("{{{muster}}}")).unwrap(),
        &mut Flags::default(),
    )
}

fn first_action(session: &Session) -> hepi::Rated {
    let muster = &session.scenarios.at(0).unwrap().methods.muster;
    hepi::rate(
        &session.methods.hepi,
        muster,
        muster.actions.at(0).unwrap(),
        &mut Flags::default(),
    )
    .unwrap()
}

fn linked(data: &str, muster: &str, action: &str) -> Session {
    study(
        &format!("hepi: {{{data}}}"),
        &format!("muster: {{actions: [{{id: a, {action}}}], {muster}}}"),
        "hepi: {action: a}",
    )
}

#[test]
fn rankings_match() {
    for case in cases("hepi/rankings") {
        let totals = joined(
            (1..=12).map(|number| format!("q{number}: {}", &case[format!("q{number}").as_str()])),
        );
        case.expect(
            rankings(&format!("points: {{{totals}}}")).unwrap()
                [case["psf"].parse::<MusterPsf>().unwrap() as usize]
                .into(),
        );
    }
}

#[test]
fn answers_add_up_and_an_illegible_one_never_counts_as_zero() {
    let answers = "answers: {initiator: fire, immediate_risk: may-hinder, sky: rain, wind: significant, temperature: very-cold, \
        time: night, job: kitchen, time_offshore: under-6-months, hitches: rare, past_musters: up-to-5, familiarity: new, \
        job_complexity: simple, escalation: might, location: same-deck, egress: affected, on_board: over-75, \
        first_aid: lacking, gas_detection: trained, rescue: lacking, fire_fighting: trained}";
    assert_eq!(
        rankings(answers),
        Err(HepiError::Unanswered {
            names: "Q6b".into()
        })
    );
    // Totals 30, 10, 50, 20, 30, 70, 40, 10, 10, 40, 30 and 20.
    assert_eq!(
        rankings(&format!("{answers}, points: {{hitches: 20}}")),
        Ok([250, 250, 120, 110, 80, 50])
    );
}

#[test]
fn indices_match() {
    for case in cases("hepi/sli_totals") {
        let cell =
            |kind: &str, psf: &MusterPsf| case[format!("{kind}_{}", psf.key()).as_str()].to_owned();
        let judged = joined(MusterPsf::ALL.iter().map(|psf| {
            format!(
                "{}: {{weight: {}, rating: {}}}",
                psf.key(),
                cell("w", psf),
                cell("r", psf)
            )
        }));
        let renormalise = format!("renormalise: {}", &case["renormalise"] == "yes");
        let session = linked("", &renormalise, &format!("judged: {{{judged}}}"));
        let rated = first_action(&session);
        case.expect(rated.before.sli);
        assert_eq!(
            warns(&session, "hepi", "hepi-weight-sum"),
            &case["renormalise"] == "no"
        );
        let stage = [("before", "before"), ("after_integer_ratings", "after")]
            .into_iter()
            .find(|(name, _)| **name == case["case"]);
        for term in cases("hepi/sli_terms")
            .iter()
            .filter(|term| Some(&term["case"]) == stage.map(|stage| stage.1))
        {
            let own = rated.terms[term["psf"].parse::<MusterPsf>().unwrap() as usize];
            term.expect(own.weight * own.rating);
        }
    }
}

#[test]
fn reratings_heps_and_cells_match() {
    for case in cases("hepi/rerating") {
        let term = Term {
            weight: 1.0,
            rating: case.number("rating"),
            optimal: Some(case.number("optimal")),
        };
        case.expect(term.improved(case.number("percent")).unwrap());
    }
    for case in cases("hepi/hep") {
        let estimate = lines::hep(&HepiData::default(), case.number("sli")).unwrap();
        match (&case["recomputed"], estimate.bound) {
            // The table's own values at 45 and at 72.
            ("none", Some(lines::Bound::AtLeast)) => close(estimate.hep, 0.08459054043),
            ("none", Some(lines::Bound::Below)) => close(estimate.hep, 0.01405468075),
            (_, bound) => {
                assert_eq!(bound, None);
                case.expect(estimate.hep)
            }
        }
        assert_eq!(estimate.bound.is_some(), !estimate.flags.gaps.is_empty());
    }
    for case in cases("hepi/risk") {
        assert_eq!(
            hepi::cell_text(case["severity"].parse().unwrap(), case.number("hep")),
            &case["recomputed"]
        );
    }
}

#[test]
fn the_published_reading_serves_only_its_own_action_and_rankings() {
    let rated = first_action(&example("muster"));
    assert_eq!(rated.origin, hepi::TermsOrigin::Published);
    close(rated.before.hep.unwrap().hep, 0.04005278392);
    close(
        rated.after.unwrap().unwrap().hep.unwrap().hep,
        0.01938551763,
    );
    no_result(&linked("", ODYSSEY, "number: 2"), "hepi", "no data");
    no_result(
        &linked("", &ODYSSEY.replace("q4: 0", "q4: 20"), "number: 1"),
        "hepi",
        "no data",
    );
    no_result(
        &linked("", ODYSSEY, "number: 1, judged: {stress: {weight: 0.2}}"),
        "hepi",
        "needs a judged weight and rating",
    );
}

fn table(text: &str) -> Result<String, curves::CurveFileError> {
    curves::from_csv(text).map(|curves| serde_json::to_string(&curves).unwrap())
}

fn straight_curves() -> String {
    let points = "SCTXEA"
        .chars()
        .map(|psf| format!("2,{psf},40,0.1,80\n2,{psf},240,0.3,40\n"));
    format!(
        "Action,PSF,Ranking,Weight,Rating\n{}",
        points.collect::<String>()
    )
}

#[test]
fn imported_curves_are_interpolated_and_held_at_their_ends() {
    let session = linked(
        &format!("curves: {}", table(&straight_curves()).unwrap()),
        ODYSSEY,
        "number: 2, improvements: {event: 50}",
    );
    let rated = first_action(&session);
    // Rankings 170, 190, 40, 40, 100 and 30 (held at 40).
    close(
        rated.before.sli,
        0.23 * 54.0 + 0.25 * 50.0 + 0.16 * 68.0 + 3.0 * 0.1 * 80.0,
    );
    close(
        rated.after.unwrap().unwrap().sli - rated.before.sli,
        0.16 * 6.0,
    );
    assert!(
        verdict(&session, "hepi", "e")
            .flags
            .notes
            .concat()
            .contains("Atmospheric factors, 30, lies beyond")
    );
}

#[test]
fn curves_read_the_same_however_a_spreadsheet_saves_them() {
    let clean = straight_curves();
    for saved in [
        clean.replace(',', ";").replace('.', ","),
        clean.replace(',', "\t").replace('\n', "\r\n"),
        clean.replace('\n', "\r"),
        format!("Curves; by ranking; from the thesis\n\n{clean}"),
        format!("sep=;\n{}", clean.replace(',', ";")),
        format!(
            "\n{}\n,,,,\n",
            clean.replace(',', " , ").replace('\n', ",\n")
        ),
    ] {
        assert_eq!(table(&saved).unwrap(), table(&clean).unwrap(), "{saved}");
    }
    assert!(
        table(&clean.replacen("\n2,S,240,0.3", "\r\n\r\n2,S,240,3", 1))
            .unwrap_err()
            .to_string()
            .starts_with("row 4:")
    );
}

#[test]
fn faulty_curves_are_refused_by_row() {
    let refusal = |from: &str, to: &str| {
        table(&straight_curves().replacen(from, to, 1))
            .unwrap_err()
            .to_string()
    };
    assert_eq!(
        refusal("0.3", "3"),
        "row 3: `weight`: `3` is out of range: give a proportion from 0 to 1"
    );
    assert!(refusal("240", "40").starts_with("row 3: action 2 has Stress at ranking 40 twice"));
    assert!(
        refusal("2,A,240,0.3,40\n", "").contains("Atmospheric factors needs at least two rankings")
    );
    assert!(refusal("Rating", "Score").contains("no column `rating`"));
    assert!(refusal("0.3", "0,3").contains("more cells"));
}

#[test]
fn each_band_has_its_own_line() {
    let line = |band, (a, low): (u8, f64), (b, high): (u8, f64)| {
        format!("{band}: {{first: {{sli: {a}, hep: {low}}}, second: {{sli: {b}, hep: {high}}}}}")
    };
    let at =
        |lines: &str, sli: u8| {
            let judged = joined(MusterPsf::ALL.iter().zip([1, 0, 0, 0, 0, 0]).map(
                |(psf, weight)| format!("{}: {{weight: {weight}, rating: {sli}}}", psf.key()),
            ));
            linked(
                &format!("lines: {{{lines}}}"),
                "",
                &format!("judged: {{{judged}}}"),
            )
        };
    let low = line("low", (20, 0.5), (47, 0.1));
    let high = line("high", (76, 0.02), (88, 0.001));
    close(value(&at(&low, 47), "hepi"), 0.1);
    assert_eq!(
        verdict(&at(&low, 10), "hepi", "e").shown(),
        "at least 0.5 provisional"
    );
    close(value(&at(&high, 95), "hepi"), 0.001);
    assert!(
        warns(&at(&high, 80), "muster", "hepi-band-step")
            && !warns(&at(&low, 30), "muster", "hepi-band-step")
    );
    no_result(
        &at(&line("mid", (50, 0.01), (60, 0.1)), 55),
        "hepi",
        "must fall",
    );
    no_result(
        &at(&line("mid", (50, 0.1), (60, 0.01)), 55),
        "hepi",
        "leaves 0 to 1",
    );
}
