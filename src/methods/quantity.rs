use crate::model::figure;

/// A probability together with how it came about and how far it can be trusted.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Quantity {
    /// `None` when the data give no result; `gaps` says why.
    pub probability: Option<f64>,
    /// One line, such as `0.01 x 5 x 5 x 0.5 = 0.125`.
    pub working: String,
    /// The value before it was held to the method's bounds, if it was.
    pub unbounded: Option<f64>,
    /// What is missing. Any gap makes the result provisional.
    pub gaps: Vec<String>,
    /// What a reader should know about a result that is complete.
    pub caveats: Vec<String>,
}

impl Quantity {
    pub fn of(probability: f64, working: String) -> Self {
        Self { probability: Some(probability), working, ..Self::default() }
    }

    pub fn missing(gap: impl Into<String>) -> Self {
        Self { working: "no result".into(), gaps: vec![gap.into()], ..Self::default() }
    }

    pub fn is_provisional(&self) -> bool {
        !self.gaps.is_empty()
    }

    /// `0.125`, `0.125 provisional` or `no result`. Show a result through this, so that the mark cannot be forgotten.
    pub fn shown(&self) -> String {
        Self::show(self.probability, self.is_provisional())
    }

    pub fn show(probability: Option<f64>, provisional: bool) -> String {
        match probability.map(figure) {
            Some(number) if provisional => format!("{number} provisional"),
            Some(number) => number,
            None => "no result".into(),
        }
    }
}
