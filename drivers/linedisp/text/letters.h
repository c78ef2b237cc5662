/* SPDX-License-Identifier: GPL-2.0 */
/* What the displays know of Unicode, as data for charset.c. Each table is sorted. */
#ifndef _LINEDISP_LETTERS_H
#define _LINEDISP_LETTERS_H

#include <linux/nls.h>
#include <linux/types.h>

#include "charset.h"

/* Each combining accent, and then pairs of a letter and its form with that accent. */
static const struct {
	wchar_t accent;
	const wchar_t *pairs;
} compositions[] = {
	{ 0x0300, L"AÀEÈIÌOÒUÙaàeèiìoòuùЕЀИЍеѐиѝ" },
	{ 0x0301, L"AÁCĆEÉIÍLĹNŃOÓRŔSŚUÚYÝZŹaácćeéiílĺnń" },
	{ 0x0301, L"oórŕsśuúyýzźΑΆΕΈΗΉΙΊΟΌΥΎΩΏαάεέηήιίοό" },
	{ 0x0301, L"υύωώϊΐϋΰГЃКЌгѓкќ" },
	{ 0x0302, L"AÂCĈEÊGĜHĤIÎJĴOÔSŜUÛWŴYŶaâcĉeêgĝhĥiî" },
	{ 0x0302, L"jĵoôsŝuûwŵyŷ" },
	{ 0x0303, L"AÃIĨNÑOÕUŨaãiĩnñoõuũ" },
	{ 0x0304, L"AĀEĒIĪOŌUŪaāeēiīoōuū" },
	{ 0x0306, L"AĂEĔGĞIĬOŎUŬaăeĕgğiĭoŏuŭИЙУЎийуў" },
	{ 0x0307, L"CĊEĖGĠIİZŻcċeėgġzż" },
	{ 0x0308, L"AÄEËIÏOÖUÜYŸaäeëiïoöuüyÿΙΪΥΫιϊυϋІЇЕЁ" },
	{ 0x0308, L"еёії" },
	{ 0x030a, L"AÅUŮaåuů" },
	{ 0x030b, L"OŐUŰoőuű" },
	{ 0x030c, L"CČDĎEĚLĽNŇRŘSŠTŤZŽcčdďeělľnňrřsštťzž" },
	{ 0x0326, L"SȘTȚsștț" },
	{ 0x0327, L"CÇGĢKĶLĻNŅRŖSŞTŢcçgģkķlļnņrŗsştţ" },
	{ 0x0328, L"AĄEĘIĮUŲaąeęiįuų" },
};

/*
 * The plain Latin letter for each code point from the first on. For Greek and Cyrillic it is that
 * of the same sound, as in ISO 843 and ISO 9.
 */
#define ALPHABET(first, latin)	{ first, sizeof(latin) - 1, latin }

static const struct {
	wchar_t first;
	u16 count;
	const char *latin;
} alphabets[] = {
	ALPHABET(0x00c0, "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy"),
	ALPHABET(0x0100, "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiJjJjKkkLlLlLlL"),
	ALPHABET(0x0140, "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"),
	ALPHABET(0x0218, "SsTt"),
	ALPHABET(0x0386, "A.EII?O?YOiAVGDEZITIKLMNXOPR?STYFHPOIYaeiiy"),
	ALPHABET(0x03b1, "avgdezitiklmnxoprsstyfhpoiyoyo"),
	ALPHABET(0x0400, "EEDGEZIIJLNCKIUDABVGDEZZIJKLMNOPRSTUFHCCSS\"Y'EUA"),
	ALPHABET(0x0430, "abvgdezzijklmnoprstufhccss\"y'euaeedgeziijlnckiud"),
	ALPHABET(0x0490, "Gg"),
};

/* Other characters, each with what stands in for it. */
static const wchar_t lookalikes[][LINEDISP_WSTRING_LEN(2)] = {
	L"\x00a0 ", L"¡!", L"¢c", L"£L", L"¤*", L"¥Y", L"¦|", L"§S", L"©C", L"ªa", L"«<",
	L"¬-", L"®R", L"¯-", L"±+", L"²2", L"³3", L"´'", L"µu", L"¶P", L"·.", L"¸,",
	L"¹1", L"º°", L"»>", L"¿?", L"ƒf", L"ʼ'", L"ˆ^", L"˚°", L"˜~", L"ẞS",
	L"\x2000 ", L"\x2001 ", L"\x2002 ", L"\x2003 ", L"\x2004 ", L"\x2005 ", L"\x2006 ",
	L"\x2007 ", L"\x2008 ", L"\x2009 ", L"\x200a ", L"‐-", L"‑-", L"‒-", L"–-",
	L"—-", L"―-", L"‘'", L"’'", L"‚,", L"‛'", L"“\"", L"”\"", L"„\"",
	L"‟\"", L"†+", L"‡+", L"•*", L"․.", L"….", L"\x202f ", L"‰%", L"′'",
	L"″\"", L"‹<", L"›>", L"⁄/", L"\x205f ", L"⁰0", L"₀0", L"₁1", L"₂2",
	L"₃3", L"€E", L"№N", L"™T", L"\x2126O", L"\x212aK", L"←<", L"↑^", L"→>",
	L"↓v", L"↔-", L"↖\\", L"↗/", L"↘\\", L"↙/", L"−-", L"∕/", L"∗*", L"∶:",
	L"∼~", L"≈=", L"≡=", L"≤<", L"≥>", L"⏏^", L"⏩>", L"⏪<", L"⏭>", L"⏮<",
	L"⏯>", L"⏴<", L"⏵>", L"⏸#", L"⏹#", L"⏺o", L"─-", L"│|", L"┼+", L"═=",
	L"▀^", L"▁_", L"▂_", L"▃_", L"▄=", L"▅#", L"▆#", L"▇#", L"█#", L"▉#",
	L"▊#", L"▋#", L"▌|", L"▍|", L"▎|", L"▏|", L"▐|", L"░#", L"▒#", L"▓#",
	L"■#", L"▲^", L"▶>", L"►>", L"▼v", L"◀<", L"◄<", L"○o", L"●o", L"★*",
	L"☆*", L"♪d", L"♫d", L"♬d", L"⚠!", L"✓v", L"✔v", L"➡>", L"\x2800 ",
	L"⬅<", L"⬆^", L"⬇v", L"\x3000 ", L"꞉:",
};

/* Characters that take several cells on all glass. */
static const wchar_t spellings[][LINEDISP_WSTRING_LEN(5)] = {
	L"℃°C", L"℉°F", L"ガカ゛", L"ギキ゛", L"グク゛", L"ゲケ゛", L"ゴコ゛",
	L"ザサ゛", L"ジシ゛", L"ズス゛", L"ゼセ゛", L"ゾソ゛", L"ダタ゛",
	L"ヂチ゛", L"ヅツ゛", L"デテ゛", L"ドト゛", L"バハ゛", L"パハ゜",
	L"ビヒ゛", L"ピヒ゜", L"ブフ゛", L"プフ゜", L"ベヘ゛", L"ペヘ゜",
	L"ボホ゛", L"ポホ゜", L"ヴウ゛", L"ヷワ゛", L"ヺヲ゛",
};

/* And on segment glass alone. H never stands for a Cyrillic letter, so that SH is no S and H. */
static const wchar_t segment_spellings[][LINEDISP_WSTRING_LEN(5)] = {
	L"¼ 1/4", L"½ 1/2", L"¾ 3/4", L"ΘTH", L"ΨPS", L"θth", L"ψps", L"ЂDJ", L"ЄYE",
	L"ЅDZ", L"ЇYI", L"ЉLJ", L"ЊNJ", L"ЋTJ", L"ЏDZH", L"ЖZH", L"ХKH", L"ЧCH", L"ШSH",
	L"ЩSHCH", L"ЮYU", L"ЯYA", L"жzh", L"хkh", L"чch", L"шsh", L"щshch", L"юyu",
	L"яya", L"ђdj", L"єye", L"ѕdz", L"їyi", L"љlj", L"њnj", L"ћtj", L"џdzh", L"♡<3",
	L"♥<3", L"❤<3",
};

/* Control codes, and characters that have no width, in ascending order. */
static const struct {
	u32 first;
	u32 last;
} invisibles[] = {
	{ 0x0000, 0x001f }, { 0x007f, 0x009f },
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x1ab0, 0x1aff }, { 0x1dc0, 0x1dff },	/* rare accents */
	{ 0x200b, 0x200f }, { 0x2028, 0x202e }, { 0x2060, 0x206f },	/* joiners, direction */
	{ 0x20d0, 0x20ff },	/* accents for symbols */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe01ef },	/* tags */
};

#endif /* _LINEDISP_LETTERS_H */
