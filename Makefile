# `make help` lists the targets.
CARGO ?= cargo
BUILD ?= build
PREFIX ?= /usr/local
LIB ?= lib
CFLAGS ?= -O2
CXXFLAGS ?= -O2
# Only from the command line: some systems have a CPU in the environment.
CPU :=
export CARGO BUILD CPU

OUT := $(BUILD)$(if $(TARGET),/$(TARGET))$(if $(CPU),/$(CPU))
LIBRARY := $(OUT)/libshortrate.a
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
STRICT := -Wall -Wextra -Werror -pedantic -ffp-contract=off -Iinclude
TBILL := examples-c/data/us-tbill-3m-quarterly.csv
FILE := $(TBILL)
UNIT := percent
MARKET := examples-c/market
OUTPUT := $(BUILD)/scenarios
WINDOWS := x86_64-pc-windows-gnu i686-pc-windows-gnu
# The slowest to emulate come first, for `make -j`.
CROSS_TARGETS := thumbv6m-none-eabi thumbv7em-none-eabihf riscv32imac-unknown-none-elf \
	aarch64-unknown-linux-gnu $(WINDOWS) wasm32-unknown-unknown

.DELETE_ON_ERROR:
.PHONY: all demo desk scenarios excel install clean help FORCE

all: $(LIBRARY) ## the C library, for this machine or for TARGET=..., and on a Cortex-M for CPU=...

$(LIBRARY): FORCE
	@TARGET=$(TARGET) tools/build-library.sh $(OUT)

demo: $(BUILD)/examples-c/demo ## fit, price and simulate on US T-bill rates, or on FILE=... COLUMN=... FILTER=... and the rest of docs/rate-files.md
	@$< "$(FILE)" "$(COLUMN)" "$(UNIT)" "$(DATES)" "$(CLOCK)" "$(DATE_COLUMN)" "$(FILTER)" "$(FROM)" "$(TO)" "$(FIRST_YEAR)"

DESK := $(BUILD)/examples-c/desk

# Through the environment, so that the shell leaves a folder's name alone.
export MARKET
desk: $(DESK) ## calibrate, and price a Bermudan and a callable bond with their risk, on a made-up market or on MARKET=folder
	@$< "$$MARKET"

SCENARIOS := $(BUILD)/examples-c/scenarios
SETTINGS := MARKET OUTPUT ASSUMPTIONS PATHS YEARS SEED SAMPLING MEASURE ADJUST FIRST_PATH TOTAL_PATHS
GIVEN := $(foreach name,$(SETTINGS),$(if $(filter-out undefined environment,$(origin $(name))),$(name)))
# As they were typed: make would expand a `$` in them.
$(foreach name,$(GIVEN),$(eval override $(name) := $$(value $(name))))
export $(GIVEN)

scenarios: $(SCENARIOS) ## an insurer's scenario set and its report, with MARKET=folder PATHS=... OUTPUT=folder and the rest of docs/scenario-set.md
	@exec $< $(foreach name,$(GIVEN),"$(name)=$$$(name)")

$(DESK): $(wildcard examples-c/desk/*.[ch])
$(SCENARIOS): $(wildcard examples-c/scenarios/*.[ch])
$(DESK) $(SCENARIOS): $(wildcard examples-c/common/*.[ch]) $(LIBRARY)
	@mkdir -p $(@D)
	@$(CC) -std=c99 $(STRICT) -Iexamples-c/common $(CFLAGS) $(filter %.c,$^) $(LIBRARY) -lm -o $@

VENV := $(BUILD)/venv

$(VENV)/ready: tools/requirements.txt
	python3 -m venv $(VENV)
	$(VENV)/bin/pip install --quiet -r $<
	@touch $@

excel: $(addprefix excel-,$(WINDOWS)) $(BUILD)/excel/shortrate.xlsx ## the add-ins, the VBA files and a workbook; needs MinGW
	cp excel/shortrate.bas $(BUILD)/excel

excel-%: FORCE
	@TARGET=$* tools/build-excel.sh $(BUILD)/excel

$(BUILD)/excel/shortrate.xlsx: $(wildcard tools/workbook*.py) tools/spills.py $(LIBRARY) $(VENV)/ready
	@mkdir -p $(@D)
	$(VENV)/bin/python $< $(BUILD)/libshortrate.so $@

SUBSTITUTE = sed 's|@PREFIX@|$(PREFIX)|; s|@LIB@|$(LIB)|; s|@VERSION@|$(VERSION)|; s|@UP@|$(shell echo $(LIB) | sed 's|[^/][^/]*|..|g')|'
install: $(LIBRARY) ## headers, libraries, pkg-config and CMake files, into DESTDIR and PREFIX
	root="$(DESTDIR)$(PREFIX)" && lib="$$root/$(LIB)" && \
	install -d "$$root/include" "$$lib/pkgconfig" "$$lib/cmake/shortrate" && \
	install -m 644 include/shortrate.h include/shortrate.hpp "$$root/include" && \
	cp -Pf $(OUT)/libshortrate.* "$$lib" && \
	{ [ ! -e $(OUT)/shortrate.dll ] || install -D $(OUT)/shortrate.dll "$$root/bin/shortrate.dll"; } && \
	$(SUBSTITUTE) packaging/shortrate.pc.in > "$$lib/pkgconfig/shortrate.pc" && \
	for name in shortrate-config shortrate-config-version; do \
		$(SUBSTITUTE) packaging/$$name.cmake.in > "$$lib/cmake/shortrate/$$name.cmake" || exit; done

clean: ## remove all that was built
	rm -rf $(BUILD) target

help: ## this list
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1|\2/p' $(MAKEFILE_LIST) | awk -F '|' '{ printf "%-18s%s\n", $$1, $$2 }'

$(BUILD)/%: %.c $(wildcard ffi-tests/*.h examples-c/*.h) $(LIBRARY)
	@mkdir -p $(@D)
	@$(CC) -std=c99 $(STRICT) $(CFLAGS) $< $(LIBRARY) -lm -o $@

# C++ programs take the shared library, so that both libraries are exercised.
LINK_CXX = $(CXX) -std=c++17 $(STRICT) $(CXXFLAGS) $< -L$(BUILD) -lshortrate -Wl,-rpath,$(abspath $(BUILD)) -pthread -o $@
$(BUILD)/%: %.cpp $(wildcard ffi-tests/*.h include/*) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK_CXX)

include tools/develop.mk
