// SPDX-License-Identifier: GPL-2.0
/*
 * map-user [--undo|--interrupt|--kill|--clash|--test] [SCAN=NAME...]: answers "linedispctl map" by
 * looking at the model, through the glass that the disabled nodes describe.
 * With --test it answers only the first question of "linedispctl test".
 */

#include <arpa/inet.h>
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guest.h"

#define DISPLAY		"/proc/device-tree/board/spi/display@0"
#define STEP_MS		"20"
#define LOOK_EVERY_US	5000
#define ROUND_SECONDS	0.25
#define DISTURB_AT	17

static struct panel panel;
static FILE *to_tool, *from_tool;
static pid_t tool;
static int answers;

static void start_tool(const char *subcommand)
{
	int in[2], out[2];

	if (pipe(in) || pipe(out))
		err(1, "pipe");
	tool = fork();
	if (!tool) {
		dup2(in[0], 0);
		dup2(out[1], 1);
		dup2(open("said", O_WRONLY | O_CREAT | O_TRUNC, 0644), 2);
		execlp("linedispctl", "linedispctl", subcommand, "--delay", STEP_MS, NULL);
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
static int name_what_is_lit(char *names)
{
	unsigned int lit[MAX_GRIDS];
	int digit = -1;

	model_lit(model_first_socket(), lit);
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

/* The step of a disc that is lit in @lit and not in @before, if there is one. */
static const struct panel_line *new_step(const unsigned int *before, const unsigned int *lit)
{
	for (unsigned int i = 0; i < panel.num_lines; i++)
		if (panel.lines[i].step && panel_line_is_lit(&panel.lines[i], lit) &&
		    !panel_line_is_lit(&panel.lines[i], before))
			return &panel.lines[i];

	return NULL;
}

static void say_what_is_lit(char *answer)
{
	unsigned int lit[MAX_GRIDS], dark[MAX_GRIDS] = { };
	const struct panel_line *step;
	char names[128];
	int digit = name_what_is_lit(names);

	model_lit(model_first_socket(), lit);
	step = new_step(dark, lit);
	if (step)
		sprintf(answer, "bar %s %u", step->name, step->step);
	else if (digit < 0)
		*answer = '\0';
	else if (digit)
		sprintf(answer, "%d %s", digit, names);
	else
		sprintf(answer, "icon %s", names);
}

/* Waits a while for @lit to change. */
static void next_picture(unsigned int *before, unsigned int *lit)
{
	memcpy(before, lit, MAX_GRIDS * sizeof(*lit));
	for (int i = 0; i < 100 && !memcmp(before, lit, MAX_GRIDS * sizeof(*lit)); i++) {
		usleep(LOOK_EVERY_US);
		model_lit(model_first_socket(), lit);
	}
}

static void judge_run(char *answer)
{
	unsigned int before[MAX_GRIDS] = { }, lit[MAX_GRIDS];
	const struct panel_line *step;

	strcpy(answer, "n");
	model_lit(model_first_socket(), lit);
	for (; (step = new_step(before, lit)); next_picture(before, lit))
		sprintf(answer, "%u", step->step);
}

/* Within one round the glass must only gain lines, until it has them all. */
static bool fills_up(void)
{
	unsigned int before[MAX_GRIDS], lit[MAX_GRIDS];
	unsigned int count = 0;

	model_lit(model_first_socket(), lit);
	for (double end = seconds() + ROUND_SECONDS; count < panel.num_lines && seconds() < end;) {
		memcpy(before, lit, sizeof(before));
		usleep(LOOK_EVERY_US);
		model_lit(model_first_socket(), lit);
		count = 0;
		for (unsigned int i = 0; i < panel.num_lines; i++) {
			if (panel_line_is_lit(&panel.lines[i], lit))
				count++;
			else if (panel_line_is_lit(&panel.lines[i], before))
				return false;
		}
	}

	return count == panel.num_lines;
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

		model_lit(model_first_socket(), now);
		digit = name_what_is_lit(names);
		if (digit < 1 || (seen && digit != seen) ||
		    strncmp(order + 1, names, strlen(names)) ||
		    !strchr(" ?", order[1 + strlen(names)]))
			return;
		seen = digit;

		next_picture(before, now);
	}

	if (seen == asked)
		strcpy(answer, "y");
	else if (strstr(question, "another digit"))
		sprintf(answer, "%d", seen);
}

static int read_number(const char *node, const char *property, int index)
{
	uint32_t cells[3] = { };
	char path[256];

	snprintf(path, sizeof(path), "%s/%s", node, property);
	read_file(path, cells, sizeof(cells));

	return ntohl(cells[index]);
}

/* The groups that the disabled fields describe, if every digit is lit to be counted. */
static void name_groups(char *answer)
{
	unsigned int lit[MAX_GRIDS];
	glob_t fields = { };
	char *end = answer;

	model_lit(model_first_socket(), lit);
	for (unsigned int i = 0; i < panel.num_lines; i++)
		if (panel.lines[i].digit >= 0 && !panel_line_is_lit(&panel.lines[i], lit))
			errx(1, "digit %d is not all lit", panel.lines[i].digit);

	*end = '\0';
	if (read_number(DISPLAY, "display-width-chars", 0))
		end += sprintf(end, "text %d", read_number(DISPLAY, "display-width-chars", 0));
	glob(DISPLAY "/fields/field@*", 0, NULL, &fields);
	for (size_t i = 0; i < fields.gl_pathc; i++) {
		char path[256], label[32];

		snprintf(path, sizeof(path), "%s/label", fields.gl_pathv[i]);
		read_file(path, label, sizeof(label));
		end += sprintf(end, " %s %d", label, read_number(fields.gl_pathv[i], "reg", 1));
	}
	globfree(&fields);
}

static void press(int scan_code)
{
	char command[32];

	sprintf(command, "keys %llu", 1ULL << scan_code);
	model_do(model_first_socket(), command);
	usleep(100000);
	model_do(model_first_socket(), "keys 0");
}

/* Returns false if the answer was a key press. */
static bool choose_answer(const char *question, char ***keys, char *answer)
{
	char names[128];

	if (strstr(question, "Is anything lit?")) {
		strcpy(answer, name_what_is_lit(names) < 0 ? "n" : "y");
	} else if (strstr(question, "What is lit?")) {
		say_what_is_lit(answer);
	} else if (strstr(question, "fill up")) {
		strcpy(answer, fills_up() ? "y" : "n");
	} else if (strstr(question, "Up to which?")) {
		judge_run(answer);
	} else if (strstr(question, "Does digit")) {
		judge_order(question, answer);
	} else if (strstr(question, "Press a key on") && **keys) {
		press(atoi(**keys));
		return false;
	} else if (strstr(question, "Press a key on")) {
		*answer = '\0';
	} else if (strstr(question, "stand in groups?")) {
		name_groups(answer);
	} else if (strstr(question, "What is it called?")) {
		strcpy(answer, strchr(*(*keys)++, '=') + 1);
	} else {
		errx(1, "cannot answer: %s", question);
	}

	return true;
}

/* Nonsense is refused, and a wrong answer can be taken back. */
static void answer_wrongly(char *question, size_t size)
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

static void interrupt(char *question, size_t size, const char *duty_before, int signal)
{
	unsigned int lit[MAX_GRIDS], dark[MAX_GRIDS] = { };
	char duty[8];
	int status;

	kill(tool, signal);
	waitpid(tool, &status, 0);
	usleep(20000);
	model_lit(model_first_socket(), lit);
	read_file("/sys/class/linedisp/linedisp0/duty", duty, sizeof(duty));
	report((signal == SIGKILL || WEXITSTATUS(status) == 128 + signal) &&
	       !memcmp(lit, dark, sizeof(lit)) && !strcmp(duty, duty_before),
	       "signal %d leaves the display as it was", signal);

	start_tool("map");
	read_question(question, size);
	if (strstr(question, "fill up")) {
		fputs("y\n", to_tool);
		read_question(question, size);
	}
	report(strstr(question, "Going on after the"), "the run goes on");
}

int main(int argc, char **argv)
{
	const char *option = argc > 1 && *argv[1] == '-' ? argv[1] : NULL;
	char **keys = argv + 1 + !!option;
	char question[4096], answer[160], duty[8];
	int status;

	read_file("/sys/class/linedisp/linedisp0/duty", duty, sizeof(duty));
	panel_load(&panel, model_first_socket(), true);
	start_tool(option && !strcmp(option, "--test") ? "test" : "map");

	for (; read_question(question, sizeof(question)); answers++) {
		if (option && !strcmp(option, "--clash") && !system("echo mine >my-panel.dts"))
			option = NULL;
		if (option && answers >= DISTURB_AT && strstr(question, "What is lit?")) {
			if (!strcmp(option, "--undo"))
				answer_wrongly(question, sizeof(question));
			else
				interrupt(question, sizeof(question), duty,
					  strcmp(option, "--kill") ? SIGINT : SIGKILL);
			option = NULL;
		}
		if (choose_answer(question, &keys, answer))
			fprintf(to_tool, "%s\n", answer);
	}

	waitpid(tool, &status, 0);
	printf("status: %d%s%s\n", WEXITSTATUS(status), option ? ", option unused" : "",
	       strstr(question, "dtoverlay=my-panel") ? ", and how to install" : "");
	printf("answers: %d\n", answers);

	return 0;
}
