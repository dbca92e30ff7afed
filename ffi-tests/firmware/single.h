/* The other families in single precision. */

enum { BATCH_LEN = 8 };
static const float batch_taus[BATCH_LEN] = {0.25f, 0.5f, 1, 2, 3, 5, 7, 10};
static const float batch_rates[BATCH_LEN] = {0, 0.01f, 0.02f, 0.03f, 0.04f, 0.05f, 0.1f, 0.2f};

static inline int bond_batches(void) {
    OK(sr_vasicek_zcb_batch_f32(VASICEK, 0.03f, batch_taus, BATCH_LEN, OUT));
    OK(sr_cir_zcb_batch_f32(CIR, 0.03f, batch_taus, BATCH_LEN, OUT));
    return 2 * BATCH_LEN;
}

static inline int stepper_steps(void) {
    sr_stepper_f32 *steppers = (sr_stepper_f32 *)(void *)(memory + 16);
    OK(sr_vasicek_stepper_f32(VASICEK, 0.03f, 1.0f / 252, 1, 0, &steppers[0]));
    OK(sr_cir_stepper_f32(CIR, 0.03f, 1.0f / 252, 1, 1, &steppers[1]));
    for (int step = 0; step < 2520; step++) {
        OK(sr_stepper_next_f32(&steppers[0], OUT));
        OK(sr_stepper_next_f32(&steppers[1], OUT));
    }
    return 2 * 2520;
}

static inline int running_regression(void) {
    static const float rates[] = {.081f, .074f, .069f, .058f, .061f, .052f, .047f, .049f, .043f, .046f};
    sr_regression_f32 *regression = (sr_regression_f32 *)(void *)(memory + 16 * (1 + variant));
    sr_vasicek_f32 model;
    OK(sr_regression_set_memory_f32(regression, 100));
    for (int i = 0; i < 10; i++) OK(sr_regression_add_f32(regression, rates[i]));
    OK(sr_vasicek_fit_regression_f32(regression, 0.25f, &model));
    return 10;
}

#define OTHER_QUOTES(name, model)                                                   \
    OK(sr_##name##_yield_f32(model, 0.03f, 10, OUT));                               \
    OK(sr_##name##_forward_f32(model, 0.03f, 10, OUT));                             \
    OK(sr_##name##_yield_batch_f32(model, 0.03f, batch_taus, BATCH_LEN, OUT));      \
    OK(sr_##name##_forward_batch_f32(model, 0.03f, batch_taus, BATCH_LEN, OUT));    \
    OK(sr_##name##_zcb_batch_rates_f32(model, batch_rates, BATCH_LEN, 10, OUT));    \
    OK(sr_##name##_yield_batch_rates_f32(model, batch_rates, BATCH_LEN, 10, OUT));  \
    OK(sr_##name##_forward_batch_rates_f32(model, batch_rates, BATCH_LEN, 10, OUT))

/* Every function but the regression's. */
static inline int whole_core(void) {
    static const sr_simulation_f32 simulation = {.paths = 1, .horizon = 1, .steps = 1};
    OK(sr_simulation_output_len_f32(&simulation, (size_t *)(void *)memory));
    OTHER_QUOTES(vasicek, VASICEK);
    OTHER_QUOTES(cir, CIR);
    return bond_prices_moments_and_euler() + bond_batches() + stepper_steps();
}
