#!/bin/sh
# Threads and ranks must not change a bit, and more paths must cost only more instructions.
. "$(dirname "$0")/common.sh"
examples=$build/examples-c
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1

# An odd count, so that the splits fall inside antithetic pairs.
for count in 1 2 3; do
    OMP_NUM_THREADS=$count "$examples/openmp" 100003
    mpirun --oversubscribe --mca btl self,vader --mca oob_tcp_if_include lo -n $count "$examples/mpi" 100003 < /dev/null
done > "$build/parallel.txt"
[ "$(uniq -c "$build/parallel.txt" | awk '{ print $1 }')" = 6 ] || { cat "$build/parallel.txt"; fail "the results differ"; }
echo "1, 2 and 3 threads and ranks: $(head -n 1 "$build/parallel.txt")"

# Instructions and peak bytes, of the heap and the stack together.
cost() {
    OMP_NUM_THREADS=1 valgrind --quiet --tool=massif --stacks=yes --peak-inaccuracy=0 --massif-out-file="$build/massif.out" \
        "$examples/openmp" "$1" > /dev/null
    awk -F = '/^time=/ { time = $2 } /^mem_heap_B/ { heap = $2 } /^mem_stacks_B/ { if (heap + $2 > peak) peak = heap + $2 }
        END { print time, peak }' "$build/massif.out"
}
echo "$(cost 16000) $(cost 160000)" | awk '{
    printf "ten times the paths: %.2f times the instructions, %.2f times the memory\n", $3 / $1, $4 / $2
    exit !($3 > 9.5 * $1 && $3 < 10.1 * $1 && $4 < 1.1 * $2) }' || fail "cost does not scale with the paths"
