// SPDX-License-Identifier: GPL-2.0
/* Reads what setup knows of boards, and checks all of it before any is used. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

#define INSTALLED	"../share/linedisp/overlays/boards"
#define IN_SOURCES	"../../dts/boards"
#define MAX_GUIDE	(1 << 16)
#define MAX_STEPS	2048

static const struct {
	const char *name;
	int least_words;
} verbs[] = {
	[PRINT] = { "|" }, [README] = { "readme" }, [POWER_OFF] = { "power-off" },
	[WAIT] = { "wait" }, [ON] = { "on", 2 }, [GO] = { "go", 1 },
	[OVERLAY] = { "overlay", 1 }, [FIND] = { "find", 2 }, [TRY] = { "try", 1 },
	[SHOW] = { "show", 1 }, [KEEP] = { "keep" }, [MAP] = { "map" }, [GIVE_UP] = { "give-up" },
};

static char path[PATH_MAX + MAX_SETTING];
static struct step steps[MAX_STEPS];
static int num_steps;

/* It is beside the overlays, whether this program is installed or still among its sources. */
static int find_guide(void)
{
	char folder[PATH_MAX];

	if (find_self(folder))
		return FAILED;
	*strrchr(folder, '/') = '\0';
	snprintf(path, sizeof(path), "%s/" INSTALLED, folder);
	if (!file_exists("%s", path) && file_exists("%s/" IN_SOURCES, folder))
		snprintf(path, sizeof(path), "%s/" IN_SOURCES, folder);

	return 0;
}

/* The list of the overlays' parameters, which is beside the guide. */
const char *find_readme(void)
{
	static char readme[sizeof(path)], plain[PATH_MAX];

	snprintf(readme, sizeof(readme), "%.*s/README", (int)(strrchr(path, '/') - path), path);

	return realpath(readme, plain) ? plain : readme;
}

/* As in 8-40 or 0x20-0x27. */
bool parse_range(const char *word, long *first, long *last)
{
	char *end;

	*first = strtol(word, &end, 0);
	if (end == word || *end != '-')
		return false;
	*last = strtol(end + 1, &end, 0);

	return !*end && *first >= 0 && *first <= *last;
}

/* Returns how many there are, or -1 if they do not fit. */
static int split_words(struct step *step)
{
	char *copy = strdup(step->text);
	int count = 0;

	if (!copy)
		return -1;
	for (char *word = strtok(copy, " \t"); word; word = strtok(NULL, " \t")) {
		if (count == MAX_WORDS - 1)
			return -1;
		step->words[count++] = word;
	}

	return count;
}

static bool are_addresses(char *const *ranges)
{
	long first, last;

	for (; *ranges; ranges++)
		if (!parse_range(*ranges, &first, &last) || first < 0x08 || last > 0x77)
			return false;

	return true;
}

static bool parse_step(struct step *step, char *line)
{
	const char *verb = strsep(&line, " ");
	char *colon = strchr(verb, ':');

	if (colon && !colon[1] && !line) {
		*step = (struct step){ .verb = LABEL, .text = strndup(verb, colon - verb) };
		return step->text;
	}

	step->text = line ? line : "";
	for (step->verb = PRINT; step->verb < ARRAY_SIZE(verbs); step->verb++)
		if (!strcmp(verb, verbs[step->verb].name))
			return step->verb == PRINT ||
			       (split_words(step) >= verbs[step->verb].least_words &&
				(step->verb != KEEP || !*step->text ||
				 !strcmp(step->text, "corners")) &&
				(step->verb != FIND || are_addresses(step->words + 1)));

	return false;
}

static const struct step *find_label(const char *name)
{
	for (int i = 0; i < num_steps; i++)
		if (steps[i].verb == LABEL && !strcmp(steps[i].text, name))
			return &steps[i];

	return NULL;
}

static int link_steps(void)
{
	enum verb last = num_steps ? steps[num_steps - 1].verb : LABEL;

	for (struct step *step = steps; step < steps + num_steps; step++) {
		const char *name = step->words[step->verb == ON];

		if (step->verb == LABEL && find_label(step->text) != step)
			return fail("%s has the label %s twice", path, step->text);
		if (step->verb != ON && step->verb != GO)
			continue;
		step->target = find_label(name);
		if (!step->target)
			return fail("%s lacks the label %s", path, name);
	}
	if (last != ON && last != GO && last != KEEP && last != MAP && last != GIVE_UP)
		return fail("%s breaks off", path);

	return 0;
}

static int parse_guide(void)
{
	static char text[MAX_GUIDE];
	long len = read_file(text, sizeof(text), "%s", path);
	char *rest = text;

	if (len < 0)
		return fail_with_errno("cannot read the list of boards, %s", path);

	for (int number = 1; rest; number++) {
		char *line = strsep(&rest, "\n");

		line += strspn(line, " \t");
		if (!*line || *line == '#')
			continue;
		/* An empty step stays at the end, where a question's answers stop. */
		if (len == MAX_GUIDE - 1 || num_steps == MAX_STEPS - 1)
			return fail("%s is too long", path);
		if (!parse_step(&steps[num_steps++], line))
			return fail("cannot understand line %d of %s", number, path);
	}

	return 0;
}

const struct step *read_guide(void)
{
	return find_guide() || parse_guide() || link_steps() ? NULL : steps;
}
