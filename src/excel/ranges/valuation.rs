//! A trade range's price and risk under a model range.

use super::abilities::Job;
use super::book::Book;
use super::description::Description;
use super::fitting::Fitting;
use super::models::{self, Model};
use super::pen::{Pen, spill};
use super::section::sections;
use super::trades::add_trade;
use crate::curve::Curve;
use crate::engines::trades::{TradeOptions, TradeRisk};
use crate::error::Error;
use crate::excel::heap::Buffer;
use crate::excel::input::Input;
use crate::excel::output::Entry::{Number, Text};
use crate::excel::output::Output;
use crate::excel::{Failure, Result};
use crate::trade::whole::Trade;

const BASIS_POINT: f64 = 1e-4;

fn grid_size(size: Input) -> Result<u32> {
    Ok(if size.is_omitted() { 0 } else { size.count(u32::MAX.into())? as u32 })
}

fn with_job(
    [model, trade, spread, nodes, refinement]: [Input; 5],
    run: &dyn Fn(&Model, &Job) -> Result<Output>,
) -> Result<Output> {
    models::with(model, &|model| {
        let mut book = Book::default();
        let entry = add_trade(&mut book, &sections(trade)?, trade.place())?;
        let options = TradeOptions::new()
            .with_spread(spread.optional_number()?.unwrap_or(0.0))
            .with_grid(grid_size(nodes)?, grid_size(refinement)?)?;
        let options = model.description.forecast()?.map_or(options, |curve| options.with_forecast(curve));
        let job = Job { trade: book.trade(entry)?, options };
        run(model, &job).map_err(|failure| match path_dependent_right(model, &job, &failure) {
            Some(right) => Failure { place: book.right_place(entry, right), ..failure },
            None => failure,
        })
    })
}

/// The library finds this fault only as it prices, and does not say where. So each right is tried alone.
fn path_dependent_right(model: &Model, job: &Job, failure: &Failure) -> Option<usize> {
    let is_at_fault = |right| {
        let Ok(trade) = Trade::new(job.trade.legs(), core::slice::from_ref(right)) else { return false };
        model.abilities.price(&Job { trade, ..*job }).is_err_and(|failure| failure.is(Error::PathDependent))
    };
    if failure.is(Error::PathDependent) { job.trade.rights().iter().position(is_at_fault) } else { None }
}

pub fn price(arguments: [Input; 5]) -> Result<Output> {
    with_job(arguments, &|model, job| {
        let found = model.abilities.price(job)?;
        Output::table(&[
            [Text("dirty price"), Number(found.price)],
            [Text("clean price"), Number(found.clean_price)],
            [Text("accrued"), Number(found.accrued)],
            [Text("legs"), Number(found.legs)],
            [Text("error"), Number(found.error)],
        ])
    })
}

pub fn par_rate(model: Input, trade: Input) -> Result<Output> {
    let curves = Description::read(model)?;
    let mut book = Book::default();
    let entry = add_trade(&mut book, &sections(trade)?, trade.place())?;
    Output::number(book.trade(entry)?.par_rate(curves.discount()?, curves.forecast()?)?)
}

pub fn spread([model, trade, clean_price, nodes, refinement]: [Input; 5]) -> Result<Output> {
    let no_spread = Input::blank(clean_price.place());
    with_job([model, trade, no_spread, nodes, refinement], &|model, job| {
        Output::number(model.abilities.spread(job, clean_price.number()?)?)
    })
}

pub fn duration(arguments: [Input; 5]) -> Result<Output> {
    with_job(arguments, &|model, job| {
        let found = model.abilities.duration(job)?;
        Output::table(&[
            [Text("dirty price"), Number(found.price)],
            [Text("duration"), Number(found.duration)],
            [Text("convexity"), Number(found.convexity)],
        ])
    })
}

fn write_risk(pen: &mut Pen, label: &str, derivative: f64, time: Option<f64>, tenor: Option<f64>) {
    pen.word(label).number(derivative * BASIS_POINT).optional_number(time).optional_number(tenor).end_row();
}

pub fn risk(arguments: [Input; 5]) -> Result<Output> {
    with_job(arguments, &|model, job| {
        let description = model.description;
        let discount = description.has_discount().then(|| description.discount()).transpose()?;
        let [discount_times, forecast_times] =
            [discount, description.forecast()?].map(|curve| curve.as_ref().map_or(&[][..], Curve::times));
        let fitting = Fitting::of(description)?;
        let sigma_times = model.sigma_times()?;
        let sigmas = sigma_times.as_ref().map_or(1, |times| times.len());
        let mut discount_deltas = Buffer::filled(discount_times.len(), 0.0)?;
        let mut forecast_deltas = Buffer::filled(forecast_times.len(), 0.0)?;
        let mut vegas =
            Buffer::filled(fitting.as_ref().map_or(sigmas, |found| found.quotes.rows.len()), 0.0)?;
        let mut risk = TradeRisk {
            discount_deltas: &mut discount_deltas,
            forecast_deltas: &mut forecast_deltas,
            vegas: &mut vegas,
        };
        match &fitting {
            Some(fitting) => model.abilities.market_risk(job, fitting, &mut risk)?,
            None => model.abilities.held_risk(job, &mut risk)?,
        };
        spill(&|pen| {
            pen.headings(&["risk", "per basis point", "time", "tenor"]);
            write_risk(pen, "delta", discount_deltas.iter().chain(forecast_deltas.iter()).sum(), None, None);
            write_risk(pen, "vega", vegas.iter().sum(), None, None);
            for (&delta, &time) in discount_deltas.iter().zip(discount_times) {
                write_risk(pen, "discount", delta, Some(time), None);
            }
            for (&delta, &time) in forecast_deltas.iter().zip(forecast_times) {
                write_risk(pen, "forecast", delta, Some(time), None);
            }
            for (index, &vega) in vegas.iter().enumerate() {
                if let Some(quote) = fitting.as_ref().and_then(|found| found.quotes.rows.get(index)) {
                    write_risk(pen, "quote", vega, quote.expiry, quote.tenor);
                } else {
                    let until = sigma_times.as_ref().and_then(|times| times.get(index).copied());
                    write_risk(pen, "sigma", vega, until, None);
                }
            }
            Ok(())
        })
    })
}
