//! `hra tree`.
