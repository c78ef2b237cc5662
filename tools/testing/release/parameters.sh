#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Each parameter of each released overlay still changes the device tree, and as it did then.
# That the drivers obey the change is for effects.sh, which must have a case for the parameter.
top=$PWD
. tools/testing/machine/lib.sh
. tools/testing/e2e/lib.sh

release=tools/testing/release
set_parameters=$(parameters_tool) || exit
work=$(mktemp -d build/parameters.XXXXXX)
trap 'rm -rf "$work"' EXIT

# Today's overlay describes the same display with other nodes than this one, so only their
# effects can be compared.
reshaped=$release/1.2.0/overlays/linedisp-i2c-lcd.dtbo

# trials OVERLAY PARAMETER: lines of "PARAMETERS BEFORE", where the first differs from the default
trials()
{
	case $1:$2 in
	*:speed) echo ,speed=250000 ;;
	*:label | *:text) echo ",$2=front" ;;
	*:brightness) echo ,brightness=0 ;;
	nju3427:duty) echo ,duty=8 ;;
	*:duty) echo ,duty=10 ;;
	tm1637:digits) echo ,digits=6 ;;
	*:digits | *:pin_pattern) echo ",$2=3" ;;
	futaba8:display_width) echo ,display_width=6 ;;
	*:display_width) echo ,display_width=8 ;;
	nju6427:display_height) echo ,display_height=2 ;;
	*:display_height) echo ,display_height=4 ;;
	*:clock_frequency) echo ,clock_frequency=100000 ;;
	*:rom) echo ,rom=a02 ;;
	*i2c-lcd:backlight_low) echo ,backlight_low ;;
	*:backlight_low) echo ,pin_bl=16,backlight_low ,pin_bl=16 ;;
	*:addr) echo ,addr=0x3f ;;
	*:i2c-path) echo ,i2c-path=/board/logic2 ;;
	*:spi0-0) echo ,spi0-1,spi0-0 ,spi0-1 ;;
	*:keys) printf '%s\n' ',keys ,keys=off' ',keys=off ,keys' ;;
	*:pin_d[0-3]) echo ",8bit,$2=16 ,8bit" ;;
	*i2c-lcd:pin_d7) echo ,pin_d7=0 ;;
	*i2c-lcd:pin_*) echo ",$2=7" ;;
	*:*pin*) echo ",$2=16" ;;
	*) echo ",$2" ;;
	esac
}

# changes DTBO TRIALS: "TRIAL + PROPERTY" for what each adds to the board, and "-" for what it
# takes away. The trial "," is the overlay with no parameter.
changes()
{
	for line in ',' $(tr ' ' '\n' <"$2" | sort -u); do
		echo "@ $line"
		# shellcheck disable=SC2086 # one word a parameter
		(IFS=, && exec "$set_parameters" ${line#,}) <"$1" >"$work/set.dtbo" &&
			fdtoverlay -i "$work/board.dtb" -o - "$work/set.dtbo" | dtc -q -I dtb -O dts ||
			echo "refused"
	done | awk '
		function compare(one, other, trial, sign,    count, lines) {
			for (count = split(tree[one], lines, "\n"); --count > 0;)
				if (!((other, lines[count]) in has))
					print trial, sign, lines[count]
		}
		FILENAME != "-" { before[$1] = NF > 1 ? $2 : ","; next }
		$1 == "@" { line = $2; path = ""; next }
		$0 == "refused" { refused[line]; next }
		# A display on GPIOs is now named after its pin, which is 16 in each trial.
		/-16 {$/ { sub(/-16$/, "", $1) }
		/{$/ { path = path "/" $1; next }
		/};$/ { sub(/\/[^\/]*$/, "", path); next }
		NF && $1 != "phandle" && path !~ /__symbols__/ {
			# The number by which a gpio-leds node refers to its display may change.
			sub(/\tgpios = <0x[0-9a-f]* /, "\tgpios = <")
			$1 = $1
			tree[line] = tree[line] path " " $0 "\n"
			has[line, path " " $0]
		}
		END {
			compare(",", "none", ",", "+")
			for (line in before)
				if (!(line in refused)) {
					compare(line, before[line], line, "+")
					compare(before[line], line, line, "-")
				}
		}' "$2" -
}

# faults NAME TODAY.DTBO: prints what is wrong with it, by each release that had the overlay
faults()
{
	for released in "$release"/*/overlays/"$1".dtbo; do
		fdtget -p "$released" /__overrides__
	done | sort -u | tee -a "$work/names" | while read -r parameter; do
		trials "$1" "$parameter"
	done >"$work/trials"
	changes "$2" "$work/trials" >"$work/today"
	awk 'NR == FNR { changed[$1]; next } !($1 in changed) { print $1, "does nothing" }' \
		"$work/today" "$work/trials"

	for released in "$release"/*/overlays/"$1".dtbo; do
		if [ "$released" = $reshaped ] || cmp -s "$released" "$2"; then continue; fi
		for parameter in $(fdtget -p "$released" /__overrides__); do
			trials "$1" "$parameter"
		done >"$work/trials"
		# "duty" once switched digits off in the tree. The driver now drops them; see duty.sh.
		changes "$released" "$work/trials" | grep -v '^,duty=.*/digit@. status = ' |
			grep -vxFf "$work/today" | sed "s|^|$released had |"
	done
}

names=$(basename -a -s .dtbo "$release"/*/overlays/*.dtbo | sort -u)
plan $(($(echo "$names" | wc -l) + 3))

{ echo '/dts-v1/;' && cat tools/testing/machine/board.dtsi; } | dtc -q -@ -O dtb -o "$work/board.dtb"
for name in $names; do
	dts/compile.sh "dts/$name-overlay.dts" "$work/$name.dtbo"
	is "$name and each of its parameters give what they gave" '' "$(faults "$name" "$work/$name.dtbo" 2>&1)"
done

# What "keep" does is seen only after the machine's end, in the releases' pictures.
{ echo keep && sed -n 's/^[[:space:]]*effect \([^ ]*\) .*/\1/p' $release/effects.sh; } >"$work/tried"
is 'effects.sh has a case for each' '' "$(sort -u "$work/names" | grep -vxFf "$work/tried")"

# plant PARAMETER TARGET: prints the faults of an overlay in which it sets that instead
plant()
{
	cp "$work/dvp630.dtbo" "$work/planted.dtbo"
	# shellcheck disable=SC2046 # one word a byte
	fdtput -tbx "$work/planted.dtbo" /__overrides__ "$1" \
		$(fdtget -tbx "$work/planted.dtbo" /__overrides__ "$1" | cut -d' ' -f1-4) \
		$(printf '%s\0' "$2" | od -An -tx1)
	faults dvp630 "$work/planted.dtbo"
}

has 'a parameter that merges and does nothing is found' ',speed=250000 does nothing' \
	"$(plant speed spi-max-frequency:0=500000)"
has 'and one that sets what no driver reads' 'had ,keep + ' "$(plant keep 'retain-state?')"
finish
