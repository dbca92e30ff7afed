#!/bin/sh
# Counts the instructions that each hot path takes per unit of work, and holds them to their budgets.
. "$(dirname "$0")/common.sh"
program=$out/hot-paths
compile "$program" ffi-tests/hot-paths/main.c

# Valgrind hides AVX-512, so the counts are the same on any x86-64 machine that has AVX2.
[ "$(valgrind -q --tool=none "$program" level)" = avx2 ] || fail "the budgets are for AVX2, which this machine lacks"

over=
while read -r name budget; do
    units=$(valgrind -q --tool=callgrind --toggle-collect='sr_*' --callgrind-out-file="$program.out" "$program" "$name") ||
        fail "$name did not run"
    awk -v name="$name" -v units="$units" -v budget="$budget" '$1 == "totals:" { each = $2 / units }
        END { printf "%-26s %8.1f of %s\n", name, each, budget; exit !(0 < each && each <= budget) }' "$program.out" ||
        over="$over $name"
done < ffi-tests/hot-paths/budgets.txt
[ -z "$over" ] || fail "over the instruction budget:$over"
