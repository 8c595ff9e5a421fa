//! Text in any of the encodings that spreadsheets save.

use encoding_rs::{Encoding, MACINTOSH, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => decode_utf32(rest, u32::from_le_bytes).into(),
        [0, 0, 0xFE, 0xFF, rest @ ..] => decode_utf32(rest, u32::from_be_bytes).into(),
        _ => match utf16(bytes) {
            Some(encoding) => encoding.decode_with_bom_removal(bytes).0,
            None => decode_narrow(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes)),
        },
    }
}

/// With every line ending in `\n`. It works in place, since the text may be as large as a file can be.
pub fn with_line_feeds(text: Cow<str>) -> Cow<str> {
    if !text.contains('\r') {
        return text;
    }
    let (mut bytes, mut kept) = (text.into_owned().into_bytes(), 0);
    for at in 0..bytes.len() {
        if !matches!(bytes[at..], [b'\r', b'\n', ..] | [b'\r', b'\r', b'\n', ..]) {
            bytes[kept] = if bytes[at] == b'\r' { b'\n' } else { bytes[at] };
            kept += 1;
        }
    }
    bytes.truncate(kept);
    String::from_utf8(bytes).unwrap_or_default().into()
}

fn decode_utf32(bytes: &[u8], code_point: fn([u8; 4]) -> u32) -> String {
    let (units, _) = bytes.as_chunks();
    units.iter().map(|unit| char::from_u32(code_point(*unit)).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// Without a byte-order mark, Latin text gives itself away by a zero in every other byte.
fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (pairs, _) = bytes[..bytes.len().min(512)].as_chunks::<2>();
    let mostly_zero = |half: usize| 2 * pairs.iter().filter(|pair| pair[half] == 0).count() > pairs.len();
    match pairs.first()? {
        [0xFF, 0xFE] => Some(UTF_16LE),
        [0xFE, 0xFF] => Some(UTF_16BE),
        _ if mostly_zero(1) => Some(UTF_16LE),
        _ => mostly_zero(0).then_some(UTF_16BE),
    }
}

/// UTF-8 or a legacy code page, line by line: lists pasted together from two files mix them.
fn decode_narrow(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.into();
    }
    let legacy = legacy_encoding(bytes);
    let lines = bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    lines
        .map(|line| std::str::from_utf8(line).map_or_else(|_| legacy.decode_without_bom_handling(line).0, Into::into))
        .collect::<String>()
        .into()
}

/// Windows-1252, unless the old Macintosh page makes more Portuguese or Spanish of it.
fn legacy_encoding(bytes: &[u8]) -> &'static Encoding {
    let accented: Vec<u8> = bytes.iter().copied().filter(|byte| !byte.is_ascii()).take(1000).collect();
    let likely = |c: &char| "áàâãçéêíñóôõúÁÀÂÃÇÉÊÍÑÓÔÕÚ°ºØ·–—“”’".contains(*c);
    let score =
        |encoding: &'static Encoding| encoding.decode_without_bom_handling(&accented).0.chars().filter(likely).count();
    if score(MACINTOSH) > score(WINDOWS_1252) { MACINTOSH } else { WINDOWS_1252 }
}
