/* SPDX-License-Identifier: GPL-2.0 */
/* The step "find" of dts/boards. */
#ifndef ADDRESS_H
#define ADDRESS_H

#include "machine/pins.h"
#include "step.h"
#include "trial.h"

MUST_CHECK int find_backpack(const struct step *step, struct trial *trial, const struct pins *pins,
			     struct choice *choice);

#endif /* ADDRESS_H */
