#!/bin/sh
# freeze-release.sh COMMIT: keeps that release's headers and callers in ffi-tests/releases, for
# `make test-releases`. The archive names its commit: `gzip -dc ARCHIVE | git get-tar-commit-id`.
set -eu
cd "$(dirname "$0")/.."
version=$(git show "$1:Cargo.toml" | sed -n 's/^version = "\(.*\)"/\1/p')
# The reference tables are large and come from outside the library, so today's serve.
git archive --format=tar.gz -9 -o "ffi-tests/releases/$version.tar.gz" "$1" -- include examples-c docs/rust.md tests \
    ':(exclude)tests/reference' ':(glob)ffi-tests/*.[ch]' ':(glob)ffi-tests/*.cpp' ffi-tests/conformance
