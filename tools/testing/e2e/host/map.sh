#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl map on a running display: a stored journal, the commands that it prints, and one
# real panel. sweep/map.sh has the other panels.
. tools/testing/e2e/host/map-lib

plan 23

# A journal of release 1.1.0, with each kind of question, and LEDs that want the same names.
printf '%s\n' 'linedispctl map 1: upd16312, duty 4' n n n n n n n n y \
	'1 a' '1 colon' '2 a' '2 colon' 'icon colon-1' 'icon backlight' 'icon disc' 'disc 1' 'disc 2' n \
	'icon play-1' 'icon play' 'icon play' 'bar play-2 1' 'icon play-1-1' 'bar backlight 1' 'bar volume 1' \
	y '3 a' b c d e f g '4 a' y 'icon volume' '' \
	y n n \
	'key 0' play '' >"$work/journal"
# shellcheck disable=SC2016 # for the shell in the machine
boot upd16312,blank 'cp journal my-panel.dts.answers
mkdir -p /config/device-tree/overlays
linedispctl map </dev/null 2>&1
sed "s/^/dts:/" my-panel.dts
mkdir typed
sed "1d; \$!{p; x; s/.*/undo/; p; x}" journal | linedispctl -o typed/my-panel.dts map >said 2>&1
echo "undone: $(grep -c "Taking back" said) $(cmp my-panel.dts typed/my-panel.dts 2>&1 && echo same)"' \
	-f "$work/journal" >"$work/interview"
is 'undo works at every question' "undone: $(($(wc -l <"$work/journal") - 2)) same" \
	"$(grep ^undone: "$work/interview")"
has 'an old journal replays, and a new name is told' \
	'another LED is called disc, so the icon at grid 1, line 7 becomes disc-1' "$(grep -v ^dts: "$work/interview")"
sed -n 's/^dts://p' "$work/interview" | dtc -q -@ -O dtb -o "$work/mapped.dtbo"
has 'an overlay from config.txt needs a reboot' 'came from config.txt, and cannot be swapped' \
	"$(cat "$work/interview")"

# A first evening with a salvaged panel, in one boot.
tools/testing/machine/overlay.sh upd16312,blank,--running "$work/upd16312.dtbo"
tools/testing/machine/overlay.sh "$work/mapped.dtbo,--running" "$work/compiled.dtbo"
sed -n 's/^dts://p' "$work/interview" >"$work/source"
boot tools/testing/e2e/overlays/bus.dts '. ./first-evening.guest' -f "$work/journal" \
	-f tools/testing/e2e/host/first-evening.guest -f "$work/upd16312.dtbo" \
	-f "$work/compiled.dtbo" -f "$work/source" >"$work/evening"
grep -v '^led:' "$work/evening"
is 'each LED has a name of its own' "$(printf '%s %s %s\n' backlight 0000 0000 \
	backlight-1 0020 0000 backlight-2 4000 0000 colon-1 0002 0000 colon-1-1 0010 0000 \
	colon-2 0008 0000 disc 0080 0000 disc-1 0040 0000 play-1 0400 0000 play-1-1 2000 0000 \
	play-1-2 0200 0000 play-2 0800 0000 play-2-1 1000 0000 volume 8000 0000 volume-1 0000 4000)" \
	"$(sed -n 's/^led://p' "$work/evening")"

map dvp630 dts/dvp630-overlay.dts 40 '--undo 0=playpause 1=stop 2=openclose'
for key in 0x000000a4 0x000100a6 0x000200a2; do
	has "dvp630 has the key $key" $key "$(cat "$work/dvp630.dts")"
done
has 'and pulls MISO up' 'gpio9 present' \
	"$(fdtget "$work/mapped.dtbo" /fragment@2/__overlay__/linedisp-0-pins pins) $(
		fdtget "$work/mapped.dtbo" /fragment@1/__overlay__/display@0 pinctrl-0 >/dev/null && echo present)"
finish
