#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The README's Python loop sends each line at once. To Python, a pipe is as the node: no terminal.
top=$PWD
. tools/testing/machine/lib.sh
. tools/testing/e2e/lib.sh

plan 1
need python3 || exit
# shellcheck disable=SC2016 # the backticks are Markdown
loop=$(sed -n '/^```python/,/^```$/{/^```/d; s|/dev/linedisp|/dev/stdout|; p}' README.md)
is "the README's loop sends the time, line by line" 2 "$(
	timeout 20 /usr/bin/python3 -I -c "$loop" 2>/dev/null | head -n 2 | grep -c '^..:..:..$'
)"
finish
