#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# boot.sh [OPTION...] SCRIPT: runs a script in the test machine, which image.sh
# has built, with the console on standard output.
#
#   -a WORD      add to the kernel's command line
#   -k KERNEL    which kernel; 6.12 by default
#   -o OVERLAY   merge an overlay, with any parameters; see overlay.sh
#   -f FILE      put a file in the machine's /work; a .dts is compiled first
#   -r           two CPUs in real time, instead of one on the counted clock
#   -t SECONDS   give up after this long; 150 by default, 0 for never
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

kernel=6.12 seconds=150 overlays='' count=0 cpus=1
# The console stays quiet, so that no message cuts into a line of the script's.
options='console=ttyAMA0 loglevel=1 panic=-1 oops=panic printk.devkmsg=on'
options="$options kunit.enable=1 kunit.autorun=1"
# QEMU translates a program again for each new address, so random ones double a script's cost.
# Debian's kernel would also switch page tables at each system call, to hide its own address.
options="$options norandmaps nokaslr"
# An instruction takes one nanosecond, and idle time is skipped.
clock='-icount shift=0,sleep=off'
run=$(mktemp -d "$build/boot.XXXXXX")
trap 'rm -rf "$run"' EXIT
trap 'exit 1' INT TERM
mkdir "$run/work"

add_overlay()
{
	count=$((count + 1))
	overlays="$overlays $count.dtbo"
	"$top/tools/testing/machine/overlay.sh" "$1" "$run/$count.dtbo"
}

add_file()
{
	case $1 in
	*.dts)
		blob=$run/work/$(basename "$1" .dts).dtbo
		"$top/dts/compile.sh" "$1" "$blob"
		# The kernel cannot take symbols out of its tree again without a leak.
		! fdtget -p "$blob" /__symbols__ >/dev/null 2>&1 || fdtput -r "$blob" /__symbols__
		;;
	*) cp -r "$1" "$run/work" ;;
	esac
}

qemu()
{
	# shellcheck disable=SC2086 # $clock is two words, or none
	timeout --foreground "$seconds" qemu-system-aarch64 -M virt -cpu cortex-a53 -m 768 \
		-smp $cpus -nodefaults -display none -no-reboot $clock "$@"
}

# QEMU's own tree with the board in it, less the devices that nothing here drives.
make_tree()
{
	logged qemu.log qemu -M dumpdtb=virt.dtb </dev/null
	dtc -q -O dts virt.dtb | cat - "$top/tools/testing/machine/board.dtsi" | dtc -q -@ -O dtb -o tree.dtb
	fdtget -l tree.dtb / | grep -E '^(virtio_mmio|pcie|flash|fw-cfg|platform-bus)@' | sed 's|^|/|' |
		xargs fdtput -r tree.dtb
	mv tree.dtb "$tree"
}

while getopts a:k:o:f:rt: option; do
	case $option in
	a) options="$options $OPTARG" ;;
	k) kernel=$OPTARG ;;
	o) add_overlay "$OPTARG" ;;
	f) add_file "$OPTARG" ;;
	r) clock='' cpus=2 ;;
	t) seconds=$OPTARG ;;
	*) exit 2 ;;
	esac
done
shift $((OPTIND - 1))
cp "${1:?usage: boot.sh [OPTION...] SCRIPT}" "$run/work/script"
[ -f "$build/$kernel/initramfs" ] || die "run tools/testing/machine/image.sh $kernel first"

# KUnit logs half of the smaller size. The kernel clears four times as much memory at each boot.
if [ "$kernel" = debug ]; then log_size=4M; else log_size=512K; fi

cd "$run"
tree=$build/$kernel/tree-$cpus.dtb
[ -f "$tree" ] || make_tree
cp "$tree" tree.dtb
for overlay in $overlays; do
	fdtoverlay -i tree.dtb -o tree.dtb "$overlay"
done
# The board has no pin controller, which a kernel that knows of them would wait for.
for display in $(fdtget -l tree.dtb /board/spi); do
	fdtput -d tree.dtb "/board/spi/$display" pinctrl-0 2>/dev/null || :
done
find work | cpio --quiet -o -H newc -R 0:0 | cat "$build/$kernel/initramfs" - >initramfs

# On the counted clock QEMU's two threads wake each other for every timer. That is cheaper if
# neither may push the other off its core.
chrt --batch --pid 0 $$ || :
qemu -chardev stdio,id=console,signal=off -serial chardev:console \
	-kernel "$build/$kernel/Image" -dtb tree.dtb -initrd initramfs -append "log_buf_len=$log_size $options"
