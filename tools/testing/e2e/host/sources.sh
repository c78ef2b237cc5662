#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# source.sh finds 6.12 on a host with no security archive, or names what is missing. A stand-in
# for apt has the package where Debian has it, so this needs no network.
. tools/testing/e2e/lib.sh

plan 3
work=$(mktemp -d "$PWD/build/sources.XXXXXX")
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/bin" "$work/deb/DEBIAN" "$work/deb/usr/src" "$work/linux"
touch "$work/linux/Makefile"
tar -cJf "$work/deb/usr/src/linux-source-6.12.tar.xz" -C "$work" linux
printf '%s\n' 'Package: linux' 'Version: 1' 'Architecture: all' >"$work/deb/DEBIAN/control"
chmod 755 "$work/deb/DEBIAN"
dpkg-deb -b "$work/deb" "$work/linux.deb" >/dev/null 2>&1

cat >"$work/bin/apt-get" <<END
#!/bin/sh
case \$* in
indextargets*Debian) echo file:///debian ;;
*' show '* | *' download '*)
	grep -qE ' (trixie|bookworm-security) ' "\${2%/*}/sources.list" || exit 100
	[ "\$3" = show ] || cp "$work/linux.deb" . ;;
esac
END
printf '#!/bin/sh\nexec "$@"\n' >"$work/bin/sudo"
printf '#!/bin/sh\necho installed\n' >"$work/bin/dpkg-query"
ln -s apt-get "$work/bin/apt-cache"
chmod +x "$work"/bin/*

# source_on SUITE
source_on()
{
	PATH=$work/bin:$PATH LINEDISP_CACHE=$work/$1 LINEDISP_SUITE=$1 tools/testing/machine/source.sh 6.12
}

succeeds 'Debian 13 has the source itself' source_on trixie
succeeds 'and it is unpacked' test -f "$work/trixie/linux-6.12/Makefile"
fails 'Debian 12 is told what it lacks' 'apt sources lack the security archive' source_on bookworm
finish
