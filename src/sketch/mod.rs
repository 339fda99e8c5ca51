//! Figures drawn with characters, for the screen and for text reports.
