// SPDX-License-Identifier: GPL-2.0
/* Counts cells by writing to the driver's own text code, so that the two cannot disagree. */

#include "row.h"
#include "text/scene.h"

_Static_assert(MARK_POINT == LINEDISP_MARK_POINT && MARK_COLON == LINEDISP_MARK_COLON,
	       "the driver reads glass->marks");

/* Writes UTF-8, whatever the locale, and leaves blinking switched off. */
void write_chars(FILE *out, struct span span)
{
	bool blinks = false;

	for (size_t i = 0; i < span.len; i++) {
		u32 ch = span.chars[i];
		u8 bytes[4];

		if (blinks != !!(ch & BLINKS))
			fputs(blinks ? "\033[m" : "\033[5m", out);
		blinks = ch & BLINKS;
		fwrite(bytes, utf32_to_utf8(ch & ~BLINKS, bytes, sizeof(bytes)), 1, out);
	}
	if (blinks)
		fputs("\033[m", out);
}

/* A user's glyph is counted as a letter. Code 7 is left out, since it is usually a bell. */
static size_t encode_for_counting(struct span span, u8 *bytes)
{
	size_t len = 0;

	for (size_t i = 0; i < span.len; i++) {
		u32 ch = span.chars[i] & ~BLINKS;

		len += utf32_to_utf8(ch < '\a' ? 'x' : ch, bytes + len, 4);
	}
	bytes[len++] = '\n';

	return len;
}

/* All counting of cells is done here. @span is no longer than a struct row. */
struct extent count_cells(const struct glass *glass, struct span span)
{
	struct linedisp_scene scene = {
		.num_cols = glass->cols,
		.display.layout = {
			.kind = glass->has_segments ? LINEDISP_SEGMENTS : LINEDISP_DOTS,
			.num_rows = 1, .num_cells = glass->cols, .shift_digits = glass->cols,
			.marks = glass->has_segments ? glass->marks : NULL,
		},
	};
	struct linedisp_stream stream = { .pane = &scene.display };
	struct extent extent = { };
	u8 bytes[sizeof(struct row)];

	if (!linedisp_scene_init(&scene, "", 0) &&
	    !linedisp_scene_write(&scene, &stream, bytes, encode_for_counting(span, bytes)))
		extent.fits = linedisp_stream_was_shown(&stream);

	for (int i = 0; extent.fits && i < glass->cols; i++) {
		const struct linedisp_cell *cell = &scene.view.cells[i];
		int marks = !!cell->marks[0].code + !!cell->marks[1].code;

		if (cell->shape == ' ' && !marks)
			continue;
		if (!extent.lit++)
			extent.start = i;
		extent.end = i + 1;
		extent.marks += marks;
	}
	linedisp_scene_free(&scene);

	return extent;
}
