CARGO ?= cargo
BUILD ?= build
CFLAGS ?= -O2
CXXFLAGS ?= -O2
STRICT := -Wall -Wextra -Werror -pedantic -ffp-contract=off -Iinclude
LIBRARY := $(BUILD)/libshortrate.a
TBILL := examples-c/data/us-tbill-3m-quarterly.csv
export CARGO

.PHONY: all demo test test-rust test-c header check-header lint bench clean FORCE
.DELETE_ON_ERROR:

all: $(LIBRARY)

$(LIBRARY): FORCE
	@CC="$(CC)" tools/build-library.sh $(BUILD)

demo: $(BUILD)/examples-c/demo
	$< $(TBILL)

test: check-header test-rust test-c

test-rust:
	$(CARGO) test --locked

CALLERS := $(addprefix $(BUILD)/,$(basename $(wildcard ffi-tests/*.c ffi-tests/*.cpp)))

test-c: $(BUILD)/conformance $(CALLERS)
	$(BUILD)/conformance > $(BUILD)/conformance.txt || { grep FAIL $(BUILD)/conformance.txt; false; }
	@tail -n 1 $(BUILD)/conformance.txt
	@set -e; for caller in $(CALLERS); do echo $$caller; $$caller $(TBILL); done

$(BUILD)/fresh/shortrate.h: FORCE
	@mkdir -p $(@D)
	SHORTRATE_HEADER=$(abspath $@) $(CARGO) check --quiet --locked --features header,ffi

header: $(BUILD)/fresh/shortrate.h
	cp $< include/shortrate.h

check-header: $(BUILD)/fresh/shortrate.h
	@diff -u include/shortrate.h $< || { echo "include/shortrate.h is stale: run 'make header'"; false; }

VENV := $(BUILD)/venv

$(VENV)/ready: tools/requirements.txt
	python3 -m venv $(VENV)
	$(VENV)/bin/pip install --quiet -r $<
	@touch $@

lint: $(VENV)/ready
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets -- -D warnings
	$(CARGO) clippy --locked --all-targets --features ffi,header -- -D warnings
	$(CARGO) clippy --locked --profile c-library --features c-library -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --no-deps
	$(VENV)/bin/ruff check tools
	$(VENV)/bin/ruff format --check tools
	$(VENV)/bin/mypy --config-file tools/pyproject.toml tools

bench: $(BUILD)/bench
	$< $(ONLY)

$(BUILD)/bench: $(wildcard benches/*.cpp benches/*.hpp) $(LIBRARY)
	$(CXX) -std=c++17 $(STRICT) -O3 $(filter %.cpp,$^) $(LIBRARY) -lQuantLib -o $@

$(BUILD)/conformance: $(wildcard ffi-tests/conformance/*) $(LIBRARY)
	$(CC) -std=c99 $(STRICT) $(CFLAGS) $(filter %.c,$^) $(LIBRARY) -o $@

$(BUILD)/%: %.c $(wildcard ffi-tests/*.h) $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) -std=c99 $(STRICT) $(CFLAGS) $< $(LIBRARY) -lm -o $@

# C++ callers take the shared library, so that both libraries are exercised.
$(BUILD)/%: %.cpp $(wildcard ffi-tests/*.h include/*) $(LIBRARY)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(STRICT) $(CXXFLAGS) $< -L$(BUILD) -lshortrate -Wl,-rpath,$(abspath $(BUILD)) -pthread -o $@

clean:
	rm -rf $(BUILD) target
