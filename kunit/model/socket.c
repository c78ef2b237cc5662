// SPDX-License-Identifier: GPL-2.0
/* A socket of the board, and the models that fit in one. */

#include <linux/export.h>
#include <linux/ktime.h>

#include "board.h"

/* The common suites run on each. A clone comes before the chip that it falls back to. */
const struct model_type *const model_types[] = {
	&model_ad16312, &model_upd16312, &model_pt6311, &model_pt6315,
	&model_tm1638, &model_tm1637,
	&model_nju3426, &model_nju3427, &model_nju6427, &model_st7066u, &model_pt6314,
	&model_futaba8, &model_futaba16, NULL
};
EXPORT_SYMBOL_GPL(model_types);

const struct model_wires model_no_wires = {
	.reset = MODEL_UNWIRED,
	.anode_enable = MODEL_UNWIRED,
	.clk = MODEL_UNWIRED,
	.dio = MODEL_UNWIRED,
	.e = MODEL_UNWIRED,
	.rs = MODEL_UNWIRED,
	.rw = MODEL_UNWIRED,
	.backlight = MODEL_UNWIRED,
	.db = { [0 ... 7] = MODEL_UNWIRED },
};
EXPORT_SYMBOL_GPL(model_no_wires);

static bool misses_word(struct model_chip *chip)
{
	return model_transfer_fails(container_of(chip, struct model_socket, chip));
}

/* Supplies that the board does not switch come on at once. */
void model_plug(struct model_socket *socket, const struct model_type *type,
		const struct model_panel *panel, const struct model_wires *wires)
{
	struct model_chip *chip = &socket->chip;

	spin_lock(&chip->lock);
	model_init(chip, type, panel);
	/* User-mode Linux ticks every 256 ns, and its delay loops run short on a busy host. */
	chip->panel.has_unfit_clock = IS_ENABLED(CONFIG_UML);
	chip->two_wire.misses_word = misses_word;
	socket->wires = *wires;
	socket->is_wired = true;
	for (unsigned int i = 0; i < ARRAY_SIZE(wires->db); i++)
		if (wires->db[i] != MODEL_UNWIRED)
			chip->panel.db_wired |= BIT(i);

	if (!wires->switched_logic)
		model_power_logic(chip, ktime_get_ns(), true);
	if (type->anode && !wires->switched_anode && !wires->switched_logic)
		model_power_anode(chip, true);
	spin_unlock(&chip->lock);
}
EXPORT_SYMBOL_GPL(model_plug);

/* Counts a transfer. The chip's lock is held. */
bool model_transfer_fails(struct model_socket *socket)
{
	socket->transfers++;
	if (!socket->failures)
		return false;

	if (socket->fail_after) {
		socket->fail_after--;
		return false;
	}
	socket->failures--;

	return true;
}
