# SPDX-License-Identifier: GPL-2.0
# Builds the host tests in the folder O. unit.sh has built the tool there, with the same CFLAGS.

tool := ../../linedispctl
core := ../../../drivers/linedisp

own := $(filter-out $(tool)/main.c,$(wildcard $(tool)/*.c $(tool)/*/*.c))
objects := $(patsubst $(tool)/%.c,$(O)/own/%.o,$(own)) \
	$(patsubst $(core)/%.c,$(O)/core/%.o,$(wildcard $(core)/text/*.c))
helpers := $(patsubst %.c,$(O)/tests/%.o,$(filter-out %-test.c pi-system.c,$(wildcard *.c)))

$(O)/tests/%.o: %.c $(wildcard *.h $(tool)/*/*.h $(core)/dots/*.h) $(O)/flags
	@mkdir -p $(@D)
	$(CC) -D_GNU_SOURCE -I$(tool) -I$(O) -idirafter $(O)/core $(CFLAGS) -c -o $@ $<

# A test takes from an archive only the files that it needs, so it can stand in for a whole file.
$(O)/tool.a: $(objects) $(helpers)
	rm -f $@
	$(AR) qcs $@ $^

# A comment "wraps: NAME..." in a test sends the calls of those functions to its __wrap_NAME().
$(O)/%-test: $(O)/tests/%-test.o $(O)/tool.a
	$(CC) $(CFLAGS) -o $@ $(filter %.o,$^) $(filter %.a,$^) -lcmocka \
		$(addprefix -Xlinker --wrap=,$(shell sed -n 's|^/\* wraps: \(.*\) \*/$$|\1|p' $*-test.c))

# These stand-ins have the same names as those of other helpers, so they are not in the archive.
$(addprefix $(O)/setup-,boards-test conversation-test pins-test): $(O)/tests/pi-system.o

# The tests of setup install the real overlays in their stand-in for a Pi.
dts := ../../../dts
overlays := $(patsubst $(dts)/%-overlay.dts,$(O)/overlays/%.dtbo,$(wildcard $(dts)/*-overlay.dts))
$(patsubst %.c,$(O)/%,$(wildcard setup*-test.c)): | $(overlays)

$(O)/overlays/%.dtbo: $(dts)/%-overlay.dts $(wildcard $(dts)/*.dtsi)
	@mkdir -p $(@D)
	$(dts)/compile.sh $< $@

.SECONDARY:
.DELETE_ON_ERROR:
