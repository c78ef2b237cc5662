#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# picture.sh KERNEL FILE: draws the README's picture into FILE, from the models in the test
# machine, which image.sh has built.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

here=$top/tools/testing/picture
guest=$top/tools/testing/machine/guest
work=$(mktemp -d "$build/picture.XXXXXX")
trap 'rm -rf "$work"' EXIT

aarch64-linux-gnu-gcc -O2 -Wall -Wextra -Werror -static -s -D_GNU_SOURCE -I"$guest" \
	-I"$build/guest" -o "$work/svg" "$here/svg.c" "$guest/cells.c" "$guest/model.c" \
	"$guest/panel.c"
"$top/tools/testing/machine/boot.sh" -k "${1:?usage: picture.sh KERNEL FILE}" -f "$work/svg" \
	-o dv500,label=panel -o futaba8,spi0-1,label=tube -o linedisp-lcd,label=lcd "$here/scene" \
	</dev/null | tr -d '\r' >"$work/console"
grep -qx '</svg>' "$work/console" || die "the machine drew no picture: $(tail -n 5 "$work/console")"
sed -n '/^<svg /,/^<\/svg>$/p' "$work/console" >"$2"
