# Tests, checks, benchmarks and generated files. Included by the Makefile.
.PHONY: test-excel fuzz test-parallel test test-rust test-c test-targets test-guest test-packaging firmware lint bench accuracy sweep \
	test-hostile test-desk test-scenarios test-docs test-releases cores instructions plots header check-header generated check-generated digests references

test: check-header test-rust test-c test-desk test-scenarios test-docs ## the Rust, C and C++ tests, the desk and scenario examples and the docs' programs; needs only Rust and a C/C++ compiler

test-rust:
	$(CARGO) test --locked --features series

CALLERS := $(addprefix $(BUILD)/,$(basename $(wildcard ffi-tests/*.c ffi-tests/*.cpp)) ffi-tests/no_exceptions)

test-c: $(CALLERS)
	@tools/check/target.sh
	@set -e; for caller in $(CALLERS); do echo $$caller; $$caller $(TBILL); done

$(BUILD)/ffi-tests/no_exceptions: ffi-tests/cpp_wrapper.cpp $(wildcard include/*) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK_CXX) -fno-exceptions -Wshadow

test-targets: $(addprefix target-,host $(CROSS_TARGETS) cortex-m33 cortex-m7 msvc macos) ## the same bits on eleven targets, and a link for macOS; under QEMU, FULL=1 for every call and QUICK=1 for few

cores: $(addprefix core-,$(CROSS_TARGETS) thumbv8m.main-none-eabihf x86_64-pc-windows-msvc aarch64-apple-darwin) ## build and keep Rust's core for each target that rustup has not installed

core-%: FORCE
	@TARGET=$* tools/build-core.sh

target-msvc target-macos: target-%: FORCE
	@tools/check/$*.sh

target-cortex-m7: FORCE
	@TARGET=thumbv7em-none-eabihf CPU=cortex-m7 tools/check/target.sh

target-cortex-m33: FORCE
	@TARGET=thumbv8m.main-none-eabihf CPU=cortex-m33 tools/check/target.sh

target-host: $(LIBRARY)
	@tools/check/target.sh

target-%: FORCE
	@TARGET=$* tools/check/target.sh

EXAMPLES := $(addprefix $(BUILD)/examples-c/,cap_and_swaption scenarios_csv)

test-guest: $(BUILD)/examples-c/demo $(DESK) $(SCENARIOS) $(EXAMPLES) ## the host keeps its libm; a second Rust library links; Valgrind
	@tools/check/guest.sh "$< $(TBILL)" "$(DESK) examples-c/market" $(EXAMPLES) \
		"$(SCENARIOS) PATHS=256 YEARS=5 ADJUST=yes OUTPUT=$(BUILD)/guest-scenarios"

# A variable set for a target would reach the library's build too, and macOS's make has no `private`.
$(BUILD)/examples-c/openmp $(BUILD)/examples-c/mpi: $(BUILD)/%: %.c $(wildcard examples-c/*.h) $(LIBRARY)
	@mkdir -p $(@D)
	$(if $(filter %mpi,$@),mpicc,$(CC) -fopenmp) -std=c99 $(STRICT) $(CFLAGS) $< $(LIBRARY) -lm -o $@

test-parallel: $(addprefix $(BUILD)/examples-c/,openmp mpi) ## the same bits from 1, 2 and 3 threads or ranks
	@tools/check/parallel.sh

test-excel: $(addprefix test-excel-,$(WINDOWS)) ## the add-in and the VBA declarations, under Wine

test-excel-%: excel
	@TARGET=$* tools/check/excel.sh

test-packaging: ## consumers through pkg-config, CMake and Cargo
	@tools/check/cmake-targets.sh
	@tools/check/processors.sh
	@tools/check/packaging.sh

test-desk: $(DESK) ## the desk example's figures against a quadrature, and its reading of good and bad files
	@tools/check/desk.sh

test-scenarios: $(SCENARIOS) ## the scenario set: its martingales from the file, a split run, a full disk, an interrupt and bad settings
	@tools/check/scenarios.sh

test-docs: $(LIBRARY) ## the C and C++ programs in the README and the docs
	@tools/check/snippets.sh

test-releases: $(LIBRARY) ## each release's own C, C++ and Rust callers, against today's library
	@tools/check/releases.sh

HOSTILE_SEEDS := $(if $(QUICK),300,2000)

test-hostile: ## every function on HOSTILE_SEEDS sets of hostile arguments, with time and memory capped
	@tools/check/hostile.sh $(HOSTILE_SEEDS)

instructions: $(LIBRARY) ## instruction counts of the hot paths, against their budgets
	@tools/check/instructions.sh

SECONDS_TO_FUZZ := $(if $(QUICK),15,30)

fuzz: ## fuzz the reader of rate files, for SECONDS_TO_FUZZ
	@tools/check/fuzz.sh $(SECONDS_TO_FUZZ)

firmware: ## flash, stack and instructions on Cortex-M4F, beside textbook C and against the budgets; and instructions on Cortex-M7
	@tools/check/firmware.sh
	@tools/check/double-unit.sh

accuracy: ## the worst error against each reference table
	@$(CARGO) test --locked --features series --quiet --tests -- --nocapture --include-ignored | grep -o 'budget: .*' | cut -c 9- | sort

SWEEP_SCALE := 20

sweep: ## the engines' random sweeps, SWEEP_SCALE times as long as in `make test`
	SWEEP_SCALE=$(SWEEP_SCALE) $(CARGO) test --locked --features series --quiet --test suite sweeps:: -- --nocapture

LEVELS := avx2 portable
MKL := $(BUILD)/mkl

bench: $(BUILD)/bench $(LEVELS:%=$(BUILD)/%/bench) $(VENV)/ready ## speed against QuantLib, MKL and SciPy, on one core
	@set -e; export MKL_THREADING_LAYER=SEQUENTIAL; for program in $(filter %/bench,$^); do $$program; echo; done
	@PYTHONPATH=tools/reference $(VENV)/bin/python benches/cir_likelihood.py $(BUILD)/libshortrate.so
	@PYTHONPATH=tools $(VENV)/bin/python benches/numpy_paths.py $(BUILD)/libshortrate.so
	@PYTHONPATH=tools OPENBLAS_NUM_THREADS=1 $(VENV)/bin/python benches/numpy_economy.py $(BUILD)/libshortrate.so

$(MKL)/ready: benches/requirements.txt $(VENV)/ready
	$(VENV)/bin/pip install --quiet --no-deps --ignore-installed --prefix $(MKL) -r $<
	@touch $@

# The peers' own loops get the best code for this machine.
$(BUILD)/benches/%.o: benches/%.cpp $(wildcard benches/*.hpp) include/shortrate.h $(MKL)/ready
	@mkdir -p $(@D)
	$(CXX) -std=c++17 $(STRICT) -O3 -march=native -isystem $(MKL)/include -c $< -o $@

BENCHES := $(patsubst %.cpp,$(BUILD)/%.o,$(wildcard benches/*.cpp))
PEERS = -lQuantLib $(firstword $(wildcard $(MKL)/lib/libmkl_rt.so*)) -Wl,-rpath,$(abspath $(MKL))/lib

$(BUILD)/bench: $(BENCHES) $(LIBRARY)
	$(CXX) $^ $(PEERS) -o $@

$(LEVELS:%=$(BUILD)/%/bench): $(BUILD)/%/bench: $(BENCHES) FORCE
	@SIMD=$* tools/build-library.sh $(@D)
	$(CXX) $(BENCHES) $(@D)/libshortrate.a $(PEERS) -o $@

lint: $(VENV)/ready ## rustfmt, clippy, the layers, rustdoc, ruff and mypy
	$(CARGO) fmt --check
	rustfmt --check --edition 2024 $$(find ffi-tests src/ffi/capabilities -name '*.rs') tests/stored/write.rs
	$(CARGO) clippy --locked --all-targets --features ffi,header -- -D warnings
	$(CARGO) clippy --locked -- -D warnings
	RUSTFLAGS='--cfg shortrate_simd="portable"' $(CARGO) clippy --locked --target-dir target/portable -- -D warnings
	@tools/check/clippy-targets.sh
	python3 tools/check/layers.py
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --features series --no-deps
	$(VENV)/bin/ruff check --config tools/pyproject.toml tools benches
	$(VENV)/bin/ruff format --check --config tools/pyproject.toml tools benches
	MYPYPATH=tools:tools/reference $(VENV)/bin/mypy --config-file tools/pyproject.toml tools benches

$(BUILD)/fresh/shortrate.h: FORCE
	@mkdir -p $(@D)
	SHORTRATE_HEADER=$(abspath $@) $(CARGO) check --quiet --locked --features header,ffi

header: $(BUILD)/fresh/shortrate.h ## regenerate include/shortrate.h
	cp $< include/shortrate.h

check-header: $(BUILD)/fresh/shortrate.h
	@diff -u include/shortrate.h $< || { echo "include/shortrate.h is stale: run 'make header'"; false; }

GENERATORS := tools/abi.py tools/cpp_wrapper.py tools/vba.py tools/c_reference.py tools/conformance.py

generated: header ## regenerate the header and all that follows from it
	@set -e; for script in $(GENERATORS); do python3 $$script; done

check-generated: check-header ## fail if the ABI has changed or a generated file is stale
	@set -e; for script in $(GENERATORS); do python3 $$script --check; done

digests: ## record the conformance program's bits, after an intended change
	@RECORD=1 SAMPLE=quick tools/check/target.sh
	cp $(BUILD)/conformance.txt ffi-tests/conformance/digests-quick.txt
	@RECORD=1 SAMPLE=sample tools/check/target.sh
	cp $(BUILD)/conformance.txt ffi-tests/conformance/digests-sample.txt
	@RECORD=1 tools/check/target.sh
	cp $(BUILD)/conformance.txt ffi-tests/conformance/digests.txt

references: $(VENV)/ready ## recompute the reference tables
	@set -e; for script in $$(grep -l __main__ tools/reference/*.py); do echo $$script; $(VENV)/bin/python $$script; done

plots: $(LIBRARY) $(VENV)/ready ## redraw the README's figures
	PYTHONPATH=tools/reference $(VENV)/bin/python tools/plots.py $(BUILD)/libshortrate.so
