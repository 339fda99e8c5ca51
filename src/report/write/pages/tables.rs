//! Tables cut into slices: short rows whole, long rows line by line.

use std::rc::Rc;

use super::{
    Mark,
    slices::{Slice, holds_next, kept, line, paragraph, within},
    structure::Part,
};
use crate::report::{
    diagram::{Pen, Shape},
    document::caption,
    look::{CELL_PADDING, Colour, GAP, Style, UNBROKEN_LINES},
    table::{Table, TableRow},
};

pub fn slices(table: &Table, width: f32) -> Vec<Slice<'_>> {
    let widths = table.widths(width);
    let mut slices = match caption("Table", table.number, &table.caption) {
        Some(caption) => within(
            paragraph(&caption.into(), Style::CAPTION, 0.0, width),
            Part::Caption,
            0,
        ),
        None => Vec::new(),
    };
    for first in slices.iter_mut().take(1) {
        first.anchor = table.anchor.as_ref();
    }
    let before = if slices.is_empty() {
        GAP
    } else {
        CELL_PADDING.1
    };
    slices.push(Slice {
        before,
        ..Slice::default()
    });
    let style = Style::CELL.coloured(Colour::WHITE);
    let header = table.header().map(|row| {
        cut(
            table,
            &row,
            &widths,
            (style, Some(Colour::NAVY)),
            &Part::HeaderCell,
        )
    });
    let repeated = match header.as_deref() {
        Some([whole]) => {
            // It is read out once, however many pages it heads.
            let mut again = whole.clone();
            again
                .marks
                .iter_mut()
                .filter_map(Mark::holders_mut)
                .for_each(Vec::clear);
            Some(Rc::new(again))
        }
        _ => None,
    };
    slices.extend(within(header.unwrap_or_default(), Part::TableRow, 0));
    let mut slices = kept(slices);
    for (index, row) in table.rows.iter().enumerate() {
        let parts = cut(
            table,
            row,
            &widths,
            (Style::CELL, row.shaded.then_some(Colour::MIST)),
            &Part::Cell,
        );
        let mut parts = within(parts, Part::TableRow, index + 1);
        for part in &mut parts {
            part.header.clone_from(&repeated);
        }
        for first in parts.iter_mut().take(1) {
            first.anchor = row.anchor.as_ref();
        }
        if let Some(last) = parts.last_mut() {
            last.keep_with_next =
                holds_next(index, table.rows.len()) || (table.is_form && row.shaded);
        }
        slices.append(&mut parts);
    }

    slices
}

fn cut<'a>(
    table: &Table,
    row: &TableRow,
    widths: &[f32],
    (style, ground): (Style, Option<Colour>),
    part: &Part,
) -> Vec<Slice<'a>> {
    let (beside, above) = CELL_PADDING;

    let mut cells: Vec<_> = table.wrapped(row, widths).map(Vec::into_iter).collect();
    let lines = cells
        .iter()
        .map(ExactSizeIterator::len)
        .max()
        .unwrap_or(1)
        .max(row.room);
    let (count, each) = if lines <= UNBROKEN_LINES {
        (1, lines)
    } else {
        (lines, 1)
    };
    let total: f32 = widths.iter().sum();
    let slice = |index: usize| {
        let last = index + 1 == count;
        let top = if index == 0 { above } else { 0.0 };
        let height =
            top + each as f32 * style.leading + if last { above + Pen::GRID.width } else { 0.0 };
        let fill =
            |colour| Mark::Shape(Shape::rectangle((0.0, 0.0), (total, height), colour, None));
        let mut marks: Vec<Mark> = ground.map(fill).into_iter().collect();
        let mut left = 0.0;
        for (place, ((cell, width), column)) in
            cells.iter_mut().zip(widths).zip(&table.columns).enumerate()
        {
            marks.push(Mark::Empty(vec![(part.clone(), place)]));
            let x = left + beside + column.indent + (width - 2.0 * beside) * column.align.share();
            for (at, text) in cell
                .take(each)
                .enumerate()
                .filter(|(_, text)| !text.is_blank())
            {
                marks.push(
                    line(
                        (x, top + at as f32 * style.leading),
                        text,
                        style,
                        column.align,
                    )
                    .within(part.clone(), place),
                );
            }
            left += width;
            if table.is_form && ground.is_none() {
                marks.push(Mark::Shape(Shape::line(
                    [(left, 0.0), (left, height)],
                    Pen::GRID,
                )));
            }
        }
        if table.is_form {
            marks.push(Mark::Shape(Shape::line(
                [(0.0, 0.0), (0.0, height)],
                Pen::GRID,
            )));
        }
        if last {
            let y = height - Pen::GRID.width / 2.0;
            marks.push(Mark::Shape(Shape::line([(0.0, y), (total, y)], Pen::GRID)));
        }
        Slice {
            height,
            marks,
            keep_with_next: holds_next(index, count),
            ..Slice::default()
        }
    };
    (0..count).map(slice).collect()
}
