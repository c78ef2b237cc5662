/* SPDX-License-Identifier: GPL-2.0 */
/* The lines that setup has written in config.txt. */
#ifndef ENTRIES_H
#define ENTRIES_H

#include "choice.h"
#include "machine/config.h"

#define MARK	"# linedispctl setup wrote the next line, and may replace it: "

/**
 * struct entry - a mark, the dtoverlay line after it, and that overlay's dtparam lines
 * @mark: the index of the mark among the lines of the struct config
 * @line: the index of the dtoverlay line, or -1 if the user has deleted it
 * @end: the index of the next dtoverlay line or mark, where this overlay's parameters end
 * @is_active: the dtoverlay line is there, with no # before it
 * @value: the overlay and all of its parameters with commas between them, or empty if it is not
 *	   active. This identifies the entry from one reading of the file to the next
 */
struct entry {
	int mark;
	int line;
	int end;
	bool is_active;
	char value[MAX_CHOICE_TEXT];
};

bool next_entry(const struct config *config, struct entry *entry);
const char *next_parameter(const char *list);
bool takes_parameter(const char *overlay, const char *parameter);
bool find_label_parameter(const char *value, char *label);

#endif /* ENTRIES_H */
