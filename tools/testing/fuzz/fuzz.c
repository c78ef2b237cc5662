// SPDX-License-Identifier: GPL-2.0
/*
 * The first bytes of an input shape a display, and the rest is what two programs do to it:
 * the bytes in enum event are events, and all others are written. Two displays get this, one
 * whole and one in pieces, and must look the same at every event.
 */

#include <assert.h>

#include "dots/font.h"
#include "segments/glass.h"
#include "text/scene.h"

#define SHAPE_BYTES	4
#define MAX_CELLS	8
#define MAX_ROWS	3
#define PARTS		18
#define TEXT_BYTES	1024

enum event { SHORT_WAIT = 0x1c, LONG_WAIT, OTHER_FILE, CLOSE };

struct display {
	struct linedisp_scene scene;
	struct linedisp_stream files[2];
	struct linedisp_glass glass;
	struct linedisp_font font;
	struct linedisp_digit digits[MAX_CELLS];
	struct linedisp_line lines[MAX_CELLS][PARTS];
	u8 marks[MAX_CELLS];
	struct linedisp_dots_ram dots;
	u8 slots_in_view;
	u8 redrawn_in_view;
	u32 dice;
	bool is_full;	/* a write was refused, and how much of it depends on the cut */
};

/* All that can be seen of a display. */
struct look {
	u32 frames[MAX_ROWS][MAX_CELLS];
	u32 shapes[MAX_ROWS][MAX_CELLS];
	unsigned int shifts[MAX_ROWS];
	struct linedisp_visible_cursor cursor;
	s64 deadline;
	bool was_shown;
	struct linedisp_glyphs glyphs;
	char view[MAX_ROWS * (MAX_CELLS * LINEDISP_CELL_UTF8_MAX + 1)];
	char message[TEXT_BYTES];
};

static u32 roll(struct display *d, u32 sides)
{
	d->dice = d->dice * 1664525 + 1013904223;

	return (d->dice >> 16) % sides;
}

/* One digit a grid, with some parts missing and some on a shared line. */
static void shape(struct display *d, const u8 *bytes)
{
	unsigned int cells = bytes[0] % (MAX_CELLS + 1);

	d->dice = bytes[3];
	for (unsigned int i = 0; i < cells; i++) {
		struct linedisp_digit *digit = &d->digits[i];

		*digit = (struct linedisp_digit){ d->lines[i], PARTS, roll(d, 2) };
		for (unsigned int part = 0; part < PARTS; part++) {
			d->lines[i][part].grid = i;
			d->lines[i][part].segment = part;
			if (roll(d, part < 15 ? 12 : 2))
				d->lines[i][roll(d, 12) ? part : roll(d, PARTS)].parts |= BIT(part);
		}
		linedisp_digit_find_joints(digit);
		d->marks[i] = linedisp_digit_marks(digit);
	}

	d->glass = (struct linedisp_glass){ .digits = d->digits, .num_digits = cells };
	d->scene.num_cols = cells;
	d->scene.display.layout = (struct linedisp_layout){
		.kind = bytes[0] & 0x80 ? LINEDISP_DOTS : LINEDISP_SEGMENTS,
		.num_rows = 1 + bytes[2] / 4 % MAX_ROWS, .num_cells = cells,
		.marks = bytes[0] & 0x80 ? NULL : d->marks, .shift_digits = bytes[1] % (cells + 1),
		.gap = bytes[2] % 4, .step_ms = bytes[1] / 16 * 20, .pause_ms = bytes[3] % 2 * 70,
	};
	d->scene.controls.num_glyphs = bytes[2] / 16 % 9;
	linedisp_font_init(&d->font);
	d->files[0].pane = &d->scene.display;
	d->files[1].pane = &d->scene.display;

	/* The second file may be that of a field, at the end of the first row. */
	if (cells > 1 && (bytes[0] & 0x40)) {
		struct linedisp_layout *layout = &d->scene.display.layout;
		unsigned int first = roll(d, cells);

		d->scene.fields = calloc(++d->scene.num_fields, sizeof(*d->scene.fields));
		d->scene.fields->first_cell = first;
		d->scene.fields->layout = (struct linedisp_layout){
			layout->kind, 1, cells - first, layout->marks ? d->marks + first : NULL,
			cells - first,
		};
		layout->num_cells -= layout->marks && layout->num_rows == 1 ? roll(d, cells) : 0;
		layout->shift_digits = min(layout->shift_digits, layout->num_cells);
		d->files[1].pane = d->scene.fields;
	}
	assert(!linedisp_scene_init(&d->scene, "BANNER", 0));
}

/* The buffers are exactly as big as the device's, so that the sanitizer sees an overrun. */
static void look_at(const struct display *d, struct look *look)
{
	const struct linedisp_scene *scene = &d->scene;
	const struct linedisp_screen *base = linedisp_base_screen(&scene->display);
	const struct linedisp_layout *layout = &d->files[1].pane->layout;
	unsigned int rows = base->layout->num_rows, cols = scene->num_cols;
	char *view = malloc(layout->num_rows * (layout->num_cells * LINEDISP_CELL_UTF8_MAX + 1));

	memset(look, 0, sizeof(*look));
	memcpy(look->view, view, linedisp_read_pane(scene, d->files[1].pane, view));
	look->cursor.row = scene->view.cursor.row;
	look->cursor.col = scene->view.cursor.col;
	look->cursor.is_underlined = scene->view.cursor.is_underlined;
	look->cursor.blinks = scene->view.cursor.blinks;
	assert(!linedisp_cursor_is_on(&look->cursor) ||
	       (look->cursor.row < rows && look->cursor.col < cols));

	for (unsigned int row = 0; row < rows; row++) {
		const struct linedisp_cell *cells = scene->view.cells + row * cols;
		struct linedisp_window window = { };

		linedisp_scroll_window(&base->rows[row]->scroll, &base->rows[row]->text,
				       base->layout, &window);
		assert(window.shift < window.ring_len);
		look->shifts[row] = window.shift;

		linedisp_glass_draw(&d->glass, &d->font, cells, look->frames[row]);
		for (unsigned int i = 0; i < cols; i++) {
			look->shapes[row][i] = cells[i].is_blink_off && cells[i].ch.blinks ? ' ' :
					       cells[i].shape;
			assert(look->shapes[row][i] != ' ' || cells[i].marks[0].code ||
			       !look->frames[row][i]);
		}
	}

	linedisp_screen_text(base, look->message, TEXT_BYTES);
	look->was_shown = linedisp_stream_was_shown(&d->files[0]);
	look->glyphs = scene->controls.glyphs;
	look->deadline = scene->view.changes_at;
	assert(look->deadline >= scene->now);
	free(view);
}

static int write_codes(void *priv, const struct linedisp_codes *codes, bool all)
{
	struct display *d = priv;

	d->dots.codes = *codes;
	d->slots_in_view = 0;
	for (unsigned int i = 0; i < d->scene.display.layout.num_rows * d->scene.num_cols; i++)
		if (codes->cells[i] < 16)
			d->slots_in_view |= BIT(codes->cells[i] % 8);

	return 0;
}

static int write_glyph(void *priv, unsigned int slot, u64 glyph, u64 changed)
{
	struct display *d = priv;

	if (glyph != d->dots.glyphs[slot])
		d->redrawn_in_view |= d->slots_in_view & BIT(slot);

	return 0;
}

/*
 * Whatever the slots held before, a cell shows its own glyph, or a look-alike if all are in use.
 * Only a user's glyph is ever redrawn in view.
 */
static void update_dots(struct display *d, const struct look *look)
{
	static const struct linedisp_dots_ops ops = { write_codes, write_glyph };
	const struct linedisp_matrix matrix = {
		.rom_lacks = "\\{|}~", .height = 7 + d->scene.num_cols % 2, .slot_codes = 16,
		.raises_small_letters = d->scene.num_cols == 6,
	};
	const struct linedisp_dots_chip chip = {
		.rows = d->scene.display.layout.num_rows, .matrix = &matrix,
	};
	struct linedisp_cell cells[MAX_ROWS * MAX_CELLS] = { };
	struct linedisp_dots_state state = {
		.glyphs = &look->glyphs, .cells = cells, .cols = d->scene.num_cols,
	};
	u8 pinned_before = d->dots.pinned;
	bool ran_out = false;

	for (unsigned int i = 0; i < chip.rows * state.cols; i++)
		cells[i].shape = look->shapes[i / state.cols][i % state.cols];
	d->redrawn_in_view = 0;
	linedisp_dots_update(&chip, &state, &d->dots, false, &ops, d);

	for (unsigned int i = 0; i < chip.rows * state.cols; i++) {
		u8 code = d->dots.codes.cells[i], rom_code;
		const struct linedisp_drawing *drawing = NULL;

		if (cells[i].shape >= ' ')
			drawing = linedisp_font_find(&matrix, cells[i].shape, &rom_code);
		if (drawing && (code >= 16 ||
				d->dots.glyphs[code] != linedisp_font_glyph(&matrix, drawing)))
			ran_out = true;
	}
	assert(!(d->redrawn_in_view & ~(pinned_before & d->dots.pinned)));
	assert(!(d->slots_in_view & ~d->dots.slots));
	assert(!ran_out || d->slots_in_view == 0xff);
}

/* As the device does it. */
static void write_at(struct display *d, s64 now, int file, const u8 *bytes, size_t count)
{
	linedisp_scene_advance(&d->scene, now);
	d->is_full |= linedisp_scene_write(&d->scene, &d->files[file], bytes, count) == -EFBIG;
	linedisp_scene_advance(&d->scene, now);
}

static void take_event(struct display *d, s64 now, int file, enum event event)
{
	linedisp_scene_advance(&d->scene, now);
	if (event != CLOSE)
		return;

	linedisp_scene_close(&d->scene, &d->files[file]);
	d->files[file] = (struct linedisp_stream){
		.pane = d->files[file].pane, .pen.keeps_page = file,
	};
}

/* Whatever came before, a newline and a line of text give a row of exactly that text. */
static void recover(struct display *d, s64 now, int file)
{
	static const char line[] = "\nHELLO\n";
	struct linedisp_stream *stream = &d->files[file];
	bool big = stream->decoder.encoding == LINEDISP_UTF16_BE;
	bool is_wide = stream->decoder.encoding != LINEDISP_UTF8;
	const struct linedisp_screen *screen;
	const struct linedisp_text *text;

	/* A full-screen program's newlines erase nothing. */
	if ((stream->cover ? &stream->cover->shared_cursor : &stream->cursor)->terminal.height)
		return;

	/* The first newline may end a line of commands, which leaves the cursor alone. */
	for (int i = -1; i < (int)strlen(line); i++) {
		u8 bytes[] = { 0, line[max(i, 0)], 0 };

		write_at(d, now, file, bytes + !big, 1 + is_wide);
	}

	screen = stream->cover ? stream->cover : linedisp_base_screen(stream->pane);
	text = &screen->rows[screen->visible_cursor.row]->text;
	assert(text->len == 5);
	for (unsigned int i = 0; i < text->len; i++)
		assert(text->chars[i].code == (u32)line[1 + i]);
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t count)
{
	static struct look whole_look, cut_look;
	const u8 *end = bytes + count, *run;
	struct display whole = { }, cut = { };
	int file = 0;
	s64 now = 0;

	if (count < SHAPE_BYTES)
		return 0;
	shape(&whole, bytes);
	shape(&cut, bytes);

	for (bytes += SHAPE_BYTES;; bytes++) {
		for (run = bytes; bytes < end && (*bytes < SHORT_WAIT || *bytes > CLOSE);)
			bytes++;
		write_at(&whole, now, file, run, bytes - run);
		do {
			size_t piece = min(bytes - run, 1 + roll(&cut, 12));

			write_at(&cut, now, file, run, piece);
			run += piece;
		} while (run < bytes);

		assert(whole.is_full == cut.is_full);
		if (whole.is_full)
			break;

		look_at(&whole, &whole_look);
		look_at(&cut, &cut_look);
		assert(!memcmp(&whole_look, &cut_look, sizeof(cut_look)));
		update_dots(&whole, &whole_look);
		if (bytes == end)
			break;

		now += *bytes == SHORT_WAIT ? 30 : *bytes == LONG_WAIT ? 530 : 0;
		take_event(&whole, now, file, *bytes);
		take_event(&cut, now, file, *bytes);
		file ^= *bytes == OTHER_FILE;
	}

	if (!whole.is_full)
		recover(&whole, now, file);
	linedisp_scene_free(&whole.scene);
	linedisp_scene_free(&cut.scene);

	return 0;
}
