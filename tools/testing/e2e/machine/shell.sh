#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What shell users type, on glass with a mark after every digit.
# boot: -o pt6312-9digit
. ./lib.sh

plan 16
echo 0 >$SYS/scroll_step_ms
date -s '2026-01-01 09:41:58' >/dev/null

date +%H:%M >/dev/linedisp
is 'date' '09:41|' "$(shows)"

for _ in 1 2 3; do sleep 1 && date +%T; done >/dev/linedisp
is 'a loop' '09:42:01|' "$(shows)"

echo first >log
tail -f log >/dev/linedisp &
echo 'second' >>log
echo 'end' >>log
sleep 2
is 'tail -f' 'end|' "$(shows)"
kill $!

exec 3>/dev/linedisp
printf '\r100%%' >&3
printf '\r9%%' >&3
sleep 0.1
is 'a progress line' '9%|' "$(shows)"
exec 3>&-

/bin/clear >/dev/linedisp
is 'clear' '- - - - - - - - -' "$(glass --names)"
{ /bin/tput setaf 1 && printf red && /bin/tput sgr0; } >/dev/linedisp
is 'tput' 'red|' "$(shows)"

echo 10.0.12.111 >/dev/linedisp
is 'an IP address' '0006 00bf 00bf 0006 00db 0006 0006 0006 0000' "$(model lit)"
echo -21.5°C >/dev/linedisp
is 'a temperature' '0040 005b 0086 006d 0063 0039 0000 0000 0000' "$(model lit)"

: >/dev/linedisp
is 'no write, no change' '-21.5°C|' "$(shows)"
printf '%05000d' 0 >long
fails 'too long a row' 'File too large' dd if=long of=/dev/linedisp bs=5000
is 'loses nothing' '-21.5°C|' "$(shows)"

cat $SYS/map_seg7 >map
printf x >>map
fails 'a font of the wrong size' 'Invalid argument' dd if=map of=$SYS/map_seg7
head -c 40 /dev/zero >frame
fails 'a frame of the wrong size' 'Invalid argument' dd if=frame of=$SYS/frame
is 'a frame is a word a grid' 36 "$(wc -c <$SYS/frame)"

tell 'fail 1'
fails 'a bus error reaches the writer' 'Input/output error' sh -c 'echo 1 | dd of=/dev/linedisp'
sleep 0.1
is 'and the text still comes' 'b,c - - - - - - - -' "$(glass --names)"
finish
