/* SPDX-License-Identifier: GPL-2.0 */
/* The file dts/boards, and what is installed beside it. */
#ifndef BOARDS_H
#define BOARDS_H

#include "common/common.h"
#include "step.h"

const struct step *read_boards(void);
const char *find_readme(void);
bool is_beside_boards(const char *overlay);
bool is_on(const struct step *step, const char *answer);
bool parse_range(const char *word, long *first, long *last);

#endif /* BOARDS_H */
