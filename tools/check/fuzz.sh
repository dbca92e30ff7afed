#!/bin/sh
# Fuzzes the reader for $1 seconds, on a build with coverage and with overflow checks that abort.
. "$(dirname "$0")/common.sh"
out=$build/fuzz
build_checked
mkdir -p "$out/corpus"
clang -std=c99 -O1 $strict -fsanitize=fuzzer ffi-tests/fuzz/series.c "$checked" -Wl,--gc-sections -o "$out/series"
head -n 6 examples-c/data/us-tbill-3m-quarterly.csv > "$out/corpus/tbill"
printf 'Title\r\n"Date";"rate"\r\n13.03.24;-1,5e-1 %%\r\n1 Feb 2024;.\r\n2024Q3;(2)\r\n45000;1' > "$out/corpus/mixed"
printf '\377\3762\0000\0002\0004\000\t\0001\000' > "$out/corpus/utf16"
"$out/series" -seed=1 -max_total_time="$1" -max_len=400 -timeout=5 -artifact_prefix="$out/" "$out/corpus" 2> "$out/log" ||
    { tail -n 30 "$out/log"; fail "the fuzzer found a fault"; }
tail -n 2 "$out/log"
