#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The files duty and dimming on the stock overlays, and what the log says of a refusal.
# boot: -o upd16312 -o nju3427,spi0-1 -o nju6427
# boot: -o ad16312,duty=6 -o nju3426,spi0-1
# boot: -o pt6311 -o pt6315,spi0-1
# boot: -o dv500 -o nju3427,spi0-1,digits=6,duty=4
. ./lib.sh

# follows DUTIES: each of them can be set, and gives as many digits and grids
follows()
{
	plan 2
	is "$name lists its duties" "$1" "$(cat duty_available)"
	is "$name follows each" "$(for duty in $1; do echo "$duty $duty"; done)" "$(for duty in $1; do
		echo "$duty" >duty && read -r chars <num_chars && echo "$chars $(model grids "$socket")"
	done)"
}

# refuses FILE VALUE REASON
refuses()
{
	plan 1
	before=$(dmesg | wc -l)
	! echo "$2" 2>/dev/null >"$1" || echo 'it was taken' >/dev/kmsg
	is "$name refuses $1 $2 in one line" "linedisp ${PWD##*/}: $3" \
		"$(dmesg | tail -n +$((before + 1)) | cut -d']' -f2- | cut -c2-)"
}

grids='it counts the grids that are scanned. For a pulse width such as 6/16, write to dimming'
pins='the duty that was written has its grids on other pins'
for folder in /sys/class/linedisp/*; do
	cd "$folder" || exit
	name=$(cat label)-$(cat duty)
	case $(realpath device) in *.1) socket=spi1 ;; *) socket=spi0 ;; esac
	case $name in
	upd16312-11)
		follows '4 5 6 7 8 9 10 11'
		refuses duty 12 "duty must be one of 4 5 6 7 8 9 10 11: $grids"
		refuses dimming 3 'dimming must be 0 or one of 1 2 4 10 11 12 13 14: the chip has only these pulse widths, in sixteenths'
		;;
	ad16312-6) follows '4 5 6 7 8 9 10 11' ;;
	pt6311-16) follows '8 9 10 11 12 13 14 15 16' ;;
	pt6315-12) follows '4 5 6 7 8 9 10 11 12' ;;
	nju3427-16)
		follows '8 12 16'
		refuses duty 4 "duty must be one of 8 12 16: $pins"
		;;
	nju3427-4)
		follows 4
		refuses duty 8 "duty must be 4: $pins"
		;;
	nju3426-14) refuses duty 6/16 "duty must be 14: $grids" ;;
	nju6427-32) refuses duty 16 'duty must be 32: it is fixed on a dot-matrix display. To dim the display, write to brightness' ;;
	dv500-5)
		refuses duty 4 'duty must be one of 5 6: the described glass needs more grids or segments than the duty that was written has'
		;;
	*) is 'the display is one of these' '' "$name" ;;
	esac
done

plan 1
for _ in $(seq 50); do echo 1 2>/dev/null >duty; done
succeeds 'a flood of refusals is cut short' test "$(dmesg | grep -c 'duty must')" -lt 20
finish
