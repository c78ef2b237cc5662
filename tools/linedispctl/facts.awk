# SPDX-License-Identifier: GPL-2.0
# Reads the drivers' sources, and prints a row of list.c's table for each compatible.

FNR == 1 { count = 0 }

/\.compatible = "/ { split($0, part, "\""); compatibles[++count] = part[2] }

/^\t\t\.name = "/ { split($0, part, "\""); name = part[2] }

/^module_[a-z]+_driver\(/ {
	split($0, part, "_")
	for (i = 1; i <= count; i++)
		printf "{ \"%s\", \"%s\", \"%s\" },\n", compatibles[i], name, part[2]
}
