#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Fuzzes the text, segment and dot code on the host. It goes on from the corpus in the cache. The
# defaults are CI's short run, which repeats exactly from the same corpus;
# RUNS=-1 SEED=0 goes on for ever, from a new seed.
set -eu
top=$(cd "$(dirname "$0")/../../.." && pwd)
. "$top/tools/testing/machine/lib.sh"

need clang libclang-rt-dev
work=$build/fuzz
corpus=$cache/fuzz-corpus
mkdir -p "$work" "$corpus"

"$top/tools/host/headers.sh" "$work"

# Three rows with more glyphs than there are slots, which chance seldom finds.
printf '\206\10\10\0àáâãä\nèéêë°' >"$corpus/slots"

cd "$top/drivers/linedisp"
clang -O1 -g -Wall -Werror -Wno-pointer-sign -fshort-wchar -fsanitize=fuzzer,address,undefined \
	-fno-sanitize-recover=all -fno-sanitize-coverage=trace-cmp -include "$top/tools/host/kernel.h" -I "$work" -I . -o "$work/fuzz" \
	"$top/tools/testing/fuzz/fuzz.c" text/*.c segments/*.c dots/*.c

cd "$work"
logged log ./fuzz -seed="${SEED:-1}" -runs="${RUNS:-25000}" -max_len=300 -len_control=0 \
	-reload=0 -dict="$top/tools/testing/fuzz/stream.dict" "$corpus"
grep -E '^#[0-9]+.*(INITED|DONE)|^Done' log
