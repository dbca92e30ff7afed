//! Numbers as people and spreadsheets write them.

use super::missing::is_mark;
use super::split::trim;
use crate::math::fixed_sum::Wide;

/// Digits are gathered while their value is below this, so that one more cannot overflow. That keeps 18 of them.
const ROOM_FOR_A_DIGIT: u64 = 1 << 59;
/// 10²² is the last power of ten that a double holds exactly.
const LARGEST_EXACT_POWER: i32 = 22;

#[derive(Clone, Copy)]
pub struct Number {
    pub value: f64,
    pub has_percent_sign: bool,
    pub decimal_mark: Option<char>,
}

#[derive(Clone, Copy)]
pub enum Content {
    Number(Number),
    Missing,
    Other,
}

pub fn content(text: &[char]) -> Content {
    match number(text) {
        Some(number) => Content::Number(number),
        None if is_mark(text) => Content::Missing,
        None => Content::Other,
    }
}

pub fn is_number(text: &[char]) -> bool {
    number(text).is_some()
}

fn without_percent(text: &[char]) -> (&[char], bool) {
    if let [rest @ .., '%'] = text { (trim(rest), true) } else { (text, false) }
}

pub fn number(text: &[char]) -> Option<Number> {
    let (text, outer_percent) = without_percent(text);
    let (sign, text) = match text {
        ['-' | '−' | '–', rest @ ..] | ['(', rest @ .., ')'] | [rest @ .., '-'] => (-1.0, rest),
        ['+', rest @ ..] | rest => (1.0, rest),
    };
    let (mut text, inner_percent) = without_percent(trim(text));
    let mut digits = 0u64;
    let mut exponent = 0;
    let mut count = 0;
    let mut decimal_mark = None;
    while let [c @ ('0'..='9' | '.' | ','), rest @ ..] = text {
        match c.to_digit(10) {
            Some(digit) if digits < ROOM_FOR_A_DIGIT => {
                digits = 10 * digits + u64::from(digit);
                exponent -= i32::from(decimal_mark.is_some());
            }
            Some(_) => exponent += i32::from(decimal_mark.is_none()),
            None if decimal_mark.replace(*c).is_some() => return None,
            None => {}
        }
        count += u32::from(c.is_ascii_digit());
        text = rest;
    }
    exponent += match text {
        [] => 0,
        ['e' | 'E', '-', rest @ ..] => -integer(rest, 3)?,
        ['e' | 'E', '+', rest @ ..] | ['e' | 'E', rest @ ..] => integer(rest, 3)?,
        _ => return None,
    };
    let value = sign * scale(digits, exponent) + 0.0;
    (count > 0 && value.is_finite()).then_some(Number {
        value,
        has_percent_sign: outer_percent || inner_percent,
        decimal_mark,
    })
}

/// One to `most` digits.
pub fn integer(text: &[char], most: usize) -> Option<i32> {
    let fits = (1..=most).contains(&text.len());
    if !fits {
        return None;
    }
    text.iter().try_fold(0, |value: i32, c| Some(10 * value + c.to_digit(10)? as i32))
}

/// `digits`·10^`exponent`, in twice the precision so that it rounds as a correct parser would but for ties.
/// The parser in `core` has paths to a panic.
fn scale(digits: u64, mut exponent: i32) -> f64 {
    let high = digits as f64;
    let mut value = Wide { high, low: digits.wrapping_sub(high as u64) as i64 as f64 };
    while exponent != 0 {
        let part = exponent.clamp(-LARGEST_EXACT_POWER, LARGEST_EXACT_POWER);
        let power = (0..part.abs()).fold(1.0, |power, _| power * 10.0);
        value = if part > 0 {
            value.times(power)
        } else {
            let quotient = value.high / power;
            let remainder = value.plus(Wide::of(quotient).times(-power)).high;
            Wide { high: quotient, low: remainder / power }
        };
        exponent -= part;
    }
    value.high + value.low
}
