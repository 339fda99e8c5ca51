//! A failure event and where its probability comes from.

use macro_rules_attribute::apply;

use super::{
    Choice, Id, Probability, Text, Worksheet,
    methods::{self, Overlay},
};

/// Declares everything that has an entry for each method, so that one line adds a method to the file.
macro_rules! event_with_methods {
    ($($field:ident: $sheet:ty, $variant:ident = $key:literal, $label:literal;)*) => {
        /// A human or hardware failure that has a probability.
        #[apply(item)]
        pub struct Event {
            pub id: Id,
            pub title: Text,
            /// What counts as this failure, including how late is too late.
            pub description: Text,
            pub hardware: bool,
            pub task: Option<Id>,
            /// An action whose outcome the time margin bears on. With none marked, the last human event of the main line is.
            pub final_action: bool,
            /// Which source gives the probability, when more than one is filled in. The others are cross-checks.
            pub method: Option<Method>,
            pub petro_hra: Option<Worksheet>,
            pub given: Option<Given>,
            /// The top gate of its fault tree.
            pub fault_tree: Option<Id>,
            $(pub $field: Option<$sheet>,)*
            /// Its assessments by those methods were copied from another scenario, and are provisional until confirmed.
            pub unconfirmed: bool,
            pub operators: OperatorsView,
        }

        choice! {
            /// What gives an event its probability.
            pub enum Method {
                PetroHra = "petro_hra", "Petro-HRA";
                Given = "given", "Given value";
                FaultTree = "fault_tree", "Fault tree";
                $($variant = $key, $label;)*
            }
        }

        impl Event {
            pub fn has(&self, method: Method) -> bool {
                match method {
                    Method::PetroHra => self.petro_hra.is_some(),
                    Method::Given => self.given.is_some(),
                    Method::FaultTree => self.fault_tree.is_some(),
                    $(Method::$variant => self.$field.is_some(),)*
                }
            }

            pub fn remove(&mut self, method: Method) {
                match method {
                    Method::PetroHra => self.petro_hra = None,
                    Method::Given => self.given = None,
                    Method::FaultTree => self.fault_tree = None,
                    $(Method::$variant => self.$field = None,)*
                }
            }
        }

        /// What a measure changes in an event's assessments.
        #[apply(record)]
        pub struct Assessments {
            $(pub $field: Option<$sheet>,)*
        }

        impl Assessments {
            /// Changes the assessments that the event has; a re-rating alone is no assessment.
            pub fn rerate(&self, event: &mut Event) {
                $(if let (Some(baseline), Some(changes)) = (&mut event.$field, &self.$field) {
                    baseline.overlay(changes);
                })*
            }
        }
    };
}

event_with_methods! {
    heart: methods::Heart, Heart = "heart", "HEART";
    spar_h: methods::SparH, SparH = "spar_h", "SPAR-H";
    slim: methods::Slim, Slim = "slim", "SLIM";
    therp: methods::Therp, Therp = "therp", "THERP";
    human_factors: methods::Adjustment, HumanFactors = "human_factors", "Audit-adjusted HEP";
    hepi: methods::Hepi, Hepi = "hepi", "HEPI";
    heie: methods::Heie, Heie = "heie", "HEIE";
}

impl Event {
    pub fn label(&self) -> &str {
        self.title.or(&self.id)
    }

    /// The sources that are filled in.
    pub fn sources(&self) -> impl Iterator<Item = Method> {
        Method::ALL
            .iter()
            .copied()
            .filter(|method| self.has(*method))
    }

    /// The source of the probability. A human event with none has an unscored Petro-HRA worksheet.
    pub fn governing(&self) -> Method {
        let fallback = if self.hardware {
            Method::Given
        } else {
            Method::PetroHra
        };
        self.method
            .or_else(|| self.sources().next())
            .unwrap_or(fallback)
    }

    /// Call before filling in another source, so that the result does not switch to it unasked.
    pub fn pin_method(&mut self) {
        self.method = Some(self.governing());
    }

    /// Call before filling in this source. The first gives the probability; any further one is a cross-check.
    pub fn prepare_for(&mut self, method: Method) {
        if self.sources().any(|source| source != method) {
            self.pin_method();
        }
    }

    /// The worksheet, if it is what gives the probability.
    pub fn worksheet(&self) -> Option<Worksheet> {
        (self.governing() == Method::PetroHra).then(|| self.petro_hra.clone().unwrap_or_default())
    }
}

/// A probability taken from elsewhere.
#[apply(record)]
pub struct Given {
    pub probability: Option<Probability>,
    /// The 95th percentile over the median. The probability stays the mean.
    pub error_factor: Option<methods::ErrorFactor>,
    pub source: Text,
}

/// What the operators themselves expect (§6.6).
#[apply(account)]
pub struct OperatorsView {
    pub estimate: Option<Probability>,
    /// 1 for the event they think most likely.
    pub rank: Option<u32>,
    pub comment: Text,
}
