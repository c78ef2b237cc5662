/* SPDX-License-Identifier: GPL-2.0 */
/* Puts the labels and values of status into a text, with as many in a row as fit. */
#ifndef STATUS_SUMMARY_H
#define STATUS_SUMMARY_H

#include "items.h"
#include "layout/layout.h"
#include "values.h"

/* A text cannot hold 256 long values, so they are shown in batches of this many. */
#define BATCH_SIZE	32

#define MAX_PHRASE	(LABEL_SIZE + VALUE_SIZE)

/**
 * struct summary - the text of one batch of values, as they are at one moment
 * @glass: the cells that it is for
 * @batch: the number of the batch
 * @num_values: the number of values in all batches
 * @address_batch: the batch that has the address
 * @address_end: where the address ends in @text, if it is in this batch
 * @last_row: the last row of @text, to which another value may be added
 * @text: the text
 */
struct summary {
	const struct glass *glass;
	int batch;
	int num_values;
	int address_batch;
	size_t address_end;
	char last_row[2 * MAX_PHRASE + 8 * MAX_COLS];
	struct text text;
};

void summary_compose(struct summary *summary, const struct item_list *list,
		     const struct value_table *table, int batch);

#endif /* STATUS_SUMMARY_H */
