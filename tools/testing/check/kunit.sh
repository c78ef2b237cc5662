#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# kunit.sh [KUNIT.PY ARGUMENT...]: places the project in a copy of the newest kernel's tree, as
# the manual says, and has the kernel's kunit.py build it in and run it. That is in user-mode
# Linux where it can run, and else in QEMU. With --arch or --qemu_config, the caller chooses.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

need make gcc libc6-dev bc bison flex python3
source=$("$top/tools/testing/machine/source.sh" newest)
tree=$cache/kunit-newest
place=drivers/auxdisplay/linedisp
# The lock of the other kernels, since a build takes every core.
lock kernel

# A copy by hard links is quick. The manual's "sed -i" writes a new file, and spares the original.
if [ ! -d "$tree" ]; then
	rm -rf "$tree.part"
	cp -al "$source" "$tree.part"
	mv "$tree.part" "$tree"
fi
cd "$tree"
ln -f "$source/drivers/auxdisplay/Kconfig" "$source/drivers/auxdisplay/Makefile" drivers/auxdisplay
grep '^   sed -i .* drivers/auxdisplay/' "$top/Documentation/testing.rst" | place=$place sh -e
copy_sources "$tree/$place"

kunit()
{
	tools/testing/kunit/kunit.py run --kunitconfig=$place/kunit --timeout=900 "$@"
}

# On either clock idle time is skipped, and the host's speed plays no part.
counted=--kernel_args=linedisp_test.counted_clock=1

in_uml()
{
	kunit --build_dir=.kunit-um --kconfig_add=CONFIG_UML_TIME_TRAVEL_SUPPORT=y \
		--kernel_args=time-travel=inf-cpu $counted "$@"
}

in_qemu()
{
	say "User-mode Linux cannot run on this host, so QEMU takes its place"
	need qemu-system-arm
	# kunit.py prefers KVM, which has no counted clock. QEMU takes the first choice that works.
	mkdir -p .qemu
	printf '#!/bin/sh\nexec /usr/bin/qemu-system-aarch64 -accel tcg "$@"\n' >.qemu/qemu-system-aarch64
	chmod +x .qemu/qemu-system-aarch64
	PATH=$tree/.qemu:$PATH
	kunit --build_dir=.kunit-arm64 --arch=arm64 --cross_compile="$(cross_prefix arm64)" \
		--qemu_args='-cpu cortex-a53 -icount shift=0,sleep=off' $counted "$@"
}

# It was started, and did not get as far as its first message. It needs ptrace(), for one.
uml_was_refused()
{
	[ -f .kunit-um/test.log ] && ! grep -q 'Linux version' .kunit-um/test.log
}

case "$(uname -m) $* " in
*' --arch'[\ =]* | *' --qemu_config'[\ =]*) kunit "$@" ;;
x86_64*)
	rm -f .kunit-um/test.log
	in_uml "$@" || { uml_was_refused && in_qemu "$@"; }
	;;
*) in_qemu "$@" ;;
esac
