#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl's list and test on a chip that has no keys.
# boot: -f tools/testing/e2e/machine/linedispctl.sh -o nju3426
# shellcheck source=tools/testing/e2e/machine/linedispctl.sh
. ./linedispctl.sh
