// SPDX-License-Identifier: GPL-2.0
/* Works out what is in view: from the top down, each screen takes the cells that are left. */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "scene.h"

#define BLINK_HALF_MS		500

/* Returns how many of its cells the row got. */
static unsigned int linedisp_paint_row(struct linedisp_scene *scene,
				       const struct linedisp_screen *screen, unsigned int index,
				       struct linedisp_cell *cells)
{
	u64 halves = div_u64(screen->now - screen->blink_since, BLINK_HALF_MS);
	const struct linedisp_layout *layout = screen->layout;
	const struct linedisp_row *row = screen->rows[index];
	s64 deadline = linedisp_row_deadline(row, layout);
	struct linedisp_view *view = &scene->view;
	struct linedisp_window window = {
		.cells = view->cells + scene->display.layout.num_rows * scene->num_cols,
	};
	unsigned int count = 0;
	int cursor = -1;

	linedisp_scroll_show(&row->scroll, &row->text, layout, &window);
	if (index == screen->seen_row && (screen->underlines || screen->cursor_blinks))
		cursor = linedisp_window_find(&window, layout, screen->seen_col);

	for (int i = 0; i < layout->num_cells; i++) {
		struct linedisp_cell *cell = &cells[i];

		if (cell->screen)
			continue;
		count++;
		*cell = window.cells[i];
		cell->screen = screen;
		cell->shape = cell->ch.code;
		if (cell->ch.code > '~') {
			const wchar_t *spelling = linedisp_spelling(cell->ch.code, layout->kind);

			cell->shape = spelling ? spelling[cell->ch.part] :
						 linedisp_shape_of(cell, &row->text);
		}
		cell->is_text = window.ink_chars && i >= window.indent;
		cell->is_dark = halves & 1;
		if ((cell->ch.blinks && cell->shape != ' ') || cell->marks[0].blinks ||
		    cell->marks[1].blinks)
			view->changes_at = min_t(s64, view->changes_at, screen->blink_since +
						 (halves + 1) * BLINK_HALF_MS);
		if (i == cursor && !view->cursor)
			view->cursor = cell;
	}

	if (count || !layout->num_cells) {
		view->changes_at = min(view->changes_at, deadline);
		if (row->change.writer && (!row->scroll.is_read || !linedisp_is_settled(row)))
			view->read_at = min(view->read_at, deadline);
	}

	return count;
}

static void linedisp_paint(struct linedisp_scene *scene, struct linedisp_pane *pane,
			   const struct linedisp_screen *screen)
{
	const struct linedisp_layout *layout = &pane->layout;
	struct linedisp_cell *cells = scene->view.cells + pane->first_cell;
	unsigned int count = 0;

	if (!screen)
		return;

	/* A raw frame takes the cells of the text, and leaves them blank. */
	if (screen->shows_frame) {
		for (unsigned int i = 0; i < layout->num_cells; i++)
			cells[i].screen = cells[i].screen ?: screen;
		return;
	}

	for (unsigned int row = 0; row < layout->num_rows; row++)
		count += linedisp_paint_row(scene, screen, row, cells + row * scene->num_cols);
	if (count == layout->num_rows * layout->num_cells)
		pane->seen = screen;
}

/* The top cover, or NULL. */
static const struct linedisp_screen *linedisp_cover_of(const struct linedisp_pane *pane)
{
	if (list_empty(&pane->screens) || list_is_singular(&pane->screens))
		return NULL;

	return list_first_entry(&pane->screens, struct linedisp_screen, node);
}

/* From the top: the display's cover, those of the fields, the display's own text, and theirs. */
void linedisp_view_update(struct linedisp_scene *scene, bool with_covers)
{
	struct linedisp_pane *display = &scene->display, *fields = scene->fields;
	const struct linedisp_screen *cover = with_covers ? linedisp_cover_of(display) : NULL;
	struct linedisp_view *view = &scene->view;

	*view = (struct linedisp_view){
		.cells = view->cells, .changes_at = LINEDISP_NEVER, .read_at = LINEDISP_NEVER,
		.lines = cover || scene->shows_fields ? cover : linedisp_own(display),
	};
	for (unsigned int i = 0; i < display->layout.num_rows * scene->num_cols; i++)
		view->cells[i] = (struct linedisp_cell){ .ch = LINEDISP_BLANK, .shape = ' ' };
	display->seen = NULL;
	for (unsigned int i = 0; i < scene->num_fields; i++)
		fields[i].seen = NULL;

	linedisp_paint(scene, display, cover);
	/* Exact lines are for all of the glass. */
	if (cover && cover->exact_grids)
		return;

	for (unsigned int i = scene->num_fields; with_covers && i--;)
		linedisp_paint(scene, &fields[i], linedisp_cover_of(&fields[i]));
	if (!cover)
		linedisp_paint(scene, display, view->lines);
	for (unsigned int i = scene->num_fields; i--;)
		if (fields[i].is_written || !view->lines || !view->lines->shows_frame)
			linedisp_paint(scene, &fields[i], linedisp_own(&fields[i]));
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_view_update);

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
 * Stores what is in view in the cells of @pane, in either half of a blink. That takes
 * %LINEDISP_CELL_UTF8_MAX bytes a cell at most, and one more a row.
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
