#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The recipes that are for any display, on a tube, on LED digits and on an LCD.
# boot: -f tools/testing/e2e/machine/recipes.sh -f README.md -f Documentation -f packaging -o futaba8
# boot: -f tools/testing/e2e/machine/recipes.sh -f README.md -f Documentation -f packaging -o led-and-key
# boot: -f tools/testing/e2e/machine/recipes.sh -f README.md -f Documentation -f packaging -o linedisp-lcd
# shellcheck source=tools/testing/e2e/machine/recipes.sh
. ./recipes.sh
