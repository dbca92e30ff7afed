// What keeps a view refuses a temporary, and the owning types keep theirs. It also stands beside Xlib's macro.
#define Status int
#include <shortrate.hpp>

#include <array>
#include <cmath>
#include <vector>

#include "check.h"

namespace sr = shortrate;
using Doubles = std::vector<double>;

static_assert(std::is_same_v<Status, int>, "the header must give the macro back");

template <class Times, class ZeroRates, class = void>
constexpr bool builds = false;
template <class Times, class ZeroRates>
constexpr bool builds<Times, ZeroRates,
                      std::void_t<decltype(sr::Curve::build(std::declval<Times>(), Doubles{}, 0, 0, std::declval<ZeroRates>()))>> = true;

template <class Rows, class = void>
constexpr bool fits = false;
template <class Rows>
constexpr bool fits<Rows, std::void_t<decltype(sr::Bdt::fit({}, 0, Doubles{}, Doubles{}, 1, Doubles{}, std::declval<Rows>()))>> = true;

template <class Owner, class = void>
constexpr bool lends = false;
template <class Owner>
constexpr bool lends<Owner, std::void_t<decltype(std::declval<Owner>().view())>> = true;

// As std::span: it owns nothing, so a temporary one is harmless.
struct Span {
    double *data() const;
    std::size_t size() const;
};

static_assert(builds<const Doubles &, Doubles &> && builds<const double (&)[2], std::array<double, 2> &>);
static_assert(builds<sr::View<const double>, sr::View<double>> && builds<Span, Span>);
static_assert(!builds<Doubles, Doubles &> && !builds<const Doubles, Doubles &> && !builds<Doubles &, Doubles>);
static_assert(!builds<std::array<double, 2>, Doubles &> && !builds<std::array<const double, 2>, Doubles &>);
static_assert(!builds<std::initializer_list<double>, Doubles &> && !builds<const double (&&)[2], Doubles &>);
static_assert(fits<std::vector<sr_bdt_row> &> && !fits<std::vector<sr_bdt_row>>);
static_assert(lends<const sr::OwnedCurve &> && !lends<sr::OwnedCurve>);

static sr::OwnedCurve market() {
    sr::OwnedCurve curve;
    CHECK(curve.build(Doubles{1, 5}, Doubles{0.02, 0.03}, SR_CONTINUOUS_RATES, SR_LINEAR_ZERO).ok());
    return curve;
}

int main() {
    sr::OwnedCurve copy;
    CHECK(copy.view().zcb(1).status() == SR_TOO_FEW_TIMES);
    {
        const sr::OwnedCurve original = market();
        copy = original;
    }
    CHECK_NEAR(*copy.view().zcb(3), std::exp(-0.075), 1e-15);
    CHECK(copy.build(Doubles{2, 1}, Doubles{0.1, 0.1}, SR_CONTINUOUS_RATES, SR_LINEAR_ZERO).status() == SR_UNSORTED_TIMES);
    CHECK_NEAR(*copy.view().zcb(3), std::exp(-0.075), 1e-15);

    const double times[] = {1, 5}, rates[] = {0.02, 0.03};
    double room[2];
    CHECK(*sr::Curve::build({times, 2}, rates, SR_CONTINUOUS_RATES, SR_LINEAR_ZERO, {room, 2})->zcb(3) == *copy.view().zcb(3));

    const sr::HullWhite model{0.1, 0.01, copy.view()};
    sr::Workspace workspace(sr::pde_workspace_len({}));
    CHECK_NEAR(model.pde_swaption(SR_PAYER, 0.03, times, {}, {}, workspace)->price, *model.swaption(SR_PAYER, 0.03, times), 1e-9);
    sr::Workspace refused(sr::density_workspace_len(1));
    CHECK(refused.size() == 0);
    return summarise_checks();
}
