#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# source.sh 6.1|6.12|newest: prints the folder of Debian's kernel source,
# which it downloads and unpacks the first time.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
. "$top/tools/testing/machine/debian.sh"

version=${1:?usage: source.sh 6.1|6.12|newest}
tree=$cache/linux-$version

unpack()
{
	need xz-utils debian-archive-keyring
	if [ "$version" = newest ]; then
		debian_use trixie-backports arm64
		package=$(debian_apt cache pkgnames linux-source- | sort -V | tail -n 1)
	else
		# Debian 12 has 6.12 only in its security archive, and Debian 13 has no 6.1.
		suite=$(debian_suite)
		[ "$version" != 6.1 ] || suite=bookworm
		debian_use "$suite" arm64
		package=linux-source-$version
		debian_require "$package"
	fi
	say "Downloading and unpacking $package"
	rm -rf "$tree.part"
	debian_unpack "$tree.part" "$package"
	mkdir "$tree.part/tree"
	# A third of the source is one GPU's register lists.
	xz -dcT0 "$tree.part/usr/src/$package.tar.xz" |
		tar -x -C "$tree.part/tree" --strip-components=1 \
			--exclude=asic_reg
	mv "$tree.part/tree" "$tree"
	rm -rf "$tree.part"
}

if [ ! -d "$tree" ]; then
	lock download
	[ -d "$tree" ] || unpack
fi
echo "$tree"
