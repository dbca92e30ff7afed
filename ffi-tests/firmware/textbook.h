/* What a programmer would write from a textbook, behind our signatures. It is in doubles, or with -DSINGLE in floats. */
#include <shortrate.h>

#ifdef SINGLE
typedef float real;
#define IN_PRECISION(name) name##_f32
#else
typedef double real;
#define IN_PRECISION(name) name
#endif

typedef IN_PRECISION(sr_vasicek) vasicek_model;
typedef IN_PRECISION(sr_cir) cir_model;
typedef IN_PRECISION(sr_simulation) simulation_settings;

sr_status textbook_vasicek_zcb(const vasicek_model *model, real r, real tau, real *out);
sr_status textbook_vasicek_mean(const vasicek_model *model, real r, real tau, real *out);
sr_status textbook_vasicek_variance(const vasicek_model *model, real r, real tau, real *out);
sr_status textbook_vasicek_simulate(const vasicek_model *model, real r, const simulation_settings *simulation, real *out,
                                    size_t out_len);
sr_status textbook_cir_zcb(const cir_model *model, real r, real tau, real *out);
sr_status textbook_cir_mean(const cir_model *model, real r, real tau, real *out);
sr_status textbook_cir_variance(const cir_model *model, real r, real tau, real *out);
sr_status textbook_cir_simulate(const cir_model *model, real r, const simulation_settings *simulation, real *out,
                                size_t out_len);
