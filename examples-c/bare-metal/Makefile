# First run `make TARGET=thumbv7em-none-eabihf` in the repository's root.
SHORTRATE ?= ../../build/thumbv7em-none-eabihf
INCLUDE ?= ../../include
OUT ?= $(SHORTRATE)

CPU := -mthumb -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16
# The memory map of QEMU's MPS2 board, with output by semihosting: put your board's here.
BOARD := --specs=picolibc.specs --oslib=semihost --crt0=hosted \
	-Wl,--defsym=__flash=0,--defsym=__flash_size=64K,--defsym=__ram=0x20000000,--defsym=__ram_size=8K \
	-Wl,--defsym=__stack_size=4K

# --gc-sections drops every function that the program does not call.
$(OUT)/firmware.elf: main.c $(SHORTRATE)/libshortrate.a
	arm-none-eabi-gcc $(CPU) $(BOARD) -Os -Wall -Wextra -Werror -pedantic -I$(INCLUDE) \
		-Wl,--gc-sections,-z,noexecstack $^ -o $@

.PHONY: run
run: $(OUT)/firmware.elf
	timeout 60 qemu-system-arm -M mps2-an386 -nographic -semihosting -nic none -kernel $< < /dev/null
