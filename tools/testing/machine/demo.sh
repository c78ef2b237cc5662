#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Boots the overlay $CHIP, with any parameters. With $TEXT or $FIELDS set it prints a picture of
# those; without, it gives a shell under a live picture. $FIELDS is like 'track=07 time=12:34'.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

chip=${CHIP:-dvp630}
if [ ! -f "$top/dts/${chip%%,*}-overlay.dts" ]; then
	die "CHIP must be one of: $(find "$top/dts" -name '*-overlay.dts' -printf '%f\n' |
		sed 's/-overlay.dts//' | sort | xargs)"
fi

"$top/tools/testing/machine/image.sh" stock

files=$(mktemp -d "$build/demo.XXXXXX")
trap 'rm -rf "$files"' EXIT
set -- -k stock -o "$chip" "$top/tools/testing/machine/guest/demo"

if [ -n "${TEXT+given}${FIELDS:-}" ]; then
	printf '%b\n' "${TEXT:-}" >"$files/text"
	# A line a field. Its text may have blanks, and goes on up to the next "label=".
	printf '%s\n' "${FIELDS:-}" | sed 's/^ *//; s/ \([A-Za-z0-9_-]\{1,\}=\)/\n\1/g' >"$files/fields"
	"$top/tools/testing/machine/boot.sh" -f "$files/text" -f "$files/fields" "$@" \
		</dev/null >"$files/console"
	tr -d '\r' <"$files/console" | sed -n '/^# done$/q; p'
	grep -q '^# done' "$files/console"
else
	stty size >"$files/size" 2>/dev/null || echo 24 80 >"$files/size"
	"$top/tools/testing/machine/boot.sh" -f "$files/size" -r -t 0 "$@"
fi
