// SPDX-License-Identifier: GPL-2.0
/*
 * Makes LEDs of a wiring's icons, colons, discs and bars, each with a name of its own.
 *
 * A later answer can change a name: a second "icon play" turns the two into play-1 and play-2. So
 * the names are settled here, after the last answer, and no answer is refused for its name.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "display/parts.h"
#include "map.h"

#define MAX_LED_NAME	(MAX_NAME + 16)

/* If several LEDs have the same name, the one with the highest priority keeps it. */
enum priority { LOWEST_PRIORITY, ICON_PRIORITY, BAR_PRIORITY, NUMBERED_PRIORITY };

/* A colon is an icon too, so that a trigger can blink it. */
static const char *icon_name(const struct line *line)
{
	if (line->step)
		return "";

	return line->parts == 1U << PART_COLON ? "colon" : line->icon;
}

/* Numbers the icons of one name from 1, and colons from the left. An only icon gets 0. */
static int number_icon(const struct wiring *wiring, int n)
{
	const struct line *line = nth_line(wiring, n);
	int with_same_name = 0, number = 0;

	for (int i = 0; i < MAX_LINES; i++) {
		const struct line *other = nth_line(wiring, i);

		if (strcmp(icon_name(line), icon_name(other)))
			continue;
		with_same_name++;
		number += other->digit == line->digit ? i <= n : other->digit < line->digit;
	}

	return with_same_name > 1 ? number : 0;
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

/* Stores the part of the LED's name that follows "linedisp0::". */
static void compose_name(const struct led *led, char *name)
{
	if (led->number)
		snprintf(name, MAX_LED_NAME, "%s-%d", led->function, led->number);
	else
		snprintf(name, MAX_LED_NAME, "%s", led->function);
}

static enum priority priority_of(const struct led *led)
{
	if (led->is_bar)
		return BAR_PRIORITY;

	return led->number || !strcmp(led->function, "colon") ? NUMBERED_PRIORITY : ICON_PRIORITY;
}

/* Returns true if the backlight, or an LED of a higher priority than @above, has @led's name. */
static bool name_is_taken(const struct leds *leds, const struct led *led, enum priority above)
{
	char name[MAX_LED_NAME], other_name[MAX_LED_NAME];

	compose_name(led, name);
	for (const struct led *other = leds->all; other < leds->all + leds->count; other++) {
		compose_name(other, other_name);
		if (other != led && priority_of(other) > above && !strcmp(name, other_name))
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
		if (!name_is_taken(leds, led, priority_of(led)))
			continue;
		while (name_is_taken(leds, led, LOWEST_PRIORITY))
			led->number++;
		warnx("another LED is called %s, so the %s at grid %d, line %d becomes %s-%d",
		      led->function, led->is_bar ? "bar" : "icon", led->lines[0] / MAX_SEGMENTS + 1,
		      led->lines[0] % MAX_SEGMENTS + 1, led->function, led->number);
	}
}
