#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The pictures of "make demo". That builds an image, so no other script may run beside this.
. tools/testing/e2e/lib.sh

plan 3
has 'a tube is drawn with its text' '│ ▀▀▀▀' "$(make -s demo CHIP=futaba8 TEXT=_)"
has 'a module on a backpack is drawn' '│ ⣀⣀⡀⠀' "$(make -s demo CHIP=linedisp-i2c-lcd TEXT=▁)"
text=$(make -s demo CHIP=dv500 TEXT=012:34:56)
is 'fields give the picture of the same text' "${text:-a picture}" \
	"$(make -s demo CHIP=dv500 FIELDS='track=01 time=2:34:56')"
finish
