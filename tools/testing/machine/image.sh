#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# image.sh KERNEL: builds all that boot.sh needs to start that kernel.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

name=${1:?usage: image.sh KERNEL}
out=$build/$name
root=$out/root

cross='gcc-aarch64-linux-gnu libc6-dev-arm64-cross'
[ "$(dpkg --print-architecture)" != arm64 ] || cross='gcc libc6-dev'
# shellcheck disable=SC2086 # one word a package
need make $cross binutils xz-utils cpio kmod cpp linux-libc-dev device-tree-compiler \
	qemu-system-arm fonts-spleen perl
kernel=$("$top/tools/testing/machine/kernel.sh" "$name")
userland=$("$top/tools/testing/machine/userland.sh")

say "Building the modules and programs for kernel $name"
modules=$("$top/tools/testing/machine/modules.sh" "$name")
make -s -j"$(nproc)" -f "$top/tools/testing/machine/guest/Makefile" top="$top" out="$build/guest"

"$top/tools/testing/e2e/overlays/busy.sh" "$build/busy"

release=$(cat "$kernel/include/config/kernel.release")
rm -rf "$root" "$out"/tree-*.dtb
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
