/* A small part of the memory of QEMU's MPS2 board: put your board's here. */
__flash = 0x00000000;
__flash_size = 16K;
__ram = 0x20000000;
__ram_size = 2K;
__stack_size = 1536;

INCLUDE picolibc.ld
