// SPDX-License-Identifier: GPL-2.0
/* Paints the screens that are in view, one over another, on the cells of the whole glass. */

#include <linux/types.h>

#include "paint.h"

static void linedisp_clear_cells(struct linedisp_picture *picture, unsigned int first,
				 unsigned int count)
{
	for (unsigned int i = first; i < first + count; i++)
		picture->cells[i] = (struct linedisp_cell){ .ch = LINEDISP_UNPAINTED };
	if (picture->cursor_cell - first < count)
		picture->cursor = NULL;
}

static void linedisp_paint_screen(const struct linedisp_scene *scene,
				  const struct linedisp_pane *pane,
				  const struct linedisp_screen *screen,
				  struct linedisp_picture *picture)
{
	const struct linedisp_layout *layout = &pane->layout;
	struct linedisp_cursor cursor;
	u32 lit;

	if (!screen)
		return;

	cursor = linedisp_seen_cursor(screen);
	lit = linedisp_screen_is_dark(screen) ? 0 : LINEDISP_BLINKS;
	for (unsigned int row = 0; row < layout->num_rows; row++) {
		unsigned int first = pane->first_cell + row * scene->num_cols;
		struct linedisp_window window = { .cells = picture->cells + first };
		int cell;

		linedisp_clear_cells(picture, first, layout->num_cells);
		if (screen->shows_frame)
			continue;

		linedisp_row_show(screen->rows[row], layout, &window);
		for (unsigned int i = 0; i < layout->num_cells; i++) {
			window.cells[i].ch &= ~lit;
			if (i < window.indent || !window.ink_chars)
				window.cells[i].ch |= LINEDISP_PADDING;
			for (unsigned int mark = 0; mark < LINEDISP_MARK_KINDS; mark++)
				window.cells[i].marks[mark] &= ~lit;
		}

		cell = linedisp_window_find(&window, layout, cursor.col);
		if (row == cursor.row && cell >= 0 &&
		    (screen->underlines || screen->cursor_blinks)) {
			picture->cursor = screen;
			picture->cursor_cell = first + cell;
		}
	}
}

/* From the bottom: the fields, the display's own text, the fields' covers, and the display's. */
void linedisp_paint(const struct linedisp_scene *scene, bool with_covers,
		    struct linedisp_picture *picture)
{
	const struct linedisp_pane *display = &scene->display, *fields = scene->fields;
	const struct linedisp_screen *cover = with_covers ? linedisp_cover_of(display) : NULL;
	/* Exact lines are for all of the glass. */
	unsigned int count = cover && cover->exact_grids ? 0 : scene->num_fields;

	*picture = (struct linedisp_picture){ .cells = picture->cells };
	linedisp_clear_cells(picture, 0, display->layout.num_rows * scene->num_cols);
	if (cover || !scene->shows_fields)
		picture->lines = cover ? cover : linedisp_own(display);

	for (unsigned int i = 0; i < count; i++)
		if (!picture->lines || linedisp_sticks_out(scene, &fields[i]))
			linedisp_paint_screen(scene, &fields[i], linedisp_own(&fields[i]), picture);
	if (!cover)
		linedisp_paint_screen(scene, display, picture->lines, picture);

	for (unsigned int i = 0; with_covers && i < count; i++)
		linedisp_paint_screen(scene, &fields[i], linedisp_cover_of(&fields[i]), picture);
	linedisp_paint_screen(scene, display, cover, picture);
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_paint);

static size_t linedisp_read_cells(const struct linedisp_cell *cell, unsigned int count, char *buf)
{
	size_t len = 0;

	for (; count--; cell++) {
		if (!len && (cell->ch & LINEDISP_PADDING))
			continue;
		len += linedisp_to_utf8(cell->ch, buf + len);
		for (unsigned int mark = 0; mark < LINEDISP_MARK_KINDS && cell->marks[mark]; mark++)
			buf[len++] = cell->marks[mark] & LINEDISP_CODE_POINT;
	}

	while (len && buf[len - 1] == ' ')
		len--;
	buf[len++] = '\n';

	return len;
}

/*
 * Stores what is in view in the cells of @pane, in either half of a blink. That takes
 * %LINEDISP_CELL_UTF8_MAX bytes a cell at most, and one more a row. @cells is room to paint.
 */
size_t linedisp_read_pane(const struct linedisp_scene *scene, const struct linedisp_pane *pane,
			  struct linedisp_cell *cells, char *buf)
{
	struct linedisp_picture picture = { .cells = cells };
	size_t len = 0;

	linedisp_paint(scene, true, &picture);
	for (unsigned int row = 0; row < pane->layout.num_rows; row++)
		len += linedisp_read_cells(cells + pane->first_cell + row * scene->num_cols,
					   pane->layout.num_cells, buf + len);

	return len;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_read_pane);
