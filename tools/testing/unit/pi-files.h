/* SPDX-License-Identifier: GPL-2.0 */
/* The files of a Raspberry Pi, in a temporary folder. Each path here is relative to that folder. */
#ifndef PI_FILES_H
#define PI_FILES_H

#include "unit.h"

#include "common/common.h"

#define BOOT		"boot/firmware/"
#define CONFIG		BOOT "config.txt"
#define TREE		"sys/firmware/devicetree/base/"
#define GPIO_NODE	TREE "soc/gpio@7e200000/"
#define SPI_NODE	TREE "soc/spi@7e204000/"
#define I2C_NODE	TREE "soc/i2c@7e804000/"
#define I2S_NODE	TREE "soc/i2s@7e203000/"
#define SHARED		"share/linedisp/overlays/"
#define LOADED		"config/device-tree/overlays/"

#define GPIO_PHANDLE	7

/* This is how release 1.3.0 wrote it. */
#define OUR_MARK	"# linedispctl setup wrote the next line, and may replace it: "

void pi_create(void);
PRINTF(1, 2) const char *pi_path(const char *fmt, ...);
void pi_write_bytes(const char *path, const void *bytes, size_t len);
void pi_write(const char *path, const char *text);
void pi_write_string(const char *path, const char *text);
void pi_write_cells(const char *path, const uint32_t *cells, size_t count);
void pi_link(const char *path, const char *target);
void pi_remove(const char *path);
const char *pi_read(const char *path);
void pi_add_sound_card(void);
void pi_add_spi_device(const char *name, uint32_t select);
void pi_compile_overlay(const char *name, const char *display_node);

#define PI_CELLS(path, ...) \
	pi_write_cells(path, (uint32_t[]){ __VA_ARGS__ }, sizeof((uint32_t[]){ __VA_ARGS__ }) / 4)

/* All that is printed between these two calls is returned. */
void start_capture(void);
const char *end_capture(void);

void expect_text(const char *text, const char *part, bool is_wanted, const char *file, int line);

#define assert_has(text, part)		expect_text(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part)	expect_text(text, part, false, __FILE__, __LINE__)

#endif /* PI_FILES_H */
