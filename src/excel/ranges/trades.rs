//! Legs and rights as ranges.

use super::block::{Block, Layout, given_cells, rows_of};
use super::book::{Book, Entry};
use super::pen::{Pen, spill};
use super::section::{Section, Tag};
use crate::excel::Result;
use crate::excel::input::Input;
use crate::excel::oper::VALUE_ERROR;
use crate::excel::output::Output;
use crate::excel::place::Place;
use crate::trade::leg::{Leg, LegPayoff, Projection, RateIndex, Side};
use crate::trade::period::Period;
use crate::trade::right::{BrokenPeriod, Right, RightKind};

const PAR: f64 = 100.0;

static LEG: Layout = Layout {
    tag: Tag::Leg,
    settings: &["leg", "index", "payoff", "projection"],
    columns: &[
        "start",
        "end",
        "payment",
        "fraction",
        "notional",
        "rate",
        "gearing",
        "strike",
        "principal",
        "fixing",
        "fixing lag",
        "index start",
        "index end",
        "index fraction",
        "index so far",
        "growth",
        "accrued fraction",
    ],
    shown_defaults: &[("leg", "receive"), ("index", "fixed")],
};

static RIGHT: Layout = Layout {
    tag: Tag::Right,
    settings: &[],
    columns: &["right", "start", "end", "strike", "notice", "fee", "broken period"],
    shown_defaults: &[],
};

fn leg_terms(block: &Block) -> Result<Leg<'static>> {
    let side =
        block.setting("leg")?.choice_unless_blank(&[("receive", Side::Receive), ("pay", Side::Pay)])?;
    let index = block.setting("index")?.choice_unless_blank(&[
        ("fixed", RateIndex::Fixed),
        ("term", RateIndex::Term),
        ("overnight", RateIndex::Overnight),
    ])?;
    let payoff = block.setting("payoff")?.choice_unless_blank(&[
        ("coupons", LegPayoff::Coupons),
        ("cap", LegPayoff::Cap),
        ("floor", LegPayoff::Floor),
        ("future", LegPayoff::Future),
    ])?;
    let projection = block.setting("projection")?.choice_unless_blank(&[
        ("forecast", Projection::ForecastCurve),
        ("discount", Projection::DiscountCurve),
    ])?;
    Ok(Leg::new(side, index, &[]).with_payoff(payoff).with_projection(projection))
}

fn notional(block: &Block, row: usize) -> Result<f64> {
    Ok(block.get("notional", row).number_unless_blank()?.unwrap_or(1.0))
}

fn principal(block: &Block, row: usize) -> Result<f64> {
    let cell = block.get("principal", row);
    if !cell.says("notional") {
        return Ok(cell.number_unless_blank()?.unwrap_or(0.0));
    }
    let left = if row + 1 < block.rows() { notional(block, row + 1)? } else { 0.0 };
    Ok(notional(block, row)? - left)
}

fn period(block: &Block, row: usize) -> Result<Period> {
    let given = |name| block.get(name, row).number_unless_blank();
    let or_zero = |name| given(name).map(|number| number.unwrap_or(0.0));
    let start = block.get("start", row).number()?;
    let end = block.get("end", row).number()?;
    let period = Period::new(start, end, given("fraction")?.unwrap_or(end - start), notional(block, row)?)
        .with_payment(given("payment")?.unwrap_or(end))
        .with_rate(or_zero("rate")?)
        .with_gearing(given("gearing")?.unwrap_or(1.0))
        .with_strike(or_zero("strike")?)
        .with_principal(principal(block, row)?)
        .with_fixing_lag(or_zero("fixing lag")?)
        .with_index_so_far(or_zero("index so far")?)
        .with_growth(or_zero("growth")?)
        .with_accrued_fraction(or_zero("accrued fraction")?);
    let period = match [given("index start")?, given("index end")?, given("index fraction")?] {
        [None, None, None] => period,
        [index_start, index_end, fraction] => {
            let index_start = index_start.unwrap_or(start);
            let index_end = index_end.unwrap_or(end);
            period.with_index(index_start, index_end, fraction.unwrap_or(index_end - index_start))
        }
    };
    Ok(given("fixing")?.map_or(period, |fixing| period.with_fixing(fixing)))
}

fn add_leg(book: &mut Book, block: &Block) -> Result<()> {
    book.add_leg(leg_terms(block)?, block.rows(), &|row| Ok((period(block, row)?, block.place(row))))
}

fn add_rights(book: &mut Book, block: &Block, usual_strike: f64) -> Result<()> {
    for row in 0..block.rows() {
        let given = |name| block.get(name, row).number_unless_blank();
        let kind = block.get("right", row).choice(&[
            ("buy", RightKind::Buy),
            ("sell", RightKind::Sell),
            ("issuer call", RightKind::IssuerCall),
            ("holder put", RightKind::HolderPut),
        ])?;
        let rule = block.get("broken period", row).choice_unless_blank(&[
            ("clean", BrokenPeriod::Clean),
            ("dirty", BrokenPeriod::Dirty),
            ("excluded", BrokenPeriod::Excluded),
        ])?;
        let start = block.get("start", row).number()?;
        let right = Right::between(kind, start, given("end")?.unwrap_or(start))
            .with_strike(given("strike")?.unwrap_or(usual_strike))
            .with_notice(given("notice")?.unwrap_or(0.0))
            .with_fee(given("fee")?.unwrap_or(0.0))
            .with_broken_period(rule);
        book.add_right(right, block.place(row))?;
    }
    Ok(())
}

fn block_of<'a>(section: &Section<'a>) -> Result<Block<'a>> {
    match section.tag {
        Tag::Leg => Block::read(&LEG, section),
        Tag::Right => Block::read(&RIGHT, section),
        _ => Err(section.refuse("begins a block that is no part of a trade")),
    }
}

/// Reads the legs and the rights of one trade, in any order.
pub fn add_trade(book: &mut Book, sections: &[Section], place: Place) -> Result<Entry> {
    let mark = book.mark();
    for section in sections.iter().filter(|section| section.tag != Tag::Right) {
        add_leg(book, &block_of(section)?)?;
    }
    // A strike is for each 100 of principal, so a swap has none.
    let usual_strike = if book.has_principal(mark) { PAR } else { 0.0 };
    for section in sections.iter().filter(|section| section.tag == Tag::Right) {
        add_rights(book, &block_of(section)?, usual_strike)?;
    }
    Ok(book.since(mark, place))
}

pub fn copy(section: &Section, pen: &mut Pen) -> Result<()> {
    block_of(section).map(|block| block.write(pen))
}

/// Spills the block, if all that is in the book makes a trade.
fn spill_checked(block: &Block, book: &Book) -> Result<Output> {
    book.trade(book.since(Default::default(), Place::default()))?;
    spill(&|pen| {
        block.write(pen);
        Ok(())
    })
}

pub fn build_leg(
    [side, schedule, index, notional, rate, fraction, principal]: [Input; 7],
    named: &[[Input; 2]],
) -> Result<Output> {
    let times = given_cells(schedule)?;
    if times.count < 2 {
        schedule.cell(times.first).number()?;
        return Err(schedule.refuse(VALUE_ERROR, "needs a start and at least one end"));
    }
    let mut block = Block::new(&LEG, "period", times.count - 1);
    block.add("leg", side)?;
    block.add("index", index)?;
    block.add_from("start", schedule, times.first)?;
    block.add_from("end", schedule, times.first + 1)?;
    block.add("fraction", fraction)?;
    block.add("notional", notional)?;
    block.add("rate", rate)?;
    block.add("principal", principal)?;
    block.add_named(named)?;
    // One fixing is surely meant for the period under way, and would fix them all.
    if block.rows() > 1 && block.is_repeated("fixing") && block.has("fixing") {
        let message = "a fixing needs a cell for each period, blank where the rate is not yet known";
        return Err(block.get("fixing", 0).mismatch(message));
    }
    let mut book = Book::default();
    add_leg(&mut book, &block)?;
    spill_checked(&block, &book)
}

pub fn build_rights([kind, start, strike, notice, fee, end, broken_period]: [Input; 7]) -> Result<Output> {
    let mut block = Block::new(&RIGHT, "right", rows_of(start)?);
    block.add("right", kind)?;
    block.add("start", start)?;
    block.add("end", end)?;
    block.add("strike", strike)?;
    block.add("notice", notice)?;
    block.add("fee", fee)?;
    block.add("broken period", broken_period)?;
    // The library checks rights only in a trade, so they get a bond that allows them all.
    let mut book = Book::default();
    let repayment = Period::new(0.0, 1.0, 1.0, PAR).with_principal(PAR);
    book.add_leg(Leg::default(), 1, &|_| Ok((repayment, Place::default())))?;
    add_rights(&mut book, &block, PAR)?;
    spill_checked(&block, &book)
}
