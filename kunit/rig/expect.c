// SPDX-License-Identifier: GPL-2.0
/* Reads the first row of a display from rig_each_chip() or rig_each_kind(). */

#include <kunit/test.h>
#include <linux/map_to_7segment.h>

#include "rig.h"

/* The test's parameter, with the font that the next two functions go by. */
struct rig *rig_new_plain(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);

	rig_store_kernel_font(rig);

	return rig;
}

/* Asks the model's glass alone. Digits are the same in every font. */
void rig_expect_lit_row(struct rig *rig, const char *text)
{
	static SEG7_DEFAULT_MAP(font);
	const struct model_picture *picture = rig_look(rig);

	for (unsigned int i = 0; i < rig_num_cells(rig); i++) {
		char ch = i < strlen(text) ? text[i] : ' ';

		if (rig_is_lcd(rig) || rig->spec.type->cells)
			KUNIT_EXPECT_EQ_MSG(rig->test, picture->rows ? picture->codes[0][i] : ' ',
					    ch, "cell %u of %s", i, text);
		else
			KUNIT_EXPECT_EQ_MSG(rig->test, picture->lit[i] & 0x7f,
					    map_to_seg7(&font, ch), "cell %u of %s", i, text);
	}
}

/* Asks both the glass and read(). */
void rig_expect_row(struct rig *rig, const char *text)
{
	const char *rows;

	rig_expect_lit_row(rig, text);
	rows = rig_cat(rig);
	KUNIT_EXPECT_MEMEQ(rig->test, rows, text, strlen(text));
	KUNIT_EXPECT_EQ(rig->test, rows[strlen(text)], '\n');
}

bool rig_is_dark(struct rig *rig)
{
	return !memchr_inv(rig_look(rig), 0, sizeof(struct model_picture));
}
