/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the kernels from 6.1 on. */
#ifndef _LINEDISP_COMPAT_H
#define _LINEDISP_COMPAT_H

#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/kernel.h>
#include <linux/mutex.h>
#include <linux/version.h>

/* hex_to_bin() left kernel.h. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 6, 0)
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 13, 0)
#define LINEDISP_NS "LINEDISP_CLASS"
#else
#define LINEDISP_NS LINEDISP_CLASS
#endif

/* The kernel's EXPORT_SYMBOL_IF_KUNIT() came after 6.1. */
#if IS_ENABLED(CONFIG_KUNIT)
#define EXPORT_SYMBOL_FOR_TESTS(symbol) EXPORT_SYMBOL_NS_GPL(symbol, LINEDISP_NS)
#else
#define EXPORT_SYMBOL_FOR_TESTS(...)
#endif

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 16, 0)
#define linedisp_bin_attribute const struct bin_attribute
#else
#define linedisp_bin_attribute struct bin_attribute
#endif

/* Defines @name for gpio_chip.set from @set, which returns an error code. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define DEFINE_GPIO_SETTER(name, set)						\
static int name(struct gpio_chip *gc, unsigned int offset, int value)		\
{										\
	return set(gc, offset, value);						\
}
#else
#define DEFINE_GPIO_SETTER(name, set)						\
static void name(struct gpio_chip *gc, unsigned int offset, int value)		\
{										\
	set(gc, offset, value);							\
}
#endif

/*
 * gpiod_set_value_cansleep(), with 0 where it has no error code to return. It gained one in
 * 6.15, and late releases of 6.12 have that too, so its type is asked and not the version.
 */
static inline int linedisp_set_gpio(struct gpio_desc *desc, int value)
{
	return __builtin_choose_expr(__same_type(gpiod_set_value_cansleep(desc, value), 0),
				     gpiod_set_value_cansleep(desc, value),
				     (gpiod_set_value_cansleep(desc, value), 0));
}

/* For an I2C driver. Older kernels have no i2c_get_match_data(), and another probe(). */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 5, 0)
#define linedisp_i2c_match_data(client)	i2c_get_match_data(client)
#define linedisp_i2c_probe		probe
#else
#define linedisp_i2c_match_data(client)	device_get_match_data(&(client)->dev)
#define linedisp_i2c_probe		probe_new
#endif

/* The head of a generator for KUNIT_CASE_PARAM(). */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 18, 0)
#define LINEDISP_KUNIT_GENERATOR(name) \
	const void *(name)(struct kunit *test, const void *prev, char *desc)
#else
#define LINEDISP_KUNIT_GENERATOR(name) const void *(name)(const void *prev, char *desc)
#endif

/* For the test board. */
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 6, 0)
#define linedisp_spi_chip_select(spi)		spi_get_chipselect(spi, 0)
#define linedisp_apply_overlay(blob, size, id)	of_overlay_fdt_apply(blob, size, id, NULL)
#else
#define linedisp_spi_chip_select(spi)		((spi)->chip_select)
#define linedisp_apply_overlay(blob, size, id)	of_overlay_fdt_apply(blob, size, id)
#endif

/* Early releases of 6.1, which Raspberry Pi OS shipped, have no guard(). */
#ifndef guard
static inline struct mutex *linedisp_guard_mutex(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

static inline void linedisp_unguard(struct mutex **lock)
{
	mutex_unlock(*lock);
}

#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"
#define guard(kind) \
	struct mutex *guarded __attribute__((cleanup(linedisp_unguard))) = linedisp_guard_##kind
#endif

#endif /* _LINEDISP_COMPAT_H */
