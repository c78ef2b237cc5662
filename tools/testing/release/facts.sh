#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# facts.sh KERNEL VERSION/expected/FILE: boots "record" with the options in the file's first line,
# and prints its facts. The kernel's log goes to standard error. In the options, @ is the release's
# folder, and CONFIG is the overlay that the release's config.txt loads.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
folder=${2%/expected/*}
config=$(sed -n 's/^dtoverlay=//p' "$folder/config.txt" 2>/dev/null || :)

# shellcheck disable=SC2046 # the options are several words
console=$("$top/tools/testing/machine/boot.sh" -k "$1" -f "$top/tools/testing/e2e/lib.sh" \
	$(sed "s|^# with: ||; s|@|$folder/|g; s|CONFIG|$config|; q" "$2") "$top/tools/testing/release/record" |
	tr -d '\r')

printf '%s\n' "$console" | grep '^\[' >&2
printf '%s\n' "$console" | sed -En 's/^fact: //p
	s/.* last look at [a-z0-9]*: ((powered|lit|pulse_width|rows|row0) .*)/halted: \1/p'
