//! The quotes on their curves, and the workspace of a fit.

use super::StepwiseCalibrationOptions;
use crate::certain::{certain, impossible};
use crate::check;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::fit::market::refusal::QuoteError;
use crate::fit::trade_quotes::{Shares, TradeQuotes};
use crate::math::rows::{at, fill, set_at, take};
use crate::math::sqrt;
use crate::pricing::trades::gradient::Gradient;
use crate::pricing::trades::market::Market;
use crate::pricing::trades::quote::TradeQuote;
use crate::pricing::trades::quoted::Quoted;
use crate::process::stepwise::Volatility;
use crate::stored::{Double, Stored, as_stored, values};
use crate::trade::SAME_DATE;

/// Monthly for 33 years. The matrix of a fit grows with the square of this.
const MOST_EXPIRIES: usize = 400;

pub struct Sizes {
    /// Rising, and all different.
    pub expiries: heapless::Vec<f64, MOST_EXPIRIES>,
    fit: StepwiseCalibrationOptions,
    rows: usize,
    humps: usize,
}

impl Sizes {
    pub fn new(quotes: &TradeQuotes, fit: StepwiseCalibrationOptions) -> Result<Self, QuoteError> {
        quotes.check()?;
        let rows = quotes.rows();
        let humps =
            (0..rows).filter_map(|row| quotes.quote(row).ok()).map(|quote| quote.workspace_len()).max();
        let mut sizes = Self { expiries: heapless::Vec::new(), fit, rows, humps: humps.unwrap_or(0) };
        for row in quotes.counted() {
            let added = quotes.quote(row).and_then(|quote| sizes.add(quote.expiry()?));
            added.map_err(|cause| QuoteError::at(row, cause))?;
        }
        Ok(sizes)
    }

    fn add(&mut self, expiry: f64) -> Result<()> {
        let piece = self.piece_of(expiry);
        if self.expiries.get(piece).is_some_and(|known| known - expiry <= SAME_DATE) {
            return check::require(self.fit.smoothing.is_some(), Error::RepeatedExpiry);
        }
        self.expiries.push(expiry).map_err(|_| Error::TooManyExpiries)?;
        let mut carried = expiry;
        self.expiries.iter_mut().skip(piece).for_each(|known| core::mem::swap(known, &mut carried));
        Ok(())
    }

    fn piece_of(&self, expiry: f64) -> usize {
        self.expiries.partition_point(|known| expiry - known > SAME_DATE)
    }

    /// Each σ, and κ.
    fn unknowns(&self) -> usize {
        self.expiries.len() + 1
    }

    pub fn workspace_len(&self) -> Result<usize> {
        let of_rows = self.unknowns() * (self.unknowns() + Rows::VECTORS) + self.expiries.len();
        self.rows.checked_add(of_rows + self.humps).ok_or(Error::SizeOverflow)
    }
}

/// A fit's own memory. All but `sigmas` and the matrix have a place for each σ and then one for κ.
pub struct Rows<'w> {
    pub sigmas: &'w mut [Double],
    pub trial_sigmas: &'w mut [Double],
    pub matrix: &'w mut [Double],
    /// The derivatives of one quote's error.
    pub of_quote: &'w mut [Double],
    pub slopes: &'w mut [Double],
    pub step: &'w mut [Double],
    /// A trade's derivatives by the unknowns, and then what the fit's equations turn them into.
    pub response: &'w mut [Double],
    /// What the search for that has left to explain, where it heads, and the curvature times that.
    pub remainder: &'w mut [Double],
    pub direction: &'w mut [Double],
    pub curved: &'w mut [Double],
}

impl Rows<'_> {
    const VECTORS: usize = 9;
}

pub struct Problem<'a, 'q> {
    quotes: &'a TradeQuotes<'q>,
    pub fit: StepwiseCalibrationOptions,
    discount: Curve<'a>,
    forecast: Option<Curve<'a>>,
    expiries: &'a [Double],
    /// For each piece, a quote that expires at its end.
    quote_rows: &'a mut [Double],
    /// Each quote's normal volatility.
    targets: &'a mut [Double],
    humps: &'a mut [Double],
    shares: Shares<'q>,
}

/// One quote, ready to be compared with models.
pub struct Row<'a> {
    pub number: usize,
    pub target: f64,
    /// Its part of all the weights.
    pub share: f64,
    quoted: Quoted<'a>,
}

impl Row<'_> {
    pub fn fault(&self, cause: Error) -> QuoteError {
        QuoteError::at(self.number, cause)
    }
}

impl<'a, 'q> Problem<'a, 'q> {
    pub fn new<'w: 'a>(
        quotes: &'a TradeQuotes<'q>,
        sizes: &'a Sizes,
        discount: Curve<'a>,
        forecast: Option<Curve<'a>>,
        workspace: &mut &'w mut [Double],
    ) -> Result<(Self, Rows<'w>), QuoteError> {
        check::require(workspace.len() >= sizes.workspace_len()?, Error::WorkspaceTooShort)?;
        let pieces = sizes.expiries.len();
        let unknowns = sizes.unknowns();
        let rows = Rows {
            sigmas: take(workspace, pieces)?,
            trial_sigmas: take(workspace, pieces)?,
            matrix: take(workspace, unknowns * unknowns)?,
            of_quote: take(workspace, unknowns)?,
            slopes: take(workspace, unknowns)?,
            step: take(workspace, unknowns)?,
            response: take(workspace, unknowns)?,
            remainder: take(workspace, unknowns)?,
            direction: take(workspace, unknowns)?,
            curved: take(workspace, unknowns)?,
        };
        let problem = Self {
            quotes,
            fit: sizes.fit,
            discount,
            forecast,
            expiries: as_stored(&sizes.expiries),
            quote_rows: take(workspace, pieces)?,
            targets: take(workspace, quotes.rows())?,
            humps: take(workspace, sizes.humps)?,
            shares: quotes.shares(),
        };
        let market = problem.curves();
        fill(problem.targets, 0.0);
        for row in quotes.counted() {
            let prepare =
                |quote: TradeQuote| Ok((quote.expiry()?, Quoted::new(&market, &quote)?.target(&market)?));
            let (expiry, target) =
                quotes.quote(row).and_then(prepare).map_err(|cause| QuoteError::at(row, cause))?;
            set_at(problem.targets, row, target);
            set_at(problem.quote_rows, sizes.piece_of(expiry).min(pieces - 1), row as f64);
        }
        Ok((problem, rows))
    }

    fn curves(&self) -> Market<'a> {
        Market::on_curves(self.discount, self.forecast, Volatility::constant(0.0, 0.0))
    }

    fn market<'s>(&self, kappa: f64, sigmas: &'s [Double]) -> Market<'s>
    where
        'a: 's,
    {
        let (last, sigmas) = sigmas.split_last().map_or_else(impossible, |(last, rest)| (last.get(), rest));
        let breaks = certain(self.expiries.get(..sigmas.len()));
        Market::on_curves(self.discount, self.forecast, Volatility { kappa, breaks, sigmas, last, date: 0.0 })
    }

    /// The numbers of the quotes that have a weight.
    pub fn counted(&self) -> impl Iterator<Item = usize> + use<'a, 'q> {
        self.quotes.counted()
    }

    pub fn row(&self, number: usize) -> Result<Row<'q>, QuoteError> {
        let quoted = self.quotes.quote(number).and_then(|quote| Quoted::new(&self.curves(), &quote));
        Ok(Row {
            number,
            target: at(self.targets, number),
            share: self.shares.of(number),
            quoted: quoted.map_err(|cause| QuoteError::at(number, cause))?,
        })
    }

    pub fn row_of_piece(&self, piece: usize) -> Result<Row<'q>, QuoteError> {
        self.row(at(self.quote_rows, piece) as usize)
    }

    pub fn mean_target(&self) -> f64 {
        values(self.targets).sum::<f64>() / self.counted().count() as f64
    }

    /// The model's normal volatility for a quote. Unless `by_squares` is empty, it gets the derivative by each σ².
    pub fn modelled(
        &mut self,
        row: &Row,
        kappa: f64,
        sigmas: &[Double],
        by_squares: &mut [Double],
    ) -> Result<f64> {
        let market = self.market(kappa, sigmas);
        fill(by_squares, 0.0);
        let is_wanted = !by_squares.is_empty();
        let mut gradient = Gradient { squares: by_squares, ..Gradient::default() };
        let (volatility, vega) =
            row.quoted.modelled(&market, row.target, self.humps, is_wanted.then_some(&mut gradient))?;
        for slope in by_squares {
            // A model that gives the quote no time value gives no hint either.
            slope.set(if vega > 0.0 { slope.get() / vega } else { 0.0 });
        }
        Ok(volatility)
    }

    /// Adds a multiple of the gradient of a quote's error. `weight` gives the multiple, from the error.
    pub fn add_error_gradient(
        &mut self,
        row: &Row,
        (kappa, sigmas): (f64, &[Double]),
        weight: &dyn Fn(f64) -> f64,
        gradient: &mut Gradient,
        vegas: &mut [Double],
    ) -> Result<()> {
        let modelled = self.modelled(row, kappa, sigmas, &mut [])?;
        let market = self.market(kappa, sigmas);
        let weight = weight(modelled - row.target);
        let by_quote =
            row.quoted.add_error_gradient(&market, [modelled, row.target], weight, self.humps, gradient)?;
        if let Some(vega) = vegas.get_mut(row.number) {
            vega.set(vega.get() + by_quote);
        }
        Ok(())
    }

    /// Writes each quote's error, and gives the root of their weighted mean square.
    pub fn errors(&mut self, kappa: f64, sigmas: &[Double], out: &mut [Double]) -> Result<f64, QuoteError> {
        let mut squares = 0.0;
        for number in self.counted() {
            let row = self.row(number)?;
            let error =
                self.modelled(&row, kappa, sigmas, &mut []).map_err(|cause| row.fault(cause))? - row.target;
            squares += row.share * error * error;
            // The target has served its turn, and `out` must wait until nothing can fail.
            set_at(self.targets, number, error);
        }
        for (number, residual) in out.iter_mut().enumerate() {
            residual.set(if self.quotes.counts(number) {
                at(self.targets, number)
            } else {
                self.spare_error(number, kappa, sigmas).unwrap_or(0.0)
            });
        }
        Ok(sqrt(squares))
    }

    /// That of a quote which had no part in the fit.
    fn spare_error(&mut self, number: usize, kappa: f64, sigmas: &[Double]) -> Option<f64> {
        let row = self.row(number).ok()?;
        let row = Row { target: row.quoted.target(&self.curves()).ok()?, ..row };
        Some(self.modelled(&row, kappa, sigmas, &mut []).ok()? - row.target)
    }
}
