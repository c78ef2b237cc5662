// SPDX-License-Identifier: GPL-2.0
/* The command line: what each release accepted or refused, the warnings, and --help. */
/* wraps: warnx vwarnx */

#include <stdlib.h>
#include <string.h>

#include "command-line/command-line.h"
#include "unit.h"

#define MAX_ARGS	16

static char messages[1024];

void __wrap_vwarnx(const char *fmt, va_list args)
{
	size_t len = strlen(messages);

	vsnprintf(messages + len, sizeof(messages) - len, fmt, args);
}

void __wrap_warnx(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	__wrap_vwarnx(fmt, args);
	va_end(args);
}

/* The arguments have blanks between them. */
static int parse_with(const struct command *const *commands, struct command_line *line,
		      const char *text)
{
	static char copy[256], *args[MAX_ARGS];
	int count = 0;

	strcpy(copy, text);
	for (char *arg = strtok(copy, " "); arg; arg = strtok(NULL, " "))
		args[count++] = arg;
	args[count] = NULL;
	*messages = '\0';

	return parse_command_line(line, commands, args);
}

static const char *describe(const struct command_line *line)
{
	static char text[256];
	const struct options *options = &line->options;
	FILE *out = fmemopen(text, sizeof(text), "w");

	if (line->request != RUN_COMMAND)
		fputs(line->request == PRINT_HELP ? "help:" : "version:", out);
	fputs(line->command ? line->command->name : "", out);
	if (strcmp(options->display, "0"))
		fprintf(out, " d=%s", options->display);
	if (strcmp(options->output, "my-panel.dts"))
		fprintf(out, " o=%s", options->output);
	if (options->delay_ms >= 0)
		fprintf(out, " t=%d", options->delay_ms);
	if (options->style.align != ALIGN_DEFAULT)
		fprintf(out, " align=%c", "?lcr"[options->style.align]);
	if (options->style.bar != NO_BAR)
		fprintf(out, " bar=%g", options->style.bar);
	fputs(options->style.is_big ? " big" : "", out);
	fputs(options->words ? " words" : "", out);
	for (char **word = options->words; word && *word; word++)
		fprintf(out, "<%s>", *word);
	fclose(out);

	return text;
}

static void expect_accepted(const char *text, const char *meaning, const char *warning)
{
	struct command_line line;

	if (parse_with(all_commands, &line, text))
		fail_msg("\"%s\" is refused: %s", text, messages);
	if (strcmp(describe(&line), meaning))
		fail_msg("\"%s\" means \"%s\", not \"%s\"", text, describe(&line), meaning);
	if (warning ? !strstr(messages, warning) : *messages)
		fail_msg("\"%s\" prints \"%s\"", text, messages);
}

static void released_lines_keep_their_meaning(void **state)
{
	static const char *const lines[][2] = {
		{ "list", "list" },
		{ "-d front -t 5 test", "test d=front t=5" },
		{ "test -dfront -t60000", "test d=front t=60000" },
		{ "map --display 1 --output=a.dts --delay 9", "map d=1 o=a.dts t=9" },
		{ "--di=1 --o a.dts --de 9 map", "map d=1 o=a.dts t=9" },
		{ "setup -o a.dts -t 3", "setup o=a.dts t=3" },
		{ "-- list", "list" },
		{ "show", "show" },
		{ "show a --big b --align centre", "show align=c big words<a><b>" },
		{ "show --a=right --ba=40% --bi", "show align=r bar=40 big words" },
		{ "show --align=left --bar=0", "show align=l bar=0 words" },
		{ "show -5 --:-- -", "show words<-5><--:--><->" },
		{ "show -- --big -d", "show words<--big><-d>" },
		{ "status time -", "status words<time><->" },
		{ "say -d 1 -t 9 --wake --bar=100 a", "say d=1 t=9 bar=100 words<a>" },
		{ "--w say a", "say words<a>" },
		{ "say -h", "say words<-h>" },
		{ "say --wak -d1", "say words<--wak><-d1>" },
		{ "say -d", "say words<-d>" },
		{ "say --", "say words<-->" },
		{ "say -- --wake --big", "say words<--wake><--big>" },
		{ "say --index a", "say words<--index><a>" },
		{ "--h", "help:" },
		{ "-h paint", "help:" },
		{ "say --help", "help:say" },
		{ "show --wake --help", "help:show" },
		{ "list --big -h", "help:list big" },
		{ "--v", "version:" },
		{ "list -V", "version:list" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(lines); i++)
		expect_accepted(lines[i][0], lines[i][1], NULL);
}

static void options_with_no_effect_get_a_warning(void **state)
{
	expect_accepted("list -d 7 -o x", "list d=7 o=x", "-d (--display) does not apply to list");
	assert_non_null(strstr(messages, "-o (--output) does not apply to list"));
	expect_accepted("-t 5 keys", "keys t=5", "-t (--delay) does not apply to keys");
	expect_accepted("say hello --wake", "say words<hello><--wake>", "--wake is shown as text");
	expect_accepted("say hello -t 5", "say words<hello><-t><5>", "-t is shown as text");
}

static void wrong_lines_are_refused_with_the_reason(void **state)
{
	static const char *const lines[][2] = {
		{ "", "give one of the commands" },
		{ "paint", "no subcommand paint" },
		{ "list VOL", "list does not take \"VOL\"" },
		{ "list -x", "invalid option -- 'x'" },
		{ "list -5", "invalid option -- '5'" },
		{ "list --d 1", "unrecognized option '--d'" },
		{ "show --b", "unrecognized option" },
		{ "show --big=1", "takes no argument" },
		{ "show --bar", "requires an argument" },
		{ "test -d", "requires an argument" },
		{ "test -t 0", "from 1 to 60000" },
		{ "test -t 60001", "from 1 to 60000" },
		{ "test -t 4294967297", "from 1 to 60000" },
		{ "test -t 5s", "from 1 to 60000" },
		{ "test --delay=", "from 1 to 60000" },
		{ "-t 0 --help", "from 1 to 60000" },
		{ "show --align=middle", "left, center or right" },
		{ "show --bar=101", "from 0 to 100" },
		{ "show --bar=nan", "from 0 to 100" },
		{ "show --bar=5x", "from 0 to 100" },
		{ "show --wake x", "show does not take --wake" },
		{ "--big list", "list does not take --big" },
		{ "status --bar=5", "status does not take --bar" },
		{ "show --idle=5", "show does not take --idle" },
		{ "menu --ind a", "unrecognized option" },
		{ "menu -t 86400001", "from 1 to 86400000" },
		{ "menu --start=0", "counted from 1" },
		{ "menu --next=f9,nokey", "there is no key \"nokey\"" },
		{ "menu --next=f5 --cancel=f6,KEY_F5", "f5 cannot have two meanings" },
		{ "menu --previous=f7 --choose=f7", "f7 cannot have two meanings" },
		{ "keys --repeat=", "there is no key" },
		{ "keys --input=", "--input takes" },
		{ "light --idle=0", "--idle takes" },
		{ "light --night=22-7", "--night takes" },
		{ "light --level=0", "a level is" },
		{ "light --night-level=x", "a level is" },
	};
	struct command_line line;

	for (size_t i = 0; i < ARRAY_SIZE(lines); i++)
		if (parse_with(all_commands, &line, lines[i][0]) != MISUSED ||
		    !strstr(messages, lines[i][1]))
			fail_msg("\"%s\" prints \"%s\"", lines[i][0], messages);
}

static bool is_loud;
static char colours[64];

static int take_colour(const char *value)
{
	strcat(colours, value);

	return 0;
}

static void a_command_gets_its_own_options(void **state)
{
	static const struct command_option options[] = {
		{ "hue", "", .value_name = "COLOUR", .take = take_colour },
		{ "dis", "", .flag = &is_loud },
		{ }
	};
	static const struct command paint = { "paint", .own_options = options };
	static const struct command *const commands[] = { &paint, NULL };
	struct command_line line;

	assert_int_equal(parse_with(commands, &line, "--hue red paint --hue=blue"), 0);
	assert_string_equal(colours, "redblue");
	assert_false(is_loud);
	assert_int_equal(parse_with(commands, &line, "paint --dis"), 0);
	assert_true(is_loud);

	assert_int_equal(parse_with(commands, &line, "paint --h"), 0);
	assert_int_equal(line.request, PRINT_HELP);
}

/* The manual page writes each hyphen with a backslash before it. */
static char *read_manual(void)
{
	static char page[1 << 16];
	char *to = page;

	assert_in_range(read_file(page, sizeof(page), "%s/tools/linedispctl/linedispctl.1",
				  getenv("TOP")), 1, sizeof(page) - 2);
	for (const char *from = page; *from; from++)
		if (*from != '\\')
			*to++ = *from;
	*to = '\0';

	return page;
}

static void help_and_the_manual_have_every_option(void **state)
{
	const char *manual = read_manual();
	char help[4096], overview[4096], word[64];
	FILE *out = fmemopen(overview, sizeof(overview), "w");

	print_overview(out, all_commands);
	fclose(out);

	for (const struct command *const *each = all_commands; *each; each++) {
		const struct command_option *option = (*each)->own_options;

		out = fmemopen(help, sizeof(help), "w");
		print_command_help(out, *each);
		fclose(out);

		sprintf(word, "\n  %s ", (*each)->name);
		assert_non_null(strstr(overview, word));
		assert_int_equal(!strstr(help, "--big"), !((*each)->takes & TAKES_BIG));
		for (; option && option->name; option++) {
			sprintf(word, "--%s", option->name);
			if (!strstr(help, word) || !strstr(manual, word))
				fail_msg("--help or the manual page lacks %s", word);
		}
		for (char *line = strtok(help, "\n"); line; line = strtok(NULL, "\n"))
			assert_in_range(strlen(line), 1, 79);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(released_lines_keep_their_meaning),
		cmocka_unit_test(options_with_no_effect_get_a_warning),
		cmocka_unit_test(wrong_lines_are_refused_with_the_reason),
		cmocka_unit_test(a_command_gets_its_own_options),
		cmocka_unit_test(help_and_the_manual_have_every_option),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}
