#!/bin/sh
# Builds and runs each release's own callers, as they were, against today's library.
. "$(dirname "$0")/common.sh"
library=$(cd "$out" && pwd)

# check_caller NAME SOURCES: the release's header with the shared library, as when only the library is replaced,
# must print what today's header does with the static one.
check_caller() {
    name=$1
    shift
    case $1 in *.cpp) compiler="${CXX:-c++} -std=c++17" ;; *) compiler="$CC -std=c99" ;; esac
    $compiler -I"$release/include" $strict "$@" -L"$library" -lshortrate -Wl,-rpath,"$library" -lm -pthread \
        -o "$release/$name-binary"
    $compiler $strict "$@" $link -lm -pthread -o "$release/$name-source"
    for caller in "$release/$name-binary" "$release/$name-source"; do
        run "$caller" "$release/examples-c/data/us-tbill-3m-quarterly.csv" > "$caller.txt" ||
            { tail "$caller.txt"; fail "$caller"; }
    done
    cmp "$release/$name-binary.txt" "$release/$name-source.txt" || fail "$version: $name depends on the header"
    echo "$version $name: ok with its own header and with today's"
}

# A wrong count fails the program, which tries each constant and the number after them.
count_new_constants() {
    awk -v version="$version" '$1 == version { print $2, $3 }' ffi-tests/releases/constants.txt |
        while read -r refusal count; do
            for source in "$release"/ffi-tests/conformance/*.c; do
                sed "s/, [0-9]*, $refusal)/, $count, $refusal)/" "$source" > "$release/counted.c"
                mv "$release/counted.c" "$source"
            done
        done
}

check_c_and_cpp() {
    for source in "$release"/ffi-tests/*.c "$release"/ffi-tests/*.cpp "$release"/examples-c/*.c*; do
        file=${source##*/}
        # These two need OpenMP or MPI to run.
        case $file in
            mpi.c) mpicc -std=c99 $strict -fsyntax-only "$source" ;;
            openmp.c) $CC -std=c99 -fopenmp $strict -fsyntax-only "$source" ;;
            *) check_caller "${file%.*}" "$source" ;;
        esac
    done
    count_new_constants
    # Its checks hold; its digests belong to the release.
    check_caller conformance "$release"/ffi-tests/conformance/*.c -O1
}

# Prints rustc's arguments for the crates that tests use, as `make test` builds them.
crates() {
    $CARGO build --quiet --locked --profile test --features series --message-format json-render-diagnostics > "$out/crates.json"
    sed -n 's|.*"\([^"]*/deps\)/lib\([a-z_]*\)\(-[0-9a-f]*\.rlib\)".*|-Ldependency=\1 --extern=\2=\1/lib\2\3|p' "$out/crates.json"
    sed -n 's|.*"\([^"]*/libshortrate\.rlib\)".*|--extern=shortrate=\1|p' "$out/crates.json"
}

# One program of all the tests, so that the generic engines are compiled once.
write_rust_program() {
    cat ffi-tests/releases/corrected.rs
    for source in "$release"/tests/*.rs; do
        echo "#[path = \"tests/${source##*/}\"] mod $(basename "$source" .rs);"
    done
}

check_rust() {
    awk -v version="$version" '$1 == version { print $2 }' ffi-tests/releases/corrected.txt | sort > "$release/listed.txt"
    while IFS=: read -r file line; do
        sed "${line}s|\(assert[a-z_]*\)!(|corrected!(\"$file:$line\", \1, |" "$release/$file" > "$release/wrapped.rs"
        mv "$release/wrapped.rs" "$release/$file"
    done < "$release/listed.txt"
    ln -s "$PWD/tests/reference" "$release/tests/reference"

    # A release whose tests are one program already has its own root.
    root=$release/tests/suite/main.rs
    if [ -e "$root" ]; then
        cat ffi-tests/releases/corrected.rs "$root" | grep -v '^//!' > "$release/wrapped.rs"
        mv "$release/wrapped.rs" "$root"
    else
        root=$release/main.rs
        write_rust_program > "$root"
    fi
    CARGO_MANIFEST_DIR=$release rustc --edition 2024 --test -C opt-level=1 --cfg 'feature="series"' $crates "$root" \
        -o "$release/rust"
    RUST_BACKTRACE=0 "$release/rust" --show-output > "$release/rust.txt" ||
        { sed -n '/^failures:/,$p' "$release/rust.txt"; fail "$version: the Rust tests"; }
    sed -n 's/^corrected: //p' "$release/rust.txt" | sort -u | diff "$release/listed.txt" - ||
        fail "$version: ffi-tests/releases/corrected.txt lists a line where no assertion ran"
    echo "$version Rust $(grep '^test result' "$release/rust.txt")"

    rustdoc --edition 2024 --test $crates "$release/docs/rust.md"
}

crates=$(crates)
for archive in ffi-tests/releases/*.tar.gz; do
    version=$(basename "$archive" .tar.gz)
    release=$library/releases/$version
    rm -rf "$release"
    mkdir -p "$release"
    tar -xzf "$archive" -C "$release"
    # A caller may check that its header's version is the library's, which is the one thing that must differ.
    sed "s/^#define SR_VERSION \".*/$(grep '^#define SR_VERSION "' include/shortrate.h)/" "$release/include/shortrate.h" > "$release/today.h"
    mv "$release/today.h" "$release/include/shortrate.h"
    check_c_and_cpp
    check_rust
done
