#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# kernel.sh NAME: prints the build folder of a test kernel. These three are Debian's own:
#
#   stock    that of the host's release, for arm64
#   6.1      that of Debian 12, for arm64
#   arm      that of Debian 12 for the first Pi, which cannot divide; only to build against
#
# These need KUnit and overlays at run time, which Debian leaves out. They are built for arm64
# the first time, and whenever their configuration or the way to compile them changes:
#
#   6.12     the usual one
#   newest   from Debian's newest source
#   debug    6.12 with the sanitizers, fault injection and coverage
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"

name=${1:?usage: kernel.sh stock|6.1|arm|6.12|newest|debug}
machine=$top/tools/testing/machine
stock=$machine/stock.sh
version=6.12
case $name in
stock) exec "$stock" "$(debian_suite)" arm64 ;;
6.1) exec "$stock" bookworm arm64 ;;
arm) exec "$stock" bookworm rpi ;;
6.12) fragments='drivers machine kunit extras' ;;
newest) fragments='drivers machine kunit' version=newest ;;
debug) fragments='drivers machine kunit debug' ;;
*) die "no kernel is called '$name'; try stock, 6.1, arm, 6.12, newest or debug" ;;
esac
out=$cache/kernel-$name

wanted_config()
{
	for fragment in $fragments; do
		grep '^CONFIG_' "$machine/configs/$fragment.config"
	done
}

# A fingerprint of the options, and of the files that change how the kernel is compiled.
recipe=$(cd "$machine" && wanted_config | cat - kernel-cc.sh precompiled.h delay-loop.h | digest)

is_built()
{
	[ "$(cat "$out/built" 2>/dev/null)" = "$recipe" ]
}

kernel_make()
{
	make -C "$source" O="$out" ARCH=arm64 CROSS_COMPILE="$cross" \
		CC="$machine/kernel-cc.sh ${cross}gcc" CFLAGS_delay.o="-include $machine/delay-loop.h" \
		KBUILD_BUILD_USER=linedisp KBUILD_BUILD_HOST=test "$@"
}

configure()
{
	# An interrupted build goes on, but a new recipe starts afresh: kbuild does not track the
	# headers that were precompiled, and would keep objects that are out of date.
	[ "$(cat "$out/begun" 2>/dev/null)" = "$recipe" ] || rm -rf "$out"
	mkdir -p "$out"
	echo "$recipe" >"$out/begun"
	wanted_config >"$out/wanted.config"
	logged "$out/log" kernel_make KCONFIG_ALLCONFIG="$out/wanted.config" allnoconfig
	# Kconfig drops an option silently when its dependencies are not met.
	grep -v '=n$' "$out/wanted.config" | grep -vxFf "$out/.config" |
	while IFS='=' read -r option _; do
		if grep -rqE --include='Kconfig*' "^(menu)?config ${option#CONFIG_}\$" "$source"; then
			die "kernel $name did not take $option"
		fi
	done
}

# Passes the log on, with a line of progress for every hundred files.
show_progress()
{
	files=0 start=$(date +%s)
	while IFS= read -r line; do
		printf '%s\n' "$line"
		case $line in '  CC '*) files=$((files + 1)) ;; *) continue ;; esac
		[ $((files % 100)) != 0 ] ||
			say "  $files files compiled in $(($(date +%s) - start)) s"
	done
}

compile()
{
	say "Building kernel $name in $out (600 to 900 files, once)"
	{
		# With this file, kernel-cc.sh precompiles the headers for the others.
		kernel_make -j"$(nproc)" init/calibrate.o 2>&1 &&
			kernel_make -j"$(nproc)" Image modules 2>&1 &&
			mv "$out/begun" "$out/built"
	} | show_progress >"$out/log"
	# The precompiled header takes 100 MB, and has no further use.
	is_built && rm -f "$out/precompiled.h.gch" && return
	tail -n 40 "$out/log" >&2
	die "kernel $name did not build; the whole log is $out/log"
}

need make gcc libc6-dev bc bison flex
cross=$(cross_prefix arm64)
if ! is_built; then
	source=$("$machine/source.sh" $version)
	lock kernel
	if ! is_built; then
		configure
		compile
	fi
fi
echo "$out"
