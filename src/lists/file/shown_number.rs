//! A number that a file saves twice: as a value, and as the text that its format made of it.

use super::cell::{Cell, has_leading_zero};

/// The value gives the digits that the text rounds away. Where the two disagree, the text is what a person saw.
#[inline(never)]
pub fn cell(value: f64, shown: &str) -> Cell<String> {
    let (shown, is_digit) = (shown.trim(), |c: char| c.is_ascii_digit());
    let Some(start) = shown.find(is_digit) else {
        return match shown {
            _ if shown.chars().all(|c| c == '#') => Cell::Number(value),
            _ if shown.starts_with('#') => Cell::Error(shown.to_owned()),
            _ if value == 0.0 && !shown.contains(char::is_alphabetic) => Cell::Number(value),
            _ => Cell::Text(shown.to_owned()),
        };
    };
    // `.5` has no digit before its mark.
    let rest = &shown[shown[..start].strip_suffix(['.', ',']).map_or(start, str::len)..];
    let in_numeral = |c: char| is_digit(c) || c.is_whitespace() || ".,/'E+-".contains(c);
    let numeral = rest[..rest.find(|c| !in_numeral(c)).unwrap_or(rest.len())].trim_end_matches(|c| !is_digit(c));
    let label = rest[numeral.len()..].trim();
    let agrees = |number: &f64| readings(numeral).any(|(read, step)| (number.abs() - read).abs() <= 0.501 * step);
    let mut scaled = [1.0, 1e3, 1e6, 1e9].into_iter().map(|divisor| value / divisor);
    let has_prefix = shown[..start].ends_with('-') && shown[..start].contains(char::is_alphabetic) && value >= 0.0;
    let is_code = has_prefix || (has_leading_zero(shown) && value.fract() == 0.0);
    if label == "%" && agrees(&(100.0 * value)) {
        Cell::Percent(value)
    } else if shown.starts_with('#') || shown.starts_with("Err:") {
        Cell::Error(shown.to_owned())
    } else {
        scaled
            .find(agrees)
            .filter(|_| !is_code)
            .map_or_else(|| Cell::Text(shown.into()), |it| Cell::number_between(&shown[..start], it, label))
    }
}

/// What a numeral may stand for in any region, each with the worth of its last digit.
fn readings(numeral: &str) -> impl Iterator<Item = (f64, f64)> {
    let whole = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>().parse::<f64>().ok();
    let (digits, exponent) =
        numeral.split_once('E').map_or((numeral, 0), |(it, power)| (it, power.parse().unwrap_or(0)));
    let fraction = digits.split_once('/').and_then(|(front, denominator)| {
        let (units, numerator) = front.trim().rsplit_once([' ', '-']).unwrap_or(("0", front));
        let denominator = denominator.trim().parse::<u16>().ok().filter(|it| *it > 0).map(f64::from)?;
        Some((whole(units)? + whole(numerator)? / denominator, 1.0 / denominator))
    });
    let with_decimals = |decimals: usize| {
        let step = 10_f64.powf(f64::from(exponent) - decimals as f64);
        whole(digits).filter(|_| !digits.contains('/')).map(|it| (it * step, step.max(1e-13 * it * step)))
    };
    let decimals = digits.rfind(['.', ',']).map_or(0, |mark| digits.len() - mark - 1);
    [fraction, with_decimals(decimals), with_decimals(0).filter(|_| decimals == 3)].into_iter().flatten()
}
