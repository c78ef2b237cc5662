#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# kunit.sh [KUNIT.PY ARGUMENT...]: places the project in a copy of a kernel tree, as
# drivers/auxdisplay/linedisp, and has the kernel's kunit.py build it in and run it.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

need make gcc libc6-dev bc bison flex python3
source=$("$top/tools/testing/machine/source.sh" 6.12)
tree=$cache/kunit-tree
place=drivers/auxdisplay/linedisp
lock kunit

# A copy by hard links is quick. "sed -i" writes a new file, and so spares the original.
if [ ! -d "$tree" ]; then
	rm -rf "$tree.part"
	cp -al "$source" "$tree.part"
	sed -i "\$a source \"$place/drivers/Kconfig\"\\nsource \"$place/kunit/Kconfig\"" \
		"$tree.part/drivers/auxdisplay/Kconfig"
	sed -i '$a obj-y += linedisp/' "$tree.part/drivers/auxdisplay/Makefile"
	mv "$tree.part" "$tree"
fi
copy_sources "$tree/$place"

cd "$tree"
tools/testing/kunit/kunit.py run --kunitconfig=$place/kunit --timeout=900 "$@"
