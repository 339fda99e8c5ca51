use crate::model::{Date, Estimate, Probability, Seconds, figure};

#[test]
fn times_as_people_type_them() {
    for (typed, seconds) in [
        ("45", 45.0),
        ("45 s", 45.0),
        ("45s", 45.0),
        ("1:30", 90.0),
        ("1m30s", 90.0),
        ("1,5 min", 90.0),
        ("1.5 MIN", 90.0),
        ("1 min 30 sec", 90.0),
        ("2 mins 30", 150.0),
        ("1m30", 90.0),
        ("1:02:03", 3723.0),
        ("2 h", 7200.0),
        ("0:07,5", 7.5),
        ("1e2", 100.0),
    ] {
        let time: Seconds = typed.parse().unwrap();
        assert_eq!(
            (time.get(), time.to_string().parse()),
            (seconds, Ok(time)),
            "{typed}"
        );
    }
    for typed in [
        "", "-5", "1:75", "1m75", "30s1m", "soon", "NaN", "inf", "1,500", "1,500 s", "1e30",
        "1 m -5 s", "5 ms", "18-25",
    ] {
        assert!(typed.parse::<Seconds>().is_err(), "{typed}");
    }
}

#[test]
fn ranges_share_a_unit_and_must_be_in_order() {
    let range: Estimate = "1/1,5/3 min".parse().unwrap();
    assert_eq!(
        [range.low().get(), range.likely().get(), range.high().get()],
        [60.0, 90.0, 180.0]
    );
    for shown in [
        "1:00/1:30/3:00 min",
        "1/2/5 min",
        "0:56.8/1:50.7/3:44.6 min",
        "18/20/25 s",
    ] {
        assert_eq!(shown.parse::<Estimate>().unwrap().to_string(), shown);
    }
    assert!(
        "20/18/25"
            .parse::<Estimate>()
            .unwrap_err()
            .to_string()
            .contains("out of order")
    );
    assert!(
        "60 90 150"
            .parse::<Estimate>()
            .unwrap_err()
            .to_string()
            .contains("slashes")
    );
    assert!(
        "18/25"
            .parse::<Estimate>()
            .unwrap_err()
            .to_string()
            .contains("low/likely/high")
    );
}

#[test]
fn probabilities_and_dates() {
    for typed in ["0.05", "0,05", "5E-02", "5 %", " .05 ", "0,050"] {
        assert_eq!(typed.parse::<Probability>().unwrap().get(), 0.05, "{typed}");
    }
    assert!(
        ["1.2", "-0.1", "NaN", "5"]
            .iter()
            .all(|typed| typed.parse::<Probability>().is_err())
    );
    for typed in [
        "2015-04-17",
        "17.04.2015",
        "4/17/2015",
        "17 April 2015",
        "Apr 17, 2015",
        "20150417",
        "2015-04-17T09:30:00+0200",
        "2015-04-17 09:30",
    ] {
        assert_eq!(
            typed.parse::<Date>().unwrap().to_string(),
            "2015-04-17",
            "{typed}"
        );
    }
    assert!(
        "04/05/2015"
            .parse::<Date>()
            .unwrap_err()
            .to_string()
            .contains("ambiguous")
    );
    assert!(
        ["17.04.15", "31.02.2015"]
            .iter()
            .all(|typed| typed.parse::<Date>().is_err())
    );
}

#[test]
fn a_figure_never_rounds_to_certainty() {
    assert_eq!(
        [0.257_298, 0.999_96, 1.0, 0.000_012_34, 0.0].map(figure),
        ["0.257", "0.99996", "1", "1.23e-5", "0"]
    );
}
