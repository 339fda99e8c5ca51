//! The open findings that matter most, as a side panel.

use crate::{
    analysis::checks::Finding,
    text_layout::text::count,
    tui::page::{Context, Panel, Para, Tone, Toned},
};

pub fn worst_findings(context: &Context<'_>) -> Panel {
    // Before there is an event they would only repeat that the study has not been done.
    let open = context
        .findings()
        .iter()
        .filter(|one| !one.is_answered() && !context.scenario.events.is_empty());
    let mut open: Vec<&Finding> = open.collect();
    open.sort_by_key(|finding| !finding.is_open_warning());
    let para = |finding: &&Finding| {
        let (mark, tone) = if finding.is_open_warning() {
            ("! ", Tone::Warning)
        } else {
            ("- ", Tone::Faint)
        };
        let line = Toned::new(tone, mark).then(Tone::Plain, &finding.message);
        Para {
            one_line: !context.is_wide(),
            ..line.into()
        }
    };
    let warnings = open
        .iter()
        .filter(|finding| finding.is_open_warning())
        .count();
    let title = format!(
        "{}, {} (6c)",
        count(warnings, "warning"),
        count(open.len() - warnings, "hint")
    );
    Panel::new(title, open.iter().take(6).map(para))
}
