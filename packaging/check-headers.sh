#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# check-headers.sh RELEASE FOLDER: if the kernel's headers are not there, says what to do.
release=$1 folder=$2

[ ! -f "$folder/Makefile" ] || exit 0

advise()
{
	if [ "$folder" != "/lib/modules/$release/build" ]; then
		echo "KDIR must be a built kernel tree, or a folder of headers."
		return
	fi

	case $(dpkg --print-architecture 2>/dev/null):$release in
	armhf:*-v8 | armhf:*-v8+ | armhf:*-2712)
		echo "This 32-bit system runs a 64-bit kernel, for which it has no headers."
		# Without that file, a Pi 4 that is told to boot 32 bits does not boot at all.
		if [ -e /boot/firmware/kernel7l.img ] || [ -e /boot/kernel7l.img ]; then
			echo "On a Pi 4, put arm_64bit=0 in config.txt and reboot. A Pi 5 needs the 64-bit image."
		else
			echo "This board needs the 64-bit image of Raspberry Pi OS."
		fi
		;;
	*-rpi-*)
		echo "Install them with: sudo apt install linux-headers-rpi-${release##*-rpi-}"
		echo "If that brings a newer kernel, reboot into it."
		;;
	*+)
		echo "If this kernel came from rpi-update, no package has its headers: go back to"
		echo "the packaged kernel. On an old image: sudo apt install raspberrypi-kernel-headers"
		;;
	*)
		echo "Install them with: sudo apt install linux-headers-$release"
		;;
	esac
}

{ echo "There are no kernel headers in $folder." && advise; } >&2
exit 1
