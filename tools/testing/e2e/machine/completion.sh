#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Completion in a real bash: what a line has become after the Tab key.
# boot: -f tools/linedispctl/linedispctl.bash -o dv500 -o nju6427
. ./lib.sh

plan 15
ln -s /proc/self/fd /dev/fd
# What is typed, and what the line then is.
cat >cases <<'END'
me|menu |
li|li|
keys --input=/dev/input/ev|keys --input=/dev/input/event0 |
compile bashr|compile bashrc |
-d 0 ke|-d 0 keys |
light --id|light --idle=|
menu --ind|menu --index |
list --ind|list --ind|
show --align=ce|show --align=center |
say -d nj|say -d nju6427 |
say --display=dv|say --display=dv500 |
show --display tra|show --display track |
-d dv500 icon dol|-d dv500 icon dolby |
icon --display=nju6427 dol|icon --display=nju6427 dol|
icon -d dv500 disc sp|icon -d dv500 disc spin |
END

# Ctrl-T saves the line and clears it.
cat >bashrc <<'END'
. ./linedispctl.bash
bind -x '"\C-t": echo "${READLINE_LINE#* }" >>completed; READLINE_LINE='
END
sed 's/^/linedispctl /; s/|.*/|@/' cases | tr -d '\n' | tr '|@' '\t\024' |
	HISTFILE='' bash --rcfile bashrc -i >/dev/null 2>&1

exec 3<completed
while IFS='|' read -r typed expected _; do
	IFS= read -r line <&3
	is "$typed" "$expected" "$line"
done <cases
finish
