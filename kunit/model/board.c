// SPDX-License-Identifier: GPL-2.0
/* The board that carries the models, for the test machine and for KUnit. */

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "board.h"

static int model_board_probe(struct platform_device *pdev)
{
	const struct model_board_config *config = dev_get_platdata(&pdev->dev);
	struct model_board *board;
	int ret;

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

	ret = model_add_supplies(board);
	if (ret)
		return ret;

	ret = model_add_gpios(board);
	if (ret)
		return ret;

	ret = model_add_i2c(board);
	if (ret)
		return ret;

	ret = model_add_spi(board);
	if (ret)
		return ret;

	return config ? 0 : model_add_debugfs(board);
}

static void model_board_shutdown(struct platform_device *pdev)
{
	model_shut_down_spi(platform_get_drvdata(pdev));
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
	.shutdown = model_board_shutdown,
};
module_platform_driver(model_board_driver);

MODULE_DESCRIPTION("Models of display controllers, for tests");
MODULE_LICENSE("GPL");
