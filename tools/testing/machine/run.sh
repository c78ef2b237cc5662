#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh KERNEL SCRIPT...: runs test scripts side by side, and ends with the totals.
#
# Each "# boot: OPTIONS" line of a script boots the machine once, with those
# options of boot.sh. A word with a * in it gives one boot for each file that
# it matches. A script with no such line runs on the host. Scripts start in the
# order given, so name the long ones first.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
cd "$top"

# run_one KERNEL LOGS NUMBER SCRIPT [OPTION...]
run_one()
{
	kernel=$1 log=$2/$3-$(basename "$4" .sh).log script=$4
	shift 4
	last=
	for last; do :; done
	if grep -q '^# boot:' "$script"; then
		tools/testing/machine/boot.sh -k "$kernel" -f tools/testing/e2e/lib.sh "$@" "$script"
	else
		KERNEL=$kernel sh "$script"
	fi </dev/null >"$log" 2>&1 || :
	# Unlike the wall clock, this does not depend on what else runs.
	times >"$log.times"
	seconds=$(awk -F'[ms ]+' 'NR == 2 { printf "%.0f", 60 * ($1 + $3) + $2 + $4 }' "$log.times")

	awk -f tools/testing/machine/verdict.awk "$log" >"$log.verdict"
	tail -n 1 "$log.verdict" | {
		read -r passed failed _
		label=$(basename "$script" .sh)${last:+ $(basename "$last" .dts)}
		if [ "$failed" = 0 ]; then
			echo "ok    $label ($passed cases, $seconds s of CPU)"
		else
			printf 'FAIL  %s: see %s\n%s\n' "$label" "$log" "$(sed '$d' "$log.verdict")"
		fi
	}
}

if [ "${1:-}" = --one ]; then
	shift
	run_one "$@"
	exit
fi

kernel=${1:?usage: run.sh KERNEL SCRIPT...}
shift
logs=${LOGS:-$build/$kernel/logs}
[ -n "${IMAGE_IS_BUILT:-}" ] || tools/testing/machine/image.sh "$kernel"
rm -rf "$logs"
mkdir -p "$logs"

for script; do
	grep -q '^# boot:' "$script" || echo "$script"
	sed -n 's/^# boot://p' "$script" | while read -r options; do
		pattern=$(echo "$options" | grep -o '[^ ]*\*[^ ]*' || :)
		[ -n "$pattern" ] || echo "$script${options:+ $options}"
		for file in $pattern; do
			echo "$script ${options%%"$pattern"*}$file${options#*"$pattern"}"
		done
	done
done | nl -w1 -s' ' | xargs -r -L1 -P"$(nproc)" tools/testing/machine/run.sh --one "$kernel" "$logs"

find "$logs" -name '*.verdict' -exec tail -qn 1 {} + | awk '
	{ passed += $1; failed += $2; skipped += $3 }
	END {
		if (skipped)
			print skipped " cases do not apply, and were skipped"
		print passed + 0 " passed, " failed + 0 " failed"
		exit failed || !passed
	}'
