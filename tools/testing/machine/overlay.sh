#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# overlay.sh OVERLAY[,PARAMETER...] OUTPUT: makes the overlay that this line of config.txt
# would load. OVERLAY is a name in dts/, or a .dts or .dtbo file.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

overlay=${1%%,*} output=$2
parameters=${1#"$overlay"}

case $overlay in
*.dtbo) cp "$overlay" "$output" ;;
*.dts) "$top/dts/compile.sh" "$overlay" "$output" ;;
*)
	[ -f "$top/dts/$overlay-overlay.dts" ] || die "there is no overlay dts/$overlay-overlay.dts"
	"$top/dts/compile.sh" "$top/dts/$overlay-overlay.dts" "$output"
	;;
esac
[ -n "$parameters" ] || exit 0

tool=$(parameters_tool)
IFS=,
set -f
# shellcheck disable=SC2086 # one word a parameter
"$tool" ${parameters#,} <"$output" >"$output.set"
mv "$output.set" "$output"
