#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Mainline's drivers load beside ours, and its hd44780 shows that the model is fair.
# boot: -o nju6427 -o tools/testing/e2e/overlays/hd44780.dts
. ./lib.sh

plan 18
succeeds 'line-display and charlcd load beside linedisp' /bin/modprobe -a line-display charlcd nju6427
is 'all three are loaded' 3 "$(grep -cE '^(line_display|charlcd|linedisp) ' /proc/modules)"

for compatible in nec,upd16312 anachip,ad16312 princeton,pt6312 holtek,ht16512 nec,upd16311 \
	princeton,pt6311 princeton,pt6315; do
	is "spi:${compatible#*,} autoloads" upd16312 "$(/bin/modprobe -R "spi:${compatible#*,}")"
	is "$compatible autoloads" upd16312 "$(/bin/modprobe -R "of:NdisplayT(null)C$compatible")"
done

# The two share their pins, so only one is bound. Start the other from power-up.
drivers=/sys/bus/platform/drivers
echo nju6427 >$drivers/nju6427/unbind
echo mainline-lcd >$drivers/hd44780/unbind
tell power-cycle
echo mainline-lcd >$drivers/hd44780/bind

printf '\ffirst\nsecond\nthird' >/dev/lcd
is 'hd44780 swaps the second and third rows' 'first     |third     |second    ' "$(glass --names)"
is 'with no breach' 0 "$(model breaches)"
finish
