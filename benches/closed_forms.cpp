// Bond prices and options on zeros, in nanoseconds each, over maturities up to 30 years.
#include <numeric>
#include <ql/models/shortrate/onefactormodels/coxingersollross.hpp>
#include <ql/models/shortrate/onefactormodels/vasicek.hpp>
#include <string>
#include <vector>

#include "harness.hpp"

namespace bench {
namespace {

namespace ql = QuantLib;

constexpr int count = 1000, repeats = 20;
constexpr double r = 0.03;

double maturity(int i) { return 0.03 * (i + 1); }

// The mean of `price(i)`.
template <class Price>
Side each(const char *name, Price price) {
    return {name, count * repeats, [=] {
                double sum = 0;
                for (int repeat = 0; repeat < repeats; repeat++)
                    for (int i = 0; i < count; i++) sum += price(i);
                return sum / (count * repeats);
            }};
}

template <class Model, class Zcb, class Batch, class Option>
void compare_model(const std::string &name, Model model, Zcb zcb, Batch batch, Option option, const ql::OneFactorAffineModel &peer) {
    std::vector<double> taus(count), prices(count), strikes(count);
    for (int i = 0; i < count; i++) taus[i] = maturity(i);
    const Side peer_bonds = each("QuantLib", [&](int i) { return peer.discountBond(0, taus[i], r); });
    compare((name + " bond prices in a batch").c_str(), {"", count * repeats, [&] {
                for (int repeat = 0; repeat < repeats; repeat++) check(batch(&model, r, taus.data(), count, prices.data()));
                return std::accumulate(prices.begin(), prices.end(), 0.0) / count;
            }}, peer_bonds, 1e-13, 50);
    compare((name + " bond price").c_str(), each("", [&](int i) {
                double price;
                return check(zcb(&model, r, taus[i], &price)), price;
            }), peer_bonds, 1e-13, 50);

    // Expiries of 6 months to 5 years on a bond 1 to 10 years longer, within 2% of the forward price.
    const auto expiry = [](int i) { return 0.5 * (1 + i % 10); };
    const auto end = [&](int i) { return expiry(i) + 1 + i / 10 % 10; };
    for (int i = 0; i < count; i++)
        strikes[i] = peer.discountBond(0, end(i), r) / peer.discountBond(0, expiry(i), r) * (0.98 + 0.004 * (i / 100));
    compare((name + " option on a zero").c_str(), each("", [&](int i) {
                double price;
                return check(option(&model, r, SR_CALL, strikes[i], expiry(i), end(i), &price)), price;
            }), each("QuantLib", [&](int i) { return peer.discountBondOption(ql::Option::Call, strikes[i], expiry(i), end(i)); }), 1e-10);
}

}  // namespace

void closed_forms() {
    compare_model("Vasicek", sr_vasicek{0.3, 0.05, 0.02}, sr_vasicek_zcb, sr_vasicek_zcb_batch, sr_vasicek_zcb_option, ql::Vasicek(r, 0.3, 0.05, 0.02));
    compare_model("CIR", sr_cir{0.3, 0.05, 0.1}, sr_cir_zcb, sr_cir_zcb_batch, sr_cir_zcb_option, ql::CoxIngersollRoss(r, 0.05, 0.3, 0.1));
}

}  // namespace bench
