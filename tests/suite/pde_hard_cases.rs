//! Single cases of each kind that a grid can get wrong without noticing.

use crate::common::finite_differences::{Problem, Span};
use crate::common::{assert_near, dates};
use shortrate::OptionKind::{Call, Put};
use shortrate::prelude::*;
use shortrate::{
    AffineTerms, BdtRow, CashFlows, Contract, Error, Exercise, Interpolation, LocalTerms, OptionKind,
    PdeOptions, PdePrice, Result,
};

fn solve_with(model: &impl Pde, r: f64, contract: Result<Contract>, options: PdeOptions) -> Result<PdePrice> {
    model.pde_price(r, &contract?, &options, &mut vec![f64::NAN; options.workspace_len()])
}

fn solve(model: &impl Pde, r: f64, contract: Result<Contract>) -> Result<PdePrice> {
    solve_with(model, r, contract, PdeOptions::default())
}

fn zero(model: &impl Pde, r: f64, maturity: f64) -> Result<PdePrice> {
    solve(model, r, Contract::bond(CashFlows::new(&[maturity], &[1.0])?, &[], &[]))
}

fn option(model: &impl Pde, r: f64, kind: OptionKind, right: Exercise, maturity: f64) -> Result<PdePrice> {
    solve(model, r, Contract::bond_option(kind, &[right], CashFlows::new(&[maturity], &[1.0])?))
}

/// `last_digit` is the expected value's precision.
#[track_caller]
fn assert_honest(found: Result<PdePrice>, expected: f64, last_digit: f64) {
    let PdePrice { price, error } = found.unwrap();
    assert_near(price, expected, 3.0 * error + last_digit);
}

fn flat(rate: &[f64; 1]) -> Curve<'_> {
    Curve::new(&[1.0], rate, Interpolation::LinearZero).unwrap()
}

#[test]
fn a_short_piece_is_seen_whether_or_not_its_breaks_are_listed() {
    let burst = [0.0, 1e-4, 0.0].map(|d| AffineTerms { a: -0.05, b: 0.0015, c: 0.0, d });
    let levels = [0.005, 0.04, 0.01].map(|b| AffineTerms { a: -0.5, b, c: 0.0, d: 2.5e-5 });
    for (breaks, terms, r, bond) in
        [([1.0, 2.0], burst, 0.03, 0.7425971), ([0.5, 2.0], levels, 0.01, 0.7682331468)]
    {
        let at = |t: f64| terms[breaks.partition_point(|&at| at <= t)];
        let pieces = Affine::piecewise(&breaks, &terms).unwrap();
        let function = Affine::from_function(&[], &at).unwrap();
        let own = Diffusion::new(|t, r| LocalTerms::new(at(t).a * r + at(t).b, at(t).d.sqrt()));
        for found in [zero(&pieces, r, 10.0), zero(&function, r, 10.0), zero(&own, r, 10.0)] {
            assert_honest(found, bond, 5e-8);
        }
        if r == 0.03 {
            let right = Exercise::on(2.0, 0.85);
            assert_honest(option(&pieces, r, Call, right, 10.0), 0.0029715238, 1e-10);
            assert_honest(option(&own, r, Call, right, 10.0), 0.0029715238, 1e-10);
        }
    }
}

#[test]
fn a_callback_may_have_a_brief_smooth_burst_or_daily_steps() {
    let burst = |t: f64| AffineTerms {
        a: -0.1,
        b: 0.003 + 0.5 * (-((t - 3.3) / 0.01).powi(2)).exp(),
        c: 0.0,
        d: 1e-4,
    };
    let exact = Affine::from_function(&[3.2, 3.29, 3.31, 3.4], &burst).unwrap().zcb(0.03, 20.0).unwrap();
    assert_honest(zero(&Affine::from_function(&[], &burst).unwrap(), 0.03, 20.0), exact, 1e-10);

    let days = dates(1.0 / 365.0, 1.0 / 365.0, 1000);
    let terms: Vec<_> =
        (0..1002).map(|day| AffineTerms { b: 0.003 + 0.002 * f64::from(day).sin(), ..burst(0.0) }).collect();
    let daily = |t: f64| terms[((t * 365.0) as usize).min(1001)];
    let exact = Affine::piecewise(&days, &terms).unwrap().zcb(0.03, 3.0).unwrap();
    assert_honest(zero(&Affine::from_function(&[], &daily).unwrap(), 0.03, 3.0), exact, 1e-10);
}

#[test]
fn gaussian_models_last_a_century_without_mean_reversion() {
    let model = |kappa, sigma| HullWhite::new(kappa, sigma, flat(&[0.03])).unwrap();
    assert_near(zero(&model(0.0, 0.015), 0.03, 100.0).unwrap().price, (-3f64).exp(), 1e-15);
    assert_near(zero(&model(-0.02, 0.01), 0.03, 70.0).unwrap().price, (-2.1f64).exp(), 1e-15);
    let at_the_forward = Exercise::on(1.0 / 12.0, (-0.03 * (100.0 - 1.0 / 12.0f64)).exp());
    assert_honest(option(&model(0.0, 0.01), 0.03, Put, at_the_forward, 100.0), 0.0057091, 5e-8);

    // Holding a callable bond and the call is holding the bond.
    let times = dates(1.0, 1.0, 99);
    let mut amounts = [0.03; 100];
    amounts[99] += 1.0;
    let flows = CashFlows::new(&times, &amounts).unwrap();
    let calls: Vec<_> = times[4..].iter().map(|&t| Exercise::on(t, 1.0)).collect();
    let callable = solve(&model(-0.02, 0.01), 0.03, Contract::bond(flows, &calls, &[])).unwrap();
    let straight = flat(&[0.03]).bond(flows).unwrap();
    assert_honest(
        solve(&model(-0.02, 0.01), 0.03, Contract::bond_option(Call, &calls, flows)),
        straight - callable.price,
        0.0,
    );
}

/// Such a rate reaches any height now and then, and comes back. A grid that absorbs it at 1,000 gives 0.7105.
#[test]
fn volatility_that_grows_with_the_rate_gets_its_own_grid() {
    let reference = |terms: &dyn Fn(f64, f64) -> (f64, f64), scale, r, maturity| {
        let span = Span { origin: 0.0, scale, low: 0.0, high: 1e5 };
        let (times, amounts) = (&[maturity], &[1.0]);
        Problem { terms, is_constant: true, span, r, tick: maturity, times, amounts, calls: &[], puts: &[] }
            .price(8000, 400)
            .0
    };
    let exact = reference(&|_, r| (0.1 * (0.05 - r), (53.7 * r.powf(2.5)).powi(2)), 1e-3, 0.05, 10.0);
    assert_near(exact, 0.7105214, 1e-7);
    assert_honest(zero(&Ckls::new(0.1, 0.05, 53.7, 2.5).unwrap(), 0.05, 10.0), exact, 1e-7);

    let options = PdeOptions::default();
    let dothan =
        Dothan::new(0.5, 1.0).unwrap().zcb(0.01, 30.0, &options, &mut vec![0.0; options.workspace_len()]);
    assert_near(dothan.unwrap(), 0.424338, 1e-6);
    assert_honest(zero(&Diffusion::new(|_, r| LocalTerms::new(0.5 * r, r)), 0.01, 30.0), 0.424338, 5e-7);
}

#[test]
fn the_error_of_an_american_option_is_honest() {
    let times = dates(0.5, 0.5, 19);
    let mut amounts = [2.5; 20];
    amounts[19] += 100.0;
    let window = [Exercise { start: 0.0, end: 2.0, strike: 103.0, accrual: 5.0 }];
    let contract = Contract::bond_option(Call, &window, CashFlows::new(&times, &amounts).unwrap());
    let found = solve(&HullWhite::new(0.1, 0.01, flat(&[0.045])).unwrap(), 0.045, contract);
    assert_honest(found, 2.72736, 5e-6);
    assert_near(found.unwrap().price, 2.72736, 3e-5);
}

#[test]
fn a_right_on_the_maturity_date_is_worth_nothing() {
    let flows = CashFlows::new(&[1.0, 2.0, 3.0], &[5.0, 5.0, 105.0]).unwrap();
    let rights = [1.0, 2.0, 3.0].map(|t| Exercise::on(t, 100.0));
    let rows = [BdtRow { lowest: 0.04, ratio: 1.1 }; 12];
    let (gaussian, cir) = (Vasicek::new(0.1, 0.05, 0.01).unwrap(), Cir::new(0.1, 0.05, 0.05).unwrap());
    let prices = |contract: Result<Contract>| {
        let on_lattice = Bdt::new(0.25, &rows).unwrap().price(&contract.unwrap(), &mut [0.0; 26]).unwrap();
        [
            solve(&gaussian, 0.05, contract).unwrap().price,
            solve(&cir, 0.05, contract).unwrap().price,
            on_lattice,
        ]
    };
    for (with, without) in [(&rights[..], &rights[..2]), (&rights[2..], &[])] {
        assert_eq!(prices(Contract::bond(flows, with, &[])), prices(Contract::bond(flows, without, &[])));
        assert_eq!(prices(Contract::bond(flows, &[], with)), prices(Contract::bond(flows, &[], without)));
    }
    assert_eq!(prices(Contract::bond_option(Put, &rights[2..], flows)), [0.0; 3]);
}

#[test]
fn what_a_grid_cannot_price_is_refused() {
    // As a callback nothing is known in closed form, and this bond's price is 2.5e14.
    let wild = Diffusion::new(|_, _| LocalTerms::new(0.0, 0.015)).with_constant_terms();
    assert_eq!(zero(&wild, 0.03, 100.0), Err(Error::GridTooCoarse));
    for intervals in [16, 24, 40, 100, 250] {
        let options = PdeOptions::default().with_grid(intervals, 10).unwrap();
        let contract = Contract::bond(CashFlows::new(&[100.0], &[1.0]).unwrap(), &[], &[]);
        let outcome = solve_with(&wild, 0.03, contract, options);
        assert!(outcome.is_err() || outcome.is_ok_and(|found| found.price >= 0.0), "{outcome:?}");
    }

    // The first piece takes rates below 0, where the second has no variance to give.
    let pieces =
        [AffineTerms { a: 0.0, b: 0.0, c: 0.0, d: 4e-4 }, AffineTerms { a: 0.0, b: 0.0, c: 0.02, d: 0.0 }];
    assert_eq!(zero(&Affine::piecewise(&[5.0], &pieces).unwrap(), 0.01, 15.0), Err(Error::NegativeVariance));
}

#[test]
fn the_default_workspace_is_that_of_the_first_release() {
    assert_eq!(PdeOptions::default().workspace_len(), 7212);
}

/// The two routes share only the contract: one takes the closed forms' frame, and the other a grid of rates.
#[test]
fn a_price_of_risk_and_flows_of_both_signs_agree_between_pieces_and_a_callback() {
    let terms =
        [AffineTerms { a: -0.3, b: 0.01, c: 0.0, d: 1e-4 }, AffineTerms { a: 0.02, b: 0.0, c: 0.0, d: 2e-4 }];
    let pieces = Affine::piecewise(&[2.2], &terms).unwrap();
    let at = |t: f64| terms[usize::from(t >= 2.2)];
    let callback = Affine::from_function(&[2.2], &at).unwrap();
    let options = PdeOptions::default().with_lambda(-0.2).unwrap();
    // A butterfly of bonds, which is worth least near today's rates and more on both sides.
    let flows = CashFlows::new(&[4.0, 9.0, 14.0], &[1.0, -2.3, 1.5]).unwrap();
    let rights = [Exercise::on(3.0, 0.03), Exercise::on(1.0, 0.04), Exercise::between(0.0, 2.5, 0.05)];
    for count in 1..=3 {
        for contract in [
            Contract::bond_option(Call, &rights[..count], flows),
            Contract::bond(flows, &[], &rights[..count]),
        ] {
            let expected = solve_with(&callback, 0.03, contract, options).unwrap();
            assert!(expected.price > 1e-3);
            assert_honest(solve_with(&pieces, 0.03, contract, options), expected.price, 3.0 * expected.error);
        }
    }
    let mut workspace = vec![0.0; options.workspace_len()];
    let [found, expected] = [pieces, callback].map(|model| {
        model.pde_payoff(0.03, 5.0, &|r| f64::from(u8::from(r > 0.04)), &options, &mut workspace)
    });
    assert_honest(found, expected.unwrap().price, 3.0 * expected.unwrap().error);
}
