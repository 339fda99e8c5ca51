//! A diagram as inline SVG.

use base64::{Engine, engine::general_purpose::STANDARD};
use quick_xml::escape::escape;

use crate::report::{
    diagram::{Diagram, Pen, Shape},
    look::Align,
};

pub fn write(diagram: &Diagram, description: &str) -> String {
    let shapes: String = diagram.shapes.iter().map(shape).collect();
    // A picture is not stretched to the width of the text.
    let limit = diagram
        .image()
        .map(|_| format!(" style=\"max-width:{:.0}pt\"", diagram.width * 1.2))
        .unwrap_or_default();
    format!(
        "<svg role=\"img\" aria-label=\"{}\" viewBox=\"0 0 {:.1} {:.1}\"{limit}>\n{shapes}</svg>",
        escape(description),
        diagram.width,
        diagram.height
    )
}

fn shape(shape: &Shape) -> String {
    match shape {
        Shape::Path { points, fill, pen } => {
            let points: Vec<String> = points
                .iter()
                .map(|(x, y)| format!("{x:.1},{y:.1}"))
                .collect();
            let (element, fill) = match fill {
                Some(colour) => ("polygon", format!("#{colour}")),
                None => ("polyline", "none".to_owned()),
            };
            let stroke = pen.map(stroke).unwrap_or_default();
            format!(
                "<{element} points=\"{}\" fill=\"{fill}\"{stroke}/>\n",
                points.join(" ")
            )
        }
        Shape::Image {
            size: (width, height),
            image,
        } => {
            let data = STANDARD.encode(&*image.bytes);
            format!(
                "<image width=\"{width:.1}\" height=\"{height:.1}\" href=\"data:image/{};base64,{data}\"/>\n",
                image.encoding.extension()
            )
        }
        Shape::Label {
            at: (x, y),
            text,
            style,
        } => {
            let anchor = match style.align {
                Align::Left => "",
                Align::Centre => " text-anchor=\"middle\"",
                Align::Right => " text-anchor=\"end\"",
            };
            let weight = if style.bold {
                " font-weight=\"bold\""
            } else {
                ""
            };
            format!(
                "<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{}\" fill=\"#{}\"{anchor}{weight}>{}</text>\n",
                style.size,
                style.colour,
                escape(text)
            )
        }
    }
}

fn stroke(pen: Pen) -> String {
    let [dash, gap] = Pen::DASHES;
    let dashes = if pen.dashed {
        format!(" stroke-dasharray=\"{dash} {gap}\"")
    } else {
        String::new()
    };
    format!(
        " stroke=\"#{}\" stroke-width=\"{}\"{dashes}",
        pen.colour, pen.width
    )
}
