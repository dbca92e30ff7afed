//! The marks and the numbers that stand for a missing rate.

use super::Unit;
use super::words::{has_stem, is_one_of};

const MARKS: [&str; 27] = [
    "na", "n/a", "n.a.", "n.a", "nan", "nd", "n.d.", "n/d", "nc", "n.c.", "n/c", "n/e", "ne", "nr", "n/r",
    "n.v.", "k.a.", "<na>", "(na)", "null", "\\n", "nil", "none", "missing", "x", "[x]", "nat",
];
/// Remarks that say why there is no rate.
const REMARKS: [&str; 13] = [
    "holiday",
    "closed",
    "weekend",
    "no data",
    "no value",
    "no fixing",
    "no quote",
    "no trad",
    "not a",
    "not published",
    "unavailable",
    "feiertag",
    "kein wert",
];
/// The fill values of scientific formats, such as 1e20 and 9.97e36, are above this.
const SMALLEST_FILL_VALUE: f64 = 1e15;
/// No rate is this low, in either unit.
const IMPOSSIBLE: f64 = -100.0;
/// A rate is in keeping with another that is no more than so many times smaller.
const IN_KEEPING: f64 = 3.0;
/// The fractions of codes such as 99, 99.9 and 999.99.
const NINES: [f64; 7] = [0.0, 0.9, 0.99, 0.999, 0.9999, 0.99999, 0.999999];
/// Less than the gap between any two of those.
const SAME_FRACTION: f64 = 1e-7;

pub fn is_mark(text: &[char]) -> bool {
    match text {
        _ if text.iter().any(char::is_ascii_digit) => is_one_of(text, &["#div/0!"]),
        // A spreadsheet's or a terminal's error, and Eurostat's colon with its flags.
        ['#', 'A'..='Z' | 'a'..='z', ..] | [':', ..] => true,
        _ if text.iter().all(|c| matches!(c, '.' | '-' | '–' | '—' | '−' | '…' | '*' | '?' | '_' | '/')) => {
            true
        }
        _ => is_one_of(text, &MARKS) || has_stem(text, &REMARKS),
    }
}

/// What a number is, by its look alone.
#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    Rate,
    Code,
    /// Such as 99.99, which some countries have paid.
    RateOrCode,
    /// No rate, and no known code.
    Impossible,
}

/// How many digits the whole part has, if they are all this one.
fn repeats(size: f64, digit: u64) -> Option<u32> {
    let mut rest = size as u64;
    let mut count = 0;
    while rest % 10 == digit {
        rest /= 10;
        count += 1;
    }
    (rest == 0).then_some(count)
}

/// Of a number as the file has it.
pub fn look(value: f64, unit: Unit) -> Look {
    let size = value.abs();
    if size >= SMALLEST_FILL_VALUE {
        return Look::Code;
    }
    let nines = repeats(size, 9).unwrap_or(0);
    let is_other_code = repeats(size, 8).or(repeats(size, 7)).or(repeats(size + 1.0, 9)) >= Some(3);
    let fraction = size - (size as u64) as f64;
    let ends_in_nines = NINES.iter().any(|end| (fraction - end).abs() < SAME_FRACTION);
    if value >= 0.0 {
        let is_code = (nines >= 2 && ends_in_nines) || (is_other_code && fraction == 0.0);
        return if is_code { Look::RateOrCode } else { Look::Rate };
    }
    match nines {
        2.. => Look::Code,
        1 if unit == Unit::Decimal && ends_in_nines => Look::RateOrCode,
        _ if is_other_code => Look::Code,
        _ if value <= IMPOSSIBLE => Look::Impossible,
        _ => Look::Rate,
    }
}

pub fn is_in_keeping(value: f64, other: f64) -> bool {
    value.abs() <= IN_KEEPING * other.abs()
}
