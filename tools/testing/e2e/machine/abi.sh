#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The sysfs files are those of the ABI document, on the displays and with the modes it gives.
# boot: -f Documentation/ABI/testing/sysfs-class-linedisp -o dv500 -o tools/testing/e2e/overlays/second.dts -o nju6427
. ./lib.sh

plan 9

# documented KINDS: "name mode" for each entry that one of these kinds of display has
documented()
{
	awk -v kinds="every display|$1" '
		/^What:/ { count = split($2, path, "/"); name = path[count] }
		/^\t\t\((RO|RW)[,)]/ {
			mode = /\(RO/ ? 444 : 644
			if (!/^\t\t\(R., / || $0 ~ "^\t\t\\(R., (" kinds ")\\)")
				print name, mode
		}' sysfs-class-linedisp | sort
}

for display in /sys/class/linedisp/*; do
	case $(cat "$display/label") in
	dv500) kinds='segments|7-segment digits' ;;
	second) kinds='segments|7-segment digits|14-segment digits' ;;
	nju6427) kinds='LCDs' ;;
	esac
	is "the files of $(cat "$display/label")" "$(documented "$kinds")" \
		"$(cd "$display" && find . -maxdepth 1 -type f ! -name dev ! -name uevent \
			-exec stat -c '%n %a' {} + | cut -c3- | sort)"
done

# Each entry that names a default as a bare number is held to it.
awk '/^What:/ { count = split($2, path, "/") }
	match($0, /Default: [0-9]+/) { print path[count], substr($0, RSTART + 9, RLENGTH - 9) }' \
	sysfs-class-linedisp >defaults
display=$(dirname "$(grep -l dv500 /sys/class/linedisp/*/label)")
while read -r name value; do
	is "the default of $name" "$value" "$(cat "$display/$name")"
done <defaults
is 'defaults were found' 5 "$(wc -l <defaults)"
finish
