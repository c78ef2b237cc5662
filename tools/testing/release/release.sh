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
plan $(($# + 1))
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
finish
