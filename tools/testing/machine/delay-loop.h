/* SPDX-License-Identifier: GPL-2.0 */
/*
 * kernel.sh compiles the loop behind ndelay() and udelay() with this. That loop's YIELD instruction
 * is slow in QEMU, which stops to look for another CPU to run. A NOP takes the same counted time.
 */
#include <asm/barrier.h>
#include <asm/processor.h>

#define cpu_relax() nops(1)
