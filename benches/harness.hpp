// Times shortrate and a peer in alternation, checks that they agree, and prints the ratio.
#pragma once

#include <shortrate.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <functional>

namespace bench {

// Does the work once and returns a figure that both sides should agree on.
struct Side {
    const char *name;
    double units;
    std::function<double()> run;
};

inline void check(sr_status status) {
    if (status != SR_OK) {
        std::fprintf(stderr, "bench: %s\n", sr_status_message(status));
        std::exit(1);
    }
}

inline double nanoseconds_per_unit(const Side &side, double &answer) {
    auto start = std::chrono::steady_clock::now();
    answer = side.run();
    return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / side.units;
}

inline void print_ratio(const char *work, double our_time, const char *peer, double peer_time) {
    std::printf("%-36s %10.2f ns  %-28s %11.2f ns %7.2fx\n", work, our_time, peer, peer_time, peer_time / our_time);
}

// The best of several rounds for each side, as noise only ever adds time.
inline void compare(const char *work, const Side &ours, const Side &peer, double tolerance, int rounds = 15) {
    double our_time = INFINITY, peer_time = INFINITY, our_answer = 0, peer_answer = 0;
    for (int round = 0; round < rounds; round++) {
        our_time = std::min(our_time, nanoseconds_per_unit(ours, our_answer));
        peer_time = std::min(peer_time, nanoseconds_per_unit(peer, peer_answer));
    }
    print_ratio(work, our_time, peer.name, peer_time);
    if (!(std::fabs(our_answer - peer_answer) <= tolerance)) {
        std::fprintf(stderr, "bench: the answers differ: %.15g and %.15g\n", our_answer, peer_answer);
        std::exit(1);
    }
}

void simulation();
void closed_forms();
void bermudan();
void trades();
void trade_grids();
void g2();
void black_karasinski();
void options();
void curves();
void sobol();
void survey();
Side mkl_euler(unsigned steps, double r, const sr_vasicek &model);
double generator_nanoseconds();

}  // namespace bench
