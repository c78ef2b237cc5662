#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# No warning on any supported kernel, and the tests pass on the oldest and the newest.
# "make test" boots 6.12. With $BRIEF set, scripts that reach no more of a kernel than the others
# do are left to that.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"
cd "$top"

tools/testing/machine/modules.sh 6.12 >/dev/null
echo "ok    builds for 6.12"

# A 64-bit division, for one, needs a helper that a 32-bit kernel does not have.
arm=$(tools/testing/machine/modules.sh arm)
shipped_modules | sed "s|.*|$arm/&.o|" | xargs "$(cross_prefix arm)nm" -g >"$build/arm/symbols"
awk 'FILENAME ~ /symvers$/ { known[$2]; next }
	NF == 3 { known[$3] }
	$1 == "U" && $2 != "__this_module" { used[$2] }
	END { for (name in used) if (!(name in known)) { print "undefined: " name; failed = 1 }
		exit failed }' "$(tools/testing/machine/kernel.sh arm)/Module.symvers" "$build/arm/symbols" ||
	die "the modules would not load on arm"
echo "ok    builds for arm"

# Debian's own, which on a PC have no CONFIG_OF. The modules are never loaded here.
headers=linux-headers-$(dpkg --print-architecture)
need "$headers"
headers=$(dpkg-query -W -f '${Depends}' "$headers" | cut -d' ' -f1)
copy_sources "$build/host"
strict_make "$build/host.log" -C "/usr/src/$headers" M="$build/host" cmd_checkdoc= modules
[ "$(find "$build/host/drivers" -name '*.ko' | wc -l)" = "$(grep -c BUILT_MODULE_NAME dkms.conf)" ] ||
	die "some modules were not built for $headers"
echo "ok    builds for $headers"

tools/testing/machine/run.sh stock tools/testing/e2e/stock/demo.sh

# scripts_but NAME...: those of the machine; with $BRIEF set, without these
scripts_but()
{
	for script in tools/testing/e2e/machine/*.sh; do
		# Debian's LCDd and udev need what only the 6.12 kernel is configured for.
		case " lcdproc udev ${BRIEF:+$* }" in
		*" $(basename "$script" .sh) "*) ;;
		*) echo "$script" ;;
		esac
	done
}

# These are about the overlays, the panels' maps and the tool's own logic.
maps='bit-order map-errors overlays'

# Debian's kernel cannot change its device tree while it runs, and has no hd44780 or pcf857x.
# shellcheck disable=SC2046,SC2086 # one word a script
tools/testing/machine/run.sh 6.1 tools/testing/e2e/stock/player.sh tools/testing/e2e/stock/radio.sh \
	tools/testing/e2e/stock/systemd.sh tools/testing/e2e/stock/memory.sh \
	tools/testing/e2e/sweep/hog.sh tools/testing/e2e/sweep/linedispctl.sh \
	$(grep -LE 'apply|hd44780|expander.dts' $(scripts_but $maps report))

# Waits are longest on Debian's kernel.
waits=tools/testing/e2e/sweep/hog.sh
[ -z "${BRIEF:-}" ] || waits=

# Here KUnit and quick-stress.sh have every chip, and other scripts run the tool. This kernel has
# no network, which LCDd and the status screen need.
# shellcheck disable=SC2046,SC2086 # one word a script
tools/testing/machine/run.sh newest tools/testing/e2e/kunit.sh tools/testing/e2e/sweep/probe-errors.sh \
	tools/testing/e2e/sweep/quick-stress.sh tools/testing/e2e/sweep/lcd-scripts.sh $waits \
	$(scripts_but $maps linedispctl no-display | grep -v 'lcdproc-curses\|status')
