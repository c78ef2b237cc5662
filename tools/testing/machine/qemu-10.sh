#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# qemu-10.sh ARGUMENT...: runs a QEMU for arm64 that has the Pi's SPI controller. On Debian 12
# that is Debian 13's, unpacked into the cache with all its libraries.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"

[ "$(debian_suite)" = bookworm ] || exec qemu-system-aarch64 "$@"

out=$("$top/tools/testing/machine/unpack.sh" -d qemu-10 trixie "$(dpkg --print-architecture)" \
	qemu-system-arm)
loader=$(find "$out/usr/lib" -name 'ld-linux*' -type f | head -n 1)
exec "$loader" --library-path "${loader%/*}" "$out/usr/bin/qemu-system-aarch64" "$@"
