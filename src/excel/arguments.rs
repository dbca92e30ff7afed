//! Every argument's name and its help in the function wizard.
#![allow(non_upper_case_globals)]

pub struct Argument {
    pub name: &'static str,
    pub help: &'static str,
}

macro_rules! arguments {
    ($($name:ident $help:literal)*) => {$(
        pub const $name: Argument = Argument { name: stringify!($name), help: $help };
    )*};
}

arguments! {
    kappa "The speed of mean reversion, per year."
    theta "The long-run level of the short rate, as a decimal."
    sigma "The volatility coefficient."
    gamma "The elasticity of the volatility: 0 is Vasicek, 0.5 is CIR."
    mu "The drift of the short rate, per year."
    a "The proportional drift of the short rate, per year."
    rate "Today's short rate, as a decimal: 3% is 0.03."
    tau "Years from now: a number, or a range for a result of the same shape."
    horizon "Years from now."
    x "A level of the short rate: a number or a range."
    p "A probability between 0 and 1: a number or a range."

    curve_times "The curve's maturities in years, increasing: a row or a column."
    curve_quotes "The curve's quotes, one for each maturity."
    quoted_as "Optional. The curve's quotes are \"continuous\" (the default) or \"annual\" zero rates, \"discount\" factors, or \"par annual\", \"par semiannual\" or \"par quarterly\" yields."
    interpolation "Optional. \"linear zero\" (the default), \"log linear\" discounts or \"monotone cubic\"."

    kind "\"call\", \"cap\" or \"payer\"; or \"put\", \"floor\" or \"receiver\"."
    strike "The strike: a rate as a decimal, or a price in the units of the bond."
    expiry "The years to exercise."
    maturity "The years until the zero-coupon bond pays 1."
    times "The years to each cash flow: a row or a column."
    amounts "The cash flows, one for each time."
    start "The years to the start of the first period."
    end "The years to the end of the last period."
    frequency "Periods a year. They must fit a whole number of times."
    convention "\"black\" or \"normal\"."
    price "The price per unit notional."
    volatility "The quoted volatility, as a decimal."
    black_shift "Optional. Makes a Black volatility that of the rate plus this shift."
    style "Optional. \"european\" (the default) or \"american\"."
    swaption_style "Optional. \"european\" (the default), or \"bermudan\" for exercise at the start of every period."

    volatility_times "The years to which the volatilities belong, increasing."
    volatilities "Proportional volatilities as decimals, one for each time."
    volatility_of "Optional. The volatilities are of the \"yield\" (the default) or of the \"short rate\"."
    dt "The length of a lattice step in years. Every date must be a multiple of it."

    steps "The number of time steps."
    paths "The number of paths."
    seed "Optional. A whole number; the same seed gives the same paths. The default is 0."
    scheme "Optional. \"euler\" (the default), \"exact\" or, for CIR, \"smooth\" (exact, and best for bumps) or \"qe\"."
    sampling "Optional. \"pseudo random\" (the default), \"antithetic\" or \"sobol\"."
    payoff "\"bond\", \"rate option\", \"asian option\", \"up and out\", \"up and in\", \"down and out\" or \"down and in\". A bond needs no kind or strike."
    barrier "Only for a barrier option: the level, watched at every step."

    rates "A history of short rates as decimals, oldest first: a row or a column."
    spacing "The years between two rates, such as 0.25; or a range with the time of each rate in years."
    correct_bias "Optional. TRUE takes the small-sample bias off kappa."
    shift "Optional. Added to every rate, to lift them above 0."
    cir_method "Optional. \"likelihood\" (the default), \"weighted\" least squares or \"square root\" regression."
    ckls_method "Optional. \"quasi likelihood\" (the default) or \"gmm\"."
    jumps "Optional. The law of a jump: \"normal\" (the default) or two-sided \"exponential\"."
    clock "Optional. \"calendar\" time (the default), or \"trading\" days, which gives every step the mean length and suits daily rates."
    kappa_bounds "Optional. One number holds kappa at that value; two cells are its lowest and highest values."
    theta_bounds "Optional. One number holds theta at that value; two cells are its lowest and highest values."
    gamma_bounds "Optional. One number holds gamma at that value; two cells are its lowest and highest values."
    maturities "The maturities in years: a row or a column."
    yields "Continuously compounded zero rates as decimals, one for each maturity."
    weights "Optional. A weight for each quote. A quote of weight 0 is ignored."
    fixed_kappa "Optional. Holds kappa at this value."
    fixed_theta "Optional. Holds theta at this value."
    fixed_sigma "Optional. Holds sigma at this value."
    fixed_rate "Optional. Holds today's short rate at this value."
    instrument "\"cap\", \"floor\", \"payer\" or \"receiver\"."
    starts "The years to each instrument's start: a row or a column."
    ends "The years to each instrument's end."
    strikes "Each instrument's strike."
    values "Each instrument's quote."
    values_are "\"price\" per unit notional, or \"black\" or \"normal\" volatility."
    shifts "Optional. Makes Black volatilities those of the rate plus a shift: one for all, or one for each quote."
    minimise "Optional. The error is in the quotes' \"own terms\" (the default), in \"price\", \"relative price\" or \"normal\" volatility."

    model_name "\"hull white\", \"g2\", \"black karasinski\", \"cir plus\", \"vasicek\", \"jump vasicek\", \"cir\", \"ckls\", \"merton\" or \"dothan\". The manual's page on Excel lists the parameters of each."
    discount_curve "Optional. A curve range, as from SR.CURVE. A model that is fitted to a curve needs it; the others make their own."
    forecast_curve "Optional. The curve range on which floating rates are forecast, if that is not the discount curve."
    parameter "A parameter's name, such as \"kappa\", \"sigma\" or \"until\"; or a table with such headings."
    value1 "Optional. The value for the name before it: one for all rows, or one for each. Leave it out after a table."
    side "\"receive\" or \"pay\"."
    schedule "The start of the first period and then the end of each, in years from today: a row or a column. The past is negative."
    index "Optional. \"fixed\" (the default), \"term\" or \"overnight\"."
    notional "Optional. One for all periods, or one for each. The default is 1."
    coupon "Optional. The fixed rate, or the spread over the index: one for all periods, or one for each. The default is 0."
    fraction "Optional. The day-count fraction: one for all periods, or one for each. The default is the period's length."
    principal "Optional. What each period repays; or \"notional\" for a bond, which repays each fall in its notional and the rest at the end."
    leg_column "Optional. \"payoff\", \"strike\", \"payment\", \"gearing\", \"fixing\", \"fixing lag\", \"growth\", \"accrued fraction\", \"index start\", \"index end\", \"index fraction\", \"index so far\" or \"projection\"; or a table with such headings."
    right "\"buy\" or \"sell\" for an option on the legs, such as a swaption; \"issuer call\" or \"holder put\" for a right to end them."
    settlement "The years to each settlement, or to the start of each window: a row or a column."
    exercise_price "Optional. The strike for each 100 of principal: one for all rights, or one for each. The default is par."
    notice "Optional. The years by which notice comes before settlement. The default is 0."
    fee "Optional. What whoever exercises pays. The default is 0."
    window_end "Optional. The years to the end of each window, for exercise at any time in it."
    broken_period "Optional. A coupon that is accruing at settlement is \"clean\" (the default), \"dirty\" or \"excluded\"."
    quoted "\"payer\", \"receiver\", \"cap\" or \"floor\"; or \"trade\" or \"trade at the money\" for one quote whose own legs and right are stacked below it."
    quote_values "A row or a column of quotes; or a matrix, with expiries down its first column and tenors along its first row."
    expiries "Optional. The years to each swaption's expiry or cap's start. A list needs them; a matrix is interpolated at them."
    tenors "Optional. The years from there to each end. A list needs them; a matrix is interpolated at them."
    quote_column "Optional. \"value is\" (\"normal\", \"black\" or \"price\"), \"strike\", \"shift\", \"weight\", \"fixed frequency\", \"floating frequency\" or \"index\"; or a table with such headings."
    part "A range that a builder spilled, or one typed in the same form."
    model "A model range, as from SR.MODEL or SR.MODEL.CALIBRATE."
    trade "Legs and any rights in one range, as from SR.LEG or SR.STACK."
    quotes "A range of quotes, as from SR.QUOTES; or a matrix of swaptions' normal volatilities at the money, with its expiries and tenors."
    method "Optional. For Hull-White: \"bootstrap\" (the default) reprices one quote an expiry; \"smooth\" fits any number; \"smooth with kappa\" fits kappa too."
    smoothing "Optional. How much a smooth fit weighs the steps in sigma. The default is 0.001."
    held "Optional. For G2++, CIR++ and Black-Karasinski: the names of parameters that keep the model's values, in a cell, a row or a column."
    quantity "Optional. \"short rate\" (the default), \"deflator\", or a number of years for the zero rate of that tenor."
    spread "Optional. A continuous spread over the model's rates, for discounting. The default is 0."
    clean_price "The price without accrued interest, in the units of the notional."
    nodes "Optional. The most nodes on one date of a Gaussian model (8192), or the intervals of another model's PDE (400)."
    refinement "Optional. A factor on the dates in a window of exercise, and on a PDE's steps. The default is 1."

    market_curve "A curve range, as from SR.CURVE."
    ufr "The ultimate forward rate, annually compounded, as a decimal."
    last_liquid_point "Optional. The market after this many years is ignored. Of annual or par rates it must be a maturity. The default is the last."
    convergence_point "Optional. The years by which the forward is within 1 bp of the UFR. The default is the last liquid point + 40, and at least 60."
    credit_risk_adjustment "Optional. Comes off each quoted rate, or off the continuous zero rates of discount factors: 10 bp is 0.001."
    volatility_adjustment "Optional. Is added to the liquid part of the curve, annually compounded: 20 bp is 0.002."
    alpha "Optional. The speed of convergence. By default SMITH_WILSON seeks the least from 0.05 that converges, and FSP takes 0.11."
    pillars "Optional. The years at which the new curve has its rates: a row or a column. The default is every month to 150 years."
    pillar_interpolation "Optional. Between those: \"monotone cubic\" (the default), \"linear zero\" or \"log linear\" discounts."
    qb_times "The years to which the entries of the Qb vector belong: a row or a column."
    qb "The published Qb vector."
    qb_alpha "The alpha that was published with it."
    first_smoothing_point "The years up to which the curve is kept."
    llfr "Optional. The last liquid forward rate, continuously compounded. With no llfr_maturities either, it is the forward to the first smoothing point from the pillar before."
    llfr_maturities "Optional. The LLFR is a weighted mean of the forwards between the first smoothing point and each of these."
    llfr_weights "Optional. A weight for each of llfr_maturities."

    indices "Optional. Up to 8 rows under the headings \"indices\" (their names), \"sigma\", \"kind\" (\"total return\" or \"price index\") and \"risk premium\"; for a price index also \"kappa\", \"theta\" and \"inflation\"."
    correlations "Optional. A square matrix for the shocks: the short rate's, then each index's. It may have labels, and be blank above its diagonal. By default they are independent."
    zero_tenors "Optional. The years to maturity of each continuous zero rate to record, increasing: a row or a column."
    years "The whole years that each scenario runs."
    steps_per_year "Optional. The default is 12. For Gaussian rates under the exact scheme, 1 has no bias either."
    economy_scheme "Optional. \"exact\" (the default), \"euler\" or, for CIR and CIR++, \"smooth\" or \"qe\"."
    risk_price "Optional. The rates' market price of risk. With this and each risk premium at 0, the default, the scenarios are risk-neutral."
    adjust "Optional. TRUE scales the deflators and indices, and shifts the zero rates, so that these scenarios reprice the market exactly."
    swaptions "Optional. A matrix of normal volatilities at the money, with its expiries and tenors. Those that expire at a whole year of the scenarios are tested."

    function "A function's name in quotes, such as \"SR.CIR.ZCB\"."
    first "That function's first argument; the others follow."
}

macro_rules! later_arguments {
    ($help:literal $($name:ident)*) => {
        arguments! { $($name $help)* }
    };
}

later_arguments!("Optional. Another name, or another table." name2 name3 name4 name5 name6);
later_arguments!("Optional. The value for the name before it." value2 value3 value4 value5 value6);
later_arguments!("Optional. The next range." part2 part3 part4 part5 part6 part7 part8 part9 part10 part11 part12);
later_arguments!("That function's next argument." arg2 arg3 arg4 arg5 arg6 arg7 arg8 arg9 arg10 arg11 arg12 arg13 arg14 arg15 arg16);
