#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A wrong bit order shows on both chips, in test and in map.
# boot: -f tools/testing/e2e/machine/bit-order.sh -o nju3426 -o tools/testing/e2e/overlays/other-order.dts
# boot: -f tools/testing/e2e/machine/bit-order.sh -o nju3426,blank -o tools/testing/e2e/overlays/other-order.dts
# boot: -f tools/testing/e2e/machine/bit-order.sh -o nju3427,lsb_first -o tools/testing/e2e/overlays/other-order.dts
# shellcheck source=tools/testing/e2e/machine/bit-order.sh
. ./bit-order.sh
