/* SPDX-License-Identifier: GPL-2.0 */
/* The tubes' ROMs beyond ASCII, from table 2 of each datasheet, as data for futaba.c. */
#ifndef _FUTABA_ROMS_H
#define _FUTABA_ROMS_H

#include "../linedisp.h"

/* Shapes that could be either of two characters are left out. */
static const struct linedisp_rom_run futaba_8_rom[] = {
	{ 0x11, L"▏▍▌▊█▇▆▄▃▂▁" },
	{ 0x80, L"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ" },
	{ 0xa0, L"áíóúñÑªº¿⌐¬½¼¡«»" },
	{ 0xb0, L"αβ Δ  θλμπ    ΩΣ§" },
	{ 0xc6, L"²³ √±↑↓" },
	{ 0xd0, L"ÀÈ ËÏ     БГДЖЗИЙЛПУФЦЧШЩЪЫЭЮЯ °" },
	{ 0xf0, L"≤≥≠      ←→" },
	{ }
};

static const struct linedisp_rom_run futaba_16_rom[] = {
	{ 0x08, L"БГДЖЗИЙЛПУФЦЧШЩЪЫЬЭЮЯбвг" },
	{ 0x80, L"джзийклмнп тŒфцчшщъыьэюя    œ  █" },
	{ 0xa1, L"¡¢£¤¥¦§¨©ª«¬ ®¯°±²³´μ¶·¸¹º»¼½¾¿" },
	{ 0xc0, L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß" },
	{ 0xe0, L"àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ" },
	{ }
};

#endif /* _FUTABA_ROMS_H */
