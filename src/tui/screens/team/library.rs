//! Searching past studies, and how they scored events like this one (Appendix A).

use std::path::Path;

use crate::{
    analysis::team::search::{Found, Hit, Query},
    model::{Choice, Id, Psf, Text},
    store::library::Results,
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Context, Field, InputError, Page, Para, Row, Tone, Workshop},
        paths::typed_path,
        screen::TeamScreen,
        screens::team::{reuse, scan},
    },
};

/// More would not be read, and every page is built whole.
const MOST_STUDIES: usize = 100;
const MOST_HITS: usize = 12;

fn folder_row(context: &Context<'_>, query: Query) -> Row {
    let folder = scan::folder(context.file).display().to_string();
    let field = Field::command(
        "The library's folder",
        folder.as_str(),
        move |workshop, typed| {
            let path = typed_path(typed, "")?;
            if !path.is_dir() {
                return Err(InputError::NoSuchFolder { path }.into());
            }
            scan::use_folder(path);
            scan::start(workshop, query.clone());
            Ok(())
        },
    );
    Row::button(
        "Folder",
        &Action::new(Command::ChangeFolder, move |workshop| {
            workshop.ask(field.clone())
        }),
    )
    .showing(&folder)
    .help(format!(
        "{folder}, and the folders below it. HRA_LIBRARY sets it for good."
    ))
}

/// The rows of what was found, or how far the search has come.
fn with_outcome(
    page: Page,
    scan: Option<&scan::Scan>,
    rows: impl Fn(&Results) -> (Vec<Row>, String),
) -> Page {
    let Some(scan) = scan else { return page };
    match scan.outcome.get() {
        None => Page {
            live: true,
            ..page.summary(scan.progress.shown())
        },
        Some(Err(error)) => page.footer([Para::warning(error)]),
        Some(Ok(results)) => {
            let (rows, summary) = rows(results);
            let errors = results.unreadable.iter().take(MOST_STUDIES).map(|error| {
                let name = Path::new(&error.file)
                    .file_name()
                    .unwrap_or_default()
                    .to_string_lossy();
                Row::new(format!("Cannot read {name}"), "")
                    .key(&error.file)
                    .tone(Tone::Warning)
                    .help(error)
            });
            let unread = match results.unreadable.len() {
                0 => String::new(),
                files => format!(", {files} unreadable"),
            };
            page.summary(summary + &unread).rows(rows).rows(errors)
        }
    }
}

/// The levels, with the reasons for those that count.
fn levels(hit: &Hit) -> Vec<Para> {
    let Some(sheet) = &hit.sheet else {
        return Vec::new();
    };
    let mut rated: Vec<_> = Psf::ALL
        .iter()
        .filter_map(|psf| Some((*psf, sheet.level(*psf)?, sheet.rating(*psf)?)))
        .collect();
    rated.sort_by_key(|(_, level, _)| !level.is_negative() && !level.is_positive());
    rated
        .into_iter()
        .map(|(psf, level, rating)| {
            Para::plain(format!(
                "{}, {level}: {}",
                psf.short(),
                rating.why.or("no reason given")
            ))
        })
        .collect()
}

fn source(path: &Path, found: &Found) -> Para {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    Para::faint(Text::from(
        format!("{name}: {}; {}", found.title, found.index).trim_end_matches([';', ' ']),
    ))
    .on_one_line()
}

fn reusing(path: &Path, scenario: Option<&Id>) -> Action {
    let path = path.to_owned();
    let scenario = scenario.cloned();
    Action::new(Command::Reuse, move |workshop| {
        reuse::offer(workshop, &path, scenario.as_ref())
    })
    .by_enter()
}

fn study_rows(query: &Query, path: &Path, found: &Found) -> Vec<Row> {
    let study = Row::new(format!("{}  {}", found.title, found.facility), "")
        .key(path.display())
        .tone(Tone::Strong)
        .action(reusing(path, None))
        .detail([
            Para::plain(Text::from(path.display().to_string())),
            Para::plain(&found.index),
        ])
        .detail(Para::labelled("Lessons", &found.lessons));
    let hits = found
        .hits
        .iter()
        .take(MOST_HITS)
        .enumerate()
        .map(|(place, hit)| {
            Row::new(format!("{}: {}", hit.kind, hit.excerpt(query)), "")
                .prefix("  ")
                .key(format!("{}/{place}", path.display()))
                .action(reusing(path, hit.scenario.as_ref()))
                .detail([
                    source(path, found),
                    Para::strong(&hit.result),
                    Para::plain(&hit.text),
                ])
                .detail(levels(hit))
        });
    let more = found.hits.len().saturating_sub(MOST_HITS);
    let more = (more > 0).then(|| {
        Row::fixed(format!("  and {more} more: add a word to narrow"), "").tone(Tone::Faint)
    });
    [study].into_iter().chain(hits).chain(more).collect()
}

pub fn page(context: &Context<'_>) -> Page {
    let scan = scan::latest(false);
    let words = scan
        .as_ref()
        .map(|scan| scan.query.wanted().join(" "))
        .unwrap_or_default();
    let field = Field::command(
        "Words to look for; with none, every study is listed",
        words.as_str(),
        |workshop, typed| {
            scan::start(workshop, Query::words(typed));
            Ok(())
        },
    );
    let ask = Action::new(Command::SearchLibrary, move |workshop| {
        workshop.ask(field.clone())
    });
    let about = "A folder of session files is the library. Search it by facility, hazard, event or any words, and reuse what fits (Appendix A).";
    let page = Page::list("Library of past studies", about)
        .row(
            Row::button("Search for", &ask)
                .showing(&words)
                .help("A facility type, a hazard, an event or words from the notes. All the words must occur."),
        )
        .row(folder_row(context, Query::words(&words)))
        .row(Row::gap())
        .action(ask);
    with_outcome(page, scan.as_deref(), |results| {
        let query = Query::words(&words);
        let rows = results
            .studies
            .iter()
            .take(MOST_STUDIES)
            .flat_map(|(path, found)| study_rows(&query, path, found));
        let cut = if results.studies.len() > MOST_STUDIES {
            format!(" (first {MOST_STUDIES} shown)")
        } else {
            String::new()
        };
        (
            rows.collect(),
            format!(
                "Found in {}{cut}",
                count(results.studies.len(), "other file")
            ),
        )
    })
}

pub fn looking_elsewhere(event: &Id) -> Action {
    let event = event.clone();
    Action::new(
        Command::SimilarEvents,
        move |workshop: &mut dyn Workshop| {
            let title = workshop
                .scenario()
                .events
                .get(&event)
                .map(|event| event.label().to_owned());
            workshop.go(TeamScreen::Elsewhere(event.clone()).into());
            scan::start(workshop, Query::Like(title.unwrap_or_default()));
        },
    )
}

pub fn elsewhere(context: &Context<'_>, id: &Id) -> Option<Page> {
    let title = context.scenario.events.get(id)?.label();
    let query = Query::Like(title.into());
    let scan = scan::latest(true).filter(|scan| scan.query == query);
    let about = "Events of other studies whose titles share words with this one, the closest first. Their levels were judged for another facility.";
    let page = Page::list(format!("Elsewhere: {title}"), about).rows(
        scan.is_none()
            .then(|| Row::button("Look for similar events", &looking_elsewhere(id))),
    );
    let page = with_outcome(page, scan.as_deref(), |results| {
        let mut hits: Vec<_> = results
            .studies
            .iter()
            .flat_map(|(path, found)| found.hits.iter().map(move |hit| (path, found, hit)))
            .collect();
        hits.sort_by(|a, b| b.2.likeness.total_cmp(&a.2.likeness));
        let rows = hits
            .iter()
            .take(MOST_STUDIES)
            .enumerate()
            .map(|(place, (path, found, hit))| {
                let title = hit.text.clone();
                let all = [source(path, found), Para::strong(&hit.result)]
                    .into_iter()
                    .chain(levels(hit))
                    .collect::<Vec<_>>();
                let drivers = hit
                    .sheet
                    .as_ref()
                    .map(crate::methods::petro_hra::drivers_text)
                    .unwrap_or_default();
                let read = Action::new(Command::Open, move |workshop| {
                    workshop.show(title.to_string(), all.clone(), None)
                });
                Row::new(
                    format!("{} ({})", hit.text, found.facility.or(&found.title)),
                    &hit.result,
                )
                .key(place)
                .action(read.on("its levels and reasons"))
                .detail(
                    [source(path, found)]
                        .into_iter()
                        .chain(Para::labelled("Drivers", &drivers)),
                )
                .detail(levels(hit))
            });
        (rows.collect(), count(hits.len(), "similar event"))
    });
    // Left out until the search ends, so that the cursor starts on the closest event.
    let folder = (!page.live).then(|| folder_row(context, query));
    Some(page.rows(folder))
}
