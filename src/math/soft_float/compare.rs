//! Comparisons, which are false of NaN.

use super::parts::{INFINITY, SIGN, high};

/// The bits of positive numbers are in their order.
#[inline(always)]
pub fn less(a: u64, b: u64) -> bool {
    if high(a) < high(INFINITY) && high(b) < high(INFINITY) { a < b } else { less_in_general(a, b) }
}

/// The bits of negative numbers are in reverse order, and those of NaN are beyond infinity's.
#[inline(never)]
fn less_in_general(a: u64, b: u64) -> bool {
    if a & !SIGN > INFINITY || b & !SIGN > INFINITY || a | b == SIGN {
        return false;
    }
    if (a | b) & SIGN == 0 { a < b } else { b < a }
}

#[inline(always)]
pub fn equal(a: u64, b: u64) -> bool {
    if a == b { a & !SIGN <= INFINITY } else { a | b == SIGN }
}
