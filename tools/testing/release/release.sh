#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What users stored with each release still loads, and what they wrote against it still works.
#
# Each file in VERSION/expected/ is what facts.sh printed under that release. Later versions
# may add facts. A fact that a correction has changed has the reason in a comment above it.
. tools/testing/e2e/lib.sh

release=tools/testing/release
work=$(mktemp -d build/release.XXXXXX)
trap 'rm -rf "$work"' EXIT

set -- "$release"/*/expected/*
plan $(($# + 28))
for expected; do
	$release/facts.sh "$KERNEL" "$expected" >"$work/facts"
	is "${expected#"$release"/} is as released" '' \
		"$(grep -v '^#' "$expected" | grep -vxFf "$work/facts")"
done

{
	grep -rh '^	\.name = "' kunit --include='*-test.c' | cut -d'"' -f2
	sed -n 's/^\(menu\)*config //p' drivers/Kconfig kunit/Kconfig
} >"$work/names"
is "KUnit's names are as released" '' "$(grep -v '^#' $release/kunit-names | grep -vxFf "$work/names")"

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
