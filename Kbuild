# SPDX-License-Identifier: GPL-2.0

# Out of tree no Kconfig has run: build each driver that the kernel can carry.
# LINEDISP_TESTS=1 adds the chip models and, where the kernel has KUnit, the suites.
ifneq ($(KBUILD_EXTMOD),)
linedisp-module-if = $(if $(filter-out y m,$(foreach option,$1,$(or $(CONFIG_$(option)),n))),,m)

export CONFIG_LINEDISP_CLASS := m
export CONFIG_LINEDISP_UPD16312 := $(call linedisp-module-if,SPI GPIOLIB INPUT_MATRIXKMAP)
export CONFIG_LINEDISP_TM1637 := $(call linedisp-module-if,GPIOLIB)
export CONFIG_LINEDISP_NJU342X := $(call linedisp-module-if,SPI)
export CONFIG_LINEDISP_NJU3426 := $(CONFIG_LINEDISP_NJU342X)
export CONFIG_LINEDISP_NJU3427 := $(CONFIG_LINEDISP_NJU342X)
export CONFIG_LINEDISP_LCD_COMMON := m
export CONFIG_LINEDISP_NJU6427 := $(call linedisp-module-if,GPIOLIB)
export CONFIG_LINEDISP_I2C_LCD := $(call linedisp-module-if,I2C)
export CONFIG_LINEDISP_FUTABA := $(call linedisp-module-if,SPI)
export CONFIG_LINEDISP_MODEL := $(if $(LINEDISP_TESTS),m)
export CONFIG_LINEDISP_KUNIT_TEST := $(if $(LINEDISP_TESTS),$(call linedisp-module-if,KUNIT))

ifeq ($(CONFIG_MODULES)$(CONFIG_LINEDISP_UPD16312),y)
$(warning skipping upd16312: it needs CONFIG_SPI, CONFIG_GPIOLIB and CONFIG_INPUT_MATRIXKMAP)
endif
endif

obj-$(CONFIG_LINEDISP_CLASS) += drivers/

# An installed copy has no tests, and "make clean" must not look for them.
ifneq ($(CONFIG_LINEDISP_MODEL),)
obj-$(CONFIG_LINEDISP_MODEL) += kunit/
endif
