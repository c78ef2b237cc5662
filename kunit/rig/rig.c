// SPDX-License-Identifier: GPL-2.0
/* Builds a board, plugs a model in and describes it to the driver. A breach fails the test. */

#include <kunit/test.h>
#include <linux/device.h>
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/iopoll.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "../../drivers/linedisp/device/core.h"
#include "rig.h"

#define MAX_NODES	(4 + RIG_MAX_FIELDS + RIG_MAX_DIGITS + RIG_MAX_ICONS)
#define MAX_LOOKUPS	12
#define I2C_ADDRESS	0x27

static bool counted_clock;
module_param(counted_clock, bool, 0444);
MODULE_PARM_DESC(counted_clock, "Time is counted and the kernel is fast, so upper limits on time are checked");

/* What must outlast the device. */
struct bench {
	struct rig rig;
	struct platform_device *board;
	struct gpiod_lookup_table *lookups;
	struct software_node nodes[MAX_NODES];
	const struct software_node *group[MAX_NODES + 1];
	struct property_entry properties[MAX_NODES][13];
	char names[MAX_NODES][12];
	u32 positions[RIG_MAX_DIGITS];
	u32 data_lines[4];
	unsigned int num_nodes;
};

bool rig_clock_is_counted(void)
{
	return counted_clock;
}

static unsigned int socket_number(const struct rig *rig)
{
	if (rig->spec.type->has_two_wires)
		return MODEL_TWO_WIRE;

	return rig_is_lcd(rig) ? MODEL_LCD : MODEL_SPI0;
}

static bool is_on_spi(const struct rig *rig)
{
	return socket_number(rig) == MODEL_SPI0;
}

static const char *device_name(const struct rig *rig)
{
	return is_on_spi(rig) ? "spi-rig" : rig->spec.type->name;
}

/* Returns the new node's properties, for the caller to fill in. */
static struct property_entry *add_node(struct bench *bench, const struct software_node *parent,
				       const char *name, int number)
{
	unsigned int i = bench->num_nodes++;

	snprintf(bench->names[i], sizeof(*bench->names), number < 0 ? "%s" : "%s%d", name, number);
	bench->nodes[i] = (struct software_node){
		.name = bench->names[i], .parent = parent, .properties = bench->properties[i],
	};
	bench->group[i] = &bench->nodes[i];

	return bench->properties[i];
}

/* After the properties that the node already has. */
static void describe_backpack(struct bench *bench, struct property_entry *p)
{
	const struct model_backpack_type *board = bench->rig.spec.backpack;

	while (p->name)
		p++;
	for (unsigned int i = 0; i < ARRAY_SIZE(bench->data_lines); i++)
		bench->data_lines[i] = board->db4 + i;

	*p++ = PROPERTY_ENTRY_STRING("linedisp,controller", bench->rig.spec.type->name);
	*p++ = PROPERTY_ENTRY_U32_ARRAY("linedisp,data-lines", bench->data_lines);
	*p++ = PROPERTY_ENTRY_U32("linedisp,enable-line", board->e);
	*p++ = PROPERTY_ENTRY_U32("linedisp,rs-line", board->rs);
	*p++ = PROPERTY_ENTRY_U32("linedisp,backlight-line", board->backlight);
	if (board->rw != MODEL_UNWIRED)
		*p++ = PROPERTY_ENTRY_U32("linedisp,rw-line", board->rw);
	if (board->is_lit_when_low)
		*p = PROPERTY_ENTRY_BOOL("linedisp,backlight-active-low");
}

static void describe(struct bench *bench)
{
	const struct software_node *nodes = bench->nodes;
	struct rig_glass *glass = &bench->rig.glass;
	struct property_entry *p;

	p = add_node(bench, NULL, "rig", -1);
	memcpy(p, bench->rig.spec.properties, sizeof(bench->rig.spec.properties));
	if (bench->rig.spec.backpack)
		describe_backpack(bench, p);
	p = add_node(bench, &nodes[0], "digits", -1);
	if (glass->follows_duty)
		p[0] = PROPERTY_ENTRY_BOOL("linedisp,follow-duty");
	add_node(bench, &nodes[0], "leds", -1);

	if (bench->rig.spec.fields[0][1])
		add_node(bench, &nodes[0], "fields", -1);
	for (unsigned int i = 0; i < RIG_MAX_FIELDS && bench->rig.spec.fields[i][1]; i++) {
		p = add_node(bench, &nodes[3], "field", i);
		p[0] = PROPERTY_ENTRY_U32_ARRAY_LEN("reg", bench->rig.spec.fields[i], 2);
		p[1] = PROPERTY_ENTRY_STRING("label", bench->names[bench->num_nodes - 1]);
	}

	/* Backwards, since the order of nodes must not matter. */
	for (unsigned int i = glass->num_digits; i--;) {
		const struct rig_digit *digit = &glass->digits[i];

		p = add_node(bench, &nodes[1], "digit", i);
		p[0] = PROPERTY_ENTRY_U32("reg", i);
		p[1] = PROPERTY_ENTRY_U32_ARRAY_LEN("segments", digit->pairs, 2 * digit->count);
		if (digit->names)
			p[2] = PROPERTY_ENTRY_STRING_ARRAY_LEN("segment-names", digit->names,
							       digit->count);
	}

	for (unsigned int i = 0; i < glass->num_icons; i++) {
		p = add_node(bench, &nodes[2], "icon", i);
		p[0] = PROPERTY_ENTRY_U32_ARRAY_LEN("reg", glass->icons[i], 2);
		p[1] = PROPERTY_ENTRY_STRING("function", bench->names[bench->num_nodes - 1]);
	}

	bench->rig.node = &nodes[0];
}

static int wire(struct bench *bench, int line, const char *name, unsigned int index)
{
	struct gpiod_lookup *lookup = bench->lookups->table;

	while (lookup->key)
		lookup++;
	*lookup = GPIO_LOOKUP_IDX(bench->rig.board->gpio.label, line, name, index,
				  line == RIG_RESET ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);
	if (line == RIG_CLK || line == RIG_DIO)
		lookup->flags |= GPIO_OPEN_DRAIN;

	return line;
}

static u32 described_number(const struct rig_spec *spec, const char *name, u32 otherwise)
{
	for (const struct property_entry *p = spec->properties; p->name; p++)
		if (!strcmp(p->name, name))
			return p->value.u32_data[0];

	return otherwise;
}

static void plug(struct bench *bench)
{
	struct rig *rig = &bench->rig;
	const struct rig_spec *spec = &rig->spec;
	unsigned int first_db = spec->eight_bits ? 0 : 4;
	struct model_wires wires = model_no_wires;
	struct model_panel panel = spec->panel;

	if (rig_is_lcd(rig) && !spec->backpack) {
		for (unsigned int db = first_db; db < 8; db++)
			wires.db[db] = wire(bench, RIG_DB0 + db, "data", db - first_db);
		wires.e = wire(bench, RIG_E, "enable", 0);
		wires.rs = wire(bench, RIG_RS, "rs", 0);
	}
	if (spec->type->has_two_wires) {
		wires.clk = wire(bench, RIG_CLK, "clk", 0);
		wires.dio = wire(bench, RIG_DIO, "dio", 0);
	}
	if (spec->rw)
		wires.rw = wire(bench, RIG_RW, "rw", 0);
	if (spec->backlight)
		wires.backlight = wire(bench, RIG_BACKLIGHT, "backlight", 0);
	if (spec->reset)
		wires.reset = wire(bench, RIG_RESET, "reset", 0);

	wires.switched_logic = spec->supplies;
	wires.switched_anode = spec->supplies;
	wires.inverted_select = spec->spi_mode & SPI_CS_HIGH;
	wires.stray_messages = spec->stray_messages;
	wires.stray_bits = spec->stray_bits;
	panel.oscillator_hz = panel.oscillator_hz ?: 190000;
	panel.rise_ns = panel.rise_ns ?: MODEL_SLOW_RISE_NS;
	panel.rows = described_number(spec, "display-height-chars", 2);
	panel.cols = described_number(spec, "display-width-chars", 16);

	rig->socket = &rig->board->sockets[socket_number(rig)];
	rig->chip = &rig->socket->chip;
	model_plug(rig->socket, spec->type, &panel, &wires);
	if (spec->backpack)
		model_backpack_fit(rig->socket, spec->backpack, I2C_ADDRESS);
}

static void dismantle(void *data)
{
	struct bench *bench = data;
	struct rig *rig = &bench->rig;

	if (rig->dev && rig->spec.backpack) {
		i2c_unregister_device(to_i2c_client(rig->dev));
	} else if (rig->dev && !is_on_spi(rig)) {
		platform_device_del(to_platform_device(rig->dev));
		device_remove_software_node(rig->dev);
		put_device(rig->dev);
	} else if (rig->dev) {
		spi_unregister_device(to_spi_device(rig->dev));
	}

	KUNIT_EXPECT_EQ_MSG(rig->test, rig->chip->breaches, 0, "%s", rig->chip->last_breach);
	software_node_unregister_node_group(bench->group);
	gpiod_remove_lookup_table(bench->lookups);
	platform_device_unregister(bench->board);
}

/* The board and the model, with no device yet. One rig at a time. */
struct rig *rig_wire(struct kunit *test, const struct rig_spec *spec)
{
	struct bench *bench = kunit_kzalloc(test, sizeof(*bench), GFP_KERNEL);
	struct model_board_config config = { .gpios_sleep = spec->gpios_sleep, .i2c = spec->i2c };
	struct rig *rig = &bench->rig;

	KUNIT_ASSERT_NOT_NULL(test, bench);
	bench->lookups = kunit_kzalloc(test, struct_size(bench->lookups, table, MAX_LOOKUPS + 1),
				       GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, bench->lookups);

	rig->test = test;
	rig->spec = *spec;
	if (spec->own_glass)
		rig->glass = *spec->own_glass;
	if (spec->glass)
		spec->glass(&rig->glass);

	if (spec->supplies)
		config.supply_users[socket_number(rig)] = device_name(rig);
	if (spec->backpack && !config.i2c.hz)
		config.i2c.hz = I2C_MAX_STANDARD_MODE_FREQ;
	config.anode_name = spec->type->anode;
	bench->board = platform_device_register_data(NULL, MODEL_BOARD_NAME, 0, &config,
						     sizeof(config));
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, bench->board);
	rig->board = platform_get_drvdata(bench->board);
	KUNIT_ASSERT_NOT_NULL(test, rig->board);

	plug(bench);
	describe(bench);
	bench->lookups->dev_id = device_name(rig);
	gpiod_add_lookup_table(bench->lookups);
	KUNIT_ASSERT_EQ(test, software_node_register_node_group(bench->group), 0);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, dismantle, bench), 0);

	return rig;
}

void rig_remove(struct rig *rig)
{
	kunit_release_action(rig->test, dismantle, container_of(rig, struct bench, rig));
}

static int find_display(struct device *dev, void *data)
{
	struct rig *rig = data;

	if (dev->class && !strcmp(dev->class->name, "linedisp"))
		rig->ld = to_linedisp(dev);

	return 0;
}

/*
 * The LED core sets an LED's node only after adding its device, and so removing
 * that device drops a reference to a software node that was never taken.
 */
static void make_up_for_led_core(struct rig *rig)
{
	const struct bench *bench = container_of(rig, struct bench, rig);

	for (unsigned int i = bench->num_nodes - rig->glass.num_icons; i < bench->num_nodes; i++)
		fwnode_handle_get(software_node_fwnode(&bench->nodes[i]));
}

static struct device *add_backpack(struct rig *rig)
{
	struct i2c_board_info info = { .addr = I2C_ADDRESS, .swnode = rig->node };
	struct i2c_client *client;

	strscpy(info.type, rig->spec.backpack->has_mcp23008 ? "mcp23008-lcd" : "pcf8574-lcd",
		sizeof(info.type));
	client = i2c_new_client_device(&rig->board->i2c, &info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, client);

	return &client->dev;
}

/* Returns whether the probe succeeded. */
bool rig_add_device(struct rig *rig)
{
	struct spi_board_info info = {
		.swnode = rig->node, .mode = rig->spec.spi_mode, .max_speed_hz = rig->spec.spi_hz,
	};
	struct platform_device *pdev;
	struct spi_device *spi;

	make_up_for_led_core(rig);
	if (rig->spec.backpack) {
		rig->dev = add_backpack(rig);
	} else if (!is_on_spi(rig)) {
		pdev = platform_device_alloc(rig->spec.type->name, PLATFORM_DEVID_NONE);
		KUNIT_ASSERT_NOT_NULL(rig->test, pdev);
		KUNIT_ASSERT_EQ(rig->test, device_add_software_node(&pdev->dev, rig->node), 0);
		KUNIT_ASSERT_EQ(rig->test, platform_device_add(pdev), 0);
		rig->dev = &pdev->dev;
	} else {
		strscpy(info.modalias, rig->spec.type->name, sizeof(info.modalias));
		spi = spi_new_device(rig->board->spi, &info);
		KUNIT_ASSERT_NOT_NULL(rig->test, spi);
		rig->dev = &spi->dev;
	}
	device_for_each_child(rig->dev, rig, find_display);

	return rig->ld;
}

/* A bound display that does nothing by itself: it neither scrolls nor refreshes. */
struct rig *rig_new(struct kunit *test, const struct rig_spec *spec)
{
	struct rig *rig = rig_wire(test, spec);

	KUNIT_ASSERT_TRUE(test, rig_add_device(rig));
	rig_set(rig, "scroll_step_ms", "0");
	rig_set(rig, "refresh_ms", "0");

	return rig;
}

static int attach_if_it_matches(struct device_driver *driver, void *dev)
{
	if (!driver->bus->match(dev, driver))
		return 0;

	return device_driver_attach(driver, dev);
}

/* Returns the probe's error. */
int rig_bind(struct rig *rig)
{
	int ret;

	make_up_for_led_core(rig);
	ret = bus_for_each_drv(rig->dev->bus, NULL, rig->dev, attach_if_it_matches);
	device_for_each_child(rig->dev, rig, find_display);

	return ret;
}

void rig_unbind(struct rig *rig)
{
	device_release_driver(rig->dev);
	rig->ld = NULL;
}

/* Good until the next look. */
const struct model_picture *rig_look(struct rig *rig)
{
	spin_lock(&rig->chip->lock);
	model_look(rig->chip, &rig->picture);
	spin_unlock(&rig->chip->lock);

	return &rig->picture;
}

void rig_watch(struct rig *rig)
{
	spin_lock(&rig->chip->lock);
	model_watch(rig->chip);
	rig->socket->transfers = 0;
	spin_unlock(&rig->chip->lock);
}

/* Until the chip has taken more than @count bytes in all. */
void rig_wait_for_bytes(struct rig *rig, unsigned int count)
{
	unsigned int bytes;

	KUNIT_ASSERT_EQ(rig->test, 0, read_poll_timeout(READ_ONCE, bytes, bytes > count, 200,
							5 * USEC_PER_SEC, false, rig->chip->bytes));
}

void rig_brown_out(struct rig *rig)
{
	spin_lock(&rig->chip->lock);
	model_brown_out(rig->chip, ktime_get_ns());
	spin_unlock(&rig->chip->lock);
}

/* After so many more transfers, so many fail. */
void rig_fail_transfers(struct rig *rig, unsigned int after, unsigned int count)
{
	spin_lock(&rig->chip->lock);
	rig->socket->fail_after = after;
	rig->socket->failures = count;
	spin_unlock(&rig->chip->lock);
}

/* 8 bits, 4 bits, then half a byte for each first nibble; and all else wrong, and locked in. */
void rig_derange_lcd(struct rig *rig, unsigned int state)
{
	struct model_lcd *lcd = &rig->chip->lcd;

	spin_lock(&rig->chip->lock);
	lcd->eight_bits = !state;
	lcd->mid_byte = state >= 2;
	lcd->high_nibble = (state - 2) << 4;
	lcd->more_lines = !lcd->more_lines;
	lcd->tall_font = true;
	lcd->dimming ^= 1;
	lcd->takes_function_set = false;
	lcd->increments = false;
	lcd->entry_shifts = true;
	lcd->shift = 5;
	memset(lcd->dd_ram, 'x', sizeof(lcd->dd_ram));
	memset(lcd->cg_ram, 0x15, sizeof(lcd->cg_ram));
	spin_unlock(&rig->chip->lock);
}

/* Not through refresh_ms, with which a second refresh may begin before it can be switched off. */
void rig_refresh_once(struct rig *rig)
{
	unsigned int bytes = rig->chip->bytes;

	linedisp_request_refresh(rig->ld);
	rig_wait_for_work(rig);
	KUNIT_ASSERT_GT(rig->test, rig->chip->bytes, bytes);
}

MODULE_DESCRIPTION("KUnit tests for the line display drivers");
MODULE_IMPORT_NS(LINEDISP_NS);
MODULE_SOFTDEP("pre: upd16312 tm1637 nju3426 nju3427 nju6427 linedisp-i2c-lcd futaba");
MODULE_LICENSE("GPL");
