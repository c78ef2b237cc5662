#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Runs the manual's systemd unit and its evtest line with Debian's own programs. It needs
# Debian's kernel, which has cgroups and namespaces.
set -eu
top=$PWD
. tools/testing/machine/lib.sh
. tools/testing/machine/debian.sh

archive=$cache/systemd-$(digest <"$0").tar
if [ ! -f "$archive" ]; then
	(
		lock download
		rm -rf "$archive.root"
		debian_use bookworm arm64
		# shellcheck disable=SC2046 # one word a package
		debian_unpack "$archive.root" $(debian_apt get -s --no-install-recommends install \
			systemd coreutils dash evtest sed | sed -n 's/^Inst \([^ ]*\).*/\1/p')
		tar -c -C "$archive.root" --exclude=./usr/share . >"$archive.part"
		mv "$archive.part" "$archive"
		rm -rf "$archive.root"
	)
fi

work=$(mktemp -d build/systemd.XXXXXX)
trap 'rm -rf "$work"' EXIT
cp "$archive" "$work/debian.tar"
sed -n '/^   evtest .*|$/,/^$/p' Documentation/recipes.rst >"$work/keys-recipe"
tools/testing/machine/boot.sh -k "$KERNEL" -t 600 -o dvp630 -f tools/testing/e2e/lib.sh \
	-f "$work/debian.tar" -f "$work/keys-recipe" -f Documentation/examples/linedisp-clock.service \
	tools/testing/e2e/systemd/systemd.guest
