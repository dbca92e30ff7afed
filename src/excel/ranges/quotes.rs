//! Quotes of swaptions and caps as a range.

use super::block::{Block, Layout, rows_of};
use super::book::{Book, Entry};
use super::matrix::Listed;
use super::pen::spill;
use super::section::{Section, Tag};
use super::trades::add_trade;
use crate::error::Error;
use crate::excel::heap::{Buffer, List};
use crate::excel::input::Input;
use crate::excel::oper::{NUM_ERROR, Oper, VALUE_ERROR};
use crate::excel::output::Output;
use crate::excel::place::Place;
use crate::excel::pricing::Periods;
use crate::excel::watch::{self, Watch};
use crate::excel::{Failure, Result};
use crate::fit::market::refusal::QuoteError;
use crate::fit::trade_quotes::TradeQuotes;
use crate::pricing::trades::quote::TradeQuote;
use crate::pricing::volatility::Convention;
use crate::trade::leg::{Leg, LegPayoff, RateIndex, Side};
use crate::trade::period::Period;
use crate::trade::right::{Right, RightKind};

const FIXED_FREQUENCY: f64 = 1.0;
const FLOATING_FREQUENCY: f64 = 2.0;
/// The columns that make a regular trade, and that one with legs of its own has no use for.
const REGULAR_TERMS: [&str; 6] =
    ["expiry", "tenor", "strike", "fixed frequency", "floating frequency", "index"];

pub static LAYOUT: Layout = Layout {
    tag: Tag::Quote,
    settings: &[],
    columns: &[
        "quote",
        "expiry",
        "tenor",
        "value",
        "value is",
        "strike",
        "shift",
        "weight",
        "fixed frequency",
        "floating frequency",
        "index",
        "residual",
    ],
    shown_defaults: &[("quote", "payer"), ("value is", "normal")],
};

pub type QuoteResult<T> = core::result::Result<T, QuoteError>;

#[derive(Clone, Copy)]
enum Instrument {
    /// With the sides of its fixed and its floating leg.
    Swaption(Side, Side),
    Strip(LegPayoff),
    /// The legs and the right that follow.
    Trade {
        is_at_the_money: bool,
    },
}

#[derive(Clone, Copy)]
struct Terms {
    entry: Entry,
    convention: Option<Convention>,
    value: f64,
    shift: f64,
    is_at_the_money: bool,
}

#[derive(Clone, Copy)]
pub struct Row {
    pub place: Place,
    pub expiry: Option<f64>,
    pub tenor: Option<f64>,
    /// None for a quote of weight 0 that cannot be read.
    terms: Option<Terms>,
}

#[derive(Default)]
pub struct Quotes {
    book: Book,
    pub rows: List<Row>,
    weights: List<f64>,
}

impl Quotes {
    /// Blocks of quotes. Legs and rights belong to the quote just above them.
    pub fn read(mut sections: &[Section]) -> Result<Self> {
        let mut quotes = Self::default();
        while let [first, rest @ ..] = sections {
            if first.tag != Tag::Quote {
                return Err(first.refuse("must begin a block of quotes"));
            }
            let count =
                rest.iter().take_while(|section| matches!(section.tag, Tag::Leg | Tag::Right)).count();
            let (trade, later) = rest.split_at_checked(count).unwrap_or((rest, &[]));
            quotes.add(&Block::read(&LAYOUT, first)?, trade)?;
            sections = later;
        }
        Ok(quotes)
    }

    /// `trade` is that of the block's last quote.
    pub fn add(&mut self, block: &Block, trade: &[Section]) -> Result<()> {
        for row in 0..block.rows() {
            let weight = block.get("weight", row).number_unless_blank()?.unwrap_or(1.0);
            let terms = self.terms(block, row, if row + 1 == block.rows() { trade } else { &[] });
            self.weights.push(weight)?;
            self.rows.push(Row {
                place: block.place(row),
                expiry: block.get("expiry", row).number().ok(),
                tenor: block.get("tenor", row).number().ok(),
                terms: if weight == 0.0 { terms.ok() } else { Some(terms?) },
            })?;
        }
        Ok(())
    }

    fn terms(&mut self, block: &Block, row: usize, trade: &[Section]) -> Result<Terms> {
        let given = |name| block.get(name, row);
        let instrument = instrument(given("quote"))?;
        let strike = given("strike").number_unless_blank()?;
        let (entry, is_at_the_money) = match (instrument, trade) {
            (Instrument::Trade { is_at_the_money }, [_, ..]) => {
                if let Some(unused) = REGULAR_TERMS.into_iter().map(given).find(|cell| !cell.is_blank()) {
                    return Err(unused.mismatch("must be blank for a quote with legs of its own"));
                }
                (add_trade(&mut self.book, trade, block.place(row))?, is_at_the_money)
            }
            (Instrument::Trade { .. }, []) => {
                return Err(given("quote").refuse(VALUE_ERROR, "needs its legs stacked just below it"));
            }
            (_, [first, ..]) => return Err(first.refuse("must follow a quote of \"trade\"")),
            (_, []) => (self.add_regular(block, row, instrument, strike.unwrap_or(0.0))?, strike.is_none()),
        };
        self.book.trade(entry)?;
        Ok(Terms {
            entry,
            convention: given("value is").choice_unless_blank(&[
                ("normal", Some(Convention::Normal)),
                ("black", Some(Convention::Black)),
                ("price", None),
            ])?,
            value: given("value").number()?,
            shift: given("shift").number_unless_blank()?.unwrap_or(0.0),
            is_at_the_money,
        })
    }

    /// Periods of equal length, whose fractions are their lengths, on a notional of 1.
    fn add_regular(
        &mut self,
        block: &Block,
        row: usize,
        instrument: Instrument,
        strike: f64,
    ) -> Result<Entry> {
        let given = |name| block.get(name, row);
        let place = block.place(row);
        let expiry = given("expiry").number()?;
        let tenor = given("tenor").number()?;
        let fixed = given("fixed frequency").number_unless_blank()?.unwrap_or(FIXED_FREQUENCY);
        let floating = given("floating frequency").number_unless_blank()?.unwrap_or(FLOATING_FREQUENCY);
        let index = given("index")
            .choice_unless_blank(&[("term", RateIndex::Term), ("overnight", RateIndex::Overnight)])?;
        let mark = self.book.mark();
        let mut add_leg = |leg, frequency: f64, finish: &dyn Fn(Period) -> Period| {
            let uneven = Input::blank(place)
                .refuse(NUM_ERROR, "its tenor must be 1 to 5000 whole periods of each leg");
            let periods = Periods::whole(tenor * frequency).filter(|_| tenor > 0.0).ok_or(uneven)?;
            self.book.add_leg(leg, periods, &|period| {
                let [start, end] = [period, period + 1].map(|date| expiry + date as f64 / frequency);
                Ok((finish(Period::new(start, end, end - start, 1.0)), place))
            })
        };
        if let Instrument::Swaption(fixed_side, floating_side) = instrument {
            add_leg(Leg::new(fixed_side, RateIndex::Fixed, &[]), fixed, &|period| period.with_rate(strike))?;
            add_leg(Leg::new(floating_side, index, &[]), floating, &|period| period)?;
            self.book.add_right(Right::on(RightKind::Buy, expiry), place)?;
        } else if let Instrument::Strip(payoff) = instrument {
            let leg = Leg::new(Side::Receive, index, &[]).with_payoff(payoff);
            add_leg(leg, floating, &|period| period.with_strike(strike))?;
        }
        Ok(self.book.since(mark, place))
    }

    /// Runs a fit on the quotes, with its workspace. Esc stops it, and a refusal names its row.
    pub fn run<T>(
        &self,
        work_per_period: u64,
        workspace_len: &dyn Fn(&TradeQuotes) -> QuoteResult<usize>,
        job: impl FnOnce(&TradeQuotes, &mut [f64]) -> QuoteResult<T>,
    ) -> Result<T> {
        let mut ready = List::default();
        self.rows.iter().try_for_each(|row| ready.push(self.quote(row)))?;
        // A fit asks for a quote each time that it prices it, so this is where it can be stopped.
        let watch = Watch::default();
        let quote = |row: usize| {
            let quote = ready.get(row).copied().flatten().ok_or(Error::BadQuotedTrade)?;
            let periods: usize = quote.trade.legs().iter().map(|leg| leg.periods.len()).sum();
            watch.before(work_per_period * periods as u64).map_err(|_| Error::Cancelled)?;
            Ok(quote)
        };
        let list = TradeQuotes::read_by(&quote, self.rows.len(), &self.weights);
        let blame = |QuoteError { cause, quote }| {
            let place = quote.and_then(|row| self.rows.get(row)).map_or(Place::default(), |row| row.place);
            watch.status().err().unwrap_or(Failure::at(place, cause))
        };
        watch::poll()?;
        let mut workspace = Buffer::filled(workspace_len(&list).map_err(blame)?, 0.0)?;
        let outcome = job(&list, &mut workspace).map_err(blame)?;
        watch.status().map(|()| outcome)
    }

    /// The library gives 0 for an ignored quote that it cannot price, and a sheet shows a blank.
    pub fn shown_residuals(&self, residuals: &[f64]) -> Result<List<Oper>> {
        let mut shown = List::default();
        for (&weight, &residual) in self.weights.iter().zip(residuals) {
            let has_none = weight == 0.0 && residual == 0.0;
            shown.push(if has_none { Oper::OMITTED } else { Oper::number(residual) })?;
        }
        Ok(shown)
    }

    fn quote(&self, row: &Row) -> Option<TradeQuote<'_>> {
        let Terms { entry, convention, value, shift, is_at_the_money } = row.terms?;
        let quote = TradeQuote::new(self.book.trade(entry).ok()?, convention, value).with_shift(shift);
        Some(if is_at_the_money { quote.at_the_money() } else { quote })
    }
}

fn instrument(cell: Input) -> Result<Instrument> {
    cell.choice_unless_blank(&[
        ("payer", Instrument::Swaption(Side::Pay, Side::Receive)),
        ("receiver", Instrument::Swaption(Side::Receive, Side::Pay)),
        ("cap", Instrument::Strip(LegPayoff::Cap)),
        ("floor", Instrument::Strip(LegPayoff::Floor)),
        ("trade", Instrument::Trade { is_at_the_money: false }),
        ("trade at the money", Instrument::Trade { is_at_the_money: true }),
    ])
}

pub fn listed_block<'a>(instrument: Input<'a>, listed: &'a Listed) -> Result<Block<'a>> {
    let mut block = Block::new(&LAYOUT, "quote", listed.values.len()).with_places(&listed.places);
    block.add("quote", instrument)?;
    for (name, cells) in [("expiry", &listed.expiries), ("tenor", &listed.tenors), ("value", &listed.values)]
    {
        block.add_from(name, Input::column(cells, name), 0)?;
    }
    Ok(block)
}

/// The block of a list; or, with `values` left out, of the pairs at which a matrix is wanted.
fn given_block<'a>([instrument, values, expiries, tenors]: [Input<'a>; 4]) -> Result<Block<'a>> {
    let mut block =
        Block::new(&LAYOUT, "quote", rows_of(values)?.max(rows_of(expiries)?).max(rows_of(tenors)?));
    block.add("quote", instrument)?;
    block.add("expiry", expiries)?;
    block.add("tenor", tenors)?;
    block.add("value", values)?;
    Ok(block)
}

pub fn build([quoted, values, expiries, tenors]: [Input; 4], named: &[[Input; 2]]) -> Result<Output> {
    let omitted = Input::blank(Place::default());
    let listed = if !Listed::is_matrix(values) {
        None
    } else if expiries.is_omitted() && tenors.is_omitted() {
        Some(Listed::whole(values)?)
    } else {
        let pairs = given_block([quoted, omitted, expiries, tenors])?;
        Some(Listed::interpolated(values, pairs.rows(), &|row| {
            [pairs.get("expiry", row), pairs.get("tenor", row)]
        })?)
    };
    let mut block = match &listed {
        Some(listed) => listed_block(quoted, listed)?,
        None => given_block([quoted, values, expiries, tenors])?,
    };
    block.add_named(named)?;
    if !block.has("value is") {
        block.remove("value is");
        block.add("value is", omitted)?;
    }
    // A quote with legs of its own is checked once they are stacked below it.
    if block.rows() == 1 && matches!(instrument(block.get("quote", 0))?, Instrument::Trade { .. }) {
        block.get("value", 0).number()?;
    } else {
        Quotes::default().add(&block, &[])?;
    }
    spill(&|pen| {
        block.write(pen);
        Ok(())
    })
}
