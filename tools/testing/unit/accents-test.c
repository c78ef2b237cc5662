// SPDX-License-Identifier: GPL-2.0
/* Letters that have the same accent in Unicode's data have the same accent in the dot font. */

#include <stdio.h>
#include <wchar.h>

#include "../../host/kernel.h"
#include "../../../drivers/linedisp/dots/drawings.h"
#include "unit.h"

#define UNICODE_DATA	"/usr/share/unicode/UnicodeData.txt"
#define NUM_LETTERS	0x0500
#define FIRST_ACCENT	0x0300
#define NUM_ACCENTS	0x70
#define CLASS_ABOVE	230

/* The accent of each letter, or 0; and whether each accent stands above its letter. */
static unsigned int accent_of[NUM_LETTERS];
static bool is_above[NUM_ACCENTS];

/* Print gives these an accent of another shape, or in another position. */
static const wchar_t exceptions[] =
	L"ďľťĽ"		/* The caron is an apostrophe beside a tall stroke. */
	L"ģ"		/* The cedilla is above, since the tail is below. */
	L"Ț"		/* The comma is to the left, so that it does not lengthen the stem. */
	L"ΆΈΉΊΌΎΏ"	/* Greek capitals have their accent before them. */
	L"ΐΰ"		/* These have two accents. */
	L"йўЙЎ";	/* The Cyrillic breve has a shape of its own. */

static int read_unicode_data(void **state)
{
	FILE *data = fopen(UNICODE_DATA, "r");
	char line[512];

	if (!data)
		return -1;

	while (fgets(line, sizeof(line), data)) {
		unsigned int code, class, base, accent;
		int count = sscanf(line, "%x;%*[^;];%*[^;];%u;%*[^;];%x %x", &code, &class, &base,
				   &accent);

		if (count >= 2 && code - FIRST_ACCENT < NUM_ACCENTS)
			is_above[code - FIRST_ACCENT] = class == CLASS_ABOVE;
		else if (count == 4 && code < NUM_LETTERS)
			accent_of[code] = accent;
	}

	return fclose(data);
}

/* An accent above takes the first two rows of dots, and one below takes the last. */
static unsigned int accent_dots(const struct linedisp_drawing *drawing, unsigned int accent)
{
	if (is_above[accent - FIRST_ACCENT])
		return drawing->dots[0] << LINEDISP_GLYPH_WIDTH | drawing->dots[1];

	return drawing->dots[LINEDISP_GLYPH_HEIGHT - 1];
}

/* Keeps the first letter with each accent in @first. Returns how many letters it compared. */
static int compare(const struct linedisp_drawing *drawings, size_t count,
		   const struct linedisp_drawing **first)
{
	int compared = 0;

	for (const struct linedisp_drawing *drawing = drawings; count--; drawing++) {
		wchar_t letter = drawing->chars[0];
		unsigned int accent = letter < NUM_LETTERS ? accent_of[letter] : 0;
		const struct linedisp_drawing **model;

		if (!accent || wcschr(exceptions, letter))
			continue;

		model = &first[accent - FIRST_ACCENT];
		if (!*model)
			*model = drawing;
		if (!accent_dots(drawing, accent))
			fail_msg("U+%04X has no accent", letter);
		if (accent_dots(drawing, accent) != accent_dots(*model, accent))
			fail_msg("U+%04X and U+%04X draw the accent U+%04X differently", letter,
				 (*model)->chars[0], accent);
		compared++;
	}

	return compared;
}

static void same_accent_has_same_dots(void **state)
{
	const struct linedisp_drawing *first[NUM_ACCENTS] = { };

	/* Latin-1 and Latin Extended-A alone have more than 70 such letters in each case. */
	assert_in_range(compare(small_letters, ARRAY_SIZE(small_letters), first), 70, 200);
	assert_in_range(compare(capitals_and_signs, ARRAY_SIZE(capitals_and_signs), first), 70,
			200);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(same_accent_has_same_dots),
	};

	return cmocka_run_group_tests(tests, read_unicode_data, NULL);
}
