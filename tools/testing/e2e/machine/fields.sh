#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The nodes of fields, with no udev, from real processes.
# boot: -f Documentation/ABI/testing/sysfs-class-linedisp-field -o dv500 -o nju6427
. ./lib.sh

plan 20
vfd=$(grep -l dv500 /sys/class/linedisp/*/label | cut -d/ -f5)
lcd=$(grep -l nju6427 /sys/class/linedisp/*/label | cut -d/ -f5)
is 'the class has only the displays' 'linedisp0 linedisp1' "$(cd /sys/class/linedisp && echo linedisp*)"
is "the panel's fields" "/dev/$vfd-time /dev/$vfd-track" "$(echo "/dev/$vfd"-*)"
is "the LCD's rows" "/dev/$lcd-row1 /dev/$lcd-row2 /dev/$lcd-row3" "$(echo "/dev/$lcd"-*)"

cd "/sys/class/linedisp-field/$vfd-time" || exit
is 'a field has the documented files' \
	"$(sed -n 's|^What:.*/||p' /work/sysfs-class-linedisp-field | sort)" \
	"$(find . -maxdepth 1 -type f -perm 444 ! -name dev | cut -c3- | sort)"
is 'which say what it is' 'time 2 5 dv500' "$(cat label start num_chars ../label | xargs)"
cd /work || exit

# The words of the DV-500 for 0123456, with the two colons.
while echo 2:34:56; do sleep 0.2; done >"/dev/$vfd-time" &
echo 01 >"/dev/$vfd-track"
sleep 0.5
is 'two programs have a field each' '2edf 6dbc 24eb 0077 0000' "$(model lit spi0)"
kill $!
echo HELLO >"/dev/$vfd"
is "the display's text takes their place" 'HELLO|' "$(rows_of "/dev/$vfd")"
echo 01 >"/dev/$vfd-track"
is 'and they were kept' '2edf 6dbc 24eb 0077 0000' "$(model lit spi0)"

echo three >"/dev/$lcd-row3"
echo one >"/dev/$lcd-row1"
is 'rows' 'one       |          |three     ' "$(glass --names lcd)"

has 'list shows them' "fields /dev/$vfd-time /dev/$vfd-track, text" "$(linedispctl list)"
for name in row2 nju6427-row2 "${lcd#linedisp}-row2" "/dev/$lcd-row2"; do
	linedispctl -d "$name" say VOL 20 &
	sleep 0.5
	is "say takes $name" 'one       |VOL 20    |three     ' "$(glass --names lcd)"
	wait
done

# Its last character is in view after seven steps, and the other rows are written meanwhile.
linedispctl -d row2 say 0123456789ABCDEFG &
for count in $(seq 32); do
	echo "$count" >"/dev/$lcd-row1"
	sleep 0.1
done
is 'a long notice in a field waits to be read' '32        |6789ABCDEF|three     ' "$(glass --names lcd)"
wait
is 'and then goes' '32        |          |three     ' "$(glass --names lcd)"
fails 'a field of another display' 'no display "dv500-row2"' linedispctl -d dv500-row2 say 1
fails 'test takes no field' 'status and menu take one' linedispctl -d time test

exec 3>"/dev/$lcd-row2"
printf '\033[?1049hnotice' >&3
echo nju6427 >/sys/bus/platform/drivers/nju6427/unbind
is 'the fields go with their display' "/dev/$lcd*" "$(echo "/dev/$lcd"*)"
fails 'an open one gets ENODEV' 'No such device' sh -c 'echo x | dd >&3'
exec 3>&-
finish
