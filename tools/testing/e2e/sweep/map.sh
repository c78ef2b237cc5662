#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl map on a panel of each chip, and on glass that is wired at random.
. tools/testing/e2e/host/map-lib

plan 64

# random_glass SEED INCLUDE COMPATIBLE GRIDS SEGMENTS DIGITS: each line is chosen at random
random_glass()
{
	awk -v seed="$1" -v include="$2" -v chip="$3" -v grids="$4" -v segments="$5" -v digits="$6" '
	function draw(    line) {
		do {
			seed = (seed * 75 + 74) % 65537
			line = seed % (grids * segments)
		} while (taken[line]++)
		return "<" int(line / segments) " " line % segments ">"
	}
	BEGIN {
		printf "/dts-v1/; /plugin/;\n#include \"%s\"\n&display { %s };\n&digits {\n", include, chip
		for (digit = 0; digit < digits; digit++) {
			printf "digit@%x { reg = <%d>; segments = %s", digit, digit, draw()
			for (part = 1; part < 8; part++)
				printf ", %s", draw()
			printf "; segment-names = \"a\", \"b\", \"c\", \"d\", \"e\", \"f\", \"g\", \"%s\"; };\n",
				digit % 3 == 1 ? "colon" : "dp"
		}
		printf "};\n&icons { led@0 { reg = %s; function = \"play\"; }; };\n", draw()
	}' >"$work/random.dts"
	echo "$work/random.dts"
}

map dv500 dts/dv500-overlay.dts 60 --undo
map et16312n dts/et16312n-overlay.dts 60 --interrupt
map pt6312-9digit dts/pt6312-9digit-overlay.dts 45 --kill
map dvf3060 dts/dvf3060-overlay.dts 110 '2=play 47=stop'
has 'dvf3060 has a key on KS12 with K4' 0x0b0300a6 "$(cat "$work/dvf3060.dts")"
map pt6315-8digit pt6315-8digit,keys 70 '3=play 31=stop'
for key in 0x010100c8 0x0f0100a6; do
	has "pt6315-8digit has the key $key" $key "$(cat "$work/pt6315-8digit.dts")"
done
map qyf-tm1638 qyf-tm1638 130 '29=play'
has 'qyf-tm1638 has a key on KS8 with K2' 0x070100c8 "$(cat "$work/qyf-tm1638.dts")"
map tm1637 tm1637,pin_clk=17,digits=6,upside_down 60 ''
map random "$(random_glass 1 upd16312.dtsi '' 6 16 6)" 140 --undo
map nju3426 "$(random_glass 2 nju342x.dtsi 'compatible = "njr,nju3426";' 5 16 5)" 130 ''
map nju3427 "$(random_glass 3 nju342x.dtsi \
	'compatible = "njr,nju3427"; num-grids = <8>; njr,lsb-first;' 3 28 6)" 130 --interrupt
finish
