//! Addition.

use super::parts::*;

/// With exponents further apart, the smaller term is under a quarter of the larger's last place.
const WIDEST_GAP: u32 = 54;

/// Exported here, and not from `exports`, so that no call goes through a second function.
#[cfg_attr(target_arch = "arm", unsafe(export_name = "__wrap___aeabi_dadd"))]
#[cfg_attr(target_arch = "riscv32", unsafe(export_name = "__wrap___adddf3"))]
#[inline(never)]
pub extern "C" fn add(a: u64, b: u64) -> u64 {
    if !are_moderate(a, b) {
        return add_extremes(a, b);
    }
    let (large, small) = larger_first(a, b);
    let gap = (exponent(large) - exponent(small)) as u32;
    let amount = match gap {
        ..32 => shifted(significand(small), gap),
        32..=WIDEST_GAP => word_down(shifted(significand(small), gap - 32)),
        _ => return large,
    };
    if (large ^ small) & SIGN == 0 { grow(large, amount) } else { shrink(large, amount) }
}

/// Moves `x` away from zero by `amount` of its last places.
#[inline(always)]
fn grow(x: u64, amount: Unrounded) -> u64 {
    let sum = Unrounded { bits: x + amount.bits, ..amount };
    if (sum.bits ^ x) < LEADING_ONE {
        return sum.round();
    }
    // The significand has reached 2.
    Unrounded { bits: significand(x) + amount.bits, ..amount }.halved().pack(head(x) + 1)
}

/// Moves `x` towards zero by `amount` of its last places, and not past it.
#[inline(always)]
fn shrink(x: u64, amount: Unrounded) -> u64 {
    let (rest, borrow) = 0u32.overflowing_sub(amount.rest);
    let difference = Unrounded { bits: x - amount.bits - u64::from(borrow), rest };
    if (difference.bits ^ x) < LEADING_ONE {
        return difference.round();
    }
    // The borrow has taken the leading 1, and lowered the exponent.
    let lowered = head(difference.bits);
    let doubled = Unrounded { bits: difference.bits & FRACTION, rest }.doubled();
    match doubled.bits {
        LEADING_ONE.. => doubled.pack(lowered),
        0 => 0,
        // So many bits cancel only if the exponents were within one, and then nothing is left to round.
        bits => Unrounded { bits: bits << shortfall(bits), rest: 0 }.pack(lowered - shortfall(bits)),
    }
}

/// Scales the terms to be moderate, and their sum back. A subnormal sum is exact, so it is not rounded twice.
#[inline(never)]
fn add_extremes(a: u64, b: u64) -> u64 {
    let (large, small) = larger_first(a, b);
    if large ^ small == SIGN {
        return if exponent(large) == NOT_FINITE { NAN } else { 0 };
    }
    if small & !SIGN == 0 || exponent(large) == NOT_FINITE {
        return large;
    }
    let (large_bits, large_exponent) = unpack(large & !SIGN);
    let (small_bits, small_exponent) = unpack(small & !SIGN);
    let gap = (large_exponent - small_exponent) as u32;
    if gap > WIDEST_GAP {
        return large;
    }
    let scaled = |bits, exponent| Unrounded { bits, rest: 0 }.pack(exponent);
    let sum = add(scaled(large_bits, BIAS as u32), scaled(small_bits, BIAS as u32 - gap) | (a ^ b) & SIGN);
    large & SIGN
        | Unrounded { bits: significand(sum), rest: 0 }.pack_any(exponent(sum) - BIAS + large_exponent)
}

/// `bits`/2^`places`, for fewer than 32 places.
#[inline(always)]
fn shifted(bits: u64, places: u32) -> Unrounded {
    let dropped = |word: u32| word << 1 << (31 - places);
    let low = dropped(high(bits)) | bits as u32 >> places;
    Unrounded { bits: join(high(bits) >> places, low), rest: dropped(bits as u32) }
}

/// `x`/2³².
#[inline(always)]
fn word_down(x: Unrounded) -> Unrounded {
    Unrounded { bits: x.bits >> 32, rest: x.bits as u32 | u32::from(x.rest != 0) }
}
