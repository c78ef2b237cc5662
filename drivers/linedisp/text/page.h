/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_PAGE_H
#define _LINEDISP_PAGE_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../../linedisp.h"
#include "row.h"

#define LINEDISP_MAX_ROWS	4

/* Requests from the stream that the page cannot carry out itself. */
#define LINEDISP_REQ_RESET	BIT(0)
#define LINEDISP_REQ_LIGHT_ON	BIT(1)
#define LINEDISP_REQ_LIGHT_OFF	BIT(2)
#define LINEDISP_REQ_FLASH	BIT(3)

/**
 * struct linedisp_page - everything that a text stream can change
 * @rows: the text
 * @num_rows: rows of the display
 * @num_cols: cells in each
 * @num_glyphs: glyphs that the user may define
 * @row: the cursor's row, before @newlines
 * @col: the cursor's column, after @newlines and before @returned
 * @newlines: rows to move down when more text comes
 * @returned: a carriage return waits to see whether a newline follows
 * @is_banner: the first text is to remove what the page holds
 * @shows_frame: @frame is shown in place of the text, until more text comes
 * @exact_grids: if not 0, so many words of @frame are shown in place of the icons
 * @frame: raw lines, one word a grid
 * @cursor: the cursor is underlined
 * @blink: the cursor blinks
 * @off: the display is switched off, whatever its brightness
 * @glyphs: the user's glyphs
 * @requests: LINEDISP_REQ_* flags, for the page's owner to act on and clear
 *
 * The last three belong to the display, and so are unused in a page that covers another.
 */
struct linedisp_page {
	struct linedisp_row rows[LINEDISP_MAX_ROWS];
	unsigned int num_rows;
	unsigned int num_cols;
	unsigned int num_glyphs;
	unsigned int row;
	unsigned int col;
	unsigned int newlines;
	bool returned;
	bool is_banner;
	bool shows_frame;
	unsigned int exact_grids;
	u32 frame[LINEDISP_MAX_GRIDS];
	bool cursor;
	bool blink;
	bool off;
	struct linedisp_glyphs glyphs;
	unsigned int requests;
};

/* Numbered as the parameter of a terminal's ESC[K and ESC[J. */
enum linedisp_erase {
	LINEDISP_ERASE_TO_END,
	LINEDISP_ERASE_TO_CURSOR,
	LINEDISP_ERASE_ALL,
};

int linedisp_page_copy(struct linedisp_page *copy, const struct linedisp_page *page);
void linedisp_page_free(struct linedisp_page *page);

void linedisp_page_start(struct linedisp_page *page);
void linedisp_page_end(struct linedisp_page *page);
void linedisp_page_settle(struct linedisp_page *page);
bool linedisp_page_is_settled(const struct linedisp_page *page);

int linedisp_page_put(struct linedisp_page *page, u32 ch);
void linedisp_page_accent(struct linedisp_page *page, u32 accent);
void linedisp_page_newline(struct linedisp_page *page);
void linedisp_page_leave_row(struct linedisp_page *page);
void linedisp_page_backspace(struct linedisp_page *page);
void linedisp_page_erase_in_row(struct linedisp_page *page, enum linedisp_erase how);
void linedisp_page_erase_in_page(struct linedisp_page *page, enum linedisp_erase how);

void linedisp_page_move_to_row(struct linedisp_page *page, unsigned int row);
void linedisp_page_move_to_col(struct linedisp_page *page, unsigned int col);
void linedisp_page_move_down(struct linedisp_page *page, int rows);
void linedisp_page_move_right(struct linedisp_page *page, int cols);
void linedisp_page_shift(struct linedisp_page *page, int steps);

void linedisp_page_cursor(const struct linedisp_page *page, unsigned int *row, unsigned int *col);
size_t linedisp_page_text(const struct linedisp_page *page, char *buf, size_t size);

#endif /* _LINEDISP_PAGE_H */
