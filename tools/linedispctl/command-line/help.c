// SPDX-License-Identifier: GPL-2.0
/* Prints --help from what the commands say of themselves. Bash completion reads it too. */

#include <string.h>

#include "command-line.h"

#define WIDTH		79
#define SUMMARY_COLUMN	10
#define OPTION_COLUMN	24

/* Prints @head, and then @text from @indent on, wrapped at its blanks. */
static void print_entry(FILE *out, const char *head, int indent, const char *text)
{
	int column = fprintf(out, "%s", head);

	while (*text) {
		int len = strcspn(text, " ");

		if (column + 1 + len > WIDTH) {
			fputc('\n', out);
			column = 0;
		}
		column += fprintf(out, "%*s%.*s", column < indent ? indent - column : 1, "", len,
				  text);
		text += len + (text[len] == ' ');
	}
	fputc('\n', out);
}

static void print_option(FILE *out, char letter, const char *name, const char *value_name,
			 const char *help)
{
	char head[WIDTH], short_form[] = { '-', letter, ',', '\0' };

	snprintf(head, sizeof(head), "  %3s --%s%s%s", letter ? short_form : "", name,
		 value_name ? "=" : "", value_name ? value_name : "");
	print_entry(out, head, OPTION_COLUMN, help);
}

static void print_shared_option(FILE *out, const struct shared_option *option, const char *help)
{
	print_option(out, option->letter, option->name, option->value_name,
		     help ? help : option->help);
}

static void print_options_of_all(FILE *out)
{
	for (const struct shared_option *option = shared_options; option->name; option++)
		if (!option->bit)
			print_shared_option(out, option, NULL);
}

static void print_summary(FILE *out, const struct command *command)
{
	char head[WIDTH];

	snprintf(head, sizeof(head), "  %s", command->name);
	print_entry(out, head, SUMMARY_COLUMN, command->summary);
}

void print_overview(FILE *out, const struct command *const *commands)
{
	fputs("Usage: linedispctl COMMAND [OPTION...] [ARGUMENT...]\n\n", out);
	for (; *commands; commands++)
		print_summary(out, *commands);
	fputc('\n', out);
	for (const struct shared_option *option = shared_options; option->name; option++)
		if (option->bit == TAKES_DISPLAY)
			print_shared_option(out, option, NULL);
	print_options_of_all(out);
	fputs("\nFor example: linedispctl say Door open\n"
	      "'linedispctl COMMAND --help' lists the options of that command.\n"
	      "'man linedispctl' explains more.\n", out);
}

void print_command_help(FILE *out, const struct command *command)
{
	fprintf(out, "Usage: linedispctl %s [OPTION...]%s%s\n\n", command->name,
		command->words ? " " : "", command->words ? command->words : "");
	print_summary(out, command);
	fputc('\n', out);

	for (const struct shared_option *option = shared_options; option->name; option++) {
		const char *own_help = option->bit == TAKES_DELAY ? command->delay_help : NULL;

		if (option->bit & command->takes)
			print_shared_option(out, option, own_help);
	}
	for (const struct command_option *own = command->own_options; own && own->name; own++)
		print_option(out, 0, own->name, own->value_name, own->help);
	print_options_of_all(out);
	fputs("\n'man linedispctl' explains more.\n", out);
}
