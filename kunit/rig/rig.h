/* SPDX-License-Identifier: GPL-2.0 */
/* A shipped driver bound to a chip model, and worked as a user would work it. */
#ifndef _LINEDISP_RIG_H
#define _LINEDISP_RIG_H

#include <kunit/test.h>
#include <linux/property.h>
#include <linux/types.h>

#include "../../drivers/compat.h"
#include "../model/board.h"
#include "escapes.h"

struct file;
struct linedisp_device;

#define RIG_MAX_DIGITS		16
#define RIG_MAX_PAIRS		24
#define RIG_MAX_ICONS		6
#define RIG_MAX_FIELDS		2
#define RIG_WRONG_LCD_STATES	18

/* The board's GPIOs. */
enum { RIG_DB0, RIG_E = 8, RIG_RS, RIG_RW, RIG_BACKLIGHT, RIG_RESET, RIG_CLK, RIG_DIO };

struct rig_digit {
	unsigned int count;
	u32 pairs[2 * RIG_MAX_PAIRS];
	const char *const *names;
};

/* Icon n is the LED "icon<n>". */
struct rig_glass {
	unsigned int num_digits;
	struct rig_digit digits[RIG_MAX_DIGITS];
	bool follows_duty;
	unsigned int num_icons;
	u32 icons[RIG_MAX_ICONS][2];
};

struct rig_spec {
	const char *desc;
	const struct model_type *type;
	void (*glass)(struct rig_glass *glass);
	const struct rig_glass *own_glass;
	struct property_entry properties[5];
	u32 fields[RIG_MAX_FIELDS][2];	/* each one's reg */
	struct model_panel panel;
	bool supplies;

	u32 spi_mode;
	u32 spi_hz;
	bool reset;
	unsigned int stray_messages;
	u32 stray_bits;

	bool eight_bits;
	bool rw;
	bool backlight;
	bool gpios_sleep;

	const struct model_backpack_type *backpack;
	struct model_i2c_config i2c;	/* at 100 kHz unless it says otherwise */
};

struct rig {
	struct kunit *test;
	struct rig_spec spec;
	struct rig_glass glass;
	struct model_board *board;
	struct model_socket *socket;
	struct model_chip *chip;
	struct device *dev;
	struct linedisp_device *ld;
	const struct software_node *node;
	struct model_picture picture;
};

static inline bool rig_is_lcd(const struct rig *rig)
{
	return model_is_lcd(rig->spec.type);
}

/* In a row of a display from rig_each_chip() or rig_each_kind(). */
static inline unsigned int rig_num_cells(const struct rig *rig)
{
	return rig->glass.num_digits ?: 10;
}

/* rig.c */
struct rig *rig_wire(struct kunit *test, const struct rig_spec *spec);
bool rig_add_device(struct rig *rig);
struct rig *rig_new(struct kunit *test, const struct rig_spec *spec);
void rig_remove(struct rig *rig);
int rig_bind(struct rig *rig);
void rig_unbind(struct rig *rig);
const struct model_picture *rig_look(struct rig *rig);
void rig_watch(struct rig *rig);
void rig_wait_for_bytes(struct rig *rig, unsigned int count);
void rig_brown_out(struct rig *rig);
void rig_fail_transfers(struct rig *rig, unsigned int after, unsigned int count);
void rig_derange_lcd(struct rig *rig, unsigned int state);
void rig_refresh_once(struct rig *rig);
bool rig_clock_is_counted(void);

/* user.c */
struct file *rig_open(struct rig *rig, unsigned int flags);
struct file *rig_open_field(struct rig *rig, unsigned int index);
ssize_t rig_write_bytes(struct file *file, const void *bytes, size_t count);
ssize_t rig_read_bytes(struct file *file, void *bytes, size_t count);
void rig_write(struct rig *rig, struct file *file, const char *text);
void rig_close(struct rig *rig, struct file *file);
void rig_echo(struct rig *rig, const char *text);
const char *rig_cat(struct rig *rig);
ssize_t rig_store_bytes(struct rig *rig, const char *name, const void *bytes, size_t count);
ssize_t rig_show_bytes(struct rig *rig, const char *name, char *page);
__printf(3, 4) void rig_set(struct rig *rig, const char *name, const char *fmt, ...);
const char *rig_get(struct rig *rig, const char *name);
void rig_set_frame(struct rig *rig, const u32 *words, unsigned int count);
void rig_store_kernel_font(struct rig *rig);
void rig_set_led(struct rig *rig, const char *function, unsigned int brightness);
void rig_wait_for_work(struct rig *rig);
int rig_suspend(struct rig *rig);
int rig_resume(struct rig *rig);
void rig_shut_down(struct rig *rig);

/* expect.c */
struct rig *rig_new_plain(struct kunit *test);
void rig_expect_lit_row(struct rig *rig, const char *text);
void rig_expect_row(struct rig *rig, const char *text);
bool rig_is_dark(struct rig *rig);

/* panels.c */
void rig_add_digit(struct rig_glass *glass, unsigned int grid, const u8 *segments,
		   unsigned int count, const char *const *names);
void rig_add_plain_digits(struct rig_glass *glass, unsigned int count, unsigned int segments);
void rig_add_icon(struct rig_glass *glass, unsigned int grid, unsigned int segment);
void rig_dvp630(struct rig_glass *glass);
void rig_dv500(struct rig_glass *glass);
void rig_six_digits(struct rig_glass *glass);
void rig_nine_digits(struct rig_glass *glass);
void rig_plain_7x7(struct rig_glass *glass);
void rig_plain_14x14(struct rig_glass *glass);

/* For KUNIT_CASE_PARAM(): a struct rig_spec for each chip; or for one VFD and one LCD. */
LINEDISP_KUNIT_GENERATOR(rig_each_chip);
LINEDISP_KUNIT_GENERATOR(rig_each_kind);

/* KUNIT_CASE_SLOW() with parameters, for a case that takes half a second or more with them all. */
#define RIG_SLOW_CASE_PARAM(name, generator) \
	KUNIT_CASE_PARAM_ATTR(name, generator, { .speed = KUNIT_SPEED_SLOW })

#define RIG_EXPECT_LIT(display, ...) do {						\
	const u32 expected_words[16] = { __VA_ARGS__ };					\
	struct rig *looked_at = (display);						\
											\
	KUNIT_EXPECT_MEMEQ(looked_at->test, rig_look(looked_at)->lit, expected_words,	\
			   sizeof(expected_words));					\
} while (0)

#endif /* _LINEDISP_RIG_H */
