# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# Downloads from Debian through an apt state of our own, so that other suites
# and architectures leave the host as it is. Needs lib.sh.

# debian_mirror LABEL: the host's own mirror of Debian or Debian-Security
debian_mirror()
(
	lock apt
	for attempt in cached updated; do
		[ $attempt = cached ] ||
			logged "${cache:?}/apt.log" as_root apt-get update
		# shellcheck disable=SC2016 # apt expands this
		apt-get indextargets --format '$(REPO_URI)' "Label: $1" |
			head -n 1 | grep . && exit
	done
	die "the host's apt sources name no mirror of $1"
)

# debian_use SUITE ARCH: point debian_apt at them, with fresh package lists
debian_use()
{
	apt_root=$cache/apt/$1-$2
	mkdir -p "$apt_root/lists/partial" "$apt_root/archives/partial" \
		"$apt_root/empty"
	: >"$apt_root/status"
	mirror=$(debian_mirror Debian) || exit
	echo "deb $mirror $1 main" >"$apt_root/sources.list"
	if [ "$1" = bookworm ] && mirror=$(debian_mirror Debian-Security 2>/dev/null); then
		echo "deb $mirror $1-security main" >>"$apt_root/sources.list"
	fi
	cat >"$apt_root/apt.conf" <<-END
		APT::Architecture "$2";
		APT::Architectures { "$2"; };
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Debug::NoLocking "true";
		Dir::Cache "$apt_root";
		Dir::Etc::SourceList "$apt_root/sources.list";
		Dir::Etc::SourceParts "$apt_root/empty";
		Dir::State "$apt_root";
		Dir::State::status "$apt_root/status";
	END
	logged "$apt_root/log" debian_apt get update
}

# debian_apt get|cache ARGUMENT...
debian_apt()
{
	apt_tool=apt-$1
	shift
	"$apt_tool" -c "$apt_root/apt.conf" "$@"
}

# debian_require PACKAGE...: ends with the cause if the suite in use lacks one
debian_require()
{
	for required; do
		! debian_apt cache show "$required" >/dev/null 2>&1 || continue
		if grep -q ' bookworm ' "$apt_root/sources.list" &&
			! grep -q ' bookworm-security ' "$apt_root/sources.list"; then
			die "cannot find $required: the host's apt sources lack the security archive." \
				"Add Debian's suite bookworm-security to them."
		fi
		die "there is no $required in: $(cat "$apt_root/sources.list")"
	done
}

# debian_needs PACKAGE PATTERN: the name of its first dependency that matches
debian_needs()
{
	debian_apt cache depends "$1" | sed -n 's/^ *Depends: <*\([^>]*\)>*$/\1/p' | grep -m1 "$2" ||
		die "$1 depends on no $2"
}

# The host's own release. A later one builds for the last that is known here. A test may
# name another.
debian_suite()
{
	if [ -n "${LINEDISP_SUITE:-}" ]; then
		echo "$LINEDISP_SUITE"
	elif grep -q '^12' /etc/debian_version; then
		echo bookworm
	else
		echo trixie
	fi
}

# debian_unpack FOLDER PACKAGE...: their files alone, with no dependencies
debian_unpack()
(
	folder=$1
	shift
	downloads=$(mktemp -d "$apt_root/download.XXXXXX")
	trap 'rm -rf "$downloads"' EXIT
	cd "$downloads" || exit
	logged "$apt_root/log" debian_apt get download "$@"
	mkdir -p "$folder"
	for deb in ./*.deb; do
		dpkg-deb -x "$deb" "$folder" || exit
	done
)
