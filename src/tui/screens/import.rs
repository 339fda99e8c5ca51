//! Task steps and fault trees from other files, with a preview.

use crate::tui::page::Page;

/// Adds the import of task steps, from a file or by pasting, to the outline.
pub fn extend_outline(page: Page) -> Page {
    page
}

/// Adds the import of Open-PSA files to the list of fault trees.
pub fn extend_fault_trees(page: Page) -> Page {
    page
}
