//! Plain options on one curve, which need neither a trade nor a workspace.

use super::G2;
use crate::check;
use crate::error::{Error, Result};
use crate::math::exp;
use crate::pricing::options::check_zero_option;
use crate::pricing::spot::Spot;
use crate::pricing::trades::market::Market;
use crate::pricing::two_factors::european::{FLOW_LEN, european};
use crate::pricing::two_factors::market::{TwoFactorMarket, lognormal_option};
use crate::process::stepwise::Volatility;
use crate::stored::{Double, Stored};
use crate::trade::flow::{Flow, Visit};
use crate::trade::{OptionKind, Schedule};

/// Quarterly for thirty years. Their room is on the stack.
const MOST_PERIODS: usize = 120;

impl Spot<G2<'_>> {
    /// An option on a zero-coupon bond, per unit face value.
    pub fn zcb_option(&self, kind: OptionKind, strike: f64, expiry: f64, maturity: f64) -> Result<f64> {
        let (expiry, maturity) = check_zero_option(strike, expiry, maturity)?;
        check::result(self.exchange(kind, Flow::cash(1.0, maturity), Flow::cash(strike, expiry)))
    }

    /// A cap or floor on the simple rate of every period, fixed at its start and paid at its end.
    pub fn cap(&self, kind: OptionKind, strike: f64, schedule: Schedule) -> Result<f64> {
        let strike = check::finite(strike, Error::BadStrike)?;
        let caplet = |(start, end): (f64, f64)| {
            self.exchange(
                kind.opposite(),
                Flow::cash(1.0 + strike * (end - start), end),
                Flow::cash(1.0, start),
            )
        };
        check::result(schedule.periods().map(caplet).sum())
    }

    /// A swaption that expires at the start of its schedule, which has at most 120 periods.
    pub fn swaption(&self, kind: OptionKind, strike: f64, schedule: Schedule) -> Result<f64> {
        let strike = check::finite(strike, Error::BadStrike)?;
        check::require(schedule.periods().count() <= MOST_PERIODS, Error::TooManyPeriods)?;
        let curves = Market::on_curves(self.model.curve, None, Volatility::constant(0.0, 0.0));
        let gain = |visit: Visit| {
            visit(Flow::cash(kind.sign(), schedule.start()));
            schedule.bond(strike).for_each(|(time, amount)| visit(Flow::cash(-kind.sign() * amount, time)));
        };
        let mut workspace = [Double::of(0.0); (MOST_PERIODS + 2) * FLOW_LEN];
        let market = TwoFactorMarket::new(curves, self.model.factors);
        european(&market, schedule.start(), &gain, &mut workspace).map(|found| found.value)
    }

    /// An option on a bond, which expires when the strike is paid.
    fn exchange(&self, kind: OptionKind, bond: Flow, strike: Flow) -> f64 {
        let factors = self.model.factors.ordered();
        let expiry = strike.payment;
        let loading = factors.loading(expiry, expiry, bond.payment);
        let value = |flow: Flow| kind.sign() * flow.amount * exp(-self.model.curve.integral(flow.payment));
        lognormal_option(value(bond), -value(strike), factors.spreads(expiry).covariance(loading, loading))
    }
}
