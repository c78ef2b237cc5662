# SPDX-License-Identifier: GPL-2.0
# Reads dkms.conf and the bindings, and defines VERSION, MODULES and CHIPS. These are the few
# facts that the tool needs while no driver runs, so that there is no sysfs to ask.

/^PACKAGE_VERSION=/ { print "#define VERSION " substr($0, index($0, "=") + 1) }

/^BUILT_MODULE_NAME/ {
	gsub(/-/, "_")
	modules = modules " " substr($0, index($0, "=") + 1) ","
}

/^ ? ?[^ ]/ { in_compatible = $0 ~ /^  compatible:/ && FILENAME ~ /,[^\/]*$/ }

in_compatible && $NF ~ /^[a-z0-9-]+,[a-z0-9-]+$/ && !seen[$NF]++ {
	family = FILENAME
	gsub(/.*,|\.yaml/, "", family)
	chips = chips sprintf(" { \"%s\", \"%s\" },", $NF, family)
}

END { print "#define MODULES" modules "\n#define CHIPS" chips }
