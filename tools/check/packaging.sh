#!/bin/sh
# Builds and runs small consumers outside the checkout, by every route that the docs offer.
. "$(dirname "$0")/common.sh"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp -r ffi-tests/consumers/* "$scratch"

# A repository of the working tree, so that uncommitted changes are tested too.
mkdir "$scratch/repository"
git ls-files -co --exclude-standard | tar -cf - --ignore-failed-read -T - | tar -xf - -C "$scratch/repository"
git -C "$scratch/repository" init -q -b main
git -C "$scratch/repository" add -A
git -C "$scratch/repository" -c user.name=test -c user.email=test@example.invalid commit -qm test

make --no-print-directory -s install BUILD="$build" DESTDIR="$scratch/stage" PREFIX=/opt/shortrate
built=$(cd "$build" && pwd)
$CARGO package --quiet --locked --allow-dirty --features ffi --target-dir "$scratch/package"
cd "$scratch"
installed=$scratch/stage/opt/shortrate

flags=$(PKG_CONFIG_SYSROOT_DIR=$scratch/stage PKG_CONFIG_PATH=$installed/lib/pkgconfig pkg-config --cflags --libs shortrate)
$CC $strict cmake/main.c $flags -o with-pkg-config
readelf -d with-pkg-config | grep -q 'NEEDED.*libshortrate\.so\.[0-9]' || fail "no versioned soname"
LD_LIBRARY_PATH=$installed/lib ./with-pkg-config
echo "pkg-config: ok"

with_cmake() {
    { cmake -S cmake -B "$@" && cmake --build "$1"; } > cmake.log 2>&1 || { cat cmake.log; fail "CMake $*"; }
    "$1/consumer"
    echo "CMake $1: ok"
}
with_cmake find_package -DCMAKE_PREFIX_PATH="$installed"
with_cmake find_package-shared -DCMAKE_PREFIX_PATH="$installed" -DLIBRARY=shortrate::shared

# The clone has this tree's sources, so it starts from this tree's build, dated after it. Cargo still builds
# again if a source is missing or CMake asks for other settings.
cmake -S cmake -B FetchContent -DGIT_URL="file://$scratch/repository" > cmake.log 2>&1 ||
    { cat cmake.log; fail "CMake did not fetch"; }
cp -r "$built/cargo" FetchContent/_deps/shortrate-build
touch now
find FetchContent/_deps/shortrate-build/cargo -type f -exec touch -r now {} +
with_cmake FetchContent -DGIT_URL="file://$scratch/repository"
with_cmake FetchContent -DSHORTRATE_PRELINK=OFF

# The consumer's flags must not reach the library's own link. Each build starts from the archive above.
with_flags() {
    name=$1
    shift
    mkdir -p "$name/_deps/shortrate-build"
    cp -a FetchContent/_deps/shortrate-build/cargo "$name/_deps/shortrate-build"
    with_cmake "$name" -DGIT_URL=unused -DFETCHCONTENT_SOURCE_DIR_SHORTRATE="$scratch/FetchContent/_deps/shortrate-src" "$@"
}
with_flags address -DCMAKE_C_COMPILER=clang -DCMAKE_C_FLAGS=-fsanitize=address
with_flags undefined -DCMAKE_C_COMPILER=clang -DCMAKE_C_FLAGS=-fsanitize=undefined
with_flags static -DCMAKE_C_FLAGS=-static
with_flags gold -DCMAKE_C_FLAGS=-fuse-ld=gold

tar -xf package/package/shortrate-*.crate
for source in "path = \"$(echo "$scratch"/shortrate-*)\"" "git = \"file://$scratch/repository\""; do
    sed "s|@SOURCE@|$source|" cargo/Cargo.toml.in > cargo/Cargo.toml
    for program in with_std without_std; do
        (cd cargo && $CARGO run --quiet --release --bin $program)
    done
    echo "Cargo by ${source%% *}, with and without std: ok"
done
(cd cargo && $CARGO clippy --quiet --release -- -D warnings)
