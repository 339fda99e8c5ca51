//! How uncertain one probability is taken to be. Every choice here is our default.

use crate::model::significant;

/// The standard normal's 95th percentile, as error factors are customarily defined.
const Z_95: f64 = 1.645;
/// Between the points at which a density is summed, in log odds or standard deviations.
const STEP: f64 = 0.01;

/// How uncertain a probability is taken to be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Distribution {
    /// Nothing is known of its spread.
    Point(f64),
    /// The method says that it fails.
    Certain,
    Beta {
        alpha: f64,
        beta: f64,
    },
    /// Cut at 1.
    Lognormal {
        mean: f64,
        error_factor: f64,
    },
}

/// I1(x) / I0(x), by its continued fraction.
fn bessel_ratio(x: f64) -> f64 {
    let depth = 40 + (8.0 * x.sqrt()) as u32;
    (1..=depth).rev().fold(0.0, |deeper, order| {
        x / (2.0 * f64::from(order) + x * deeper)
    })
}

/// The variance of the constrained non-informative distribution, exp(bp) / sqrt(p(1 - p)), that has this mean.
fn non_informative_variance(mean: f64) -> f64 {
    let wanted = (2.0 * mean - 1.0).abs();
    if wanted < 1e-9 {
        return 1.0 / 8.0;
    }
    // It is also the slope of the ratio, so Newton's method needs nothing else.
    let four_variances = |x: f64, ratio: f64| 1.0 - ratio / x - ratio * ratio;
    let mut x = wanted * (2.0 - wanted * wanted) / (1.0 - wanted * wanted);
    for _ in 0..6 {
        let ratio = bessel_ratio(x);
        x -= (ratio - wanted) / four_variances(x, ratio);
    }
    four_variances(x, bessel_ratio(x)) / 4.0
}

/// The middles of `count` equally likely slices of a density that is negligible beyond `reach` either way.
fn slices(log_density: impl Fn(f64) -> f64, reach: f64, count: usize) -> impl Iterator<Item = f64> {
    let steps = (2.0 * reach / STEP) as usize;
    let start_of = move |step: usize| step as f64 * STEP - reach;
    let logs: Vec<f64> = (0..steps)
        .map(|step| log_density(start_of(step) + STEP / 2.0))
        .collect();
    let highest = logs.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    let masses: Vec<f64> = logs.iter().map(|log| (log - highest).exp()).collect();
    let whole: f64 = masses.iter().sum();
    let mut step = 0;
    let mut below = 0.0;
    (0..count).map(move |slice| {
        let wanted = (slice as f64 + 0.5) / count as f64 * whole;
        while step + 1 < steps && below + masses[step] < wanted {
            below += masses[step];
            step += 1;
        }
        start_of(step) + STEP * (wanted - below) / masses[step]
    })
}

impl Distribution {
    /// With the mean and the variance of the constrained non-informative distribution.
    pub fn beta(mean: f64) -> Self {
        if mean >= 1.0 {
            return Self::Certain;
        }
        // Nearer to 1, rounding would swamp the variance.
        let tempered = mean.clamp(1e-5, 1.0 - 1e-5);
        let sum = tempered * (1.0 - tempered) / non_informative_variance(tempered) - 1.0;
        Self::Beta {
            alpha: mean * sum,
            beta: (1.0 - mean) * sum,
        }
    }

    pub fn lognormal(mean: f64, error_factor: f64) -> Self {
        if mean > 0.0 && error_factor > 1.0 {
            Self::Lognormal { mean, error_factor }
        } else {
            Self::Point(mean)
        }
    }

    /// For a method that has bounds of its own.
    pub fn between(mean: f64, (lower, upper): (f64, f64)) -> Self {
        Self::lognormal(mean, (upper / lower).sqrt())
    }

    /// The middles of `count` equally likely slices, rising.
    pub fn strata(self, count: usize) -> Vec<f64> {
        match self {
            Self::Point(value) => vec![value; count],
            Self::Certain => vec![1.0; count],
            Self::Beta { alpha, beta } => {
                let log_density =
                    |odds: f64| -alpha * (-odds).exp().ln_1p() - beta * odds.exp().ln_1p();
                slices(log_density, 60.0, count)
                    .map(|odds| 1.0 / (1.0 + (-odds).exp()))
                    .collect()
            }
            Self::Lognormal { mean, error_factor } => {
                let sigma = error_factor.ln() / Z_95;
                let median = mean / (sigma * sigma / 2.0).exp();
                slices(|z| -z * z / 2.0, 8.0, count)
                    .map(|z| (median * (sigma * z).exp()).min(1.0))
                    .collect()
            }
        }
    }

    pub fn name(self) -> String {
        match self {
            Self::Point(_) => "point value".into(),
            Self::Certain => "certain".into(),
            Self::Beta { alpha, beta } => {
                format!("beta({}, {})", significant(alpha, 3), significant(beta, 3))
            }
            Self::Lognormal { error_factor, .. } => {
                format!("lognormal, error factor {}", significant(error_factor, 3))
            }
        }
    }
}
