// SPDX-License-Identifier: GPL-2.0
/*
 * Makes LEDs of a wiring's icons, colons, discs and bars, each with a name of its own.
 *
 * A later answer can take a name, as a second "icon play" takes play-1 and play-2. So names
 * are settled here, when all answers are in, and none is refused.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "display/parts.h"
#include "map.h"

#define MAX_LED_NAME	(MAX_NAME + 16)

/* Of the LEDs that want a name, the one with the strongest claim keeps it. */
enum claim { NO_CLAIM, ICON_CLAIM, BAR_CLAIM, SERIES_CLAIM };

/* A colon is an icon too, so that a trigger can blink it. */
static const char *icon_name(const struct line *line)
{
	if (line->step)
		return "";

	return line->parts == 1U << PART_COLON ? "colon" : line->icon;
}

/* Icons of one name are numbered, and colons from the left. Returns 0 for the only one. */
static int number_icon(const struct wiring *wiring, int n)
{
	const struct line *line = nth_line(wiring, n);
	int namesakes = 0, number = 0;

	for (int i = 0; i < MAX_LINES; i++) {
		const struct line *other = nth_line(wiring, i);

		if (strcmp(icon_name(line), icon_name(other)))
			continue;
		namesakes++;
		number += other->digit == line->digit ? i <= n : other->digit < line->digit;
	}

	return namesakes > 1 ? number : 0;
}

static void add_icons(const struct wiring *wiring, struct leds *leds)
{
	for (int i = 0; i < MAX_LINES; i++)
		if (*icon_name(nth_line(wiring, i)))
			leds->all[leds->count++] = (struct led){
				.function = icon_name(nth_line(wiring, i)),
				.number = number_icon(wiring, i),
				.lines = { i },
				.num_lines = 1,
			};
}

static void add_bars(const struct wiring *wiring, struct leds *leds)
{
	for (int i = 0; i < MAX_LINES; i++) {
		struct led bar = { .function = nth_line(wiring, i)->icon, .is_bar = true };

		if (!nth_line(wiring, i)->step)
			continue;
		for (int step = 1; step <= MAX_STEPS; step++)
			for (int j = 0; j < MAX_LINES; j++)
				if (nth_line(wiring, j)->step == step &&
				    !strcmp(nth_line(wiring, j)->icon, bar.function))
					bar.lines[bar.num_lines++] = j;
		if (bar.lines[0] == i)
			leds->all[leds->count++] = bar;
	}
}

/* As the kernel composes it, after "linedisp0::". */
static void compose_name(const struct led *led, char *name)
{
	if (led->number)
		snprintf(name, MAX_LED_NAME, "%s-%d", led->function, led->number);
	else
		snprintf(name, MAX_LED_NAME, "%s", led->function);
}

static enum claim claim_of(const struct led *led)
{
	if (led->is_bar)
		return BAR_CLAIM;

	return led->number || !strcmp(led->function, "colon") ? SERIES_CLAIM : ICON_CLAIM;
}

/* True if the display's own LED has the name of @led, or another with more than @claim to it. */
static bool name_is_taken(const struct leds *leds, const struct led *led, enum claim claim)
{
	char name[MAX_LED_NAME], other_name[MAX_LED_NAME];

	compose_name(led, name);
	for (const struct led *other = leds->all; other < leds->all + leds->count; other++) {
		compose_name(other, other_name);
		if (other != led && claim_of(other) > claim && !strcmp(name, other_name))
			return true;
	}

	return !strcmp(name, "backlight");
}

/* The LEDs point into @wiring. */
void find_leds(const struct wiring *wiring, struct leds *leds)
{
	leds->count = 0;
	add_icons(wiring, leds);
	add_bars(wiring, leds);

	for (struct led *led = leds->all; led < leds->all + leds->count; led++) {
		if (!name_is_taken(leds, led, claim_of(led)))
			continue;
		while (name_is_taken(leds, led, NO_CLAIM))
			led->number++;
		warnx("another LED is called %s, so the %s at grid %d, line %d becomes %s-%d",
		      led->function, led->is_bar ? "bar" : "icon", led->lines[0] / MAX_SEGMENTS + 1,
		      led->lines[0] % MAX_SEGMENTS + 1, led->function, led->number);
	}
}
