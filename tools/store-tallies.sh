#!/bin/sh
# store-tallies.sh COMMIT: has the library of that release write tests/stored/tallies-VERSION.
set -eu
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
git archive "$1" | tar -xf - -C "$scratch"
folder=$PWD/tests/stored/tallies-$(sed -n 's/^version = "\(.*\)"/\1/p' "$scratch/Cargo.toml")
mkdir -p "$folder" "$scratch/examples/write"
cp tests/stored/write.rs "$scratch/examples/write/main.rs"
cp tests/stored/runs.rs "$scratch/examples/write"
cd "$scratch"
${CARGO:-cargo} run --quiet --locked --example write -- "$folder"
