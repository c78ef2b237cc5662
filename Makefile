# SPDX-License-Identifier: GPL-2.0
# The commands of the project. The kernel's build reads Kbuild, not this.

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build

overlays := $(patsubst %-overlay.dts,%.dtbo,$(wildcard dts/*-overlay.dts))
e2e := tools/testing/e2e
release := tools/testing/release
sweeps := $(wildcard $(e2e)/sweep/*.sh)

# TEXT and FIELDS reach the demo as they were typed, dollar signs and all.
ifdef TEXT
override TEXT := $(value TEXT)
export TEXT
endif
ifdef FIELDS
override FIELDS := $(value FIELDS)
export FIELDS
endif

.PHONY: modules dtbs linedispctl install uninstall deb demo picture test test-tool test-sweep \
	test-pi test-stress test-kernels test-install kunit fuzz bench coverage lint check-overlays \
	clean help

modules: ## build the modules for the running kernel, or for KDIR= (with ARCH=, CROSS_COMPILE=)
	@packaging/check-headers.sh '$(KVER)' '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

dtbs: $(overlays) ## build the overlays, in dts/

dts/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi) dts/compile.sh
	dts/compile.sh $< $@

linedispctl: ## build the tool, in tools/linedispctl/ (CC=, CFLAGS=, LDFLAGS=)
	$(MAKE) -C tools/linedispctl

install: dtbs linedispctl ## install the modules through DKMS, and all the rest (DESTDIR=, PREFIX=)
	packaging/install.sh install

uninstall: ## take all that away again
	packaging/install.sh uninstall

deb: ## build the Debian package, in build/
	@packaging/deb.sh

demo: ## boot the test machine, with a picture of the glass (CHIP=overlay[,parameter], TEXT=12:34, FIELDS=track=07)
	@tools/testing/machine/demo.sh

picture: ## draw the README's picture again, from the models
	@tools/testing/machine/image.sh stock
	@tools/testing/picture/picture.sh stock Documentation/displays.svg

test: ## run the KUnit suites, the tool's tests, and each feature once from end to end
	@tools/testing/machine/run.sh 6.12 $(e2e)/kunit.sh $(release)/release.sh tools/testing/unit/unit.sh \
		$(e2e)/host/*.sh $(release)/effects.sh $(e2e)/machine/*.sh

test-tool: ## run the tool's tests alone, on the host, in seconds
	@IMAGE_IS_BUILT=1 tools/testing/machine/run.sh host tools/testing/unit/unit.sh

test-sweep: ## try the features on every board, size and kind of glass
	@tools/testing/machine/run.sh 6.12 $(e2e)/sweep/setup.sh $(filter-out %/setup.sh,$(sweeps)) \
		$(release)/parameters.sh $(release)/targets.sh

test-pi: ## boot an emulated Pi 3 on Debian's kernel (DTBS=folder with the Pi's own tree)
	@DTBS='$(DTBS)' tools/testing/machine/run.sh stock $(e2e)/stock/pi.sh $(e2e)/stock/pi-leds.sh

test-stress: ## faults, races and floods, on a kernel with every check on (CYCLES=1000, BRIEF=1)
	@tools/testing/check/stress.sh

test-kernels: ## build for each supported kernel, and boot the oldest and the newest
	@tools/testing/check/kernels.sh

test-install: ## install the package, and a clone, in clean Debian roots
	@tools/testing/check/install.sh

kunit: ## put the project in the newest kernel's tree, and run its kunit.py (KUNIT_ARGS=)
	@tools/testing/check/kunit.sh $(KUNIT_ARGS)

fuzz: ## fuzz the text code on the host, with sanitizers (RUNS=, SEED=)
	@tools/testing/fuzz/fuzz.sh

bench: ## measure bytes, time and memory against their targets (PARTS=commands for the tool's)
	@tools/testing/bench/bench.sh $(PARTS)

coverage: ## line coverage of the tool, and of drivers/ after test-stress
	@tools/testing/bench/coverage.sh

lint: ## checkpatch, shellcheck, sparse, W=1, kernel-doc, the bindings and the manual
	@tools/testing/check/lint.sh

check-overlays: ## try each overlay's parameters (DTBS=folder of a Pi's trees)
	@tools/testing/check/overlays.sh '$(DTBS)'

clean: ## remove what was built here, but not the cached kernels
	rm -rf build $(overlays) tools/linedispctl/linedispctl tools/linedispctl/build
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name modules.order -o -name Module.symvers \) \
		-exec rm -f {} +

help: ## list these
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-15s %s\n", $$1, $$2 }' Makefile
