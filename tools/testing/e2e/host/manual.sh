#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs each block of commands that the manual marks with ".. tested-on: OVERLAY". A block that
# never ends has "endless: COMMANDS # shows: ROWS" after that, to be run beside it.
. tools/testing/e2e/lib.sh

work=$(mktemp -d build/manual.XXXXXX)
trap 'rm -rf "$work"' EXIT

awk -v work="$work" '
	/^\.\. tested-on: / {
		page = FILENAME
		gsub(/.*\/|\.rst/, "", page)
		system("mkdir -p " work "/" $3 "/blocks")
		block = work "/" $3 "/blocks/" page "-line-" FNR
		if (sub(/.* endless: /, ""))
			print >(block ".beside")
		next
	}
	/^\.\. code-block::|^$/ { next }
	/^[^ ]/ { block = "" }
	block { print substr($0, 4) >block }' Documentation/*.rst

set -- "$work"/*/
plan $#
for overlay; do
	tools/testing/machine/boot.sh -k "$KERNEL" -f tools/testing/e2e/lib.sh -f "${overlay}blocks" \
		-f Documentation/examples -o "$(basename "$overlay")" tools/testing/e2e/host/manual.guest |
		tee "$work/console" | grep -v '^# done'
	has "the machine with $(basename "$overlay") ended" '# done' "$(cat "$work/console")"
done
finish
