//! Session files: reading them, and keeping them safe.
