/* A link with this script fails if it needs a routine for doubles: Arm's, under their own names or the compiler's,
 * or one of ours. Each has a section of its own in the archive. */
SECTIONS {
    /DISCARD/ : { *(.text.*__aeabi_d* .text.*__aeabi_cd* .text.*__aeabi_*2d .text.*__*df[23] .text.*soft_float*) }
    .text : { *(.text .text.* .rodata .rodata.*) }
}
