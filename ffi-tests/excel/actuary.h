/* A market's swaps, indices and their correlations, as an actuary types them. */
#ifndef ACTUARY_H
#define ACTUARY_H

#include "desk.h"

static const double zero_tenors[] = {0.25, 10};

#define SWAP_CURVE BUILD("SR.CURVE", column(pillars, PILLARS), column(forecasts, PILLARS), T("par annual"))
#define G2_MODEL                                                                                                       \
    BUILD("SR.MODEL", T("g2"), DISCOUNT_CURVE, FORECAST_CURVE, T("kappa"), N(0.5), T("sigma"), N(0.01), T("second kappa"), \
          N(0.04), T("second sigma"), N(0.009), T("rho"), N(-0.6))
/* Equity's sigma has two steps. */
#define INDICES                                                                                                       \
    RANGE(4, 8,                                                                                                       \
          T("indices"), T("kind"),        T("sigma"), T("until"), T("risk premium"), T("kappa"), T("theta"), T("inflation"), \
          T("Equity"),  BLANK,            N(0.2),     N(1.5),     N(0.03),           BLANK,      BLANK,      BLANK,   \
          BLANK,        BLANK,            N(0.16),    N(3),       BLANK,             BLANK,      BLANK,      BLANK,   \
          T("prices"),  T("price index"), N(0.008),   BLANK,      BLANK,             N(0.3),     N(0.02),    N(0.025))
#define CORRELATIONS                                          \
    RANGE(4, 4, BLANK, T("rate"), T("equity"), T("prices"),   \
          T("rate"),   N(1),      BLANK,       BLANK,         \
          T("equity"), N(-0.1),   N(1),        BLANK,         \
          T("prices"), N(0.3),    N(0.05),     N(1))
/* The arguments of an economy between its model and its years. */
#define ECONOMY INDICES, CORRELATIONS, column(zero_tenors, 2)

#endif
