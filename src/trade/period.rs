//! One period of a leg. Calendars stay the caller's: it comes with its own times and fractions.

/// A coupon of `notional` × `fraction` × (`rate` + `gearing` × index), and any principal paid with it.
///
/// Times are years from today, and are negative in the past.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
#[cfg_attr(loose_alignment, repr(packed(4)))]
pub struct Period {
    /// The start of accrual.
    pub start: f64,
    /// The end of accrual.
    pub end: f64,
    /// When the coupon and the principal are paid.
    pub payment: f64,
    /// The length of the period by its day count.
    pub fraction: f64,
    /// What the coupon accrues on.
    pub notional: f64,
    /// The fixed rate, or the spread over the index.
    pub rate: f64,
    /// The multiple of the index. A fixed leg ignores it.
    pub gearing: f64,
    /// The strike of a cap, floor or future.
    pub strike: f64,
    /// The principal that is repaid.
    pub principal: f64,
    /// How long before `start` a term rate is fixed. It is negative in arrears.
    pub fixing_lag: f64,
    /// The start of the index's own period, if `index_fraction` is not 0.
    pub index_start: f64,
    /// Its end.
    pub index_end: f64,
    /// Its length by the index's day count. 0 means that the index runs over the accrual period.
    pub index_fraction: f64,
    pub(crate) fixing: f64,
    /// What one unit has grown to by today, in an overnight period that has started.
    pub growth: f64,
    /// The part of `fraction` that has accrued by today. 0 means in proportion to time.
    pub accrued_fraction: f64,
    pub(crate) is_fixed: u32,
    pub(crate) reserved: u32,
}

macro_rules! setters {
    ($($(#[$doc:meta])* $method:ident sets $field:ident,)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub const fn $method(self, $field: f64) -> Self {
            Self { $field, ..self }
        }
    )*};
}
pub(super) use setters;

impl Period {
    /// A period that is paid at its end, with a rate of 0 and a gearing of 1.
    pub fn new(start: f64, end: f64, fraction: f64, notional: f64) -> Self {
        Self { start, end, payment: end, fraction, notional, gearing: 1.0, ..Self::default() }
    }

    setters! {
        /// Sets the time of payment.
        with_payment sets payment,
        /// Sets the fixed rate or the spread.
        with_rate sets rate,
        /// Sets the multiple of the index.
        with_gearing sets gearing,
        /// Sets the strike.
        with_strike sets strike,
        /// Sets the principal that is repaid.
        with_principal sets principal,
        /// Sets how long before the start a term rate is fixed.
        with_fixing_lag sets fixing_lag,
        /// Sets what one unit has grown to by today.
        with_growth sets growth,
        /// Sets the part of the fraction that has accrued by today.
        with_accrued_fraction sets accrued_fraction,
    }

    /// Gives the index a period of its own.
    #[must_use]
    pub const fn with_index(self, index_start: f64, index_end: f64, index_fraction: f64) -> Self {
        Self { index_start, index_end, index_fraction, ..self }
    }

    /// Says that the index is known for the whole period, and is this.
    #[must_use]
    pub const fn with_fixing(self, fixing: f64) -> Self {
        Self { fixing, is_fixed: 1, ..self }
    }

    /// Says that the index is not yet known in full, and has accrued at this rate up to today.
    #[must_use]
    pub const fn with_index_so_far(self, rate: f64) -> Self {
        Self { fixing: rate, is_fixed: 0, ..self }
    }

    /// The index, if it is known.
    pub const fn fixing(&self) -> Option<f64> {
        if self.is_fixed == 0 { None } else { Some(self.fixing) }
    }

    pub(crate) fn index(&self) -> IndexPeriod {
        if self.index_fraction == 0.0 {
            IndexPeriod { start: self.start, end: self.end, fraction: self.fraction }
        } else {
            IndexPeriod { start: self.index_start, end: self.index_end, fraction: self.index_fraction }
        }
    }

    pub(crate) fn fixing_time(&self) -> f64 {
        self.start - self.fixing_lag
    }

    /// The share of the coupon that has accrued by `t`, which is after the start.
    pub(crate) fn accrued_share(&self, t: f64) -> f64 {
        if t >= self.end {
            1.0
        } else if t == 0.0 && self.accrued_fraction != 0.0 {
            self.accrued_fraction / self.fraction
        } else {
            (t - self.start) / (self.end - self.start)
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct IndexPeriod {
    pub start: f64,
    pub end: f64,
    pub fraction: f64,
}
