// SPDX-License-Identifier: GPL-2.0
/* The board that carries the models, for the test machine and for KUnit. */

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "board.h"

const struct model_wires model_no_wires = {
	.reset = MODEL_UNWIRED,
	.e = MODEL_UNWIRED,
	.rs = MODEL_UNWIRED,
	.rw = MODEL_UNWIRED,
	.backlight = MODEL_UNWIRED,
	.db = { [0 ... 7] = MODEL_UNWIRED },
};
EXPORT_SYMBOL_GPL(model_no_wires);

/* Supplies that the board does not switch come on at once. */
void model_plug(struct model_socket *socket, const struct model_type *type,
		const struct model_panel *panel, const struct model_wires *wires)
{
	struct model_chip *chip = &socket->chip;

	spin_lock(&chip->lock);
	model_init(chip, type, panel);
	/* User-mode Linux ticks every 256 ns, and its delay loops run short on a busy host. */
	chip->panel.has_unfit_clock = IS_ENABLED(CONFIG_UML);
	socket->wires = *wires;
	socket->is_wired = true;
	for (unsigned int i = 0; i < ARRAY_SIZE(wires->db); i++)
		if (wires->db[i] != MODEL_UNWIRED)
			chip->panel.db_wired |= BIT(i);

	if (!wires->switched_logic)
		model_power_logic(chip, ktime_get_ns(), true);
	if (!wires->switched_anode && !wires->switched_logic)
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

static int model_board_probe(struct platform_device *pdev)
{
	const struct model_board_config *config = dev_get_platdata(&pdev->dev);
	struct model_board *board;

	board = devm_kzalloc(&pdev->dev, sizeof(*board), GFP_KERNEL);
	if (!board)
		return -ENOMEM;

	board->dev = &pdev->dev;
	platform_set_drvdata(pdev, board);
	spin_lock_init(&board->gpio_lock);
	for (unsigned int i = 0; i < MODEL_SOCKETS; i++)
		spin_lock_init(&board->sockets[i].chip.lock);

	if (config)
		board->config = *config;
	else
		model_plug_lcd_from_tree(&board->sockets[MODEL_LCD]);

	return model_add_supplies(board) ?: model_add_gpios(board) ?: model_add_spi(board) ?:
	       (config ? 0 : model_add_debugfs(board));
}

static const struct of_device_id model_board_of_match[] = {
	{ .compatible = "test,linedisp-board" },
	{ }
};
MODULE_DEVICE_TABLE(of, model_board_of_match);

static struct platform_driver model_board_driver = {
	.driver = {
		.name = MODEL_BOARD_NAME,
		.of_match_table = model_board_of_match,
	},
	.probe = model_board_probe,
};
module_platform_driver(model_board_driver);

MODULE_DESCRIPTION("Models of display controllers, for tests");
MODULE_LICENSE("GPL");
