//! `hra quick --method`.

use std::process::Command;

/// The exit code, and all that is printed.
fn quick(settings: &str) -> (i32, String) {
    let run = Command::new(env!("CARGO_BIN_EXE_hra"))
        .args(["quick", "--method"])
        .args(settings.split(' '))
        .output()
        .unwrap();
    (
        run.status.code().unwrap(),
        String::from_utf8([run.stdout, run.stderr].concat()).unwrap(),
    )
}

#[test]
fn each_single_event_method_gives_its_hep() {
    for (settings, first_line) in [
        (
            "heart task=E epc1=0.2 epc8=0,5 epc16=70%",
            "HEP 0.706 (HEART)",
        ),
        (
            "heart task=E epc2=0.01 epc11=0.01 governs=physical",
            "HEP 0.0617 (HEART)",
        ),
        (
            "spar-h time=barely-adequate stress=high complexity=moderate part=diagnosis rest=nominal",
            "HEP 0.288 (SPAR-H)",
        ),
        (
            "spar_h action.time=barely-adequate rest=nominal",
            "HEP 0.01 (SPAR-H)",
        ),
        (
            "slim preset_maintenance preset_anchors rating1=70 rating2=60 work_memory=40 stress=50 rating5=30 rating6=80",
            "HEP 0.00443 (SLIM)",
        ),
        (
            "therp element1.nominal=0.01 element1.people=3 element1.dependence2=low element1.dependence3=high",
            "HEP 0.0003 (THERP)",
        ),
        (
            "human_factors error=omission B1=high add_facility level-B1=average",
            "HEP 0.00962 (Audit-adjusted HEP)",
        ),
        (
            "heie part=action task=B hours=8 divisor=100 time=barely-adequate stress=extreme complexity=nominal information=enough scenario=high emergency=medium",
            "HEP 0.0246 (HEIE)",
        ),
        ("heart epc1=0.2", "HEP no result (HEART)"),
    ] {
        let (code, printed) = quick(settings);
        assert_eq!(
            (code, printed.lines().next().unwrap()),
            (0, first_line),
            "{printed}"
        );
    }
}

#[test]
fn bad_settings_are_refused_by_name() {
    for (settings, words) in [
        ("heart task=E epc3=1.5", "epc3: `1.5` is out of range"),
        ("heart tsak=E", "Did you mean `task`?"),
        ("heart task=E task=F", "`task` is given twice"),
        ("heart task", "needs a value"),
        (
            "spar_h stress=high",
            "could be `diagnosis.stress` or `action.stress`",
        ),
        (
            "spar_h part=action complexity=obvious",
            "`obvious` is not known",
        ),
        ("therp element99.nominal=0.1", "there is no setting"),
        ("given x=1", "has no worksheet"),
    ] {
        let (code, printed) = quick(settings);
        assert!(
            code == 2 && printed.contains(words),
            "{settings}: {printed}"
        );
    }
}
