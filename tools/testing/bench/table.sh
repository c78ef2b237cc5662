# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# A "row" line is a row of the benchmark's table, and a test case is one of its targets.

chip=$(model chip)
[ -z "$(model port)" ] || chip=backpack
! grep -qsx dv500 "$SYS/label" || chip=dv500

# row WORK MEASURED FLOOR [OTHER]
row()
{
	printf 'row %-12s %-28s %-32s %-17s %s\n' "$chip" "$1" "$2" "$3" "${4:-}"
}

# at_most NAME LIMIT VALUE
at_most()
{
	succeeds "$chip: $1" awk "BEGIN { exit !($3 <= $2) }"
}
