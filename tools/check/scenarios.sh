#!/bin/sh
# The scenario example: its file against the market, its report, and what it leaves when things go wrong.
. "$(dirname "$0")/common.sh"
export LC_ALL=C
scenarios=$build/examples-c/scenarios
scratch=$build/scenarios-check
folder=$scratch/set
csv=$folder/scenarios.csv
report=$folder/report.html
rm -rf "$scratch"
mkdir -p "$scratch"

# generate SETTINGS: a small set in $folder, unless they say otherwise.
generate() {
    "$scenarios" OUTPUT="$folder" PATHS=300 YEARS=3 "$@" > "$scratch/printed.txt" 2> "$scratch/message.txt"
}

made() {
    generate "$@" || fail "$*: $(cat "$scratch/message.txt")"
    [ ! -s "$scratch/message.txt" ] || fail "$*: progress was shown with no terminal"
}

reports() {
    grep -qF -- "$1" "$report" || fail "the report lacks: $1"
}

# check_martingales ERRORS SLACK: from the file, each mean is within ERRORS standard errors and SLACK of its price.
check_martingales() {
    awk -F , -v errors="$1" -v slack="$2" '
        function price(t,    i) {
            for (i = 1; times[i] < t; i++) continue
            return exp(logs[i] + (logs[i - 1] - logs[i]) * (times[i] - t) / (times[i] - times[i - 1]))
        }
        function add(name, value) { sum[name, $2] += value; squares[name, $2] += value * value }
        function compare(name, year, expected,    mean, error) {
            mean = sum[name, year] / paths
            error = sqrt((squares[name, year] / paths - mean * mean) / paths)
            if ((mean / expected - 1) ^ 2 > (errors * error / expected + slack) ^ 2) wrong = wrong "\n" name " in " year " is " mean
        }
        NR == FNR { if (FNR > 1) { times[FNR - 1] = $1; logs[FNR - 1] = log($2) }; next }
        FNR == 1 { next }
        NF != 12 || ($2 == 0 && ($1 != ++paths || $4 $9 $10 $12 != "1111")) || ($2 > 0 && $2 != years + 1) { wrong = "line " FNR }
        {
            years = $2
            add("deflator", $4)
            add("zero_1y", $4 * exp(-$5))
            add("zero_10y", $4 * exp(-10 * $7))
            add("zero_20y", $4 * exp(-20 * $8))
            add("equity", $4 * $9)
            add("property", $4 * $10)
        }
        END {
            for (year = 1; year <= years; year++) {
                compare("deflator", year, price(year))
                compare("zero_1y", year, price(year + 1))
                compare("zero_10y", year, price(year + 10))
                compare("zero_20y", year, price(year + 20))
                compare("equity", year, 1)
                compare("property", year, 1)
            }
            if (wrong || !years) { print wrong; exit 1 }
        }' examples-c/market/discount.csv "$csv"
}

echo "the set"
made PATHS=1024 YEARS=30
[ "$(sed 1q "$csv")" = scenario,year,short_rate,deflator,zero_1y,zero_5y,zero_10y,zero_20y,equity,property,inflation,price_index ] ||
    fail "the columns"
[ $(wc -l < "$csv") = $((1 + 1024 * 31)) ] || fail "the number of rows"
check_martingales 3 0 || fail "the risk-neutral martingales"
! check_martingales 0 1e-10 > /dev/null || fail "a set is exact without the adjustment"
reports '<h2>Passed</h2>'
reports "<code>$(cksum < "$csv")</code>"
! grep -i '<script\|http\|src=\|[>, "+-]\(nan\|inf\)[<, "%]' "$report" || fail "the report has a script, a link or a broken number"
made PATHS=1024 YEARS=20 MEASURE=real-world SAMPLING=antithetic
check_martingales 4 0 || fail "the real-world martingales"
awk -F , '$2 == 20 { mean += $9 / 1024 } END { exit mean < 3 }' "$csv" || fail "real-world equity earns no premium"
made YEARS=20 ADJUST=yes
check_martingales 0 1e-10 || fail "the adjusted martingales"
reports 'The file is adjusted'
made YEARS=100
reports 'the last years are out of reach'
echo equity_volatility,0.6 > "$scratch/assumed.csv"
made YEARS=10 ASSUMPTIONS="$scratch/assumed.csv"
reports 'too small for its tails'
for sampling in sobol antithetic pseudo-random; do
    for paths in 1 2 3 5; do
        made PATHS=$paths SAMPLING=$sampling
        [ $(wc -l < "$csv") = $((1 + paths * 4)) ] || fail "the rows of $paths $sampling paths"
        reports 'Too few scenarios'
    done
done

echo "a split run"
for settings in SAMPLING=sobol SAMPLING=antithetic SAMPLING=pseudo-random "ADJUST=yes TOTAL_PATHS=300"; do
    made $settings
    sed 1d "$csv" > "$scratch/whole.csv"
    for part in "PATHS=1" "FIRST_PATH=1 PATHS=260" "FIRST_PATH=261 PATHS=39"; do
        made $settings $part
        sed 1d "$csv"
    done | cmp - "$scratch/whole.csv" || fail "the parts differ from the whole with $settings"
done

echo "names, assumptions and the audit"
# The library is built already.
through_make() {
    MAKEFLAGS= make -s -o "$build/libshortrate.a" scenarios BUILD="$build" "$@" > /dev/null
}
market="$scratch/<b>a \"desk's\" & \$HOME \$(x) é"
mkdir "$market"
cp examples-c/market/*.csv "$market"
printf 'name;value\nufr;4,2%%\nlast_liquid_point;20Y\nequity_volatility;0\n' > "$market/assumptions.csv"
through_make MARKET="$market" OUTPUT="$market/new/folder" PATHS=300 YEARS=3 SEED=7 || fail "make mangles a name"
cp "$market"/new/folder/* "$folder"
reports '&lt;b&gt;a &quot;desk&#39;s&quot; &amp; $HOME $(x) é'
reports 'up to 20 years'
reports 'forward rate of 4.2%'
awk -F , 'NR > 1 && ($4 * $9 - 1) ^ 2 > 1e-20 { exit 1 }' "$csv" || fail "equity with no volatility is not cash"
words=$(sed -n 's/^<pre class="command">make scenarios \(.*\)<.pre>/\1/p' "$report" |
    sed "s/&lt;/</g; s/&gt;/>/g; s/&quot;/\"/g; s/&#39;/'/g; s/&amp;/\\&/g")
eval "through_make $words OUTPUT=\"\$scratch/again\""
diff -r "$folder" "$scratch/again" || fail "the report's command makes another set"
# Not every disk takes a name that is not UTF-8.
broken=$(printf '%s/a\377\300\200\033b' "$scratch")
if mv "$market" "$broken" 2> /dev/null; then
    made MARKET="$broken"
    reports 'a&#xFFFD;&#xFFFD;&#xFFFD;&#xFFFD;b'
fi

echo "bad settings"
made
cp -R "$folder" "$scratch/earlier"
# left_alone MESSAGE: the last run failed with it, and the folder holds the earlier pair and nothing else.
left_alone() {
    grep -qF -- "$1" "$scratch/message.txt" || fail "expected '$1', and got '$(cat "$scratch/message.txt")'"
    diff -r "$scratch/earlier" "$folder" || fail "the folder changed with: $1"
}
refused() {
    message=$1
    shift
    ! generate SEED=2 "$@" || fail "$* was accepted"
    left_alone "$message"
}
for paths in 0 -1 1e3 1.5 ten ' 1' 1000000000000000 18446744073709551617; do
    refused "PATHS=$paths: it must be a whole number from 1" PATHS="$paths"
done
refused 'OUTPUT=: the value is empty' OUTPUT=
refused 'from 0 to 18446744073709551615' SEED=18446744073709551616
refused 'from 1 to 150' YEARS=151
refused 'sobol, antithetic or pseudo-random' SAMPLING=lattice
refused 'not a setting' PATH=10
refused 'beyond the last scenario' FIRST_PATH=999999999999999
refused 'beyond TOTAL_PATHS' TOTAL_PATHS=299
refused 'give every part TOTAL_PATHS' ADJUST=yes FIRST_PATH=300
refused 'an even number' ADJUST=yes SAMPLING=antithetic PATHS=301
refused 'at least 2 paths' ADJUST=yes PATHS=1
refused 'discount.csv: there is no such file' MARKET="$scratch"
refused 'none.csv: there is no such file' ASSUMPTIONS=none.csv
refused 'Not a directory' OUTPUT="$csv/below"
refused_assumption() {
    printf "$2" > "$scratch/assumed.csv"
    refused "assumed.csv$1" ASSUMPTIONS="$scratch/assumed.csv" MEASURE=real-world
}
refused_assumption ':1: "urf" is not an assumption' 'urf,0.03'
refused_assumption ':1: ufr is 3.3, and must be' 'ufr,3.3'
refused_assumption ':1: the row needs 2 cells' 'ufr'
refused_assumption ':2: ufr is on line 1 too' 'ufr,0.03\nufr,0.04'
refused_assumption ':1: last_liquid_point 61 is beyond' 'last_liquid_point,61'
refused_assumption ': the correlation matrix is not' 'rate_equity_correlation,0.9\nrate_property_correlation,-0.9'
refused_assumption ': no deflator prices' 'equity_volatility,0'

echo "a full disk, and signals"
# The first limit stops the scenarios, and the second only the report.
(ulimit -f 50 && refused 'scenarios.csv: File too large')
(ulimit -f 8 && refused 'report.html: ' PATHS=1)
for signal in INT TERM HUP; do
    # Under nohup, SIGHUP is rightly ignored.
    [ $signal != HUP ] || ! (sh -c 'kill -HUP $$'; exit) 2> /dev/null || continue
    "$scenarios" OUTPUT="$folder" PATHS=100000 2> "$scratch/message.txt" &
    until [ -n "$(find "$folder" -name '.unfinished-*' -size +0)" ]; do kill -0 $!; done
    kill -s $signal $!
    status=0
    wait $! 2> /dev/null || status=$?
    [ "$(kill -l $status)" = $signal ] || fail "the status after SIG$signal is $status"
    left_alone 'stopped by a signal'
done

echo "runs at once"
for seed in 1 2 3 4; do
    "$scenarios" OUTPUT="$scratch/shared" PATHS=300 YEARS=3 SEED=$seed > /dev/null || touch "$scratch/shared/failed" &
done
wait
made SEED="$(sed -n 's/.* SEED=\([0-9]*\) .*/\1/p' "$scratch/shared/report.html")" OUTPUT="$scratch/alone"
diff -r "$scratch/alone" "$scratch/shared" || fail "runs at once mixed their files"

echo "late failures, and spoilt sets"
$CC -std=c99 $strict -c tools/check/scenario-faults.c -o "$scratch/faults.o"
$CC -std=c99 $strict -Iexamples-c/common -U_FORTIFY_SOURCE \
    $(for name in fflush fsync fclose rename sr_validation_add; do echo "-D$name=faulty_$name"; done) \
    examples-c/scenarios/*.c examples-c/common/*.c "$scratch/faults.o" "$build/libshortrate.a" -lm -o "$scratch/faulty"
scenarios=$scratch/faulty
export FAULT
for FAULT in fflush fsync fclose rename; do
    refused 'No space left on device'
done
# spoilt FAULT TEST: the verdict fails, and so does that test.
spoilt() {
    FAULT=$1
    made PATHS=1024 YEARS=10
    reports '<h2>Failed</h2>'
    grep -q "^<tr><td>$2</td>.*class=\"bad\"" "$report" || fail "$2 pass with the fault $1"
}
spoilt leak Martingales
spoilt rates Swaptions
echo "scenario checks passed"
