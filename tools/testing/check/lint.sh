#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every linter on all the code, and the type checks on the drivers.
# shellcheck disable=SC2317 # the checks are called by name, at the end
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
cd "$top"

need perl shellcheck sparse python3-docutils groff-base device-tree-compiler cpp
kernel=$(tools/testing/machine/source.sh 6.12)

# sources FIND-ARGUMENT...
sources()
{
	find . \( -name .git -o -name build \) -prune -o -type f ! -name '*.mod.c' \( "$@" \) -print
}

# checkpatch IGNORED-TYPES: for the files on standard input. It leaves a cache file in the
# folder where it runs, if that is a checkout.
checkpatch()
(
	cd "$build" || exit
	sed 's/^/./' | xargs -n 12 -P"$(nproc)" "$kernel/scripts/checkpatch.pl" --no-tree --strict \
		--quiet --terse --no-summary --show-types --ignore "$1" -f
)

kernel_code()
{
	sources -name '*.[ch]' -o -name Kconfig | grep -v '^./tools/\|compat.h$' | checkpatch NONE &&
		# Version tests, and a macro that defines a function, are what this one file is for.
		echo ./drivers/compat.h |
		checkpatch LINUX_VERSION_CODE,CONSTANT_COMPARISON,MACRO_WITH_FLOW_CONTROL
}

# Without the advice to use what only the kernel has, and with libFuzzer's name for its entry.
user_code()
{
	sources -name '*.[ch]' | grep '^./tools/' |
		checkpatch PREFER_KERNEL_TYPES,PREFER_DEFINED_ATTRIBUTE_MACRO,BIT_MACRO,STRCPY,VOLATILE,NEW_TYPEDEFS,CAMELCASE,EXPORT_SYMBOL
}

shell_code()
{
	sources -true | xargs grep -lIE '^(#!/bin/sh|# shellcheck shell=sh)' |
		xargs shellcheck -x -P "$top:$top/tools/testing/e2e:$top/tools/testing/e2e/machine:$top/tools/testing/e2e/stress:$top/tools/testing/bench"
}

# With C=2 sparse reads every file, and the compiler only those that have changed.
types()
{
	tools/testing/machine/modules.sh 6.12 C=2 CF=-D__CHECK_ENDIAN__ >/dev/null
}

# calls FOLDER NM: prints "FILE OTHER" for each file that uses a symbol of another. A longjmp()
# counts as a call to the file with the setjmp().
calls()
{
	find "$1" -name '*.c' ! -name '*.mod.c' | sed 's/c$/o/' | xargs "$2" -A -g | awk '
		{ sub(/:.*/, "", $1) }
		$3 ~ /longjmp/ { $3 = "jump" }
		$3 ~ /setjmp/ { $2 = "T"; $3 = "jump" }
		$2 == "U" { used[$1, $3] }
		$2 != "U" { home[$3] = $1 }
		END { for (use in used) if (split(use, part, SUBSEP) && part[2] in home) print part[1], home[part[2]] }'
}

# no_ring FOLDER NM
no_ring()
{
	calls "$@" >"$build/calls" && [ -s "$build/calls" ] && tsort "$build/calls" >/dev/null
}

# The tool has no ring either, and leaves only through main() or a signal handler's _exit().
tool_layers()
(
	need make gcc libc6-dev binutils || exit
	rm -rf "$build/tool"
	mkdir "$build/tool"
	cp -r tools/linedispctl "$build/tool/own" &&
		make -s -C tools/linedispctl O="$build/tool" PROGRAM="$build/tool/linedispctl" CFLAGS= &&
		cd "$build/tool/own" &&
		no_ring . nm && ! nm -A -u ./*.o ./*/*.o | grep -E ' (v?errx?|error|exit|atexit|.*longjmp.*)$'
)

# No ring of calls, and no layer or chip driver includes what is above or inside the core.
layers()
{
	tool_layers && no_ring "$(tools/testing/machine/modules.sh 6.12)" "$(cross_prefix arm64)nm" &&
		! grep -r '#include ".*device/' drivers/linedisp/text drivers/linedisp/segments drivers/linedisp/dots &&
		! grep -r '#include ".*linedisp/' drivers --include='*.[ch]'
}

# A driver can include our header and mainline's line-display.h together.
beside_mainline()
{
	mkdir -p "$build/mainline"
	printf '#include <linux/device.h>\n#include "%s"\n#include "%s"\n%s\n' \
		"$kernel/drivers/auxdisplay/line-display.h" "$top/drivers/linedisp/device/core.h" \
		'int sizes = sizeof(struct linedisp) + sizeof(struct linedisp_chip);' >"$build/mainline/both.c"
	echo 'obj-m := both.o' >"$build/mainline/Kbuild"
	make -s -C "$(tools/testing/machine/kernel.sh 6.12)" M="$build/mainline" ARCH=arm64 \
		CROSS_COMPILE="$(cross_prefix arm64)" both.o
}

no_strays()
{
	! sources -name '.checkpatch*' -o -name '*.orig' -o -name '*.rej' | grep .
}

# Each driver that a user can choose is selected by the suites, which would fail without it.
suites_select_drivers()
{
	! awk '/^config / { name = $2 } /^\ttristate "/ && name { print "\tselect " name }' drivers/Kconfig |
		grep -vxFf kunit/Kconfig
}

kernel_doc()
{
	sources -name '*.[ch]' | grep -v '^./tools/' | xargs "$kernel/scripts/kernel-doc" -none -Wall -Werror
}

licences()
{
	! sources -name '*.[ch]' -o -name '*.sh' -o -name '*.dts*' -o -name '*.rst' -o -name '*.yaml' \
		-o -name 'K*' -o -name Makefile | xargs grep -L 'SPDX-License-Identifier' | grep .
}

# documented OVERLAY: the parameters in its entry of dts/README, and in the groups that it takes
documented()
{
	awk -F '[ ,]+' -v overlay="$1" '
		/^[^ ]|^$/ { part = $1 }
		part == "Name:" || part == "Group:" { entry = $0 }
		part == "Params:" && substr($0, 9, 1) != " " { listed[entry] = listed[entry] $2 "\n" }
		part == "Takes:" && entry == "Name:   " overlay {
			for (i = 2; i <= NF; i++)
				printf "%s", listed["Group:  " $i]
		}
		END { printf "%s", listed["Name:   " overlay] }' dts/README
}

# dts/README gives each parameter of each overlay, once, and no other.
overlay_readme()
{
	for source in dts/*-overlay.dts; do
		name=$(basename "$source" -overlay.dts)
		dts/compile.sh "$source" "$build/lint.dtbo" || return
		fdtget -p "$build/lint.dtbo" /__overrides__ | sort >"$build/lint.parameters"
		documented "$name" | sort | diff -u --label "dts/README, $name" - "$build/lint.parameters" ||
			return
	done
}

# links PAGE: where its links to the project's own files go
links()
{
	case $1 in
	*.md) grep -o ']([^)]*)' "$1" | tr -d '])(' ;;
	*) /usr/bin/rst2html --syntax-highlight=none "$1" | grep -o 'href="[^"]*"' | cut -d'"' -f2 ;;
	esac | sed '/^[a-z]*:/d; s/&#64;/@/'
}

# headings PAGE: as a link names them
headings()
{
	awk '/^#+ / { print } /^(===+|---+)$/ { print last } { last = $0 }' "$1" |
		LC_ALL=C tr -cs 'A-Za-z0-9\n' - | tr '[:upper:]' '[:lower:]' | sed 's/^-//; s/-$//'
}

no_dead_links()
{
	! for page in README.md Documentation/*.rst; do
		links "$page" | while IFS='#' read -r file heading; do
			target=$(dirname "$page")/${file:-${page##*/}}
			[ -e "$target" ] && { [ -z "$heading" ] || headings "$target" | grep -qx "$heading"; } ||
				echo "$page links to $file#$heading"
		done
	done | grep .
}

manual()
{
	for page in Documentation/*.rst; do
		/usr/bin/rst2html --strict --syntax-highlight=none "$page" >/dev/null || return
	done
	! groff -man -ww -z tools/linedispctl/linedispctl.1 2>&1 | grep .
}

status=0
for check in kernel_code user_code shell_code types layers beside_mainline no_strays kernel_doc \
	licences suites_select_drivers overlay_readme manual no_dead_links tools/testing/check/bindings.sh; do
	if $check; then echo "ok    $check"; else echo "FAIL  $check" && status=1; fi
done
exit $status
