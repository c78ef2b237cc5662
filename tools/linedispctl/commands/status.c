// SPDX-License-Identifier: GPL-2.0
/* linedispctl status: the machine's name, address and health, on as few pages as they need. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "machine/machine.h"
#include "pager/pager.h"

#define TICK_MS		1000
#define MAX_ITEMS	32
#define MAX_PHRASE	(MAX_READING + 16)
#define ITEM_GAP	"\t "

static const struct item {
	const char *name;
	bool (*read)(char *value);
	const char *label;
	bool needs_label;	/* the value alone would be a riddle */
} items[] = {
	{ "host", read_host_name },
	{ "time", read_time },
	{ "address", read_address, "IP" },
	{ "temperature", read_temperature, "CPU" },
	{ "load", read_load, "Load", true },
	{ "memory", read_memory, "RAM", true },
	{ "disk", read_disk, "Disk", true },
};

/* The text of one moment. */
struct status {
	char row[4 * MAX_COLS + 2 * MAX_PHRASE];	/* the last, which may take more items */
	char address[MAX_READING];
	size_t address_end;				/* in the text; 0 if it is not there */
	struct parser *parser;
	struct text text;
};

static struct pager pager;
static struct status status;

static const struct item *find_item(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(items); i++)
		if (!strcmp(name, items[i].name))
			return &items[i];

	return NULL;
}

static void add_text(const char *bytes)
{
	uint32_t chars[MAX_PARSED];

	for (; *bytes; bytes++)
		for (int i = 0, count = parse_byte(status.parser, *bytes, chars); i < count; i++)
			text_add(&status.text, chars[i]);
}

/* Items share a row if they fit. On segments they would run together. */
static void add_phrase(const char *phrase)
{
	size_t len = strlen(status.row);

	snprintf(status.row + len, sizeof(status.row) - len, ITEM_GAP "%s", phrase);
	if (len && !pager.glass.has_segments && fits_in_row(&pager.glass, status.row)) {
		add_text(status.row + len);
		return;
	}

	add_text(len ? "\n" : "");
	add_text(phrase);
	strcpy(status.row, phrase);
}

/* A label that does not fit beside its value comes before it, or is left out. */
static void add_item(const struct item *item, const char *value)
{
	char phrase[MAX_PHRASE];

	snprintf(phrase, sizeof(phrase), "%s %s", item->label ? item->label : "", value);
	if (item->label && fits_in_row(&pager.glass, phrase)) {
		add_phrase(phrase);
		return;
	}

	if (item->needs_label)
		add_phrase(item->label);
	add_phrase(value);
}

static void compose(const struct item *const *chosen)
{
	text_clear(&status.text);
	*status.row = '\0';

	for (; *chosen; chosen++) {
		char value[MAX_READING];
		bool is_there = (*chosen)->read(value);

		if (is_there)
			add_item(*chosen, value);
		if ((*chosen)->read != read_address)
			continue;

		if (!is_there)
			add_phrase(fits_in_row(&pager.glass, "No network") ? "No network" :
									     "No net");
		strcpy(status.address, is_there ? value : "");
		status.address_end = status.text.len;
	}
	if (!status.text.len)
		add_phrase("No data");
}

/* Draws page *@number, or the first that reaches @pos, or else page 0. Stores which it was. */
static int draw(struct page *page, const struct style *style, int *number, size_t pos)
{
	struct layout layout = { &pager.glass, style, &status.text };

	for (int i = 0; !layout.has_ended; i++) {
		if (page_render(page, &layout, "\f"))
			return FAILED;
		if (pos ? layout.pos >= pos || layout.has_ended : i == *number) {
			*number = i;
			return 0;
		}
		free(page->bytes);
	}
	*number = 0;

	return draw(page, style, number, 0);
}

/* Turns to the next page when it is time, and at once to an address that has changed. */
static int update(const struct item *const *chosen, const struct style *style)
{
	static struct page shown;
	static int number = -1;
	char old_address[MAX_READING];
	bool turns = number < 0 || pager_page_is_done(&pager), is_news;
	struct page page;

	strcpy(old_address, status.address);
	compose(chosen);
	is_news = strcmp(old_address, status.address);
	number += turns;
	if (draw(&page, style, &number, is_news ? status.address_end : 0))
		return FAILED;

	if (turns || is_news)
		pager_show_page(&pager, &page);
	else if (strcmp(page.bytes, shown.bytes))
		pager_write(&pager, page.bytes, page.len);
	free(shown.bytes);
	shown = page;

	return 0;
}

static int choose_items(const struct item **chosen, char **names)
{
	for (size_t i = 0; !names && i < ARRAY_SIZE(items); i++)
		chosen[i] = &items[i];

	for (int i = 0; names && names[i]; i++) {
		if (i == MAX_ITEMS)
			return misuse("status takes at most %d items", MAX_ITEMS);
		chosen[i] = find_item(names[i]);
		if (!chosen[i])
			return misuse("there is no item \"%s\". The items are host, time,\n"
				      "address, temperature, load, memory and disk",
				      names[i]);
	}

	return 0;
}

static int run_status(const struct options *options)
{
	const struct item *chosen[MAX_ITEMS + 1] = { };
	int ret = choose_items(chosen, options->words);

	if (ret)
		return ret;
	if (pager_open(&pager, options->display, options->delay_ms))
		return FAILED;
	status.parser = parser_new();
	if (!status.parser)
		return fail_with_errno("cannot draw");

	for (;;) {
		/* The old page is lost, or was laid out for another size, so its time is over. */
		if (pager_refresh(&pager)) {
			pager.end_was_seen = true;
			pager.page_ends_at = 0;
		}
		if (!pager_is_gone(&pager) && update(chosen, &options->style))
			return FAILED;
		pager_wait(&pager, now_ms() + TICK_MS, false, false);
	}
}

const struct command status_command = {
	.name = "status",
	.summary = "keep showing the machine's name, address and health",
	.words = "[ITEM...]",
	.takes = TAKES_DISPLAY | TAKES_DELAY | TAKES_ALIGN | TAKES_BIG,
	.run = run_status,
};
