//! From an index to a HEP. Each band has its own line, in the logarithm of the probability of success.

use super::{error::HepiError, tables};
pub use crate::methods::Bound;
use crate::{
    methods::sheet::{Flags, rounded},
    model::{
        figure,
        methods::{HepiData, LineAnchor, SliBand},
    },
};

/// The line from success index to HEP.
pub struct Line {
    /// The index and the HEP of each.
    anchors: [(f64, f64); 2],
    rebuilt: bool,
}

impl Line {
    fn hep(&self, sli: f64) -> f64 {
        let [(first, low), (second, high)] = self.anchors.map(|(sli, hep)| (sli, (-hep).ln_1p()));
        -(low + (high - low) * (sli - first) / (second - first)).exp_m1()
    }
}

pub fn range(band: SliBand) -> (f64, f64) {
    tables().bands.get(&band).copied().unwrap_or_default()
}

/// The study's own line for the band, or else the rebuilt one. A faulty line is never passed over.
pub fn line(data: &HepiData, band: SliBand) -> Result<Option<Line>, HepiError> {
    let Some(typed) = data.lines.get(&band) else {
        return Ok((band == SliBand::Mid).then(|| Line {
            anchors: tables().rebuilt,
            rebuilt: true,
        }));
    };
    let point = |anchor: &LineAnchor| Some((anchor.sli?.get(), anchor.hep?.get()));
    let (first, second) = point(&typed.first)
        .zip(point(&typed.second))
        .ok_or(HepiError::AnchorMissing { band })?;
    if (second.0 - first.0) * (second.1 - first.1) >= 0.0 {
        return Err(HepiError::LineRises { band });
    }
    let line = Line {
        anchors: [first, second],
        rebuilt: false,
    };
    let (foot, top) = range(band);
    if line.hep(top) <= 0.0 || line.hep(foot) >= 1.0 {
        return Err(HepiError::LineOutOfRange { band, foot, top });
    }
    Ok(Some(line))
}

/// A HEP read from that line.
pub struct Estimate {
    pub hep: f64,
    pub bound: Option<Bound>,
    /// The line, and where it comes from.
    pub origin: String,
    pub flags: Flags,
}

pub fn band_of(data: &HepiData, sli: f64) -> SliBand {
    let settled = rounded(sli);
    if settled >= range(SliBand::High).0 {
        SliBand::High
    } else if settled > range(SliBand::Low).1 {
        SliBand::Mid
    } else if settled < range(SliBand::Mid).0 || data.lines.get(&SliBand::Low).is_some() {
        SliBand::Low
    } else {
        SliBand::Mid
    }
}

pub fn hep(data: &HepiData, sli: f64) -> Result<Estimate, HepiError> {
    let mut flags = Flags::default();
    let settled = rounded(sli);
    let own_band = band_of(data, sli);
    if own_band == SliBand::Mid && settled <= range(SliBand::Low).1 {
        flags.note("an index where the low and mid bands overlap takes the mid line, as the low band has none");
    }
    // The mid band always has a line, and the HEP falls as the index rises, so that line bounds the others.
    let band = if line(data, own_band)?.is_some() {
        own_band
    } else {
        SliBand::Mid
    };
    let line = line(data, band)?.ok_or(HepiError::NoLine { band })?;
    let (foot, top) = range(band);
    let read_at = sli.clamp(foot, top);
    let mut origin = match data.lines.get(&band) {
        Some(typed) => format!(
            "{band} line, judged ({})",
            typed.source.or("no source recorded")
        ),
        None => format!("{band} line, rebuilt from two rounded points"),
    };
    if line.rebuilt {
        flags.warn(
            "hepi-rebuilt-line",
            "the HEP line is rebuilt from two points of one significant figure, not the published line",
        );
    }
    let [first, second] = line.anchors.map(|(sli, _)| sli);
    if !(first.min(second)..=first.max(second)).contains(&rounded(read_at)) {
        origin += ", extrapolated";
    }
    let mut bound: Option<Bound> = None;
    if settled < foot {
        bound = Some(Bound::AtLeast);
        origin += &format!(", at least: read at {foot}");
        flags.gap(format!(
            "no line covers an index below {foot}, so its HEP is at least the value at {foot}"
        ));
    } else if band != own_band {
        bound = Some(Bound::Below);
        origin += &format!(", at most: read at {top}");
        flags.gap(format!("the {own_band} band has no line, so its HEP is only known to be below the value at {top}"));
    } else if settled > top {
        origin += &format!(", held at {top}");
    }
    Ok(Estimate {
        hep: line.hep(read_at),
        bound,
        origin,
        flags,
    })
}

/// Flags a faulty line, and a better index that gives a worse HEP where one band gives way to the next.
pub fn check_order(data: &HepiData, flags: &mut Flags) {
    let mut usable = |band| {
        line(data, band).unwrap_or_else(|fault| {
            flags.warn("hepi-faulty-line", fault.to_string());
            None
        })
    };
    let low = usable(SliBand::Low);
    let mid = usable(SliBand::Mid);
    let high = usable(SliBand::High);
    let joins = [
        (SliBand::Low, &low, &mid, range(SliBand::Low).1),
        (SliBand::Mid, &mid, &high, range(SliBand::High).0),
    ];
    for (band, lower, upper, from) in joins {
        let top = range(band).1;
        let ends = lower
            .as_ref()
            .zip(upper.as_ref())
            .map(|(lower, upper)| [lower.hep(top), upper.hep(from)]);
        if let Some(ends) = ends.filter(|[before, after]| after > before) {
            let [before, after] = ends.map(figure);
            flags.warn("hepi-band-step", format!("the HEP rises where the {band} band ends, from {before} at {top} to {after} on the next line, so a better index gives a worse HEP"));
        }
    }
}
