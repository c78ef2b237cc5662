// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the command line in two passes. The first sorts the arguments into the command, its
 * words and the options. The second applies the options, which may have come before the command.
 */

#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "command-line.h"

/*
 * These may be abbreviated, and the others may not. An abbreviation that a script uses would
 * otherwise become ambiguous when an option is added.
 */
static const char *const may_be_abbreviated[] = {
	"display", "output", "delay", "align", "bar", "big", "wake", "help", "version",
};

/* An option that does not apply is an error, but these have always been accepted everywhere. */
#define ONLY_WARNED_OF	(TAKES_DISPLAY | TAKES_OUTPUT | TAKES_DELAY)

struct given_option {
	const char *name;
	const char *value;
};

struct sorter {
	struct command_line *line;
	const struct command *const *commands;
	char **next;			/* the arguments that are left */
	bool options_have_ended;	/* by "--" */
	struct given_option *given;
	size_t num_given;
	char **words;
	size_t num_words;
};

static bool is_named(const char *full_name, const char *name, size_t len)
{
	return strlen(full_name) == len && !strncmp(full_name, name, len);
}

static const struct shared_option *find_shared(const char *name, size_t len)
{
	for (const struct shared_option *option = shared_options; option->name; option++)
		if (is_named(option->name, name, len))
			return option;

	return NULL;
}

static const struct command_option *find_own(const struct command *command, const char *name,
					     size_t len)
{
	const struct command_option *option = command ? command->own_options : NULL;

	for (; option && option->name; option++)
		if (is_named(option->name, name, len))
			return option;

	return NULL;
}

/* Looks in the chosen command first, and then in all, since it may not be known yet. */
static const struct command_option *find_in_any(const struct sorter *sorter, const char *name,
						size_t len)
{
	const struct command_option *option = find_own(sorter->line->command, name, len);

	for (size_t i = 0; !option && sorter->commands[i]; i++)
		option = find_own(sorter->commands[i], name, len);

	return option;
}

/* Returns the only name that begins so, or NULL. */
static const char *expand(const char *start, size_t len)
{
	const char *found = NULL;

	for (size_t i = 0; i < ARRAY_SIZE(may_be_abbreviated); i++) {
		if (strncmp(may_be_abbreviated[i], start, len))
			continue;
		if (found)
			return NULL;
		found = may_be_abbreviated[i];
	}

	return found;
}

/* @attached is the value that came in the same argument as the option, or NULL. */
static int add_option(struct sorter *sorter, const char *name, bool has_value, const char *attached)
{
	const char *value = attached;

	if (!has_value && attached)
		return misuse("--%s takes no argument", name);
	if (has_value && !attached) {
		if (!*sorter->next)
			return misuse("--%s requires an argument", name);
		value = *sorter->next++;
	}

	if (!strcmp(name, "help"))
		sorter->line->request = PRINT_HELP;
	else if (!strcmp(name, "version"))
		sorter->line->request = PRINT_VERSION;
	else
		sorter->given[sorter->num_given++] = (struct given_option){ name, value };

	return 0;
}

static int sort_long_option(struct sorter *sorter, const char *arg)
{
	const char *name = arg + 2, *equals = strchr(name, '=');
	const char *attached = equals ? equals + 1 : NULL;
	size_t len = strcspn(name, "=");
	const struct command_option *own;
	const struct shared_option *shared;

	if (!find_in_any(sorter, name, len) && expand(name, len)) {
		name = expand(name, len);
		len = strlen(name);
	}

	shared = find_shared(name, len);
	if (shared)
		return add_option(sorter, shared->name, shared->value_name, attached);
	own = find_in_any(sorter, name, len);
	if (own)
		return add_option(sorter, own->name, own->value_name, attached);

	return misuse("unrecognized option '%s'", arg);
}

/* Each letter either has a value or ends the parsing, so only the first one counts. */
static int sort_short_option(struct sorter *sorter, const char *arg)
{
	for (const struct shared_option *option = shared_options; option->name; option++)
		if (option->letter == arg[1])
			return add_option(sorter, option->name, option->value_name,
					  option->value_name && arg[2] ? arg + 2 : NULL);

	return misuse("invalid option -- '%c'", arg[1]);
}

/* Whether args[0] is -d or -t with a value after it, or a long option that is spelled in full. */
static bool is_exact_option(const struct command *command, char **args)
{
	const char *arg = args[0];

	if (!strcmp(arg, "-d") || !strcmp(arg, "-t"))
		return args[1];
	if (strncmp(arg, "--", 2))
		return false;
	arg += 2;

	return find_shared(arg, strcspn(arg, "=")) || find_own(command, arg, strcspn(arg, "="));
}

static bool next_is_option(const struct sorter *sorter)
{
	const struct command *command = sorter->line->command;
	const char *arg = *sorter->next;

	if (sorter->options_have_ended || arg[0] != '-' || !arg[1])
		return false;
	if (!command || !command->words)
		return true;

	/* Scripts give such a command any text at all, so as little as possible is an option. */
	if (command->options_come_first && sorter->num_words)
		return false;
	if (command->options_come_first)
		return is_exact_option(command, sorter->next) ||
		       (!strcmp(arg, "--") && sorter->next[1]);

	/* Texts such as -5 and --:-- are words. */
	return !strcmp(arg, "--") || isalpha((unsigned char)arg[arg[1] == '-' ? 2 : 1]);
}

static int sort_option(struct sorter *sorter)
{
	const char *arg = *sorter->next++;

	if (!strcmp(arg, "--")) {
		sorter->options_have_ended = true;
		return 0;
	}

	return arg[1] == '-' ? sort_long_option(sorter, arg) : sort_short_option(sorter, arg);
}

static int sort_command(struct sorter *sorter)
{
	const char *name = *sorter->next++;

	for (size_t i = 0; sorter->commands[i]; i++)
		if (!strcmp(name, sorter->commands[i]->name))
			sorter->line->command = sorter->commands[i];

	return sorter->line->command ? 0 : misuse("there is no subcommand %s", name);
}

static int sort_word(struct sorter *sorter)
{
	const struct command *command = sorter->line->command;
	char *word = *sorter->next;

	if (!command->words)
		return misuse("%s does not take \"%s\"; give one of the commands and its options",
			      command->name, word);
	if (command->options_come_first && !sorter->options_have_ended &&
	    is_exact_option(command, sorter->next))
		warnx("%s is shown as text, because the options of %s must come before the text",
		      word, command->name);

	sorter->words[sorter->num_words++] = word;
	sorter->next++;

	return 0;
}

static int apply_shared(struct command_line *line, const struct shared_option *option,
			const char *value)
{
	if (option->take(line, value))
		return MISUSED;
	if (line->request != RUN_COMMAND || (line->command->takes & option->bit))
		return 0;
	if (!(option->bit & ONLY_WARNED_OF))
		return misuse("%s does not take --%s", line->command->name, option->name);

	warnx("-%c (--%s) does not apply to %s, and is ignored", option->letter, option->name,
	      line->command->name);

	return 0;
}

static int apply(struct command_line *line, const struct given_option *given)
{
	const struct shared_option *shared = find_shared(given->name, strlen(given->name));
	const struct command_option *own;

	if (shared)
		return apply_shared(line, shared, given->value);
	if (line->request != RUN_COMMAND)
		return 0;

	own = find_own(line->command, given->name, strlen(given->name));
	/* Before the command, the name may have been taken for another command's option. */
	if (!own || !own->value_name != !given->value)
		return misuse("%s does not take --%s", line->command->name, given->name);
	if (own->value_name)
		return own->take(given->value);
	*own->flag = true;

	return 0;
}

static int sort_and_apply(struct sorter *sorter)
{
	struct command_line *line = sorter->line;
	int ret = 0;

	while (!ret && *sorter->next && line->request == RUN_COMMAND) {
		if (next_is_option(sorter))
			ret = sort_option(sorter);
		else
			ret = line->command ? sort_word(sorter) : sort_command(sorter);
	}
	if (!ret && !line->command && line->request == RUN_COMMAND)
		return misuse("give one of the commands, as in 'linedispctl list'");

	for (size_t i = 0; !ret && i < sorter->num_given; i++)
		ret = apply(line, &sorter->given[i]);

	return ret;
}

/* @args are the arguments after the program's name, up to a NULL. The words move to their start. */
int parse_command_line(struct command_line *line, const struct command *const *commands,
		       char **args)
{
	struct sorter sorter = { .line = line, .commands = commands, .next = args, .words = args };
	size_t count = 0;
	int ret;

	*line = (struct command_line){
		.options = {
			.display = "0", .output = "my-panel.dts", .delay_ms = -1,
			.style.bar = NO_BAR,
		},
	};
	while (args[count])
		count++;
	sorter.given = calloc(count + 1, sizeof(*sorter.given));
	if (!sorter.given)
		return fail_with_errno("cannot read the command line");

	ret = sort_and_apply(&sorter);
	free(sorter.given);
	sorter.words[sorter.num_words] = NULL;

	/* A bar with no text must not use up the input of a loop around the command. */
	if (sorter.num_words || line->options.style.bar != NO_BAR)
		line->options.words = sorter.words;

	return ret;
}
