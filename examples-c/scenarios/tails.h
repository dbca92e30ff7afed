/* What a finite set cannot show. A deflated payment is lognormal, and a share of its price comes from scenarios so rare
   that a set of this size would expect only one. Most sets lack some of it, and their standard errors miss that. */
#ifndef TAILS_H
#define TAILS_H

#include "set.h"

/* By year, and by the column of a martingale. */
typedef struct {
    double shares[MOST_YEARS + 1][COLUMNS];
} rare_shares;

/* For a set of at least 2 paths. The caller frees the result. */
rare_shares *find_rare_shares(const scenario_set *set, uint64_t paths);

#endif
