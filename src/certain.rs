//! Cases that the code rules out, but that the compiler cannot.
//!
//! A released build must have no panic path, so it carries on with a harmless value. Tests and the `checked`
//! profile stop at the caller's line instead, so that a slip cannot pass as an answer.

/// The value of an option that cannot be `None`.
#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub fn certain<T: Default>(value: Option<T>) -> T {
    debug_assert!(value.is_some(), "a case that cannot happen has happened");
    value.unwrap_or_default()
}

/// The result of a branch that is [`certain`] not to be taken.
#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub fn impossible<T: Default>() -> T {
    certain(None)
}

/// An index that is [`certain`] to be below `len`. With a constant `len`, it needs no bounds check.
#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub fn certain_index(index: usize, len: usize) -> usize {
    certain((index < len).then_some(index))
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::certain_index;

    #[test]
    #[should_panic(expected = "cannot happen")]
    fn a_slip_stops_a_test() {
        certain_index(3, 3);
    }
}
