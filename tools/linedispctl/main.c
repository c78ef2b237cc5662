// SPDX-License-Identifier: GPL-2.0
/* linedispctl: list, test and map line displays, and show notices on them. */

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "facts.inc"

#define EXIT_USAGE	2
#define MAX_DELAY_MS	60000
#define NOT_AN_OPTION	1
#define GIVE_ONE	"give one of list, test, map and say, as in 'linedispctl list'"

static const char help[] =
	"Usage: linedispctl [OPTION...] list|test|map\n"
	"       linedispctl [OPTION...] say [TEXT...]\n"
	"\n"
	"  list   show the displays, why any is missing, and the facts for a report\n"
	"  test   light each part of a display in turn, to check its wiring\n"
	"  map    find out how an unknown panel is wired, and write an overlay for it\n"
	"  say    show TEXT for a moment, or with no TEXT each line of the input\n"
	"\n"
	"  -d, --display=NAME  which display: its number, its label or its file in /dev\n"
	"                      (0 by default; say also takes a field, such as time)\n"
	"  -o, --output=FILE   where map writes the overlay (my-panel.dts by default)\n"
	"  -t, --delay=MS      how many milliseconds each step is shown\n"
	"                      (by default 700 in test and 350 in map)\n"
	"  -h, --help          show this help\n"
	"  -V, --version       show the version\n"
	"\n"
	"For example: linedispctl say Door open\n"
	"'man linedispctl' explains more.\n";

static const struct {
	const char *name;
	int (*run)(const struct options *options);
} subcommands[] = {
	{ "list", run_list }, { "test", run_test }, { "map", run_map }, { "say", run_say },
};

static int refuse(const char *what, const char *value)
{
	if (what)
		fprintf(stderr, "linedispctl: %s%s\n", what, value);
	fputs("Try 'linedispctl --help'.\n", stderr);

	return EXIT_USAGE;
}

static bool parse_delay(const char *text, int *delay_ms)
{
	char *end;
	long value = strtol(text, &end, 10);

	*delay_ms = value;

	return end != text && !*end && value >= 1 && value <= MAX_DELAY_MS;
}

static bool is_say(const char *name)
{
	return name && !strcmp(name, "say");
}

/* Returns the exit status. */
static int run_command_line(int argc, char **argv)
{
	static const struct option long_options[] = {
		{ "display", required_argument, NULL, 'd' },
		{ "output", required_argument, NULL, 'o' },
		{ "delay", required_argument, NULL, 't' },
		{ "help", no_argument, NULL, 'h' },
		{ "version", no_argument, NULL, 'V' },
		{ }
	};
	struct options options = { .display = "0", .output = "my-panel.dts", .delay_ms = -1 };
	const char *name = NULL;
	int option;

	/* All that follows say is text, such as -5. */
	while (!is_say(name) &&
	       (option = getopt_long(argc, argv, "-d:o:t:hV", long_options, NULL)) != -1) {
		switch (option) {
		case NOT_AN_OPTION:
			if (name)
				return refuse(GIVE_ONE, "");
			name = optarg;
			break;
		case 'd':
			options.display = optarg;
			break;
		case 'o':
			options.output = optarg;
			break;
		case 't':
			if (!parse_delay(optarg, &options.delay_ms))
				return refuse("the delay must be from 1 to 60000 ms, not ", optarg);
			break;
		case 'h':
			fputs(help, stdout);
			return EXIT_SUCCESS;
		case 'V':
			puts("linedispctl " VERSION);
			return EXIT_SUCCESS;
		default:
			return refuse(NULL, NULL);
		}
	}

	if (!name && optind < argc)
		name = argv[optind++];
	if (!name || (optind < argc && !is_say(name)))
		return refuse(GIVE_ONE, "");
	options.words = argv + optind + (optind + 1 < argc && !strcmp(argv[optind], "--"));

	for (size_t i = 0; i < ARRAY_SIZE(subcommands); i++)
		if (!strcmp(name, subcommands[i].name))
			return subcommands[i].run(&options) ? EXIT_FAILURE : EXIT_SUCCESS;

	return refuse("there is no subcommand ", name);
}

int main(int argc, char **argv)
{
	int status;

	if (prepare_standard_files())
		return EXIT_FAILURE;
	status = run_command_line(argc, argv);

	return flush_output() ? EXIT_FAILURE : status;
}
