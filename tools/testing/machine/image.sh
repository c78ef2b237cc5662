#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# image.sh KERNEL: builds all that boot.sh needs to start that kernel.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

name=${1:?usage: image.sh KERNEL}
out=$build/$name
root=$out/root

need make gcc libc6-dev bc bison flex xz-utils cpio kmod cpp device-tree-compiler qemu-system-arm
[ "$(dpkg --print-architecture)" = arm64 ] || need gcc-aarch64-linux-gnu libc6-dev-arm64-cross
kernel=$("$top/tools/testing/machine/kernel.sh" "$name")
userland=$("$top/tools/testing/machine/userland.sh")
font_source=$("$top/tools/testing/machine/source.sh" 6.12)/lib/fonts/font_6x8.c

say "Building the modules and programs for kernel $name"
modules=$("$top/tools/testing/machine/modules.sh" "$name")
make -s -C "$top" tools/linedispctl/drivers.inc
make -s -j"$(nproc)" -f "$top/tools/testing/machine/guest/Makefile" top="$top" out="$build/guest" \
	font_source="$font_source"

"$top/tools/testing/e2e/overlays/busy.sh" "$build/busy"

release=$(cat "$kernel/include/config/kernel.release")
rm -rf "$root"
mkdir -p "$root/bin" "$root/lib/modules/$release/linedisp"
for module in $(shipped_modules); do
	cp "$modules/$module.ko" "$root/lib/modules/$release/linedisp"
done
find "$modules/kunit" "$kernel/drivers" -name '*.ko' -exec cp -t "$root/lib/modules/$release" {} +
cp "$kernel"/modules.order "$kernel"/modules.builtin* "$root/lib/modules/$release"
PATH=$PATH:/sbin depmod -b "$root" "$release"
cp "$build"/guest/bin/* "$top/tools/testing/machine/guest/press" "$root/bin"
cp "$top/tools/testing/machine/guest/init" "$root"

(cd "$root" && find . | cpio --quiet -o -H newc -R 0:0) | cat "$userland" - >"$out/initramfs"
ln -sf "$kernel/arch/arm64/boot/Image" "$out/Image"
