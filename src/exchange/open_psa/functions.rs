//! The format's operators, failure models and distributions, on values that are already worked out.

/// Why a function has no value.
pub enum Refusal {
    UnknownFunction,
    WrongArguments,
}

/// Gives `None` for a name that is not one of its own, and `Some(None)` for arguments that do not fit.
type Family = fn(&str, &[f64]) -> Option<Option<f64>>;

pub fn apply(name: &str, values: &[f64]) -> Result<f64, Refusal> {
    let families: [Family; 5] = [of_one, of_two, of_several, failure_model, mean_of_deviate];
    let found = families.iter().find_map(|family| family(name, values));
    found
        .ok_or(Refusal::UnknownFunction)?
        .ok_or(Refusal::WrongArguments)
}

fn of_one(name: &str, values: &[f64]) -> Option<Option<f64>> {
    let function: fn(f64) -> f64 = match name {
        "neg" => |value| -value,
        "not" => |value| f64::from(value == 0.0),
        "abs" => f64::abs,
        "sqrt" => f64::sqrt,
        "exp" => f64::exp,
        "log" => f64::ln,
        "log10" => f64::log10,
        "ceil" => f64::ceil,
        "floor" => f64::floor,
        "sin" => f64::sin,
        "cos" => f64::cos,
        "tan" => f64::tan,
        "asin" => f64::asin,
        "acos" => f64::acos,
        "atan" => f64::atan,
        "sinh" => f64::sinh,
        "cosh" => f64::cosh,
        "tanh" => f64::tanh,
        _ => return None,
    };
    Some(
        <[f64; 1]>::try_from(values)
            .ok()
            .map(|[only]| function(only)),
    )
}

fn of_two(name: &str, values: &[f64]) -> Option<Option<f64>> {
    let function: fn(f64, f64) -> f64 = match name {
        "pow" => f64::powf,
        "mod" => |left, right| left.trunc() % right.trunc(),
        "eq" => |left, right| f64::from(left == right),
        "df" => |left, right| f64::from(left != right),
        "lt" => |left, right| f64::from(left < right),
        "gt" => |left, right| f64::from(left > right),
        "leq" => |left, right| f64::from(left <= right),
        "geq" => |left, right| f64::from(left >= right),
        _ => return None,
    };
    Some(
        <[f64; 2]>::try_from(values)
            .ok()
            .map(|[left, right]| function(left, right)),
    )
}

fn of_several(name: &str, values: &[f64]) -> Option<Option<f64>> {
    let all = values.iter().copied();
    Some(match name {
        "add" => all.reduce(|left, right| left + right),
        "sub" => all.reduce(|left, right| left - right),
        "mul" => all.reduce(|left, right| left * right),
        "div" => all.reduce(|left, right| left / right),
        "min" => all.reduce(f64::min),
        "max" => all.reduce(f64::max),
        "mean" => all
            .reduce(|left, right| left + right)
            .map(|sum| sum / values.len() as f64),
        "and" => all.map(|value| f64::from(value != 0.0)).reduce(f64::min),
        "or" => all.map(|value| f64::from(value != 0.0)).reduce(f64::max),
        "pi" => values.is_empty().then_some(std::f64::consts::PI),
        _ => return None,
    })
}

/// 1 − e^−x, exact for small x too.
fn failed_by(hazard: f64) -> f64 {
    -(-hazard).exp_m1()
}

fn failure_model(name: &str, values: &[f64]) -> Option<Option<f64>> {
    let probability = match (name, values) {
        ("exponential", &[rate, time]) => failed_by(rate * time),
        ("Weibull", &[scale, shape, shift, time]) if scale.min(shape) > 0.0 => {
            failed_by(((time - shift).max(0.0) / scale).powf(shape))
        }
        ("GLM", &[on_demand, rate, repair_rate, time]) if on_demand <= 1.0 && rate > 0.0 => {
            let settled = failed_by((rate + repair_rate) * time);
            rate / (rate + repair_rate) * settled + on_demand * (1.0 - settled)
        }
        ("periodic-test", &[rate, interval, first_test, time]) if interval > 0.0 => {
            failed_by(rate * time_since_test(interval, first_test, time))
        }
        ("exponential" | "Weibull" | "GLM" | "periodic-test", _) => return Some(None),
        _ => return None,
    };
    Some(
        values
            .iter()
            .all(|value| *value >= 0.0)
            .then_some(probability),
    )
}

/// At the moment of a test, the test has not yet been made.
fn time_since_test(interval: f64, first_test: f64, time: f64) -> f64 {
    if time <= first_test {
        return time;
    }
    let since = (time - first_test) % interval;
    if since == 0.0 { interval } else { since }
}

fn mean_of_deviate(name: &str, values: &[f64]) -> Option<Option<f64>> {
    Some(match (name, values) {
        ("uniform-deviate", &[low, high]) if low <= high => Some((low + high) / 2.0),
        ("normal-deviate", &[mean, _]) | ("lognormal-deviate", &[mean, _, _]) => Some(mean),
        ("lognormal-deviate", &[mu, sigma]) => Some((mu + sigma * sigma / 2.0).exp()),
        ("gamma-deviate", &[shape, scale]) if shape.min(scale) > 0.0 => Some(shape * scale),
        ("beta-deviate", &[alpha, beta]) if alpha.min(beta) > 0.0 => Some(alpha / (alpha + beta)),
        (
            "uniform-deviate" | "normal-deviate" | "lognormal-deviate" | "gamma-deviate"
            | "beta-deviate",
            _,
        ) => None,
        _ => return None,
    })
}
