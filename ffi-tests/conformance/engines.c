/* Makers of the models without closed forms, and of the PDE's and the lattice's arguments. */
#include "arguments.h"

enum { CELLS = 16, ROWS = 14, WORKSPACE_LEN = 2048 };

/* For models whose domain depends on their parameters. */
double loose_rate(int key) { return any_rate(key, 0.03); }

const sr_ckls *ckls(int key) {
    sr_ckls *model = storage(key);
    model->kappa = finite_number(key + 1, 0.25, SR_BAD_KAPPA);
    model->theta = finite_number(key + 2, 0.05, SR_BAD_THETA);
    model->sigma = non_negative_number(key + 3, 0.3, SR_BAD_SIGMA);
    model->gamma = non_negative_number(key + 4, 1, SR_BAD_GAMMA);
    return or_null(key, model, SR_NULL_MODEL);
}

const sr_dothan *dothan(int key) {
    sr_dothan *model = storage(key);
    model->a = finite_number(key + 1, 0.02, SR_BAD_DRIFT);
    model->sigma = non_negative_number(key + 2, 0.2, SR_BAD_SIGMA);
    return or_null(key, model, SR_NULL_MODEL);
}

const sr_jump_vasicek *jump_vasicek(int key) {
    sr_jump_vasicek *model = storage(key);
    model->kappa = finite_number(key + 1, 0.25, SR_BAD_KAPPA);
    model->theta = finite_number(key + 2, 0.05, SR_BAD_THETA);
    model->sigma = non_negative_number(key + 3, 0.02, SR_BAD_SIGMA);
    model->intensity = non_negative_number(key + 4, 0.5, SR_BAD_INTENSITY);
    model->jumps = constant(key + 5, 2, SR_BAD_JUMP_KIND);
    /* The ordinary case is exponential, whose transform is far cheaper in soft float. */
    if (model->jumps < 2) model->jumps = 1 - model->jumps;
    model->reserved = constant(key + 6, 1, SR_RESERVED);
    model->mean = 0.001;
    model->up_probability = 0.4;
    model->up_mean = 0.005;
    model->deviation = model->down_mean = non_negative_number(key + 7, 0.004, SR_BAD_JUMP_SIZE);
    if (model->deviation == 0) expect(SR_BAD_JUMP_SIZE);
    return or_null(key, model, SR_NULL_MODEL);
}

const sr_bdfs *bdfs(int key) {
    sr_bdfs *model = storage(key);
    model->alpha = finite_number(key + 1, 0.4, SR_BAD_BDFS);
    model->rho = finite_number(key + 2, -0.5, SR_BAD_BDFS);
    model->k = finite_number(key + 3, 1.1, SR_BAD_BDFS);
    model->omega = finite_number(key + 4, 0.0002, SR_BAD_BDFS);
    model->lambda = non_negative_number(key + 5, 0.01, SR_BAD_BDFS);
    model->beta = finite_number(key + 6, 0.1, SR_BAD_BDFS);
    model->nu = finite_number(key + 7, 0.05, SR_BAD_BDFS);
    model->eta = non_negative_number(key + 8, 0.005, SR_BAD_BDFS);
    return or_null(key, model, SR_NULL_MODEL);
}

const sr_bdfs_state *bdfs_state(int key) {
    sr_bdfs_state *state = storage(key);
    state->r = any_rate(key + 1, 0.03);
    state->v = non_negative_number(key + 2, 0.0001, SR_BAD_VARIANCE);
    state->m = any_rate(key + 3, 0.04);
    return or_null(key, state, SR_NULL_INPUT);
}

static void affine_terms(void *context, double t, sr_affine_terms *out) {
    *out = *(const sr_affine_terms *)context;
    out->b += 0.01 / (1 + t);
}

const sr_affine *affine(int key) {
    sr_affine *model = storage(key);
    sr_affine_terms *terms = storage(key + 1);
    double *breaks = storage(key + 2);
    int has_callback = choose(key + 1, 1) != ORDINARY;
    breaks[0] = any_time(key + 2, 1.5);
    terms[0].a = finite_number(key + 3, -0.2, SR_BAD_AFFINE_TERMS);
    terms[0].b = finite_number(key + 4, 0.01, SR_BAD_AFFINE_TERMS);
    terms[0].c = finite_number(key + 5, 0.004, SR_BAD_AFFINE_TERMS);
    terms[0].d = finite_number(key + 6, 0.0001, SR_BAD_AFFINE_TERMS);
    terms[1] = terms[0];
    terms[1].b *= 0.5;
    /* A callback's terms are refused only if they are read. */
    for (int i = 0; i < 4; i++)
        if (((double *)terms)[i] - ((double *)terms)[i] != 0) has_callback = 0;
    model->breaks = or_bad_array(key + 7, breaks, SR_NULL_INPUT);
    model->breaks_len = length(key + 8, 1);
    model->terms = terms;
    model->terms_len = has_callback ? 0 : 2;
    if (choose(key + 9, 1) != ORDINARY) {
        model->terms_len = 1;
        expect(SR_BAD_PIECES);
    }
    model->callback = has_callback ? affine_terms : 0;
    model->context = terms;
    return or_null(key, model, SR_NULL_MODEL);
}

static void local_terms(void *context, double t, double r, sr_local_terms *out) {
    const double *parameters = context;
    out->drift = parameters[0] * (0.05 - r) + 0.01 / (1 + t);
    out->diffusion = parameters[1] * r;
    out->risk_price = 0.1;
}

static const sr_diffusion *any_diffusion(int key, sr_status if_called) {
    sr_diffusion *model = storage(key);
    double *parameters = model->context = storage(key + 1);
    parameters[0] = finite_number(key + 1, 0.3, if_called);
    parameters[1] = finite_number(key + 2, 0.2, if_called);
    model->callback = or_null(key + 3, model, SR_NULL_CALLBACK) ? local_terms : 0;
    model->non_negative_rates = constant(key + 4, 2, SR_BAD_FLAG) ^ 1;
    model->constant_terms = constant(key + 5, 2, SR_BAD_FLAG) ^ 1;
    return or_null(key, model, SR_NULL_MODEL);
}

const sr_diffusion *diffusion(int key) { return any_diffusion(key, SR_BAD_CALLBACK); }
const sr_diffusion *uncalled_diffusion(int key) { return any_diffusion(key, SR_OK); }

const sr_bdt *bdt(int key) {
    sr_bdt *model = storage(key);
    sr_bdt_row *lattice = storage(key + 1);
    for (int i = 0; i < ROWS; i++) {
        lattice[i].lowest = 0.03 - 0.001 * i;
        lattice[i].ratio = 1.2;
    }
    lattice[3].lowest = positive_number(key + 1, 0.027, SR_BAD_ROWS);
    lattice[5].ratio = positive_number(key + 2, 2.2, SR_BAD_ROWS);
    model->dt = positive_number(key + 3, 0.25, SR_BAD_DT);
    if (model->dt == 0.25 * jitter(key + 3)) model->dt = 0.25;
    model->rows = or_bad_array(key + 4, lattice, SR_NULL_INPUT);
    model->steps = length(key + 5, ROWS);
    return or_null(key, model, SR_NULL_MODEL);
}

const sr_pde_options *pde_options(int key) {
    static const uint32_t bad_sizes[] = {15, 65537, UINT32_MAX};
    sr_pde_options *options = storage(key);
    int bad_intervals = choose(key + 1, 3), bad_steps = choose(key + 2, 2);
    if (bad_intervals != ORDINARY || bad_steps != ORDINARY) expect(SR_BAD_GRID);
    options->intervals = bad_intervals == ORDINARY ? 16 : bad_sizes[bad_intervals];
    options->steps = bad_steps == ORDINARY ? 8 : bad_sizes[bad_steps + 1];
    options->lambda = finite_number(key + 3, 0, SR_BAD_RISK_PRICE);
    options->no_extrapolation = constant(key + 4, 2, SR_BAD_FLAG);
    options->reserved = constant(key + 5, 1, SR_RESERVED);
    return options;
}

const sr_exercise *exercises(int key) {
    static const sr_exercise ordinary[] = {{1, 1, 0.8, 0}, {1.5, 2, 0.7, 0.05}};
    sr_exercise *rights = storage(key);
    double start = any_time(key + 1, 1.5), end = any_time(key + 2, 2);
    rights[0] = ordinary[0];
    rights[1] = ordinary[1];
    if (start != 1.5 * jitter(key + 1)) rights[1].start = start;
    if (end != 2 * jitter(key + 2)) rights[1].end = end;
    rights[1].strike = finite_number(key + 3, 0.7, SR_BAD_STRIKE);
    rights[1].accrual = finite_number(key + 4, 0.05, SR_BAD_STRIKE);
    return or_bad_array(key, rights, SR_NULL_INPUT);
}

const double *exercise_times(int key) {
    double *times = storage(key);
    times[0] = 1;
    times[1] = 2;
    if (choose(key + 1, 1) != ORDINARY) {
        times[1] = 2.1;
        expect(SR_OFF_SCHEDULE);
    }
    return or_bad_array(key, times, SR_NULL_INPUT);
}

static double any_volatility(int key, double ordinary) { return non_negative_number(key, ordinary, SR_BAD_VOLATILITY); }
const double *volatilities(int key) { return array(key, any_volatility, 0.2, -0.002); }
uint32_t volatility_kind(int key) { return constant(key, 2, SR_BAD_VOLATILITY_KIND); }

static double digital_and_kink(void *context, double r) { return r > *(double *)context ? 1 + r : 0; }
sr_payoff_callback payoff(int key) { return or_null(key, storage(key), SR_NULL_CALLBACK) ? digital_and_kink : 0; }

void *context(int key) {
    double *strike = storage(key);
    *strike = 0.035 * jitter(key);
    return strike;
}

size_t two(int key) { return length(key, 2); }
double *workspace(int key) { return or_bad_array(key, output(key, WORKSPACE, WORKSPACE_LEN * 8), SR_NULL_WORKSPACE); }

size_t workspace_len(int key) {
    int variant = choose(key + 1, 2);
    if (variant == ORDINARY) return length(key, WORKSPACE_LEN);
    expect(SR_WORKSPACE_TOO_SHORT);
    return (size_t)variant;
}

static size_t size_or(int key, size_t ordinary, size_t bad, sr_status refusal) {
    if (choose(key, 1) == ORDINARY) return ordinary;
    expect(refusal);
    return bad;
}

size_t grid_size(int key) { return size_or(key, CELLS, SIZE_MAX, SR_BAD_GRID); }
size_t lattice_size(int key) { return size_or(key, ROWS, SIZE_MAX, SR_BAD_LATTICE_STEPS); }
size_t cells_len(int key) { return size_or(key + 1, length(key, CELLS), CELLS - 1, SR_BAD_GRID); }
size_t rows_len(int key) { return size_or(key + 1, length(key, ROWS), 0, SR_BAD_LATTICE_STEPS); }
void *cells(int key) { return or_bad_array(key, output(key, BUFFER, CELLS * sizeof(sr_cell)), SR_NULL_OUTPUT); }
void *rows(int key) { return or_bad_array(key, output(key, BUFFER, ROWS * sizeof(sr_bdt_row)), SR_NULL_OUTPUT); }
sr_bdt *bdt_out(int key) { return answer(key, POINTERS, sizeof(sr_bdt)); }
