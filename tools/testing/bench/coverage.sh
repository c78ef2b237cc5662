#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# coverage.sh [drivers|tool]: line coverage, and the lines that no test has run. That of the drivers
# is from the counters in the debug kernel's test logs. That of the tool is from its host tests.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

work=$build/coverage
mkdir -p "$work"

# summarise NAME PATTERN: of gcov's output, the files whose paths begin with that pattern
summarise()
{
	rm -f "$work/$1.missed"
	awk -F: -v name="$1" -v start="$2" -v missed="$work/$1.missed" '
		$3 == "Source" { file = $4; if (!sub(start, "", file) || file ~ /^(\.\.)?\//) file = "" }
		file && $1 !~ /-$/ && $2 + 0 { line = file ":" $2 + 0; hit[line] += $1 !~ /[#=]/ }
		END {
			for (line in hit) {
				lines++
				if (hit[line])
					covered++
				else
					print line | "sort -V >" missed
			}
			if (!lines)
				exit 1
			printf "Line coverage of the %s: %.1f%% (%d of %d; the others are in %s)\n",
				name, 100 * covered / lines, covered, lines, missed
		}'
}

drivers()
{
	gcov=$(cross_prefix arm64)gcov
	for log in "$build"/debug/logs/*.log; do
		grep -qs '^#gcov ' "$log" || continue
		counters=$work/$(basename "$log" .log)
		rm -rf "$counters"
		mkdir "$counters"
		tr -d '\r' <"$log" | sed -n 's/^#gcov //p' | base64 -d | tar -xz -C "$counters"
		(cd "$build/debug/modules/drivers" && find . -name '*.gcno' -exec cp --parents -t "$counters" {} +)
		find "$counters" -name '*.gcda' -exec "$gcov" --stdout {} + 2>/dev/null
	done | summarise drivers '.*/modules/drivers/' ||
		die "there are no counters of the drivers; run make test-stress first"
}

tool()
{
	counters=$build/unit-coverage
	[ ! -d "$counters" ] || find "$counters" -name '*.gcda' -delete
	COVERAGE=1 logged "$work/unit.log" "$top/tools/testing/unit/unit.sh"
	(cd "$top/tools/linedispctl" && find "$counters/own" -name '*.o' -exec gcov --stdout {} + 2>/dev/null) |
		summarise tool '^'
}

case ${1:-} in
drivers) drivers ;;
tool) tool ;;
*) tool && drivers ;;
esac
