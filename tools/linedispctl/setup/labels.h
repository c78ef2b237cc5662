/* SPDX-License-Identifier: GPL-2.0 */
/* The labels of several displays. */
#ifndef LABELS_H
#define LABELS_H

#include "existing.h"

bool lacks_label(const struct existing *existing, int index);
MUST_CHECK int ask_existing_label(struct existing *existing, int index);
MUST_CHECK int ask_new_label(const struct existing *existing, struct choice *choice);
MUST_CHECK int inherit_label(const struct existing *existing, struct choice *choice);

#endif /* LABELS_H */
