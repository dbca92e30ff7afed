#!/bin/sh
# Stands in for `rustup target add $TARGET` where that cannot run: compiles core once, as a build of the
# library would, and keeps it in the user's cache for later builds.
set -eu
cd "$(dirname "$0")/.."
unset CPU # One core serves all of a target's processors.
. tools/toolchain.sh
! has_own_core || exit 0
folder=$(choose_compiler_with_sources && kept_sysroot)/lib/rustlib/$TARGET
[ ! -d "$folder" ] || exit 0

# Beside its final place, so that one rename installs all of it.
mkdir -p "${folder%/*}"
scratch=$(mktemp -d "$folder.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$scratch/src" "$scratch/kept/lib"
echo '#![no_std]' > "$scratch/src/lib.rs"
{ printf '[package]\nname = "empty"\nedition = "2024"\n[workspace]\n' && shipped_profiles; } > "$scratch/Cargo.toml"
unset RUSTFLAGS
cargo_for_target build --quiet --manifest-path "$scratch/Cargo.toml" --profile $profile --target-dir "$scratch/target"
for crate in core compiler_builtins; do
    cp "$scratch/target/$TARGET/$profile/deps/lib$crate"-*.r* "$scratch/kept/lib"
done
mv -T "$scratch/kept" "$folder"
