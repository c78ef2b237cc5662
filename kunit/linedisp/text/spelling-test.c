// SPDX-License-Identifier: GPL-2.0
/* Characters that take several cells, and several that take one. */

#include <kunit/test.h>

#include "../../rig/sim.h"

#define DIGITS	"8888888888888888"
#define JOINER	"\342\200\215"

static const struct story stories[] = {
	{ "a degree stays a degree", 1, { ">21℃ 70℉", "=21°C 70°F", "A?21℃ 70℉",
	    "?21℃ 70℉" } },
	{ "on segments too", 1, { ">21.5℃", "=21.5°C", "A?21.5℃" }, "8.888" },
	{ "voiced kana", 1, { ">ドアとパン", "=ト゛アとハ゜ン", "A?ドアとパン" } },
	{ "dots have fractions and letters of their own", 1, { ">1½ Щука ♥",
	    "=1½ Щука ♥" } },
	{ "segments spell a fraction", 1, { ">½ 1½ ¾", "=1/2 1 1/2 3/4",
	    "A?½ 1½ ¾" }, DIGITS },
	{ "and a letter that would become another", 1,
	  { ">ЖЧШЩЮЯ", "=ZHCHSHSHCHYUYA", ">жчшщюя", "=zhchshshchyuya", ">ΘΨθψ",
	    "=THPSthps",
	    "?ΘΨθψ" }, DIGITS },
	{ "so that two letters are not read as one", 1, { ">сх ш", "=сkh sh" }, DIGITS },
	{ "an accent may make a letter longer", 1, { ">і\314\210!", "=yi!", "?ї!" }, DIGITS },
	{ "or be kept after it", 1, { ">я\314\201!", "=ya!", "?я\314\201!" }, DIGITS },
	{ "accents join Greek and Cyrillic", 1, { ">и\314\206ε\314\201", "=йέ" } },
	{ "a backspace takes all of it", 1,
	  { ">aЩ\bb", "=ab", ">1½\b\b2", "=2", ">ШШШ" ESC "[2D\b", "=SH  SH" }, DIGITS },
	{ "it is repeated whole", 1,
	  { ">Ж" ESC "[2b", "=ZHZHZH", "?ЖЖЖ", ">½" ESC "[b", "?½½" }, DIGITS },
	{ "it scrolls a cell at a time", 1,
	  { ">Щ12", "=SHCH", "+500", "=HCH1", "A?HCH1", "+1000", "=H12" }, "8888" },
	{ "what is left of it is read as it shows", 1,
	  { ">21℃" ESC "[4GF", "?21°F", ">21℃" ESC "[3GF", "A?21FC", ">ЩA" ESC "[2GX",
	    "?SXCHA", "A?SXCHA" }, DIGITS },
	{ "and blinks whole", 1, { ">1" BLINK "℃", "=1°C", "+500", "=1" } },
	{ "a field spells too", 1, { "A=1", "A:Я", "=YA" }, "8888", 0, { { 0, 2 } } },

	{ "a joined emoji takes one cell", 1,
	  { ">a👨" JOINER "👩" JOINER "👧b", "=a👨b", ">🏃🏽" JOINER "♂\357\270\217!",
	    "=🏃!" } },
	{ "so does a flag", 1, { ">🇩🇪🇫🇷", "=🇩🇫" } },
	{ "emoji side by side do not", 1, { ">👨👩", "=👨👩" } },
	{ "nor do letters with a joiner", 1,
	  { ">é" JOINER "é" JOINER "♥" JOINER "é", "=éé♥é" } },
	{ "a joiner ends with its line", 3, { ">👨" JOINER "\n👩", "=👨|👩" } },

	{ "a Greek word has no micro sign", 1, { ">Αμ μέ", "=Αμ μέ" } },
	{ "but a unit has", 1, { ">5μΩ 3μs", "=5µΩ 3µs" } },
};

KUNIT_ARRAY_PARAM_DESC(story, stories, desc);

static struct kunit_case spelling_tests[] = {
	KUNIT_CASE_PARAM(story_play, story_gen_params),
	{ }
};

static struct kunit_suite spelling_suite = {
	.name = "linedisp-text-spelling",
	.test_cases = spelling_tests,
};

kunit_test_suite(spelling_suite);
