//! The Monte Carlo runs whose first paths are stored. It uses only what release 1.0.0 has, and a run that is
//! here never changes.

use shortrate::Barrier::{DownAndIn, DownAndOut, UpAndIn, UpAndOut};
use shortrate::Interpolation::{LinearZero, LogLinearDiscount, MonotoneCubic};
use shortrate::OptionKind::{Call, Put};
use shortrate::Sampling::{Antithetic, PseudoRandom, Sobol};
use shortrate::Scheme::{Euler, Exact, QuadraticExponential};
use shortrate::prelude::*;
use shortrate::{
    AffineTerms, BdfsParameters, BdfsState, LocalTerms, MonteCarlo, Payoff, Result, Sampling, Scheme, Tally,
};

/// Odd, so that an antithetic run stops inside a pair.
pub const STORED_PATHS: u64 = 101;

/// Brings a tally up to that many paths.
pub type Run<'a> = &'a dyn Fn(u64, &mut Tally) -> Result<()>;

const RATE: f64 = 0.04;
const BOND: MonteCarlo = MonteCarlo::new(Payoff::Bond);
const CALL: MonteCarlo = MonteCarlo::new(Payoff::RateOption(Call, 0.04));
const PUT: MonteCarlo = MonteCarlo::new(Payoff::RateOption(Put, 0.05));
const ASIAN: MonteCarlo = MonteCarlo::new(Payoff::AsianOption(Call, 0.04));
const UP_AND_OUT: MonteCarlo = MonteCarlo::new(Payoff::BarrierOption(Call, 0.035, UpAndOut, 0.07));
const UP_AND_IN: MonteCarlo = MonteCarlo::new(Payoff::BarrierOption(Call, 0.035, UpAndIn, 0.05));
const DOWN_AND_OUT: MonteCarlo = MonteCarlo::new(Payoff::BarrierOption(Put, 0.06, DownAndOut, 0.02));
const DOWN_AND_IN: MonteCarlo = MonteCarlo::new(Payoff::BarrierOption(Put, 0.06, DownAndIn, 0.035));
const CUSTOM: MonteCarlo = MonteCarlo::new(Payoff::Custom(&|rates, deflators| rates[2] * deflators[3]));

const PILLARS: [f64; 4] = [0.25, 1.0, 2.0, 5.0];
const ZERO_RATES: [f64; 4] = [0.041, 0.045, 0.043, 0.048];
const PIECES: [AffineTerms; 2] =
    [AffineTerms { a: -0.2, b: 0.01, c: 0.01, d: 1e-4 }, AffineTerms { a: -0.5, b: 0.03, c: 0.02, d: 2e-4 }];

fn monthly(scheme: Scheme, sampling: Sampling) -> Simulation<'static> {
    Simulation::new(2.0, 24).unwrap().with_seed(7).with_scheme(scheme).with_sampling(sampling)
}

struct Runs<'a>(&'a mut dyn FnMut(&str, Run));

impl Runs<'_> {
    fn add<M: Simulate>(&mut self, name: &str, model: &M, start: M::State, grid: Simulation, run: MonteCarlo)
    where
        M::State: Copy,
    {
        self.0(name, &|paths, tally| {
            let mut workspace = vec![0.0; grid.workspace_len()?];
            model.monte_carlo(start, &grid.with_paths(0, paths)?, &run, &mut workspace, tally)
        });
    }

    fn gaussian(&mut self) -> Result<()> {
        let model = Vasicek::new(0.3, 0.05, 0.02)?;
        self.add("vasicek-euler", &model, RATE, monthly(Euler, PseudoRandom), UP_AND_OUT);
        self.add("vasicek-exact", &model, RATE, monthly(Exact, Antithetic), ASIAN.with_control_variate());
        let uneven = Simulation::on_times(&[0.1, 0.5, 0.6, 3.0])?.with_scheme(Exact).with_sampling(Sobol);
        self.add("vasicek-uneven", &model, RATE, uneven, CUSTOM);

        let model = Merton::new(0.002, 0.01)?;
        self.add("merton-euler", &model, RATE, monthly(Euler, Sobol), PUT.with_control_variate());
        self.add("merton-exact", &model, RATE, monthly(Exact, PseudoRandom), BOND);

        let on = |interpolation| HullWhite::new(0.1, 0.01, Curve::new(&PILLARS, &ZERO_RATES, interpolation)?);
        self.add("hull-white-euler", &on(LinearZero)?, RATE, monthly(Euler, Antithetic), DOWN_AND_IN);
        let controlled = CALL.with_control_variate();
        self.add("hull-white-exact", &on(LogLinearDiscount)?, RATE, monthly(Exact, Sobol), controlled);
        let later = on(MonotoneCubic)?.at_time(0.5)?;
        self.add("hull-white-later", &later, RATE, monthly(Exact, PseudoRandom), ASIAN);
        Ok(())
    }

    fn non_negative(&mut self) -> Result<()> {
        let model = Cir::new(0.3, 0.05, 0.2)?;
        self.add("cir-euler", &model, RATE, monthly(Euler, Sobol), UP_AND_IN);
        self.add("cir-exact", &model, RATE, monthly(Exact, PseudoRandom), CALL.with_control_variate());
        let quarterly = monthly(QuadraticExponential, Antithetic).with_record_every(3)?;
        self.add("cir-quadratic-exponential", &model, RATE, quarterly, ASIAN);

        let model = Dothan::new(0.02, 0.25)?;
        self.add("dothan-euler", &model, RATE, monthly(Euler, Antithetic), CUSTOM);
        self.add("dothan-exact", &model, RATE, monthly(Exact, Sobol), DOWN_AND_OUT);

        self.add("ckls", &Ckls::new(0.26, 0.06, 0.2, 0.8)?, RATE, monthly(Euler, PseudoRandom), PUT);
        self.add("ckls-elastic", &Ckls::new(0.26, 0.06, 1.3, 1.5)?, RATE, monthly(Euler, Antithetic), BOND);
        Ok(())
    }

    fn general(&mut self) -> Result<()> {
        let model = Affine::piecewise(&[0.75], &PIECES)?;
        self.add("affine-pieces", &model, RATE, monthly(Euler, PseudoRandom), CALL.with_control_variate());
        let terms = |t| AffineTerms { b: 0.01 + 0.002 * t, ..PIECES[0] };
        let model = Affine::from_function(&[], &terms)?.at_time(0.25)?;
        self.add("affine-function", &model, RATE, monthly(Euler, Antithetic), ASIAN);

        let parameters = BdfsParameters {
            alpha: 0.3,
            rho: 8.0,
            k: 0.8,
            omega: 0.002,
            lambda: 0.05,
            beta: 0.2,
            nu: 0.05,
            eta: 0.03,
        };
        let (model, state) = (Bdfs::new(parameters)?, BdfsState { r: RATE, v: 0.001, m: 0.045 });
        self.add("bdfs", &model, state, monthly(Euler, Antithetic), ASIAN.with_control_variate());
        self.add("bdfs-sobol", &model, state, monthly(Euler, Sobol), BOND);

        // Simulation keeps to the real-world drift, whatever the price of risk.
        let model = Diffusion::new(|t, r| LocalTerms {
            risk_price: -0.1,
            ..LocalTerms::new(0.001 * t + 0.2 * (0.04 - r), 0.01 + 0.1 * r)
        });
        self.add("diffusion", &model, RATE, monthly(Euler, PseudoRandom), CALL);
        let model = Diffusion::new(|_, r| LocalTerms::new(0.2 * (0.05 - r), 0.2 * r.sqrt()));
        self.add("diffusion-floored", &model.with_non_negative_rates(), RATE, monthly(Euler, Sobol), PUT);
        Ok(())
    }
}

/// Shows `visit` each run, with the name of its file.
pub fn each(visit: &mut dyn FnMut(&str, Run)) {
    let mut runs = Runs(visit);
    runs.gaussian().unwrap();
    runs.non_negative().unwrap();
    runs.general().unwrap();
}
