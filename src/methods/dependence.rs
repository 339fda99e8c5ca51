//! Dependence between human failures (Petro-HRA §5.4.1; the equations are THERP's).

use crate::model::Dependence;

/// The probability of a failure, given the failure before it.
pub fn conditional(own: f64, level: Dependence) -> f64 {
    match level {
        Dependence::Zero => own,
        Dependence::Low => (1.0 + 19.0 * own) / 20.0,
        Dependence::Moderate => (1.0 + 6.0 * own) / 7.0,
        Dependence::High => (1.0 + own) / 2.0,
        Dependence::Complete => 1.0,
    }
}

/// The equation of `conditional`, with `own` written in.
pub fn formula(own: &str, level: Dependence) -> String {
    match level {
        Dependence::Zero => own.to_owned(),
        Dependence::Low => format!("(1 + 19 x {own}) / 20"),
        Dependence::Moderate => format!("(1 + 6 x {own}) / 7"),
        Dependence::High => format!("(1 + {own}) / 2"),
        Dependence::Complete => "1".into(),
    }
}

/// The least dependence of the nth human failure in a row, counting from 1.
pub fn floor(nth: usize) -> Dependence {
    match nth {
        0..=2 => Dependence::Zero,
        3 => Dependence::Moderate,
        _ => Dependence::High,
    }
}
