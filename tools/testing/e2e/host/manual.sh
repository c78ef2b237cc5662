#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs each block of commands that the README marks with a comment "tested-on: OVERLAY...", on
# each of those. The word "dtoverlay" stands for the README's line for config.txt. $PAGES names
# pages of the manual to take in place of the README.
# A block that never ends has "endless: COMMANDS # shows: ROWS" after that, to be run beside it.
. tools/testing/e2e/lib.sh

work=$(mktemp -d build/manual.XXXXXX)
trap 'rm -rf "$work"' EXIT

# shellcheck disable=SC2086 # one word a page
awk -v work="$work" '
	/^dtoverlay=/ { config = substr($0, 11) }
	/^(\.\.|<!--) tested-on: / {
		page = FILENAME
		gsub(/.*\/|\.rst|\.md/, "", page)
		sub(/ -->$/, "")
		beside = $0
		for (count = 0; count + 3 <= NF && $(count + 3) != "endless:"; count++) {
			folder = work "/" ($(count + 3) == "dtoverlay" ? config : $(count + 3)) "/blocks"
			system("mkdir -p " folder)
			blocks[count] = folder "/" page "-line-" FNR
			if (sub(/.* endless: /, "", beside) || beside != $0)
				print beside >(blocks[count] ".beside")
		}
		next
	}
	/^\.\. code-block::|^```sh$|^$/ { next }
	page == "README" ? /^```$/ : /^[^ ]/ { count = 0 }
	{ for (i = 0; i < count; i++) print substr($0, page == "README" ? 1 : 4) >blocks[i] }' \
	${PAGES:-README.md}

set -- "$work"/*/
plan $#
for overlay; do
	tools/testing/machine/boot.sh -k "$KERNEL" -f tools/testing/e2e/lib.sh -f "${overlay}blocks" \
		-f Documentation/examples -o "$(basename "$overlay")" tools/testing/e2e/host/manual.guest |
		tee "$work/console" | grep -v '^# done'
	has "the machine with $(basename "$overlay") ended" '# done' "$(cat "$work/console")"
done
finish
