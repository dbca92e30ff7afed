#!/bin/sh
# Compiles and runs the C and C++ blocks of the README and the docs. A `text` block after one is its output.
. "$(dirname "$0")/common.sh"
folder=$out/snippets
rm -rf "$folder"
mkdir -p "$folder"
awk -v folder="$folder" '
    FNR == 1 { source = "" }
    /^```(c|cpp)$/ { page = FILENAME; gsub(/.*\/|\.md$/, "", page); file = source = folder "/" page "-" FNR "." substr($0, 4); next }
    /^```text$/ && source { file = source ".expected"; source = ""; next }
    /^```/ { file = "" }
    file { print > file }' README.md docs/*.md

for source in "$folder"/*.c "$folder"/*.cpp; do
    case $source in
        *.c) compile "$source.run" "$source" ;;
        *) ${CXX:-c++} -std=c++17 $strict "$source" $link -o "$source.run" ;;
    esac
    run "$source.run" > "$source.output" || fail "$source"
    [ ! -e "$source.expected" ] || diff "$source.expected" "$source.output" || fail "$source prints something else"
    echo "${source##*/}: ok"
done
