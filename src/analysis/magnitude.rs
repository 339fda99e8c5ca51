//! When two probabilities count as disagreeing.

/// One order of magnitude (§6.6), with room for binary rounding: exactly ten times is not more than ten times.
pub fn far_apart(one: f64, other: f64) -> bool {
    one.max(other) > one.min(other) * 10.0 * (1.0 + 1e-9)
}
