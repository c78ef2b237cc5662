// SPDX-License-Identifier: GPL-2.0
/* The whole program's status and messages, as far as they need no display. */

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#include "common/common.h"
#include "facts.inc"
#include "unit.h"

/* The program is built in the folder above this test's own. @args may have redirections. */
static void expect(const char *args, int status, const char *output)
{
	char command[256], printed[4096];
	FILE *program;
	int result;

	snprintf(command, sizeof(command), "exec 2>&1 ../linedispctl %s", args);
	program = popen(command, "r");
	printed[fread(printed, 1, sizeof(printed) - 1, program)] = '\0';
	result = pclose(program);
	if (!WIFEXITED(result) || WEXITSTATUS(result) != status || !strstr(printed, output))
		fail_msg("\"%s\" ends with %#x, and prints: %s", args, result, printed);
}

static void it_describes_itself(void **state)
{
	char conf[4096];

	read_file(conf, sizeof(conf), "%s/dkms.conf", getenv("TOP"));
	assert_non_null(strstr(conf, "PACKAGE_VERSION=\"" VERSION "\""));
	expect("--version", 0, "linedispctl " VERSION "\n");
	expect("--help", 0, "Usage: linedispctl COMMAND");
	expect("menu --help", 0, "cancel the menu after");
}

static void lost_output_is_a_failure(void **state)
{
	expect("--help >/dev/full", 1, "cannot write the standard output: No space left on device");
	expect("--version >&-", 1, "cannot write the standard output: Bad file descriptor");
}

static void a_misuse_has_status_2(void **state)
{
	expect("paint", 2, "Try 'linedispctl --help'");
	expect("keys --repeat=nokey", 2, "Try 'linedispctl keys --help'");
	expect("menu --start=3 a b", 2, "the last item is number 2");
	expect("menu $(seq 10001)", 2, "10000 items at most");
	expect("light --keep --idle=5", 2, "--keep cannot be combined");
	expect("light --night-level=2", 2, "--night-level needs --night");
	expect("light --input=/dev/null", 2, "--input needs --idle");
	expect("icon play on now", 2, "one name and one state");
}

static void a_failure_has_status_1(void **state)
{
	expect("-d nowhere test", 1, "no display \"nowhere\"");
	expect("menu", 1, "the menu has no items");
	expect("menu <&-", 1, "cannot read the standard input");
	expect("keys --input=missing", 1, "cannot open missing");
	expect("keys --input=/dev/null", 1, "not an input device");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(it_describes_itself),
		cmocka_unit_test(lost_output_is_a_failure),
		cmocka_unit_test(a_misuse_has_status_2),
		cmocka_unit_test(a_failure_has_status_1),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
