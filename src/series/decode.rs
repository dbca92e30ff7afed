//! Characters from bytes, in whichever encoding a file has.

use crate::certain::{certain, certain_index};

/// How much of a file without a byte-order mark is searched for the zeros of UTF-16.
const SAMPLED_BYTES: usize = 400;

#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    /// UTF-16 or UTF-32, by the bytes in a unit.
    Wide {
        width: usize,
        high_first: bool,
    },
    /// Windows-1252. Other code pages agree with it on every character of a number or a date.
    Legacy,
}

#[derive(Clone, Copy)]
pub struct Text<'a> {
    bytes: &'a [u8],
    encoding: Encoding,
}

const WINDOWS_1252: [char; 32] = [
    '€', '?', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '?', 'Ž', '?', '?', '‘', '’', '“', '”',
    '•', '–', '—', '˜', '™', 'š', '›', 'œ', '?', 'ž', 'Ÿ',
];

impl<'a> Text<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        let zeros = |offset| {
            bytes.iter().take(SAMPLED_BYTES).skip(offset).step_by(2).filter(|&&byte| byte == 0).count()
        };
        let has_zeros = |offset| 5 * zeros(offset) > bytes.len().min(SAMPLED_BYTES);
        let encoding = match bytes {
            [0xFF, 0xFE, 0, 0, ..] => Encoding::Wide { width: 4, high_first: false },
            [0, 0, 0xFE, 0xFF, ..] => Encoding::Wide { width: 4, high_first: true },
            [0xFF, 0xFE, ..] => Encoding::Wide { width: 2, high_first: false },
            [0xFE, 0xFF, ..] => Encoding::Wide { width: 2, high_first: true },
            [0xEF, 0xBB, 0xBF, ..] => Encoding::Utf8,
            _ if has_zeros(0) || has_zeros(1) => Encoding::Wide { width: 2, high_first: has_zeros(0) },
            _ if core::str::from_utf8(bytes).is_ok() => Encoding::Utf8,
            _ => Encoding::Legacy,
        };
        Self { bytes, encoding }
    }

    fn unit(&mut self, width: usize, high_first: bool) -> Option<u32> {
        let (unit, rest) = self.bytes.split_at_checked(width)?;
        self.bytes = rest;
        let append = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
        Some(if high_first { unit.iter().fold(0, append) } else { unit.iter().rev().fold(0, append) })
    }

    fn code_point(&mut self) -> Option<u32> {
        let (width, high_first) = match self.encoding {
            Encoding::Wide { width, high_first } => (width, high_first),
            Encoding::Utf8 | Encoding::Legacy => (1, true),
        };
        let first = self.unit(width, high_first)?;
        Some(match (self.encoding, first) {
            (Encoding::Legacy, 0x80..0xA0) => {
                WINDOWS_1252[certain_index(first as usize - 0x80, WINDOWS_1252.len())].into()
            }
            (Encoding::Wide { width: 2, .. }, 0xD800..0xDC00)
                if { *self }.unit(2, high_first).is_some_and(|low| low >> 10 == 0x37) =>
            {
                let second = certain(self.unit(2, high_first));
                0x10000 + ((first & 0x3FF) << 10 | second & 0x3FF)
            }
            (Encoding::Utf8, 0xC0..) => {
                let length = (first as u8).leading_ones().min(4);
                (1..length).fold(first & 0x7F >> length, |value, _| match self.bytes {
                    [byte @ 0x80..0xC0, rest @ ..] => {
                        self.bytes = rest;
                        value << 6 | u32::from(byte & 0x3F)
                    }
                    _ => char::REPLACEMENT_CHARACTER.into(),
                })
            }
            _ => first,
        })
    }
}

impl Iterator for Text<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        loop {
            // Byte-order marks, zero-width spaces and the end-of-file mark of DOS carry nothing.
            match self.code_point()? {
                0xFEFF | 0x200B | 0x200E | 0x200F | 0x1A => {}
                full_width @ 0xFF01..=0xFF5E => return Some(certain(char::from_u32(full_width - 0xFEE0))),
                code => return Some(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)),
            }
        }
    }
}
