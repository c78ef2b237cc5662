#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The music player decodes the entities that stations send in titles.
. tools/testing/e2e/lib.sh

eval "$(sed -n '/^# print_character/,/^# notice/p' Documentation/examples/linedisp-player)"

plan 9
is 'signs' "R&B <\"it's\">" "$(decode 'R&amp;B &lt;&quot;it&apos;s&quot;&gt;')"
is 'decimal numbers' "It's Gdańsk, isn't" "$(decode 'It&#39;s Gda&#324;sk, isn&#039;t')"
is 'hexadecimal numbers, up to four bytes' "'ń€🎵" "$(decode '&#x27;&#X144;&#x20ac;&#x1F3B5;')"
is 'letters' 'ÀÖßéñüÿ…' "$(decode '&Agrave;&Ouml;&szlig;&eacute;&ntilde;&uuml;&yuml;&hellip;')"
is "Windows's numbers" "'\"-" "$(decode '&#146;&#147;&#150;')"
is 'once only' '&lt;' "$(decode '&amp;lt;')"
is 'an ampersand before an entity' 'A & B&C; D&' "$(decode 'A & B&C; D&amp;')"
# shellcheck disable=SC2016 # the title is not to be expanded
for kept in '&#27;[Ld &#0; &#10; &#155; &#xd800; &#1114112; &#99999999999999999999;' \
	'&; &#; &#x; &#xg; &#1+1; &*; &amp %s \n $HOME &'; do
	is 'controls and all else stay as they are' "$kept" "$(decode "$kept" 2>&1)"
done
finish
