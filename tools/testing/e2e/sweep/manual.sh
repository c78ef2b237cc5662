#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The blocks of commands in the manual, on the overlays that they name.
PAGES='Documentation/*.rst' exec sh tools/testing/e2e/host/manual.sh
