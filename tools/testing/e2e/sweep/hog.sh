#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# No program can keep an LCD to itself.
# boot: -f tools/testing/e2e/machine/hog.sh -o nju6427
# boot: -f tools/testing/e2e/machine/hog.sh -o linedisp-lcd,display_width=20,display_height=4
# shellcheck source=tools/testing/e2e/machine/hog.sh
. ./hog.sh
