#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Which files of a test kernel start from the precompiled headers, and which are compiled as usual.
. tools/testing/e2e/lib.sh

plan 7
machine=$PWD/tools/testing/machine
work=$(mktemp -d "$PWD/build/kernel-cc.XXXXXX")
trap 'rm -rf "$work"' EXIT
cd "$work" || exit

# Stand-ins for the kernel's headers, of which one has a setting.
mkdir init linux net
sed -n 's/^#include <\(.*\)>$/\1/p' "$machine/precompiled.h" | xargs touch
cat >linux/module.h <<-END
	#ifndef MODULE_H
	#define MODULE_H
	#ifndef SETTING
	#define SETTING "default"
	#endif
	static const char setting[] = SETTING;
	#endif
END

# compile NAME [OPTION...], as kbuild does
compile()
{
	name=$1
	shift
	"$machine/kernel-cc.sh" gcc -I. "$@" -DKBUILD_MODNAME="\"$name\"" -c -o "$name.o" "$name.c"
}

# program FIRST-LINE [OPTION...]: prints its name and the setting
program()
{
	printf '%s\n' "$1" '#include <linux/module.h>' 'int printf(const char *, ...);' \
		'int main(void) { return printf("%s %s", KBUILD_MODNAME, setting) < 0; }' >program.c
	shift
	compile program "$@" && gcc -o program program.o && ./program
}

: >init/calibrate.c
compile init/calibrate
# Now a program prints "default" if it had the precompiled header, and "changed" if it read this one.
sed -i s/default/changed/ linux/module.h

is 'a file has the precompiled headers, and its own name' 'program default' "$(program '')"
is 'also with a prefix for its messages' 'program default' "$(program '#define pr_fmt(text) text')"
is 'a macro above the first #include is obeyed' 'program own' "$(program '#define SETTING "own"')"
is 'so is one on the command line' 'program option' "$(program '' -DSETTING='"option"')"
echo '#define SETTING "included"' >first.h
is 'a file with other options is compiled as usual' 'program included' "$(program '' -fPIC -include first.h)"
is 'as is one that clashes with the headers' 'program changed' "$(program 'int MODULE_H = 1;')"
fails 'an error is reported' 'a drill' program '#error a drill'
finish
