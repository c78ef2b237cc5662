# SPDX-License-Identifier: GPL-2.0
# Builds PROGRAM, with its objects in the folder O.

O ?= build
PROGRAM ?= linedispctl
CFLAGS ?= -O2 -Wall

top := ../..
core := $(top)/drivers/linedisp
host := $(top)/tools/host
bindings := $(wildcard $(top)/Documentation/devicetree/bindings/auxdisplay/*.yaml)

objects := $(patsubst %.c,$(O)/own/%.o,$(wildcard *.c */*.c))
core_objects := $(patsubst $(core)/%.c,$(O)/core/%.o,$(wildcard $(core)/text/*.c))
compile = $(CC) -D_GNU_SOURCE -I. -I$(O) $(CPPFLAGS) $(CFLAGS) -Wno-missing-field-initializers \
	$(as_core) -c -o $@ $<

$(PROGRAM): $(objects) $(core_objects)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(O)/own/%.o: %.c $(wildcard */*.h) $(O)/facts.inc $(O)/flags
	@mkdir -p $(@D)
	$(compile)

$(O)/core/%.o: $(core)/%.c $(O)/flags
	@mkdir -p $(@D)
	$(compile)

# The layout runs the driver's own text code, which is written for the kernel's warnings.
with_core := $(core_objects) $(O)/own/layout/cells.o $(O)/own/layout/parse.o
$(with_core): $(O)/core/linux/list.h
$(with_core): as_core = -include $(host)/kernel.h -I$(O)/core -I$(core) \
	-Wno-pointer-sign -Wno-sign-compare -Wno-type-limits

$(O)/core/linux/list.h: $(wildcard $(host)/* $(top)/drivers/*.h $(core)/text/*)
	$(host)/headers.sh $(O)/core

$(O)/facts.inc: facts.awk $(top)/dkms.conf $(bindings) $(top)/dts/README
	@mkdir -p $(@D)
	awk -f $^ >$@

# The names are those of the header that this compiler uses, in the header's order.
$(O)/own/keys/names.o: $(O)/key-names.inc
$(O)/key-names.inc: keys/names.awk $(O)/flags
	echo '#include <linux/input-event-codes.h>' | $(CC) $(CPPFLAGS) -E -dD - | awk -f $< >$@

# Objects from another compiler, or with other flags, are of no use.
$(O)/flags: export now = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
$(O)/flags: FORCE
	@mkdir -p $(@D)
	@echo "$$now" | cmp -s - $@ || echo "$$now" >$@

.PHONY: FORCE
.DELETE_ON_ERROR:
