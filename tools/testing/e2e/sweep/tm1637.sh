#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The TM1637 modules with points, with six digits, and upside down.
# boot: -f tools/testing/e2e/machine/tm1637.sh -o tm1637,upside_down,label=turned-colon
# boot: -f tools/testing/e2e/machine/tm1637.sh -o tm1637,upside_down,dp,label=turned-points
# boot: -f tools/testing/e2e/machine/tm1637.sh -o tm1637,digits=6,label=six
# boot: -f tools/testing/e2e/machine/tm1637.sh -o tm1637,upside_down,digits=6,label=turned-six
# shellcheck source=tools/testing/e2e/machine/tm1637.sh
. ./tm1637.sh
