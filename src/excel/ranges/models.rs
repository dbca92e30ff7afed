//! The table of the models that a range can name, with their builder and their reader.

use super::abilities::{Abilities, EconomyRates, Job, Today, ability, lacking};
use super::block::{Block, Layout, given_cells, table_rows};
use super::description::Description;
use super::fitting::{self, Fitting, Request};
use super::parameter_fit;
use super::pen::spill;
use super::section::Tag;
use crate::engines::trades::{TradeDuration, TradePrice, TradePricing, TradeRisk};
use crate::excel::heap::Buffer;
use crate::excel::input::Input;
use crate::excel::oper::VALUE_ERROR;
use crate::excel::output::Output;
use crate::excel::pricing::option_kind;
use crate::excel::{Result, simulation};
use crate::models::{
    BlackKarasinski, Cir, CirPlus, Ckls, Dothan, G2, G2Parameters, HullWhite, JumpVasicek, Jumps, Merton,
    StepwiseHullWhite, Vasicek,
};
use crate::pricing::bonds::BondPricing;
use crate::pricing::discounting::Discounting;
use crate::pricing::options::OptionPricing;
use crate::pricing::spot::Spot;
use crate::trade::CashFlows;

/// Is lent a model, which may borrow what its maker owns.
type Borrower<'a> = &'a dyn Fn(&dyn Abilities) -> Result<Output>;

struct Kind {
    name: &'static str,
    parameters: &'static [&'static str],
    /// "curve" if it is fitted to one.
    curve: &'static [&'static str],
    lend: fn(&Block, &Description, Borrower) -> Result<Output>,
}

/// A column of a model's block.
struct Parameter<'a>(&'a Block<'a>, &'static str);

impl Parameter<'_> {
    fn number(&self) -> Result<f64> {
        self.0.setting(self.1)?.number()
    }

    fn number_or_zero(&self) -> Result<f64> {
        Ok(self.0.setting(self.1)?.number_unless_blank()?.unwrap_or(0.0))
    }

    fn steps(&self) -> Result<Buffer<f64>> {
        self.0.numbers(self.1)
    }
}

/// `"name" (parameters) on curve => model, as type: abilities;`, with no `as` if an earlier row has the type.
macro_rules! models {
    ($($name:literal ($($parameter:ident),*) $(on $curve:ident)? => $model:expr $(, as $type:ty: $($ability:ident)*)?;)*) => {
        $($(impl Abilities for $type { $(ability!($ability);)* })?)*

        #[allow(clippy::match_single_binding, reason = "a match keeps the temporaries that a model borrows alive")]
        static KINDS: &[Kind] = &[$(Kind {
            name: $name,
            parameters: &[$(stringify!($parameter)),*],
            curve: &[$(stringify!($curve))?],
            lend: |block, _description, borrower| {
                $(let $parameter = Parameter(block, stringify!($parameter));)*
                $(let $curve = _description.discount()?;)?
                match $model { model => borrower(&model) }
            },
        }),*];

        const HEADINGS: &[&str] = &["model", $($(stringify!($parameter),)*)*];
    };
}

// Of the rows with one name, the first that has all the given parameters is taken.
models! {
    "hull white" (kappa, sigma) on curve => HullWhite::new(kappa.number()?, sigma.number()?, curve)?.today()?,
        as Spot<HullWhite<'_>>: bonds options paths economies trades held_risk no_market_risk stepwise_fit;
    "hull white" (kappa, until, sigma) on curve => StepwiseHullWhite::new(kappa.number()?, &until.steps()?, &sigma.steps()?, curve)?.today()?,
        as Spot<StepwiseHullWhite<'_>>: bonds options paths economies trades held_risk market_risk stepwise_fit;
    "black karasinski" (kappa, sigma, shift) on curve => BlackKarasinski::new(kappa.number()?, sigma.number()?, shift.number_or_zero()?, curve)?.today()?,
        as Spot<BlackKarasinski<'_>>: fitted_paths trades parameter_fit;
    "cir plus" (kappa, theta, sigma, x0) on curve => CirPlus::new(Cir::new(kappa.number()?, theta.number()?, sigma.number()?)?, x0.number()?, curve)?.today()?,
        as Spot<CirPlus<'_>>: bonds options paths economies trades parameter_fit;
    "g2" (kappa, sigma, second_kappa, second_sigma, rho) on curve => G2::new(G2Parameters {
        kappa: kappa.number()?, sigma: sigma.number()?, second_kappa: second_kappa.number()?, second_sigma: second_sigma.number()?, rho: rho.number()?,
    }, curve)?.today()?,
        as Spot<G2<'_>>: bonds zero_options paths economies trades parameter_fit;
    "vasicek" (kappa, theta, sigma, rate) => Vasicek::new(kappa.number()?, theta.number()?, sigma.number()?)?.at_rate(rate.number()?)?,
        as Spot<Vasicek>: bonds options paths economies trades;
    "jump vasicek" (kappa, theta, sigma, intensity, mean, deviation, rate) => JumpVasicek::new(
        kappa.number()?, theta.number()?, sigma.number()?, intensity.number()?,
        Jumps::Normal { mean: mean.number()?, deviation: deviation.number()? },
    )?.at_rate(rate.number()?)?,
        as Spot<JumpVasicek>: bonds options paths economies;
    "jump vasicek" (kappa, theta, sigma, intensity, up_probability, up_mean, down_mean, rate) => JumpVasicek::new(
        kappa.number()?, theta.number()?, sigma.number()?, intensity.number()?,
        Jumps::Exponential { up_probability: up_probability.number()?, up_mean: up_mean.number()?, down_mean: down_mean.number()? },
    )?.at_rate(rate.number()?)?;
    "merton" (mu, sigma, rate) => Merton::new(mu.number()?, sigma.number()?)?.at_rate(rate.number()?)?,
        as Spot<Merton>: bonds options paths economies trades;
    "cir" (kappa, theta, sigma, rate) => Cir::new(kappa.number()?, theta.number()?, sigma.number()?)?.at_rate(rate.number()?)?,
        as Spot<Cir>: bonds options paths economies trades;
    "ckls" (kappa, theta, sigma, gamma, rate) => Ckls::new(kappa.number()?, theta.number()?, sigma.number()?, gamma.number()?)?.at_rate(rate.number()?)?,
        as Spot<Ckls>: paths trades;
    "dothan" (a, sigma, rate) => Dothan::new(a.number()?, sigma.number()?)?.at_rate(rate.number()?)?,
        as Spot<Dothan>: paths trades;
}

static LAYOUT: Layout =
    Layout { tag: Tag::Model, settings: HEADINGS, columns: &["until", "sigma"], shown_defaults: &[] };

/// A model range that has been read.
pub struct Model<'a> {
    pub abilities: &'a dyn Abilities,
    pub description: &'a Description<'a>,
    block: &'a Block<'a>,
}

impl Model<'_> {
    /// The time until which each σ holds. A constant σ has none.
    pub fn sigma_times(&self) -> Result<Option<Buffer<f64>>> {
        self.block.has("until").then(|| self.block.numbers("until")).transpose()
    }
}

fn kind_of(block: &Block) -> Result<&'static Kind> {
    let name = block.setting("model")?;
    let mut refusal = name.mismatch("is not one of the models in the help of SR.MODEL");
    for kind in KINDS.iter().filter(|kind| name.says(kind.name)) {
        let mut parameters = HEADINGS.iter().skip(1);
        match parameters.find(|name| block.has(name) && !kind.parameters.contains(name)) {
            Some(foreign) => {
                refusal = block.get(foreign, 0).refuse(VALUE_ERROR, "is not a parameter of this model")
            }
            None => return Ok(kind),
        }
    }
    Err(refusal)
}

fn lend(block: &Block, description: &Description, run: &dyn Fn(&Model) -> Result<Output>) -> Result<Output> {
    let kind = kind_of(block)?;
    if kind.curve.is_empty() && description.has_discount() {
        return Err(description
            .source()
            .refuse(VALUE_ERROR, "holds a discount curve, but this model makes its own"));
    }
    let check = |block: &Block| (kind.lend)(block, description, &|_| Output::new(1, 1)).map(drop);
    check(block).map_err(|failure| block.locate(failure, &check))?;
    (kind.lend)(block, description, &|abilities| run(&Model { abilities, description, block }))
}

/// Runs a job on the model that a range describes.
pub fn with(range: Input, run: &dyn Fn(&Model) -> Result<Output>) -> Result<Output> {
    let description = Description::read(range)?;
    let section =
        description.model.ok_or(range.refuse(VALUE_ERROR, "has no block with the tag \"model\""))?;
    lend(&Block::read(&LAYOUT, &section)?, &description, run)
}

/// A curve range will do for the model.
pub fn zcb(range: Input, tau: Input) -> Result<Output> {
    let description = Description::read(range)?;
    if description.model.is_some() {
        return with(range, &|model| model.abilities.zcb(tau));
    }
    let curve = description.discount()?;
    tau.map(|tau| curve.zcb(tau))
}

pub fn build(name: Input, curves: [Input; 2], named: &[[Input; 2]]) -> Result<Output> {
    let mut rows = 1;
    for &[name, value] in named {
        rows = rows.max(if name.is_single() { given_cells(value)?.count } else { table_rows(name) });
    }
    let mut block = Block::new(&LAYOUT, "row", rows);
    block.add("model", name)?;
    block.add_named(named)?;
    let description = Description::of_curves(curves)?;
    lend(&block, &description, &|_| {
        spill(&|pen| {
            block.write(pen);
            description.write_curves(pen);
            Ok(())
        })
    })
}
