// SPDX-License-Identifier: GPL-2.0
/* Draws a menu: a list with a marker on several rows, or else one item at a time. */

#include <string.h>
#include <sys/param.h>

#include "layout/row.h"
#include "menu.h"

#define MARKER		">"
#define NO_MARKER	" "

/* An item is one line, whatever it holds. */
static void set_text(struct text *text, const char *marker, const char *item)
{
	char line[MAX_LINE];

	snprintf(line, sizeof(line), "%s%s", marker, item);
	for (char *end = line; (end = strpbrk(end, "\r\n"));)
		*end = ' ';
	text_clear(text);
	text_add_string(text, line);
}

/* Only the marked item scrolls, since a list in which every row moves is hard to read. */
static void cut_to_fit(struct text *text, const struct glass *glass)
{
	size_t len = 0;

	while (len < text->len && count_cells(glass, (struct span){ text->chars, len + 1 }).fits)
		len++;
	text->len = len;
}

/* Moves the list as little as will bring the marker into view, and leaves no row empty. */
static void scroll_list(struct menu *menu, int rows)
{
	menu->top = MIN(menu->top, menu->current);
	menu->top = MAX(menu->top, menu->current - rows + 1);
	menu->top = MAX(0, MIN(menu->top, menu->items->count - rows));
}

/* Writes all rows of the glass. */
void menu_draw(struct menu *menu, const struct glass *glass, const struct style *style, FILE *out)
{
	static struct text text;
	struct glass one_row = *glass;

	one_row.rows = 1;
	scroll_list(menu, glass->rows);

	for (int index = menu->top; index < menu->top + glass->rows; index++) {
		struct layout layout = { &one_row, style, &text };
		const char *marker = index == menu->current ? MARKER : NO_MARKER;

		if (index < menu->items->count)
			set_text(&text, glass->rows > 1 ? marker : "", item_at(menu->items, index));
		else
			text_clear(&text);
		if (index != menu->current)
			cut_to_fit(&text, &one_row);
		lay_out_page(&layout, out);
	}
}
