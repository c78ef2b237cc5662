#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The pictures of "make demo". That builds an image, so no other script may run beside this.
. tools/testing/e2e/lib.sh

plan 5
has 'an LED clock is drawn with its colon' '┃●' "$(make -s demo CHIP=tm1637 TEXT=11:11)"
has 'an LED board is drawn with its point' '━━━ ●' "$(make -s demo CHIP=led-and-key TEXT=0.)"
has 'a tube is drawn with its text' '│ ▀▀▀▀' "$(make -s demo CHIP=futaba8 TEXT=_)"
has 'a module on a backpack is drawn' '│ ⣀⣀⡀⠀' "$(make -s demo CHIP=linedisp-i2c-lcd TEXT=▁)"
text=$(make -s demo CHIP=dv500 TEXT=012:34:56)
is 'fields give the picture of the same text' "${text:-a picture}" \
	"$(make -s demo CHIP=dv500 FIELDS='track=01 time=2:34:56')"
finish
