// SPDX-License-Identifier: GPL-2.0
/* What the displays need to know of Unicode: accents, alphabets and look-alikes. */

#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"

/* The accented letters of Europe's Latin alphabets. */
static const struct {
	u16 accent;
	const char *bases;
	const wchar_t *letters;
} compositions[] = {
	{ LINEDISP_GRAVE, "AEIOUaeiou", L"ÀÈÌÒÙàèìòù" },
	{ LINEDISP_ACUTE, "ACEILNORSUYZaceilnorsuyz",
	  L"ÁĆÉÍĹŃÓŔŚÚÝŹáćéíĺńóŕśúýź" },
	{ LINEDISP_CIRCUMFLEX, "ACEGHIJOSUWYaceghijosuwy",
	  L"ÂĈÊĜĤÎĴÔŜÛŴŶâĉêĝĥîĵôŝûŵŷ" },
	{ LINEDISP_TILDE, "AINOUainou", L"ÃĨÑÕŨãĩñõũ" },
	{ 0x0304, "AEIOUaeiou", L"ĀĒĪŌŪāēīōū" },
	{ 0x0306, "AEGIOUaegiou", L"ĂĔĞĬŎŬăĕğĭŏŭ" },
	{ 0x0307, "CEGIZcegz", L"ĊĖĠİŻċėġż" },
	{ LINEDISP_DIAERESIS, "AEIOUYaeiouy", L"ÄËÏÖÜŸäëïöüÿ" },
	{ LINEDISP_RING, "AUau", L"ÅŮåů" },
	{ 0x030b, "OUou", L"ŐŰőű" },
	{ LINEDISP_CARON, "CDELNRSTZcdelnrstz",
	  L"ČĎĚĽŇŘŠŤŽčďěľňřšťž" },
	{ 0x0326, "STst", L"ȘȚșț" },
	{ LINEDISP_CEDILLA, "CGKLNRSTcgklnrst", L"ÇĢĶĻŅŖŞŢçģķļņŗşţ" },
	{ 0x0328, "AEIUaeiu", L"ĄĘĮŲąęįų" },
};

static const struct {
	u16 plain;
	const wchar_t *others;
} lookalikes[] = {
	{ ' ', L"\x00a0\x2000\x2001\x2002\x2003\x2004\x2005\x2006\x2007" },
	{ ' ', L"\x2008\x2009\x200a\x202f\x205f\x2800\x3000" },
	{ LINEDISP_DEGREE, L"º˚" },
	{ '!', L"¡" }, { '"', L"“”„‟″" },
	{ '#', L"▅▆▇█▉▊▋■▒▓░" }, { '%', L"‰" },
	{ '\'', L"‘’‛′´ʼ" }, { '*', L"•∗★☆¤" },
	{ '+', L"±†‡┼" }, { ',', L"‚¸" },
	{ '-', L"‐‑‒–—―−¯¬─↔" }, { '.', L"…·․" },
	{ '/', L"÷⁄∕" }, { ':', L"∶꞉" },
	{ '<', L"«‹←≤◀◄" }, { '=', L"≈≡═▄" },
	{ '>', L"»›→≥▶►" }, { '?', L"¿" },
	{ '^', L"↑▲ˆ▀" }, { '_', L"▁▂▃" },
	{ '|', L"¦│▏▎▍▌▐" }, { '~', L"˜∼" },
	{ '0', L"⁰₀" }, { '1', L"¹₁" }, { '2', L"²₂" }, { '3', L"³₃" },
	{ 'A', L"Æ" }, { 'C', L"©℃" }, { 'D', L"ÐĐ" }, { 'E', L"€" }, { 'F', L"℉" },
	{ 'H', L"Ħ" }, { 'K', L"\x212a" }, { 'L', L"£ŁĿ" }, { 'N', L"№" },
	{ 'O', L"ØŒ\x2126" }, { 'P', L"Þ¶" }, { 'R', L"®" }, { 'S', L"§ẞ" },
	{ 'T', L"™" }, { 'Y', L"¥" }, { 'a', L"æª" }, { 'c', L"¢" }, { 'd', L"ðđ" },
	{ 'f', L"ƒ" }, { 'h', L"ħ" }, { 'i', L"ı" }, { 'l', L"łŀ" }, { 'o', L"øœ○●" },
	{ 'p', L"þ" }, { 's', L"ß" }, { 'u', L"\x00b5" }, { 'v', L"↓▼" }, { 'x', L"×" },
};

/*
 * The Latin letter of the same sound, for each code point from the first on:
 * ISO 843 for Greek and ISO 9 for Cyrillic, without accents or second letters.
 */
static const struct {
	u16 first;
	const char *latin;
} alphabets[] = {
	{ 0x0386, "A.EII?O?YOiAVGDEZITIKLMNXOPR?STYFHPOIYaeiiy" },
	{ 0x03b1, "avgdezitiklmnxoprsstyfhpoiyoyo" },
	{ 0x0400, "EEDGEZIIJLNCKIUDABVGDEZZIJKLMNOPRSTUFHCCSS\"Y'EUA" },
	{ 0x0430, "abvgdezzijklmnoprstufhccss\"y'euaeedgeziijlnckiud" },
	{ 0x0490, "Gg" },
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

/* The wide copy of ASCII in East Asian text. */
#define FULLWIDTH_FIRST		0xff01
#define FULLWIDTH_LAST		0xff5e

static const wchar_t *linedisp_wcschr(const wchar_t *string, u32 ch)
{
	for (; *string; string++)
		if (*string == ch)
			return string;

	return NULL;
}

/* Roughly: what is neither a digit nor in a block of punctuation, symbols or pictures. */
bool linedisp_is_letter(u32 ch)
{
	if (ch < 0xc0)
		return (ch >= 'A' && ch <= 'Z') || (ch >= 'a' && ch <= 'z');

	return ch < 0x2000 || (ch >= 0x3040 && ch < 0xe000);
}

bool linedisp_is_invisible(u32 ch)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(invisibles); i++)
		if (ch <= invisibles[i].last)
			return ch >= invisibles[i].first;

	return false;
}

/* Joins a combining @accent to @ch. One that has no composed form is kept to be read back. */
void linedisp_compose(struct linedisp_char *ch, u32 accent)
{
	if (ch->accent)
		return;

	for (unsigned int i = 0; ch->code && ch->code <= 'z' && i < ARRAY_SIZE(compositions); i++) {
		const char *bases = compositions[i].bases;

		if (compositions[i].accent == accent && strchr(bases, ch->code)) {
			ch->code = compositions[i].letters[strchr(bases, ch->code) - bases];
			return;
		}
	}
	ch->accent = accent - LINEDISP_GRAVE + 1;
}

/* Returns the plain letter, and stores its combining accent; or else @ch, and 0. */
u32 linedisp_decompose(u32 ch, u32 *accent)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(compositions); i++) {
		const wchar_t *letter = linedisp_wcschr(compositions[i].letters, ch);

		if (letter) {
			*accent = compositions[i].accent;
			return compositions[i].bases[letter - compositions[i].letters];
		}
	}
	*accent = 0;

	return ch;
}

/* Returns an ASCII character or the degree sign; '?' if nothing stands in for @ch. */
u32 linedisp_lookalike(u32 ch)
{
	u32 accent, base;

	if (ch < 0x80 || ch == LINEDISP_DEGREE)
		return ch;
	if (ch >= FULLWIDTH_FIRST && ch <= FULLWIDTH_LAST)
		return ch - FULLWIDTH_FIRST + '!';

	base = linedisp_decompose(ch, &accent);
	if (accent)
		return base;

	for (unsigned int i = 0; i < ARRAY_SIZE(alphabets); i++)
		if (ch >= alphabets[i].first &&
		    ch - alphabets[i].first < strlen(alphabets[i].latin))
			return alphabets[i].latin[ch - alphabets[i].first];

	for (unsigned int i = 0; i < ARRAY_SIZE(lookalikes); i++)
		if (linedisp_wcschr(lookalikes[i].others, ch))
			return lookalikes[i].plain;

	return '?';
}

/* Returns the number of bytes stored, at most LINEDISP_UTF8_MAX. */
unsigned int linedisp_to_utf8(struct linedisp_char ch, char *buf)
{
	int len = utf32_to_utf8(ch.code, (u8 *)buf, 4);

	if (ch.accent)
		len += utf32_to_utf8(LINEDISP_GRAVE + ch.accent - 1, (u8 *)buf + len, 2);

	return len;
}
