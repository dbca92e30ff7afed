//! Random curves, and quotes on them that Hull-White made.

use super::brute_force::{grid, least};
use super::textbook_options::{Terms, loading};
use crate::common::{INTERPOLATIONS, Inputs, PILLARS, dates};
use shortrate::Convention::{Black, Normal};
use shortrate::ErrorMeasure::{NormalVolatility, OwnTerms, Price, RelativePrice};
use shortrate::Parameter::{Kappa, Sigma};
use shortrate::{
    Calibration, CalibrationOptions, Convention, Curve, Error, ErrorMeasure, HullWhite, Instrument,
    Interpolation, OptionKind, OptionQuote, OptionQuotes, Schedule,
};

pub const MEASURES: [ErrorMeasure; 4] = [OwnTerms, Price, RelativePrice, NormalVolatility];

#[derive(Clone, Debug)]
pub struct Quote {
    pub terms: Terms,
    pub kind: OptionKind,
    pub convention: Option<Convention>,
    pub shift: f64,
    pub value: f64,
    pub weight: f64,
    log_time_value: f64,
    pub normal_volatility: f64,
}

impl Quote {
    pub fn new(
        terms: Terms,
        kind: OptionKind,
        convention: Option<Convention>,
        shift: f64,
        value: f64,
    ) -> Self {
        let log_time_value = match convention {
            Some(convention) => terms.quoted(convention, shift, value),
            None => (value - terms.intrinsic(kind)).max(0.0).ln(),
        };
        let normal_volatility = terms.volatility(Normal, 0.0, log_time_value);
        Self { terms, kind, convention, shift, value, weight: 1.0, log_time_value, normal_volatility }
    }

    pub fn residual(&self, measure: ErrorMeasure, kappa: f64, sigma: f64) -> f64 {
        let modelled = self.terms.modelled(kappa, sigma);
        match (measure, self.convention) {
            (OwnTerms, Some(convention)) => {
                self.terms.volatility(convention, self.shift, modelled) - self.value
            }
            (OwnTerms | Price, _) => modelled.exp() - self.log_time_value.exp(),
            (RelativePrice, _) => (modelled - self.log_time_value).exp_m1(),
            _ => self.terms.volatility(Normal, 0.0, modelled) - self.normal_volatility,
        }
    }

    /// How much of a residual the rounding in these formulas, and in a quoted price, can explain.
    pub fn rounding(&self, measure: ErrorMeasure) -> f64 {
        let in_the_money = self.convention.is_none() && self.terms.intrinsic(self.kind) > 0.0;
        let of_price = if in_the_money { 1e-14 } else { 0.0 };
        let share =
            1e-9 * (1.0 + self.log_time_value.abs()) + of_price / self.log_time_value.exp().max(1e-300);
        match (measure, self.convention) {
            (OwnTerms, Some(_)) => 1e-8 * self.value,
            (OwnTerms | Price, _) => 1e-8 * self.log_time_value.exp() + of_price + 1e-13,
            (RelativePrice, _) => share,
            _ => share * self.normal_volatility,
        }
    }

    fn for_library(&self) -> OptionQuote<'_> {
        let Self { kind, convention, value, .. } = *self;
        let instrument = if self.terms.is_cap { Instrument::Cap } else { Instrument::Swaption };
        let schedule = Schedule::new(&self.terms.times).unwrap();
        OptionQuote { instrument, kind, strike: self.terms.strike, schedule, convention, value }
    }
}

#[derive(Clone, Debug)]
pub struct Market {
    pub zero_rates: [f64; 6],
    pub interpolation: Interpolation,
    /// The model that made the quotes, before the noise.
    pub kappa: f64,
    pub sigma: f64,
    pub quotes: Vec<Quote>,
    pub measure: ErrorMeasure,
    pub kappas: (f64, f64),
    pub sigmas: (f64, f64),
    /// 0 for the default.
    pub starts: u32,
}

impl Market {
    /// A curve, a model and a measure, with no quotes yet and the default bounds.
    pub fn new(inputs: &mut Inputs) -> Self {
        let (mut rate, step) = match inputs.below(4) {
            0 => (inputs.uniform(-0.01, 0.0), 0.004),
            1 => (inputs.log_uniform(1e-5, 0.003), 0.002),
            2 => (inputs.uniform(0.01, 0.06), 0.006),
            _ => (inputs.uniform(0.06, 0.25), 0.01),
        };
        let zero_rates = PILLARS.map(|_| {
            let next = rate + step * inputs.uniform(-0.5, 1.0);
            std::mem::replace(&mut rate, next)
        });
        let kappa = match inputs.below(8) {
            0 => 0.0,
            1 | 2 => -inputs.log_uniform(0.002, 0.2),
            _ => inputs.log_uniform(0.002, 3.0),
        };
        // So that a 3 × 3 swaption's normal volatility is 15 to 250 bp, or less if they grow with time.
        let per_sigma = (loading(2.0 * kappa, 3.0) / 3.0).sqrt() * loading(kappa, 3.0) / 3.0;
        let sigma = inputs.log_uniform(0.0015, 0.025) / per_sigma * (12.0 * kappa.min(0.0)).exp();
        Self {
            zero_rates,
            interpolation: INTERPOLATIONS[inputs.below(3)],
            kappa,
            sigma: sigma.min(0.5),
            quotes: Vec::new(),
            measure: MEASURES[inputs.below(4)],
            kappas: (-0.3, 10.0),
            sigmas: (0.0, 1.0),
            starts: 0,
        }
    }

    pub fn curve(&self) -> Curve<'_> {
        Curve::new(&PILLARS, &self.zero_rates, self.interpolation).unwrap()
    }

    /// Adds a quote struck up to `reach` standard deviations out, with its volatility up to `noise` off.
    pub fn add_quote(&mut self, inputs: &mut Inputs, convention: Option<Convention>, reach: f64, noise: f64) {
        let is_cap = inputs.below(3) == 0;
        let (start, step) = (inputs.log_uniform(0.02, 20.0), [0.25, 0.5, 1.0][inputs.below(3)]);
        let periods = inputs.log_uniform(1.0, if is_cap { 9.0 } else { 25.0 }) as usize;
        let starts_today = is_cap && periods > 1 && inputs.below(4) == 0;
        let mut terms =
            Terms::new(self.curve(), is_cap, dates(if starts_today { 0.0 } else { start }, step, periods));
        let volatility =
            |terms: &Terms| terms.volatility(Normal, 0.0, terms.modelled(self.kappa, self.sigma));
        let deviation = volatility(&terms) * terms.optionlets.last().unwrap().expiry.sqrt();
        terms.strike += (inputs.uniform(-reach, reach) * deviation).clamp(-0.06, 0.15);
        let log_time_value =
            terms.quoted(Normal, 0.0, volatility(&terms) * (1.0 + inputs.uniform(-noise, noise)));

        let kind = [OptionKind::Call, OptionKind::Put][inputs.below(2)];
        let shift = [0.0, 0.01, 0.03][inputs.below(3)];
        let lowest = terms.optionlets.iter().fold(terms.strike, |lowest, o| lowest.min(o.forward));
        let black =
            if lowest + shift > 0.0 { terms.volatility(Black, shift, log_time_value) } else { f64::NAN };
        let price = terms.intrinsic(kind) + log_time_value.exp();
        // Nobody quotes a price that shows no time value, or a Black volatility that has all but run out.
        let has_digits = log_time_value.exp() > 1e-300 + 1e-7 * terms.intrinsic(kind);
        let (convention, value) = match convention {
            None if has_digits => (None, price),
            Some(Black) if black * terms.times[periods - 1].sqrt() < 6.0 => (Some(Black), black),
            _ => (Some(Normal), terms.volatility(Normal, 0.0, log_time_value)),
        };
        if value.is_finite() {
            self.quotes.push(Quote::new(terms, kind, convention, shift, value));
        }
    }

    /// Two to eight quotes, in one convention or several, some with weights, and some ignored.
    pub fn add_quotes(&mut self, inputs: &mut Inputs, noise: f64) {
        let conventions = [None, Some(Black), Some(Normal)];
        let (count, usual) = (2 + inputs.below(7), inputs.below(4));
        let reach = [0.0, 2.0, 6.0, 60.0][inputs.below(4)];
        while self.quotes.len() < count {
            let convention = conventions.get(usual).copied().unwrap_or(conventions[inputs.below(3)]);
            let reach = if inputs.below(3) == 0 { 0.0 } else { reach };
            self.add_quote(inputs, convention, reach, noise);
        }
        if inputs.below(2) == 0 {
            self.quotes.iter_mut().for_each(|quote| quote.weight = inputs.log_uniform(0.03, 30.0));
            let value = [f64::NAN, -1.0, f64::INFINITY, 0.3][inputs.below(4)];
            let ignored = Quote { weight: 0.0, value, convention: Some(Black), ..self.quotes[0].clone() };
            self.quotes.insert(inputs.below(count + 1), ignored);
        }
    }

    /// Holds or bounds a parameter, not always around the truth; or leaves both free.
    pub fn add_bounds(&mut self, inputs: &mut Inputs) {
        let (kappa, sigma) =
            (self.kappa + inputs.uniform(-0.05, 0.05), self.sigma * inputs.uniform(0.7, 1.2));
        match inputs.below(8) {
            0 => self.kappas = (kappa, kappa),
            1 => self.sigmas = (sigma, sigma),
            2 => self.kappas = (kappa, kappa + inputs.log_uniform(0.01, 5.0)),
            3 => self.sigmas = (0.1 * sigma, sigma),
            _ => {}
        }
    }

    pub fn calibrate(&self, residuals: &mut [f64]) -> Result<Calibration<HullWhite<'_>>, Error> {
        let quotes: Vec<_> = self.quotes.iter().map(Quote::for_library).collect();
        let weights: Vec<_> = self.quotes.iter().map(|quote| quote.weight).collect();
        let shifts: Vec<_> = self.quotes.iter().map(|quote| quote.shift).collect();
        let quotes = OptionQuotes::new(&quotes, &weights).with_shifts(&shifts).with_measure(self.measure);
        let options = CalibrationOptions::default()
            .with_starts(self.starts)?
            .with_bounds(Kappa, self.kappas.0, self.kappas.1)?
            .with_bounds(Sigma, self.sigmas.0, self.sigmas.1)?;
        HullWhite::calibrate_quotes(self.curve(), &quotes, &options, residuals).map_err(|error| error.cause)
    }

    /// The weighted root mean square over the quotes that count.
    pub fn rms(&self, of: impl Fn(&Quote) -> f64) -> f64 {
        let counted = self.quotes.iter().filter(|quote| quote.weight > 0.0);
        let squares: f64 = counted.clone().map(|quote| quote.weight * of(quote).powi(2)).sum();
        (squares / counted.map(|quote| quote.weight).sum::<f64>()).sqrt()
    }

    pub fn error(&self, kappa: f64, sigma: f64) -> f64 {
        self.rms(|quote| quote.residual(self.measure, kappa, sigma))
    }

    /// The least error within the bounds. At each κ, σ is sought around the value that keeps the first quote's
    /// variance what it was in the model that made it.
    pub fn least_error(&self) -> f64 {
        let times = &self.quotes[0].terms.times;
        let (expiry, end) = (times[times.len() - 2], times[times.len() - 1]);
        let spread = |kappa: f64| loading(2.0 * kappa, expiry.max(0.1)).sqrt() * loading(kappa, end - expiry);
        least(&grid(self.kappas, 0.03, 24), |kappa| {
            let centre = self.sigma * spread(self.kappa) / spread(kappa);
            let [low, high] =
                [centre / 8.0, centre * 8.0].map(|sigma| sigma.clamp(self.sigmas.0, self.sigmas.1));
            least(&grid((low, high), 1e-12, 12), |sigma| self.error(kappa, sigma))
        })
    }
}
