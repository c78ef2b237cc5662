# SPDX-License-Identifier: GPL-2.0
# Reads dkms.conf and the drivers' sources, and defines VERSION and DRIVERS: the rows of
# tree.c's table.

/^PACKAGE_VERSION=/ { print "#define VERSION " substr($0, index($0, "=") + 1) }

FNR == 1 { count = 0 }

/\.compatible = "/ { split($0, part, "\""); compatibles[++count] = part[2] }

/^\t\t\.name = "/ { split($0, part, "\""); name = part[2] }

/^module_[a-z]+_driver\(/ {
	split($0, part, "_")
	for (i = 1; i <= count; i++)
		rows = rows sprintf(" { \"%s\", \"%s\", \"%s\" },", compatibles[i], name, part[2])
}

END { print "#define DRIVERS" rows }
