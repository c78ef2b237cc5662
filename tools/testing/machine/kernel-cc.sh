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

# GCC refuses a precompiled header if a macro that it mentions is defined on the command line
# alone. So this moves kbuild's macros for the file's name into $names, and then compiles.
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
changes_headers()
{
	awk '/^#[ \t]*include/ { exit }
		/^#[ \t]*(define|undef)/ && !/(pr|dev)_fmt/ { found = 1 }
		END { exit !found }' "$source"
}

case "$object $source" in
*.o\ *.c)
	[ "$object" != init/calibrate.o ] || precompile "$@"
	if [ -f $header.gch ] && ! changes_headers; then
		compile_without_names -include $header -include "$names" "$@" -w -Wfatal-errors \
			2>/dev/null && exit
	fi
	;;
esac
exec "$compiler" "$@"
