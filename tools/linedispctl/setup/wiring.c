// SPDX-License-Identifier: GPL-2.0
/* Chooses free pins for the names in braces in a drawing of dts/boards, and prints them. */

#include <stdlib.h>
#include <string.h>

#include "wiring.h"

#define MISO_GPIO	9
#define SCLK_GPIO	11

enum wire_kind { WIRE_INVALID, WIRE_GPIO, WIRE_SELECT, WIRE_I2C };

/**
 * struct wire - what one pair of braces stands for
 * @kind: any GPIO, a chip select of SPI0, or a pin of I2C1
 * @parameter: the overlay's parameter that moves a WIRE_GPIO
 * @gpio: the usual GPIO
 * @is_required: the parameter has no default, and so is set even for the usual GPIO
 * @end: the text after the closing brace
 */
struct wire {
	enum wire_kind kind;
	char parameter[MAX_NAME];
	unsigned int gpio;
	bool is_required;
	const char *end;
};

static const unsigned char header_pins[NUM_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* These belong to no bus that is usually on. Those of 1-Wire and of the sound come last. */
static const unsigned char spare_gpios[] = {
	16, 12, 5, 25, 24, 23, 22, 27, 17, 6, 13, 26, 4, 21, 20, 19, 18,
};

static struct wire parse_wire(const char *brace)
{
	struct wire wire = { .is_required = brace[1] == '+', .end = strchr(brace, '}') };
	int len = 0;

	if (!wire.end++)
		return (struct wire){ };

	if (!strncmp(brace, "{select}", strlen("{select}"))) {
		wire.kind = WIRE_SELECT;
	} else if (sscanf(brace + 1 + wire.is_required, "%31[a-z0-9_]=%2u}%n", wire.parameter,
			  &wire.gpio, &len) == 2 && len && wire.gpio < NUM_GPIOS) {
		wire.kind = strcmp(wire.parameter, "i2c") ? WIRE_GPIO : WIRE_I2C;
	}

	return wire;
}

bool is_valid_wiring(const char *text)
{
	for (const char *brace = text; (brace = strchr(brace, '{')); brace++)
		if (parse_wire(brace).kind == WIRE_INVALID)
			return false;

	return true;
}

/* Returns a bit for each GPIO that the drawing usually has. */
static uint32_t find_usual_gpios(const struct step *first)
{
	uint32_t gpios = 0;

	for (const struct step *step = first; step->verb == PRINT; step++)
		for (const char *brace = step->text; (brace = strchr(brace, '{')); brace++)
			gpios |= 1U << parse_wire(brace).gpio;

	return gpios;
}

/* @drawn has a bit for each GPIO that another wire of the drawing has. */
static int choose_gpio(const struct wire *wire, const struct pins *pins, uint32_t *drawn,
		       struct choice *choice)
{
	const char *user = gpio_user(pins, wire->gpio);

	if (!user)
		return wire->is_required ?
		       choice_set_lasting(choice, "%s=%u", wire->parameter, wire->gpio) : 0;

	for (size_t i = 0; i < ARRAY_SIZE(spare_gpios); i++) {
		int gpio = spare_gpios[i];

		if (gpio_user(pins, gpio) || (*drawn >> gpio & 1))
			continue;
		*drawn |= 1U << gpio;
		printf("GPIO%u is in use by %s, so I take GPIO%d instead.\n", wire->gpio, user,
		       gpio);
		return choice_set_lasting(choice, "%s=%d", wire->parameter, gpio);
	}

	return fail("GPIO%u is in use by %s, and no other is free", wire->gpio, user);
}

/* SPI0 takes all of its pins when it starts, even those that this display does not need. */
static int check_spi_is_free(const struct pins *pins)
{
	for (int gpio = 0; gpio < NUM_GPIOS; gpio++) {
		bool is_needed = (gpio >= MISO_GPIO && gpio <= SCLK_GPIO) ||
				 gpio == pins->select_gpio[0] || gpio == pins->select_gpio[1];

		if (is_needed && *pins->user[gpio])
			return fail("this display needs SPI0, but a pin of that is taken.\n"
				    "GPIO%d is in use by %s.",
				    gpio, pins->user[gpio]);
	}

	return 0;
}

static int choose_select(const struct pins *pins, struct choice *choice)
{
	if (check_spi_is_free(pins))
		return FAILED;

	for (int select = 0; select < NUM_SELECTS; select++) {
		if (*pins->select_user[select]) {
			printf("The chip select CE%d is in use by %s.\n", select,
			       pins->select_user[select]);
		} else if (pins->select_gpio[select] < 0) {
			printf("SPI0 has been set up without the chip select CE%d.\n", select);
		} else if (select) {
			puts("CE1 is free, so I take that.\n");
			return choice_set_lasting(choice, SECOND_SELECT);
		} else {
			return 0;
		}
	}

	return fail("this display needs a chip select of SPI0, and none is free");
}

static int choose_pin(const struct wire *wire, const struct pins *pins, uint32_t *drawn,
		      struct choice *choice)
{
	if (wire->kind == WIRE_SELECT)
		return choose_select(pins, choice);
	if (wire->kind == WIRE_GPIO)
		return choose_gpio(wire, pins, drawn, choice);

	if (*pins->user[wire->gpio])
		printf("GPIO%u is in use by %s.\n"
		       "Free it, or wire the display to another I2C bus that you have enabled.\n",
		       wire->gpio, pins->user[wire->gpio]);

	return 0;
}

/*
 * Sets the parameters for the drawing that begins at @first, and says which pins it avoids. The
 * same users always give the same pins, because the user shuts down to wire and then runs setup
 * again.
 */
int choose_pins(const struct step *first, const struct pins *pins, struct choice *choice)
{
	uint32_t usual = find_usual_gpios(first), drawn = usual;

	for (const struct step *step = first; step->verb == PRINT; step++) {
		for (const char *brace = step->text; (brace = strchr(brace, '{')); brace++) {
			struct wire wire = parse_wire(brace);

			if (choose_pin(&wire, pins, &drawn, choice))
				return FAILED;
		}
	}
	if (drawn != usual)
		putchar('\n');

	return 0;
}

static int chosen_gpio(const struct wire *wire, const struct pins *pins,
		       const struct choice *choice)
{
	const char *value = choice_value(choice, wire->parameter);

	if (wire->kind == WIRE_SELECT)
		return pins->select_gpio[choice_value(choice, SECOND_SELECT) ? 1 : 0];

	return value ? atoi(value) : (int)wire->gpio;
}

/* Prints a line of a drawing. Each pin takes as many columns as "GPIO10, pin 19". */
void print_wiring(const char *text, const struct pins *pins, const struct choice *choice)
{
	for (const char *brace; (brace = strchr(text, '{'));) {
		struct wire wire = parse_wire(brace);
		int gpio = chosen_gpio(&wire, pins, choice);

		printf("%.*sGPIO%d,%s pin %-*d", (int)(brace - text), text, gpio,
		       gpio < 10 ? " " : "", *wire.end ? 2 : 0, header_pins[gpio]);
		text = wire.end;
	}
	puts(text);
}
