#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# linedispctl list gives what a report from real hardware needs.
# boot: -f dkms.conf -o nju3427,speed=250000
. ./lib.sh

plan 26

# part HEADING: the lines of list under that heading
part()
{
	linedispctl list 2>&1 | sed -n "\\|^$1|,/^\$/p" | sed '1d; /^$/d; s/^  //'
}

fact()
{
	linedispctl list 2>&1 | sed -n "s/^$1: *//p"
}

is 'programs get the table alone' 'NODE /dev/linedisp0' \
	"$(linedispctl list 2>/dev/null | cut -d' ' -f1 | xargs)"
is 'a display that works gets no explanation' '' "$(linedispctl list 2>&1 | sed -n 3p)"
is 'the tool' "linedispctl $(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)" "$(fact Tool)"
is 'the kernel' "$(uname -rvm)" "$(fact Kernel)"
is 'the board' 'linux,dummy-virt' "$(fact Board)"
load_drivers
rmmod tm1637 futaba nju6427 linedisp_i2c_lcd linedisp_lcd_common nju3426
is 'each loaded module, once' 'linedisp upd16312 nju342x nju3427' "$(fact Loaded)"
is 'no DKMS' 'DKMS has installed none for this kernel' "$(fact Modules)"
is 'no name of the system' unknown "$(fact System)"
has 'no config.txt' '/boot/firmware/config.txt cannot be read: No such file' "$(linedispctl list 2>&1)"
has 'the chip' 'compatible = "njr,nju3427"' "$(part 'What the overlay set in /board/spi/display@0')"
has 'a parameter' 'spi-max-frequency = <250000>' "$(part 'What the overlay set')"

# Plain files stand in for those of Raspberry Pi OS.
mkdir -p /var/lib/dkms/linedisp/7.8.9/this /var/lib/dkms/linedisp/1.0.0/other \
	/boot/firmware/overlays /config/device-tree/overlays/0_my-panel
ln -s 1.0.0/other /var/lib/dkms/linedisp/kernel-1.2.3-aarch64
ln -s 7.8.9/this "/var/lib/dkms/linedisp/kernel-$(uname -r)-aarch64"
printf '%s\n' 'PRETTY_NAME="Some Linux 12 (name)"' 'NAME="Some Linux"' >/etc/os-release
printf '%s\r\n' '#dtoverlay=old' dtparam=spi=on arm_boost=1 '[all]' ' dtoverlay=nju3427,keep' \
	>/boot/firmware/config.txt
is "this kernel's modules" '7.8.9, from DKMS' "$(fact Modules)"
is 'the system' 'Some Linux 12 (name)' "$(fact System)"
is 'the lines of config.txt' 'dtparam=spi=on [all] dtoverlay=nju3427,keep' "$(part 'Overlays in' | xargs)"
is 'overlays that came later' my-panel "$(part 'Overlays loaded')"
mount -t tmpfs none /sys/module
is 'no module' none "$(fact Loaded)"
mkdir /sys/module/linedisp
echo 0123ABCD >/sys/module/linedisp/srcversion
is "a module's checksum" 'linedisp (0123ABCD)' "$(fact Loaded)"
umount /sys/module

messages()
{
	part "The kernel's messages" | sed 's/^\[[ 0-9.]*\] //'
}

has "the chip's driver speaks" 'nju3427 spi0.0: no reset-gpios' "$(messages)"
tell 'fail 1'
echo 1234 >/dev/linedisp
sleep 0.1
has 'and so does the core' 'linedisp0: update failed, retrying' "$(messages)"
is 'others do not' '' "$(messages | grep 'Booting Linux')"

echo 'user:x:1000:1000::/:/bin/sh' >/etc/passwd
echo 1 >/proc/sys/kernel/dmesg_restrict
has 'a user is told to use sudo' "Only root may read them here. Run 'sudo linedispctl list'." \
	"$(su user -c '/bin/linedispctl list' 2>&1)"
succeeds 'which is no failure' su user -c '/bin/linedispctl list'
echo 0 >/proc/sys/kernel/dmesg_restrict
has 'unless all may read them' 'no reset-gpios' "$(su user -c '/bin/linedispctl list' 2>&1)"

# The verdict needs the log so far.
dmesg -c
is 'an empty log' 'There are none.' "$(messages)"
for i in $(seq 40); do echo "linedisp: $i" >/dev/kmsg; done
is 'forty messages are all shown' "$(seq 40 | xargs)" "$(messages | sed 's/^linedisp: //' | xargs)"
for i in $(seq 41 47); do echo "linedisp: $i" >/dev/kmsg; done
is 'of more, both ends are' "$(seq 20 | xargs) (7 more are left out here.) $(seq 28 47 | xargs)" \
	"$(messages | sed 's/^linedisp: //' | xargs)"
finish
