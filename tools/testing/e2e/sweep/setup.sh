#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl setup with each board. EVERY=1 crosses each backpack with each size and ROM.
PARTS='every-backpack every-board' exec sh tools/testing/e2e/host/setup.sh
