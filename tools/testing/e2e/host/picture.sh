#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The README's picture is what the models show today. If it is not, run "make picture".
. tools/testing/e2e/lib.sh

plan 2
work=$(mktemp -d build/readme.XXXXXX)
trap 'rm -rf "$work"' EXIT

# A character from a ROM counts by its code, since its dots come from the host's font.
without_font()
{
	sed 's/\(class="rom-.."\) d="[^"]*"/\1/' "$1"
}

succeeds 'the picture is drawn' tools/testing/picture/picture.sh "$KERNEL" "$work/drawn.svg"
without_font "$work/drawn.svg" >"$work/drawn"
without_font Documentation/displays.svg >"$work/shipped"
succeeds "it is the README's" diff "$work/shipped" "$work/drawn"
finish
