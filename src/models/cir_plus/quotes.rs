//! Quoted swaptions and caps in closed form, on one curve or two.
//!
//! The shift and the ratio of the curves are certain, so they only scale each flow. What is left of it on the date of
//! the choice is an exponential of the state, whenever its index is paid.

use super::CirPlus;
use crate::check;
use crate::error::{Error, Result};
use crate::math::decay::{decay_factor, decay_integral};
use crate::math::record::Record;
use crate::math::{Extremes, exp, square};
use crate::pricing::trades::exponentials::{Exponential, convexity, option_value};
use crate::pricing::trades::legs::Flows;
use crate::pricing::trades::market::{Market, Valued};
use crate::pricing::trades::quote::TradeQuote;
use crate::pricing::trades::quoted::Quoted;
use crate::process::chi_squared::{ChiSquared, log_excess};
use crate::stored::Double;
use crate::trade::flow::{Flow, Growth};
use crate::traits::bonds::{ClosedForm, Quote};
use crate::traits::law::Law;
use crate::traits::options::ClosedOptions;

/// The workspace of a quote's value. It refuses one that has no closed form.
pub fn workspace_len(quote: &TradeQuote) -> Result<usize> {
    let trade = &quote.trade;
    if trade.only_offer().is_none() {
        for (leg, period) in trade.unpaid() {
            choice_time(&|visit| trade.optionlet_gain(leg, period, visit))?;
        }
    }
    Ok(quote.most_flows() * Exponential::LEN)
}

/// When it is known whether a caplet pays.
fn choice_time(gain: Flows) -> Result<f64> {
    let mut time = Some(0.0);
    gain(&mut |flow| time = flow.growth.map_or(time, |growth| growth.fixing));
    time.ok_or(Error::OvernightCapQuote)
}

impl CirPlus<'_> {
    /// Today's value of the sides of a quote that are compared.
    pub(super) fn quote_value(
        &self,
        curves: &Market,
        quoted: &Quoted,
        workspace: &mut [Double],
    ) -> Result<f64> {
        let offer = quoted.trade().only_offer();
        let mut value = 0.0;
        quoted.each_gain(curves, &mut |gain| {
            let time = offer.map_or_else(|| choice_time(gain), |offer| Ok(offer.notice))?;
            let room = Exponential::view(workspace);
            let mut count = 0;
            let mut outcome = Ok(());
            gain(&mut |flow| {
                if let Some(place) = room.get_mut(count) {
                    outcome =
                        outcome.and_then(|()| self.seen_at(time, curves, &flow).map(|seen| *place = seen));
                }
                count += 1;
            });
            outcome?;
            value +=
                option_value(&self.law_at(time), room.get_mut(..count).ok_or(Error::WorkspaceTooShort)?)?;
            Ok(())
        })?;
        check::result(value)
    }

    /// The state's, under the forward measure of that time.
    fn law_at(&self, time: f64) -> ChiSquared {
        self.cir.forward_law(self.x0, time)
    }

    /// B at `time` for a bond to `maturity`. Days that have passed are taken to have had the state of that time.
    fn loading_at(&self, time: f64, maturity: f64) -> f64 {
        let left = maturity - time;
        if left > 0.0 { self.cir.loading(left) } else { left }
    }

    fn seen_at(&self, time: f64, curves: &Market, flow: &Flow) -> Result<Exponential> {
        let plain = curves.value(flow, Valued::Plainly);
        let Some(growth) = flow.growth.filter(|growth| growth.end != flow.payment) else {
            // An index that is paid at its own end is worth cash at its start.
            let maturity = flow.growth.map_or(flow.payment, |growth| growth.start);
            return Ok(Exponential::new(plain, self.loading_at(time, maturity)));
        };
        let (log_convexity, loading) = match growth.fixing {
            Some(fixing) => self.term_index(time, fixing, &growth, flow.payment)?,
            None => self.overnight_index(time, &growth, flow.payment)?,
        };
        Ok(Exponential::new(plain * exp(log_convexity), loading))
    }

    /// The log of the factor on its plain value, and its loading at `time`. At the fixing it is a ratio of three bonds.
    fn term_index(&self, time: f64, fixing: f64, growth: &Growth, payment: f64) -> Result<(f64, f64)> {
        let law = self.law_at(fixing);
        let set = fixing.larger(time);
        let mut at_fixing = 0.0;
        let mut when_set = 0.0;
        let mut of_bonds = 0.0;
        for (power, maturity) in [(1.0, growth.start), (-1.0, growth.end), (1.0, payment)] {
            let loading = self.loading_at(fixing, maturity);
            at_fixing += power * loading;
            of_bonds += power * convexity(&law, loading)?;
            when_set += power * self.loading_at(set, maturity);
        }
        Ok((convexity(&law, at_fixing)? - of_bonds, self.discounted_back(when_set, set - time)))
    }

    /// The same. Its growth undoes the discounting over its period, which leaves a bond from its end to its payment.
    fn overnight_index(&self, time: f64, growth: &Growth, payment: f64) -> Result<(f64, f64)> {
        let Growth { start, end, .. } = *growth;
        let at_end = self.loading_at(end, payment);
        let (level, at_start) = self.averaged_back(at_end, end - start);
        let log_mean = |time: f64, loading: f64| {
            let law = self.law_at(time);
            Ok(convexity(&law, loading)? - loading * law.mean())
        };
        let log_convexity = log_mean(start, at_start)? - level - log_mean(end, at_end)?;
        if time <= start {
            return Ok((log_convexity, self.discounted_back(at_start, start - time)));
        }
        let (_, loading) =
            self.averaged_back(self.loading_at(end.larger(time), payment), (end - time).larger(0.0));
        Ok((log_convexity, loading - (end.smaller(time) - start)))
    }

    /// The loading of a claim to exp(−`loading` × state), `tau` before it is paid.
    fn discounted_back(&self, loading: f64, tau: f64) -> f64 {
        let bond = self.cir.loading(tau);
        let growth = self.cir.line(Quote::Forward, tau).slope;
        bond + loading * growth / (1.0 + 0.5 * square(self.cir.sigma()) * bond * loading)
    }

    /// The mean of exp(−`loading` × state) after `tau` is exp(−level − loading × state) now. This gives those two.
    fn averaged_back(&self, loading: f64, tau: f64) -> (f64, f64) {
        let kappa = self.cir.kappa();
        let span = decay_integral(kappa, tau);
        let beta = 0.5 * square(self.cir.sigma()) * span * loading;
        let level = kappa * self.cir.theta() * span * loading * (1.0 - log_excess(beta));
        (level, loading * decay_factor(kappa, tau) / (1.0 + beta))
    }
}
