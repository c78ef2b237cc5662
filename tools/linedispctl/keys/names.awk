# SPDX-License-Identifier: GPL-2.0
# Reads the macros of the kernel's input-event-codes.h, and prints an entry for each key's name.
# A macro that is defined as another macro is an alias.

$1 == "#define" && $2 ~ /^(KEY|BTN)_/ && $2 !~ /^KEY_(RESERVED|MIN_INTERESTING|MAX|CNT)$/ {
	name = tolower($2)
	sub(/^key_/, "", name)
	printf "{ \"%s\", %s, %s },\n", name, $2, $3 ~ /^[0-9]/ ? "false" : "true"
	count++
}

END { exit !count }
