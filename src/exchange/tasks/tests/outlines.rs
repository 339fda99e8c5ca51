use crate::{
    exchange::tasks::{Steps, from_outline},
    support::trees::*,
};

/// Such as `1 Detect; 1.1 Hear [Who: DPO]`.
pub fn shape(steps: &Steps) -> String {
    let empty = Scenario::default();
    let lines = steps.import(&empty, &[], &mut step_ids()).preview(&empty);
    let part = |line: &String| match line.trim() {
        step if step.starts_with(|c: char| c.is_ascii_digit()) => format!("; {step}"),
        field => format!(" [{field}]"),
    };
    lines
        .iter()
        .map(part)
        .collect::<String>()
        .trim_start_matches([';', ' '])
        .into()
}

#[test]
fn every_style_of_outline_gives_the_same_steps() {
    let styles = [
        "1 Detect\n1.1 Hear\n1.2 See\n2 Act",
        "1.\tDetect\r\n\r\n1.1.\tHear\r1.2.\tSee\u{b}2.\tAct\n",
        "1.0 Detect\n  1.1 Hear\n  1.2 See\n2.0 Act",
        "Step 1: Detect\nStep 1.1 - Hear\nStep 1.2: See\nStep 2: Act",
        "1. Detect\n   1. Hear\n   2. See\n2. Act",
        "1. Detect\n   1. Hear\n   1. See\n1. Act",
        "1) Detect\na) Hear\nb) See\n 2) Act",
        "a. Detect\ni. Hear\nii. See\nb. Act",
        "1.Detect\n- Hear\n- See\n2.Act",
        "Detect\n\tHear\n\tSee\nAct",
        "    Detect\n\u{a0}\u{a0}\u{a0}\u{a0}\u{a0}\u{a0}Hear\n      See\n    Act",
        "- Detect\n  * Hear\n  * See\n- Act",
        "•\tDetect\no\tHear\no\tSee\n•\tAct",
        "Detect\n•Hear\n•See\n-----\nAct",
        "- 1 Detect\n- 1.1 Hear\n- 1.2 See\n- 2 Act",
        "# Detect\n1. Hear\n2. See\n# Act",
        "Detect\n  1. Hear\n  2. See\nAct",
        "No.\tTask\n1\tDetect\n1.1\tHear\n1.2\tSee\n2\tAct",
    ];
    for text in styles {
        assert_eq!(
            shape(&from_outline(text)),
            "1 Detect; 1.1 Hear; 1.2 See; 2 Act",
            "{text:?}"
        );
    }
}

#[test]
fn the_goal_and_plans_are_not_steps() {
    let expected =
        "0 Blow down [Plan: 1 then 2]; 1 Detect [Plan: any order]; 1.1 Hear; 2 Plan the escape";
    for text in [
        "0. Blow down\nPlan 0: 1 then 2\n1. Detect\nPlan 1: any order\n1.1 Hear\n2. Plan the escape",
        "Blow down\nPLAN 0 1 then 2\n1 Detect\n1.1 Hear\n2 Plan the escape\nPlan 1 - any order",
        "Goal: Blow down\nPlan: 1 then 2\nDetect\n  Plan: any order\n  Hear\nPlan the escape",
    ] {
        assert_eq!(shape(&from_outline(text)), expected, "{text:?}");
    }
}

#[test]
fn a_quantity_at_the_start_of_a_line_stays_text() {
    for line in [
        "3 pumps start",
        "2.5 bar is reached",
        "10:30 call the OIM",
        "-5 degrees",
        "o ring fails",
        "§4 applies",
    ] {
        assert_eq!(
            shape(&from_outline(&format!("Wait\n{line}"))),
            format!("1 Wait; 2 {line}")
        );
    }
    assert_eq!(
        shape(&from_outline("1 Wait\n2 Act\n- 3 pumps start")),
        "1 Wait; 2 Act; 2.1 3 pumps start"
    );
    assert_eq!(
        shape(&from_outline("1 Wait\n2 Act\n30 s later, check")),
        "1 Wait; 2 Act; 2.1 30 s later, check"
    );
}

#[test]
fn gaps_in_the_numbers_are_reported() {
    let steps = from_outline("1 Detect\n1.1 Hear\n1.3 See\n2.1 Press");
    assert_eq!(
        shape(&steps),
        "1 Detect; 1.1 Hear; 1.2 See; 2 Untitled step; 2.1 Press"
    );
    let remarks = steps
        .import(&Scenario::default(), &[], &mut step_ids())
        .remarks;
    mentions(
        remarks.join("\n"),
        &["`1.3 is now 1.2`", "without a title: `2`"],
    );
    assert_eq!(
        shape(&from_outline("3.2.1 Hear\n3.2.2 See")),
        "1 Hear; 2 See"
    );
}

#[test]
fn no_word_of_any_outline_is_lost_and_the_result_can_be_saved() {
    let starts = [
        "", "", "1 ", "2. ", "1.1 ", "1.10 ", "3.2.1 ", "0 ", "- ", "a) ", "# ", "Plan 1: ",
        "Plan: ", "Plan 9 ", "Goal: ",
    ];
    for seed in 0..500 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let line = |n| {
            format!(
                "{}{}word{n}x\n",
                " ".repeat(if seed % 9 == 0 { n } else { rng.usize(..5) }),
                starts[rng.usize(..starts.len())]
            )
        };
        let text: String = (0..30).map(line).collect();
        let mut session = one_scenario("title: Any");
        let scenario = from_outline(&text)
            .import(first(&session), &[], &mut step_ids())
            .scenario;
        *session.scenarios.at_mut(0).unwrap() = scenario;
        let yaml = store::to_yaml(&study(&store::to_yaml(&session)));
        for n in 0..30 {
            assert!(yaml.contains(&format!("word{n}x")), "word{n}x of:\n{text}");
        }
    }
}
