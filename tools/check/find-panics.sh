#!/bin/sh
# Names the functions that can panic, for when the link-time proof fails.
. "$(dirname "$0")/common.sh"
"${prefix}objdump" -drC "$out/shortrate.o" |
    awk '/^[0-9a-f]+ <.*>:$/ { $1 = ""; caller = $0 } /R_.*(panic|_fail)/ { print caller, $NF }' |
    sed 's/\[[0-9a-f]\{8,\}\]//g' | grep -v '^ <.text\|^ <core::\(panicking\|slice::index\)' | sort -u
