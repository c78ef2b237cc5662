// SPDX-License-Identifier: GPL-2.0
/*
 * map-user [--undo|--interrupt] [SCAN=NAME...]: answers "linedispctl map" by
 * looking at the model, through the glass that the disabled nodes describe.
 */

#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"

#define SOCKET		"spi0"
#define STEP_MS		"20"
#define GLANCE_US	5000
#define MISHAP_AT	17

static struct panel panel;
static FILE *to_tool, *from_tool;
static pid_t tool;
static int answers;

static void start_tool(void)
{
	int in[2], out[2];

	if (pipe(in) || pipe(out))
		err(1, "pipe");
	tool = fork();
	if (!tool) {
		dup2(in[0], 0);
		dup2(out[1], 1);
		execlp("linedispctl", "linedispctl", "map", "--delay", STEP_MS, NULL);
		err(1, "linedispctl");
	}
	close(in[0]);
	close(out[1]);
	to_tool = fdopen(in[1], "w");
	from_tool = fdopen(out[0], "r");
	setbuf(to_tool, NULL);
}

/* Returns false at the end of the tool's output, which is then in @text. */
static bool read_question(char *text, size_t size)
{
	size_t len = 0;
	int c;

	while (len < size - 1 && (c = fgetc(from_tool)) != EOF) {
		text[len++] = c;
		text[len] = '\0';
		if (len >= 3 && !strcmp(text + len - 3, "\n> "))
			return true;
	}

	return false;
}

/* Writes what is lit as "a" or "i+l", and returns its digit from 1, or 0 for an icon, or -1. */
static int glance(char *names)
{
	unsigned int lit[MAX_GRIDS];
	int digit = -1;

	model_lit(SOCKET, lit);
	*names = '\0';
	for (unsigned int i = 0; i < panel.num_lines; i++) {
		const struct panel_line *line = &panel.lines[i];

		if (!panel_line_is_lit(line, lit) || (line->digit < 0 && digit > 0) || line->step)
			continue;
		if (strlen(names) < 64)
			sprintf(names + strlen(names), "%s%s", *names ? "+" : "", line->name);
		digit = line->digit + 1;
	}

	return digit;
}

static void say_what_is_lit(char *answer)
{
	char names[128];
	int digit = glance(names);

	if (digit < 0)
		*answer = '\0';
	else if (digit)
		sprintf(answer, "%d %s", digit, names);
	else
		sprintf(answer, "icon %s", names);
}

/* Watches the round that has just begun, one step for each name in the question. */
static void judge_order(const char *question, char *answer)
{
	const char *order = strstr(question, "order:") + strlen("order:");
	int asked = atoi(strstr(question, "Does digit") + strlen("Does digit")), seen = 0;
	unsigned int before[MAX_GRIDS], now[MAX_GRIDS];
	char names[128];

	strcpy(answer, "n");
	for (; *order == ' '; order += 1 + strlen(names)) {
		int digit;

		model_lit(SOCKET, before);
		digit = glance(names);
		if (digit < 1 || (seen && digit != seen) ||
		    strncmp(order + 1, names, strlen(names)) ||
		    !strchr(" ?", order[1 + strlen(names)]))
			return;
		seen = digit;

		do {
			usleep(GLANCE_US);
			model_lit(SOCKET, now);
		} while (!memcmp(before, now, sizeof(now)));
	}

	if (seen == asked)
		strcpy(answer, "y");
	else if (strstr(question, "another digit"))
		sprintf(answer, "%d", seen);
}

static void press(int scan_code)
{
	char command[32];

	sprintf(command, "keys %llu", 1ULL << scan_code);
	model_do(SOCKET, command);
	usleep(100000);
	model_do(SOCKET, "keys 0");
}

/* Returns false if the answer was a key press. */
static bool think(const char *question, char ***keys, char *answer)
{
	char names[128];

	if (strstr(question, "Is anything lit?")) {
		strcpy(answer, glance(names) < 0 ? "n" : "y");
	} else if (strstr(question, "What is lit?")) {
		say_what_is_lit(answer);
	} else if (strstr(question, "Does digit")) {
		judge_order(question, answer);
	} else if (strstr(question, "Press a key on") && **keys) {
		press(atoi(**keys));
		return false;
	} else if (strstr(question, "Press a key on")) {
		*answer = '\0';
	} else if (strstr(question, "What is it called?")) {
		strcpy(answer, strchr(*(*keys)++, '=') + 1);
	} else {
		errx(1, "cannot answer: %s", question);
	}

	return true;
}

/* Nonsense is refused, and a wrong answer can be taken back. */
static void blunder(char *question, size_t size)
{
	char first[4096];

	snprintf(first, sizeof(first), "%s", strrchr(question, '?') - 20);
	fputs("3 z\n", to_tool);
	read_question(question, size);
	report(strstr(question, "Type "), "nonsense gets a hint");

	fputs("9 a\n", to_tool);
	read_question(question, size);
	fputs("UNDO\r\n", to_tool);
	read_question(question, size);
	report(strstr(question, "Taking back \"9 a\"") && strstr(question, first),
	       "undo asks again");
}

static void interrupt(char *question, size_t size, const char *duty_before)
{
	unsigned int lit[MAX_GRIDS], dark[MAX_GRIDS] = { };
	char duty[8];
	int status;

	kill(tool, SIGINT);
	waitpid(tool, &status, 0);
	model_lit(SOCKET, lit);
	read_file("/sys/class/linedisp/linedisp0/duty", duty, sizeof(duty));
	report(WEXITSTATUS(status) == 128 + SIGINT && !memcmp(lit, dark, sizeof(lit)) &&
	       !strcmp(duty, duty_before), "Ctrl-C restores the display");

	start_tool();
	read_question(question, size);
	report(strstr(question, "Going on after the"), "the run goes on");
}

int main(int argc, char **argv)
{
	const char *mishap = argc > 1 && *argv[1] == '-' ? argv[1] : NULL;
	char **keys = argv + 1 + !!mishap;
	char question[4096], answer[160], duty[8];
	int status;

	read_file("/sys/class/linedisp/linedisp0/duty", duty, sizeof(duty));
	panel_load(&panel, SOCKET, true);
	start_tool();

	for (; read_question(question, sizeof(question)); answers++) {
		if (mishap && answers >= MISHAP_AT && strstr(question, "What is lit?")) {
			if (!strcmp(mishap, "--undo"))
				blunder(question, sizeof(question));
			else
				interrupt(question, sizeof(question), duty);
			mishap = NULL;
		}
		if (think(question, &keys, answer))
			fprintf(to_tool, "%s\n", answer);
	}

	waitpid(tool, &status, 0);
	report(!status && !mishap && strstr(question, "dtoverlay=my-panel"), "map ends well");
	printf("answers: %d\n", answers);

	return 0;
}
