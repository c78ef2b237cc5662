/* SPDX-License-Identifier: GPL-2.0 */
/* What the suites of the character displays share: modules, and pages that fill them. */
#ifndef _LINEDISP_TEST_LCD_PAGES_H
#define _LINEDISP_TEST_LCD_PAGES_H

#include "../rig/rig.h"

#define MODULE_OF(chip, width, height)					\
	.type = (chip),							\
	.properties[0] = PROPERTY_ENTRY_U32("display-width-chars", width),	\
	.properties[1] = PROPERTY_ENTRY_U32("display-height-chars", height)

/* Eighty characters that all differ, and are all in the ROM. */
static inline char lcd_letter(unsigned int number)
{
	char ch = '!' + number % 80;

	return ch + (ch >= '\\');
}

/* A text for every cell, from the letter @first on. Good until the next call. */
static inline const char *lcd_page(struct rig *rig, unsigned int first)
{
	unsigned int cols = rig->chip->panel.cols;
	static char page[1 + 80 + 4 + 1] = "\f";
	char *end = page + 1;

	for (unsigned int cell = 0; cell < rig->chip->panel.rows * cols; cell++) {
		*end++ = lcd_letter(first + cell);
		if ((cell + 1) % cols == 0)
			*end++ = '\n';
	}
	*end = '\0';

	return page;
}

static inline bool lcd_shows_page(struct rig *rig, unsigned int first)
{
	const struct model_picture *picture = rig_look(rig);
	unsigned int cols = rig->chip->panel.cols;

	for (unsigned int cell = 0; cell < rig->chip->panel.rows * cols; cell++)
		if (picture->codes[cell / cols][cell % cols] != lcd_letter(first + cell))
			return false;

	return picture->rows == rig->chip->panel.rows;
}

#endif /* _LINEDISP_TEST_LCD_PAGES_H */
