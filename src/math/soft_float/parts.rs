//! Takes a double apart, and rounds one together again.

pub const SIGN: u64 = 1 << 63;
/// The leading 1 of a normal number's significand, which is also the unit of the exponent's field.
pub const LEADING_ONE: u64 = 1 << 52;
pub const FRACTION: u64 = LEADING_ONE - 1;
pub const INFINITY: u64 = f64::INFINITY.to_bits();
pub const NAN: u64 = f64::NAN.to_bits();
pub const BIAS: i32 = 1023;
/// The exponent of infinity and NaN.
pub const NOT_FINITE: i32 = 0x7FF;
/// Half of the last place, as a [`Unrounded::rest`].
const HALF: u32 = 1 << 31;

#[derive(Clone, Copy)]
pub struct Unrounded {
    pub bits: u64,
    /// The bits after the last place. The lowest is also set if any beyond it is.
    pub rest: u32,
}

impl Unrounded {
    /// To nearest, and to even in a tie. A carry out of the fraction rightly raises the exponent.
    #[inline(always)]
    pub fn round(self) -> u64 {
        let half_up = self.bits + u64::from(self.rest >> 31);
        if self.rest == HALF { half_up & !1 } else { half_up }
    }

    #[inline(always)]
    pub fn doubled(self) -> Self {
        Self { bits: self.bits << 1 | u64::from(self.rest >> 31), rest: self.rest << 1 }
    }

    #[inline(always)]
    pub fn halved(self) -> Self {
        Self { bits: self.bits >> 1, rest: (self.bits as u32) << 31 | self.rest >> 1 | self.rest & 1 }
    }

    /// The double with this significand, whose leading 1 is in place. `head` is the sign and the exponent's field.
    #[inline(always)]
    pub fn pack(self, head: u32) -> u64 {
        let high = high(self.bits).wrapping_add(head.wrapping_sub(1) << 20);
        Self { bits: join(high, self.bits as u32), ..self }.round()
    }

    /// As [`pack`](Self::pack), for an exponent that may be out of range.
    pub fn pack_any(mut self, exponent: i32) -> u64 {
        if exponent >= NOT_FINITE {
            return INFINITY;
        }
        // After 54 halvings it rounds to zero.
        for _ in exponent.max(-53)..1 {
            self = self.halved();
        }
        self.pack(exponent.max(1) as u32)
    }
}

#[inline(always)]
pub fn high(x: u64) -> u32 {
    (x >> 32) as u32
}

#[inline(always)]
pub fn join(high: u32, low: u32) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

#[inline(always)]
pub fn times(x: u32, y: u32) -> u64 {
    u64::from(x) * u64::from(y)
}

/// The sign and the exponent's field.
#[inline(always)]
pub fn head(x: u64) -> u32 {
    high(x) >> 20
}

#[inline(always)]
pub fn exponent(x: u64) -> i32 {
    head(x) as i32 & NOT_FINITE
}

/// Of a normal number.
#[inline(always)]
pub fn significand(x: u64) -> u64 {
    x & FRACTION | LEADING_ONE
}

/// Whether both are from 2⁻²⁵⁵ to 2²⁵⁷ in size, so that their product is normal, and their sum is normal or zero.
#[inline(always)]
pub fn are_moderate(a: u64, b: u64) -> bool {
    const LOWEST: u32 = 0x300 << 20;
    const BEYOND_512_EXPONENTS: u32 = 0x600 << 20;
    (high(a).wrapping_sub(LOWEST) | high(b).wrapping_sub(LOWEST)) & BEYOND_512_EXPONENTS == 0
}

/// How far the highest bit is below the leading 1's place.
#[inline(always)]
pub fn shortfall(bits: u64) -> u32 {
    bits.leading_zeros() - LEADING_ONE.leading_zeros()
}

/// The significand and exponent of a finite size that is not zero. A subnormal number's exponent is below 1.
#[inline(never)]
pub fn unpack(size: u64) -> (u64, i32) {
    if size >= LEADING_ONE {
        (significand(size), exponent(size))
    } else {
        (size << shortfall(size), 1 - shortfall(size) as i32)
    }
}

#[inline(always)]
pub fn larger_first(a: u64, b: u64) -> (u64, u64) {
    if a & !SIGN < b & !SIGN { (b, a) } else { (a, b) }
}
