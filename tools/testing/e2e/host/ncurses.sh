#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What real ncurses programs send gives the same rows in the text code as in tmux.
top=$PWD
. tools/testing/machine/lib.sh
. tools/testing/e2e/lib.sh

plan 16
need gcc libc6-dev libncurses-dev ncurses-base procps tmux || exit
# A socket's path must be short.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit
export LC_ALL=C.UTF-8

"$top/tools/host/headers.sh" .
gcc -fshort-wchar -include "$top/tools/host/kernel.h" -I . -I "$top/drivers/linedisp" -o rows \
	"$top/tools/testing/e2e/host/rows.c" "$top"/drivers/linedisp/text/*.c || exit
gcc -Wall -Werror -o pages "$top/tools/testing/e2e/host/pages.c" -lncurses || exit

# For watch: marks the end of the last page, and gives the next.
cat >next <<'END'
echo >>count
page=$(wc -l <count)
[ "$page" = 1 ] || printf '\034' >>bytes
case $page in
1) printf 'aa\nbb\n' ;;
2) printf 'load 9.5\nup 3 days\n0123456789' ;;
3) printf 'load 10.5\n\n0123456789' ;;
4) printf 'a line that is too long\nx' ;;
5) printf '=========\n21\302\260C\tok\n        z' ;;
6) printf '\n\nlast' ;;
*) kill -9 $PPID ;;
esac
END

# For tmux, which has taken a page once it answers the question behind it.
cat >play <<'END'
stty raw -echo
for page in page-*; do
	cat "$page"
	printf '\033[5n'
	head -c 4 >/dev/null
	tmux capture-pane -p -E 2 >>expected
done
tmux wait-for -S played
END

# joined FILE: a line for each page
joined()
{
	sed 's/ *$//' "$1" | paste -d'|' - - -
}

# compare PAGES TERM COLUMNS LINES COMMAND...
compare()
(
	count=$1 terminal=$2 columns=$3 lines=$4
	shift 4
	name="${1##*/} with TERM=$terminal in ${columns}x$lines"
	mkdir "$name" && cd "$name" || exit
	{ TERM=$terminal COLUMNS=$columns LINES=$lines timeout 60 "$@" >>bytes; } 2>/dev/null
	awk -v RS='\034' -v count="$count" 'NR <= count { printf "%s", $0 >("page-" 100 + NR) }' bytes
	timeout 60 tmux -f /dev/null -S socket start-server \; set -g status off \; \
		new-session -d -x "$columns" -y "$lines" 'sh ../play' \; wait-for played
	../rows page-* >got
	is "$name draws $count pages" "$count" "$(joined expected | uniq | grep -c '[^|]')"
	is 'which are as in tmux' "$(joined expected)" "$(joined got)"
)

for terminal in linux xterm-256color; do
	for size in '10 3' '80 24'; do
		# shellcheck disable=SC2086 # two words
		{
			compare 6 $terminal $size watch -t -n 0.1 -x sh ../next
			compare 21 $terminal $size ../pages
		} >"$terminal $size.result" &
	done
done
wait
cat ./*.result
finish
