/* The checked library reports its coverage to the fuzzer. This lets other programs link it. */
#define IGNORE(report) \
    void __sanitizer_cov_##report(void) {}

IGNORE(8bit_counters_init)
IGNORE(pcs_init)
IGNORE(trace_pc_indir)
IGNORE(trace_switch)
IGNORE(trace_cmp1)
IGNORE(trace_cmp2)
IGNORE(trace_cmp4)
IGNORE(trace_cmp8)
IGNORE(trace_const_cmp1)
IGNORE(trace_const_cmp2)
IGNORE(trace_const_cmp4)
IGNORE(trace_const_cmp8)
