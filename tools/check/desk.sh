#!/bin/sh
# The desk example: its figures against tests/reference/desk.csv, and its reading of good and bad files.
. "$(dirname "$0")/common.sh"
desk=$build/examples-c/desk
scratch=$build/desk-check
market="$scratch/a desk's market"

fresh_market() {
    rm -rf "$scratch"
    mkdir -p "$market"
    cp examples-c/market/*.csv "$market"
}

# check_figures CURVES: every figure of the reference is printed once, and any other risk is 0.
check_figures() {
    "$desk" "$market" > "$scratch/printed.txt" || fail "the desk refused its own market"
    awk -v curves="$1" '
        function compare(name, value,    miss) {
            miss = value - expected[name]
            if (value !~ /^-?[0-9]/ || miss * miss > tolerance[name] ^ 2 || seen[name]++) wrong = wrong "\n" name " is " value
        }
        NR == FNR { split($0, cell, ","); if (cell[1] == curves) { expected[cell[2]] = cell[3]; tolerance[cell[2]] = cell[4] }; next }
        /^[A-Z]/ { section = $1 == "Risk" ? $3 : $1; next }
        /^(strike|bermudan|delta|vega|oas|duration)/ {
            compare($1, $2)
            digits = $2
            gsub(/^[-0.]*|\./, "", digits)
            if (NF != 2 || length(digits) != 10) wrong = wrong "\n" $1 " does not have ten digits"
        }
        section == "Calibration" && $1 ~ /^[0-9]/ { compare("sigma " $1, $4) }
        section == "pillar:" && NF { compare($1 " " $2, $3) }
        section == "quote:" && NF { compare("quote " $1, $2) }
        section == "cell:" && NF { compare("cell " $1, $2) }
        END {
            for (name in expected) if (!seen[name] && expected[name] != 0) wrong = wrong "\n" name " is missing"
            if (wrong || !seen["bermudan"]) { print wrong; exit 1 }
        }' tests/reference/desk.csv "$scratch/printed.txt" || fail "the desk's figures on $1 curves"
}

# rewrite FILE COMMAND...: puts a file of a fresh market through the command.
rewrite() {
    file=$1.csv
    shift
    fresh_market
    "$@" < "examples-c/market/$file" > "$market/$file"
}

figures() {
    "$desk" "$1" | grep '^[a-z]'
}

# accepted COMMAND...: it changes no figure, whichever file it rewrites.
accepted() {
    for name in discount forecast swaptions; do
        accepted_in $name "$@"
    done
}

accepted_in() {
    rewrite "$@"
    ! cmp -s "examples-c/market/$file" "$market/$file" || fail "$* changes nothing"
    [ "$(figures "$market")" = "$plain" ] || fail "the desk misreads $*"
}

# expect_refusal MESSAGE: the start of it, from the file's name on.
expect_refusal() {
    status=0
    "$desk" "$market" > "$scratch/printed.txt" 2> "$scratch/message.txt" || status=$?
    [ $status = 1 ] || fail "the status is $status for: $1"
    grep -qF "$market/$1" "$scratch/message.txt" || fail "expected '$1', and got '$(cat "$scratch/message.txt")'"
    ! grep '^[a-z]' "$scratch/printed.txt" || fail "a figure came with: $1"
}

# refused MESSAGE COMMAND...: the message names the file to rewrite.
refused() {
    message=$1
    shift
    rewrite "${message%%.csv*}" "$@"
    expect_refusal "$message"
}

prefixed() { printf "$1"; cat; }
set_cell() { awk -F , -v OFS=, -v line="$1" -v column="$2" -v value="$3" 'NR == line { $column = value } 1'; }
scaled() { awk -F , -v OFS=, -v by="$1" -v unit="${2:-}" 'NR > 1 { for (i = 2; i <= NF; i++) $i = sprintf("%.12g", $i * by) unit } 1'; }
utf16() { printf "$1"; iconv -f UTF-8 -t "$2"; }

fresh_market
check_figures 2
rm "$market/forecast.csv"
check_figures 1

plain=$(figures examples-c/market)
accepted prefixed '\357\273\277'
accepted prefixed 'Close of business; "mid", in years\n# 31 December\n\n'
accepted prefixed 'sep=,\n'
accepted utf16 '\377\376' UTF-16LE
accepted utf16 '\376\377' UTF-16BE
accepted awk '{ printf "%s\r\n", $0 }'
accepted tr '\n' '\r'
accepted awk '{ printf "%s%s", (NR > 1 ? "\n" : ""), $0 }'
accepted awk '{ print; print ""; print " , ,," }'
accepted sed 's/$/,,/'
accepted sed 's/,/ , /g'
accepted sed 's/[^,][^,]*/"&"/g'
accepted sed 's/[^,][^,]*/"&"/g; s/\./,/g'
accepted tr ',.' ';,'
accepted tr , '\t'
accepted sed 's/^0.5,/6M,/; s/^10,/10y,/'
accepted_in discount sed 1d
accepted_in discount awk 'NR == 2 { print "0,1" } 1'
accepted_in swaptions set_cell 1 1 ''
accepted_in swaptions scaled 100 %

for name in discount swaptions; do
    fresh_market
    rm "$market/$name.csv"
    expect_refusal "$name.csv: there is no such file"
done
fresh_market
rm "$market/forecast.csv"
mkdir "$market/forecast.csv"
expect_refusal 'forecast.csv: Is a directory'

refused 'forecast.csv: the file is empty' true
refused 'discount.csv:1: the file ends with no row of numbers' sed 1q
refused 'discount.csv: this is a workbook or other binary file' prefixed 'PK\3\4\0'
refused 'discount.csv: this is a workbook or other binary file, or UTF-16' utf16 '' UTF-16LE
refused 'discount.csv:2: "0.2x" in column 1 is not a number' set_cell 2 1 0.2x
for text in nan inf 1e999 0x1 0.9.1 - '#N/A' 1Y; do
    refused "forecast.csv:5: \"$text\" in column 2 is not a number" set_cell 5 2 "$text"
done
refused 'forecast.csv:5: "#REF!" in column 1 is not a number' set_cell 5 1 '#REF!'
refused 'discount.csv:5: a quotation mark is not closed' set_cell 5 2 '"0.9'
refused 'discount.csv:5: the row needs 2 cells' set_cell 5 2 ''
refused 'discount.csv:5: the row needs 2 cells' set_cell 5 2 0,945
refused 'discount.csv:5: time 1 is repeated' set_cell 5 1 1
refused 'discount.csv:5: time 0.75 comes after 1' set_cell 5 1 0.75
refused 'discount.csv:2: time -1 is not positive' set_cell 2 1 -1
refused 'discount.csv:18: time 21900 is beyond 200' set_cell 18 1 21900
refused 'discount.csv:2: the discount factor at time 0 must be 1' set_cell 2 1 0
refused 'discount.csv:1: the curve has no time after 0' echo 0,1
refused 'discount.csv:5: discount factor 0 is not positive' set_cell 5 2 0
refused 'discount.csv:5: discount factor 0.03 after 0.972529 means a forward rate of 347.9%' set_cell 5 2 0.03
refused 'discount.csv:2: discount factor 99.2914 after 1 means' scaled 100
refused 'discount.csv:1: the line is longer than 8192 bytes' awk 'BEGIN { while (n++ < 100000) printf "1" }'
refused 'discount.csv:1: the row has more than 256 cells' awk 'BEGIN { while (n++ < 257) printf "1," }'
refused 'discount.csv:25001: a curve may have at most 25000 rows' awk 'BEGIN { while (n++ < 25001) print n / 1000 ",1" }'
refused 'discount.csv: the file is larger than 16 MiB' head -c 16777217 /dev/zero

refused 'swaptions.csv:1: the file ends with no row of volatilities' sed 1q
refused 'swaptions.csv:1: the first row must be a label and then the tenors' sed 1d
refused 'swaptions.csv:1: expiries must run down' set_cell 1 1 Tenor/Expiry
refused 'swaptions.csv:1: tenor 2 is repeated' set_cell 1 4 2
refused 'swaptions.csv:6: expiry 1.5 comes after 2' set_cell 6 1 1.5
refused 'swaptions.csv:6: the row needs 11 cells' set_cell 6 11 ''
refused 'swaptions.csv:6: the row needs 11 cells' set_cell 6 12 0.006
refused 'swaptions.csv:6: column 4 is empty' set_cell 6 4 ''
refused 'swaptions.csv:6: volatility -0.008 in column 4 is not positive' set_cell 6 4 -0.008
refused 'swaptions.csv:2: volatility 0.738 in column 2 looks like percent' scaled 100
refused 'swaptions.csv:2: volatility 73.8 in column 2 looks like basis points' scaled 10000
refused 'swaptions.csv:7: 5x5 at 55 bp (line 7), after 4x6 at 72.15 bp (lines 6 and 7): no sigma reaches' set_cell 7 5 0.0055
refused 'swaptions.csv:1: there may be at most 100 tenors' awk 'BEGIN { while (n++ < 101) printf "," n }'
refused 'swaptions.csv:102: there may be at most 100 expiries' awk 'BEGIN { print ",1"; while (n++ < 101) print n ",0.01" }'
echo "desk checks passed"
