# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the scripts use the variables
# What test scripts share, in the machine and on the host.

SYS=/sys/class/linedisp/linedisp0
MODELS=/sys/kernel/debug/linedisp-model

# is NAME EXPECTED ACTUAL
is()
{
	if [ "$2" = "$3" ]; then
		echo "ok $1"
	else
		echo "not ok $1"
		printf 'expected: %s\ngot:      %s\n' "$2" "$3" | sed 's/^/#   /'
	fi
}

# has NAME PART TEXT
has()
{
	case $3 in
	*"$2"*) echo "ok $1" ;;
	*) is "$1" "... $2 ..." "$3" ;;
	esac
}

# succeeds NAME COMMAND...
succeeds()
{
	case_name=$1
	shift
	if case_output=$("$@" 2>&1); then
		echo "ok $case_name"
	else
		is "$case_name" success "failure of $*: $case_output"
	fi
}

# fails NAME MESSAGE COMMAND...
fails()
{
	case_name=$1 case_message=$2
	shift 2
	if case_output=$("$@" 2>&1); then
		is "$case_name" failure "success: $case_output"
	else
		has "$case_name" "$case_message" "$case_output"
	fi
}

# completes COMMAND...: for a program that reports cases of its own
completes()
{
	"$@"
	is "$* ends well" 0 $?
}

# plan COUNT: the script is to report exactly so many cases before it finishes
plan()
{
	echo "1..$1"
}

load_drivers()
{
	find /lib/modules/*/linedisp -name '*.ko' | sed 's|.*/||; s|\.ko||' | xargs /bin/modprobe -a
}

# find_model [SOCKET]: sets $model_folder to that socket's, or the first that has a chip. It
# starts no process, since those take most of the time of a script in QEMU.
find_model()
{
	for model_folder in ${1:-spi0 spi1 two-wire lcd}; do
		model_folder=$MODELS/$model_folder
		! read -r _ <"$model_folder/state" || break
	done
}

# model FIELD [SOCKET]: a line of a chip model's state
model()
{
	find_model "${2:-}"
	sed -n "s/^$1 //p" "$model_folder/state"
}

# tell COMMAND [SOCKET]
tell()
{
	find_model "${2:-}"
	echo "$1" >"$model_folder/control"
}

# apply FILE.dtbo, unapply: change the device tree while running
apply()
{
	dd if="$1" of=$MODELS/overlay bs=1M 2>/dev/null
}

unapply()
{
	echo >$MODELS/overlay
}

# rows_of NODE: what read() gives, with a '|' after each row
rows_of()
{
	tr '\n' '|' <"$1"
}

shows()
{
	rows_of /dev/linedisp
}

check_for_leaks()
{
	plan 1
	# Nothing younger than five seconds counts, and nothing on its first scan.
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	is 'nothing leaked' '' "$(cat /sys/kernel/debug/kmemleak)"
}

print_coverage()
{
	mkdir /tmp/gcov
	find /sys/kernel/debug/gcov -path '*/modules/drivers/*.gcda' | while read -r file; do
		copy=/tmp/gcov/${file##*/modules/drivers/}
		mkdir -p "${copy%/*}"
		cat "$file" >"$copy"
	done
	tar -cz -C /tmp/gcov . | base64 | sed 's/^/#gcov /'
}

# Every script ends so. The verdict looks through the kernel's log as well.
finish()
{
	echo '# finishing'
	if [ -d $MODELS ]; then
		[ ! -e /sys/kernel/debug/kmemleak ] || check_for_leaks
		[ ! -d /sys/kernel/debug/gcov ] || print_coverage
		dmesg
	fi
	echo '# done'
}
