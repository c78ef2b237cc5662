// SPDX-License-Identifier: GPL-2.0
/* In the test machine, the board is wired as its device tree says. */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/of.h>

#include "board.h"

#define SLOWEST_OSCILLATOR_HZ	190000
#define SLOW_LINES_MAX_HZ	5000

/* The cells of a GPIO: controller, line, flags. */
static int wired_line(struct device_node *node, const char *name, unsigned int index)
{
	u32 line;

	return of_property_read_u32_index(node, name, 3 * index + 1, &line) ? MODEL_UNWIRED : line;
}

static bool has(struct device_node *node, const char *name)
{
	return of_find_property(node, name, NULL);
}

static u32 number(struct device_node *node, const char *name, u32 otherwise)
{
	of_property_read_u32(node, name, &otherwise);

	return otherwise;
}

/* A module that does not say has the commonest. */
static enum model_rom rom_of(struct device_node *node)
{
	if (!of_property_match_string(node, "character-rom", "a02"))
		return MODEL_ROM_A02;

	return of_property_match_string(node, "character-rom", "cyrillic") ? MODEL_ROM_A00 :
									     MODEL_ROM_CYRILLIC;
}

static void plug(struct model_socket *socket, const struct model_type *type,
		 struct device_node *node)
{
	unsigned int unwired = wired_line(node, "data-gpios", 4) == MODEL_UNWIRED ? 4 : 0;
	struct model_panel panel = {
		.lsb_first = has(node, "njr,lsb-first") != has(node, "test,other-bit-order"),
		/* The stricter of an NJU342x's two voltages. */
		.is_3v3 = type->reset,
		.oscillator_hz = number(node, "clock-frequency", SLOWEST_OSCILLATOR_HZ),
		.rows = min(number(node, "display-height-chars", type->cells ? 3 : 2), 4U),
		.cols = min(number(node, "display-width-chars", 16), 40U),
	};
	struct model_wires wires = model_no_wires;
	struct device_node *regulator;
	char anode_supply[16];

	snprintf(anode_supply, sizeof(anode_supply), "%s-supply", type->anode ?: "");
	wires.reset = wired_line(node, "reset-gpios", 0);
	wires.clk = wired_line(node, "clk-gpios", 0);
	wires.dio = wired_line(node, "dio-gpios", 0);
	wires.e = wired_line(node, "enable-gpios", 0);
	wires.rs = wired_line(node, "rs-gpios", 0);
	wires.rw = wired_line(node, "rw-gpios", 0);
	wires.backlight = wired_line(node, "backlight-gpios", 0);
	for (unsigned int i = unwired; i < ARRAY_SIZE(wires.db); i++)
		wires.db[i] = wired_line(node, "data-gpios", i - unwired);
	wires.inverted_select = has(node, "spi-cs-high");
	wires.switched_logic = has(node, "vdd-supply");
	wires.switched_anode = type->anode && has(node, anode_supply);
	regulator = of_parse_phandle(node, anode_supply, 0);
	wires.anode_enable = wired_line(regulator, "gpio", 0);
	of_node_put(regulator);

	wires.stray_messages = type->reset && !type->takes_mode_0 ? 0 : MODEL_EVERY_MESSAGE;
	wires.stray_bits = MODEL_MIXED_BITS;
	if (type == &model_st7066u || has(node, "character-rom"))
		panel.rom = rom_of(node);
	/* Whoever asks for a faster clock is taken to have a module that allows it. */
	panel.rise_ns = number(node, "clock-frequency", 0) > SLOW_LINES_MAX_HZ ?
			MODEL_QUICK_RISE_NS : MODEL_SLOW_RISE_NS;
	if (type == &model_st7066u) {
		panel.is_split = panel.rows == 1 && panel.cols == 16 &&
				 !has(node, "sitronix,single-line");
		/* The chip has pull-ups of its own. */
		panel.db_unwired_level = 0xff;
		panel.misses_reset = true;
	}

	model_plug(socket, type, &panel, &wires);
	socket->chip.expects_breaches = has(node, "test,other-bit-order");
}

static const struct model_type *type_of(struct device_node *node)
{
	const struct model_type *const *type = model_types;

	while (*type && !of_device_is_compatible(node, (*type)->compatible))
		type++;

	return *type;
}

void model_plug_from_tree(struct model_socket *socket, struct device_node *node)
{
	if (type_of(node))
		plug(socket, type_of(node), node);
}

/* The node only picks one of the boards that are sold. The wiring is that board's own. */
static const struct model_backpack_type *backpack_of(struct device_node *node)
{
	if (of_device_is_compatible(node, "linedisp,mcp23008-lcd"))
		return &model_adafruit_backpack;
	if (number(node, "linedisp,rs-line", 0) == model_mjkdz_backpack.rs)
		return &model_mjkdz_backpack;
	if (number(node, "linedisp,rs-line", 0) == model_joy_it_backpack.rs)
		return &model_joy_it_backpack;

	return has(node, "linedisp,backlight-active-low") ? &model_lcm1602_backpack :
							    &model_usual_backpack;
}

static void add_backpack(struct model_socket *socket, struct device_node *node)
{
	model_backpack_fit(socket, backpack_of(node),
			   number(node, "test,answers-at", number(node, "reg", 0)));
}

static bool plug_backpack_from_tree(struct model_socket *socket)
{
	struct device_node *node = of_find_node_with_property(NULL, "linedisp,rs-line");
	bool is_vfd;

	if (!node)
		return false;

	is_vfd = !of_property_match_string(node, "linedisp,controller", "pt6314");
	plug(socket, is_vfd ? &model_pt6314 : &model_st7066u, node);
	add_backpack(socket, node);
	of_node_put(node);

	return true;
}

/* The first node with a character display's lines and a model, enabled or not. */
void model_plug_lcd_from_tree(struct model_socket *socket)
{
	struct device_node *node, *lines;

	if (plug_backpack_from_tree(socket))
		return;

	for_each_node_with_property(node, "rs-gpios")
		if (type_of(node))
			break;
	if (!node)
		return;

	plug(socket, type_of(node), node);
	lines = of_parse_phandle(node, "rs-gpios", 0);
	if (lines && of_device_is_compatible(lines, "nxp,pcf8574"))
		add_backpack(socket, lines);
	of_node_put(lines);
	of_node_put(node);
}

/* A driver wants @line. The first TM1637 whose clock that is gets the socket, and keeps it. */
void model_plug_two_wire_from_tree(struct model_socket *socket, unsigned int line)
{
	struct device_node *node;

	for_each_compatible_node(node, NULL, model_tm1637.compatible)
		if (!socket->chip.type && wired_line(node, "clk-gpios", 0) == line)
			plug(socket, &model_tm1637, node);
}
