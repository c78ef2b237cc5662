#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The make targets and the module names of each release are still there.
. tools/testing/e2e/lib.sh

plan 27
work=$(mktemp -d build/targets.XXXXXX)
trap 'rm -rf "$work"' EXIT

# The short targets run, in a copy. The others are .ci/run's, and must lead to a program.
mkdir "$work/copy"
cp -r Makefile Kbuild dkms.conf drivers dts packaging tools "$work/copy"
stage=$PWD/$work/stage
for target in help dtbs linedispctl install; do
	succeeds "make $target" make -C "$work/copy" $target DESTDIR="$stage" PREFIX=/usr
done
for module in linedisp upd16312 nju342x nju3426 nju3427 nju6427; do
	has "DKMS builds $module" "]=\"$module\"" "$(grep BUILT_MODULE_NAME "$stage"/usr/src/*/dkms.conf)"
done
succeeds 'the tool is installed' "$stage/usr/bin/linedispctl" --help
for target in uninstall clean; do
	succeeds "make $target" make -C "$work/copy" $target DESTDIR="$stage" PREFIX=/usr
done
for target in modules deb demo test test-pi test-stress test-kernels test-install kunit fuzz \
	bench coverage lint check-overlays; do
	succeeds "make $target has its program" test -x \
		"$(make -sn $target MAKE=: | sed '/^:\|^dts.compile/d; s/^[A-Z]*=[^ ]* //; s/ .*//; q')"
done
finish
