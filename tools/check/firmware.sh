#!/bin/sh
# Prints flash, stack and instructions for each function family on Cortex-M4F, beside those of textbook C. It enforces
# the budgets, proves that single precision links no routine for doubles, and runs the bare-metal example.
export TARGET=thumbv7em-none-eabihf
. "$(dirname "$0")/common.sh"
tools/build-library.sh "$out"
runner="${runner% -kernel} -icount shift=6 -kernel"

# The textbook's code may fuse operations and need not set errno, as in most firmware.
textbook="-DTEXTBOOK -ffp-contract=fast -fno-math-errno ffi-tests/firmware/textbook.c"
base_flash=0 base_ram=0

# measure FAMILY FLAGS: sets flash, ram, stack and instructions.
measure() {
    family=$1
    shift
    compile "$out/probe" -Os -fno-strict-aliasing -ffunction-sections -fdata-sections -Wl,-u,memory -DFAMILY="$family" \
        ffi-tests/firmware/probe.c "$@"
    figures=$(run "$out/probe") || fail "$family returned an error"
    set -- $("${prefix}size" "$out/probe" | tail -n 1 | cut -f 1-3) $figures
    flash=$(($1 + $2 - base_flash)) ram=$(($2 + $3 - base_ram)) stack=$4 instructions=$5
}

measure_ours() {
    measure "$@"
    [ "$ram" -eq 0 ] || fail "$1 takes static RAM"
}

# hold PRECISION FAMILY: adds the figures that are over their budgets to $over.
over= held=0
hold() {
    while read -r precision name figure budget; do
        [ "$precision $name" = "$1 $2" ] || continue
        eval "value=\$$figure"
        [ "$value" -le "$budget" ] || over="$over
  $1 $2: $figure $value, of $budget"
        held=$((held + 1))
    done < ffi-tests/firmware/budgets.txt
}

families() {
    sed -n 's/^static inline int \([a-z_]*\)(void).*/\1/p' "ffi-tests/firmware/$1" | grep -vx nothing
}

title() {
    echo "$1" | tr _ ' '
}

measure nothing
base_flash=$flash base_ram=$ram

echo '| instructions per unit (flash, stack in bytes) | ours, single | textbook, `float` | ours, double | textbook, `double` |'
echo "|---|--:|--:|--:|--:|"
for family in $(families core.h); do
    row="| $(title "$family") |"
    for kind in single double; do
        case $kind in single) flag=-DSINGLE ;; *) flag= ;; esac
        measure_ours "$family" $flag
        hold $kind "$family"
        row="$row $instructions ($flash, $stack) |"
        measure "$family" $flag $textbook
        row="$row $instructions ($flash, $stack) |"
    done
    echo "$row"
done

printf '\n%s\n%s\n' "| family | precision | instructions per unit | flash, bytes | stack, bytes |" "|---|---|--:|--:|--:|"
for family in $(families single.h | grep -vx whole_core); do
    measure_ours "$family" -DSINGLE
    hold single "$family"
    echo "| $(title "$family") | single | $instructions | $flash | $stack |"
done
for family in $(families double.h); do
    measure_ours "$family"
    hold double "$family"
    echo "| $(title "$family") | double | $instructions | $flash | $stack |"
done

# The core's stack is measured by calling all of it. Its flash is measured without those calls, which are the caller's.
singles=$(grep '_f32$' "$(declared_functions)")
core=$(echo "$singles" | grep -v regression)
measure_ours whole_core -DSINGLE
core_stack=$stack
for function in $core; do
    "${prefix}nm" "$out/probe" | grep -q " $function\$" || fail "whole_core does not call $function"
done
measure_ours nothing -DSINGLE $(printf -- '-Wl,-u,%s ' $core)
stack=$core_stack
hold single whole_core
echo "| all of the core | single | | $flash | $stack |"

[ -z "$over" ] || fail "over the budget:$over"
[ "$held" -eq "$(grep -c '^[a-z]' ffi-tests/firmware/budgets.txt)" ] || fail "a budget's family was not measured"

# With no libraries, the only routines for doubles are the archive's own, which the script discards.
link_without_doubles() {
    $CC -nostdlib -static -T ffi-tests/firmware/no_doubles.ld -Wl,-e,0,--gc-sections,-z,noexecstack \
        $(printf -- '-Wl,--require-defined=%s ' "$@") "$out/libshortrate.a" -o "$out/no-doubles" 2> "$out/no-doubles.log"
}
link_without_doubles $singles || { cat "$out/no-doubles.log" >&2; fail "single precision links a routine for doubles"; }
! link_without_doubles $singles sr_vasicek_mean && grep -q 'discarded section' "$out/no-doubles.log" ||
    fail "the proof misses a function that computes in doubles"
printf '\n%s\n\n' "The $(echo "$singles" | wc -l) functions in single precision link without any routine for doubles."

make --no-print-directory -s -C examples-c/bare-metal SHORTRATE="$(cd "$out" && pwd)" OUT="$(cd "$out" && pwd)" run
