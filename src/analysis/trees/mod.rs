//! Exact probabilities of event trees and fault trees.
