# SPDX-License-Identifier: GPL-2.0
# The project's own programs for the test machine. image.sh sets the variables.

CC := aarch64-linux-gnu-gcc
CFLAGS := -O2 -Wall -Wextra -Wno-unused-parameter -Werror -static -s -D_GNU_SOURCE -I$(top)/tools/testing/machine/guest -I$(out)
guest := $(top)/tools/testing/machine/guest
support := $(guest)/model.c $(guest)/panel.c $(guest)/test.c
programs := bench calls glass hog key-latency linedispctl map-user process-cost stress virtual-keys

all: $(addprefix $(out)/bin/,$(programs))

$(out)/bin/bench: $(top)/tools/testing/bench/bench.c
$(out)/bin/calls: $(guest)/calls.c
$(out)/bin/hog: $(guest)/hog.c
$(out)/bin/key-latency: $(top)/tools/testing/bench/key-latency.c
$(out)/bin/virtual-keys: $(guest)/virtual-keys.c
$(out)/bin/process-cost: $(top)/tools/testing/bench/process-cost.c
$(out)/bin/map-user: $(guest)/map-user.c
$(out)/bin/stress: $(guest)/stress.c
$(out)/bin/glass: $(guest)/glass.c $(guest)/cells.c $(out)/rom-font.inc $(out)/drawings.inc

$(filter-out %/linedispctl,$(addprefix $(out)/bin/,$(programs))): $(support) $(guest)/guest.h

.PHONY: $(out)/bin/linedispctl
$(out)/bin/linedispctl:
	$(MAKE) -C $(top)/tools/linedispctl O=$(out)/tool PROGRAM=$@ CC=$(CC) CFLAGS='$(CFLAGS)'

$(out)/bin/%:
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -o $@ $(filter %.c,$^)

# The LCD's ROM is not legible in its datasheet, so a console font stands in for it.
# The file has a header of 32 bytes, and then 8 for each character.
$(out)/rom-font.inc: /usr/share/consolefonts/spleen-5x8.psfu.gz $(guest)/Makefile
	mkdir -p $(@D)
	gzip -dc $< | od -An -v -tu1 -j32 -N2048 | sed 's/[0-9]\+/&,/g' >$@

# Each drawing of the driver's font, as its characters and a string of its dots.
$(out)/drawings.inc: $(top)/drivers/linedisp/dots/drawings.h $(guest)/Makefile
	mkdir -p $(@D)
	LC_ALL=C sed -n '/^\t{ L".*, { /{s/, [A-Z]*, { /@/; s/ } },$$//; s/, //g; s/@\(.*\)/, "\1" },/p}' $< >$@
