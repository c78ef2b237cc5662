// SPDX-License-Identifier: GPL-2.0
/* Reads the file dts/boards, and checks all of its steps before any is taken. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "boards.h"
#include "pictures.h"
#include "programs.h"
#include "wiring.h"

#define INSTALLED	"../share/linedisp/overlays/boards"
#define IN_SOURCES	"../../dts/boards"
#define MAX_FILE_SIZE	(1 << 16)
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

/* The file is beside the overlays, whether this program is installed or still among its sources. */
static int find_boards(void)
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

static int folder_len(void)
{
	return strrchr(path, '/') - path;
}

/* Returns the path of the list of the overlays' parameters. */
const char *find_readme(void)
{
	static char readme[sizeof(path)], plain[PATH_MAX];

	snprintf(readme, sizeof(readme), "%.*s/README", folder_len(), path);

	return realpath(readme, plain) ? plain : readme;
}

/* Tells the overlays of this project from those of the user. */
bool is_beside_boards(const char *overlay)
{
	return file_exists("%.*s/%s.dtbo", folder_len(), path, overlay) ||
	       file_exists("%.*s/%s-overlay.dts", folder_len(), path, overlay);
}

bool is_on(const struct step *step, const char *answer)
{
	return step->verb == ON && !strcmp(step->words[0], answer);
}

/* Parses a range such as 8-40 or 0x20-0x27. */
bool parse_range(const char *word, long *first, long *last)
{
	char *end;

	*first = strtol(word, &end, 0);
	if (end == word || *end != '-')
		return false;
	*last = strtol(end + 1, &end, 0);

	return !*end && *first >= 0 && *first <= *last;
}

/* Returns the number of words, or -1 if there are too many. */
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

static bool parse_arguments(struct step *step)
{
	if (step->verb == PRINT)
		return is_valid_wiring(step->text);
	if (step->verb == SHOW)
		return is_valid_picture(step->text);
	/* Help is a sentence, which may have any number of words. */
	if (step->verb == ON && !strncmp(step->text, ON_HELP " ", strlen(ON_HELP " "))) {
		step->words[0] = ON_HELP;
		step->text += strlen(ON_HELP " ");
		return true;
	}

	return split_words(step) >= verbs[step->verb].least_words &&
	       (step->verb != FIND || are_addresses(step->words + 1));
}

static bool parse_step(struct step *step, char *line)
{
	const char *verb = strsep(&line, " ");
	char *colon = strchr(verb, ':');

	if (colon && !colon[1] && !line) {
		*step = (struct step){ .verb = LABEL, .text = strndup(verb, colon - verb) };
		return step->text;
	}

	*step = (struct step){ .text = line ? line : "" };
	for (step->verb = PRINT; step->verb < ARRAY_SIZE(verbs); step->verb++)
		if (!strcmp(verb, verbs[step->verb].name))
			return parse_arguments(step);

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
		if (is_on(step, ON_FAILED) && (step == steps || step[-1].verb != SHOW))
			return fail("%s has \"on " ON_FAILED "\" with no \"show\" before it", path);
		if ((step->verb != ON && step->verb != GO) || is_on(step, ON_HELP))
			continue;
		step->target = find_label(name);
		if (!step->target)
			return fail("%s lacks the label %s", path, name);
	}
	if (is_on(&steps[num_steps ? num_steps - 1 : 0], ON_FAILED) ||
	    (last != ON && last != GO && last != KEEP && last != MAP && last != GIVE_UP))
		return fail("%s ends in a step that needs another after it", path);

	return 0;
}

static int parse_boards(void)
{
	static char text[MAX_FILE_SIZE];
	long len = read_file(text, sizeof(text), "%s", path);
	char *unread = text;

	if (len < 0)
		return fail_with_errno("cannot read the list of boards, %s", path);

	num_steps = 0;
	for (int number = 1; unread; number++) {
		char *line = strsep(&unread, "\n");

		line += strspn(line, " \t");
		if (!*line || *line == '#')
			continue;
		/* An empty step stays at the end, where a question's answers stop. */
		if (len == MAX_FILE_SIZE - 1 || num_steps == MAX_STEPS - 1)
			return fail("%s is too long", path);
		if (!parse_step(&steps[num_steps++], line))
			return fail("cannot understand line %d of %s", number, path);
	}
	steps[num_steps] = (struct step){ };

	return 0;
}

/* Returns the first step, or NULL on failure. The last step never leads to the one after it. */
const struct step *read_boards(void)
{
	return find_boards() || parse_boards() || link_steps() ? NULL : steps;
}
