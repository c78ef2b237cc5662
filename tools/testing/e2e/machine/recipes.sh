#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The recipes and units that are for any display, as the manual has them, on each kind.
# boot: -f README.md -f Documentation -f packaging -o dvp630
# boot: -f README.md -f Documentation -f packaging -o futaba8
# boot: -f README.md -f Documentation -f packaging -o led-and-key
# boot: -f README.md -f Documentation -f packaging -o linedisp-lcd
. ./lib.sh

plan 14
case $(cat $SYS/max_brightness) in
8) night=1 day=8 clock='09:41|' log='two|' ;;
240) night=30 day=240 clock='09:41|' log='two|' ;;
1) night=0 day=1 clock='#T# #=#o#B# T#|#B# BB#o  # B#B|' log='one|two|' ;;
esac

# recipe PATTERN: the command that has it
recipe()
{
	sed -n "s/^   \(.*$1.*\)/\1/p" Documentation/recipes.rst
}

# unit FILE KEY
unit()
{
	sed -n "s/^$2=-*//p" "$1"
}

# start COMMAND: in the place of the last one
start()
{
	[ -z "$group" ] || kill -- "-$group"
	setsid bash -c "$1" 2>/dev/null &
	group=$!
	sleep 0.5
}

# With a letter for each part of a big digit.
picture()
{
	shows | sed 's/█/#/g' | tr '\1\2\3\4' 'TB=o'
}

for command in "$(grep '^while date' README.md)" "$(recipe 'while date')" \
	"$(unit Documentation/examples/linedisp-clock.service ExecStart)"; do
	date -s 09:40:57 >/dev/null
	tell 'fail 1000'
	start "$command"
	tell 'fail 0'
	sleep 4
	is "after a bus error, the time shows once: $command" "$clock" "$(picture)"
done

hostname pi
start "$(unit packaging/linedisp-status.service ExecStart)"
has 'the status unit shows the name' pi "$(shows)"
start "$(unit packaging/linedisp-status.service ExecStopPost); sleep 9"
is 'and blanks the display when it stops' '' "$(shows | tr -d '|')"

start "$(recipe 'tail -f')"
printf '%s\n' one two >>/tmp/log
sleep 1.5
is 'the log' "$log" "$(shows)"
start "$(recipe 'for n in'); sleep 9"
sleep 1
is 'progress' '100%' "$(shows | tr -d '|')"

start "$(recipe 'say The'); sleep 9"
has 'a notice' 'he wash' "$(shows && sleep 0.2 && shows)"
start "$(recipe 'show The'); sleep 9"
has 'a page' 'The was' "$(shows)"
start "$(recipe 'show --bar'); sleep 9"
has 'a bar' 'Vol █' "$(shows)"
start "$(recipe CPU); sleep 9"
has 'a label' 'CPU ' "$(shows)"
kill -- "-$group"

# at HOUR: runs that line of the crontab, and prints the brightness
at()
{
	env "$(recipe GLASS=)" sh -c "$(recipe "0 $1 *\\* " | sed 's/.*\* //')" && cat $SYS/brightness
}

is 'night' "$night" "$(at 22)"
is 'day' "$day" "$(at 7)"
at 22 >/dev/null
sh -c "$(recipe 'brightnessctl -d')" >/dev/null
is brightnessctl "$day" "$(cat $SYS/brightness)"
finish
