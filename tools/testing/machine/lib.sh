# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# What the project's scripts share: paths, messages, locks and packages.
# The caller sets $top to the root of the checkout first.

# Kernels and downloads are slow to make and serve every checkout.
cache=${LINEDISP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/linedisp}
build=${top:?}/build
mkdir -p "$cache" "$build"

# The caller's make must not steer the builds that these scripts start.
unset MAKEFLAGS MAKELEVEL MFLAGS ARCH CROSS_COMPILE KDIR

say()
{
	printf '%s\n' "$*" >&2
}

die()
{
	say "${0##*/}: $*"
	exit 1
}

# lock NAME: wait for the lock, and hold it until this (sub)shell ends
lock()
{
	exec 9>"$cache/$1.lock"
	flock -n 9 && return
	say "Waiting for another process that holds the $1 lock"
	flock 9
}

# digest: a short fingerprint of standard input, for cache keys
digest()
{
	sha256sum | cut -c1-12
}

# logged LOG COMMAND...: run it quietly, and show the log's end if it fails
logged()
{
	logged_to=$1
	shift
	"$@" >"$logged_to" 2>&1 && return
	tail -n 40 "$logged_to" >&2
	die "'$1' failed; the whole log is $logged_to"
}

as_root()
{
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# need PACKAGE...: install those that this Debian host lacks
need()
(
	missing=
	for package; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || missing="$missing $package"
	done
	[ -n "$missing" ] || exit 0
	command -v apt-get >/dev/null ||
		die "this needs a Debian host, with these packages:$missing"
	say "Installing missing packages:$missing"
	lock apt
	logged "$cache/apt.log" as_root apt-get update
	# shellcheck disable=SC2086 # one word a package
	logged "$cache/apt.log" as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends $missing
)

# cross_prefix ARCH: installs a compiler for arm64 or arm, prints its prefix
cross_prefix()
{
	case $1 in
	arm64) triplet=aarch64-linux-gnu ;;
	arm) triplet=arm-linux-gnueabihf ;;
	esac
	if [ "$1" = "$(dpkg --print-architecture)" ]; then
		need gcc
	else
		need "gcc-$triplet"
	fi && echo "$triplet-"
}

# copy_sources FOLDER: kbuild writes beside the sources, so each kernel gets a copy
copy_sources()
{
	mkdir -p "$1"
	# A source that has left the checkout must not be found here.
	(cd "$1" && find . -name '*.[ch]' ! -name '*.mod.c' | while read -r file; do
		[ -e "$top/$file" ] || rm -f "$file" "${file%.?}.o" "${file%.?}.ko" "${file%.?}.gcno"
	done)
	# By content, since the copy may have come from another checkout with later times.
	(cd "$top" && find Kbuild drivers kunit -type f ! -name '*.mod.c' \
		\( -name '*.[ch]' -o -name 'K*' -o -name .kunitconfig \) -exec md5sum {} +) |
		(cd "$1" && LC_ALL=C md5sum -c 2>/dev/null) | sed -n 's/: FAILED.*//p' |
		(cd "$top" && xargs -r cp --parents -t "$1")
}

# strict_make LOG ARGUMENT...: a kernel module build in which any warning is fatal
strict_make()
{
	strict_log=$1
	shift
	logged "$strict_log" make -s -k -j"$(nproc)" W=1 KCFLAGS=-Werror "$@"
	# Debian's kernels were built natively, and these modules are cross-compiled.
	! grep -v 'differs from the one used' "$strict_log" | grep -iE 'warning|error' >&2 ||
		die "the build has warnings"
}

# tally: passes "ok" and "not ok" lines on, and ends with their totals
tally()
{
	awk '{ print } /^ok / { passed++ } /^not ok / { failed++ }
		END { print passed + 0 " passed, " failed + 0 " failed"; exit failed || !passed }'
}

# shipped_modules: the path of each, without ".ko", as dkms.conf has them
shipped_modules()
{
	awk -F'"' '/^BUILT_MODULE_NAME/ { name = $2 } /^BUILT_MODULE_LOCATION/ { print $2 "/" name }' \
		"$top/dkms.conf"
}

# parameters_tool: prints the path of the program that sets an overlay's parameters
parameters_tool()
{
	set -- "$top/tools/testing/machine/parameters.c"
	set -- "$1" "$build/parameters-$(digest <"$1")"
	[ -x "$2" ] || {
		need gcc libc6-dev libfdt-dev &&
			gcc -O2 -Wall -Wextra -Werror -o "$2.$$" "$1" -lfdt && mv "$2.$$" "$2"
	} && echo "$2"
}
