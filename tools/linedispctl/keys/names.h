/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's names for keys, in small letters and without KEY_, such as "playcd" and "btn_0". */
#ifndef KEY_NAMES_H
#define KEY_NAMES_H

const char *kernel_key_name(unsigned int code);
int kernel_key_code(const char *name);

#endif /* KEY_NAMES_H */
