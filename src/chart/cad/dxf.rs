//! DXF of release 12, which every CAD program reads and which needs no handles or objects. The `dxf` crate models every
//! entity of every release, and would have to be downloaded for three of them.

use super::{Layer, Point, Shape, Sheet, number};

const MILLIMETRES: &str = "4";

#[derive(Default)]
struct Groups(String);

pub(super) fn write(sheet: &Sheet) -> String {
    let mut file = Groups::default();
    file.section("HEADER", &|it| it.header(sheet));
    file.section("TABLES", &|it| it.tables(sheet));
    file.section("ENTITIES", &|it| it.entities(sheet));
    file.put(&[(0, "EOF")]);
    file.0
}

impl Groups {
    fn put(&mut self, groups: &[(u16, &str)]) -> &mut Self {
        groups.iter().for_each(|(code, value)| self.0 += &format!("{code:>3}\r\n{value}\r\n"));
        self
    }

    fn point(&mut self, code: u16, (x, y): Point) -> &mut Self {
        self.put(&[(code, &number(x)), (code + 10, &number(y)), (code + 20, "0")])
    }

    fn entity(&mut self, kind: &str, layer: Layer) -> &mut Self {
        self.put(&[(0, kind), (8, layer.name())])
    }

    fn section(&mut self, name: &str, content: &dyn Fn(&mut Self)) {
        content(self.put(&[(0, "SECTION"), (2, name)]));
        self.put(&[(0, "ENDSEC")]);
    }

    fn header(&mut self, sheet: &Sheet) {
        self.put(&[(9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252")]);
        self.put(&[(9, "$INSUNITS"), (70, MILLIMETRES), (9, "$MEASUREMENT"), (70, "1")]);
        self.put(&[(9, "$LTSCALE"), (40, &number(sheet.text_height))]);
        self.put(&[(9, "$EXTMIN")]).point(10, sheet.low).put(&[(9, "$EXTMAX")]).point(10, sheet.high);
    }

    fn tables(&mut self, sheet: &Sheet) {
        self.put(&[(0, "TABLE"), (2, "LTYPE"), (70, "2")]);
        self.put(&[(0, "LTYPE"), (2, "CONTINUOUS"), (70, "0"), (3, "Solid"), (72, "65"), (73, "0"), (40, "0")]);
        self.put(&[(0, "LTYPE"), (2, "CENTER"), (70, "0"), (3, "Chain"), (72, "65"), (73, "4"), (40, "2")]);
        self.put(&[(49, "1.25"), (49, "-0.25"), (49, "0.25"), (49, "-0.25"), (0, "ENDTAB")]);
        let layers = sheet.layers();
        self.put(&[(0, "TABLE"), (2, "LAYER"), (70, &layers.len().to_string())]);
        for layer in layers {
            // Grey, or whichever of black and white shows on the background.
            let (colour, line) = if layer.is_imaginary() { ("8", "CENTER") } else { ("7", "CONTINUOUS") };
            self.put(&[(0, "LAYER"), (2, layer.name()), (70, "0"), (62, colour), (6, line)]);
        }
        self.put(&[(0, "ENDTAB")]);
    }

    fn entities(&mut self, sheet: &Sheet) {
        for (layer, shape) in &sheet.shapes {
            match shape {
                Shape::Circle(centre, diameter, _) => {
                    self.entity("CIRCLE", *layer).point(10, *centre).put(&[(40, &number(diameter / 2.0))]);
                }
                Shape::Line(points, _) => {
                    for ends in points.windows(2) {
                        self.entity("LINE", *layer).point(10, ends[0]).point(11, ends[1]);
                    }
                }
                Shape::Label(..) | Shape::Dimension(..) => {}
            }
        }
        for (start, line) in &sheet.lines {
            let groups = [(40, number(sheet.text_height)), (1, escaped(line))];
            self.entity("TEXT", Layer::Notes)
                .point(10, *start)
                .put(&groups.each_ref().map(|(code, it)| (*code, it.as_str())));
        }
    }
}

/// In ASCII, without the characters that start a control code.
fn escaped(line: &str) -> String {
    let escape = |unit: u16| match u8::try_from(unit).map(char::from) {
        Ok(plain) if plain.is_ascii() && !matches!(plain, '\\' | '^' | '%') => plain.to_string(),
        _ => format!("\\U+{unit:04X}"),
    };
    line.replace(['\u{a0}', '\u{202f}'], " ").encode_utf16().map(escape).collect()
}
