#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Line coverage of drivers/, from the counters that the debug kernel's test logs hold.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

work=$build/coverage
gcov=$(cross_prefix arm64)gcov
rm -rf "$work"
mkdir -p "$work"

for log in "$build"/debug/logs/*.log; do
	grep -q '^#gcov ' "$log" || continue
	counters=$work/$(basename "$log" .log)
	mkdir "$counters"
	tr -d '\r' <"$log" | sed -n 's/^#gcov //p' | base64 -d | tar -xz -C "$counters"
	(cd "$build/debug/modules/drivers" && find . -name '*.gcno' -exec cp --parents -t "$counters" {} +)
	find "$counters" -name '*.gcda' -exec "$gcov" --stdout {} + 2>/dev/null
done | awk -F: -v missed="$work/missed" '
	$3 == "Source" { file = $4; if (!sub(/.*\/modules\/drivers\//, "", file)) file = "" }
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
		printf "Line coverage of drivers/: %.1f%% (%d of %d; the rest are in %s)\n",
			100 * covered / lines, covered, lines, missed
	}' || die "there are no counters; run make test-stress first"
