//! What has been built for the screen on show. It is kept until something changes, so that a typed key costs no analysis.

use std::{
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use super::App;
use crate::tui::{
    page::{Context, Page, Para},
    screen::Screen,
    screens::{self, progress::Progress},
};

/// A page that was built to be shown in small.
struct Preview {
    screen: Screen,
    width: usize,
    page: Option<Rc<Page>>,
}

/// The side panel of one row.
struct Detail {
    row: usize,
    paras: Rc<[Para]>,
}

/// Each part is built when it is first asked for.
#[derive(Default)]
pub struct Built {
    /// The page exists, and the cursor has been put on its row.
    pub is_settled: bool,
    page: OnceCell<Option<Rc<Page>>>,
    detail: RefCell<Option<Detail>>,
    preview: RefCell<Option<Preview>>,
    progress: OnceCell<Rc<Progress>>,
}

impl Built {
    pub fn has_a_live_preview(&self) -> bool {
        let preview = self.preview.borrow();
        let page = preview.as_ref().and_then(|preview| preview.page.as_ref());
        page.is_some_and(|page| page.live)
    }
}

impl App {
    /// `None` if what the screen showed is gone.
    pub(super) fn existing_page(&self) -> Option<&Rc<Page>> {
        let build = || screens::page(&self.context(), &self.place().screen).map(Rc::new);
        self.navigation.built.page.get_or_init(build).as_ref()
    }

    /// The page on screen. It is empty between the deletion of what it showed and `settle_on_page`.
    pub fn page(&self) -> Rc<Page> {
        self.existing_page().cloned().unwrap_or_default()
    }

    /// What the side panel says of the row under the cursor.
    pub fn detail(&self) -> Rc<[Para]> {
        let row = self.selected_index();
        let mut held = self.navigation.built.detail.borrow_mut();
        held.take_if(|detail| detail.row != row);
        let detail = held.get_or_insert_with(|| {
            let paras = self
                .page()
                .rows
                .get(row)
                .map(|row| row.paras(&self.context()));
            Detail {
                row,
                paras: paras.unwrap_or_default().into(),
            }
        });
        Rc::clone(&detail.paras)
    }

    /// Another screen's page, built for this width.
    pub fn preview(&self, screen: &Screen, width: usize) -> Option<Rc<Page>> {
        let mut held = self.navigation.built.preview.borrow_mut();
        held.take_if(|preview| preview.screen != *screen || preview.width != width);
        let preview = held.get_or_insert_with(|| {
            let context = Context {
                width,
                columns: width,
                ..self.context()
            };
            Preview {
                screen: screen.clone(),
                width,
                page: screens::page(&context, screen).map(Rc::new),
            }
        });
        preview.page.clone()
    }

    pub fn progress(&self) -> Rc<Progress> {
        let build = || Rc::new(Progress::of(&self.context()));
        Rc::clone(self.navigation.built.progress.get_or_init(build))
    }
}
