//! Fits a stepwise σ to a range of quotes. The model range keeps the quotes, so that risk can go through the fit.

use super::block::{Block, Layout};
use super::description::Description;
use super::matrix::Listed;
use super::pen::{Pen, spill};
use super::quotes::{self, QuoteResult, Quotes, listed_block};
use super::section::{Section, Tag, sections};
use super::trades;
use crate::certain::certain;
use crate::check;
use crate::error::Error;
use crate::excel::Result;
use crate::excel::heap::{Buffer, List};
use crate::excel::input::Input;
use crate::excel::oper::{Oper, VALUE_ERROR};
use crate::excel::output::Output;
use crate::excel::place::Place;
use crate::fit::parameters::Parameter;
use crate::fit::stepwise::{StepwiseCalibrationOptions, StepwiseOutput};
use crate::fit::trade_quotes::TradeQuotes;
use crate::models::StepwiseHullWhite;

/// Pricing a quote once takes a few exponentials for each of its periods, at each step of a search.
const WORK_PER_PERIOD: u64 = 16;

pub const ON_A_BOUND: &str = "on a bound";
pub const NOT_DETERMINED: &str = "not determined";

static LAYOUT: Layout = Layout {
    tag: Tag::Fit,
    settings: &["fit", "smoothing", "rms error"],
    columns: &[ON_A_BOUND, NOT_DETERMINED],
    shown_defaults: &[],
};

/// The arguments of a calibration, after its model.
pub struct Request<'a> {
    pub quotes: Input<'a>,
    pub method: Input<'a>,
    pub smoothing: Input<'a>,
    pub held: Input<'a>,
}

#[derive(Clone, Copy)]
enum Method {
    Bootstrap,
    Smooth,
    SmoothWithKappa,
}

fn settings(kappa: f64, method: Input, smoothing: Input) -> Result<StepwiseCalibrationOptions> {
    let weight = smoothing.number_unless_blank()?;
    let fit = match method.choice_unless_blank(&[
        ("bootstrap", Method::Bootstrap),
        ("smooth", Method::Smooth),
        ("smooth with kappa", Method::SmoothWithKappa),
    ])? {
        Method::Bootstrap if weight.is_some() => {
            return Err(smoothing.refuse(VALUE_ERROR, "is only for a smooth fit"));
        }
        Method::Bootstrap => StepwiseCalibrationOptions::bootstrap(kappa),
        Method::Smooth => StepwiseCalibrationOptions::smooth(kappa, weight.unwrap_or(0.0)),
        Method::SmoothWithKappa => {
            StepwiseCalibrationOptions::smooth_with_kappa(kappa, weight.unwrap_or(0.0))
        }
    };
    Ok(fit?)
}

/// The quotes that a model range was fitted to, and how.
pub struct Fitting<'a> {
    pub quotes: Quotes,
    method: Input<'a>,
    smoothing: Input<'a>,
}

impl<'a> Fitting<'a> {
    pub fn of(description: &Description<'a>) -> Result<Option<Self>> {
        let Some(section) = &description.fit else { return Ok(None) };
        let block = Block::read(&LAYOUT, section)?;
        let quotes = Quotes::read(&description.quoted)?;
        Ok(Some(Self { quotes, method: block.setting("fit")?, smoothing: block.setting("smoothing")? }))
    }

    /// Runs a job on the quotes, with their workspace and `more`.
    pub fn run<T>(
        &self,
        kappa: f64,
        more: usize,
        job: impl FnOnce(&TradeQuotes, StepwiseCalibrationOptions, &mut [f64]) -> QuoteResult<T>,
    ) -> Result<T> {
        let fit = settings(kappa, self.method, self.smoothing)?;
        let workspace_len = |list: &TradeQuotes| Ok(fit.workspace_len(list)?.saturating_add(more));
        self.quotes.run(WORK_PER_PERIOD, &workspace_len, |list, workspace| job(list, fit, workspace))
    }
}

/// The argument that holds the quotes.
pub enum Source<'a> {
    Matrix(Listed),
    Blocks(List<Section<'a>>),
}

impl<'a> Source<'a> {
    pub fn new(range: Input<'a>) -> Result<Self> {
        let has_tenors = Listed::is_matrix(range) && range.at(0, 1).number().is_ok();
        if has_tenors { Listed::whole(range).map(Self::Matrix) } else { sections(range).map(Self::Blocks) }
    }

    fn block_of(listed: &Listed) -> Result<Block<'_>> {
        listed_block(Input::blank(Place::default()), listed)
    }

    pub fn quotes(&self) -> Result<Quotes> {
        match self {
            Self::Matrix(listed) => {
                let mut quotes = Quotes::default();
                quotes.add(&Self::block_of(listed)?, &[]).map(|()| quotes)
            }
            Self::Blocks(sections) => Quotes::read(sections),
        }
    }

    pub fn write(&self, residuals: &[Oper], pen: &mut Pen) -> Result<()> {
        let mut written = 0;
        let mut write_quotes = |block: Block, pen: &mut Pen| {
            // A block of a shorter life can borrow the residuals.
            let mut block: Block = block;
            block.remove("residual");
            block.add_from("residual", Input::column(residuals, "residual"), written)?;
            block.write(pen);
            written += block.rows();
            Ok(())
        };
        match self {
            Self::Matrix(listed) => write_quotes(Self::block_of(listed)?, pen),
            Self::Blocks(sections) => sections.iter().try_for_each(|section| match section.tag {
                Tag::Quote => write_quotes(Block::read(&quotes::LAYOUT, section)?, pen),
                _ => trades::copy(section, pen),
            }),
        }
    }
}

/// Hull-White on the description's curves. `kappa` is held, or is where its search starts.
pub fn stepwise(kappa: f64, description: &Description, request: &Request) -> Result<Output> {
    let Request { quotes, method, smoothing, held } = *request;
    if !held.is_blank() {
        return Err(
            held.refuse(VALUE_ERROR, "is not for Hull-White, whose method says whether kappa is held")
        );
    }
    let source = Source::new(quotes)?;
    let fitting = Fitting { quotes: source.quotes()?, method, smoothing };
    let rows = &fitting.quotes.rows;
    let mut times = Buffer::filled(rows.len(), 0.0)?;
    let mut sigmas = Buffer::filled(rows.len(), 0.0)?;
    let mut residuals = Buffer::filled(rows.len(), 0.0)?;
    let out = StepwiseOutput { times: &mut times, sigmas: &mut sigmas, residuals: &mut residuals };
    let (discount, forecast) = (description.discount()?, description.forecast()?);
    let fit = fitting.run(kappa, 0, |list, fit, workspace| {
        StepwiseHullWhite::calibrate(discount, forecast, list, fit, workspace, out)
    })?;
    check::require(fit.converged, Error::NoConvergence)?;
    let shown = fitting.quotes.shown_residuals(&residuals)?;
    spill(&|pen| {
        write_model(&fit.model, pen);
        pen.headings(&["fit", "smoothing", "rms error", ON_A_BOUND]);
        if method.is_blank() {
            pen.word("bootstrap")
        } else {
            pen.copy(method)
        };
        let on_bound = if fit.on_bound.contains(Parameter::Kappa) { "kappa" } else { "" };
        pen.copy(smoothing).number(fit.rms_error).word(on_bound).end_row();
        source.write(&shown, pen)?;
        description.write_curves(pen);
        Ok(())
    })
}

fn write_model(model: &StepwiseHullWhite, pen: &mut Pen) {
    pen.headings(&["model", "kappa", "until", "sigma"]);
    for (row, &time) in model.times().iter().enumerate() {
        if row == 0 {
            pen.word("hull white").number(model.kappa())
        } else {
            pen.blank().blank()
        };
        pen.number(time).number(certain(model.sigmas().get(row).copied())).end_row();
    }
}
