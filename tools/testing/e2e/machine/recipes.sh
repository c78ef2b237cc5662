#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The recipes and units that are for any display, as the manual has them.
# sweep/recipes.sh runs them on the other kinds of glass.
# boot: -f README.md -f Documentation -f packaging -o dvp630
. ./lib.sh

plan 11
case $(cat $SYS/max_brightness) in
1) clock='#T# #=#o#B# T#|#B# BB#o  # B#B|' log='one|two|' ;;
*) clock='09:41|' log='two|' ;;
esac

# recipe PATTERN: the command that has it
recipe()
{
	sed -n "s,^   \(.*$1.*\),\1,p" Documentation/recipes.rst Documentation/pages.rst \
		Documentation/notices.rst
}

# unit FILE KEY
unit()
{
	sed -n "s/^$2=-*//p" "$1"
}

# start COMMAND: ends the command before it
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
items=$(unit packaging/linedisp-status.service Environment)
start "export $items; $(unit packaging/linedisp-status.service ExecStart)"
has 'the status unit shows the name' pi "$(shows)"
start "$(unit packaging/linedisp-status.service ExecStopPost); sleep 9"
is 'and blanks the display when it stops' '' "$(shows | tr -d '|')"

start "$(recipe 'tail -f')"
printf '%s\n' one two >>/tmp/log
sleep 1.5
is 'the log' "$log" "$(shows)"
start "$(recipe 'for n in.*/dev/linedisp'); sleep 9"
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
finish
