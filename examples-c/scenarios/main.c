/* An insurer's scenario set and its validation report, from a folder of market data. See docs/scenario-set.md. */
#include <inttypes.h>
#include <stdlib.h>

#include "paths.h"
#include "report.h"
#include "support.h"

static void print_summary(const scenario_set *set, const set_evidence *evidence, const output_pair *outputs) {
    const run_settings *settings = &set->settings;
    printf("Curve:     the market's to %.4g years, then Smith-Wilson to a UFR of %g%%\n",
           set->extended.last_liquid_point, 100 * set->assumed.values[UFR]);
    printf("Model:     Hull-White with kappa %.4f, which misses %zu swaptions by %.2f bp rms\n",
           set->fitted.model.kappa, set->fitted.expiries * set->fitted.tenors, set->fitted.rms_error / BASIS_POINT);
    printf("Scenarios: %" PRIu64 " to %" PRIu64 ", years 0 to %" PRIu32 ", %s, %s\n", settings->written.first + 1,
           settings->written.first + settings->written.count, settings->years, measure_name(settings),
           settings->is_adjusted ? "adjusted" : "not adjusted");
    printf("Verdict:   %s", verdict_name(evidence->verdict));
    if (evidence->verdict != NO_TESTS && evidence->verdict != TOO_FEW) {
        printf(" (%zu of %zu figures outside their limits", evidence->failures, evidence->rows);
        if (evidence->first_heavy_year > 0) {
            printf("; too few scenarios from year %" PRIu32, evidence->first_heavy_year);
        }
        printf(")");
    }
    printf("\nWrote %s and %s\n", outputs->scenarios.path, outputs->report.path);
}

int main(int argc, char **argv) {
    scenario_set *set = allocate(1, sizeof *set);
    set->settings = read_settings(argc, argv);
    set->market = read_market(set->settings.market);
    set->assumed = read_assumptions(&set->settings);
    extend_curve(&set->extended, &set->market->discount, &set->assumed);
    calibrate(&set->fitted, &set->extended.curve, &set->market->swaptions, &set->assumed);
    describe_economy(&set->terms, &set->assumed, set->settings.is_real_world);
    const sr_validation validation = start_validation(set);

    output_pair *outputs = open_outputs(set->settings.output);
    make_scenarios(set, &validation, &outputs->scenarios);
    set_evidence evidence = weigh_evidence(set, &validation);
    write_report(outputs->report.stream, set, &evidence, outputs->scenarios.sum);
    publish_outputs();
    print_summary(set, &evidence, outputs);

    free_evidence(&evidence);
    free(validation.memory);
    free(set->assumed.path);
    free_market(set->market);
    free(set);
    return 0;
}
