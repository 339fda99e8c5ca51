//! The commands that work on every screen, and help.

use super::App;
use crate::{
    model::Choice,
    tui::{
        editor::Editor,
        page::{Action, Para},
        screens::{Screen, Step, report, scenarios},
        terminal::Key,
    },
};

/// The keys of a text field, for help and the manual.
pub const EDITOR_KEYS: [(&str, &str); 9] = [
    ("Enter", "Keep the text; in a form, go on to the next field"),
    ("Esc", "Keep the text and stop typing"),
    ("Tab Shift-Tab", "Take the completion, change the speaker, or go to the next or previous field"),
    ("Ctrl-O", "Start a new line"),
    ("Ctrl-A Ctrl-E", "Go to the start or end of the line (also Home and End)"),
    ("Ctrl-W", "Delete the word before the cursor"),
    ("Ctrl-U Ctrl-K", "Delete to the start or end of the line"),
    ("Ctrl-Z Ctrl-Y", "Undo or redo the typing"),
    ("Ctrl-L", "Redraw the screen"),
];

/// Those with Ctrl also work while typing.
pub fn everywhere(app: &App) -> Vec<Action> {
    let mut actions = vec![
        Action::new(Key::Ctrl('n'), "note", "Take a quick note", App::start_note),
        Action::new(Key::Ctrl('p'), "", "Open the command palette", App::open_palette).also(':'),
        Action::new('?', "help", "Show help for this screen", App::show_help).also(Key::F(1)),
        Action::new('=', "", "Show the working and details of this row in full", App::show_detail),
        Action::new(Key::Right, "", "List what can be done on this row", App::open_menu),
    ];
    if app.place().screen != Screen::Start {
        actions.extend(in_a_session());
        actions.extend(app.filing_actions());
    }
    actions.extend(movement());
    actions.push(Action::new(Key::Ctrl('c'), "", "Save and quit", App::quit));
    actions.push(Action::new('q', "", "Quit", |app| app.leaving = Some(app.now())));
    actions
}

fn in_a_session() -> Vec<Action> {
    let undo = |app: &mut App| {
        if !app.travel_in_draft(Editor::undo) && app.draft().is_none_or(|draft| !draft.is_changed()) {
            app.undo();
        }
    };
    let redo = |app: &mut App| {
        if !app.travel_in_draft(Editor::redo) && app.draft().is_none() {
            app.redo();
        }
    };
    let turn = |by: usize| {
        move |app: &mut App| {
            let next = app.place().screen.step().map_or(if by == 1 { 0 } else { by }, |step| step as usize + by);
            app.go_to_step(Step::ALL[next % Step::ALL.len()]);
        }
    };
    let mut actions = vec![
        Action::new('/', "", "Search the whole session", App::open_search),
        Action::new(Key::Ctrl('z'), "", "Undo", undo),
        Action::new(Key::Ctrl('y'), "", "Redo", redo),
        Action::new(Key::Esc, "back", "Go back", App::back).also(Key::Left),
        Action::new(Key::Tab, "", "Go to the next step", turn(1)),
        Action::new(Key::BackTab, "", "Go to the previous step", turn(Step::ALL.len() - 1)),
        Action::go('0', "", "Overview: what is open in each step", Screen::Overview),
    ];
    actions.extend(
        Step::ALL
            .iter()
            .zip('1'..)
            .map(|(&step, digit)| Action::new(digit, "", step.purpose(), move |app| app.go_to_step(step))),
    );
    actions.extend([
        Action::unbound("Switch scenario", scenarios::switch),
        Action::unbound("Export the report or results", report::export),
        Action::new(Key::Ctrl('b'), "", "Blind mode: hide or show the time available", App::toggle_blind),
        Action::new(Key::Ctrl('t'), "", "Guided tour: start, or go to the next stop", App::advance_tour),
        Action::unbound("Guided tour: end it", |app| app.prefer(|preferences| preferences.tour = None)),
    ]);
    actions
}

fn movement() -> [Action; 6] {
    let by = |rows: fn(isize) -> isize| move |app: &mut App| _ = app.step_cursor(rows(app.page_lines() as isize));
    [
        Action::new(Key::Down, "", "Next row", by(|_| 1)).also('j'),
        Action::new(Key::Up, "", "Previous row", by(|_| -1)).also('k'),
        Action::new(Key::PageDown, "", "Next page", by(|page| page)),
        Action::new(Key::PageUp, "", "Previous page", by(|page| -page)),
        Action::new(Key::Home, "", "First row", by(|_| isize::MIN)),
        Action::new(Key::End, "", "Last row", by(|_| isize::MAX)),
    ]
}

impl App {
    pub fn toggle_blind(&mut self) {
        self.finish_drafts();
        self.layers.clear();
        self.prefer(|preferences| preferences.blind = !preferences.blind);
        self.say(if self.preferences.blind {
            "Blind mode: the time available, and all that would give it away, is hidden."
        } else {
            "Blind mode is off."
        });
    }

    fn show_help(&mut self) {
        let line = |keys: &str, help: &str| Para::plain(format!("{keys:<15}  {help}"));
        let lines = |actions: Vec<Action>| -> Vec<Para> {
            actions
                .iter()
                .filter(|action| !action.help.is_empty())
                .map(|action| {
                    line(&if action.keys.is_empty() { "(palette)".into() } else { action.key_names() }, action.help)
                })
                .collect()
        };
        let page = self.page();
        let mut paras = vec![Para::plain(page.about), Para::default(), Para::strong("On this row")];
        paras.extend(lines(self.local_actions()));
        paras.extend([Para::default(), Para::strong("Everywhere")]);
        paras.extend(lines(everywhere(self)));
        paras.extend([Para::default(), Para::strong("While typing")]);
        paras.extend(EDITOR_KEYS.iter().map(|(keys, help)| line(keys, help)));
        self.show(format!("Help: {}", page.title), paras, None);
    }

    fn show_detail(&mut self) {
        let (page, row) = (self.page(), self.selected_row().unwrap_or_default());
        let mut paras =
            vec![Para::strong(format!("{}{}", row.prefix.trim_start(), row.label)), Para::plain(&row.value)];
        paras.retain(|para| !para.text.is_empty());
        // What stands below a split list is what gets cut, so it comes first.
        let mut detail = self.detail().to_vec();
        detail.sort_by_key(|para| !para.below);
        paras.extend(detail.iter().chain(&page.footer).map(|para| Para { one_line: false, ..para.clone() }));
        paras.extend([Para::default(), Para::strong(&page.summary)]);
        let total = page.summary.starts_with("Total").then(|| Para::working(&self.context().solution().failure));
        paras.extend(page.working.iter().cloned().chain(total.into_iter().flatten()));
        self.show(&page.title, paras, None);
    }
}
