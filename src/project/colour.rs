//! Colours, and their contrast as WCAG 2 defines it.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Colour([u8; 3]);

impl Colour {
    /// What the element's text stands on at worst, in each theme. `style/tokens.css` has the same.
    pub const LIGHT_PAGE: Self = Self([0xf4, 0xf6, 0xf8]);
    pub const DARK_PANEL: Self = Self([0x18, 0x1f, 0x27]);
    pub const READABLE_CONTRAST: f64 = 4.5;

    /// Such as `#7a3410` or `#a31`.
    pub fn from_hex(text: &str) -> Option<Self> {
        let digits: Option<Vec<_>> = text.strip_prefix('#')?.chars().map(|c| Some(c.to_digit(16)? as u8)).collect();
        match digits?[..] {
            [r, g, b] => Some(Self([r * 17, g * 17, b * 17])),
            [r, r2, g, g2, b, b2] => Some(Self([r * 16 + r2, g * 16 + g2, b * 16 + b2])),
            _ => None,
        }
    }

    pub fn contrast(self, other: Self) -> f64 {
        let ratio = (self.luminance() + 0.05) / (other.luminance() + 0.05);
        ratio.max(ratio.recip())
    }

    /// White or black, as CSS. One of them is always readable.
    pub fn text_on_it(self) -> &'static str {
        if self.contrast(Self([255; 3])) >= self.contrast(Self([0; 3])) { "#fff" } else { "#000" }
    }

    fn luminance(self) -> f64 {
        let linear = |share: f64| if share <= 0.04045 { share / 12.92 } else { ((share + 0.055) / 1.055).powf(2.4) };
        let [red, green, blue] = self.0.map(|channel| linear(f64::from(channel) / 255.0));
        0.2126 * red + 0.7152 * green + 0.0722 * blue
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn contrast_has_its_known_values() {
        let contrast = |a, b| Colour::from_hex(a).unwrap().contrast(Colour::from_hex(b).unwrap());
        assert!((contrast("#000", "#fff") - 21.0).abs() < 1e-9);
        // The lightest grey that is readable on white.
        assert!(contrast("#767676", "#fff") > 4.5 && contrast("#777", "#fff") < 4.5);
    }

    #[test]
    fn the_text_on_any_colour_is_readable() {
        for colour in (0..0x1000).map(|it| Colour::from_hex(&format!("#{it:03x}")).unwrap()) {
            assert!(colour.contrast(Colour::from_hex(colour.text_on_it()).unwrap()) >= 4.5, "{colour:?}");
        }
    }
}
