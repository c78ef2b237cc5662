#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What users stored with each release still loads, and what they wrote against it still works.
#
# Each file in VERSION/expected/ is what facts.sh printed under that release. Later versions
# may add facts. A fact that a correction has changed has the reason in a comment above it.
. tools/testing/e2e/lib.sh

release=tools/testing/release
work=$(mktemp -d build/release.XXXXXX)
trap 'rm -rf "$work"' EXIT

# missing OLD NEW: the lines of the first file that the second lacks
missing()
{
	grep -v '^#' "$1" | grep -vxFf "$2"
}

set -- "$release"/*/expected/* "$release"/*/overlays/*.dtbo
plan $(($# + 27))

for expected in "$release"/*/expected/*; do
	$release/facts.sh "$KERNEL" "$expected" >"$work/facts"
	is "${expected#"$release"/} is as released" '' "$(missing "$expected" "$work/facts")"
done

# properties OVERLAY[,PARAMETER]: each property that this line gives the board, with its path
properties()
{
	tools/testing/machine/overlay.sh "$1" "$work/set.dtbo" || return
	fdtoverlay -i "$work/board.dtb" -o "$work/merged.dtb" "$work/set.dtbo"
	# The number by which a gpio-leds node refers to its display may change.
	dtc -q -O dts "$work/merged.dtb" | sed 's/\(\tgpios = <\)0x[0-9a-f]* /\1/' | awk '
		/{$/ { path = path "/" $1; next }
		/};$/ { sub(/\/[^\/]*$/, "", path); next }
		$1 != "phandle" && path !~ /__symbols__/ { $1 = $1; print path, $0 }'
}

# A value for each parameter that takes one.
value_of()
{
	case $1 in
	speed) echo '=250000' ;;
	label | text) echo '=front' ;;
	brightness) echo '=0' ;;
	duty) echo '=8' ;;
	digits | display_width | pin_pattern) echo '=3' ;;
	display_height) echo '=2' ;;
	pin_d[0-3]) echo '=16,8bit' ;;
	*pin*) echo '=16' ;;
	esac
}

{ echo '/dts-v1/;' && cat tools/testing/machine/board.dtsi; } | dtc -q -@ -O dtb -o "$work/board.dtb"
for released in "$release"/*/overlays/*.dtbo; do
	name=$(basename "$released" .dtbo)
	dts/compile.sh "dts/$name-overlay.dts" "$work/today.dtbo"
	is "${released#"$release"/} and each of its parameters give what they gave" '' "$(
		! cmp -s "$released" "$work/today.dtbo" || exit 0
		for parameter in '' $(fdtget -p "$released" /__overrides__); do
			line=${parameter:+,$parameter$(value_of "$parameter")}
			properties "$released$line" >"$work/old" || echo "$line is no line of the release"
			properties "$work/today.dtbo$line" >"$work/new"
			missing "$work/old" "$work/new" | sed "s/^/$line: /"
		done 2>&1
	)"
done

# The short targets run, in a copy. The others are .ci/run's, and must lead to a program.
mkdir "$work/copy"
cp -r Makefile Kbuild dkms.conf drivers dts packaging tools "$work/copy"
stage=$PWD/$work/stage
for target in help dtbs linedispctl install; do
	succeeds "make $target" make -C "$work/copy" $target DESTDIR="$stage" PREFIX=/usr
done
for module in linedisp upd16312 nju342x nju3426 nju3427 nju6427; do
	has "DKMS builds $module" "]=\"$module\"" "$(grep BUILT_MODULE_NAME "$stage"/usr/src/*/dkms.conf)"
done
succeeds 'the tool is installed' "$stage/usr/bin/linedispctl" --help
for target in uninstall clean; do
	succeeds "make $target" make -C "$work/copy" $target DESTDIR="$stage" PREFIX=/usr
done
for target in modules deb demo test test-pi test-stress test-kernels test-install kunit fuzz \
	bench coverage lint check-overlays; do
	succeeds "make $target has its program" test -x \
		"$(make -sn $target MAKE=: | sed '/^:\|^dts.compile/d; s/^[A-Z]*=[^ ]* //; s/ .*//; q')"
done
finish
