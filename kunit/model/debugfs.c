// SPDX-License-Identifier: GPL-2.0
/* The test machine's hands and eyes on the board: see tools/testing/README. */

#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/reboot.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "../../drivers/compat.h"
#include "board.h"

static void show_vfd(struct seq_file *s, const struct model_vfd *vfd,
		     const struct model_picture *picture)
{
	seq_puts(s, "lit");
	for (unsigned int grid = 0; grid < vfd->grids; grid++)
		seq_printf(s, " %04x", picture->lit[grid]);
	seq_printf(s, "\nram %*ph\n", 48, vfd->ram);
	seq_printf(s, "pulse_width %u\ngrids %u\n", picture->pulse_width, vfd->grids);
	seq_printf(s, "scanning %u\nled_port %x\n", vfd->scanning, vfd->led_port);
	seq_printf(s, "pin_pattern %u\n", vfd->pattern);
	seq_printf(s, "shift_digits %u\ninitial_address %u\n", vfd->shift_digits,
		   vfd->initial_address);
}

static void show_cells(struct seq_file *s, const struct model_chip *chip,
		       const struct model_picture *picture, int cols)
{
	seq_printf(s, "rows %u\ncols %d\n", picture->rows, cols);
	for (unsigned int row = 0; row < picture->rows; row++) {
		seq_printf(s, "row%u %*ph\ndots%u", row, cols, picture->codes[row], row);
		for (int col = 0; col < cols; col++)
			seq_printf(s, " %*phN", 8, picture->dots[row][col]);
		seq_printf(s, "\nchars%u", row);
		for (int col = 0; col < cols; col++)
			seq_printf(s, " %x", model_character(chip, picture->codes[row][col]));
		seq_putc(s, '\n');
	}
}

static void show_tube(struct seq_file *s, const struct model_chip *chip,
		      const struct model_picture *picture)
{
	seq_printf(s, "pulse_width %u\nstands_by %u\ncursor %u\n", picture->dimming,
		   chip->tube.stands_by, picture->underlines);
	show_cells(s, chip, picture, chip->type->cells);
}

static void show_lcd(struct seq_file *s, const struct model_socket *socket,
		     const struct model_picture *picture)
{
	const struct model_lcd *lcd = &socket->chip.lcd;

	if (socket->backpack.type)
		seq_printf(s, "port %02x\nbacklight %u\nlongest_transfer_ns %llu\n",
			   socket->backpack.latch, model_backpack_is_lit(socket),
			   socket->backpack.longest_ns);
	if (socket->backpack.relay_address)
		seq_printf(s, "relay_writes %u\n", socket->backpack.relay_writes);
	seq_printf(s, "percent %u\nglass_rows %u\n", picture->percent, socket->chip.panel.rows);
	seq_printf(s, "icons %*ph\n", 3, picture->icons);
	seq_printf(s, "cursor %u\nblink %u\naddress %u\n", lcd->cursor, lcd->blink, lcd->address);
	show_cells(s, &socket->chip, picture, model_cols(&socket->chip));
}

static int state_show(struct seq_file *s, void *unused)
{
	struct model_socket *socket = s->private;
	struct model_chip *chip = &socket->chip;
	struct model_picture picture;

	if (!chip->type)
		return 0;

	spin_lock(&chip->lock);
	model_look(chip, &picture);
	seq_printf(s, "chip %s\npowered %u\nanode %u\n", chip->type->name, chip->powered,
		   chip->anode_on);
	seq_printf(s, "breaches %u\nchanges %u\n", chip->breaches, chip->changes);
	seq_printf(s, "bytes %u\nframes %u\ntransfers %u\nbus_ns %llu\n", chip->bytes, chip->frames,
		   socket->transfers, chip->bus_ns);
	if (model_is_lcd(chip->type))
		show_lcd(s, socket, &picture);
	else if (chip->type->cells)
		show_tube(s, chip, &picture);
	else
		show_vfd(s, &chip->vfd, &picture);
	spin_unlock(&chip->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

/* Unlike a brown-out, it excuses no breach afterwards. */
static void cycle_power(struct model_chip *chip)
{
	model_brown_out(chip, ktime_get_ns());
	chip->upset = false;
}

/* Makes the module another than the one that the device tree describes. */
static int swap_module(struct model_socket *socket, const char *verb, u64 value)
{
	static const struct model_backpack_type *const backpacks[] = {
		&model_usual_backpack, &model_lcm1602_backpack, &model_mjkdz_backpack,
		&model_adafruit_backpack, &model_joy_it_backpack,
	};
	struct model_panel *panel = &socket->chip.panel;

	if (!strcmp(verb, "backpack") && socket->backpack.type && value < ARRAY_SIZE(backpacks))
		socket->backpack.type = backpacks[value];
	else if (!strcmp(verb, "rows") && value <= 4)
		panel->rows = value;
	else if (!strcmp(verb, "cols") && value <= 40)
		panel->cols = value;
	else if (!strcmp(verb, "split"))
		panel->is_split = value;
	else
		return -EINVAL;

	return 0;
}

static int obey(struct model_socket *socket, const char *verb, u64 value)
{
	struct model_chip *chip = &socket->chip;

	if (!strcmp(verb, "keys"))
		chip->panel.keys = value;
	else if (!strcmp(verb, "switches"))
		chip->panel.switches = value;
	else if (!strcmp(verb, "rom") && value <= MODEL_ROM_CYRILLIC)
		chip->panel.rom = value;
	else if (!strcmp(verb, "brownout"))
		model_brown_out(chip, ktime_get_ns());
	else if (!strcmp(verb, "power-cycle"))
		cycle_power(chip);
	else if (!strcmp(verb, "plug") && socket->backpack.type)
		model_backpack_plug(socket, value);
	else if (!strcmp(verb, "plug") && chip->type->has_two_wires)
		model_two_wire_plug(chip, ktime_get_ns(), value);
	else if (!strcmp(verb, "address") && socket->backpack.type)
		socket->backpack.address = value;
	else if (!strcmp(verb, "excuse"))
		chip->expects_breaches = true;
	else if (!strcmp(verb, "watch"))
		model_watch(chip);
	else if (!strcmp(verb, "last-look"))
		socket->gets_last_look = true;
	else if (!strcmp(verb, "stall"))
		socket->stall_ms = value;
	else if (!strcmp(verb, "fail"))
		socket->failures = value;
	else if (!strcmp(verb, "relay"))
		socket->backpack.relay_address = value;
	else
		return swap_module(socket, verb, value);

	return 0;
}

static ssize_t control_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct model_socket *socket = file->private_data;
	char line[32] = "", *value = line;
	u64 number = 0;
	const char *verb;
	int err;

	if (count >= sizeof(line) || copy_from_user(line, buf, count))
		return -EINVAL;
	verb = strsep(&value, "\n ");
	if (value && *value && kstrtou64(value, 0, &number))
		return -EINVAL;
	if (!socket->chip.type)
		return -ENODEV;

	spin_lock(&socket->chip.lock);
	err = obey(socket, verb, number);
	spin_unlock(&socket->chip.lock);

	return err ?: (ssize_t)count;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = control_write,
};

/* Takes a whole overlay in one write, or anything shorter than its header to remove the last. */
static ssize_t overlay_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	static int changesets[8];
	static unsigned int applied;
	void *blob;
	int err;

	if (count < 40) {
		err = applied ? of_overlay_remove(&changesets[applied - 1]) : 0;
		if (applied && !changesets[applied - 1])
			applied--;
		return err ?: (ssize_t)count;
	}
	if (applied == ARRAY_SIZE(changesets))
		return -ENOSPC;

	blob = memdup_user(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);
	err = linedisp_apply_overlay(blob, count, &changesets[applied]);
	/* An overlay that a bus has refused is applied all the same. */
	if (changesets[applied])
		applied++;
	kfree(blob);

	return err ?: (ssize_t)count;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
};

/* Memory mapped from this file is as from a file system that stalls for two seconds. */
static vm_fault_t stalled_fault(struct vm_fault *vmf)
{
	msleep(2000);

	return VM_FAULT_SIGBUS;
}

static int stalled_mmap(struct file *file, struct vm_area_struct *vma)
{
	static const struct vm_operations_struct ops = { .fault = stalled_fault };

	vma->vm_ops = &ops;

	return 0;
}

static const struct file_operations stalled_fops = {
	.owner = THIS_MODULE,
	.mmap = stalled_mmap,
};

static const char *const socket_names[MODEL_SOCKETS] = { "spi0", "spi1", "lcd", "two-wire" };

/* Runs after every driver's shutdown, when only the console is left to show a state on. */
static int take_last_look(struct sys_off_data *data)
{
	struct model_board *board = data->cb_data;
	static char text[4096];

	for (unsigned int i = 0; i < MODEL_SOCKETS; i++) {
		struct seq_file s = {
			.buf = text, .size = sizeof(text) - 1, .private = &board->sockets[i],
		};
		char *rest = text, *line;

		if (!board->sockets[i].gets_last_look)
			continue;
		state_show(&s, NULL);
		text[s.count] = '\0';
		while ((line = strsep(&rest, "\n")) && *line)
			pr_emerg("last look at %s: %s\n", socket_names[i], line);
	}

	return NOTIFY_DONE;
}

static void remove_folder(void *folder)
{
	debugfs_remove_recursive(folder);
}

int model_add_debugfs(struct model_board *board)
{
	struct dentry *top;
	int ret;

	ret = devm_register_sys_off_handler(board->dev, SYS_OFF_MODE_POWER_OFF, SYS_OFF_PRIO_HIGH,
					    take_last_look, board);
	if (ret)
		return ret;

	ret = devm_register_sys_off_handler(board->dev, SYS_OFF_MODE_RESTART, SYS_OFF_PRIO_HIGH,
					    take_last_look, board);
	if (ret)
		return ret;

	top = debugfs_create_dir("linedisp-model", NULL);
	debugfs_create_file_unsafe("stalled", 0600, top, NULL, &stalled_fops);
	debugfs_create_file("overlay", 0200, top, NULL, &overlay_fops);
	for (unsigned int i = 0; i < MODEL_SOCKETS; i++) {
		struct dentry *folder = debugfs_create_dir(socket_names[i], top);

		debugfs_create_file("state", 0444, folder, &board->sockets[i], &state_fops);
		debugfs_create_file("control", 0200, folder, &board->sockets[i], &control_fops);
	}

	return devm_add_action_or_reset(board->dev, remove_folder, top);
}
