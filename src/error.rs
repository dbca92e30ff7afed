//! The one table of failure causes: Rust's `Error`, C's statuses and their messages all come from it.

use crate::certain::certain;
use core::fmt;

macro_rules! errors {
    ($($code:literal $name:ident $message:literal)*) => {
        /// Why a call failed. Each cause has a number, its C status, that never changes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        #[repr(i32)]
        pub enum Error {
            $(#[doc = $message] $name = $code,)*
        }

        impl Error {
            /// The cause with this C status, if there is one.
            pub const fn from_code(code: i32) -> Option<Self> {
                match code {
                    $($code => Some(Self::$name),)*
                    _ => None,
                }
            }

            pub(crate) const fn nul_terminated_message(self) -> &'static str {
                match self {
                    $(Self::$name => concat!($message, "\0"),)*
                }
            }
        }
    };
}

errors! {
    // Memory
    1 NullModel "model must not be null"
    2 NullInput "an input array or settings pointer must not be null"
    3 NullOutput "an output pointer must not be null"
    4 Misaligned "an array must be aligned for its element type"
    5 Overlap "an output or workspace must not overlap another argument"
    6 OutputTooShort "the output buffer is shorter than the result"
    7 SizeOverflow "a length, or the size it implies, exceeds the address space"
    8 LengthMismatch "arrays that go together must have the same length"
    9 NullWorkspace "workspace must not be null"
    10 WorkspaceTooShort "workspace is shorter than its _workspace_len function says"
    11 NullCallback "a callback must not be null"
    12 BadFlag "a flag must be 0 or 1"
    13 Reserved "a reserved field must be 0"

    // Model parameters
    100 BadKappa "kappa must be finite"
    101 BadTheta "theta must be finite"
    102 BadSigma "sigma must be finite and not negative"
    103 NegativeDrift "kappa * theta must not be negative in this model"
    104 BadRiskPrice "the market price of risk must be finite"
    105 BadDrift "a drift coefficient must be finite"
    106 BadGamma "gamma must be finite and not negative"
    107 BadBdfs "BDFS parameters must be finite, and lambda, eta and k * omega must not be negative"
    108 BadAffineTerms "the affine terms a, b, c and d must be finite"
    109 BadPieces "an affine model needs a callback, or else one more set of terms than breaks"
    110 NegativeVariance "the variance c * r + d must not be negative at any rate that the model reaches"
    111 BadCallback "a callback gave a value that is not finite"
    112 BadBoundary "with non-negative rates, the diffusion at 0 must be 0 and the drift must not be negative"
    113 BadRows "each lattice row needs a finite positive lowest rate and a finite ratio of at least 1"
    114 BadSigmaTimes "a stepwise sigma needs at least one time, and its first must be above 0"
    120 BadSecondKappa "second_kappa must be finite"
    121 BadSecondSigma "second_sigma must be finite and not negative"
    122 BadRho "rho must be from -1 to 1"
    130 BadLognormalShift "a lognormal model's shift must be from -1000 to 1000"
    140 BadX0 "x0 must be finite and not negative"
    150 BadIntensity "the intensity of jumps must be finite and not negative"
    151 BadJumpSize "a jump's mean must be finite, and its deviation, up_mean and down_mean finite and above 0"
    152 BadUpProbability "up_probability must be from 0 to 1"
    153 BadJumpKind "jumps must be SR_NORMAL_JUMPS or SR_EXPONENTIAL_JUMPS"
    154 InfiniteBond "downward jumps make this bond infinite: down_mean times B must be below 1"
    155 TransformFailed "the integral of the transform did not reach its tolerance: the law is too near a lattice, or x too far out"
    156 TooManyJumps "a step may expect at most 100 jumps: use more steps"

    // Regulatory curves
    160 BadUfr "ufr must be a decimal from -0.5 to 0.5"
    161 BadAlpha "alpha and least_alpha must be from 1e-6 to 100"
    162 BadTolerance "tolerance must be a decimal above 0 and at most 0.5"
    163 BadConvergencePoint "convergence_point must be after the last liquid point, and at most 10000 years from today"
    164 BadAdjustment "a credit risk or volatility adjustment must be a decimal from -0.5 to 0.5"
    165 BadLastLiquidPoint "last_liquid_point must be a quote's maturity after 0, or on a curve lie from above 0 to its last pillar"
    166 BadLiquidMaturity "a liquid maturity, or a date of a Qb vector, must be from 1e-20 to 1000 years"
    167 TooManyParYields "Smith-Wilson takes at most 200 par yields, which may pay on at most 2000 different dates"
    168 BadQb "each entry of a Qb vector must be finite"
    169 BadFirstSmoothingPoint "first_smoothing_point must be above 0, and not after the curve's last pillar"
    170 BadLiquidForwards "liquid forwards need a weight above 0, and maturities within the curve that are not the first smoothing point"
    171 AmbiguousLlfr "give either llfr with has_llfr = 1, or liquid forwards, and leave the other 0"

    // Arguments
    200 BadRate "a rate must be finite"
    201 NegativeRate "a rate must not be negative in this model"
    202 BadTime "a time (tau, t, horizon, expiry or maturity) must be finite and not negative"
    203 BadLevel "x must be finite"
    204 BadProbability "p must lie strictly between 0 and 1"
    205 BadKind "kind must be SR_CALL or SR_PUT"
    206 BadStrike "strike must be finite"
    207 ExpiryAfterMaturity "expiry must not be later than maturity"
    208 BadAmount "a cash flow's amount must be finite"
    209 UnsortedTimes "times must increase"
    210 RepeatedTime "times must not repeat"
    211 TooFewTimes "a curve needs a time after 0, and a schedule needs a start and an end"
    212 BadInterpolation "interpolation is not one of the interpolation constants"
    213 BadQuoteKind "the kind of quote is not one of its constants"
    214 BadDiscount "a discount factor must be finite and positive, and 1 at time 0"
    215 BadAnnualRate "an annually compounded rate must exceed -1"
    216 BadParMaturity "a par yield's maturity must be above 0 and at most 1000 years"
    217 BadConvention "convention must be SR_BLACK or SR_NORMAL"
    218 BadVolatility "a volatility must be finite and not negative"
    219 BadPrice "a price must be finite and not negative"
    220 BadVariance "v must be finite and not negative"
    221 BadExercise "an option needs an exercise, and an exercise must not end before it starts"
    222 ExerciseTooLate "an exercise must not start after the last cash flow"
    223 OffSchedule "each exercise time must be the start of a period of the swap"
    224 TooManyDates "a contract may have at most 10000 cash flows and exercises"

    // Questions without an answer
    300 Overflow "the result, or a step towards it, is too large for its floating-point type"
    301 NotStationary "there is no stationary law or half-life: kappa must be positive, or the drift must pull back"
    302 NoLongYield "yields have no finite limit that is independent of r for this kappa and sigma"
    303 NoMeanLevel "the new measure has kappa = 0 and a drift, which no theta can express"
    304 NoDensity "the rate is certain (sigma or tau is 0, or it rests at 0), so it has no density"
    305 NoConvergence "the solver reached its iteration limit"
    306 NoParCurve "no curve with positive discount factors has these par yields"
    307 ZeroPrice "the price is 0, so duration and convexity are undefined"
    308 MixedCashFlows "the strike and the cash flows after expiry must change sign at most once"
    309 NonPositiveForward "a Black volatility needs a positive forward rate: shift it, or use SR_NORMAL"
    310 PriceOutOfRange "no volatility gives this price"
    311 Explosion "the Riccati equations explode before this maturity"
    312 NoClosedForm "the CKLS mean has a closed form for gamma up to 1, and the variance for 0, 1/2 and 1"

    // Simulation
    400 BadSteps "steps must be at least 1"
    401 BadRecordEvery "record_every must divide steps"
    402 BadScheme "scheme is not one of the scheme constants"
    403 BadSampling "sampling is not one of the sampling constants"
    404 BadPathRange "first_path + paths must not exceed 2^64 - 1"
    405 UnstableStep "Euler diverges when kappa times the step exceeds 2: use more steps"
    406 NoSuchScheme "this model does not have this scheme"
    407 BadTimeGrid "times must hold one time for each step, the last being the horizon"
    408 BadNormals "normals must be finite, one for each path, step and factor, and sampling must be 0"
    409 NoClosedFormBond "tenors and the control variate need a model with a formula for its bonds"
    410 NoRealWorld "BDFS has no market price of risk, and CIR's needs a sigma above 0 and not tiny beside it"
    411 BadPayoff "the type of payoff is not one of its constants"
    412 BadBarrier "the barrier must be finite"
    413 HugePayoff "a path's value must be a number below 4e18 in size"
    414 Cancelled "the run was cancelled; the tally holds the paths so far"
    415 BadTally "a tally must be zeroed before its first use, and not altered afterwards"
    416 DifferentRuns "the tally or validation belongs to another model, payoff, seed or grid"
    417 RepeatedPaths "the tally or validation already holds some of these paths"
    418 TooFewPaths "a standard error needs at least 2 paths or antithetic pairs, and 3 with a control"
    419 SobolNeedsScenarios "Sobol paths come from _scenarios or _monte_carlo, not from _simulate"
    420 BadStepper "a stepper must come from a _stepper_f32 function, and not be altered afterwards"
    421 SobolNeedsDoubles "sampling in single precision must be pseudo-random or antithetic: Sobol needs doubles"
    422 SchemeNeedsDoubles "scheme in single precision must be Euler: the others need doubles"

    // An economy's scenarios, and their validation
    430 TooManyIndices "an economy may have at most 8 indices"
    431 BadIndexKind "an index's kind must be SR_TOTAL_RETURN or SR_PRICE_INDEX"
    432 UnusedField "an index must leave at 0 the fields that it does not use: see sr_economy_index"
    433 BadRiskPremium "a risk premium must be finite"
    434 BadCorrelations "correlations must be empty, or a symmetric matrix of entries from -1 to 1 with ones on its diagonal, and a row for the short rate and each index"
    435 NotPositiveSemidefinite "the correlation matrix is not positive semi-definite"
    436 FactorCorrelation "a correlation matrix with a row for each of two factors must give them the model's rho"
    437 Arbitrage "no deflator prices these risk premia: an index has too little risk of its own to earn its premium"
    438 NoBreakevens "a price index on breakevens may be correlated with rates only if they are Gaussian, with or without jumps"
    440 BadValidation "a validation must come from a _start_validation function, and its memory not be altered afterwards"
    441 BadTestSwaption "a tested swaption must expire at a recorded time after today, and have a tenor above 0 and at most 120 periods"
    442 TooFewTenors "the scenarios' rates do not fix a tested swap's bonds: record a tenor for each factor after the first"
    443 SplitPair "a validation takes antithetic paths in whole pairs: first_path and paths must be even"
    444 BadScenario "a scenario's values must be finite, its rates at most 1e6 in size, and its deflators and indices not negative"
    445 HugeScenario "a scenario lies more than 1e12 times its value today from the model: is it in this economy's layout?"
    446 BadValidationTest "test is not one of the test constants"
    447 BadRecordColumn "column must be below the number of values in a record"
    448 ScenariosTooShort "scenarios is shorter than sr_economy_scenarios_len says for this simulation"

    // Estimation
    500 BadDt "dt must be finite and positive"
    501 TooFewObservations "rates must hold at least 4 observations"
    502 NoVariation "rates do not vary, or vary with no noise, so they cannot be fitted"
    503 NoMeanReversion "rates show no mean reversion: the best estimate has a kappa of 0 or less"
    504 NoPersistence "rates show no persistence: the slope on the lagged rate is 0 or less, so kappa is at its upper edge"
    505 NonPositiveRate "CIR and CKLS need rates above 0: shift them"
    506 BadShift "shift must be finite"
    507 BadSpacing "give either times, or dt, and leave the other null or 0"
    508 BadMethod "method is not one of this model's method constants"
    509 EstimateOutOfRange "the best estimate has gamma at its upper edge, or sigma at 0: bound or hold gamma"
    510 ShortHistory "the bias of kappa exceeds its estimate: the history is too short to show mean reversion"
    511 ThetaAtZero "the best estimate is on the edge of the model's domain, at theta = 0"
    512 GammaAtZero "the best estimate is on the edge of the model's domain, at gamma = 0"
    513 BadClock "clock must be SR_CALENDAR_TIME or SR_TRADING_DAYS"
    514 BadRegressionMemory "memory must be finite and at least 3, or 0 to forget nothing"
    515 BadRegression "a regression must be zeroed before its first use, and not altered afterwards"
    520 TooFewForJumps "a model with jumps needs at least 9 observations"
    521 StepsTooLong "jumps cannot be estimated where kappa times the step exceeds 0.35: use more frequent rates"

    // Regulatory curves without an answer
    540 NegativeDiscount "this Smith-Wilson curve has a discount factor of 0 or less: check the rates, or raise alpha"
    541 IllConditioned "these quotes are too nearly alike to fix a Smith-Wilson curve: drop one of two close maturities"
    542 NoAlpha "no alpha up to 100 gives a positive discount factor and a forward within the tolerance at the convergence point"

    // Calibration
    550 BadWeight "weights must be finite and not negative"
    551 NoQuotes "a calibration needs a quote with a positive weight"
    552 BadBounds "bounds must be finite, in order, in the model's domain, and for a parameter that is sought"
    553 BadStarts "starts must be at most 1000"
    554 NoFit "no parameters within the bounds give every quote a value"
    555 BadInstrument "a quote's instrument is not one of its constants"
    556 BadErrorMeasure "the error to minimise is not one of its constants"
    557 NoTimeValue "this quote has no time value, so it has no volatility or relative error: give it weight 0"

    // Grids and lattices
    600 BadGrid "a grid needs 16 to 65536 intervals or cells, and at most 65536 steps"
    601 GridTooCoarse "this grid cannot give the result to the promised accuracy: ask for more intervals and steps, or more cells"
    602 BadLatticeSteps "a lattice needs 1 to 10000 steps"
    603 BadVolatilityKind "the kind of volatility is not one of its constants"
    604 NegativeForward "a lognormal lattice cannot fit a curve whose forward rate is zero or negative"
    605 NoLattice "no lattice has these volatilities: they fall or rise too fast with maturity"
    606 OffLattice "every date must be a whole number of steps, within the lattice"

    // Rate files
    700 BadUnit "unit must be SR_DECIMAL or SR_PERCENT"
    701 BadDateOrder "date_order is not one of its constants"
    702 BadColumn "give a column by a UTF-8 name or by a position, not both"
    703 NotText "this is a workbook or an archive: save it as CSV"
    704 NoDates "no column of dates was found beside another column"
    705 NoRates "the file, or the chosen column, has no rates"
    706 NoSuchColumn "no column of rates has this name or position"
    707 AmbiguousColumn "more than one column could hold the rates: choose one by name or position"
    708 BadDate "this row has no valid date, or one in another order than the rest"
    709 AmbiguousDate "the file does not show whether days or months come first: set date_order"
    710 AmbiguousCentury "two-digit years put these dates out of order: set first_year, which is 1940 by default"
    711 RepeatedDate "this date has a rate already"
    712 BadNumber "the rate is neither a number nor a mark for a missing one"
    713 MixedNumbers "this rate differs from earlier ones in its decimal mark or its % sign"
    714 PercentSign "the rate has a % sign, but the unit was given as decimal"
    715 ExtraCells "this row has more cells than the headings: are its decimal commas unquoted?"
    716 BrokenQuote "a quote that opens on this line swallows the rows after it"
    717 EmptyFile "the file is empty"
    718 HeaderOnly "the file has headings, but no rows of data"
    719 LongFormat "the file holds several series, one below or among the other: choose one with a filter"
    720 MixedPeriods "this row is for a longer period than others: leave it out by a filter or a range of dates"
    721 DoubtfulRate "this number could be a code for a missing rate: blank it, or leave it out by a range of dates"
    722 UnevenRow "this row has another number of cells than the rest, so spaces do not show its columns"
    723 BadFilter "a filter must be up to 16 of heading=value, in UTF-8, with semicolons between them"
    724 NoSuchFilterColumn "a filter must name exactly one of the file's columns"
    725 NoRowsSelected "no row passes the filter and lies in the range of dates"
    726 NoSuchDateColumn "the date column must name exactly one of the file's columns, and not that of the rates"
    727 AmbiguousDateColumn "more than one column could hold these rates' dates: choose the date column"
    728 BadDateRange "a range of dates must have valid dates, the earlier one first"
    729 BadFirstYear "first_year must be from 1600 to 2300"

    // Trades
    800 BadLegCount "a trade needs 1 to 8 legs, and each leg a period"
    801 BadLeg "a leg's side, index, payoff and projection must be their constants, and a fixed leg pays only coupons"
    802 BadPeriod "a period's times must be finite, and neither its end nor its payment may come before its start"
    803 BadFraction "a period's fraction must be finite and not negative, and accrued_fraction from 0 up to it"
    804 BadGearing "a floating period's gearing must be finite and not 0: the plain index is 1"
    805 BadIndexPeriod "an index's period needs finite times, an end after its start, and a fraction above 0"
    806 LateFixing "a rate must be known by its payment, and a term rate by the start of its index's period"
    807 MissingFixing "a floating period that has started needs its fixing, or the growth of its overnight rate so far"
    808 BadRight "a right's kind and broken_period must be their constants"
    809 BadRightTimes "a right's times must be finite, its end not before its start, and its notice not negative"
    810 MixedRights "rights to buy or sell the legs cannot be in one trade with calls or puts"
    811 NoPrincipal "a strike is for each 100 of principal, and these legs repay none: give a fee instead"
    812 RightsOverOptions "a trade with rights of exercise may not have a leg of caps, floors or futures"
    813 TradeTooLong "a trade may have at most 10000 periods and rights"
    814 PathDependent "this exercise takes a floating coupon that was set long before its notice: exclude broken periods"
    815 BadSpread "spread must be finite"
    816 NoSpread "no spread from -1 to 1 gives this price"
    817 NoFixedRate "a par rate needs legs of one payoff, with a fixed rate or a strike in a period still to be paid"
    818 BadTradeGrid "nodes must be 0 or from 32 to 1048576, and refinement at most 64"

    // Calibration to trades
    830 BadQuotedTrade "a quoted trade must be a European swaption, or else caps or floors, and must expire after today"
    831 RepeatedExpiry "a bootstrap needs a different expiry for each quote"
    832 TooManyExpiries "the quotes may have at most 400 different expiries"
    833 QuoteTooLow "no sigma reaches this quote: the earlier ones alone make it worth more"
    834 QuoteTooHigh "no sigma up to 1 reaches this quote"
    835 BadSmoothing "smoothing must be finite and not negative"
    836 NotCalibrated "the model is not the one that these quotes and options give: calibrate it again"
    837 BadStepwiseMethod "method must be SR_BOOTSTRAP, SR_SMOOTH_FIT or SR_SMOOTH_FIT_WITH_KAPPA"

    // Two factors
    840 TooManyPeriods "a plain G2++ swaption may have at most 120 periods: describe a longer one as a trade"

    // Lognormal rates on a curve
    850 ForwardBelowShift "a lognormal model needs every forward of its curve to be above -shift: raise the shift"
    851 InfiniteMean "a future or a rate paid before its end has no finite mean in a lognormal model, and here that shows"
    852 NoLevels "kappa or sigma is too extreme for the default grid to fit the drift up to this horizon"
    853 BeyondFit "a simulation must end by the horizon that its model's paths were fitted to"
    855 QuoteTooFar "at the best fit this quote is too far from the money for the grid to give its volatility: give it weight 0"

    // Shifted models
    860 RateBelowFloor "a rate must not be below its floor: the shift of CIR++ on its date, or -shift in a lognormal model"
    861 OvernightCapQuote "CIR++ has no closed form for a quoted cap or floor on an overnight rate: give it weight 0"
}

impl Error {
    /// The C status of this cause.
    pub const fn code(self) -> i32 {
        self as i32
    }

    /// A sentence that names the argument and the rule it broke.
    pub fn message(self) -> &'static str {
        certain(self.nul_terminated_message().strip_suffix('\0'))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message())
    }
}

impl core::error::Error for Error {}

/// The result of every call that can fail.
pub type Result<T, E = Error> = core::result::Result<T, E>;
