/* Awkward ranges, and many calls from two threads. */
#include <shortrate.h>

#include "../check.h"
#include "host.h"

#define MODEL N(0.1), N(0.05), N(0.01), N(0.03)
#define ZCB(tau) CALL("SR.VASICEK.ZCB", MODEL, tau)
#define FIT(rates) CALL("SR.VASICEK.FIT", rates, N(0.25))
#define HISTORY N(.081), N(.064), N(.069), N(.054), N(.058), N(.049), N(.045), N(.047)

static double zcb(double tau) {
    const sr_vasicek model = {0.1, 0.05, 0.01};
    double price;
    sr_vasicek_zcb(&model, 0.03, tau, &price);
    return price;
}

static void shapes(void) {
    XLOPER12 ten = of_type(xltypeInt), *result = ZCB(RANGE(1, 3, N(1), N(2), N(3)));
    CHECK(has_shape(result, 1, 3) && is_number(cell(result, 2), zcb(3)));
    result = ZCB(RANGE(2, 2, N(1), N(2), N(3), N(4)));
    CHECK(has_shape(result, 2, 2) && is_number(cell(result, 1), zcb(2)));
    result = ZCB(RANGE(8, 1, T("years"), N(1), BLANK, E(xlerrNA), N(-1), N(5), BLANK, T("")));
    CHECK(has_shape(result, 8, 1) && is_text(cell(result, 0), "") && is_number(cell(result, 1), zcb(1)));
    CHECK(is_error(cell(result, 2), xlerrValue) && is_error(cell(result, 3), xlerrNA) && is_error(cell(result, 4), xlerrNum));
    CHECK(is_number(cell(result, 5), zcb(5)) && is_text(cell(result, 6), "") && is_text(cell(result, 7), ""));
    ten.val.w = 10;
    CHECK(is_number(ZCB(ten), zcb(10)) && is_number(ZCB(RANGE(1, 1, N(10))), zcb(10)));
}

static void bad_cells(void) {
    CHECK(is_error(ZCB(BLANK), xlerrValue) && is_error(ZCB(MISSING), xlerrValue) && is_error(ZCB(T("10")), xlerrValue));
    CHECK(is_error(ZCB(B(1)), xlerrValue) && is_error(ZCB(E(xlerrDiv0)), xlerrDiv0) && is_error(ZCB(RANGE(2, 1, BLANK, BLANK)), xlerrValue));
    CHECK(is_error(CALL("SR.VASICEK.ZCB", N(0.1), BLANK, N(0.01), N(0.03), N(1)), xlerrValue));
    CHECK(is_error(CALL("SR.VASICEK.ZCB", RANGE(1, 2, N(1), N(2)), N(0.05), N(0.01), N(0.03), N(1)), xlerrValue));
    CHECK(is_error(CALL("SR.VASICEK.ZCB", N(0.1), N(0.05), N(-0.01), N(0.03), N(1)), xlerrNum));
    CHECK(is_error(CALL("SR.VASICEK.ZCB_OPTION", MODEL, T("straddle"), N(0.9), N(1), N(2)), xlerrValue));
    CHECK(is_error(CALL("SR.VASICEK.CAP", MODEL, T("cap"), N(0.03), N(1), N(2.1), N(4)), xlerrNum));
    CHECK(is_error(CALL("SR.VASICEK.SIMULATE", MODEL, N(1), N(4), N(2), BLANK), xlerrValue));
    CHECK(is_error(CALL("SR.VASICEK.SIMULATE", MODEL, N(1), N(4.5), N(2)), xlerrNum));
    CHECK(is_text(CALL("SR.EXPLAIN", T("vasicek.simulate"), MODEL, N(1), N(1048576), N(1)), "the result is larger than a sheet, or than 16,777,216 cells"));
    CHECK(is_error(CALL("SR.VASICEK.SIMULATE", MODEL, N(1), N(2), N(16385)), xlerrNum));
    CHECK(has_shape(CALL("SR.VASICEK.SIMULATE", MODEL, N(1), N(2), N(16384)), 3, 16384));
}

#define BOUNDED_FIT(kappa) CALL("SR.VASICEK.FIT", RANGE(8, 1, HISTORY), N(0.25), MISSING, MISSING, kappa)

static void flagged_fits(void) {
    XLOPER12 *rising = FIT(RANGE(8, 1, N(.001), N(.001), N(.003), N(.008), N(.017), N(.03), N(.041), N(.053)));
    CHECK(has_shape(rising, 7, 3) && is_text(cell(rising, 17), "trending: no mean reversion") && is_text(cell(rising, 20), ""));
    CHECK_NEAR(cell(rising, 4)->val.num, -0.91357, 1e-5);
    XLOPER12 *slow = BOUNDED_FIT(RANGE(1, 2, N(0), N(0.5)));
    CHECK(is_number(cell(slow, 4), 0.5) && is_text(cell(slow, 17), "") && is_text(cell(slow, 20), "on a bound: kappa"));
    XLOPER12 *held = BOUNDED_FIT(N(0.5));
    CHECK(is_number(cell(held, 7), cell(slow, 7)->val.num) && is_number(cell(held, 5), 0) && is_text(cell(held, 20), ""));
    CHECK(is_error(BOUNDED_FIT(RANGE(1, 2, N(0.5), BLANK)), xlerrValue) && is_error(BOUNDED_FIT(BLANK), xlerrValue));
    CHECK(is_error(BOUNDED_FIT(RANGE(1, 2, N(0.5), N(0.1))), xlerrNum));
}

static void series(void) {
    XLOPER12 *plain = FIT(RANGE(8, 1, HISTORY));
    double kappa = cell(plain, 4)->val.num;
    CHECK(has_shape(plain, 7, 3) && is_text(cell(plain, 3), "kappa") && is_text(cell(plain, 2), "standard error") && kappa > 0);
    CHECK(is_number(cell(FIT(RANGE(1, 8, HISTORY)), 4), kappa));
    CHECK(is_number(cell(FIT(RANGE(11, 1, T("3M rate"), HISTORY, BLANK, T(""))), 4), kappa));
    CHECK(is_error(FIT(RANGE(9, 1, T("0.09"), HISTORY)), xlerrValue) && is_error(FIT(RANGE(9, 1, BLANK, HISTORY)), xlerrValue));
    CHECK(is_error(FIT(RANGE(10, 1, HISTORY, BLANK, N(0.04))), xlerrValue) && is_error(FIT(RANGE(9, 1, HISTORY, T("n/a"))), xlerrValue));
    CHECK(is_error(FIT(RANGE(9, 1, HISTORY, E(xlerrNA))), xlerrNA) && is_error(FIT(RANGE(4, 2, HISTORY)), xlerrValue));
    CHECK(is_text(CALL("SR.EXPLAIN", T("SR.VASICEK.FIT"), RANGE(11, 1, T("rate"), HISTORY, BLANK, N(0.04)), N(0.25)), "rates, cell 10: is blank"));
    CHECK(is_text(CALL("SR.EXPLAIN", T("SR.CIR.FIT"), RANGE(10, 1, T("rate"), HISTORY, N(0)), N(0.25)), "rates, cell 10: CIR and CKLS need rates above 0: shift them"));
    CHECK(is_text(CALL("SR.EXPLAIN", T("SR.VASICEK.ZCB"), MODEL, N(1)), "OK") && is_error(CALL("SR.EXPLAIN", T("SUM")), xlerrValue));
}

/* Five swaptions at the money. The first one's forward is 2 bp. */
#define SWAPTIONS(first_strike, first_value)                                                                         \
    RANGE(5, 1, N(1), N(2), N(5), N(10), N(20)), RANGE(5, 1, N(.0002), N(.0002), N(.003), N(.008), N(.012)), T("payer"), \
        RANGE(5, 1, N(1), N(5), N(10), N(10), N(5)), RANGE(5, 1, N(2), N(10), N(15), N(20), N(15)), N(1),            \
        RANGE(5, 1, first_strike, N(.013), N(.016), N(.016), N(.0145)), RANGE(5, 1, first_value, N(.6), N(.45), N(.42), N(.5)), T("black")
#define LOG_LINEAR MISSING, MISSING, MISSING, T("log linear")
#define FIRST_IGNORED RANGE(5, 1, N(0), N(1), N(1), N(1), N(1))

static void quotes(void) {
    XLOPER12 name = T("SR.HULL_WHITE.CALIBRATE");
    XLOPER12 *fit = CALL("SR.HULL_WHITE.CALIBRATE", SWAPTIONS(N(.0002), N(2)), MISSING, LOG_LINEAR);
    CHECK(has_shape(fit, 8, 3) && is_text(cell(fit, 5), "not identified") && is_number(cell(fit, 22), 1));
    CHECK(is_text(cell(fit, 23), "its forward or strike is near zero, and it has wrecked the fit: give it weight 0"));
    fit = CALL("SR.HULL_WHITE.CALIBRATE", SWAPTIONS(N(.0002), N(2)), FIRST_IGNORED, LOG_LINEAR);
    double kappa = cell(fit, 4)->val.num;
    CHECK(has_shape(fit, 7, 3) && kappa > 0);
    CHECK(is_number(cell(CALL("SR.HULL_WHITE.CALIBRATE", SWAPTIONS(E(xlerrNA), T("n/a")), FIRST_IGNORED, LOG_LINEAR), 4), kappa));
    CHECK(is_error(CALL("SR.HULL_WHITE.CALIBRATE", SWAPTIONS(E(xlerrNA), N(2))), xlerrNA));
    CHECK(is_text(CALL("SR.EXPLAIN", name, SWAPTIONS(N(.0002), N(-2))), "values, cell 1: a volatility must be finite and not negative"));

    XLOPER12 years = RANGE(4, 1, T("years"), N(1), N(-2), N(3)), yields = RANGE(4, 1, T("yield"), N(.01), N(.02), BLANK);
    name = T("SR.VASICEK.CALIBRATE_RISK_PRICE");
    CHECK(is_text(CALL("SR.EXPLAIN", name, MODEL, years, yields, RANGE(4, 1, T("weight"), N(1), N(0), N(0))), "OK"));
    CHECK(is_text(CALL("SR.EXPLAIN", name, MODEL, years, yields, RANGE(4, 1, T("weight"), N(1), N(0), N(1))), "yields, cell 4: is blank"));
    CHECK(is_text(CALL("SR.EXPLAIN", name, MODEL, years, yields, RANGE(4, 1, T("weight"), N(1), N(1), N(0))),
                  "maturities, cell 3: a time (tau, t, horizon, expiry or maturity) must be finite and not negative"));
}

static XLOPER12 maturities, history, gap, name;

static DWORD WINAPI calculate(void *calls) {
    DWORD wrong = 0;
    for (int i = 0; i < *(int *)calls / 4; i++) {
        XLOPER12 *results[] = {ZCB(maturities), FIT(history), FIT(gap), CALL("SR.EXPLAIN", name, gap, N(1))};
        wrong += !is_number(cell(results[0], 1), zcb(2)) + !has_shape(results[1], 7, 3) + !is_error(results[2], xlerrValue);
        for (int k = 0; k < 4; k++) release(results[k]);
    }
    return wrong;
}

static size_t heap_in_use(void) {
    PROCESS_HEAP_ENTRY entry = {0};
    size_t bytes = 0;
    while (HeapWalk(GetProcessHeap(), &entry)) bytes += entry.wFlags & PROCESS_HEAP_ENTRY_BUSY ? entry.cbData : 0;
    return bytes;
}

static size_t heap_after_two_threads(int calls_each) {
    HANDLE threads[] = {CreateThread(0, 0, calculate, &calls_each, 0, 0), CreateThread(0, 0, calculate, &calls_each, 0, 0)};
    for (int i = 0; i < 2; i++) {
        DWORD wrong = 1;
        CHECK(WaitForSingleObject(threads[i], INFINITE) == WAIT_OBJECT_0 && GetExitCodeThread(threads[i], &wrong) && !wrong);
        CloseHandle(threads[i]);
    }
    return heap_in_use();
}

static void leaks(void) {
    maturities = RANGE(1, 3, N(1), N(2), N(3)), history = RANGE(8, 1, HISTORY), gap = RANGE(10, 1, HISTORY, BLANK, N(0.04));
    name = T("SR.VASICEK.FIT");
    size_t before = heap_after_two_threads(4);
    CHECK(heap_after_two_threads(50000) == before);
    /* The measure must be able to see one result that is not freed. */
    ZCB(maturities);
    CHECK(heap_in_use() > before);
}

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    open_add_in(argv[1], argv[2]);
    shapes();
    bad_cells();
    series();
    flagged_fits();
    quotes();
    leaks();
    CHECK(breaches == 0);
    return summarise_checks();
}
