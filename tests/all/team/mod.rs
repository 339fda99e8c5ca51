//! Team work and the library.
