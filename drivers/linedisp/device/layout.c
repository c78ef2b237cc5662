// SPDX-License-Identifier: GPL-2.0
/* Lays a display's cells out, from its chip and its firmware: its rows and its fields. */

#include <linux/bitops.h>
#include <linux/ctype.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/utsname.h>

#include "core.h"

#define LABEL_MAX_LEN		31
#define DEFAULT_SCROLL_STEP_MS	500
#define DEFAULT_SCROLL_GAP	2

/* The cells in a row of the glass, less any digits that the duty in force does not drive. */
unsigned int linedisp_cols_in_use(const struct linedisp_device *ld)
{
	if (linedisp_has_dots(ld))
		return ld->scene.num_cols;

	return linedisp_glass_digits_at(&ld->glass, ld->duty);
}

/* Sizes the display's pane for the duty in force. linedisp_scene_relayout() must follow. */
void linedisp_resize(struct linedisp_device *ld)
{
	struct linedisp_layout *layout = &ld->scene.display.layout;

	layout->num_cells = min(ld->max_cells, linedisp_cols_in_use(ld));
	layout->shift_digits = min(ld->max_shift_digits, layout->num_cells);
}

/* A field keeps its size, so it rules out each duty that drives fewer than @count digits. */
static void linedisp_require_digits(struct linedisp_device *ld, unsigned int count)
{
	const struct linedisp_segments_chip *chip = &ld->chip->segments;

	for (unsigned int i = 0; i < chip->num_duties; i++)
		if (linedisp_glass_digits_at(&ld->glass, &chip->duties[i]) < count)
			__clear_bit(i, &ld->usable_duties);
}

static void linedisp_add_field(struct linedisp_scene *scene, u32 first, u32 count,
			       const char *label)
{
	const u8 *marks = scene->display.layout.marks;

	scene->fields[scene->num_fields++] = (struct linedisp_pane){
		.layout = {
			.kind = scene->display.layout.kind, .num_rows = 1, .num_cells = count,
			.shift_digits = count, .marks = marks ? marks + first : NULL,
		},
		.first_cell = first,
		.label = label,
	};
}

static bool linedisp_is_valid_label(const char *label)
{
	size_t len = 0;

	while ((isascii(label[len]) && isalnum(label[len])) || label[len] == '-' ||
	       label[len] == '_')
		len++;

	return len && len <= LABEL_MAX_LEN && !label[len];
}

static int linedisp_read_field(void *context, struct fwnode_handle *node)
{
	struct linedisp_device *ld = context;
	struct linedisp_scene *scene = &ld->scene;
	unsigned int cells = scene->display.layout.num_rows * linedisp_cols_in_use(ld);
	const char *label;
	u32 reg[2];

	if (scene->num_fields == LINEDISP_MAX_FIELDS)
		return linedisp_reject(ld, node, "there are more than %u fields",
				       LINEDISP_MAX_FIELDS);
	if (fwnode_property_count_u32(node, "reg") != 2 ||
	    fwnode_property_read_u32_array(node, "reg", reg, 2) || !reg[1])
		return linedisp_reject(ld, node, "reg must be the first cell, and how many from 1");
	if (reg[0] >= cells || reg[1] > cells - reg[0])
		return linedisp_reject(ld, node, "reg <%u %u> passes the end: there are %u cells",
				       reg[0], reg[1], cells);
	if (reg[0] % scene->num_cols + reg[1] > scene->num_cols)
		return linedisp_reject(ld, node, "reg <%u %u> crosses a row, which has %u cells",
				       reg[0], reg[1], scene->num_cols);

	if (fwnode_property_read_string(node, "label", &label))
		return linedisp_reject(ld, node, "label is missing");
	if (!linedisp_is_valid_label(label))
		return linedisp_reject(ld, node,
				       "label is unfit for a file name: use 1 to %u of A-Z a-z 0-9 - _",
				       LABEL_MAX_LEN);

	for (unsigned int i = 0; i < scene->num_fields; i++) {
		const struct linedisp_pane *other = &scene->fields[i];

		if (!strcmp(label, other->label))
			return linedisp_reject(ld, node, "label \"%s\" is repeated", label);
		if (reg[0] < other->first_cell + other->layout.num_cells &&
		    other->first_cell < reg[0] + reg[1])
			return linedisp_reject(ld, node, "it overlaps the field \"%s\"",
					       other->label);
	}
	linedisp_add_field(scene, reg[0], reg[1], label);
	if (!linedisp_has_dots(ld))
		linedisp_require_digits(ld, reg[0] + reg[1]);

	return 0;
}

/* With no such node, each row of a display of several is a field. */
static int linedisp_read_fields(struct linedisp_device *ld)
{
	static const char *const row_labels[LINEDISP_MAX_ROWS] = { "row1", "row2", "row3", "row4" };
	struct fwnode_handle *node = device_get_named_child_node(ld->dev.parent, "fields");
	struct linedisp_scene *scene = &ld->scene;
	unsigned int rows = scene->display.layout.num_rows;
	bool has_rows = !node && rows > 1;

	fwnode_handle_put(node);
	scene->fields = kcalloc(has_rows ? rows : linedisp_visit_nodes(ld, "fields", NULL, NULL),
				sizeof(*scene->fields), GFP_KERNEL);
	if (!scene->fields)
		return -ENOMEM;

	for (unsigned int row = 0; has_rows && row < rows; row++)
		linedisp_add_field(scene, row * scene->num_cols, scene->num_cols, row_labels[row]);

	return linedisp_visit_nodes(ld, "fields", linedisp_read_field, ld);
}

/* Each row with icons takes one of the slots. */
static unsigned int linedisp_count_user_glyphs(const struct linedisp_device *ld)
{
	unsigned int count = LINEDISP_MAX_GLYPHS;

	if (!linedisp_has_dots(ld))
		return 0;

	for (unsigned int row = 0; row < ld->chip->dots.rows; row++)
		if (ld->glass.icon_lines[row])
			count--;

	return count;
}

/* Sizes the scene from the chip and the glass, and gives it its banner. */
int linedisp_lay_out(struct linedisp_device *ld)
{
	struct linedisp_layout *layout = &ld->scene.display.layout;
	unsigned int cols = linedisp_has_dots(ld) ? ld->max_cells : ld->glass.num_digits;
	unsigned int rows = linedisp_has_dots(ld) ? ld->chip->dots.rows : 1;
	char release[sizeof("Linux ") + __NEW_UTS_LEN];
	struct device *parent = ld->dev.parent;
	u8 *marks;
	int ret;

	marks = devm_kcalloc(parent, cols, sizeof(*marks), GFP_KERNEL);
	if (!marks)
		return -ENOMEM;

	for (unsigned int i = 0; i < ld->glass.num_digits; i++)
		marks[i] = linedisp_digit_marks(&ld->glass.digits[i]);
	*layout = (struct linedisp_layout){
		.kind = ld->chip->kind, .num_rows = rows,
		.marks = linedisp_has_dots(ld) ? NULL : marks,
		.gap = DEFAULT_SCROLL_GAP, .step_ms = DEFAULT_SCROLL_STEP_MS,
	};
	ld->scene.num_cols = cols;
	ld->max_shift_digits = UINT_MAX;
	linedisp_resize(ld);

	ret = linedisp_read_fields(ld);
	if (ret)
		return ret;

	ld->scene.controls.num_glyphs = linedisp_count_user_glyphs(ld);
	linedisp_font_init(&ld->font);

	scnprintf(release, sizeof(release), "Linux %s", init_utsname()->release);
	ret = linedisp_scene_init(&ld->scene, ld->banner ? ld->banner : release, linedisp_now());
	if (ret == -EFBIG)
		dev_err(parent, "%pfw: default-message is too long\n", dev_fwnode(parent));

	return ret;
}
