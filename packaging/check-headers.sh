#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# check-headers.sh RELEASE FOLDER: if the kernel's headers are not there, says what to do.
release=$1 folder=$2

[ ! -f "$folder/Makefile" ] || exit 0

advise()
{
	if [ "$folder" != "/lib/modules/$release/build" ]; then
		echo "Set KDIR to the folder of a kernel that has been compiled, or of its headers."
		return
	fi

	case $(dpkg --print-architecture 2>/dev/null):$release in
	armhf:*-v8 | armhf:*-v8+ | armhf:*-2712)
		echo "This is a 32-bit system that runs a 64-bit kernel, and it has no headers for that."
		# Without that file, a Pi 4 that is told to boot 32 bits does not boot at all.
		if [ -e /boot/firmware/kernel7l.img ] || [ -e /boot/kernel7l.img ]; then
			echo "On a Pi 4, add the line arm_64bit=0 to config.txt and reboot, which starts the"
			echo "32-bit kernel. A Pi 5 needs the 64-bit image of Raspberry Pi OS."
		else
			echo "This board needs the 64-bit image of Raspberry Pi OS."
		fi
		;;
	*-rpi-*)
		echo "Install them with: sudo apt install linux-headers-rpi-${release##*-rpi-}"
		echo "If that also installs a newer kernel, reboot before you try again."
		;;
	*+)
		echo "If this kernel came from rpi-update, no package has its headers. Go back to the"
		echo "kernel that apt installs. If you have not run rpi-update, this is an old image of"
		echo "Raspberry Pi OS. Then install them with: sudo apt install raspberrypi-kernel-headers"
		;;
	*)
		echo "Install them with: sudo apt install linux-headers-$release"
		;;
	esac
}

{
	echo "There are no kernel headers in $folder."
	echo "They describe the kernel, and the drivers cannot be compiled without them."
	advise
} >&2
exit 1
