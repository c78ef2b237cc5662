#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What a writer makes the core hold is charged to it. Only Debian's kernel has memory cgroups.
# boot: -o nju6427
. ./lib.sh

plan 2

mount -t cgroup2 none /sys/fs/cgroup
echo +memory >/sys/fs/cgroup/cgroup.subtree_control
mkdir /sys/fs/cgroup/writer
echo $$ >/sys/fs/cgroup/writer/cgroup.procs

charged_kib()
{
	echo $(($(sed -n 's/^kernel //p' /sys/fs/cgroup/writer/memory.stat) / 1024))
}

# Each cover has three rows of 4096 characters, at four bytes each.
before=$(charged_kib)
# shellcheck disable=SC2016 # for bash, which has more files
bash -c 'for _ in {1..30}; do
	exec {file}>/dev/linedisp
	printf "\033[?1049h%4096s\n%4096s\n%4096s" a b c >&$file
done
touch written
exec sleep 60' &
until [ -e written ]; do sleep 0.1; done
sleep 3
succeeds '30 covers of 48 KiB are charged' test $(($(charged_kib) - before)) -ge 1440
kill $!
sleep 3
succeeds 'until their writer ends' test $(($(charged_kib) - before)) -lt 720
finish
