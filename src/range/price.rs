//! Currencies, and the one rounding and spelling of a price, so that a card and a quotation agree.

use crate::units::Format;

/// The currencies of ISO 4217 that have no minor unit.
const WHOLE: &str = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF";
/// The signs that mean one currency, in capitals. A bare `$` means many.
const SIGNS: [(&str, &str); 7] =
    [("R$", "BRL"), ("US$", "USD"), ("U$S", "USD"), ("€", "EUR"), ("£", "GBP"), ("S/", "PEN"), ("MX$", "MXN")];
/// Three letters beside a price are as likely to be `IVA` or `NET`, so there only these count as currencies.
const USUAL: &str = "ARS AUD BOB BRL CAD CHF CLP CNY COP EUR GBP INR JPY MXN PEN PYG USD UYU ZAR";

/// The currency that a sign or a code beside a number stands for.
pub(crate) fn currency_of(sign: &str) -> Option<&'static str> {
    let sign = sign.trim().trim_end_matches('.');
    let by_sign = SIGNS.iter().find(|(known, _)| known.eq_ignore_ascii_case(sign)).map(|(_, code)| *code);
    by_sign.or_else(|| USUAL.split(' ').find(|code| code.eq_ignore_ascii_case(sign)))
}

pub(crate) fn has_cents(currency: &str) -> bool {
    WHOLE.as_bytes().chunks(4).all(|code| &code[..3] != currency.as_bytes())
}

/// A whole number. A half goes up: through millionths, since 1.005 is a little less than that in binary.
pub(crate) fn in_smallest_unit(amount: f64, currency: &str) -> f64 {
    ((amount * 1e6).round() / if has_cents(currency) { 1e4 } else { 1e6 }).round()
}

/// Such as `BRL 18,500.00`, from 1,850,000.
pub(crate) fn text(units: f64, currency: &str, format: Format) -> String {
    let (size, has_cents) = (units.abs(), has_cents(currency));
    let whole = format.rounded(if has_cents { (size / 100.0).trunc() } else { size }, 0);
    let (space, sign) = (if currency.is_empty() { "" } else { "\u{a0}" }, if units < 0.0 { "−" } else { "" });
    let mut text = [currency, space, sign, &whole].concat();
    if has_cents {
        let cents = (size % 100.0) as u8;
        text.extend([format.locale.decimal_mark(), char::from(b'0' + cents / 10), char::from(b'0' + cents % 10)]);
    }
    text
}
