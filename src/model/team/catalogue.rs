//! How a study is indexed in a library, and what it took from others (Appendix A).

use macro_rules_attribute::apply;

use crate::model::{Choice, Date, Id, Links, Text};

choice! {
    /// The broad kind of installation.
    pub enum FacilityFamily {
        Onshore = "onshore", "onshore facility";
        Fixed = "fixed", "fixed production installation";
        Floating = "floating", "floating production installation";
        Mobile = "mobile", "mobile installation";
        Other = "other", "other";
    }
}

choice! {
    /// The type of installation.
    pub enum FacilityType {
        Seabed = "seabed", "fixed on the seabed";
        SemiSubmersible = "semi-submersible" | "semi-sub", "semi-submersible";
        Fpso = "fpso", "FPSO";
        TensionLeg = "tension-leg" | "tlp", "tension leg platform";
        Bridged = "bridged", "bridged installation";
        Wellhead = "wellhead", "wellhead installation";
        JackUp = "jack-up", "jack-up";
        Floatel = "floatel" | "flotel", "floatel";
        DrillingRig = "drilling-rig", "drilling rig";
        Transport = "transport", "transport vehicle";
        Other = "other", "other";
    }
}

choice! {
    /// The defined situations of hazard and accident (DSHA), less the two that Appendix A marks as out of use.
    pub enum Hazard {
        UnignitedLeak = "unignited-leak", "hydrocarbon leak, not ignited";
        IgnitedLeak = "ignited-leak", "hydrocarbon leak, ignited";
        WellControl = "well-control", "well incident or loss of well control";
        OtherFire = "other-fire", "fire or explosion, not of hydrocarbons";
        CollisionCourse = "collision-course", "ship on collision course";
        DriftingObject = "drifting-object", "drifting object";
        VesselCollision = "vessel-collision", "collision with a field vessel";
        Structure = "structure-or-position", "failure of structure, stability, mooring or positioning";
        SubseaLeak = "subsea-leak", "leak from subsea systems, pipelines, risers or loading";
        FishingGear = "fishing-gear", "subsea damage from fishing gear";
        Evacuation = "evacuation", "evacuation";
        Helicopter = "helicopter", "helicopter accident";
        Overboard = "overboard", "man overboard";
        Injury = "injury", "serious injury";
        Illness = "illness", "serious illness or epidemic";
        Blackout = "blackout", "blackout";
        Diving = "diving", "diving accident";
        Release = "release", "release of hydrocarbons";
        FallingObject = "falling-object", "falling object";
        Other = "other", "other";
    }
}

/// What a study is found by in the library.
#[apply(account)]
pub struct Catalogue {
    pub facility_family: Option<FacilityFamily>,
    pub facility_type: Option<FacilityType>,
    pub hazards: Vec<Hazard>,
    /// What a later study of this kind should know.
    pub lessons: Text,
}

impl Catalogue {
    pub fn hazards_text(&self) -> String {
        self.hazards
            .iter()
            .map(|hazard| hazard.label())
            .collect::<Vec<_>>()
            .join("; ")
    }
}

/// Where a scenario or a branch of its tasks was taken from, and what is still to confirm.
#[apply(item)]
pub struct Origin {
    pub id: Id,
    /// The name of the file, without its folder.
    pub file: Text,
    pub study: Text,
    pub facility: Text,
    pub scenario: Text,
    /// The top of the branch; empty for a whole scenario.
    pub task: Text,
    pub taken: Option<Date>,
    /// Events whose given probability is not yet confirmed. The others are confirmed on their worksheets.
    pub unconfirmed: Links,
    /// The assumptions that came with it. The total is provisional while one is open.
    pub assumptions: Links,
    /// The times came with it, and are provisional until the timeline is confirmed.
    pub times: bool,
}

impl Origin {
    /// Such as `Step "Decide" of "Drive-off", from Rig study (Example rig, rig.yaml)`.
    pub fn label(&self) -> String {
        let part = match self.task.is_empty() {
            true => "Scenario".to_owned(),
            false => format!("Step \"{}\" of", self.task),
        };
        let source = [&*self.facility, &*self.file]
            .into_iter()
            .filter(|text| !text.is_empty());
        format!(
            "{part} \"{}\", from {} ({})",
            self.scenario,
            self.study.or("an untitled study"),
            source.collect::<Vec<_>>().join(", ")
        )
    }
}
