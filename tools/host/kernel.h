/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel as the device-less layers use, for a host build. */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include <ctype.h>
#include <endian.h>
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Keeps compat.h out. */
#define _LINEDISP_COMPAT_H
#define EXPORT_SYMBOL_FOR_TESTS(...)
#define EXPORT_SYMBOL_NS_GPL(...)

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef uint64_t u64;
typedef int32_t s32;
typedef int64_t s64;

#define U8_MAX			UINT8_MAX
#define U16_MAX			UINT16_MAX
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	(~0UL >> (8 * sizeof(long) - 1 - (high)) & ~0UL << (low))
#define U64_MAX			UINT64_MAX
#define S64_MAX			INT64_MAX
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK_ULL(high, low)	(U64_MAX >> (63 - (high)) & U64_MAX << (low))
#define __ffs64			__builtin_ctzll
#define fallthrough		__attribute__((__fallthrough__))
#define cpu_to_be16		htobe16
#define be16_to_cpu		be16toh
#define hweight32		__builtin_popcount
#define hweight8		__builtin_popcount
#define __ffs			__builtin_ctzl
#define BITS_PER_BYTE		8
#define GFP_KERNEL		0
#define GFP_KERNEL_ACCOUNT	0
#define kcalloc(count, size, ...)	calloc(count, size)
#define kzalloc(size, ...)	calloc(1, size)
#define __inline_bsearch	bsearch
#define kfree			free

static inline s64 min(s64 a, s64 b)
{
	return a < b ? a : b;
}

static inline s64 max(s64 a, s64 b)
{
	return a > b ? a : b;
}

static inline s64 max3(s64 a, s64 b, s64 c)
{
	return max(max(a, b), c);
}

static inline s64 clamp(s64 value, s64 low, s64 high)
{
	return min(max(value, low), high);
}

static inline s64 min3(s64 a, s64 b, s64 c)
{
	return min(min(a, b), c);
}

#define struct_size(pointer, member, count)	offsetof(typeof(*(pointer)), member[count])
static inline void swap_pointers(void *a, void *b)
{
	void *first;

	memcpy(&first, a, sizeof(first));
	memcpy(a, b, sizeof(first));
	memcpy(b, &first, sizeof(first));
}

#define swap(a, b)		swap_pointers(&(a), &(b))
#define min_t(type, ...)	min(__VA_ARGS__)
#define max_t(type, ...)	max(__VA_ARGS__)

static inline unsigned int roundup_pow_of_two(unsigned int n)
{
	return 1U << (32 - __builtin_clz(n - 1));
}

static inline void *krealloc_array(void *old, size_t count, size_t size, int flags)
{
	return reallocarray(old, count, size);
}

static inline void *kmemdup(const void *old, size_t size, int flags)
{
	return memcpy(malloc(size), old, size);
}

static inline void div_s64_rem(s64 dividend, s32 divisor, s32 *remainder)
{
	*remainder = dividend % divisor;
}

static inline u32 DIV_ROUND_CLOSEST(u32 dividend, u32 divisor)
{
	return (dividend + divisor / 2) / divisor;
}

static inline u64 div_u64(u64 dividend, u32 divisor)
{
	return dividend / divisor;
}

static inline u64 div64_u64_rem(u64 dividend, u64 divisor, u64 *remainder)
{
	*remainder = dividend % divisor;

	return dividend / divisor;
}

static inline int hex_to_bin(unsigned char ch)
{
	if (!isxdigit(ch))
		return -1;

	return isdigit(ch) ? ch - '0' : tolower(ch) - 'a' + 10;
}

static inline int utf8_length_of(u32 ch)
{
	if (ch > 0x10ffff || (ch >= 0xd800 && ch <= 0xdfff))
		return -1;

	return 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);
}

/* For a whole sequence of two bytes or more. */
static inline int utf8_to_utf32(const u8 *bytes, int len, u32 *ch)
{
	*ch = bytes[0] & 0x7f >> len;
	for (int i = 1; i < len; i++)
		*ch = *ch << 6 | (bytes[i] & 0x3f);

	return utf8_length_of(*ch) == len ? len : -1;
}

/* A page never holds a character that has no UTF-8. */
static inline int utf32_to_utf8(u32 ch, u8 *bytes, int room)
{
	int len = utf8_length_of(ch);

	if (len < 0 || len > room)
		abort();
	for (int i = len - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = len > 1 ? 0xff00 >> len | ch : ch;

	return len;
}

#endif /* HOST_KERNEL_H */
