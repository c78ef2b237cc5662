// SPDX-License-Identifier: GPL-2.0
/* What each code of a ROM shows, a line for each column of its table. U+FFFD is not known. */

#include <linux/export.h>

#include "model.h"

static const u16 *const roms[][16] = {
	/* The NJU6427's table is not legible. */
	[MODEL_ROM_UNKNOWN] = {
		L"����������������",
		L"����������������",
		L" !\"#$%&'()*+,-./",
		L"0123456789:;<=>?",
		L"@ABCDEFGHIJKLMNO",
		L"PQRSTUVWXYZ[�]^_",
		L"`abcdefghijklmno",
		L"pqrstuvwxyz{|}��",
		L"����������������",
		L"����������������",
		L"����������������",
		L"����������������",
		L"����������������",
		L"����������������",
		L"����������������",
		L"����������������",
	},
	/* HD44780U, table 4. DF is the voicing circle, which everyone reads as a degree sign. */
	[MODEL_ROM_A00] = {
		L"����������������",
		L"����������������",
		L" !\"#$%&'()*+,-./",
		L"0123456789:;<=>?",
		L"@ABCDEFGHIJKLMNO",
		L"PQRSTUVWXYZ[¥]^_",
		L"`abcdefghijklmno",
		L"pqrstuvwxyz{|}→←",
		L"����������������",
		L"����������������",
		L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
		L"αäβεμσρg√�j�¢�ñö",
		L"pqθ∞ΩüΣπ�y千万円÷ █",
	},
	/* HD44780U, table 4. */
	[MODEL_ROM_A02] = {
		L"����������������",
		L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
		L" !\"#$%&'()*+,-./",
		L"0123456789:;<=>?",
		L"@ABCDEFGHIJKLMNO",
		L"PQRSTUVWXYZ[\\]^_",
		L"`abcdefghijklmno",
		L"pqrstuvwxyz{|}~⌂",
		L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		L"α♪ГπΣσ♬τ�ΘΩδ∞♥ε∩",
		L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		L"°±²³₧μ¶·ω¹º»¼½¾¿",
		L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		L"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
		L"àáâãäåæçèéêëìíîï",
		L"ðñòóôõö÷φùúûüýþÿ",
	},
	/* As Marlin and LiquidCrystalRus use it. */
	[MODEL_ROM_CYRILLIC] = {
		L"����������������",
		L"����������������",
		L" !\"#$%&'()*+,-./",
		L"0123456789:;<=>?",
		L"@ABCDEFGHIJKLMNO",
		L"PQRSTUVWXYZ[�]^_",
		L"`abcdefghijklmno",
		L"pqrstuvwxyz�����",
		L"����������������",
		L"����������������",
		L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		L"ЮЯбвгёжзийклмнпт",
		L"чшъыьэюя��������",
		L"����������������",
		L"ДЦЩдфцщ���������",
		L"����������������",
	},
	/* Table 2 of each tube. */
	[MODEL_ROM_8_MD_06INKM] = {
		L"��������▲▼◀▶����",
		L" ▏▍▌▊█▇▆▄▃▂▁ ���",
		L" !\"#$%&'()*+,-./",
		L"0123456789:;<=>?",
		L"@ABCDEFGHIJKLMNO",
		L"PQRSTUVWXYZ[\\]^_",
		L"`abcdefghijklmno",
		L"pqrstuvwxyz{|}~█",
		L"ÇüéâäàåçêëèïîìÄÅ",
		L"ÉæÆôöòûùÿÖÜ¢£¥₧ƒ",
		L"áíóúñÑªº¿⌐¬½¼¡«»",
		L"αβγΔεηθλμπρστΦΩΣ",
		L"§�����²³�√±↑↓���",
		L"ÀÈ�ËÏ�����БГДЖЗИ",
		L"ЙЛПУФЦЧШЩЪЫЭЮЯ °",
		L"≤≥≠������←→�����",
	},
	[MODEL_ROM_16_SD_13GINK] = {
		L"��������БГДЖЗИЙЛ",
		L"ПУФЦЧШЩЪЫЬЭЮЯбвг",
		L" !\"#$%&'()*+,-./",
		L"0123456789:;<=>?",
		L"@ABCDEFGHIJKLMNO",
		L"PQRSTUVWXYZ[\\]^_",
		L"`abcdefghijklmno",
		L"pqrstuvwxyz{|}~�",
		L"джзийклмнпcтŒфцч",
		L"шщъыьэюя    œ  █",
		L" ¡¢£¤¥¦§¨©ª«¬-®¯",
		L"°±²³´μ¶·¸¹º»¼½¾¿",
		L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		L"àáâãäåæçèéêëìíîï",
		L"ðñòóôõö÷øùúûüýþÿ",
	},
};

/* The character that a cell with this @code shows, or '@' if its dots come from a slot. */
u16 model_character(const struct model_chip *chip, u8 code)
{
	return code ? roms[chip->type->rom ?: chip->panel.rom][code / 16][code % 16] : '@';
}
EXPORT_SYMBOL_GPL(model_character);
