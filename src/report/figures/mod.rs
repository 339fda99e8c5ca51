//! The drawings that are particular to the method.

pub(crate) mod event_tree;
pub(crate) mod fault_tree;
pub(crate) mod hierarchy;
pub(crate) mod ranges;
pub mod timeline;

use super::{
    diagram::{Diagram, Pen, Point, Type},
    look::Colour,
};

/// The type inside a box.
const BOX: Type = Type {
    size: 7.5,
    ..Type::LABEL
};

/// A box with its lines in the middle.
fn text_box(
    diagram: &mut Diagram,
    corner: Point,
    size: Point,
    fill: Colour,
    lines: &[String],
    style: Type,
) {
    diagram.rectangle(
        corner,
        size,
        fill,
        (fill != Colour::NAVY).then_some(Pen::LINE),
    );
    diagram.labels(
        (corner.0 + size.0 / 2.0, corner.1 + size.1 / 2.0),
        lines,
        style.centred(),
    );
}
