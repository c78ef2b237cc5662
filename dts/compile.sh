#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# compile.sh SOURCE OUTPUT: builds one overlay, with no kernel tree. The source may include the
# files in this folder. The OUTPUT "-" is the standard output.
set -eu

if ! command -v dtc >/dev/null || ! command -v cpp >/dev/null ||
	[ ! -f /usr/include/linux/input-event-codes.h ]; then
	echo "Overlays need the packages device-tree-compiler, cpp and linux-libc-dev." >&2
	exit 1
fi

source=$(cpp -undef -x assembler-with-cpp -I "$(dirname "$0")" "$1")
# These checks mistake parameters and dormant fragments for ordinary nodes.
# A disc begins at the address of its first sector.
printf '%s\n' "$source" | dtc -@ -I dts -O dtb -o "$2" \
	-W no-label_is_string -W no-gpios_property -W no-unit_address_vs_reg -W no-unique_unit_address
