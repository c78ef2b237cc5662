#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# unpack.sh [-d] NAME SUITE ARCH PACKAGE...: prints the cache's folder NAME, which has the files
# of those Debian packages, and with -d of all that they depend on. It fills it the first time.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"

dependencies=false
[ "${1:-}" != -d ] || { dependencies=true && shift; }
out=$cache/${1:?usage: unpack.sh [-d] NAME SUITE ARCH PACKAGE...} suite=$2 arch=$3
shift 3

[ -d "$out" ] || lock download
if [ ! -d "$out" ]; then
	need debian-archive-keyring
	say "Downloading ${out##*/} from Debian's $suite"
	debian_use "$suite" "$arch"
	debian_require "$@"
	if $dependencies; then
		# shellcheck disable=SC2046 # one word a package
		set -- $(debian_apt get -s --no-install-recommends install "$@" |
			sed -n 's/^Inst \([^ ]*\).*/\1/p')
	fi
	rm -rf "$out.part"
	debian_unpack "$out.part" "$@"
	mv "$out.part" "$out"
fi
echo "$out"
