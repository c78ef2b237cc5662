#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl map writes what is true, and destroys nothing.
# boot: -a fw_devlink=off -o upd16312,blank,brightness=0,label=front,keep -o tools/testing/e2e/overlays/connected.dts
. ./lib.sh

plan 37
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
	has "${line%%[ ;]*} carries over" "	$line" "$overlay"
done
is 'the pull-up is there once' 1 "$(grep -c 'pinctrl-0' my-panel.dts)"
is 'the rest is named' 'hog standby-gpios' "$(sed -n 's/.*add \(.*\) to the overlay.*/\1/p' said | xargs)"

for signal in 1 15; do
	yes nonsense | linedispctl -o other.dts map >/dev/null 2>&1 &
	tool=$!
	sleep 0.2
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

# One grid, with a colon and a bar of that name.
printf '%s\n' n n n n n n n n n n y '1 colon' 'bar colon 1' '' '' n '' >answers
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

# The keys and the display would become files 0 and 2.
echo mine >/dev/linedisp
echo 'not a journal' >foreign.dts.answers
linedispctl -o foreign.dts map <&- 2>&- >/dev/null
is 'an error with nowhere to go is not shown' '1 mine' "$? $(cat $SYS/message)"

mkdir -p /etc/flash-kernel/dtbs/overlays
linedispctl -o colon.dts map <answers >said 2>&1
has 'a kernel that loads no overlays is noticed' 'cannot load an overlay while it runs' "$(cat said)"
has "and so is Ubuntu's folder" 'sudo cp colon.dtbo /etc/flash-kernel/dtbs/overlays/' "$(cat said)"
has 'a bar gives way to the one colon' \
	'function = colon; }; bar@0,1 { reg = <0 1>; function = colon; function-enumerator = <1>;' \
	"$(sed -n '/leds {/,$p' colon.dts | xargs)"

# Three digits of one segment each, no key, and then the groups.
groups()
{
	rm -f groups.dts
	printf '%s\n' n n n n n n n n n n y '1 a' '2 a' '3 a' '' '' n '' "$@" |
		linedispctl -o groups.dts map >asked 2>&1
	echo "$(grep -c 'must add up' asked):" \
		"$(grep -E 'display-width|field@|reg = <[0-9] [0-9]>|label' groups.dts | sed 1d | xargs)"
}
is 'groups become fields' '0: field@0 { reg = <0 1>; label = a; field@1 { reg = <1 2>; label = b-2;' \
	"$(groups 'A 1, b-2 2')"
is 'the first may be the text' '0: display-width-chars = <2>; field@2 { reg = <2 1>; label = time;' \
	"$(groups 'text 2 time 1')"
is 'wrong groups are refused' '7: ' \
	"$(groups 'a 1 b 1' 'a 2 b 2' 'a 1 a 2' 'a 1 text 2' 'a/b 3' 'a 3 b' 'a 3 b 0' n)"
is 'answers that end before the question give none' '0: ' "$(groups)"
finish
