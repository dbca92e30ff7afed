#include <math.h>

#include "chart.h"
#include "html.h"
#include "report.h"
#include "support.h"

/* The years drawn after the last liquid point, in which forwards converge, and the most pillars that get a ring. */
enum { CONVERGENCE_YEARS = 50, MOST_RINGS = 60 };

static int last_year(const scenario_set *set) {
    return (int)fmax(set->extended.last_liquid_point + CONVERGENCE_YEARS, set->settings.years);
}

static void draw_zero_rates(FILE *out, const scenario_set *set) {
    const market_curve *market = &set->market->discount;
    chart figure = {.title = "Zero rates", .unit = "continuous, %", .x_label = "maturity in years"};
    chart_layer *curve = add_layer(&figure, LINE);
    for (int year = 0; year <= last_year(set); year++) {
        double rate;
        check(sr_curve_yield(&set->extended.curve, year, &rate));
        add_point(curve, year, 100 * rate);
    }
    chart_layer *pillars = add_layer(&figure, QUOTES);
    for (size_t i = 0; i < market->curve.n; i += market->curve.n / MOST_RINGS + 1) {
        add_point(pillars, market->times[i], 100 * market->zero_rates[i]);
    }
    draw_chart(out, &figure);
}

static void draw_forwards(FILE *out, const scenario_set *set) {
    chart figure = {.title = "Forward rates", .unit = "continuous, %", .x_label = "year"};
    chart_layer *ultimate = add_layer(&figure, GUIDE);
    chart_layer *curve = add_layer(&figure, LINE);
    for (int year = 0; year <= last_year(set); year++) {
        double rate;
        check(sr_curve_forward(&set->extended.curve, year, &rate));
        add_point(curve, year, 100 * rate);
        add_point(ultimate, year, 100 * log1p(set->assumed.values[UFR]));
    }
    draw_chart(out, &figure);
}

static void draw_sigmas(FILE *out, const sr_stepwise_hull_white *model, double years) {
    chart figure = {.title = "The short rate's &sigma;", .unit = "bp", .x_label = "year"};
    chart_layer *steps = add_layer(&figure, LINE);
    for (uint32_t i = 0; i < model->n; i++) {
        const double end = i + 1 == model->n ? fmax(years, model->times[i]) : model->times[i];
        add_point(steps, i == 0 ? 0 : model->times[i - 1], model->sigmas[i] / BASIS_POINT);
        add_point(steps, end, model->sigmas[i] / BASIS_POINT);
    }
    draw_chart(out, &figure);
}

static void put_parameters(FILE *out, const sr_stepwise_hull_white *model) {
    fputs("<details><summary>The model's parameters, in full</summary>\n<pre>kappa,", out);
    put_exact(out, model->kappa);
    fputs("\n\nuntil_year,sigma\n", out);
    for (uint32_t i = 0; i < model->n; i++) {
        fprintf(out, "%g,", model->times[i]);
        put_exact(out, model->sigmas[i]);
        fputc('\n', out);
    }
    fputs("</pre></details>\n", out);
}

void report_model(FILE *out, const scenario_set *set) {
    static const legend_key keys[] = {{QUOTES, "market"}, {LINE, "model"}, {GUIDE, "ultimate forward rate"}, {0}};
    const sr_stepwise_hull_white *model = &set->fitted.model;
    fprintf(out,
            "<h2 id=\"model\">Curve and model</h2>\n"
            "<p>The curve is the market's up to %.6g years, log-linear between its discount factors. "
            "Smith-Wilson carries it on to an ultimate forward rate of %g%%, annually compounded, with &alpha; = "
            "%.6f.</p>\n",
            set->extended.last_liquid_point, 100 * set->assumed.values[UFR], set->extended.alpha);
    const char *source = is_given(&set->assumed, KAPPA) ? "as given"
                         : set->fitted.is_kappa_raised  ? "the least that is allowed: the best fit was lower"
                                                        : "as fitted";
    fprintf(out,
            "<p>Rates follow Hull-White with &kappa; = %.5f, %s. Its &sigma; changes at each expiry, and keeps "
            "its last value after year %g. Equity and property are lognormal total returns, and the price index "
            "grows at a mean-reverting inflation rate. The yearly steps are exact, so they add no bias.</p>\n",
            model->kappa, source, model->times[model->n - 1]);
    begin_charts(out, keys);
    draw_zero_rates(out, set);
    draw_forwards(out, set);
    draw_sigmas(out, model, set->settings.years);
    end_charts(out);
    put_parameters(out, model);
}
