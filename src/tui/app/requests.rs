//! How the app answers what a handler asks for.

use std::{rc::Rc, sync::Arc};

use super::App;
use crate::{
    model::{AnyError, Id, clean},
    tui::{
        command::Command,
        page::{
            Action, Change, Context, Field, FileRequest, Finished, Page, Para, Picker, Preferences,
            Row, Store, Workshop,
        },
        screen::{Place, Screen},
    },
};

impl Workshop for App {
    fn context(&self) -> Context<'_> {
        self.context()
    }

    fn place(&self) -> &Place {
        self.place()
    }

    fn page(&self) -> Rc<Page> {
        self.page()
    }

    fn selected_row(&self) -> Option<Row> {
        self.selected_row()
    }

    fn fresh_id(&mut self, noun: &str) -> Id {
        self.fresh_id(noun)
    }

    fn waker(&self) -> Arc<dyn Fn() + Send + Sync> {
        self.waker()
    }

    fn apply(&mut self, label: String, change: Change<'_>) -> bool {
        self.edit(label, change)
    }

    fn remove(&mut self, noun: &str, remove: Change<'_, Vec<String>>) {
        self.delete_with_links(noun, remove);
    }

    fn edit_while_typing(&mut self, edit: &dyn Fn(&mut dyn Workshop)) {
        self.edit_while_typing(|app| edit(app));
    }

    fn choose(&mut self, option: usize) {
        self.choose_option(option);
    }

    fn preferences_mut(&mut self) -> &mut Preferences {
        self.navigation.forget_page();
        &mut self.preferences
    }

    fn jump(&mut self, place: Place, row: &str) {
        self.jump(place, row);
    }

    fn replace(&mut self, screen: Screen) {
        self.replace(screen);
    }

    fn switch_scenario(&mut self, scenario: Id, screen: Screen) {
        self.switch_scenario(scenario, screen);
    }

    fn select(&mut self, key: &str) {
        self.select(key);
    }

    fn step_cursor(&mut self, by: isize) -> bool {
        self.step_cursor(by)
    }

    fn forget_cursor(&mut self, screen: Screen) {
        self.forget_cursor(screen);
    }

    fn request_file(&mut self, request: FileRequest) -> Result<(), AnyError> {
        self.request_file(request)
    }

    fn perform(&mut self, command: Command) {
        self.perform(command);
    }

    fn tell(&mut self, message: Para) {
        self.message = Some(Para {
            text: clean(&message.text).into_owned(),
            ..message
        });
    }

    fn add_to_message(&mut self, more: &str) {
        if let Some(message) = &mut self.message {
            message.text = format!("{} {more}", message.text);
        }
    }

    fn pick(&mut self, picker: Picker) {
        self.pick(picker);
    }

    fn also_offer(&mut self, action: Action) {
        if let Some(super::Layer::Popup(sheet)) = self.layers.last_mut() {
            sheet.other = Some(action);
        }
    }

    fn show(&mut self, title: String, paras: Vec<Para>, accept: Option<Action>) {
        self.show(title, paras, accept);
    }

    fn ask(&mut self, field: Field) {
        self.ask(field);
    }

    fn edit_row(&mut self) {
        self.edit_row();
    }

    fn edit_new_row(&mut self, discard: Store) {
        self.edit_new_row(discard);
    }

    fn edit_reason(&mut self) {
        self.edit_reason();
    }

    fn type_text(&mut self, text: &str, proposed: bool) {
        self.type_text(text);
        if let Some(draft) = self.draft_mut() {
            draft.editor.selected = proposed;
        }
    }

    fn is_typing(&self) -> bool {
        self.drafts().next().is_some()
    }

    fn finish_typing(&mut self) -> Finished {
        self.finish_draft()
    }
}
