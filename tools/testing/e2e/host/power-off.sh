#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What the models show after the kernel has really shut its devices down.
. tools/testing/e2e/lib.sh

plan 14
work=$(mktemp -d build/power-off.XXXXXX)
trap 'rm -rf "$work"' EXIT

# halt poweroff|reboot OVERLAY...: with long text on every display
halt()
{
	cat >"$work/script" <<-END
		. ./lib.sh
		for node in /dev/linedisp?; do echo OFF 0123456789ACEH >\$node; done
		for socket in spi0 spi1 lcd; do tell last-look \$socket 2>/dev/null; done
		sleep 1.2
		grep . \$MODELS/*/state | sed 's|.*/\\(.*\\)/state:|before at \\1: |'
		dmesg -n 5
		$1 -f
	END
	shift
	for overlay; do set -- "$@" -o "$overlay" && shift; done
	tools/testing/machine/boot.sh -k "$KERNEL" -f tools/testing/e2e/lib.sh "$@" "$work/script" |
		tr -d '\r' | tee "$work/console" | grep '^\['
}

# seen before|last SOCKET FIELD...
seen()
{
	when=$1 socket=$2
	shift 2
	for field; do sed -n "s/.*$when.* at $socket: $field //p" "$work/console"; done | xargs
}

for how in poweroff reboot; do
	halt $how dv500 tools/testing/e2e/overlays/second.dts nju6427
	is "before $how all are lit" '14 14 1 1 3' \
		"$(seen before spi0 pulse_width) $(seen before spi1 pulse_width powered anode) $(seen before lcd rows)"
	is "$how darkens a VFD with fixed supplies" '0 1 0' "$(seen last spi0 pulse_width powered breaches)"
	is "$how switches the supplies off" '0 0 0' "$(seen last spi1 powered anode breaches)"
	is "$how darkens the LCD" '0 1 0' "$(seen last lcd rows powered breaches)"

	halt $how dv500,keep tools/testing/e2e/overlays/second.dts tools/testing/e2e/overlays/keep.dts \
		nju6427,keep
	is "the text had moved before $how" '46 20 30' "$(seen before lcd row0 | cut -c1-8)"
	is "with keep, $how leaves the start of the text" '0077, 003f, 4f 46 46' \
		"$(seen last spi0 lit | cut -c16-19), $(seen last spi1 lit | cut -c1-4), $(seen last lcd row0 | cut -c1-8)"
	is 'and the supplies on' '1 1 0' "$(seen last spi1 powered anode breaches)"
done
finish
