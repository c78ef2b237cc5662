/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Chip models, written from the datasheets. They share no code and no constant
 * with the drivers. Every event brings its own time, in nanoseconds.
 */
#ifndef _LINEDISP_MODEL_H
#define _LINEDISP_MODEL_H

#include <linux/prandom.h>
#include <linux/spinlock.h>
#include <linux/types.h>

struct model_chip;

/**
 * struct model_picture - what an eye would see
 * @lit: a VFD's lit segment lines, for each grid
 * @pulse_width: its brightness in sixteenths, or 0
 * @underlines: one bit for each cell of a dot-matrix tube whose underline is lit
 * @dimming: such a tube's brightness in 255ths, or 0
 * @percent: a PT6314's brightness, or 0
 * @rows: rows of an LCD or such a tube that is on, or 0
 * @codes: their ROM codes; 0 for a cell drawn from CG RAM
 * @dots: the dot rows of such a cell
 * @icons: each row's SEG51 dots, from the top
 */
struct model_picture {
	u32 lit[16];
	u16 underlines;
	u8 dimming;
	u8 pulse_width;
	u8 percent;
	u8 rows;
	u8 codes[4][40];
	u8 dots[4][40][8];
	u8 icons[3];
};

/* A serial link's least times; 0 where the datasheet sets none. */
struct model_serial_limits {
	u32 period;
	u32 period_3v3;
	u32 phase;
	u32 deselected;
	u32 select_to_clock;
	u32 clock_to_deselect;
	u32 command_to_read;
	u32 output_rise;	/* from the clock edge that lets a low output go */
	u32 between_words;
	u32 switch_on;		/* from the host switching the logic supply on */
	u32 reset_pulse;
	u32 reset_pulse_3v3;
	u32 after_reset;
};

enum model_rom {
	MODEL_ROM_UNKNOWN,
	MODEL_ROM_A00,
	MODEL_ROM_A02,
	MODEL_ROM_CYRILLIC,
	MODEL_ROM_8_MD_06INKM,
	MODEL_ROM_16_SD_13GINK,
};

struct model_type {
	const char *name;
	const char *compatible;
	struct model_serial_limits limits;
	const char *anode;		/* the high voltage's pin; NULL on LEDs and LCDs */
	const void *data;
	bool is_clone;			/* or so like another that the common suites skip it */
	u8 cells;			/* in a row, where the chip decides that */
	enum model_rom rom;		/* likewise */
	u8 board_grids;			/* for a chip whose board must choose a duty */
	bool lights_leds;
	bool has_two_wires;
	bool lsb_first;
	bool takes_mode_0;		/* as well as SPI mode 3 */
	void (*power_up)(struct model_chip *chip, u64 now);
	void (*reset)(struct model_chip *chip);
	/* The word at @index of a frame has come in. */
	void (*word)(struct model_chip *chip, unsigned int index, u8 word);
	void (*look)(const struct model_chip *chip, struct model_picture *picture);
};

struct model_serial {
	bool selected;
	bool deaf;		/* until the next frame */
	bool gained_edge;
	bool in_reset;
	u64 selected_at;
	u64 deselected_at;
	u64 rose_at;
	u64 reset_at;
	u64 released_at;
	u64 switched_on_at;
	unsigned int bits;
	u8 word;
	u64 answer;
	unsigned int answer_bits;
};

enum model_drive { MODEL_LETS_GO, MODEL_DRIVES_LOW, MODEL_DRIVES_HIGH };

/* An open-drain line, as the chip sees it. */
struct model_line {
	bool is_low;
	u64 changed_at;
	u64 rises_at;		/* 0 unless it is on its way up */
};

struct model_two_wire {
	struct model_line clk;
	struct model_line dio;
	enum model_drive host_dio;
	bool acknowledges;
	bool is_unplugged;
	/* If set, it is asked for each word whether noise has hidden it from the chip. */
	bool (*misses_word)(struct model_chip *chip);
};

struct model_vfd {
	u8 ram[64];
	u64 written;		/* since power-up */
	u8 first_word;
	u8 address;
	u8 grids;
	u8 segments;
	u8 width_code;
	bool on;

	/* uPD16312 */
	u8 data_mode;
	bool fixed_address;
	bool scanning;
	u64 key_ram;
	u8 led_port;

	/* NJU3426 */
	u8 shift_digits;
	u8 initial_address;

	/* NJU3427 */
	u8 pattern;
};

struct model_tube {
	u8 dcram[24];
	u8 adram[24];
	u8 cgram[8][5];
	u8 timing;
	u8 dimming;
	bool all_off;
	bool all_on;
	bool stands_by;
	bool was_lit;		/* by a command, and not by chance at power-up */
};

struct model_lcd_pins {
	bool e;
	bool rs;
	bool rw;
	u8 db;
	u8 db_driven;
	u8 db_pulled_up;
};

struct model_lcd {
	u8 dd_ram[128];
	u8 cg_ram[64];
	u8 address;
	bool in_cg_ram;
	bool increments;
	bool entry_shifts;
	u8 shift;		/* of the display, to the left */
	bool on;
	bool cursor;
	bool blink;
	bool more_lines;	/* the bit N */
	bool tall_font;
	u8 dimming;
	bool eight_bits;
	bool takes_function_set;
	bool mid_byte;
	u8 high_nibble;
	u64 busy_until;
	unsigned int instructions;	/* since power-up */

	struct model_lcd_pins pins;
	u64 rose_at;
	u64 fell_at;
	u64 selected_at;
	u64 data_at;

	unsigned int clears;
	unsigned int reads;
	unsigned int blankings;
	unsigned int redraws_in_view;
	/* When Function Set changed how the glass is scanned, since it was last watched. */
	u64 scan_first_changed_at;
	u64 scan_last_changed_at;
};

/* How a chip is built into its panel, and what the user does to it. */
struct model_panel {
	bool lsb_first;
	bool is_3v3;
	u32 oscillator_hz;
	u32 rise_ns;		/* of a line that is let go */
	u8 rows;
	u8 cols;
	enum model_rom rom;
	bool is_split;		/* one row of 16, which is 8 by 2 inside */
	bool misses_reset;	/* its supply rises too slowly for the chip to reset itself */
	u8 db_wired;
	u8 db_unwired_level;
	u64 keys;
	u8 switches;
	bool has_unfit_clock;	/* so least times cannot be checked */
};

struct model_chip {
	spinlock_t lock;	/* taken by the board around every event */
	const struct model_type *type;
	struct model_panel panel;
	struct rnd_state junk;
	bool powered;
	bool anode_on;

	/* Something befell the chip that the driver cannot know of. */
	bool upset;
	bool expects_breaches;
	unsigned int breaches;
	char last_breach[96];

	unsigned int bytes;
	unsigned int frames;
	u64 bus_ns;
	u8 log[128];

	/* While watched, each word that changes the picture is counted. */
	bool watched;
	unsigned int changes;
	struct model_picture seen;

	struct model_serial serial;
	struct model_two_wire two_wire;
	struct model_vfd vfd;
	struct model_tube tube;
	struct model_lcd lcd;
};

extern const struct model_type model_upd16312;
extern const struct model_type model_ad16312;
extern const struct model_type model_pt6311;
extern const struct model_type model_pt6315;
extern const struct model_type model_tm1638;
extern const struct model_type model_tm1637;
extern const struct model_type model_nju3426;
extern const struct model_type model_nju3427;
extern const struct model_type model_nju6427;
extern const struct model_type model_st7066u;
extern const struct model_type model_pt6314;
extern const struct model_type model_futaba8;
extern const struct model_type model_futaba16;

/* The rise of a TM1637's lines with 10 kilohms and 10 nF, and with the datasheet's 100 pF. */
#define MODEL_SLOW_RISE_NS	100000
#define MODEL_QUICK_RISE_NS	1000

static inline bool model_is_lcd(const struct model_type *type)
{
	return !type->anode && !type->lights_leds;
}

static inline unsigned int model_cols(const struct model_chip *chip)
{
	return chip->type->cells ?: chip->panel.cols;
}

/* chip.c */
void model_init(struct model_chip *chip, const struct model_type *type,
		const struct model_panel *panel);
void model_power_logic(struct model_chip *chip, u64 now, bool on);
void model_power_anode(struct model_chip *chip, bool on);
void model_brown_out(struct model_chip *chip, u64 now);
void model_look(const struct model_chip *chip, struct model_picture *picture);
void model_watch(struct model_chip *chip);
void model_took_byte(struct model_chip *chip, u8 byte);
__printf(2, 3) void model_breach(struct model_chip *chip, const char *fmt, ...);
void model_needs_time(struct model_chip *chip, const char *what, u64 since, u64 now, u32 least);
void model_needs_written(struct model_chip *chip, u64 bytes);

/* serial.c */
void model_serial_select(struct model_chip *chip, u64 now, bool selected);
bool model_serial_clock(struct model_chip *chip, u64 fall, u64 rise, bool data_in);
void model_serial_rest_low(struct model_chip *chip, u64 now);
void model_serial_reset(struct model_chip *chip, u64 now, bool asserted);

/* two-wire.c */
void model_two_wire_drive(struct model_chip *chip, u64 now, enum model_drive clk,
			  enum model_drive dio);
bool model_two_wire_sense(struct model_chip *chip, u64 now);
void model_two_wire_plug(struct model_chip *chip, u64 now, bool in);

/* lcd-bus.c */
void model_lcd_drive(struct model_chip *chip, u64 now, const struct model_lcd_pins *pins);
int model_lcd_sense(struct model_chip *chip, u64 now);

/* roms.c */
u16 model_character(const struct model_chip *chip, u8 code);

#endif /* _LINEDISP_MODEL_H */
