//! The records of an XLS workbook, and the numbers and texts in them.

use encoding_rs::WINDOWS_1252;

const CONTINUE: u16 = 0x3C;

/// A place in the stream. Each reader gives none at the end of its record.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub kind: u16,
    /// What is left of it.
    data: &'a [u8],
    /// The stream after it.
    pub rest: &'a [u8],
}

impl<'a> Record<'a> {
    pub fn first(stream: &'a [u8]) -> Option<Self> {
        let ([kind_low, kind_high, low, high], rest) = stream.split_first_chunk()?;
        let (data, rest) = rest.split_at_checked(u16::from_le_bytes([*low, *high]).into())?;
        Some(Self { kind: u16::from_le_bytes([*kind_low, *kind_high]), data, rest })
    }

    pub fn all(stream: &'a [u8]) -> impl Iterator<Item = Self> {
        std::iter::successors(Self::first(stream), |record| Self::first(record.rest))
    }

    pub fn left(&self) -> usize {
        self.data.len()
    }

    /// A long record goes on in those after it.
    fn go_on(&mut self) -> Option<()> {
        let next = Self::first(self.rest).filter(|next| next.kind == CONTINUE)?;
        (self.data, self.rest) = (next.data, next.rest);
        Some(())
    }

    pub fn u8(&mut self) -> Option<u8> {
        while self.data.is_empty() {
            self.go_on()?;
        }
        self.data.split_off_first().copied()
    }

    pub fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        bytes.iter_mut().try_for_each(|byte| self.u8().map(|next| *byte = next))?;
        Some(bytes)
    }

    pub fn u16(&mut self) -> Option<u16> {
        self.bytes().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_le_bytes)
    }

    /// A number packed into four bytes.
    pub fn short_number(&mut self) -> Option<f64> {
        let bits = self.u32()?;
        let number = if bits & 2 == 0 { f64::from_bits(u64::from(bits & !3) << 32) } else { (bits as i32 >> 2).into() };
        Some(if bits & 1 == 0 { number } else { number / 100.0 })
    }

    /// A text of `length` characters. Before Excel 97 it is in a code page, and has no runs.
    pub fn text(&mut self, length: u16, is_unicode: bool) -> Option<Text> {
        if !is_unicode {
            let bytes = (0..length).map(|_| self.u8()).collect::<Option<Vec<_>>>()?;
            let units = WINDOWS_1252.decode_without_bom_handling(&bytes).0.encode_utf16().collect();
            return Some(Text { units, runs: Vec::new() });
        }
        // Some programs end an empty text before its flags.
        let Some(mut flags) = self.u8() else { return (length == 0).then(Text::default) };
        let runs = if flags & 8 == 0 { 0 } else { self.u16()? };
        let pronunciation = if flags & 4 == 0 { 0 } else { self.u32()? };
        let mut units = Vec::with_capacity(length.into());
        for _ in 0..length {
            // Each part of a text says anew how wide its characters are.
            while self.data.is_empty() {
                flags = self.u8()?;
            }
            units.push(if flags & 1 == 0 { self.u8()?.into() } else { self.u16()? });
        }
        let runs = (0..runs).map(|_| self.u16().zip(self.u16())).collect::<Option<_>>()?;
        (0..pronunciation).try_for_each(|_| self.u8().map(drop))?;
        Some(Text { units, runs })
    }

    /// A text after its length.
    pub fn counted_text(&mut self, is_unicode: bool) -> Option<Text> {
        let length = self.u16()?;
        self.text(length, is_unicode)
    }
}

#[derive(Default)]
pub struct Text {
    pub units: Vec<u16>,
    /// The first of `units` in each run, and its font.
    pub runs: Vec<(u16, u16)>,
}

impl Text {
    pub fn plain(&self) -> String {
        String::from_utf16_lossy(&self.units)
    }
}
