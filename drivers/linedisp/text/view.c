// SPDX-License-Identifier: GPL-2.0
/* Works out what is in view: from the top down, each screen takes the cells that are left. */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "scene.h"

#define BLINK_HALF_MS		500

/* The code point to draw for a cell of @text. */
static u32 linedisp_cell_shape(const struct linedisp_cell *cell, const struct linedisp_text *text,
			       enum linedisp_kind kind)
{
	const wchar_t *spelling;

	if (cell->ch.code <= '~')
		return cell->ch.code;
	spelling = linedisp_spelling(cell->ch.code, kind);

	return spelling ? spelling[cell->ch.part] : linedisp_shape_of(cell, text);
}

static bool linedisp_cell_blinks(const struct linedisp_cell *cell)
{
	return (cell->ch.blinks && cell->shape != ' ') || cell->marks[0].blinks ||
	       cell->marks[1].blinks;
}

/* Gives the view the cursor of @screen at @cell, unless a screen above has given it one. */
static void linedisp_paint_cursor(struct linedisp_scene *scene,
				  const struct linedisp_screen *screen,
				  const struct linedisp_cell *cell)
{
	struct linedisp_view *view = &scene->view;
	unsigned int index = cell - view->cells;

	if (linedisp_cursor_is_on(&view->cursor))
		return;

	view->cursor = screen->visible_cursor;
	view->cursor.row = index / scene->num_cols;
	view->cursor.col = index % scene->num_cols;
}

/* Paints a row into those of @cells that are still free, and returns how many they were. */
static unsigned int linedisp_paint_row(struct linedisp_scene *scene,
				       const struct linedisp_screen *screen, unsigned int index,
				       struct linedisp_cell *cells)
{
	u64 halves = div_u64(screen->now - screen->blink_since, BLINK_HALF_MS);
	s64 next_half = screen->blink_since + (halves + 1) * BLINK_HALF_MS;
	const struct linedisp_layout *layout = screen->layout;
	const struct linedisp_row *row = screen->rows[index];
	s64 deadline = linedisp_row_deadline(row, layout);
	struct linedisp_view *view = &scene->view;
	struct linedisp_window window = {
		.cells = view->cells + scene->display.layout.num_rows * scene->num_cols,
	};
	unsigned int count = 0;
	int cursor = -1;

	linedisp_scroll_window(&row->scroll, &row->text, layout, &window);
	if (linedisp_cursor_is_on(&screen->visible_cursor) && index == screen->visible_cursor.row)
		cursor = linedisp_window_find(&window, layout, screen->visible_cursor.col);

	for (int i = 0; i < layout->num_cells; i++) {
		struct linedisp_cell *cell = &cells[i];

		if (cell->source != LINEDISP_FROM_NOTHING)
			continue;
		count++;
		*cell = window.cells[i];
		cell->source = LINEDISP_FROM_ROW;
		cell->shape = linedisp_cell_shape(cell, &row->text, layout->kind);
		cell->is_text = window.trimmed_len && i >= window.indent;
		cell->is_blink_off = halves & 1;
		if (linedisp_cell_blinks(cell))
			view->changes_at = min(view->changes_at, next_half);
		if (i == cursor)
			linedisp_paint_cursor(scene, screen, cell);
	}

	/* A row that is wholly hidden needs no timer. One with no cells counts as in view. */
	if (count || !layout->num_cells) {
		view->changes_at = min(view->changes_at, deadline);
		if (row->change.writer && (!row->scroll.was_shown || !linedisp_is_settled(row)))
			view->shown_at = min(view->shown_at, deadline);
	}

	return count;
}

/* Paints one of the pane's screens, which may be NULL, into the cells that are still free. */
static void linedisp_paint(struct linedisp_scene *scene, struct linedisp_pane *pane,
			   const struct linedisp_screen *screen)
{
	const struct linedisp_layout *layout = &pane->layout;
	struct linedisp_cell *cells = scene->view.cells + pane->first_cell;
	unsigned int count = 0;

	if (!screen)
		return;

	if (screen->frame.replaces_text) {
		for (unsigned int i = 0; i < layout->num_cells; i++)
			if (cells[i].source == LINEDISP_FROM_NOTHING)
				cells[i].source = LINEDISP_FROM_FRAME;
		return;
	}

	for (unsigned int row = 0; row < layout->num_rows; row++)
		count += linedisp_paint_row(scene, screen, row, cells + row * scene->num_cols);
	if (count == layout->num_rows * layout->num_cells)
		pane->visible = screen;
}

/* The top cover, or NULL. */
static const struct linedisp_screen *linedisp_cover_of(const struct linedisp_pane *pane)
{
	if (list_empty(&pane->screens) || list_is_singular(&pane->screens))
		return NULL;

	return list_first_entry(&pane->screens, struct linedisp_screen, node);
}

static void linedisp_clear_view(struct linedisp_scene *scene)
{
	struct linedisp_view *view = &scene->view;

	*view = (struct linedisp_view){
		.cells = view->cells, .changes_at = LINEDISP_NEVER, .shown_at = LINEDISP_NEVER,
	};
	for (unsigned int i = 0; i < scene->display.layout.num_rows * scene->num_cols; i++)
		view->cells[i] = (struct linedisp_cell){ .ch = LINEDISP_BLANK, .shape = ' ' };

	scene->display.visible = NULL;
	for (unsigned int i = 0; i < scene->num_fields; i++)
		scene->fields[i].visible = NULL;
}

/*
 * The order from the top is: the display's cover, the fields' covers, the display's base screen,
 * and the fields' base screens. The display's base screen is left out under a cover, and while
 * fields were written after it.
 */
void linedisp_view_update(struct linedisp_scene *scene, bool with_covers)
{
	struct linedisp_pane *display = &scene->display, *fields = scene->fields;
	const struct linedisp_screen *cover = with_covers ? linedisp_cover_of(display) : NULL;
	const struct linedisp_screen *base = NULL, *top;
	bool shows_frame;

	if (!cover && !scene->shows_fields)
		base = linedisp_base_screen(display);
	top = cover ?: base;
	shows_frame = top && top->frame.replaces_text;

	linedisp_clear_view(scene);
	scene->view.frame = top ? &top->frame : NULL;
	linedisp_paint(scene, display, cover);

	/* Exact lines hide the fields too, even in cells that the display's pane lacks. */
	if (cover && cover->frame.exact_grids)
		return;

	for (unsigned int i = scene->num_fields; with_covers && i--;)
		linedisp_paint(scene, &fields[i], linedisp_cover_of(&fields[i]));
	linedisp_paint(scene, display, base);

	/* A field with no text of its own yet does not blank a frame. */
	for (unsigned int i = scene->num_fields; i--;)
		if (fields[i].is_written || !shows_frame)
			linedisp_paint(scene, &fields[i], linedisp_base_screen(&fields[i]));
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_view_update);

/* Stores one row in UTF-8 with a newline, and without its indent and its trailing blanks. */
static size_t linedisp_read_cells(const struct linedisp_cell *cell,
				  const struct linedisp_layout *layout, char *buf)
{
	size_t len = 0;

	for (const struct linedisp_cell *end = cell + layout->num_cells; cell < end; cell++) {
		unsigned int taken = end - cell;

		if (!len && !cell->is_text)
			continue;
		len += linedisp_to_utf8(&cell->ch, sizeof(*cell), &taken, layout->kind, buf + len);
		cell += taken - 1;
		for (unsigned int i = 0; i < LINEDISP_MARK_KINDS && cell->marks[i].code; i++)
			buf[len++] = cell->marks[i].code;
	}

	while (len && buf[len - 1] == ' ')
		len--;
	buf[len++] = '\n';

	return len;
}

/*
 * Stores what the cells of @pane show, as read() gives it. Blinking text counts as lit. @buf needs
 * %LINEDISP_CELL_UTF8_MAX bytes for each cell, and one more for each row.
 */
size_t linedisp_read_pane(const struct linedisp_scene *scene, const struct linedisp_pane *pane,
			  char *buf)
{
	const struct linedisp_cell *cells = scene->view.cells + pane->first_cell;
	size_t len = 0;

	for (unsigned int row = 0; row < pane->layout.num_rows; row++)
		len += linedisp_read_cells(cells + row * scene->num_cols, &pane->layout, buf + len);

	return len;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_read_pane);
