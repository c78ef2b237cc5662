#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl map copies the running node, and loses nothing to signals, full disks or closed files.
# boot: -a fw_devlink=off -o upd16312,blank,brightness=0,label=front,keep -o tools/testing/e2e/overlays/connected.dts
. ./lib.sh

plan 33
printf '\033[Ld' >/dev/linedisp
is 'a file that appears ends the run' 'status: 1' "$(map-user --clash 0=play | grep ^status)"
is 'and is left alone' mine "$(cat my-panel.dts)"
has 'with the answers kept' 'The same command goes on' "$(cat said)"

rm my-panel.dts
linedispctl map </dev/null >/dev/null 2>said
overlay=$(cat my-panel.dts)
has 'map works through a dark display that is switched off' 'digit@a {' "$overlay"
for line in 'reset-gpios = <&expander 5 1 7>;' 'mute-gpios = <&gpio 4 0>, <&gpio 5 1>;' \
	'vdd-supply = <&logic0>;' 'spi-cs-high;' 'default-brightness = <0>;' 'autorepeat;' \
	'poll-interval = <30>;' 'debounce-delay-ms = <0>;' 'label = "front";' 'retain-state-shutdown;' \
	'spi-max-frequency = <500000>;' 'vendor,bytes = [01 02 03];' \
	'default-message = "\x22\xc3\xa9\x22\x0a\x5c";'; do
	has "${line%%[ ;]*} is copied" "	$line" "$overlay"
done
is 'the pull-up is there once' 1 "$(grep -c 'pinctrl-0' my-panel.dts)"
is 'what cannot be copied is named' 'hog standby-gpios' "$(sed -n 's/.*add \(.*\) to the overlay.*/\1/p' said | xargs)"

for signal in 1 15; do
	yes nonsense | linedispctl -o other.dts map >/dev/null 2>&1 &
	tool=$!
	sleep 0.03
	kill -$signal $tool
	sleep 0.2
	kill -9 $tool 2>/dev/null
	wait $tool
	is "signal $signal ends it while input keeps coming" $((128 + signal)) $?
done

for signal in 1 2 3 13 15; do
	yes nonsense | (trap '' $signal && exec linedispctl -o other.dts map >/dev/null 2>&1) &
	sleep 0.02
	kill -$signal $!
	sleep 0.02
	kill -9 $!
	wait $!
	is "signal $signal stays ignored" 137 $?
done 2>/dev/null

# The panel has one grid with one segment, and no key.
printf '%s\n' n n n n n n n n n n y '1 a' '' '' n '' >answers
lost='linedispctl: cannot write the standard output'
is 'map fails on a full disk' "$lost: No space left on device 1" \
	"$({ linedispctl -o full.dts map <answers 2>&1 >/dev/full; echo $?; } | xargs)"
is 'and with its output closed' "$lost: Bad file descriptor 1" \
	"$({ linedispctl -o closed.dts map <answers 2>&1 >&-; echo $?; } | xargs)"
is 'it stops when its reader goes, though SIGPIPE is ignored' "$lost: Broken pipe 1" "$(
	trap '' PIPE
	{ yes nonsense | { timeout 1 linedispctl -o pipe.dts map; echo $? >&2; } 2>said; } 2>/dev/null |
		head -n 9 >/dev/null
	xargs <said
)"

# With those two closed, the keys and the display could get the descriptors 0 and 2.
echo mine >/dev/linedisp
echo 'not a journal' >foreign.dts.answers
linedispctl -o foreign.dts map <&- 2>&- >/dev/null
is 'an error with nowhere to go is not shown' '1 mine' "$? $(cat $SYS/message)"

mkdir -p /etc/flash-kernel/dtbs/overlays
linedispctl -o ubuntu.dts map <answers >said 2>&1
has 'a kernel that loads no overlays is noticed' 'cannot load an overlay while it runs' "$(cat said)"
has "and so is Ubuntu's folder" 'sudo cp ubuntu.dtbo /etc/flash-kernel/dtbs/overlays/' "$(cat said)"

# The datasheet has six rows of four keys.
printf '%s\n' n n n n n n n n n n y '1 a' '' '' n 'key 24' 'key 23' play '' |
	linedispctl -o keys.dts map >said 2>&1
is 'only keys that the chip has are taken' 'KS6 KEY4' "$(grep -o 'KS[0-9]* KEY[0-9]' keys.dts)"
finish
