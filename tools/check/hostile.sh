#!/bin/sh
# Calls every exported function with many seeded hostile arguments, under a cap on time, memory and stack.
# The library is built so that an integer overflow aborts.
. "$(dirname "$0")/common.sh"
build_checked
link="ffi-tests/fuzz/no_coverage.c $checked -Wl,--gc-sections"
compile "$out/hostile" -DRANDOM_TRIALS="$1" ffi-tests/conformance/*.c
(
    ulimit -t $((60 + $1 / 2))
    ulimit -v 65536
    ulimit -s 256
    run "$out/hostile"
) > "$out/hostile.txt" || { grep FAIL "$out/hostile.txt" || tail -n 1 "$out/hostile.txt"; fail "hostile arguments"; }
echo "hostile arguments: $(tail -n 1 "$out/hostile.txt")"
