//! Fits a model's constant parameters to a range of quotes, and says which of them the quotes do not determine.

use super::description::Description;
use super::fitting::{NOT_DETERMINED, ON_A_BOUND, Request, Source};
use super::pen::{Pen, spill};
use super::quotes::QuoteResult;
use crate::check;
use crate::engines::trades::TradeOptions;
use crate::error::Error;
use crate::excel::Result;
use crate::excel::heap::Buffer;
use crate::excel::input::Input;
use crate::excel::oper::VALUE_ERROR;
use crate::excel::output::Output;
use crate::fit::market::{Calibration, CalibrationOptions};
use crate::fit::parameters::Parameter::{self, Kappa, Rho, SecondKappa, SecondSigma, Sigma, Theta, X0};
use crate::fit::parameters::ParameterSet;
use crate::fit::trade_quotes::TradeQuotes;
use crate::models::{BlackKarasinski, CirPlus, G2};

/// A heading of the model's block, the parameter if the fit seeks it, and its value.
type Column = (&'static str, Option<Parameter>, f64);

/// What a fit is given, beside the model whose curve it keeps.
pub struct Problem<'a, 'q> {
    quotes: &'a TradeQuotes<'q>,
    /// It holds any forecast curve.
    pricing: TradeOptions<'a>,
    options: CalibrationOptions,
}

pub trait Calibrated: Sized {
    /// As in the table of models.
    const NAME: &'static str;
    /// For each period of a quote, each time that the fit reads it.
    const WORK_PER_PERIOD: u64;

    fn columns(&self) -> impl AsRef<[Column]>;
    fn workspace_len(&self, problem: &Problem) -> QuoteResult<usize>;
    fn fit(
        &self,
        problem: &Problem,
        workspace: &mut [f64],
        residuals: &mut [f64],
    ) -> QuoteResult<Calibration<Self>>;
}

impl Calibrated for G2<'_> {
    const NAME: &'static str = "g2";
    /// It reads the quotes only as it starts.
    const WORK_PER_PERIOD: u64 = 16;

    fn columns(&self) -> impl AsRef<[Column]> {
        let found = self.parameters();
        [
            ("kappa", Some(Kappa), found.kappa),
            ("sigma", Some(Sigma), found.sigma),
            ("second_kappa", Some(SecondKappa), found.second_kappa),
            ("second_sigma", Some(SecondSigma), found.second_sigma),
            ("rho", Some(Rho), found.rho),
        ]
    }

    fn workspace_len(&self, problem: &Problem) -> QuoteResult<usize> {
        Self::calibration_workspace_len(problem.quotes)
    }

    fn fit(
        &self,
        problem: &Problem,
        workspace: &mut [f64],
        residuals: &mut [f64],
    ) -> QuoteResult<Calibration<Self>> {
        let Problem { quotes, pricing, options } = problem;
        Self::calibrate(self.curve(), pricing.forecast, quotes, options, workspace, residuals)
    }
}

impl Calibrated for CirPlus<'_> {
    const NAME: &'static str = "cir plus";
    /// Non-central χ² probabilities, for the value and for each slope.
    const WORK_PER_PERIOD: u64 = 256;

    fn columns(&self) -> impl AsRef<[Column]> {
        let cir = self.cir();
        [
            ("kappa", Some(Kappa), cir.kappa()),
            ("theta", Some(Theta), cir.theta()),
            ("sigma", Some(Sigma), cir.sigma()),
            ("x0", Some(X0), self.x0()),
        ]
    }

    fn workspace_len(&self, problem: &Problem) -> QuoteResult<usize> {
        Self::calibration_workspace_len(problem.quotes)
    }

    fn fit(
        &self,
        problem: &Problem,
        workspace: &mut [f64],
        residuals: &mut [f64],
    ) -> QuoteResult<Calibration<Self>> {
        let Problem { quotes, pricing, options } = problem;
        Self::calibrate(self.curve(), pricing.forecast, quotes, options, workspace, residuals)
    }
}

impl Calibrated for BlackKarasinski<'_> {
    const NAME: &'static str = "black karasinski";
    /// Steps of a PDE.
    const WORK_PER_PERIOD: u64 = 4096;

    fn columns(&self) -> impl AsRef<[Column]> {
        [
            ("kappa", Some(Kappa), self.kappa()),
            ("sigma", Some(Sigma), self.sigma()),
            ("shift", None, self.shift()),
        ]
    }

    fn workspace_len(&self, problem: &Problem) -> QuoteResult<usize> {
        self.calibration_workspace_len(problem.quotes, &problem.pricing)
    }

    fn fit(
        &self,
        problem: &Problem,
        workspace: &mut [f64],
        residuals: &mut [f64],
    ) -> QuoteResult<Calibration<Self>> {
        self.calibrate(problem.quotes, &problem.pricing, &problem.options, workspace, residuals)
    }
}

/// Holds the parameters that these cells name at the model's values.
fn holding(names: Input, columns: &[Column]) -> Result<CalibrationOptions> {
    let mut options = CalibrationOptions::default();
    for name in (0..names.len()).map(|index| names.cell(index)).filter(|name| !name.is_blank()) {
        let column = columns.iter().find(|(heading, ..)| name.says(heading));
        let &(_, parameter, value) = column.ok_or(name.mismatch("is not a parameter of this model"))?;
        if let Some(parameter) = parameter {
            options = options.with_fixed(parameter, value)?;
        }
    }
    Ok(options)
}

pub fn calibrate<M: Calibrated>(model: &M, description: &Description, request: &Request) -> Result<Output> {
    if let Some(unused) = [request.method, request.smoothing].iter().find(|argument| !argument.is_blank()) {
        return Err(unused.refuse(VALUE_ERROR, "is only for Hull-White"));
    }
    let options = holding(request.held, model.columns().as_ref())?;
    let pricing = TradeOptions::new();
    let pricing = description.forecast()?.map_or(pricing, |curve| pricing.with_forecast(curve));
    let source = Source::new(request.quotes)?;
    let quotes = source.quotes()?;
    let mut residuals = Buffer::filled(quotes.rows.len(), 0.0)?;
    let fit = quotes.run(
        M::WORK_PER_PERIOD,
        &|quotes| model.workspace_len(&Problem { quotes, pricing, options }),
        |quotes, workspace| model.fit(&Problem { quotes, pricing, options }, workspace, &mut residuals),
    )?;
    check::require(fit.converged, Error::NoConvergence)?;
    let shown = quotes.shown_residuals(&residuals)?;
    let columns = fit.model.columns();
    spill(&|pen| {
        write_model(pen, M::NAME, columns.as_ref());
        write_fit(pen, columns.as_ref(), fit.rms_error, [fit.on_bound, fit.unidentified]);
        source.write(&shown, pen)?;
        description.write_curves(pen);
        Ok(())
    })
}

fn write_model(pen: &mut Pen, name: &str, columns: &[Column]) {
    columns.iter().fold(pen.word("model"), |pen, (heading, ..)| pen.word(heading)).end_row();
    columns.iter().fold(pen.word(name), |pen, &(.., value)| pen.number(value)).end_row();
}

/// The parameters of each set are listed down its column.
fn write_fit(pen: &mut Pen, columns: &[Column], rms_error: f64, [on_bound, unidentified]: [ParameterSet; 2]) {
    let names = |set: ParameterSet| {
        let members =
            columns.iter().filter(move |(_, sought, _)| sought.is_some_and(|one| set.contains(one)));
        members.map(|&(heading, ..)| heading)
    };
    pen.headings(&["fit", "rms error", ON_A_BOUND, NOT_DETERMINED]);
    for row in 0..names(on_bound).count().max(names(unidentified).count()).max(1) {
        if row == 0 {
            pen.word("least squares").number(rms_error);
        } else {
            pen.blank().blank();
        }
        pen.word(names(on_bound).nth(row).unwrap_or(""));
        pen.word(names(unidentified).nth(row).unwrap_or("")).end_row();
    }
}
