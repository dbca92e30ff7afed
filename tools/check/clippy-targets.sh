#!/bin/sh
# Clippy on the code that this machine's own target leaves out: NEON, the Excel add-in, and loosely aligned doubles.
cd "$(dirname "$0")/../.." || exit
set -eu
for pair in aarch64-unknown-linux-gnu:c-library x86_64-pc-windows-gnu:excel i686-pc-windows-gnu:c-library; do
    (
        TARGET=${pair%:*}
        . tools/toolchain.sh
        cargo_for_target clippy --quiet --locked --profile c-library --features "${pair#*:}" --target-dir target/cross -- -D warnings
    )
done
