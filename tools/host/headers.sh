#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# headers.sh FOLDER: makes the <linux/...> headers with which the core's text, segment and dot
# code builds outside a kernel. They are empty, since "-include kernel.h" stands in for them.
set -eu
here=$(dirname "$0")
drivers=$here/../../drivers

mkdir -p "$1/linux"
# The error numbers, the types and the segment fonts are the host's own.
sed -n 's/^#include <\(linux.*\)>/\1/p' "$drivers"/linedisp.h "$drivers"/linedisp/text/* \
	"$drivers"/linedisp/segments/* "$drivers"/linedisp/dots/* |
	grep -v 'errno\|types\|map_to' | sort -u | (cd "$1" && xargs touch)
cp "$here/list.h" "$1/linux"
