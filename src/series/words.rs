//! Compares cells with names, ignoring case and padding, and taking any run of white space as one space.

use crate::certain::certain;

pub fn lower(c: char) -> char {
    if ('À'..='Þ').contains(&c) { char::from(c as u8 | 0x20) } else { c.to_ascii_lowercase() }
}

fn plain(text: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    let mut after_space = false;
    text.filter_map(move |c| {
        let repeated = core::mem::replace(&mut after_space, c.is_whitespace()) && after_space;
        (!repeated).then_some(if after_space { ' ' } else { lower(c) })
    })
}

pub fn same_text(text: &[char], other: &str) -> bool {
    plain(text.iter().copied()).eq(plain(other.trim().chars()))
}

pub fn is_one_of(text: &[char], names: &[&str]) -> bool {
    names.iter().any(|name| same_text(text, name))
}

/// What follows `start`, if the text begins with it.
pub fn after<'a>(mut text: &'a [char], start: &str) -> Option<&'a [char]> {
    for wanted in plain(start.trim().chars()) {
        let (&first, rest) = text.split_first()?;
        text = rest;
        if wanted == ' ' && first.is_whitespace() {
            let spaces = text.iter().take_while(|c| c.is_whitespace()).count();
            text = certain(text.get(spaces..));
        } else if lower(first) != wanted {
            return None;
        }
    }
    Some(text)
}

/// Whether any of the stems, which are in lower-case ASCII, occurs even inside a word.
pub fn has_stem(text: &[char], stems: &[&str]) -> bool {
    let begins = |tail: &[char], stem: &str| {
        tail.len() >= stem.len()
            && tail.iter().zip(stem.bytes()).all(|(c, byte)| c.to_ascii_lowercase() == char::from(byte))
    };
    let mut tails = (0..text.len()).map(|start| certain(text.get(start..)));
    tails.any(|tail| stems.iter().any(|stem| begins(tail, stem)))
}

/// Whether the name occurs as whole words: `5 Mo` is not in `1.5 Mo`, nor `KEY` in `KEY_FLAGS`.
pub fn has_words(text: &[char], name: &str) -> bool {
    // An ellipsis marks where a long cell was cut, perhaps inside a word.
    let is_in_word = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '…' | 'À'..='ɏ');
    let starts_word = |before: &[char]| match before {
        [.., '0'..='9', '.' | ','] => false,
        [.., last] => !is_in_word(*last),
        [] => true,
    };
    let ends_word = |rest: &[char]| match rest {
        ['.' | ',', '0'..='9', ..] => false,
        [first, ..] => !is_in_word(*first),
        [] => true,
    };
    let mut splits = (0..text.len()).map(|start| certain(text.split_at_checked(start)));
    splits.any(|(before, tail)| starts_word(before) && after(tail, name).is_some_and(ends_word))
}
