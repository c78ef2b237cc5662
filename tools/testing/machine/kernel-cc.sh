#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# kernel-cc.sh COMPILER ARGUMENT...: the compiler with which kernel.sh builds a test kernel.
#
# Much of that build's time would go into reading the same headers for each file. So when kbuild
# asks for init/calibrate.o, an ordinary file, this first precompiles them with that file's options.
# Later files start from the result. One that cannot is compiled as usual. The modules under test
# are never built this way, since it would hide a missing #include.
set -eu

compiler=$1
shift
object='' source=''
for argument; do
	object=$source source=$argument
done
header=precompiled.h names=$object.names.h

# Kbuild passes each file's name in macros such as KBUILD_MODNAME. GCC refuses the precompiled
# header if those are on the command line, so this writes them to the header $names instead.
compile_without_names()
{
	for argument; do
		shift
		case $argument in
		-DKBUILD_*=* | -D__KBUILD_*=*)
			macro=${argument#-D}
			echo "#define ${macro%%=*} ${macro#*=}"
			;;
		*) set -- "$@" "$argument" ;;
		esac
	done >"$names"
	"$compiler" "$@"
}

precompile()
{
	for argument; do
		shift
		[ "$argument" = "$source" ] || set -- "$@" "$argument"
	done
	compile_without_names "$@" -x c-header "${0%/*}/precompiled.h" || return 0
	mv "$object" $header.gch
	# GCC turns to this file if it refuses the precompiled one.
	echo '#error the options differ' >$header
}

# A macro above the first #include is meant to change the headers, unless it is a message's prefix.
# One between two includes is not looked for, and does not reach the precompiled headers.
defines_above_includes()
{
	awk '/^#[ \t]*include/ { exit }
		/^#[ \t]*(define|undef)/ && !/(pr|dev)_fmt/ { found = 1 }
		END { exit !found }' "$source"
}

case "$object $source" in
*.o\ *.c)
	[ "$object" != init/calibrate.o ] || precompile "$@"
	if [ -f $header.gch ] && ! defines_above_includes; then
		# This try is silent, since the usual compilation below reports a real error.
		compile_without_names -include $header -include "$names" "$@" -w -Wfatal-errors \
			2>/dev/null && exit
	fi
	;;
esac
exec "$compiler" "$@"
