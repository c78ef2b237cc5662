# SPDX-License-Identifier: GPL-2.0
# Reads the log of one test script. Prints what went wrong, then "PASSED FAILED SKIPPED".

function fail(why)
{
	failed++
	print "  " why
}

{ sub(/\r$/, "") }

# Plans add up. A case after "# done" is from a script that went on after a machine of its own.
/^1\.\.[0-9]+$/ { planned += substr($0, 4); has_plan = 1; done = 0; next }
/^(not )?ok( |$)/ { ran++; done = 0 }
/^# done$/ { done = 1; next }

# A kernel message, without its time.
/^\[ *[0-9.]+\] / {
	sub(/^\[ *[0-9.]+\] /, "")
	from_kernel = 1
}

# The kernel's own complaints, and the models'. Quoted expectations do not count.
from_kernel && /WARNING:|BUG:|Oops|Kernel panic|UBSAN:|INFO: |model breach|suspected memory leak/ {
	fail($0)
}

# KUnit repeats the results of parameters for their case, and of cases for their suite.
/^ *(not )?ok / {
	depth = match($0, /[^ ]/)
	if (from_kernel && depth < last_depth) {
		if (/^ *not ok/ && !failed)
			fail($0)
	} else if (/^ *not ok/) {
		fail($0 details)
	} else if (/# SKIP/) {
		skipped++
	} else {
		passed++
	}
	last_depth = from_kernel ? depth : 0
	details = ""
	shown = 0
}

from_kernel && /(EXPECTATION|ASSERTION) FAILED/ { shown = 1 }
shown && shown++ <= 5 && length(details) < 600 { details = details "\n  " $0 }
!from_kernel && /^#   / { print "  " $0 }
{ from_kernel = 0 }

END {
	if (!done)
		fail("the script hung or died before its end")
	else if (!passed && !failed)
		fail("the script ran no test")
	else if (!has_plan)
		fail("the script has no plan, and ran " ran + 0 " cases")
	else if (ran != planned)
		fail("the script planned " planned " cases, and ran " ran + 0)
	print passed + 0, failed + 0, skipped + 0
}
