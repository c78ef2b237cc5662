// SPDX-License-Identifier: GPL-2.0
/* The uPD16312 driver's keys and ports. */

#include <kunit/test.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/spi/spi.h>

#include "../rig/rig.h"

/* KS6 with KEY4 is left unmapped. */
static const u32 keymap[] = {
	KEY(0, 0, KEY_1 + 0), KEY(0, 1, KEY_1 + 1), KEY(0, 2, KEY_1 + 2), KEY(0, 3, KEY_1 + 3),
	KEY(1, 0, KEY_1 + 4), KEY(1, 1, KEY_1 + 5), KEY(1, 2, KEY_1 + 6), KEY(1, 3, KEY_1 + 7),
	KEY(2, 0, KEY_1 + 8), KEY(2, 1, KEY_1 + 9), KEY(2, 2, KEY_1 + 10), KEY(2, 3, KEY_1 + 11),
	KEY(3, 0, KEY_1 + 12), KEY(3, 1, KEY_1 + 13), KEY(3, 2, KEY_1 + 14), KEY(3, 3, KEY_1 + 15),
	KEY(4, 0, KEY_1 + 16), KEY(4, 1, KEY_1 + 17), KEY(4, 2, KEY_1 + 18), KEY(4, 3, KEY_1 + 19),
	KEY(5, 0, KEY_1 + 20), KEY(5, 1, KEY_1 + 21), KEY(5, 2, KEY_1 + 22),
};

#define KEYS	PROPERTY_ENTRY_U32_ARRAY("linux,keymap", keymap)
#define PORTS	PROPERTY_ENTRY_BOOL("gpio-controller")

static const struct rig_spec buses[] = {
	{ "four wires", &model_upd16312, rig_plain_7x7, .properties = { KEYS, PORTS },
	  .supplies = true, .stray_messages = MODEL_EVERY_MESSAGE },
	{ "three wires", &model_upd16312, rig_plain_7x7, .properties = { KEYS, PORTS },
	  .spi_mode = SPI_3WIRE, .stray_messages = MODEL_EVERY_MESSAGE, .stray_bits = U32_MAX },
};

KUNIT_ARRAY_PARAM_DESC(bus, buses, desc);

/* A reader of the input device. */
struct listener {
	struct rig *rig;
	struct input_handler handler;
	struct input_handle handle;
	unsigned int scan_code, scans, presses, repeats;
	ktime_t pressed_at;
};

static void hear(struct input_handle *handle, unsigned int type, unsigned int code, int value)
{
	struct listener *l = handle->private;

	if (type == EV_MSC && code == MSC_SCAN) {
		l->scan_code = value;
		l->scans++;
	} else if (type == EV_KEY && value == 1) {
		l->pressed_at = ktime_get();
		l->presses++;
	} else if (type == EV_KEY && value == 2) {
		l->repeats++;
	}
}

static int connect_listener(struct input_handler *handler, struct input_dev *dev,
			    const struct input_device_id *id)
{
	struct listener *l = handler->private;

	if (dev->dev.parent != l->rig->dev)
		return -ENODEV;
	l->handle = (struct input_handle){
		.dev = dev, .handler = handler, .private = l, .name = "rig",
	};

	return input_register_handle(&l->handle) ?: input_open_device(&l->handle);
}

static void disconnect_listener(struct input_handle *handle)
{
	input_close_device(handle);
	input_unregister_handle(handle);
}

static void stop_listening(void *data)
{
	struct listener *l = data;

	input_unregister_handler(&l->handler);
}

static struct listener *listen_to(struct rig *rig)
{
	static const struct input_device_id ids[] = {
		{ .flags = INPUT_DEVICE_ID_MATCH_BUS, .bustype = BUS_SPI }, { }
	};
	struct listener *l = kunit_kzalloc(rig->test, sizeof(*l), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(rig->test, l);
	l->rig = rig;
	l->handler = (struct input_handler){
		.private = l, .event = hear, .connect = connect_listener,
		.disconnect = disconnect_listener, .name = "rig", .id_table = ids,
	};
	KUNIT_ASSERT_EQ(rig->test, input_register_handler(&l->handler), 0);
	KUNIT_ASSERT_EQ(rig->test, kunit_add_action_or_reset(rig->test, stop_listening, l), 0);
	KUNIT_ASSERT_NOT_NULL(rig->test, l->handle.dev);

	return l;
}

static void wait_for_polls(void)
{
	msleep(rig_clock_is_counted() ? 60 : 200);
}

static void hold_keys(struct listener *l, u64 keys)
{
	WRITE_ONCE(l->rig->chip->panel.keys, keys);
	wait_for_polls();
}

static unsigned int keys_down(struct listener *l)
{
	return bitmap_weight(l->handle.dev->key, KEY_CNT);
}

static bool a_key_works(struct listener *l)
{
	unsigned int presses = l->presses;

	hold_keys(l, BIT(5));
	hold_keys(l, 0);

	return l->presses == presses + 1 && !keys_down(l);
}

static void all_24_keys(struct kunit *test)
{
	struct listener *l = listen_to(rig_new(test, test->param_value));

	for (unsigned int bit = 0; bit < 24; bit++) {
		ktime_t start;

		/* Each press falls on another moment of the polling. */
		usleep_range(900 * bit, 900 * bit + 10);
		start = ktime_get();
		hold_keys(l, BIT(bit));
		KUNIT_EXPECT_EQ(test, l->scan_code, bit);
		KUNIT_EXPECT_EQ(test, keys_down(l), bit < 23);
		KUNIT_EXPECT_EQ(test, test_bit(KEY_1 + bit, l->handle.dev->key), bit < 23);
		if (rig_clock_is_counted())
			KUNIT_EXPECT_LT(test, ktime_ms_delta(l->pressed_at, start), 50);
		hold_keys(l, 0);
	}
	KUNIT_EXPECT_EQ(test, l->scans, 48);

	hold_keys(l, 0x010203);
	KUNIT_EXPECT_EQ(test, keys_down(l), 4);
}

static const u32 tm1638_keymap[] = { KEY(7, 2, KEY_Z) };

#define TM1638_KEYS	PROPERTY_ENTRY_U32_ARRAY("linux,keymap", tm1638_keymap)

static const struct rig_spec tm1638_buses[] = {
	{ "four wires", &model_tm1638, rig_plain_7x7, .properties = { TM1638_KEYS } },
	{ "three wires", &model_tm1638, rig_plain_7x7, .properties = { TM1638_KEYS },
	  .spi_mode = SPI_3WIRE },
};

KUNIT_ARRAY_PARAM_DESC(tm1638_bus, tm1638_buses, desc);

/* Its scan codes follow the pins K1 to K3, although its bits do not. */
static void all_keys_of_a_tm1638(struct kunit *test)
{
	struct listener *l = listen_to(rig_new(test, test->param_value));

	for (unsigned int key = 0; key < 24; key++) {
		unsigned int code = 4 * (key / 3) + key % 3;

		hold_keys(l, BIT_ULL(code));
		KUNIT_EXPECT_EQ(test, l->scan_code, code);
		KUNIT_EXPECT_EQ(test, test_bit(KEY_Z, l->handle.dev->key), key == 23);
		hold_keys(l, 0);
	}
	KUNIT_EXPECT_EQ(test, l->scans, 48);
}

/* Each has a key on its last pins, and one on KS2 with K2. */
static const u32 pt6311_keymap[] = { KEY(11, 3, KEY_Z), KEY(1, 1, KEY_A) };
static const u32 pt6315_keymap[] = { KEY(15, 1, KEY_Z), KEY(1, 1, KEY_A) };

static const struct relative {
	const char *desc;
	struct rig_spec spec;
	unsigned int keys, bit_of_a, leds, switches;
} relatives[] = {
	{ "pt6311", { "", &model_pt6311, rig_plain_7x7, .properties = {
		PROPERTY_ENTRY_U32_ARRAY("linux,keymap", pt6311_keymap), PORTS,
	} }, 48, 5, 5, 4 },
	{ "pt6315", { "", &model_pt6315, rig_plain_7x7, .properties = {
		PROPERTY_ENTRY_U32_ARRAY("linux,keymap", pt6315_keymap), PORTS,
	} }, 32, 3, 4, 0 },
};

KUNIT_ARRAY_PARAM_DESC(relative, relatives, desc);

static void all_keys_of_a_relative(struct kunit *test)
{
	const struct relative *r = test->param_value;
	struct listener *l = listen_to(rig_new(test, &r->spec));

	/* In the dark, after a change of duty has stopped the scan. */
	rig_set(l->rig, "brightness", "0");
	rig_set(l->rig, "duty", "9");
	for (unsigned int bit = 0; bit < r->keys; bit++) {
		hold_keys(l, BIT_ULL(bit));
		KUNIT_EXPECT_EQ(test, l->scan_code, bit);
		KUNIT_EXPECT_EQ(test, test_bit(KEY_A, l->handle.dev->key), bit == r->bit_of_a);
		KUNIT_EXPECT_EQ(test, test_bit(KEY_Z, l->handle.dev->key), bit == r->keys - 1);
	}

	/* That is how a chip reads that is not there. */
	hold_keys(l, GENMASK_ULL(r->keys - 1, 0));
	KUNIT_EXPECT_EQ(test, keys_down(l), 0);
}

static void a_glitch_is_no_press(struct kunit *test)
{
	struct rig *rig = rig_new(test, &buses[0]);
	struct listener *l = listen_to(rig);

	if (!rig_clock_is_counted())
		kunit_skip(test, "it needs pulses of a known length");

	for (unsigned int i = 0; i < 40; i++) {
		rig->chip->panel.keys = 1;
		usleep_range(8000, 8010);
		rig->chip->panel.keys = 0;
		usleep_range(23000, 23010);
	}
	KUNIT_EXPECT_EQ(test, l->scans, 0);
	KUNIT_EXPECT_TRUE(test, a_key_works(l));
}

static void keys_repeat_and_can_be_remapped(struct kunit *test)
{
	struct input_keymap_entry entry = { .len = 1, .scancode = { 23 }, .keycode = KEY_MUTE };
	struct rig_spec spec = buses[0];
	struct listener *l;

	spec.properties[2] = PROPERTY_ENTRY_BOOL("autorepeat");
	l = listen_to(rig_new(test, &spec));
	KUNIT_ASSERT_EQ(test, input_set_keycode(l->handle.dev, &entry), 0);
	hold_keys(l, BIT(23));
	KUNIT_EXPECT_TRUE(test, test_bit(KEY_MUTE, l->handle.dev->key));
	msleep(500);
	KUNIT_EXPECT_GT(test, l->repeats, 2);
}

static void nothing_is_polled_while_closed(struct kunit *test)
{
	struct rig *rig = rig_new(test, &buses[0]);
	struct listener *l = listen_to(rig);

	/* A kernel with a console keeps every keyboard open. */
	if (l->handle.dev->users > 1)
		kunit_skip(test, "another handler has the device open");

	hold_keys(l, 1);
	kunit_release_action(test, stop_listening, l);
	KUNIT_EXPECT_EQ(test, keys_down(l), 0);
	rig_watch(rig);
	msleep(200);
	KUNIT_EXPECT_EQ(test, rig->chip->bytes, 0);
}

static void inhibit(struct listener *l, const char *value)
{
	struct device *dev = &l->handle.dev->dev;

	for (struct attribute *const *attr = dev->type->groups[0]->attrs; *attr; attr++) {
		struct device_attribute *file = container_of(*attr, struct device_attribute, attr);

		if (!strcmp((*attr)->name, "inhibited"))
			KUNIT_ASSERT_EQ(l->rig->test, file->store(dev, file, value, 1), 1);
	}
}

static void a_key_held_through_an_inhibit_is_pressed_after_it(struct kunit *test)
{
	struct rig_spec spec = buses[0];
	struct listener *l;

	spec.properties[2] = PROPERTY_ENTRY_U32("debounce-delay-ms", 400);
	l = listen_to(rig_new(test, &spec));

	/* The poll is now waiting for the contact to settle. */
	hold_keys(l, 1);
	inhibit(l, "1");
	KUNIT_EXPECT_EQ(test, keys_down(l), 0);
	inhibit(l, "0");
	msleep(1000);
	KUNIT_EXPECT_EQ(test, keys_down(l), 1);
}

static void keys_work_in_the_dark_with_no_flash(struct kunit *test)
{
	struct rig_spec spec = buses[1];
	struct listener *l;
	struct rig *rig;

	spec.properties[2] = PROPERTY_ENTRY_U32("default-brightness", 0);
	rig = rig_wire(test, &spec);
	rig_watch(rig);
	KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
	l = listen_to(rig);
	KUNIT_EXPECT_TRUE(test, a_key_works(l));

	rig_echo(rig, "88");
	rig_set(rig, "duty", "9");
	KUNIT_EXPECT_TRUE(test, a_key_works(l));

	rig_set(rig, "refresh_ms", "0");
	rig_brown_out(rig);
	KUNIT_EXPECT_FALSE(test, a_key_works(l));
	rig_set(rig, "refresh_ms", "50");
	wait_for_polls();
	KUNIT_EXPECT_TRUE(test, a_key_works(l));

	KUNIT_EXPECT_EQ(test, rig->chip->changes, 0);
	rig_set(rig, "brightness", "8");
	RIG_EXPECT_LIT(rig, 0x7f, 0x7f);
}

static void set_power(struct rig *rig, bool on)
{
	spin_lock(&rig->chip->lock);
	rig->chip->upset = true;
	model_power_logic(rig->chip, ktime_get_ns(), on);
	spin_unlock(&rig->chip->lock);
	wait_for_polls();
}

static void an_unpowered_chip_presses_nothing(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct listener *l = listen_to(rig);

	rig_echo(rig, "1");
	hold_keys(l, 1);
	set_power(rig, false);
	KUNIT_EXPECT_EQ(test, keys_down(l), 0);
	KUNIT_EXPECT_EQ(test, l->presses, 1);

	/* Its return is noticed, with no refresh to wait for. */
	hold_keys(l, 0);
	set_power(rig, true);
	RIG_EXPECT_LIT(rig, 0x06);
	KUNIT_EXPECT_TRUE(test, a_key_works(l));
}

static void a_failing_bus_lets_keys_go(struct kunit *test)
{
	struct rig *rig = rig_new(test, &buses[0]);
	struct listener *l = listen_to(rig);

	hold_keys(l, 3);
	WRITE_ONCE(rig->socket->failures, UINT_MAX);
	wait_for_polls();
	KUNIT_EXPECT_EQ(test, keys_down(l), 0);
	WRITE_ONCE(rig->socket->failures, 0);
	wait_for_polls();
	KUNIT_EXPECT_EQ(test, keys_down(l), 2);
}

static void polling_never_corrupts_text(struct kunit *test)
{
	struct rig_spec spec = *(const struct rig_spec *)test->param_value;
	struct rig *rig;

	spec.properties[2] = PROPERTY_ENTRY_U32("poll-interval", 1);
	rig = rig_new(test, &spec);
	listen_to(rig);
	for (unsigned int i = 0; i < 100; i++) {
		rig_echo(rig, "1  1  1");
		RIG_EXPECT_LIT(rig, 0x06, 0, 0, 0x06, 0, 0, 0x06);
		rig_echo(rig, "8");
		usleep_range(700, 710);
	}
}

static void put_lines(void *lines)
{
	gpiod_put_array(lines);
}

static struct gpio_desc **get_lines(struct rig *rig, unsigned int leds, unsigned int switches)
{
	static const char *const outputs[] = { "LED1", "LED2", "LED3", "LED4", "LED5" };
	static const char *const inputs[] = { "SW1", "SW2", "SW3", "SW4" };
	struct gpiod_lookup_table *lookups;
	struct gpio_descs *lines;

	lookups = kunit_kzalloc(rig->test, struct_size(lookups, table, 10), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(rig->test, lookups);
	for (unsigned int i = 0; i < leds + switches; i++)
		lookups->table[i] = GPIO_LOOKUP_IDX(i < leds ? outputs[i] : inputs[i - leds],
						    U16_MAX, "port", i, GPIO_ACTIVE_HIGH);

	gpiod_add_lookup_table(lookups);
	lines = gpiod_get_array(NULL, "port", GPIOD_ASIS);
	gpiod_remove_lookup_table(lookups);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, lines);
	KUNIT_ASSERT_EQ(rig->test, kunit_add_action_or_reset(rig->test, put_lines, lines), 0);

	return lines->desc;
}

static void all_8_port_lines(struct kunit *test)
{
	struct rig *rig = rig_new(test, test->param_value);
	struct gpio_desc **lines = get_lines(rig, 4, 4);

	KUNIT_EXPECT_EQ(test, rig->chip->vfd.led_port, 0xf);
	for (unsigned int i = 0; i < 4; i++) {
		KUNIT_EXPECT_EQ(test, gpiod_direction_output(lines[i], 0), 0);
		KUNIT_EXPECT_EQ(test, rig->chip->vfd.led_port, 0xf & ~BIT(i));
		KUNIT_EXPECT_EQ(test, gpiod_get_value_cansleep(lines[i]), 0);
		gpiod_set_value_cansleep(lines[i], 1);
		KUNIT_EXPECT_LT(test, gpiod_direction_input(lines[i]), 0);

		rig->chip->panel.switches = BIT(i);
		KUNIT_EXPECT_EQ(test, gpiod_direction_input(lines[4 + i]), 0);
		for (unsigned int sw = 0; sw < 4; sw++)
			KUNIT_EXPECT_EQ(test, gpiod_get_value_cansleep(lines[4 + sw]), sw == i);
		KUNIT_EXPECT_LT(test, gpiod_direction_output(lines[4 + i], 0), 0);
	}

	rig_echo(rig, "1");
	RIG_EXPECT_LIT(rig, 0x06);
	set_power(rig, false);
	KUNIT_EXPECT_EQ(test, gpiod_get_value_cansleep(lines[4]), -EIO);
	set_power(rig, true);
}

static void all_port_lines_of_a_relative(struct kunit *test)
{
	const struct relative *r = test->param_value;
	struct rig *rig = rig_wire(test, &r->spec);
	u8 dark = BIT(r->leds) - 1;
	struct gpio_desc **lines;

	KUNIT_EXPECT_EQ(test, rig->chip->vfd.led_port, r->switches ? dark : 0);
	KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.led_port, dark);

	lines = get_lines(rig, r->leds, r->switches);
	KUNIT_EXPECT_EQ(test, gpiod_to_chip(lines[0])->ngpio, r->leds + r->switches);
	for (unsigned int i = 0; i < r->leds; i++) {
		KUNIT_EXPECT_EQ(test, desc_to_gpio(lines[i]), gpiod_to_chip(lines[0])->base + i);
		KUNIT_EXPECT_EQ(test, gpiod_direction_output(lines[i], 0), 0);
		KUNIT_EXPECT_EQ(test, rig->chip->vfd.led_port, dark & ~BIT(i));
		gpiod_set_value_cansleep(lines[i], 1);
	}
	for (unsigned int i = 0; i < r->switches; i++) {
		rig->chip->panel.switches = BIT(i);
		for (unsigned int sw = 0; sw < r->switches; sw++)
			KUNIT_EXPECT_EQ(test, gpiod_get_value_cansleep(lines[r->leds + sw]),
					sw == i);
	}
}

static void the_led_port_is_restored(struct kunit *test)
{
	struct rig *rig = rig_new(test, &buses[0]);
	struct gpio_desc **lines = get_lines(rig, 4, 4);
	struct listener *l = listen_to(rig);

	gpiod_direction_output(lines[0], 0);
	rig_suspend(rig);
	gpiod_direction_output(lines[1], 0);
	wait_for_polls();
	rig_resume(rig);
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.led_port, 0xc);
	KUNIT_EXPECT_TRUE(test, a_key_works(l));
	kunit_release_action(test, stop_listening, l);

	rig->socket->failures = 1;
	gpiod_direction_output(lines[2], 0);
	wait_for_polls();
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.led_port, 0x8);

	rig_brown_out(rig);
	rig_set(rig, "refresh_ms", "20");
	wait_for_polls();
	KUNIT_EXPECT_EQ(test, rig->chip->vfd.led_port, 0x8);
}

static struct kunit_case keys_tests[] = {
	RIG_SLOW_CASE_PARAM(all_24_keys, bus_gen_params),
	RIG_SLOW_CASE_PARAM(all_keys_of_a_relative, relative_gen_params),
	RIG_SLOW_CASE_PARAM(all_keys_of_a_tm1638, tm1638_bus_gen_params),
	KUNIT_CASE_PARAM(all_port_lines_of_a_relative, relative_gen_params),
	KUNIT_CASE_SLOW(a_glitch_is_no_press),
	KUNIT_CASE_SLOW(keys_repeat_and_can_be_remapped),
	KUNIT_CASE_SLOW(nothing_is_polled_while_closed),
	KUNIT_CASE_SLOW(a_key_held_through_an_inhibit_is_pressed_after_it),
	KUNIT_CASE_SLOW(keys_work_in_the_dark_with_no_flash),
	RIG_SLOW_CASE_PARAM(an_unpowered_chip_presses_nothing, bus_gen_params),
	KUNIT_CASE_SLOW(a_failing_bus_lets_keys_go),
	RIG_SLOW_CASE_PARAM(polling_never_corrupts_text, bus_gen_params),
	RIG_SLOW_CASE_PARAM(all_8_port_lines, bus_gen_params),
	KUNIT_CASE_SLOW(the_led_port_is_restored),
	{ }
};

static struct kunit_suite keys_suite = {
	.name = "linedisp-upd16312-keys",
	.test_cases = keys_tests,
};

kunit_test_suite(keys_suite);
