//! The quotes, read once into present values, and the volatilities that two factors give them.

use crate::certain::certain;
use crate::check;
use crate::error::{Error, Result};
use crate::fit::market::refusal::QuoteError;
use crate::fit::trade_quotes::TradeQuotes;
use crate::math::Extremes;
use crate::math::record::{Record, record};
use crate::math::rows::take;
use crate::math::sort::sort_by_key;
use crate::pricing::trades::exchange::{Exchange, Quotation};
use crate::pricing::trades::legs::Flows;
use crate::pricing::trades::market::{Discount, Market, Valued};
use crate::pricing::trades::quote::TradeQuote;
use crate::pricing::trades::quoted::{Quoted, Total, implied_volatility};
use crate::pricing::two_factors::european::{FLOW_LEN, european_seen};
use crate::pricing::two_factors::humps::{PlaneHump, cash_date};
use crate::pricing::two_factors::market::TwoFactorMarket;
use crate::process::stepwise::Volatility;
use crate::process::two_factors::TwoFactors;
use crate::stored::Double;
use crate::trade::flow::{Flow, Growth, Visit};
use crate::trade::leg::Projection;
use core::cell::Cell;
use core::ops::Range;

record! {
    /// A quote.
    Row {
        /// Its normal volatility, and its part of all the weights.
        target,
        share,
        /// Where its optionlets start and end in their list. One that cannot be read has none.
        first,
        end,
    }
}

record! {
    /// A swaption, or one caplet.
    Optionlet {
        /// NaN for a caplet.
        notice,
        /// Where its flows start and end in their list.
        first,
        end,
    }
}

record! {
    /// A flow whose amount is its present value, without convexity.
    PresentFlow {
        value,
        payment,
        /// The index's period and fixing, each NaN if there is none.
        start,
        end,
        fixing,
    }
}

impl Row {
    pub fn optionlets(&self) -> Range<usize> {
        self.first as usize..self.end as usize
    }
}

impl Optionlet {
    pub fn notice(&self) -> Option<f64> {
        number(self.notice)
    }
}

fn number(x: f64) -> Option<f64> {
    (!x.is_nan()).then_some(x)
}

impl PresentFlow {
    /// A swaption sees an index that moves as cash does as that cash.
    fn new(flow: &Flow, value: f64, is_swaption: bool) -> Self {
        let cash = |payment| Self { value, payment, start: f64::NAN, end: f64::NAN, fixing: f64::NAN };
        match (cash_date(flow).filter(|_| is_swaption), flow.growth) {
            (Some(date), _) => cash(date),
            (None, None) => cash(flow.payment),
            (None, Some(Growth { start, end, fixing, .. })) => {
                Self { start, end, fixing: fixing.unwrap_or(f64::NAN), ..cash(flow.payment) }
            }
        }
    }

    pub fn growth(&self) -> Option<Growth> {
        let Self { start, end, fixing, .. } = *self;
        let fixing = number(fixing);
        number(start).map(|start| Growth { start, end, fixing, projection: Projection::DiscountCurve })
    }

    fn flow(&self) -> Flow {
        Flow { growth: self.growth(), ..Flow::cash(self.value, self.payment) }
    }

    /// Takes in another, if both are cash on one date.
    fn absorbs(&mut self, other: &Self) -> bool {
        let is_alike = self.start.is_nan() && other.start.is_nan() && self.payment == other.payment;
        if is_alike {
            self.value += other.value;
        }
        is_alike
    }
}

/// Visits the flows, with each run of cash on one date as one. Their number does not depend on `value`.
fn each_run(
    gain: Flows,
    is_swaption: bool,
    value: &dyn Fn(&Flow) -> f64,
    visit: &mut dyn FnMut(PresentFlow),
) {
    let mut run: Option<PresentFlow> = None;
    gain(&mut |flow| {
        let flow = PresentFlow::new(&flow, value(&flow), is_swaption);
        if !run.as_mut().is_some_and(|run| run.absorbs(&flow))
            && let Some(ended) = run.replace(flow)
        {
            visit(ended);
        }
    });
    run.into_iter().for_each(visit);
}

/// Brings together the cash of each date, and gives how many flows are left with a value.
fn merge(flows: &mut [PresentFlow]) -> usize {
    sort_by_key(flows, |flow| if flow.start.is_nan() { flow.payment } else { f64::MAX });
    let mut kept = 0;
    let mut next = 0;
    while let Some(mut flow) = flows.get(next).copied() {
        next += 1;
        while flows.get(next).is_some_and(|other| flow.absorbs(other)) {
            next += 1;
        }
        if let Some(place) = flows.get_mut(kept).filter(|_| flow.value != 0.0) {
            *place = flow;
            kept += 1;
        }
    }
    kept
}

/// The most of each thing that some quotes have, on any curves.
#[derive(Clone, Copy, Default)]
pub struct Sizes {
    pub rows: usize,
    pub optionlets: usize,
    pub flows: usize,
    /// The flows that keep an index.
    pub indexed: usize,
    /// The flows of one optionlet.
    longest: usize,
}

impl Sizes {
    /// With no more flows and optionlets than this, no length overflows.
    const MOST: usize = usize::MAX / 256;

    pub fn new(quotes: &TradeQuotes) -> Result<Self, QuoteError> {
        quotes.check()?;
        let mut sizes = Self { rows: quotes.rows(), ..Self::default() };
        for quote in (0..quotes.rows()).filter_map(|row| quotes.quote(row).ok()) {
            sizes.add_quote(&quote);
            check::require(
                sizes.flows.max(sizes.optionlets).max(sizes.rows) <= Self::MOST,
                Error::SizeOverflow,
            )?;
        }
        Ok(sizes)
    }

    fn add_quote(&mut self, TradeQuote { trade, .. }: &TradeQuote) {
        if let Some(offer) = trade.only_offer() {
            return self.add_optionlet(&|visit| trade.gain(&offer, visit), true);
        }
        for (leg, period) in trade.unpaid() {
            self.add_optionlet(&|visit| trade.optionlet_gain(leg, period, visit), false);
        }
    }

    fn add_optionlet(&mut self, gain: Flows, is_swaption: bool) {
        let before = self.flows;
        each_run(gain, is_swaption, &|_| 0.0, &mut |flow| {
            self.flows += 1;
            self.indexed += usize::from(flow.growth().is_some());
        });
        self.optionlets += 1;
        self.longest = self.longest.max(self.flows - before);
    }
}

pub struct Book<'w> {
    pub rows: &'w [Row],
    pub optionlets: &'w [Optionlet],
    /// One for each optionlet.
    exchanges: &'w [Exchange],
    flows: &'w [PresentFlow],
    /// Lent to one swaption at a time.
    scratch: Cell<&'w mut [Double]>,
}

/// What the model makes of a quote.
#[derive(Clone, Copy)]
pub struct Modelled {
    pub value: f64,
    pub volatility: f64,
    pub vega: f64,
}

/// The lists of a [`Book`], and how far they are filled.
struct Writer<'w> {
    optionlets: &'w mut [Optionlet],
    exchanges: &'w mut [Exchange],
    flows: &'w mut [PresentFlow],
    optionlet_count: usize,
    flow_count: usize,
}

impl Writer<'_> {
    /// Gives the quote's normal volatility.
    fn add_quote(&mut self, curves: &Market, quote: &TradeQuote) -> Result<f64> {
        let quoted = Quoted::new(curves, quote)?;
        let target = quoted.target(curves)?;
        let notice = quoted.trade().only_offer().map(|offer| offer.notice);
        quoted.each_exchange(curves, &mut |gain, exchange| {
            self.add_optionlet(curves, notice, gain, exchange)
        })?;
        Ok(target)
    }

    fn add_optionlet(
        &mut self,
        curves: &Market,
        notice: Option<f64>,
        gain: Flows,
        exchange: Exchange,
    ) -> Result<()> {
        let first = self.flow_count;
        let mut end = first;
        each_run(gain, notice.is_some(), &|flow| curves.value(flow, Valued::Plainly), &mut |flow| {
            self.flows.get_mut(end).into_iter().for_each(|place| *place = flow);
            end += 1;
        });
        self.flow_count += merge(self.flows.get_mut(first..end).ok_or(Error::WorkspaceTooShort)?);
        let optionlet = Optionlet {
            notice: notice.unwrap_or(f64::NAN),
            first: first as f64,
            end: self.flow_count as f64,
        };
        *self.optionlets.get_mut(self.optionlet_count).ok_or(Error::WorkspaceTooShort)? = optionlet;
        *self.exchanges.get_mut(self.optionlet_count).ok_or(Error::WorkspaceTooShort)? = exchange;
        self.optionlet_count += 1;
        Ok(())
    }
}

impl<'w> Book<'w> {
    pub fn workspace_len(sizes: Sizes) -> usize {
        sizes.rows * Row::LEN
            + sizes.optionlets * (Optionlet::LEN + Exchange::LEN)
            + sizes.flows * PresentFlow::LEN
            + sizes.longest * FLOW_LEN
    }

    pub fn read<'all: 'w>(
        curves: &Market,
        quotes: &TradeQuotes,
        sizes: Sizes,
        workspace: &mut &'all mut [Double],
    ) -> Result<Self, QuoteError> {
        let rows = Row::view(take(workspace, sizes.rows * Row::LEN)?);
        let mut writer = Writer {
            optionlets: Optionlet::view(take(workspace, sizes.optionlets * Optionlet::LEN)?),
            exchanges: Exchange::view(take(workspace, sizes.optionlets * Exchange::LEN)?),
            flows: PresentFlow::view(take(workspace, sizes.flows * PresentFlow::LEN)?),
            optionlet_count: 0,
            flow_count: 0,
        };
        let shares = quotes.shares();
        for (number, row) in rows.iter_mut().enumerate() {
            let first = writer.optionlet_count as f64;
            *row = match quotes.quote(number).and_then(|quote| writer.add_quote(curves, &quote)) {
                Ok(target) => {
                    Row { target, share: shares.of(number), first, end: writer.optionlet_count as f64 }
                }
                Err(cause) if quotes.counts(number) => return Err(QuoteError::at(number, cause)),
                Err(_) => Row { target: 0.0, share: 0.0, first, end: first },
            };
        }
        Ok(Self {
            rows,
            optionlets: certain(writer.optionlets.get(..writer.optionlet_count)),
            exchanges: writer.exchanges,
            flows: writer.flows,
            scratch: Cell::new(take(workspace, sizes.longest * FLOW_LEN)?),
        })
    }

    pub fn flows_of(&self, optionlet: &Optionlet) -> &'w [PresentFlow] {
        certain(self.flows.get(optionlet.first as usize..optionlet.end as usize))
    }

    /// The model's normal volatility less the quote's.
    pub fn residual(&self, row: &Row, factors: TwoFactors) -> Result<f64> {
        Ok(self.modelled(row, factors, &mut |_| ())?.volatility - row.target)
    }

    /// `see` gets the humps of a swaption.
    pub fn modelled(
        &self,
        row: &Row,
        factors: TwoFactors,
        see: &mut dyn FnMut(&[PlaneHump]),
    ) -> Result<Modelled> {
        let market = undiscounted(factors);
        let mut value = 0.0;
        for optionlet in certain(self.optionlets.get(row.optionlets())) {
            let gain = |visit: Visit| self.flows_of(optionlet).iter().for_each(|flow| visit(flow.flow()));
            value += match optionlet.notice() {
                Some(notice) => {
                    let scratch = self.scratch.take();
                    let found = european_seen(&market, notice, &gain, scratch, see);
                    self.scratch.set(scratch);
                    found?.value
                }
                None => market.caplet(&gain),
            };
        }
        let exchanges = certain(self.exchanges.get(row.optionlets()));
        let intrinsic: f64 = exchanges.iter().map(|exchange| exchange.forward_gain().larger(0.0)).sum();
        let total = |volatility| {
            let quotation = Quotation::normal(volatility);
            exchanges.iter().try_fold(Total::default(), |total, exchange| total.with(exchange, quotation))
        };
        let volatility = implied_volatility(check::result(value)? - intrinsic, row.target, &total)?;
        Ok(Modelled { value, volatility, vega: total(volatility)?.vega })
    }
}

/// The market for flows whose amounts are present values.
fn undiscounted(factors: TwoFactors) -> TwoFactorMarket<'static> {
    let curves = Market {
        discount: Discount::Model(&|_| 0.0),
        forecast: None,
        spread: 0.0,
        shift: 0.0,
        volatility: Volatility::constant(0.0, 0.0),
    };
    TwoFactorMarket::new(curves, factors)
}
