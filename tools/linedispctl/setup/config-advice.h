/* SPDX-License-Identifier: GPL-2.0 */
/* What setup says about the lines that are in config.txt. */
#ifndef CONFIG_ADVICE_H
#define CONFIG_ADVICE_H

#include "config-edit.h"
#include "entries.h"

void quote_config_line(const struct config *config, int index);
void quote_entry(const struct config *config, const struct entry *entry);
void warn_of_kernel_overlays(void);
void review_config(const struct config_plan *plan, const struct choice *choice);
void advise_removing_entries(const struct config_plan *plan);

#endif /* CONFIG_ADVICE_H */
