# First run `make TARGET=thumbv7em-none-eabihf` in the repository's root.
SHORTRATE ?= ../../build/thumbv7em-none-eabihf
INCLUDE ?= ../../include
OUT ?= $(SHORTRATE)

CPU := -mthumb -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16
# Output is by semihosting, with a printf that knows only integers.
BOARD := --specs=picolibc.specs --oslib=semihost --crt0=hosted -DPICOLIBC_INTEGER_PRINTF_SCANF -T board.ld

# --gc-sections drops every function that the program does not call.
$(OUT)/firmware.elf: main.c $(SHORTRATE)/libshortrate.a board.ld
	arm-none-eabi-gcc $(CPU) $(BOARD) -Os -Wall -Wextra -Werror -Wdouble-promotion -pedantic -I$(INCLUDE) \
		-Wl,--gc-sections,-z,noexecstack $(filter-out %.ld,$^) -o $@

.PHONY: run
run: $(OUT)/firmware.elf
	timeout 60 qemu-system-arm -M mps2-an386 -nographic -semihosting -nic none -kernel $< < /dev/null
