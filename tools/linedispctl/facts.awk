# SPDX-License-Identifier: GPL-2.0
# Reads dkms.conf, the bindings and dts/README, and defines VERSION, MODULES, CHIPS and
# SHIPPED_OVERLAYS. These are the few facts that the tool cannot get from sysfs.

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

/^Name: / { overlays = overlays " \"" $2 "\"," }

END { print "#define SHIPPED_OVERLAYS" overlays }
END { print "#define MODULES" modules "\n#define CHIPS" chips }
