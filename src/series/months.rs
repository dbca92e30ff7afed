//! The words in dates.

use super::words::lower;

/// English, German, French, Spanish, Italian, Portuguese and Dutch.
const MONTHS: [&[&str]; 12] = [
    &["january", "januari", "janvier", "enero", "gennaio", "janeiro", "jänner"],
    &["february", "februari", "février", "fevrier", "febrero", "febbraio", "fevereiro"],
    &["march", "märz", "mrz", "mars", "marzo", "março", "maart", "mrt"],
    &["aprile", "avril", "abril"],
    &["mayo", "maio", "maggio", "mei"],
    &["june", "junio", "juin", "giugno", "junho"],
    &["july", "julio", "juillet", "luglio", "julho"],
    &["augustus", "août", "aout", "agosto"],
    &["september", "septembre", "septiembre", "settembre", "setembro"],
    &["october", "oktober", "octobre", "octubre", "ottobre", "outubro"],
    &["november", "novembre", "noviembre", "novembro"],
    &["december", "dezember", "décembre", "decembre", "diciembre", "dicembre", "dezembro"],
];
const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
const PARTICLES: [&str; 6] = ["st", "nd", "rd", "th", "t", "de"];
const LONGEST_NAME: usize = "septiembre".len();
const SHORTEST_ABBREVIATION: usize = 3;

pub fn is_letter(c: &char) -> bool {
    c.is_ascii_alphabetic() || matches!(lower(*c), 'ä' | 'é' | 'û' | 'ç')
}

fn abbreviates(word: &[char], name: &str) -> bool {
    let mut letters = name.chars();
    let is_start = word.iter().all(|&c| letters.next() == Some(lower(c)));
    is_start && (word.len() >= SHORTEST_ABBREVIATION || letters.next().is_none())
}

/// From 1. An abbreviation that fits two months, such as `jui`, is neither.
pub fn month_named(word: &[char]) -> Option<i32> {
    word.first().filter(|first| is_letter(first))?;
    let mut fitting = (1..).zip(MONTHS).filter(|(_, names)| names.iter().any(|name| abbreviates(word, name)));
    let (month, _) = fitting.next()?;
    fitting.next().is_none().then_some(month)
}

/// Whether the text begins with a month's name that is a word by itself.
pub fn starts_with_month(text: impl Iterator<Item = char>) -> bool {
    let mut word = heapless::Vec::<char, LONGEST_NAME>::new();
    for c in text.take_while(|c| !c.is_whitespace() && *c != '.') {
        if word.push(c).is_err() {
            return false;
        }
    }
    month_named(&word).is_some()
}

/// Whether the word adds nothing to a date.
pub fn is_filler(word: &[char]) -> bool {
    WEEKDAYS.iter().chain(&PARTICLES).any(|name| abbreviates(word, name))
}
