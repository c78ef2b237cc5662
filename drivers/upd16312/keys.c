// SPDX-License-Identifier: GPL-2.0
/* The key matrix, polled while its input device is open. A key's bit gives its scan code. */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/sysfs.h>

#include "upd16312.h"

#define DEFAULT_POLL_MS		20
#define MAX_POLL_MS		10000
#define DEFAULT_DEBOUNCE_MS	10
#define MAX_DEBOUNCE_MS		1000
#define DEBOUNCE_SLACK_US	500

struct upd16312_keys {
	struct upd16312 *chip;
	unsigned short keymap[UPD16312_MAX_KEYS];
	unsigned int count;
	u32 debounce_ms;

	/* On inhibit the input core closes the device before it stops the poller. */
	struct mutex lock;
	bool is_open;
	u64 down;
	bool bus_failed;
	bool chip_absent;
};

/* The keys that are down; none, if the chip does not answer. */
static u64 upd16312_scan(struct upd16312_keys *keys)
{
	struct upd16312 *chip = keys->chip;
	u64 down, all_keys = GENMASK_ULL(keys->count - 1, 0);
	int ret;

	guard(mutex)(&chip->lock);

	if (!chip->awake)
		return 0;

	ret = upd16312_read(chip, UPD16312_READ_KEYS, keys->count / BITS_PER_BYTE, &down);
	if (ret && !keys->bus_failed)
		dev_err_ratelimited(&chip->spi->dev, "cannot read the keys: %pe\n", ERR_PTR(ret));
	keys->bus_failed = ret;
	if (ret)
		return 0;

	/* An unpowered chip reads as all ones, and comes back with its scan stopped. */
	if (keys->chip_absent && down != all_keys)
		linedisp_request_refresh(chip->ld);
	keys->chip_absent = down == all_keys;
	if (keys->chip_absent)
		return 0;

	return chip->variant->sort_keys ? chip->variant->sort_keys(down) : down;
}

static void upd16312_report(struct input_dev *input, u64 down)
{
	struct upd16312_keys *keys = input_get_drvdata(input);

	for (u64 changed = down ^ keys->down; changed; changed &= changed - 1) {
		unsigned int code = __ffs64(changed);

		input_event(input, EV_MSC, MSC_SCAN, code);
		input_report_key(input, READ_ONCE(keys->keymap[code]), !!(down & BIT_ULL(code)));
	}
	input_sync(input);
	keys->down = down;
}

static void upd16312_poll(struct input_dev *input)
{
	struct upd16312_keys *keys = input_get_drvdata(input);
	unsigned long debounce_us = keys->debounce_ms * USEC_PER_MSEC;
	u64 changed;

	guard(mutex)(&keys->lock);

	/* The first poll comes before an inhibit has ended, and its events would be dropped. */
	if (!keys->is_open || READ_ONCE(input->inhibited))
		return;
	changed = upd16312_scan(keys) ^ keys->down;

	/* A change counts if it still holds after the contacts have settled. */
	if (changed && debounce_us) {
		usleep_range(debounce_us, debounce_us + DEBOUNCE_SLACK_US);
		changed &= upd16312_scan(keys) ^ keys->down;
	}

	if (changed)
		upd16312_report(input, keys->down ^ changed);
}

static int upd16312_keys_open(struct input_dev *input)
{
	struct upd16312_keys *keys = input_get_drvdata(input);

	guard(mutex)(&keys->lock);
	keys->is_open = true;

	return 0;
}

/* Releases all keys, since no poll will see them being let go. */
static void upd16312_keys_close(struct input_dev *input)
{
	struct upd16312_keys *keys = input_get_drvdata(input);

	guard(mutex)(&keys->lock);
	keys->is_open = false;
	upd16312_report(input, 0);
}

static int upd16312_build_keymap(struct upd16312_keys *keys, struct input_dev *input)
{
	const struct upd16312_variant *variant = keys->chip->variant;
	unsigned int rows = variant->key_rows, cols = variant->key_inputs;
	struct device *dev = input->dev.parent;
	u32 entries[UPD16312_MAX_KEYS];
	struct matrix_keymap_data data = { .keymap = entries };
	int count = device_property_count_u32(dev, "linux,keymap");

	if (count < 1 || count > rows * cols ||
	    device_property_read_u32_array(dev, "linux,keymap", entries, count))
		return dev_err_probe(dev, -EINVAL, "%pfw: linux,keymap must have 1 to %u keys\n",
				     dev_fwnode(dev), rows * cols);

	/* matrix_keypad_build_keymap() does not check a code against KEY_MAX. */
	for (int i = 0; i < count; i++)
		if (KEY_ROW(entries[i]) >= rows || KEY_COL(entries[i]) >= cols ||
		    KEY_VAL(entries[i]) > KEY_MAX)
			return dev_err_probe(dev, -EINVAL, "%pfw: linux,keymap has no key %#x\n",
					     dev_fwnode(dev), entries[i]);
	data.keymap_size = count;

	return matrix_keypad_build_keymap(&data, NULL, rows, cols, keys->keymap, input);
}

static ssize_t key_columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct upd16312_keys *keys = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", keys->chip->variant->key_cols);
}
static DEVICE_ATTR_RO(key_columns);

static struct attribute *upd16312_keys_attrs[] = {
	&dev_attr_key_columns.attr,
	NULL
};
ATTRIBUTE_GROUPS(upd16312_keys);

/* Returns the input device ready to be registered, NULL if there is no keymap, or an error. */
struct input_dev *upd16312_prepare_keys(struct upd16312 *chip)
{
	struct device *dev = &chip->spi->dev;
	u32 poll_ms = DEFAULT_POLL_MS;
	struct upd16312_keys *keys;
	struct input_dev *input;
	int ret;

	if (!device_property_present(dev, "linux,keymap"))
		return NULL;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return ERR_PTR(-ENOMEM);
	keys->chip = chip;
	keys->count = chip->variant->key_rows * chip->variant->key_cols;
	mutex_init(&keys->lock);
	keys->debounce_ms = DEFAULT_DEBOUNCE_MS;

	ret = linedisp_read_optional_u32(dev, "poll-interval", 1, MAX_POLL_MS, &poll_ms);
	if (ret)
		return ERR_PTR(ret);

	ret = linedisp_read_optional_u32(dev, "debounce-delay-ms", 0, MAX_DEBOUNCE_MS,
					 &keys->debounce_ms);
	if (ret)
		return ERR_PTR(ret);

	input = devm_input_allocate_device(dev);
	if (!input)
		return ERR_PTR(-ENOMEM);

	input->name = devm_kasprintf(dev, GFP_KERNEL, "%s keys", chip->spi->modalias);
	input->phys = devm_kasprintf(dev, GFP_KERNEL, "%s/input0", dev_name(dev));
	if (!input->name || !input->phys)
		return ERR_PTR(-ENOMEM);
	input->id.bustype = BUS_SPI;
	input->dev.groups = upd16312_keys_groups;
	input->open = upd16312_keys_open;
	input->close = upd16312_keys_close;
	input_set_drvdata(input, keys);
	input_set_capability(input, EV_MSC, MSC_SCAN);
	if (device_property_present(dev, "autorepeat"))
		__set_bit(EV_REP, input->evbit);

	ret = upd16312_build_keymap(keys, input);
	if (ret)
		return ERR_PTR(ret);

	ret = input_setup_polling(input, upd16312_poll);
	if (ret)
		return ERR_PTR(ret);
	input_set_poll_interval(input, poll_ms);

	return input;
}
