#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Builds the package from a copy of the sources, into build/, and has lintian check it.
set -eu
top=$(cd "$(dirname "$0")/.." && pwd)
. "$top/tools/testing/machine/lib.sh"

need build-essential debhelper dh-dkms device-tree-compiler fakeroot lintian

work=$build/deb
rm -rf "$work" "$build"/*.deb
mkdir -p "$work/linedisp"
tar -c -C "$top" --exclude=./build --exclude=./.git . | tar -x -C "$work/linedisp"

cd "$work/linedisp"
logged "$work/log" dpkg-buildpackage --no-sign
lintian --fail-on error,warning "$work"/*.changes
cp "$work"/linedisp-dkms_*.deb "$build"
ls "$build"/*.deb
