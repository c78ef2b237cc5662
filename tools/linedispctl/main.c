// SPDX-License-Identifier: GPL-2.0
/* linedispctl: the command line. */

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "facts.inc"

#define EXIT_USAGE	2
#define MAX_DELAY_MS	60000
#define GIVE_ONE	"give one of setup, show, say, status, list, test and map, as in " \
			"'linedispctl list'"

static const char help[] =
	"Usage: linedispctl [OPTION...] show|say [TEXT...]\n"
	"       linedispctl [OPTION...] status [ITEM...]\n"
	"       linedispctl [OPTION...] setup|list|test|map\n"
	"\n"
	"  setup   ask what display you have, try it, and add it to config.txt\n"
	"  show    lay TEXT out and leave it there, or with no TEXT each page of the input\n"
	"  say     show TEXT for a moment, or with no TEXT each line of the input\n"
	"  status  keep showing the machine's host, time, address, temperature, load,\n"
	"          memory and disk, or only the items named\n"
	"  list    show the displays, why any is missing, and the facts for a report\n"
	"  test    light each part of a display in turn, to check its wiring\n"
	"  map     find out how an unknown panel is wired, and write an overlay for it\n"
	"\n"
	"  -d, --display=NAME  which display: its number, its label or its file in /dev\n"
	"                      (0 by default; show, say and status also take a field)\n"
	"  -o, --output=FILE   where map writes the overlay (my-panel.dts by default)\n"
	"  -t, --delay=MS      how many milliseconds each page or step is shown (by\n"
	"                      default until it is read, 700 in test and 350 in map)\n"
	"      --align=WHERE   left, center or right; a tab parts a label from a value\n"
	"      --bar=PERCENT   draw a bar in the rest of the row\n"
	"      --big           draw digits over two or four rows, where they fit\n"
	"      --wake          let say light a dark display for its notice\n"
	"  -h, --help          show this help\n"
	"  -V, --version       show the version\n"
	"\n"
	"For example: linedispctl say Door open\n"
	"'man linedispctl' explains more.\n";

/* What only some subcommands take. Those that are options stand for them in getopt_long(). */
enum { ALIGN = 1 << 8, BAR = 1 << 9, BIG = 1 << 10, WAKE = 1 << 11, WORDS = 1 << 12 };

static const struct option long_options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "output", required_argument, NULL, 'o' },
	{ "delay", required_argument, NULL, 't' },
	{ "align", required_argument, NULL, ALIGN },
	{ "bar", required_argument, NULL, BAR },
	{ "big", no_argument, NULL, BIG },
	{ "wake", no_argument, NULL, WAKE },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

static const struct subcommand {
	const char *name;
	int (*run)(const struct options *options);
	int takes;
} subcommands[] = {
	{ "setup", run_setup },
	{ "show", run_show, WORDS | ALIGN | BAR | BIG },
	{ "say", run_say, WORDS | ALIGN | BAR | BIG | WAKE },
	{ "status", run_status, WORDS | ALIGN | BIG },
	{ "list", run_list },
	{ "test", run_test },
	{ "map", run_map },
};

struct command_line {
	const struct subcommand *subcommand;
	struct options options;
	int given;		/* which of the options that only some subcommands take */
	bool has_only_words;	/* from here on */
	int num_words;
	char **words;
};

static int parse_delay(const char *text, int *delay_ms)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end || value < 1 || value > MAX_DELAY_MS)
		return misuse("the delay must be from 1 to 60000 ms, not %s", text);
	*delay_ms = value;

	return 0;
}

static int parse_align(const char *text, enum align *align)
{
	if (!strcmp(text, "left"))
		*align = ALIGN_LEFT;
	else if (!strcmp(text, "center") || !strcmp(text, "centre"))
		*align = ALIGN_CENTER;
	else if (!strcmp(text, "right"))
		*align = ALIGN_RIGHT;
	else
		return misuse("--align takes left, center or right, not \"%s\"", text);

	return 0;
}

/* The sign may follow, as df prints it. */
static int parse_bar(const char *text, double *percent)
{
	char *end;

	*percent = strtod(text, &end);
	if (end == text || end[*end == '%'] || !(*percent >= 0 && *percent <= 100))
		return misuse("--bar takes a number from 0 to 100, not \"%s\"", text);

	return 0;
}

/* Returns 1 if the option is all that there is to do. */
static int take_option(struct options *options, int option)
{
	switch (option) {
	case 'd':
		options->display = optarg;
		return 0;
	case 'o':
		options->output = optarg;
		return 0;
	case 't':
		return parse_delay(optarg, &options->delay_ms);
	case ALIGN:
		return parse_align(optarg, &options->style.align);
	case BAR:
		return parse_bar(optarg, &options->style.bar);
	case BIG:
		options->style.is_big = true;
		return 0;
	case WAKE:
		options->wakes = true;
		return 0;
	case 'h':
		fputs(help, stdout);
		return 1;
	case 'V':
		puts("linedispctl " VERSION);
		return 1;
	default:
		return MISUSED;
	}
}

static bool is_say(const struct command_line *line)
{
	return line->subcommand && line->subcommand->run == run_say;
}

/* Scripts give say any text at all, so its options must come first, and be spelled out. */
static bool is_option_of_say(char **rest)
{
	size_t len = strcspn(*rest, "=");

	if (!strcmp(*rest, "-d") || !strcmp(*rest, "-t") || !strcmp(*rest, "--"))
		return rest[1];
	for (const struct option *option = long_options; option->name; option++)
		if (!strncmp(*rest, "--", 2) && len == 2 + strlen(option->name) &&
		    !strncmp(*rest + 2, option->name, len - 2))
			return true;

	return false;
}

/* To show, -5 and --:-- are text. */
static bool is_option(const struct command_line *line, char **rest)
{
	const char *word = *rest;

	if (line->has_only_words || word[0] != '-' || !word[1])
		return false;
	if (is_say(line))
		return !line->num_words && is_option_of_say(rest);

	return !line->subcommand || !(line->subcommand->takes & WORDS) || !strcmp(word, "--") ||
	       isalpha((unsigned char)word[word[1] == '-' ? 2 : 1]);
}

static int take_word(struct command_line *line, char *word)
{
	if (line->subcommand) {
		line->words[line->num_words++] = word;
		return line->subcommand->takes & WORDS ? 0 : misuse(GIVE_ONE);
	}

	for (size_t i = 0; i < ARRAY_SIZE(subcommands); i++)
		if (!strcmp(word, subcommands[i].name))
			line->subcommand = &subcommands[i];

	return line->subcommand ? 0 : misuse("there is no subcommand %s", word);
}

/* Returns 1 if there is nothing left to do. */
static int parse(struct command_line *line, int argc, char **argv)
{
	int ret = 0;

	while (optind < argc && !ret) {
		if (!is_option(line, argv + optind)) {
			ret = take_word(line, argv[optind++]);
		} else if (!strcmp(argv[optind], "--")) {
			line->has_only_words = true;
			optind++;
		} else {
			int option = getopt_long(argc, argv, "+d:o:t:hV", long_options, NULL);

			line->given |= option >= ALIGN ? option : 0;
			ret = take_option(&line->options, option);
		}
	}
	if (ret)
		return ret;
	if (!line->subcommand)
		return misuse(GIVE_ONE);

	for (const struct option *option = long_options; option->name; option++)
		if (option->val & line->given & ~line->subcommand->takes)
			return misuse("%s does not take --%s", line->subcommand->name,
				      option->name);

	/* A bar alone must not use up the input of a loop around it. */
	if (line->num_words || (line->given & BAR))
		line->options.words = line->words;

	return 0;
}

int main(int argc, char **argv)
{
	char *words[argc + 1];
	struct command_line line = {
		.options = {
			.display = "0", .output = "my-panel.dts", .delay_ms = -1,
			.style.bar = NO_BAR,
		},
		.words = memset(words, 0, sizeof(words)),
	};
	int ret;

	if (prepare_standard_files())
		return EXIT_FAILURE;

	ret = parse(&line, argc, argv);
	if (!ret)
		ret = line.subcommand->run(&line.options);
	if (ret == MISUSED) {
		fputs("Try 'linedispctl --help'.\n", stderr);
		return EXIT_USAGE;
	}

	return flush_output() || ret < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
