//! One document model and one diagram model, and a thin writer per format.
