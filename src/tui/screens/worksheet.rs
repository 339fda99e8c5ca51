//! Step 6: the nine factors of one event, one key a level.

use std::rc::Rc;

use super::{Screen, events, methods};
use crate::{
    analysis::{
        checks::{Rule, Spot, Weight},
        evidence::Evidence,
        overview::final_actions,
    },
    methods::petro_hra::{self, hep_with},
    model::{Choice, Event, Id, Level, Psf, Rating, Worksheet, YesNo, evidence::Citation, figure},
    sketch::text::clip,
    templates::petro_hra::{Multiplier, factor, grade},
    tui::{
        App,
        page::{Action, Context, Field, Layout, Page, Para, Pick, Picker, Row, Slot, Tone},
        terminal::Key,
    },
};

/// The letters that cite the evidence shown beside a factor.
const CITING_KEYS: [char; 8] = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'];

/// A worksheet being scored: an event's own, an analyst's, or a what-if.
pub struct Scored {
    pub sheet: Slot<Worksheet>,
    pub event: Id,
    /// The levels that hold where `sheet` has none, as the baseline does for a what-if.
    pub beneath: Worksheet,
    /// Shows the check's findings, which are about the event's own worksheet.
    pub checked: bool,
}

impl Scored {
    /// The levels that count.
    pub fn effective(&self) -> Worksheet {
        let mut sheet = self.sheet.value.clone();
        for (psf, rating) in
            self.beneath.ratings().filter(|(psf, _)| self.sheet.level(*psf).is_none())
        {
            *sheet.rating_mut(psf) = rating.clone();
        }
        sheet
    }

    fn rating(&self, psf: Psf) -> Slot<Rating> {
        self.sheet.part(self.sheet.rating(psf).cloned().unwrap_or_default(), move |sheet| {
            Some(sheet.rating_mut(psf))
        })
    }

    fn why(&self, psf: Psf) -> Field {
        let rating = self.rating(psf);
        Field::text(format!("Why: {}", psf.short()), part!(rating.why))
    }

    fn set(&self, app: &mut App, psf: Psf, level: Option<Level>) {
        if app.edit(format!("score {}", psf.short()), |session| {
            self.sheet.at.get(session)?.set(psf, level)
        }) && let Some(level) = level
        {
            let reasoned = self.sheet.rating(psf).is_some_and(|rating| !rating.why.is_empty());
            let advice = if reasoned { "" } else { " w gives its reason." };
            app.answered_row(!reasoned);
            match self.sheet.level(psf).filter(|before| *before != level) {
                // Said loudly, because on other screens the same digit goes to a step.
                Some(before) => app.complain(format!(
                    "{} changed from {before} to {level}. Ctrl-Z undoes it.",
                    psf.short()
                )),
                None => app.say(format!("{}: {level}.{advice}", psf.short())),
            }
        }
    }

    fn toggle_citation(&self, app: &mut App, psf: Psf, citation: &Citation) {
        app.change(&self.rating(psf).at, "the evidence cited", |rating| {
            match rating.cites.iter().position(|cited| cited == citation) {
                Some(index) => drop(rating.cites.remove(index)),
                None => rating.cites.push(citation.clone()),
            }
        });
    }

    /// What is tagged with the factor, then anything else that is cited.
    fn evidence<'a>(&self, context: &Context<'a>, psf: Psf) -> Vec<&'a Evidence> {
        let cited = self
            .sheet
            .rating(psf)
            .into_iter()
            .flat_map(|rating| &rating.cites)
            .filter_map(|citation| context.dossier().get(citation));
        context.dossier().about(psf).chain(cited.filter(|item| !item.psfs.contains(&psf))).collect()
    }

    fn is_cited(&self, psf: Psf, item: &Evidence) -> bool {
        self.sheet.rating(psf).is_some_and(|rating| rating.cites.contains(&item.citation))
    }
}

/// At most 14 cells, such as `v.high neg x50`.
pub fn brief(psf: Psf, level: Option<Level>) -> String {
    let name = match level {
        None => return "not scored".into(),
        Some(Level::Nominal) => return "nominal".into(),
        Some(Level::NotApplicable) => return "n/a".into(),
        Some(Level::InsufficientInformation) => return "no information".into(),
        Some(Level::ExtremelyHighNegative) => "extreme",
        Some(Level::VeryHighNegative) => "v.high neg",
        Some(Level::HighNegative) => "high neg",
        Some(Level::ModerateNegative) => "mod neg",
        Some(Level::LowNegative) => "low neg",
        Some(Level::VeryLowNegative) => "v.low neg",
        Some(Level::LowPositive) => "low pos",
        Some(Level::ModeratePositive) => "mod pos",
    };
    level
        .and_then(|level| grade(psf, level))
        .map_or(name.into(), |grade| format!("{name} {}", grade.multiplier))
}

/// Each level with its key, multiplier and the HEP it would give; with room, also what it means.
fn level_lines(context: &Context<'_>, sheet: &Worksheet, psf: Psf) -> Vec<Para> {
    let (chosen, roomy) = (sheet.level(psf), context.columns >= 120);
    let mut paras = vec![
        Para::faint(format!("{:<31} HEP", format!("{} (§{})", psf.short(), factor(psf).section)))
            .on_one_line(),
    ];
    for (grade, digit) in factor(psf).levels.iter().zip('1'..) {
        let key = match grade.level {
            Level::NotApplicable => 'x',
            Level::InsufficientInformation => 'i',
            _ => digit,
        };
        let here = chosen == Some(grade.level);
        let times = if grade.multiplier == Multiplier::Certain {
            String::new()
        } else {
            grade.multiplier.to_string()
        };
        let (name, hep) = (
            grade.level.label(),
            hep_with(sheet, psf, grade.level).map(figure).unwrap_or_default(),
        );
        let line = format!(
            "{}{key} {name}{times:>room$} {hep}",
            if here { '>' } else { ' ' },
            room = 28 - name.len()
        );
        paras.push(Para::new(if here { Tone::Strong } else { Tone::Plain }, line).on_one_line());
        paras.extend(roomy.then(|| Para::faint(format!("     {}", grade.meaning))));
    }
    let meaning = chosen
        .and_then(|level| grade(psf, level))
        .filter(|_| !roomy)
        .map_or(&factor(psf).definition, |grade| &grade.meaning);
    paras.push(Para::faint(meaning));
    paras
}

/// What the other steps found that bears on this factor of this event.
fn pointers(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let is_final = || final_actions(context.scenario).iter().any(|event| event.id == scored.event);
    let suggestion =
        context.schedule().suggestion.as_ref().filter(|_| psf == Psf::Time).map(|suggestion| {
            Para::plain(if is_final() {
                format!("The timeline suggests {}.", suggestion.level)
            } else {
                "Score the time margin on the final action only.".into()
            })
        });
    let here = |spot: &Spot| matches!(spot, Spot::Event(_, Some(at)) if *at == psf);
    let findings = context.findings().iter().filter(|finding| {
        scored.checked && finding.events.contains(&scored.event) && !finding.is_answered()
    });
    let (title, mut findings): (_, Vec<_>) = (
        context.scenario.events.get(&scored.event).map(|event| format!("{}: ", event.label())),
        findings.collect(),
    );
    findings.retain(|finding| {
        finding.rule != Rule::Unscored
            && (finding.weight == Weight::Warning
                || (here(&finding.spot) && finding.rule != Rule::Unsubstantiated))
    });
    findings.sort_by_key(|finding| !here(&finding.spot));
    let few = findings.len() <= 2;
    let findings = findings.into_iter().map(|finding| {
        let text = finding
            .message
            .strip_prefix(title.as_deref().unwrap_or_default())
            .unwrap_or(&finding.message);
        let para =
            if finding.weight == Weight::Warning { Para::warning(text) } else { Para::faint(text) };
        if few || here(&finding.spot) { para } else { para.on_one_line() }
    });
    let errors =
        context.scenario.errors.iter().filter(|error| {
            error.events.contains(&scored.event) && error.analyse != Some(YesNo::No)
        });
    let mut errors: Vec<_> = errors.collect();
    errors.sort_by_key(|error| error.psfs.get(&psf).is_none());
    let errors = errors.into_iter().map(|error| match error.psfs.get(&psf).copied().flatten() {
        Some(influence) => Para::plain(format!("Error, {influence} here: {}", error.label())),
        None => Para::faint(format!("Error: {}", error.label())).on_one_line(),
    });
    suggestion.into_iter().chain(findings).chain(errors).collect()
}

fn describe(context: &Context<'_>, scored: &Scored, psf: Psf) -> Vec<Para> {
    let mut paras = level_lines(context, &scored.effective(), psf);
    let evidence = scored.evidence(context, psf);
    paras.push(Para::strong(if evidence.is_empty() {
        format!("No evidence tagged #{} yet", psf.tag())
    } else {
        format!("Evidence ({}): its letter cites it", evidence.len())
    }));
    paras.extend(evidence.iter().enumerate().map(|(index, item)| {
        let line = format!(
            "{} [{}] {} ({})",
            CITING_KEYS.get(index).unwrap_or(&' '),
            if scored.is_cited(psf, item) { 'x' } else { ' ' },
            item.text,
            item.source
        );
        Para { one_line: context.columns < 120 && evidence.len() > 1, ..Para::plain(line) }
    }));
    let rating = scored.rating(psf);
    let copied = rating
        .unconfirmed
        .then(|| Para::warning("Copied from another scenario: Space confirms it."));
    let why = if rating.why.is_empty() {
        Para::faint("No reason yet: w gives it.")
    } else {
        Para::plain(format!("Why: {}", rating.why))
    };
    paras.extend(
        copied
            .into_iter()
            .chain([why])
            .chain(pointers(context, scored, psf))
            .map(Para::placed_below),
    );
    paras
}

type OnSheet = Box<dyn Fn(&mut App, &Rc<Scored>)>;

fn factor_actions(scored: &Rc<Scored>, psf: Psf) -> Vec<Action> {
    let with = |key: Key, hint: &'static str, help: &'static str, run: OnSheet| {
        let scored = Rc::clone(scored);
        Action::new(key, hint, help, move |app| run(app, &scored))
    };
    let setting = |key: Key, hint, help, level: Option<Level>| {
        with(key, hint, help, Box::new(move |app, scored| scored.set(app, psf, level)))
    };
    let mut actions: Vec<Action> = psf
        .levels()
        .filter(|level| level.standing() == *level)
        .zip('1'..)
        .map(|(level, digit)| setting(digit.into(), "level", level.label(), Some(level)))
        .collect();
    // A digit past the last level must not jump to another step in the middle of scoring.
    actions.extend(('1'..='9').skip(actions.len()).map(|digit| {
        Action::new(digit, "", "", |app| {
            app.say("There is no such level. Tab or Esc leaves the worksheet.")
        })
    }));
    actions.push(setting('n'.into(), "nominal", "Nominal", Some(Level::Nominal)));
    actions.push(Action::new(
        'w',
        "why",
        "Give the reason: for the level just set, or else for this factor",
        App::edit_row,
    ));
    actions.push(with(
        Key::Enter,
        "meanings",
        "Read what each level means, and choose",
        Box::new(move |app, scored| {
            let sheet = scored.effective();
            let picks = factor(psf).levels.iter().map(|grade| {
                let (scored, hep) = (
                    Rc::clone(scored),
                    hep_with(&sheet, psf, grade.level).map(figure).unwrap_or_default(),
                );
                let pick =
                    Pick::new(grade.level, move |app| scored.set(app, psf, Some(grade.level)));
                pick.note(format!("{}  HEP {hep:<7}", grade.multiplier))
                    .help(&grade.meaning)
                    .marked(sheet.level(psf) == Some(grade.level))
            });
            app.pick(Picker::new(psf, picks));
        }),
    ));
    actions.push(with(
        'e'.into(),
        "evidence",
        "Cite any note or answer",
        Box::new(move |app, scored| {
            let context = app.context();
            let others = context.dossier().items.iter().filter(|item| !item.psfs.contains(&psf));
            let picks = context.dossier().about(psf).chain(others).map(|item| {
                let (cited, scored, citation) =
                    (scored.is_cited(psf, item), Rc::clone(scored), item.citation.clone());
                Pick::new(&item.text, move |app| scored.toggle_citation(app, psf, &citation))
                    .note(&item.source)
                    .help(&item.question)
                    .help(&item.text)
                    .marked(cited)
            });
            let picker =
                Picker::new(format!("Evidence for {}", psf.short()), picks).several().by_words();
            app.pick(picker);
        }),
    ));
    actions.extend(CITING_KEYS.iter().enumerate().map(|(index, key)| {
        with(
            (*key).into(),
            "",
            if index == 0 { "A to H: cite that piece of evidence, or take it back" } else { "" },
            Box::new(move |app, scored| {
                match scored
                    .evidence(&app.context(), psf)
                    .get(index)
                    .map(|item| item.citation.clone())
                {
                    Some(citation) => scored.toggle_citation(app, psf, &citation),
                    None => app.say(
                        "No evidence has that letter. w gives the reason; Ctrl-N takes a note.",
                    ),
                }
            }),
        )
    }));
    let level = scored.sheet.level(psf);
    actions.extend([
        setting('x'.into(), "", "Not applicable", Some(Level::NotApplicable)),
        setting('i'.into(), "", "Insufficient information", Some(Level::InsufficientInformation)),
        setting(Key::Backspace, "", "Clear the level", None).also(Key::Delete),
        with(
            ' '.into(),
            "",
            "Confirm the level as it is, and go on",
            Box::new(move |app, scored| {
                if level.is_some() { scored.set(app, psf, level) } else { _ = app.step_cursor(1) }
            }),
        ),
        Action::new('g', "", "Read the guidance on this factor", move |app| {
            let levels = factor(psf).levels.iter().flat_map(|grade| {
                [
                    Para::strong(format!("{} ({})", grade.level, grade.multiplier)),
                    Para::plain(&grade.meaning),
                ]
            });
            app.show(
                psf,
                [
                    Para::plain(&factor(psf).definition),
                    Para::default(),
                    Para::plain(&factor(psf).advice),
                    Para::default(),
                ]
                .into_iter()
                .chain(levels)
                .collect(),
                None,
            );
        }),
    ]);
    actions
}

/// The nine rows and their working, for any worksheet.
pub fn scoring_page(title: String, scored: Scored) -> Page {
    let (quantity, scored) = (petro_hra::quantify(&scored.effective()), Rc::new(scored));
    let row = |&psf: &Psf| {
        let (level, inherited, shown) =
            (scored.sheet.level(psf), scored.beneath.level(psf), Rc::clone(&scored));
        let unconfirmed = scored.sheet.rating(psf).is_some_and(|rating| rating.unconfirmed);
        let (value, tone) = match (level, inherited) {
            (None, Some(_)) => (
                format!("({})", brief(psf, inherited).rsplit(' ').next().unwrap_or_default()),
                Tone::Faint,
            ),
            _ if unconfirmed => (format!("?{}", brief(psf, level)), Tone::Warning),
            _ => (brief(psf, level), if level.is_none() { Tone::Warning } else { Tone::Plain }),
        };
        let row = Row::new(psf.short(), format!("{value:<14}")).key(psf.key()).tone(tone);
        row.actions(factor_actions(&scored, psf))
            .editing(scored.why(psf))
            .describe(move |context| describe(context, &shown, psf))
    };
    let rows: Vec<Row> = Psf::ALL.iter().map(row).collect();
    let about = "A digit sets the level and moves to the next factor, so nine keys score the event. Until a factor is scored it counts as x1 \
        (our default) and the HEP is provisional. Judge its effect on performance, not its mere presence (§6.2.3).";
    let driver = petro_hra::drivers(&scored.beneath).first().map(|(psf, _)| *psf);
    let start = driver.or(scored.effective().unscored().next()).map(|psf| psf.key().to_owned());
    let rest = Action::new('N', "", "Score every factor that is left as nominal", move |app| {
        app.edit("score the rest as nominal", |session| {
            let sheet = scored.sheet.at.get(session)?;
            scored.effective().unscored().try_for_each(|psf| sheet.set(psf, Some(Level::Nominal)))
        });
    });
    // The number and its mark come first if the working has to be cut.
    let mark = if quantity.is_provisional() { " provisional" } else { "" };
    let working = if quantity.working.len() + mark.len() > 50 {
        quantity.shown()
    } else {
        format!("{}{mark}", quantity.working)
    };
    let page = Page::new(Layout::Split(38), title, about)
        .summary(working)
        .rows(rows)
        .action(rest)
        .starting_at(start);
    Page { working: Para::working(&quantity), ..page }
}

/// The event's own Petro-HRA worksheet, also when it is only a cross-check.
pub fn own(context: &Context<'_>, event: &Slot<Event>, title: String) -> Page {
    let sheet = event.part(event.petro_hra.clone().unwrap_or_default(), |event| {
        if event.worksheet().is_none() {
            event.pin_method();
        }
        Some(event.petro_hra.get_or_insert_default())
    });
    let page = scoring_page(
        title,
        Scored { sheet, event: event.id.clone(), beneath: Worksheet::default(), checked: true },
    );
    page.actions(
        context
            .file
            .is_none()
            .then(|| Action::new('s', "save", "Save it as a session", App::ask_save_as)),
    )
}

pub fn page(context: &Context<'_>, id: &Id) -> Option<Page> {
    let (event, all) = (events::collection(context).item(id)?, &context.scenario.events);
    let page = match event.worksheet() {
        Some(_) => {
            let place = if all.len() > 1 {
                format!("{}/{} ", all.position(id)? + 1, all.len())
            } else {
                String::new()
            };
            own(context, &event, format!("{place}{}", clip(event.label(), 200)))
        }
        None => methods::worksheet(context, &event).or_else(|| events::form(context, id))?,
    };
    let screens = all.iter().map(|event| Screen::Worksheet(event.id.clone()));
    let turning = Action::neighbours("event", screens, &Screen::Worksheet(id.clone()));
    let mut page = Page {
        actions: turning.iter().filter(|_| all.len() > 1).cloned().chain(page.actions).collect(),
        ..page
    };
    if event.worksheet().is_some() {
        page.actions.extend([
            Action::go('c', "", "Go to the reasonableness check", Screen::Findings),
            Action {
                keys: Vec::new(),
                ..Action::go(' ', "", "Open the event's details", Screen::Event(id.clone()))
            },
        ]);
    }
    Some(page)
}
