/* SPDX-License-Identifier: GPL-2.0 */
/* The ROMs that HD44780-compatible modules are sold with, as data for chips.c. */
#ifndef _LINEDISP_LCD_ROMS_H
#define _LINEDISP_LCD_ROMS_H

#include "../linedisp.h"

/* Table 4 of the HD44780U's datasheet. The voicing circle at DF serves as the degree sign. */
static const struct linedisp_rom_run lcd_rom_a00[] = {
	{ 0x5c, L"¥" },
	{ 0x7e, L"→←" },
	{ 0xa1, L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ" },
	{ 0xb0, L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" },
	{ 0xc0, L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ" },
	{ 0xd0, L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°" },
	{ 0xdf, L"ﾟ" },
	{ 0xe0, L"αäβεμσρ √   ¢ ñö" },
	{ 0xf2, L"θ∞ΩüΣπ  千万円÷ █" },
	{ }
};

/* The same table. Its Ø and ø are left out, since they look like a Greek phi. */
static const struct linedisp_rom_run lcd_rom_a02[] = {
	{ 0x10, L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼" },
	{ 0x7f, L"⌂БДЖЗИЙЛПУЦЧШЩЪЫЭ" },
	{ 0x90, L"α♪ГπΣσ♬τ ΘΩδ∞♥ε∩" },
	{ 0xa0, L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘" },
	{ 0xb0, L"°±²³₧μ¶·ω¹º»¼½¾¿" },
	{ 0xc0, L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ× ÙÚÛÜÝÞß" },
	{ 0xe0, L"àáâãäåæçèéêëìíîïðñòóôõö÷ ùúûüýþÿ" },
	{ }
};

/* The letters on which published libraries agree. No datasheet was read. */
static const struct linedisp_rom_run lcd_rom_cyrillic[] = {
	{ 0xa0, L"БГЁЖЗИЙЛПУФЧШЪЫЭ" },
	{ 0xb0, L"ЮЯбвгёжзийклмнптчшъыьэюя" },
	{ 0xe0, L"ДЦЩдфцщ" },
	{ }
};

#define LCD_CELLS	.height = 8, .slot_codes = 16

static const struct linedisp_matrix lcd_unknown_rom = { LCD_CELLS, .rom_lacks = "\\~" };

static const char *const lcd_rom_names[] = { "a00", "a02", "cyrillic" };

static const struct linedisp_matrix lcd_roms[] = {
	{ LCD_CELLS, .rom = lcd_rom_a00, .rom_lacks = "\\~" },
	{ LCD_CELLS, .rom = lcd_rom_a02, .rom_lacks = "", .lowers_all = true },
	{ LCD_CELLS, .rom = lcd_rom_cyrillic, .rom_lacks = "\\{|}~" },
};

#endif /* _LINEDISP_LCD_ROMS_H */
