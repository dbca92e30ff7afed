/* Long jobs stop at Esc and stay out of the function wizard, and dividing them changes no bit. */
#include <shortrate.h>
#include <stdlib.h>

#include "../check.h"
#include "host.h"

#define MODEL N(0.1), N(0.05), N(0.01), N(0.03)
#define BOND_BY_PATHS(steps, paths) MODEL, T("bond"), MISSING, MISSING, N(1), N(steps), N(paths)
#define PRICE(steps, paths) CALL("SR.VASICEK.MONTE_CARLO", BOND_BY_PATHS(steps, paths))
#define WHY(steps, paths) CALL("SR.EXPLAIN", T("SR.VASICEK.MONTE_CARLO"), BOND_BY_PATHS(steps, paths))
#define CURVE RANGE(2, 1, N(1), N(30)), RANGE(2, 1, N(0.03), N(0.04))

/* The most steps that may pass between two polls. */
enum { SLICE = 1 << 21 };
static const sr_vasicek model = {0.1, 0.05, 0.01};

static XLOPER12 repeated(double number, int count) {
    XLOPER12 cells = range(count, 1, NULL);
    for (int i = 0; i < count; i++) cells.val.array.lparray[i] = N(number);
    return cells;
}

static void divided_price(uint32_t steps, uint32_t paths, uint32_t sampling, const char *sampling_name) {
    const sr_simulation simulation = {7, 0, paths, 1, steps, SR_EULER, sampling, 0};
    const sr_monte_carlo run = {SR_ASIAN_OPTION, SR_CALL, 0.02, 0, 0, 0, 0, 0, 0, 0};
    sr_tally tally = {0};
    sr_estimate estimate;
    CHECK_OK(sr_vasicek_monte_carlo(&model, 0.03, &simulation, 0, &run, 0, 0, &tally));
    CHECK_OK(sr_tally_estimate(&tally, &estimate));
    press_escape_at_poll(NEVER);
    XLOPER12 *result = CALL("SR.VASICEK.MONTE_CARLO", MODEL, T("asian option"), T("call"), N(0.02), N(1), N(steps), N(paths),
                            MISSING, N(7), MISSING, T(sampling_name));
    CHECK(is_number(cell(result, 1), estimate.value) && is_number(cell(result, 3), estimate.standard_error));
    CHECK(is_number(cell(result, 5), paths));
    CHECK((double)polls * SLICE >= (double)steps * paths);
}

static void divided_paths(void) {
    enum { ROWS = 1001, PATHS = 2201 };
    const sr_simulation simulation = {7, 0, PATHS, 1, ROWS - 1, SR_EXACT, SR_PSEUDO_RANDOM, 0};
    double *rates = malloc(ROWS * PATHS * sizeof *rates);
    if (!rates) abort();
    CHECK_OK(sr_vasicek_simulate(&model, 0.03, &simulation, rates, ROWS * PATHS));
    press_escape_at_poll(NEVER);
    XLOPER12 *result = CALL("SR.VASICEK.SIMULATE", MODEL, N(1), N(ROWS - 1), N(PATHS), N(7), T("exact"));
    int wrong = 0;
    for (int path = 0; path < PATHS; path++)
        for (int row = 0; row < ROWS; row++) wrong += !is_number(cell(result, row * PATHS + path), rates[path * ROWS + row]);
    CHECK(has_shape(result, ROWS, PATHS) && wrong == 0 && polls >= 2);
    release(result);
    free(rates);
}

/* The job must give #N/A, and not poll again. */
#define STOPS_AT(poll, result)                             \
    do {                                                   \
        press_escape_at_poll(poll);                        \
        CHECK(is_error(result, xlerrNA) && polls == poll); \
    } while (0)

static void escape(void) {
    STOPS_AT(3, PRICE(100, 1e7));
    STOPS_AT(3, PRICE(1e6, 1000));
    STOPS_AT(3, CALL("SR.VASICEK.SIMULATE", MODEL, N(1), N(1000), N(2201)));
    STOPS_AT(3, CALL("SR.CIR.QUANTILE", N(0.2), N(0.05), N(0.1), N(0.03), N(1), repeated(0.9, 5000)));
    STOPS_AT(3, CALL("SR.DOTHAN.ZCB", N(0.01), N(0.2), N(0.03), repeated(5, 100)));
    STOPS_AT(2, CALL("SR.HULL_WHITE.CALIBRATE", CURVE, T("cap"), repeated(1, 100), repeated(30, 100), N(12), repeated(0.04, 100),
                     repeated(0.01, 100), T("normal")));
    STOPS_AT(1, CALL("SR.VASICEK.BERMUDAN", MODEL, T("payer"), N(0.03), N(1), N(10), N(2)));
    STOPS_AT(1, CALL("SR.BDT.ZCB", CURVE, N(1), N(0.1), N(0.005), N(30)));
    STOPS_AT(1, CALL("SR.CIR.FIT", repeated(0.03, 5000), N(0.004)));
    STOPS_AT(1, CALL("SR.CIR.CALIBRATE", CURVE));
    press_escape_at_poll(1);
    CHECK(is_text(WHY(100, 1e7), "stopped by Esc: Ctrl+Alt+F9 calculates it again"));
    /* Short jobs do not pay for a poll. */
    press_escape_at_poll(1);
    CHECK(has_shape(PRICE(100, 1000), 3, 2) && CALL("SR.VASICEK.ZCB", MODEL, N(1))->val.num > 0 && polls == 0);
    press_escape_at_poll(NEVER);
}

static HWND window(const char *class_name, const char *title, DWORD style, HWND parent) {
    WNDCLASSA description = {.lpfnWndProc = DefWindowProcA, .hInstance = GetModuleHandleA(NULL), .lpszClassName = class_name};
    if (!GetClassInfoA(NULL, class_name, &(WNDCLASSA){0})) RegisterClassA(&description);
    HWND made = CreateWindowA(class_name, title, style, 0, 0, 100, 100, parent, NULL, description.hInstance, NULL);
    CHECK(made != NULL);
    return made;
}

static HWND dialog(const char *class_name, const char *title, int edit_boxes, int scroll_bars) {
    HWND made = window(class_name, title, WS_POPUP | WS_VISIBLE, NULL);
    for (int i = 0; i < edit_boxes; i++) window("EDTBX", "", WS_CHILD, made);
    for (int i = 0; i < scroll_bars; i++) window("ScrollBar", "", WS_CHILD, made);
    return made;
}

static DWORD WINAPI does_long_work(void *unused) {
    (void)unused;
    return has_shape(PRICE(64, SLICE / 64), 3, 2);
}

static int works_beside(HWND open) {
    int works = does_long_work(NULL);
    DestroyWindow(open);
    return works;
}

static void dialogs(void) {
    HWND wizard = dialog("bosa_sdm_XL9", "Function Arguments", 5, 1);
    CHECK(is_error(PRICE(100, 1e7), xlerrNA) && is_error(CALL("SR.VASICEK.SIMULATE", MODEL, N(1), N(1000), N(16000)), xlerrNA));
    CHECK(is_text(WHY(100, 1e7), "not calculated while the function wizard is open"));
    CHECK(has_shape(PRICE(100, 1000), 3, 2));

    DWORD worked = 0;
    HANDLE recalculation = CreateThread(NULL, 0, does_long_work, NULL, 0, NULL);
    CHECK(WaitForSingleObject(recalculation, INFINITE) == WAIT_OBJECT_0 && GetExitCodeThread(recalculation, &worked) && worked);
    CloseHandle(recalculation);
    ShowWindow(wizard, SW_HIDE);
    CHECK(works_beside(wizard));

    CHECK(!works_beside(dialog("bosa_sdm_XL9", "Funktionsargumente", 5, 1)));
    CHECK(!works_beside(dialog("bosa_sdm_XL9", "", 0, 0)));
    CHECK(works_beside(dialog("bosa_sdm_XL9", "Find and Replace", 2, 0)));
    CHECK(works_beside(dialog("bosa_sdm_XL9", "Suchen und Ersetzen", 2, 1)));
    CHECK(works_beside(dialog("XLMAIN", "", 5, 1)));
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    open_add_in(argv[1], argv[2]);
    divided_price(100, 50001, SR_PSEUDO_RANDOM, "pseudo random");
    divided_price(64, 65536 + 32, SR_SOBOL, "sobol");
    /* Three paths make a piece, so pairs are split. */
    divided_price(600000, 8, SR_ANTITHETIC, "antithetic");
    divided_paths();
    escape();
    dialogs();
    CHECK(breaches == 0);
    return summarise_checks();
}
