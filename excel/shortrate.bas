Attribute VB_Name = "Shortrate"
' shortrate for VBA. MIT OR Apache-2.0. Generated from shortrate.h by `make generated`; do not edit.
' Keep shortrate_vba32.dll or shortrate_vba64.dll beside the workbook or on the PATH, or give ShortrateLoad its folder.
' The wrappers take ranges or arrays and raise an error with the library's message.
' The sr_ declarations are the C functions: see shortrate.h. Call ShortrateLoad before using them.
Option Explicit

' VBA has no 64-bit integer on 32-bit Office.
Public Type sr_uint64
    low As Long
    high As Long
End Type

Public Const SR_CALL As Long = 0
Public Const SR_PUT As Long = 1
Public Const SR_CAP As Long = 0
Public Const SR_FLOOR As Long = 1
Public Const SR_PAYER As Long = 0
Public Const SR_RECEIVER As Long = 1
Public Const SR_BLACK As Long = 0
Public Const SR_NORMAL As Long = 1
Public Const SR_LINEAR_ZERO As Long = 0
Public Const SR_LOG_LINEAR_DISCOUNT As Long = 1
Public Const SR_MONOTONE_CUBIC As Long = 2
Public Const SR_CONTINUOUS_RATES As Long = 0
Public Const SR_ANNUAL_RATES As Long = 1
Public Const SR_DISCOUNT_FACTORS As Long = 2
Public Const SR_ANNUAL_PAR_YIELDS As Long = 3
Public Const SR_SEMIANNUAL_PAR_YIELDS As Long = 4
Public Const SR_QUARTERLY_PAR_YIELDS As Long = 5
Public Const SR_MONTHLY_PILLARS As Long = 1800
Public Const SR_BOND As Long = 0
Public Const SR_RATE_OPTION As Long = 1
Public Const SR_ASIAN_OPTION As Long = 2
Public Const SR_UP_AND_OUT As Long = 3
Public Const SR_UP_AND_IN As Long = 4
Public Const SR_DOWN_AND_OUT As Long = 5
Public Const SR_DOWN_AND_IN As Long = 6
Public Const SR_CUSTOM As Long = 7
Public Const SR_EULER As Long = 0
Public Const SR_EXACT As Long = 1
Public Const SR_QUADRATIC_EXPONENTIAL As Long = 2
Public Const SR_SMOOTH_EXACT As Long = 3
Public Const SR_PSEUDO_RANDOM As Long = 0
Public Const SR_ANTITHETIC As Long = 1
Public Const SR_SOBOL As Long = 2
Public Const SR_TOTAL_RETURN As Long = 0
Public Const SR_PRICE_INDEX As Long = 1
Public Const SR_MARTINGALE_TEST As Long = 0
Public Const SR_SWAPTION_TEST As Long = 1
Public Const SR_CORRELATION_TEST As Long = 2
Public Const SR_VOLATILITY_TEST As Long = 3
Public Const SR_YIELD_VOLATILITIES As Long = 0
Public Const SR_SHORT_RATE_VOLATILITIES As Long = 1
Public Const SR_MAXIMUM_LIKELIHOOD As Long = 0
Public Const SR_WEIGHTED_LEAST_SQUARES As Long = 1
Public Const SR_SQUARE_ROOT_REGRESSION As Long = 2
Public Const SR_QUASI_LIKELIHOOD As Long = 0
Public Const SR_GMM As Long = 1
Public Const SR_CALENDAR_TIME As Long = 0
Public Const SR_TRADING_DAYS As Long = 1
Public Const SR_KAPPA As Long = 1
Public Const SR_THETA As Long = 2
Public Const SR_SIGMA As Long = 4
Public Const SR_RATE As Long = 8
Public Const SR_RISK_PRICE As Long = 16
Public Const SR_GAMMA As Long = 32
Public Const SR_SECOND_KAPPA As Long = 64
Public Const SR_SECOND_SIGMA As Long = 128
Public Const SR_RHO As Long = 256
Public Const SR_X0 As Long = 512
Public Const SR_CAP_PRICE As Long = 0
Public Const SR_SWAPTION_PRICE As Long = 1
Public Const SR_CAP_VOLATILITY As Long = 2
Public Const SR_SWAPTION_VOLATILITY As Long = 3
Public Const SR_BY_OWN_TERMS As Long = 0
Public Const SR_BY_PRICE As Long = 1
Public Const SR_BY_RELATIVE_PRICE As Long = 2
Public Const SR_BY_NORMAL_VOLATILITY As Long = 3
Public Const SR_RECEIVE As Long = 0
Public Const SR_PAY As Long = 1
Public Const SR_FIXED_RATE As Long = 0
Public Const SR_TERM_RATE As Long = 1
Public Const SR_OVERNIGHT_RATE As Long = 2
Public Const SR_COUPONS As Long = 0
Public Const SR_CAPLETS As Long = 1
Public Const SR_FLOORLETS As Long = 2
Public Const SR_FUTURES As Long = 3
Public Const SR_ON_FORECAST_CURVE As Long = 0
Public Const SR_ON_DISCOUNT_CURVE As Long = 1
Public Const SR_BUY As Long = 0
Public Const SR_SELL As Long = 1
Public Const SR_ISSUER_CALL As Long = 2
Public Const SR_HOLDER_PUT As Long = 3
Public Const SR_CLEAN As Long = 0
Public Const SR_DIRTY As Long = 1
Public Const SR_EXCLUDED As Long = 2
Public Const SR_BOOTSTRAP As Long = 0
Public Const SR_SMOOTH_FIT As Long = 1
Public Const SR_SMOOTH_FIT_WITH_KAPPA As Long = 2
Public Const SR_NORMAL_JUMPS As Long = 0
Public Const SR_EXPONENTIAL_JUMPS As Long = 1
Public Const SR_DECIMAL As Long = 1
Public Const SR_PERCENT As Long = 2
Public Const SR_FROM_FILE As Long = 0
Public Const SR_DAY_FIRST As Long = 1
Public Const SR_MONTH_FIRST As Long = 2
Public Const SR_OK As Long = 0
Public Const SR_NULL_MODEL As Long = 1
Public Const SR_NULL_INPUT As Long = 2
Public Const SR_NULL_OUTPUT As Long = 3
Public Const SR_MISALIGNED As Long = 4
Public Const SR_OVERLAP As Long = 5
Public Const SR_OUTPUT_TOO_SHORT As Long = 6
Public Const SR_SIZE_OVERFLOW As Long = 7
Public Const SR_LENGTH_MISMATCH As Long = 8
Public Const SR_NULL_WORKSPACE As Long = 9
Public Const SR_WORKSPACE_TOO_SHORT As Long = 10
Public Const SR_NULL_CALLBACK As Long = 11
Public Const SR_BAD_FLAG As Long = 12
Public Const SR_RESERVED As Long = 13
Public Const SR_BAD_KAPPA As Long = 100
Public Const SR_BAD_THETA As Long = 101
Public Const SR_BAD_SIGMA As Long = 102
Public Const SR_NEGATIVE_DRIFT As Long = 103
Public Const SR_BAD_RISK_PRICE As Long = 104
Public Const SR_BAD_DRIFT As Long = 105
Public Const SR_BAD_GAMMA As Long = 106
Public Const SR_BAD_BDFS As Long = 107
Public Const SR_BAD_AFFINE_TERMS As Long = 108
Public Const SR_BAD_PIECES As Long = 109
Public Const SR_NEGATIVE_VARIANCE As Long = 110
Public Const SR_BAD_CALLBACK As Long = 111
Public Const SR_BAD_BOUNDARY As Long = 112
Public Const SR_BAD_ROWS As Long = 113
Public Const SR_BAD_SIGMA_TIMES As Long = 114
Public Const SR_BAD_SECOND_KAPPA As Long = 120
Public Const SR_BAD_SECOND_SIGMA As Long = 121
Public Const SR_BAD_RHO As Long = 122
Public Const SR_BAD_LOGNORMAL_SHIFT As Long = 130
Public Const SR_BAD_X0 As Long = 140
Public Const SR_BAD_INTENSITY As Long = 150
Public Const SR_BAD_JUMP_SIZE As Long = 151
Public Const SR_BAD_UP_PROBABILITY As Long = 152
Public Const SR_BAD_JUMP_KIND As Long = 153
Public Const SR_INFINITE_BOND As Long = 154
Public Const SR_TRANSFORM_FAILED As Long = 155
Public Const SR_TOO_MANY_JUMPS As Long = 156
Public Const SR_BAD_UFR As Long = 160
Public Const SR_BAD_ALPHA As Long = 161
Public Const SR_BAD_TOLERANCE As Long = 162
Public Const SR_BAD_CONVERGENCE_POINT As Long = 163
Public Const SR_BAD_ADJUSTMENT As Long = 164
Public Const SR_BAD_LAST_LIQUID_POINT As Long = 165
Public Const SR_BAD_LIQUID_MATURITY As Long = 166
Public Const SR_TOO_MANY_PAR_YIELDS As Long = 167
Public Const SR_BAD_QB As Long = 168
Public Const SR_BAD_FIRST_SMOOTHING_POINT As Long = 169
Public Const SR_BAD_LIQUID_FORWARDS As Long = 170
Public Const SR_AMBIGUOUS_LLFR As Long = 171
Public Const SR_BAD_RATE As Long = 200
Public Const SR_NEGATIVE_RATE As Long = 201
Public Const SR_BAD_TIME As Long = 202
Public Const SR_BAD_LEVEL As Long = 203
Public Const SR_BAD_PROBABILITY As Long = 204
Public Const SR_BAD_KIND As Long = 205
Public Const SR_BAD_STRIKE As Long = 206
Public Const SR_EXPIRY_AFTER_MATURITY As Long = 207
Public Const SR_BAD_AMOUNT As Long = 208
Public Const SR_UNSORTED_TIMES As Long = 209
Public Const SR_REPEATED_TIME As Long = 210
Public Const SR_TOO_FEW_TIMES As Long = 211
Public Const SR_BAD_INTERPOLATION As Long = 212
Public Const SR_BAD_QUOTE_KIND As Long = 213
Public Const SR_BAD_DISCOUNT As Long = 214
Public Const SR_BAD_ANNUAL_RATE As Long = 215
Public Const SR_BAD_PAR_MATURITY As Long = 216
Public Const SR_BAD_CONVENTION As Long = 217
Public Const SR_BAD_VOLATILITY As Long = 218
Public Const SR_BAD_PRICE As Long = 219
Public Const SR_BAD_VARIANCE As Long = 220
Public Const SR_BAD_EXERCISE As Long = 221
Public Const SR_EXERCISE_TOO_LATE As Long = 222
Public Const SR_OFF_SCHEDULE As Long = 223
Public Const SR_TOO_MANY_DATES As Long = 224
Public Const SR_OVERFLOW As Long = 300
Public Const SR_NOT_STATIONARY As Long = 301
Public Const SR_NO_LONG_YIELD As Long = 302
Public Const SR_NO_MEAN_LEVEL As Long = 303
Public Const SR_NO_DENSITY As Long = 304
Public Const SR_NO_CONVERGENCE As Long = 305
Public Const SR_NO_PAR_CURVE As Long = 306
Public Const SR_ZERO_PRICE As Long = 307
Public Const SR_MIXED_CASH_FLOWS As Long = 308
Public Const SR_NON_POSITIVE_FORWARD As Long = 309
Public Const SR_PRICE_OUT_OF_RANGE As Long = 310
Public Const SR_EXPLOSION As Long = 311
Public Const SR_NO_CLOSED_FORM As Long = 312
Public Const SR_BAD_STEPS As Long = 400
Public Const SR_BAD_RECORD_EVERY As Long = 401
Public Const SR_BAD_SCHEME As Long = 402
Public Const SR_BAD_SAMPLING As Long = 403
Public Const SR_BAD_PATH_RANGE As Long = 404
Public Const SR_UNSTABLE_STEP As Long = 405
Public Const SR_NO_SUCH_SCHEME As Long = 406
Public Const SR_BAD_TIME_GRID As Long = 407
Public Const SR_BAD_NORMALS As Long = 408
Public Const SR_NO_CLOSED_FORM_BOND As Long = 409
Public Const SR_NO_REAL_WORLD As Long = 410
Public Const SR_BAD_PAYOFF As Long = 411
Public Const SR_BAD_BARRIER As Long = 412
Public Const SR_HUGE_PAYOFF As Long = 413
Public Const SR_CANCELLED As Long = 414
Public Const SR_BAD_TALLY As Long = 415
Public Const SR_DIFFERENT_RUNS As Long = 416
Public Const SR_REPEATED_PATHS As Long = 417
Public Const SR_TOO_FEW_PATHS As Long = 418
Public Const SR_SOBOL_NEEDS_SCENARIOS As Long = 419
Public Const SR_BAD_STEPPER As Long = 420
Public Const SR_SOBOL_NEEDS_DOUBLES As Long = 421
Public Const SR_SCHEME_NEEDS_DOUBLES As Long = 422
Public Const SR_TOO_MANY_INDICES As Long = 430
Public Const SR_BAD_INDEX_KIND As Long = 431
Public Const SR_UNUSED_FIELD As Long = 432
Public Const SR_BAD_RISK_PREMIUM As Long = 433
Public Const SR_BAD_CORRELATIONS As Long = 434
Public Const SR_NOT_POSITIVE_SEMIDEFINITE As Long = 435
Public Const SR_FACTOR_CORRELATION As Long = 436
Public Const SR_ARBITRAGE As Long = 437
Public Const SR_NO_BREAKEVENS As Long = 438
Public Const SR_BAD_VALIDATION As Long = 440
Public Const SR_BAD_TEST_SWAPTION As Long = 441
Public Const SR_TOO_FEW_TENORS As Long = 442
Public Const SR_SPLIT_PAIR As Long = 443
Public Const SR_BAD_SCENARIO As Long = 444
Public Const SR_HUGE_SCENARIO As Long = 445
Public Const SR_BAD_VALIDATION_TEST As Long = 446
Public Const SR_BAD_RECORD_COLUMN As Long = 447
Public Const SR_SCENARIOS_TOO_SHORT As Long = 448
Public Const SR_BAD_DT As Long = 500
Public Const SR_TOO_FEW_OBSERVATIONS As Long = 501
Public Const SR_NO_VARIATION As Long = 502
Public Const SR_NO_MEAN_REVERSION As Long = 503
Public Const SR_NO_PERSISTENCE As Long = 504
Public Const SR_NON_POSITIVE_RATE As Long = 505
Public Const SR_BAD_SHIFT As Long = 506
Public Const SR_BAD_SPACING As Long = 507
Public Const SR_BAD_METHOD As Long = 508
Public Const SR_ESTIMATE_OUT_OF_RANGE As Long = 509
Public Const SR_SHORT_HISTORY As Long = 510
Public Const SR_THETA_AT_ZERO As Long = 511
Public Const SR_GAMMA_AT_ZERO As Long = 512
Public Const SR_BAD_CLOCK As Long = 513
Public Const SR_BAD_REGRESSION_MEMORY As Long = 514
Public Const SR_BAD_REGRESSION As Long = 515
Public Const SR_TOO_FEW_FOR_JUMPS As Long = 520
Public Const SR_STEPS_TOO_LONG As Long = 521
Public Const SR_NEGATIVE_DISCOUNT As Long = 540
Public Const SR_ILL_CONDITIONED As Long = 541
Public Const SR_NO_ALPHA As Long = 542
Public Const SR_BAD_WEIGHT As Long = 550
Public Const SR_NO_QUOTES As Long = 551
Public Const SR_BAD_BOUNDS As Long = 552
Public Const SR_BAD_STARTS As Long = 553
Public Const SR_NO_FIT As Long = 554
Public Const SR_BAD_INSTRUMENT As Long = 555
Public Const SR_BAD_ERROR_MEASURE As Long = 556
Public Const SR_NO_TIME_VALUE As Long = 557
Public Const SR_BAD_GRID As Long = 600
Public Const SR_GRID_TOO_COARSE As Long = 601
Public Const SR_BAD_LATTICE_STEPS As Long = 602
Public Const SR_BAD_VOLATILITY_KIND As Long = 603
Public Const SR_NEGATIVE_FORWARD As Long = 604
Public Const SR_NO_LATTICE As Long = 605
Public Const SR_OFF_LATTICE As Long = 606
Public Const SR_BAD_UNIT As Long = 700
Public Const SR_BAD_DATE_ORDER As Long = 701
Public Const SR_BAD_COLUMN As Long = 702
Public Const SR_NOT_TEXT As Long = 703
Public Const SR_NO_DATES As Long = 704
Public Const SR_NO_RATES As Long = 705
Public Const SR_NO_SUCH_COLUMN As Long = 706
Public Const SR_AMBIGUOUS_COLUMN As Long = 707
Public Const SR_BAD_DATE As Long = 708
Public Const SR_AMBIGUOUS_DATE As Long = 709
Public Const SR_AMBIGUOUS_CENTURY As Long = 710
Public Const SR_REPEATED_DATE As Long = 711
Public Const SR_BAD_NUMBER As Long = 712
Public Const SR_MIXED_NUMBERS As Long = 713
Public Const SR_PERCENT_SIGN As Long = 714
Public Const SR_EXTRA_CELLS As Long = 715
Public Const SR_BROKEN_QUOTE As Long = 716
Public Const SR_EMPTY_FILE As Long = 717
Public Const SR_HEADER_ONLY As Long = 718
Public Const SR_LONG_FORMAT As Long = 719
Public Const SR_MIXED_PERIODS As Long = 720
Public Const SR_DOUBTFUL_RATE As Long = 721
Public Const SR_UNEVEN_ROW As Long = 722
Public Const SR_BAD_FILTER As Long = 723
Public Const SR_NO_SUCH_FILTER_COLUMN As Long = 724
Public Const SR_NO_ROWS_SELECTED As Long = 725
Public Const SR_NO_SUCH_DATE_COLUMN As Long = 726
Public Const SR_AMBIGUOUS_DATE_COLUMN As Long = 727
Public Const SR_BAD_DATE_RANGE As Long = 728
Public Const SR_BAD_FIRST_YEAR As Long = 729
Public Const SR_BAD_LEG_COUNT As Long = 800
Public Const SR_BAD_LEG As Long = 801
Public Const SR_BAD_PERIOD As Long = 802
Public Const SR_BAD_FRACTION As Long = 803
Public Const SR_BAD_GEARING As Long = 804
Public Const SR_BAD_INDEX_PERIOD As Long = 805
Public Const SR_LATE_FIXING As Long = 806
Public Const SR_MISSING_FIXING As Long = 807
Public Const SR_BAD_RIGHT As Long = 808
Public Const SR_BAD_RIGHT_TIMES As Long = 809
Public Const SR_MIXED_RIGHTS As Long = 810
Public Const SR_NO_PRINCIPAL As Long = 811
Public Const SR_RIGHTS_OVER_OPTIONS As Long = 812
Public Const SR_TRADE_TOO_LONG As Long = 813
Public Const SR_PATH_DEPENDENT As Long = 814
Public Const SR_BAD_SPREAD As Long = 815
Public Const SR_NO_SPREAD As Long = 816
Public Const SR_NO_FIXED_RATE As Long = 817
Public Const SR_BAD_TRADE_GRID As Long = 818
Public Const SR_BAD_QUOTED_TRADE As Long = 830
Public Const SR_REPEATED_EXPIRY As Long = 831
Public Const SR_TOO_MANY_EXPIRIES As Long = 832
Public Const SR_QUOTE_TOO_LOW As Long = 833
Public Const SR_QUOTE_TOO_HIGH As Long = 834
Public Const SR_BAD_SMOOTHING As Long = 835
Public Const SR_NOT_CALIBRATED As Long = 836
Public Const SR_BAD_STEPWISE_METHOD As Long = 837
Public Const SR_TOO_MANY_PERIODS As Long = 840
Public Const SR_FORWARD_BELOW_SHIFT As Long = 850
Public Const SR_INFINITE_MEAN As Long = 851
Public Const SR_NO_LEVELS As Long = 852
Public Const SR_BEYOND_FIT As Long = 853
Public Const SR_QUOTE_TOO_FAR As Long = 855
Public Const SR_RATE_BELOW_FLOOR As Long = 860
Public Const SR_OVERNIGHT_CAP_QUOTE As Long = 861

Public Type sr_exercise
    start As Double
    end_value As Double
    strike As Double
    accrual As Double
End Type

Public Type sr_curve
    times As LongPtr
    zero_rates As LongPtr
    n As Long
    interpolation As Long
End Type

Public Type sr_smith_wilson_options
    alpha As Double
    least_alpha As Double
    tolerance As Double
    convergence_point As Double
    last_liquid_point As Double
    credit_risk_adjustment As Double
    volatility_adjustment As Double
    reserved(0 To 5) As Long
End Type

Public Type sr_smith_wilson_curve
    curve As sr_curve
    alpha As Double
    forward_gap As Double
    qb_times As LongPtr
    qb As LongPtr
    qb_len As Long
    reserved As Long
End Type

Public Type sr_fsp_options
    alpha As Double
    volatility_adjustment As Double
    llfr As Double
    has_llfr As Long
    reserved(0 To 4) As Long
End Type

Public Type sr_fsp_curve
    curve As sr_curve
    llfr As Double
End Type

Public Type sr_black_karasinski
    kappa As Double
    sigma As Double
    shift_value As Double
    curve As sr_curve
End Type

Public Type sr_cir_plus
    kappa As Double
    theta As Double
    sigma As Double
    x0 As Double
    curve As sr_curve
End Type

Public Type sr_vasicek
    kappa As Double
    theta As Double
    sigma As Double
End Type

Public Type sr_g2
    kappa As Double
    sigma As Double
    second_kappa As Double
    second_sigma As Double
    rho As Double
    curve As sr_curve
End Type

Public Type sr_jump_vasicek
    kappa As Double
    theta As Double
    sigma As Double
    intensity As Double
    jumps As Long
    reserved As Long
    mean As Double
    deviation As Double
    up_probability As Double
    up_mean As Double
    down_mean As Double
End Type

Public Type sr_cir
    kappa As Double
    theta As Double
    sigma As Double
End Type

Public Type sr_hull_white
    kappa As Double
    sigma As Double
    curve As sr_curve
End Type

Public Type sr_stepwise_hull_white
    kappa As Double
    times As LongPtr
    sigmas As LongPtr
    n As Long
    reserved As Long
    curve As sr_curve
End Type

Public Type sr_merton
    mu As Double
    sigma As Double
End Type

Public Type sr_g2_state
    r As Double
    y As Double
End Type

Public Type sr_affine_terms
    a As Double
    b As Double
    c As Double
    d As Double
End Type

Public Type sr_affine
    breaks As LongPtr
    breaks_len As LongPtr
    terms As LongPtr
    terms_len As LongPtr
    callback As LongPtr
    context As LongPtr
End Type

Public Type sr_ckls
    kappa As Double
    theta As Double
    sigma As Double
    gamma As Double
End Type

Public Type sr_dothan
    a As Double
    sigma As Double
End Type

Public Type sr_bdfs
    alpha As Double
    rho As Double
    k As Double
    omega As Double
    lambda As Double
    beta As Double
    nu As Double
    eta As Double
End Type

Public Type sr_bdfs_state
    r As Double
    v As Double
    m As Double
End Type

Public Type sr_local_terms
    drift As Double
    diffusion As Double
    risk_price As Double
End Type

Public Type sr_diffusion
    callback As LongPtr
    context As LongPtr
    non_negative_rates As Long
    constant_terms As Long
End Type

Public Type sr_coefficients
    log_a As Double
    b As Double
End Type

Public Type sr_bond_risk
    price As Double
    duration As Double
    convexity As Double
    rate_duration As Double
    rate_convexity As Double
End Type

Public Type sr_sensitivities
    price As Double
    delta As Double
    gamma As Double
    kappa As Double
    theta As Double
    sigma As Double
End Type

Public Type sr_simulation
    seed As sr_uint64
    first_path As sr_uint64
    paths As sr_uint64
    horizon As Double
    steps As Long
    scheme As Long
    sampling As Long
    record_every As Long
End Type

Public Type sr_path_inputs
    times As LongPtr
    times_len As LongPtr
    normals As LongPtr
    normals_len As LongPtr
End Type

Public Type sr_monte_carlo
    payoff As Long
    kind As Long
    strike As Double
    barrier As Double
    control_variate As Long
    reserved As Long
    path_value As LongPtr
    path_context As LongPtr
    progress As LongPtr
    progress_context As LongPtr
End Type

Public Type sr_tally
    format_value As Long
    sampling As Long
    paths As sr_uint64
    first_path As sr_uint64
    end_path As sr_uint64
    sums(0 To 448) As sr_uint64
End Type

Public Type sr_estimate
    value As Double
    standard_error As Double
    paths As sr_uint64
End Type

Public Type sr_martingale_row
    bond_price As Double
    mean_deflator As Double
    standard_error As Double
    score As Double
End Type

Public Type sr_economy_index
    sigma As Double
    risk_premium As Double
    kappa As Double
    theta As Double
    inflation As Double
    breakevens As sr_curve
    times As LongPtr
    sigmas As LongPtr
    n As Long
    kind As Long
    reserved(0 To 3) As Long
End Type

Public Type sr_economy
    risk_price As Double
    tenors As LongPtr
    tenors_len As LongPtr
    indices As LongPtr
    indices_len As LongPtr
    correlations As LongPtr
    correlations_len As LongPtr
    reserved(0 To 3) As Long
End Type

Public Type sr_test_swaption
    expiry As Double
    tenor As Double
    strike_offset As Double
    market_volatility As Double
    periods As Long
    reserved As Long
End Type

Public Type sr_validation
    memory As LongPtr
    memory_len As LongPtr
End Type

Public Type sr_validation_row
    time As Double
    given As Double
    expected As Double
    realised As Double
    standard_error As Double
    score As Double
    column As Long
    other_column As Long
    is_approximate As Long
    reserved As Long
End Type

Public Type sr_pde_options
    lambda As Double
    intervals As Long
    steps As Long
    no_extrapolation As Long
    reserved As Long
End Type

Public Type sr_pde_price
    price As Double
    error_value As Double
End Type

Public Type sr_cell
    low As Double
    high As Double
    probability As Double
    density As Double
End Type

Public Type sr_bdt_row
    lowest As Double
    ratio As Double
End Type

Public Type sr_bdt
    dt As Double
    rows As LongPtr
    steps As LongPtr
End Type

Public Type sr_bounds
    low As Double
    high As Double
End Type

Public Type sr_fit
    kappa As Double
    theta As Double
    sigma As Double
    gamma As Double
    kappa_error As Double
    theta_error As Double
    sigma_error As Double
    gamma_error As Double
    p_gamma_zero As Double
    p_gamma_half As Double
    objective As Double
    observations As sr_uint64
    position As sr_uint64
    converged As Long
    reserved As Long
End Type

Public Type sr_fit_options
    bounded As Long
    clock As Long
    kappa As sr_bounds
    theta As sr_bounds
    gamma As sr_bounds
    reserved(0 To 7) As Long
End Type

Public Type sr_flagged_fit
    fit As sr_fit
    on_bound As Long
    trending As Long
    bias_corrected As Long
    reserved(0 To 4) As Long
End Type

Public Type sr_regression
    opaque(0 To 39) As Long
End Type

Public Type sr_calibration_options
    bounded As Long
    starts As Long
    kappa As sr_bounds
    theta As sr_bounds
    sigma As sr_bounds
    r As sr_bounds
    risk_price As sr_bounds
End Type

Public Type sr_quote_report
    refused As sr_uint64
    suspect As sr_uint64
    reserved(0 To 1) As sr_uint64
End Type

Public Type sr_calibration
    kappa As Double
    theta As Double
    sigma As Double
    r As Double
    risk_price As Double
    rms_error As Double
    on_bound As Long
    unidentified As Long
End Type

Public Type sr_option_quote
    instrument As Long
    kind As Long
    convention As Long
    reserved As Long
    strike As Double
    value As Double
    times As LongPtr
    n As LongPtr
End Type

Public Type sr_period
    start As Double
    end_value As Double
    payment As Double
    fraction As Double
    notional As Double
    rate_value As Double
    gearing As Double
    strike As Double
    principal As Double
    fixing_lag As Double
    index_start As Double
    index_end As Double
    index_fraction As Double
    fixing As Double
    growth As Double
    accrued_fraction As Double
    is_fixed As Long
    reserved As Long
End Type

Public Type sr_leg
    periods As LongPtr
    n As LongPtr
    side As Long
    index As Long
    payoff As Long
    projection As Long
End Type

Public Type sr_right
    start As Double
    end_value As Double
    notice As Double
    strike As Double
    fee As Double
    kind As Long
    broken_period As Long
End Type

Public Type sr_trade
    legs As LongPtr
    legs_len As LongPtr
    rights As LongPtr
    rights_len As LongPtr
End Type

Public Type sr_trade_quote
    trade As sr_trade
    value As Double
    shift_value As Double
    convention As Long
    is_price As Long
    is_at_the_money As Long
    reserved As Long
End Type

Public Type sr_trade_options
    spread As Double
    nodes As Long
    refinement As Long
    reserved(0 To 3) As Long
End Type

Public Type sr_trade_fault
    leg As Long
    period As Long
    right As Long
    reserved As Long
End Type

Public Type sr_stepwise_calibration_options
    kappa As Double
    smoothing As Double
    method As Long
    reserved(0 To 4) As Long
End Type

Public Type sr_stepwise_calibration
    kappa As Double
    rms_error As Double
    n As Long
    converged As Long
    kappa_on_bound As Long
    reserved As Long
End Type

Public Type sr_trade_price
    price As Double
    clean_price As Double
    accrued As Double
    legs As Double
    error_value As Double
End Type

Public Type sr_trade_duration
    price As Double
    duration As Double
    convexity As Double
End Type

Public Type sr_g2_calibration_options
    bounded As Long
    starts As Long
    kappa As sr_bounds
    sigma As sr_bounds
    second_kappa As sr_bounds
    second_sigma As sr_bounds
    rho As sr_bounds
    reserved(0 To 3) As Long
End Type

Public Type sr_g2_calibration
    kappa As Double
    sigma As Double
    second_kappa As Double
    second_sigma As Double
    rho As Double
    rms_error As Double
    on_bound As Long
    unidentified As Long
End Type

Public Type sr_jump_fit
    model As sr_jump_vasicek
    standard_errors As sr_jump_vasicek
    objective As Double
    observations As sr_uint64
    converged As Long
    trending As Long
    sigma_on_bound As Long
    jumps_on_bound As Long
    reserved(0 To 3) As Long
End Type

Public Type sr_rate_floor
    lowest As Double
    lowest_time As Double
    first_negative As Double
End Type

Public Type sr_cir_plus_calibration_options
    bounded As Long
    starts As Long
    kappa As sr_bounds
    theta As sr_bounds
    sigma As sr_bounds
    x0 As sr_bounds
    reserved(0 To 3) As Long
End Type

Public Type sr_cir_plus_calibration
    kappa As Double
    theta As Double
    sigma As Double
    x0 As Double
    rms_error As Double
    on_bound As Long
    unidentified As Long
End Type

Public Type sr_series_options
    name_value As LongPtr
    name_len As LongPtr
    position As Long
    date_order As Long
End Type

Public Type sr_series
    n As sr_uint64
    skipped As sr_uint64
    line_value As sr_uint64
    first_date As Long
    last_date As Long
    column As Long
    reserved As Long
End Type

Public Type sr_row_options
    filter As LongPtr
    filter_len As LongPtr
    date_name As LongPtr
    date_name_len As LongPtr
    date_position As Long
    from_date As Long
    to_date As Long
    first_year As Long
    reserved(0 To 7) As Long
End Type

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal path As LongPtr) As LongPtr
Private Declare PtrSafe Function GetFileAttributesW Lib "kernel32" (ByVal path As LongPtr) As Long
Private Declare PtrSafe Function lstrlenA Lib "kernel32" (ByVal text As LongPtr) As Long
Private Declare PtrSafe Sub RtlMoveMemory Lib "kernel32" (ByRef target As Any, ByVal source As LongPtr, ByVal bytes As LongPtr)
Private Const INVALID_FILE_ATTRIBUTES As Long = -1
Private Const ERROR_BAD_EXE_FORMAT As Long = 193

#If Win64 Then
Private Const LIBRARY_FILE As String = "shortrate_vba64.dll"
Private Const OTHER_LIBRARY_FILE As String = "shortrate_vba32.dll"
Private Const OFFICE_BITNESS As String = "64-bit"
Public Declare PtrSafe Function sr_status_message Lib "shortrate_vba64.dll" Alias "vba_sr_status_message" (ByVal status As Long) As LongPtr
Public Declare PtrSafe Function sr_version Lib "shortrate_vba64.dll" Alias "vba_sr_version" () As LongPtr
Public Declare PtrSafe Function sr_simd_level Lib "shortrate_vba64.dll" Alias "vba_sr_simd_level" () As LongPtr
Public Declare PtrSafe Function sr_curve_build Lib "shortrate_vba64.dll" Alias "vba_sr_curve_build" (ByRef times As Any, ByRef quotes As Any, ByVal n As LongPtr, ByVal kind As Long, ByVal interpolation As Long, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_curve) As Long
Public Declare PtrSafe Function sr_curve_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_curve_zcb" (ByRef curve As sr_curve, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_yield Lib "shortrate_vba64.dll" Alias "vba_sr_curve_yield" (ByRef curve As sr_curve, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_forward Lib "shortrate_vba64.dll" Alias "vba_sr_curve_forward" (ByRef curve As sr_curve, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_zcb_batch Lib "shortrate_vba64.dll" Alias "vba_sr_curve_zcb_batch" (ByRef curve As sr_curve, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_yield_batch Lib "shortrate_vba64.dll" Alias "vba_sr_curve_yield_batch" (ByRef curve As sr_curve, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_forward_batch Lib "shortrate_vba64.dll" Alias "vba_sr_curve_forward_batch" (ByRef curve As sr_curve, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_cap_from_volatility Lib "shortrate_vba64.dll" Alias "vba_sr_curve_cap_from_volatility" (ByRef curve As sr_curve, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByVal convention As Long, ByVal volatility As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_cap_volatility Lib "shortrate_vba64.dll" Alias "vba_sr_curve_cap_volatility" (ByRef curve As sr_curve, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByVal convention As Long, ByVal price As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_swaption_from_volatility Lib "shortrate_vba64.dll" Alias "vba_sr_curve_swaption_from_volatility" (ByRef curve As sr_curve, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByVal convention As Long, ByVal volatility As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_swaption_volatility Lib "shortrate_vba64.dll" Alias "vba_sr_curve_swaption_volatility" (ByRef curve As sr_curve, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByVal convention As Long, ByVal price As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_forward_option Lib "shortrate_vba64.dll" Alias "vba_sr_forward_option" (ByVal kind As Long, ByVal strike As Double, ByVal forward As Double, ByVal expiry As Double, ByVal convention As Long, ByVal volatility As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_forward_option_volatility Lib "shortrate_vba64.dll" Alias "vba_sr_forward_option_volatility" (ByVal kind As Long, ByVal strike As Double, ByVal forward As Double, ByVal expiry As Double, ByVal convention As Long, ByVal price As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_smith_wilson_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_smith_wilson_workspace_len" (ByRef maturities As Any, ByVal n As LongPtr, ByVal kind As Long, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_smith_wilson_build Lib "shortrate_vba64.dll" Alias "vba_sr_smith_wilson_build" (ByRef maturities As Any, ByRef quotes As Any, ByVal n As LongPtr, ByVal kind As Long, ByVal ufr As Double, ByRef options As Any, ByRef times As Any, ByVal times_len As LongPtr, ByVal interpolation As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_smith_wilson_curve) As Long
Public Declare PtrSafe Function sr_smith_wilson_extend Lib "shortrate_vba64.dll" Alias "vba_sr_smith_wilson_extend" (ByRef curve As sr_curve, ByVal ufr As Double, ByRef options As Any, ByRef times As Any, ByVal times_len As LongPtr, ByVal interpolation As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_smith_wilson_curve) As Long
Public Declare PtrSafe Function sr_curve_from_qb Lib "shortrate_vba64.dll" Alias "vba_sr_curve_from_qb" (ByRef qb_times As Any, ByRef qb As Any, ByVal n As LongPtr, ByVal ufr As Double, ByVal alpha As Double, ByRef times As Any, ByVal times_len As LongPtr, ByVal interpolation As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_curve) As Long
Public Declare PtrSafe Function sr_fsp_extend Lib "shortrate_vba64.dll" Alias "vba_sr_fsp_extend" (ByRef curve As sr_curve, ByVal ufr As Double, ByVal first_smoothing_point As Double, ByRef maturities As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef times As Any, ByVal times_len As LongPtr, ByVal interpolation As Long, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_fsp_curve) As Long
Public Declare PtrSafe Function sr_cir_feller Lib "shortrate_vba64.dll" Alias "vba_sr_cir_feller" (ByRef model As sr_cir, ByRef out As Long) As Long
Public Declare PtrSafe Function sr_hull_white_theta Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_theta" (ByRef model As sr_hull_white, ByVal t As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_theta Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_theta" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_to_risk_neutral Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_to_risk_neutral" (ByRef model As sr_vasicek, ByVal risk_price As Double, ByRef out As sr_vasicek) As Long
Public Declare PtrSafe Function sr_vasicek_to_real_world Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_to_real_world" (ByRef model As sr_vasicek, ByVal risk_price As Double, ByRef out As sr_vasicek) As Long
Public Declare PtrSafe Function sr_cir_to_risk_neutral Lib "shortrate_vba64.dll" Alias "vba_sr_cir_to_risk_neutral" (ByRef model As sr_cir, ByVal risk_price As Double, ByRef out As sr_cir) As Long
Public Declare PtrSafe Function sr_cir_to_real_world Lib "shortrate_vba64.dll" Alias "vba_sr_cir_to_real_world" (ByRef model As sr_cir, ByVal risk_price As Double, ByRef out As sr_cir) As Long
Public Declare PtrSafe Function sr_vasicek_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_zcb" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_yield Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_yield" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_forward Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_forward" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_coefficients Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_coefficients" (ByRef model As sr_vasicek, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_batch Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_zcb_batch" (ByRef model As sr_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_zcb_batch_rates" (ByRef model As sr_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_yield_batch Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_yield_batch" (ByRef model As sr_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_yield_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_yield_batch_rates" (ByRef model As sr_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_forward_batch Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_forward_batch" (ByRef model As sr_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_forward_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_forward_batch_rates" (ByRef model As sr_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_cir_zcb" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_yield Lib "shortrate_vba64.dll" Alias "vba_sr_cir_yield" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_forward Lib "shortrate_vba64.dll" Alias "vba_sr_cir_forward" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_coefficients Lib "shortrate_vba64.dll" Alias "vba_sr_cir_coefficients" (ByRef model As sr_cir, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_cir_zcb_batch Lib "shortrate_vba64.dll" Alias "vba_sr_cir_zcb_batch" (ByRef model As sr_cir, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_zcb_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_cir_zcb_batch_rates" (ByRef model As sr_cir, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_yield_batch Lib "shortrate_vba64.dll" Alias "vba_sr_cir_yield_batch" (ByRef model As sr_cir, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_yield_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_cir_yield_batch_rates" (ByRef model As sr_cir, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_forward_batch Lib "shortrate_vba64.dll" Alias "vba_sr_cir_forward_batch" (ByRef model As sr_cir, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_forward_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_cir_forward_batch_rates" (ByRef model As sr_cir, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_merton_zcb" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_yield Lib "shortrate_vba64.dll" Alias "vba_sr_merton_yield" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_forward Lib "shortrate_vba64.dll" Alias "vba_sr_merton_forward" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_coefficients Lib "shortrate_vba64.dll" Alias "vba_sr_merton_coefficients" (ByRef model As sr_merton, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_merton_zcb_batch Lib "shortrate_vba64.dll" Alias "vba_sr_merton_zcb_batch" (ByRef model As sr_merton, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_zcb_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_merton_zcb_batch_rates" (ByRef model As sr_merton, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_yield_batch Lib "shortrate_vba64.dll" Alias "vba_sr_merton_yield_batch" (ByRef model As sr_merton, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_yield_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_merton_yield_batch_rates" (ByRef model As sr_merton, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_forward_batch Lib "shortrate_vba64.dll" Alias "vba_sr_merton_forward_batch" (ByRef model As sr_merton, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_forward_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_merton_forward_batch_rates" (ByRef model As sr_merton, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_zcb" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_yield Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_yield" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_forward Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_forward" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_coefficients Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_coefficients" (ByRef model As sr_hull_white, ByVal t As Double, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_batch Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_zcb_batch" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_zcb_batch_rates" (ByRef model As sr_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_yield_batch Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_yield_batch" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_yield_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_yield_batch_rates" (ByRef model As sr_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_forward_batch Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_forward_batch" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_forward_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_forward_batch_rates" (ByRef model As sr_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_zcb" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_yield Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_yield" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_forward Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_forward" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_coefficients Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_coefficients" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_batch Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_zcb_batch" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_zcb_batch_rates" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_yield_batch Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_yield_batch" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_yield_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_yield_batch_rates" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_forward_batch Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_forward_batch" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_forward_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_forward_batch_rates" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_zcb" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_yield Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_yield" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_forward Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_forward" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_coefficients Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_coefficients" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_batch Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_zcb_batch" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_zcb_batch_rates" (ByRef model As sr_cir_plus, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_yield_batch Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_yield_batch" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_yield_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_yield_batch_rates" (ByRef model As sr_cir_plus, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_forward_batch Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_forward_batch" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_forward_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_forward_batch_rates" (ByRef model As sr_cir_plus, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_g2_zcb" (ByRef model As sr_g2, ByVal t As Double, ByRef state As sr_g2_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_yield Lib "shortrate_vba64.dll" Alias "vba_sr_g2_yield" (ByRef model As sr_g2, ByVal t As Double, ByRef state As sr_g2_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_forward Lib "shortrate_vba64.dll" Alias "vba_sr_g2_forward" (ByRef model As sr_g2, ByVal t As Double, ByRef state As sr_g2_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_affine_zcb" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_yield Lib "shortrate_vba64.dll" Alias "vba_sr_affine_yield" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_forward Lib "shortrate_vba64.dll" Alias "vba_sr_affine_forward" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_coefficients Lib "shortrate_vba64.dll" Alias "vba_sr_affine_coefficients" (ByRef model As sr_affine, ByVal t As Double, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_zcb" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_yield Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_yield" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_forward Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_forward" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_coefficients Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_coefficients" (ByRef model As sr_jump_vasicek, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_batch Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_zcb_batch" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_zcb_batch_rates" (ByRef model As sr_jump_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_yield_batch Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_yield_batch" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_yield_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_yield_batch_rates" (ByRef model As sr_jump_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_forward_batch Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_forward_batch" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_forward_batch_rates Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_forward_batch_rates" (ByRef model As sr_jump_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdfs_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_bdfs_zcb" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdfs_yield Lib "shortrate_vba64.dll" Alias "vba_sr_bdfs_yield" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdfs_forward Lib "shortrate_vba64.dll" Alias "vba_sr_bdfs_forward" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_mean Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_mean" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_variance Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_variance" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_covariance Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_covariance" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_pdf" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_log_pdf" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_cdf" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_upper_tail" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_quantile" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_negative_probability Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_negative_probability" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_long_yield Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_long_yield" (ByRef model As sr_vasicek, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_half_life Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_half_life" (ByRef model As sr_vasicek, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_mean Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_stationary_mean" (ByRef model As sr_vasicek, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_variance Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_stationary_variance" (ByRef model As sr_vasicek, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_stationary_pdf" (ByRef model As sr_vasicek, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_stationary_log_pdf" (ByRef model As sr_vasicek, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_stationary_cdf" (ByRef model As sr_vasicek, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_stationary_upper_tail" (ByRef model As sr_vasicek, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_stationary_quantile" (ByRef model As sr_vasicek, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_mean Lib "shortrate_vba64.dll" Alias "vba_sr_cir_mean" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_variance Lib "shortrate_vba64.dll" Alias "vba_sr_cir_variance" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_covariance Lib "shortrate_vba64.dll" Alias "vba_sr_cir_covariance" (ByRef model As sr_cir, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_cir_pdf" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_cir_log_pdf" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_cir_cdf" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_cir_upper_tail" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_cir_quantile" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_long_yield Lib "shortrate_vba64.dll" Alias "vba_sr_cir_long_yield" (ByRef model As sr_cir, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_half_life Lib "shortrate_vba64.dll" Alias "vba_sr_cir_half_life" (ByRef model As sr_cir, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_mean Lib "shortrate_vba64.dll" Alias "vba_sr_cir_stationary_mean" (ByRef model As sr_cir, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_variance Lib "shortrate_vba64.dll" Alias "vba_sr_cir_stationary_variance" (ByRef model As sr_cir, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_cir_stationary_pdf" (ByRef model As sr_cir, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_cir_stationary_log_pdf" (ByRef model As sr_cir, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_cir_stationary_cdf" (ByRef model As sr_cir, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_cir_stationary_upper_tail" (ByRef model As sr_cir, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_cir_stationary_quantile" (ByRef model As sr_cir, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_mean Lib "shortrate_vba64.dll" Alias "vba_sr_merton_mean" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_variance Lib "shortrate_vba64.dll" Alias "vba_sr_merton_variance" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_covariance Lib "shortrate_vba64.dll" Alias "vba_sr_merton_covariance" (ByRef model As sr_merton, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_merton_pdf" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_merton_log_pdf" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_merton_cdf" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_merton_upper_tail" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_merton_quantile" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_negative_probability Lib "shortrate_vba64.dll" Alias "vba_sr_merton_negative_probability" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_mean Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_mean" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_variance Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_variance" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_covariance Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_covariance" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_pdf" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_log_pdf" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_cdf" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_upper_tail" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_quantile" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_negative_probability Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_negative_probability" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_mean Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_mean" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_variance Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_variance" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_covariance Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_covariance" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_pdf" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_log_pdf" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_cdf" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_upper_tail" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_quantile" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_negative_probability Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_negative_probability" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_mean Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_mean" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_variance Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_variance" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_covariance Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_covariance" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_pdf" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_log_pdf" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_cdf" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_upper_tail" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_quantile" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_negative_probability Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_negative_probability" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_mean Lib "shortrate_vba64.dll" Alias "vba_sr_affine_mean" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_variance Lib "shortrate_vba64.dll" Alias "vba_sr_affine_variance" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_mean Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_mean" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_variance Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_variance" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_covariance Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_covariance" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_mean Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_mean" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_variance Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_variance" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_covariance Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_covariance" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_pdf" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_log_pdf" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_cdf" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_upper_tail" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_quantile" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_mean Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_mean" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_variance Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_variance" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_covariance Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_covariance" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_pdf" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_log_pdf Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_log_pdf" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_cdf Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_cdf" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_upper_tail Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_upper_tail" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_quantile Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_quantile" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_negative_probability Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_negative_probability" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_bond Lib "shortrate_vba64.dll" Alias "vba_sr_curve_bond" (ByRef curve As sr_curve, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_bond_risk Lib "shortrate_vba64.dll" Alias "vba_sr_curve_bond_risk" (ByRef curve As sr_curve, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_curve_fra Lib "shortrate_vba64.dll" Alias "vba_sr_curve_fra" (ByRef curve As sr_curve, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_swap Lib "shortrate_vba64.dll" Alias "vba_sr_curve_swap" (ByRef curve As sr_curve, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_par_rate Lib "shortrate_vba64.dll" Alias "vba_sr_curve_par_rate" (ByRef curve As sr_curve, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_bond Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_bond" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_bond_risk Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_bond_risk" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_vasicek_fra Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_fra" (ByRef model As sr_vasicek, ByVal r As Double, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_swap Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_swap" (ByRef model As sr_vasicek, ByVal r As Double, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_par_rate Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_par_rate" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_bond Lib "shortrate_vba64.dll" Alias "vba_sr_cir_bond" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_bond_risk Lib "shortrate_vba64.dll" Alias "vba_sr_cir_bond_risk" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_cir_fra Lib "shortrate_vba64.dll" Alias "vba_sr_cir_fra" (ByRef model As sr_cir, ByVal r As Double, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_swap Lib "shortrate_vba64.dll" Alias "vba_sr_cir_swap" (ByRef model As sr_cir, ByVal r As Double, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_par_rate Lib "shortrate_vba64.dll" Alias "vba_sr_cir_par_rate" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_bond Lib "shortrate_vba64.dll" Alias "vba_sr_merton_bond" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_bond_risk Lib "shortrate_vba64.dll" Alias "vba_sr_merton_bond_risk" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_merton_fra Lib "shortrate_vba64.dll" Alias "vba_sr_merton_fra" (ByRef model As sr_merton, ByVal r As Double, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_swap Lib "shortrate_vba64.dll" Alias "vba_sr_merton_swap" (ByRef model As sr_merton, ByVal r As Double, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_par_rate Lib "shortrate_vba64.dll" Alias "vba_sr_merton_par_rate" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_bond Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_bond" (ByRef model As sr_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_bond_risk Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_bond_risk" (ByRef model As sr_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_hull_white_fra Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_fra" (ByRef model As sr_hull_white, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_swap Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_swap" (ByRef model As sr_hull_white, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_par_rate Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_par_rate" (ByRef model As sr_hull_white, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_bond Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_bond" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_bond_risk Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_bond_risk" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_fra Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_fra" (ByRef model As sr_stepwise_hull_white, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_swap Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_swap" (ByRef model As sr_stepwise_hull_white, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_par_rate Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_par_rate" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_bond Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_bond" (ByRef model As sr_cir_plus, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_bond_risk Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_bond_risk" (ByRef model As sr_cir_plus, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_cir_plus_fra Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_fra" (ByRef model As sr_cir_plus, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_swap Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_swap" (ByRef model As sr_cir_plus, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_par_rate Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_par_rate" (ByRef model As sr_cir_plus, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_bond Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_bond" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_bond_risk Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_bond_risk" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_jump_vasicek_fra Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_fra" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_swap Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_swap" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_par_rate Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_par_rate" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_option Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_zcb_option" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_bond_option" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_cap Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_cap" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_swaption" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_rate_option Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_rate_option" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_zcb_sensitivities" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_vasicek_bond_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_bond_sensitivities" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_option_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_zcb_option_sensitivities" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_zcb_option Lib "shortrate_vba64.dll" Alias "vba_sr_cir_zcb_option" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_cir_bond_option" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_cap Lib "shortrate_vba64.dll" Alias "vba_sr_cir_cap" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_cir_swaption" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_rate_option Lib "shortrate_vba64.dll" Alias "vba_sr_cir_rate_option" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_zcb_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_cir_zcb_sensitivities" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_bond_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_cir_bond_sensitivities" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_zcb_option_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_cir_zcb_option_sensitivities" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_merton_zcb_option Lib "shortrate_vba64.dll" Alias "vba_sr_merton_zcb_option" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_merton_bond_option" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_cap Lib "shortrate_vba64.dll" Alias "vba_sr_merton_cap" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_merton_swaption" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_rate_option Lib "shortrate_vba64.dll" Alias "vba_sr_merton_rate_option" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_zcb_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_merton_zcb_sensitivities" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_merton_bond_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_merton_bond_sensitivities" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_merton_zcb_option_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_merton_zcb_option_sensitivities" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_option Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_zcb_option" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_bond_option" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_cap Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_cap" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_swaption" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_rate_option Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_rate_option" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_zcb_sensitivities" (ByRef model As sr_hull_white, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_hull_white_bond_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_bond_sensitivities" (ByRef model As sr_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_option_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_zcb_option_sensitivities" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_option Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_zcb_option" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_bond_option" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_cap Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_cap" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_swaption" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_rate_option Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_rate_option" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_zcb_sensitivities" (ByRef model As sr_stepwise_hull_white, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_bond_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_bond_sensitivities" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_option_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_zcb_option_sensitivities" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_option Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_zcb_option" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_bond_option" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_cap Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_cap" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_swaption" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_rate_option Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_rate_option" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_zcb_sensitivities" (ByRef model As sr_cir_plus, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_plus_bond_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_bond_sensitivities" (ByRef model As sr_cir_plus, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_option_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_zcb_option_sensitivities" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_option Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_zcb_option" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_bond_option" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_cap Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_cap" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_swaption" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_rate_option Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_rate_option" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_zcb_sensitivities" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_jump_vasicek_bond_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_bond_sensitivities" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_option_sensitivities Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_zcb_option_sensitivities" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_simulation_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_simulation_workspace_len" (ByRef simulation As sr_simulation, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_tally_merge_into Lib "shortrate_vba64.dll" Alias "vba_sr_tally_merge_into" (ByRef part As sr_tally, ByRef total As sr_tally) As Long
Public Declare PtrSafe Function sr_tally_estimate Lib "shortrate_vba64.dll" Alias "vba_sr_tally_estimate" (ByRef tally As sr_tally, ByRef out As sr_estimate) As Long
Public Declare PtrSafe Function sr_simulation_output_len Lib "shortrate_vba64.dll" Alias "vba_sr_simulation_output_len" (ByRef simulation As sr_simulation, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_simulation_scenarios_len Lib "shortrate_vba64.dll" Alias "vba_sr_simulation_scenarios_len" (ByRef simulation As sr_simulation, ByVal tenors_len As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_simulation_martingale_report Lib "shortrate_vba64.dll" Alias "vba_sr_simulation_martingale_report" (ByRef simulation As sr_simulation, ByVal tenors_len As LongPtr, ByRef scenarios As Any, ByVal scenarios_len As LongPtr, ByRef bond_prices As Any, ByVal bond_prices_len As LongPtr, ByRef out As sr_martingale_row, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_simulate" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_scenarios" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_monte_carlo" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_cir_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_cir_simulate" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_cir_scenarios" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_cir_monte_carlo" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_merton_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_merton_simulate" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_merton_scenarios" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_merton_monte_carlo" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_hull_white_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_simulate" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_scenarios" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_monte_carlo" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_simulate" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_scenarios" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_monte_carlo" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_cir_plus_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_simulate" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_scenarios" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_monte_carlo" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_g2_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_g2_simulate" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_g2_scenarios" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_g2_monte_carlo" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_affine_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_affine_simulate" (ByRef model As sr_affine, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_affine_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_affine_scenarios" (ByRef model As sr_affine, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_affine_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_affine_monte_carlo" (ByRef model As sr_affine, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_ckls_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_simulate" (ByRef model As sr_ckls, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_scenarios" (ByRef model As sr_ckls, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_monte_carlo" (ByRef model As sr_ckls, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_dothan_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_simulate" (ByRef model As sr_dothan, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_dothan_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_scenarios" (ByRef model As sr_dothan, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_dothan_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_monte_carlo" (ByRef model As sr_dothan, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_jump_vasicek_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_simulate" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_jump_vasicek_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_scenarios" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_jump_vasicek_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_monte_carlo" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_bdfs_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_bdfs_simulate" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_bdfs_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_bdfs_scenarios" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_bdfs_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_bdfs_monte_carlo" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_economy_record_len Lib "shortrate_vba64.dll" Alias "vba_sr_economy_record_len" (ByRef economy As sr_economy, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_economy_scenarios_len Lib "shortrate_vba64.dll" Alias "vba_sr_economy_scenarios_len" (ByRef economy As sr_economy, ByRef simulation As sr_simulation, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_economy_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_economy_workspace_len" (ByRef economy As sr_economy, ByRef simulation As sr_simulation, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_economy_validation_len Lib "shortrate_vba64.dll" Alias "vba_sr_economy_validation_len" (ByRef economy As sr_economy, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_add Lib "shortrate_vba64.dll" Alias "vba_sr_validation_add" (ByRef validation As sr_validation, ByRef simulation As sr_simulation, ByRef scenarios As Any, ByVal scenarios_len As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_merge_into Lib "shortrate_vba64.dll" Alias "vba_sr_validation_merge_into" (ByRef part As sr_validation, ByRef total As sr_validation) As Long
Public Declare PtrSafe Function sr_validation_rows_len Lib "shortrate_vba64.dll" Alias "vba_sr_validation_rows_len" (ByRef validation As sr_validation, ByVal test As Long, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_rows Lib "shortrate_vba64.dll" Alias "vba_sr_validation_rows" (ByRef validation As sr_validation, ByVal test As Long, ByRef out As sr_validation_row, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_quantiles Lib "shortrate_vba64.dll" Alias "vba_sr_validation_quantiles" (ByRef validation As sr_validation, ByVal column As Long, ByVal p As Double, ByRef out As sr_validation_row, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_adjust Lib "shortrate_vba64.dll" Alias "vba_sr_validation_adjust" (ByRef validation As sr_validation, ByRef simulation As sr_simulation, ByRef scenarios As Double, ByVal scenarios_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_economy_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_economy_scenarios" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_start_validation Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_start_validation" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_cir_economy_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_cir_economy_scenarios" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_start_validation Lib "shortrate_vba64.dll" Alias "vba_sr_cir_start_validation" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_merton_economy_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_merton_economy_scenarios" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_start_validation Lib "shortrate_vba64.dll" Alias "vba_sr_merton_start_validation" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_hull_white_economy_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_economy_scenarios" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_start_validation Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_start_validation" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_economy_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_economy_scenarios" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_start_validation Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_start_validation" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_cir_plus_economy_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_economy_scenarios" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_start_validation Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_start_validation" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_g2_economy_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_g2_economy_scenarios" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_start_validation Lib "shortrate_vba64.dll" Alias "vba_sr_g2_start_validation" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_jump_vasicek_economy_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_economy_scenarios" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_jump_vasicek_start_validation Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_start_validation" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_bdfs_economy_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_bdfs_economy_scenarios" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_bdfs_start_validation Lib "shortrate_vba64.dll" Alias "vba_sr_bdfs_start_validation" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_pde_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_pde_workspace_len" (ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_density_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_density_workspace_len" (ByVal cells As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_pde_bond Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_pde_bond" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_vasicek_pde_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_pde_bond_option" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_vasicek_pde_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_pde_swaption" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_vasicek_fokker_planck Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_fokker_planck" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_density Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_stationary_density" (ByRef model As sr_vasicek, ByVal r As Double, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_pde_bond Lib "shortrate_vba64.dll" Alias "vba_sr_cir_pde_bond" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_pde_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_cir_pde_bond_option" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_pde_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_cir_pde_swaption" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_fokker_planck Lib "shortrate_vba64.dll" Alias "vba_sr_cir_fokker_planck" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_stationary_density Lib "shortrate_vba64.dll" Alias "vba_sr_cir_stationary_density" (ByRef model As sr_cir, ByVal r As Double, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_pde_bond Lib "shortrate_vba64.dll" Alias "vba_sr_merton_pde_bond" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_merton_pde_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_merton_pde_bond_option" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_merton_pde_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_merton_pde_swaption" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_merton_fokker_planck Lib "shortrate_vba64.dll" Alias "vba_sr_merton_fokker_planck" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_pde_bond Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_pde_bond" (ByRef model As sr_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_hull_white_pde_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_pde_bond_option" (ByRef model As sr_hull_white, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_hull_white_pde_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_pde_swaption" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_hull_white_fokker_planck Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_fokker_planck" (ByRef model As sr_hull_white, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_pde_bond Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_pde_bond" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_pde_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_pde_bond_option" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_pde_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_pde_swaption" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_fokker_planck Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_fokker_planck" (ByRef model As sr_stepwise_hull_white, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_pde_bond Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_pde_bond" (ByRef model As sr_cir_plus, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_plus_pde_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_pde_bond_option" (ByRef model As sr_cir_plus, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_plus_pde_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_pde_swaption" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_plus_fokker_planck Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_fokker_planck" (ByRef model As sr_cir_plus, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_affine_pde_bond Lib "shortrate_vba64.dll" Alias "vba_sr_affine_pde_bond" (ByRef model As sr_affine, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_affine_pde_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_affine_pde_bond_option" (ByRef model As sr_affine, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_affine_pde_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_affine_pde_swaption" (ByRef model As sr_affine, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_affine_fokker_planck Lib "shortrate_vba64.dll" Alias "vba_sr_affine_fokker_planck" (ByRef model As sr_affine, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_zcb" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_yield Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_yield" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_pde_bond Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_pde_bond" (ByRef model As sr_ckls, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_ckls_pde_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_pde_bond_option" (ByRef model As sr_ckls, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_ckls_pde_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_pde_swaption" (ByRef model As sr_ckls, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_ckls_fokker_planck Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_fokker_planck" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_stationary_density Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_stationary_density" (ByRef model As sr_ckls, ByVal r As Double, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_dothan_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_zcb" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_yield Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_yield" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_pde_bond Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_pde_bond" (ByRef model As sr_dothan, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_dothan_pde_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_pde_bond_option" (ByRef model As sr_dothan, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_dothan_pde_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_pde_swaption" (ByRef model As sr_dothan, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_dothan_fokker_planck Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_fokker_planck" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_bdt_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_bdt_workspace_len" (ByVal steps As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_bdt_fit Lib "shortrate_vba64.dll" Alias "vba_sr_bdt_fit" (ByRef curve As sr_curve, ByVal kind As Long, ByRef times As Any, ByRef volatilities As Any, ByVal n As LongPtr, ByVal dt As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef rows As sr_bdt_row, ByVal rows_len As LongPtr, ByRef out As sr_bdt) As Long
Public Declare PtrSafe Function sr_bdt_zcb Lib "shortrate_vba64.dll" Alias "vba_sr_bdt_zcb" (ByRef model As sr_bdt, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdt_bond Lib "shortrate_vba64.dll" Alias "vba_sr_bdt_bond" (ByRef model As sr_bdt, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdt_bond_option Lib "shortrate_vba64.dll" Alias "vba_sr_bdt_bond_option" (ByRef model As sr_bdt, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdt_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_bdt_swaption" (ByRef model As sr_bdt, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdt_cap Lib "shortrate_vba64.dll" Alias "vba_sr_bdt_cap" (ByRef model As sr_bdt, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_fit_ols Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_fit_ols" (ByRef rates As Any, ByVal n As LongPtr, ByVal dt As Double, ByRef out As sr_vasicek) As Long
Public Declare PtrSafe Function sr_vasicek_fit Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_fit" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal correct_bias As Long, ByRef out As sr_fit) As Long
Public Declare PtrSafe Function sr_vasicek_fit_with Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_fit_with" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal correct_bias As Long, ByRef options As Any, ByRef out As sr_flagged_fit) As Long
Public Declare PtrSafe Function sr_regression_set_memory Lib "shortrate_vba64.dll" Alias "vba_sr_regression_set_memory" (ByRef regression As sr_regression, ByVal memory As Double) As Long
Public Declare PtrSafe Function sr_regression_add Lib "shortrate_vba64.dll" Alias "vba_sr_regression_add" (ByRef regression As sr_regression, ByVal r As Double) As Long
Public Declare PtrSafe Function sr_regression_mark_gap Lib "shortrate_vba64.dll" Alias "vba_sr_regression_mark_gap" (ByRef regression As sr_regression) As Long
Public Declare PtrSafe Function sr_vasicek_fit_regression Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_fit_regression" (ByRef regression As sr_regression, ByVal dt As Double, ByRef out As sr_vasicek) As Long
Public Declare PtrSafe Function sr_cir_fit Lib "shortrate_vba64.dll" Alias "vba_sr_cir_fit" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal shift_value As Double, ByVal method As Long, ByRef out As sr_fit) As Long
Public Declare PtrSafe Function sr_cir_fit_with Lib "shortrate_vba64.dll" Alias "vba_sr_cir_fit_with" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal shift_value As Double, ByVal method As Long, ByRef options As Any, ByRef out As sr_flagged_fit) As Long
Public Declare PtrSafe Function sr_ckls_fit Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_fit" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal shift_value As Double, ByVal method As Long, ByRef out As sr_fit) As Long
Public Declare PtrSafe Function sr_ckls_fit_with Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_fit_with" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal shift_value As Double, ByVal method As Long, ByRef options As Any, ByRef out As sr_flagged_fit) As Long
Public Declare PtrSafe Function sr_check_yield_quotes Lib "shortrate_vba64.dll" Alias "vba_sr_check_yield_quotes" (ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef report As sr_quote_report) As Long
Public Declare PtrSafe Function sr_curve_quote_price Lib "shortrate_vba64.dll" Alias "vba_sr_curve_quote_price" (ByRef curve As sr_curve, ByRef quote As sr_option_quote, ByVal shift_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_quote_volatility Lib "shortrate_vba64.dll" Alias "vba_sr_curve_quote_volatility" (ByRef curve As sr_curve, ByRef quote As sr_option_quote, ByVal shift_value As Double, ByVal convention As Long, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_calibrate Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_calibrate" (ByRef curve As sr_curve, ByRef quotes As sr_option_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_hull_white_calibrate_quotes Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_calibrate_quotes" (ByRef curve As sr_curve, ByRef quotes As sr_option_quote, ByRef weights As Any, ByRef shifts As Any, ByVal n As LongPtr, ByVal measure As Long, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_vasicek_calibrate Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_calibrate" (ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_vasicek_calibrate_risk_price Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_calibrate_risk_price" (ByRef model As sr_vasicek, ByVal r As Double, ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_cir_calibrate Lib "shortrate_vba64.dll" Alias "vba_sr_cir_calibrate" (ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_cir_calibrate_risk_price Lib "shortrate_vba64.dll" Alias "vba_sr_cir_calibrate_risk_price" (ByRef model As sr_cir, ByVal r As Double, ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_trade_check Lib "shortrate_vba64.dll" Alias "vba_sr_trade_check" (ByRef trade As sr_trade, ByRef fault As sr_trade_fault) As Long
Public Declare PtrSafe Function sr_curve_trade_par_rate Lib "shortrate_vba64.dll" Alias "vba_sr_curve_trade_par_rate" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef trade As sr_trade, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_trade_quote_price Lib "shortrate_vba64.dll" Alias "vba_sr_curve_trade_quote_price" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quote As sr_trade_quote, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_trade_quote_volatility Lib "shortrate_vba64.dll" Alias "vba_sr_curve_trade_quote_volatility" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quote As sr_trade_quote, ByVal convention As Long, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_calibration_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_calibration_workspace_len" (ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef fit As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_calibrate Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_calibrate" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef fit As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef times As Double, ByVal times_len As LongPtr, ByRef sigmas As Double, ByVal sigmas_len As LongPtr, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_stepwise_calibration) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_market_risk Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_market_risk" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef fit As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef discount_deltas As Double, ByVal discount_deltas_len As LongPtr, ByRef forecast_deltas As Double, ByVal forecast_deltas_len As LongPtr, ByRef vegas As Double, ByVal vegas_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_vasicek_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_trade_workspace_len" (ByRef model As sr_vasicek, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_trade_price" (ByRef model As sr_vasicek, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_vasicek_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_trade_spread" (ByRef model As sr_vasicek, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_vasicek_trade_duration" (ByRef model As sr_vasicek, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_cir_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_cir_trade_workspace_len" (ByRef model As sr_cir, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_cir_trade_price" (ByRef model As sr_cir, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_cir_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_cir_trade_spread" (ByRef model As sr_cir, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_cir_trade_duration" (ByRef model As sr_cir, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_merton_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_merton_trade_workspace_len" (ByRef model As sr_merton, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_merton_trade_price" (ByRef model As sr_merton, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_merton_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_merton_trade_spread" (ByRef model As sr_merton, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_merton_trade_duration" (ByRef model As sr_merton, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_hull_white_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_trade_workspace_len" (ByRef model As sr_hull_white, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_trade_price" (ByRef model As sr_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_hull_white_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_trade_spread" (ByRef model As sr_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_trade_duration" (ByRef model As sr_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_hull_white_trade_risk Lib "shortrate_vba64.dll" Alias "vba_sr_hull_white_trade_risk" (ByRef model As sr_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef discount_deltas As Double, ByVal discount_deltas_len As LongPtr, ByRef forecast_deltas As Double, ByVal forecast_deltas_len As LongPtr, ByRef vegas As Double, ByVal vegas_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_trade_workspace_len" (ByRef model As sr_stepwise_hull_white, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_trade_price" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_trade_spread" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_trade_duration" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_risk Lib "shortrate_vba64.dll" Alias "vba_sr_stepwise_hull_white_trade_risk" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef discount_deltas As Double, ByVal discount_deltas_len As LongPtr, ByRef forecast_deltas As Double, ByVal forecast_deltas_len As LongPtr, ByRef vegas As Double, ByVal vegas_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_cir_plus_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_trade_workspace_len" (ByRef model As sr_cir_plus, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_trade_price" (ByRef model As sr_cir_plus, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_cir_plus_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_trade_spread" (ByRef model As sr_cir_plus, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_trade_duration" (ByRef model As sr_cir_plus, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_g2_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_g2_trade_workspace_len" (ByRef model As sr_g2, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_g2_trade_price" (ByRef model As sr_g2, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_g2_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_g2_trade_spread" (ByRef model As sr_g2, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_g2_trade_duration" (ByRef model As sr_g2, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_affine_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_affine_trade_workspace_len" (ByRef model As sr_affine, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_affine_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_affine_trade_price" (ByRef model As sr_affine, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_affine_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_affine_trade_spread" (ByRef model As sr_affine, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_affine_trade_duration" (ByRef model As sr_affine, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_ckls_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_trade_workspace_len" (ByRef model As sr_ckls, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_trade_price" (ByRef model As sr_ckls, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_ckls_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_trade_spread" (ByRef model As sr_ckls, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_ckls_trade_duration" (ByRef model As sr_ckls, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_dothan_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_trade_workspace_len" (ByRef model As sr_dothan, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_dothan_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_trade_price" (ByRef model As sr_dothan, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_dothan_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_trade_spread" (ByRef model As sr_dothan, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_dothan_trade_duration" (ByRef model As sr_dothan, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_black_karasinski_trade_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_trade_workspace_len" (ByRef model As sr_black_karasinski, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_trade_price Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_trade_price" (ByRef model As sr_black_karasinski, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_black_karasinski_trade_spread Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_trade_spread" (ByRef model As sr_black_karasinski, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_black_karasinski_trade_duration Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_trade_duration" (ByRef model As sr_black_karasinski, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_g2_zcb_option Lib "shortrate_vba64.dll" Alias "vba_sr_g2_zcb_option" (ByRef model As sr_g2, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_cap Lib "shortrate_vba64.dll" Alias "vba_sr_g2_cap" (ByRef model As sr_g2, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_swaption Lib "shortrate_vba64.dll" Alias "vba_sr_g2_swaption" (ByRef model As sr_g2, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_calibration_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_g2_calibration_workspace_len" (ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_calibrate Lib "shortrate_vba64.dll" Alias "vba_sr_g2_calibrate" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_g2_calibration) As Long
Public Declare PtrSafe Function sr_jump_vasicek_fit Lib "shortrate_vba64.dll" Alias "vba_sr_jump_vasicek_fit" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal jumps As Long, ByVal clock As Long, ByRef out As sr_jump_fit) As Long
Public Declare PtrSafe Function sr_black_karasinski_paths_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_paths_workspace_len" (ByRef model As sr_black_karasinski, ByRef simulation As sr_simulation, ByVal nodes As Long, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_simulate Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_simulate" (ByRef model As sr_black_karasinski, ByRef simulation As sr_simulation, ByVal nodes As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_scenarios Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_scenarios" (ByRef model As sr_black_karasinski, ByRef simulation As sr_simulation, ByRef inputs As Any, ByVal risk_price As Double, ByVal nodes As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_monte_carlo Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_monte_carlo" (ByRef model As sr_black_karasinski, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByVal nodes As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_black_karasinski_calibration_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_calibration_workspace_len" (ByRef model As sr_black_karasinski, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef pricing As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_calibrate Lib "shortrate_vba64.dll" Alias "vba_sr_black_karasinski_calibrate" (ByRef model As sr_black_karasinski, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef pricing As Any, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_cir_plus_shift Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_shift" (ByRef model As sr_cir_plus, ByVal t As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_rate_floor Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_rate_floor" (ByRef model As sr_cir_plus, ByVal horizon As Double, ByRef out As sr_rate_floor) As Long
Public Declare PtrSafe Function sr_cir_plus_calibration_workspace_len Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_calibration_workspace_len" (ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_calibrate Lib "shortrate_vba64.dll" Alias "vba_sr_cir_plus_calibrate" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_cir_plus_calibration) As Long
Public Declare PtrSafe Function sr_series_read Lib "shortrate_vba64.dll" Alias "vba_sr_series_read" (ByRef bytes As Byte, ByVal bytes_len As LongPtr, ByVal unit As Long, ByRef options As Any, ByRef times As Double, ByVal times_len As LongPtr, ByRef rates As Double, ByVal rates_len As LongPtr, ByRef out As sr_series) As Long
Public Declare PtrSafe Function sr_series_read_with Lib "shortrate_vba64.dll" Alias "vba_sr_series_read_with" (ByRef bytes As Byte, ByVal bytes_len As LongPtr, ByVal unit As Long, ByRef options As Any, ByRef row_options As Any, ByRef times As Double, ByVal times_len As LongPtr, ByRef rates As Double, ByVal rates_len As LongPtr, ByRef out As sr_series) As Long
Public Declare PtrSafe Function sr_series_columns Lib "shortrate_vba64.dll" Alias "vba_sr_series_columns" (ByRef bytes As Byte, ByVal bytes_len As LongPtr, ByRef text As Byte, ByVal text_len As LongPtr, ByRef out As LongPtr) As Long
#Else
Private Const LIBRARY_FILE As String = "shortrate_vba32.dll"
Private Const OTHER_LIBRARY_FILE As String = "shortrate_vba64.dll"
Private Const OFFICE_BITNESS As String = "32-bit"
Public Declare PtrSafe Function sr_status_message Lib "shortrate_vba32.dll" Alias "vba_sr_status_message" (ByVal status As Long) As LongPtr
Public Declare PtrSafe Function sr_version Lib "shortrate_vba32.dll" Alias "vba_sr_version" () As LongPtr
Public Declare PtrSafe Function sr_simd_level Lib "shortrate_vba32.dll" Alias "vba_sr_simd_level" () As LongPtr
Public Declare PtrSafe Function sr_curve_build Lib "shortrate_vba32.dll" Alias "vba_sr_curve_build" (ByRef times As Any, ByRef quotes As Any, ByVal n As LongPtr, ByVal kind As Long, ByVal interpolation As Long, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_curve) As Long
Public Declare PtrSafe Function sr_curve_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_curve_zcb" (ByRef curve As sr_curve, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_yield Lib "shortrate_vba32.dll" Alias "vba_sr_curve_yield" (ByRef curve As sr_curve, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_forward Lib "shortrate_vba32.dll" Alias "vba_sr_curve_forward" (ByRef curve As sr_curve, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_zcb_batch Lib "shortrate_vba32.dll" Alias "vba_sr_curve_zcb_batch" (ByRef curve As sr_curve, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_yield_batch Lib "shortrate_vba32.dll" Alias "vba_sr_curve_yield_batch" (ByRef curve As sr_curve, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_forward_batch Lib "shortrate_vba32.dll" Alias "vba_sr_curve_forward_batch" (ByRef curve As sr_curve, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_cap_from_volatility Lib "shortrate_vba32.dll" Alias "vba_sr_curve_cap_from_volatility" (ByRef curve As sr_curve, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByVal convention As Long, ByVal volatility As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_cap_volatility Lib "shortrate_vba32.dll" Alias "vba_sr_curve_cap_volatility" (ByRef curve As sr_curve, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByVal convention As Long, ByVal price As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_swaption_from_volatility Lib "shortrate_vba32.dll" Alias "vba_sr_curve_swaption_from_volatility" (ByRef curve As sr_curve, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByVal convention As Long, ByVal volatility As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_swaption_volatility Lib "shortrate_vba32.dll" Alias "vba_sr_curve_swaption_volatility" (ByRef curve As sr_curve, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByVal convention As Long, ByVal price As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_forward_option Lib "shortrate_vba32.dll" Alias "vba_sr_forward_option" (ByVal kind As Long, ByVal strike As Double, ByVal forward As Double, ByVal expiry As Double, ByVal convention As Long, ByVal volatility As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_forward_option_volatility Lib "shortrate_vba32.dll" Alias "vba_sr_forward_option_volatility" (ByVal kind As Long, ByVal strike As Double, ByVal forward As Double, ByVal expiry As Double, ByVal convention As Long, ByVal price As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_smith_wilson_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_smith_wilson_workspace_len" (ByRef maturities As Any, ByVal n As LongPtr, ByVal kind As Long, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_smith_wilson_build Lib "shortrate_vba32.dll" Alias "vba_sr_smith_wilson_build" (ByRef maturities As Any, ByRef quotes As Any, ByVal n As LongPtr, ByVal kind As Long, ByVal ufr As Double, ByRef options As Any, ByRef times As Any, ByVal times_len As LongPtr, ByVal interpolation As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_smith_wilson_curve) As Long
Public Declare PtrSafe Function sr_smith_wilson_extend Lib "shortrate_vba32.dll" Alias "vba_sr_smith_wilson_extend" (ByRef curve As sr_curve, ByVal ufr As Double, ByRef options As Any, ByRef times As Any, ByVal times_len As LongPtr, ByVal interpolation As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_smith_wilson_curve) As Long
Public Declare PtrSafe Function sr_curve_from_qb Lib "shortrate_vba32.dll" Alias "vba_sr_curve_from_qb" (ByRef qb_times As Any, ByRef qb As Any, ByVal n As LongPtr, ByVal ufr As Double, ByVal alpha As Double, ByRef times As Any, ByVal times_len As LongPtr, ByVal interpolation As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_curve) As Long
Public Declare PtrSafe Function sr_fsp_extend Lib "shortrate_vba32.dll" Alias "vba_sr_fsp_extend" (ByRef curve As sr_curve, ByVal ufr As Double, ByVal first_smoothing_point As Double, ByRef maturities As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef times As Any, ByVal times_len As LongPtr, ByVal interpolation As Long, ByRef zero_rates As Double, ByVal zero_rates_len As LongPtr, ByRef out As sr_fsp_curve) As Long
Public Declare PtrSafe Function sr_cir_feller Lib "shortrate_vba32.dll" Alias "vba_sr_cir_feller" (ByRef model As sr_cir, ByRef out As Long) As Long
Public Declare PtrSafe Function sr_hull_white_theta Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_theta" (ByRef model As sr_hull_white, ByVal t As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_theta Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_theta" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_to_risk_neutral Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_to_risk_neutral" (ByRef model As sr_vasicek, ByVal risk_price As Double, ByRef out As sr_vasicek) As Long
Public Declare PtrSafe Function sr_vasicek_to_real_world Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_to_real_world" (ByRef model As sr_vasicek, ByVal risk_price As Double, ByRef out As sr_vasicek) As Long
Public Declare PtrSafe Function sr_cir_to_risk_neutral Lib "shortrate_vba32.dll" Alias "vba_sr_cir_to_risk_neutral" (ByRef model As sr_cir, ByVal risk_price As Double, ByRef out As sr_cir) As Long
Public Declare PtrSafe Function sr_cir_to_real_world Lib "shortrate_vba32.dll" Alias "vba_sr_cir_to_real_world" (ByRef model As sr_cir, ByVal risk_price As Double, ByRef out As sr_cir) As Long
Public Declare PtrSafe Function sr_vasicek_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_zcb" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_yield Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_yield" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_forward Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_forward" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_coefficients Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_coefficients" (ByRef model As sr_vasicek, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_batch Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_zcb_batch" (ByRef model As sr_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_zcb_batch_rates" (ByRef model As sr_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_yield_batch Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_yield_batch" (ByRef model As sr_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_yield_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_yield_batch_rates" (ByRef model As sr_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_forward_batch Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_forward_batch" (ByRef model As sr_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_forward_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_forward_batch_rates" (ByRef model As sr_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_cir_zcb" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_yield Lib "shortrate_vba32.dll" Alias "vba_sr_cir_yield" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_forward Lib "shortrate_vba32.dll" Alias "vba_sr_cir_forward" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_coefficients Lib "shortrate_vba32.dll" Alias "vba_sr_cir_coefficients" (ByRef model As sr_cir, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_cir_zcb_batch Lib "shortrate_vba32.dll" Alias "vba_sr_cir_zcb_batch" (ByRef model As sr_cir, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_zcb_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_cir_zcb_batch_rates" (ByRef model As sr_cir, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_yield_batch Lib "shortrate_vba32.dll" Alias "vba_sr_cir_yield_batch" (ByRef model As sr_cir, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_yield_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_cir_yield_batch_rates" (ByRef model As sr_cir, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_forward_batch Lib "shortrate_vba32.dll" Alias "vba_sr_cir_forward_batch" (ByRef model As sr_cir, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_forward_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_cir_forward_batch_rates" (ByRef model As sr_cir, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_merton_zcb" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_yield Lib "shortrate_vba32.dll" Alias "vba_sr_merton_yield" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_forward Lib "shortrate_vba32.dll" Alias "vba_sr_merton_forward" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_coefficients Lib "shortrate_vba32.dll" Alias "vba_sr_merton_coefficients" (ByRef model As sr_merton, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_merton_zcb_batch Lib "shortrate_vba32.dll" Alias "vba_sr_merton_zcb_batch" (ByRef model As sr_merton, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_zcb_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_merton_zcb_batch_rates" (ByRef model As sr_merton, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_yield_batch Lib "shortrate_vba32.dll" Alias "vba_sr_merton_yield_batch" (ByRef model As sr_merton, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_yield_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_merton_yield_batch_rates" (ByRef model As sr_merton, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_forward_batch Lib "shortrate_vba32.dll" Alias "vba_sr_merton_forward_batch" (ByRef model As sr_merton, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_forward_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_merton_forward_batch_rates" (ByRef model As sr_merton, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_zcb" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_yield Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_yield" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_forward Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_forward" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_coefficients Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_coefficients" (ByRef model As sr_hull_white, ByVal t As Double, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_batch Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_zcb_batch" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_zcb_batch_rates" (ByRef model As sr_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_yield_batch Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_yield_batch" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_yield_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_yield_batch_rates" (ByRef model As sr_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_forward_batch Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_forward_batch" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_forward_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_forward_batch_rates" (ByRef model As sr_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_zcb" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_yield Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_yield" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_forward Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_forward" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_coefficients Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_coefficients" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_batch Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_zcb_batch" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_zcb_batch_rates" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_yield_batch Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_yield_batch" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_yield_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_yield_batch_rates" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_forward_batch Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_forward_batch" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_forward_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_forward_batch_rates" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_zcb" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_yield Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_yield" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_forward Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_forward" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_coefficients Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_coefficients" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_batch Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_zcb_batch" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_zcb_batch_rates" (ByRef model As sr_cir_plus, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_yield_batch Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_yield_batch" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_yield_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_yield_batch_rates" (ByRef model As sr_cir_plus, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_forward_batch Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_forward_batch" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_forward_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_forward_batch_rates" (ByRef model As sr_cir_plus, ByVal t As Double, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_g2_zcb" (ByRef model As sr_g2, ByVal t As Double, ByRef state As sr_g2_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_yield Lib "shortrate_vba32.dll" Alias "vba_sr_g2_yield" (ByRef model As sr_g2, ByVal t As Double, ByRef state As sr_g2_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_forward Lib "shortrate_vba32.dll" Alias "vba_sr_g2_forward" (ByRef model As sr_g2, ByVal t As Double, ByRef state As sr_g2_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_affine_zcb" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_yield Lib "shortrate_vba32.dll" Alias "vba_sr_affine_yield" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_forward Lib "shortrate_vba32.dll" Alias "vba_sr_affine_forward" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_coefficients Lib "shortrate_vba32.dll" Alias "vba_sr_affine_coefficients" (ByRef model As sr_affine, ByVal t As Double, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_zcb" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_yield Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_yield" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_forward Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_forward" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_coefficients Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_coefficients" (ByRef model As sr_jump_vasicek, ByVal tau As Double, ByRef out As sr_coefficients) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_batch Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_zcb_batch" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_zcb_batch_rates" (ByRef model As sr_jump_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_yield_batch Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_yield_batch" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_yield_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_yield_batch_rates" (ByRef model As sr_jump_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_forward_batch Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_forward_batch" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef taus As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_forward_batch_rates Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_forward_batch_rates" (ByRef model As sr_jump_vasicek, ByRef rates As Any, ByVal n As LongPtr, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdfs_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_bdfs_zcb" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdfs_yield Lib "shortrate_vba32.dll" Alias "vba_sr_bdfs_yield" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdfs_forward Lib "shortrate_vba32.dll" Alias "vba_sr_bdfs_forward" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_mean Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_mean" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_variance Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_variance" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_covariance Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_covariance" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_pdf" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_log_pdf" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_cdf" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_upper_tail" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_quantile" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_negative_probability Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_negative_probability" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_long_yield Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_long_yield" (ByRef model As sr_vasicek, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_half_life Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_half_life" (ByRef model As sr_vasicek, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_mean Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_stationary_mean" (ByRef model As sr_vasicek, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_variance Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_stationary_variance" (ByRef model As sr_vasicek, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_stationary_pdf" (ByRef model As sr_vasicek, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_stationary_log_pdf" (ByRef model As sr_vasicek, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_stationary_cdf" (ByRef model As sr_vasicek, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_stationary_upper_tail" (ByRef model As sr_vasicek, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_stationary_quantile" (ByRef model As sr_vasicek, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_mean Lib "shortrate_vba32.dll" Alias "vba_sr_cir_mean" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_variance Lib "shortrate_vba32.dll" Alias "vba_sr_cir_variance" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_covariance Lib "shortrate_vba32.dll" Alias "vba_sr_cir_covariance" (ByRef model As sr_cir, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_cir_pdf" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_cir_log_pdf" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_cir_cdf" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_cir_upper_tail" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_cir_quantile" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_long_yield Lib "shortrate_vba32.dll" Alias "vba_sr_cir_long_yield" (ByRef model As sr_cir, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_half_life Lib "shortrate_vba32.dll" Alias "vba_sr_cir_half_life" (ByRef model As sr_cir, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_mean Lib "shortrate_vba32.dll" Alias "vba_sr_cir_stationary_mean" (ByRef model As sr_cir, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_variance Lib "shortrate_vba32.dll" Alias "vba_sr_cir_stationary_variance" (ByRef model As sr_cir, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_cir_stationary_pdf" (ByRef model As sr_cir, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_cir_stationary_log_pdf" (ByRef model As sr_cir, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_cir_stationary_cdf" (ByRef model As sr_cir, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_cir_stationary_upper_tail" (ByRef model As sr_cir, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_stationary_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_cir_stationary_quantile" (ByRef model As sr_cir, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_mean Lib "shortrate_vba32.dll" Alias "vba_sr_merton_mean" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_variance Lib "shortrate_vba32.dll" Alias "vba_sr_merton_variance" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_covariance Lib "shortrate_vba32.dll" Alias "vba_sr_merton_covariance" (ByRef model As sr_merton, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_merton_pdf" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_merton_log_pdf" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_merton_cdf" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_merton_upper_tail" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_merton_quantile" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_negative_probability Lib "shortrate_vba32.dll" Alias "vba_sr_merton_negative_probability" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_mean Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_mean" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_variance Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_variance" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_covariance Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_covariance" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_pdf" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_log_pdf" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_cdf" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_upper_tail" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_quantile" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_negative_probability Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_negative_probability" (ByRef model As sr_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_mean Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_mean" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_variance Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_variance" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_covariance Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_covariance" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_pdf" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_log_pdf" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_cdf" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_upper_tail" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_quantile" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_negative_probability Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_negative_probability" (ByRef model As sr_stepwise_hull_white, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_mean Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_mean" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_variance Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_variance" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_covariance Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_covariance" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_pdf" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_log_pdf" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_cdf" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_upper_tail" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_quantile" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_negative_probability Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_negative_probability" (ByRef model As sr_cir_plus, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_mean Lib "shortrate_vba32.dll" Alias "vba_sr_affine_mean" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_variance Lib "shortrate_vba32.dll" Alias "vba_sr_affine_variance" (ByRef model As sr_affine, ByVal t As Double, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_mean Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_mean" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_variance Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_variance" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_covariance Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_covariance" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_mean Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_mean" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_variance Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_variance" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_covariance Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_covariance" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_pdf" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_log_pdf" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_cdf" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_upper_tail" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_quantile" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_mean Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_mean" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_variance Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_variance" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_covariance Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_covariance" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau1 As Double, ByVal tau2 As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_pdf" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_log_pdf Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_log_pdf" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_cdf Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_cdf" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_upper_tail Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_upper_tail" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal x As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_quantile Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_quantile" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByVal p As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_negative_probability Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_negative_probability" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_bond Lib "shortrate_vba32.dll" Alias "vba_sr_curve_bond" (ByRef curve As sr_curve, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_bond_risk Lib "shortrate_vba32.dll" Alias "vba_sr_curve_bond_risk" (ByRef curve As sr_curve, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_curve_fra Lib "shortrate_vba32.dll" Alias "vba_sr_curve_fra" (ByRef curve As sr_curve, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_swap Lib "shortrate_vba32.dll" Alias "vba_sr_curve_swap" (ByRef curve As sr_curve, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_par_rate Lib "shortrate_vba32.dll" Alias "vba_sr_curve_par_rate" (ByRef curve As sr_curve, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_bond Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_bond" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_bond_risk Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_bond_risk" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_vasicek_fra Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_fra" (ByRef model As sr_vasicek, ByVal r As Double, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_swap Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_swap" (ByRef model As sr_vasicek, ByVal r As Double, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_par_rate Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_par_rate" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_bond Lib "shortrate_vba32.dll" Alias "vba_sr_cir_bond" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_bond_risk Lib "shortrate_vba32.dll" Alias "vba_sr_cir_bond_risk" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_cir_fra Lib "shortrate_vba32.dll" Alias "vba_sr_cir_fra" (ByRef model As sr_cir, ByVal r As Double, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_swap Lib "shortrate_vba32.dll" Alias "vba_sr_cir_swap" (ByRef model As sr_cir, ByVal r As Double, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_par_rate Lib "shortrate_vba32.dll" Alias "vba_sr_cir_par_rate" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_bond Lib "shortrate_vba32.dll" Alias "vba_sr_merton_bond" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_bond_risk Lib "shortrate_vba32.dll" Alias "vba_sr_merton_bond_risk" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_merton_fra Lib "shortrate_vba32.dll" Alias "vba_sr_merton_fra" (ByRef model As sr_merton, ByVal r As Double, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_swap Lib "shortrate_vba32.dll" Alias "vba_sr_merton_swap" (ByRef model As sr_merton, ByVal r As Double, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_par_rate Lib "shortrate_vba32.dll" Alias "vba_sr_merton_par_rate" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_bond Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_bond" (ByRef model As sr_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_bond_risk Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_bond_risk" (ByRef model As sr_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_hull_white_fra Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_fra" (ByRef model As sr_hull_white, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_swap Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_swap" (ByRef model As sr_hull_white, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_par_rate Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_par_rate" (ByRef model As sr_hull_white, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_bond Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_bond" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_bond_risk Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_bond_risk" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_fra Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_fra" (ByRef model As sr_stepwise_hull_white, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_swap Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_swap" (ByRef model As sr_stepwise_hull_white, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_par_rate Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_par_rate" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_bond Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_bond" (ByRef model As sr_cir_plus, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_bond_risk Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_bond_risk" (ByRef model As sr_cir_plus, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_cir_plus_fra Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_fra" (ByRef model As sr_cir_plus, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_swap Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_swap" (ByRef model As sr_cir_plus, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_par_rate Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_par_rate" (ByRef model As sr_cir_plus, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_bond Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_bond" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_bond_risk Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_bond_risk" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_bond_risk) As Long
Public Declare PtrSafe Function sr_jump_vasicek_fra Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_fra" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal strike As Double, ByVal start As Double, ByVal end_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_swap Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_swap" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_par_rate Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_par_rate" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_option Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_zcb_option" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_bond_option" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_cap Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_cap" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_swaption" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_rate_option Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_rate_option" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_zcb_sensitivities" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_vasicek_bond_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_bond_sensitivities" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_vasicek_zcb_option_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_zcb_option_sensitivities" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_zcb_option Lib "shortrate_vba32.dll" Alias "vba_sr_cir_zcb_option" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_cir_bond_option" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_cap Lib "shortrate_vba32.dll" Alias "vba_sr_cir_cap" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_cir_swaption" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_rate_option Lib "shortrate_vba32.dll" Alias "vba_sr_cir_rate_option" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_zcb_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_cir_zcb_sensitivities" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_bond_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_cir_bond_sensitivities" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_zcb_option_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_cir_zcb_option_sensitivities" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_merton_zcb_option Lib "shortrate_vba32.dll" Alias "vba_sr_merton_zcb_option" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_merton_bond_option" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_cap Lib "shortrate_vba32.dll" Alias "vba_sr_merton_cap" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_merton_swaption" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_rate_option Lib "shortrate_vba32.dll" Alias "vba_sr_merton_rate_option" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_zcb_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_merton_zcb_sensitivities" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_merton_bond_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_merton_bond_sensitivities" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_merton_zcb_option_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_merton_zcb_option_sensitivities" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_option Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_zcb_option" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_bond_option" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_cap Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_cap" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_swaption" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_rate_option Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_rate_option" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_zcb_sensitivities" (ByRef model As sr_hull_white, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_hull_white_bond_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_bond_sensitivities" (ByRef model As sr_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_hull_white_zcb_option_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_zcb_option_sensitivities" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_option Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_zcb_option" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_bond_option" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_cap Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_cap" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_swaption" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_rate_option Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_rate_option" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_zcb_sensitivities" (ByRef model As sr_stepwise_hull_white, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_bond_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_bond_sensitivities" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_zcb_option_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_zcb_option_sensitivities" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_option Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_zcb_option" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_bond_option" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_cap Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_cap" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_swaption" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_rate_option Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_rate_option" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_zcb_sensitivities" (ByRef model As sr_cir_plus, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_plus_bond_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_bond_sensitivities" (ByRef model As sr_cir_plus, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_cir_plus_zcb_option_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_zcb_option_sensitivities" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_option Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_zcb_option" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_bond_option" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_cap Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_cap" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_swaption" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_rate_option Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_rate_option" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_zcb_sensitivities" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal tau As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_jump_vasicek_bond_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_bond_sensitivities" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_jump_vasicek_zcb_option_sensitivities Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_zcb_option_sensitivities" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As sr_sensitivities) As Long
Public Declare PtrSafe Function sr_simulation_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_simulation_workspace_len" (ByRef simulation As sr_simulation, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_tally_merge_into Lib "shortrate_vba32.dll" Alias "vba_sr_tally_merge_into" (ByRef part As sr_tally, ByRef total As sr_tally) As Long
Public Declare PtrSafe Function sr_tally_estimate Lib "shortrate_vba32.dll" Alias "vba_sr_tally_estimate" (ByRef tally As sr_tally, ByRef out As sr_estimate) As Long
Public Declare PtrSafe Function sr_simulation_output_len Lib "shortrate_vba32.dll" Alias "vba_sr_simulation_output_len" (ByRef simulation As sr_simulation, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_simulation_scenarios_len Lib "shortrate_vba32.dll" Alias "vba_sr_simulation_scenarios_len" (ByRef simulation As sr_simulation, ByVal tenors_len As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_simulation_martingale_report Lib "shortrate_vba32.dll" Alias "vba_sr_simulation_martingale_report" (ByRef simulation As sr_simulation, ByVal tenors_len As LongPtr, ByRef scenarios As Any, ByVal scenarios_len As LongPtr, ByRef bond_prices As Any, ByVal bond_prices_len As LongPtr, ByRef out As sr_martingale_row, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_simulate" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_scenarios" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_monte_carlo" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_cir_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_cir_simulate" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_cir_scenarios" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_cir_monte_carlo" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_merton_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_merton_simulate" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_merton_scenarios" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_merton_monte_carlo" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_hull_white_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_simulate" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_scenarios" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_monte_carlo" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_simulate" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_scenarios" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_monte_carlo" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_cir_plus_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_simulate" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_scenarios" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_monte_carlo" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_g2_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_g2_simulate" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_g2_scenarios" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_g2_monte_carlo" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_affine_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_affine_simulate" (ByRef model As sr_affine, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_affine_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_affine_scenarios" (ByRef model As sr_affine, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_affine_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_affine_monte_carlo" (ByRef model As sr_affine, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_ckls_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_simulate" (ByRef model As sr_ckls, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_scenarios" (ByRef model As sr_ckls, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_monte_carlo" (ByRef model As sr_ckls, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_dothan_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_simulate" (ByRef model As sr_dothan, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_dothan_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_scenarios" (ByRef model As sr_dothan, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_dothan_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_monte_carlo" (ByRef model As sr_dothan, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_jump_vasicek_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_simulate" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_jump_vasicek_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_scenarios" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_jump_vasicek_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_monte_carlo" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_bdfs_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_bdfs_simulate" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_bdfs_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_bdfs_scenarios" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef tenors As Any, ByVal tenors_len As LongPtr, ByVal risk_price As Double, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_bdfs_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_bdfs_monte_carlo" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_economy_record_len Lib "shortrate_vba32.dll" Alias "vba_sr_economy_record_len" (ByRef economy As sr_economy, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_economy_scenarios_len Lib "shortrate_vba32.dll" Alias "vba_sr_economy_scenarios_len" (ByRef economy As sr_economy, ByRef simulation As sr_simulation, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_economy_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_economy_workspace_len" (ByRef economy As sr_economy, ByRef simulation As sr_simulation, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_economy_validation_len Lib "shortrate_vba32.dll" Alias "vba_sr_economy_validation_len" (ByRef economy As sr_economy, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_add Lib "shortrate_vba32.dll" Alias "vba_sr_validation_add" (ByRef validation As sr_validation, ByRef simulation As sr_simulation, ByRef scenarios As Any, ByVal scenarios_len As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_merge_into Lib "shortrate_vba32.dll" Alias "vba_sr_validation_merge_into" (ByRef part As sr_validation, ByRef total As sr_validation) As Long
Public Declare PtrSafe Function sr_validation_rows_len Lib "shortrate_vba32.dll" Alias "vba_sr_validation_rows_len" (ByRef validation As sr_validation, ByVal test As Long, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_rows Lib "shortrate_vba32.dll" Alias "vba_sr_validation_rows" (ByRef validation As sr_validation, ByVal test As Long, ByRef out As sr_validation_row, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_quantiles Lib "shortrate_vba32.dll" Alias "vba_sr_validation_quantiles" (ByRef validation As sr_validation, ByVal column As Long, ByVal p As Double, ByRef out As sr_validation_row, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_validation_adjust Lib "shortrate_vba32.dll" Alias "vba_sr_validation_adjust" (ByRef validation As sr_validation, ByRef simulation As sr_simulation, ByRef scenarios As Double, ByVal scenarios_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_economy_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_economy_scenarios" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_start_validation Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_start_validation" (ByRef model As sr_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_cir_economy_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_cir_economy_scenarios" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_start_validation Lib "shortrate_vba32.dll" Alias "vba_sr_cir_start_validation" (ByRef model As sr_cir, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_merton_economy_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_merton_economy_scenarios" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_start_validation Lib "shortrate_vba32.dll" Alias "vba_sr_merton_start_validation" (ByRef model As sr_merton, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_hull_white_economy_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_economy_scenarios" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_start_validation Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_start_validation" (ByRef model As sr_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_economy_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_economy_scenarios" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_start_validation Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_start_validation" (ByRef model As sr_stepwise_hull_white, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_cir_plus_economy_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_economy_scenarios" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_start_validation Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_start_validation" (ByRef model As sr_cir_plus, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_g2_economy_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_g2_economy_scenarios" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_start_validation Lib "shortrate_vba32.dll" Alias "vba_sr_g2_start_validation" (ByRef model As sr_g2, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_jump_vasicek_economy_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_economy_scenarios" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_jump_vasicek_start_validation Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_start_validation" (ByRef model As sr_jump_vasicek, ByVal r As Double, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_bdfs_economy_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_bdfs_economy_scenarios" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_bdfs_start_validation Lib "shortrate_vba32.dll" Alias "vba_sr_bdfs_start_validation" (ByRef model As sr_bdfs, ByRef state As sr_bdfs_state, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef economy As sr_economy, ByRef swaptions As Any, ByVal swaptions_len As LongPtr, ByRef memory As Double, ByVal memory_len As LongPtr, ByRef out As sr_validation) As Long
Public Declare PtrSafe Function sr_pde_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_pde_workspace_len" (ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_density_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_density_workspace_len" (ByVal cells As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_pde_bond Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_pde_bond" (ByRef model As sr_vasicek, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_vasicek_pde_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_pde_bond_option" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_vasicek_pde_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_pde_swaption" (ByRef model As sr_vasicek, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_vasicek_fokker_planck Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_fokker_planck" (ByRef model As sr_vasicek, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_stationary_density Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_stationary_density" (ByRef model As sr_vasicek, ByVal r As Double, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_pde_bond Lib "shortrate_vba32.dll" Alias "vba_sr_cir_pde_bond" (ByRef model As sr_cir, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_pde_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_cir_pde_bond_option" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_pde_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_cir_pde_swaption" (ByRef model As sr_cir, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_fokker_planck Lib "shortrate_vba32.dll" Alias "vba_sr_cir_fokker_planck" (ByRef model As sr_cir, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_stationary_density Lib "shortrate_vba32.dll" Alias "vba_sr_cir_stationary_density" (ByRef model As sr_cir, ByVal r As Double, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_pde_bond Lib "shortrate_vba32.dll" Alias "vba_sr_merton_pde_bond" (ByRef model As sr_merton, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_merton_pde_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_merton_pde_bond_option" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_merton_pde_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_merton_pde_swaption" (ByRef model As sr_merton, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_merton_fokker_planck Lib "shortrate_vba32.dll" Alias "vba_sr_merton_fokker_planck" (ByRef model As sr_merton, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_pde_bond Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_pde_bond" (ByRef model As sr_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_hull_white_pde_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_pde_bond_option" (ByRef model As sr_hull_white, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_hull_white_pde_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_pde_swaption" (ByRef model As sr_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_hull_white_fokker_planck Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_fokker_planck" (ByRef model As sr_hull_white, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_pde_bond Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_pde_bond" (ByRef model As sr_stepwise_hull_white, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_pde_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_pde_bond_option" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_pde_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_pde_swaption" (ByRef model As sr_stepwise_hull_white, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_fokker_planck Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_fokker_planck" (ByRef model As sr_stepwise_hull_white, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_pde_bond Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_pde_bond" (ByRef model As sr_cir_plus, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_plus_pde_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_pde_bond_option" (ByRef model As sr_cir_plus, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_plus_pde_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_pde_swaption" (ByRef model As sr_cir_plus, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_cir_plus_fokker_planck Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_fokker_planck" (ByRef model As sr_cir_plus, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_affine_pde_bond Lib "shortrate_vba32.dll" Alias "vba_sr_affine_pde_bond" (ByRef model As sr_affine, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_affine_pde_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_affine_pde_bond_option" (ByRef model As sr_affine, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_affine_pde_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_affine_pde_swaption" (ByRef model As sr_affine, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_affine_fokker_planck Lib "shortrate_vba32.dll" Alias "vba_sr_affine_fokker_planck" (ByRef model As sr_affine, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_zcb" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_yield Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_yield" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_pde_bond Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_pde_bond" (ByRef model As sr_ckls, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_ckls_pde_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_pde_bond_option" (ByRef model As sr_ckls, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_ckls_pde_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_pde_swaption" (ByRef model As sr_ckls, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_ckls_fokker_planck Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_fokker_planck" (ByRef model As sr_ckls, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_stationary_density Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_stationary_density" (ByRef model As sr_ckls, ByVal r As Double, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_dothan_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_zcb" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_yield Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_yield" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_pde_bond Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_pde_bond" (ByRef model As sr_dothan, ByVal r As Double, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_dothan_pde_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_pde_bond_option" (ByRef model As sr_dothan, ByVal r As Double, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_dothan_pde_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_pde_swaption" (ByRef model As sr_dothan, ByVal r As Double, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_pde_price) As Long
Public Declare PtrSafe Function sr_dothan_fokker_planck Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_fokker_planck" (ByRef model As sr_dothan, ByVal r As Double, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_cell, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_bdt_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_bdt_workspace_len" (ByVal steps As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_bdt_fit Lib "shortrate_vba32.dll" Alias "vba_sr_bdt_fit" (ByRef curve As sr_curve, ByVal kind As Long, ByRef times As Any, ByRef volatilities As Any, ByVal n As LongPtr, ByVal dt As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef rows As sr_bdt_row, ByVal rows_len As LongPtr, ByRef out As sr_bdt) As Long
Public Declare PtrSafe Function sr_bdt_zcb Lib "shortrate_vba32.dll" Alias "vba_sr_bdt_zcb" (ByRef model As sr_bdt, ByVal tau As Double, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdt_bond Lib "shortrate_vba32.dll" Alias "vba_sr_bdt_bond" (ByRef model As sr_bdt, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef calls As Any, ByVal calls_len As LongPtr, ByRef puts As Any, ByVal puts_len As LongPtr, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdt_bond_option Lib "shortrate_vba32.dll" Alias "vba_sr_bdt_bond_option" (ByRef model As sr_bdt, ByVal kind As Long, ByRef exercises As sr_exercise, ByVal exercises_len As LongPtr, ByRef times As Any, ByRef amounts As Any, ByVal n As LongPtr, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdt_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_bdt_swaption" (ByRef model As sr_bdt, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef exercise_times As Any, ByVal exercise_times_len As LongPtr, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_bdt_cap Lib "shortrate_vba32.dll" Alias "vba_sr_bdt_cap" (ByRef model As sr_bdt, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_fit_ols Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_fit_ols" (ByRef rates As Any, ByVal n As LongPtr, ByVal dt As Double, ByRef out As sr_vasicek) As Long
Public Declare PtrSafe Function sr_vasicek_fit Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_fit" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal correct_bias As Long, ByRef out As sr_fit) As Long
Public Declare PtrSafe Function sr_vasicek_fit_with Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_fit_with" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal correct_bias As Long, ByRef options As Any, ByRef out As sr_flagged_fit) As Long
Public Declare PtrSafe Function sr_regression_set_memory Lib "shortrate_vba32.dll" Alias "vba_sr_regression_set_memory" (ByRef regression As sr_regression, ByVal memory As Double) As Long
Public Declare PtrSafe Function sr_regression_add Lib "shortrate_vba32.dll" Alias "vba_sr_regression_add" (ByRef regression As sr_regression, ByVal r As Double) As Long
Public Declare PtrSafe Function sr_regression_mark_gap Lib "shortrate_vba32.dll" Alias "vba_sr_regression_mark_gap" (ByRef regression As sr_regression) As Long
Public Declare PtrSafe Function sr_vasicek_fit_regression Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_fit_regression" (ByRef regression As sr_regression, ByVal dt As Double, ByRef out As sr_vasicek) As Long
Public Declare PtrSafe Function sr_cir_fit Lib "shortrate_vba32.dll" Alias "vba_sr_cir_fit" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal shift_value As Double, ByVal method As Long, ByRef out As sr_fit) As Long
Public Declare PtrSafe Function sr_cir_fit_with Lib "shortrate_vba32.dll" Alias "vba_sr_cir_fit_with" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal shift_value As Double, ByVal method As Long, ByRef options As Any, ByRef out As sr_flagged_fit) As Long
Public Declare PtrSafe Function sr_ckls_fit Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_fit" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal shift_value As Double, ByVal method As Long, ByRef out As sr_fit) As Long
Public Declare PtrSafe Function sr_ckls_fit_with Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_fit_with" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal shift_value As Double, ByVal method As Long, ByRef options As Any, ByRef out As sr_flagged_fit) As Long
Public Declare PtrSafe Function sr_check_yield_quotes Lib "shortrate_vba32.dll" Alias "vba_sr_check_yield_quotes" (ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef report As sr_quote_report) As Long
Public Declare PtrSafe Function sr_curve_quote_price Lib "shortrate_vba32.dll" Alias "vba_sr_curve_quote_price" (ByRef curve As sr_curve, ByRef quote As sr_option_quote, ByVal shift_value As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_quote_volatility Lib "shortrate_vba32.dll" Alias "vba_sr_curve_quote_volatility" (ByRef curve As sr_curve, ByRef quote As sr_option_quote, ByVal shift_value As Double, ByVal convention As Long, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_calibrate Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_calibrate" (ByRef curve As sr_curve, ByRef quotes As sr_option_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_hull_white_calibrate_quotes Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_calibrate_quotes" (ByRef curve As sr_curve, ByRef quotes As sr_option_quote, ByRef weights As Any, ByRef shifts As Any, ByVal n As LongPtr, ByVal measure As Long, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_vasicek_calibrate Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_calibrate" (ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_vasicek_calibrate_risk_price Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_calibrate_risk_price" (ByRef model As sr_vasicek, ByVal r As Double, ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_cir_calibrate Lib "shortrate_vba32.dll" Alias "vba_sr_cir_calibrate" (ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_cir_calibrate_risk_price Lib "shortrate_vba32.dll" Alias "vba_sr_cir_calibrate_risk_price" (ByRef model As sr_cir, ByVal r As Double, ByRef taus As Any, ByRef yields As Any, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_trade_check Lib "shortrate_vba32.dll" Alias "vba_sr_trade_check" (ByRef trade As sr_trade, ByRef fault As sr_trade_fault) As Long
Public Declare PtrSafe Function sr_curve_trade_par_rate Lib "shortrate_vba32.dll" Alias "vba_sr_curve_trade_par_rate" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef trade As sr_trade, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_trade_quote_price Lib "shortrate_vba32.dll" Alias "vba_sr_curve_trade_quote_price" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quote As sr_trade_quote, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_curve_trade_quote_volatility Lib "shortrate_vba32.dll" Alias "vba_sr_curve_trade_quote_volatility" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quote As sr_trade_quote, ByVal convention As Long, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_calibration_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_calibration_workspace_len" (ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef fit As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_calibrate Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_calibrate" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef fit As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef times As Double, ByVal times_len As LongPtr, ByRef sigmas As Double, ByVal sigmas_len As LongPtr, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_stepwise_calibration) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_market_risk Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_market_risk" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef fit As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef discount_deltas As Double, ByVal discount_deltas_len As LongPtr, ByRef forecast_deltas As Double, ByVal forecast_deltas_len As LongPtr, ByRef vegas As Double, ByVal vegas_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_vasicek_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_trade_workspace_len" (ByRef model As sr_vasicek, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_vasicek_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_trade_price" (ByRef model As sr_vasicek, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_vasicek_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_trade_spread" (ByRef model As sr_vasicek, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_vasicek_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_vasicek_trade_duration" (ByRef model As sr_vasicek, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_cir_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_cir_trade_workspace_len" (ByRef model As sr_cir, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_cir_trade_price" (ByRef model As sr_cir, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_cir_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_cir_trade_spread" (ByRef model As sr_cir, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_cir_trade_duration" (ByRef model As sr_cir, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_merton_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_merton_trade_workspace_len" (ByRef model As sr_merton, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_merton_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_merton_trade_price" (ByRef model As sr_merton, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_merton_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_merton_trade_spread" (ByRef model As sr_merton, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_merton_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_merton_trade_duration" (ByRef model As sr_merton, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_hull_white_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_trade_workspace_len" (ByRef model As sr_hull_white, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_hull_white_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_trade_price" (ByRef model As sr_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_hull_white_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_trade_spread" (ByRef model As sr_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_hull_white_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_trade_duration" (ByRef model As sr_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_hull_white_trade_risk Lib "shortrate_vba32.dll" Alias "vba_sr_hull_white_trade_risk" (ByRef model As sr_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef discount_deltas As Double, ByVal discount_deltas_len As LongPtr, ByRef forecast_deltas As Double, ByVal forecast_deltas_len As LongPtr, ByRef vegas As Double, ByVal vegas_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_trade_workspace_len" (ByRef model As sr_stepwise_hull_white, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_trade_price" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_trade_spread" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_trade_duration" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_stepwise_hull_white_trade_risk Lib "shortrate_vba32.dll" Alias "vba_sr_stepwise_hull_white_trade_risk" (ByRef model As sr_stepwise_hull_white, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef discount_deltas As Double, ByVal discount_deltas_len As LongPtr, ByRef forecast_deltas As Double, ByVal forecast_deltas_len As LongPtr, ByRef vegas As Double, ByVal vegas_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_cir_plus_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_trade_workspace_len" (ByRef model As sr_cir_plus, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_trade_price" (ByRef model As sr_cir_plus, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_cir_plus_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_trade_spread" (ByRef model As sr_cir_plus, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_trade_duration" (ByRef model As sr_cir_plus, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_g2_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_g2_trade_workspace_len" (ByRef model As sr_g2, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_g2_trade_price" (ByRef model As sr_g2, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_g2_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_g2_trade_spread" (ByRef model As sr_g2, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_g2_trade_duration" (ByRef model As sr_g2, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_affine_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_affine_trade_workspace_len" (ByRef model As sr_affine, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_affine_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_affine_trade_price" (ByRef model As sr_affine, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_affine_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_affine_trade_spread" (ByRef model As sr_affine, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_affine_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_affine_trade_duration" (ByRef model As sr_affine, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_ckls_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_trade_workspace_len" (ByRef model As sr_ckls, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_ckls_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_trade_price" (ByRef model As sr_ckls, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_ckls_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_trade_spread" (ByRef model As sr_ckls, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_ckls_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_ckls_trade_duration" (ByRef model As sr_ckls, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_dothan_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_trade_workspace_len" (ByRef model As sr_dothan, ByVal r As Double, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_dothan_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_trade_price" (ByRef model As sr_dothan, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_dothan_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_trade_spread" (ByRef model As sr_dothan, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_dothan_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_dothan_trade_duration" (ByRef model As sr_dothan, ByVal r As Double, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_black_karasinski_trade_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_trade_workspace_len" (ByRef model As sr_black_karasinski, ByRef trade As sr_trade, ByRef options As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_trade_price Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_trade_price" (ByRef model As sr_black_karasinski, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_price) As Long
Public Declare PtrSafe Function sr_black_karasinski_trade_spread Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_trade_spread" (ByRef model As sr_black_karasinski, ByRef forecast As Any, ByRef trade As sr_trade, ByVal clean_price As Double, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_black_karasinski_trade_duration Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_trade_duration" (ByRef model As sr_black_karasinski, ByRef forecast As Any, ByRef trade As sr_trade, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As sr_trade_duration) As Long
Public Declare PtrSafe Function sr_g2_zcb_option Lib "shortrate_vba32.dll" Alias "vba_sr_g2_zcb_option" (ByRef model As sr_g2, ByVal kind As Long, ByVal strike As Double, ByVal expiry As Double, ByVal maturity As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_cap Lib "shortrate_vba32.dll" Alias "vba_sr_g2_cap" (ByRef model As sr_g2, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_swaption Lib "shortrate_vba32.dll" Alias "vba_sr_g2_swaption" (ByRef model As sr_g2, ByVal kind As Long, ByVal strike As Double, ByRef times As Any, ByVal n As LongPtr, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_g2_calibration_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_g2_calibration_workspace_len" (ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_g2_calibrate Lib "shortrate_vba32.dll" Alias "vba_sr_g2_calibrate" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_g2_calibration) As Long
Public Declare PtrSafe Function sr_jump_vasicek_fit Lib "shortrate_vba32.dll" Alias "vba_sr_jump_vasicek_fit" (ByRef rates As Any, ByRef times As Any, ByVal n As LongPtr, ByVal dt As Double, ByVal jumps As Long, ByVal clock As Long, ByRef out As sr_jump_fit) As Long
Public Declare PtrSafe Function sr_black_karasinski_paths_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_paths_workspace_len" (ByRef model As sr_black_karasinski, ByRef simulation As sr_simulation, ByVal nodes As Long, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_simulate Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_simulate" (ByRef model As sr_black_karasinski, ByRef simulation As sr_simulation, ByVal nodes As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_scenarios Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_scenarios" (ByRef model As sr_black_karasinski, ByRef simulation As sr_simulation, ByRef inputs As Any, ByVal risk_price As Double, ByVal nodes As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef out As Double, ByVal out_len As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_monte_carlo Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_monte_carlo" (ByRef model As sr_black_karasinski, ByRef simulation As sr_simulation, ByRef inputs As Any, ByRef run As sr_monte_carlo, ByVal nodes As Long, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef tally As sr_tally) As Long
Public Declare PtrSafe Function sr_black_karasinski_calibration_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_calibration_workspace_len" (ByRef model As sr_black_karasinski, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef pricing As Any, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_black_karasinski_calibrate Lib "shortrate_vba32.dll" Alias "vba_sr_black_karasinski_calibrate" (ByRef model As sr_black_karasinski, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef pricing As Any, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_calibration) As Long
Public Declare PtrSafe Function sr_cir_plus_shift Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_shift" (ByRef model As sr_cir_plus, ByVal t As Double, ByRef out As Double) As Long
Public Declare PtrSafe Function sr_cir_plus_rate_floor Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_rate_floor" (ByRef model As sr_cir_plus, ByVal horizon As Double, ByRef out As sr_rate_floor) As Long
Public Declare PtrSafe Function sr_cir_plus_calibration_workspace_len Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_calibration_workspace_len" (ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef out As LongPtr) As Long
Public Declare PtrSafe Function sr_cir_plus_calibrate Lib "shortrate_vba32.dll" Alias "vba_sr_cir_plus_calibrate" (ByRef curve As sr_curve, ByRef forecast As Any, ByRef quotes As sr_trade_quote, ByRef weights As Any, ByVal n As LongPtr, ByRef options As Any, ByRef workspace As Double, ByVal workspace_len As LongPtr, ByRef residuals As Double, ByVal residuals_len As LongPtr, ByRef report As sr_quote_report, ByRef out As sr_cir_plus_calibration) As Long
Public Declare PtrSafe Function sr_series_read Lib "shortrate_vba32.dll" Alias "vba_sr_series_read" (ByRef bytes As Byte, ByVal bytes_len As LongPtr, ByVal unit As Long, ByRef options As Any, ByRef times As Double, ByVal times_len As LongPtr, ByRef rates As Double, ByVal rates_len As LongPtr, ByRef out As sr_series) As Long
Public Declare PtrSafe Function sr_series_read_with Lib "shortrate_vba32.dll" Alias "vba_sr_series_read_with" (ByRef bytes As Byte, ByVal bytes_len As LongPtr, ByVal unit As Long, ByRef options As Any, ByRef row_options As Any, ByRef times As Double, ByVal times_len As LongPtr, ByRef rates As Double, ByVal rates_len As LongPtr, ByRef out As sr_series) As Long
Public Declare PtrSafe Function sr_series_columns Lib "shortrate_vba32.dll" Alias "vba_sr_series_columns" (ByRef bytes As Byte, ByVal bytes_len As LongPtr, ByRef text As Byte, ByVal text_len As LongPtr, ByRef out As LongPtr) As Long
#End If

' Loads the DLL from the folder given or, with none, from the workbook's folder or the PATH.
' Once it is loaded, further calls do nothing.
Public Sub ShortrateLoad(Optional ByVal folder As String = "")
    Static handle As LongPtr
    Dim problem As String
    If handle <> 0 Then Exit Sub
    If folder <> "" Then
        handle = LoadFromFolder(folder, problem)
    Else
        handle = LoadFromFolder(ThisWorkbook.path, problem)
        If handle = 0 Then handle = LoadLibraryW(StrPtr(LIBRARY_FILE))
    End If
    If handle = 0 Then Err.Raise 53, "shortrate", "Cannot load " & LIBRARY_FILE & ": " & problem & _
        ". Call ShortrateLoad with a local folder that holds it."
End Sub

' Gives 0 and the problem if it fails.
Private Function LoadFromFolder(ByVal folder As String, ByRef problem As String) As LongPtr
    Dim handle As LongPtr, windowsError As Long
    If folder = "" Then
        problem = "the workbook has not been saved, so it has no folder"
    ElseIf InStr(folder, "://") > 0 Then
        problem = folder & " is a URL, as the folder of a workbook on OneDrive or SharePoint is"
    Else
        If Right$(folder, 1) <> "\" Then folder = folder & "\"
        handle = LoadLibraryW(StrPtr(folder & LIBRARY_FILE))
        windowsError = Err.LastDllError
        If handle = 0 Then problem = WhyNotLoaded(folder, windowsError)
    End If
    LoadFromFolder = handle
End Function

Private Function WhyNotLoaded(ByVal folder As String, ByVal windowsError As Long) As String
    If windowsError = ERROR_BAD_EXE_FORMAT Then
        WhyNotLoaded = "the file in " & folder & " is not a " & OFFICE_BITNESS & " DLL, which this Office needs"
    ElseIf FileExists(folder & LIBRARY_FILE) Then
        WhyNotLoaded = "Windows refused the file in " & folder & " with error " & windowsError
    ElseIf FileExists(folder & OTHER_LIBRARY_FILE) Then
        WhyNotLoaded = folder & " has only " & OTHER_LIBRARY_FILE & ", and this Office is " & OFFICE_BITNESS
    Else
        WhyNotLoaded = "it is not in " & folder
    End If
End Function

' Dir would disturb a caller's own loop over files.
Private Function FileExists(ByVal path As String) As Boolean
    FileExists = GetFileAttributesW(StrPtr(path)) <> INVALID_FILE_ATTRIBUTES
End Function

Public Function ShortrateMessage(ByVal status As Long) As String
    Dim text As LongPtr, bytes() As Byte
    ShortrateLoad
    text = sr_status_message(status)
    ReDim bytes(0 To lstrlenA(text) - 1)
    RtlMoveMemory bytes(0), text, lstrlenA(text)
    ShortrateMessage = StrConv(bytes, vbUnicode)
End Function

' The error's number is vbObjectError + 1000 + the status.
Public Sub ShortrateCheck(ByVal status As Long)
    If status <> SR_OK Then Err.Raise vbObjectError + 1000 + status, "shortrate", ShortrateMessage(status)
End Sub

' VBA would turn a blank into 0, and text into a number.
Private Function AsNumber(ByVal item As Variant) As Double
    If IsObject(item) Then item = item.Value2
    Select Case VarType(item)
        Case vbDouble, vbSingle, vbLong, vbInteger, vbByte, vbCurrency, vbDecimal
            AsNumber = item
        Case Else
            Err.Raise 13, "shortrate", "a blank, text or an error stands where a number is needed"
    End Select
End Function

' Value2 would give only the first area of a range that has several.
Private Function AsArray(ByVal items As Variant) As Variant
    If TypeName(items) = "Range" Then
        If items.Areas.Count > 1 Then Err.Raise 5, "shortrate", "a range must be one block of cells"
    End If
    If IsObject(items) Then items = items.Value2
    If Not IsArray(items) Then items = Array(items)
    AsArray = items
End Function

' The numbers of a range or an array, column by column. If expected is not 0, there must be that many.
Private Function AsNumbers(ByVal items As Variant, ByVal expected As Long) As Double()
    Dim numbers() As Double, item As Variant, filled As Long
    items = AsArray(items)
    For Each item In items
        filled = filled + 1
    Next
    If filled = 0 Or (expected <> 0 And filled <> expected) Then ShortrateCheck SR_LENGTH_MISMATCH
    ReDim numbers(0 To filled - 1)
    filled = 0
    For Each item In items
        numbers(filled) = AsNumber(item)
        filled = filled + 1
    Next
    AsNumbers = numbers
End Function

' As AsNumbers, for one row or one column.
Private Function AsSeries(ByVal items As Variant, ByVal expected As Long) As Double()
    Dim numbers() As Double, total As Long, length As Long
    items = AsArray(items)
    numbers = AsNumbers(items, expected)
    total = UBound(numbers) + 1
    length = UBound(items, 1) - LBound(items, 1) + 1
    ' One row that holds several numbers has a second dimension.
    If length = 1 And total > 1 Then length = UBound(items, 2) - LBound(items, 2) + 1
    If length <> total Then Err.Raise 5, "shortrate", "a series must be one row or one column"
    AsSeries = numbers
End Function

' Settings for the Simulate wrappers, which return an array of (step, path).
Public Function ShortrateSimulation(ByVal horizon As Double, ByVal steps As Long, ByVal paths As Long, _
        Optional ByVal seed As Long = 0, Optional ByVal scheme As Long = SR_EULER) As sr_simulation
    Dim settings As sr_simulation
    settings.horizon = horizon
    settings.steps = steps
    settings.paths.low = paths
    settings.seed.low = seed
    settings.scheme = scheme
    ShortrateSimulation = settings
End Function

Private Function RoomForPaths(ByRef settings As sr_simulation, ByRef total As LongPtr) As Double()
    Dim values() As Double
    ShortrateCheck sr_simulation_output_len(settings, total)
    ReDim values(0 To CLng(total) \ settings.paths.low - 1, 0 To settings.paths.low - 1)
    RoomForPaths = values
End Function

' Curve: the discount factor.
Public Function CurveZcb(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_curve_zcb(curve, AsNumber(tau), out)
    CurveZcb = out
End Function

' Curve: the continuously compounded zero rate.
Public Function CurveYield(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_curve_yield(curve, AsNumber(tau), out)
    CurveYield = out
End Function

' Curve: the instantaneous forward rate; where it jumps, the value that follows.
Public Function CurveForward(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_curve_forward(curve, AsNumber(tau), out)
    CurveForward = out
End Function

' `sr_curve_zcb` for `n` maturities, with the same bits. It checks the curve once.
Public Function CurveZcbBatch(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_curve_zcb_batch(curve, taus_array(0), UBound(taus_array) + 1, out(0))
    CurveZcbBatch = out
End Function

' `sr_curve_yield` for `n` maturities, with the same bits.
Public Function CurveYieldBatch(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_curve_yield_batch(curve, taus_array(0), UBound(taus_array) + 1, out(0))
    CurveYieldBatch = out
End Function

' `sr_curve_forward` for `n` maturities, with the same bits.
Public Function CurveForwardBatch(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_curve_forward_batch(curve, taus_array(0), UBound(taus_array) + 1, out(0))
    CurveForwardBatch = out
End Function

' Curve: the price of a cap or floor that is quoted at a volatility.
Public Function CurveCapFromVolatility(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant, ByVal convention As Long, ByVal volatility As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_curve_cap_from_volatility(curve, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, convention, AsNumber(volatility), out)
    CurveCapFromVolatility = out
End Function

' Curve: the volatility at which a cap or floor has this price.
Public Function CurveCapVolatility(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant, ByVal convention As Long, ByVal price As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_curve_cap_volatility(curve, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, convention, AsNumber(price), out)
    CurveCapVolatility = out
End Function

' Curve: the price of a swaption that is quoted at a volatility.
Public Function CurveSwaptionFromVolatility(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant, ByVal convention As Long, ByVal volatility As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_curve_swaption_from_volatility(curve, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, convention, AsNumber(volatility), out)
    CurveSwaptionFromVolatility = out
End Function

' Curve: the volatility at which a swaption has this price.
Public Function CurveSwaptionVolatility(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant, ByVal convention As Long, ByVal price As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_curve_swaption_volatility(curve, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, convention, AsNumber(price), out)
    CurveSwaptionVolatility = out
End Function

' The undiscounted price of an option on a forward rate, by Black's or Bachelier's formula.
Public Function ForwardOption(ByVal kind As Long, ByVal strike As Variant, ByVal forward As Variant, ByVal expiry As Variant, ByVal convention As Long, ByVal volatility As Variant) As Double
    ShortrateLoad
    Dim out As Double
    ShortrateCheck sr_forward_option(kind, AsNumber(strike), AsNumber(forward), AsNumber(expiry), convention, AsNumber(volatility), out)
    ForwardOption = out
End Function

' The inverse of `sr_forward_option`. A price at intrinsic value gives 0.
Public Function ForwardOptionVolatility(ByVal kind As Long, ByVal strike As Variant, ByVal forward As Variant, ByVal expiry As Variant, ByVal convention As Long, ByVal price As Variant) As Double
    ShortrateLoad
    Dim out As Double
    ShortrateCheck sr_forward_option_volatility(kind, AsNumber(strike), AsNumber(forward), AsNumber(expiry), convention, AsNumber(price), out)
    ForwardOptionVolatility = out
End Function

' 1 if `2 * kappa * theta >= sigma^2`, so that a positive rate never reaches zero; otherwise 0.
Public Function CirFeller(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant) As Long
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Long
    ShortrateCheck sr_cir_feller(model, out)
    CirFeller = out
End Function

' Hull-White: `theta(t)`, without the point masses that it has where the curve's forward jumps.
Public Function HullWhiteTheta(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_theta(model, AsNumber(t), out)
    HullWhiteTheta = out
End Function

' Vasicek: the pricing model for real-world parameters and a market price of risk. `out` may be `model`.
' That price is constant: `theta` becomes `theta - risk_price * sigma / kappa`.
Public Function VasicekToRiskNeutral(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal risk_price As Variant) As sr_vasicek
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_vasicek
    ShortrateCheck sr_vasicek_to_risk_neutral(model, AsNumber(risk_price), out)
    VasicekToRiskNeutral = out
End Function

' The inverse of `sr_vasicek_to_risk_neutral`.
Public Function VasicekToRealWorld(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal risk_price As Variant) As sr_vasicek
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_vasicek
    ShortrateCheck sr_vasicek_to_real_world(model, AsNumber(risk_price), out)
    VasicekToRealWorld = out
End Function

' CIR: the pricing model for real-world parameters and a market price of risk. `out` may be `model`.
' That price is `risk_price * sqrt(r) / sigma`:
' `kappa` becomes `kappa + risk_price`, and `kappa * theta` is kept.
Public Function CirToRiskNeutral(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal risk_price As Variant) As sr_cir
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_cir
    ShortrateCheck sr_cir_to_risk_neutral(model, AsNumber(risk_price), out)
    CirToRiskNeutral = out
End Function

' The inverse of `sr_cir_to_risk_neutral`.
Public Function CirToRealWorld(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal risk_price As Variant) As sr_cir
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_cir
    ShortrateCheck sr_cir_to_real_world(model, AsNumber(risk_price), out)
    CirToRealWorld = out
End Function

' Vasicek: the price of a zero-coupon bond that pays 1 in `tau` years.
Public Function VasicekZcb(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_zcb(model, AsNumber(r), AsNumber(tau), out)
    VasicekZcb = out
End Function

' Vasicek: the continuously compounded yield, which is `r` at `tau` = 0.
Public Function VasicekYield(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_yield(model, AsNumber(r), AsNumber(tau), out)
    VasicekYield = out
End Function

' Vasicek: the instantaneous forward rate `tau` years ahead.
Public Function VasicekForward(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_forward(model, AsNumber(r), AsNumber(tau), out)
    VasicekForward = out
End Function

' Vasicek: the coefficients of the bond price `exp(log_a - b * r)`.
Public Function VasicekCoefficients(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal tau As Variant) As sr_coefficients
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_coefficients
    ShortrateCheck sr_vasicek_coefficients(model, AsNumber(tau), out)
    VasicekCoefficients = out
End Function

' `sr_vasicek_zcb` for `n` maturities, with the same bits.
Public Function VasicekZcbBatch(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_vasicek_zcb_batch(model, AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    VasicekZcbBatch = out
End Function

' `sr_vasicek_zcb` for `n` short rates, with the same bits.
Public Function VasicekZcbBatchRates(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_vasicek_zcb_batch_rates(model, rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    VasicekZcbBatchRates = out
End Function

' `sr_vasicek_yield` for `n` maturities, with the same bits.
Public Function VasicekYieldBatch(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_vasicek_yield_batch(model, AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    VasicekYieldBatch = out
End Function

' `sr_vasicek_yield` for `n` short rates, with the same bits.
Public Function VasicekYieldBatchRates(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_vasicek_yield_batch_rates(model, rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    VasicekYieldBatchRates = out
End Function

' `sr_vasicek_forward` for `n` maturities, with the same bits.
Public Function VasicekForwardBatch(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_vasicek_forward_batch(model, AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    VasicekForwardBatch = out
End Function

' `sr_vasicek_forward` for `n` short rates, with the same bits.
Public Function VasicekForwardBatchRates(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_vasicek_forward_batch_rates(model, rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    VasicekForwardBatchRates = out
End Function

' CIR: the price of a zero-coupon bond that pays 1 in `tau` years.
Public Function CirZcb(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_zcb(model, AsNumber(r), AsNumber(tau), out)
    CirZcb = out
End Function

' CIR: the continuously compounded yield, which is `r` at `tau` = 0.
Public Function CirYield(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_yield(model, AsNumber(r), AsNumber(tau), out)
    CirYield = out
End Function

' CIR: the instantaneous forward rate `tau` years ahead.
Public Function CirForward(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_forward(model, AsNumber(r), AsNumber(tau), out)
    CirForward = out
End Function

' CIR: the coefficients of the bond price `exp(log_a - b * r)`.
Public Function CirCoefficients(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal tau As Variant) As sr_coefficients
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_coefficients
    ShortrateCheck sr_cir_coefficients(model, AsNumber(tau), out)
    CirCoefficients = out
End Function

' `sr_cir_zcb` for `n` maturities, with the same bits.
Public Function CirZcbBatch(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_cir_zcb_batch(model, AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    CirZcbBatch = out
End Function

' `sr_cir_zcb` for `n` short rates, with the same bits.
Public Function CirZcbBatchRates(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_cir_zcb_batch_rates(model, rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    CirZcbBatchRates = out
End Function

' `sr_cir_yield` for `n` maturities, with the same bits.
Public Function CirYieldBatch(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_cir_yield_batch(model, AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    CirYieldBatch = out
End Function

' `sr_cir_yield` for `n` short rates, with the same bits.
Public Function CirYieldBatchRates(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_cir_yield_batch_rates(model, rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    CirYieldBatchRates = out
End Function

' `sr_cir_forward` for `n` maturities, with the same bits.
Public Function CirForwardBatch(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_cir_forward_batch(model, AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    CirForwardBatch = out
End Function

' `sr_cir_forward` for `n` short rates, with the same bits.
Public Function CirForwardBatchRates(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_cir_forward_batch_rates(model, rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    CirForwardBatchRates = out
End Function

' Merton: the price of a zero-coupon bond that pays 1 in `tau` years.
Public Function MertonZcb(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_zcb(model, AsNumber(r), AsNumber(tau), out)
    MertonZcb = out
End Function

' Merton: the continuously compounded yield, which is `r` at `tau` = 0.
Public Function MertonYield(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_yield(model, AsNumber(r), AsNumber(tau), out)
    MertonYield = out
End Function

' Merton: the instantaneous forward rate `tau` years ahead.
Public Function MertonForward(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_forward(model, AsNumber(r), AsNumber(tau), out)
    MertonForward = out
End Function

' Merton: the coefficients of the bond price `exp(log_a - b * r)`.
Public Function MertonCoefficients(ByVal mu As Variant, ByVal sigma As Variant, ByVal tau As Variant) As sr_coefficients
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As sr_coefficients
    ShortrateCheck sr_merton_coefficients(model, AsNumber(tau), out)
    MertonCoefficients = out
End Function

' `sr_merton_zcb` for `n` maturities, with the same bits.
Public Function MertonZcbBatch(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_merton_zcb_batch(model, AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    MertonZcbBatch = out
End Function

' `sr_merton_zcb` for `n` short rates, with the same bits.
Public Function MertonZcbBatchRates(ByVal mu As Variant, ByVal sigma As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_merton_zcb_batch_rates(model, rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    MertonZcbBatchRates = out
End Function

' `sr_merton_yield` for `n` maturities, with the same bits.
Public Function MertonYieldBatch(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_merton_yield_batch(model, AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    MertonYieldBatch = out
End Function

' `sr_merton_yield` for `n` short rates, with the same bits.
Public Function MertonYieldBatchRates(ByVal mu As Variant, ByVal sigma As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_merton_yield_batch_rates(model, rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    MertonYieldBatchRates = out
End Function

' `sr_merton_forward` for `n` maturities, with the same bits.
Public Function MertonForwardBatch(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_merton_forward_batch(model, AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    MertonForwardBatch = out
End Function

' `sr_merton_forward` for `n` short rates, with the same bits.
Public Function MertonForwardBatchRates(ByVal mu As Variant, ByVal sigma As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_merton_forward_batch_rates(model, rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    MertonForwardBatchRates = out
End Function

' Hull-White: the price of a zero-coupon bond that pays 1 in `tau` years.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteZcb(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_zcb(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    HullWhiteZcb = out
End Function

' Hull-White: the continuously compounded yield, which is `r` at `tau` = 0.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteYield(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_yield(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    HullWhiteYield = out
End Function

' Hull-White: the instantaneous forward rate `tau` years ahead.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteForward(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_forward(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    HullWhiteForward = out
End Function

' Hull-White: the coefficients of the bond price `exp(log_a - b * r)`.
' It looks ahead from the date `t`.
Public Function HullWhiteCoefficients(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal tau As Variant) As sr_coefficients
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As sr_coefficients
    ShortrateCheck sr_hull_white_coefficients(model, AsNumber(t), AsNumber(tau), out)
    HullWhiteCoefficients = out
End Function

' `sr_hull_white_zcb` for `n` maturities, with the same bits.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteZcbBatch(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_hull_white_zcb_batch(model, AsNumber(t), AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    HullWhiteZcbBatch = out
End Function

' `sr_hull_white_zcb` for `n` short rates, with the same bits.
' It looks ahead from the date `t`.
Public Function HullWhiteZcbBatchRates(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_hull_white_zcb_batch_rates(model, AsNumber(t), rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    HullWhiteZcbBatchRates = out
End Function

' `sr_hull_white_yield` for `n` maturities, with the same bits.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteYieldBatch(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_hull_white_yield_batch(model, AsNumber(t), AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    HullWhiteYieldBatch = out
End Function

' `sr_hull_white_yield` for `n` short rates, with the same bits.
' It looks ahead from the date `t`.
Public Function HullWhiteYieldBatchRates(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_hull_white_yield_batch_rates(model, AsNumber(t), rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    HullWhiteYieldBatchRates = out
End Function

' `sr_hull_white_forward` for `n` maturities, with the same bits.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteForwardBatch(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_hull_white_forward_batch(model, AsNumber(t), AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    HullWhiteForwardBatch = out
End Function

' `sr_hull_white_forward` for `n` short rates, with the same bits.
' It looks ahead from the date `t`.
Public Function HullWhiteForwardBatchRates(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_hull_white_forward_batch_rates(model, AsNumber(t), rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    HullWhiteForwardBatchRates = out
End Function

' CIR++: the price of a zero-coupon bond that pays 1 in `tau` years.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusZcb(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_zcb(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    CirPlusZcb = out
End Function

' CIR++: the continuously compounded yield, which is `r` at `tau` = 0.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusYield(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_yield(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    CirPlusYield = out
End Function

' CIR++: the instantaneous forward rate `tau` years ahead.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusForward(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_forward(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    CirPlusForward = out
End Function

' CIR++: the coefficients of the bond price `exp(log_a - b * r)`.
' It looks ahead from the date `t`.
Public Function CirPlusCoefficients(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal tau As Variant) As sr_coefficients
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As sr_coefficients
    ShortrateCheck sr_cir_plus_coefficients(model, AsNumber(t), AsNumber(tau), out)
    CirPlusCoefficients = out
End Function

' `sr_cir_plus_zcb` for `n` maturities, with the same bits.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusZcbBatch(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_cir_plus_zcb_batch(model, AsNumber(t), AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    CirPlusZcbBatch = out
End Function

' `sr_cir_plus_zcb` for `n` short rates, with the same bits.
' It looks ahead from the date `t`.
Public Function CirPlusZcbBatchRates(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_cir_plus_zcb_batch_rates(model, AsNumber(t), rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    CirPlusZcbBatchRates = out
End Function

' `sr_cir_plus_yield` for `n` maturities, with the same bits.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusYieldBatch(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_cir_plus_yield_batch(model, AsNumber(t), AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    CirPlusYieldBatch = out
End Function

' `sr_cir_plus_yield` for `n` short rates, with the same bits.
' It looks ahead from the date `t`.
Public Function CirPlusYieldBatchRates(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_cir_plus_yield_batch_rates(model, AsNumber(t), rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    CirPlusYieldBatchRates = out
End Function

' `sr_cir_plus_forward` for `n` maturities, with the same bits.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusForwardBatch(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal taus As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim taus_array() As Double
    taus_array = AsNumbers(taus, 0)
    Dim out() As Double
    ReDim out(0 To UBound(taus_array))
    ShortrateCheck sr_cir_plus_forward_batch(model, AsNumber(t), AsNumber(r), taus_array(0), UBound(taus_array) + 1, out(0))
    CirPlusForwardBatch = out
End Function

' `sr_cir_plus_forward` for `n` short rates, with the same bits.
' It looks ahead from the date `t`.
Public Function CirPlusForwardBatchRates(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal rates As Variant, ByVal tau As Variant) As Double()
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim rates_array() As Double
    rates_array = AsNumbers(rates, 0)
    Dim out() As Double
    ReDim out(0 To UBound(rates_array))
    ShortrateCheck sr_cir_plus_forward_batch_rates(model, AsNumber(t), rates_array(0), UBound(rates_array) + 1, AsNumber(tau), out(0))
    CirPlusForwardBatchRates = out
End Function

' G2++: the price of a zero-coupon bond that pays 1 in `tau` years.
' It looks ahead from the date `t`.
Public Function G2Zcb(ByVal kappa As Variant, ByVal sigma As Variant, ByVal second_kappa As Variant, ByVal second_sigma As Variant, ByVal rho As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal y As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_g2
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    model.second_kappa = AsNumber(second_kappa)
    model.second_sigma = AsNumber(second_sigma)
    model.rho = AsNumber(rho)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim state As sr_g2_state
    state.r = AsNumber(r)
    state.y = AsNumber(y)
    Dim out As Double
    ShortrateCheck sr_g2_zcb(model, AsNumber(t), state, AsNumber(tau), out)
    G2Zcb = out
End Function

' G2++: the continuously compounded yield, which is `r` at `tau` = 0.
' It looks ahead from the date `t`.
Public Function G2Yield(ByVal kappa As Variant, ByVal sigma As Variant, ByVal second_kappa As Variant, ByVal second_sigma As Variant, ByVal rho As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal y As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_g2
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    model.second_kappa = AsNumber(second_kappa)
    model.second_sigma = AsNumber(second_sigma)
    model.rho = AsNumber(rho)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim state As sr_g2_state
    state.r = AsNumber(r)
    state.y = AsNumber(y)
    Dim out As Double
    ShortrateCheck sr_g2_yield(model, AsNumber(t), state, AsNumber(tau), out)
    G2Yield = out
End Function

' G2++: the instantaneous forward rate `tau` years ahead.
' It looks ahead from the date `t`.
Public Function G2Forward(ByVal kappa As Variant, ByVal sigma As Variant, ByVal second_kappa As Variant, ByVal second_sigma As Variant, ByVal rho As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal y As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_g2
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    model.second_kappa = AsNumber(second_kappa)
    model.second_sigma = AsNumber(second_sigma)
    model.rho = AsNumber(rho)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim state As sr_g2_state
    state.r = AsNumber(r)
    state.y = AsNumber(y)
    Dim out As Double
    ShortrateCheck sr_g2_forward(model, AsNumber(t), state, AsNumber(tau), out)
    G2Forward = out
End Function

' BDFS: the price of a zero-coupon bond that pays 1 in `tau` years.
Public Function BdfsZcb(ByVal alpha As Variant, ByVal rho As Variant, ByVal k As Variant, ByVal omega As Variant, ByVal lambda As Variant, ByVal beta As Variant, ByVal nu As Variant, ByVal eta As Variant, ByVal r As Variant, ByVal v As Variant, ByVal m As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_bdfs
    model.alpha = AsNumber(alpha)
    model.rho = AsNumber(rho)
    model.k = AsNumber(k)
    model.omega = AsNumber(omega)
    model.lambda = AsNumber(lambda)
    model.beta = AsNumber(beta)
    model.nu = AsNumber(nu)
    model.eta = AsNumber(eta)
    Dim state As sr_bdfs_state
    state.r = AsNumber(r)
    state.v = AsNumber(v)
    state.m = AsNumber(m)
    Dim out As Double
    ShortrateCheck sr_bdfs_zcb(model, state, AsNumber(tau), out)
    BdfsZcb = out
End Function

' BDFS: the continuously compounded yield, which is `r` at `tau` = 0.
Public Function BdfsYield(ByVal alpha As Variant, ByVal rho As Variant, ByVal k As Variant, ByVal omega As Variant, ByVal lambda As Variant, ByVal beta As Variant, ByVal nu As Variant, ByVal eta As Variant, ByVal r As Variant, ByVal v As Variant, ByVal m As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_bdfs
    model.alpha = AsNumber(alpha)
    model.rho = AsNumber(rho)
    model.k = AsNumber(k)
    model.omega = AsNumber(omega)
    model.lambda = AsNumber(lambda)
    model.beta = AsNumber(beta)
    model.nu = AsNumber(nu)
    model.eta = AsNumber(eta)
    Dim state As sr_bdfs_state
    state.r = AsNumber(r)
    state.v = AsNumber(v)
    state.m = AsNumber(m)
    Dim out As Double
    ShortrateCheck sr_bdfs_yield(model, state, AsNumber(tau), out)
    BdfsYield = out
End Function

' BDFS: the instantaneous forward rate `tau` years ahead.
Public Function BdfsForward(ByVal alpha As Variant, ByVal rho As Variant, ByVal k As Variant, ByVal omega As Variant, ByVal lambda As Variant, ByVal beta As Variant, ByVal nu As Variant, ByVal eta As Variant, ByVal r As Variant, ByVal v As Variant, ByVal m As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_bdfs
    model.alpha = AsNumber(alpha)
    model.rho = AsNumber(rho)
    model.k = AsNumber(k)
    model.omega = AsNumber(omega)
    model.lambda = AsNumber(lambda)
    model.beta = AsNumber(beta)
    model.nu = AsNumber(nu)
    model.eta = AsNumber(eta)
    Dim state As sr_bdfs_state
    state.r = AsNumber(r)
    state.v = AsNumber(v)
    state.m = AsNumber(m)
    Dim out As Double
    ShortrateCheck sr_bdfs_forward(model, state, AsNumber(tau), out)
    BdfsForward = out
End Function

' Vasicek: the mean of the short rate `tau` years after it was `r`.
Public Function VasicekMean(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_mean(model, AsNumber(r), AsNumber(tau), out)
    VasicekMean = out
End Function

' Vasicek: the variance of the short rate `tau` years after it was `r`.
Public Function VasicekVariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_variance(model, AsNumber(r), AsNumber(tau), out)
    VasicekVariance = out
End Function

' Vasicek: the covariance of the short rates at two horizons, given in either order.
Public Function VasicekCovariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau1 As Variant, ByVal tau2 As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_covariance(model, AsNumber(r), AsNumber(tau1), AsNumber(tau2), out)
    VasicekCovariance = out
End Function

' Vasicek: the density at `x`, `tau` years after the short rate was `r`.
Public Function VasicekPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_pdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    VasicekPdf = out
End Function

' Vasicek: the log-density at `x`, `tau` years after the short rate was `r`.
Public Function VasicekLogPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_log_pdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    VasicekLogPdf = out
End Function

' Vasicek: P(rate <= `x`), `tau` years after the short rate was `r`.
Public Function VasicekCdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_cdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    VasicekCdf = out
End Function

' Vasicek: P(rate > `x`), `tau` years after the short rate was `r`.
Public Function VasicekUpperTail(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_upper_tail(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    VasicekUpperTail = out
End Function

' Vasicek: the `p`-quantile, `tau` years after the short rate was `r`.
Public Function VasicekQuantile(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal p As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_quantile(model, AsNumber(r), AsNumber(tau), AsNumber(p), out)
    VasicekQuantile = out
End Function

' Vasicek: P(rate < 0), `tau` years after the short rate was `r`.
Public Function VasicekNegativeProbability(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_negative_probability(model, AsNumber(r), AsNumber(tau), out)
    VasicekNegativeProbability = out
End Function

' Vasicek: the limit of the yield as the maturity grows.
Public Function VasicekLongYield(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_long_yield(model, out)
    VasicekLongYield = out
End Function

' Vasicek: the time in which the expected distance from `theta` halves. Needs `kappa` > 0.
Public Function VasicekHalfLife(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_half_life(model, out)
    VasicekHalfLife = out
End Function

' Vasicek: the mean of the stationary law. Needs `kappa` > 0.
Public Function VasicekStationaryMean(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_stationary_mean(model, out)
    VasicekStationaryMean = out
End Function

' Vasicek: the variance of the stationary law. Needs `kappa` > 0.
Public Function VasicekStationaryVariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_stationary_variance(model, out)
    VasicekStationaryVariance = out
End Function

' Vasicek: the density at `x` in the stationary law.
Public Function VasicekStationaryPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_stationary_pdf(model, AsNumber(x), out)
    VasicekStationaryPdf = out
End Function

' Vasicek: the log-density at `x` in the stationary law.
Public Function VasicekStationaryLogPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_stationary_log_pdf(model, AsNumber(x), out)
    VasicekStationaryLogPdf = out
End Function

' Vasicek: P(rate <= `x`) in the stationary law.
Public Function VasicekStationaryCdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_stationary_cdf(model, AsNumber(x), out)
    VasicekStationaryCdf = out
End Function

' Vasicek: P(rate > `x`) in the stationary law.
Public Function VasicekStationaryUpperTail(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_stationary_upper_tail(model, AsNumber(x), out)
    VasicekStationaryUpperTail = out
End Function

' Vasicek: the `p`-quantile in the stationary law.
Public Function VasicekStationaryQuantile(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal p As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_stationary_quantile(model, AsNumber(p), out)
    VasicekStationaryQuantile = out
End Function

' CIR: the mean of the short rate `tau` years after it was `r`.
Public Function CirMean(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_mean(model, AsNumber(r), AsNumber(tau), out)
    CirMean = out
End Function

' CIR: the variance of the short rate `tau` years after it was `r`.
Public Function CirVariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_variance(model, AsNumber(r), AsNumber(tau), out)
    CirVariance = out
End Function

' CIR: the covariance of the short rates at two horizons, given in either order.
Public Function CirCovariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau1 As Variant, ByVal tau2 As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_covariance(model, AsNumber(r), AsNumber(tau1), AsNumber(tau2), out)
    CirCovariance = out
End Function

' CIR: the density at `x`, `tau` years after the short rate was `r`.
Public Function CirPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_pdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    CirPdf = out
End Function

' CIR: the log-density at `x`, `tau` years after the short rate was `r`.
Public Function CirLogPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_log_pdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    CirLogPdf = out
End Function

' CIR: P(rate <= `x`), `tau` years after the short rate was `r`.
Public Function CirCdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_cdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    CirCdf = out
End Function

' CIR: P(rate > `x`), `tau` years after the short rate was `r`.
Public Function CirUpperTail(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_upper_tail(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    CirUpperTail = out
End Function

' CIR: the `p`-quantile, `tau` years after the short rate was `r`.
Public Function CirQuantile(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal p As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_quantile(model, AsNumber(r), AsNumber(tau), AsNumber(p), out)
    CirQuantile = out
End Function

' CIR: the limit of the yield as the maturity grows.
Public Function CirLongYield(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_long_yield(model, out)
    CirLongYield = out
End Function

' CIR: the time in which the expected distance from `theta` halves. Needs `kappa` > 0.
Public Function CirHalfLife(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_half_life(model, out)
    CirHalfLife = out
End Function

' CIR: the mean of the stationary law. Needs `kappa` > 0.
Public Function CirStationaryMean(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_stationary_mean(model, out)
    CirStationaryMean = out
End Function

' CIR: the variance of the stationary law. Needs `kappa` > 0.
Public Function CirStationaryVariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_stationary_variance(model, out)
    CirStationaryVariance = out
End Function

' CIR: the density at `x` in the stationary law.
Public Function CirStationaryPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_stationary_pdf(model, AsNumber(x), out)
    CirStationaryPdf = out
End Function

' CIR: the log-density at `x` in the stationary law.
Public Function CirStationaryLogPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_stationary_log_pdf(model, AsNumber(x), out)
    CirStationaryLogPdf = out
End Function

' CIR: P(rate <= `x`) in the stationary law.
Public Function CirStationaryCdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_stationary_cdf(model, AsNumber(x), out)
    CirStationaryCdf = out
End Function

' CIR: P(rate > `x`) in the stationary law.
Public Function CirStationaryUpperTail(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_stationary_upper_tail(model, AsNumber(x), out)
    CirStationaryUpperTail = out
End Function

' CIR: the `p`-quantile in the stationary law.
Public Function CirStationaryQuantile(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal p As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_stationary_quantile(model, AsNumber(p), out)
    CirStationaryQuantile = out
End Function

' Merton: the mean of the short rate `tau` years after it was `r`.
Public Function MertonMean(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_mean(model, AsNumber(r), AsNumber(tau), out)
    MertonMean = out
End Function

' Merton: the variance of the short rate `tau` years after it was `r`.
Public Function MertonVariance(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_variance(model, AsNumber(r), AsNumber(tau), out)
    MertonVariance = out
End Function

' Merton: the covariance of the short rates at two horizons, given in either order.
Public Function MertonCovariance(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau1 As Variant, ByVal tau2 As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_covariance(model, AsNumber(r), AsNumber(tau1), AsNumber(tau2), out)
    MertonCovariance = out
End Function

' Merton: the density at `x`, `tau` years after the short rate was `r`.
Public Function MertonPdf(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_pdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    MertonPdf = out
End Function

' Merton: the log-density at `x`, `tau` years after the short rate was `r`.
Public Function MertonLogPdf(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_log_pdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    MertonLogPdf = out
End Function

' Merton: P(rate <= `x`), `tau` years after the short rate was `r`.
Public Function MertonCdf(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_cdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    MertonCdf = out
End Function

' Merton: P(rate > `x`), `tau` years after the short rate was `r`.
Public Function MertonUpperTail(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_upper_tail(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    MertonUpperTail = out
End Function

' Merton: the `p`-quantile, `tau` years after the short rate was `r`.
Public Function MertonQuantile(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal p As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_quantile(model, AsNumber(r), AsNumber(tau), AsNumber(p), out)
    MertonQuantile = out
End Function

' Merton: P(rate < 0), `tau` years after the short rate was `r`.
Public Function MertonNegativeProbability(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_negative_probability(model, AsNumber(r), AsNumber(tau), out)
    MertonNegativeProbability = out
End Function

' Hull-White: the mean of the short rate `tau` years after it was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteMean(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_mean(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    HullWhiteMean = out
End Function

' Hull-White: the variance of the short rate `tau` years after it was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteVariance(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_variance(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    HullWhiteVariance = out
End Function

' Hull-White: the covariance of the short rates at two horizons, given in either order.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteCovariance(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau1 As Variant, ByVal tau2 As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_covariance(model, AsNumber(t), AsNumber(r), AsNumber(tau1), AsNumber(tau2), out)
    HullWhiteCovariance = out
End Function

' Hull-White: the density at `x`, `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhitePdf(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_pdf(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(x), out)
    HullWhitePdf = out
End Function

' Hull-White: the log-density at `x`, `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteLogPdf(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_log_pdf(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(x), out)
    HullWhiteLogPdf = out
End Function

' Hull-White: P(rate <= `x`), `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteCdf(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_cdf(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(x), out)
    HullWhiteCdf = out
End Function

' Hull-White: P(rate > `x`), `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteUpperTail(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_upper_tail(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(x), out)
    HullWhiteUpperTail = out
End Function

' Hull-White: the `p`-quantile, `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteQuantile(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal p As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_quantile(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(p), out)
    HullWhiteQuantile = out
End Function

' Hull-White: P(rate < 0), `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function HullWhiteNegativeProbability(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_negative_probability(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    HullWhiteNegativeProbability = out
End Function

' CIR++: the mean of the short rate `tau` years after it was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusMean(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_mean(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    CirPlusMean = out
End Function

' CIR++: the variance of the short rate `tau` years after it was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusVariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_variance(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    CirPlusVariance = out
End Function

' CIR++: the covariance of the short rates at two horizons, given in either order.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusCovariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau1 As Variant, ByVal tau2 As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_covariance(model, AsNumber(t), AsNumber(r), AsNumber(tau1), AsNumber(tau2), out)
    CirPlusCovariance = out
End Function

' CIR++: the density at `x`, `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_pdf(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(x), out)
    CirPlusPdf = out
End Function

' CIR++: the log-density at `x`, `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusLogPdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_log_pdf(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(x), out)
    CirPlusLogPdf = out
End Function

' CIR++: P(rate <= `x`), `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusCdf(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_cdf(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(x), out)
    CirPlusCdf = out
End Function

' CIR++: P(rate > `x`), `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusUpperTail(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_upper_tail(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(x), out)
    CirPlusUpperTail = out
End Function

' CIR++: the `p`-quantile, `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusQuantile(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal p As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_quantile(model, AsNumber(t), AsNumber(r), AsNumber(tau), AsNumber(p), out)
    CirPlusQuantile = out
End Function

' CIR++: P(rate < 0), `tau` years after the short rate was `r`.
' It looks ahead from the date `t`, at which the short rate is `r`.
Public Function CirPlusNegativeProbability(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_negative_probability(model, AsNumber(t), AsNumber(r), AsNumber(tau), out)
    CirPlusNegativeProbability = out
End Function

' CKLS: the mean of the short rate `tau` years after it was `r`.
Public Function CklsMean(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal gamma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_ckls
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.gamma = AsNumber(gamma)
    Dim out As Double
    ShortrateCheck sr_ckls_mean(model, AsNumber(r), AsNumber(tau), out)
    CklsMean = out
End Function

' CKLS: the variance of the short rate `tau` years after it was `r`.
Public Function CklsVariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal gamma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_ckls
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.gamma = AsNumber(gamma)
    Dim out As Double
    ShortrateCheck sr_ckls_variance(model, AsNumber(r), AsNumber(tau), out)
    CklsVariance = out
End Function

' CKLS: the covariance of the short rates at two horizons, given in either order.
Public Function CklsCovariance(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal gamma As Variant, ByVal r As Variant, ByVal tau1 As Variant, ByVal tau2 As Variant) As Double
    ShortrateLoad
    Dim model As sr_ckls
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.gamma = AsNumber(gamma)
    Dim out As Double
    ShortrateCheck sr_ckls_covariance(model, AsNumber(r), AsNumber(tau1), AsNumber(tau2), out)
    CklsCovariance = out
End Function

' Dothan: the mean of the short rate `tau` years after it was `r`.
Public Function DothanMean(ByVal a As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_dothan
    model.a = AsNumber(a)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_dothan_mean(model, AsNumber(r), AsNumber(tau), out)
    DothanMean = out
End Function

' Dothan: the variance of the short rate `tau` years after it was `r`.
Public Function DothanVariance(ByVal a As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As Double
    ShortrateLoad
    Dim model As sr_dothan
    model.a = AsNumber(a)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_dothan_variance(model, AsNumber(r), AsNumber(tau), out)
    DothanVariance = out
End Function

' Dothan: the covariance of the short rates at two horizons, given in either order.
Public Function DothanCovariance(ByVal a As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau1 As Variant, ByVal tau2 As Variant) As Double
    ShortrateLoad
    Dim model As sr_dothan
    model.a = AsNumber(a)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_dothan_covariance(model, AsNumber(r), AsNumber(tau1), AsNumber(tau2), out)
    DothanCovariance = out
End Function

' Dothan: the density at `x`, `tau` years after the short rate was `r`.
Public Function DothanPdf(ByVal a As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_dothan
    model.a = AsNumber(a)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_dothan_pdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    DothanPdf = out
End Function

' Dothan: the log-density at `x`, `tau` years after the short rate was `r`.
Public Function DothanLogPdf(ByVal a As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_dothan
    model.a = AsNumber(a)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_dothan_log_pdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    DothanLogPdf = out
End Function

' Dothan: P(rate <= `x`), `tau` years after the short rate was `r`.
Public Function DothanCdf(ByVal a As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_dothan
    model.a = AsNumber(a)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_dothan_cdf(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    DothanCdf = out
End Function

' Dothan: P(rate > `x`), `tau` years after the short rate was `r`.
Public Function DothanUpperTail(ByVal a As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal x As Variant) As Double
    ShortrateLoad
    Dim model As sr_dothan
    model.a = AsNumber(a)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_dothan_upper_tail(model, AsNumber(r), AsNumber(tau), AsNumber(x), out)
    DothanUpperTail = out
End Function

' Dothan: the `p`-quantile, `tau` years after the short rate was `r`.
Public Function DothanQuantile(ByVal a As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant, ByVal p As Variant) As Double
    ShortrateLoad
    Dim model As sr_dothan
    model.a = AsNumber(a)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_dothan_quantile(model, AsNumber(r), AsNumber(tau), AsNumber(p), out)
    DothanQuantile = out
End Function

' Curve: the present value of `n` cash flows, in any order and of either sign.
Public Function CurveBond(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_curve_bond(curve, times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CurveBond = out
End Function

' Curve: the present value of cash flows, with duration and convexity.
Public Function CurveBondRisk(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant, ByVal amounts As Variant) As sr_bond_risk
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_bond_risk
    ShortrateCheck sr_curve_bond_risk(curve, times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CurveBondRisk = out
End Function

' Curve: the value of paying the simple rate `strike` from `start` to `end` against floating.
Public Function CurveFra(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal strike As Variant, ByVal start As Variant, ByVal end_value As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_curve_fra(curve, AsNumber(strike), AsNumber(start), AsNumber(end_value), out)
    CurveFra = out
End Function

' Curve: the value of paying `strike` against floating. `times` is the start, then each period's end.
Public Function CurveSwap(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_curve_swap(curve, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    CurveSwap = out
End Function

' Curve: the fixed rate at which that swap is worth 0.
Public Function CurveParRate(ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant) As Double
    ShortrateLoad
    Dim curve As sr_curve
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    curve.times = VarPtr(curve_times_array(0))
    curve.zero_rates = VarPtr(zero_rates_array(0))
    curve.n = UBound(curve_times_array) + 1
    curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_curve_par_rate(curve, times_array(0), UBound(times_array) + 1, out)
    CurveParRate = out
End Function

' Vasicek: the present value of `n` cash flows, in any order and of either sign.
Public Function VasicekBond(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_vasicek_bond(model, AsNumber(r), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    VasicekBond = out
End Function

' Vasicek: the present value of cash flows, with duration and convexity.
Public Function VasicekBondRisk(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant, ByVal amounts As Variant) As sr_bond_risk
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_bond_risk
    ShortrateCheck sr_vasicek_bond_risk(model, AsNumber(r), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    VasicekBondRisk = out
End Function

' Vasicek: the value of paying the simple rate `strike` from `start` to `end` against floating.
Public Function VasicekFra(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal strike As Variant, ByVal start As Variant, ByVal end_value As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_fra(model, AsNumber(r), AsNumber(strike), AsNumber(start), AsNumber(end_value), out)
    VasicekFra = out
End Function

' Vasicek: the value of paying `strike` against floating. `times` is the start, then each period's end.
Public Function VasicekSwap(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_vasicek_swap(model, AsNumber(r), AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    VasicekSwap = out
End Function

' Vasicek: the fixed rate at which that swap is worth 0.
Public Function VasicekParRate(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_vasicek_par_rate(model, AsNumber(r), times_array(0), UBound(times_array) + 1, out)
    VasicekParRate = out
End Function

' CIR: the present value of `n` cash flows, in any order and of either sign.
Public Function CirBond(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_cir_bond(model, AsNumber(r), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CirBond = out
End Function

' CIR: the present value of cash flows, with duration and convexity.
Public Function CirBondRisk(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant, ByVal amounts As Variant) As sr_bond_risk
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_bond_risk
    ShortrateCheck sr_cir_bond_risk(model, AsNumber(r), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CirBondRisk = out
End Function

' CIR: the value of paying the simple rate `strike` from `start` to `end` against floating.
Public Function CirFra(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal strike As Variant, ByVal start As Variant, ByVal end_value As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_fra(model, AsNumber(r), AsNumber(strike), AsNumber(start), AsNumber(end_value), out)
    CirFra = out
End Function

' CIR: the value of paying `strike` against floating. `times` is the start, then each period's end.
Public Function CirSwap(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_cir_swap(model, AsNumber(r), AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    CirSwap = out
End Function

' CIR: the fixed rate at which that swap is worth 0.
Public Function CirParRate(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_cir_par_rate(model, AsNumber(r), times_array(0), UBound(times_array) + 1, out)
    CirParRate = out
End Function

' Merton: the present value of `n` cash flows, in any order and of either sign.
Public Function MertonBond(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_merton_bond(model, AsNumber(r), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    MertonBond = out
End Function

' Merton: the present value of cash flows, with duration and convexity.
Public Function MertonBondRisk(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant, ByVal amounts As Variant) As sr_bond_risk
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_bond_risk
    ShortrateCheck sr_merton_bond_risk(model, AsNumber(r), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    MertonBondRisk = out
End Function

' Merton: the value of paying the simple rate `strike` from `start` to `end` against floating.
Public Function MertonFra(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal strike As Variant, ByVal start As Variant, ByVal end_value As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_fra(model, AsNumber(r), AsNumber(strike), AsNumber(start), AsNumber(end_value), out)
    MertonFra = out
End Function

' Merton: the value of paying `strike` against floating. `times` is the start, then each period's end.
Public Function MertonSwap(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_merton_swap(model, AsNumber(r), AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    MertonSwap = out
End Function

' Merton: the fixed rate at which that swap is worth 0.
Public Function MertonParRate(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_merton_par_rate(model, AsNumber(r), times_array(0), UBound(times_array) + 1, out)
    MertonParRate = out
End Function

' Hull-White: the present value of `n` cash flows, in any order and of either sign.
Public Function HullWhiteBond(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_hull_white_bond(model, times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    HullWhiteBond = out
End Function

' Hull-White: the present value of cash flows, with duration and convexity.
Public Function HullWhiteBondRisk(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant, ByVal amounts As Variant) As sr_bond_risk
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_bond_risk
    ShortrateCheck sr_hull_white_bond_risk(model, times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    HullWhiteBondRisk = out
End Function

' Hull-White: the value of paying the simple rate `strike` from `start` to `end` against floating.
Public Function HullWhiteFra(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal strike As Variant, ByVal start As Variant, ByVal end_value As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_fra(model, AsNumber(strike), AsNumber(start), AsNumber(end_value), out)
    HullWhiteFra = out
End Function

' Hull-White: the value of paying `strike` against floating. `times` is the start, then each period's end.
Public Function HullWhiteSwap(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_hull_white_swap(model, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    HullWhiteSwap = out
End Function

' Hull-White: the fixed rate at which that swap is worth 0.
Public Function HullWhiteParRate(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_hull_white_par_rate(model, times_array(0), UBound(times_array) + 1, out)
    HullWhiteParRate = out
End Function

' CIR++: the present value of `n` cash flows, in any order and of either sign.
Public Function CirPlusBond(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_cir_plus_bond(model, times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CirPlusBond = out
End Function

' CIR++: the present value of cash flows, with duration and convexity.
Public Function CirPlusBondRisk(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant, ByVal amounts As Variant) As sr_bond_risk
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_bond_risk
    ShortrateCheck sr_cir_plus_bond_risk(model, times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CirPlusBondRisk = out
End Function

' CIR++: the value of paying the simple rate `strike` from `start` to `end` against floating.
Public Function CirPlusFra(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal strike As Variant, ByVal start As Variant, ByVal end_value As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_fra(model, AsNumber(strike), AsNumber(start), AsNumber(end_value), out)
    CirPlusFra = out
End Function

' CIR++: the value of paying `strike` against floating. `times` is the start, then each period's end.
Public Function CirPlusSwap(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_cir_plus_swap(model, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    CirPlusSwap = out
End Function

' CIR++: the fixed rate at which that swap is worth 0.
Public Function CirPlusParRate(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_cir_plus_par_rate(model, times_array(0), UBound(times_array) + 1, out)
    CirPlusParRate = out
End Function

' Vasicek: an option on a zero-coupon bond, per unit face value.
Public Function VasicekZcbOption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_zcb_option(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    VasicekZcbOption = out
End Function

' Vasicek: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
Public Function VasicekBondOption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_vasicek_bond_option(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    VasicekBondOption = out
End Function

' Vasicek: a cap or floor, per unit notional. `times` is the start, then each period's end.
Public Function VasicekCap(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_vasicek_cap(model, AsNumber(r), kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    VasicekCap = out
End Function

' Vasicek: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
Public Function VasicekSwaption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_vasicek_swaption(model, AsNumber(r), kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    VasicekSwaption = out
End Function

' Vasicek: an option on the short rate at `expiry`, paid then.
Public Function VasicekRateOption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant) As Double
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_vasicek_rate_option(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), out)
    VasicekRateOption = out
End Function

' Vasicek: a zero-coupon bond's price and its derivatives.
Public Function VasicekZcbSensitivities(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_sensitivities
    ShortrateCheck sr_vasicek_zcb_sensitivities(model, AsNumber(r), AsNumber(tau), out)
    VasicekZcbSensitivities = out
End Function

' Vasicek: the present value of cash flows and its derivatives.
Public Function VasicekBondSensitivities(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant, ByVal amounts As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_sensitivities
    ShortrateCheck sr_vasicek_bond_sensitivities(model, AsNumber(r), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    VasicekBondSensitivities = out
End Function

' Vasicek: an option on a zero-coupon bond and its derivatives.
Public Function VasicekZcbOptionSensitivities(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_sensitivities
    ShortrateCheck sr_vasicek_zcb_option_sensitivities(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    VasicekZcbOptionSensitivities = out
End Function

' CIR: an option on a zero-coupon bond, per unit face value.
Public Function CirZcbOption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_zcb_option(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    CirZcbOption = out
End Function

' CIR: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
Public Function CirBondOption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_cir_bond_option(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CirBondOption = out
End Function

' CIR: a cap or floor, per unit notional. `times` is the start, then each period's end.
Public Function CirCap(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_cir_cap(model, AsNumber(r), kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    CirCap = out
End Function

' CIR: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
Public Function CirSwaption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_cir_swaption(model, AsNumber(r), kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    CirSwaption = out
End Function

' CIR: an option on the short rate at `expiry`, paid then.
Public Function CirRateOption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_cir_rate_option(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), out)
    CirRateOption = out
End Function

' CIR: a zero-coupon bond's price and its derivatives.
Public Function CirZcbSensitivities(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_sensitivities
    ShortrateCheck sr_cir_zcb_sensitivities(model, AsNumber(r), AsNumber(tau), out)
    CirZcbSensitivities = out
End Function

' CIR: the present value of cash flows and its derivatives.
Public Function CirBondSensitivities(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant, ByVal amounts As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_sensitivities
    ShortrateCheck sr_cir_bond_sensitivities(model, AsNumber(r), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CirBondSensitivities = out
End Function

' CIR: an option on a zero-coupon bond and its derivatives.
Public Function CirZcbOptionSensitivities(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out As sr_sensitivities
    ShortrateCheck sr_cir_zcb_option_sensitivities(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    CirZcbOptionSensitivities = out
End Function

' Merton: an option on a zero-coupon bond, per unit face value.
Public Function MertonZcbOption(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_zcb_option(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    MertonZcbOption = out
End Function

' Merton: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
Public Function MertonBondOption(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_merton_bond_option(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    MertonBondOption = out
End Function

' Merton: a cap or floor, per unit notional. `times` is the start, then each period's end.
Public Function MertonCap(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_merton_cap(model, AsNumber(r), kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    MertonCap = out
End Function

' Merton: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
Public Function MertonSwaption(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_merton_swaption(model, AsNumber(r), kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    MertonSwaption = out
End Function

' Merton: an option on the short rate at `expiry`, paid then.
Public Function MertonRateOption(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant) As Double
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As Double
    ShortrateCheck sr_merton_rate_option(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), out)
    MertonRateOption = out
End Function

' Merton: a zero-coupon bond's price and its derivatives.
Public Function MertonZcbSensitivities(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal tau As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As sr_sensitivities
    ShortrateCheck sr_merton_zcb_sensitivities(model, AsNumber(r), AsNumber(tau), out)
    MertonZcbSensitivities = out
End Function

' Merton: the present value of cash flows and its derivatives.
Public Function MertonBondSensitivities(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal times As Variant, ByVal amounts As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_sensitivities
    ShortrateCheck sr_merton_bond_sensitivities(model, AsNumber(r), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    MertonBondSensitivities = out
End Function

' Merton: an option on a zero-coupon bond and its derivatives.
Public Function MertonZcbOptionSensitivities(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out As sr_sensitivities
    ShortrateCheck sr_merton_zcb_option_sensitivities(model, AsNumber(r), kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    MertonZcbOptionSensitivities = out
End Function

' Hull-White: an option on a zero-coupon bond, per unit face value.
Public Function HullWhiteZcbOption(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_zcb_option(model, kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    HullWhiteZcbOption = out
End Function

' Hull-White: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
Public Function HullWhiteBondOption(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_hull_white_bond_option(model, kind, AsNumber(strike), AsNumber(expiry), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    HullWhiteBondOption = out
End Function

' Hull-White: a cap or floor, per unit notional. `times` is the start, then each period's end.
Public Function HullWhiteCap(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_hull_white_cap(model, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    HullWhiteCap = out
End Function

' Hull-White: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
Public Function HullWhiteSwaption(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_hull_white_swaption(model, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    HullWhiteSwaption = out
End Function

' Hull-White: an option on the short rate at `expiry`, paid then.
Public Function HullWhiteRateOption(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant) As Double
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_hull_white_rate_option(model, kind, AsNumber(strike), AsNumber(expiry), out)
    HullWhiteRateOption = out
End Function

' Hull-White: a zero-coupon bond's price and its derivatives.
Public Function HullWhiteZcbSensitivities(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal tau As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As sr_sensitivities
    ShortrateCheck sr_hull_white_zcb_sensitivities(model, AsNumber(tau), out)
    HullWhiteZcbSensitivities = out
End Function

' Hull-White: the present value of cash flows and its derivatives.
Public Function HullWhiteBondSensitivities(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant, ByVal amounts As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_sensitivities
    ShortrateCheck sr_hull_white_bond_sensitivities(model, times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    HullWhiteBondSensitivities = out
End Function

' Hull-White: an option on a zero-coupon bond and its derivatives.
Public Function HullWhiteZcbOptionSensitivities(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As sr_sensitivities
    ShortrateCheck sr_hull_white_zcb_option_sensitivities(model, kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    HullWhiteZcbOptionSensitivities = out
End Function

' CIR++: an option on a zero-coupon bond, per unit face value.
Public Function CirPlusZcbOption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_zcb_option(model, kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    CirPlusZcbOption = out
End Function

' CIR++: an option on the cash flows after `expiry`. A flow on that date stays with the seller.
Public Function CirPlusBondOption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal times As Variant, ByVal amounts As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As Double
    ShortrateCheck sr_cir_plus_bond_option(model, kind, AsNumber(strike), AsNumber(expiry), times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CirPlusBondOption = out
End Function

' CIR++: a cap or floor, per unit notional. `times` is the start, then each period's end.
Public Function CirPlusCap(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_cir_plus_cap(model, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    CirPlusCap = out
End Function

' CIR++: a payer or receiver swaption, per unit notional, that expires at `times[0]`.
Public Function CirPlusSwaption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_cir_plus_swaption(model, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    CirPlusSwaption = out
End Function

' CIR++: an option on the short rate at `expiry`, paid then.
Public Function CirPlusRateOption(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_rate_option(model, kind, AsNumber(strike), AsNumber(expiry), out)
    CirPlusRateOption = out
End Function

' CIR++: a zero-coupon bond's price and its derivatives.
Public Function CirPlusZcbSensitivities(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal tau As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As sr_sensitivities
    ShortrateCheck sr_cir_plus_zcb_sensitivities(model, AsNumber(tau), out)
    CirPlusZcbSensitivities = out
End Function

' CIR++: the present value of cash flows and its derivatives.
Public Function CirPlusBondSensitivities(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal times As Variant, ByVal amounts As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim amounts_array() As Double
    amounts_array = AsSeries(amounts, UBound(times_array) + 1)
    Dim out As sr_sensitivities
    ShortrateCheck sr_cir_plus_bond_sensitivities(model, times_array(0), amounts_array(0), UBound(times_array) + 1, out)
    CirPlusBondSensitivities = out
End Function

' CIR++: an option on a zero-coupon bond and its derivatives.
Public Function CirPlusZcbOptionSensitivities(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As sr_sensitivities
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As sr_sensitivities
    ShortrateCheck sr_cir_plus_zcb_option_sensitivities(model, kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    CirPlusZcbOptionSensitivities = out
End Function

' Vasicek: writes path after path, each `steps / record_every + 1` short rates from the start.
Public Function VasicekSimulate(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByRef simulation As sr_simulation) As Double()
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out() As Double, total As LongPtr
    out = RoomForPaths(simulation, total)
    ShortrateCheck sr_vasicek_simulate(model, AsNumber(r), simulation, out(0, 0), total)
    VasicekSimulate = out
End Function

' CIR: writes path after path, each `steps / record_every + 1` short rates from the start.
Public Function CirSimulate(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByRef simulation As sr_simulation) As Double()
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim out() As Double, total As LongPtr
    out = RoomForPaths(simulation, total)
    ShortrateCheck sr_cir_simulate(model, AsNumber(r), simulation, out(0, 0), total)
    CirSimulate = out
End Function

' Merton: writes path after path, each `steps / record_every + 1` short rates from the start.
Public Function MertonSimulate(ByVal mu As Variant, ByVal sigma As Variant, ByVal r As Variant, ByRef simulation As sr_simulation) As Double()
    ShortrateLoad
    Dim model As sr_merton
    model.mu = AsNumber(mu)
    model.sigma = AsNumber(sigma)
    Dim out() As Double, total As LongPtr
    out = RoomForPaths(simulation, total)
    ShortrateCheck sr_merton_simulate(model, AsNumber(r), simulation, out(0, 0), total)
    MertonSimulate = out
End Function

' Hull-White: writes path after path, each `steps / record_every + 1` short rates from the start.
Public Function HullWhiteSimulate(ByVal kappa As Variant, ByVal sigma As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByRef simulation As sr_simulation) As Double()
    ShortrateLoad
    Dim model As sr_hull_white
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out() As Double, total As LongPtr
    out = RoomForPaths(simulation, total)
    ShortrateCheck sr_hull_white_simulate(model, simulation, out(0, 0), total)
    HullWhiteSimulate = out
End Function

' CIR++: writes path after path, each `steps / record_every + 1` short rates from the start.
Public Function CirPlusSimulate(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByRef simulation As sr_simulation) As Double()
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out() As Double, total As LongPtr
    out = RoomForPaths(simulation, total)
    ShortrateCheck sr_cir_plus_simulate(model, simulation, out(0, 0), total)
    CirPlusSimulate = out
End Function

' G2++: writes path after path, each `steps / record_every + 1` short rates from the start.
Public Function G2Simulate(ByVal kappa As Variant, ByVal sigma As Variant, ByVal second_kappa As Variant, ByVal second_sigma As Variant, ByVal rho As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByRef simulation As sr_simulation) As Double()
    ShortrateLoad
    Dim model As sr_g2
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    model.second_kappa = AsNumber(second_kappa)
    model.second_sigma = AsNumber(second_sigma)
    model.rho = AsNumber(rho)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out() As Double, total As LongPtr
    out = RoomForPaths(simulation, total)
    ShortrateCheck sr_g2_simulate(model, simulation, out(0, 0), total)
    G2Simulate = out
End Function

' CKLS: writes path after path, each `steps / record_every + 1` short rates from the start.
Public Function CklsSimulate(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal gamma As Variant, ByVal r As Variant, ByRef simulation As sr_simulation) As Double()
    ShortrateLoad
    Dim model As sr_ckls
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.gamma = AsNumber(gamma)
    Dim out() As Double, total As LongPtr
    out = RoomForPaths(simulation, total)
    ShortrateCheck sr_ckls_simulate(model, AsNumber(r), simulation, out(0, 0), total)
    CklsSimulate = out
End Function

' Dothan: writes path after path, each `steps / record_every + 1` short rates from the start.
Public Function DothanSimulate(ByVal a As Variant, ByVal sigma As Variant, ByVal r As Variant, ByRef simulation As sr_simulation) As Double()
    ShortrateLoad
    Dim model As sr_dothan
    model.a = AsNumber(a)
    model.sigma = AsNumber(sigma)
    Dim out() As Double, total As LongPtr
    out = RoomForPaths(simulation, total)
    ShortrateCheck sr_dothan_simulate(model, AsNumber(r), simulation, out(0, 0), total)
    DothanSimulate = out
End Function

' BDFS: writes path after path, each `steps / record_every + 1` short rates from the start.
Public Function BdfsSimulate(ByVal alpha As Variant, ByVal rho As Variant, ByVal k As Variant, ByVal omega As Variant, ByVal lambda As Variant, ByVal beta As Variant, ByVal nu As Variant, ByVal eta As Variant, ByVal r As Variant, ByVal v As Variant, ByVal m As Variant, ByRef simulation As sr_simulation) As Double()
    ShortrateLoad
    Dim model As sr_bdfs
    model.alpha = AsNumber(alpha)
    model.rho = AsNumber(rho)
    model.k = AsNumber(k)
    model.omega = AsNumber(omega)
    model.lambda = AsNumber(lambda)
    model.beta = AsNumber(beta)
    model.nu = AsNumber(nu)
    model.eta = AsNumber(eta)
    Dim state As sr_bdfs_state
    state.r = AsNumber(r)
    state.v = AsNumber(v)
    state.m = AsNumber(m)
    Dim out() As Double, total As LongPtr
    out = RoomForPaths(simulation, total)
    ShortrateCheck sr_bdfs_simulate(model, state, simulation, out(0, 0), total)
    BdfsSimulate = out
End Function

' Estimates Vasicek by regression on the lagged rate, from `n` rates `dt` years apart, oldest first. A history that
' trends gives kappa <= 0. After `SR_NO_PERSISTENCE`, `sr_vasicek_fit` gives the best point.
Public Function VasicekFitOls(ByVal rates As Variant, ByVal dt As Variant) As sr_vasicek
    ShortrateLoad
    Dim rates_array() As Double
    rates_array = AsSeries(rates, 0)
    Dim out As sr_vasicek
    ShortrateCheck sr_vasicek_fit_ols(rates_array(0), UBound(rates_array) + 1, AsNumber(dt), out)
    VasicekFitOls = out
End Function

' Estimates Vasicek by exact maximum likelihood. The `n` rates, oldest first, are `dt` years apart and `times`
' is null; or they are at `times` and `dt` is 0. `correct_bias` = 1 takes the small-sample bias off `kappa`.
' A fit that trends or is on an edge comes with a status that says so: see `sr_fit`.
Public Function VasicekFit(ByVal rates As Variant, ByVal dt As Variant, ByVal correct_bias As Long) As sr_fit
    ShortrateLoad
    Dim rates_array() As Double
    rates_array = AsSeries(rates, 0)
    Dim out As sr_fit
    ShortrateCheck sr_vasicek_fit(rates_array(0), ByVal CLngPtr(0), UBound(rates_array) + 1, AsNumber(dt), correct_bias, out)
    VasicekFit = out
End Function

' `sr_vasicek_fit` with bounds and a choice of clock. A fit that trends or is on an edge is `SR_OK`, with flags.
Public Function VasicekFitWith(ByVal rates As Variant, ByVal dt As Variant, ByVal correct_bias As Long, ByRef options As sr_fit_options) As sr_flagged_fit
    ShortrateLoad
    Dim rates_array() As Double
    rates_array = AsSeries(rates, 0)
    Dim out As sr_flagged_fit
    ShortrateCheck sr_vasicek_fit_with(rates_array(0), ByVal CLngPtr(0), UBound(rates_array) + 1, AsNumber(dt), correct_bias, options, out)
    VasicekFitWith = out
End Function

' Estimates CIR for the rates plus `shift`, which must all be positive. Otherwise as `sr_vasicek_fit`.
Public Function CirFit(ByVal rates As Variant, ByVal dt As Variant, ByVal shift_value As Variant, ByVal method As Long) As sr_fit
    ShortrateLoad
    Dim rates_array() As Double
    rates_array = AsSeries(rates, 0)
    Dim out As sr_fit
    ShortrateCheck sr_cir_fit(rates_array(0), ByVal CLngPtr(0), UBound(rates_array) + 1, AsNumber(dt), AsNumber(shift_value), method, out)
    CirFit = out
End Function

' `sr_cir_fit` with options and flags, as for `sr_vasicek_fit_with`.
Public Function CirFitWith(ByVal rates As Variant, ByVal dt As Variant, ByVal shift_value As Variant, ByVal method As Long, ByRef options As sr_fit_options) As sr_flagged_fit
    ShortrateLoad
    Dim rates_array() As Double
    rates_array = AsSeries(rates, 0)
    Dim out As sr_flagged_fit
    ShortrateCheck sr_cir_fit_with(rates_array(0), ByVal CLngPtr(0), UBound(rates_array) + 1, AsNumber(dt), AsNumber(shift_value), method, options, out)
    CirFitWith = out
End Function

' Estimates CKLS for the rates plus `shift`, which must all be positive. Otherwise as `sr_vasicek_fit`.
Public Function CklsFit(ByVal rates As Variant, ByVal dt As Variant, ByVal shift_value As Variant, ByVal method As Long) As sr_fit
    ShortrateLoad
    Dim rates_array() As Double
    rates_array = AsSeries(rates, 0)
    Dim out As sr_fit
    ShortrateCheck sr_ckls_fit(rates_array(0), ByVal CLngPtr(0), UBound(rates_array) + 1, AsNumber(dt), AsNumber(shift_value), method, out)
    CklsFit = out
End Function

' `sr_ckls_fit` with options and flags, as for `sr_vasicek_fit_with`.
Public Function CklsFitWith(ByVal rates As Variant, ByVal dt As Variant, ByVal shift_value As Variant, ByVal method As Long, ByRef options As sr_fit_options) As sr_flagged_fit
    ShortrateLoad
    Dim rates_array() As Double
    rates_array = AsSeries(rates, 0)
    Dim out As sr_flagged_fit
    ShortrateCheck sr_ckls_fit_with(rates_array(0), ByVal CLngPtr(0), UBound(rates_array) + 1, AsNumber(dt), AsNumber(shift_value), method, options, out)
    CklsFitWith = out
End Function

' Fits risk-neutral Vasicek and the short rate to `n` continuously compounded zero rates. `weights` multiply
' the squared residuals, and may be null. `residuals` gets the model less each quote, and may be empty.
' A quote of weight 0 is ignored, whatever is in it, and its residual is 0 if it has none.
Public Function VasicekCalibrate(ByVal taus As Variant, ByVal yields As Variant) As sr_calibration
    ShortrateLoad
    Dim taus_array() As Double
    taus_array = AsSeries(taus, 0)
    Dim yields_array() As Double
    yields_array = AsSeries(yields, UBound(taus_array) + 1)
    Dim out As sr_calibration
    ShortrateCheck sr_vasicek_calibrate(taus_array(0), yields_array(0), ByVal CLngPtr(0), UBound(taus_array) + 1, ByVal CLngPtr(0), 0#, 0, out)
    VasicekCalibrate = out
End Function

' Fits only the market price of risk, given real-world parameters. Otherwise as `sr_vasicek_calibrate`.
' That price is lambda, as in `sr_vasicek_to_risk_neutral`.
Public Function VasicekCalibrateRiskPrice(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant, ByVal yields As Variant) As sr_calibration
    ShortrateLoad
    Dim model As sr_vasicek
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsSeries(taus, 0)
    Dim yields_array() As Double
    yields_array = AsSeries(yields, UBound(taus_array) + 1)
    Dim out As sr_calibration
    ShortrateCheck sr_vasicek_calibrate_risk_price(model, AsNumber(r), taus_array(0), yields_array(0), ByVal CLngPtr(0), UBound(taus_array) + 1, ByVal CLngPtr(0), 0#, 0, out)
    VasicekCalibrateRiskPrice = out
End Function

' Fits risk-neutral CIR and the short rate to `n` continuously compounded zero rates. `weights` multiply
' the squared residuals, and may be null. `residuals` gets the model less each quote, and may be empty.
' A quote of weight 0 is ignored, whatever is in it, and its residual is 0 if it has none.
Public Function CirCalibrate(ByVal taus As Variant, ByVal yields As Variant) As sr_calibration
    ShortrateLoad
    Dim taus_array() As Double
    taus_array = AsSeries(taus, 0)
    Dim yields_array() As Double
    yields_array = AsSeries(yields, UBound(taus_array) + 1)
    Dim out As sr_calibration
    ShortrateCheck sr_cir_calibrate(taus_array(0), yields_array(0), ByVal CLngPtr(0), UBound(taus_array) + 1, ByVal CLngPtr(0), 0#, 0, out)
    CirCalibrate = out
End Function

' Fits only the market price of risk, given real-world parameters. Otherwise as `sr_cir_calibrate`.
' That price is pi, the `risk_price` of `sr_cir_to_risk_neutral`.
Public Function CirCalibrateRiskPrice(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal r As Variant, ByVal taus As Variant, ByVal yields As Variant) As sr_calibration
    ShortrateLoad
    Dim model As sr_cir
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    Dim taus_array() As Double
    taus_array = AsSeries(taus, 0)
    Dim yields_array() As Double
    yields_array = AsSeries(yields, UBound(taus_array) + 1)
    Dim out As sr_calibration
    ShortrateCheck sr_cir_calibrate_risk_price(model, AsNumber(r), taus_array(0), yields_array(0), ByVal CLngPtr(0), UBound(taus_array) + 1, ByVal CLngPtr(0), 0#, 0, out)
    CirCalibrateRiskPrice = out
End Function

' G2++: an option on a zero-coupon bond, per unit face value.
Public Function G2ZcbOption(ByVal kappa As Variant, ByVal sigma As Variant, ByVal second_kappa As Variant, ByVal second_sigma As Variant, ByVal rho As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal expiry As Variant, ByVal maturity As Variant) As Double
    ShortrateLoad
    Dim model As sr_g2
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    model.second_kappa = AsNumber(second_kappa)
    model.second_sigma = AsNumber(second_sigma)
    model.rho = AsNumber(rho)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_g2_zcb_option(model, kind, AsNumber(strike), AsNumber(expiry), AsNumber(maturity), out)
    G2ZcbOption = out
End Function

' G2++: a cap or floor, per unit notional. `times` is the start, then each period's end.
Public Function G2Cap(ByVal kappa As Variant, ByVal sigma As Variant, ByVal second_kappa As Variant, ByVal second_sigma As Variant, ByVal rho As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_g2
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    model.second_kappa = AsNumber(second_kappa)
    model.second_sigma = AsNumber(second_sigma)
    model.rho = AsNumber(rho)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_g2_cap(model, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    G2Cap = out
End Function

' G2++: a payer or receiver swaption, per unit notional, that expires at `times[0]`. It has at most 120 periods.
Public Function G2Swaption(ByVal kappa As Variant, ByVal sigma As Variant, ByVal second_kappa As Variant, ByVal second_sigma As Variant, ByVal rho As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal kind As Long, ByVal strike As Variant, ByVal times As Variant) As Double
    ShortrateLoad
    Dim model As sr_g2
    model.kappa = AsNumber(kappa)
    model.sigma = AsNumber(sigma)
    model.second_kappa = AsNumber(second_kappa)
    model.second_sigma = AsNumber(second_sigma)
    model.rho = AsNumber(rho)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim times_array() As Double
    times_array = AsSeries(times, 0)
    Dim out As Double
    ShortrateCheck sr_g2_swaption(model, kind, AsNumber(strike), times_array(0), UBound(times_array) + 1, out)
    G2Swaption = out
End Function

' Estimates Vasicek with this law of `jumps` by maximum likelihood. The history is given as for `sr_vasicek_fit`,
' and `clock` is `SR_CALENDAR_TIME` or `SR_TRADING_DAYS`.
Public Function JumpVasicekFit(ByVal rates As Variant, ByVal dt As Variant, ByVal jumps As Long, ByVal clock As Long) As sr_jump_fit
    ShortrateLoad
    Dim rates_array() As Double
    rates_array = AsSeries(rates, 0)
    Dim out As sr_jump_fit
    ShortrateCheck sr_jump_vasicek_fit(rates_array(0), ByVal CLngPtr(0), UBound(rates_array) + 1, AsNumber(dt), jumps, clock, out)
    JumpVasicekFit = out
End Function

' CIR++: the shift `phi(t)`, which is the least that the short rate can be at `t`.
Public Function CirPlusShift(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal t As Variant) As Double
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As Double
    ShortrateCheck sr_cir_plus_shift(model, AsNumber(t), out)
    CirPlusShift = out
End Function

' CIR++: whether and when the shift lets the rate go negative, from the curve's date to `horizon`.
Public Function CirPlusRateFloor(ByVal kappa As Variant, ByVal theta As Variant, ByVal sigma As Variant, ByVal x0 As Variant, ByVal curve_times As Variant, ByVal zero_rates As Variant, ByVal interpolation As Long, ByVal horizon As Variant) As sr_rate_floor
    ShortrateLoad
    Dim model As sr_cir_plus
    model.kappa = AsNumber(kappa)
    model.theta = AsNumber(theta)
    model.sigma = AsNumber(sigma)
    model.x0 = AsNumber(x0)
    Dim curve_times_array() As Double
    curve_times_array = AsSeries(curve_times, 0)
    Dim zero_rates_array() As Double
    zero_rates_array = AsSeries(zero_rates, UBound(curve_times_array) + 1)
    model.curve.times = VarPtr(curve_times_array(0))
    model.curve.zero_rates = VarPtr(zero_rates_array(0))
    model.curve.n = UBound(curve_times_array) + 1
    model.curve.interpolation = interpolation
    Dim out As sr_rate_floor
    ShortrateCheck sr_cir_plus_rate_floor(model, AsNumber(horizon), out)
    CirPlusRateFloor = out
End Function

