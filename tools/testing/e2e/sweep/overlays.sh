#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Every shipped overlay, against the bytes of the real panel or the plain wiring.
# boot: -f tools/testing/e2e/machine/overlays.sh -o dts/*-overlay.dts
# boot: -f tools/testing/e2e/machine/overlays.sh -o upd16312,dp,label=with-points
# boot: -f tools/testing/e2e/machine/overlays.sh -o pt6311,dp,label=with-points
# boot: -f tools/testing/e2e/machine/overlays.sh -o tm1638,dp,label=with-points
# shellcheck source=tools/testing/e2e/machine/overlays.sh
. ./overlays.sh
