use hra_workshop::{
    methods::petro_hra::{hep, quantify},
    model::{Choice, Level, Psf, Worksheet},
    templates::petro_hra::{factor, tables},
};

const CERTAIN: f64 = f64::INFINITY;
const NONE: f64 = 0.0;

/// Tables 11 to 20, from extremely high negative to very low negative, then low and moderate positive.
const TABLES: [[f64; 8]; 9] = [
    [CERTAIN, 50.0, NONE, 10.0, NONE, NONE, NONE, 0.1],
    [NONE, NONE, 25.0, NONE, 5.0, 2.0, NONE, NONE],
    [NONE, 50.0, NONE, 10.0, NONE, 2.0, NONE, 0.1],
    [CERTAIN, 50.0, NONE, 15.0, 5.0, NONE, NONE, 0.1],
    [NONE, 50.0, 20.0, NONE, 5.0, NONE, 0.5, NONE],
    [CERTAIN, 50.0, NONE, 10.0, NONE, NONE, 0.5, NONE],
    [NONE, 50.0, NONE, 10.0, NONE, NONE, 0.5, NONE],
    [NONE, 50.0, NONE, 10.0, NONE, 2.0, 0.5, NONE],
    [CERTAIN, NONE, NONE, 10.0, NONE, NONE, NONE, NONE],
];

fn sheet(levels: &[(Psf, Level)]) -> Worksheet {
    let mut sheet = Worksheet::default();
    for (psf, level) in Psf::ALL
        .iter()
        .map(|psf| (*psf, Level::Nominal))
        .chain(levels.iter().copied())
    {
        sheet.set(psf, Some(level)).unwrap();
    }
    sheet
}

#[test]
fn every_level_has_the_guidelines_multiplier() {
    let other_names = [
        (Psf::TaskComplexity, Level::LowPositive, 0.1),
        (Psf::Attitudes, Level::ModeratePositive, 0.5),
    ];
    for (&psf, row) in Psf::ALL.iter().zip(TABLES) {
        let mut row = row.into_iter();
        for &level in Level::ALL {
            let multiplier = if level.standing() == Level::Nominal {
                1.0
            } else {
                row.next().unwrap()
            };
            let multiplier = other_names
                .iter()
                .find(|named| (named.0, named.1) == (psf, level))
                .map_or(multiplier, |named| named.2);
            if multiplier == NONE {
                assert!(
                    psf.accept(level)
                        .unwrap_err()
                        .to_string()
                        .contains(level.key()),
                    "{psf} {level}"
                );
            } else {
                assert!(
                    (hep(&sheet(&[(psf, level)])) - (0.01 * multiplier).min(1.0)).abs() < 1e-15,
                    "{psf} {level}"
                );
            }
        }
        assert_eq!(factor(psf).psf, psf);
        assert!(
            factor(psf)
                .levels
                .iter()
                .map(|grade| grade.level)
                .eq(psf.levels()),
            "{psf}"
        );
        assert!(
            factor(psf)
                .levels
                .iter()
                .all(|grade| !grade.meaning.is_empty())
        );
    }
    assert_eq!(tables().double_counting.len(), 13);
}

#[test]
fn bounds_are_applied_and_said() {
    use Level::*;
    use Psf::*;
    let high = quantify(&sheet(&[
        (Time, VeryHighNegative),
        (Procedures, LowNegative),
    ]));
    assert_eq!(
        (high.value, high.unbounded, high.working.as_str()),
        (Some(1.0), Some(2.5), "0.01 x 50 x 5 = 2.5, cut to 1")
    );
    let good = [
        (Time, ModeratePositive),
        (TaskComplexity, ModeratePositive),
        (ExperienceTraining, ModeratePositive),
        (Hmi, LowPositive),
    ];
    let low = quantify(&sheet(&good));
    assert_eq!((low.value, low.unbounded), (Some(1e-5), Some(5e-6)));
    for exactly_on_a_bound in [
        &good[..3],
        &[(Time, VeryHighNegative), (Teamwork, VeryLowNegative)],
    ] {
        assert_eq!(quantify(&sheet(exactly_on_a_bound)).unbounded, None);
    }
    assert_eq!(
        hep(&sheet(
            &[&good[..], &[(PhysicalEnvironment, ExtremelyHighNegative)]].concat()
        )),
        1.0
    );
}

#[test]
fn unscored_is_provisional_and_insufficient_information_is_said() {
    let mut levels = sheet(&[(Psf::Hmi, Level::InsufficientInformation)]);
    assert_eq!(
        (
            quantify(&levels).shown().as_str(),
            quantify(&levels).caveats().len()
        ),
        ("0.01", 1)
    );
    levels.set(Psf::Time, None).unwrap();
    assert_eq!(quantify(&levels).shown(), "0.01 provisional");
}
