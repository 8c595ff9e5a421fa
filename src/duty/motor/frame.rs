//! The shaft that a motor's frame stands for, by IEC 60072-1 and NEMA MG 1.

use crate::duty::excerpt;
use crate::text::{Message, motor as text};
use crate::units::Length;

/// The frame, then its shaft in mm with two poles and with more.
const IEC: [(u16, u8, u8); 14] = [
    (56, 9, 9),
    (63, 11, 11),
    (71, 14, 14),
    (80, 19, 19),
    (90, 24, 24),
    (100, 28, 28),
    (112, 28, 28),
    (132, 38, 38),
    (160, 42, 42),
    (180, 48, 48),
    (200, 55, 55),
    (225, 55, 60),
    (250, 60, 65),
    (280, 65, 75),
];
const LARGE_IEC: [u16; 8] = [315, 355, 400, 450, 500, 560, 630, 710];
/// The first and the last frame, then the shaft in eighths of an inch as T and, where there is one, as TS.
const NEMA: [(u16, u16, u8, Option<u8>); 9] = [
    (143, 145, 7, None),
    (182, 184, 9, None),
    (213, 215, 11, None),
    (254, 256, 13, None),
    (284, 286, 15, Some(13)),
    (324, 326, 17, Some(15)),
    (364, 365, 19, Some(15)),
    (404, 405, 23, Some(17)),
    (444, 449, 27, Some(19)),
];
/// The frame and its shaft in eighths of an inch.
const SMALL_NEMA: [(u16, u8); 3] = [(42, 3), (48, 4), (56, 5)];
/// Frames such as 586/7T and 5011 lie above the standard.
const FIRST_ABOVE_NEMA: u16 = 500;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Frame {
    Standard {
        two_poles: Length,
        more_poles: Length,
    },
    /// A large frame, or one with a special shaft such as TZ or JM.
    MakersOwn,
}

impl Frame {
    /// Such as `250S/M`, `IEC 132 M`, `L100L`, `365T` or `404/5TS`.
    pub fn read(typed: &str) -> Result<Self, Message> {
        let name = typed.to_ascii_uppercase().replace([' ', '\u{a0}', '-'], "");
        let is_iec = name.contains("IEC") || name.contains("ABNT");
        let is_nema = name.contains("NEMA");
        let name = name.replace("IEC", "").replace("ABNT", "").replace("NEMA", "");
        // Makers put an L before a lengthened frame.
        let (digits, suffix) = split_digits(name.strip_prefix('L').unwrap_or(&name));
        let unknown = || text::unknown_frame(excerpt(typed));
        let number = digits.parse().map_err(|_| unknown())?;
        match (iec(number, suffix).filter(|_| !is_nema), nema(number, suffix).filter(|_| !is_iec)) {
            (Some(one), Some(other)) if one != other && suffix.is_empty() => Err(text::ambiguous_frame()),
            (iec, nema) => iec.or(nema).ok_or_else(unknown),
        }
    }

    pub fn shaft(self, has_two_poles: Option<bool>) -> Option<Length> {
        let Self::Standard { two_poles, more_poles } = self else { return None };
        let has_two_poles = has_two_poles.or((two_poles == more_poles).then_some(false))?;
        Some(if has_two_poles { two_poles } else { more_poles })
    }

    fn in_eighths(eighths: u8) -> Self {
        let shaft = Length::inches(f64::from(eighths) / 8.0);
        Self::Standard { two_poles: shaft, more_poles: shaft }
    }
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_ascii_digit()).unwrap_or(text.len()))
}

/// The suffix gives the length of the body, which does not change the shaft.
fn iec(number: u16, suffix: &str) -> Option<Frame> {
    let is_length = suffix.starts_with(['S', 'M', 'L', 'A', 'B'])
        && suffix.len() <= 5
        && suffix.chars().all(|c| "SMLABCDEX/".contains(c) || c.is_ascii_digit());
    if !is_length && !suffix.is_empty() {
        return None;
    }
    let mm = |shaft: u8| Length::mm(shaft.into());
    let row = IEC.iter().find(|(frame, ..)| *frame == number);
    let standard = row.map(|&(_, two, more)| Frame::Standard { two_poles: mm(two), more_poles: mm(more) });
    standard.or(LARGE_IEC.contains(&number).then_some(Frame::MakersOwn))
}

fn nema(number: u16, suffix: &str) -> Option<Frame> {
    // 364/5T has the feet of both 364 and 365.
    let (twin, letters) = suffix.strip_prefix('/').map_or(("", suffix), split_digits);
    if letters.len() > 4 || !letters.chars().all(|c| c.is_ascii_uppercase()) {
        return None;
    }
    if let Some(&(_, eighths)) = SMALL_NEMA.iter().find(|(frame, _)| *frame == number) {
        let is_standard = matches!(suffix, "" | "C" | "H" | "HC");
        return Some(if is_standard { Frame::in_eighths(eighths) } else { Frame::MakersOwn });
    }
    let Some(&(first, last, long, short)) = NEMA.iter().find(|(first, last, ..)| (*first..=*last).contains(&number))
    else {
        return (number >= FIRST_ABOVE_NEMA).then_some(Frame::MakersOwn);
    };
    let is_one_shaft = twin.len() < 3 || twin.parse().is_ok_and(|twin| (first..=last).contains(&twin));
    let eighths = match letters {
        "T" | "TC" | "TD" => Some(long),
        "TS" | "TSC" | "TSD" => short,
        _ => None,
    };
    Some(eighths.filter(|_| is_one_shaft).map_or(Frame::MakersOwn, Frame::in_eighths))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shaft(name: &str, has_two_poles: Option<bool>) -> Option<f64> {
        Frame::read(name).unwrap().shaft(has_two_poles).map(|shaft| (shaft.in_mm() * 1000.0).round() / 1000.0)
    }

    #[test]
    fn a_frame_gives_its_standards_shaft() {
        let iec = [("IEC 56", 9.0), ("56M", 9.0), ("80", 19.0), ("L100L", 28.0), ("132 s", 38.0), ("160MLA", 42.0)];
        let nema = [("48", 12.7), ("56C", 15.875), ("NEMA 56", 15.875), ("143T", 22.225), ("286TSC", 41.275)];
        let large = [("365T", 60.325), ("364/5TS", 47.625), ("404/405T", 73.025), ("447/9T", 85.725)];
        for (name, mm) in iec.into_iter().chain(nema).chain(large) {
            assert_eq!(shaft(name, None), Some(mm), "{name}");
        }
        assert_eq!([Some(true), Some(false), None].map(|it| shaft("250S/M", it)), [Some(60.0), Some(65.0), None]);
    }

    #[test]
    fn a_large_or_special_frame_gives_no_shaft() {
        for name in ["315S/M", "355M/L", "500", "586/7T", "5011", "215JM", "286TZ", "365", "365U", "56J", "405/444T"] {
            assert_eq!(Frame::read(name), Ok(Frame::MakersOwn), "{name}");
        }
    }

    #[test]
    fn anything_else_is_refused() {
        assert_eq!(Frame::read("56").unwrap_err().code(), "ambiguous-frame");
        for name in ["250T", "NEMA 250M", "IEC 365T", "123", "M", "", "99999999", "132 ferro", "２５０"] {
            assert_eq!(Frame::read(name).unwrap_err().code(), "unknown-frame", "{name}");
        }
    }
}
