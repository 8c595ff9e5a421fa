//! SVG whose unit is the mm, with a group for each layer.

use super::{Layer, Point, Shape, Sheet, number};

const NAMESPACES: &str =
    r#"xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape""#;

pub(super) fn write(sheet: &Sheet) -> String {
    let [left, top, width, height] =
        [sheet.low.0, -sheet.high.1, sheet.high.0 - sheet.low.0, sheet.high.1 - sheet.low.1].map(number);
    let layers: String = sheet.layers().into_iter().map(|layer| group(sheet, layer)).collect();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <svg {NAMESPACES} width=\"{width}mm\" height=\"{height}mm\" viewBox=\"{left} {top} {width} {height}\">\n\
         <title>{}</title>\n{layers}</svg>\n",
        escaped(&sheet.title)
    )
}

fn group(sheet: &Sheet, layer: Layer) -> String {
    let share = |share: f64| number(share * sheet.text_height);
    let stroke = |width| format!(r#"fill="none" stroke="black" stroke-width="{}""#, share(width));
    let look = match layer {
        Layer::Notes => format!(r#"font-family="sans-serif" font-size="{}""#, share(1.3)),
        _ if layer.is_imaginary() => {
            format!(r#"{} stroke-dasharray="{}""#, stroke(0.04), [1.25, 0.25, 0.25, 0.25].map(share).join(" "))
        }
        _ => stroke(0.09),
    };
    let content: String = match layer {
        Layer::Notes => sheet.lines.iter().map(text).collect(),
        _ => sheet.shapes.iter().filter(|(own, _)| *own == layer).filter_map(|(_, shape)| element(shape)).collect(),
    };
    let name = layer.name();
    format!("<g id=\"{name}\" inkscape:groupmode=\"layer\" inkscape:label=\"{name}\" {look}>\n{content}</g>\n")
}

fn element(shape: &Shape) -> Option<String> {
    match shape {
        Shape::Circle(centre, diameter, _) => {
            let [x, y] = flipped(centre);
            Some(format!("<circle cx=\"{x}\" cy=\"{y}\" r=\"{}\"/>\n", number(diameter / 2.0)))
        }
        Shape::Line(points, _) => {
            let kind = if points.first() == points.last() { "polygon" } else { "polyline" };
            let points: Vec<_> = points.iter().map(|point| flipped(point).join(",")).collect();
            Some(format!("<{kind} points=\"{}\"/>\n", points.join(" ")))
        }
        Shape::Label(..) | Shape::Dimension(..) => None,
    }
}

fn text((start, line): &(Point, String)) -> String {
    let [x, y] = flipped(start);
    format!("<text x=\"{x}\" y=\"{y}\">{}</text>\n", escaped(line))
}

/// SVG's y runs downwards.
fn flipped(&(x, y): &Point) -> [String; 2] {
    [x, -y].map(number)
}

fn escaped(words: &str) -> String {
    words.replace(char::is_control, " ").replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
