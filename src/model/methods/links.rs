//! The references and the uniqueness rules within the methods' judgements.

use rustc_hash::FxHashSet;

use super::{
    Attribute, AuditRatings, Emergency, Heart, Heie, Hepi, Judge, Opinions, Slim, StudyMethods,
    Therp,
};
use crate::model::{
    Assessments, Choice, Id, Item, Keyed, List, Scenario, Session, did_you_mean,
    problem::{Dangling, Problem, refuse, unique},
};

/// What some ids stand for, and the ids.
struct Ids(&'static str, FxHashSet<Id>);

impl Ids {
    fn of<T: Item>(kind: &'static str, items: &List<T>) -> Self {
        Self(kind, items.iter().map(|item| item.id().clone()).collect())
    }
}

/// Where a reference stands. Only called when it dangles.
type Path<'a> = &'a dyn Fn() -> String;

/// The links that have been cut.
#[derive(Default)]
struct Sweep(Vec<Dangling>);

impl Sweep {
    fn keeps(&mut self, id: &Id, Ids(kind, ids): &Ids, path: Path<'_>) -> bool {
        if !ids.contains(id) {
            let guess = self
                .0
                .is_empty()
                .then(|| did_you_mean(id, ids.iter().map(|id| &**id)));
            let guess = guess.flatten();
            let holder = "a worksheet".into();
            self.0.push(Dangling {
                path: path(),
                id: id.to_string(),
                kind,
                holder,
                guess,
            });
        }
        ids.contains(id)
    }

    fn keys<V: Default + Clone + PartialEq>(
        &mut self,
        map: &mut Keyed<Id, V>,
        ids: &Ids,
        path: Path<'_>,
    ) {
        map.retain(|id, value| *value == V::default() || self.keeps(id, ids, path));
    }

    fn opinions<V: Clone + PartialEq>(
        &mut self,
        held: &mut Opinions<V>,
        ids: &Ids,
        path: Path<'_>,
    ) {
        self.keys(&mut held.judges, ids, &|| format!("{}.judges", path()));
    }

    fn audit(&mut self, ratings: &mut AuditRatings, assessors: &Ids, path: Path<'_>) {
        for rating in ratings.values_mut() {
            self.opinions(rating, assessors, path);
        }
    }

    /// `groups` gives the items that may be compared under each key.
    fn judges(&mut self, judges: &mut List<Judge>, groups: &[(Id, &Ids)], path: &str) {
        let keys = Ids(
            "group to compare",
            groups.iter().map(|(id, _)| id.clone()).collect(),
        );
        for (index, judge) in judges.iter_mut().enumerate() {
            let path = || format!("{path}[{index}].comparisons");
            self.keys(&mut judge.comparisons, &keys, &path);
            for (group, items) in groups {
                let matrix = judge.comparisons.entry(group.clone());
                let path = || format!("{}.{group}", path());
                self.keys(&mut matrix.scores, items, &path);
                self.keys(&mut matrix.pairs, items, &path);
                for row in matrix.pairs.values_mut() {
                    self.keys(row, items, &path);
                }
            }
        }
    }

    fn study(&mut self, study: &mut StudyMethods) {
        for (index, audit) in study.audits.iter_mut().enumerate() {
            let assessors = Ids::of("assessor", &audit.assessors);
            self.audit(&mut audit.ratings, &assessors, &|| {
                format!("methods.audits[{index}].ratings")
            });
        }
        let letter =
            |attribute: &Attribute| Id::from(attribute.key().trim_end_matches(char::is_numeric));
        let factors = Ids("audit factor", Attribute::ALL.iter().map(letter).collect());
        let attributes = Ids(
            "attribute",
            Attribute::ALL.iter().map(|one| one.key().into()).collect(),
        );
        let choice = &mut study.method_choice;
        let criteria = Ids::of("criterion", &choice.criteria);
        let candidates = Ids::of("candidate method", &choice.candidates);
        for (judges, top, below, path) in [
            (
                &mut study.audit_judges,
                &factors,
                &attributes,
                "methods.audit_judges",
            ),
            (
                &mut choice.judges,
                &criteria,
                &candidates,
                "methods.method_choice.judges",
            ),
        ] {
            let groups = top.1.iter().map(|id| (id.clone(), below));
            self.judges(
                judges,
                &groups.chain([(Judge::TOP.into(), top)]).collect::<Vec<_>>(),
                path,
            );
        }
    }

    fn scenario(&mut self, scenario: &mut Scenario, study: &StudyMethods, at: &str) {
        let methods = &mut scenario.methods;
        let field = |name: &str| format!("{at}.methods.{name}");
        let known = Known {
            factors: Ids::of("SLIM factor", &methods.slim.factors),
            judges: Ids::of("SLIM judge", &methods.slim.judges),
            actions: Ids::of("muster action", &methods.muster.actions),
        };
        let top = [(Judge::TOP.into(), &known.factors)];
        self.judges(&mut methods.slim.judges, &top, &field("slim.judges"));
        for (index, factor) in methods.slim.factors.iter_mut().enumerate() {
            let path = || field(&format!("slim.factors[{index}].weight"));
            self.opinions(&mut factor.weight, &known.judges, &path);
        }
        let audits = Ids::of("audit", &study.audits);
        methods
            .audit
            .take_if(|id| !self.keeps(id, &audits, &|| field("audit")));
        let events = Ids::of("event", &scenario.events);
        self.keys(&mut methods.severities, &events, &|| field("severities"));
        let ends = Ids::of("end state", &scenario.event_tree.end_states);
        self.keys(&mut methods.damages, &ends, &|| field("damages"));
        let measures = Ids::of("measure", &scenario.measures);
        self.keys(&mut methods.with_measure, &measures, &|| {
            field("with_measure")
        });
        let assessors = study.audits.iter().flat_map(|audit| audit.assessors.iter());
        let assessors = Ids("assessor", assessors.map(|one| one.id.clone()).collect());
        for rerating in methods.with_measure.values_mut() {
            let path = || field("with_measure");
            self.audit(&mut rerating.audit, &assessors, &path);
            self.keys(&mut rerating.events, &events, &path);
            for Assessments {
                slim, therp, hepi, ..
            } in rerating.events.values_mut()
            {
                self.event((slim, therp, hepi), &known, &path);
            }
        }
        for (index, event) in scenario.events.iter_mut().enumerate() {
            let sheets = (&mut event.slim, &mut event.therp, &mut event.hepi);
            self.event(sheets, &known, &|| format!("{at}.events[{index}]"));
        }
    }

    fn event(&mut self, (slim, therp, hepi): Linking<'_>, known: &Known, path: Path<'_>) {
        let elements = therp.iter_mut().flat_map(|therp| therp.elements.iter_mut());
        let sheets = slim.iter_mut().map(|slim| (slim, "slim.ratings"));
        for (sheet, field) in sheets.chain(elements.map(|one| (&mut one.slim, "therp.elements"))) {
            let path = || format!("{}.{field}", path());
            self.keys(&mut sheet.ratings, &known.factors, &path);
            for one in sheet.ratings.values_mut() {
                self.opinions(one, &known.judges, &path);
            }
        }
        if let Some(hepi) = hepi {
            hepi.action.take_if(|id| {
                !self.keeps(id, &known.actions, &|| format!("{}.hepi.action", path()))
            });
        }
    }
}

type Linking<'a> = (
    &'a mut Option<Slim>,
    &'a mut Option<Therp>,
    &'a mut Option<Hepi>,
);

/// The ids that the methods' links may name.
struct Known {
    factors: Ids,
    judges: Ids,
    actions: Ids,
}

/// Cuts every reference to something that is not there, and lists them.
pub fn cut_dangling(session: &mut Session) -> Vec<Dangling> {
    let mut sweep = Sweep::default();
    sweep.study(&mut session.methods);
    for (index, scenario) in session.scenarios.iter_mut().enumerate() {
        sweep.scenario(scenario, &session.methods, &format!("scenarios[{index}]"));
    }
    sweep.0
}

fn check_conditions(heart: &Heart, path: &str) -> Result<(), Problem> {
    let mut seen = Vec::new();
    for (index, condition) in heart.conditions.iter().enumerate() {
        let message = match condition.epc {
            None => "has no `epc`. Give the condition's number, 1 to 38".into(),
            Some(epc) if seen.contains(&epc) => format!("EPC `{epc}` is listed twice. Keep one"),
            Some(epc) => {
                seen.push(epc);
                continue;
            }
        };
        return refuse(format!("{path}.heart.conditions[{index}]"), message);
    }
    Ok(())
}

fn check_sheets(
    (heart, therp, heie): (&Option<Heart>, &Option<Therp>, &Option<Heie>),
    path: Path<'_>,
) -> Result<(), Problem> {
    heart
        .iter()
        .try_for_each(|heart| check_conditions(heart, &path()))?;
    if let Some(therp) = therp {
        let path = format!("{}.therp.elements", path());
        unique(&therp.elements, &path)?;
        for (index, element) in therp.elements.iter().enumerate() {
            unique(&element.factors, &format!("{path}[{index}].factors"))?;
        }
    }
    heie.iter().try_for_each(|heie| {
        unique(
            &heie.extra_factors,
            &format!("{}.heie.extra_factors", path()),
        )
    })
}

fn check_scenario(scenario: &Scenario, at: &str) -> Result<(), Problem> {
    let methods = &scenario.methods;
    let field = |name: &str| format!("{at}.methods.{name}");
    let extras =
        |emergency: &Emergency| unique(&emergency.extra_factors, &field("emergency.extra_factors"));
    unique(&methods.slim.judges, &field("slim.judges"))?;
    unique(&methods.slim.factors, &field("slim.factors"))?;
    unique(&methods.slim.anchors, &field("slim.anchors"))?;
    unique(&methods.other_causes, &field("other_causes"))?;
    unique(&methods.muster.actions, &field("muster.actions"))?;
    extras(&methods.emergency)?;
    for (measure, rerating) in methods.with_measure.iter() {
        extras(&rerating.emergency)?;
        for (event, sheets) in rerating.events.iter() {
            let path = || field(&format!("with_measure.{measure}.events.{event}"));
            check_sheets((&sheets.heart, &sheets.therp, &sheets.heie), &path)?;
        }
    }
    scenario
        .events
        .iter()
        .enumerate()
        .try_for_each(|(index, event)| {
            check_sheets((&event.heart, &event.therp, &event.heie), &|| {
                format!("{at}.events[{index}]")
            })
        })
}

/// Refuses a missing or repeated id, and a HEART condition that is listed twice.
pub fn check(session: &Session) -> Result<(), Problem> {
    let study = &session.methods;
    unique(&study.audits, "methods.audits")?;
    for (index, audit) in study.audits.iter().enumerate() {
        unique(
            &audit.assessors,
            &format!("methods.audits[{index}].assessors"),
        )?;
    }
    unique(&study.audit_judges, "methods.audit_judges")?;
    unique(
        &study.method_choice.criteria,
        "methods.method_choice.criteria",
    )?;
    unique(
        &study.method_choice.candidates,
        "methods.method_choice.candidates",
    )?;
    unique(&study.method_choice.judges, "methods.method_choice.judges")?;
    let mut scenarios = session.scenarios.iter().enumerate();
    scenarios
        .try_for_each(|(index, scenario)| check_scenario(scenario, &format!("scenarios[{index}]")))
}
